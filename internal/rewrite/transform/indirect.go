package transform

// An indirect common prefix is brought into the open by substituting for a
// leading nonterminal, and then factored. That need not end, as some languages
// have no such grammar, so the number of rounds is limited.

import (
	"errors"
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
)

// mostRounds is far more substitutions than anyone makes by hand.
const mostRounds = 60

// The errors of the transformations that cannot always succeed.
var (
	ErrPrefixesRemain = errors.New("substituting and factoring keep uncovering new common prefixes; the language may have no such grammar")
	ErrNotLL1         = errors.New("removing left recursion and common prefixes does not make this grammar LL(1); the language may have no LL(1) grammar")
)

// FullyLeftFactored returns g with no two alternatives that start with the same
// symbol or can derive the same first terminal, or else ErrPrefixesRemain.
func FullyLeftFactored(g *grammar.Grammar, budget *work.Budget) (Result, error) {
	s := begin(g, budget)
	given := *s
	if s.factorFully() {
		return s.Result, nil
	}
	*s = given
	if s.viaAutomaton() {
		return s.Result, nil
	}
	return Result{}, ErrPrefixesRemain
}

// LL1 returns an LL(1) grammar for the language of g, or else ErrNotLL1.
func LL1(g *grammar.Grammar, budget *work.Budget) (Result, error) {
	s := begin(g, budget)
	given := *s
	if ll.Check(s.Grammar, 1, budget) == nil {
		return s.Result, nil
	}
	s.removeUseless()
	s.removeLeftRecursion()
	if s.factorFully() && ll.Check(s.Grammar, 1, budget) == nil {
		return s.Result, nil
	}
	*s = given
	if s.viaAutomaton() {
		return s.Result, nil
	}
	return Result{}, ErrNotLL1
}

func (s *sheet) factorFully() bool {
	named := map[string]string{}
	s.factor(named)
	if s.indirectPrefix() == nil {
		return true
	}
	s.removeUseless()
	s.removeLeftRecursion()
	clear(named) // the nonterminals may have lost ε
	limit := room(s.Grammar)
	for range mostRounds {
		s.factor(named)
		p := s.indirectPrefix()
		if p == nil {
			s.removeUnreachable()
			return true
		}
		if analysis.Size(s.Grammar) > limit {
			break
		}
		s.uncover(p)
	}
	return false
}

func (s *sheet) indirectPrefix() *analysis.CommonPrefix {
	return analysis.NewFirst(s.Grammar, s.budget).IndirectPrefix(s.budget)
}

// uncover substitutes in one of the two rules. It picks the leading nonterminal
// that could derive the other, so that the two meet as high up as they can.
func (s *sheet) uncover(p *analysis.CommonPrefix) {
	g := s.Grammar
	_, height := graph.Components(analysis.LeftCorners(g))
	r := p.Rules[0]
	if x, y := r.Body[0], p.Rules[1].Body[0]; x.IsTerminal() || !y.IsTerminal() && height[y] > height[x] {
		r = p.Rules[1]
	}
	d := s.edit()
	d.rules[r.Head] = nil
	for _, old := range g.RulesOf(r.Head) {
		if old.ID == r.ID {
			d.substitute(r.Head, r.Body)
		} else {
			d.add(r.Head, old.Body)
		}
	}
	d.step(fmt.Sprintf("Substitute for %s in the rules of %s", show(g, r.Body[0]), show(g, r.Head)),
		fmt.Sprintf("%s and %s can both begin with %s. Write out the alternatives of %s to bring that prefix into the open.",
			showRule(g, p.Rules[0]), showRule(g, p.Rules[1]), show(g, p.Symbol), show(g, r.Body[0])))
}
