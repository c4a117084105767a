package checker

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// A requirement is one name under an exercise's require key. Each has its own
// file, require_NAME.go, and a place in requirements.
type requirement struct {
	name string
	// demand states the requirement to the student, in a sentence.
	demand func(exercises.Requirement) string
	// prepare, if set, does the work that all answers share, and fails if the
	// requirement makes no sense for the exercise.
	prepare func(context.Context, *task, exercises.Requirement) error
	// check may spend a.budget freely: running out makes the check undecided.
	// Its messages say "the grammar", as they also serve analyze.
	check func(a *attempt, r exercises.Requirement) Check
	// solve, if set, rewrites a grammar so that it meets the requirement.
	solve func(*grammar.Grammar, exercises.Requirement, *work.Budget) (transform.Result, error)
}

// requirements are in the order in which solve applies them.
var requirements = []requirement{
	precedence,
	nearestElse,
	bnf,
	rightLinear,
	leftLinear,
	noLeftRecursion,
	epsilonFree,
	unitFree,
	cnf,
	gnf,
	leftFactored,
	ll1, llK,
	lr0, slr1, lalr1, lr1, lrK,
	noUseless,
	maxNonterminals,
	maxRules,
	unambiguous,
	ambiguous,
	matchesSolution,
}

// requirementShare is the percentage of an answer's work that one check may use.
const requirementShare = 15

// An attempt is a grammar under test.
type attempt struct {
	ctx    context.Context
	g      *grammar.Grammar
	task   *task
	budget *work.Budget // of the check that is running
}

func findRequirement(name string) *requirement {
	return &requirements[slices.IndexFunc(requirements, func(r requirement) bool { return r.name == name })]
}

// meets runs one check on a budget of its own, so that a costly one never
// starves the next.
func (t *task) meets(ctx context.Context, g *grammar.Grammar, r exercises.Requirement) Check {
	a := &attempt{ctx, g, t, work.New(ctx, work.Percent(requirementShare, t.options.Effort))}
	var c Check
	if !a.budget.Try(a.budget.Left(), func() { c = findRequirement(r.Name).check(a, r) }) {
		c = undecided("The work allowed ran out before this was settled. A higher effort allows more.")
	}
	c.Name = r.Name
	return c
}

// says makes the demand of a requirement that has no options.
func says(sentence string) func(exercises.Requirement) string {
	return func(exercises.Requirement) string { return sentence }
}

// always makes the solve of a transformation that cannot fail.
func always(f func(*grammar.Grammar, *work.Budget) transform.Result) func(*grammar.Grammar, exercises.Requirement, *work.Budget) (transform.Result, error) {
	return func(g *grammar.Grammar, _ exercises.Requirement, b *work.Budget) (transform.Result, error) {
		return f(g, b), nil
	}
}

// holds is a pass that is certain.
func holds(message string) Check { return Check{Status: Passed, Proved: true, Message: message} }

func undecided(message string) Check {
	return Check{Status: Undecided, Summary: "undecided", Message: message}
}

// An offence is a rule that breaks a requirement. why continues a sentence
// that starts with the rule, as in "has three symbols on its right side".
type offence struct {
	rule grammar.Rule
	why  string
}

// maxListed keeps a list of faults short enough to read.
const maxListed = 30

// offending is the failure of a requirement on the shape of each rule. what
// continues "2 rules are", as in "not in Chomsky normal form".
func offending(g *grammar.Grammar, summary, what string, offences []offence) Check {
	slices.SortStableFunc(offences, func(x, y offence) int { return x.rule.Pos.Line - y.rule.Pos.Line })
	c := Check{Status: Failed, Summary: summary, faults: len(offences)}
	c.Message = fmt.Sprintf("%s %s %s.", phrase.Count(len(offences), "rule"), phrase.Agree(len(offences), "is", "are"), what)
	var rules []grammar.Rule
	for i, o := range offences {
		if rules = append(rules, o.rule); i < maxListed {
			c.Details = append(c.Details, atLine(o.rule.Pos.Line, asWritten(g, o.rule)+" "+o.why+"."))
		}
	}
	if more := len(offences) - maxListed; more > 0 {
		c.Details = append(c.Details, fmt.Sprintf("And %d more.", more))
	}
	c.Lines = linesOf(rules...)
	return c
}

// asWritten prints a rule, or the EBNF group that it was made from.
func asWritten(g *grammar.Grammar, r grammar.Rule) string {
	if g.IsHelper(r.Head) {
		return g.Format(r.Head)
	}
	return g.FormatRule(r)
}

func atLine(line int, text string) string {
	if line == 0 {
		return text
	}
	return fmt.Sprintf("line %d: %s", line, text)
}

// linesOf returns the lines on which the rules were typed, for Check.Lines.
func linesOf(rules ...grammar.Rule) []int {
	var lines []int
	for _, r := range rules {
		if r.Pos.Line > 0 {
			lines = append(lines, r.Pos.Line)
		}
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

// quote sets a word off from the sentence around it.
func quote(w grammar.Word) string {
	if len(w) == 0 {
		return "ε"
	}
	return "“" + w.String() + "”"
}
