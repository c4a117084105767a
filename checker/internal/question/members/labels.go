package members

// Lists of words are labelled in more ways than with in: and out: before them.

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	labelAndDash = regexp.MustCompile(`^([\pL\s]+?)\s+([-–—])\s(.*)$`)
	labelAfter   = regexp.MustCompile(`^(.*?\S)\s*(?:([∈∉].*?)|(?::|\s(?:is|are))\s+(\pL.*?))\.?\s*$`)
)

// isListLabel reports whether text is a label, such as "not in L", and no more.
func (r reader) isListLabel(text string) bool {
	text = strings.TrimSuffix(strings.TrimSpace(text), ":")
	_, symbols := r.Form(text)
	return !symbols && membersLabel.FindString(text+":") == text+":"
}

// labelsFirst rewrites the other layouts so that each label stands before its
// words, with a colon.
func (r reader) labelsFirst(lines []scan.Line) []scan.Line {
	if rows, rest := r.Grid(lines, r.FreeOf("|")); rows != nil && len(rows[0].Cells) == 2 && r.isListLabel(rows[0].Cells[0]) && r.isListLabel(rows[0].Cells[1]) {
		for _, row := range rows[1:] {
			for i, label := range rows[0].Cells {
				rest = append(rest, scan.Line{Number: row.Line, Text: strings.TrimSuffix(label, ":") + ": " + row.Cell(i)})
			}
		}
		if !slices.ContainsFunc(rows, func(w scan.Row) bool { return len(w.Cells) > 2 }) {
			slices.SortStableFunc(rest, func(x, y scan.Line) int { return x.Number - y.Number })
			return rest
		}
	}
	for i, l := range lines {
		if membersLabel.MatchString(l.Text) {
			continue
		}
		if r.isListLabel(l.Text) {
			lines[i].Text += ":"
		} else if m := labelAndDash.FindStringSubmatch(l.Text); m != nil && r.isListLabel(m[1]) && r.Free(m[2]) {
			lines[i].Text = m[1] + ": " + m[3]
		} else if m := labelAfter.FindStringSubmatch(l.Text); m != nil && r.isListLabel(m[2]+m[3]) && r.startsWithWord(m[1], l.Number) {
			lines[i].Text = m[2] + m[3] + ": " + m[1]
		}
	}
	return lines
}
