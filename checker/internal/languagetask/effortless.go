package languagetask

// Answers that cost no thought earn nothing, however few changes they are from a right one.

import (
	"context"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/prove"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// whyEffortless returns a clause, or "" for an answer that shows some thought.
func (s *scorer) whyEffortless(ctx context.Context, a *attempt, form progress) string {
	g := a.Grammar
	if given := s.given(); given != nil && !a.Converted && s.isPartOfGiven(ctx, g) {
		if len(g.Rules()) == len(given.Rules()) {
			return "this is the given grammar, so no work on it shows"
		}
		if !a.hasRightLanguage() && !given.needsOnlyDeleting {
			return "this only deletes rules of the given grammar, and loses words by it"
		}
	}
	if given := s.Exercise.PDA; given != nil && a.Stated.Automaton != nil && a.Stated.Automaton.HasMovesOf(question.Stated(s.Exercise, given).Automaton) {
		return "these are the moves of the given automaton, so no work on it shows"
	}
	if a.hasRightLanguage() || a.found.OnlyEmptyWord {
		if form.share == 0 && !a.Converted && s.hasGivenTrees(ctx, g) {
			return "the language was given, and no progress from there shows; " + strings.Join(form.unmet, "; ")
		}
		return ""
	}
	if !a.Converted && !slices.ContainsFunc(g.Rules(), hasNonterminal) && s.isInfinite() {
		return "this lists a few words of an infinite language"
	}
	// A slip can give a thoughtful grammar the words of a guess.
	if (a.Converted || onlyRepeats(g)) && s.measure(ctx, g).IsGuess {
		return "this takes in words by their terminals or their outline alone, as a guess would"
	}
	return ""
}

func (s *scorer) isPartOfGiven(ctx context.Context, g *grammar.Grammar) (isPart bool) {
	s.try(ctx, searchShare, func(b *work.Budget) { isPart = prove.Embeds(g, s.Exercise.Grammar.Grammar, b) })
	return isPart
}

// hasGivenTrees reports that g has as many trees as the given grammar, for the short
// words and those at fault. Naming or substituting parts of rules keeps it so.
func (s *scorer) hasGivenTrees(ctx context.Context, g *grammar.Grammar) (same bool) {
	given, scale := s.given(), s.scale()
	if given == nil || scale == nil {
		return false
	}
	words := slices.Clone(scale.In)
	for _, c := range given.checks {
		if c.Word != nil {
			words = append(words, c.Word)
		}
	}
	s.try(ctx, shortShare, func(b *work.Budget) {
		before, after := cyk.For(given.Grammar), cyk.For(g)
		same = !slices.ContainsFunc(words, func(w grammar.Word) bool { return !before.Parse(w, b).Count().Equals(after.Parse(w, b).Count()) })
	})
	return same
}

func hasNonterminal(r grammar.Rule) bool {
	return slices.ContainsFunc(r.Body, func(x grammar.Symbol) bool { return !x.IsTerminal() })
}

// isInfinite takes a language that is only listed, as in a handout, to go on if it comes near the bound.
func (s *scorer) isInfinite() bool {
	longest, pump := analysis.Longest(s.Target)
	return pump != nil || s.Options.WithinBound && 4*longest > 3*int64(s.Options.MaxLength)
}

// onlyRepeats reports that all recursion is as plain as in A -> a A or A -> A a.
func onlyRepeats(g *grammar.Grammar) bool {
	isIndirect := func(p analysis.Place) bool { return p.Symbol() != p.Rule.Head }
	return !nests(g) && !slices.ContainsFunc(analysis.Recursions(g), isIndirect)
}

// nests reports a rule that recurs between other symbols.
func nests(g *grammar.Grammar) bool {
	return slices.ContainsFunc(analysis.Recursions(g), func(p analysis.Place) bool {
		return len(p.Before()) > 0 && len(p.After()) > 0
	})
}
