package trace

// Columns are known by what they hold, so their headings and their order do not matter.

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A reading is the rows of a trace under one guess at its columns.
type reading struct {
	rows      []row
	topLeft   bool             // the top of the stack is written first
	doubt     *grammar.Error   // about the table as a whole
	unread    []*grammar.Error // about single cells
	objection *grammar.Error   // about what is no part of the rows, and may contradict them
}

func (r *reading) unreadf(line int, format string, args ...any) {
	r.unread = append(r.unread, scan.Errorf(line, format, args...))
}

// doubtAbout returns what keeps a marking with so many faults from being a fail, or nil.
func (r *reading) doubtAbout(m question.Marking, faults int) *grammar.Error {
	const (
		faultsOfOneCell = 2       // its row, and the action that leads there
		leastIfWellCut  = 1.0 / 3 // of the rows are right
	)
	switch {
	case r.unread != nil && (faults <= faultsOfOneCell*len(r.unread) || !question.AreFew(len(r.unread), len(r.rows))):
		return r.unread[0]
	case r.doubt == nil && m.Credit < leastIfWellCut && 2*faults > len(r.rows):
		return scan.Errorf(r.rows[0].line, miscutTrace)
	}
	return r.doubt
}

// add appends a row. Some push ε and then pop it, which makes two rows of one configuration.
func (r *reading) add(next row) {
	if len(r.rows) == 0 {
		r.rows = append(r.rows, next)
		return
	}
	last := &r.rows[len(r.rows)-1]
	isPopped := strings.Contains(last.texts[stackColumn], "ε") && !strings.Contains(next.texts[stackColumn], "ε") &&
		slices.Equal(last.stack.symbols, next.stack.symbols) && slices.Equal(last.input.terminals, next.input.terminals)
	switch {
	case isPopped && last.mayPopEmptyWord():
		*last = next
	case isPopped && next.mayPopEmptyWord():
	default:
		r.rows = append(r.rows, next)
	}
}

func (r row) mayPopEmptyWord() bool {
	return r.action.kinds == 0 || r.action.kinds == shift && strings.Contains(r.texts[actionColumn], "ε")
}

// numbers returns those by which the actions name rules.
func (r *reading) numbers() (used []int) {
	for _, each := range r.rows {
		if each.action.rules == nil {
			used = append(used, each.action.numbers...)
		}
	}
	return used
}

func isNonterminal(x grammar.Symbol) bool { return !x.IsTerminal() }

// A layout says which column holds what. One that is absent is -1.
type layout struct {
	symbols, states, inTurn int
	loose                   bool
}

// A sheet is the rows of a table that hold configurations.
type sheet struct {
	cells [][]blocks.Cell
	input int
}

// count returns how many cells of a column are not blank and pass the test.
func (s sheet) count(column int, test func(string) bool) (n int) {
	for _, cells := range s.cells {
		if text := lrscan.Text(cells, column); text != "" && test(text) {
			n++
		}
	}
	return n
}

func (s sheet) mostly(column int, test func(string) bool) bool {
	return 2*s.count(column, test) > len(s.cells) || 2*s.count(column, test) == len(s.cells) && lrscan.Text(s.cells[0], column) == ""
}

func (s sheet) isTaken(l layout, column int) bool {
	return slices.Contains([]int{s.input, l.symbols, l.states, l.inTurn}, column)
}

// isCounter reports whether a column numbers the rows.
func (s sheet) isCounter(column int) bool {
	if len(s.cells) == 1 && len(s.cells[0]) <= columns { // a lone 1 is the start state
		return false
	}
	steps, previous := 0, 0
	for _, cells := range s.cells {
		n, err := strconv.Atoi(strings.Trim(lrscan.Text(cells, column), "().:"))
		if err == nil && n == previous+1 {
			steps++
		}
		previous = n
	}
	return 2*steps > len(s.cells)
}

