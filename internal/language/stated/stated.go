// Package stated holds a language as somebody stated it: by a grammar, a pushdown
// automaton or a description. The engine works on a grammar in each case, while
// evidence speaks of what was written.
package stated

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/language/setnotation"
	"github.com/cfgrade/cfgrade/internal/parse/earley"
)

// A Language has a Grammar, and at most one of the things that it was made from.
type Language struct {
	Grammar *grammar.Grammar
	// Bound, unless 0, says that Grammar has only the words up to that length.
	Bound       int
	Automaton   *pda.Automaton
	Description *setnotation.Description
}

// usualBound is how far a description without a grammar is listed, unless asked otherwise.
const usualBound = 20

// Share is the percentage of an answer's work that making its grammar may take.
const Share = 30

// ErrTooLarge says that the work ran out before there was a grammar.
var ErrTooLarge = &grammar.Error{Message: "it is too large to check with the work allowed; a higher effort allows more"}

// OfAutomaton converts a. It fails only with ErrTooLarge.
func OfAutomaton(a *pda.Automaton, b *work.Budget) (l Language, err error) {
	if !b.Try(b.Left(), func() { l = Language{Grammar: a.Grammar(b), Automaton: a} }) {
		return l, ErrTooLarge
	}
	return l, nil
}

// OfDescription converts d, or else lists its words up to maxLength, where 0 means
// the usual bound. It fails only with ErrTooLarge.
func OfDescription(d *setnotation.Description, maxLength int, b *work.Budget) (Language, error) {
	l := Language{Grammar: d.Grammar(b), Description: d}
	if l.Grammar != nil {
		return l, nil
	}
	l.Grammar, l.Bound = d.UpTo(cmp.Or(maxLength, usualBound), b)
	if l.Bound < 1 {
		return Language{}, ErrTooLarge
	}
	return l, nil
}

// IsConverted reports whether Grammar only stands for what was written.
func (l Language) IsConverted() bool { return l.Automaton != nil || l.Description != nil }

// Knows reports whether Has can be trusted about w. It cannot past the bound of a
// language that is only a list of words.
func (l Language) Knows(w grammar.Word) bool {
	return l.Bound == 0 || len(w) <= l.Bound || l.Description != nil
}

// Has reports whether w is in the language.
func (l Language) Has(w grammar.Word, b *work.Budget) bool { return l.tester(b)(w) }

func (l Language) tester(b *work.Budget) func(grammar.Word) bool {
	if l.Bound > 0 && l.Description != nil {
		return func(w grammar.Word) bool { return l.Description.Has(w, b) }
	}
	return earley.New(l.Grammar, b).Accepts
}

// Terminals returns, sorted, those that the language is over.
func (l Language) Terminals() []string {
	switch {
	case l.Automaton != nil:
		return l.Automaton.Terminals()
	case l.Description != nil:
		return l.Description.Terminals
	}
	return l.Grammar.Terminals()
}

// WithAllTerminals returns Grammar with every terminal that was written, also those that no word has.
func (l Language) WithAllTerminals() *grammar.Grammar {
	if len(l.Terminals()) == len(l.Grammar.Terminals()) {
		return l.Grammar
	}
	b := grammar.NewBuilder(l.Grammar.Name(grammar.Start))
	for _, name := range l.Terminals() {
		b.Terminal(name)
	}
	for _, r := range l.Grammar.Rules() {
		body := slices.Clone(r.Body)
		for i, x := range body {
			body[i] = b.Import(l.Grammar, x)
		}
		b.Add(b.Import(l.Grammar, r.Head), body, r.Pos)
	}
	return b.Grammar()
}

// String prints the language as it was read.
func (l Language) String() string {
	switch {
	case l.Automaton != nil:
		return l.Automaton.String()
	case l.Description != nil:
		return l.Description.String()
	}
	return l.Grammar.String()
}

// A Wording is how messages speak of a language and its words.
type Wording struct {
	Noun  string // grammar
	Has   string // derives
	Lacks string // cannot derive
	Nor   string // Nor can it derive
}

// Wording suits what was written.
func (l Language) Wording() Wording {
	switch {
	case l.Automaton != nil:
		return Wording{"automaton", "accepts", "does not accept", "Nor does it accept"}
	case l.Description != nil:
		return Wording{"description", "includes", "leaves out", "It also leaves out"}
	}
	return Wording{"grammar", "derives", "cannot derive", "Nor can it derive"}
}

// longestShown is the most moves of a run that are worth printing.
const longestShown = 200

// Explain says what an automaton does with w, and returns the lines of the moves
// that it makes. It has nothing to say of other languages.
func (l Language) Explain(w grammar.Word, b *work.Budget) (details []string, lines []int) {
	if l.Automaton == nil {
		return nil, nil
	}
	run, accepts := l.Automaton.Run(w, b)
	for _, m := range run.Moves {
		if m.Line > 0 {
			lines = append(lines, m.Line)
		}
	}
	slices.Sort(lines)
	lines = slices.Compact(lines)
	shown := run.String()
	if len(run.Moves) > longestShown {
		shown = fmt.Sprintf("%v ⊢* %v", run.Configurations[0], run.Last())
	}
	if accepts {
		return []string{fmt.Sprintf("This run accepts %s: %s", l.quote(w), shown)}, lines
	}
	return []string{l.HowFar(w, run), "One such run: " + shown}, lines
}

// HowFar says why a run that reads as much of w as any does is not accepting.
func (l Language) HowFar(w grammar.Word, run pda.Run) string {
	left := run.Last().Input
	read := w[:len(w)-len(left)]
	switch {
	case len(left) > 0 && len(read) == 0:
		return fmt.Sprintf("No run can read the %s that %s starts with.", l.quote(left[:1]), l.quote(w))
	case len(left) > 0:
		return fmt.Sprintf("Runs get as far as %s, but none can read the %s that comes next.", l.quote(read), l.quote(left[:1]))
	}
	end := map[pda.Acceptance]string{
		pda.FinalState: "in a final state", pda.EmptyStack: "with an empty stack", pda.Both: "in a final state with an empty stack",
	}[l.Automaton.Accept]
	if len(w) == 0 {
		return "No run that reads nothing ends " + end + "."
	}
	return fmt.Sprintf("Runs read all of %s, but none ends %s.", l.quote(w), end)
}

func (l Language) quote(w grammar.Word) string {
	if len(w) == 0 {
		return "ε"
	}
	return "“" + w.Over(l.Terminals()) + "”"
}
