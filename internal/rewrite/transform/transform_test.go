package transform

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// allForms adds the variants that Forms leaves out.
func allForms() []Form {
	return append(Forms(),
		Form{"cnf-strict", total(func(g *grammar.Grammar, b *work.Budget) Result { return CNF(g, false, b) })},
		Form{"substitute", total(func(g *grammar.Grammar, b *work.Budget) Result {
			return Substitute(g, max(1, len(g.Nonterminals())-1), b)
		})},
		Form{"fully-factored", FullyLeftFactored},
		Form{"left-corner", total(func(g *grammar.Grammar, b *work.Budget) Result {
			s := begin(g, b)
			s.makeProper()
			s.leftCorner()
			return s.Result
		})})
}

func apply(t *testing.T, form, text string) Result {
	t.Helper()
	forms := allForms()
	result, err := forms[slices.IndexFunc(forms, func(f Form) bool { return f.Name == form })].Apply(grammartest.Read(text), grammartest.Unlimited())
	if err != nil {
		t.Fatalf("%s: %v\n%s", form, err, text)
	}
	return result
}

func hasForm(form string, g *grammar.Grammar) bool {
	budget := grammartest.Unlimited()
	shaped := func(shape func(b body) bool) bool {
		return !anyRule(g, func(r grammar.Rule) bool {
			if len(r.Body) == 0 {
				return r.Head != grammar.Start || startIsOnRight(g)
			}
			return !shape(r.Body)
		})
	}
	variables := func(b body) bool { return !slices.ContainsFunc(b, grammar.Symbol.IsTerminal) }
	linear := func(terminal, variable int) bool {
		return !anyRule(g, func(r grammar.Rule) bool {
			return len(r.Body) != 0 && (len(r.Body) != 2 || !r.Body[terminal].IsTerminal() || r.Body[variable].IsTerminal())
		})
	}
	switch form {
	case "no-useless":
		return len(g.Rules()) == 0 || !slices.Contains(analysis.Useful(g), false)
	case "epsilon-free":
		return shaped(func(body) bool { return true })
	case "unit-free":
		return !anyRule(g, isUnit)
	case "cnf":
		return shaped(func(b body) bool { return len(b) == 1 && b[0].IsTerminal() || len(b) == 2 && variables(b) })
	case "cnf-strict":
		return hasForm("cnf", g) && !startIsOnRight(g)
	case "gnf":
		return shaped(func(b body) bool { return b[0].IsTerminal() && variables(b[1:]) })
	case "no-left-recursion", "left-corner":
		return analysis.LeftRecursion(g) == nil
	case "left-factored":
		return analysis.DirectPrefix(g, budget) == nil
	case "fully-factored":
		return hasForm("left-factored", g) && analysis.NewFirst(g, budget).IndirectPrefix(budget) == nil
	case "ll1":
		return ll.Check(g, 1, budget) == nil
	case "right-linear":
		return linear(0, 1) && hasForm("ll1", g)
	case "left-linear":
		return linear(1, 0)
	}
	return !anyRule(g, func(r grammar.Rule) bool { return g.IsHelper(r.Head) })
}

// words returns the words of g up to length n. Unlike grammartest.Words it counts
// no trees, and so stays quick on the large grammars that normal forms give.
func words(g *grammar.Grammar, n int) grammartest.Language {
	type level = map[string]bool
	known := make([][]level, len(g.Nonterminals())) // by nonterminal, then length
	var expand func(b body, length int, prefix string, out level)
	expand = func(b body, length int, prefix string, out level) {
		switch {
		case len(b) == 0 && length == 0:
			out[prefix] = true
		case len(b) == 0 || length < 0:
		case b[0].IsTerminal():
			expand(b[1:], length-1, prefix+g.Name(b[0])+" ", out)
		default:
			for l := range length + 1 {
				for w := range known[b[0]][l] {
					expand(b[1:], length-l, prefix+w, out)
				}
			}
		}
	}
	all := grammartest.Language{}
	for length := range n + 1 {
		for a := range known {
			known[a] = append(known[a], level{})
		}
		for grew := true; grew; {
			grew = false
			for _, r := range slices.Backward(g.Rules()) {
				before := len(known[r.Head][length])
				expand(r.Body, length, "", known[r.Head][length])
				grew = grew || len(known[r.Head][length]) > before
			}
		}
		for w := range known[grammar.Start][length] {
			all[w] = 1
		}
	}
	return all
}

func TestEveryFormKeepsTheLanguage(t *testing.T) {
	const n = 4
	grammartest.ForAll(t, 150, func(g *grammar.Grammar) error {
		want := grammartest.Words(g, n)
		for _, form := range allForms() {
			result, err := form.Apply(g, grammartest.Unlimited())
			if err != nil {
				continue
			}
			if !hasForm(form.Name, result.Grammar) || !grammartest.SameWords(words(result.Grammar, n), want) {
				return fmt.Errorf("%s gives\n%v\nfor", form.Name, result.Grammar)
			}
			if last := len(result.Steps) - 1; last < 0 && result.Grammar != g || last >= 0 && result.Steps[last].Grammar != result.Grammar {
				return fmt.Errorf("%s: the steps do not end in the result", form.Name)
			}
		}
		delete(want, "")
		if h := WithoutEmptyWord(g, grammartest.Unlimited()).Grammar; !grammartest.SameWords(words(h, n), want) {
			return fmt.Errorf("without ε it gives\n%v\nfor", h)
		}
		return nil
	})
}

