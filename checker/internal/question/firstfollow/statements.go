package firstfollow

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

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

var (
	functionName = lazy.Regexp(`(?i)(first ?(?:\^?\+|_?[2-9k]\b)|predic|select|nullable|director|lookahead)|(first|\b(?:fi|fst|pri|prim)\b|prime[ir]|premier|перв|首)|(follow|\b(?:fo|flw|sig|seg)\b|siguiente|segui|suivant|след|后[继随跟])`)
	// A term is a name and its argument, such as FIRST(A) or "FOLLOW of A".
	term   = lazy.Regexp(`([\pL][\pL\d_^+]*)(?:[ -](?i:set))?(?: ?[(\[{]\s*([^()\[\]{}]+?)\s*[)\]}]| of ([^\s:=]+))`)
	equals = lazy.Regexp(`::=|:=|=>|-+>|=|:`)
)

// functionIn returns the function that text names, and how many it names.
func functionIn(text string) (f Function, n int) {
	var named []Function
	for _, m := range functionName.FindAllStringSubmatch(text, 10) {
		f = []Function{other, First, Follow}[slices.Index(m[1:], m[0])]
		if !slices.Contains(named, f) {
			named = append(named, f)
		}
	}
	if len(named) > 1 {
		f = ""
	}
	return f, len(named)
}

// A reader collects statements.
type reader struct {
	*scan.Reader
	asked      []grammar.Symbol
	statements []statement
	unread     []scan.Line
	title      Function // of the rows that have no name of their own
	groups     map[string]*group
}

func newReader(r *scan.Reader, asked []grammar.Symbol) *reader {
	return &reader{Reader: r, asked: asked, groups: map[string]*group{}}
}

