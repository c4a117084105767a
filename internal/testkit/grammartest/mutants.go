package grammartest

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
)

// Mutant returns g after one edit: a symbol or a rule added, dropped or changed.
func Mutant(g *grammar.Grammar, random *rand.Rand) *grammar.Grammar {
	symbol := func() grammar.Symbol {
		i := random.IntN(len(g.Nonterminals())+len(g.Terminals())) - len(g.Nonterminals())
		if i < 0 {
			return grammar.Symbol(^i)
		}
		return grammar.Terminal(i)
	}
	rules := slices.Clone(g.Rules())
	i := random.IntN(len(rules))
	body := slices.Clone(rules[i].Body)
	fresh := make([]grammar.Symbol, random.IntN(4))
	for k := range fresh {
		fresh[k] = symbol()
	}
	switch kind, at := random.IntN(6), random.IntN(max(len(body), 1)); {
	case kind == 0 && len(rules) > 1:
		rules = slices.Delete(rules, i, i+1)
	case kind == 1:
		rules = append(rules, grammar.Rule{Head: rules[i].Head, Body: fresh})
	case kind == 2:
		rules[i].Body = fresh
	case kind == 3 && len(body) > 0:
		rules[i].Body = slices.Delete(body, at, at+1)
	case kind == 4 && len(body) > 0:
		rules[i].Body = slices.Replace(body, at, at+1, symbol())
	default:
		rules[i].Body = slices.Insert(body, random.IntN(len(body)+1), symbol())
	}
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for _, r := range rules {
		b.Add(b.Import(g, r.Head), imported(b, g, r.Body), grammar.Position{})
	}
	return b.Grammar()
}

// Variant returns g after one edit that keeps the trees of every word in step:
// part of a right side gets a nonterminal of its own, or a nonterminal is
// replaced by each of its right sides.
func Variant(g *grammar.Grammar, random *rand.Rand) *grammar.Grammar {
	b, chosen := grammar.NewBuilder(g.Name(grammar.Start)), random.IntN(len(g.Rules()))
	for _, r := range g.Rules() {
		head, body := b.Import(g, r.Head), imported(b, g, r.Body)
		if r.ID != chosen || len(body) == 0 {
			b.Add(head, body, grammar.Position{})
			continue
		}
		from := random.IntN(len(body))
		if x := r.Body[from]; !x.IsTerminal() && random.IntN(2) == 0 {
			for _, inner := range g.RulesOf(x) {
				b.Add(head, slices.Concat(body[:from], imported(b, g, inner.Body), body[from+1:]), grammar.Position{})
			}
			continue
		}
		to, fresh := from+1+random.IntN(len(body)-from), b.Nonterminal("N"+strconv.Itoa(len(g.Nonterminals())))
		b.Add(fresh, body[from:to], grammar.Position{})
		b.Add(head, slices.Replace(body, from, to, fresh), grammar.Position{})
	}
	return b.Grammar()
}

func imported(b *grammar.Builder, g *grammar.Grammar, body []grammar.Symbol) []grammar.Symbol {
	symbols := make([]grammar.Symbol, len(body))
	for i, x := range body {
		symbols[i] = b.Import(g, x)
	}
	return symbols
}
