package ll1table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question/firstfollow"
	"github.com/cfgrade/cfgrade/checker/internal/question/members"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

// An entry is a rule written in a cell of an LL(1) table. The grammar need not have it.
type entry struct {
	Row, Column grammar.Symbol // the end marker is analysis.End
	Head        grammar.Symbol
	Body        derive.Form
	Line        int
	InGrid      bool // whether that line has the whole row
}

// cellName matches M[A, a] =, (A, a): and A, a: with the column in its second group.
var cellName = regexp.MustCompile(`^\s*(?:\pL*\s*[\[(]\s*([^,\[\]()]+?)\s*(?:,|\]\s*\[)\s*(\S+?)\s*[\])]\s*(?::=|=>|->|=|:|→)|([^\s,]+)\s*,\s*(\S+?)\s*(?::|=))`)

// table reads an LL(1) table: a grid either way round, or one cell a line.
func (r reader) table(text string) ([]entry, error) {
	var entries []entry
	var others []scan.Line
	found := false
	for _, l := range r.Lines(text) {
		l.Text = r.WithoutListMark(l.Text)
		if firstfollow.IsEquation(l) || firstfollow.FunctionTitle.MatchString(l.Text) { // the FIRST and FOLLOW sets are working
			continue
		}
		if _, _, ok := r.cellAt(l.Text); !ok {
			others = append(others, l)
			continue
		}
		more, err := r.namedCells(l)
		if err != nil {
			return nil, err
		}
		entries, found = append(entries, more...), true
	}
	rows, others := r.Grid(others, "|\t,;")
	for _, l := range others {
		if !r.PassOver(l) {
			return nil, scan.Errorf(l.Number, "cannot read %s; %s", scan.Excerpt(l.Text), r.tableAdvice())
		}
	}
	if rows == nil && !found {
		return nil, scan.Errorf(0, "there is no table; %s", r.tableAdvice())
	}
	more, err := r.llGrid(rows)
	return append(entries, more...), err
}

// cellAt reads the name of a cell from the start of text.
func (r reader) cellAt(text string) (cell entry, rest string, ok bool) {
	m := cellName.FindStringSubmatch(text)
	if m == nil {
		return cell, text, false
	}
	a, isRow := r.Nonterminal(m[1] + m[3])
	t, isColumn := r.column(m[2] + m[4])
	return entry{Row: a, Column: t}, text[len(m[0]):], isRow && isColumn
}

var nextCell = regexp.MustCompile(`(?:^|[,;]?\s+|[,;])(\pL+\[[^\s,]+\s*,\s*\S+?\]\s*=)`)