func (r *reader) collect(text string) {
	isHeader := func(cells []string) bool {
		return !slices.ContainsFunc(cells, func(cell string) bool { return len(cell) > 30 || strings.ContainsAny(cell, "={") }) &&
			slices.ContainsFunc(cells[1:], functionName.MatchString) && !equals.MatchString(cells[0])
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

// add files a statement under a name, which is blank for a row beneath a title.
func (r *reader) add(name string, st statement) {
	g := r.groups[name]
	if g == nil || g.has[st.of] && (name == "" || g.function == "") {
		function, _ := functionIn(name)
		g = &group{function: function, inherited: g != nil && name == "", has: map[grammar.Symbol]bool{}}
		if name == "" {
			g.function = r.title
		}
		r.groups[name] = g
	}
	g.has[st.of], g.hasEnd = true, g.hasEnd || st.set != nil && r.hasEnd(st)
	st.group = g
	r.statements = append(r.statements, st)
}

// hasEnd looks at the start symbol alone for #, which some write for ε.
func (r *reader) hasEnd(st statement) bool {
	return st.set.End != "" && (st.set.End != "#" || st.of == grammar.Start)
}

func (r *reader) entitle(f Function) {
	if r.title != f || f != "" {
		r.title, r.groups[""] = f, nil
	}
}

func (r *reader) line(l scan.Line) {
	before := len(r.statements)
	isEquation := r.equations(l)
	if !isEquation {
		r.rows(l)
	}
	if len(r.statements) > before {
		return
	}
	if f, n := functionIn(l.Text); n > 0 && !isEquation {
		r.entitle(f)
	}
	r.unread = append(r.unread, l)
}

// equations reads a line such as FIRST(A) = FIRST(B) ∪ {a} = {a, b}, FIRST(C) = {b}.
// A term starts an equation unless it follows an operator or an equals sign.
func (r *reader) equations(l scan.Line) (found bool) {
	var starts [][]int
	previous, depth := 0, 0
	for _, m := range term.FindAllStringSubmatchIndex(l.Text, -1) {
		name, before := l.Text[m[2]:m[3]], strings.TrimSpace(l.Text[previous:m[0]])
		isKnown := functionName.MatchString(name)
		_, isForm := r.Form(name)
		if len(starts) > 0 && r.Free("{") {
			depth = max(0, depth+strings.Count(before, "{")-strings.Count(before, "}"))
		}
		isOperand := endsWithOperator.MatchString(before) && (previous > 0 || len(before) > 1) || previous > 0 && before == "" ||
			len(starts) > 0 && strings.HasSuffix(before, "=") || depth > 0
		sign := equals.FindStringIndex(l.Text[m[1]:min(len(l.Text), m[1]+len("   ::="))])
		hasSign := sign != nil && strings.TrimSpace(l.Text[m[1]:m[1]+sign[0]]) == ""
		if !isOperand && (isKnown || hasSign && m[4] >= 0 && (!isForm || strings.Contains(l.Text[m[1]:min(len(l.Text), m[1]+8)], "{"))) {
			starts = append(starts, m)
		}
		previous = m[1]
	}
	for i, m := range starts {
		value := l.Text[m[1]:]
		if i+1 < len(starts) {
			value = strings.TrimRight(l.Text[m[1]:starts[i+1][0]], " \t|,"+r.FreeOf(";"))
			if strings.HasSuffix(value, ";") && !strings.Contains(value, "}") {
				r.Doubtf(l.Number, "cannot tell whether ; is a member or ends the set; put each set in braces")
			}
		}
		found = r.equation(l, m, value) || found
	}
	return found
}

var endsWithOperator = lazy.Regexp(`(?:[∪∩∈∉⊆⊂⊇+\\并-]|\b[Uu]|->|∈ .*)$`)

// arguments returns the name of the term that m matches, and the nonterminals in it.
func (r *reader) arguments(text string, m []int) (name string, of []grammar.Symbol) {
	for _, each := range r.Cut(text[max(m[4], m[6]):max(m[5], m[7])], ",") {
		a, ok := r.Nonterminal(each)
		if !ok {
			return "", nil
		}
		of = append(of, a)
	}
	return strings.ToLower(text[m[2]:m[3]]), of
}

// equation reads what follows the term that m matches.
func (r *reader) equation(l scan.Line, m []int, value string) bool {
	name, of := r.arguments(l.Text, m)
	sides := r.sides(value)
	lead := strings.TrimSpace(sides[0])
	st := r.value(name, sides, l.Number)
	isSentence := lead != "" && len(sides) > 1 && !strings.HasPrefix(lead, "{")
	isUnmarked := len(sides) == 1 && (st.err != nil || !strings.Contains(lead, "{") && !strings.HasPrefix(value, "  ") || lead == "")
	if isUnmarked || isSentence && (!isWords(lead) || !strings.Contains(sides[len(sides)-1], "{")) {
		return false // it is only mentioned
	}
	st.partial = st.partial || isSentence
	st.weak = st.partial
	for _, a := range of {
		st.of = a
		r.add(name, st)
	}
	if f, _ := functionIn(name); f != "" && f != r.title {
		r.entitle(f)
	}
	for _, side := range sides[1:] {
		if name, a, ok := r.soleTerm(side); ok && st.err == nil && (st.set != nil || a != st.same) {
			r.add(name, statement{of: a, line: l.Number, set: st.set, same: st.same, weak: true})
		}
	}
	return true
}

func isWords(text string) bool {
	return !strings.ContainsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && c != ' ' })
}

func (r *reader) soleTerm(text string) (string, grammar.Symbol, bool) {
	text = r.Trim(text)
	m := term.FindStringSubmatchIndex(text)
	if m == nil || m[0] > 0 || !r.IsAside(text[m[1]:]) {
		return "", 0, false
	}
	name, of := r.arguments(text, m)
	if _, isForm := r.Form(text[m[2]:m[3]]); len(of) != 1 || isForm {
		return "", 0, false
	}
	return name, of[0], true
}

