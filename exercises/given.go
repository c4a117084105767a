package exercises

import "strings"

// GivenText returns what students are given, fit to hand out, or "" if the
// prompt alone tells them the language. It is never the solution.
func (e *Exercise) GivenText() string {
	given := e.Language()
	switch {
	case e.About != nil, given == nil, given == e.Solution, given == e.Words:
		return ""
	case given == e.Grammar && mayHaveComment.MatchString(given.Text):
		return given.Grammar.String()
	}
	return strings.Trim(given.Text, "\n")
}
