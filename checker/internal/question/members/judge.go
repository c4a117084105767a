// Package members asks for words in and outside a language.
package members

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/enumerate"
	"github.com/cfgrade/cfgrade/internal/language/stated"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var membersSides = [2]struct {
	label, phrase string
	longest       int // how far the search for an answer goes
}{{"in", "in the language", 1000}, {"out", "outside the language", 40}}

// Kind is the question ask: members.
var Kind = question.QuizOf("members", func(_ context.Context, q *question.Quiz, b *work.Budget) error {
	e := q.Exercise
	q.Grammar = question.Unplaced(q.Grammar, e.Terminals)
	m := membersQuiz{e, question.Target(e), q.Grammar, [2]int{e.Question.In, e.Question.Out}}
	if m.wanted == [2]int{} {
		return e.Errorf("in", "in and out are both 0, so %s asks for nothing", e.ID)
	}
	var lines []string
	for side, wanted := range m.wanted {
		s := membersSides[side]
		if m.target.Bound > 0 {
			s.longest = min(s.longest, m.target.Bound)
		}
		words := slices.Collect(enumerate.First(enumerate.Levels(q.Grammar, s.longest, side == 1, b), wanted))
		if len(words) < wanted {
			return e.Errorf(s.label, "%s asks for %s %s, but only %d could be found; lower %s", e.ID, phrase.Count(wanted, "word"), s.phrase, len(words), s.label)
		}
		if wanted > 0 {
			q.Demanded = append(q.Demanded, fmt.Sprintf("After %s: give %s %s.", s.label, phrase.Count(wanted, phrase.Agree(wanted, "word", "different word")), s.phrase))
			var texts []string
			for _, w := range words {
				texts = append(texts, q.Grammar.Format(derive.Spell(q.Grammar, w)...))
			}
			lines = append(lines, m.list(side, texts))
		}
	}
	layout := "Put commas between the words"
	if m.commaIsTerminal() {
		layout = "Put each word on its own line"
	}
	q.Demanded = append(q.Demanded, fmt.Sprintf("%s, use only the terminals %s, and write ε for the empty word.", layout, strings.Join(q.Grammar.Terminals(), " ")))
	q.Solution.Answer, q.Judge = strings.Join(lines, "\n"), m.judge
	return nil
})

type membersQuiz struct {
	exercise *exercises.Exercise
	target   stated.Language
	g        *grammar.Grammar
	wanted   [2]int // in, out
}

func (m membersQuiz) commaIsTerminal() bool { return slices.Contains(m.g.Terminals(), ",") }

func (m membersQuiz) list(side int, words []string) string {
	if m.commaIsTerminal() {
		return membersSides[side].label + ":\n  " + strings.Join(words, "\n  ")
	}
	return membersSides[side].label + ": " + strings.Join(words, ", ")
}

func (m membersQuiz) judge(r *scan.Reader, text string, b *work.Budget) (question.Marking, error) {
	lists, err := reader{r}.Members(text, m.wanted)
	if err != nil {
		return question.Marking{}, err
	}
	var texts [2][]string
	for side, list := range lists {
		for _, w := range list {
			texts[side] = append(texts[side], w.Format(m.g))
		}
	}
	var faults, shortfalls []finding.Check
	var readAs []string
	right, parts := 0, 0
	for side, list := range lists {
		s, good, bad := membersSides[side], 0, 0
		for i, w := range list {
			b.Spend(len(texts[0]) + len(texts[1]))
			if slices.Contains(texts[side][:i], texts[side][i]) {
				continue
			}
			if c := m.checkWord(w, side == 0, len(faults) == 0, b); c.Status != finding.Passed {
				faults, bad = append(faults, c), bad+1
			} else if !slices.Contains(texts[1-side], texts[side][i]) { // a word in both lists is a bet on both
				good++
			}
		}
		if good < m.wanted[side] {
			shortfalls = append(shortfalls, finding.Wrong(0, "too few words", fmt.Sprintf("The answer has %s %s, and needs %d.",
				phrase.Count(good, phrase.Agree(good, "word", "different word")), s.phrase, m.wanted[side])))
		}
		good = min(good, m.wanted[side])
		right, parts = right+good, parts+max(m.wanted[side], good+bad)
		if list != nil {
			readAs = append(readAs, m.list(side, texts[side]))
		}
	}
	c := append(slices.Concat(faults, shortfalls), finding.Holds("Every word is on the right list."))[0]
	return question.Marked(strings.Join(readAs, "\n"), c, right, parts, "word"), nil
}

// checkWord gives its reasons only if they are wanted, as they cost more than the verdict.
func (m membersQuiz) checkWord(w scan.Word, claimed, reasons bool, b *work.Budget) finding.Check {
	if w.Word == nil {
		return ForeignWord(w)
	}
	switch {
	case m.target.Has(w.Word, b) == claimed:
		return finding.Holds("")
	case !reasons:
		return finding.Check{Status: finding.Failed}
	}
	c := finding.Wrong(w.Line, "in the language: "+w.Format(m.g), "The word "+finding.Quote(m.g, w.Word)+" is listed as out, but it is in the language.")
	if claimed {
		c = outside(m.g, w)
	}
	c.Word, c.Details = w.Word, question.WhyMember(m.exercise, w.Word, !claimed, b)
	return c
}

func ForeignWord(w scan.Word) finding.Check {
	return finding.Wrong(w.Line, "not made of terminals", "“"+w.Text+"” is not made of the terminals of this exercise.")
}

func outside(g *grammar.Grammar, w scan.Word) finding.Check {
	return finding.Wrong(w.Line, "not in the language: "+w.Format(g), "The word "+finding.Quote(g, w.Word)+" is not in the language.")
}

func NotInLanguage(parser *cyk.Parser, w scan.Word, b *work.Budget) finding.Check {
	c := outside(parser.Grammar(), w)
	c.Word = w.Word
	b.Try(b.Left(), func() { c.Details = []string{"Reading from the left: " + explain.Rejection(parser, w.Word, b) + "."} })
	return c
}
