package pda

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func randomAutomaton(t *rapid.T) *Automaton {
	state := rapid.SampledFrom([]string{"p", "q", "r"})
	stack := rapid.SliceOfN(rapid.SampledFrom([]string{"Z", "A"}), 0, 2)
	reads := rapid.SampledFrom([]grammar.Word{nil, {"a"}, {"b"}, {"a"}, {"b"}, {"a", "b"}})
	move := rapid.Custom(func(t *rapid.T) Move {
		return Move{From: state.Draw(t, "from"), To: state.Draw(t, "to"), Read: reads.Draw(t, "read"), Pop: stack.Draw(t, "pop"), Push: stack.Draw(t, "push")}
	})
	return &Automaton{
		Start: "p", Final: rapid.SliceOfN(state, 1, 2).Draw(t, "final"), Bottom: rapid.SampledFrom([]string{"", "Z"}).Draw(t, "bottom"),
		Accept: rapid.SampledFrom([]Acceptance{FinalState, EmptyStack, Both}).Draw(t, "accept"), Moves: rapid.SliceOfN(move, 3, 9).Draw(t, "moves"),
	}
}

// reachable is the plain simulator. complete is false if it cut off a tall stack.
func reachable(a *Automaton, from Configuration) (all []Configuration, complete bool) {
	const tallest = 7
	all, complete = []Configuration{from}, true
	seen := map[string]bool{from.String(): true}
	for i := 0; i < len(all); i++ {
		for _, m := range a.Moves {
			next, ok := m.Apply(all[i])
			if ok && len(next.Stack) > tallest {
				complete = false
			} else if ok && !seen[next.String()] {
				all, seen[next.String()] = append(all, next), true
			}
		}
	}
	return all, complete
}

func shortWords() []grammar.Word {
	words := []grammar.Word{{}}
	for i := 0; len(words[i]) < 3; i++ {
		words = append(words, append(slices.Clip(words[i]), "a"), append(slices.Clip(words[i]), "b"))
	}
	return words
}

// An accepting run proves a yes. The simulator catches a wrong no.
func TestGrammarAndRunsAgreeWithTheSimulator(t *testing.T) {
	grammartest.Check(t, 200, func(t *rapid.T) {
		a, b := randomAutomaton(t), grammartest.Unlimited()
		explained, _ := a.Explained(b)
		parsers := []*cyk.Parser{cyk.For(a.Grammar(b)), cyk.For(explained)}
		for _, way := range []Acceptance{FinalState, EmptyStack, Both} {
			parsers = append(parsers, cyk.For(a.Converted(way).Grammar(b)))
		}
		for _, w := range shortWords() {
			run, accepts := a.Run(w, b)
			for i, m := range run.Moves {
				if next, ok := m.Apply(run.Configurations[i]); !ok || !next.Equal(run.Configurations[i+1]) {
					t.Fatalf("%v\nstep %d of %v is no move", a, i+1, run)
				}
			}
			all, _ := reachable(a, a.Initial(w))
			readsMore := func(c Configuration) bool { return len(c.Input) < len(run.Last().Input) }
			if accepts != a.Accepts(run.Last()) || !accepts && slices.ContainsFunc(all, a.Accepts) || slices.ContainsFunc(all, readsMore) {
				t.Fatalf("%v\non %v: %v is not the best run", a, w, run)
			}
			for i, p := range parsers {
				if p.Parse(w, b).Accepts() != accepts {
					t.Fatalf("%v\ngrammar %d is wrong about %v:\n%v", a, i, w, p.Grammar())
				}
			}
		}
	})
}

func TestLeadsAgreesWithTheSimulator(t *testing.T) {
	grammartest.Check(t, 100, func(t *rapid.T) {
		a := randomAutomaton(t)
		from := Configuration{"q", grammar.Word{"a", "b"}, Stack{"A", "Z"}}
		all, complete := reachable(a, from)
		for _, state := range a.States() {
			for _, stack := range []Stack{nil, {"Z"}, {"A", "Z"}, {"Z", "A", "Z"}} {
				to := Configuration{state, grammar.Word{"b"}, stack}
				got, want := a.Leads(from, to, grammartest.Unlimited()), slices.ContainsFunc(all, to.Equal)
				if got != want && (complete || want) {
					t.Fatalf("%v\nLeads to %v is %v", a, to, got)
				}
			}
		}
	})
}

func TestGrammarToAutomatonAndBack(t *testing.T) {
	grammartest.ForRandom(t, 150, func(g *grammar.Grammar) error {
		for _, way := range []Acceptance{FinalState, EmptyStack} {
			back := FromGrammar(g, way).Grammar(grammartest.Unlimited())
			if !grammartest.SameWords(grammartest.Words(g, 4), grammartest.Words(back, 4)) {
				return fmt.Errorf("by %v it became\n%v", way, back)
			}
		}
		return nil
	})
}

func TestConflictsAreTheConfigurationsWithTwoMoves(t *testing.T) {
	grammartest.Check(t, 200, func(t *rapid.T) {
		a := randomAutomaton(t)
		a.Moves = a.Moves[:3]
		hasChoice := func(c Configuration) bool {
			return len(slices.CompactFunc(a.MovesFrom(c), Move.sameAs)) > 1
		}
		found := false
		for _, state := range a.States() {
			for _, w := range shortWords() {
				for _, stack := range []Stack{{"Z", "Z"}, {"Z", "A"}, {"A", "Z"}, {"A", "A"}} {
					found = found || hasChoice(Configuration{state, w, stack})
				}
			}
		}
		conflicts := a.Conflicts(grammartest.Unlimited())
		if found != (conflicts != nil) || found && !hasChoice(conflicts[0].Where) {
			t.Fatalf("%v\nhas the conflicts %v", a, conflicts)
		}
	})
}
