package scan

// Some answers sort things into those that have a property and those that lack it.
// A list has its verdict before it, after it, above it or at the head of its column.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// A Verdict is what some words say about a property.
type Verdict int

// The verdicts.
const (
	Unsaid Verdict = iota
	Yes
	No
)

// A Topic tells the lists of an answer from the words about them.
type Topic interface {
	IsList(text string) bool
	VerdictOf(words string) Verdict
}

// A Claim is a list, as its Text, and what is said of it.
type Claim struct {
	Line
	Verdict Verdict
	// Labelled says that words stand before the list on its line, as in "nullable: A, B".
	Labelled bool
}

var (
	// A link stands between a list and the words about it.
	link = lazy.Regexp(`\s*(?:[:=]|\s[-–—]\s|\s(?:` + copulas + `)\s:?|[是为]:?|[∈∉{]|\s\s|\t)`)
	// nextClaim finds a label, or a clause such as "B is nullable".
	nextClaim = lazy.Regexp(`[,;.\s]\s*((?:\pL[\pL']+ )*\pL{2,}(?: L)?):|[,;.] (?:and |but )?(\S+ (?:` + copulas + `) (?:not |also )?\pL+)`)
	reason    = lazy.Regexp(`(?i)[(,:.]|\b(?:because|since|as)\b|$`)
)

// Claims returns the lists in text, and the lines that hold neither a list nor a verdict.
func (r *Reader) Claims(text string, t Topic) (claims []Claim, unread []Line) {
	heading := Unsaid
	for _, l := range r.claimLines(text, t) {
		c, ok := r.claim(l, t)
		switch {
		case c.Verdict == Unsaid && r.IsGiven(l.Text):
			continue
		case !ok:
			unread = append(unread, l)
			if said := t.VerdictOf(l.Text); said != Unsaid || strings.HasSuffix(l.Text, ":") {
				heading = said
			}
			continue
		case c.Verdict == Unsaid:
			c.Verdict = heading
		case c.Labelled:
			heading = c.Verdict
		}
		claims = append(claims, c)
	}
	return claims, unread
}

// mostLinks bounds the passes over one line.
const mostLinks = 5

// claim cuts a line at the first link that has a list on one side.
func (r *Reader) claim(l Line, t Topic) (Claim, bool) {
	for _, at := range link.FindAllStringIndex(l.Text, mostLinks) {
		left, right := l.Text[:at[0]], l.Text[at[1]:]
		if strings.ContainsAny(l.Text[at[0]:at[1]], "∈∉{") {
			right = l.Text[at[0]:]
		}
		right = strings.TrimSpace(right)
		end := reason.FindStringIndex(right)[0]
		if said := verdictOf(right[:end], t); said != Unsaid && t.IsList(left) && !IsHedge(right) {
			if r.Arrows(right) == nil { // the reason may hold a second claim
				r.Suspect(Line{Number: l.Number, Text: right[end:]})
			}
			return Claim{Line{Number: l.Number, Text: left}, said, false}, true
		}
		if left != "" && !t.IsList(left) && t.IsList(right) {
			return Claim{Line{Number: l.Number, Text: right}, t.VerdictOf(left), true}, true
		}
	}
	return Claim{Line: l}, t.IsList(l.Text)
}

func verdictOf(words string, t Topic) Verdict {
	switch yes, ok := YesOrNo(strings.TrimSpace(words)); {
	case !ok:
		return t.VerdictOf(words)
	case yes:
		return Yes
	}
	return No
}

// claimLines gives each claim a line of its own.
func (r *Reader) claimLines(text string, t Topic) (lines []Line) {
	isHeading := func(cell string) bool {
		return len(cell) < longestName && !strings.Contains(cell, "{") && !t.IsList(cell) && t.VerdictOf(cell) != Unsaid
	}
	isHeader := func(cells []string) bool {
		return slices.ContainsFunc(cells[1:], isHeading) && !slices.ContainsFunc(cells, t.IsList) && !strings.Contains(strings.Join(cells, ""), ":")
	}
	for _, b := range r.JoinSets(r.Blocks(TicksAsWords(text), isHeader)) {
		if b.Rows != nil && !isHeader(b.Rows[0].Cells) && isHeader(Transposed(b.Rows)[0].Cells) {
			b.Rows = Transposed(b.Rows)
		}
		if b.Rows != nil && isHeader(b.Rows[0].Cells) {
			lines = append(lines, underHeadings(b.Rows, t)...)
			continue
		}
		for _, l := range b.Lines() {
			text, from := strings.TrimSpace(r.WithoutListMark(l.Text+" ")), 0
			for _, m := range nextClaim.FindAllStringSubmatchIndex(text, mostSides) {
				start, end, before := max(m[2], m[4]), max(m[3], m[5]), text[from:m[0]]
				isAfterClaim := m[2] >= 0 && strings.Contains(before, ":") || m[4] >= 0 && t.VerdictOf(before) != Unsaid
				if isAfterClaim && t.VerdictOf(text[start:end]) != Unsaid {
					lines, from = append(lines, Line{Number: l.Number, Text: before}), start
				}
			}
			lines = append(lines, Line{Number: l.Number, Text: text[from:]})
		}
	}
	return lines
}

// underHeadings reads the columns that a verdict heads. They hold lists, or a yes
// or no for the list in the first column.
func underHeadings(rows []Row, t Topic) (lines []Line) {
	for _, row := range rows[1:] {
		for i, heading := range rows[0].Cells {
			switch said := t.VerdictOf(heading); {
			case said != Unsaid && t.IsList(row.Cell(i)):
				lines = append(lines, Line{Number: row.Line, Text: heading + ": " + row.Cell(i)})
			case said == Yes && i > 0:
				lines = append(lines, Line{Number: row.Line, Text: row.Cell(0) + ": " + row.Cell(i)})
			}
		}
	}
	return lines
}
