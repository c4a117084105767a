package lritems

// Feedback speaks of states by the student's own names.

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

func (s *state) String() string {
	if s.name == "" {
		return fmt.Sprintf("the state on line %d", s.line)
	}
	return "state " + s.name
}

func wrong(line int, fault, because string, details ...string) finding.Check {
	message := phrase.Statement(fault + ", because " + because)
	if strings.HasSuffix(because, " .") { // an item's dot ends the sentence
		message = strings.TrimSuffix(message, ".")
	}
	return finding.Wrong(line, fault, message, details...)
}

// checkItems returns what explains the first difference of s from a true state, or nil.
func (j *judge) checkItems(s *state, truth int) func() finding.Check {
	want := j.States[truth].Items
	if s.strays == nil && s.items.Key() == want.Key() {
		return nil
	}
	return func() finding.Check {
		if s.strays != nil {
			stray := s.strays[0]
			return wrong(stray.From, fmt.Sprintf("%v should not have %s", s, stray.Text), "the grammar has no such rule")
		}
		for _, e := range want {
			if _, ok := s.items.Find(e.Item); !ok {
				return wrong(s.line, fmt.Sprintf("%v lacks %s", s, j.Item(e.Item)), j.whyItem(truth, e.Item))
			}
		}
		for _, e := range s.items {
			if _, ok := want.Find(e.Item); !ok {
				return wrong(s.lines[e.Item], fmt.Sprintf("%v should not have %s", s, j.Item(e.Item)), j.whyNotItem(truth, e.Item))
			}
		}
		return j.wrongLookahead(s, truth)
	}
}

// source names the way into a true state, from a state that the student has.
func (j *judge) source(truth int) (from string, on grammar.Symbol) {
	path := j.Path(truth)
	from = "the state before it"
	if i := j.counterpart[j.States[truth].Parent]; i != graph.None {
		from = j.written[i].String()
	}
	return from, path[len(path)-1]
}

// openers returns the items of a true state that call for those of a nonterminal.
func (j *judge) openers(truth int, head grammar.Symbol) itemsets.Set {
	var found itemsets.Set
	for _, e := range j.States[truth].Items {
		if rest := j.Rest(e.Item); len(rest) > 0 && rest[0] == head {
			found = append(found, e)
		}
	}
	return found
}

func (j *judge) whyItem(truth int, it itemsets.Item) string {
	switch {
	case it == itemsets.Item{}:
		return "the start state is the closure of that item"
	case it.InKernel():
		from, on := j.source(truth)
		return fmt.Sprintf("it is reached from %s by moving the dot over %s, also in %s", from, j.Symbol(on), j.Item(itemsets.Item{Rule: it.Rule, Dot: it.Dot - 1}))
	}
	head := j.Numbered[it.Rule].Head
	return fmt.Sprintf("the dot in %s stands before %s", j.Item(j.openers(truth, head)[0].Item), j.Format(head))
}

func (j *judge) whyNotItem(truth int, it itemsets.Item) string {
	switch {
	case it == itemsets.Item{}:
		return "only the start state has that item"
	case !it.InKernel():
		return fmt.Sprintf("no dot in that state should stand before %s", j.Format(j.Numbered[it.Rule].Head))
	case truth == 0:
		return "nothing has been read in the start state"
	}
	from, on := j.source(truth)
	if moved := j.Numbered[it.Rule].Body[it.Dot-1]; moved != on {
		return fmt.Sprintf("it is reached on %s, and that item has its dot after %s", j.Symbol(on), j.Symbol(moved))
	}
	return fmt.Sprintf("it is reached from %s, which should not have %s", from, j.Item(itemsets.Item{Rule: it.Rule, Dot: it.Dot - 1}))
}

