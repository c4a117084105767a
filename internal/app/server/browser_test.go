package server

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/browsertest"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

func TestSelfCheckInBrowser(t *testing.T) {
	const verdict, answer = `text("#feedback .badge")`, `all("#answer")[0].value`
	tab, grader := browsertest.Open(t), gradertest.Checker(t, homework)
	base, stop := start(t, newServer(grader, usualLimits()))

	// A wrong answer is mended with the help of its witness, a word and a hint.
	tab.Go(base)
	tab.Expect(`text("h1")`, "<i>HW</i>")
	tab.ExpectFit()
	tab.Click("[data-exercise=count]")
	tab.Expect(`text(".prompt") + document.readyState`, "As many <b>b</b> as a.complete")
	tab.Click("#download")
	tab.Expect(`text("#status")`, "There is nothing to download yet.")
	tab.Type("#answer", "S")
	tab.Click(".key[value=' → ']")
	tab.Type("#answer", "aSb | ab")
	tab.Expect(`text("#feedback .finding > .name + p").split(",")[0]`, "Your grammar cannot derive ε")
	tab.Type("#word", "aabb"+kb.Enter)
	tab.Expect(`text("#trial .leaf")`, "a|a|b|b")
	tab.Click("#hint")
	tab.Expect(`[text("#feedback .hint").includes("would make this right"), all("#gutter mark").length]`, "true,1")
	tab.Type("#answer", kb.Backspace+kb.Backspace)
	tab.Type(".key[value=ε]", kb.Enter)
	tab.Expect(answer+" + "+verdict, "S → aSb | εCorrect")
	tab.Expect(`text("#trial .leaf")`, "a|a|ε|b|b")

	// Markup stays text, and the two trees fit a phone.
	tab.Click("[rel=next]")
	tab.Expect(`text("h1") + document.readyState`, "sumscomplete")
	tab.Click("#copy")
	tab.Type("#answer", "E -> '<img src=x>'")
	tab.Expect(`[text("#feedback code").split("|")[0], all("#feedback .tree").length, document.images.length]`, "<img src=x>,2,0")
	tab.ExpectFit()

	// Drafts outlast the page, and download as a file that is graded the same.
	tab.Go(base + "?exercise=count")
	tab.Expect(answer+" + "+verdict, "S → aSb | εCorrect")
	tab.Go(base)
	tab.Expect(`text(".choices .badge").replace(/[\d.]+ /, "n ") + ", " + text("#progress")`, "Correct|n / 10, 1 of 4 correct")
	downloads := t.TempDir()
	if _, err := chromedp.CallBrowser(tab.Ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: downloads}); err != nil {
		t.Fatal(err)
	}
	tab.Click("#download")
	var file []byte
	eventually(t, "the answers are downloaded", func() bool {
		file, _ = os.ReadFile(filepath.Join(downloads, "answers.txt"))
		return len(file) > 0
	})
	results := gradertest.Grade(t, grader, gradertest.Student("s", string(file))).Students[0].Results
	if results[0].Status != checker.Pass || !strings.Contains(results[1].Text, "<img src=x>") || results[2].Status != checker.Missing {
		t.Errorf("the download %q is graded as %+v", file, results)
	}

	// The old verdict does not stand once the server is gone.
	tab.Go(base + "?exercise=count")
	tab.Expect(verdict, "Correct")
	stop()
	tab.Type("#answer", "a")
	tab.Expect(`text("#feedback").split(".")[0] + text("#status")`, "The server cannot be reached")

	// Without JavaScript it is a plain form.
	base, _ = start(t, newServer(grader, usualLimits()))
	tab.DisableScripts()
	tab.Go(base + "?exercise=sums")
	tab.Type("#answer", "E -> n\nE -> E + E")
	tab.Click("#check")
	tab.Expect(`[`+verdict+`, text("#feedback mark"), all(".key").length, document.readyState]`, "Not correct,E -> E + E,0,complete")
	tab.Type("#word", "n+n")
	tab.Click("#parse")
	tab.Expect(`text("#trial .leaf") + `+answer, "n|+|nE -> n\nE -> E + E")
}

func TestNothingIsCutOffOnAPhone(t *testing.T) {
	const given = "Statement -> if condition then Statement | if condition then Statement else Statement\nStatement -> assignment"
	const cut = `[all("pre").filter(e => e.scrollWidth > e.clientWidth).length, all(".tree").filter(e => e.clientWidth > e.parentNode.clientWidth).length]`
	tab := browsertest.Open(t)
	grader := gradertest.Checker(t, fmt.Sprintf("{grammar: %q, require: [unambiguous]}", given))
	base, _ := start(t, newServer(grader, usualLimits()))
	tab.Do(chromedp.EmulateViewport(390, 800))
	tab.Go(base)
	tab.Click("#copy")
	tab.Expect(`all("#answer")[0].value`, given+"\n")
	tab.Expect(`all(".tree").length + ":" + `+cut, "2:0,0")
	tab.Type(".zoom input", " ")
	tab.Expect(cut, "0,2")
	tab.ExpectFit()
}
