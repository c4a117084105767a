package checker

import (
	"cmp"
	"fmt"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
)

var unambiguous = requirement{
	name: "unambiguous",
	demand: func(r exercises.Requirement) string {
		return "It is unambiguous: no word" + upToLength(r.UpTo) + " has two parse trees."
	},
	check: func(a *attempt, r exercises.Requirement) Check {
		found := a.ambiguity(r.UpTo)
		var c Check
		switch found.Verdict {
		case equivalence.Refuted:
			c = a.twoTrees(found.Word)
			c.Status, c.Summary = Failed, "ambiguous: "+found.Word.String()
		case equivalence.Proved:
			c = holds("No word has two parse trees. Proved for every length: " + found.Reason + ".")
		case equivalence.Checked:
			c = Check{Status: Passed, Message: fmt.Sprintf("No word up to length %d has two parse trees.", found.Length)}
		case equivalence.Undecided:
			c = ranOut("No word%s has two parse trees, but the work allowed ran out there.", found.Length)
		}
		c.Length = new(max(found.Length, 0))
		return c
	},
}

func upToLength(n int) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprintf(" up to length %d", n)
}

// ranOut is an undecided check that got as far as length, which format mentions.
func ranOut(format string, length int) Check {
	if length < 1 {
		return undecided("The work allowed ran out before any length was covered. A higher effort allows more.")
	}
	c := undecided(fmt.Sprintf(format, upToLength(length)) + " A higher effort allows more.")
	c.Summary = fmt.Sprintf("undecided past length %d", length)
	return c
}

// ambiguity searches words up to upTo, or if that is 0, up to the exercise's
// bound and beyond. The errors it drops are those of a.ctx, which callers check.
func (a *attempt) ambiguity(upTo int) equivalence.Ambiguity {
	t, search := a.task, equivalence.Unambiguous
	options := t.options
	options.MaxLength, options.WithinBound = cmp.Or(upTo, options.MaxLength), upTo > 0
	if t.reference != nil {
		search = t.reference.Unambiguous
	}
	var c *cache[equivalence.Ambiguity]
	if t.memo != nil {
		c = &t.memo.ambiguities
	}
	found, _ := c.get(a.g, upTo, func(g *grammar.Grammar) (equivalence.Ambiguity, error) { return search(a.ctx, g, options) })
	return found
}

// twoTrees is the evidence that w is ambiguous. The pictures are left out if
// they cost too much; the word is confirmed already.
func (a *attempt) twoTrees(w grammar.Word) Check {
	c := Check{Word: w, Message: fmt.Sprintf("The word %s has more than one parse tree.", quote(w))}
	a.budget.Try(a.budget.Left(), func() {
		chart := cyk.For(a.g).Parse(w, a.budget)
		c.Message = fmt.Sprintf("The word %s has %s parse trees.", quote(w), chart.Count())
		trees := chart.Trees(2)
		c.Lines = linesOf(parting(a.g, trees[0], trees[1])...)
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
