package scan

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// An Entry is a rule written in a cell of an LL(1) table. The grammar need not have it.
type Entry struct {
	Row, Column grammar.Symbol // the end marker is analysis.End
	Head        grammar.Symbol
	Body        derive.Form
	Line        int
	InGrid      bool // whether that line has the whole row
}

// cellName matches M[A, a] =, (A, a): and A, a: with the column in its second group.
var cellName = regexp.MustCompile(`^\s*(?:\pL*\s*[\[(]\s*([^,\[\]()]+?)\s*(?:,|\]\s*\[)\s*(\S+?)\s*[\])]\s*(?::=|=>|->|=|:|→)|([^\s,]+)\s*,\s*(\S+?)\s*(?::|=))`)

// LLTable reads an LL(1) table: a grid either way round, or one cell a line.
func (r *Reader) LLTable(text string) ([]Entry, error) {
	var entries []Entry
	var others []line
	found := false
	for _, l := range r.lines(text) {
		l.text = r.withoutListMark(l.text)
		if isEquation(l) || functionTitle.MatchString(l.text) { // the FIRST and FOLLOW sets are working
			continue
		}
		if _, _, ok := r.cellAt(l.text); !ok {
			others = append(others, l)
			continue
		}
		more, err := r.namedCells(l)
		if err != nil {
			return nil, err
		}
		entries, found = append(entries, more...), true
	}
	rows, others := r.grid(others, "|\t,;")
	for _, l := range others {
		if !r.passOver(l) {
			return nil, errorf(l.number, "cannot read %s; %s", excerpt(l.text), r.tableAdvice())
		}
	}
	if rows == nil && !found {
		return nil, errorf(0, "there is no table; %s", r.tableAdvice())
	}
	more, err := r.llGrid(rows)
	return append(entries, more...), err
}

// cellAt reads the name of a cell from the start of text.
func (r *Reader) cellAt(text string) (cell Entry, rest string, ok bool) {
	m := cellName.FindStringSubmatch(text)
	if m == nil {
		return cell, text, false
	}
	a, isRow := r.Nonterminal(m[1] + m[3])
	t, isColumn := r.column(m[2] + m[4])
	return Entry{Row: a, Column: t}, text[len(m[0]):], isRow && isColumn
}

var nextCell = regexp.MustCompile(`(?:^|[,;]?\s+|[,;])(\pL+\[[^\s,]+\s*,\s*\S+?\]\s*=)`)

// namedCells reads a line such as M[A, a] = M[A, b] = A -> B, M[B, a] = B -> a.
func (r *Reader) namedCells(l line) ([]Entry, error) {
	var entries, chain []Entry
	for rest := l.text; rest != ""; {
		cell, value, ok := r.cellAt(rest)
		if !ok {
			return nil, errorf(l.number, "cannot read %s; %s", excerpt(rest), r.tableAdvice())
		}
		cell.Line, rest = l.number, ""
		chain = append(chain, cell)
		if m := nextCell.FindStringSubmatchIndex(value); m != nil {
			gap, mark := value[:m[2]], strings.TrimSpace(value[m[0]:m[2]])
			value, rest = value[:m[0]], value[m[2]:]
			switch {
			case isChainGap(gap):
				continue
			case strings.TrimSpace(gap) == "":
				return nil, blankOrChained(l)
			case mark != "" && !r.free(mark):
				return nil, errorf(l.number, "cannot tell whether %s ends a rule or parts two cells; write one cell a line", excerpt(mark))
			}
		}
		for _, cell := range chain {
			more, err := r.entries(value, cell)
			if err != nil {
				return nil, err
			}
			entries = append(entries, more...)
		}
		chain = nil
	}
	return entries, nil
}

// isChainGap reports whether gap, between an equals sign and the next cell's
// name, is too narrow to stand for a blank cell.
func isChainGap(gap string) bool { return gap == "" || gap == " " }

func blankOrChained(l line) error {
	return errorf(l.number, "cannot tell whether a cell of %s is empty or the same as the next; write one cell a line", excerpt(l.text))
}

func (r *Reader) tableAdvice() string {
	return "write a Markdown or CSV table with a row for each nonterminal and a column for each terminal and " +
		explain.Terminal(r.g, analysis.End(r.g)) + ", or one cell a line like M[A, a] = A -> a B"
}

// column reads a terminal or the end marker.
func (r *Reader) column(text string) (grammar.Symbol, bool) {
	fields := r.fields(text, "")
	if len(fields) != 1 {
		return 0, false
	}
	if r.isEndMarker(fields[0]) {
		return analysis.End(r.g), true
	}
	if symbols, _ := r.symbolsOf(fields[0]); len(symbols) == 1 {
		return symbols[0], symbols[0].IsTerminal()
	}
	return 0, false
}

