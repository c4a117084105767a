package grammartest

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Classified is a grammar of the ll-lr collection, with what Grammophone
// computed for it.
type Classified struct {
	Name    string
	Grammar *grammar.Grammar `json:"-"`

	Productions    [][]string // head, then body
	Nonterminals   []string
	Nullable       []string
	First, Follow  [][2]string // nonterminal and terminal; Grammar.END is the end marker
	Classification map[string]struct{ Member bool }
}

// ClassifiedGrammars returns the ll-lr collection, or skips the test.
func ClassifiedGrammars(t testing.TB) []Classified {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(Corpus(t, "ll-lr"), "expected.json"))
	if err != nil {
		t.Fatal(err)
	}
	var byName map[string]Classified
	if err := json.Unmarshal(data, &byName); err != nil {
		t.Fatal(err)
	}
	var all []Classified
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		c := byName[name]
		b := grammar.NewBuilder(c.Productions[0][0])
		for _, p := range c.Productions {
			var body []grammar.Symbol
			for _, x := range p[1:] {
				if slices.Contains(c.Nonterminals, x) {
					body = append(body, b.Nonterminal(x))
				} else {
					body = append(body, b.Terminal(x))
				}
			}
			b.Add(b.Nonterminal(p[0]), body, grammar.Position{})
		}
		c.Name, c.Grammar = name, b.Grammar()
		all = append(all, c)
	}
	return all
}
