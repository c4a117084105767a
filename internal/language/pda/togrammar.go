package pda

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// Grammar returns a small grammar for the words that a accepts.
func (a *Automaton) Grammar(budget *work.Budget) *grammar.Grammar {
	terminals := a.Terminals()
	g := construct(a, budget).bare(terminals).Reduced(budget)
	// A grammar that is too large to tidy serves as it is.
	budget.Try(budget.Left()/2, func() { g = g.Tidied(budget) })
	return g.Spelled(terminals, budget)
}

// RawGrammar is like Grammar, but quicker and with a larger result.
func (a *Automaton) RawGrammar(budget *work.Budget) *grammar.Grammar {
	terminals := a.Terminals()
	return construct(a, budget).bare(terminals).Reduced(budget).Spelled(terminals, budget)
}

func (c *construction) bare(terminals []string) *bare.Grammar {
	g := &bare.Grammar{Letters: len(terminals)}
	for _, productions := range c.productions {
		forms := make([]bare.Form, len(productions))
		for i, p := range productions {
			for _, name := range p.read {
				index, _ := slices.BinarySearch(terminals, name)
				forms[i] = append(forms[i], grammar.Terminal(index))
			}
			forms[i] = append(forms[i], p.parts...)
		}
		g.Add(forms...)
	}
	return g
}

// Explained returns the grammar of the textbook construction, without useless
// symbols, and for each nonterminal a sentence that says what it stands for.
func (a *Automaton) Explained(budget *work.Budget) (g *grammar.Grammar, meanings []string) {
	c, terminals := construct(a, budget), a.Terminals()
	all := c.bare(terminals)
	order, number := []grammar.Symbol{grammar.Start}, map[grammar.Symbol]grammar.Symbol{grammar.Start: grammar.Start}
	shown := &bare.Grammar{Letters: len(terminals)}
	for i := 0; i < len(order); i++ {
		var forms []bare.Form
		for _, f := range all.Rules[order[i]] {
			forms = append(forms, c.writtenOut(f, all)...)
		}
		for _, f := range forms {
			for j, x := range f {
				if x.IsTerminal() {
					continue
				}
				if _, known := number[x]; !known {
					number[x], order = grammar.Symbol(len(order)), append(order, x)
				}
				f[j] = number[x]
			}
		}
		shown.Add(forms...)
	}
	g = shown.Spelled(terminals, budget)
	for i, x := range order {
		meanings = append(meanings, g.Name(grammar.Symbol(i))+": "+c.meaning(x))
	}
	return g, meanings
}

// writtenOut replaces in f the triples of several stack symbols, which a
// textbook does not have.
func (c *construction) writtenOut(f bare.Form, all *bare.Grammar) []bare.Form {
	c.budget.Spend(costOfProduction + len(f))
	i := slices.IndexFunc(f, func(x grammar.Symbol) bool {
		return !x.IsTerminal() && c.triples[x].pile.rest != nil && x != grammar.Start
	})
	if i < 0 {
		return []bare.Form{slices.Clone(f)}
	}
	var forms []bare.Form
	for _, body := range all.Rules[f[i]] {
		forms = append(forms, c.writtenOut(slices.Concat(f[:i], body, f[i+1:]), all)...)
	}
	return forms
}

func (c *construction) meaning(x grammar.Symbol) string {
	if x == grammar.Start {
		return "from the start to acceptance"
	}
	t := c.triples[x]
	from := c.stateName(t.state)
	switch {
	case t.pile.top == floor:
		return fmt.Sprintf("from %s, with an empty stack, to acceptance", from)
	case t.end == accepted:
		return fmt.Sprintf("from %s, with %s on top, to acceptance without going beneath it", from, t.pile.top)
	}
	return fmt.Sprintf("from %s to %s, taking %s off the stack", from, c.stateName(t.end), t.pile.top)
}

func (c *construction) stateName(state int) string {
	if state < len(c.states) {
		return c.states[state]
	}
	return fmt.Sprintf("midway point %d of the longer pops", state-len(c.states)+1)
}