// sides cuts text at the equals signs and arrows that are not within a set or a remark.
func (r *reader) sides(text string) (sides []string) {
	from, depth, counted := 0, 0, 0
	for _, at := range equals.FindAllStringIndex(text, -1) {
		depth += strings.Count(text[counted:at[0]], "{") - strings.Count(text[counted:at[0]], "}")
		counted = at[0]
		side, sign := strings.TrimSpace(text[from:at[0]]), text[at[0]:at[1]]
		isAfterSet := strings.HasSuffix(side, "}") || strings.HasSuffix(side, ")") && term.MatchString(side)
		if sides != nil && (depth > 0 || !isAfterSet && (!r.Free(sign) || sign != "=")) {
			continue
		}
		if end := strings.LastIndex(side, "}"); end >= 0 && !isAfterSet && r.HasProse(side[end:]) || sides == nil && depth > 0 || strings.Contains(side, "//") {
			break
		}
		sides, from = append(sides, side), at[1]
	}
	return append(sides, text[from:])
}

// value reads the last side that is a set, or else the name of another set.
func (r *reader) value(name string, sides []string, line int) statement {
	st := statement{line: line}
	text := sides[len(sides)-1]
	if verb, set, ok := strings.Cut(sides[0], "{"); ok && isWords(verb) { // FIRST(A) is {a}
		text, st.partial = "{"+set, !slices.Contains([]string{"", "is", "为"}, strings.TrimSpace(verb))
	}
	other, a, isTerm := r.soleTerm(text)
	function, _ := functionIn(other)
	own, _ := functionIn(name)
	switch {
	case isTerm && len(sides) > 2 && strings.HasPrefix(sides[len(sides)-2], "{"):
		text = sides[len(sides)-2]
	case isTerm && (other == name || function == cmp.Or(own, r.title)):
		st.same = a
		return st
	}
	st.set, st.err = r.SetWithSigns(text, line, false)
	if isSentence := len(sides) == 1 && !strings.Contains(text, "{"); isSentence && st.set != nil && (st.set.Signs != nil || st.set.Remark != "") {
		st.set, st.err = nil, r.NotMember(line, text)
	}
	return st
}

var nextRow = lazy.Regexp(`\}[\s,;]+[^\s{}=:]+\s*[=:]\s*\{`)

// rows reads a line such as "A: a, b", "A {a}" or "A = {a}, B = {b}".
func (r *reader) rows(l scan.Line) {
	from := 0
	for _, at := range nextRow.FindAllStringIndex(l.Text, -1) {
		r.row(l.Number, l.Text[from:at[0]+1])
		from = at[0] + 1
	}
	r.row(l.Number, strings.TrimLeft(l.Text[from:], r.FreeOf(",;")))
}

func (r *reader) row(line int, text string) {
	text = r.WithoutListMark(text)
	_, bodies := r.Rules(text)
	isRule := bodies != nil && (r.title == "" || r.IsGiven(text) || !strings.Contains(text, ","))
	if isRule || len(r.Arrows(text)) > 1 && !strings.Contains(text, "{") {
		return
	}
	end := len(text)
	if at := equals.FindStringIndex(text); at != nil {
		end = at[0]
	}
	if brace := strings.Index(text[:end], "{"); brace >= 0 {
		end = brace
	}
	if words := r.Words(text); end == len(text) && len(words) > 1 { // A a b
		end = words[0].To
	}
	var of []grammar.Symbol
	var prose []string
	for _, f := range r.Words(text[:end]) {
		if a, ok := r.Nonterminal(f.Text); ok {
			of = append(of, a)
		} else if !f.Is(",") {
			prose = append(prose, f.Text)
		}
	}
	name := functionName.FindString(strings.Join(prose, " "))
	st := r.value(strings.ToLower(name), r.sides(text[end:]), line)
	if of == nil && len(r.asked) == 1 { // a bare set
		if of, prose = r.asked, nil; name == "" {
			st = r.value("", []string{r.WithoutLabel(text)}, line)
		}
		if st.weak = true; st.set == nil || r.Trim(r.WithoutLabel(text)) == "" {
			return
		}
	}
	isHeading := r.Trim(strings.TrimPrefix(text[end:], ":")) == "" || st.set != nil && slices.ContainsFunc(st.set.Symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() })
	isNamed := name != "" && len(of) == 1 && st.set != nil && (len(prose) == 1 || strings.Contains(text, "{"))
	if prose != nil && !isNamed || isHeading || st.err != nil && !strings.Contains(text, "{") {
		return
	}
	for _, a := range of {
		st.of = a
		r.add(strings.ToLower(name), st)
	}
}