func (j *judge) wrongLookahead(s *state, truth int) finding.Check {
	for _, e := range j.States[truth].Items {
		its, _ := s.items.Find(e.Item)
		for _, t := range j.ActionColumns() {
			belongs := e.Lookaheads.Has(t.Index())
			if belongs == its.Lookaheads.Has(t.Index()) {
				continue
			}
			verb := "should not have"
			if belongs {
				verb = "lacks"
			}
			fault := fmt.Sprintf("in %v, %s %s the lookahead %s", s, j.Item(e.Item), verb, j.Symbol(t))
			return wrong(s.lines[e.Item], fault, j.whyLookahead(truth, e, t), "The item should be "+j.Entry(e)+".")
		}
	}
	panic("sets that differ have an item or a lookahead that does")
}

// whyLookahead says where the lookaheads of e come from, and t if it is among them.
func (j *judge) whyLookahead(truth int, e itemsets.Entry, t grammar.Symbol) string {
	belongs := e.Lookaheads.Has(t.Index())
	switch {
	case e.Rule == itemsets.StartRule:
		return "only the end marker follows the start symbol"
	case e.InKernel() && j.Parser == itemsets.LALR1:
		return "it takes its lookaheads from the states that lead here, all together"
	case e.InKernel():
		from, _ := j.source(truth)
		return "moving the dot keeps the lookaheads that it should have in " + from
	}
	head := j.Numbered[e.Rule].Head
	openers := j.openers(truth, head)
	for _, opener := range openers {
		after := j.Rest(opener.Item)[1:]
		if belongs && j.First.Has(t, after...) {
			return fmt.Sprintf("%s can come right after %s in %s", j.Symbol(t), j.Format(head), j.Item(opener.Item))
		} else if belongs && j.Passed(opener).Has(t.Index()) {
			return fmt.Sprintf("%s can end %s, which hands on its lookaheads", j.Format(head), j.Entry(opener))
		}
	}
	return fmt.Sprintf("%s cannot come right after %s in %s", j.Symbol(t), j.Format(head), phrase.Choice(j.Entries(openers)))
}

func (j *judge) missing(truth int, from *state, on grammar.Symbol) finding.Check {
	kernel := tabletext.Braces(j.Entries(j.States[truth].Items.Kernel()))
	if from == nil {
		return finding.Wrong(0, "the start state is missing", "The start state is missing. It is the closure of "+kernel+".")
	}
	c := finding.Wrong(from.line, "a state is missing", fmt.Sprintf("A state is missing: the one that %s leads to from %v.", j.Symbol(on), from), "Its kernel is "+kernel+".")
	if j.Parser == itemsets.LR1 {
		c.Details = append(c.Details, "In LR(1), states that differ only in their lookaheads stay apart.")
	}
	return c
}

func (j *judge) surplus(i int) finding.Check {
	s := j.written[i]
	fault := fmt.Sprintf("%v is one too many", s)
	for k, other := range j.written {
		switch {
		case j.original[k] == graph.None:
		case other.items.Key() == s.items.Key():
			return wrong(s.line, fault, fmt.Sprintf("it has the same items as %v", other))
		case other.items.Core() == s.items.Core() && j.Parser == itemsets.LALR1:
			return wrong(s.line, fault, fmt.Sprintf("LALR(1) merges it with %v, from which it differs only in lookaheads", other))
		}
	}
	return wrong(s.line, fault, "no input leads to a state with exactly those items")
}

func (j *judge) noSuchTransition(s *state, t transition) finding.Check {
	return wrong(t.line, fmt.Sprintf("%v has no transition on %s", s, j.Symbol(t.on)), "no dot in it stands before "+j.Symbol(t.on))
}

func (j *judge) wrongTarget(s *state, t transition, right *state) finding.Check {
	kernel := tabletext.Braces(j.Entries(j.Goto(s.items, t.on)))
	return wrong(t.line, fmt.Sprintf("%v goes to %v on %s, not to state %s", s, right, j.Symbol(t.on), t.to), "moving the dot gives "+kernel)
}
