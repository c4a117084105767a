// Package grouping judges how a grammar's parse trees group operators and
// else branches, and builds grammars that group them as asked.
//
// A judge works out the right grouping of a test word from the exercise's own
// grammar, and looks for it in the answer's trees. It reads only which parts
// of the word the nodes cover, so names and helper nonterminals do not matter.
// The cost is two CYK parses for each of some hundred words.
package grouping

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// A Judge holds one grouping rule. Goroutines may share it.
type Judge struct {
	keys    []string // the terminals whose grouping is judged
	demands func(grammar.Word, *work.Budget) []demand
	length  int // every word of the language up to it is in short, or has no demand
	short   []test
	longer  []test
	known   map[string]bool // the words that were considered for those two
}

// A test is a word with what its trees must do.
type test struct {
	word    grammar.Word
	demands []demand
}

// A demand returns how a tree of g breaks it, or nil.
type demand func(g *grammar.Grammar, t *cyk.Tree) *Violation

// A span is the part word[from:to].
type span struct{ from, to int }

// A Violation is a tree that groups a word wrongly.
type Violation struct {
	Word  grammar.Word
	Tree  *cyk.Tree
	Rules []grammar.Rule // those that do the grouping
	Why   string         // such as "* binds tighter than +"

	got, want span // got is empty if the tree leaves the choice open
}

// Got returns the word bracketed as the tree groups it, or "" if it does not.
func (v *Violation) Got(g *grammar.Grammar) string {
	if v.got == (span{}) {
		return ""
	}
	return bracketed(g, v.Word, v.got)
}

// Want returns the word bracketed as it should be grouped.
func (v *Violation) Want(g *grammar.Grammar) string { return bracketed(g, v.Word, v.want) }

func bracketed(g *grammar.Grammar, w grammar.Word, s span) string {
	left, right := "[", "]"
	if slices.Contains(w, left) || slices.Contains(w, right) {
		left, right = "⟦", "⟧"
	}
	isSpaced := g.FormatWord(w) == w.String()
	parts := slices.Clone(w)
	parts[s.from] = left + parts[s.from]
	parts[s.to-1] += right
	if isSpaced {
		return strings.Join(parts, " ")
	}
	return strings.Join(parts, "")
}

// A Finding is what a judge saw.
type Finding struct {
	Violation *Violation
	Length    int // every word up to it was judged
	Longer    int // and so many longer ones
	Judged    int // words of the answer that offered a choice of grouping
}

// treesPerWord is enough: an answer with more trees has two groupings among these.
const treesPerWord = 8

// Check judges g. Call it beneath a Try.
func (j *Judge) Check(g *grammar.Grammar, b *work.Budget) Finding {
	f, parser := Finding{Length: j.length}, cyk.For(g)
	judge := func(tests []test) {
		for _, t := range tests {
			if f.Violation != nil {
				return
			}
			trees := parser.Parse(t.word, b).Trees(treesPerWord)
			f.Violation = t.violation(g, trees)
			if trees != nil {
				f.Judged++
				if len(t.word) > j.length {
					f.Longer++
				}
			}
		}
	}
	judge(j.short)
	judge(j.longer)
	if f.Violation == nil {
		b.Try(b.Left(), func() { judge(j.tests(nestedWords(g, j.keys, b), b)) })
	}
	return f
}

func (t test) violation(g *grammar.Grammar, trees []*cyk.Tree) *Violation {
	for _, tree := range trees {
		for _, d := range t.demands {
			if v := d(g, tree); v != nil {
				v.Word, v.Tree = t.word, tree
				return v
			}
		}
	}
	return nil
}

// newJudge chooses the words that every answer is tried on. It returns nil if
// no word of the language offers a choice of grouping.
func newJudge(language *grammar.Grammar, keys []string, demands func(grammar.Word, *work.Budget) []demand, b *work.Budget) *Judge {
	j := &Judge{keys: keys, demands: demands}
	var short []grammar.Word
	short, j.length = shortWords(language, b)
	j.short = j.tests(short, b)
	longer := nestedWords(language, keys, b)
	j.longer = j.tests(longer, b)
	j.longer = slices.DeleteFunc(j.longer, func(t test) bool { return len(t.word) <= j.length })
	j.known = map[string]bool{}
	for _, w := range slices.Concat(short, longer) {
		j.known[key(w)] = true
	}
	if len(j.short)+len(j.longer) == 0 {
		return nil
	}
	return j
}

func (j *Judge) tests(words []grammar.Word, b *work.Budget) (tests []test) {
	for _, w := range words {
		if !j.known[key(w)] {
			if demands := j.demands(w, b); demands != nil {
				tests = append(tests, test{w, demands})
			}
		}
	}
	return tests
}

func key(w grammar.Word) string { return strings.Join(w, "\x00") }

// lowest returns the lowest node of t that covers s. EBNF groups are no nodes.
func lowest(g *grammar.Grammar, t *cyk.Tree, s span) *cyk.Tree {
	for _, child := range t.Written(g) {
		if child.From <= s.from && s.to <= child.To {
			return lowest(g, child, s)
		}
	}
	return t
}
