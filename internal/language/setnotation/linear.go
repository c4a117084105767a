package setnotation

import (
	"cmp"
	"slices"
)

// An unknown is a number that conditions speak of.
type unknown struct {
	name string
	// counts is "" for a number variable. For a word variable it is the letter
	// that is counted, or everyLetter for the length.
	counts string
}

const everyLetter = "\x00"

type term struct {
	unknown
	times int
}

// A linear is a sum of terms, none of them 0 and no two alike, and a constant.
type linear struct {
	terms    []term
	constant int
}

func number(n int) linear { return linear{constant: n} }

func (u unknown) linear() linear { return linear{terms: []term{{u, 1}}} }

func (l linear) isConstant() bool { return len(l.terms) == 0 }

// plus returns l + factor × m.
func (l linear) plus(factor int, m linear) linear {
	sum := linear{slices.Clone(l.terms), l.constant + factor*m.constant}
	for _, t := range m.terms {
		if i := slices.IndexFunc(sum.terms, func(s term) bool { return s.unknown == t.unknown }); i >= 0 {
			sum.terms[i].times += factor * t.times
		} else {
			sum.terms = append(sum.terms, term{t.unknown, factor * t.times})
		}
	}
	sum.terms = slices.DeleteFunc(sum.terms, func(t term) bool { return t.times == 0 })
	return sum
}

func (l linear) minus(m linear) linear { return l.plus(-1, m) }

func (l linear) times(factor int) linear { return linear{}.plus(factor, l) }

func (l linear) coefficient(u unknown) int {
	for _, t := range l.terms {
		if t.unknown == u {
			return t.times
		}
	}
	return 0
}

func (l linear) names() []string {
	var names []string
	for _, t := range l.terms {
		names = append(names, t.name)
	}
	return names
}

func (l linear) equals(m linear) bool {
	rest := l.minus(m)
	return rest.isConstant() && rest.constant == 0
}

// given returns l with the known values put in.
func (l linear) given(values map[unknown]int) linear {
	rest := linear{constant: l.constant}
	for _, t := range l.terms {
		if value, known := values[t.unknown]; known {
			rest.constant += t.times * value
		} else {
			rest.terms = append(rest.terms, t)
		}
	}
	return rest
}

type relation int

const (
	isZero relation = iota
	notNegative
	divisible
)

// A constraint says something of a sum. Every unknown counts from 0.
type constraint struct {
	linear
	relation relation
	modulus  int // of divisible
}

func equal(x, y linear) constraint   { return constraint{linear: x.minus(y), relation: isZero} }
func atLeast(x, y linear) constraint { return constraint{linear: x.minus(y), relation: notNegative} }

func congruent(x, y linear, modulus int) constraint {
	return constraint{x.minus(y), divisible, modulus}
}

// holdsAt reports whether c holds where its sum has that value.
func (c constraint) holdsAt(sum int) bool {
	switch c.relation {
	case notNegative:
		return sum >= 0
	case divisible:
		return sum%c.modulus == 0
	default:
		return sum == 0
	}
}

// opposites returns constraints of which one holds exactly when c does not.
func (c constraint) opposites() []constraint {
	negative := atLeast(number(-1), c.linear)
	switch c.relation {
	case notNegative:
		return []constraint{negative}
	case isZero:
		return []constraint{atLeast(c.linear, number(1)), negative}
	default:
		var others []constraint
		for rest := 1; rest < c.modulus; rest++ {
			others = append(others, congruent(c.linear, number(rest), c.modulus))
		}
		return others
	}
}

// isFiniteState reports whether a finite automaton can keep track of c: it needs
// only a remainder, or its sum moves in one direction.
func (c constraint) isFiniteState() bool {
	rises := slices.ContainsFunc(c.terms, func(t term) bool { return t.times > 0 })
	falls := slices.ContainsFunc(c.terms, func(t term) bool { return t.times < 0 })
	return c.relation == divisible || !rises || !falls
}

// unknownsOf returns, sorted, those that the constraints mention.
func unknownsOf(constraints []constraint) []unknown {
	var all []unknown
	for _, c := range constraints {
		for _, t := range c.terms {
			all = append(all, t.unknown)
		}
	}
	slices.SortFunc(all, func(x, y unknown) int { return cmp.Or(cmp.Compare(x.name, y.name), cmp.Compare(x.counts, y.counts)) })
	return slices.Compact(all)
}

func remainder(x, modulus int) int { return (x%modulus + modulus) % modulus }

func abs(x int) int { return max(x, -x) }
