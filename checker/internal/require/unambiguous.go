package require

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/structure"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/earley"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
)

var unambiguous = requirement{
	name:      "unambiguous",
	property:  true,
	opposites: []string{"ambiguous"},
	demand: func(r exercises.Requirement) string {
		return "It is unambiguous: no word" + finding.UpToLength(r.UpTo) + " has two parse trees."
	},
	prepare: func(ctx context.Context, s *Setting, _ exercises.Requirement) error {
		if s.Exercise.Grammar != nil {
			s.givenAmbiguities = sync.OnceValue(func() []grammar.Word { return ambiguousWords(ctx, s.Exercise.Grammar.Grammar, s.Options) })
		}
		return nil
	},
	check: func(a *attempt, r exercises.Requirement) finding.Check {
		found := a.ambiguity(r.UpTo)
		var c finding.Check
		switch found.Verdict {
		case equivalence.Refuted:
			c = a.twoTrees(found.Word)
			c.Status, c.Summary = finding.Failed, "ambiguous: "+a.g.FormatWord(found.Word)
			a.budget.Try(a.budget.Left(), func() { c.Faults = a.ambiguityLeft() })
		case equivalence.Proved:
			c = finding.Holds("No word has two parse trees. Proved for every length: " + found.Reason + ".")
		case equivalence.Checked:
			holds := fmt.Sprintf("No word up to length %d has two parse trees", found.Length)
			c = finding.Checked(holds, found.Length, found.Coverage.Listed, found.Coverage.Rules, "the grammar")
		case equivalence.Undecided:
			c = finding.RanOut("No word%s has two parse trees, but the work allowed ran out "+finding.Where(found.Length, found.Coverage.Bound)+".", found.Length)
		}
		c.Length = new(max(found.Length, 0))
		return c
	},
}

// hastyLength is as far as a hasty check looks for an ambiguous word.
const hastyLength = 12

// ambiguity searches words up to upTo, or if that is 0, up to the exercise's
// bound and beyond. The errors it drops are those of a.ctx, which callers check.
func (a *attempt) ambiguity(upTo int) equivalence.Ambiguity {
	s, search := a.setting, equivalence.Unambiguous
	if s.hasty && upTo == 0 {
		upTo = min(s.Options.MaxLength, hastyLength)
	}
	options := s.Options
	options.MaxLength, options.WithinBound = cmp.Or(upTo, options.MaxLength), upTo > 0
	if s.Reference != nil {
		search = s.Reference.Unambiguous
	}
	found, _ := s.ambiguities.Get(a.g, upTo, func(g *grammar.Grammar) (equivalence.Ambiguity, error) { return search(a.ctx, g, options) })
	return found
}

// ambiguousWords returns some words with two trees: from the first words of g, and
// as those reach few rules of a large grammar, from its smallest fragments.
func ambiguousWords(ctx context.Context, g *grammar.Grammar, options equivalence.Options) (words []grammar.Word) {
	const (
		share           = 2
		mostKept        = 20
		firstWords      = 500
		largestFragment = 3
		longestWord     = 100
	)
	b := work.New(ctx, work.Percent(share, options.Effort))
	b.Try(b.Left(), func() {
		parser := earley.New(g, b)
		try := func(w grammar.Word) (more bool) {
			isKept := func(kept grammar.Word) bool { return slices.Equal(kept, w) }
			if len(words) < mostKept && parser.Trees(parser.Read(w)) > 1 && !slices.ContainsFunc(words, isKept) {
				words = append(words, w)
			}
			return len(words) < mostKept
		}
		b.Try(b.Left()/2, func() { enumerate.First(enumerate.Levels(g, options.MaxLength, false, b), firstWords)(try) })
		reduced := analysis.Reduce(g)
		fragments := structure.NewFragments(reduced, analysis.NewShortest(reduced), longestWord, b)
		for size := 1; size <= largestFragment && len(words) < mostKept; size++ {
			fragments.Each(size, func(w []grammar.Symbol) bool { return try(reduced.Word(w)) })
		}
	})
	return words
}

// ambiguityLeft counts the given grammar's ambiguous words that still lack a single tree.
func (a *attempt) ambiguityLeft() finding.Faults {
	if a.setting.givenAmbiguities == nil {
		return finding.Faults{}
	}
	words, parser := a.setting.givenAmbiguities(), earley.New(a.g, a.budget)
	left := 0
	for _, w := range words {
		if parser.Trees(parser.Read(w)) != 1 {
			left++
		}
	}
	return finding.Faults{Count: max(left, 1), Of: len(words), Noun: "short word"}
}

// twoTrees is the evidence that w is ambiguous. The pictures are left out if
// they cost too much; the word is confirmed already.
func (a *attempt) twoTrees(w grammar.Word) finding.Check {
	c := finding.Check{Word: w, Message: fmt.Sprintf("The word %s has more than one parse tree.", finding.Quote(a.g, w))}
	a.budget.Try(a.budget.Left(), func() {
		chart := cyk.For(a.g).Parse(w, a.budget)
		c.Message = fmt.Sprintf("The word %s has %s parse trees.", finding.Quote(a.g, w), chart.Count())
		trees := chart.Trees(2)
		c.Lines = finding.LinesOf(parting(a.g, trees[0], trees[1])...)
		if trees[0].Size()+trees[1].Size() <= parsetree.MaxSize {
			c.Trees = parsetree.Pair(a.g, trees[0], trees[1])
		}
	})
	return c
}

// parting returns the rules at the highest node where two trees differ.
func parting(g *grammar.Grammar, x, y *cyk.Tree) []grammar.Rule {
	if x.Symbol.IsTerminal() {
		return nil
	}
	here := []grammar.Rule{g.Rules()[x.Rule], g.Rules()[y.Rule]}
	if x.Rule != y.Rule {
		return here
	}
	for i := range x.Children {
		if x.Children[i].To != y.Children[i].To {
			return here
		}
	}
	for i := range x.Children {
		if rules := parting(g, x.Children[i], y.Children[i]); rules != nil {
			return rules
		}
	}
	return nil
}
