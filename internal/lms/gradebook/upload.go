package gradebook

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

// A Mark is what grading gave one student.
type Mark struct {
	Score   float64
	Late    bool
	Comment []string // lines of feedback for the student
	Waiting []string // the answers that a person has to decide first
	Doubts  []string // why the wrong files may have been graded
	// Overridden says that a person has set a score, and AllOverridden every one.
	Overridden, AllOverridden bool
}

// Options says where marks go, and what they may replace.
type Options struct {
	Column        *Column // nil if no upload is wanted
	Points        float64 // what the assignment is worth
	ZeroMissing   bool    // give 0 to students who sent nothing
	ReplaceGrades bool    // replace a different grade in the export
	LatePenalty   float64 // the share that late marks have lost
}

// A Look is a student whom a person has to look at, and who is not in the upload.
type Look struct {
	Student string // id and name
	Reasons []string
	// Which kinds of reason there are: the Mark's own, or no row on the roster.
	Waits, Doubted, Unmatched bool
}

// SentNothing is the reason of a Look that Options.ZeroMissing would end.
const SentNothing = "sent nothing"

// An Upload is the marks that are settled, and the list of those that are not.
type Upload struct {
	Marks   int // rows that have a mark
	Looks   []Look
	Notices []string // about the upload
	// Groups tells of the students who have no Look because they may be in a group.
	Groups string

	options   Options
	rows      []uploadRow
	unchanged int
}

type uploadRow struct {
	spreadsheet.Row
	mark    string
	comment []string
}

// Upload decides who gets which of marks, which holds them by student id.
func (c *Class) Upload(marks map[string]Mark, o Options) *Upload {
	u := &Upload{options: o}
	if col := o.Column; col != nil && col.Max > 0 && col.Max != o.Points {
		u.Notices = append(u.Notices, fmt.Sprintf("marks are scaled from %g points to the %g of column %q", o.Points, col.Max, col.Title))
	} else if col != nil && col.Max == 0 && c.roster.System != submissions.Plain {
		u.Notices = append(u.Notices, fmt.Sprintf("the export has no maximum for column %q, so marks are out of %g", col.Title, o.Points))
	}
	if o.Column != nil && o.Column.caution != "" {
		u.Notices = append(u.Notices, o.Column.caution)
	}
	var late, zeros, teammates int
	for _, s := range c.Students {
		mark, at := marks[s.ID], c.places[s.ID]
		absent := len(s.Files) == 0 && !mark.Overridden
		var reasons []string
		if at.problem != "" {
			reasons = append(reasons, at.problem)
		}
		if at.claimed != "" && !mark.AllOverridden {
			reasons = append(reasons, at.claimed)
		}
		reasons = slices.Concat(reasons, mark.Doubts, mark.Waiting)
		if absent && reasons == nil && c.inGroups {
			teammates++
			continue
		}
		if absent && reasons == nil {
			reasons = c.whyNoZero(o)
		}
		if reasons == nil && o.Column != nil {
			for _, p := range at.people {
				if reason := u.add(p, mark, absent); reason != "" && len(at.people) > 1 {
					reasons = append(reasons, fmt.Sprintf("%s: %s", p, reason))
				} else if reason != "" {
					reasons = append(reasons, reason)
				}
			}
		}
		switch {
		case reasons != nil:
			u.Looks = append(u.Looks, Look{label(s.ID, s.Name), reasons, mark.Waiting != nil, mark.Doubts != nil, at.problem != ""})
		case absent:
			zeros++
		case mark.Late:
			late++
		}
	}
	u.count(zeros, late, teammates)
	slices.SortFunc(u.rows, func(a, b uploadRow) int { return a.Line - b.Line })
	u.Marks = len(u.rows)
	return u
}

// count adds the notices on what is usual enough to need no names.
func (u *Upload) count(zeros, late, teammates int) {
	notice := func(n int, noun, rest string) {
		if n > 0 {
			u.Notices = append(u.Notices, phrase.Count(n, noun)+rest)
		}
	}
	notice(zeros, "student", " sent nothing and got 0")
	if share := u.options.LatePenalty; share > 0 {
		notice(late, "submission", fmt.Sprintf(" came late and lost %s%%", phrase.Number(100*share)))
	} else {
		notice(late, "submission", " came late; cfgrade takes nothing off for that")
	}
	notice(u.unchanged, "mark", " in the gradebook would not change, and stayed out")
	if teammates > 0 {
		u.Groups = fmt.Sprintf("the download names one member of each group, and Canvas gives that member's mark to the whole group; "+
			"the other %s on the roster %s no row and no zero", phrase.Count(teammates, "student"), phrase.Agree(teammates, "gets", "get"))
	}
}

