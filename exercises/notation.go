package exercises

// How the exercise's own grammars are read. They are never misread in silence:
// brackets and signs that look like EBNF need the notation key, or quotes.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

func notationKey(into *grammar.Notation) field {
	return optional("notation", choice(into, grammar.EBNF, grammar.BNF),
		"ebnf: brackets, *, + and ? in the exercise's own grammars are operators. bnf: they are terminals. Default: ebnf where bnf is required.")
}

// readGiven reads the grammar that students are given.
func (s *Source) readGiven(e *Exercise) error {
	context := grammar.Context{Terminals: e.Terminals, Notation: e.ownNotation()}
	// Nobody is asked for BNF from a grammar that is in BNF already.
	if e.Notation == "" && slices.ContainsFunc(e.Require, func(r Requirement) bool { return r.Name == "bnf" }) {
		context.Notation = grammar.AnyNotation
		if s.readGrammar(context) == nil && !usesOperators(s.Grammar) {
			context.Notation = grammar.EBNF
		}
	}
	return s.readGrammar(context)
}

// ownNotation returns how to read a grammar of the exercise. A handout's was settled when it was written.
func (e *Exercise) ownNotation() grammar.Notation {
	if e.Notation == "" && !e.Handout {
		return grammar.ClearNotation
	}
	return e.Notation
}

func usesOperators(g *grammar.Grammar) bool {
	for a := range grammar.Symbol(len(g.Nonterminals())) {
		if g.IsHelper(a) {
			return true
		}
	}
	return false
}
