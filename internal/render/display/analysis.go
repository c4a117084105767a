package display

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// Analysis writes the facts about a grammar.
func Analysis(w io.Writer, a *checker.Analysis) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	page.Heading("Read as")
	page.Block(2, a.ReadAs)
	page.Gap()
	page.Labelled(2, "", "Terminals: ", set(a.Terminals))
	page.Labelled(2, "", "Nullable:  ", set(a.Nullable))

	page.Heading(map[bool]string{true: "Shortest words of a finite language", false: "Shortest words of an infinite language"}[a.Finite])
	for _, word := range a.Words {
		page.Paragraph(2, word.Over(a.Terminals))
	}
	if len(a.Words) == 0 {
		page.Paragraph(2, "It has none that is short enough to show.")
	}

	sets(page, "FIRST", a.Nonterminals, a.First)
	sets(page, "FOLLOW", a.Nonterminals, a.Follow)

	page.Heading("Properties")
	for _, c := range a.Checks {
		// Nobody was asked to meet these, so a few examples are enough.
		const examples = 3
		if len(c.Details) > examples+1 {
			c.Details = append(slices.Clip(c.Details[:examples]), "And more; --format json lists them.")
		}
		Check(page, 2, c)
	}
	return page.Print(w)
}

func set(members []string) string { return "{" + strings.Join(members, ", ") + "}" }

func sets(page *terminal.Page, kind string, nonterminals []string, members map[string][]string) {
	page.Heading(kind)
	if members == nil {
		page.Paragraph(2, "The work allowed ran out. A higher effort allows more.")
		return
	}
	width := 0
	for _, name := range nonterminals {
		width = max(width, min(terminal.Width(name), page.Width/4))
	}
	for _, name := range nonterminals {
		page.Labelled(2, "", terminal.Pad(fmt.Sprintf("%s(%s)", kind, name), len(kind)+2+width)+" = ", set(members[name]))
	}
}
