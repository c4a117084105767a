package firstfollow

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/symbols"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// conventions are the definitions that an answer may follow, the usual one first.
type conventions []setsQuiz

// conventions also returns what students must be told of them.
func (s setsQuiz) conventions(emptyWord equivalence.EmptyWord, b *work.Budget) (conventions, string) {
	if s.function == First {
		without := s
		without.withoutEmptyWord = true
		switch emptyWord {
		case equivalence.Drop:
			return conventions{without}, "Leave ε out."
		case equivalence.Either:
			return conventions{s, without}, "Include ε for every nullable nonterminal, or for none."
		}
		return conventions{s}, "Include ε where the nonterminal is nullable."
	}
	s.ownEnd = ownEnd(s.Grammar)
	all, end := conventions{s}, append(s.ownEnd, analysis.End(s.Grammar))[0]
	// The usual algorithm takes every rule. By the definition, only those count that
	// a derivation from the start symbol can use.
	if reachable := analysis.Reachable(s.Grammar); slices.Contains(reachable, false) {
		g := withRulesOf(s.Grammar, reachable)
		first := analysis.NewFirst(g, b)
		s.Sets = explain.Sets{Grammar: g, First: first, Follow: first.Follow(b)}
		all = append(all, s)
	}
	return all, "Write " + scan.Member(s.Grammar, end) + " for the end of the input."
}

// withRulesOf keeps the rules of some nonterminals, and the number of every symbol.
func withRulesOf(g *grammar.Grammar, kept []bool) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for a := range g.Nonterminals() {
		b.Import(g, grammar.Symbol(a))
	}
	for _, t := range g.Terminals() {
		b.Terminal(t)
	}
	for _, r := range g.Rules() {
		if kept[r.Head] {
			b.Add(r.Head, r.Body, grammar.Position{})
		}
	}
	return b.Grammar()
}

// ownEnd returns the $ of a grammar that starts S' -> S $.
func ownEnd(g *grammar.Grammar) []grammar.Symbol {
	for _, name := range []string{"$", "EOF", "eof", "⊣", "#"} {
		end, isEnd := g.FindTerminal(name)
		for _, r := range g.Rules() {
			at := slices.Index(r.Body, end)
			isEnd = isEnd && !slices.Contains(r.Body, grammar.Start) && (at >= 0) == (r.Head == grammar.Start) && (at < 0 || at == len(r.Body)-1)
		}
		if isEnd {
			return []grammar.Symbol{end}
		}
	}
	return nil
}

// withOwnEnd reads any end marker as the grammar's own. Nothing follows the start
// symbol then, so its set may also be left out, or hold the marker as usual.
func (s setsQuiz) withOwnEnd(a grammar.Symbol, set *scan.Set) *scan.Set {
	if s.ownEnd == nil || set == nil && a != grammar.Start {
		return set
	}
	read := cmp.Or(set, &scan.Set{}).Replaced(analysis.End(s.Grammar), s.ownEnd[0])
	if a == grammar.Start {
		read.Symbols = slices.DeleteFunc(read.Symbols, func(x grammar.Symbol) bool { return x == s.ownEnd[0] })
	}
	return read
}

// judge goes by the convention under which the answer has the fewest faults.
func (all conventions) judge(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
	found, err := read(r, text, all[0].function, all[0].asked)
	if err != nil {
		return question.Marking{}, err
	}
	best, tally := all[0].compare(found)
	try := func(s setsQuiz) (isBetter bool) {
		m, t := s.compare(found)
		isBetter = t.Faults() < tally.Faults() || t.Fault == nil
		if isBetter {
			best, tally = m, t
		}
		return isBetter
	}
	for _, s := range all[1:] {
		try(s)
	}
	if s := all[0]; tally.Fault != nil && s.listsNullableApart(found, text) {
		if found.nullable == nil {
			found.nullable = symbols.SaidNullable(s.Grammar, text)
		}
		without := s
		without.withoutEmptyWord = true
		_, apart := without.compare(found)
		for _, a := range found.nullable {
			cmp.Or(found.sets[a], &scan.Set{}).Add(scan.EmptyWord)
		}
		if isSettled := try(s); !isSettled && apart.Fault == nil {
			r.Doubtf(0, "no set has ε, and it is not clear which nonterminals are called nullable; put ε in their sets")
		}
	}
	tally.Settle(r)
	return best, nil
}

// listsNullableApart reports whether an answer may follow Appel's book, where no FIRST set has ε.
func (s setsQuiz) listsNullableApart(found answer, text string) bool {
	isMentioned := found.nullable != nil || strings.Contains(strings.ToLower(text), "nullable")
	return isMentioned && s.function == First && !s.withoutEmptyWord && !found.anyHas(scan.EmptyWord)
}
