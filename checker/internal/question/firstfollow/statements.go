package firstfollow

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A Function is FIRST or FOLLOW.
type Function string

// The functions. Others, such as PREDICT, are working.
const (
	First  Function = "FIRST"
	Follow Function = "FOLLOW"
	other  Function = "other"
)

var functionName = lazy.Regexp(`(?i)(first ?(?:\^?\+|_?[2-9k]\b)|predic|select|nullable|director|lookahead)` +
	`|(first|\b(?:fi|fst|pri|prim)\b|prime[ir]|premier|перв|首)` +
	`|(follow|\b(?:fo|flw|sig|seg)\b|siguiente|segui|suivant|след|后[继随跟])`)

// functionIn returns the function that text names, or a blank if it names none or several.
func functionIn(text string) (f Function) {
	for i, m := range functionName.FindAllStringSubmatch(text, 10) {
		named := []Function{other, First, Follow}[slices.Index(m[1:], m[0])]
		if i > 0 && named != f {
			return ""
		}
		f = named
	}
	return f
}

// A reader collects statements.
type reader struct {
	*scan.Reader
	asked      []grammar.Symbol
	statements []statement
	unread     []scan.Line
	title      Function          // of the rows that have no name of their own
	groups     map[string]*group // the latest under each name
}

func (r *reader) collect(text string) {
	isHeader := func(cells []string) bool {
		return !strings.ContainsAny(strings.Join(cells, ""), "={:") && slices.ContainsFunc(cells[1:], functionName.MatchString)
	}
	for _, b := range scan.JoinSets(r.Blocks(text, isHeader)) {
		if b.Rows == nil {
			r.line(b.Line)
		} else if !r.table(b) {
			for _, row := range b.Rows {
				r.line(row.Joined())
			}
		}
	}
}

func (r *reader) line(l scan.Line) {
	before := len(r.statements)
	if !r.equations(l) {
		r.rows(l)
	}
	if len(r.statements) == before && functionName.MatchString(l.Text) {
		r.title, r.groups[""] = functionIn(l.Text), nil
	}
}

// add files a statement under a name, which is blank for a row beneath a title.
func (r *reader) add(name string, of grammar.Symbol, st statement) {
	g := r.groups[name]
	if g == nil || g.has[of] {
		g = &group{function: functionIn(name), inherited: g != nil && name == "", has: map[grammar.Symbol]bool{}}
		if name == "" {
			g.function = r.title
		}
		r.groups[name] = g
	}
	// Some write # for ε, so it shows the end only after the start symbol.
	hasEnd := st.set != nil && st.set.End != "" && (st.set.End != "#" || of == grammar.Start)
	g.has[of], g.hasEnd = true, g.hasEnd || hasEnd
	st.of, st.group = of, g
	r.statements = append(r.statements, st)
}

// value reads the sides of an equation after its first: the last set, or else the name of one.
func (r *reader) value(name string, sides []string, line int) statement {
	st, last := statement{line: line}, sides[len(sides)-1]
	other, a, isTerm := r.soleTerm(last)
	switch {
	case isTerm && len(sides) > 1 && strings.HasPrefix(sides[len(sides)-2], "{"):
		last = sides[len(sides)-2]
	case isTerm && (other == name || functionIn(other) == cmp.Or(functionIn(name), r.title)):
		st.same = a
		return st
	}
	st.set, st.err = r.SetWithSigns(last, line, false)
	return st
}

var nextRow = lazy.Regexp(`\}[\s,;]+[^\s{}=:]+\s*[=:]\s*\{`)

// rows reads a line such as "A: a, b", "A {a}" or "A = {a}, B = {b}".
func (r *reader) rows(l scan.Line) {
	from := 0
	for _, at := range append(nextRow.FindAllStringIndex(l.Text, -1), []int{len(l.Text) - 1}) {
		if text := strings.TrimLeft(l.Text[from:at[0]+1], r.FreeOf(",;")); !r.row(l.Number, r.WithoutListMark(text)) {
			r.unread = append(r.unread, scan.Line{Number: l.Number, Text: text})
		}
		from = at[0] + 1
	}
}

