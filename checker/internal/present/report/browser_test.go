package report

import (
	"bytes"
	"context"
	"flag"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
)

var screenshot = flag.Bool("screenshot", false, "rewrite docs/report.png from certs")

// browser starts a headless Chromium, or skips the test if none is installed or required.
func browser(t *testing.T) context.Context {
	names := []string{"chromium", "chromium-browser", "google-chrome"}
	k := slices.IndexFunc(names, func(name string) bool { _, err := exec.LookPath(name); return err == nil })
	if k < 0 && os.Getenv("BEATTYCERT_REQUIRE_TOOLS") == "1" {
		t.Fatal("Chromium is required, and is not on the PATH")
	} else if k < 0 {
		t.Skip("Chromium is not on the PATH")
	}
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]), chromedp.ExecPath(names[k]), chromedp.DisableGPU, chromedp.WSURLReadTimeout(time.Minute),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	ctx, stopClock := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, stopProcess := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); stopProcess(); stopClock() })
	return ctx
}

// saved writes a page to a file and returns its address.
func saved(t *testing.T, page string) string {
	path := filepath.Join(t.TempDir(), "report.html")
	must(t, os.WriteFile(path, []byte(page), 0o644))
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

func evaluate[T any](ctx context.Context, t *testing.T, script string) T {
	t.Helper()
	value, err := chromedp.Run(ctx, chromedp.Evaluate[T](script))
	must(t, err)
	return value
}

func TestInABrowser(t *testing.T) {
	ctx := browser(t)
	// Without its security policy, the page must be safe and self-contained by itself.
	address := saved(t, strings.Replace(pageOf(t, sample(t)), "Content-Security-Policy", "none", 1))
	var mutex sync.Mutex
	var requests []string
	must(t, chromedp.Listen(ctx, func(event any) {
		if sent, ok := event.(*network.EventRequestWillBeSent); ok && sent.Request.URL != "data:," {
			mutex.Lock()
			defer mutex.Unlock()
			requests = append(requests, sent.Request.URL)
		}
	}))
	must(t, chromedp.Do(ctx, chromedp.Navigate(address)))

	if count := evaluate[int](ctx, t, `document.querySelectorAll("script, img, .injected").length`); count > 0 {
		t.Errorf("text became %d elements", count)
	}
	if text := evaluate[string](ctx, t, `document.querySelector(".source").textContent`); !strings.HasPrefix(text, markup) {
		t.Errorf("the markup reads %q", text)
	}
	evaluate[int](ctx, t, `[...document.querySelectorAll("details")].map(d => d.open = true).length`)
	for _, width := range []int64{320, 390, 768, 1280} {
		must(t, chromedp.Do(ctx, chromedp.EmulateViewport(width, 800)))
		if excess := evaluate[int](ctx, t, `document.documentElement.scrollWidth - document.documentElement.clientWidth`); excess > 0 {
			t.Errorf("at a width of %d the page overflows by %d", width, excess)
		}
		if top := evaluate[float64](ctx, t, `document.querySelector(".failures li").getBoundingClientRect().top`); top > 600 {
			t.Errorf("at a width of %d the first failure is %g down", width, top)
		}
		if least := evaluate[float64](ctx, t, `Math.min(...[...document.querySelectorAll("article svg")].map(s => s.getBoundingClientRect().width))`); least < 250 {
			t.Errorf("at a width of %d a picture is %g wide", width, least)
		}
	}
	pdf, err := chromedp.Run(ctx, chromedp.PrintToPDF(chromedp.PDFPageRanges("1-3")))
	if err != nil || !bytes.HasPrefix(pdf, []byte("%PDF")) {
		t.Errorf("the page does not print: %v", err)
	}
	mutex.Lock()
	defer mutex.Unlock()
	if !slices.Equal(requests, []string{address}) {
		t.Errorf("the browser asked for %q", requests)
	}
}

// TestScreenshot sets the top of the report on certs beside one of its statements.
func TestScreenshot(t *testing.T) {
	if !*screenshot {
		t.Skip("needs -screenshot")
	}
	const width, height, gap = 900, 1000, 12
	ctx := browser(t)
	html, err := HTML(check(committed), committed, "(devel)")
	must(t, err)
	must(t, chromedp.Do(ctx, chromedp.EmulateViewport(width, height), chromedp.Navigate(saved(t, strings.ReplaceAll(string(html), committed, "certs")))))
	both := image.NewRGBA(image.Rect(0, 0, 2*width+gap, height))
	draw.Draw(both, both.Bounds(), image.NewUniform(color.Gray{0xd9}), image.Point{}, draw.Src)
	for k, scroll := range []string{`scrollTo(0, 0)`, `document.getElementById("ledger-item-2").scrollIntoView()`} {
		evaluate[bool](ctx, t, scroll+"; true")
		shot, err := chromedp.Run(ctx, chromedp.CaptureScreenshot())
		must(t, err)
		view, err := png.Decode(bytes.NewReader(shot))
		must(t, err)
		draw.Draw(both, view.Bounds().Add(image.Pt(k*(width+gap), 0)), view, image.Point{}, draw.Src)
	}
	var file bytes.Buffer
	must(t, (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&file, both))
	must(t, os.WriteFile(filepath.Join(committed, "..", "docs", "report.png"), file.Bytes(), 0o644))
}