func TestEveryStepKeepsTheLanguage(t *testing.T) {
	const n = 3
	grammartest.ForRandom(t, 60, func(g *grammar.Grammar) error {
		want := words(g, n)
		for _, form := range allForms() {
			if form.Name == "left-linear" { // works on the mirror image
				continue
			}
			result, _ := form.Apply(g, grammartest.Unlimited())
			for _, step := range result.Steps {
				if !grammartest.SameWords(words(step.Grammar, n), want) {
					return fmt.Errorf("%s, %q gives\n%v\nfor", form.Name, step.Title, step.Grammar)
				}
			}
		}
		return nil
	})
}

func TestTextbookResults(t *testing.T) {
	for _, c := range []struct{ form, given, want string }{
		{"no-useless", "S -> A B | a; A -> b; B -> B b", "S -> a"},
		{"epsilon-free", "S -> a S b | ε", "S0 -> S | ε; S -> a S b | a b"},
		{"epsilon-free", "S -> a A; A -> ε", "S -> a"},
		{"unit-free", "S -> A | a; A -> S | b", "S -> b | a; A -> a | b"},
		{"cnf", "S -> a S b | a b", "S -> Xa S1 | Xa Xb; S1 -> S Xb; Xa -> a; Xb -> b"},
		{"substitute", "S -> B c B; B -> a S | b", "S -> a S c a S | a S c b | b c a S | b c b"},
		{"cnf-strict", "S -> S S | a", "S0 -> S S | a; S -> S S | a"},
		{"gnf", "S -> A b; A -> a A | a", "S -> a A Xb | a Xb; A -> a A | a; Xb -> b"},
		{"no-left-recursion", "E -> E + T | T; T -> id", "E -> T E'; E' -> + T E' | ε; T -> id"},
		{"no-left-recursion", "S -> A a | b; A -> A c | S d | ε", "S -> A a | b; A -> b d A' | A'; A' -> c A' | a d A' | ε"},
		{"left-factored", "S -> i S | i S e S | x", "S -> i S S' | x; S' -> e S | ε"},
		{"fully-factored", "A -> B | C; B -> t s; C -> t v", "A -> t A'; A' -> s | v"},
		{"ll1", "E -> T + E | T; T -> id | id ( E )", "E -> T E'; E' -> + E | ε; T -> id T'; T' -> ( E ) | ε"},
		{"ll1", "S -> A a; A -> a A | ε", "S -> a A; A -> a A | ε"},
		{"right-linear", "S -> S a | b", "S -> b A; A -> a A | ε"},
		{"left-linear", "S -> a S | b", "S -> A b; A -> A a | ε"},
	} {
		got := apply(t, c.form, strings.ReplaceAll(c.given, "; ", "\n")).Grammar.String()
		if want := grammartest.Read(strings.ReplaceAll(c.want, "; ", "\n")).String(); got != want {
			t.Errorf("%s of %s: got\n%s\nwant\n%s", c.form, c.given, got, want)
		}
	}
}

func TestMethodsThatCannotSucceedSaySo(t *testing.T) {
	g := grammartest.Read("S -> A | B\nA -> a A b | c\nB -> a B b b | d")
	_, factored := FullyLeftFactored(g, grammartest.Unlimited())
	_, predictive := LL1(g, grammartest.Unlimited())
	_, linear := RightLinear(g, grammartest.Unlimited())
	if !errors.Is(factored, ErrPrefixesRemain) || !errors.Is(predictive, ErrNotLL1) || !errors.Is(linear, ErrNotRegular) {
		t.Errorf("got %v, %v and %v", factored, predictive, linear)
	}
}

// The plain methods give 2^30 rules for each of these.
func TestResultsStayPolynomial(t *testing.T) {
	var chain strings.Builder
	for i := range 30 {
		fmt.Fprintf(&chain, "A%d -> A%d a | A%[2]d b\n", i, i+1)
	}
	for _, c := range []struct{ form, given string }{
		{"cnf", "S -> " + strings.Repeat("A B ", 15) + "\nA -> a | ε\nB -> b | ε"},
		{"gnf", chain.String() + "A30 -> c"},
		{"no-left-recursion", chain.String() + "A30 -> A0 c | c"},
	} {
		if g := apply(t, c.form, c.given).Grammar; len(g.Rules()) > 2000 || !hasForm(c.form, g) {
			t.Errorf("%s gives %d rules", c.form, len(g.Rules()))
		}
	}
}

func TestExponentialAutomatonRunsOutOfWork(t *testing.T) {
	g := grammartest.Read("S -> A a " + strings.Repeat("B ", 40) + "\nA -> B A | ε\nB -> a | b")
	budget := work.New(context.Background(), work.PerAnswer/10)
	if budget.Try(budget.Left(), func() { _, _ = RightLinear(g, budget) }) {
		t.Error("built 2^41 states within the budget")
	}
}
