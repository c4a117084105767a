// Package itemsets builds the item sets and tables of LR parsers as textbooks do,
// on the grammar as written and with the states in their order. Package lr only
// looks for a conflict, and is much faster at that.
package itemsets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// An Augmented is a grammar with a rule S' -> S, and with its rules numbered.
type Augmented struct {
	*grammar.Grammar
	// NewStart is the name of S', which is no symbol of the Grammar.
	NewStart string
	// Numbered has the rules in the order of writing, after S' -> S.
	Numbered []grammar.Rule
	// Columns has the terminals in the order of writing, the end marker, and then the nonterminals.
	Columns []grammar.Symbol
	// OwnStartRule says that S' -> S was a rule of the grammar as it was given.
	OwnStartRule bool

	numbersOf [][]int // by nonterminal
}

// StartRule is the number of S' -> S.
const StartRule = 0

// Augment returns the ways to augment g, the usual one first. There are two if
// g has a start rule such as S -> E or S -> E $, which may serve as it is.
func Augment(g *grammar.Grammar) []*Augmented {
	name := g.Name(grammar.Start)
	fresh := name + "'"
	for isSymbol(g, fresh) {
		fresh += "'"
	}
	anew := numbered(g, fresh)
	body := loneStartRule(g)
	if body == nil {
		return []*Augmented{anew}
	}
	own := numbered(withoutStart(g, body[0]), name)
	own.OwnStartRule = true
	if len(body) > 1 || strings.HasSuffix(name, "'") {
		return []*Augmented{own, anew}
	}
	return []*Augmented{anew, own}
}

func isSymbol(g *grammar.Grammar, name string) bool {
	_, terminal := g.FindTerminal(name)
	_, nonterminal := g.FindNonterminal(name)
	return terminal || nonterminal
}

// loneStartRule returns the body of a start rule that only names the real start
// symbol, perhaps with an end marker after it, or else nil.
func loneStartRule(g *grammar.Grammar) []grammar.Symbol {
	rules := g.RulesOf(grammar.Start)
	if len(rules) != 1 || len(explain.Occurrences(g, grammar.Start)) > 0 {
		return nil
	}
	body := rules[0].Body
	if len(body) == 0 || len(body) > 2 || body[0].IsTerminal() {
		return nil
	}
	if len(body) == 2 {
		looksLikeEnd := body[1].IsTerminal() && slices.Contains([]string{"$", "$$", "#", "eof", "⊣"}, strings.ToLower(g.Name(body[1])))
		if !looksLikeEnd || len(explain.Occurrences(g, body[1])) > 1 {
			return nil
		}
	}
	return body
}

func withoutStart(g *grammar.Grammar, start grammar.Symbol) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(start))
	for _, r := range g.Rules()[1:] {
		head, body := b.Import(g, r.Head), slices.Clone(r.Body)
		for i, x := range body {
			body[i] = b.Import(g, x)
		}
		b.Add(head, body, r.Pos)
	}
	return b.Grammar()
}

func numbered(g *grammar.Grammar, newStart string) *Augmented {
	written := slices.Clone(g.Rules())
	slices.SortStableFunc(written, func(x, y grammar.Rule) int {
		return cmp.Or(cmp.Compare(x.Pos.Line, y.Pos.Line), cmp.Compare(x.Pos.Column, y.Pos.Column))
	})
	a := &Augmented{Grammar: g, NewStart: newStart, numbersOf: make([][]int, len(g.Nonterminals()))}
	a.Numbered = append([]grammar.Rule{{Body: []grammar.Symbol{grammar.Start}}}, written...)
	listed := make([]bool, len(g.Terminals()))
	for i, r := range written {
		a.numbersOf[r.Head] = append(a.numbersOf[r.Head], i+1)
		for _, x := range r.Body {
			if x.IsTerminal() && !listed[x.Index()] {
				a.Columns, listed[x.Index()] = append(a.Columns, x), true
			}
		}
	}
	for i := range listed {
		if !listed[i] {
			a.Columns = append(a.Columns, grammar.Terminal(i))
		}
	}
	a.Columns = append(a.Columns, a.End())
	for x := range grammar.Symbol(len(g.Nonterminals())) {
		a.Columns = append(a.Columns, x)
	}
	return a
}

// End returns the end marker.
func (a *Augmented) End() grammar.Symbol { return analysis.End(a.Grammar) }

// ActionColumns returns the terminals and the end marker.
func (a *Augmented) ActionColumns() []grammar.Symbol { return a.Columns[:len(a.Terminals())+1] }

// NumbersOf returns the numbers of the rules of a nonterminal.
func (a *Augmented) NumbersOf(head grammar.Symbol) []int { return a.numbersOf[head] }

// An Item is a rule, by its number, with a dot before Body[Dot].
type Item struct{ Rule, Dot int }

// Rest returns the symbols after the dot.
func (a *Augmented) Rest(it Item) []grammar.Symbol { return a.Numbered[it.Rule].Body[it.Dot:] }

// InKernel reports whether it is an item that no closure adds.
func (it Item) InKernel() bool { return it.Dot > 0 || it.Rule == StartRule }
