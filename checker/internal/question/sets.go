package question

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// A Subject is what has a set: a nonterminal, a rule, a string of symbols or a cell.
type Subject struct {
	Label, Name string           // as A and FIRST(A)
	Candidates  []grammar.Symbol // what a set of its kind can hold, perhaps scan.EmptyWord too
	Has         func(grammar.Symbol) bool
	Why         func(grammar.Symbol) string
	WhyNoOther  string
	// EmptyWordIsOpen says that courses differ on ε, which is then not judged.
	EmptyWordIsOpen bool
}

// Terminals returns those of g, and then the others.
func Terminals(g *grammar.Grammar, others ...grammar.Symbol) (all []grammar.Symbol) {
	for i := range g.Terminals() {
		all = append(all, grammar.Terminal(i))
	}
	return append(all, others...)
}

// Members returns the right ones.
func (x Subject) Members() []grammar.Symbol {
	return slices.DeleteFunc(slices.Clone(x.Candidates), func(c grammar.Symbol) bool { return !x.Has(c) })
}

// Solved returns the line that gives them.
func (x Subject) Solved(g *grammar.Grammar) string {
	return x.Name + " = " + (&scan.Set{Symbols: x.Members()}).Format(g)
}

// AddSet counts the members of a set, and shows it in a cell of a table.
func (t *Tally) AddSet(g *grammar.Grammar, x Subject, set *scan.Set, shown *tabletext.Table, cell *tabletext.Cell) {
	faultsBefore := t.Faults()
	for _, c := range x.Candidates {
		if listed := set.Has(c); c != scan.EmptyWord || !x.EmptyWordIsOpen {
			t.Add(x.Has(c), listed, func() finding.Check { return WrongMember(set.Line, x.Name, scan.Member(g, c), listed, x.Why(c)) })
		}
	}
	for _, stray := range set.Others(g, x.Candidates) {
		t.Stray(func() finding.Check { return WrongMember(set.Line, x.Name, stray, true, x.WhyNoOther) })
	}
	if t.Faults() > faultsBefore {
		shown.Mark(cell)
	}
}

// A Given is what an answer has for a Subject.
type Given struct {
	Set    *scan.Set      // nil if it is missing
	Unsure *grammar.Error // if it may have been misread, or overlooked
}

// Sets is a question for one set of each Subject.
type Sets struct {
	Grammar  *grammar.Grammar
	Columns  []string // the headings of the labels and of the sets
	Subjects []Subject
}

// Blank returns the table that the sets go into.
func (s Sets) Blank() *tabletext.Table {
	t := &tabletext.Table{Columns: slices.Clone(s.Columns)}
	for _, x := range s.Subjects {
		t.AddRow(x.Label)
	}
	return t
}

// Solved returns the right sets, one a line.
func (s Sets) Solved() string {
	var lines []string
	for _, x := range s.Subjects {
		lines = append(lines, x.Solved(s.Grammar))
	}
	return strings.Join(lines, "\n")
}

// Compare marks what is given for each Subject.
func (s Sets) Compare(given []Given) (Marking, Tally) {
	var t Tally
	var readAs []string
	shown := s.Blank()
	for row, x := range s.Subjects {
		set, cell := given[row].Set, &shown.Rows[row].Cells[0]
		t.Unsure = given[row].Unsure
		if set == nil {
			if len(x.Members()) == 0 { // saying so is a part of the answer too
				t.Wanted++
				shown.Mark(cell)
			}
			set = &scan.Set{}
			t.Blame(func() finding.Check {
				return finding.Wrong(0, x.Name+" is missing", "The answer does not give "+x.Name+".")
			})
		} else {
			cell.Text = set.Format(s.Grammar)
			readAs = append(readAs, x.Name+" = "+cell.Text)
		}
		t.AddSet(s.Grammar, x, set, shown, cell)
	}
	return t.Marking(readAs, "member", phrase.Agree(len(given), "The set is right.", "Every set is right.")).WithTable(shown), t
}

// Of returns the nonterminals under the key of and their names, or all and nil if it is not set.
func (q *Quiz) Of() (asked []grammar.Symbol, names []string, err error) {
	if len(q.Exercise.Question.Of) == 0 {
		return q.Nonterminals(), nil, nil
	}
	for _, name := range q.Exercise.Question.Of {
		a, ok := scan.NewReader(q.Grammar).Nonterminal(name)
		if !ok {
			return nil, nil, q.Exercise.Errorf("of", "%s is not a nonterminal of the grammar", name)
		}
		if !slices.Contains(asked, a) {
			asked, names = append(asked, a), append(names, q.Grammar.Format(a))
		}
	}
	return asked, names, nil
}
