package lrtable

// Tables that no markup declares: CSV, or columns parted by tabs, bars or spaces.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// rowStart is the name of a state, and no item or transition after it.
var rowStart = lazy.Regexp(`^[\s|"]*(?:` + lrscan.StatePattern + `|\p{Lu})(?:$|[\s|,;:")])`)

// rowCost is for cutting a line into some twenty cells, and reading each.
const rowCost = 20 * 10 * work.Allocation

// typedGrids finds each line of symbols that has rows beneath it.
func (r *reader) typedGrids(lines []blocks.Line) ([]*table, error) {
	var tables []*table
	for at := 0; at < len(lines); at++ {
		cut := r.cutFor(lines[at].WithMarker().Text)
		if cut == nil {
			continue
		}
		end := at + 1
		for end < len(lines) && r.continuesGrid(lines[end]) {
			end++
		}
		r.Budget.Spend((end - at) * rowCost)
		t, err := r.grid(cut(lines[at:end]))
		if err != nil {
			return nil, err
		}
		if t == nil {
			continue
		}
		if !strings.ContainsAny(lines[at].Text, ",;") || strings.ContainsAny(strings.Join(r.Terminals(), ""), ",;") {
			r.checkAlignment(t)
		}
		tables, at = append(tables, t), end-1
	}
	return tables, nil
}

func (r *reader) continuesGrid(l blocks.Line) bool {
	text := l.WithMarker().Text
	rules := r.Mentions(l.Number, text)
	isRule := len(rules) > 0 && numberOnly.MatchString(text[:rules[0].From])
	return l.IsBlank() || blocks.IsRuler(text) || rowStart.MatchString(text) && !isRule && r.PlainWords(text) < sentence
}

// sentence is more plain words than a row has, even one that spells out shift and reduce.
const sentence = 24

// numberOnly is what stands before a rule in a numbered list, or before an item in its state.
var numberOnly = lazy.Regexp(`^\s*\pL?_?\d+[.):=]* {0,2}[{\[]*$`)

// cutFor returns how to cut a table that has this line for its heading, or nil if it is none.
func (r *reader) cutFor(header string) func([]blocks.Line) blocks.Table {
	cutAt := func(separator rune) func([]blocks.Line) blocks.Table {
		return func(lines []blocks.Line) blocks.Table { return lrscan.Cut(lines, lrscan.Separated(separator)) }
	}
	if blocks.HasArrow(header, blocks.RuleArrow) && !slices.Contains(r.Terminals(), "->") {
		return nil
	}
	var best func([]blocks.Line) blocks.Table
	most := 0
	for _, cut := range []func([]blocks.Line) blocks.Table{blocks.Tabbed, blocks.Barred, cutAt(','), cutAt(';'), byPosition} {
		t := cut([]blocks.Line{{Number: 1, Text: header}})
		if len(t.Rows) == 0 || len(t.Rows[0]) < 2 {
			continue
		}
		const titles = 2 // such as "State" and "No."
		if symbols := r.symbolsIn(t.Rows[0]); symbols > most && nonBlank(t.Rows[0])-symbols <= min(titles, symbols) {
			best, most = cut, symbols
		}
	}
	return best
}

func nonBlank(cells []blocks.Cell) (n int) {
	for _, c := range cells {
		if c.Text != "" {
			n++
		}
	}
	return n
}

// A piece is a stretch of a line, by its places on the screen.
type piece struct {
	text     string
	from, to int
}

// pieces cuts a line at spaces and at the bars that part ACTION from GOTO.
func pieces(line string) []piece {
	const tabStop = 8
	var all []piece
	at, inPiece := 0, false
	for _, c := range line {
		switch {
		case c == '\t':
			at, inPiece = at+tabStop-1-at%tabStop, false
		case c == ' ' || c == '|' || c == '│':
			inPiece = false
		case inPiece:
			all[len(all)-1].text += string(c)
			all[len(all)-1].to++
		default:
			all, inPiece = append(all, piece{string(c), at, at + 1}), true
		}
		at++
	}
	return all
}

// byPosition puts each entry under the nearest word of the first line.
func byPosition(lines []blocks.Line) blocks.Table {
	var header []piece
	return lrscan.Cut(lines, func(line string) []string {
		words := pieces(line)
		if header == nil {
			header = words
			return append([]string{""}, textsOf(words)...)
		}
		if words == nil {
			return nil
		}
		cells := make([]string, 1+len(header))
		cells[0] = words[0].text
		for _, w := range phrases(words[1:]) {
			nearest := 0
			for i, h := range header {
				if distance(w, h) < distance(w, header[nearest]) {
					nearest = i
				}
			}
			cells[1+nearest] = strings.TrimSpace(cells[1+nearest] + "\n" + w.text)
		}
		return cells
	})
}

func textsOf(words []piece) []string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.text
	}
	return texts
}

// phrases joins the words of one entry, as in "shift 4" and "r A -> a B".
func phrases(words []piece) []piece {
	var all []piece
	for _, w := range words {
		last := len(all) - 1
		if last >= 0 && w.from == all[last].to+1 && (!endsEntry.MatchString(all[last].text) || w.text == "/") {
			all[last].text, all[last].to = all[last].text+" "+w.text, w.to
		} else {
			all = append(all, w)
		}
	}
	return all
}

var endsEntry = lazy.Regexp(`(?i)^[^>]*(?:\d|acc|accept|[-_.])$`)

// distance is 0 for pieces that overlap, and then goes by their middles.
func distance(x, y piece) int {
	const apart = 1000 // more than any line is wide
	middles := max(x.from+x.to-y.from-y.to, y.from+y.to-x.from-x.to)
	if x.from < y.to && y.from < x.to {
		return middles
	}
	return apart + middles
}

// checkAlignment doubts a table whose empty cells may have been lost on the way.
func (r *reader) checkAlignment(t *table) {
	misplaced := false
	for _, row := range t.rows {
		for x, c := range row.cells {
			underNonterminal := !x.IsTerminal() && slices.ContainsFunc(c.entries, func(e entry) bool { return e.move != itemsets.Shift || e.word == "s" })
			underTerminal := x.IsTerminal() && slices.ContainsFunc(c.entries, func(e entry) bool {
				return e.move == itemsets.Shift && e.word == "" || e.move == itemsets.Accept && x != r.End()
			})
			misplaced = misplaced || underNonterminal || underTerminal
		}
	}
	if misplaced && t.doubt == nil {
		t.doubt = scan.Errorf(t.sources[0].First, "cannot tell which column each entry of this table is in; put | between its cells, also the empty ones")
	}
}