// withoutHeadings drops the rows above the first configuration, and those that repeat them.
func (r *reader) withoutHeadings(t blocks.Table) sheet {
	t, input := r.withLookaheadJoined(t)
	s := sheet{input: input}
	headings := map[string]bool{}
	for _, cells := range t.Rows {
		text := lrscan.Text(cells, s.input)
		if s.cells == nil && (!r.isSymbols(text) || text == "") {
			headings[text] = text != ""
		} else if !headings[text] {
			s.cells = append(s.cells, cells)
		}
	}
	return s
}

// layouts returns the ways to take columns for the stack. None leaves out a column that is one.
func (r *reader) layouts(s sheet) []layout {
	var symbolColumns, terminalColumns []int
	var all []layout
	statesColumn := -1
	for column := range lrscan.Width(s.cells) {
		if column == s.input || s.isCounter(column) {
			continue
		}
		hasNonterminal := func(text string) bool {
			symbols, _ := r.symbols(text)
			return slices.ContainsFunc(symbols, isNonterminal)
		}
		switch {
		case !s.mostly(column, r.isSymbols):
		case s.count(column, hasNonterminal) > 0:
			symbolColumns = append(symbolColumns, column)
		default:
			terminalColumns = append(terminalColumns, column)
		}
		for _, loose := range []bool{false, true} {
			if !r.isTopDown() && r.takesTurns(s, column, loose) {
				all = append(all, layout{-1, -1, column, loose})
				break
			}
		}
		if statesColumn < 0 && !r.isTopDown() && s.holdsStates(column) {
			statesColumn = column
		}
	}
	if symbolColumns == nil && (!r.parser.inLanguage || all == nil && statesColumn < 0) { // nothing may have been reduced
		symbolColumns = terminalColumns
	}
	for _, column := range symbolColumns {
		if len(all) == 0 || all[0].inTurn == column || all[0].inTurn < 0 {
			l := layout{column, statesColumn, -1, false}
			if statesColumn == column {
				l.states = -1
			}
			all = append(all, l)
		}
	}
	if statesColumn >= 0 && (symbolColumns == nil || slices.Equal(symbolColumns, []int{statesColumn})) {
		all = append(all, layout{-1, statesColumn, -1, false})
	}
	return all
}

func (r *reader) takesTurns(s sheet, column int, loose bool) bool {
	both := 0
	readable := s.mostly(column, func(text string) bool {
		stack, ok := r.inTurn(text, loose)
		if ok && len(stack.symbols) > 0 && len(stack.states) > 1 {
			both++
		}
		return ok
	})
	_, startIsPlain := r.inTurn(lrscan.Text(s.cells[0], column), loose)
	// In 0(2S4 the symbols look like a bracket and the name of a state, so every row must.
	onlyStates := s.holdsStates(column) && s.count(column, func(text string) bool { return !stateList.MatchString(text) }) == 0
	return readable && both > 0 && (startIsPlain || loose) && !onlyStates
}

// holdsStates reports whether a column has lists of states that keep the first row's at one end.
func (s sheet) holdsStates(column int) bool {
	first, ok := states(lrscan.Text(s.cells[0], column))
	if !ok || len(first) == 0 {
		return false
	}
	return s.mostly(column, func(text string) bool {
		names, ok := states(text)
		return ok && len(names) > 0 && (strings.HasPrefix(names[0], first[0]) || names[len(names)-1] == first[len(first)-1])
	})
}

// readings yields each way to read the table.
func (r *reader) readings(t blocks.Table) iter.Seq[reading] {
	return func(yield func(reading) bool) {
		s := r.withoutHeadings(t)
		for _, l := range r.layouts(s) {
			found := r.read(s, l)
			if len(found.rows) == 0 {
				continue
			}
			turned := found
			turned.rows, turned.topLeft = slices.Clone(found.rows), true
			for i := range turned.rows {
				turned.rows[i].stack = turned.rows[i].stack.reversed()
			}
			if !yield(found) || !yield(turned) {
				return
			}
		}
	}
}