func (r *reader) row(line int, text string) bool {
	_, bodies := r.Rules(text)
	hasBrace := strings.Contains(text, "{")
	isRule := bodies != nil && (r.title == "" || r.IsGiven(text) || !strings.Contains(text, ","))
	if isRule || len(r.Arrows(text)) > 1 && !hasBrace {
		return false
	}
	head, sides := r.sides(text)
	if words := r.Words(text); sides == nil && len(words) > 1 { // A a b
		head, sides = words[0].Text, []string{text[words[0].To:]}
	}
	var of []grammar.Symbol
	var prose []string
	for _, f := range r.Words(head) {
		if a, ok := r.Nonterminal(f.Text); ok {
			of = append(of, a)
		} else if !f.Is(",") {
			prose = append(prose, f.Text)
		}
	}
	name := strings.ToLower(functionName.FindString(strings.Join(prose, " ")))
	isBare := of == nil && len(r.asked) == 1
	if isBare {
		of, prose, sides = r.asked, nil, []string{r.WithoutLabel(text)}
	}
	if sides == nil || r.Trim(sides[len(sides)-1]) == "" {
		return false
	}
	st := r.value(name, sides, line)
	st.weak = isBare
	// Without braces, the members must show that this is a set and not a sentence.
	isSet := st.set != nil && !slices.ContainsFunc(st.set.Symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() }) &&
		(hasBrace || st.set.Signs == nil || len(st.set.Symbols) > 0 && !isBare)
	isNamed := name != "" && len(of) == 1 && (len(prose) == 1 || hasBrace)
	if of == nil || prose != nil && !isNamed || !isSet && (isBare || st.set != nil || st.err != nil && !hasBrace) {
		return false
	}
	for _, a := range of {
		r.add(name, a, st)
	}
	return true
}

// rowName reads a cell with a nonterminal or its rules. A row may be about only some of them.
func (r *reader) rowName(cell string) (a grammar.Symbol, isPartial, ok bool) {
	head, _ := r.sides(cell)
	a, ok = r.Nonterminal(r.WithoutListMark(head))
	return a, ok && r.Arrows(cell) != nil && len(r.Cut(cell, "|/")) < len(r.Grammar.RulesOf(a)), ok
}

// table reads a table with a row or a column for each nonterminal, if it is one.
func (r *reader) table(b scan.Block) bool {
	isName := func(cell string) bool { _, _, ok := r.rowName(cell); return ok }
	hasName := func(row scan.Row) bool { return slices.ContainsFunc(row.Cells, isName) }
	rows, columns := b.Rows, scan.Transposed(b.Rows)
	if hasName(rows[0]) && !hasName(columns[0]) {
		rows, columns = columns, rows
	}
	at := slices.IndexFunc(columns, hasName)
	if at < 0 || at > 1 { // at most a number stands before the name
		return false
	}
	names, columns := columns[at], columns[at+1:]
	top := slices.IndexFunc(names.Cells, isName)
	heading := func(column scan.Row) string {
		if top == 0 {
			return ""
		}
		if near := column.Cell(top - 1); functionName.MatchString(near) {
			return near
		}
		return strings.Join(column.Cells[:min(top, len(column.Cells))], " ")
	}
	anyNamed := slices.ContainsFunc(columns, func(column scan.Row) bool { return functionName.MatchString(heading(column)) })
	isLookahead := func(column scan.Row) bool {
		return top > 0 && len(r.Terminals(column.Cell(top-1))) == 1 && !strings.ContainsAny(column.Cell(top-1), "0123456789") ||
			slices.ContainsFunc(column.Cells, r.IsGiven)
	}
	if !anyNamed && slices.ContainsFunc(columns, isLookahead) { // an LL(1) table
		return true
	}
	for i, row := range rows {
		if i > top && !isName(names.Cell(i)) {
			r.unread = append(r.unread, row.Joined())
		}
	}
	for _, column := range slices.DeleteFunc(columns, isLookahead) {
		name := ""
		if anyNamed {
			name = "column " + strings.ToLower(heading(column))
		}
		for i, row := range rows {
			if a, isPartial, ok := r.rowName(names.Cell(i)); ok {
				_, sides := r.sides("=" + strings.ReplaceAll(column.Cell(i), "\n", " "))
				st := r.value(name, sides, max(row.Line, column.Line))
				st.weak, st.partial = column.Cell(i) == "" || isPartial, isPartial
				r.add(name, a, st)
			}
		}
	}
	if b.Ragged {
		r.Doubtf(b.Number, scan.RaggedTable)
	}
	return true
}
