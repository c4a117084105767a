package require

import (
	"context"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
)

var deterministic = requirement{
	name:           "deterministic",
	demand:         says("It is deterministic: no two moves, ε-moves included, can apply at once."),
	checkAutomaton: Deterministic,
}

// Deterministic names the moves of a that compete.
func Deterministic(a *pda.Automaton, b *work.Budget) finding.Check {
	conflicts := a.Conflicts(b)
	if conflicts == nil {
		return finding.Holds("No two moves can apply at once.")
	}
	first := conflicts[0]
	c := finding.Check{Status: finding.Failed, Summary: "two moves in " + first.Where.State}
	c.Message = fmt.Sprintf("%v and %v both apply %s.", first.First, first.Second, situation(first.Where))
	offending := map[string]bool{}
	for i, conflict := range conflicts {
		offending[conflict.Second.String()] = true
		c.Lines = append(c.Lines, conflict.First.Line, conflict.Second.Line)
		if 0 < i && i < finding.MaxListed {
			c.Details = append(c.Details, fmt.Sprintf("So do %v and %v, %s.", conflict.First, conflict.Second, situation(conflict.Where)))
		}
	}
	if more := len(conflicts) - finding.MaxListed; more > 0 {
		c.Details = append(c.Details, fmt.Sprintf("And %d more pairs.", more))
	}
	slices.Sort(c.Lines)
	c.Lines = slices.DeleteFunc(slices.Compact(c.Lines), func(line int) bool { return line == 0 })
	c.Faults = finding.Faults{Count: len(offending), Of: len(a.Moves), Noun: "move"}
	return c
}

func situation(c pda.Configuration) string {
	input, stack := "whatever comes next", "whatever is on the stack"
	if len(c.Input) > 0 {
		input = "when “" + c.Input.Over(nil) + "” comes next"
	}
	if len(c.Stack) > 0 {
		stack = fmt.Sprintf("with %v on top of the stack", c.Stack)
	}
	return fmt.Sprintf("in %s, %s, %s", c.State, stack, input)
}

// AutomatonMeetsAll is like MeetsAll for an exercise that asks for an automaton.
func (s *Setting) AutomatonMeetsAll(ctx context.Context, a *pda.Automaton) []finding.Check {
	checks := make([]finding.Check, len(s.Exercise.Require))
	for i, r := range s.Exercise.Require {
		checks[i] = finding.Unsettled("The work allowed ran out before this was settled. A higher effort allows more.")
		b := work.New(ctx, work.Percent(Share, s.Options.Effort))
		b.Try(b.Left(), func() { checks[i] = findRequirement(r.Name).checkAutomaton(a, b) })
		checks[i].Name = r.Name
	}
	return checks
}
