// Package browsertest drives pages in headless Chromium, for tests.
package browsertest

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/cfgrade/cfgrade/checker"
)

// patience is how long a page may take over one step, on a busy machine.
const patience = time.Minute

// A Tab fails its test at the first step that goes wrong.
type Tab struct {
	t   testing.TB
	Ctx context.Context
}

// Open starts a browser. Without one it skips the test, or with
// CFGRADE_NEED_BROWSER=1 fails it. The test also fails if a script throws or a
// page breaks its content security policy.
func Open(t testing.TB) Tab {
	t.Helper()
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(find(t)), chromedp.DisableGPU, chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Getuid() == 0),
	})
	ctx, stop := context.WithTimeout(context.Background(), 15*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	tab := Tab{t, ctx}
	tab.Do(chromedp.EmulateViewport(1280, 800))
	messages, done := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(done)
		for m, err := range messages {
			if err == nil && (m.IsException() || m.Source == "security") {
				t.Errorf("the browser says: %s", m.Text)
			}
		}
	}()
	t.Cleanup(func() {
		stop()
		<-done
	})
	return tab
}

func find(t testing.TB) string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	if os.Getenv("CFGRADE_NEED_BROWSER") == "1" {
		t.Fatal("CFGRADE_NEED_BROWSER is set, but Chromium is not on the PATH")
	}
	t.Skip("this test needs Chromium on the PATH")
	return ""
}

// Do runs the steps in order.
func (tab Tab) Do(steps ...chromedp.Action[chromedp.Void]) {
	tab.t.Helper()
	if err := chromedp.Do(tab.Ctx, steps...); err != nil {
		tab.t.Fatal(err)
	}
}

// Go loads a page.
func (tab Tab) Go(url string) {
	tab.t.Helper()
	tab.Do(chromedp.Navigate(url))
}

// Click clicks the first element that a CSS selector finds.
func (tab Tab) Click(selector string) {
	tab.t.Helper()
	tab.Do(chromedp.Click(chromedp.CSS(selector)))
}

// Type presses keys in the element that a CSS selector finds.
func (tab Tab) Type(selector, keys string) {
	tab.t.Helper()
	tab.Do(chromedp.SendKeys(chromedp.CSS(selector), keys))
}

// Fill replaces the text of a field, as pasting would.
func (tab Tab) Fill(selector, text string) {
	tab.t.Helper()
	arguments, _ := json.Marshal([]string{selector, text}) // strings always encode
	tab.Expect(`((s, value) => Object.assign(all(s)[0], {value}).dispatchEvent(new Event("input", {bubbles: true})))(...`+string(arguments)+")", "true")
}

// GoOffline cuts the network, and fails the test if a page asks for anything on it.
func (tab Tab) GoOffline() {
	tab.t.Helper()
	offline := network.EmulateNetworkConditionsByRuleParams{MatchedNetworkConditions: []*network.Conditions{{Offline: true}}}
	if _, err := chromedp.Call(tab.Ctx, network.EmulateNetworkConditionsByRule, offline); err != nil {
		tab.t.Fatal(err)
	}
	ctx, stop := context.WithCancel(tab.Ctx)
	requests, done := chromedp.Events(ctx, network.RequestWillBeSent), make(chan struct{})
	go func() {
		defer close(done)
		for r, err := range requests {
			if err == nil && strings.HasPrefix(r.Request.URL, "http") {
				tab.t.Errorf("the page asks for %s", r.Request.URL)
			}
		}
	}()
	tab.t.Cleanup(func() {
		stop()
		<-done
	})
}

// Download clicks an element, and returns the file that the browser then saves.
func (tab Tab) Download(selector string) checker.File {
	tab.t.Helper()
	folder := tab.t.TempDir()
	if _, err := chromedp.CallBrowser(tab.Ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder}); err != nil {
		tab.t.Fatal(err)
	}
	tab.Click(selector)
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(30 * time.Millisecond) {
		saved, _ := filepath.Glob(filepath.Join(folder, "[a-z]*"))
		if len(saved) != 1 || strings.HasSuffix(saved[0], ".crdownload") {
			continue
		}
		if data, _ := os.ReadFile(saved[0]); len(data) > 0 {
			return checker.File{Name: filepath.Base(saved[0]), Read: func(int64) ([]byte, error) { return data, nil }}
		}
	}
	tab.t.Fatal("nothing was downloaded")
	return checker.File{}
}

// DisableScripts stops the scripts of pages, but not those of Expect.
func (tab Tab) DisableScripts() {
	tab.t.Helper()
	if _, err := chromedp.Call(tab.Ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}); err != nil {
		tab.t.Fatal(err)
	}
}

// helpers are in scope in Expect: all(selector) lists the elements that are
// displayed, and text(selector) joins their texts with "|".
const helpers = `const all = s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility()),
	text = s => all(s).map(e => e.textContent.trim()).join("|");`

// Expect waits, across page loads, until a JavaScript expression prints as want.
func (tab Tab) Expect(expression, want string) {
	tab.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(30 * time.Millisecond) {
		got, err := chromedp.Run(tab.Ctx, chromedp.Evaluate[string]("{"+helpers+" String("+expression+")}"))
		if err == nil && got == want {
			return
		}
		if time.Now().After(deadline) {
			tab.t.Fatalf("%s is %q (error: %v), want %q", expression, got, err, want)
		}
	}
}

// ExpectFit checks that the page needs no sideways scrolling on a small phone.
func (tab Tab) ExpectFit() {
	tab.t.Helper()
	tab.Do(chromedp.EmulateViewport(340, 700))
	tab.Expect("document.documentElement.scrollWidth <= 340", "true")
	tab.Do(chromedp.EmulateViewport(1280, 800))
}
