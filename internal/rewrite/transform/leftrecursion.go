package transform

// Paull's method: put the nonterminals in order; in the rules of each,
// substitute for a leading earlier one; then turn direct left recursion into
// right recursion. Only nonterminals on a common cycle are substituted, so the
// rest of the grammar stays as written. The method is sure to work only without
// ε-rules and unit rules, and those are removed only if it fails with them. It
// can grow a grammar exponentially; then the left-corner method takes over.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// NoLeftRecursion returns g with no left recursion of any kind.
func NoLeftRecursion(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	s.removeLeftRecursion()
	return s.Result
}

func (s *sheet) removeLeftRecursion() {
	succeeds := func(prepare func()) bool {
		saved := *s
		prepare()
		if analysis.LeftRecursion(s.Grammar) == nil || s.paull() && analysis.LeftRecursion(s.Grammar) == nil {
			return true
		}
		*s = saved
		return false
	}
	for _, prepare := range []func(){func() {}, s.removeEpsilon, s.removeUnits} {
		prepare()
		if succeeds(func() {}) || succeeds(s.removeUnitsOnCycles) {
			return
		}
	}
	s.removeUseless()
	s.leftCorner()
}

// removeUnitsOnCycles spares the rest of the grammar, which removing every unit
// rule can make many times larger.
func (s *sheet) removeUnitsOnCycles() {
	components, of := graph.Components(analysis.LeftCorners(s.Grammar))
	s.removeUnitsOf(func(a grammar.Symbol) bool { return len(components[of[a]]) > 1 }, "Remove the unit rules of the left-recursive nonterminals")
}

// room returns how many symbols substitution may add to g. Past that, a method
// with a polynomial bound gives the more readable result.
func room(g *grammar.Grammar) int { return 1000 + 5*analysis.Size(g) }

// substituteLeading substitutes for each leading nonterminal of a's rules that
// chosen accepts, and returns their names. It gives up if room runs out.
func (d *draft) substituteLeading(a grammar.Symbol, chosen func(grammar.Symbol) bool, room *int) (names []string, ok bool) {
	for _, b := range d.take(a) {
		if len(b) == 0 || b[0].IsTerminal() || !chosen(b[0]) {
			d.add(a, b)
			continue
		}
		for _, lead := range d.rules[b[0]] {
			*room -= len(lead) + len(b)
		}
		if *room < 0 {
			return nil, false
		}
		d.substitute(a, b)
		if name := d.format(b[0]); len(names) <= phrase.LongestList && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names, true
}

// paull reports false if the grammar grew too much.
func (s *sheet) paull() bool {
	components, of := graph.Components(analysis.LeftCorners(s.Grammar))
	for _, members := range components {
		slices.Sort(members)
	}
	d, room := s.edit(), room(s.Grammar)
	for a := range d.last() + 1 {
		members := components[of[a]]
		for _, earlier := range members[:slices.Index(members, a)] {
			s.budget.Spend(1 + len(d.rules[a]))
			if !slices.ContainsFunc(d.rules[a], startsWith(earlier)) {
				continue
			}
			if _, ok := d.substituteLeading(a, func(x grammar.Symbol) bool { return x == earlier }, &room); !ok {
				return false
			}
			d.detail(fmt.Sprintf("Substitute for %s in the rules of %s", d.format(earlier), d.format(a)),
				fmt.Sprintf("%[1]s and %[2]s can each begin with the other. Where a rule of %[2]s begins with %[1]s, write each alternative of %[1]s instead.",
					d.format(earlier), d.format(a)))
		}
		if slices.ContainsFunc(d.rules[a], startsWith(a)) {
			d.removeDirectRecursion(a)
		}
	}
	d.finish()
	return true
}

func startsWith(x grammar.Symbol) func(body) bool {
	return func(b body) bool { return len(b) > 0 && b[0] == x }
}

func (d *draft) removeDirectRecursion(a grammar.Symbol) {
	var bases, repeats []body
	for _, b := range d.take(a) {
		if !startsWith(a)(b) {
			bases = append(bases, b)
		} else if len(b) > 1 {
			repeats = append(repeats, b[1:])
		}
	}
	name := d.format(a)
	title := "Remove the direct left recursion of " + name
	switch {
	case len(bases) == 0:
		d.detail(title, fmt.Sprintf("Every rule of %[1]s begins with %[1]s, so it derives no word. Drop them all.", name))
	case len(repeats) == 0:
		d.rules[a] = bases
		d.detail(title, fmt.Sprintf("%[1]s -> %[1]s adds nothing: drop it.", name))
	default:
		tail := d.fresh(d.namer.primed(d.names[a]), a)
		for _, b := range bases {
			d.add(a, b, body{tail})
		}
		for _, b := range repeats {
			d.add(tail, b, body{tail})
		}
		d.add(tail)
		d.detail(title, fmt.Sprintf("%[1]s -> %[1]s α | β derives a β and then any number of α. So write %[1]s -> β %[2]s and %[2]s -> α %[2]s | ε. Here α is %[3]s, and β is %[4]s.",
			name, d.format(tail), d.choice(repeats), d.choice(bases)))
	}
}
