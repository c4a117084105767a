package pages

// Answers make the same mistake if they fail the same check, with the same
// missing and extra words where it has any. Witnesses are shortest words, so
// grammars with the same wrong language fall together however they are written.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

// mostMistakes is how many are listed for one exercise.
const mostMistakes = 8

// A mistake is one failure that some students share.
type mistake struct {
	Pupils []*pupil
	// The example is the commonest answer with this mistake, and Copies counts it.
	Example *pupil
	Copies  int
	Listing listing
	Finding finding

	terminals []string // of the exercise
	result    checker.Result
	answers   map[string]int // how often each occurs, as read
}

func commonestMistakes(exercise int, terminals []string, pupils []*pupil) (listed []*mistake, rarer int) {
	groups := map[string]*mistake{}
	for _, p := range pupils {
		r := p.Results[exercise]
		for _, c := range r.Checks {
			if c.Status != checker.Failed || r.Status != checker.Fail {
				continue
			}
			key := describe(r, c, terminals, 1)
			m := groups[key]
			if m == nil {
				m = &mistake{terminals: terminals, answers: map[string]int{}}
				groups[key], listed = m, append(listed, m)
			}
			if len(m.Pupils) == 0 || m.Pupils[len(m.Pupils)-1] != p {
				m.add(p, r, c)
			}
		}
	}
	slices.SortStableFunc(listed, func(x, y *mistake) int { return len(y.Pupils) - len(x.Pupils) })
	listed = listed[:min(len(listed), mostMistakes)]
	for _, m := range listed {
		m.Listing, m.Finding = listingOf(m.result, m.Finding.Lines, longestExcerpt), findingOf(m.Finding.Check)
	}
	return listed, len(groups) - len(listed)
}

func (m *mistake) add(p *pupil, r checker.Result, c checker.Check) {
	m.Pupils = append(m.Pupils, p)
	m.answers[r.ReadAs]++
	if m.answers[r.ReadAs] > m.Copies {
		m.Copies, m.Example, m.result, m.Finding = m.answers[r.ReadAs], p, r, finding{Check: c}
	}
}

// Description follows the number of students, as in "31 students miss ε".
func (m *mistake) Description() string {
	n := len(m.Pupils)
	return phrase.Agree(n, "student", "students") + describe(m.result, m.Finding.Check, m.terminals, n)
}

func describe(r checker.Result, c checker.Check, terminals []string, students int) string {
	quote := func(w grammar.Word) string {
		if len(w) == 0 && c.Other != nil {
			return "“ε” and “" + c.Other.Over(terminals) + "”"
		}
		return "“" + w.Over(terminals) + "”"
	}
	var faults []string
	if c.Missing != nil {
		faults = append(faults, phrase.Agree(students, "misses ", "miss ")+quote(c.Missing))
	}
	if c.Extra != nil {
		faults = append(faults, "wrongly "+phrase.Agree(students, "derives ", "derive ")+quote(c.Extra))
	}
	switch {
	case faults != nil:
		return " " + phrase.List(faults)
	case len(r.Checks) == 1 && c.Summary != "":
		return ": " + c.Summary // the name of a question's only check says nothing
	}
	return fmt.Sprintf(" %s the check “%s”", phrase.Agree(students, "fails", "fail"), c.Name)
}
