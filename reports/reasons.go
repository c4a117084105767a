package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

var statusStyles = map[checker.Status]terminal.Style{
	checker.Pass:       terminal.Green,
	checker.Fail:       terminal.Red,
	checker.Missing:    terminal.Faint,
	checker.Unreadable: terminal.Yellow,
	checker.Review:     terminal.Yellow,
}

func whoIs(s checker.Student) string {
	if s.Name == s.ID {
		return s.ID
	}
	return s.Name + " (" + s.ID + ")"
}

func overridden(r checker.Result) string {
	text := "set by a person, in place of " + phrase.Number(r.Override.Computed)
	if r.Override.Comment != "" {
		text += ": " + r.Override.Comment
	}
	return text
}

func lateness(s checker.Student) string {
	if s.Penalty == nil {
		return "late"
	}
	return fmt.Sprintf("late: %s%% off, which is %s", phrase.Number(100*s.Penalty.Share), phrase.Number(s.Penalty.Points))
}

// reason says in a line why an answer lost marks and what a person did with it.
// It is "" if there is neither.
func reason(r checker.Result) string {
	if r.Override != nil {
		return overridden(r)
	}
	if r.Correction == nil {
		return fault(r)
	}
	written := strings.TrimSuffix("written out by a person: "+r.Correction.Comment, ": ")
	return strings.TrimPrefix(fault(r)+"; "+written, "; ")
}

func fault(r checker.Result) string {
	switch {
	case r.Status == checker.Missing:
		return "missing"
	case r.Status == checker.Unreadable:
		return "unreadable: " + r.Message
	case r.Status == checker.Review && len(r.Readings) > 0:
		return "review: " + r.Message
	}
	var parts []string
	for _, c := range r.Checks {
		switch c.Status {
		case checker.Passed:
		case checker.Failed:
			parts = append(parts, cmp.Or(c.Summary, "fails "+c.Name))
		default:
			parts = append(parts, c.Name+" "+cmp.Or(c.Summary, string(c.Status)))
		}
	}
	if r.Status == checker.Review {
		return "review: " + cmp.Or(strings.Join(parts, "; "), r.Message)
	}
	return strings.Join(parts, "; ")
}

// reasons lists what a reader should know about a student's total. Exercises
// with the same reason share a line.
func reasons(s checker.Student) []string {
	var lines []string
	sharing := map[string][]string{}
	for _, r := range s.Results {
		if why := reason(r); why != "" {
			if sharing[why] == nil {
				lines = append(lines, why)
			}
			sharing[why] = append(sharing[why], r.Exercise)
		}
	}
	for i, why := range lines {
		if ids := sharing[why]; len(ids) < len(s.Results) {
			lines[i] = strings.Join(ids, ", ") + ": " + why
		} else if len(ids) > 1 {
			lines[i] = "every exercise: " + why
		}
	}
	if s.Late {
		lines = append(lines, lateness(s))
	}
	return slices.Concat(lines, s.Doubts, s.Notes)
}
