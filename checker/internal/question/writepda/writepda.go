// Package writepda asks for a pushdown automaton. The language task judges the
// grammar that it converts to.
package writepda

import (
	"fmt"
	"iter"

	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/language/pda/pdatext"
	"github.com/cfgrade/cfgrade/internal/language/stated"
)

// Kind is the question ask: pda.
var Kind = languagetask.Kind(exercises.AskPDA, languagetask.Form{Demand: demand, Layout: layout, Convert: read, Solve: solve})

func demand(e *exercises.Exercise) string {
	target := "this language"
	switch {
	case e.Grammar != nil:
		target = "the language of the grammar"
	case e.Regex != nil:
		target = "the language of the regular expression"
	case e.PDA != nil:
		target = "the same language as the given one"
	}
	if e.Accept == "" {
		return "Give a pushdown automaton that accepts " + target
	}
	return fmt.Sprintf("Give a pushdown automaton that accepts, by %v, %s", pda.Acceptance(e.Accept), target)
}

func layout(e *exercises.Exercise) string {
	named := "its start state, its first stack symbol if it has one, and its final states"
	if e.Accept == exercises.ByEmptyStack {
		named = "its start state, and its first stack symbol if it has one"
	}
	return "Name " + named + ". Write each move like δ(q0, a, Z) = (q1, AZ), with the top of the stack on the left, or hand in a JFLAP file."
}

func read(text string, e *exercises.Exercise, b *work.Budget) (languagetask.Answer, error) {
	found, err := pdatext.Read(text, pdatext.Context{Terminals: e.Terminals, Accept: pda.Acceptance(e.Accept)})
	if err != nil {
		return languagetask.Answer{}, err
	}
	l, err := stated.OfAutomaton(found.Automaton, b)
	if err != nil {
		return languagetask.Answer{}, &grammar.Error{Message: "the automaton could not be graded: " + err.Error()}
	}
	answer := languagetask.Converted(l, found.Notes)
	answer.Rivals, answer.Doubt, answer.Variants = found.Rivals, found.Doubt, variants(found.Automaton, e.Terminals, b)
	if found.LacksFinal {
		answer.Caveat = "But that is by empty stack, as it marks no final state, and the exercise asks for one."
	}
	return answer, nil
}

// variants converts on a third of what reading has left of the budget.
func variants(a *pda.Automaton, terminals []string, b *work.Budget) iter.Seq[languagetask.Variant] {
	return func(yield func(languagetask.Variant) bool) {
		spare := b.Left() * 2 / 3
		for changed, line := range a.Variants(terminals) {
			var g *grammar.Grammar
			if !b.Try(b.Left()-spare, func() { g = changed.RawGrammar(b) }) || !yield(languagetask.Variant{Line: line, Grammar: g}) {
				return
			}
		}
	}
}
