package prove

import (
	"context"
	"os"
	"strings"
	"testing"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A family holds several right answers to one exercise.
type family struct {
	name     string
	grammars []*grammar.Grammar
}

func families(t testing.TB) (all []family) {
	text, err := os.ReadFile("testdata/families.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		line = strings.TrimSpace(line)
		if name, ok := strings.CutPrefix(line, "== "); ok {
			all = append(all, family{name: name})
		} else if line != "" && line[0] != '#' {
			last := &all[len(all)-1]
			last.grammars = append(last.grammars, compact(line))
		}
	}
	return all
}

// compact reads "S -> aT | ε; T -> Sb", where each character is a symbol and
// none is an operator.
func compact(text string) *grammar.Grammar {
	b := grammar.NewBuilder(text[:1])
	for rules := range strings.SplitSeq(text, ";") {
		head, bodies, _ := strings.Cut(rules, "->")
		for alternative := range strings.SplitSeq(bodies, "|") {
			var body []grammar.Symbol
			for _, c := range alternative {
				if unicode.IsUpper(c) {
					body = append(body, b.Nonterminal(string(c)))
				} else if !unicode.IsSpace(c) && c != 'ε' {
					body = append(body, b.Terminal(string(c)))
				}
			}
			b.Add(b.Nonterminal(strings.TrimSpace(head)), body, grammar.Position{})
		}
	}
	return b.Grammar()
}

// testBudget is what package equivalence allows a proof.
func testBudget() *work.Budget { return work.New(context.Background(), work.Percent(25, 1)) }
