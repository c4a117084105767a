package ll1table

// A table may be given cell by cell: in equations, or in sentences such as "put A -> a into M[A, a]".

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// cellName matches M[A, a] =, (A, a): and, at the start of a line, A, a:
var cellName = lazy.Regexp(`\pL*\s?[\[(]\s*([^\s,\[\]()]+|<[^<>]+>)\s*(?:,|\]\s*\[)\s*(\S+?)\s*[\])]` + scan.Sign + `|^\s*([^\s,\[(]+)\s*,\s*(\S+?)\s*[:=]`)

// namedCells reads lines such as M[A, a] = M[A, b] = A -> B, M[B, a] = B -> a, and returns the others too.
func (r reader) namedCells(all []scan.Block) (t *table, unread []scan.Line) {
	t = &table{}
	for _, b := range all {
		for i, l := range b.Lines() {
			if b.Rows != nil && len(b.Rows[i].Cells) == 3 && r.Arrows(b.Rows[i].Cell(2)) != nil { // a row for each cell
				l.Text = "M[" + b.Rows[i].Cell(0) + ", " + b.Rows[i].Cell(1) + "] = " + b.Rows[i].Cell(2)
			}
			before := len(t.cells)
			for _, e := range r.Entries(l, cellName) {
				a, isRow := r.Nonterminal(e.Name[0])
				if !isRow {
					continue
				}
				columns := r.columns(e.Name[1])
				for _, column := range columns {
					t.cells = append(t.cells, cell{place{a, column}, e.Line})
				}
				if rules, _ := r.rulesIn(r.Trim(e.Text), a); columns == nil && rules != nil {
					t.astray, t.adds = scan.Errorf(l.Number, "%s is not a terminal; %s", scan.Excerpt(e.Name[1]), r.advice()), true
				}
			}
			if len(t.cells) == before && b.Rows == nil {
				unread = append(unread, l)
			}
		}
	}
	return t, unread
}

// cellsInSentences puts the one rule of a line into each cell that it names, and returns the other lines.
func (r reader) cellsInSentences(t *table, lines []scan.Line) (unread []scan.Line) {
	finder := r.ruleFinder()
	for _, l := range lines {
		rules := slices.CompactFunc(finder.Mentions(l.Number, l.Text), func(x, y lrscan.Mention) bool { return x.Rule == y.Rule })
		cells := r.CellsNamedIn(l.Text)
		if len(rules) != 1 || rules[0].Rule <= itemsets.StartRule || cells == nil {
			unread = append(unread, l)
			continue
		}
		rule := scan.Line{Number: l.Number, Text: r.Grammar.FormatRule(finder.Numbered[rules[0].Rule])}
		for _, c := range cells {
			t.cells = append(t.cells, cell{place{c.Row, c.Column}, rule})
		}
		r.Doubtf(l.Number, "cannot be sure what this sentence puts into the table; %s", r.advice())
	}
	return unread
}
