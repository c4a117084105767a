package prove

// One grammar embeds in another if its rules are among the other's, once its
// nonterminals are renamed. Matching rule by rule, with backtracking, is
// exponential at worst, but most rules leave no choice.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Embeds reports whether part is whole with some rules deleted, or none, up to
// the names of nonterminals. Call it beneath a Try.
func Embeds(part, whole *grammar.Grammar, budget *work.Budget) bool {
	if len(part.Rules()) > len(whole.Rules()) {
		return false
	}
	e := embedding{part: part, whole: whole, budget: budget, image: slices.Repeat([]grammar.Symbol{unmatched}, len(part.Nonterminals()))}
	e.image[grammar.Start] = grammar.Start
	return e.matchFrom(0)
}

const unmatched grammar.Symbol = -1

type embedding struct {
	part, whole *grammar.Grammar
	image       []grammar.Symbol // of each nonterminal of part
	budget      *work.Budget
}

func (e *embedding) matchFrom(id int) bool {
	if id == len(e.part.Rules()) {
		return true
	}
	r, candidates := e.part.Rules()[id], e.whole.Rules()
	if head := e.image[r.Head]; head != unmatched {
		candidates = e.whole.RulesOf(head)
	}
	e.budget.Spend(work.Allocation + len(e.image))
	before := slices.Clone(e.image)
	for _, other := range candidates {
		e.budget.Spend(len(e.image) + len(r.Body))
		if e.match(r.Head, other.Head) && slices.EqualFunc(r.Body, other.Body, e.match) && e.matchFrom(id+1) {
			return true
		}
		copy(e.image, before)
	}
	return false
}

// match reports whether x can stand for y, and from then on has it do so.
func (e *embedding) match(x, y grammar.Symbol) bool {
	if x.IsTerminal() || y.IsTerminal() {
		return x.IsTerminal() && y.IsTerminal() && e.part.Name(x) == e.whole.Name(y)
	}
	if e.image[x] == unmatched && e.part.IsHelper(x) == e.whole.IsHelper(y) && !slices.Contains(e.image, y) {
		e.image[x] = y
	}
	return e.image[x] == y
}
