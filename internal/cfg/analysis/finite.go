package analysis

// A language is infinite exactly when a useful A derives u A v with u v not
// empty. So some useful rule must lead back to its head while another of its
// symbols derives a terminal. The cost is O(|G| log |G|).

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
)

// Longest returns the length of a longest word of g, at most VeryLong, and -1
// for the empty language. If the language is infinite it returns instead a
// place that can be pumped: its symbol derives the head of its rule again, and
// the rest of the rule derives a word that is not empty.
func Longest(g *grammar.Grammar) (length int64, pump *Place) {
	shortest := NewShortest(g)
	contexts := shortest.Contexts()
	if contexts.Length(grammar.Start) == NoWord {
		return -1, nil
	}
	rules := make([][]grammar.Rule, len(g.Nonterminals()))
	uses := make([][]grammar.Symbol, len(rules))
	for _, r := range g.Rules() {
		if contexts.Length(r.Head) == NoWord || shortest.Length(r.Body...) == NoWord {
			continue
		}
		rules[r.Head] = append(rules[r.Head], r)
		for _, x := range r.Body {
			if !x.IsTerminal() {
				uses[r.Head] = append(uses[r.Head], x)
			}
		}
	}
	components, of := graph.Components(uses)
	longest := make([]int64, len(components)) // the same for all of a component, if finite
	for c, members := range components {
		var doubling *Place // a rule that returns to the component twice
		for _, a := range members {
			for _, r := range rules[a] {
				var outside int64
				back := -1
				for i, x := range r.Body {
					switch {
					case x.IsTerminal():
						outside = AddLengths(outside, 1)
					case of[x] != c:
						outside = AddLengths(outside, longest[of[x]])
					case back >= 0:
						doubling = &Place{r, back}
					default:
						back = i
					}
				}
				if back >= 0 && outside > 0 {
					return 0, &Place{r, back}
				}
				longest[c] = max(longest[c], outside)
			}
		}
		if doubling != nil && longest[c] > 0 {
			return 0, doubling
		}
	}
	return longest[of[grammar.Start]], nil
}

// Finite reports whether g has finitely many words.
func Finite(g *grammar.Grammar) bool {
	_, pump := Longest(g)
	return pump == nil
}
