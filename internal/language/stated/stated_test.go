package stated

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/language/pda/pdatext"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestEachNotationIsToldFromTheOthers(t *testing.T) {
	for text, want := range map[string]string{
		"S -> a S b | ε":                        "grammar",
		"L -> L , x , y | x":                    "grammar",
		"S0 -> S, S -> A S | a, A -> B, B -> b": "grammar",
		"R1 : S -> a B":                         "grammar",
		"A -> B: a, Z / Z":                      "automaton",
		"L = { x } ;":                           "grammar",
		"S -> T: a, b, c\nT -> x":               "grammar",
		"E1 -> T1 , E1 / T1 | T1\nT1 -> x":      "grammar",
		"L = {a^n b^n}\nS -> a S b | ε":         "grammar",
		"L(G) = {a^n b^n | n ≥ 0}":              "description",
		"{ab, ba}*":                             "description",
		"p -> q: a, Z -> Z":                     "automaton",
		"S -> a S | ε\n\nδ(q, a, Z) = (q, ε)\n": "automaton",
	} {
		l, _, err := Read(text, nil, 0, grammartest.Unlimited())
		if got := l.Wording().Noun; got != want || err != nil && want != "grammar" {
			t.Errorf("%q is read as a %s (%v), want a %s", text, got, err, want)
		}
	}
}

func TestCorpusOfGrammarsHoldsNothingElse(t *testing.T) {
	for _, collection := range []string{"typed", "ll-lr"} {
		files, _ := filepath.Glob(filepath.Join(grammartest.Corpus(t, collection), "*"))
		for _, name := range files {
			data, _ := os.ReadFile(name)
			_, _, err := grammar.Read(string(data), grammar.Context{})
			if err == nil && (isDescription(string(data)) || pdatext.Holds(string(data))) {
				t.Errorf("%s is not taken for a grammar", name)
			}
		}
	}
}