// actionColumn returns the column that names the most moves, or -1.
func (r *reader) actionColumn(s sheet, l layout) int {
	best, most := -1, 0
	for column := range lrscan.Width(s.cells) {
		isMatched := r.isTopDown() && s.mostly(column, func(text string) bool { _, ok := r.Symbols(text); return ok })
		if s.isTaken(l, column) || s.isCounter(column) || isMatched {
			continue
		}
		if n := s.count(column, func(text string) bool { return r.action(0, text).kinds != 0 }); n > most {
			best, most = column, n
		}
	}
	return best
}

const unreadAction = "cannot read %s as the action; write one move, like shift, match a or A -> a B"

func (r *reader) read(s sheet, l layout) reading {
	found := reading{objection: r.sideColumn(s, l)}
	actions := r.actionColumn(s, l)
	runTogether := l.states >= 0 && len(s.cells) > 1 &&
		s.count(l.states, func(text string) bool { return len(stateInList.FindAllString(strings.Split(text, "(")[0], 2)) > 1 }) == 0 &&
		s.count(l.states, func(text string) bool { return strings.HasPrefix(text, "(") }) == 0
	nextOnly := s.count(s.input, func(text string) bool {
		terminals, _ := r.symbols(text)
		return len(terminals) > 1
	}) == 0
	var below []string
	for i, cells := range s.cells {
		next := row{line: cells[min(s.input, len(cells)-1)].Line}
		stackText := strings.TrimSpace(lrscan.Text(cells, l.states) + "  " + lrscan.Text(cells, l.symbols) + lrscan.Text(cells, l.inTurn))
		next.texts = [columns]string{stackText, lrscan.Text(cells, s.input), lrscan.Text(cells, actions)}
		next.action = r.action(next.line, next.texts[actionColumn])
		r.addRuleColumn(&next, cells, actions)
		var stackOK, inputOK bool
		next.stack, stackOK = r.stack(cells, l)
		next.input.terminals, inputOK = r.symbols(next.texts[inputColumn])
		next.input.shown = next.texts[inputColumn] != ""
		next.input.nextOnly = nextOnly
		if runTogether {
			height := -1
			if next.stack.hasSymbols {
				height = len(next.stack.symbols)
			}
			next.stack.states = splitStates(lrscan.Text(cells, l.states), below, height)
			below = next.stack.states
		}
		isLast, isBlank := i == len(s.cells)-1, strings.Trim(stackText+next.texts[inputColumn], r.freeFillers) == ""
		switch {
		case len(found.rows) > 0 && (isBlank || isLast && r.isVerdict(found.rows[len(found.rows)-1], next, stackOK, inputOK)):
			r.addToLast(&found, next)
		case i == 0 && r.isTopDown() && stackOK && len(next.stack.symbols) == 0: // the start symbol is yet to be pushed
		default:
			if !stackOK {
				next.stack.garbled = true
				found.unreadf(next.line, "cannot read %s as a stack; write symbols of the grammar or numbers of states, with spaces between them", scan.Excerpt(stackText))
			}
			if !next.input.shown && next.texts[actionColumn] == "" && !isLast {
				found.unreadf(next.line, "cannot tell whether %s is a row, or the rest of the stack above it", scan.Excerpt(stackText))
			}
			if !inputOK {
				next.input.terminals = []grammar.Symbol{r.End()}
				found.unreadf(next.line, "cannot read %s as the input that is left; write its terminals out in full", scan.Excerpt(next.texts[inputColumn]))
			}
			if next.action.hasUnreadRule {
				found.objection = scan.Errorf(next.line, unreadAction, scan.Excerpt(next.texts[actionColumn]))
			} else if next.action.kinds == accept && !isLast { // "ok" or "accept a" may mean a match
				found.unreadf(next.line, unreadAction, scan.Excerpt(next.texts[actionColumn]))
			}
			found.add(next)
		}
	}
	if runTogether && l.symbols < 0 && len(r.parser.automaton.States) > len("0123456789") {
		found.doubt = scan.Errorf(s.cells[0][0].Line, "cannot tell where one state of a stack ends and the next begins; put spaces between them")
	}
	return found
}

