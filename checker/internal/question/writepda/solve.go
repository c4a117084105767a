package writepda

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// solve converts what students are given by the textbook's method. A model answer
// goes first unless converting is the very task.
func solve(ctx context.Context, t *languagetask.Task) (question.Solution, error) {
	e, target := t.Exercise, question.Target(t.Exercise)
	way, model := pda.FinalState, e.ModelAnswer()
	if e.Accept != "" {
		way = pda.Acceptance(e.Accept)
	}
	var candidates []question.Solution
	switch {
	case e.PDA != nil && e.EmptyWord != equivalence.Drop:
		candidates = append(candidates, fromAutomaton(target.Automaton, way))
	case target.Bound == 0 && (model == nil || e.Grammar != nil):
		g := target.Grammar
		if e.Solution != nil && model == nil {
			g = e.Solution.Grammar
		}
		b := work.New(ctx, work.Percent(100, e.Effort))
		b.Try(b.Left(), func() {
			g = transform.BNF(g, b).Grammar
			if e.EmptyWord == equivalence.Drop {
				g = transform.WithoutEmptyWord(g, b).Grammar
			}
			candidates = append(candidates, fromGrammar(g, way, e.Grammar == nil || g != e.Grammar.Grammar))
		})
	}
	for _, s := range candidates {
		if m, err := t.Mark(ctx, s.Answer); err == nil && finding.AllPassed(m.Checks) {
			return s, nil
		}
	}
	if model == nil {
		return question.Solution{}, errors.New("no textbook method gives an answer to this exercise; write an automaton under the key solution")
	}
	return question.Solution{Answer: model.Automaton}, nil
}

func step(title, explanation string, moves []pda.Move) question.Step {
	lines := make([]string, len(moves))
	for i, m := range moves {
		lines[i] = m.String()
	}
	return question.Step{Title: title, Explanation: explanation, Text: strings.Join(lines, "\n")}
}

func fromGrammar(g *grammar.Grammar, way pda.Acceptance, isNew bool) question.Solution {
	a := pda.FromGrammar(g, way)
	s := question.Solution{Answer: a.String()}
	if isNew {
		s.Steps = append(s.Steps, question.Step{Title: "Find a grammar for the language", Text: g.String()})
	}
	rules, last := 1+len(g.Rules()), len(a.Moves)-1
	s.Steps = append(s.Steps,
		step("Push the start symbol", "The automaton follows a leftmost derivation. Its stack holds what is yet to be matched.", a.Moves[:1]),
		step("Expand nonterminals", "For each rule, replace its left side on top of the stack by its right side, without reading.", a.Moves[1:rules]),
		step("Match terminals", "A terminal on top of the stack must be the next one of the input.", a.Moves[rules:last]),
		step("Accept", fmt.Sprintf("When %s is on top again, the whole derivation has been matched.", a.Bottom), a.Moves[last:]),
	)
	return s
}

func fromAutomaton(given *pda.Automaton, way pda.Acceptance) question.Solution {
	a := given.Converted(way)
	kept := 1 + len(given.Moves)
	ending := fmt.Sprintf("Where the given automaton accepts, %s is on top. Pop it, and go to a new state.", a.Bottom)
	if given.Accept == pda.FinalState {
		ending = "From each final state, go to a new state that pops whatever is left."
	}
	return question.Solution{Answer: a.String(), Steps: []question.Step{
		step("Put a new symbol under the stack", fmt.Sprintf("No given move pops %s, so the stack cannot become empty by accident.", a.Bottom), a.Moves[:1]),
		step("Keep the given moves", "", a.Moves[1:kept]),
		step(fmt.Sprintf("Accept by %v", way), ending, a.Moves[kept:]),
	}}
}
