package firstfollow

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// rowName reads a cell with a nonterminal, or with some of its rules, and counts those.
func (r *reader) rowName(cell string) (a grammar.Symbol, rules int, ok bool) {
	head := cell
	if m := rowHead.FindStringSubmatch(cell); m != nil {
		head = m[1]
	}
	a, ok = r.Nonterminal(scan.Respelled(r.Grammar, r.WithoutListMark(head)))
	if r.Arrows(cell) != nil {
		rules = len(r.Cut(cell, "|/"))
	}
	return a, rules, ok
}

// table reads a table with a row or a column for each nonterminal, if b is one.
func (r *reader) table(b scan.Block) bool {
	isName := func(cell string) bool { _, _, ok := r.rowName(cell); return ok }
	hasName := func(row scan.Row) bool { return slices.ContainsFunc(row.Cells, isName) }
	rows := slices.Clone(b.Rows)
	isShort := slices.ContainsFunc(rows, func(row scan.Row) bool { return len(row.Cells) > len(rows[0].Cells) })
	if isShort && functionIn(rows[0].Cell(0)) != "" && !hasName(rows[0]) { // the header has no corner
		rows[0].Cells, isShort = append([]string{""}, rows[0].Cells...), false
	}
	columns := scan.Transposed(rows)
	if hasName(rows[0]) && !hasName(columns[0]) {
		rows, columns = columns, scan.Transposed(columns) // which fills up the short ones
	}
	at := slices.IndexFunc(columns, hasName)
	if at < 0 || at > 1 { // at most a number stands before the name
		return false
	}
	names, columns := columns[at], columns[at+1:]
	top := slices.IndexFunc(names.Cells, isName)
	for top > 1 && r.Terminals(names.Cells[top-1]) != nil { // terminals may have rows too
		top--
	}
	heading := func(column scan.Row) string { // the nearest that names a function, or else all
		if functionName.MatchString(column.Cell(top - 1)) {
			return column.Cell(top - 1)
		}
		return strings.Join(column.Cells[:min(top, len(column.Cells))], " ")
	}
	anyNamed := slices.ContainsFunc(columns, func(column scan.Row) bool { return functionName.MatchString(heading(column)) })
	isLookahead := func(column scan.Row) bool {
		title := column.Cell(top - 1)
		isTerminal := len(r.Terminals(title)) == 1 && !strings.ContainsAny(title, "0123456789")
		return isTerminal || slices.ContainsFunc(column.Cells, r.IsGiven)
	}
	if !anyNamed && slices.ContainsFunc(columns, isLookahead) { // an LL(1) table
		return true
	}
	for i := top; i < len(rows); i++ {
		if !isName(names.Cell(i)) && r.Terminals(names.Cell(i)) == nil {
			r.strangers = append(r.strangers, rows[i].Joined())
		}
	}
	for _, column := range slices.DeleteFunc(columns, isLookahead) {
		name := ""
		if anyNamed {
			name = "column " + strings.ToLower(heading(column))
		}
		isOfSets := functionIn(name) == First || functionIn(name) == Follow
		if isOfSets || !r.nullableColumn(names.Cells[top:], column.Cells[top:]) {
			r.column(name, names, column, rows)
		}
	}
	if b.Ragged || isShort && anyNamed && top == 1 {
		r.Doubtf(b.Number, scan.RaggedTable)
	}
	return true
}

// column reads the sets of one. Rows for single rules of a nonterminal add up to its set, and so do rows beneath it without a name.
func (r *reader) column(name string, names, column scan.Row, rows []scan.Row) {
	sofar, covered := map[grammar.Symbol]*scan.Set{}, map[grammar.Symbol]int{}
	for i, row := range rows {
		a, rules, ok := r.rowName(names.Cell(i))
		if !ok {
			continue
		}
		st := r.value(scan.Line{Number: max(row.Line, column.Line), Text: strings.ReplaceAll(column.Cell(i), "\n", " ")})
		for below := i + 1; below < len(rows) && names.Cell(below) == "" && st.set != nil; below++ {
			more := r.value(scan.Line{Number: rows[below].Line, Text: column.Cell(below)})
			st.set.Unite(cmp.Or(more.set, &scan.Set{}))
			st.err = cmp.Or(st.err, more.err)
		}
		if rules > 0 && st.set != nil {
			if sofar[a] != nil {
				st.set.Unite(sofar[a])
				st.weak = true // the table may be about the rules' own sets
			}
			sofar[a], covered[a] = st.set, covered[a]+rules
			st.partial = covered[a] < len(r.Grammar.RulesOf(a)) || st.set.Equal(&scan.Set{})
		}
		st.weak = st.weak || st.partial || column.Cell(i) == ""
		r.add(name, []grammar.Symbol{a}, st)
	}
}

// nullableColumn reads a column that has only yes and no, whatever its heading.
func (r *reader) nullableColumn(names, cells []string) bool {
	nullable := []grammar.Symbol{}
	for i, cell := range cells {
		a, _, isName := r.rowName(names[i])
		yes, isVerdict := scan.YesOrNo(cell)
		if isMark := cell == "1" || strings.EqualFold(cell, "x") && slices.Contains(cells, ""); isMark || cell == "0" {
			yes, isVerdict = isMark, true
		}
		if isName && !r.IsBlankCell(cell) && (!isVerdict || !r.Free(cell)) {
			return false
		}
		if isName && yes {
			nullable = append(nullable, a)
		}
	}
	if len(nullable) > 0 {
		r.nullable = nullable
	}
	return len(nullable) > 0
}
