// Package ambiguousword asks for a word with two parse trees, and the evidence.
package ambiguousword

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/question/derivation"
	"github.com/cfgrade/cfgrade/checker/internal/question/members"
	"github.com/cfgrade/cfgrade/checker/internal/question/tree"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// Kind is the question ask: ambiguous-word.
var Kind = question.QuizOf("ambiguous-word", func(ctx context.Context, q *question.Quiz, b *work.Budget) error {
	e, g := q.Exercise, q.Grammar
	if err := q.NeedPlainRules(); err != nil {
		return err
	}
	a := ambiguityQuiz{g: g, parser: cyk.For(g), evidence: cmp.Or(e.Question.Evidence, "none")}
	if e.Question.Word != "" {
		return a.askAbout(q, b)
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
	q.Demanded = append([]string{"Give a word that has two parse trees."}, map[string][]string{
		"derivations": {"Beneath it, give two derivations of it that have different trees, such as two leftmost ones. Apply one rule in each step, and put => between the steps."},
		"trees":       {"Beneath it, give two of its trees.", tree.Notation},
	}[a.evidence]...)
	q.Judge, q.Solution = a.judge, a.solve(found.Word, b)
	return nil
})

type ambiguityQuiz struct {
	g        *grammar.Grammar
	parser   *cyk.Parser
	evidence string
	given    grammar.Word // nil unless the exercise names the word
}

// askAbout asks for the evidence alone, on the word that the exercise names.
func (a ambiguityQuiz) askAbout(q *question.Quiz, b *work.Budget) error {
	if a.evidence == "none" {
		return q.Exercise.Errorf("word", "with the word given, nothing is left to find; add evidence: trees or evidence: derivations")
	}
	goal, _, err := q.Goal(b)
	if err != nil {
		return err
	}
	a.given = append(grammar.Word{}, a.g.Word(goal.Word)...)
	word := finding.Quote(a.g, a.given)
	if len(a.parser.Parse(a.given, b).Trees(2)) < 2 {
		return q.Exercise.Errorf("word", "%s has only one parse tree, so %s has no answer", word, q.Exercise.ID)
	}
	q.Demanded = []string{"Give two parse trees of " + word + ".", tree.Notation}
	if a.evidence == "derivations" {
		q.Demanded = []string{"Give two derivations of " + word + " that have different trees, such as two leftmost ones.", "Apply one rule in each step, and put => between the steps."}
	}
	q.Judge, q.Solution = a.judge, a.solve(a.given, b)
	return nil
}

func (a ambiguityQuiz) solve(w grammar.Word, b *work.Budget) question.Solution {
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
		return question.Solution{Answer: word, Steps: []question.Step{
			{Title: "Find two trees with the same leaves", Explanation: "Both of these spell " + finding.Quote(a.g, w) + ".", Text: shown},
		}}
	}
	return question.Solution{Answer: word + "\n" + shown}
}

// An exhibit is a derivation or tree that is offered as evidence.
type exhibit struct {
	text string
	line int
	// check gives a doubt instead of a fault that may be the reader's.
	check func(derive.Order) (finding.Check, *grammar.Error)
	trees func() []*derive.Tree // once it has passed its check
}

func (a ambiguityQuiz) exhibits(answer ambiguity, b *work.Budget) (all []exhibit) {
	w := answer.word.Word
	for _, d := range answer.derivations {
		all = append(all, exhibit{explain.Derivation(a.g, d.Forms), d.Lines[0], func(order derive.Order) (finding.Check, *grammar.Error) {
			o := derivation.Pace{Order: order}.Check(a.g, d, derive.NewGoal(a.g, w, b), b)
			return o.Check, o.Doubt
		}, func() []*derive.Tree { return derive.Trees(a.g, d.Forms) }})
	}
	for _, t := range answer.trees {
		all = append(all, exhibit{t.Format(a.g), t.Line, func(derive.Order) (finding.Check, *grammar.Error) {
			c, _, _ := tree.Check(a.g, t, derive.Spell(a.g, w))
			return c, nil
		}, func() []*derive.Tree { return []*derive.Tree{t} }})
	}
	return all
}

