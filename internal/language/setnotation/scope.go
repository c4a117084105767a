package setnotation

// Only at the end of a builder is it known which of its letters are variables. It
// then becomes a union of families, one for each pattern and clause.

import (
	"slices"
	"strings"
)

// A scope is what is known of the variables of a builder that is being read.
type scope struct {
	outer    *scope
	start    int
	patterns []*node
	numbers  []string // that stand in an exponent
	words    []string
	// denied are the variables of conditions that say what is not so. If one is in
	// no exponent, "for some" and "for all" would give different sets.
	denied []string
	// justDeclared says that the last condition only gave variables their range.
	justDeclared bool
}

func (s *scope) copy() scope {
	if s == nil {
		return scope{}
	}
	return *s
}

func (p *parser) declareNumber(name string) {
	p.scope.numbers = append(slices.Clip(p.scope.numbers), name)
}

func (p *parser) declareWord(name string) { p.scope.words = append(slices.Clip(p.scope.words), name) }

func (p *parser) isNumber(name string) bool { return slices.Contains(p.scope.numbers, name) }

// isWord reports a variable for a word, or a letter of the pattern that must be one
// if a condition speaks of it.
func (p *parser) isWord(name string) bool {
	found := slices.Contains(p.scope.words, name)
	for _, pattern := range p.scope.patterns {
		pattern.each(func(n *node) {
			isThatLetter := n.op == letter && n.name == name
			found = found || isThatLetter && !p.isNumber(name)
		})
	}
	return found
}

// close ends the scope, and returns its set.
func (p *parser) close(patterns []*node, conditions formula) *node {
	s := p.scope
	p.scope = s.outer
	resolve := func(set *node) *node {
		return set.mapped(func(n *node) *node {
			if n.op == letter && slices.Contains(s.words, n.name) {
				n.op = variable
			}
			if n.op == letter && slices.Contains(s.numbers, n.name) && !p.isTerminal(n.name) {
				p.refusef(n.at, "%s is a number, but stands here as a letter; put brackets round an exponent, as in a^(n+m)", n.name)
			}
			return n
		})
	}
	whole := resolve(joined(union, patterns...))
	placed := whole.names()
	conditions = slices.Clone(conditions)
	for i, c := range conditions {
		conditions[i].memberships = slices.Clone(c.memberships)
		for j, m := range c.memberships {
			conditions[i].memberships[j].set = resolve(m.set)
			placed = append(placed, conditions[i].memberships[j].set.names()...)
		}
	}
	p.checkVariables(s, placed, conditions)
	return p.families(s, whole, conditions)
}

// checkVariables refuses a variable that has no bearing on the pattern, which is
// nearly always a slip, and one that would need a quantifier to be understood.
func (p *parser) checkVariables(s *scope, placed []string, conditions formula) {
	linked := slices.Clone(placed)
	for _, c := range conditions {
		for range c.constraints {
			for _, k := range c.constraints {
				if slices.ContainsFunc(k.names(), func(name string) bool { return slices.Contains(linked, name) }) {
					linked = append(linked, k.names()...)
				}
			}
			linked = slices.Compact(slices.Sorted(slices.Values(linked)))
		}
	}
	for _, name := range slices.Concat(s.words, conditions.names()) {
		isWord := slices.Contains(s.words, name)
		switch {
		case isWord && slices.Contains(s.numbers, name):
			p.refusef(s.start, "%s stands for both a word and a number", name)
		case slices.Contains(placed, name):
		case isWord || !slices.Contains(linked, name):
			p.refusef(s.start, "a condition speaks of %s, which the pattern does not have", name)
		case slices.Contains(s.denied, name):
			p.refusef(s.start, "%s could mean “for some %[1]s” or “for all”; say it with mod, or with variables of the pattern", name)
		case s.outer != nil && slices.Contains(s.outer.numbers, name):
			p.refusef(s.start, "%s belongs to the set outside; write the two as one pattern", name)
		}
	}
}

func (p *parser) families(s *scope, whole *node, conditions formula) *node {
	sets := []*node{}
	for _, pattern := range p.spread(s, whole) {
		for _, c := range conditions {
			if len(sets) == maxCases {
				p.refusef(s.start, "the set has more than %d cases; simplify it", maxCases)
			}
			sets = append(sets, p.family(s, pattern, c))
		}
	}
	return joined(union, sets...)
}

