package page

import (
	"context"
	"flag"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

var (
	modules     = flag.String("modules", "", "take certgen and certcheck, already compiled, from this `directory`")
	screenshots = flag.String("screenshots", "", "write pictures of the page to this `directory`")
)

var built = sync.OnceValues(func() ([]byte, error) {
	if *modules != "" {
		return assemble(*modules, "test")
	}
	// Listing the programs' directories makes go test drop its cached result when they change.
	for _, dir := range []string{"checker", "cmd", "lemmas", "ring"} {
		_ = filepath.WalkDir("../../"+dir, func(string, os.DirEntry, error) error { return nil })
	}
	return Build("test")
})

// A tab is a Chromium of its own. Its methods fail the test on any error.
type tab struct {
	testing.TB
	ctx                context.Context
	address, downloads string
	close              func()
}

func chromium(t testing.TB) string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("BEATTYCERT_REQUIRE_TOOLS") != "" {
		t.Fatal("Chromium is required, and is not on the PATH")
	}
	t.Skip("Chromium is not on the PATH")
	return ""
}

// newTab saves the page to disk and starts a browser, which has not yet opened it.
func newTab(t testing.TB) tab {
	options := append([]chromedp.ExecAllocatorOption{}, chromedp.DefaultExecAllocatorOptions[:]...)
	options = append(options, chromedp.ExecPath(chromium(t)), chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.WSURLReadTimeout(time.Minute), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	b := tab{TB: t, downloads: t.TempDir()}
	html, err := built()
	b.must(err)
	path := b.write(t.TempDir(), "beatty cert.html", string(html))
	b.address = (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()

	ctx, stopClock := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, stopProcess := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	b.ctx, b.close = ctx, func() { closeTab(); stopProcess(); stopClock() }
	t.Cleanup(b.close)
	b.do(chromedp.Navigate("about:blank"))
	_, err = chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads})
	b.must(err)
	return b
}

func (b tab) must(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	b.must(chromedp.Do(b.ctx, steps...))
}

// eval returns the value of a script as text, once any promise has settled.
func (b tab) eval(format string, args ...any) string {
	b.Helper()
	script := "(async () => String(await (" + fmt.Sprintf(format, args...) + ")))()"
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	b.must(err)
	return value
}

// await waits for a condition in the page.
func (b tab) await(condition string) {
	b.Helper()
	b.eval(`new Promise((done) => { const poll = () => %s ? done() : setTimeout(poll, 10); poll(); })`, condition)
}

// shown returns the visible text of a part of the result "answer" or "review".
func (b tab) shown(result, part string) string {
	b.Helper()
	return b.eval(`[%s.part(%q)].map((part) => part.checkVisibility() ? part.textContent : "")`, result, part)
}

// expect waits for a result, and compares its headline, and pairs of a part and some text in it.
func (b tab) expect(result, headline string, pairs ...string) {
	b.Helper()
	b.await(result + `.element.dataset.busy === "false"`)
	if b.shown(result, "headline") != headline {
		b.Fatalf("want %s, got:\n%s", headline, b.eval(`%s.element.innerText`, result))
	}
	for k := 0; k < len(pairs); k += 2 {
		part, want := pairs[k], pairs[k+1]
		if got := b.shown(result, part); !strings.Contains(got, want) || want == "" && got != "" {
			b.Errorf("the %s is %q, want %q", part, got, want)
		}
	}
}

// framed evaluates a property of the document in a result's frame.
func (b tab) framed(result, property string) string {
	b.Helper()
	return b.eval(`%s.part("frame").firstChild.contentDocument.%s`, result, property)
}

func (b tab) ask(claim string) {
	b.Helper()
	b.eval(`(form.reset(), form.elements.claim.value = %q, form.requestSubmit())`, claim)
}

// drop drags files and folders from the disk onto the page.
func (b tab) drop(paths ...string) {
	b.Helper()
	b.eval(`(review.element.dataset.busy = "", scrollTo(0, 0))`)
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(b.ctx, input.DispatchDragEvent,
			input.DispatchDragEventParams{Type: step, X: 100, Y: 50, Data: data})
		b.must(err)
	}
}

// downloaded waits for a saved file, and returns its path.
func (b tab) downloaded(pattern string) string {
	b.Helper()
	for ; b.ctx.Err() == nil; time.Sleep(20 * time.Millisecond) {
		if paths, _ := filepath.Glob(filepath.Join(b.downloads, pattern)); len(paths) > 0 && b.read(paths[0]) != "" {
			return paths[0]
		}
	}
	b.Fatalf("no %s was saved", pattern)
	return ""
}

func (b tab) read(path string) string {
	b.Helper()
	data, err := os.ReadFile(path)
	b.must(err)
	return string(data)
}

func (b tab) write(dir, name, text string) string {
	b.Helper()
	path := filepath.Join(dir, name)
	b.must(os.MkdirAll(filepath.Dir(path), 0o755))
	b.must(os.WriteFile(path, []byte(text), 0o644))
	return path
}

// fits checks that the page does not scroll sideways on a phone or a desktop.
func (b tab) fits(name string) {
	b.Helper()
	for _, width := range []int64{320, 390, 1280} {
		b.do(chromedp.EmulateViewport(width, 900))
		b.eval(`new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
		if excess := b.eval(`document.documentElement.scrollWidth - document.documentElement.clientWidth`); excess != "0" {
			b.Errorf("at a width of %d the page overflows by %s", width, excess)
		}
		if *screenshots != "" {
			shot, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
			b.must(err)
			b.write(*screenshots, fmt.Sprintf("%s-%d.png", name, width), string(shot))
		}
	}
}
