package trace

// A trace that no markup calls a table is cut in each way that its lines allow.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

const miscutTrace = "cannot tell which text is the stack and which the input; write them in the grammar's symbols, with | between the cells"

var (
	wideGap = lazy.Regexp(`\s{2,}|\t|\|`)
	label   = lazy.Regexp(`[,;]?\s*\pL{3,}: `)
	// tuple is a configuration such as (0 2, b c $), perhaps with an action after it.
	tuple     = lazy.Regexp(`^[^(\[]{0,12}?[(\[](.*,.*)[)\]]\s*([^(\[]*)$`)
	turnstile = lazy.Regexp(`(?:⊢|\|--?)(?:[_^](?:\{[^}]*\}|\S+))?`)
)

func atGaps(text string) []string {
	if len(label.FindAllString(text, 2)) > 1 {
		text = label.ReplaceAllString(text, "  ")
	}
	return wideGap.Split(strings.Trim(text, " \t|"), -1)
}

// atEnds also cuts after each end marker that closes a cell, where one space is enough.
func (r *reader) atEnds(text string) (cells []string) {
	for _, part := range atGaps(text) {
		words := strings.Fields(part)
		from := 0
		for i, word := range words {
			symbols, _ := r.Symbols(word)
			isEnd := len(symbols) > 0 && symbols[len(symbols)-1] == r.End()
			isBottom := i == from && len(symbols) == 1 && len(cells) == 0 && i+1 < len(words) && words[i+1] != word
			if isEnd && !isBottom || i == len(words)-1 {
				cells, from = append(cells, strings.Join(words[from:i+1], " ")), i+1
			}
		}
	}
	if cells == nil {
		return []string{""}
	}
	return cells
}

// typed cuts the lines that no markup calls a table, in each way that gives a trace.
func (r *reader) typed() []blocks.Table {
	lines := r.Document.Lines
	atSpaces := func(n int) func(string) []string {
		return func(text string) []string {
			return strings.SplitN(strings.Join(strings.Fields(strings.ReplaceAll(text, "|", " ")), " "), " ", n)
		}
	}
	isNoTrace := func(t blocks.Table) bool { return r.inputColumn(t) < 0 || !r.hasStack(t) }
	rows := r.rowLines(lines, atGaps)
	shown := []blocks.Table{blocks.Cut(r.rowLines(lines, r.atEnds), r.atEnds)}
	if rows != nil {
		shown = append([]blocks.Table{blocks.Columns(rows), blocks.Cut(rows, atGaps)}, shown...)
	}
	// Columns that gaps show are not cut in any other way.
	cuts := slices.DeleteFunc(shown, isNoTrace)
	if rows != nil && len(cuts) > 0 {
		return cuts
	}
	if hasGaps := func(l blocks.Line) bool { return len(atGaps(l.Text)) >= columns }; slices.ContainsFunc(rows, hasGaps) {
		r.miscut = scan.Errorf(rows[0].Number, miscutTrace)
	}
	atMarker := func(text string) []string { // E + • n $, and then perhaps the action
		at := strings.IndexAny(text, strings.Map(r.ifFree, ".•·▸►↑"))
		if at < 0 {
			return []string{text}
		}
		return append([]string{text[:at]}, atGaps(text[at+len(string(chars.First(text[at:]))):])...)
	}
	at := func(separator string) func(string) []string {
		return func(text string) []string { return scan.Separated(text, separator) }
	}
	for _, cut := range []func(string) []string{atMarker, at(","), at(";"), atSpaces(columns), atSpaces(columns + 1)} {
		cuts = append(cuts, blocks.Cut(r.rowLines(lines, cut), cut))
	}
	cuts = append(cuts, blocks.Cut(oneTupleEach(lines), tupleCells))
	return slices.DeleteFunc(cuts, isNoTrace)
}

// rowLines returns the longest run of lines that begins and ends with a row of a trace.
func (r *reader) rowLines(lines []blocks.Line, cut func(string) []string) []blocks.Line {
	var best, run []blocks.Line
	var header []string
	rows, most := 0, 0
	for _, l := range lines {
		cells := cut(l.WithMarker().Text)
		isRow := slices.ContainsFunc(cells, func(text string) bool {
			terminals, ok := r.symbols(text)
			return ok && strings.TrimSpace(text) != "" && !slices.ContainsFunc(terminals, isNonterminal)
		})
		switch {
		case l.IsBlank() || blocks.IsRuler(l.Text):
		case isRow && r.PlainWords(cells[0]) == 0 && (len(cells) > 1 || rows > 0):
			run, rows = append(run, l), rows+1
			if rows > most {
				best, most = run, rows
			}
		case len(cells) > 1 && rows > 0 && r.PlainWords(cells[0]) == 0:
			run = append(run, l)
		case rows > 0 && slices.Equal(cells, header): // again, on a new page
		default:
			run, rows, header = nil, 0, cells
		}
	}
	return best
}

func oneTupleEach(lines []blocks.Line) []blocks.Line {
	var all []blocks.Line
	for _, l := range lines {
		for _, text := range turnstile.Split(l.Text, -1) {
			all = append(all, blocks.Line{Number: l.Number, Text: text})
		}
	}
	return all
}

func tupleCells(text string) []string {
	m := tuple.FindStringSubmatch(strings.TrimSpace(text))
	if m == nil {
		return nil
	}
	return append(strings.Split(m[1], ","), m[2])
}
