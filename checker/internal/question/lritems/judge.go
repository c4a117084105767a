package lritems

// The student's states are matched with the true ones by their items and
// transitions. Each state is then one fault at most, and none if it follows
// rightly from a state of the student's that is already wrong.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

type judge struct {
	*itemsets.Automaton
	kernels bool
	budget  *work.Budget

	written     []*state
	transitions []transition
	named       map[string]int // into written
	counterpart []int          // of each true state, in written
	original    []int          // of each written state
}

// prepare brings the student's states to the form of the true ones.
func (j *judge) prepare(c *collection) {
	for _, s := range c.states {
		tidy := *s
		tidy.items = slices.Clone(s.items)
		for i, e := range tidy.items {
			switch {
			case !j.Parser.HasLookaheads():
				tidy.items[i].Lookaheads = nil
			case e.Rule == itemsets.StartRule && len(e.Lookaheads) == 0:
				tidy.items[i].Lookaheads = j.States[0].Items[0].Lookaheads // nothing follows S' -> S $
			}
		}
		if j.kernels && len(tidy.items.Kernel()) > 0 && tidy.isPartOf(&state{items: j.Closure(tidy.items.Kernel(), j.budget), strays: tidy.strays}) {
			tidy.items = j.Closure(tidy.items.Kernel(), j.budget)
		}
		j.written = append(j.written, &tidy)
	}
	j.transitions = c.transitions
	if j.Parser == itemsets.LALR1 {
		j.dropUnmerged()
	}
	j.named = map[string]int{}
	for i, s := range j.written {
		if s.name != "" {
			j.named[s.name] = i
		}
	}
}

// dropUnmerged leaves out the LR(1) states that a later, merged state holds: they are working.
func (j *judge) dropUnmerged() {
	all := j.written
	if len(all) <= len(j.States) {
		return
	}
	j.written = nil
	for i, s := range all {
		j.budget.Spend(len(all) * work.Allocation)
		merged := false
		for k := i + 1; k < len(all) && !merged; k++ {
			merged = isVariant(s, all[k]) && isUnion(all[k], all[:k])
		}
		if !merged {
			j.written = append(j.written, s)
			continue
		}
		j.transitions = slices.DeleteFunc(slices.Clone(j.transitions), func(t transition) bool { return t.from == s.name || t.to == s.name })
	}
}

func isVariant(part, whole *state) bool {
	return len(part.items) == len(whole.items) && part.isPartOf(whole)
}

// isUnion reports whether merging several of the states gives whole, or one of them is whole already.
func isUnion(whole *state, states []*state) bool {
	var union itemsets.Set
	for _, part := range states {
		if isVariant(part, whole) {
			for _, e := range part.items {
				union.Add(e)
			}
		}
	}
	return union.Key() == whole.items.Key()
}

// unlike is the cost of taking s for a true state. The kernel tells most.
func (j *judge) unlike(s *state, truth itemsets.Set) int {
	const comparedPerUnit = 4
	j.budget.Spend(work.Allocation*len(truth) + len(s.items)*len(truth)/comparedPerUnit)
	differing, kernelShared, kernelDiffering := len(s.strays), 0, 0
	for _, e := range truth {
		its, ok := s.items.Find(e.Item)
		switch {
		case !ok && e.InKernel():
			kernelDiffering++
		case ok && e.InKernel():
			kernelShared++
		}
		if !ok || (itemsets.Set{its}).Key() != (itemsets.Set{e}).Key() {
			differing++
		}
	}
	for _, e := range s.items {
		if _, ok := truth.Find(e.Item); !ok {
			differing++
		}
	}
	const worst = 2*graph.Absent - 1
	switch {
	case differing == 0:
		return 0
	case kernelShared == 0 && differing >= len(truth)+len(s.items):
		return worst
	case kernelDiffering == 0:
		return graph.Slip + min(differing-1, graph.Slip/2)
	}
	return min(worst-1, 2*graph.Slip+differing-kernelShared)
}

func (j *judge) match() {
	type exit struct{ from, on int }
	targets := map[exit]int{}
	for _, t := range j.transitions {
		from, knownFrom := j.named[t.from]
		if to, ok := j.named[t.to]; ok && knownFrom {
			targets[exit{from, int(t.on)}] = to
		}
	}
	c := graph.Copy{Phantom: make([]bool, len(j.written)), Target: func(from, on int) (int, bool) {
		to, ok := targets[exit{from, on}]
		return to, ok
	}}
	for from, truth := range j.States {
		costs := make([]int, len(j.written))
		for i, s := range j.written {
			costs[i] = j.unlike(s, truth.Items)
		}
		c.Unlike = append(c.Unlike, costs)
		for _, t := range truth.Transitions {
			c.Edges = append(c.Edges, graph.Edge{From: from, Label: int(t.On), To: t.To})
		}
	}
	j.counterpart = c.Match(j.budget)
	j.original = slices.Repeat([]int{graph.None}, len(j.written))
	for truth, i := range j.counterpart {
		if i != graph.None {
			j.original[i] = truth
		}
	}
}

