package bare

// Left factoring, by a trie of each nonterminal's rules, in O(|G| log |G|).

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Factored returns g with no two rules of a nonterminal beginning alike. g must
// be reduced, and so is the result.
func (g *Grammar) Factored(budget *work.Budget) *Grammar {
	h := &Grammar{Letters: g.Letters, Rules: slices.Clone(g.Rules)}
	for a := 0; a < len(h.Rules); a++ {
		forms := slices.Clone(h.Rules[a])
		budget.Spend((3*work.Sorting + 2*work.Allocation) * len(forms))
		slices.SortFunc(forms, slices.Compare)
		var factored []Form
		for len(forms) > 0 {
			n := 1
			for n < len(forms) && sharedPrefix(forms[0], forms[n]) > 0 {
				n++
			}
			f := forms[0]
			if n > 1 {
				length := sharedPrefix(f, forms[n-1])
				rests := make([]Form, n)
				for i := range rests {
					budget.Spend(length)
					rests[i] = forms[i][length:]
				}
				f = append(slices.Clone(f[:length]), h.Add(rests...))
			}
			factored, forms = append(factored, f), forms[n:]
		}
		h.Rules[a] = factored
	}
	return h
}

func sharedPrefix(f, g Form) int {
	n := 0
	for n < min(len(f), len(g)) && f[n] == g[n] {
		n++
	}
	return n
}
