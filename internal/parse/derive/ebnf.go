package derive

// A rule with EBNF operators stands for every right side that it matches. Each
// group is matched once from each place, which costs O(|G| n²) for n symbols.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// A matcher matches right sides against one form.
type matcher struct {
	g    *grammar.Grammar
	form Form
	ends map[groupAt][]int
}

type groupAt struct {
	group grammar.Symbol
	from  int
}

// Matches reports whether form is the body, with each EBNF group written out in some way or left as it is.
func Matches(g *grammar.Grammar, body, form Form) bool {
	if !slices.ContainsFunc(body, g.IsHelper) {
		return slices.Equal(body, form)
	}
	m := matcher{g, form, map[groupAt][]int{}}
	return slices.Contains(m.sequence(body, 0), len(form))
}

// sequence returns the places where body can end, if it starts at from.
func (m matcher) sequence(body Form, from int) []int {
	places := []int{from}
	for _, x := range body {
		var next []int
		for _, at := range places {
			if m.g.IsHelper(x) {
				next = append(next, m.group(x, at)...)
			}
			if at < len(m.form) && m.form[at] == x {
				next = append(next, at+1)
			}
		}
		slices.Sort(next)
		places = slices.Compact(next)
	}
	return places
}

// group is sequence for one group. A repetition refers to itself at the end of its rules only.
func (m matcher) group(h grammar.Symbol, from int) []int {
	if ends, known := m.ends[groupAt{h, from}]; known {
		return ends
	}
	var ends []int
	seen := map[int]bool{from: true}
	for starts := []int{from}; len(starts) > 0; starts = starts[1:] {
		if at := starts[0]; at < len(m.form) && m.form[at] == h {
			ends = append(ends, at+1)
		}
		for _, r := range m.g.RulesOf(h) {
			last := len(r.Body) - 1
			if last < 0 || r.Body[last] != h {
				ends = append(ends, m.sequence(r.Body, starts[0])...)
				continue
			}
			for _, again := range m.sequence(r.Body[:last], starts[0]) {
				if !seen[again] {
					seen[again], starts = true, append(starts, again)
				}
			}
		}
	}
	m.ends[groupAt{h, from}] = ends
	return ends
}