func (r *Reader) llGrid(rows []row) ([]Entry, error) {
	if rows == nil {
		return nil, nil
	}
	if _, ok := r.Nonterminal(rows[0].cell(1)); ok {
		if _, ok := r.column(rows[1].cells[0]); ok {
			rows = transposed(rows)
		}
	}
	header := rows[0]
	if _, ok := r.column(header.cells[0]); ok && len(header.cells) < len(rows[1].cells) { // it has no corner
		header.cells = slices.Insert(header.cells, 0, "")
	}
	var entries []Entry
	head := ""
	for _, row := range rows[1:] {
		head = cmp.Or(row.cells[0], head) // a row without one goes on from the row above
		a, ok := r.Nonterminal(head)
		if !ok && strings.Join(row.cells, "") != "" {
			return nil, errorf(row.line, "this row starts with %s, which is not a nonterminal; %s", excerpt(row.cells[0]), r.tableAdvice())
		}
		for i := 1; i < len(row.cells); i++ {
			t, ok := r.column(header.cell(i))
			more, err := r.entries(row.cells[i], Entry{Row: a, Column: t, Line: row.line, InGrid: true})
			switch {
			case !ok && row.cells[i] != "" && header.cell(i) == "":
				return nil, errorf(row.line, `this row has more cells than the heading; put a cell that holds a comma in quotes, and write a bar in a cell as \|`)
			case !ok && (more != nil || err != nil):
				return nil, errorf(header.line, "the heading %s is not a terminal; %s", excerpt(header.cell(i)), r.tableAdvice())
			case err != nil:
				return nil, err
			}
			entries = append(entries, more...)
		}
	}
	return entries, nil
}

var (
	lineBreak = regexp.MustCompile(`(?i)<br\s*/?>`)
	conflict  = regexp.MustCompile(`(?i)\s+(?:[(\[]|<-+\s*)(?:a\s+)?conflict!*[)\]]?$|\s+//.*$`)
	noEntry   = regexp.MustCompile(`(?i)^(-+|[–—_.×✗]|error|err|blank|synch?|n/a|\{\s*\})?$`)
)

// entries reads the rules in one cell, with their heads or without.
func (r *Reader) entries(text string, cell Entry) ([]Entry, error) {
	text = strings.TrimSpace(text)
	if r.free("//") && r.free("conflict") {
		text = conflict.ReplaceAllString(text, "")
	}
	// A dash in the column of the terminal - is that terminal.
	form, _ := r.form(text)
	if isColumn := len(form) > 0 && form[0] == cell.Column; !isColumn && (noEntry.MatchString(text) || r.isEmptySet(text)) {
		return nil, nil
	}
	if r.free("{") {
		text = r.inBraces(text)
	}
	var entries []Entry
	for _, rule := range r.rulesIn(text) {
		cell.Head = cell.Row
		if parts := r.betweenRuleArrows(rule); len(parts) == 2 {
			head, ok := r.Nonterminal(parts[0])
			if rule = parts[1]; ok {
				cell.Head = head
			} else if strings.TrimSpace(parts[0]) != "" {
				return nil, r.badEntry(text, cell)
			}
		}
		for _, body := range r.cut(rule, r.freeOf("|")) {
			var ok bool
			if cell.Body, ok = r.form(body); !ok {
				return nil, r.badEntry(text, cell)
			}
			entries = append(entries, cell)
		}
	}
	return entries, nil
}

// rulesIn splits a cell that has a conflict.
func (r *Reader) rulesIn(text string) []string {
	if _, symbols := r.form("and"); !symbols {
		text = conjunction.ReplaceAllString(text, "<br>")
	}
	var rules []string
	for _, part := range lineBreak.Split(text, -1) {
		for _, rule := range r.cut(part, r.freeOf(",;/")) {
			// With no separator, a rule starts at the nonterminal before each arrow.
			from := 0
			for i, at := range ruleArrow.FindAllStringIndex(rule, -1) {
				head := strings.LastIndexAny(strings.TrimRight(rule[:at[0]], " "), " ,;/")
				if i > 0 && head > from && r.free(rule[at[0]:at[1]]) {
					rules, from = append(rules, strings.TrimRight(rule[from:head], r.freeOf(",;/")+" ")), head+1
				}
			}
			if strings.TrimSpace(rule[from:]) != "" {
				rules = append(rules, rule[from:])
			}
		}
	}
	return rules
}

func (r *Reader) betweenRuleArrows(text string) []string {
	for _, arrow := range []*regexp.Regexp{ruleArrow, stepArrow} {
		if at := arrow.FindStringIndex(text); at != nil {
			if _, isHead := r.Nonterminal(text[:at[0]]); isHead || r.free(text[at[0]:at[1]]) {
				return []string{text[:at[0]], text[at[1]:]}
			}
		}
	}
	return nil
}

func (r *Reader) badEntry(text string, cell Entry) *grammar.Error {
	advice := "write it in the grammar's symbols, like A -> a B, with commas between rules"
	if strings.ContainsAny(text, "0123456789") {
		advice = "write the rule itself, like A -> a B, not its number"
	}
	return errorf(cell.Line, "cannot read %s in row %s as a rule; %s", excerpt(text), r.g.Format(cell.Row), advice)
}
