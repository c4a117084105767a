package checker

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// A ParserTable is the table of one parser for one grammar, with the way there.
type ParserTable struct {
	Version int    `json:"version"`
	Parser  string `json:"parser"`
	// Rules are indexed by their numbers in an LR table, whose rule 0 is the new
	// start rule. EBNF groups have become nonterminals.
	Rules     []string        `json:"rules"`
	States    []ItemSet       `json:"states"` // none for ll1
	Table     *Table          `json:"table"`
	Conflicts []TableConflict `json:"conflicts"`
}

// An ItemSet is a state of an LR automaton.
type ItemSet struct {
	Items       []string     `json:"items"` // the kernel first
	Transitions []Transition `json:"transitions"`
}

// A Transition leads to the state with the index To.
type Transition struct {
	On string `json:"on"`
	To int    `json:"to"`
}

// A TableConflict is a cell with several entries.
type TableConflict struct {
	Row    string `json:"row"`
	Column string `json:"column"`
	// Kind is shift/reduce or reduce/reduce, and for ll1 it is predict/predict.
	Kind    string   `json:"kind"`
	Between []string `json:"between"` // items, or for ll1 rules
}

const ll1Parser = "ll1"

// Parsers returns the names that [BuildParser] takes.
func Parsers() []string {
	return []string{ll1Parser, string(itemsets.LR0), string(itemsets.SLR1), string(itemsets.LALR1), string(itemsets.LR1)}
}

// ErrTooCostly says that the work allowed ran out. A higher effort allows more.
var ErrTooCostly = errors.New("the work allowed ran out")

// BuildParser builds the table of one of the [Parsers] as a textbook does.
func BuildParser(ctx context.Context, g *grammar.Grammar, parser string, options equivalence.Options) (*ParserTable, error) {
	if !slices.Contains(Parsers(), parser) {
		return nil, fmt.Errorf("%q is none of the parsers %s", parser, strings.Join(Parsers(), ", "))
	}
	t := &ParserTable{Version: Version, Parser: parser, States: []ItemSet{}, Conflicts: []TableConflict{}}
	b := work.New(ctx, work.Percent(100, options.Effort))
	finished := b.Try(b.Left(), func() {
		g = transform.BNF(g, b).Grammar
		if parser == ll1Parser {
			t.fillLL1(g, b)
		} else {
			t.fillLR(itemsets.Build(itemsets.Augment(g)[0], itemsets.Parser(parser), b), b)
		}
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if !finished {
		return nil, ErrTooCostly
	}
	return t, nil
}

// cellCost is the bytes of a cell, as it is built and as it is published.
const cellCost = 2 * 3 * work.WordBytes

func (t *ParserTable) fillLL1(g *grammar.Grammar, b *work.Budget) {
	b.Spend(cellCost * (len(g.Terminals()) + 1) * (len(g.Nonterminals()) + len(g.Rules())))
	for _, r := range g.Rules() {
		t.Rules = append(t.Rules, g.FormatRule(r))
	}
	table := ll.NewTable(g, b)
	t.Table = publishTable(tabletext.FilledLL1(g, table))
	for a, row := range t.Table.Rows {
		for i, column := range t.Table.Columns[1:] {
			c := TableConflict{Row: row.Heading, Column: column, Kind: "predict/predict"}
			for _, r := range table.Cell(grammar.Symbol(a), grammar.Terminal(i)) {
				c.Between = append(c.Between, g.FormatRule(r))
			}
			if len(c.Between) > 1 {
				t.Conflicts = append(t.Conflicts, c)
			}
		}
	}
}

func (t *ParserTable) fillLR(a *itemsets.Automaton, b *work.Budget) {
	for n := range a.Numbered {
		t.Rules = append(t.Rules, a.Rule(n))
	}
	for _, s := range a.States {
		b.Spend(len(a.Columns) * (cellCost + len(s.Items)))
		set := ItemSet{Items: a.Entries(s.Items), Transitions: []Transition{}}
		for _, move := range s.Transitions {
			set.Transitions = append(set.Transitions, Transition{a.Symbol(move.On), move.To})
		}
		t.States = append(t.States, set)
	}
	t.Table = publishTable(a.Table())
	for _, c := range a.Conflicts() {
		between := a.Entries(slices.Concat(c.Reduce, c.Shifts))
		b.Spend(len(between) * cellCost)
		t.Conflicts = append(t.Conflicts, TableConflict{t.Table.Rows[c.State].Heading, a.Symbol(c.Terminal), c.Kind(), between})
	}
}
