// Package coursetest holds small programming languages of the size that a
// compiler course sets, and makes the slips that a student might in rewriting them.
package coursetest

import (
	"embed"
	"io/fs"
	"path"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
)

// Each file has the given grammar, a line of dashes, and the rewrite.
//
//go:embed languages/*.txt
var files embed.FS

// A Language is a grammar as a course gives it, and a right rewrite of it.
type Language struct {
	Name           string
	Given, Rewrite *grammar.Grammar
}

// Languages returns them all.
func Languages() (all []Language) {
	names, _ := fs.Glob(files, "languages/*.txt")
	for _, name := range names {
		text, _ := files.ReadFile(name)
		given, rewrite, _ := strings.Cut(string(text), "---\n")
		all = append(all, Language{strings.TrimSuffix(path.Base(name), ".txt"), read(given), read(rewrite)})
	}
	return all
}

// read takes one nonterminal a line, with spaces between all symbols. It needs
// none of the guesses that students' notation does.
func read(text string) *grammar.Grammar {
	b := grammar.NewBuilder(strings.Fields(text)[0])
	for line := range strings.Lines(text) {
		head, bodies, _ := strings.Cut(line, " -> ")
		for alternative := range strings.SplitSeq(bodies, " | ") {
			var body []grammar.Symbol
			for _, name := range strings.Fields(alternative) {
				if 'A' <= name[0] && name[0] <= 'Z' {
					body = append(body, b.Nonterminal(name))
				} else if name != "ε" {
					body = append(body, b.Terminal(name))
				}
			}
			b.Add(b.Nonterminal(head), body, grammar.Position{})
		}
	}
	return b.Grammar()
}
