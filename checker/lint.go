package checker

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// An Audit is what Lint found in one exercise.
type Audit struct {
	Exercise *exercises.Exercise
	// Fault is why New refuses the exercise, or nil.
	Fault    *exercises.Error
	Warnings exercises.Errors
	// MaxLength is the bound in force, where the answer is a grammar.
	MaxLength int
	// Solution is the grade of the exercise's solution or, if it has none, of
	// the answer that Solve finds. It is nil if there is neither.
	Solution *Result
}

// Lint examines each exercise of an assignment. It fails only when ctx is done.
func Lint(ctx context.Context, a *exercises.Assignment) ([]Audit, error) {
	c, faults := prepare(ctx, a)
	audits := make([]Audit, len(a.Exercises))
	for i, e := range a.Exercises {
		if audits[i].Exercise = e; faults[i] != nil {
			audits[i].Fault = faults[i]
			continue
		}
		c.auditSolution(ctx, &audits[i])
		if t, ok := c.markers[e].(*task); ok {
			t.audit(ctx, &audits[i])
		} else if q, ok := c.markers[e].(*quiz); ok {
			for _, caution := range q.cautions {
				audits[i].warn("grammar", "%s", caution)
			}
		}
	}
	return audits, ctx.Err()
}

func (a *Audit) warn(key, format string, args ...any) {
	a.Warnings = append(a.Warnings, a.Exercise.Errorf(key, format, args...))
}

func (c *Checker) auditSolution(ctx context.Context, a *Audit) {
	e := a.Exercise
	var answer Answer
	if e.Solution != nil {
		answer = Answer{Text: e.Solution.Text, FirstLine: e.Solution.Line}
	} else if solved, err := c.Solve(ctx, e); err == nil {
		answer.Text = solved.Answer
	} else {
		if !e.Handout {
			a.warn("", "nothing shows that this exercise can be solved: %v", err)
		}
		return
	}
	r, _ := c.Check(ctx, e, answer, Options{}) // Lint looks at ctx itself
	if a.Solution = &r; r.Status != Pass {
		a.warn("solution", "the solution gets %s, and so may right answers. %s", r.Status, r.Message)
	}
}

func (t *task) audit(ctx context.Context, a *Audit) {
	e, g := t.exercise, analysis.Reduce(t.target)
	a.MaxLength = t.options.MaxLength
	if e.Grammar != nil {
		if m, err := t.mark(ctx, e.Grammar.Text); err == nil && statusOf(m.checks) == Pass {
			a.warn("grammar", "the given grammar already meets the task, so handing it back earns full marks; change it, or require more")
		}
	} else if e.Regex == nil && e.Prompt == "" {
		a.warn("", "students are given nothing; describe the language under prompt")
	}
	if len(g.Rules()) == 0 {
		a.warn(languageKey(e), "the language is empty; does each recursion have a rule that ends it?")
	}
	for _, r := range e.Require {
		if slices.Contains([]string{"cnf", "gnf", "epsilon-free"}, r.Name) && !e.States("empty_word") && analysis.Nullable(g)[grammar.Start] {
			a.warn("require", "ε is in the language, and textbooks differ on whether %s keeps it; say which with empty_word: keep, drop or either", r.Name)
			break
		}
	}
	if e.Words == nil {
		t.auditBound(a, g)
	}
}

func (t *task) auditBound(a *Audit, g *grammar.Grammar) {
	const usual = 20
	bound, reach := t.options.MaxLength, t.reference.Reach()
	if t.exercise.MaxLength == 0 && bound < usual {
		a.warn("", "the grammar is large, so words are compared only up to length %d, not %d; a higher effort goes further", bound, usual)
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
		a.warn("max_length", "words up to length %d never use %s, whose shortest word has length %s; raise max_length", bound, asWritten(g, last), length)
	}
}

func languageKey(e *exercises.Exercise) string {
	return map[*exercises.Source]string{e.Solution: "solution", e.Regex: "regex", e.Grammar: "grammar"}[e.Language()]
}
