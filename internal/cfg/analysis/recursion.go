package analysis

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
)

// Recursions returns the places at which a right side leads back to its head,
// in one step or several. Useless rules count. It takes O(|G|).
func Recursions(g *grammar.Grammar) []Place {
	uses := make([][]grammar.Symbol, len(g.Nonterminals()))
	for _, r := range g.Rules() {
		for _, x := range r.Body {
			if !x.IsTerminal() {
				uses[r.Head] = append(uses[r.Head], x)
			}
		}
	}
	_, component := graph.Components(uses)
	var places []Place
	for _, r := range g.Rules() {
		for i, x := range r.Body {
			if !x.IsTerminal() && component[x] == component[r.Head] {
				places = append(places, Place{Rule: r, Index: i})
			}
		}
	}
	return places
}
