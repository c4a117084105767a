// Package membership asks of each of some words whether it is in a language.
package membership

import (
	"context"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// Kind is the question ask: membership.
var Kind = question.QuizOf("membership", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	e := q.Exercise
	terminals := withForeignLetters(e.Terminals, e.Question.Of)
	q.Grammar = question.Unplaced(q.Grammar, terminals)
	m, target := &quiz{g: q.Grammar}, question.Target(e)
	var lines, quoted []string
	for _, typed := range e.Question.Of {
		w, err := question.ReadWord(typed, terminals)
		if err != nil {
			return e.Errorf("of", "cannot read the word “%s”: %v; if that is meant, list it under terminals", typed, err)
		}
		if m.find(w) >= 0 {
			return e.Errorf("of", "%s is listed twice; keep one of them", finding.Quote(m.g, w))
		}
		item := item{word: w, isIn: target.Has(w, b)}
		if i := slices.IndexFunc(w, func(t string) bool { return !slices.Contains(e.Terminals, t) }); i >= 0 {
			item.why = []string{"No word of the language has " + finding.Quote(m.g, w[i:i+1]) + " in it."}
			q.Cautionf("the word “%s” has %s, which is no terminal", typed, w[i])
		} else {
			item.why = question.WhyMember(e, w, item.isIn, b)
		}
		m.items, quoted = append(m.items, item), append(quoted, finding.Quote(m.g, w))
		lines = append(lines, m.claim(item, item.isIn))
		q.Solution.Steps = append(q.Solution.Steps, question.Step{Title: m.claim(item, item.isIn), Explanation: strings.Join(item.why, " ")})
	}
	if m.items == nil {
		return e.Errorf("of", "of lists no word, so %s asks for nothing", e.ID)
	}
	if !slices.ContainsFunc(m.items, func(i item) bool { return i.isIn != m.items[0].isIn }) && len(m.items) > 1 {
		q.Cautionf("every word has the same answer, so a guess earns full marks")
	}
	q.Demanded = []string{
		"Say of each word whether it is in the language: " + strings.Join(quoted, ", ") + ".",
		"Give each its own line: the word, a colon, and yes or no.",
	}
	q.Solution.Answer, q.Judge = strings.Join(lines, "\n"), m.judge
	q.Blank = func() *tabletext.Table {
		t := &tabletext.Table{Columns: []string{"Word", "Yes or no"}}
		for _, item := range m.items {
			t.AddRow(m.g.FormatWord(item.word), "")
		}
		return t
	}
	return nil
})

// withForeignLetters adds the other characters of the words, where each terminal is one.
func withForeignLetters(terminals, words []string) []string {
	all := slices.Clone(terminals)
	if slices.ContainsFunc(terminals, func(t string) bool { return !chars.IsOne(t) }) {
		return all
	}
	for _, typed := range words {
		if _, err := question.ReadWord(typed, all); err != nil {
			all = append(all, strings.Split(strings.Join(strings.Fields(typed), ""), "")...)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

type item struct {
	word grammar.Word
	isIn bool
	why  []string
}

type quiz struct {
	g     *grammar.Grammar
	items []item
}

func (q *quiz) find(w grammar.Word) int {
	return slices.IndexFunc(q.items, func(i item) bool { return slices.Equal(i.word, w) })
}

func (q *quiz) claim(i item, yes bool) string {
	return q.g.FormatWord(i.word) + ": " + map[bool]string{true: "yes", false: "no"}[yes]
}

func (q *quiz) judge(r *scan.Reader, text string, _ *work.Budget) (question.Marking, error) {
	claims, err := q.read(r, text)
	if err != nil {
		return question.Marking{}, err
	}
	var verdicts question.Verdicts
	var faults question.Faults
	var readAs []string
	for i, item := range q.items {
		c, word := claims[i], finding.Quote(q.g, item.word)
		fault := func(summary, message string, details ...string) {
			check := finding.Wrong(c.line, summary+" "+q.g.FormatWord(item.word), message, details...)
			check.Word = item.word
			faults.Add(func() finding.Check { return check })
		}
		before := faults.Count
		switch {
		case c.yes && c.no:
			fault("both answers for", "The answer says both yes and no for "+word+".")
		case !c.yes && !c.no:
			fault("no answer for", "The answer says nothing about "+word+".")
		case c.no && item.isIn:
			fault("wrong about", "The word "+word+" is in the language.", item.why...)
		case c.yes && !item.isIn:
			fault("wrong about", "The word "+word+" is not in the language.", item.why...)
		}
		verdicts.Add(item.isIn, faults.Count == before)
		if c.yes != c.no {
			readAs = append(readAs, q.claim(item, c.yes))
		}
	}
	c := faults.Check("The answer is right about " + phrase.Agree(len(q.items), "the word.", "every word."))
	return verdicts.Marking(strings.Join(readAs, "\n"), c, "word"), nil
}
