package transform

// Chomsky normal form in the usual order: start symbol, ε-rules, unit rules,
// useless symbols, terminals, long rules. The result has size O(|N| |G|).

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// CNF returns g in Chomsky normal form. Unless startOnRight allows it, the
// start symbol is on no right side even where the language lacks ε.
func CNF(g *grammar.Grammar, startOnRight bool, budget *work.Budget) Result {
	s := begin(g, budget)
	if !startOnRight && startIsOnRight(s.Grammar) {
		s.addStart("The start symbol may not be on a right side.")
	}
	s.makeProper()
	s.replaceTerminals(0, "A terminal may only stand alone.")
	s.splitLongRules()
	return s.Result
}

func (s *sheet) makeProper() {
	s.removeEpsilon()
	s.removeUnits()
	s.removeUseless()
}

// replaceTerminals gives a nonterminal to each terminal that stands at or after
// that place in a rule of two symbols or more.
func (s *sheet) replaceTerminals(from int, reason string) {
	misplaced := func(b body) bool { return len(b) > 1 && slices.ContainsFunc(b[from:], grammar.Symbol.IsTerminal) }
	if !anyRule(s.Grammar, func(r grammar.Rule) bool { return misplaced(r.Body) }) {
		return
	}
	d := s.edit()
	standIn := map[grammar.Symbol]grammar.Symbol{}
	for a := d.last(); a > grammar.Start; a-- {
		if rules := d.rules[a]; len(rules) == 1 && len(rules[0]) == 1 && rules[0][0].IsTerminal() {
			standIn[rules[0][0]] = a
		}
	}
	var notes []string
	noted := map[grammar.Symbol]bool{}
	for a := range d.last() + 1 {
		for _, b := range d.take(a) {
			b = slices.Clone(b)
			for i := from; len(b) > 1 && i < len(b); i++ {
				t := b[i]
				if !t.IsTerminal() {
					continue
				}
				if _, ok := standIn[t]; !ok {
					standIn[t] = d.fresh(d.namer.standIn(d.from.Name(t)), d.last())
					d.add(standIn[t], body{t})
				}
				b[i] = standIn[t]
				if !noted[t] {
					noted[t] = true
					notes = append(notes, fmt.Sprintf("%s for %s", d.format(b[i]), d.format(t)))
				}
			}
			d.add(a, b)
		}
	}
	d.step("Give the terminals rules of their own", reason+" Elsewhere write "+phrase.List(notes)+".")
}

func (s *sheet) splitLongRules() {
	if !anyRule(s.Grammar, func(r grammar.Rule) bool { return len(r.Body) > 2 }) {
		return
	}
	d := s.edit()
	named := map[[2]grammar.Symbol]grammar.Symbol{} // so that equal tails share their nonterminals
	var notes []string
	for a := range d.last() + 1 {
		for _, b := range d.take(a) {
			if len(b) <= 2 {
				d.add(a, b)
				continue
			}
			tail := b[len(b)-1]
			for _, x := range slices.Backward(b[1 : len(b)-1]) {
				pair := [2]grammar.Symbol{x, tail}
				if _, ok := named[pair]; !ok {
					named[pair] = d.fresh(d.namer.numbered(d.names[a]), a)
					d.add(named[pair], pair[:])
					notes = append(notes, d.format(named[pair])+" for "+d.format(pair[:]...))
				}
				tail = named[pair]
			}
			d.add(a, body{b[0], tail})
		}
	}
	d.step("Split the long rules", "While a rule has more than two symbols, put a new nonterminal in place of the last two: "+phrase.List(notes)+".")
}
