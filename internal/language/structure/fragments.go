// Package structure chooses test words by the shape of their trees, whatever
// their length. In a programming language, keywords use up any bound on length
// before the rules can nest; these words get there at once.
package structure

// A fragment of size n is a piece of a parse tree with n rules in it, each but
// the first applied at a place in another: nested, side by side, or both.
// Shortest words fill its other places, and the shortest context goes round it.
// With r rules, and c choices of a place and a rule for it, there are about r cⁿ⁻¹.

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// A Visit takes a word, which it must not keep, and reports whether it wants more.
type Visit func(word []grammar.Symbol) (more bool)

// Fragments makes the words of the fragments of one grammar, for one goroutine.
type Fragments struct {
	g        *grammar.Grammar
	shortest *analysis.Shortest
	contexts *analysis.Contexts
	longest  int
	budget   *work.Budget
	// choices holds the right sides to try at each nonterminal. The first gives a shortest word.
	choices [][][]grammar.Symbol
}

// NewFragments prepares a grammar without useless symbols. No word will have
// more than longest terminals. Call it, and Each, beneath a Try.
func NewFragments(g *grammar.Grammar, shortest *analysis.Shortest, longest int, budget *work.Budget) *Fragments {
	budget.Spend(2 * work.SliceBytes * len(g.Rules()))
	f := &Fragments{g, shortest, shortest.Contexts(), longest, budget, make([][][]grammar.Symbol, len(g.Nonterminals()))}
	bodies := make([][]grammar.Symbol, len(g.Rules()))
	for _, r := range g.Rules() {
		bodies[r.ID] = r.Body
	}
	for a := range f.choices {
		if rules := g.RulesOf(grammar.Symbol(a)); len(rules) > 0 {
			own, best := bodies[rules[0].ID:][:len(rules)], shortest.Rule(grammar.Symbol(a)).ID-rules[0].ID
			own[0], own[best] = own[best], own[0]
			f.choices[a] = own
		}
	}
	return f
}

// ThroughUnitRules returns fragments in which a rule such as E -> T counts for
// nothing, so that two rules meet however many layers lie between them.
func (f *Fragments) ThroughUnitRules() *Fragments {
	through := *f
	through.choices = make([][][]grammar.Symbol, len(f.choices))
	seenFrom := make([]int, len(f.choices)) // one more than the nonterminal
	for a := range f.choices {
		var gather func(b grammar.Symbol)
		gather = func(b grammar.Symbol) {
			seenFrom[b] = a + 1
			f.budget.Spend(work.SliceBytes * len(f.choices[b]))
			for _, body := range f.choices[b] {
				if len(body) != 1 || body[0].IsTerminal() {
					through.choices[a] = append(through.choices[a], body)
				} else if seenFrom[body[0]] != a+1 {
					gather(body[0])
				}
			}
		}
		gather(grammar.Symbol(a))
	}
	return &through
}

// Each visits the word of every fragment of that size, but for some that a
// smaller fragment has too. It reports whether it visited them all: none was too
// long to write, and visit wanted more.
func (f *Fragments) Each(size int, visit Visit) (all bool) {
	w := writer{Fragments: f, visit: visit}
	for i := range f.choices {
		a := grammar.Symbol(i)
		if w.stopped || len(f.choices[a]) == 0 {
			continue
		}
		if f.contexts.Length(a) > int64(f.longest) {
			w.skipped = true
			continue
		}
		f.budget.Spend(2*work.Allocation + int(f.contexts.Length(a)))
		w.word, w.after = f.contexts.TerminalsAround(a)
		for _, r := range f.g.RulesOf(a) {
			if w.fits(r.Body) {
				w.write(r.Body, outermost, size-1)
			}
		}
	}
	return !w.skipped && !w.stopped
}

// A writer spells out words from left to right, and backtracks.
type writer struct {
	*Fragments
	visit            Visit
	word, after      []grammar.Symbol
	open             []openRule
	stopped, skipped bool
}

// An openRule is what remains of a rule while one of its places is being filled.
type openRule struct {
	rest  []grammar.Symbol
	outer int // in writer.open
}

const outermost = -1

// write finishes the word in each way that applies that many more rules.
func (w *writer) write(rest []grammar.Symbol, outer, rules int) {
	written := len(w.word)
	for !w.stopped {
		w.budget.Spend(work.Step)
		if len(rest) == 0 && outer == outermost {
			if rules == 0 {
				w.word = append(w.word, w.after...)
				w.stopped = !w.visit(w.word)
			}
			break
		}
		if len(rest) == 0 {
			rest, outer = w.open[outer].rest, w.open[outer].outer
			continue
		}
		x, next := rest[0], rest[:1]
		rest = rest[1:]
		if rules > 0 && !x.IsTerminal() {
			w.expand(x, openRule{rest, outer}, rules)
		}
		if !w.fits(next) {
			break
		}
		before := len(w.word)
		w.word = w.shortest.AppendTerminals(w.word, x)
		w.budget.Spend(len(w.word) - before)
	}
	w.word = w.word[:written]
}

// fits reports whether the word has room for the symbols, and takes note if not.
func (w *writer) fits(symbols []grammar.Symbol) bool {
	w.budget.Spend(work.Scan(len(symbols)))
	fits := w.shortest.Length(symbols...) <= int64(w.longest-len(w.word)-len(w.after))
	w.skipped = w.skipped || !fits
	return fits
}

func (w *writer) expand(a grammar.Symbol, around openRule, rules int) {
	choices := w.choices[a]
	if rules == 1 {
		choices = choices[1:] // the first is what fills the place anyway
	}
	w.open = append(w.open, around)
	for _, body := range choices {
		if w.fits(body) {
			w.write(body, len(w.open)-1, rules-1)
		}
	}
	w.open = w.open[:len(w.open)-1]
}
