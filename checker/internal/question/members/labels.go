package members

// Lists of words are labelled in more ways than with in: and out: before them.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	labelAndDash = lazy.Regexp(`^([\pL\s]+?)\s+([-–—])\s(.*)$`)
	labelAfter   = lazy.Regexp(`^(.*?\S)\s*(?:([∈∉].*?)|(?::|\s(?:is|are))\s+(\pL.*?))\.?\s*$`)
)

// isListLabel reports whether text is a label, such as "not in L", and no more.
func (r reader) isListLabel(text string) bool {
	text = strings.TrimSuffix(strings.TrimSpace(text), ":")
	_, symbols := r.Form(text)
	return !symbols && membersLabel.FindString(text+":") == text+":"
}

// labelsFirst rewrites the other layouts so that each label stands before its
// words, with a colon.
func (r reader) labelsFirst(text string) (lines []scan.Line) {
	areLabels := func(cells []string) bool {
		return len(cells) == 2 && r.isListLabel(cells[0]) && r.isListLabel(cells[1])
	}
	for _, b := range r.Blocks(scan.TicksAsWords(text), areLabels) {
		if b.Rows == nil {
			lines = append(lines, b.Line)
		}
		for i, row := range b.Rows {
			if !areLabels(b.Rows[0].Cells) {
				lines = append(lines, scan.Line{Number: row.Line, Text: row.Cell(0) + ": " + row.Cell(1)})
				continue
			}
			for j, label := range b.Rows[0].Cells[:2*min(i, 1)] {
				lines = append(lines, scan.Line{Number: row.Line, Text: strings.TrimSuffix(label, ":") + ": " + row.Cell(j)})
			}
		}
	}
	for i, l := range lines {
		if membersLabel.MatchString(l.Text) {
			continue
		}
		if r.isListLabel(l.Text) {
			lines[i] = scan.Line{Number: l.Number, Text: l.Text + ":"}
		} else if m := labelAndDash.FindStringSubmatch(l.Text); m != nil && r.isListLabel(m[1]) && r.Free(m[2]) {
			lines[i].Text = m[1] + ": " + m[3]
		} else if m := labelAfter.FindStringSubmatch(l.Text); m != nil && r.startsWithWord(m[1]) {
			if yes, ok := scan.YesOrNo(m[3]); ok {
				m[3] = map[bool]string{true: "in", false: "out"}[yes]
			}
			if r.isListLabel(m[2] + m[3]) {
				lines[i].Text = m[2] + m[3] + ": " + m[1]
			}
		}
	}
	return lines
}
