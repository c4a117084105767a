package checker

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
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
	"generating": {"that derive some word", analysis.Generating, explain.Generating, func(*grammar.Grammar, grammar.Symbol) bool { return true }},
	"reachable": {"that occur in something derived from the start symbol", analysis.Reachable, explain.Reachable, func(g *grammar.Grammar, t grammar.Symbol) bool {
		reachable := analysis.Reachable(g)
		return slices.ContainsFunc(g.Rules(), func(r grammar.Rule) bool { return reachable[r.Head] && slices.Contains(r.Body, t) })
	}},
	"useless": {"that occur in the derivation of no word", func(g *grammar.Grammar) []bool {
		useless := analysis.Useful(g)
		for a := range useless {
			useless[a] = !useless[a]
		}
		return useless
	}, explain.Useful, func(g *grammar.Grammar, t grammar.Symbol) bool {
		return !slices.Contains(analysis.Reduce(g).Terminals(), g.Name(t))
	}},
}

var askSymbols = quizOf("symbols", func(_ context.Context, q *quiz, b *work.Budget) error {
	g, name := q.g, q.exercise.Question.Set
	set := symbolSets[name]
	belongs := set.members(g)
	q.demand = []string{fmt.Sprintf("List the %s nonterminals: those %s.", name, set.meaning), "Write them like {A, B}, or {} if there are none."}
	claim := func(a grammar.Symbol) string {
		if belongs[a] {
			return g.Format(a) + " is " + name
		}
		return g.Format(a) + " is not " + name
	}
	var members []string
	for i, a := range q.nonterminals() {
		if belongs[a] {
			members = append(members, g.Format(a))
		}
		if i < maxListed {
			b.Spend(100 * analysis.Size(g))
			q.solution.Steps = append(q.solution.Steps, Step{Title: claim(a), Explanation: phrase.Sentence(set.why(g, a))})
		}
	}
	if q.solution.Answer = tabletext.Braces(members); len(members) == len(q.nonterminals()) {
		q.cautionf("every nonterminal is %s, so listing them all earns full marks", name)
	}
	q.judge = func(r *scan.Reader, text string, _ *work.Budget) (marking, error) {
		answer, err := r.Symbols(text, name)
		if err != nil {
			return marking{}, err
		}
		var t tally
		for _, a := range q.nonterminals() {
			t.add(belongs[a], slices.Contains(answer.Symbols, a), func() Check {
				return wrong(answer.Line, claim(a), claim(a)+", but "+listing(belongs[a])+".", phrase.Sentence(set.why(g, a)))
			})
		}
		counted := *answer
		counted.Symbols = slices.DeleteFunc(slices.Clone(answer.Symbols), func(x grammar.Symbol) bool {
			return x.IsTerminal() && x != analysis.End(g) && set.terminal != nil && set.terminal(g, x)
		})
		for _, stray := range counted.Others(g, func(x grammar.Symbol) bool { return !x.IsTerminal() }, false) {
			t.stray(func() Check {
				return wrong(answer.Line, stray+" is no nonterminal", "The answer lists "+stray+", which is not a nonterminal of the grammar.")
			})
		}
		return t.marking([]string{tabletext.Braces(answer.Members(g))}, "member", "These are the "+name+" nonterminals."), nil
	}
	return nil
})

// listing says what is wrong with a member, given whether it belongs.
func listing(belongs bool) string {
	if belongs {
		return "the answer leaves it out"
	}
	return "the answer lists it"
}
