package ll

// Full LL(k), after Aho and Ullman: the choice for A may depend on the set of
// lookaheads that follow A in the sentential form at hand. The search visits
// each such pair in breadth. There can be exponentially many, so it first tries
// the strong test, which takes FOLLOW_k(A) for all of them and often suffices.

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/lookahead"
)

// situationBytes is the size of a situation, in a slice that doubles.
const situationBytes = 2 * 14 * work.WordBytes

// A situation is a nonterminal to expand, with the lookaheads that follow it.
type situation struct {
	symbol grammar.Symbol
	follow bitset.Set
	parent int // -1 at the start
	via    analysis.Place
}

func checkFull(g *grammar.Grammar, k int, budget *work.Budget) *Conflict {
	sets := lookahead.New(g, k, budget)
	suspect := strongConflicts(g, sets)
	if !slices.Contains(suspect, true) {
		return nil
	}
	situations := []situation{{symbol: grammar.Start, follow: lookahead.End(), parent: -1}}
	seen := map[string]bool{}
	for at := 0; at < len(situations); at++ {
		s := situations[at]
		if suspect[s.symbol] {
			if c := clash(g, sets, s.symbol, s.follow); c != nil {
				var chain []analysis.Place
				for ; s.parent >= 0; s = situations[s.parent] {
					chain = append(chain, s.via)
				}
				slices.Reverse(chain)
				c.Input = inputBefore(g, grammar.Start, chain)
				return c
			}
		}
		for _, r := range g.RulesOf(s.symbol) {
			budget.Spend(work.Step + len(r.Body))
			for i, x := range r.Body {
				if x.IsTerminal() {
					continue
				}
				follow := sets.Concat(sets.Suffix(r, i+1), s.follow)
				key := string(follow.AppendKey(binary.AppendUvarint(nil, uint64(x))))
				if !seen[key] {
					budget.Spend(situationBytes + work.MapEntry + len(key) + work.WordBytes*len(follow))
					seen[key] = true
					situations = append(situations, situation{x, follow, at, analysis.Place{Rule: r, Index: i}})
				}
			}
		}
	}
	return nil
}

// strongConflicts tells which nonterminals have a conflict under FOLLOW_k.
func strongConflicts(g *grammar.Grammar, sets *lookahead.Sets) []bool {
	follow := make([]bitset.Set, len(g.Nonterminals()))
	follow[grammar.Start] = lookahead.End()
	for grew := true; grew; {
		grew = false
		for _, r := range g.Rules() {
			for i, x := range r.Body {
				if !x.IsTerminal() {
					grew = follow[x].AddAll(sets.Concat(sets.Suffix(r, i+1), follow[r.Head])) || grew
				}
			}
		}
	}
	suspect := make([]bool, len(follow))
	for a := range suspect {
		suspect[a] = clash(g, sets, grammar.Symbol(a), follow[a]) != nil
	}
	return suspect
}

// clash finds two rules of a that share a lookahead when follow comes after a.
func clash(g *grammar.Grammar, sets *lookahead.Sets, a grammar.Symbol, follow bitset.Set) *Conflict {
	predict := func(r grammar.Rule) bitset.Set { return sets.Concat(sets.Suffix(r, 0), follow) }
	rules := g.RulesOf(a)
	var taken bitset.Set
	for _, r := range rules {
		own := predict(r)
		if word, ok := taken.Common(own); ok {
			rival := slices.IndexFunc(rules, func(r grammar.Rule) bool { return predict(r).Has(word) })
			return &Conflict{Grammar: g, Rules: [2]grammar.Rule{rules[rival], r}, Lookahead: sets.Word(word)}
		}
		taken.AddAll(own)
	}
	return nil
}
