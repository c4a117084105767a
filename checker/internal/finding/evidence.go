package finding

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

func UpToLength(n int) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf(" up to length %d", n)
}

// MaxListed keeps a list of faults short enough to read.
const MaxListed = 30

// AsWritten prints a rule, or the EBNF group that it was made from.
func AsWritten(g *grammar.Grammar, r grammar.Rule) string {
	if g.IsHelper(r.Head) {
		return g.Format(r.Head)
	}
	return g.FormatRule(r)
}

func AtLine(line int, text string) string {
	if line == 0 {
		return text
	}
	return fmt.Sprintf("line %d: %s", line, text)
}

// LinesOf returns the lines on which the rules were typed, for Check.Lines.
func LinesOf(rules ...grammar.Rule) []int {
	var lines []int
	for _, r := range rules {
		if r.Pos.Line > 0 {
			lines = append(lines, r.Pos.Line)
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

// Quote sets a word over the terminals of g off from the sentence around it.
func Quote(g *grammar.Grammar, w grammar.Word) string {
	if len(w) == 0 {
		return "ε"
	}
	return "“" + g.FormatWord(w) + "”"
}
