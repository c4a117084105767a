package grammar_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func readFile(t *testing.T, name string) (string, *grammar.Grammar, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	text, err := document.Text(name, data)
	if err != nil {
		return "", nil, err
	}
	g, _, err := grammar.Read(text, grammar.Context{})
	return text, g, err
}

func TestCorpusIsRead(t *testing.T) {
	for _, c := range []struct {
		collection, pattern string
		read                int
	}{
		{"typed", "*", 62}, {"jflap", "grammar/*", 37}, {"jflap", "other/*", 0}, {"ambiguity", "*/*.y", 56}, {"ll-lr", "*.txt", 56},
	} {
		files, _ := filepath.Glob(filepath.Join(grammartest.Corpus(t, c.collection), c.pattern))
		read := 0
		for _, name := range files {
			if _, g, err := readFile(t, name); err == nil {
				read++
				checkReadsBack(t, g, grammar.Context{Terminals: g.Terminals()})
			}
		}
		t.Logf("%s/%s: %d of %d read", c.collection, c.pattern, read, len(files))
		if read != c.read {
			t.Errorf("%s/%s: %d read, want %d", c.collection, c.pattern, read, c.read)
		}
	}
}

// These files have one rule a line, as A -> x "y" . , so a plain split is an oracle.
func TestCorpusOfSpacedRules(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(grammartest.Corpus(t, "ll-lr"), "*.txt"))
	for _, name := range files {
		text, g, err := readFile(t, name)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		var rules [][]string
		isHead := map[string]bool{}
		for line := range strings.Lines(strings.ReplaceAll(text, `"`, "")) {
			if fields := strings.Fields(line); len(fields) > 2 {
				rules, isHead[fields[0]] = append(rules, fields), true
			}
		}
		b := grammar.NewBuilder(rules[0][0])
		for _, fields := range rules {
			var body []grammar.Symbol
			for _, s := range fields[2 : len(fields)-1] {
				if isHead[s] || len(s) == 1 && s >= "A" && s <= "Z" {
					body = append(body, b.Nonterminal(s))
				} else {
					body = append(body, b.Terminal(s))
				}
			}
			b.Add(b.Nonterminal(fields[0]), body, grammar.Position{})
		}
		if want := b.Grammar(); dump(g) != dump(want) {
			t.Errorf("%s reads as\n%s\nwant\n%s", name, g, want)
		}
	}
}
