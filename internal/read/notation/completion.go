package notation

// An answer may rewrite some rules of the given grammar, and leave the rest unsaid.

import (
	"fmt"
	"slices"
)

// completed puts the chosen rules in the place of the given ones for their heads.
func (s *search) completed(d *draft, chosen []statement) *Grammar {
	if len(d.taken) == 1 && !leavesOut(d.rules, s.given, func(name string) bool { return d.needed[name] || name == s.original[0].head.text }) {
		return nil
	}
	rewritten := passageOf(chosen)
	isPartial := len(s.original) > 0 && rewritten.rules[s.original[0].head.text] == nil && s.given[chosen[0].head.text] != nil
	rewritten.uses(func(name string) { isPartial = isPartial || s.given[name] != nil && rewritten.rules[name] == nil })
	if !isPartial {
		return nil
	}
	all := slices.Concat(chosen, s.original)
	if slices.ContainsFunc(chosen, func(rule statement) bool { return s.given[rule.head.text] != nil }) {
		all = s.compose([]*passage{passageOf(s.original), rewritten}, s.given).statements(true)
	} else { // no given rule leads to the new names, so the start symbol is among them
		reached := reachable(usesOf(all), chosen[0].head.text)
		all = slices.DeleteFunc(all, func(rule statement) bool { return s.given[rule.head.text] != nil && !reached[rule.head.text] })
	}
	g, _ := d.read(all)
	if g != nil {
		g.Notes = append(g.Notes, Remark{Message: "The names that the answer gives no rules keep those of the given grammar."})
	}
	return g
}

// leavesOut reports whether rules lack a given head that is wanted.
func leavesOut(rules, given ruleSet, isWanted func(name string) bool) bool {
	for name := range given {
		if rules[name] == nil && isWanted(name) {
			return true
		}
	}
	return false
}

// offerAsChanges is for a text that is shorter than the given grammar, as in "add S -> a, and
// remove A -> ε". Whatever the words say, a new rule is added and a given one taken away.
func (s *search) offerAsChanges(d *draft, chosen []statement) {
	if !d.ownWork || passageOf(chosen).rules.size() >= s.given.size() {
		return
	}
	written := slices.Concat(s.statements, s.mentions)
	changes := passageOf(written).rules
	var changed []statement
	for _, rule := range slices.Concat(s.original, written) {
		for _, body := range alternativesOf(rule.body) {
			head, text := rule.head.text, squeezed(body)
			if s.given[head][text] != changes[head][text] {
				changed = append(changed, statement{head: rule.head, arrow: rule.arrow, body: body})
			}
		}
	}
	if g, refusal := d.read(changed); refusal == nil && len(changed) > 0 {
		s.rivals = append(s.rivals, Rival{"as changes to the given grammar", g})
	}
}

// offerWithoutRemarked is for a given rule with a remark, which may say in any words that the rule is gone.
func (s *search) offerWithoutRemarked(d *draft, chosen []statement) {
	if len(s.hasRemark) == 0 {
		return
	}
	var kept []statement
	line := 0
	for _, rule := range chosen {
		bodies := alternativesOf(rule.body)
		for i, body := range bodies {
			head := rule.head.text
			isRemarked := i == len(bodies)-1 && s.hasRemark[rule.head.pos.Line]
			if isRemarked && s.given[head][squeezed(body)] && len(d.rules[head]) > 1 {
				line = rule.head.pos.Line
				continue
			}
			kept = append(kept, statement{head: rule.head, arrow: rule.arrow, body: body})
		}
	}
	if line == 0 || len(kept) == 0 {
		return
	}
	if g, refusal := d.read(kept); refusal == nil {
		s.rivals = append(s.rivals, Rival{fmt.Sprintf("without the given rule that has a remark on line %d", line), g})
	}
}
