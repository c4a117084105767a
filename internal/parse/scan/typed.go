package scan

// A table that no markup declares, but is typed with bars, tabs, commas or spaces,
// is known by its header, which the kind of question recognises.

import (
	"encoding/csv"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// Spaces is the separator of cells that are lined up.
const Spaces = " "

// Separators are what may part the cells of a typed table, likeliest first.
var Separators = []string{"|", "\t", Spaces, ";", ","}

// firstBlock returns the table that lines start with, or else the first line, and how many lines that takes.
func (r *Reader) firstBlock(lines []Line, isHeader func(cells []string) bool) (Block, int) {
	first := lines[0].WithMarker()
	for _, separator := range Separators {
		if isHeader == nil {
			break
		}
		header := r.Cells(first.Text, separator)
		if separator == Spaces {
			header = textsOf(r.headings(first))
		}
		if len(header) < 2 || !isHeader(header) {
			continue
		}
		if rows, n := r.rowLines(lines, separator); len(rows) > 1 {
			return r.typedTable(rows, lines[:n], separator), n
		}
	}
	return Block{Line: lines[0]}, 1
}

// bySpaces reads the lines of a table anew, as cells that are lined up.
func (r *Reader) bySpaces(table Block, isHeader func(cells []string) bool) Block {
	index := func(number int) int {
		return sort.Search(len(r.document.Lines), func(i int) bool { return r.document.Lines[i].Number >= number })
	}
	isNoRow := func(l Line) bool { return l.IsBlank() || blocks.IsRuler(l.Text) }
	lines := slices.DeleteFunc(slices.Clone(r.document.Lines[index(table.Number):index(table.last+1)]), isNoRow)
	for top := range min(len(lines)-1, deepestHeader) {
		header := r.headings(lines[top].WithMarker())
		if strings.Count(lines[top].Text, "|") < len(header) && len(header) > 1 && isHeader(textsOf(header)) {
			return r.typedTable(lines[top:], nil, Spaces)
		}
	}
	return Block{}
}

// numberedName is the start of a row such as "State 4".
var numberedName = lazy.Regexp(`^\pL+ ?\d+$`)

// rowLines returns the header and the rows beneath it, and how many lines they take with their rulers.
func (r *Reader) rowLines(lines []Line, separator string) (rows []Line, n int) {
	rowOf := map[string]int{} // by its first cell, and by the number in that
	for ; n < len(lines); n++ {
		l := lines[n].WithMarker()
		if blocks.IsRuler(l.Text) {
			continue
		}
		cells := r.Cells(l.Text, separator)
		name := cells[0]
		if separator == Spaces && len(cells) == 1 && r.isTightRow(l.Text) {
			cells = strings.Fields(l.Text)
			name = cells[0]
		}
		isUncut := len(cells) == 1 && len(r.Words(name)) != 1
		isSentence := r.HasProse(name) && (len(cells) == 1 || separator != "|" && !numberedName.MatchString(name))
		// A list that follows the table names its rows again.
		earlier, isTaken := rowOf[name]
		startsAnew := isTaken && earlier < len(rows)-1 && separator == Spaces
		goesOn := separator == Spaces && isIndented(l, rows) && (!isSentence || r.Arrows(name) != nil)
		if n > 0 && !goesOn && (isUncut || isSentence || startsAnew || l.Text == rows[0].Text) {
			break
		}
		if n > 0 {
			rowOf[name], rowOf[strings.TrimLeft(strings.TrimLeftFunc(name, unicode.IsLetter), " _")] = len(rows), len(rows)
		}
		rows = append(rows, l)
	}
	return rows, n
}

// isTightRow reports whether text may be a row with single spaces between its cells. A rule or a label is none.
func (r *Reader) isTightRow(text string) bool {
	words := strings.Fields(text)
	return len(words) > 1 && !strings.ContainsAny(words[0], ":.=(>") && !blocks.HasArrow(chars.Head(words[1], len("::=")-1), blocks.AnyArrow) && words[1] != "="
}

// isIndented reports whether l leaves out the name of its row, and so goes on with the row right above.
func isIndented(l Line, above []Line) bool {
	if len(above) < 2 || above[len(above)-1].Number != l.Number-1 {
		return false
	}
	indent := func(text string) int { return chars.Span(text, unicode.IsSpace) }
	first := chars.Head(above[1].Text, longestName)
	name, _, _ := strings.Cut(strings.TrimSpace(first), " ")
	return indent(l.Text) > indent(first)+len(name)+1
}

// typedTable cuts rows into cells. lines has their rulers too.
func (r *Reader) typedTable(rows, lines []Line, separator string) Block {
	b := Block{Line: Line{Number: rows[0].Number}, last: rows[len(rows)-1].Number, isSpaced: chars.IsBlank(separator)}
	header := r.Cells(rows[0].Text, separator)
	switch {
	case separator == "|":
		b.Rows = rowsOf(blocks.Barred(lines))
	case separator == Spaces || separator == "\t" && slices.Contains(header[1:], ""):
		// Editors have a tab stop every eight columns, or every four.
		b.Rows, b.Ragged = r.linedUp(rows, 8)
		if b.Ragged {
			b.Rows, b.Ragged = r.linedUp(rows, 4)
		}
	default:
		hasShortRow, hasBlank := false, false
		for i, l := range rows {
			cells := r.Cells(l.Text, separator)
			b.Rows = append(b.Rows, Row{l.Number, cells})
			hasShortRow, hasBlank = hasShortRow || len(cells) < len(header), hasBlank || i > 0 && slices.Contains(cells, "")
			b.Ragged = b.Ragged || separator == "\t" && len(cells) > len(header)+1
		}
		b.Ragged = b.Ragged || separator == "\t" && hasShortRow && !hasBlank
	}
	return b
}

// headings is Spaced, but one space is enough between symbols.
func (r *Reader) headings(l Line) (headings []Field) {
	isNoSymbol := func(f Field) bool {
		form, _ := r.SymbolsOf(f)
		return len(form) != 1 && !r.IsEndMarker(f)
	}
	for i, cell := range r.unbarred(l) {
		words := wordsOf(cell)
		if i > 0 && slices.ContainsFunc(words, isNoSymbol) || slices.ContainsFunc(words[1:], isNoSymbol) {
			words = []Field{cell}
		}
		headings = append(headings, words...)
	}
	return headings
}

var loneBar = lazy.Regexp(`(^|\s)\|(\s|$)`)

// unbarred is Spaced for a table that may have a few bars too, as between ACTION and GOTO.
func (r *Reader) unbarred(l Line) []Field {
	if r.Free("|") && !blocks.HasArrow(l.Text[:max(0, strings.Index(l.Text, "|"))], blocks.AnyArrow) {
		l.Text = loneBar.ReplaceAllString(l.Text, "$1 $2")
	}
	return Spaced(l)
}

// wordsOf cuts a cell at its spaces.
func wordsOf(cell Field) (words []Field) {
	at := cell.From
	for word := range strings.SplitSeq(cell.Text, " ") {
		if word != "" {
			words = append(words, Field{Text: word, From: at, To: at + len([]rune(word))})
		}
		at += len([]rune(word)) + 1
	}
	return words
}

func textsOf(fields []Field) (texts []string) {
	for _, f := range fields {
		texts = append(texts, f.Text)
	}
	return texts
}

// linedUp puts the cells of a short row beneath the nearest headings. It is ragged if one is beneath none.
func (r *Reader) linedUp(lines []Line, tabStop int) (rows []Row, ragged bool) {
	headings := r.headings(withoutTabs(lines[0], tabStop))
	if first := r.unbarred(withoutTabs(lines[1], tabStop)); len(first) > 0 && len(headings) > 0 {
		if name := wordsOf(first[0])[0]; name.To <= headings[0].From { // the corner is blank
			headings = slices.Insert(headings, 0, Field{From: name.From, To: name.To})
		}
	}
	rows = []Row{{lines[0].Number, textsOf(headings)}}
	for _, l := range lines[1:] {
		cells := cellsBeneath(headings, r.unbarred(withoutTabs(l, tabStop)))
		row := Row{l.Number, textsOf(cells)}
		if len(cells) < len(headings) && len(headings) <= widestTable {
			row.Cells = make([]string, len(headings))
			column := 0
			for _, cell := range cells {
				for column+1 < len(headings) && cell.offset(headings[column+1]) < cell.offset(headings[column]) {
					column++
				}
				ragged = ragged || row.Cells[column] != "" || cell.offset(headings[column]) > 2 && column > 0
				row.Cells[column] = strings.TrimSpace(row.Cells[column] + " " + cell.Text)
			}
		}
		rows = append(rows, row)
	}
	return rows, ragged
}

// cellsBeneath cuts the fields of a row into words where each has a heading of its own.
func cellsBeneath(headings, fields []Field) (cells []Field) {
	if len(fields) >= len(headings) || len(headings) > widestTable {
		return fields
	}
	for _, f := range fields {
		words := wordsOf(f)
		isAstray := func(word Field) bool {
			return !slices.ContainsFunc(headings, func(h Field) bool { return word.offset(h) == 0 })
		}
		isWholeRow := len(fields) == 1 && len(words) == len(headings)
		hasArrow := slices.ContainsFunc(words, func(word Field) bool { return word.Text == "->" })
		if hasArrow || !isWholeRow && slices.ContainsFunc(words[1:], isAstray) {
			words = []Field{f}
		}
		cells = append(cells, words...)
	}
	return cells
}

func withoutTabs(l Line, tabStop int) Line {
	if !strings.Contains(l.Text, "\t") {
		return l
	}
	return Line{Number: l.Number, Text: string(blocks.OnGrid(l.Text, tabStop))}
}

// offset is how far f is from being lined up with g, by the left, the middle or the right.
func (f Field) offset(g Field) int {
	left, right := f.From-g.From, f.To-g.To
	return min(max(left, -left), max(right, -right), max(left+right, -left-right)/2)
}

var gap = lazy.Regexp(`\} \{|\s{2,}|\t| [^\s>]+ ?->|$`)

// Spaced cuts a line at two spaces, at a tab and between two sets or rules, but not
// after an arrow or within a list. The fields count columns as they were typed.
func Spaced(l Line) (cells []Field) {
	l = l.WithColumns()
	from := len(l.Text) - len(strings.TrimLeft(l.Text, " \t"))
	for _, at := range gap.FindAllStringIndex(l.Text, -1) {
		found, cell := l.Text[at[0]:at[1]], chars.Head(l.Text[min(from, at[0]):at[0]], longestName)
		followsRule := strings.Contains(cell, "->") && strings.Contains(l.Text[:min(at[0], longestName)], "  ")
		switch {
		case found == "} {":
			at[0], at[1] = at[0]+1, at[1]-1
		case strings.HasSuffix(found, "->") && followsRule:
			at[1] = at[0] + 1
		case strings.HasSuffix(found, "->"):
			continue
		}
		text := strings.TrimRight(l.Text[min(from, at[0]):at[0]], " ")
		goesOn := strings.HasSuffix(text, "->") || strings.HasSuffix(text, "=>") || len(text) > 1 && strings.HasSuffix(text, ",")
		if text != "" && (!goesOn || at[1] == len(l.Text)) {
			cells = append(cells, Field{Text: text, From: l.Column(from), To: l.Column(from + len(text))})
			from = at[1]
		}
	}
	return cells
}

// Separated cuts a line of CSV. One that is no record is one cell.
func Separated(text, separator string) []string {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = rune(separator[0]), true, true
	cells, err := reader.Read()
	if err != nil {
		return []string{text}
	}
	return cells
}

var bracedCell = lazy.Regexp(`(^|[,;])\s*(\{[^{}"]*\})`)

// Cells cuts text at one of the Separators. There is at least one.
func (r *Reader) Cells(text, separator string) (cells []string) {
	switch {
	case !strings.Contains(text, separator):
	case separator == Spaces:
		cells = textsOf(Spaced(Line{Text: text}))
	case separator == "|":
		for _, row := range rowsOf(blocks.Barred([]Line{{Text: text}})) {
			cells = row.Cells
		}
	case separator == "\t":
		cells = strings.Split(text, separator)
	default:
		if r.Free("{") { // the commas of {A, B} are within one cell
			text = bracedCell.ReplaceAllString(text, `$1"$2"`)
		}
		cells = Separated(text, separator)
	}
	if cells == nil {
		cells = []string{text}
	}
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}
