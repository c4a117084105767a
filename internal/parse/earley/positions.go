package earley

// What the parser knows of a grammar before it reads a word. It takes O(|G| log |G|).

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A position is a rule with a dot in it. All the complete rules of a
// nonterminal share one, which has the number of that nonterminal.
type position struct {
	rest  []grammar.Symbol // what follows the dot
	head  grammar.Symbol
	next  int32 // the column of rest[0], or none
	moved int32 // the position after rest[0]
	// skips is the number of trees that rest[0] has for ε, where 2 stands for more too.
	skips uint8
}

const none = -1

// An opening is a position with only nullable symbols before its dot.
type opening struct {
	position int32
	head     grammar.Symbol
	twice    bool // those symbols derive ε in two ways
}

type tables struct {
	g         *grammar.Grammar
	shortest  *analysis.Shortest
	positions []position
	// initial and final are the positions of S' -> S.
	initial, final int32
	// Columns number the nonterminals, and then the terminals.
	openings [][]opening  // by the column after the dot
	leading  [][]int32    // by nonterminal: the columns after its openings
	corners  []bitset.Set // by nonterminal: the columns that can begin it; nil until needed
	width    int          // uint64s in a set of columns
	budget   *work.Budget
}

// symbolCost covers the bytes of a position, its opening and its scratch space.
const symbolCost = (work.SliceBytes + 2*work.WordBytes) + 3*analysis.SymbolBytes + work.WordBytes

func newTables(g *grammar.Grammar, budget *work.Budget) tables {
	nonterminals, columns := len(g.Nonterminals()), len(g.Nonterminals())+len(g.Terminals())
	size := analysis.Size(g)
	budget.Spend(symbolCost * (size + columns))
	t := tables{
		g: g, shortest: analysis.NewShortest(g), width: bitset.Words(columns), budget: budget,
		positions: make([]position, nonterminals, nonterminals+size+2),
		openings:  make([][]opening, columns), leading: make([][]int32, nonterminals), corners: make([]bitset.Set, nonterminals),
	}
	for a := range t.positions {
		t.positions[a] = position{head: grammar.Symbol(a), next: none}
	}
	emptyTrees := t.countEmptyTrees()
	for _, r := range g.Rules() {
		if t.shortest.Length(r.Body...) != analysis.NoWord {
			t.addRule(r, emptyTrees)
		}
	}
	t.initial, t.final = int32(len(t.positions)), int32(len(t.positions)+1)
	t.positions = append(t.positions,
		position{rest: []grammar.Symbol{grammar.Start}, head: none, next: t.column(grammar.Start), moved: t.final, skips: emptyTrees[grammar.Start]},
		position{head: none, next: none})
	return t
}

func (t *tables) column(x grammar.Symbol) int32 {
	if x.IsTerminal() {
		return int32(len(t.leading) + x.Index())
	}
	return int32(x)
}

func (t *tables) addRule(r grammar.Rule, emptyTrees []uint8) {
	waysHere := uint8(1) // to derive ε from the symbols before the dot
	for dot, x := range r.Body {
		at := int32(len(t.positions))
		p := position{rest: r.Body[dot:], head: r.Head, next: t.column(x), moved: at + 1}
		if dot == len(r.Body)-1 {
			p.moved = int32(r.Head)
		}
		if !x.IsTerminal() {
			p.skips = emptyTrees[x]
		}
		t.positions = append(t.positions, p)
		if waysHere > 0 {
			t.openings[p.next] = append(t.openings[p.next], opening{at, r.Head, waysHere > 1})
			t.leading[r.Head] = append(t.leading[r.Head], p.next)
		}
		waysHere = min(waysHere*p.skips, 2)
	}
}

// countEmptyTrees returns how many trees each nonterminal has for ε, up to 2.
func (t *tables) countEmptyTrees() []uint8 {
	var rules []grammar.Rule
	for _, r := range t.g.Rules() {
		if t.shortest.Length(r.Body...) == 0 {
			rules = append(rules, r)
		}
	}
	trees := make([]uint8, len(t.leading))
	for _, r := range rules {
		trees[r.Head] = min(trees[r.Head]+1, 2)
	}
	for changed := true; changed; {
		changed = false
		for _, r := range rules {
			t.budget.Spend(work.Step + len(r.Body))
			for _, x := range r.Body {
				if trees[x] > trees[r.Head] {
					trees[r.Head], changed = trees[x], true
				}
			}
		}
	}
	return trees
}

// cornersOf returns the columns of a and of every symbol that can begin it.
func (t *tables) cornersOf(a int32) bitset.Set {
	if t.corners[a] != nil {
		return t.corners[a]
	}
	t.budget.Spend(work.WordBytes * t.width)
	set := make(bitset.Set, t.width)
	set.Add(int(a))
	for todo := []int32{a}; len(todo) > 0; todo = todo[1:] {
		t.budget.Spend(work.Step + len(t.leading[todo[0]]))
		for _, column := range t.leading[todo[0]] {
			if int(column) < len(t.leading) && !set.Has(int(column)) {
				todo = append(todo, column)
			}
			set.Add(int(column))
		}
	}
	t.corners[a] = set
	return set
}
