package transform

// The substitution rule: a nonterminal that is in none of its own rules can be
// replaced, wherever it stands, by each of its alternatives. A rule with n of it
// becomes one for each of the choices, which is exponential in n.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Substitute removes nonterminals until g has at most that many, or each that is
// left, but for the start symbol, is in one of its own rules.
func Substitute(g *grammar.Grammar, most int, budget *work.Budget) Result {
	s := begin(g, budget)
	if len(s.Grammar.Nonterminals()) > most {
		s.removeUseless()
	}
	for len(s.Grammar.Nonterminals()) > most {
		d := s.edit()
		a := d.last()
		for a > grammar.Start && slices.ContainsFunc(d.rules[a], func(b body) bool { return slices.Contains(b, a) }) {
			a--
		}
		if a == grammar.Start {
			break
		}
		alternatives := d.take(a)
		for head := range d.last() + 1 {
			for _, b := range d.take(head) {
				d.addEachChoice(head, nil, b, a, alternatives)
			}
		}
		d.step("Substitute for "+d.format(a), fmt.Sprintf("%[1]s is in none of its own rules. Write each of its alternatives wherever it stands, and drop %[1]s.", d.format(a)))
	}
	return s.Result
}

// addEachChoice adds head -> done rest, with each choice of alternatives for the a in rest.
func (d *draft) addEachChoice(head grammar.Symbol, done, rest body, a grammar.Symbol, alternatives []body) {
	i := slices.Index(rest, a)
	if i < 0 {
		d.add(head, done, rest)
		return
	}
	for _, alternative := range alternatives {
		d.budget.Spend(symbolCost * (len(done) + i + len(alternative)))
		d.addEachChoice(head, slices.Concat(done, rest[:i], alternative), rest[i+1:], a, alternatives)
	}
}
