package transform

// Left factoring: the alternatives that start with the same symbol keep their
// longest common prefix, and a new nonterminal takes what follows it. Each round
// shortens the rules, so it ends, after O(|G|) rounds.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// LeftFactored returns g with no two alternatives that start with the same symbol.
func LeftFactored(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	s.factor(map[string]string{})
	return s.Result
}

// factor factors every nonterminal. named maps each set of alternatives that it
// has met to the name of their nonterminal, which it uses again if it can.
func (s *sheet) factor(named map[string]string) {
	d := s.edit()
	symbols := map[string]grammar.Symbol{}
	for a := range d.last() + 1 {
		symbols[d.names[a]] = a
	}
	for a := grammar.Symbol(0); int(a) < len(d.rules); a++ {
		for {
			bodies := d.take(a)
			group, others, place := firstGroup(bodies)
			s.budget.Spend(ruleCost * len(bodies))
			if group == nil {
				d.rules[a] = bodies
				break
			}
			prefix := sharedPrefix(group)
			for i := range group {
				group[i] = group[i][len(prefix):]
			}
			key := d.setKey(group)
			tail, ok := symbols[named[key]]
			if !ok {
				tail = d.fresh(d.namer.primed(d.names[a]), a)
				symbols[d.names[tail]], named[key], d.rules[tail] = tail, d.names[tail], emptyLast(group)
			}
			d.rules[a] = slices.Insert(others, place, slices.Concat(prefix, body{tail}))
			d.detail(fmt.Sprintf("Factor %s out of %s", d.format(prefix...), d.format(a)),
				fmt.Sprintf("%d alternatives of %s begin with %s. Write that once, and let %s choose among what follows.",
					len(group), d.format(a), d.format(prefix...), d.format(tail)))
		}
	}
	d.finish()
}

// firstGroup picks out two or more bodies with the same first symbol, and tells
// where among the others the first of them stood.
func firstGroup(bodies []body) (group, others []body, place int) {
	starting := map[grammar.Symbol]int{}
	for _, b := range bodies {
		if len(b) > 0 {
			starting[b[0]]++
		}
	}
	place = slices.IndexFunc(bodies, func(b body) bool { return len(b) > 0 && starting[b[0]] > 1 })
	if place < 0 {
		return nil, nil, 0
	}
	for _, b := range bodies {
		if startsWith(bodies[place][0])(b) {
			group = append(group, b)
		} else {
			others = append(others, b)
		}
	}
	return group, others, place
}

func sharedPrefix(bodies []body) body {
	prefix := bodies[0]
	for _, b := range bodies[1:] {
		n := 0
		for n < len(prefix) && n < len(b) && prefix[n] == b[n] {
			n++
		}
		prefix = prefix[:n]
	}
	return prefix
}

func emptyLast(bodies []body) []body {
	slices.SortStableFunc(bodies, func(x, y body) int { return min(len(y), 1) - min(len(x), 1) })
	return bodies
}

// nameCost is a name of up to 8 bytes, copied into a rule's key and then a set's, in buffers that double.
const nameCost = 8 * 2 * 2

// setKey identifies a set of bodies by names, which outlast a draft's numbers.
func (d *draft) setKey(bodies []body) string {
	keys := make([]string, len(bodies))
	for i, b := range bodies {
		d.budget.Spend(ruleCost + nameCost*len(b))
		var text []byte
		for _, x := range b {
			if x.IsTerminal() {
				text = fmt.Appendf(text, "t%q", d.from.Name(x))
			} else {
				text = fmt.Appendf(text, "n%q", d.names[x])
			}
		}
		keys[i] = string(text)
	}
	slices.Sort(keys)
	return strings.Join(keys, "|")
}
