package firstfollow

import (
	"math"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// EmptyWord is the number of ε among the members of a set. It is no symbol.
const EmptyWord grammar.Symbol = math.MinInt32

// A Subject is what has a set: a nonterminal, a rule or a string of symbols.
type Subject struct {
	Name string // of the set, as FIRST(A)
	// Signs are what the set can hold beside terminals: the end marker, EmptyWord or both.
	Signs []grammar.Symbol
	Has   func(member grammar.Symbol) bool
	Why   func(member grammar.Symbol) string
	// WhyNoOther is the reason against any other member, but for ε where courses differ on that.
	WhyNoOther      string
	EmptyWordIsOpen bool
}

func (x Subject) candidates(g *grammar.Grammar) (all []grammar.Symbol) {
	for i := range g.Terminals() {
		all = append(all, grammar.Terminal(i))
	}
	return append(all, x.Signs...)
}

func (x Subject) members(g *grammar.Grammar) []grammar.Symbol {
	return slices.DeleteFunc(x.candidates(g), func(t grammar.Symbol) bool { return !x.Has(t) })
}

// Solved returns the line that gives the right set.
func (x Subject) Solved(g *grammar.Grammar) string {
	var texts []string
	for _, t := range x.members(g) {
		texts = append(texts, member(g, t))
	}
	if x.EmptyWordIsOpen && x.Has(EmptyWord) {
		texts = append(texts, "ε")
	}
	return x.Name + " = " + tabletext.Braces(texts)
}

func member(g *grammar.Grammar, t grammar.Symbol) string {
	if t == EmptyWord {
		return "ε"
	}
	return explain.Member(g, t)
}

// A Given is what an answer has for a Subject.
type Given struct {
	Set    *scan.Set      // nil if it is missing
	Unsure *grammar.Error // if it may have been misread, or overlooked
}

// Compare marks the sets, and fills in a row of shown for each.
func Compare(g *grammar.Grammar, subjects []Subject, given []Given, shown *tabletext.Table) (question.Marking, question.Tally) {
	var t question.Tally
	var readAs []string
	for row, x := range subjects {
		set, cell, faultsBefore := given[row].Set, &shown.Rows[row].Cells[0], t.Faults()
		t.Unsure = given[row].Unsure
		if set == nil {
			if len(x.members(g)) == 0 { // saying so is a part of the answer too
				t.Wanted++
			}
			set = &scan.Set{}
			t.Blame(func() finding.Check {
				return finding.Wrong(0, x.Name+" is missing", "The answer does not give "+x.Name+".")
			})
		} else {
			cell.Text = tabletext.Braces(set.Members(g))
			readAs = append(readAs, x.Name+" = "+cell.Text)
		}
		x.tally(&t, g, set)
		if t.Faults() > faultsBefore {
			shown.Mark(cell)
		}
	}
	return t.Marking(readAs, "member", phrase.Agree(len(subjects), "The set is right.", "Every set is right.")).WithTable(shown), t
}

func (x Subject) tally(t *question.Tally, g *grammar.Grammar, set *scan.Set) {
	candidates := x.candidates(g)
	for _, c := range candidates {
		listed := slices.Contains(set.Symbols, c) || c == EmptyWord && set.Empty
		t.Add(x.Has(c), listed, func() finding.Check { return question.WrongMember(set.Line, x.Name, member(g, c), listed, x.Why(c)) })
	}
	isCandidate := func(c grammar.Symbol) bool { return slices.Contains(candidates, c) }
	for _, stray := range set.Others(g, isCandidate, x.EmptyWordIsOpen || isCandidate(EmptyWord)) {
		t.Stray(func() finding.Check { return question.WrongMember(set.Line, x.Name, stray, true, x.WhyNoOther) })
	}
}
