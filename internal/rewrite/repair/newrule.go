package repair

// A missing word suggests the rule that it needs. Where the new rule is used
// lowest in the word's tree, its right side derives a part of the word by the
// old rules, so the chart lists every candidate. If the rule is used only once,
// the old rules also derive the rest of the word around its head.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

const (
	longestBody = 8
	// longestWord keeps the number of parts, times a parse for each, affordable.
	longestWord = 30
)

// A gap is a part of the word for head to derive.
type gap struct {
	head     grammar.Symbol
	from, to int
}

// addRule tries new rules that are used once in w, or else all the others.
func (s *search) addRule(w grammar.Word, once bool) bool {
	return s.fill(s.g, w, once, Edit{Head: -1})
}

// changeRule tries other right sides in place of r.
func (s *search) changeRule(r grammar.Rule, w grammar.Word) bool {
	e := Edit{Head: r.Head, Dropped: &r}
	return s.fill(e.apply(s.g), w, true, e)
}

// fill tries e with each right side that lets g derive w, shortest first, for
// every head if e names none.
func (s *search) fill(g *grammar.Grammar, w grammar.Word, once bool, e Edit) bool {
	if len(w) > longestWord {
		return false
	}
	var gaps []gap
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		if !g.IsHelper(a) && (e.Head < 0 || a == e.Head) {
			gaps = append(gaps, s.gaps(g, a, w, once)...)
		}
	}
	chart := cyk.For(g).Parse(w, s.budget)
	// Nullable symbols fit anywhere, so long right sides are legion. Each
	// length has its share of the work, which leaves some for other edits.
	found, share := false, s.budget.Left()/(3*longestBody)
	for length := 0; length <= longestBody && !found; length++ {
		s.budget.Try(share, func() {
			found = slices.ContainsFunc(gaps, func(at gap) bool {
				e.Head, e.adds = at.head, true
				return s.bodies(g, chart, w[:at.to], at.from, length, e)
			})
		})
	}
	return found
}

// gaps returns the parts of w; if once is true, only those that a can stand for.
func (s *search) gaps(g *grammar.Grammar, a grammar.Symbol, w grammar.Word, once bool) (gaps []gap) {
	const hole = "\x00"
	parser := cyk.For((&Edit{Head: a, adds: true, body: []symbol{{hole, true}}}).apply(g))
	for from := range len(w) + 1 {
		for to := from; to <= len(w); to++ {
			if !once || parser.Parse(slices.Concat(w[:from], grammar.Word{hole}, w[to:]), s.budget).Accepts() {
				gaps = append(gaps, gap{a, from, to})
			}
		}
	}
	return gaps
}

// bodies tries each way to extend the body of e by exactly room symbols that
// derive w[from:].
func (s *search) bodies(g *grammar.Grammar, chart *cyk.Chart, w grammar.Word, from, room int, e Edit) bool {
	if room == 0 {
		return from == len(w) && s.try(e)
	}
	then := func(x symbol, to int) bool {
		longer := e
		longer.body = append(slices.Clip(e.body), x)
		return s.bodies(g, chart, w, to, room-1, longer)
	}
	s.budget.Spend(10 + len(g.Nonterminals())*(len(w)+1-from))
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		for to := len(w); to >= from && !g.IsHelper(a); to-- {
			if chart.Derives(a, from, to) && then(symbol{name: g.Name(a)}, to) {
				return true
			}
		}
	}
	return from < len(w) && then(symbol{w[from], true}, from+1)
}
