package lrconflict

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
)

type judge struct {
	*itemsets.Automaton
	conflicts []itemsets.Conflict
}

// isOfKind reports whether k, which may be unstated, fits c. Where the end
// marker is shifted, accepting counts as a shift.
func isOfKind(c itemsets.Conflict, k kind) bool {
	accepts := slices.ContainsFunc(c.Reduce, func(e itemsets.Entry) bool { return e.Rule == itemsets.StartRule })
	switch k {
	case shiftReduce:
		return len(c.Shifts) > 0 || accepts
	case reduceReduce:
		return len(c.Reduce) > 1
	}
	return true
}

// shows reports whether the items are of c's state, and two of them disagree as the kind says.
func (j judge) shows(c itemsets.Conflict, k kind, items []lrscan.Mention) bool {
	among := func(set itemsets.Set) (n int) {
		for _, e := range set {
			if slices.ContainsFunc(items, func(m lrscan.Mention) bool { return m.Item == e.Item }) {
				n++
			}
		}
		return n
	}
	inState := hasAll(j.States[c.State].Items, items)
	shifts, reduces := among(c.Shifts), among(c.Reduce)
	// An item stands for those that its closure adds.
	if inState && len(c.Shifts) > 0 && slices.ContainsFunc(items, func(m lrscan.Mention) bool { return j.First.Has(c.Terminal, j.Rest(m.Item)...) }) {
		shifts++
	}
	return inState && isOfKind(c, k) && (reduces > 1 && (k != shiftReduce || len(c.Shifts) == 0) || reduces > 0 && shifts > 0 && k != reduceReduce)
}

func hasAll(set itemsets.Set, items []lrscan.Mention) bool {
	return !slices.ContainsFunc(items, func(m lrscan.Mention) bool {
		_, ok := set.Find(m.Item)
		return !ok
	})
}

func (j judge) has(fits func(itemsets.Conflict) bool) bool {
	return slices.ContainsFunc(j.conflicts, fits)
}

func (j judge) mark(a *answer, b *work.Budget) (question.Marking, int) {
	if a.none > 0 {
		return j.markNone(a.none)
	}
	var faults question.Faults
	var readAs []string
	right := 0
	count := func(holds bool, fault func() finding.Check) {
		b.Spend(len(j.conflicts) * len(j.Numbered))
		if holds {
			right++
		} else {
			faults.Add(fault)
		}
	}
	for _, c := range a.claims {
		readAs = append(readAs, j.format(c))
		for _, t := range c.terminals {
			holds := j.has(func(x itemsets.Conflict) bool { return x.Terminal == t && isOfKind(x, c.kind) })
			count(holds, func() finding.Check { return j.noSuchConflict(c, " on "+j.Symbol(t), j.whyNotOn(t)) })
		}
		if c.items != nil {
			holds := j.has(func(x itemsets.Conflict) bool { return j.shows(x, c.kind, c.items) })
			count(holds, func() finding.Check { return j.noSuchConflict(c, " between those items", j.whyNotBetween(c)) })
		}
		if !c.isPlaced() {
			holds := j.has(func(x itemsets.Conflict) bool { return isOfKind(x, c.kind) })
			count(holds, func() finding.Check { return j.noSuchConflict(c, "", j.summary()) })
		}
	}
	if faults.Count == 0 && !slices.ContainsFunc(a.claims, (*claim).isPlaced) {
		faults.Add(func() finding.Check {
			c := a.claims[0]
			return finding.Wrong(c.line, "no terminal or items", fmt.Sprintf("There is a %s conflict, but the answer gives neither its terminal nor its items.", c.kind), j.summary())
		})
	}
	check := faults.Check(fmt.Sprintf("The %v table has that conflict.", j.Parser))
	m := question.Marked(strings.Join(readAs, "\n"), check, right, right+faults.Count, "claim")
	if faults.Count > right { // naming every kind and terminal must earn nothing
		m.Credit, m.Working = 0, "most of the claims are wrong"
	}
	return m, faults.Count
}

func (j judge) markNone(line int) (question.Marking, int) {
	if j.conflicts == nil {
		return question.Marked("none", finding.Holds(fmt.Sprintf("The %v table has no conflict.", j.Parser)), 1, 1, "claim"), 0
	}
	c := j.conflicts[0]
	check := finding.Wrong(line, "there is a conflict", fmt.Sprintf("The %v table has a conflict: %s on %s.", j.Parser, c.Kind(), j.Symbol(c.Terminal)), j.describe(c))
	return question.Marked("none", check, 0, 1, "claim"), 1
}

func (j judge) format(c *claim) string {
	text := string(c.kind)
	if c.terminals != nil {
		var names []string
		for _, t := range c.terminals {
			names = append(names, j.Symbol(t))
		}
		text += " on " + phrase.List(names)
	}
	for _, m := range c.items {
		text += "\n  " + m.Text
	}
	return strings.TrimPrefix(text, "\n")
}

func (j judge) noSuchConflict(c *claim, where, why string) finding.Check {
	fault := "no " + strings.TrimSpace(string(c.kind)+" conflict") + where
	return finding.Wrong(c.line, fault, fmt.Sprintf("The %v table has %s.", j.Parser, fault), why)
}

func (j judge) describe(c itemsets.Conflict) string {
	where := "At the start"
	if c.State > 0 {
		where = "After " + j.Format(j.Path(c.State)...)
	}
	text := fmt.Sprintf("%s, with %s next, %s %s to reduce", where, j.Symbol(c.Terminal), phrase.List(j.Entries(c.Reduce)), phrase.Agree(len(c.Reduce), "says", "all say"))
	if len(c.Shifts) > 0 {
		text += fmt.Sprintf(", and %s to shift", phrase.List(j.Entries(c.Shifts)))
	}
	return text + "."
}

func (j judge) summary() string {
	if j.conflicts == nil {
		return "It has no conflict at all."
	}
	return fmt.Sprintf("It has a %s conflict. %s", j.conflicts[0].Kind(), j.describe(j.conflicts[0]))
}

func (j judge) whyNotOn(t grammar.Symbol) string {
	for _, c := range j.conflicts {
		if c.Terminal == t {
			return fmt.Sprintf("The conflict on %s is %s. %s", j.Symbol(t), c.Kind(), j.describe(c))
		}
	}
	return j.summary()
}

func (j judge) whyNotBetween(c *claim) string {
	if i := slices.IndexFunc(c.items, func(m lrscan.Mention) bool { return m.Rule == lrscan.NoRule }); i >= 0 {
		return fmt.Sprintf("The grammar has no rule for %s.", c.items[i].Text)
	}
	if slices.ContainsFunc(j.States, func(s itemsets.State) bool { return hasAll(s.Items, c.items) }) {
		return "They share a state, but do not call for such actions on one terminal. " + j.summary()
	}
	return "No state has all of them. " + j.summary()
}