// namedCells reads a line such as M[A, a] = M[A, b] = A -> B, M[B, a] = B -> a.
func (r reader) namedCells(l scan.Line) ([]entry, error) {
	var entries, chain []entry
	for rest := l.Text; rest != ""; {
		cell, value, ok := r.cellAt(rest)
		if !ok {
			return nil, scan.Errorf(l.Number, "cannot read %s; %s", scan.Excerpt(rest), r.tableAdvice())
		}
		cell.Line, rest = l.Number, ""
		chain = append(chain, cell)
		if m := nextCell.FindStringSubmatchIndex(value); m != nil {
			gap, mark := value[:m[2]], strings.TrimSpace(value[m[0]:m[2]])
			value, rest = value[:m[0]], value[m[2]:]
			switch {
			case IsChainGap(gap):
				continue
			case strings.TrimSpace(gap) == "":
				return nil, BlankOrChained(l)
			case mark != "" && !r.Free(mark):
				return nil, scan.Errorf(l.Number, "cannot tell whether %s ends a rule or parts two cells; write one cell a line", scan.Excerpt(mark))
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

// IsChainGap reports whether gap, between an equals sign and the next cell's
// name, is too narrow to stand for a blank cell.
func IsChainGap(gap string) bool { return gap == "" || gap == " " }

func BlankOrChained(l scan.Line) error {
	return scan.Errorf(l.Number, "cannot tell whether a cell of %s is empty or the same as the next; write one cell a line", scan.Excerpt(l.Text))
}

func (r reader) tableAdvice() string {
	return "write a Markdown or CSV table with a row for each nonterminal and a column for each terminal and " +
		explain.Terminal(r.Grammar, analysis.End(r.Grammar)) + ", or one cell a line like M[A, a] = A -> a B"
}

// column reads a terminal or the end marker.
func (r reader) column(text string) (grammar.Symbol, bool) {
	fields := r.Fields(text, "")
	if len(fields) != 1 {
		return 0, false
	}
	if r.IsEndMarker(fields[0]) {
		return analysis.End(r.Grammar), true
	}
	if symbols, _ := r.SymbolsOf(fields[0]); len(symbols) == 1 {
		return symbols[0], symbols[0].IsTerminal()
	}
	return 0, false
}

func (r reader) llGrid(rows []scan.Row) ([]entry, error) {
	if rows == nil {
		return nil, nil
	}
	if _, ok := r.Nonterminal(rows[0].Cell(1)); ok {
		if _, ok := r.column(rows[1].Cells[0]); ok {
			rows = scan.Transposed(rows)
		}
	}
	header := rows[0]
	if _, ok := r.column(header.Cells[0]); ok && len(header.Cells) < len(rows[1].Cells) { // it has no corner
		header.Cells = slices.Insert(header.Cells, 0, "")
	}
	var entries []entry
	head := ""
	for _, row := range rows[1:] {
		head = cmp.Or(row.Cells[0], head) // a row without one goes on from the row above
		a, ok := r.Nonterminal(head)
		if !ok && strings.Join(row.Cells, "") != "" {
			return nil, scan.Errorf(row.Line, "this row starts with %s, which is not a nonterminal; %s", scan.Excerpt(row.Cells[0]), r.tableAdvice())
		}
		for i := 1; i < len(row.Cells); i++ {
			t, ok := r.column(header.Cell(i))
			more, err := r.entries(row.Cells[i], entry{Row: a, Column: t, Line: row.Line, InGrid: true})
			switch {
			case !ok && row.Cells[i] != "" && header.Cell(i) == "":
				return nil, scan.Errorf(row.Line, `this row has more cells than the heading; put a cell that holds a comma in quotes, and write a bar in a cell as \|`)
			case !ok && (more != nil || err != nil):
				return nil, scan.Errorf(header.Line, "the heading %s is not a terminal; %s", scan.Excerpt(header.Cell(i)), r.tableAdvice())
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
	NoEntry   = regexp.MustCompile(`(?i)^(-+|[–—_.×✗]|error|err|blank|synch?|n/a|\{\s*\})?$`)
)

// entries reads the rules in one cell, with their heads or without.
func (r reader) entries(text string, cell entry) ([]entry, error) {
	text = strings.TrimSpace(text)
	if r.Free("//") && r.Free("conflict") {
		text = conflict.ReplaceAllString(text, "")
	}
	// A dash in the column of the terminal - is that terminal.
	form, _ := r.Form(text)
	if isColumn := len(form) > 0 && form[0] == cell.Column; !isColumn && (NoEntry.MatchString(text) || r.IsEmptySet(text)) {
		return nil, nil
	}
	if r.Free("{") {
		text = r.InBraces(text)
	}
	var entries []entry
	for _, rule := range r.rulesIn(text) {
		cell.Head = cell.Row
		if parts := r.betweenRuleArrows(rule); len(parts) == 2 {
			head, ok := r.Nonterminal(parts[0])
			rule = parts[1]
			if ok {
				cell.Head = head
			} else if strings.TrimSpace(parts[0]) != "" {
				return nil, r.badEntry(text, cell)
			}
		}
		for _, body := range r.Cut(rule, r.FreeOf("|")) {
			var ok bool
			cell.Body, ok = r.Form(body)
			if !ok {
				return nil, r.badEntry(text, cell)
			}
			entries = append(entries, cell)
		}
	}
	return entries, nil
}

// rulesIn splits a cell that has a conflict.
func (r reader) rulesIn(text string) []string {
	if _, symbols := r.Form("and"); !symbols {
		text = members.Conjunction.ReplaceAllString(text, "<br>")
	}
	var rules []string
	for _, part := range lineBreak.Split(text, -1) {
		for _, rule := range r.Cut(part, r.FreeOf(",;/")) {
			// With no separator, a rule starts at the nonterminal before each arrow.
			from := 0
			for i, at := range scan.RuleArrow.FindAllStringIndex(rule, -1) {
				head := strings.LastIndexAny(strings.TrimRight(rule[:at[0]], " "), " ,;/")
				if i > 0 && head > from && r.Free(rule[at[0]:at[1]]) {
					rules, from = append(rules, strings.TrimRight(rule[from:head], r.FreeOf(",;/")+" ")), head+1
				}
			}
			if strings.TrimSpace(rule[from:]) != "" {
				rules = append(rules, rule[from:])
			}
		}
	}
	return rules
}

func (r reader) betweenRuleArrows(text string) []string {
	for _, arrow := range []*regexp.Regexp{scan.RuleArrow, scan.StepArrow} {
		if at := arrow.FindStringIndex(text); at != nil {
			if _, isHead := r.Nonterminal(text[:at[0]]); isHead || r.Free(text[at[0]:at[1]]) {
				return []string{text[:at[0]], text[at[1]:]}
			}
		}
	}
	return nil
}

func (r reader) badEntry(text string, cell entry) *grammar.Error {
	advice := "write it in the grammar's symbols, like A -> a B, with commas between rules"
	if strings.ContainsAny(text, "0123456789") {
		advice = "write the rule itself, like A -> a B, not its number"
	}
	return scan.Errorf(cell.Line, "cannot read %s in row %s as a rule; %s", scan.Excerpt(text), r.Grammar.Format(cell.Row), advice)
}
