package reportdir

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/browsertest"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

func TestReportInBrowser(t *testing.T) {
	const markup = `<img src=x onerror="document.title='run'">`
	tab := browsertest.Open(t)
	grader := gradertest.Checker(t, `
title: <i>HW</i>
exercises:
  - {id: count, solution: S -> a S b | ε}
  - {id: sums, grammar: E -> E + E | n, require: [unambiguous]}`)
	odd := gradertest.Student("zz #1/?%", "## count\nS -> a S b | ε\na S -> b\n// </div>"+markup+"\n## sums\nE -> n\nE -> E + E | '</text>' | '</svg><img>'")
	odd.Name = markup
	class := []checker.Submission{odd}
	for i := range 30 {
		count := []string{"S -> a S b | ε", "S -> a S b | a b", "T -> a U\nU -> T b | b"}[i%3]
		class = append(class, gradertest.Student(fmt.Sprint("s", i), "## count\n"+count+"\n## sums\nE -> E + n | n"))
	}
	dir := t.TempDir()
	if err := write(t.Context(), dir, grader, gradertest.Grade(t, grader, class...)); err != nil {
		t.Fatal(err)
	}
	index := "file://" + filepath.ToSlash(filepath.Join(dir, indexName))

	tab.Go(index)
	tab.Expect(`text("h1")`, "<i>HW</i>")
	tab.Expect(`text(".case h3 a")`, markup)
	tab.Expect(`text(".case .listing div > span")`, "S -> a S b | ε|// </div>"+markup)
	tab.Expect(`text(".case mark")`, "a S -> b")
	tab.Expect(`text(".mistake summary").split("|")[0]`, "20 students miss ε")
	tab.Expect(`text(".summary figcaption").split("|")[0]`, "mean 9.33 · median 9")
	tab.Expect(`document.images.length`, "0")
	tab.ExpectFit()

	tab.Expect(`all("#rows tr").length`, "20")
	tab.Click("[aria-controls=rows]")
	tab.Expect(`all("#rows tr").length`, "31")
	tab.Type("thead th:nth-child(3) button", kb.Enter)
	tab.Expect(`[...new Set(text("#rows td:nth-child(3)").split("|"))]`, "?,9,10")
	tab.Click("thead th:nth-child(3) button")
	tab.Expect(`[...new Set(text("#rows td:nth-child(3)").split("|"))]`, "10,9,?")
	tab.Click("thead th:nth-child(1) button")
	tab.Type("#filter", "S1")
	tab.Expect(`text("#rows th").slice(0, 14) + " " + text("#matches")`, "s1|s10|s11|s12 11 of 31")

	tab.Click(".case h3 a")
	tab.Expect(`document.title`, markup+": <i>HW</i>")
	tab.Expect(`text(".outcome .badge")`, "Cannot be read|Not correct")
	tab.Expect(`text("#sums mark")`, "E -> E + E | '</text>' | '</svg><img>'")
	tab.Expect(`all(".tree").map(tree => [tree.getBoundingClientRect().top === all(".tree")[0].getBoundingClientRect().top, tree.querySelectorAll("g.differs").length])`, "true,2,true,2")
	tab.Expect(`all(".tree")[0].querySelector(".leaf").textContent.startsWith("</")`, "true")
	tab.Expect(`[document.images.length, document.scripts.length, performance.getEntriesByType("resource").length]`, "0,0,0")
	tab.ExpectFit()

	tab.DisableScripts()
	tab.Go(index)
	tab.Expect(`[all("#rows tr").length, all("#filter").length]`, "31,0")
}
