package checker

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var askAmbiguousWord = quizOf("ambiguous-word", func(ctx context.Context, q *quiz, b *work.Budget) error {
	e, g := q.exercise, q.g
	if err := q.needPlainRules(); err != nil {
		return err
	}
	found, err := equivalence.Unambiguous(ctx, g, equivalence.Options{MaxLength: e.MaxLength, Effort: e.Effort})
	switch {
	case err != nil:
		return err
	case found.Verdict == equivalence.Proved:
		return e.Errorf("grammar", "the grammar is unambiguous, so %s has no answer: %s", e.ID, found.Reason)
	case found.Verdict != equivalence.Refuted:
		return e.Errorf("grammar", "no word up to length %d has two trees, so %s may have no answer; if a longer one has, raise max_length and effort", found.Length, e.ID)
	}
	a := ambiguityQuiz{g, cyk.For(g), cmp.Or(e.Question.Evidence, "none")}
	q.demand = append([]string{"Give a word that has two parse trees."}, map[string][]string{
		"derivations": {"Beneath it, give two derivations of it that have different trees, such as two leftmost ones. Apply one rule in each step, and put => between the steps."},
		"trees":       {"Beneath it, give two of its trees.", treeNotation},
	}[a.evidence]...)
	q.judge, q.solution = a.judge, a.solve(found.Word, b)
	return nil
})

type ambiguityQuiz struct {
	g        *grammar.Grammar
	parser   *cyk.Parser
	evidence string
}

func (a ambiguityQuiz) solve(w grammar.Word, b *work.Budget) Solution {
	var evidence []string
	for _, t := range a.parser.Parse(w, b).Trees(2) {
		if a.evidence == "derivations" {
			evidence = append(evidence, explain.Derivation(a.g, t.Derivation(a.g, false)))
		} else {
			evidence = append(evidence, derive.Parsed(a.g, t).Format(a.g))
		}
	}
	word, shown := "word: "+a.g.Format(derive.Spell(a.g, w)...), strings.Join(evidence, "\n")
	if a.evidence == "none" {
		return Solution{[]Step{{"Find two trees with the same leaves", "Both of these spell " + quote(w) + ".", shown}}, word}
	}
	return Solution{Answer: word + "\n" + shown}
}

// An exhibit is a derivation or tree that is offered as evidence.
type exhibit struct {
	text  string
	line  int
	yield derive.Form
	check func(word grammar.Word) Check
	trees func() []*derive.Tree // once it has passed its check
}

func (a ambiguityQuiz) exhibits(answer *scan.Ambiguity, b *work.Budget) ([]exhibit, error) {
	if !answer.HasEvidence() || a.evidence == "none" && answer.Word != nil {
		return nil, nil
	}
	var all []exhibit
	if a.evidence != "trees" {
		derivations, err := answer.Derivations()
		for _, d := range derivations {
			all = append(all, exhibit{explain.Derivation(a.g, d.Forms), d.Lines[0], d.Last(), func(w grammar.Word) Check {
				c, _, _ := checkDerivation(a.g, d, derive.NewGoal(a.g, w, b), derive.AnyOrder, b)
				return c
			}, func() []*derive.Tree { return derive.Trees(a.g, d.Forms) }})
		}
		if err == nil || a.evidence == "derivations" {
			return all, err
		}
	}
	trees, err := answer.Trees()
	for _, t := range trees {
		all = append(all, exhibit{t.Format(a.g), t.Line, t.Leaves(), func(w grammar.Word) Check {
			c, _, _ := checkTree(a.g, t, derive.Spell(a.g, w))
			return c
		}, func() []*derive.Tree { return []*derive.Tree{t} }})
	}
	return all, err
}

func (a ambiguityQuiz) judge(r *scan.Reader, text string, b *work.Budget) (marking, error) {
	answer, err := r.Ambiguity(text)
	if err != nil {
		return marking{}, err
	}
	exhibits, err := a.exhibits(answer, b)
	if err != nil {
		return marking{}, err
	}
	word := answer.Word
	if word == nil {
		first := exhibits[0]
		if derive.Leftmost.Next(first.yield) >= 0 {
			return marking{}, &grammar.Error{Line: first.line, Message: "cannot tell which word is meant; write it on the first line"}
		}
		word = &scan.Word{Word: a.g.Word(first.yield), Line: first.line}
	}
	readAs, parts := "word: "+word.String(), 1
	if a.evidence != "none" {
		parts = 3
		for _, x := range exhibits {
			readAs += "\n" + x.text
		}
	}
	c, right := a.checkWord(*word, b), 0
	if c.Status == Passed && a.evidence != "none" {
		c, right = a.checkExhibits(word.Word, exhibits)
		right++
	}
	c.Word = word.Word
	return marked(readAs, c, right, parts, "part"), nil
}

func (a ambiguityQuiz) checkWord(word scan.Word, b *work.Budget) Check {
	if word.Word == nil {
		return foreignWord(word)
	}
	w, chart := word.Word, a.parser.Parse(word.Word, b)
	switch trees := chart.Trees(2); len(trees) {
	case 0:
		return notInLanguage(a.parser, word, b)
	case 1:
		c := wrong(word.Line, "one tree only", "The word "+quote(w)+" has only one parse tree.")
		if trees[0].Size() <= parsetree.MaxSize {
			c.Trees = []Tree{parsetree.From(a.g, trees[0])}
		}
		return c
	}
	return holds(fmt.Sprintf("The word %s has %s parse trees.", quote(w), chart.Count()))
}

// checkExhibits also counts the different trees that they show, up to two.
func (a ambiguityQuiz) checkExhibits(w grammar.Word, exhibits []exhibit) (Check, int) {
	noun, ambiguous := strings.TrimSuffix(a.evidence, "s"), "The word "+quote(w)+" is ambiguous"
	var fault *Check
	var valid []exhibit
	for i, x := range exhibits[:min(len(exhibits), maxListed)] {
		if c := x.check(w); c.Status == Passed {
			valid = append(valid, x)
		} else if fault == nil {
			c.Message = fmt.Sprintf("%s, but %s %d is wrong. %s", ambiguous, noun, i+1, c.Message)
			fault = &c
		}
	}
	shown := min(len(valid), 1)
	if slices.ContainsFunc(valid, func(x exhibit) bool { return x.differs(valid[0]) }) {
		shown = 2
	}
	switch {
	case fault != nil:
		return *fault, min(len(valid), shown, 1)
	case len(valid) < 2:
		return wrong(0, a.evidence+" missing", fmt.Sprintf("%s, but it takes two %s to show that, and the answer has %d.", ambiguous, a.evidence, len(valid))), shown
	case shown == 2:
		return holds(fmt.Sprintf("%s, and the %s show it.", ambiguous, a.evidence)), shown
	case a.evidence == "trees" || valid[0].text == valid[1].text:
		return wrong(valid[1].line, "the same "+noun+" twice", fmt.Sprintf("%s, but the answer has the same %s twice.", ambiguous, noun)), shown
	}
	return wrong(valid[1].line, "the same tree twice", ambiguous+", but these derivations have the same parse tree: they differ only in the order of their steps.",
		"The tree is "+valid[0].trees()[0].Format(a.g)+".", "Two different leftmost derivations always have different trees."), shown
}

func (x exhibit) differs(y exhibit) bool {
	return x.text != y.text && slices.ContainsFunc(x.trees(), func(t *derive.Tree) bool {
		return slices.ContainsFunc(y.trees(), func(u *derive.Tree) bool { return !t.Equal(u) })
	})
}
