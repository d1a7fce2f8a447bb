package page

import (
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestSize(t *testing.T) {
	html, err := built()
	if err != nil {
		t.Fatal(err)
	}
	if t.Logf("%d bytes", len(html)); len(html) >= 12_000_000 {
		t.Error("the page has passed 12 MB")
	}
}

func TestInABrowser(t *testing.T) {
	b := newTab(t)
	var mutex sync.Mutex
	var requests []string
	b.must(chromedp.Listen(b.ctx, func(event any) {
		if sent, ok := event.(*network.EventRequestWillBeSent); ok {
			mutex.Lock()
			defer mutex.Unlock()
			requests = append(requests, sent.Request.URL)
		}
	}))
	b.do(chromedp.Navigate(b.address))
	b.expect("answer", "Proved") // with no action by the user
	step := func(name string, run func(tab)) {
		t.Run(name, func(t *testing.T) {
			own := b
			own.TB = t
			run(own)
		})
	}
	step("examples", tryExamples)
	step("keyboard", useKeyboard)
	step("no verdict", getNoVerdict)
	step("wrong prover", distrustProver)
	step("cancel", cancel)
	step("files", dropFiles)
	mutex.Lock()
	for _, address := range requests {
		if address != b.address && !strings.HasPrefix(address, "blob:") && !strings.HasPrefix(address, "data:") {
			t.Errorf("the browser asked for %s", address)
		}
	}
	mutex.Unlock()
	step("policy", tryNetwork)
	step("served", dropWhenServed)
}

// verdicts has the headline of each example, and a piece of certcheck's statement.
var verdicts = map[string][2]string{
	"Wythoff's identity": {"Proved", "For all integers n >= 1: A(A(n)) = B(n) - 1"},
	"A partition":        {"Proved", "count(A, n) + count(B, n) = 1"},
	"A late failure":     {"Refuted", "n = 10812186004"},
	"Which shifts work?": {"Solved", "[sqrt(2)/2, -2 + 2*sqrt(2)]"},
	"Sums of two terms":  {"Proved", "A(i) + A(j) = n"},
	"Real variables":     {"Proved", "floor(floor(x)/m) = floor(x/m)"},
	"A recurrence":       {"Proved", "G(G(n - 1))"},
	"A morphic word":     {"Proved", "word(0 -> 1, 1 -> 1010; 1)"},
}

func tryExamples(b tab) {
	examples, err := readExamples()
	b.must(err)
	if len(examples) != len(verdicts) {
		b.Errorf("%d examples have %d verdicts", len(examples), len(verdicts))
	}
	for k, example := range examples {
		b.eval(`document.querySelectorAll("#examples button")[%d].click()`, k)
		want := verdicts[example.Name]
		b.expect("answer", want[0], "statement", want[1], "failure", "", "save", "Save", "notes", "method")
		if b.framed("answer", `querySelector("article").checkVisibility()`) != "true" {
			b.Errorf("%s: the report's article is not shown", example.Name)
		}
		if example.Solve != "" && b.framed("answer", `querySelector("article svg").checkVisibility()`) != "true" {
			b.Errorf("%s: there is no picture", example.Name)
		}
		if *screenshots != "" || example.Solve != "" {
			b.fits("example-" + strconv.Itoa(k))
		}
	}
}

// useKeyboard types a claim, saves its certificate, and has the saved file checked.
func useKeyboard(b tab) {
	tabTo := func(selector string) {
		b.Helper()
		for range 30 {
			if b.do(chromedp.KeyEvent(kb.Tab)); b.eval(`document.activeElement.matches(%q)`, selector) == "true" {
				return
			}
		}
		b.Fatalf("Tab does not reach %s", selector)
	}
	b.eval(`(form.reset(), document.querySelector("nav a").focus())`)
	tabTo("[name=claim]")
	b.do(chromedp.KeyEvent("-a(n)>-2n" + kb.Tab + "r=phi" + kb.Enter + "a(n)=[nr]" + kb.Tab + "3" + kb.Tab + "9"))
	if b.shown("answer", "stale") == "" {
		b.Error("the old verdict stands unmarked beside a new claim")
	}
	b.do(chromedp.KeyEvent(kb.Enter))
	b.expect("answer", "Proved", "reading", "-a(n) > -2*n, for 3 <= n <= 9", "reading", "a(n) = floor(n*r)",
		"statement", "from 3 to 9", "stale", "")
	tabTo("#answer [data-part=save]")
	b.do(chromedp.KeyEvent(kb.Enter))
	saved := b.downloaded("*.yaml")
	tabTo("#choose-files")
	tabTo("#choose-folder")
	b.do(chromedp.SetUploadFiles("#files", []string{saved}))
	b.expect("review", "Valid")
	id := strings.TrimSuffix(filepath.Base(saved), ".yaml")
	if !strings.Contains(b.framed("review", "body.textContent"), id) {
		b.Errorf("the report lacks %s", id)
	}
}

const markup = `<img src=x class=injected onerror=alert(1)>`

func getNoVerdict(b tab) {
	b.ask("⌊n√2⌋ + * 2 = n")
	b.expect("answer", "Error", "failure", "expected a number", "save", "", "statement", "", "reading", "")
	if got := b.eval(`answer.part("failure").querySelector("mark").textContent`); got != "*" {
		b.Errorf("the caret is under %q", got)
	}
	b.fits("error")
	b.ask("n = " + markup)
	b.expect("answer", "Error", "failure", markup)
	if b.eval(`document.querySelector(".injected")`) != "null" {
		b.Error("the claim became markup")
	}
	b.ask("floor(n*pi) > n")
	b.expect("answer", "Not decided", "failure", "pi", "save", "")
	b.ask("n = n" + strings.Repeat(" + 0", 3000))
	b.expect("answer", "Stopped", "detail", "command line")
}

// distrustProver alters what certgen returns, and expects no verdict that rests on its word.
func distrustProver(b tab) {
	b.eval(`window.honest = run`)
	defer b.eval(`run = honest`)
	alter := func(change string) {
		b.eval(`run = async (argv, ...rest) => {
			const result = await honest(argv, ...rest);
			return argv[0] === "certgen" ? { ...result, %s } : result;
		}`, change)
	}
	alter(`stdout: new TextEncoder().encode(decode(result.stdout).replaceAll(" < ", " > "))`)
	b.ask("floor(n*phi) < 2n")
	b.expect("answer", "Rejected", "statement", "", "notes", "", "failure", "[")
	alter(`code: 0`)
	b.ask("floor(n*phi) > 2n")
	b.expect("answer", "Read the statement", "statement", "n = 1")
}

func cancel(b tab) {
	b.ask("floor(sqrt(n*n + n)) = n for 1 <= n <= 1000000")
	b.await(`answer.part("reading").checkVisibility()`) // so the page answers while certgen runs
	b.do(chromedp.KeyEvent(kb.Escape))
	b.expect("answer", "Cancelled", "statement", "", "cancel", "")
	b.ask("floor(n*phi) > 2n")
	b.expect("answer", "Refuted")
}

func dropFiles(b tab) {
	good := b.read("../../certs/examples/wythoff-identity.yaml")
	folder := filepath.Join(b.TempDir(), "-my paper é")
	file := b.write(folder, "deep/er/one.yaml", good)
	b.write(folder, "README.md", "")
	b.write(folder, "z.yaml", b.read("../../certs/examples/hofstadter-g-shifts.yaml"))
	b.drop(folder)
	b.expect("review", "Valid", "count", "3 files")
	if text := b.framed("review", "body.textContent"); !strings.Contains(text, "2 certificates valid") {
		b.Errorf("the report reads %.300s", text)
	}
	b.fits("report")
	b.framed("review", `querySelector('a[href*="#"]').click()`)
	b.await(`review.part("frame").firstChild.contentWindow.location.hash`)
	b.eval(`review.part("save").click()`)
	if report := b.read(b.downloaded("report.html")); !strings.Contains(report, "wythoff-identity") {
		b.Errorf("the saved report reads %.300s", report)
	}

	b.eval(`review.element.dataset.busy = ""`)
	b.write(folder, "claims.lock", b.read("../../certs/claims.lock"))
	b.do(chromedp.SetUploadFiles("#folder", []string{folder}))
	b.expect("review", "Failed")

	b.drop(file, b.write(b.TempDir(), markup+".yaml", "'"+markup+"': 1\n"+good))
	b.expect("review", "Error")
	if b.framed("review", `querySelector(".injected")`) != "null" {
		b.Error("a file's text became markup")
	}
}

// dropWhenServed drops a folder on a page that came from a server, where a browser lists it in another way.
func dropWhenServed(b tab) {
	html, _ := built()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(html) }))
	defer server.Close()
	folder := b.TempDir()
	b.write(folder, "sub/one.yaml", b.read("../../certs/examples/wythoff-identity.yaml"))
	for k := range 120 { // more than a browser lists at once
		b.write(folder, strconv.Itoa(k)+".md", "")
	}
	b.do(chromedp.Navigate(server.URL))
	b.eval(`delete DataTransferItem.prototype.getAsFileSystemHandle`) // which only Chromium has
	b.drop(folder)
	b.expect("review", "Valid", "count", "121 files")
}

