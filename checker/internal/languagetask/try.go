package languagetask

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// TryWord tells whether the word is in the language, and whether the answer has it.
func (t *Task) TryWord(ctx context.Context, answer, word string) (finding.Check, bool) {
	found := finding.Unsettled("This word takes too much work. Try a shorter one.")
	b := work.New(ctx, work.Percent(require.Share, 1)) // effort is for grades
	b.Try(b.Left(), func() { found = t.try(ctx, answer, word, b) })
	return found, true
}

func (t *Task) try(ctx context.Context, answer, typed string, b *work.Budget) finding.Check {
	read, unreadable := t.read(ctx, answer)
	g := read.Grammar
	symbols, err := notation.Split(typed, t.Exercise.Terminals, nil)
	if err != nil && unreadable == nil {
		symbols, err = notation.Split(typed, slices.Concat(t.Exercise.Terminals, g.Terminals()), nil)
	}
	if err != nil {
		return finding.Check{Status: finding.Skipped, Message: fmt.Sprintf("This is not a word: %v. The terminals are “%v”.", err, grammar.Word(t.Exercise.Terminals))}
	}
	w := make(grammar.Word, len(symbols))
	for i, s := range symbols {
		w[i] = s.Name
	}
	c := finding.Check{Status: finding.Skipped, Word: w}
	var wanted, settled bool
	switch {
	case len(w) == 0 && t.Options.EmptyWord == equivalence.Either:
		c.Message = "ε does not count in this exercise."
	case len(w) == 0 && t.Options.EmptyWord == equivalence.Drop:
		c.Message, settled = "ε is left out in this exercise.", true
	case !t.target.Knows(w):
		c.Message = fmt.Sprintf("This handout holds the language only up to length %d, so it cannot tell about %s.", t.Options.MaxLength, finding.Quote(t.Target, w))
	case t.target.Has(w, b):
		c.Message, wanted, settled = finding.Quote(t.Target, w)+" is in the language.", true, true
	default:
		c.Message, settled = finding.Quote(t.Target, w)+" is not in the language.", true
	}
	if unreadable != nil {
		return c
	}
	has := read.Stated.Has(w, b)
	if settled && has == wanted {
		c.Status, c.Proved = finding.Passed, true
	} else if settled {
		c.Status = finding.Failed
	}
	if say := read.Stated.Wording(); read.Converted {
		c.Message += fmt.Sprintf(" Your %s %s %s.", say.Noun, map[bool]string{true: say.Has, false: say.Lacks}[has], finding.Quote(g, w))
		c.Details, _ = read.Stated.Explain(w, b)
		return c
	}
	parser := cyk.For(g)
	chart := parser.Parse(w, b)
	if !has {
		c.Message += " Your grammar does not derive it."
		c.Details = []string{"In your grammar, " + explain.Rejection(parser, w, b) + "."}
		return c
	}
	c.Message += " Your grammar derives it."
	switch trees := chart.Trees(2); {
	case len(trees) == 1 && trees[0].Size() <= parsetree.MaxSize:
		c.Trees = []grammar.Tree{parsetree.From(g, trees[0])}
	case len(trees) == 2:
		c.Details = []string{fmt.Sprintf("It has %s parse trees.", chart.Count())}
		if trees[0].Size()+trees[1].Size() <= parsetree.MaxSize {
			c.Trees = parsetree.Pair(g, trees[0], trees[1])
		}
	}
	return c
}