// isVerdict reports whether a row says how the run ends, or shows S', in the place of a stack or an input.
func (r *reader) isVerdict(above, last row, stackOK, inputOK bool) bool {
	saysSo := func(column int) bool { return r.action(last.line, last.texts[column]).kinds&(accept|reject) != 0 }
	showsNewStart := above.action.kinds&accept != 0 || strings.Contains(last.texts[stackColumn], r.NewStart)
	return above.action.kinds&reject == 0 && (!inputOK && saysSo(inputColumn) || !stackOK && (saysSo(stackColumn) || showsNewStart))
}

// sideColumn objects to a column beside the stack that mostly has what is read or what comes next, but not always.
func (r *reader) sideColumn(s sheet, l layout) *grammar.Error {
	word := r.parser.word
	partRead := func(read int) []grammar.Symbol { return word[:read] }
	lookahead := func(read int) []grammar.Symbol { return word[read:min(read+1, len(word))] }
	for column := range lrscan.Width(s.cells) {
		for _, part := range []func(int) []grammar.Symbol{partRead, lookahead} {
			odd := slices.DeleteFunc(slices.Clone(s.cells), func(cells []blocks.Cell) bool {
				symbols, ok := r.symbols(lrscan.Text(cells, column))
				left, isRow := r.left(lrscan.Text(cells, s.input))
				return !isRow || ok && slices.Equal(symbols, part(len(word)-left))
			})
			if !s.isTaken(l, column) && len(odd) > 0 && 4*len(odd) <= len(s.cells) {
				return scan.Errorf(odd[0][0].Line, "%s does not fit the input of its row", scan.Excerpt(lrscan.Text(odd[0], column)))
			}
		}
	}
	return nil
}

// addToLast takes a row without a configuration for more of the action above it.
func (r *reader) addToLast(found *reading, more row) {
	last := &found.rows[len(found.rows)-1]
	last.texts[actionColumn] = strings.TrimSpace(last.texts[actionColumn] + "\n" + more.texts[actionColumn])
	last.action = r.action(last.line, last.texts[actionColumn])
	if verdict := r.action(more.line, strings.Join(more.texts[:], " ")).kinds & (accept | reject); last.action.kinds != 0 {
		last.action.kinds |= verdict
	}
}

// addRuleColumn adds a rule that stands alone in another column than the action's.
func (r *reader) addRuleColumn(to *row, cells []blocks.Cell, actions int) {
	for column, c := range cells {
		rules := r.Mentions(c.Line, c.Text)
		standsAlone := len(rules) == 1 && rules[0].Dot == lrscan.NoDot && rules[0].Text == c.Text && !blocks.HasArrow(c.Text, blocks.StepArrow)
		if column != actions && standsAlone && to.action.rules == nil && to.action.kinds&apply != 0 {
			to.action.rules = []int{rules[0].Rule}
			to.texts[actionColumn] += " " + c.Text
		}
	}
}

func (r *reader) stack(cells []blocks.Cell, l layout) (stack, bool) {
	if l.inTurn >= 0 {
		text := lrscan.Text(cells, l.inTurn)
		s, ok := r.inTurn(text, l.loose)
		if ok && len(s.states) == 0 {
			s.states = []string{""}
		}
		s.garbled = !ok
		return s, ok || r.isSymbols(stateInList.ReplaceAllString(text, " ")) // states and symbols, though not in turn
	}
	s := stack{hasSymbols: l.symbols >= 0, hasStates: l.states >= 0}
	var symbolsOK, statesOK bool
	s.symbols, symbolsOK = r.symbols(lrscan.Text(cells, l.symbols))
	s.states, statesOK = states(lrscan.Text(cells, l.states))
	return s, symbolsOK && statesOK
}