// rowName reads a cell with a nonterminal or its rules. A row may be about only some of them.
func (r *reader) rowName(cell string) (a grammar.Symbol, isPartial, ok bool) {
	if arrows := r.Arrows(cell); arrows != nil {
		a, ok = r.Nonterminal(r.WithoutListMark(cell[:arrows[0].From]))
		return a, ok && len(r.Cut(cell, "|/")) < len(r.Grammar.RulesOf(a)), ok
	}
	a, ok = r.Nonterminal(strings.TrimSuffix(cell, ":"))
	return a, false, ok
}

// table reads a table with a row or a column for each nonterminal, if it is one.
func (r *reader) table(b scan.Block) bool {
	names := func(row scan.Row) (n int) {
		for _, cell := range row.Cells {
			if _, _, ok := r.rowName(cell); ok {
				n++
			}
		}
		return n
	}
	columns := scan.Transposed(b.Rows)
	at := slices.IndexFunc(columns, func(column scan.Row) bool { return names(column) > 0 })
	if at < 0 {
		return false
	}
	rows := b.Rows
	if names(rows[0]) > names(columns[at]) || names(rows[0]) > 0 && at > 0 && slices.ContainsFunc(columns[0].Cells[1:], functionName.MatchString) {
		rows, columns, at = columns, rows, 0
	}
	top := slices.IndexFunc(rows, func(row scan.Row) bool { return names(scan.Row{Cells: []string{row.Cell(at)}}) > 0 })
	heading := func(column scan.Row) string {
		return strings.Join(column.Cells[:min(max(top, 0), len(column.Cells))], " ")
	}
	anyNamed := slices.ContainsFunc(columns[at+1:], func(column scan.Row) bool { return functionName.MatchString(heading(column)) })
	isAboutRules := func(column scan.Row) bool { return !anyNamed && slices.ContainsFunc(column.Cells, r.IsGiven) }
	isLookahead := func(column scan.Row) bool {
		return top > 0 && len(r.Terminals(column.Cell(top-1))) == 1 && !strings.ContainsAny(column.Cell(top-1), "0123456789")
	}
	if slices.ContainsFunc(columns[at+1:], isAboutRules) || slices.ContainsFunc(columns[at+1:], isLookahead) { // an LL(1) table
		return true
	}
	for _, column := range columns[at+1:] {
		name := strings.ToLower(heading(column))
		if _, n := functionIn(name); n > 1 { // a title above both columns
			name = strings.ToLower(column.Cell(top - 1))
		}
		if name = "column " + name; !anyNamed {
			name = ""
		}
		for i, row := range rows {
			if a, isPartial, ok := r.rowName(row.Cell(at)); ok {
				cell := strings.ReplaceAll(column.Cell(i), "\n", " ")
				st := r.value(name, r.sides("="+cell), max(row.Line, column.Line))
				st.of, st.weak, st.partial = a, cell == "" || isPartial, isPartial
				r.add(name, st)
			} else if i >= top {
				r.unread = append(r.unread, row.Joined())
			}
		}
	}
	if b.Ragged {
		r.Doubtf(b.Number, "cannot tell which column each cell is in; put | between the cells")
	}
	return true
}
