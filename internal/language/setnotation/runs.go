package setnotation

// The lengths of the runs in a pattern such as a^i b^j c^k are bases plus
// multiples of periods. Where each period lengthens at most two runs, and no two
// periods cross, each is a rule that adds to both ends of a nonterminal (Ginsburg
// and Spanier's stratified sets). A variable and its mirror image nest likewise.

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// An arc joins two items of a pattern, or one with itself.
type arc struct {
	left, right int
	period      vector // nil for a mirror
	mirrored    *dfa   // the words on the left of a mirror
}

func (a arc) crosses(b arc) bool { return a.left < b.left && b.left < a.right && a.right < b.right }

// nested returns the forms for a family whose variables the constraints do not
// mention, and that each stand once, or once in each direction.
func (c *converter) nested(f *family) (forms []bare.Form, ok bool) {
	bases, periods := c.runLengths(f)
	var arcs []arc
	for _, p := range periods {
		var places []int
		for i, grows := range p {
			if grows > 0 {
				places = append(places, i)
			}
		}
		if len(places) > 2 {
			return nil, false
		}
		arcs = append(arcs, arc{left: places[0], right: places[len(places)-1], period: p})
	}
	bodies := make([]bare.Form, len(f.pattern))
	for i, item := range f.pattern {
		places := f.occurrences(item.name)
		if item.op != variable || len(places) == 1 {
			bodies[i] = c.form(f.setOf(item))
			continue
		}
		words := c.regular(f.setOf(item))
		if words == nil || len(places) > 2 || f.pattern[places[0]].reversed == f.pattern[places[1]].reversed {
			return nil, false
		}
		if i == places[0] {
			arcs = append(arcs, arc{left: i, right: places[1], mirrored: words})
		}
	}
	for _, a := range arcs {
		if slices.ContainsFunc(arcs, a.crosses) {
			return nil, false
		}
	}
	for _, base := range bases {
		n := &nest{c, bodies, base, make([]bool, len(base))}
		forms = append(forms, n.between(0, len(bodies)-1, arcs))
	}
	return forms, true
}

// runLengths returns how often each item can stand, without what others imply.
func (c *converter) runLengths(f *family) (bases, periods []vector) {
	constraints := slices.Clone(f.constraints)
	var unknowns []unknown
	for i, item := range f.pattern {
		if item.isRun() {
			unknowns = append(unknowns, unknown{name: strconv.Itoa(i)})
			constraints = append(constraints, equal(unknowns[len(unknowns)-1].linear(), item.exponent))
		}
	}
	runs := len(unknowns)
	for _, u := range unknownsOf(constraints) {
		if !slices.Contains(unknowns[:runs], u) {
			unknowns = append(unknowns, u)
		}
	}
	byItem := func(solutions []vector, others int) (vectors []vector) {
		for _, values := range solutions {
			v := slices.Repeat(vector{others}, len(f.pattern))
			for i, item := range f.pattern {
				if item.isRun() {
					v[i], values = values[0], values[1:]
				}
			}
			vectors = append(vectors, v)
		}
		slices.SortFunc(vectors, slices.Compare) // a sum comes after its parts
		return slices.CompactFunc(vectors, slices.Equal)
	}
	allBases, allPeriods := solutions(constraints, unknowns, c.budget)
	for _, p := range byItem(allPeriods, 0) {
		if !isSumOf(p, periods, c.budget) {
			periods = append(periods, p)
		}
	}
	for _, b := range byItem(allBases, 1) {
		implies := func(other vector) bool { return within(other, b) && isSumOf(added(b, -1, other), periods, c.budget) }
		if !slices.ContainsFunc(bases, implies) {
			bases = append(bases, b)
		}
	}
	return bases, periods
}

// A nest writes the rules for one base.
type nest struct {
	*converter
	bodies []bare.Form
	base   vector
	placed []bool // an item at which two arcs meet is visited twice
}

// between returns a form for the items from first to last, with the arcs among them.
func (n *nest) between(first, last int, arcs []arc) bare.Form {
	if first > last || first == last && n.placed[first] {
		return nil
	}
	reach := -1
	for _, a := range arcs {
		if a.left == first && a.right <= last {
			reach = max(reach, a.right)
		}
	}
	switch {
	case reach == last:
		var outer, inner []arc
		for _, a := range arcs {
			if a.left == first && a.right == last {
				outer = append(outer, a)
			} else {
				inner = append(inner, a)
			}
		}
		return bare.Form{n.around(n.between(first, last, inner), outer)}
	case first == last:
		n.placed[first] = true
		return n.copies(n.bodies[first], n.base[first])
	case reach > first:
		return slices.Concat(n.between(first, reach, arcs), n.between(reach, last, arcs))
	}
	return slices.Concat(n.between(first, first, arcs), n.between(first+1, last, arcs))
}

// around returns a nonterminal that applies arcs with the same ends, and then gives inside.
func (n *nest) around(inside bare.Form, arcs []arc) grammar.Symbol {
	if d := arcs[0].mirrored; d != nil {
		return n.walk(d, inside, func(x, next grammar.Symbol) bare.Form { return bare.Form{x, next, x} })
	}
	head := n.rules.Add(inside)
	for _, a := range arcs {
		body := append(n.copies(n.bodies[a.left], a.period[a.left]), head)
		if a.right != a.left {
			body = append(body, n.copies(n.bodies[a.right], a.period[a.right])...)
		}
		n.rules.Rules[head] = append(n.rules.Rules[head], body)
	}
	return head
}
