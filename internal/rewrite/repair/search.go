// Package repair searches for one small edit that gives a grammar the right
// language.
//
// Most edits are ruled out by a few words: those on which the grammar, or an
// edit tried before, was wrong. Only an edit that gets them all right is handed
// to the caller, who may answer with another such word. The cost is about
// |G| × symbols small CYK parses.
package repair

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// A Fault is a word that a grammar lacks, one that it has too many, or both.
// Either may be nil.
type Fault struct{ Missing, Extra grammar.Word }

// A Judge says whether an edited grammar is right, and if not, gives what
// words it can.
type Judge func(*grammar.Grammar) (right bool, fault Fault)

type example struct {
	word   grammar.Word
	wanted bool
}

type search struct {
	g        *grammar.Grammar
	symbols  []symbol // that an edit may bring in
	examples []example
	judge    Judge
	budget   *work.Budget
	tried    map[string]bool
	found    *Edit
}

// Search returns an edit of g that judge accepts, or nil. terminals are those
// of the language. Call it beneath a Try.
func Search(g *grammar.Grammar, terminals []string, fault Fault, judge Judge, b *work.Budget) *Edit {
	s := &search{g: g, judge: judge, budget: b, tried: map[string]bool{}}
	for a, name := range g.Nonterminals() {
		if !g.IsHelper(grammar.Symbol(a)) {
			s.symbols = append(s.symbols, symbol{name: name})
		}
	}
	for _, name := range terminals {
		s.symbols = append(s.symbols, symbol{name: name, terminal: true})
	}
	s.learn(fault)
	suspects := s.suspects(fault.Extra)
	some := func(edit func(grammar.Rule) bool) bool { return slices.ContainsFunc(suspects, edit) }
	// A slip is mended where it was made, rather than by a rule that covers for it.
	switch {
	case some(s.dropRule), some(s.dropSymbol), some(s.swapSymbols), some(s.changeSymbol), some(s.addSymbol):
	case fault.Extra == nil && (s.addRule(fault.Missing, true) || s.addRule(fault.Missing, false)):
	case fault.Missing != nil:
		some(func(r grammar.Rule) bool { return s.changeRule(r, fault.Missing) })
	}
	return s.found
}

// suspects returns the rules that an edit may touch. An extra word stays for
// as long as one of its trees does.
func (s *search) suspects(extra grammar.Word) []grammar.Rule {
	used := map[int]bool{}
	var mark func(*cyk.Tree)
	mark = func(t *cyk.Tree) {
		if !t.Symbol.IsTerminal() {
			used[t.Rule] = true
		}
		for _, child := range t.Children {
			mark(child)
		}
	}
	if extra != nil {
		mark(cyk.For(s.g).Parse(extra, s.budget).Trees(1)[0])
	}
	return slices.DeleteFunc(slices.Clone(s.g.Rules()), func(r grammar.Rule) bool {
		return s.g.IsHelper(r.Head) || extra != nil && !used[r.ID]
	})
}

func (s *search) learn(fault Fault) {
	for _, e := range []example{{fault.Missing, true}, {fault.Extra, false}} {
		if e.word != nil {
			s.examples = slices.Insert(s.examples, 0, e)
		}
	}
}

// try reports whether the edit is a repair, and keeps it if so.
func (s *search) try(e Edit) bool {
	s.budget.Spend(50)
	key := e.key()
	if s.tried[key] {
		return false
	}
	s.tried[key] = true
	s.budget.Spend(500 + 60*analysis.Size(s.g))
	e.Grammar = e.apply(s.g)
	parser := cyk.For(e.Grammar)
	for i, ex := range s.examples {
		if parser.Parse(ex.word, s.budget).Accepts() != ex.wanted {
			s.examples[0], s.examples[i] = ex, s.examples[0] // it is likely to stop the next one too
			return false
		}
	}
	right, fault := s.judge(e.Grammar)
	s.learn(fault)
	if right {
		s.found = &e
	}
	return right
}
