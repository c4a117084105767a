package checker

import (
	"context"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// mostLookahead is the greatest k that is tried. Whether some k will do is
// undecidable, so "none" is the answer only where there is a proof of it.
const mostLookahead = 12

func (q *quiz) askLeastK(ctx context.Context, b *work.Budget) error {
	family, least := q.exercise.Question.Smallest, 1
	class := func(k int) string {
		if k == scan.NoK {
			return "none"
		}
		return fmt.Sprintf("%s(%d)", strings.ToUpper(family), k)
	}
	if family == "lr" {
		least = 0
	}
	q.demand = []string{fmt.Sprintf("Give the least k, from %d up, for which the grammar is %s(k). Write it like %s, or none if no k is enough.", least, strings.ToUpper(family), class(2))}
	if family == "lr" {
		q.demand = append(q.demand, endMarkerConvention(q.exercise.Question.EndMarker))
		q.cautionEndMarker(b)
	}
	right, facts := least, map[int]Check{}
	for ; ; right++ {
		c, _ := q.test(ctx, family, right)
		facts[right], q.solution.Steps = c, append(q.solution.Steps, worksOut("Try "+class(right), c))
		if c.Status == Passed {
			break
		}
		if right == 1 {
			if proof, ok := q.noLookaheadSuits(ctx, family, b); ok {
				right, facts[scan.NoK], q.solution.Steps = scan.NoK, proof, append(q.solution.Steps, worksOut("No k is enough", proof))
				break
			}
		}
		if c.Status != Failed || right == mostLookahead {
			return q.exercise.Errorf("smallest", "the search gave up at %s, and found no proof that no k is enough, so answers cannot be graded; use properties instead", class(right))
		}
	}
	q.solution.Answer = class(right)
	q.judge = func(r *scan.Reader, text string, _ *work.Budget) (marking, error) {
		k, line, err := r.LeastK(text, family)
		if err != nil {
			return marking{}, err
		}
		c := holds("That is right.")
		switch {
		case k == right:
		case k != scan.NoK && k < least:
			c = wrong(line, "k is too small", fmt.Sprintf("k starts at %d here.", least))
		case right == scan.NoK:
			c = refutedBy(facts[right], line, "not "+class(k), "The grammar is not "+class(k)+".")
		case k == scan.NoK:
			c = refutedBy(facts[right], line, "some k is enough", "Some k is enough.")
		case k < right:
			c = refutedBy(facts[k], line, "not "+class(k), "The grammar is not "+class(k)+".")
		default:
			c = refutedBy(facts[right], line, "k is not the least", "The grammar is "+class(k)+", but a smaller k is enough.")
		}
		return marked(class(k), c, 0, 1, "answer"), nil
	}
	return nil
}

func (q *quiz) noLookaheadSuits(ctx context.Context, family string, b *work.Budget) (proof Check, found bool) {
	if g := analysis.Reduced(q.g); family == "ll" {
		if cycle := analysis.LeftRecursion(g); cycle != nil {
			return Check{Message: fmt.Sprintf("%s is left-recursive, because of %s. No lookahead is enough for that.", g.Format(cycle[0].Rule.Head), explain.LeftChain(g, cycle))}, true
		}
		var u *ll.Unbounded
		if b.Try(b.Left()/50, func() { u = ll.FindUnbounded(g, b) }); u != nil {
			start := "any number of " + quote(u.Loop)
			if len(u.Prefix) > 0 {
				start = quote(u.Prefix) + " and then " + start
			}
			return Check{Message: fmt.Sprintf("%s can both begin with %s, so no lookahead tells them apart.", explain.Rules(u.Grammar, u.Rules[:]...), start)}, true
		}
	}
	proof, _ = q.test(ctx, "unambiguous", 1)
	proof.Details = []string{"No lookahead is enough for an ambiguous grammar."}
	return proof, proof.Status == Failed
}
