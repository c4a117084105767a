package finding

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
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

// ToLines names the lines that a change applies to, with a space in front, or is "".
func ToLines(lines []int) string {
	if len(lines) == 0 {
		return ""
	}
	numbers := make([]string, len(lines))
	for i, line := range lines {
		numbers[i] = strconv.Itoa(line)
	}
	return " to " + phrase.Agree(len(lines), "line ", "lines ") + phrase.List(numbers)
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
