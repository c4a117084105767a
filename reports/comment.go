package reports

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// Comment returns one line of feedback an exercise, for a gradebook.
func Comment(s checker.Student) []string {
	lines := make([]string, len(s.Results))
	for i, r := range s.Results {
		lines[i] = fmt.Sprintf("%s: %s of %s", r.Exercise, phrase.Number(r.Score), phrase.Number(r.Points))
		why := reason(r)
		if r.Override != nil {
			why = strings.TrimSuffix("set by a person: "+r.Override.Comment, ": ")
		}
		if why != "" {
			lines[i] += " (" + terminal.Line(why) + ")"
		}
	}
	if s.Penalty != nil {
		lines = append(lines, lateness(s))
	}
	return lines
}