// spread returns patterns in which no union, and no fixed power, has a variable.
func (p *parser) spread(s *scope, n *node) (patterns []*node) {
	switch {
	case !n.isOpen():
	case n.op == union:
		for _, part := range n.parts {
			patterns = append(patterns, p.spread(s, part)...)
		}
		return patterns
	case n.op == power && !n.isRun() && n.exponent.constant <= maxDepth:
		return p.spread(s, joined(concatenation, slices.Repeat(n.parts, n.exponent.constant)...))
	case n.op == concatenation:
		patterns = []*node{emptyWord()}
		for _, part := range n.parts {
			var longer []*node
			for _, end := range p.spread(s, part) {
				for _, start := range patterns {
					if len(longer) == maxCases || len(start.items()) > maxCases {
						p.refusef(s.start, "the pattern is too large")
					}
					longer = append(longer, joined(concatenation, start, end))
				}
			}
			patterns = longer
		}
		return patterns
	}
	return []*node{n}
}

// restrict returns a domain without the words for which m fails. m has no other variable.
func (m membership) restrict(domain *node) *node {
	switch {
	case m.negated:
		return without(domain, m.set)
	case domain.isAllWords():
		return m.set
	}
	return joined(intersection, domain, m.set)
}

func (p *parser) family(s *scope, pattern *node, c clause) *node {
	pattern = withFreeLengths(pattern, c)
	inPattern := func(name string) bool { return slices.Contains(pattern.names(), name) }
	f := &family{pattern: pattern.items(), domains: map[string]*node{}}
	for _, item := range f.pattern {
		item.each(func(n *node) {
			if n != item && n.op == variable {
				p.refusef(s.start, "%s is repeated a varying number of times, which cannot be checked", n.name)
			}
		})
	}
	for _, name := range f.variables() {
		f.domains[name] = allWords()
	}
	c = p.withInnerSets(s, c, inPattern)
	f.constraints = slices.Clone(c.constraints)
	for _, m := range c.memberships {
		isMirror := m.set.op == variable && m.set.name == m.variable && m.set.reversed
		if isMirror {
			m.set = &node{op: palindromes}
		}
		if m.set.isRun() && !m.negated && isOneLetter(m.set.parts[0]) { // w ∈ {a,b}^n
			f.constraints = append(f.constraints, equal(unknown{m.variable, everyLetter}.linear(), m.set.exponent))
			m.set = starOf(m.set.parts[0])
		}
		switch {
		case f.domains[m.variable] == nil: // it is another alternative's
		case !m.set.isOpen():
			f.domains[m.variable] = m.restrict(f.domains[m.variable])
		case slices.ContainsFunc(m.set.names(), func(name string) bool { return f.domains[name] == nil }):
			p.refusef(s.start, "the condition on %s shares a number with the pattern; write its letters into the pattern", m.variable)
		default:
			f.relations = append(f.relations, m)
		}
	}
	p.checkCounts(s, f)
	f.substituteEquals()
	switch {
	case f.constraints != nil || f.relations != nil:
	case !pattern.isOpen():
		return pattern
	case len(f.pattern) == 1 && f.pattern[0].op == variable:
		return f.setOf(f.pattern[0])
	}
	return &node{op: builder, family: f}
}

// withFreeLengths makes a number of |w| where w is any word over some letters, and is itself no part of the pattern.
func withFreeLengths(pattern *node, c clause) *node {
	isFree := map[string]bool{}
	for _, m := range c.memberships {
		wasFree, isKnown := isFree[m.variable]
		allowsEveryLength := !m.negated && m.set.op == star && isOneLetter(m.set.parts[0])
		isFree[m.variable] = allowsEveryLength && (!isKnown || wasFree && m.set.isAllWords())
	}
	pattern.each(func(n *node) {
		if n.op == variable {
			isFree[n.name] = false
		}
	})
	return pattern.mapped(func(n *node) *node {
		n.exponent.terms = slices.Clone(n.exponent.terms)
		for i, t := range n.exponent.terms {
			if t.counts == everyLetter && isFree[t.name] {
				n.exponent.terms[i].counts = ""
			}
		}
		return n
	})
}

