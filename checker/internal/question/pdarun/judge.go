// Package pdarun asks for the configurations that a pushdown automaton goes through on a word.
package pdarun

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// longestRun is far more moves than anyone writes out.
const longestRun = 500

// Kind is the question ask: run.
var Kind = question.QuizOf("run", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	e, target := q.Exercise, question.Target(q.Exercise)
	w, err := question.ReadWord(e.Question.Word, e.Terminals)
	if err != nil {
		return e.Errorf("word", "the automaton cannot read this word: %v", err)
	}
	r := quiz{Automaton: target.Automaton, word: w, terminals: e.Terminals, maySkip: e.Question.SkipSteps}
	r.model, r.accepts = r.Run(w, b)
	if len(r.model.Moves) > longestRun {
		return e.Errorf("word", "the run on this word has more than %d moves; choose a shorter word", longestRun)
	}
	steps := "Show every move."
	if r.maySkip {
		steps = "You may do several moves in one step."
	}
	q.Demanded = []string{
		fmt.Sprintf("Give a run on %s that accepts or, if there is none, one that goes on until it is stuck. %s", finding.Quote(q.Grammar, w), steps),
		"Write each configuration as (state, remaining input, stack), with the top of the stack on the left. Join them with ⊢ or |-, or make a table.",
	}
	q.Judge, q.Solution = r.judge, r.solve()
	if !r.accepts {
		q.Solution.Steps = append(q.Solution.Steps, question.Step{Title: "The word is rejected", Explanation: target.HowFar(w, r.model)})
	}
	q.Blank = func() *tabletext.Table {
		t := &tabletext.Table{Columns: []string{"Step", "State", "Remaining input", "Stack"}, Open: true}
		t.AddRow("1")
		return t
	}
	return nil
})

type quiz struct {
	*pda.Automaton
	word      grammar.Word
	terminals []string
	maySkip   bool
	model     pda.Run
	accepts   bool
}

func (q quiz) solve() (s question.Solution) {
	for i, m := range q.model.Moves {
		s.Steps = append(s.Steps, question.Step{Title: m.String(), Text: fmt.Sprintf("%v ⊢ %v", q.model.Configurations[i], q.model.Configurations[i+1])})
	}
	s.Answer = written(q.model.Configurations)
	return s
}

func written(configurations []pda.Configuration) string {
	return strings.ReplaceAll(pda.Run{Configurations: configurations}.String(), " ⊢ ", "\n⊢ ")
}

func configurationsOf(steps []step) []pda.Configuration {
	all := make([]pda.Configuration, len(steps))
	for i, s := range steps {
		all[i] = s.Configuration
	}
	return all
}

// judge takes the best of the runs, as a student may show dead ends too. But one
// that the automaton cannot make replaces those before it, like any later version.
func (q quiz) judge(r *scan.Reader, text string, b *work.Budget) (best question.Marking, err error) {
	runs, err := q.read(r, text)
	if err != nil {
		return best, err
	}
	var chosen []step
	for _, steps := range runs {
		m, isPossible := q.mark(steps, b), true
		for i, to := range steps[1:] {
			isPossible = isPossible && (len(runs) == 1 || q.Leads(steps[i].Configuration, to.Configuration, b))
		}
		if chosen != nil && m.Credit <= best.Credit && isPossible {
			continue
		}
		if chosen != nil && finding.AllPassed(best.Checks) {
			r.Rivalf(written(configurationsOf(chosen)), "with the run that ends on line %d", chosen[len(chosen)-1].line)
		}
		best, chosen = m, steps
	}
	end := chosen[len(chosen)-1].line
	for _, l := range r.Lines(text) {
		if (l.Number == end || l.Number == end+1) && finding.AllPassed(best.Checks) && lrscan.Contradicts(l.Text, q.accepts) {
			return best, scan.Errorf(l.Number, "cannot tell whether this is how the run ends; put // before a remark")
		}
	}
	upsideDown := configurationsOf(chosen)
	for i, c := range upsideDown {
		upsideDown[i].Stack = slices.Clone(c.Stack)
		slices.Reverse(upsideDown[i].Stack)
	}
	r.Rivalf(written(upsideDown), "with the top of the stack on the right")
	return best, nil
}

func (q quiz) follows(from, to pda.Configuration) bool {
	return slices.ContainsFunc(q.Moves, func(m pda.Move) bool {
		next, ok := m.Apply(from)
		return ok && next.Equal(to)
	})
}