func (a ambiguityQuiz) judge(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
	answer, err := a.read(r, text, b)
	if err != nil {
		return question.Marking{}, err
	}
	word, exhibits := answer.word, a.exhibits(answer, b)
	readAs, parts := "word: "+word.Format(a.g), 1
	if a.evidence != "none" {
		parts = 3
		for _, x := range exhibits {
			readAs += "\n" + x.text
		}
	}
	c, right := a.checkWord(word, b), 0
	doubt := answer.wordDoubt
	if c.Status == finding.Passed && a.evidence != "none" {
		c, right, doubt = a.checkExhibits(word.Word, answer, exhibits)
		right++
		if answer.derivations == nil && answer.trees == nil { // the sentence that has the word may be the question
			doubt = cmp.Or(doubt, answer.wordDoubt)
		}
	}
	if doubt != nil && c.Status != finding.Passed {
		r.Doubtf(doubt.Line, "%s", doubt.Message)
	}
	if a.given != nil { // the word earns nothing
		right, parts = right-1, parts-1
	}
	c.Word = word.Word
	m := question.Marked(readAs, c, right, parts, "part")
	m.IsWhole = len(answer.derivations) > 1 && !slices.ContainsFunc(answer.derivations, func(d *derivation.Derivation) bool { return !isWord(d.Last()) })
	m.Trees = derive.Drawn(a.g, answer.trees[:min(len(answer.trees), 2)]...)
	return m, nil
}

func (a ambiguityQuiz) checkWord(word scan.Word, b *work.Budget) finding.Check {
	if word.Word == nil {
		return members.ForeignWord(word)
	}
	w, chart := word.Word, a.parser.Parse(word.Word, b)
	switch trees := chart.Trees(2); len(trees) {
	case 0:
		return members.NotInLanguage(a.parser, word, b)
	case 1:
		c := finding.Wrong(word.Line, "one tree only", "The word "+finding.Quote(a.g, w)+" has only one parse tree.")
		if trees[0].Size() <= parsetree.MaxSize {
			c.Trees = []grammar.Tree{parsetree.From(a.g, trees[0])}
		}
		return c
	}
	return finding.Holds(fmt.Sprintf("The word %s has %s parse trees.", finding.Quote(a.g, w), chart.Count()))
}

// checkExhibits also counts the different trees that they show, up to two. A doubt keeps the finding from being a fail.
func (a ambiguityQuiz) checkExhibits(w grammar.Word, answer ambiguity, exhibits []exhibit) (c finding.Check, shown int, doubt *grammar.Error) {
	noun, ambiguous := strings.TrimSuffix(a.evidence, "s"), "The word "+finding.Quote(a.g, w)+" is ambiguous"
	var faults []finding.Check
	var valid []exhibit
	for i, x := range exhibits[:min(len(exhibits), finding.MaxListed)] {
		switch c, unsure := x.check(derive.AnyOrder); {
		case unsure != nil:
			doubt = cmp.Or(doubt, unsure)
		case c.Status == finding.Passed:
			valid = append(valid, x)
		default:
			c.Message = fmt.Sprintf("%s, but %s %d is wrong. %s", ambiguous, noun, i+1, c.Message)
			faults = append(faults, c)
		}
	}
	shown = min(len(valid), 1)
	switch {
	case faults != nil:
		return faults[0], shown, answer.unread
	case slices.ContainsFunc(valid, func(x exhibit) bool { return x.differs(valid[0]) }):
		return finding.Holds(fmt.Sprintf("%s, and the %s show it.", ambiguous, a.evidence)), 2, nil
	case len(valid) < 2 || doubt != nil:
		c = finding.Wrong(0, a.evidence+" missing", fmt.Sprintf("%s, but it takes two %s to show that, and the answer has %d.", ambiguous, a.evidence, len(valid)))
		return c, shown, cmp.Or(doubt, answer.unread, answer.passedOver)
	case noun == "tree" || valid[0].text == valid[1].text:
		return finding.Wrong(valid[1].line, "the same "+noun+" twice", fmt.Sprintf("%s, but the answer has the same %s twice.", ambiguous, noun)), shown, answer.unread
	}
	if trees := slices.CompactFunc(append(valid[0].trees(), valid[1].trees()...), (*derive.Tree).Equal); len(trees) > 1 {
		doubt = scan.Errorf(valid[1].line, "cannot tell which nonterminal a step rewrites, so the derivations may have the same tree; give two leftmost ones")
	}
	return finding.Wrong(valid[1].line, "the same tree twice", ambiguous+", but these derivations have the same parse tree: they differ only in the order of their steps.",
		"The tree is "+valid[0].trees()[0].Format(a.g)+".", "Two different leftmost derivations always have different trees."), shown, doubt
}

// differs reports whether x and y have no tree in common, or are two derivations in one order.
func (x exhibit) differs(y exhibit) bool {
	mayBeSame := slices.ContainsFunc(x.trees(), func(t *derive.Tree) bool { return slices.ContainsFunc(y.trees(), t.Equal) })
	return !mayBeSame || x.text != y.text && slices.ContainsFunc([]derive.Order{derive.Leftmost, derive.Rightmost}, func(order derive.Order) bool {
		one, _ := x.check(order)
		other, _ := y.check(order)
		return finding.AllPassed([]finding.Check{one, other})
	})
}