// checkCounts refuses a count or a length of a word that only another alternative has.
func (p *parser) checkCounts(s *scope, f *family) {
	isStray := func(u unknown) bool { return u.counts != "" && f.domains[u.name] == nil }
	for _, u := range unknownsOf(f.constraints) {
		if isStray(u) {
			p.refusef(s.start, "a condition counts in %s, which this alternative does not have; write a union of sets", u.name)
		}
	}
	for _, item := range f.pattern {
		item.each(func(n *node) {
			for _, t := range n.exponent.terms {
				if isStray(t.unknown) {
					p.refusef(s.start, "an exponent counts in %s, which its pattern does not have; write a number such as n there", t.name)
				}
			}
		})
	}
}

func isOneLetter(n *node) bool {
	least, most := n.lengths()
	return least == 1 && most == 1
}

// withInnerSets turns w = a^n b^n, with the conditions on n, into a set of its own.
func (p *parser) withInnerSets(s *scope, c clause, inPattern func(string) bool) clause {
	for {
		i := slices.IndexFunc(c.memberships, func(m membership) bool {
			isLength := m.set.isRun() && !m.negated && isOneLetter(m.set.parts[0])
			hasOwnVariables := m.set.isOpen() && !slices.ContainsFunc(m.set.names(), inPattern)
			return inPattern(m.variable) && hasOwnVariables && !isLength
		})
		if i < 0 {
			return c
		}
		definition := c.memberships[i]
		outer, inner, names := clause{c.constraints, slices.Delete(slices.Clone(c.memberships), i, i+1)}, clause{}, definition.set.names()
		for moved := true; moved; {
			moved = false
			isInner := func(mentioned []string) bool {
				found := slices.ContainsFunc(mentioned, func(name string) bool { return slices.Contains(names, name) })
				if found && slices.ContainsFunc(mentioned, inPattern) {
					p.refusef(s.start, "a condition ties %s to the parts of %s; write those parts into the pattern",
						strings.Join(slices.DeleteFunc(mentioned, func(name string) bool { return !inPattern(name) }), " and "), definition.variable)
				}
				if found {
					names, moved = append(names, mentioned...), true
				}
				return found
			}
			outer.constraints = moveTo(&inner.constraints, outer.constraints, func(k constraint) bool { return isInner(k.names()) })
			outer.memberships = moveTo(&inner.memberships, outer.memberships, func(m membership) bool { return isInner(m.names()) })
		}
		definition.set = p.families(s, definition.set, formula{inner})
		c = clause{outer.constraints, append(outer.memberships, definition)}
	}
}

// moveTo adds the chosen items to a list, and returns the others.
func moveTo[T any](list *[]T, items []T, chosen func(T) bool) (others []T) {
	for _, item := range items {
		if chosen(item) {
			*list = append(*list, item)
		} else {
			others = append(others, item)
		}
	}
	return others
}

// substituteEquals writes x^R for y where the only relation is y = x^R.
func (f *family) substituteEquals() {
	if len(f.relations) != 1 {
		return
	}
	r := f.relations[0]
	if r.negated || r.set.op != variable || r.set.name == r.variable {
		return
	}
	rename := func(l linear) linear {
		renamed := number(l.constant)
		for _, t := range l.terms {
			if t.name == r.variable {
				t.name = r.set.name
			}
			renamed = renamed.plus(t.times, t.linear())
		}
		return renamed
	}
	domain := f.setOf(&node{op: variable, name: r.variable, reversed: r.set.reversed})
	f.domains[r.set.name] = membership{set: domain}.restrict(f.domains[r.set.name])
	delete(f.domains, r.variable)
	f.pattern = joined(concatenation, f.pattern...).mapped(func(n *node) *node {
		if n.op == variable && n.name == r.variable {
			n.name, n.reversed = r.set.name, n.reversed != r.set.reversed
		}
		n.exponent = rename(n.exponent)
		return n
	}).items()
	for i, k := range f.constraints {
		f.constraints[i].linear = rename(k.linear)
	}
	f.relations = nil
}
