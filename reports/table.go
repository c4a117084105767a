package reports

// The marks, totals and reasons go in one table if that leaves the reasons
// room. Otherwise the marks come first, in as many bands as they need.

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/tw"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

const (
	cellFrame         = 3 // a border and a space on each side
	leastReasonsWidth = 28
)

// A column has one cell a student. Its text is clean, and may have line breaks.
type column struct {
	heading string
	cells   []string
	styles  []terminal.Style // nil for plain
	align   tw.Align
}

// Table writes the marks of a class, to fit the width of w. It uses colour
// only on a terminal, and not if NO_COLOR is set.
func Table(w io.Writer, report *checker.Report) error {
	page := &terminal.Page{Screen: terminal.ScreenOf(w)}
	page.Heading(report.Assignment)
	students, totals, why := studentColumns(report)
	students = students.wrapped(page.Width / 3)
	marks := markColumns(report, page.Width/3)
	if len(marks) == 1 {
		marks = nil // the total says it all
	}
	var tables [][]column
	last := slices.Concat([]column{students}, marks, []column{totals})
	if marks != nil && widthOf(last)+cellFrame+min(why.width(), leastReasonsWidth) > page.Width {
		tables, last = bands(students, marks, page.Width), []column{students, totals}
	}
	tables = append(tables, append(last, why.wrapped(page.Width-widthOf(last)-cellFrame)))
	for _, columns := range tables {
		if err := render(page, columns); err != nil {
			return err
		}
	}
	page.Paragraph(0, tally(report))
	return page.Print(w)
}

func studentColumns(report *checker.Report) (students, totals, why column) {
	students = column{heading: "Student", align: tw.AlignLeft}
	totals = column{heading: "Total", align: tw.AlignRight}
	why = column{heading: "Reasons", align: tw.AlignLeft}
	for _, s := range report.Students {
		total, style := phrase.Number(s.Score), terminal.Bold
		if slices.ContainsFunc(s.Results, func(r checker.Result) bool { return r.Override != nil }) {
			total += "*"
		}
		if s.Waiting() {
			total, style = total+"?", terminal.Yellow
		}
		lines := reasons(s)
		for i := range lines {
			lines[i] = terminal.Line(lines[i])
		}
		students.cells = append(students.cells, terminal.Line(whoIs(s)))
		totals.cells, totals.styles = append(totals.cells, total+"/"+phrase.Number(s.Points)), append(totals.styles, style)
		why.cells = append(why.cells, strings.Join(lines, "\n"))
	}
	return students, totals, why
}

func markColumns(report *checker.Report, widest int) []column {
	var columns []column
	for i, id := range exerciseIDs(report) {
		c := column{heading: terminal.Line(id), align: tw.AlignRight}
		for _, s := range report.Students {
			r := s.Results[i]
			mark, style := phrase.Number(r.Score), statusStyles[r.Status]
			switch {
			case r.Override != nil:
				mark, style = mark+"*", terminal.Bold
			case r.Waiting():
				mark = "?"
			case r.Status == checker.Missing:
				mark = "-"
			}
			c.cells, c.styles = append(c.cells, mark), append(c.styles, style)
		}
		columns = append(columns, c.wrapped(widest))
	}
	return columns
}

func bands(students column, marks []column, width int) (tables [][]column) {
	band := []column{students}
	for _, c := range marks {
		if len(band) > 1 && widthOf(band)+cellFrame+c.width() > width {
			tables, band = append(tables, band), []column{students}
		}
		band = append(band, c)
	}
	return append(tables, band)
}

func (c column) width() (width int) {
	for _, cell := range append([]string{c.heading}, c.cells...) {
		for line := range strings.SplitSeq(cell, "\n") {
			width = max(width, terminal.Width(line))
		}
	}
	return width
}

func widthOf(columns []column) int {
	width := 1
	for _, c := range columns {
		width += c.width() + cellFrame
	}
	return width
}

// wrapped returns c with no line wider than width. A line that goes on is indented.
func (c column) wrapped(width int) column {
	wrap := func(cell string) string {
		lines := strings.Split(cell, "\n")
		for i, line := range lines {
			if terminal.Width(line) > width {
				lines[i] = strings.Join(terminal.Wrap(line, max(width-2, 2)), "\n  ")
			}
		}
		return strings.Join(lines, "\n")
	}
	c.heading, c.cells = wrap(c.heading), slices.Clone(c.cells)
	for i, cell := range c.cells {
		c.cells[i] = wrap(cell)
	}
	return c
}

func render(page *terminal.Page, columns []column) error {
	var headings []string
	var alignment tw.Alignment
	rows := make([][]string, len(columns[0].cells))
	for _, c := range columns {
		headings, alignment = append(headings, c.heading), append(alignment, c.align)
		for i, cell := range c.cells {
			if c.styles != nil {
				cell = page.Paint(c.styles[i], cell)
			}
			rows[i] = append(rows[i], cell)
		}
	}
	var text strings.Builder
	table := tablewriter.NewTable(&text,
		tablewriter.WithAlignment(alignment), tablewriter.WithEastAsian(tw.Off), tablewriter.WithTrimSpace(tw.Off),
		tablewriter.WithHeaderAutoFormat(tw.Off), tablewriter.WithHeaderAutoWrap(tw.WrapNone), tablewriter.WithRowAutoWrap(tw.WrapNone))
	table.Header(headings)
	if err := table.Bulk(rows); err != nil {
		return err
	}
	if err := table.Render(); err != nil {
		return err
	}
	page.Raw(strings.TrimSuffix(text.String(), "\n"))
	return nil
}

// tally counts the answers by status, and explains the signs that are in use.
func tally(report *checker.Report) string {
	counts := map[checker.Status]int{}
	var proved, overrides, undecided int
	for _, s := range report.Students {
		if s.Waiting() {
			undecided++
		}
		for _, r := range s.Results {
			counts[r.Status]++
			if r.Override != nil {
				overrides++
			}
			if r.Status == checker.Pass && !slices.ContainsFunc(r.Checks, func(c checker.Check) bool { return !c.Proved }) {
				proved++
			}
		}
	}
	parts := []string{fmt.Sprintf("%d pass", counts[checker.Pass])}
	if checked := counts[checker.Pass] - proved; counts[checker.Pass] > 0 {
		parts[0] += fmt.Sprintf(" (%d proved, %d checked up to a length)", proved, checked)
	}
	for _, status := range []checker.Status{checker.Fail, checker.Missing, checker.Unreadable, checker.Review} {
		if counts[status] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[status], status))
		}
	}
	text := fmt.Sprintf("%s. Answers: %s.", phrase.Count(len(report.Students), "student"), strings.Join(parts, ", "))
	if undecided > 0 {
		text += "\n? waits for a person, and counts 0 until then."
	}
	if overrides > 0 {
		text += "\n* was set by a person."
	}
	return text
}
