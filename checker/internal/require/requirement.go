// Package require checks what an answer must be besides having the right
// language. Each requirement is one file.
package require

import (
	"context"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// A requirement is one name under an exercise's require key. Each has its own
// file, and a place in requirements.
type requirement struct {
	name string
	// demand states the requirement to the student, in a sentence.
	demand func(exercises.Requirement) string
	// prepare, if set, does the work that all answers share, and fails if the
	// requirement makes no sense for the exercise.
	prepare func(context.Context, *Setting, exercises.Requirement) error
	// check may spend a.budget freely: running out makes the check undecided.
	// Its messages say "the grammar", as they also serve analyze.
	check func(a *attempt, r exercises.Requirement) finding.Check
	// checkAutomaton takes the place of check in a requirement on an automaton.
	checkAutomaton func(*pda.Automaton, *work.Budget) finding.Check
	// solve, if set, rewrites a grammar so that it meets the requirement.
	solve func(*grammar.Grammar, exercises.Requirement, *work.Budget) (transform.Result, error)
	// stage says when a worked answer applies solve.
	stage stage

	// property says that it needs no option and no solution, so that analyze
	// reports it and ask: classify can ask about it.
	property bool
	// negates names the property of which it is the opposite. analyze reports
	// only that one.
	negates string
	// form says that solve aims at this very requirement, and needs nothing but
	// the grammar, so that transform --to offers it.
	form bool
	// mayLoseEmptyWord says that some textbooks drop ε on the way to this form.
	mayLoseEmptyWord bool
	// forbidsLeftRecursion says that no left-recursive grammar meets it.
	forbidsLeftRecursion bool
	// aliases are what students also call the property, and opposites the names
	// under which a yes means no.
	aliases, opposites []string
}

// A stage orders the steps of a worked answer, so that a later one seldom
// undoes an earlier one.
type stage int

const (
	groupingStage stage = iota
	notationStage
	linearStage
	recursionStage
	normalFormStage
	parsingStage
	tidyingStage
)

// requirements are in the order in which analyze and --help list them.
var requirements = []requirement{
	unambiguous,
	ambiguous,
	noUseless,
	epsilonFree,
	unitFree,
	bnf,
	ebnf,
	cnf,
	gnf,
	rightLinear,
	leftLinear,
	noLeftRecursion,
	leftFactored,
	ll1, llK,
	lr0, slr1, lalr1, lr1, lrK,
	precedence,
	nearestElse,
	maxNonterminals,
	maxRules,
	matchesSolution,
	deterministic,
}

// Share is the percentage of an answer's work that one check may use.
const Share = 15

// An attempt is a grammar under test.
type attempt struct {
	ctx     context.Context
	g       *grammar.Grammar
	setting *Setting
	budget  *work.Budget // of the check that is running
}

func findRequirement(name string) *requirement {
	return &requirements[slices.IndexFunc(requirements, func(r requirement) bool { return r.name == name })]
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
