package scan

// Sets and cells are written as equations, several to a line and with their
// working: FIRST(A) = FIRST(B) ∪ {a} = {a, b}, FIRST(C) = FIRST(D) = {c}.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// An Entry is a name and, as its Text, the value that a line gives it.
type Entry struct {
	Line
	Name []string // what the groups of its pattern matched, without the blanks
	// Linked says that it is not the first name of a chain of equations.
	Linked bool
}

// Sign is the pattern of what stands between a name and its value.
const Sign = `\s*(?:::=|:=|=>|-+>|=|:)`

// operator matches what stands before an operand: a sign, or another term and at most one word.
var operator = lazy.Regexp(`(?:[∪∩×]|[)}\]]\s*[-+*\\·Uu]|\pL{2}\([^()]*\) ?\pL*) ?$`)

// Entries cuts a line at the matches of name, which ends in a Sign. A name that is
// an operand, or within a set, is part of a value.
func (r *Reader) Entries(l Line, name *lazy.Pattern) []Entry {
	l.Text = r.WithoutComment(l.Text)
	var entries []Entry
	var places [][]int
	previous, depth := 0, 0
	for _, m := range name.FindAllStringSubmatchIndex(l.Text, -1) {
		before := l.Text[previous:m[0]]
		previous = m[1]
		if entries != nil && r.Free("{") {
			depth = max(0, depth+strings.Count(before, "{")-strings.Count(before, "}"))
		}
		if depth > 0 || operator.MatchString(before) {
			continue
		}
		e := Entry{Line: Line{Number: l.Number}}
		for i := 2; i < len(m); i += 2 {
			if m[i] < m[i+1] {
				e.Name = append(e.Name, l.Text[m[i]:m[i+1]])
			}
		}
		entries, places = append(entries, e), append(places, m)
	}
	for i, m := range slices.Backward(places) {
		if i == len(places)-1 {
			entries[i].Text = l.Text[m[1]:]
			continue
		}
		value, next := l.Text[m[1]:places[i+1][0]], &entries[i+1]
		switch {
		case l.Text[m[1]-1] != ':' && (value == "" || value == " "):
			value, next.Linked = next.Text, true
		case strings.TrimSpace(value) == "":
			r.Doubtf(l.Number, "cannot tell whether a part of %s is empty or the same as the next; write one a line", Excerpt(l.Text))
		default:
			value = strings.TrimRight(value, " \t|,"+r.FreeOf(";"))
			if strings.HasSuffix(value, ";") && !strings.Contains(value, "}") {
				r.Doubtf(l.Number, "cannot tell whether ; is a terminal in %s or ends it; write one part a line", Excerpt(value))
			}
		}
		entries[i].Text = value
	}
	return entries
}

var (
	equals         = lazy.Regexp(`=>|-+>|=`)
	remarkAfterSet = lazy.Regexp(`\}\s*(?:[,;.]|\(?\pL{2,}[^(\pL])[^{}]*$`)
)

// mostSides is more than any chain of equations has.
const mostSides = 20

// Final returns the set that a chain of equations ends with.
func (r *Reader) Final(text string) string {
	text = r.WithoutComment(text)
	from := 0
	for _, at := range equals.FindAllStringIndex(text, mostSides) {
		side, rest := strings.TrimSpace(text[from:at[0]]), strings.TrimSpace(text[at[1]:])
		if strings.Count(side, "{") > strings.Count(side, "}") {
			continue
		}
		if remarkAfterSet.MatchString(side + " ") {
			break
		}
		isSet := strings.HasPrefix(rest, "{") || r.IsEmptySet(rest)
		isEquated := text[at[0]:at[1]] == "=" && r.Free("=") && !strings.HasSuffix(side, "}")
		if isSet || isEquated {
			from = at[1]
		}
	}
	return strings.TrimSpace(text[from:])
}

// cellName matches [A, a], (A, a) and "A on a". The terminal may itself be the closing bracket.
var cellName = lazy.Regexp(`\[\s*([^,\[\]]+),\s*(\S{1,40}?)\s*\]|\(([^,()]+),\s*(\S{1,40}?)\s*\)|(\S+) (?:on|under|with lookahead) (\S+?)[.,:;]?(?:\s|$)`)

// A NamedCell is a place in an LL(1) table, with the text between it and its neighbours on the line.
type NamedCell struct {
	Row, Column   grammar.Symbol
	Before, After string
}

// CellsNamedIn returns each M[A, a] in text.
func (r *Reader) CellsNamedIn(text string) (cells []NamedCell) {
	between := cellName.Split(text, -1)
	for i, m := range cellName.FindAllStringSubmatch(text, -1) {
		row, isRow := r.Nonterminal(m[1] + m[3] + m[5])
		if column, isColumn := r.Lookahead(m[2] + m[4] + m[6]); isRow && isColumn {
			cells = append(cells, NamedCell{row, column, between[i], strings.TrimSpace(between[i+1])})
		}
	}
	return cells
}

// Lookahead reads text as one terminal, or as the end marker, which is analysis.End.
func (r *Reader) Lookahead(text string) (grammar.Symbol, bool) {
	if fields := r.Fields(text, ""); len(fields) == 1 && r.IsEndMarker(fields[0]) {
		return analysis.End(r.Grammar), true
	}
	form, _ := r.Form(text)
	if len(form) != 1 {
		return 0, false
	}
	return form[0], form[0].IsTerminal()
}