// whyNoZero returns nil if a student without files is to get 0.
func (c *Class) whyNoZero(o Options) []string {
	switch {
	case !o.ZeroMissing:
		return []string{SentNothing}
	case c.open != nil:
		return []string{fmt.Sprintf("sent nothing, but gets no zero while submission %s could be theirs or their group's", c.open[0])}
	}
	return nil
}

var (
	// ungraded is how Blackboard shows work that has no grade yet.
	ungraded = lazy.Regexp(`(?i)^(needs (grading|marking)|in progress|ready to (grade|mark))$`)
	excused  = lazy.Regexp(`(?i)^(ex|excused|exempt(ed)?|n/a)$`)
)

// add gives p a row, or returns the reason why not.
func (u *Upload) add(p *person, mark Mark, absent bool) (reason string) {
	col := u.options.Column
	text, old := u.scale(mark.Score), p.Cell(col.index)
	oldScore, isNumber := spreadsheet.ParseNumber(old)
	isSame := isNumber && spreadsheet.FormatNumber(oldScore) == text
	switch {
	case col.locked != nil && col.locked(p.Row) != "":
		return col.locked(p.Row)
	case spreadsheet.AsText(p.Cell(col.key)) != p.Cell(col.key):
		return fmt.Sprintf("has an id that a spreadsheet would run as a formula; enter %s by hand", text)
	case isSame && col.changesOnly && !col.renewsComment(p.Row, mark.Comment):
		u.unchanged++
		return ""
	case isSame || old == "" || old == "-":
	case absent:
		return fmt.Sprintf("sent nothing, but keeps the %q in the gradebook", old)
	case ungraded.MatchString(old):
	case excused.MatchString(old):
		return fmt.Sprintf("earned %s, but keeps the %q in the gradebook", text, old)
	case !u.options.ReplaceGrades:
		return fmt.Sprintf("earned %s, but keeps the %q in the gradebook; --replace-grades replaces it", text, old)
	default:
		u.Notices = append(u.Notices, fmt.Sprintf("%s: %s replaces the %q in the gradebook", p, text, old))
	}
	if col.decimalComma {
		text = strings.Replace(text, ".", ",", 1)
	}
	u.rows = append(u.rows, uploadRow{Row: p.Row, mark: text, comment: mark.Comment})
	return ""
}

// scale converts a score to the column's points, to two decimals. Rounding
// never turns a flawed answer into full marks, nor passes the maximum.
func (u *Upload) scale(score float64) string {
	points, limit := u.options.Points, u.options.Column.Max
	if limit == 0 || limit == points || points == 0 {
		return spreadsheet.FormatNumber(score)
	}
	const slack = 1e-6 // more than the error of sums and products of hundredths
	hundredths, top := math.Round(score/points*limit*100+slack), math.Floor(limit*100+slack)
	if score < points-slack {
		top = max(top-1, 0)
	}
	return spreadsheet.FormatNumber(min(hundredths, top) / 100)
}

// Write writes the file that the roster's system imports.
func (u *Upload) Write(w io.Writer) error {
	col := u.options.Column
	rows := [][]string{col.row(col.headers, col.header, endOfLine)}
	for i, header := range rows[0] {
		if at := slices.IndexFunc(col.spellings, func(s string) bool { return spreadsheet.Key(s) == spreadsheet.Key(header) }); at >= 0 {
			rows[0][i] = col.spellings[at]
		}
	}
	for _, row := range col.above {
		cells := col.row(row, row.Cell(col.index), "#")
		cells[0] = row.Cells[col.before[0]] // Canvas indents "Points Possible"
		rows = append(rows, cells)
	}
	for _, row := range u.rows {
		rows = append(rows, col.row(col.withComment(row), row.mark, "#"))
	}
	return spreadsheet.Write(w, col.dialect, rows)
}

func (c *Column) row(source spreadsheet.Row, mark, end string) []string {
	var row []string
	for _, i := range c.before {
		row = append(row, source.Cell(i))
	}
	row = append(row, mark)
	for _, i := range c.after {
		row = append(row, source.Cell(i))
	}
	if c.endOfLine {
		row = append(row, end)
	}
	return row
}
