package checker

// Kinds of question and requirements cannot import this package, so their
// findings become its documented types here.

import "github.com/cfgrade/cfgrade/checker/internal/finding"

func publish(c finding.Check) Check {
	return Check{
		Name: c.Name, Status: CheckStatus(c.Status), Proved: c.Proved, Length: c.Length,
		Summary: c.Summary, Message: c.Message, Missing: c.Missing, Extra: c.Extra, Other: c.Other, Word: c.Word, Lines: c.Lines,
		Details: c.Details, Derivation: c.Derivation, Trees: c.Trees, Table: publishTable(c.Table),
	}
}

func publishAll(found []finding.Check) []Check {
	checks := make([]Check, len(found))
	for i, c := range found {
		checks[i] = publish(c)
	}
	return checks
}
