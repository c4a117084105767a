package gradebook

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// moodleItem matches "Assignment: HW 4 (Real)". An item made by hand has no kind in front.
var moodleItem = lazy.Regexp(`(?is)^(?:[^:]+?\s?: )?(.*\S) \((?:Real|Punkte|Brut|Reale|Echt)\)$`)

// moodleGradebook is the export of a whole course's grades.
type moodleGradebook struct{ *plain }

func newMoodleGradebook(t *spreadsheet.Table) *moodleGradebook {
	list := newPlain(t)
	hasItem := slices.ContainsFunc(t.Header.Cells, func(cell string) bool { return moodleItem.MatchString(strings.TrimSpace(cell)) })
	if list == nil || !hasItem && t.Header.Find("Last downloaded from this course") < 0 {
		return nil
	}
	return &moodleGradebook{list}
}

func (f *moodleGradebook) column(want columnName) (*Column, error) {
	candidates := columnsLike(f.Table, moodleItem)
	// A title such as "HW 4: Grammars" has a colon of its own.
	for _, c := range candidates {
		whole := c.header[:strings.LastIndex(c.header, "(")]
		if sameTitle(whole, cmp.Or(want.flag, want.assignment)) {
			c.Title = strings.TrimSpace(whole)
		}
	}
	c, err := want.choose(candidates)
	if err != nil {
		return nil, err
	}
	c.key, c.before = -1, slices.Sorted(slices.Values(slices.Concat(f.ids, f.names)))
	c.caution = "Moodle takes marks from the course's grade import for overrides, which the assignment cannot change later; the assignment's grading worksheet avoids that"
	return c, nil
}
