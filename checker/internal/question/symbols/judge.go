// Package symbols asks for the nullable, generating, reachable or useless nonterminals.
package symbols

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A symbolSet is a property that a nonterminal has or lacks.
type symbolSet struct {
	meaning string
	members func(*grammar.Grammar) []bool
	why     func(*grammar.Grammar, grammar.Symbol) string
	// terminal, if set, tells which terminals some texts count as members too.
	terminal func(*grammar.Grammar, grammar.Symbol) bool
}

var symbolSets = map[string]symbolSet{
	"nullable":   {"that derive ε", analysis.Nullable, explain.Nullable, nil},
	"generating": {"that derive some word", analysis.Generating, whyGenerating, func(*grammar.Grammar, grammar.Symbol) bool { return true }},
	"reachable": {"that occur in something derived from the start symbol", analysis.Reachable, whyReachable, func(g *grammar.Grammar, t grammar.Symbol) bool {
		reachable := analysis.Reachable(g)
		return slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return reachable[r.Head] && slices.Contains(r.Body, t) })
	}},
	"useless": {"that occur in the derivation of no word", func(g *grammar.Grammar) []bool {
		useless := analysis.Useful(g)
		for a := range useless {
			useless[a] = !useless[a]
		}
		return useless
	}, whyUseful, func(g *grammar.Grammar, t grammar.Symbol) bool {
		return !slices.Contains(analysis.Reduce(g).Terminals(), g.Name(t))
	}},
}

// reasonCost is for each symbol of the grammar: a reason may take five analyses of it.
const reasonCost = 5 * 5 * work.Allocation

// Kind is the question ask: symbols.
var Kind = question.QuizOf("symbols", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	g, name := q.Grammar, q.Exercise.Question.Set
	set := symbolSets[name]
	belongs := set.members(g)
	q.Demanded = []string{fmt.Sprintf("List the %s nonterminals: those %s.", name, set.meaning), "Write them like {A, B}, or {} if there are none."}
	claim := func(a grammar.Symbol) string {
		if belongs[a] {
			return g.Format(a) + " is " + name
		}
		return g.Format(a) + " is not " + name
	}
	all := q.Nonterminals()
	for _, a := range all[:min(len(all), finding.MaxListed)] {
		b.Spend(reasonCost * analysis.Size(g))
		q.Solution.Steps = append(q.Solution.Steps, question.Step{Title: claim(a), Explanation: phrase.Sentence(set.why(g, a))})
	}
	right := scan.Set{Symbols: slices.DeleteFunc(q.Nonterminals(), func(a grammar.Symbol) bool { return !belongs[a] })}
	q.Solution.Answer = right.Format(g)
	if len(right.Symbols) == len(all) {
		q.Cautionf("every nonterminal is %s, so listing them all earns full marks", name)
	}
	q.Judge = func(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
		answer, err := reader{r, name}.read(text)
		if err != nil {
			return question.Marking{}, err
		}
		var t question.Tally
		for _, a := range all {
			t.Add(belongs[a], answer.Has(a), func() finding.Check {
				listing := map[bool]string{true: "the answer leaves it out", false: "the answer lists it"}[belongs[a]]
				return finding.Wrong(answer.Line, claim(a), claim(a)+", but "+listing+".", phrase.Sentence(set.why(g, a)))
			})
		}
		allowed := slices.DeleteFunc(question.Terminals(g), func(x grammar.Symbol) bool { return set.terminal == nil || !answer.Has(x) || !set.terminal(g, x) })
		for _, stray := range answer.Others(g, append(allowed, all...)) {
			t.Stray(func() finding.Check {
				return finding.Wrong(answer.Line, stray+" is no nonterminal", "The answer lists "+stray+", which is not a nonterminal of the grammar.")
			})
		}
		return t.Marking([]string{answer.Format(g)}, "member", "These are the "+name+" nonterminals."), nil
	}
	return nil
})
