package ll

// No k is enough when two alternatives derive words with common prefixes of any
// length. That is undecidable, but the usual case shows in a search that runs two
// predictive parsers side by side, one for each alternative: they read something
// and come back to the same two nonterminals, without touching the stacks below.
// Then they can do so forever. The search is in breadth and may not end.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// raceBytes covers two rules, three slices and two pointers.
const raceBytes = 2*8*work.WordBytes + 3*work.SliceBytes + 2*work.WordBytes

// An Unbounded is two alternatives that both derive a word that begins with
// Prefix and then any number of copies of Loop.
type Unbounded struct {
	Grammar      *grammar.Grammar // the one asked about, less its useless rules
	Rules        [2]grammar.Rule
	Prefix, Loop grammar.Word
}

// A race is the two stacks, tops first, after reading the same input.
type race struct {
	rules  [2]grammar.Rule
	stacks [2][]grammar.Symbol
	read   []grammar.Symbol
	parent *race
}

// FindUnbounded looks for proof that g is not LL(k) for any k. It returns nil
// if it has tried everything, and may well run out of budget instead.
func FindUnbounded(g *grammar.Grammar, budget *work.Budget) *Unbounded {
	g = analysis.Reduced(g)
	var todo []*race
	for _, r := range g.Rules() {
		for _, rival := range g.RulesOf(r.Head) {
			budget.Spend(raceBytes)
			if r.ID < rival.ID {
				todo = append(todo, &race{rules: [2]grammar.Rule{r, rival}, stacks: [2][]grammar.Symbol{r.Body, rival.Body}})
			}
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		r := todo[0]
		if len(r.stacks[0]) == 0 || len(r.stacks[1]) == 0 {
			continue
		}
		if earlier := r.loop(budget); earlier != nil {
			return &Unbounded{g, r.rules, g.Word(earlier.read), g.Word(r.read[len(earlier.read):])}
		}
		side := slices.IndexFunc(r.stacks[:], func(stack []grammar.Symbol) bool { return !stack[0].IsTerminal() })
		if side < 0 {
			if t := r.stacks[0][0]; t == r.stacks[1][0] {
				budget.Spend(raceBytes + analysis.SymbolBytes*len(r.read))
				todo = append(todo, &race{r.rules, [2][]grammar.Symbol{r.stacks[0][1:], r.stacks[1][1:]}, append(slices.Clip(r.read), t), r})
			}
			continue
		}
		for _, rule := range g.RulesOf(r.stacks[side][0]) {
			next := &race{r.rules, r.stacks, r.read, r}
			next.stacks[side] = slices.Concat(rule.Body, r.stacks[side][1:])
			budget.Spend(raceBytes + analysis.SymbolBytes*len(next.stacks[side]))
			todo = append(todo, next)
		}
	}
	return nil
}

// loop returns an earlier moment from which the way to r can be repeated.
func (r *race) loop(budget *work.Budget) *race {
	lowest := [2]int{len(r.stacks[0]), len(r.stacks[1])}
	for earlier := r.parent; earlier != nil; earlier = earlier.parent {
		budget.Spend(2 * work.Step)
		repeats := len(earlier.read) < len(r.read)
		for side, stack := range earlier.stacks {
			repeats = repeats && stack[0] == r.stacks[side][0] && len(stack) <= lowest[side]
			lowest[side] = min(lowest[side], len(stack))
		}
		if repeats {
			return earlier
		}
	}
	return nil
}
