package display

import (
	"fmt"
	"io"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/render/grammartools"
)

// Parse writes what a grammar makes of a word.
func Parse(w io.Writer, p grammartools.Parse) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	switch {
	case p.Count.IsZero():
		page.Paragraph(0, fmt.Sprintf("“%v” is not in the language: %s.", p.Word, p.Rejection))
	case p.Count.Equals(count.Of(1)):
		page.Paragraph(0, fmt.Sprintf("“%v” has 1 parse tree.", p.Word))
	default:
		page.Paragraph(0, fmt.Sprintf("“%v” has %v parse trees.", p.Word, p.Count))
	}
	for i, r := range p.Readings {
		page.Heading(fmt.Sprintf("Tree %d", i+1))
		parsetree.Draw(page, 2, r.Tree)
		page.Gap()
		if slices.Equal(r.Leftmost, r.Rightmost) {
			page.Paragraph(2, "Leftmost and rightmost derivation:")
		} else {
			page.Paragraph(2, "Leftmost derivation:")
			Derivation(page, 4, r.Leftmost)
			page.Paragraph(2, "Rightmost derivation:")
		}
		Derivation(page, 4, r.Rightmost)
	}
	if p.Table != "" {
		page.Heading("CYK table: the nonterminals that derive terminals i (down) to j (across)")
		page.Block(2, p.Table)
	}
	return page.Print(w)
}
