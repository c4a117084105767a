package scan

// Lists of words are labelled in more ways than with in: and out: before them.

import (
	"regexp"
	"slices"
	"strings"
)

var (
	labelAndDash = regexp.MustCompile(`^([\pL\s]+?)\s+([-–—])\s(.*)$`)
	labelAfter   = regexp.MustCompile(`^(.*?\S)\s*(?:([∈∉].*?)|(?::|\s(?:is|are))\s+(\pL.*?))\.?\s*$`)
)

// isListLabel reports whether text is a label, such as "not in L", and no more.
func (r *Reader) isListLabel(text string) bool {
	text = strings.TrimSuffix(strings.TrimSpace(text), ":")
	_, symbols := r.form(text)
	return !symbols && membersLabel.FindString(text+":") == text+":"
}

// labelsFirst rewrites the other layouts so that each label stands before its
// words, with a colon.
func (r *Reader) labelsFirst(lines []line) []line {
	if rows, rest := r.grid(lines, r.freeOf("|")); rows != nil && len(rows[0].cells) == 2 && r.isListLabel(rows[0].cells[0]) && r.isListLabel(rows[0].cells[1]) {
		for _, row := range rows[1:] {
			for i, label := range rows[0].cells {
				rest = append(rest, line{row.line, strings.TrimSuffix(label, ":") + ": " + row.cell(i)})
			}
		}
		if !slices.ContainsFunc(rows, func(w row) bool { return len(w.cells) > 2 }) {
			slices.SortStableFunc(rest, func(x, y line) int { return x.number - y.number })
			return rest
		}
	}
	for i, l := range lines {
		if membersLabel.MatchString(l.text) {
			continue
		}
		if r.isListLabel(l.text) {
			lines[i].text += ":"
		} else if m := labelAndDash.FindStringSubmatch(l.text); m != nil && r.isListLabel(m[1]) && r.free(m[2]) {
			lines[i].text = m[1] + ": " + m[3]
		} else if m := labelAfter.FindStringSubmatch(l.text); m != nil && r.isListLabel(m[2]+m[3]) && r.startsWithWord(m[1], l.number) {
			lines[i].text = m[2] + m[3] + ": " + m[1]
		}
	}
	return lines
}
