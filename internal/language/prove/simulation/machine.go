package simulation

// A grammar reads as a pushdown machine once each symbol X knows its
// derivatives: the forms f with a·f ⊆ X that cover the words of X that begin
// with a. Left recursion is taken out by the left-corner method: inside a set
// of mutually left-recursive nonterminals, the new symbol A/B stands for what
// completes an A that began with a B. There are at most n² new symbols.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

const moveBytes = work.WordBytes + work.SliceBytes

// A symbol of a Machine is a letter, a nonterminal or some A/B, in that order.
type symbol = grammar.Symbol

// A move reads one letter and replaces the top symbol by a form. The letter
// may also be a nonterminal, and then stands for any word of it.
type move struct {
	letter int
	push   bare.Form
}

// A Machine recognises the words of a grammar. It never changes.
type Machine struct {
	start    symbol
	nullable []bool
	whole    []bool   // the nonterminals that are read as letters too
	moves    [][]move // by symbol, sorted by letter
	within   [][]bool // within[x][y] implies that y has every word of x
	longest  int      // the most symbols that are not nullable in one move
}

// A corner says that head derives first·rest.
type corner struct {
	head, first symbol
	rest        bare.Form
}

// NewMachine returns the machine for g. It reads the nonterminals of g that are
// listed as if they were letters, wherever they can stand.
func NewMachine(g *bare.Grammar, whole []grammar.Symbol, budget *work.Budget) *Machine {
	m := &Machine{start: symbol(g.Letters), nullable: append(make([]bool, g.Letters), g.Nullable(budget)...)}
	m.moves = make([][]move, len(m.nullable))
	for letter := range g.Letters {
		m.moves[letter] = []move{{letter: letter}}
	}
	corners := m.corners(g, budget)
	m.whole = make([]bool, len(corners))
	for _, a := range whole {
		m.whole[m.start+a] = true
	}
	edges := make([][]symbol, len(corners))
	for a := range corners {
		for _, c := range corners[a] {
			edges[a] = append(edges[a], c.first)
		}
	}
	components, of := graph.Components(edges)
	var completions []completion
	for _, members := range components {
		var inner, outer []corner
		for _, a := range members {
			for _, c := range corners[a] {
				if of[c.first] == of[a] {
					inner = append(inner, c)
				} else {
					outer = append(outer, c)
				}
			}
		}
		for _, a := range members {
			if len(inner) > 0 {
				completions = append(completions, m.addRecursive(a, members, inner, outer, budget))
				continue
			}
			for _, c := range outer {
				m.extend(a, c.first, c.rest, budget)
			}
			if m.whole[a] {
				m.moves[a] = append(m.moves[a], move{letter: int(a)})
			}
		}
	}
	for _, c := range completions {
		m.complete(c, budget)
	}
	m.tidy(budget)
	m.order(budget)
	return m
}

// corners lists, by head, each way a rule can begin after nullable symbols.
func (m *Machine) corners(g *bare.Grammar, budget *work.Budget) [][]corner {
	budget.Spend(2*work.NewMap + (bare.SymbolBytes+work.Allocation+work.Call)*g.Size())
	corners := make([][]corner, len(m.nullable))
	for a, forms := range g.Rules {
		head := m.start + symbol(a)
		for _, f := range forms {
			body := make(bare.Form, len(f))
			for i, x := range f {
				body[i] = m.start + x
				if x.IsTerminal() {
					body[i] = symbol(x.Index())
				}
			}
			for i, x := range body {
				corners[head] = append(corners[head], corner{head, x, body[i+1:]})
				if !m.nullable[x] {
					break
				}
			}
		}
	}
	return corners
}

// extend gives x the moves of first, each followed by rest.
func (m *Machine) extend(x, first symbol, rest bare.Form, budget *work.Budget) {
	for _, mv := range m.moves[first] {
		budget.Spend(moveBytes + 2*work.Allocation + bare.SymbolBytes*(len(mv.push)+len(rest)))
		m.moves[x] = append(m.moves[x], move{mv.letter, slices.Concat(mv.push, rest)})
	}
}

// A completion holds the symbols A/B for one A, which get their moves last.
// Each corner C -> B rest gives the rule A/B -> rest A/C, and A/A -> ε.
type completion struct {
	goal, base symbol
	members    []symbol
	inner      []corner
}

func (c completion) after(b symbol) symbol { return c.base + symbol(slices.Index(c.members, b)) }

func (m *Machine) addRecursive(a symbol, members []symbol, inner, outer []corner, budget *work.Budget) completion {
	budget.Spend(moveBytes * len(members))
	c := completion{a, symbol(len(m.moves)), members, inner}
	for _, b := range members {
		m.moves = append(m.moves, nil)
		m.nullable = append(m.nullable, slices.Contains(m.silent(b, inner, budget), a))
		if m.whole[b] {
			m.moves[a] = append(m.moves[a], move{int(b), bare.Form{c.after(b)}})
		}
	}
	for _, o := range outer {
		m.extend(a, o.first, slices.Concat(o.rest, bare.Form{c.after(o.head)}), budget)
	}
	return c
}

// silent returns the nonterminals that b completes with no further letter.
func (m *Machine) silent(b symbol, inner []corner, budget *work.Budget) []symbol {
	reached := []symbol{b}
	for i := 0; i < len(reached); i++ {
		budget.Spend(len(inner))
		for _, c := range inner {
			if c.first != reached[i] {
				continue
			}
			budget.Spend(len(c.rest) + len(reached))
			if m.solid(c.rest) == 0 && !slices.Contains(reached, c.head) {
				reached = append(reached, c.head)
			}
		}
	}
	return reached
}

func (m *Machine) complete(c completion, budget *work.Budget) {
	for _, b := range c.members {
		reached := m.silent(b, c.inner, budget)
		budget.Spend(work.Skim(len(c.inner) * len(reached)))
		for _, in := range c.inner {
			if !slices.Contains(reached, in.first) {
				continue
			}
			for i, x := range in.rest {
				m.extend(c.after(b), x, slices.Concat(in.rest[i+1:], bare.Form{c.after(in.head)}), budget)
				if !m.nullable[x] {
					break
				}
			}
		}
	}
}

// solid counts the symbols of f that are not nullable.
func (m *Machine) solid(f bare.Form) int {
	n := 0
	for _, x := range f {
		if !m.nullable[x] {
			n++
		}
	}
	return n
}

// tidy sorts the moves and drops repeats.
func (m *Machine) tidy(budget *work.Budget) {
	compare := func(x, y move) int {
		if x.letter != y.letter {
			return x.letter - y.letter
		}
		return slices.Compare(x.push, y.push)
	}
	for x, moves := range m.moves {
		budget.Spend((2*work.Sorting + work.Call) * len(moves))
		slices.SortFunc(moves, compare)
		m.moves[x] = slices.CompactFunc(moves, func(x, y move) bool { return compare(x, y) == 0 })
		for _, mv := range moves {
			m.longest = max(m.longest, m.solid(mv.push))
		}
	}
}

// reading returns the moves of x on one letter.
func (m *Machine) reading(x symbol, letter int) []move {
	moves := m.moves[x]
	from, _ := slices.BinarySearchFunc(moves, letter, func(mv move, letter int) int { return mv.letter - letter })
	to := from
	for to < len(moves) && moves[to].letter == letter {
		to++
	}
	return moves[from:to]
}
