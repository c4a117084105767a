package prove

// Fixpoint induction: if each rule of one grammar holds when its nonterminals
// are read as certain nonterminals of another, then these have all their words.
// Short words suggest the counterparts. A wrong guess costs time, never
// soundness, as package simulation must prove each guess that it uses.

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/cfg/binarized"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/prove/simulation"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

// sampledLengths is how many lengths, from a nonterminal's shortest word on,
// must agree before it is worth a guess.
const sampledLengths = 6

// starts is the claim that matters. The others only serve to prove it.
var starts = simulation.Claim{Big: grammar.Start, Small: grammar.Start}

// counterparts pairs the start symbols, and then the nonterminals of l and
// small whose short words are the same, ε aside.
func (l *language) counterparts(small *language) []simulation.Claim {
	if claims, ok := l.guesses[small]; ok {
		return claims
	}
	l.budget.Spend(wordset.StoreCost)
	store := wordset.NewStore(l.budget)
	bySample := map[string][]grammar.Symbol{}
	for a, sample := range samples(l.Grammar, store, l.budget) {
		bySample[sample] = append(bySample[sample], grammar.Symbol(a))
	}
	claims := []simulation.Claim{starts}
	for b, sample := range samples(small.Grammar, store, l.budget) {
		l.budget.Spend(2 * bare.SymbolBytes * len(bySample[sample]))
		for _, a := range bySample[sample] {
			if c := (simulation.Claim{Big: a, Small: grammar.Symbol(b)}); c != starts {
				claims = append(claims, c)
			}
		}
	}
	l.guesses = map[*language][]simulation.Claim{small: claims}
	return claims
}

// samples spells out the short words of each nonterminal.
func samples(g *bare.Grammar, store *wordset.Store, budget *work.Budget) []string {
	form := binarized.New(g.Named(budget))
	budget.Spend(binarized.SymbolCost * len(form.Nodes))
	language := enumerate.New(form, store, budget)
	all := make([]string, len(g.Rules))
	for a := range all {
		var sample []byte
		node := &form.Nodes[a]
		for n, taken := max(int(node.Min), 1), 0; taken < sampledLengths && n <= int(node.Max); n++ {
			budget.Spend(2 * work.Call)
			if words := language.WordsOf(binarized.Item(a), n); words != wordset.None {
				sample = binary.AppendUvarint(sample, uint64(words))
			}
			if sample != nil {
				taken++
			}
		}
		all[a] = string(sample)
	}
	return all
}

// assuming lets the machine of big read a nonterminal of small as its counterpart.
func assuming(setting simulation.Setting) inclusion {
	return func(big, small *language) bool {
		small = small.inlined()
		claims := big.counterparts(small)
		var whole []grammar.Symbol
		for _, c := range claims {
			whole = append(whole, c.Big)
		}
		m := simulation.NewMachine(big.Grammar, whole, big.budget)
		return withFewerClaims(claims, func(claims []simulation.Claim) *simulation.Claim {
			return m.Prove(small.Grammar, claims, setting, big.budget)
		})
	}
}

// substituting puts the counterparts in the rules of small, so that the
// induction goes over the trees of big. That finds facts such as "an open if
// can take an else", which the trees of an ambiguous grammar do not show.
func substituting(setting simulation.Setting) inclusion {
	return func(big, small *language) bool {
		small = small.inlined()
		return withFewerClaims(big.counterparts(small), func(claims []simulation.Claim) *simulation.Claim {
			to := map[grammar.Symbol]grammar.Symbol{}
			for _, c := range slices.Backward(claims) {
				to[c.Small] = c.Big
			}
			return big.machine().Prove(small.Substituted(to, big.Grammar, big.budget), claims, setting, big.budget)
		})
	}
}

// withFewerClaims drops each claim that fails, until the rest are proved or
// the one about the start symbols fails.
func withFewerClaims(claims []simulation.Claim, prove func([]simulation.Claim) *simulation.Claim) bool {
	for {
		failed := prove(claims)
		if failed == nil || *failed == starts {
			return failed == nil
		}
		i := slices.Index(claims, *failed)
		claims = slices.Concat(claims[:i], claims[i+1:])
	}
}
