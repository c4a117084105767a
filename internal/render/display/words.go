package display

import (
	"fmt"
	"io"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/count"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// Words writes one word a line, over the terminals of g.
func Words(w io.Writer, g *grammar.Grammar, words []grammar.Word) error {
	page := &terminal.Page{}
	for _, word := range words {
		page.Block(0, g.FormatWord(word))
	}
	return page.Print(w)
}

// Totals writes each length with its number of words.
func Totals(w io.Writer, totals []count.Count) error {
	page := &terminal.Page{}
	page.Block(0, "length  words")
	for length, total := range totals {
		page.Block(0, fmt.Sprintf("%6d  %v", length, total))
	}
	return page.Print(w)
}