// mark judges each step from the configuration before it, right or wrong, so that
// one slip costs once. The moves down a dead end earn nothing.
func (q quiz) mark(steps []step, b *work.Budget) question.Marking {
	readAs, initial := written(configurationsOf(steps)), q.Initial(q.word)
	var faults []finding.Check
	if first := steps[0]; q.follows(initial, first.Configuration) && !first.Equal(initial) {
		steps = slices.Insert(slices.Clone(steps), 0, step{initial, first.line})
	} else if !first.Equal(initial) {
		faults = append(faults, finding.Wrong(first.line, "wrong start", fmt.Sprintf("The run starts in %v, but the automaton starts in %v.", first, initial)))
	}
	right, seen := 0, map[string]bool{}
	for i, to := range steps[1:] {
		from := steps[i].Configuration
		b.Spend(len(q.Moves) * (work.Allocation + len(from.Stack)))
		isReached := q.follows(from, to.Configuration) || q.maySkip && q.Leads(from, to.Configuration, b)
		if !isReached {
			faults = append(faults, q.wrongStep(i+1, from, to, faults == nil, b))
			continue
		}
		if faults == nil && q.accepts && !q.Accepts(steps[len(steps)-1].Configuration) && !q.AcceptsFrom(to.Configuration, b) {
			faults = append(faults, q.deadEnd(i+1, from, to, b))
			break
		}
		if !seen[to.String()] {
			right, seen[to.String()] = right+1, true
		}
	}
	faults = append(faults, q.ending(steps)...)
	parts := max(len(q.model.Moves), len(steps)-1, 1)
	if faults == nil {
		return question.Marked(readAs, finding.Holds(q.praise()), parts, parts, "move")
	}
	if q.maySkip && q.isOver(steps[len(steps)-1].Configuration) && len(steps) > 2 {
		parts = len(steps) - 1
	}
	return question.Marked(readAs, faults[0], min(right, parts-1), parts, "move")
}

func (q quiz) praise() string {
	if q.accepts {
		return "Every step follows the moves of the automaton, and the run accepts."
	}
	return "Every step follows the moves of the automaton, and the run ends stuck. No run accepts this word."
}

// isOver reports whether a run may stop in c. A rejected word's may stop where only ε-moves
// are left, if no run reads more.
func (q quiz) isOver(c pda.Configuration) bool {
	if q.accepts {
		return q.Accepts(c)
	}
	return len(q.MovesFrom(c)) == 0 || len(c.Input) == len(q.model.Last().Input)
}

func (q quiz) ending(steps []step) []finding.Check {
	last := steps[len(steps)-1]
	wrong := func(summary, format string, args ...any) []finding.Check {
		return []finding.Check{finding.Wrong(last.line, summary, fmt.Sprintf(format, args...))}
	}
	switch {
	case q.isOver(last.Configuration) && len(steps) == 2 && len(q.model.Moves) > 2 && !q.follows(steps[0].Configuration, last.Configuration):
		return wrong("no working", "The run shows only where it starts and ends. Show some configurations in between.")
	case q.isOver(last.Configuration):
		return nil
	case !q.accepts:
		return wrong("stops early", "The run stops in %v, but %v can still be made there.", last, q.MovesFrom(last.Configuration)[0])
	case len(last.Input) > 0:
		return wrong("stops early", "The run stops in %v, with input left to read.", last)
	}
	return wrong("stops early", "The run stops in %v, which does not accept: the automaton accepts by %v.", last, q.Accept)
}

// wrongStep gives its reasons only if they are wanted, as they cost more than the verdict.
func (q quiz) wrongStep(number int, from pda.Configuration, to step, reasons bool, b *work.Budget) finding.Check {
	c := finding.Wrong(to.line, fmt.Sprintf("step %d is no move", number), fmt.Sprintf("Step %d: no move leads from %v to %v.", number, from, to))
	if !reasons {
		return c
	}
	if !from.Equal(to.Configuration) && q.Leads(from, to.Configuration, b) {
		c.Summary = fmt.Sprintf("step %d skips moves", number)
		c.Message = fmt.Sprintf("Step %d, from %v to %v, takes several moves. Show each of them.", number, from, to)
	}
	moves := q.MovesFrom(from)
	for _, m := range moves[:min(len(moves), phrase.LongestList)] {
		next, _ := m.Apply(from)
		c.Details = append(c.Details, fmt.Sprintf("%v leads to %v.", m, next))
	}
	if len(moves) == 0 {
		c.Details = []string{fmt.Sprintf("No move can be made in %v.", from)}
	}
	return c
}

func (q quiz) deadEnd(number int, from pda.Configuration, to step, b *work.Budget) finding.Check {
	c := finding.Wrong(to.line, fmt.Sprintf("dead end at step %d", number),
		fmt.Sprintf("Step %d is a move of the automaton, but no run accepts from %v. Another choice leads to acceptance.", number, to))
	for _, m := range q.MovesFrom(from) {
		if next, _ := m.Apply(from); q.AcceptsFrom(next, b) {
			c.Details = []string{fmt.Sprintf("In %v, try %v.", from, m)}
			break
		}
	}
	return c
}
