package display

import (
	"fmt"
	"io"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/language/stated"
)

// Equivalence writes the outcome of comparing two languages.
func Equivalence(w io.Writer, first, second stated.Language, c checker.Check) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	for i, l := range []stated.Language{first, second} {
		name := l.Wording().Noun
		if first.Wording() == second.Wording() {
			name = [...]string{"first ", "second "}[i] + name
		}
		page.Heading(fmt.Sprintf("The %s, as read", name))
		page.Block(2, l.String())
	}
	page.Gap()
	Check(page, 0, c)
	return page.Print(w)
}

// EquivalenceJSON writes the same as one check, with the format's version.
func EquivalenceJSON(w io.Writer, first, second stated.Language, c checker.Check) error {
	return JSON(w, struct {
		Version int `json:"version"`
		checker.Check
		Reference string `json:"reference"`
		ReadAs    string `json:"read_as"`
	}{checker.Version, c, first.String(), second.String()})
}
