package languagetask

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// Audit warns of a task that is empty, free or beyond its bound.
func (t *Task) Audit(ctx context.Context) question.Audit {
	a := &audit{exercise: t.Exercise}
	e, g := t.Exercise, analysis.Reduce(t.Target)
	a.MaxLength = t.Options.MaxLength
	for _, given := range e.Given() {
		if m, err := t.Mark(ctx, given); err == nil && finding.AllPassed(m.Checks) {
			a.warn(question.LanguageKey(e), "the given %s already meets the task, so handing it back earns full marks; change it, or require more", question.LanguageKey(e))
		}
	}
	if e.Given() == nil && e.Prompt == "" {
		a.warn("", "students are given nothing; describe the language under prompt")
	}
	if len(g.Rules()) == 0 && t.target.IsConverted() {
		a.warn(question.LanguageKey(e), "the language is empty")
	} else if len(g.Rules()) == 0 {
		a.warn(question.LanguageKey(e), "the language is empty; does each recursion have a rule that ends it?")
	}
	emptyWordIsOpen := !e.States("empty_word") && analysis.Nullable(g)[grammar.Start]
	for _, r := range e.Require {
		if emptyWordIsOpen && require.MayLoseEmptyWord(r.Name) {
			a.warn("require", "ε is in the language, and textbooks differ on whether %s keeps it; say which with empty_word: keep, drop or either", r.Name)
			break
		}
	}
	switch {
	case t.target.Bound == 0:
		t.auditBound(a, g)
	case e.Words == nil:
		a.warn("language", "no grammar was found for this language, so answers are compared only up to length %d and never proved. "+
			"If it is context-free, add a solution", t.target.Bound)
	}
	return a.Audit
}

func (t *Task) auditBound(a *audit, g *grammar.Grammar) {
	bound, reach := t.Options.MaxLength, t.Reference.Reach()
	if t.Exercise.MaxLength == 0 && bound < equivalence.UsualBound {
		a.warn("", "the grammar is large, so words are compared only up to length %d, not %d; a higher effort goes further", bound, equivalence.UsualBound)
	} else if reach < bound {
		a.warn("max_length", "max_length is %d, but the work allowed lists this language only to length %d, so right answers may go to review; lower it, or raise effort", bound, reach)
	}
	if len(g.Rules()) == 0 {
		return
	}
	shortest := analysis.NewShortest(g)
	contexts := shortest.Contexts()
	needs := func(r grammar.Rule) int64 {
		return analysis.AddLengths(contexts.Length(r.Head), shortest.Length(r.Body...))
	}
	last := slices.MaxFunc(g.Rules(), func(x, y grammar.Rule) int { return cmp.Compare(needs(x), needs(y)) })
	if n := needs(last); n > int64(bound) {
		length := fmt.Sprint(n)
		if n >= analysis.VeryLong {
			length = "over a trillion"
		}
		part := finding.AsWritten(g, last)
		if t.target.IsConverted() {
			part = "a part of the " + question.LanguageKey(t.Exercise)
		}
		a.warn("max_length", "words up to length %d never use %s, whose shortest word has length %s; raise max_length", bound, part, length)
	}
}

type audit struct {
	question.Audit
	exercise *exercises.Exercise
}

func (a *audit) warn(key, format string, args ...any) {
	a.Warnings = append(a.Warnings, a.exercise.Errorf(key, format, args...))
}
