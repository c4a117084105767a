package transform

// The left-corner method of Rosenkrantz and Lewis. A new nonterminal A_B derives
// what is left of an A once a B has been read at its start. Every rule of A then
// begins with a terminal, and every rule of A_B with an old symbol. The result
// has size O(|N| |G|).

import (
	"github.com/cfgrade/cfgrade/grammar"
)

// leftCorner needs a proper grammar.
func (s *sheet) leftCorner() {
	g := s.Grammar
	d := s.edit()
	for a := range d.last() + 1 {
		d.rules[a] = nil
		after := map[grammar.Symbol]grammar.Symbol{}
		var corners []grammar.Symbol
		rest := func(b grammar.Symbol) body {
			if _, ok := after[b]; !ok {
				after[b] = d.fresh(d.namer.Prefer(plain(d.names[a])+"_"+plain(d.names[b])), a)
				corners = append(corners, b)
			}
			return body{after[b]}
		}
		whole := rest(a)[0]
		for ; len(corners) > 0; corners = corners[1:] {
			for _, r := range g.RulesOf(corners[0]) {
				if len(r.Body) == 0 || r.Body[0].IsTerminal() {
					d.add(a, r.Body, rest(r.Head))
				} else {
					d.add(rest(r.Body[0])[0], r.Body[1:], rest(r.Head))
				}
			}
		}
		d.add(whole)
	}
	d.step("Build each nonterminal from its left corner",
		"Substitution would make this grammar too large. Instead let A_B derive what is left of an A after a leading B. "+
			"A rule B -> a β gives A -> a β A_B, a rule B -> C β gives A_C -> β A_B, and A_A -> ε ends the climb.")
	s.removeUnreachable()
}
