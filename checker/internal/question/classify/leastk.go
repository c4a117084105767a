package classify

import (
	"context"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// mostLookahead is the greatest k that is tried. Whether some k will do is
// undecidable, so "none" is the answer only where there is a proof of it.
const mostLookahead = 12

func askLeastK(ctx context.Context, q *question.Quiz, b *work.Budget) error {
	family, least := q.Exercise.Question.Smallest, 1
	class := func(k int) string {
		if k == noK {
			return "none"
		}
		return fmt.Sprintf("%s(%d)", strings.ToUpper(family), k)
	}
	if family == "lr" {
		least = 0
	}
	q.Demanded = []string{fmt.Sprintf("Give the least k, from %d up, for which the grammar is %s(k). Write it like %s, or none if no k is enough.", least, strings.ToUpper(family), class(2))}
	if family == "lr" {
		q.Demanded = append(q.Demanded, require.EndMarkerConvention(q.Exercise.Question.EndMarker))
		cautionEndMarker(q, b)
	}
	right, facts := least, map[int]finding.Check{}
	for ; ; right++ {
		c, _ := test(ctx, q, family, right)
		facts[right], q.Solution.Steps = c, append(q.Solution.Steps, worksOut("Try "+class(right), c))
		if c.Status == finding.Passed {
			break
		}
		if right == 1 {
			if proof, ok := noLookaheadSuits(ctx, q, family, b); ok {
				right, facts[noK], q.Solution.Steps = noK, proof, append(q.Solution.Steps, worksOut("No k is enough", proof))
				break
			}
		}
		if c.Status != finding.Failed || right == mostLookahead {
			return q.Exercise.Errorf("smallest", "the search gave up at %s, and found no proof that no k is enough, so answers cannot be graded; use properties instead", class(right))
		}
	}
	q.Solution.Answer = class(right)
	q.Judge = func(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
		k, line, err := reader{r}.leastK(text, family)
		if err != nil {
			return question.Marking{}, err
		}
		c := finding.Holds("That is right.")
		switch {
		case k == right:
		case k != noK && k < least:
			c = finding.Wrong(line, "k is too small", fmt.Sprintf("k starts at %d here.", least))
		case right == noK:
			c = refutedBy(facts[right], line, "not "+class(k), "The grammar is not "+class(k)+".")
		case k == noK:
			c = refutedBy(facts[right], line, "some k is enough", "Some k is enough.")
		case k < right:
			c = refutedBy(facts[k], line, "not "+class(k), "The grammar is not "+class(k)+".")
		default:
			c = refutedBy(facts[right], line, "k is not the least", "The grammar is "+class(k)+", but a smaller k is enough.")
		}
		return question.Marked(class(k), c, 0, 1, "answer"), nil
	}
	return nil
}

func noLookaheadSuits(ctx context.Context, q *question.Quiz, family string, b *work.Budget) (proof finding.Check, found bool) {
	if g := analysis.Reduced(q.Grammar); family == "ll" {
		if cycle := analysis.LeftRecursion(g); cycle != nil {
			return finding.Check{Message: fmt.Sprintf("%s is left-recursive, because of %s. No lookahead is enough for that.", g.Format(cycle[0].Rule.Head), explain.LeftChain(g, cycle))}, true
		}
		var u *ll.Unbounded
		b.Try(b.Left()/50, func() { u = ll.FindUnbounded(g, b) })
		if u != nil {
			start := "any number of " + finding.Quote(g, u.Loop)
			if len(u.Prefix) > 0 {
				start = finding.Quote(g, u.Prefix) + " and then " + start
			}
			return finding.Check{Message: fmt.Sprintf("%s can both begin with %s, so no lookahead tells them apart.", explain.Rules(u.Grammar, u.Rules[:]...), start)}, true
		}
	}
	proof, _ = test(ctx, q, "unambiguous", 1)
	proof.Details = []string{"No lookahead is enough for an ambiguous grammar."}
	return proof, proof.Status == finding.Failed
}
