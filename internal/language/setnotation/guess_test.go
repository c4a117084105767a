package setnotation

import (
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestGuess(t *testing.T) {
	for rules, want := range map[string]string{
		"S -> a S b b b | a b b b":                  "{a^n b^(3n) | n ≥ 1}",
		"S -> a S c | a B c; B -> b B | b":          "{a^n b^m c^n | n ≥ 1, m ≥ 1}",
		"S -> a S b | a S b b | ε":                  "{a^(n + m) b^(2m + n) | n ≥ 0, m ≥ 0}",
		"S -> a S a | b S b | c":                    "{w c w^R | w ∈ {a, b}*}",
		"S -> a S | b S | a B; B -> b B | b":        "{a, b}* a b* b",
		"S -> A A; A -> a A b | ε":                  "{a^n b^n a^m b^m | n ≥ 0, m ≥ 0}",
		"S -> a S b S | b S a S | ε":                "{w ∈ {a, b}* | #a(w) = #b(w)}",
		"S -> A S | ε; A -> a A b | c":              "{a^n c b^n | n ≥ 0}*",
		"S -> a S b S | ε":                          "",
		"S -> a S b | c S d | ε":                    "",
		"S -> A | B; A -> a A b | a; B -> b B | ε ": "b* ∪ {a^(n + 1) b^n | n ≥ 0}",
	} {
		got := append(Guess(grammartest.Read(strings.ReplaceAll(rules, ";", "\n")), grammartest.Unlimited()), "")
		if got[0] != want {
			t.Errorf("%s: got %q, want %s", rules, got, want)
		}
	}
}
