package checker

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// An Analysis holds the textbook facts about one grammar.
type Analysis struct {
	Version      int      `json:"version"`
	ReadAs       string   `json:"read_as"`
	Nonterminals []string `json:"nonterminals"` // the start symbol first
	Terminals    []string `json:"terminals"`
	Finite       bool     `json:"finite"`
	// Words are the shortest words, as many as the work allowed up to ten.
	Words    []grammar.Word `json:"words"`
	Nullable []string       `json:"nullable"`
	// First and Follow give each nonterminal's set, with ε and the end marker
	// as a textbook has them. They are nil if the work allowed ran out.
	First  map[string][]string `json:"first"`
	Follow map[string][]string `json:"follow"`
	Checks []Check             `json:"checks"`
}

// Analyze works out every property of g, each on a budget of its own. It fails
// only when ctx is done.
func Analyze(ctx context.Context, g *grammar.Grammar, options equivalence.Options) (*Analysis, error) {
	properties := require.Analyzed()
	a := &Analysis{
		Version: Version, ReadAs: g.String(), Terminals: append([]string{}, g.Terminals()...), Finite: analysis.Finite(g),
		Words: []grammar.Word{}, Nullable: []string{}, Checks: make([]Check, len(properties)),
	}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	setting := require.Standalone(options)
	for i, name := range properties {
		group.Go(func() error {
			a.Checks[i] = publish(setting.Meets(ctx, g, exercises.NewRequirement(name)))
			return ctx.Err()
		})
	}
	var written []grammar.Symbol
	for i, nullable := range analysis.Nullable(g) {
		if x := grammar.Symbol(i); !g.IsHelper(x) {
			written, a.Nonterminals = append(written, x), append(a.Nonterminals, g.Name(x))
			if nullable {
				a.Nullable = append(a.Nullable, g.Name(x))
			}
		}
	}
	share := work.Percent(require.Share, options.Effort)
	b := work.New(ctx, 2*share)
	b.Try(share, func() { a.First, a.Follow = firstAndFollow(g, written, b) })
	b.Try(share, func() {
		const samples, longest = 10, 1000
		for w := range enumerate.First(enumerate.Levels(g, longest, false, b), samples) {
			a.Words = append(a.Words, w)
		}
	})
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return a, ctx.Err()
}

func firstAndFollow(g *grammar.Grammar, nonterminals []grammar.Symbol, b *work.Budget) (firsts, follows map[string][]string) {
	names := func(set bitset.Set) []string {
		list := []string{}
		for i := range set.All() {
			b.Spend(20)
			if i < len(g.Terminals()) {
				list = append(list, g.Terminals()[i])
			} else {
				list = append(list, explain.Terminal(g, analysis.End(g)))
			}
		}
		return list
	}
	first := analysis.NewFirst(g, b)
	follow := first.Follow(b)
	firsts, follows = map[string][]string{}, map[string][]string{}
	for _, x := range nonterminals {
		firsts[g.Name(x)], follows[g.Name(x)] = names(first.Of(x)), names(follow.Of(x))
		if first.Nullable(x) {
			firsts[g.Name(x)] = append(firsts[g.Name(x)], "ε")
		}
	}
	return firsts, follows
}
