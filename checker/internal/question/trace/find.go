package trace

// A trace is a table with a column that holds what is left of the word.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

type reader struct {
	*lrscan.Reader
	scanner     *scan.Reader
	parser      *parser
	freeFillers string
	// miscut is set if gaps show columns that make no trace, so that any other cut is a guess.
	miscut  *grammar.Error
	lexemes map[string]string // that the answer writes for terminals, as x for id
}

func newReader(lr *lrscan.Reader, scanner *scan.Reader, p *parser) *reader {
	r := &reader{Reader: lr, scanner: scanner, parser: p}
	r.freeFillers, r.lexemes = strings.Map(r.ifFree, fillers), r.findLexemes()
	return r
}

func (r *reader) isTopDown() bool { return r.parser.isTopDown() }

// left returns how much of the word text leaves to be read, if it is an end of the word.
func (r *reader) left(text string) (n int, ok bool) {
	terminals, ok := r.symbols(text)
	word := r.parser.word
	return len(terminals), ok && text != "" && len(terminals) <= len(word) && slices.Equal(terminals, word[len(word)-len(terminals):])
}

// inputColumn returns the column that best counts down the word, or -1.
func (r *reader) inputColumn(t blocks.Table) int {
	best, most := -1, 0
	for column := range lrscan.Width(t.Rows) {
		score, others := 0, 0
		for _, cells := range t.Rows {
			text := lrscan.Text(cells, column)
			if n, ok := r.left(text); ok {
				score += 1 + n
			} else if symbols, ok := r.symbols(text); text != "" && (!ok || slices.ContainsFunc(symbols, isNonterminal)) {
				others++
			}
		}
		isInput := score > min(1, len(r.parser.word)) && 2*others <= len(t.Rows)
		if isInput && score >= most {
			best, most = column, score
		}
	}
	return best
}

// withLookaheadJoined returns t and its input column. If the column before that has
// the next terminal, and it only the rest, the two become one.
func (r *reader) withLookaheadJoined(t blocks.Table) (blocks.Table, int) {
	column := r.inputColumn(t)
	if column < 1 {
		return t, column
	}
	joined := t
	joined.Rows = slices.Clone(t.Rows)
	hasWord, grows := false, 0
	for i, cells := range t.Rows {
		if len(cells) <= column {
			continue
		}
		cell := blocks.Cell{Text: cells[column-1].Text + " " + cells[column].Text, Line: cells[column].Line}
		joined.Rows[i] = slices.Concat(cells[:column-1], []blocks.Cell{cell}, cells[column+1:])
		alone, _ := r.left(cells[column].Text)
		hasWord = hasWord || alone == len(r.parser.word)
		if together, ok := r.left(cell.Text); ok && together == alone+1 {
			grows++
		}
	}
	if hasWord || 2*grows < len(t.Rows)-1 {
		return t, column
	}
	return joined, column - 1
}

// traces returns each trace of the answer, as the ways to cut it into cells. The last may have none.
func (r *reader) traces() [][]blocks.Table {
	var all [][]blocks.Table
	for _, t := range r.Document.Tables {
		column := r.inputColumn(t)
		if column < 0 || !r.hasStack(t) {
			continue
		}
		if len(all) > 0 && r.continues(all[len(all)-1][0], t, column) {
			last := &all[len(all)-1][0]
			last.Rows, last.Last = slices.Concat(last.Rows, t.Rows), t.Last
		} else {
			all = append(all, []blocks.Table{t})
		}
	}
	if all == nil {
		return [][]blocks.Table{r.typed()}
	}
	return all
}

func (r *reader) hasStack(t blocks.Table) bool {
	for range r.readings(t) {
		return true
	}
	return false
}

// continues reports whether next is the rest of a trace that a page break has cut.
func (r *reader) continues(t, next blocks.Table, column int) bool {
	before, ok := r.left(lrscan.Text(t.Rows[len(t.Rows)-1], column))
	for _, cells := range next.Rows {
		if after, isRow := r.left(lrscan.Text(cells, column)); isRow {
			return ok && after <= before && after < len(r.parser.word)
		}
	}
	return false
}

// lineBelow returns the first line after t that is not blank, if there is one.
func (r *reader) lineBelow(t blocks.Table) blocks.Line {
	for _, l := range r.Document.Lines {
		if l.Number > t.Last && !l.IsBlank() {
			return l
		}
	}
	return blocks.Line{}
}

var anyGap = lazy.Regexp(`\s{2,}|[\t|,;]`)

// strayRow returns a doubt about a line beside the table that looks like one of its rows.
func (r *reader) strayRow(t blocks.Table) *grammar.Error {
	const near = 2 // lines
	for _, l := range r.Document.Lines {
		isBeside := t.First-near <= l.Number && l.Number < t.First || t.Last < l.Number && l.Number <= t.Last+near
		if !isBeside {
			continue
		}
		cells := anyGap.Split(strings.Trim(l.WithMarker().Text, " |"), -1)
		stack, _ := r.Symbols(cells[0])
		hasInput := slices.ContainsFunc(cells, func(text string) bool { n, ok := r.left(text); return ok && n > 0 })
		if len(cells) >= columns && hasInput || len(cells) > 1 && slices.Contains(stack, r.End()) {
			return scan.Errorf(l.Number, "cannot tell whether this line is a row of the trace; give every row the same cells, with | between them")
		}
	}
	return nil
}