// tryNetwork expects the policy to keep the page and its workers from a server of the test's own.
func tryNetwork(b tab) {
	server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		b.Error("a request reached the server")
	}))
	defer server.Close()
	attempt := `new Promise((done) => {
		addEventListener("securitypolicyviolation", (event) => done(event.effectiveDirective));
		fetch("` + server.URL + `", { mode: "no-cors" }).then(() => done("sent"), () => setTimeout(done, 5000, "failed"));
	})`
	inWorker := b.eval(`new Promise((done) => {
		new Worker(URL.createObjectURL(new Blob([%q]))).onmessage = ({ data }) => done(data);
	})`, attempt+".then((outcome) => postMessage(outcome))")
	if inPage := b.eval("%s", attempt); inPage != "connect-src" || inWorker != "connect-src" {
		b.Errorf("a request from the page: %s; from a worker: %s", inPage, inWorker)
	}
}

// BenchmarkFirstVerdict gives the time, on the page's own clock, from the start of
// its loading to the verdict on the first example. Each run has a new browser.
func BenchmarkFirstVerdict(bench *testing.B) {
	var times []float64
	for bench.Loop() {
		b := newTab(bench)
		b.do(chromedp.Navigate(b.address))
		b.await(`answer.element.dataset.tone !== "working"`)
		milliseconds, err := strconv.ParseFloat(b.eval(`performance.now()`), 64)
		b.must(err)
		times = append(times, milliseconds)
		b.expect("answer", "Proved")
		b.close()
	}
	html, _ := built()
	slices.Sort(times)
	bench.ReportMetric(0, "ns/op")
	bench.ReportMetric(float64(len(html))/1e6, "MB")
	bench.ReportMetric(times[len(times)/2], "median-ms")
}
