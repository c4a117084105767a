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
	b.Try(b.Left(), func() { found = t.try(answer, word, b) })
	return found, true
}

func (t *Task) try(answer, typed string, b *work.Budget) finding.Check {
	read, unreadable := t.form.Read(answer, t.Exercise)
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
	case t.Exercise.Words != nil && len(w) > t.Options.MaxLength:
		c.Message = fmt.Sprintf("This handout holds the language only up to length %d, so it cannot tell about %s.", t.Options.MaxLength, finding.Quote(t.Target, w))
	case cyk.For(t.Target).Parse(w, b).Accepts():
		c.Message, wanted, settled = finding.Quote(t.Target, w)+" is in the language.", true, true
	default:
		c.Message, settled = finding.Quote(t.Target, w)+" is not in the language.", true
	}
	if unreadable != nil {
		return c
	}
	parser := cyk.For(g)
	chart := parser.Parse(w, b)
	if settled && chart.Accepts() == wanted {
		c.Status, c.Proved = finding.Passed, true
	} else if settled {
		c.Status = finding.Failed
	}
	if !chart.Accepts() {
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
