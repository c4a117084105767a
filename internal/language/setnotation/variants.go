package setnotation

import (
	"iter"
	"slices"
)

// Variants yields what one slip makes of d: a bound or an exponent that is off by
// one, a condition too many or of the wrong kind, or a star for a plus.
func (d *Description) Variants() iter.Seq[*Description] {
	return func(yield func(*Description) bool) {
		for _, set := range d.set.variants() {
			if !yield(&Description{set: set, Terminals: d.Terminals}) {
				return
			}
		}
	}
}

// mostVariants keeps the list short for a large description.
const mostVariants = 300

func (n *node) variants() (all []*node) {
	switch n.op {
	case star:
		all = append(all, joined(concatenation, n.parts[0], n), n.parts[0])
	case power:
		for _, exponent := range n.exponent.nearby() {
			all = append(all, powerOf(n.parts[0], exponent).orNothing())
		}
	case builder:
		for _, f := range n.family.variants() {
			all = append(all, &node{op: builder, family: f})
		}
	case letter:
		all = append(all, emptyWord(), joined(concatenation, n, n), starOf(n))
	default:
	}
	for i, part := range n.parts {
		if len(all) >= mostVariants {
			break
		}
		for _, changed := range part.variants() {
			m := *n
			m.parts = slices.Replace(slices.Clone(n.parts), i, i+1, changed)
			all = append(all, &m)
		}
	}
	return all
}

func (l linear) nearby() []linear {
	all := []linear{l.plus(1, number(1)), l.minus(number(1))}
	for _, t := range l.terms {
		all = append(all, l.plus(1, t.linear()), l.minus(t.linear()))
	}
	return all
}

func (f *family) variants() (all []*family) {
	withConstraints := func(constraints []constraint) {
		g := *f
		g.constraints = constraints
		all = append(all, &g)
	}
	for i, k := range f.constraints {
		others := slices.Delete(slices.Clone(f.constraints), i, i+1)
		withConstraints(others)
		changed := []constraint{{linear: k.linear, relation: isZero}, {linear: k.linear, relation: notNegative}, {linear: k.times(-1), relation: notNegative}}
		for _, sum := range k.nearby() {
			changed = append(changed, constraint{sum, k.relation, k.modulus})
		}
		for _, c := range changed {
			withConstraints(append(slices.Clip(others), c))
		}
	}
	// "n, m ≥ 0" for "n, m ≥ 1" is one slip, and so is the reverse.
	var positive []constraint
	for _, name := range joined(concatenation, f.pattern...).names() {
		if f.domains[name] == nil {
			positive = append(positive, atLeast(unknown{name: name}.linear(), number(1)))
		}
	}
	withConstraints(slices.Concat(f.constraints, positive))
	withConstraints(slices.DeleteFunc(slices.Clone(f.constraints), func(k constraint) bool { return len(k.terms) == 1 && k.relation == notNegative }))
	for i, item := range f.pattern {
		for _, changed := range item.variants() {
			g := *f
			g.pattern = slices.Replace(slices.Clone(f.pattern), i, i+1, changed)
			all = append(all, &g)
		}
	}
	return all
}
