package lritems

// Item sets come in blocks, on single lines, in tables, side by side and in
// drawings. Each layout is brought to plain lines, with a state's name before its items.

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/read/diagram"
)

// readings yields the different collections that the answer can be read as, the likeliest first.
func readings(r *lrscan.Reader, text string) iter.Seq[*collection] {
	return func(yield func(*collection) bool) {
		seen := map[string]bool{}
		for _, layout := range []func() []blocks.Line{
			func() []blocks.Line { return drawn(r, text) },
			func() []blocks.Line { return rowByRow(r) },
			func() []blocks.Line { return columnByColumn(r) },
		} {
			lines := layout()
			for _, habit := range []habits{{}, {proseHasItems: true}, {bareNumbersName: true}} {
				c := read(r, lines, habit)
				if key := c.key(); len(c.states) > 0 && !seen[key] {
					seen[key] = true
					if !yield(c) {
						return
					}
				}
			}
		}
	}
}

// flattened returns the lines of the document, with those of each table made by flatten.
func flattened(d *blocks.Document, flatten func(blocks.Table) []blocks.Line) []blocks.Line {
	var lines []blocks.Line
	tables := d.Tables
	for _, l := range d.OutsideTables() {
		for ; len(tables) > 0 && tables[0].First <= l.Number; tables = tables[1:] {
			lines = append(lines, flatten(tables[0])...)
		}
		lines = append(lines, l)
	}
	for _, t := range tables {
		lines = append(lines, flatten(t)...)
	}
	return lines
}

func cellLines(c blocks.Cell) (lines []blocks.Line) {
	for text := range strings.SplitSeq(c.Text, "\n") {
		lines = append(lines, blocks.Line{Number: c.Line, Text: text})
	}
	return lines
}

// rowByRow takes each row of a table for one state, or for more of the state above.
func rowByRow(r *lrscan.Reader) []blocks.Line {
	return flattened(r.Document, func(t blocks.Table) (lines []blocks.Line) {
		if !slices.ContainsFunc(t.Rows, func(row []blocks.Cell) bool { return itemsColumn(r, row) >= 0 }) {
			return nil
		}
		names := namesColumn(t)
		for _, row := range t.Rows {
			lines = append(lines, rowLines(r, row, names)...)
		}
		return append(lines, blocks.Line{Number: t.Last, Heading: 1})
	})
}

func itemsColumn(r *lrscan.Reader, row []blocks.Cell) int {
	return slices.IndexFunc(row, func(c blocks.Cell) bool {
		return slices.ContainsFunc(cellLines(c), r.HasItems)
	})
}

// namesColumn returns the column with the most names of states, or -1.
func namesColumn(t blocks.Table) int {
	best, most := -1, 0
	for column := range lrscan.Width(t.Rows) {
		names := map[string]bool{}
		for _, row := range t.Rows {
			if name, _, ok := lrscan.StateName(lrscan.Text(row, column)); ok {
				names[name] = true
			}
		}
		if len(names) > most {
			best, most = column, len(names)
		}
	}
	return best
}

func rowLines(r *lrscan.Reader, row []blocks.Cell, names int) []blocks.Line {
	var lines []blocks.Line
	name, _, isNamed := lrscan.StateName(lrscan.Text(row, names))
	if isNamed && !row[names].Spanned {
		lines = append(lines, blocks.Line{Number: row[names].Line, Text: "State " + name + ":"})
	}
	items := itemsColumn(r, row)
	for column := 0; column < len(row); column++ {
		cell := row[column]
		if column == names && isNamed || cell.Spanned {
			continue
		}
		more := cellLines(cell)
		if isNamed && gotoCall.MatchString(cell.Text) && column < items && !strings.Contains(cell.Text, "=") {
			more[len(more)-1].Text += " = State " + name
		}
		if column == items && column+1 < len(row) && areLookaheads(r, row[column+1], len(more)) {
			column++
			for i, l := range cellLines(row[column]) {
				more[i].Text += " , " + l.Text
			}
		}
		lines = append(lines, more...)
	}
	return lines
}

// areLookaheads reports whether a cell has a line of terminals for each of so many items.
func areLookaheads(r *lrscan.Reader, c blocks.Cell, items int) bool {
	symbols, ok := r.Symbols(strings.NewReplacer("/", " ", ",", " ", "|", " ", "{", " ", "}", " ", "\n", " ").Replace(c.Text))
	return ok && len(symbols) > 0 && symbols[0].IsTerminal() && len(cellLines(c)) == items
}

// columnByColumn reads states that stand side by side.
func columnByColumn(r *lrscan.Reader) []blocks.Line {
	down := func(t blocks.Table) (lines []blocks.Line) {
		for _, column := range lrscan.Transposed(t.Rows) {
			for _, cell := range column {
				if !cell.Spanned {
					lines = append(lines, cellLines(cell)...)
				}
			}
			lines = append(lines, blocks.Line{Number: t.Last})
		}
		return lines
	}
	if len(r.Document.Tables) > 0 {
		return flattened(r.Document, down)
	}
	var lines []blocks.Line
	for _, paragraph := range blocks.Paragraphs(r.Document.Lines) {
		lines = append(lines, down(blocks.Columns(paragraph))...)
	}
	return lines
}

// labelBreak is what parts the lines of a node's label, in Graphviz, Mermaid and TikZ.
var labelBreak = lazy.Regexp(`(?i)\\[lnr]\b|\\l|\\\\|<br[^>]*>|</tr>|\n`)

// drawn writes out the nodes and edges of the drawings in text.
func drawn(r *lrscan.Reader, text string) []blocks.Line {
	graphs, _ := diagram.Find(text) // what is no drawing may be read as text
	var lines []blocks.Line
	for _, g := range graphs {
		names := make([]string, len(g.Nodes))
		for i, node := range g.Nodes {
			var label []blocks.Line
			names[i], label = nodeLines(r, node, i)
			lines = append(append(lines, blocks.Line{Number: node.Line, Text: "State " + names[i] + ":"}), label...)
		}
		for _, e := range g.Edges {
			on := strings.Trim(blocks.Inline(e.Label), " ")
			lines = append(lines, blocks.Line{Number: e.Line, Text: fmt.Sprintf("goto(%s, %s) = State %s", names[e.From], on, names[e.To])})
		}
	}
	return lines
}

var labelStart = lazy.Regexp(`^[{\s]*(` + lrscan.StatePattern + `)\s*(?:[:|]|$)`)

func nodeLines(r *lrscan.Reader, node diagram.Node, index int) (name string, lines []blocks.Line) {
	name, _, ok := lrscan.StateName(node.ID)
	if !ok {
		name = fmt.Sprintf("%d'", index)
	}
	unescape := strings.NewReplacer(`\>`, ">", `\<`, "<", `\|`, "|", `\{`, "{", `\}`, "}")
	for _, part := range labelBreak.Split(node.Label, -1) {
		for _, l := range blocks.Parse(unescape.Replace(part), r.Terminals()).Lines {
			text := l.WithMarker().Text
			if m := labelStart.FindStringSubmatch(text); m != nil && lines == nil {
				name, _, _ = lrscan.StateName(m[1])
				text = text[len(m[0]):]
			}
			lines = append(lines, blocks.Line{Number: node.Line, Text: text})
		}
	}
	return name, lines
}
