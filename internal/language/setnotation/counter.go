package setnotation

// A family whose items are regular is a finite automaton that counts. The states
// keep track of remainders and of sums that move in one direction. One constraint
// of another kind, such as #a(w) = #b(w), is kept on a stack.

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
)

// counting returns an automaton for f, but for the one constraint that it cannot
// keep track of, if there is one.
func (c *converter) counting(f *family) (a *nfa, counter *constraint, ok bool) {
	a, constraints, ok := c.counted(f)
	if !ok {
		return nil, nil, false
	}
	var tracked []constraint
	for _, k := range constraints {
		switch {
		case k.isFiniteState():
			tracked = append(tracked, k)
		case counter != nil:
			return nil, nil, false
		default:
			counter = &k
		}
	}
	return c.tracking(a, tracked), counter, true
}

// counted returns an automaton for the pattern, and what its counts must meet.
func (c *converter) counted(f *family) (a *nfa, constraints []constraint, ok bool) {
	if f.nestedRun() != nil || f.relations != nil {
		return nil, nil, false
	}
	a, constraints = newNFA(), slices.Clone(f.constraints)
	last := entry
	var looped []unknown
	loop := func(body *dfa, t term) {
		start := a.state()
		a.link(last, silent, start)
		last = start
		for range t.times {
			last = c.attach(a, last, body, "")
		}
		a.link(last, silent, start, t.unknown)
		last, looped = start, append(looped, t.unknown)
	}
	for i, item := range f.pattern {
		body, name := f.setOf(item), ""
		d := c.regular(body)
		if item.op == variable {
			name = item.name
		}
		if d == nil || len(f.occurrences(name)) > 1 {
			return nil, nil, false
		}
		if !item.isRun() {
			last = c.attach(a, last, d, name)
			continue
		}
		exponent := item.exponent
		isTaken := func(t term) bool { return t.times < 0 || t.counts != "" || slices.Contains(looped, t.unknown) }
		if exponent.constant < 0 || slices.ContainsFunc(exponent.terms, isTaken) {
			exponent = unknown{name: strconv.Itoa(i)}.linear()
			constraints = append(constraints, equal(exponent, item.exponent))
		}
		for range exponent.constant {
			last = c.attach(a, last, d, "")
		}
		for _, t := range exponent.terms {
			loop(d, t)
		}
	}
	for _, u := range unknownsOf(constraints) {
		if u.counts == "" && !slices.Contains(looped, u) {
			loop(nil, term{unknown: u}) // it is in no exponent, and may be anything
		}
	}
	a.link(last, silent, exit)
	return a, constraints, true
}

// setOf returns the words of an item of the pattern, or of one copy in a run.
func (f *family) setOf(item *node) *node {
	switch {
	case item.isRun():
		return item.parts[0]
	case item.op == variable && item.reversed:
		return f.domains[item.name].mirror()
	case item.op == variable:
		return f.domains[item.name]
	}
	return item
}

func (k constraint) weight(e edge) (sum int) {
	for _, u := range e.adds {
		sum += k.coefficient(u)
	}
	return sum
}

// after returns what must be remembered of a sum once more is added to it.
func (k constraint) after(sum, more int) int {
	switch {
	case k.relation == divisible:
		return remainder(sum+more, k.modulus)
	case k.isConstant() || k.terms[0].times < 0:
		return max(sum+more, -1)
	case k.relation == notNegative:
		return min(sum+more, 0)
	}
	return min(sum+more, 1)
}

// tracking returns the product of a with the sums of finite-state constraints.
func (c *converter) tracking(a *nfa, constraints []constraint) *nfa {
	type situation struct {
		state int
		sums  vector
	}
	start := situation{state: entry}
	for _, k := range constraints {
		start.sums = append(start.sums, k.after(k.constant, 0))
	}
	product, numbers := newNFA(), map[string]int{fmt.Sprint(start): entry}
	for agenda := []situation{start}; len(agenda) > 0; agenda = agenda[1:] {
		s := agenda[0]
		from, allHold := numbers[fmt.Sprint(s)], true
		for i, k := range constraints {
			allHold = allHold && k.holdsAt(s.sums[i])
		}
		if s.state == exit && allHold {
			product.link(from, silent, exit)
		}
		for _, e := range a.edges[s.state] {
			c.budget.Spend(costOfNode + work.MapEntry*(1+len(constraints)))
			next := situation{state: e.to}
			for i, k := range constraints {
				next.sums = append(next.sums, k.after(s.sums[i], k.weight(e)))
			}
			key := fmt.Sprint(next)
			if _, known := numbers[key]; !known {
				numbers[key], agenda = product.state(), append(agenda, next)
			}
			product.link(from, e.letter, numbers[key], e.adds...)
		}
	}
	return product
}

// onStack returns a pushdown automaton that holds the sum of k as so many plus or
// minus signs.
func (c *converter) onStack(a *nfa, k constraint) *pda.Automaton {
	const zero, plus, minus, start, end = "0", "+", "-", "start", "end"
	m := &pda.Automaton{Start: start, Final: []string{end}, Bottom: zero, Accept: pda.FinalState}
	add := func(from, to string, read grammar.Word, amount int) {
		same, other := pda.Stack{plus}, pda.Stack{minus}
		if amount < 0 {
			same, other, amount = other, same, -amount
		}
		move := func(pop, push pda.Stack) {
			c.budget.Spend(costOfNode + 2*work.WordBytes*amount)
			m.Moves = append(m.Moves, pda.Move{From: from, To: to, Read: read, Pop: pop, Push: push})
		}
		move(slices.Repeat(other, amount), nil)
		if amount > 0 {
			move(same, slices.Repeat(same, amount+1))
		}
		for cancelled := range amount {
			move(append(slices.Repeat(other, cancelled), zero), append(slices.Repeat(same, amount-cancelled), zero))
		}
	}
	add(start, strconv.Itoa(entry), nil, k.constant)
	for from, edges := range a.edges {
		for _, e := range edges {
			var read grammar.Word
			if e.letter != silent {
				read = grammar.Word{c.alphabet[e.letter]}
			}
			add(strconv.Itoa(from), strconv.Itoa(e.to), read, k.weight(e))
		}
	}
	m.Moves = append(m.Moves, pda.Move{From: strconv.Itoa(exit), To: end, Pop: pda.Stack{zero}})
	if k.relation == notNegative {
		m.Moves = append(m.Moves, pda.Move{From: strconv.Itoa(exit), To: end, Pop: pda.Stack{plus}})
	}
	return m
}