func (j *judge) mark(c *collection) (question.Marking, int) {
	j.prepare(c)
	j.match()
	var faults question.Faults
	table, right, carried := j.asRead(), 0, 0
	// successors are the sets that follow from the student's wrong states, by their keys.
	successors := map[string]bool{}
	visit := func(i int, wrong func() finding.Check) {
		s := j.written[i]
		if wrong != nil && s.strays == nil && successors[s.items.Key()] {
			delete(successors, s.items.Key())
			carried++
		} else if wrong != nil {
			faults.Add(wrong)
			table.Mark(&table.Rows[i].Cells[0])
		} else if badMove := j.checkTransitions(i); badMove != nil {
			faults.Add(badMove)
			table.Mark(&table.Rows[i].Cells[1])
		} else {
			right++
		}
		if wrong != nil {
			for _, x := range j.Next(s.items) {
				successors[j.Closure(j.Goto(s.items, x), j.budget).Key()] = true
			}
		}
	}
	for truth, i := range j.counterpart {
		if i != graph.None {
			visit(i, j.checkItems(j.written[i], truth))
		} else if from, on, ok := j.calledFor(truth); ok {
			faults.Add(func() finding.Check { return j.missing(truth, from, on) })
		}
	}
	extra := 0
	for i, truth := range j.original {
		if truth == graph.None {
			visit(i, func() finding.Check { return j.surplus(i) })
			extra++
		}
	}
	check := faults.Check("Every item set is right.")
	if carried > 0 {
		check.Details = append(check.Details, fmt.Sprintf("%s not right, but %s from a wrong one, and so %s nothing.",
			phrase.Count(carried, "more state")+phrase.Agree(carried, " is", " are"), phrase.Agree(carried, "follows", "follow"), phrase.Agree(carried, "costs", "cost")))
	}
	m := question.Marked(j.readAs(), check, right+carried, len(j.States)+extra, "state").WithTable(table)
	m.IsWhole = len(j.written) >= len(j.States)
	return m, faults.Count
}

// calledFor finds a state of the student's from which the items lead to a true
// state that is missing. Without one, an earlier fault is to blame.
func (j *judge) calledFor(missing int) (from *state, on grammar.Symbol, ok bool) {
	if missing == 0 {
		return nil, 0, true
	}
	want := j.States[missing].Items.Kernel()
	for truth, i := range j.counterpart {
		for _, t := range j.States[truth].Transitions {
			if t.To == missing && i != graph.None && j.Goto(j.written[i].items, t.On).Core() == want.Core() {
				return j.written[i], t.On, true
			}
		}
	}
	return nil, 0, false
}

// checkTransitions finds a transition of a right state that leads elsewhere than it should.
func (j *judge) checkTransitions(i int) func() finding.Check {
	s := j.written[i]
	for _, t := range j.transitions {
		if from, ok := j.named[t.from]; !ok || from != i || t.on == j.End() {
			continue
		}
		truth, exists := j.Target(j.original[i], t.on)
		if !exists {
			return func() finding.Check { return j.noSuchTransition(s, t) }
		}
		if to := j.counterpart[truth]; to != graph.None && j.written[to].name != "" && j.written[to].name != t.to {
			return func() finding.Check { return j.wrongTarget(s, t, j.written[to]) }
		}
	}
	return nil
}

func (j *judge) itemTexts(s *state) []string {
	texts := j.Entries(s.items)
	for _, m := range s.strays {
		texts = append(texts, m.Text)
	}
	return texts
}

func (j *judge) asRead() *tabletext.Table {
	t := &tabletext.Table{Columns: []string{"State", "Items"}}
	if len(j.transitions) > 0 {
		t.Columns = append(t.Columns, "Transitions")
	}
	for i, s := range j.written {
		cells := t.AddRow(s.name, strings.Join(j.itemTexts(s), "\n"))
		for _, move := range j.transitions {
			if from, ok := j.named[move.from]; ok && from == i {
				cells[1].Append(fmt.Sprintf("on %s goto %s", j.Symbol(move.on), move.to), "\n")
			}
		}
	}
	return t
}

func (j *judge) readAs() string {
	lines := make([]string, len(j.written))
	for i, s := range j.written {
		lines[i] = tabletext.Braces(j.itemTexts(s))
		if s.name != "" {
			lines[i] = "I" + s.name + " = " + lines[i]
		}
	}
	return strings.Join(lines, "\n")
}
