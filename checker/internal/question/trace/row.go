package trace

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A row is a configuration and an action, as the student wrote them.
type row struct {
	line   int
	stack  stack
	input  input
	action action
	texts  [columns]string
}

// The columns in which a trace is shown.
const (
	stackColumn = iota
	inputColumn
	actionColumn
	columns
)

// A stack has symbols, states or both, from the bottom up.
type stack struct {
	symbols               []grammar.Symbol
	states                []string
	hasSymbols, hasStates bool
	garbled               bool // its symbols and states do not take turns
}

// An input is what is left of the word, without the end marker.
type input struct {
	terminals []grammar.Symbol
	shown     bool
	nextOnly  bool // the column has only the lookahead
}

func (in input) fits(rest []grammar.Symbol) bool {
	if in.nextOnly {
		rest = rest[:min(len(rest), 1)]
	}
	return !in.shown || slices.Equal(in.terminals, rest)
}

// fits compares the stack with a true one, but not the names of its states. Before
// a goto, the new state or its symbol too may be yet to come.
func (s stack) fits(f *frame, beforeGoto bool) bool {
	symbols := f.symbols()
	symbolsFit := slices.Equal(s.symbols, symbols) || beforeGoto && slices.Equal(s.symbols, symbols[:f.height-1])
	statesFit := len(s.states) == f.height+1 || beforeGoto && len(s.states) == f.height
	return !s.garbled && (!s.hasSymbols || symbolsFit) && (!s.hasStates || statesFit)
}

func (r row) fits(p *parser, c configuration, beforeGoto bool) bool {
	return r.input.fits(p.word[c.read:]) && r.stack.fits(c.frame, beforeGoto)
}

// An action is what a cell says that the parser does. Words that are not understood say nothing.
type action struct {
	kinds   moves
	rules   []int            // spelled out; lrscan.NoRule for one that the grammar lacks
	numbers []int            // of rules
	targets map[moves]string // the state that a shift or a goto leads to
	matched []grammar.Symbol // what is said to be matched or shifted
	// hasUnreadRule says that an arrow belongs to no rule that could be read.
	hasUnreadRule bool
}

func (a action) allows(m move) bool {
	switch {
	case a.kinds == 0:
		return true
	case m.kind == accept: // the end marker may be shifted or matched first, and to accept is to reduce by the start rule
		return a.kinds&(accept|shift) != 0 || a.kinds == apply && a.rules == nil
	case m.kind == apply:
		return a.kinds&apply != 0 && (a.rules == nil || slices.Contains(a.rules, m.rule))
	}
	return a.kinds&m.kind != 0
}

// numberedBy gives the action the rules that its numbers stand for, unless it spells one out.
func (a action) numberedBy(n lrscan.Numbering) action {
	if a.rules != nil {
		return a
	}
	for _, number := range a.numbers {
		a.rules = append(a.rules, n.Rule(number))
	}
	if slices.Equal(a.rules, []int{itemsets.StartRule}) {
		a.kinds |= accept
	}
	return a
}

var (
	// wordAndNumber also takes the words between, as in "reduce by rule 2".
	wordAndNumber = lazy.Regexp(`(\pL+)(?:(?:\s+(?i:by|with|using|to|and go to|rule|production|state|no\.?))*[\s_:#(]*[IRrPp]?_?(\d+))?`)
	operand       = lazy.Regexp(`^\pL+(?:\((\S+)\)|\s+(\S+))$`)
	ruleArrow     = lazy.Regexp(`->\s*(?:$|[^\s\dI])`) // and not one to a state
	bareNumber    = lazy.Regexp(`^\x00?\s*\(?(\d+)\)?$`)
	tableCell     = lazy.Regexp(`\pL*\s*(?:\[[^\]]*,[^\]]*\]+|\(\w+,\s*\S+?\))\s*=?`) // M[A, a] and goto(0, A)
)

// action reads a cell.
func (r *reader) action(line int, text string) action {
	a := action{targets: map[moves]string{}}
	text = scan.Respelled(r.Grammar, strings.NewReplacer("\n", "  ", strings.Map(r.ifFree, "**"), "").Replace(text)) // bold that Markdown leaves open
	mentions := r.Mentions(line, text)
	for _, m := range mentions {
		a.kinds, a.rules = a.kinds|apply, append(a.rules, m.Rule)
		if m.Rule == itemsets.StartRule {
			a.kinds |= accept
		}
	}
	rest := strings.TrimSpace(tableCell.ReplaceAllString(lrscan.Blanked(text, mentions, " ; "), "\x00"))
	if m := bareNumber.FindStringSubmatch(rest); m != nil && r.isTopDown() {
		number, _ := strconv.Atoi(m[1])
		return action{kinds: apply, numbers: []int{number}}
	}
	a.hasUnreadRule = ruleArrow.MatchString(rest)
	for _, m := range wordAndNumber.FindAllStringSubmatch(lrscan.Affirmed(rest), -1) {
		kind := r.kindOf(m[1], m[2] != "" || m[0] == rest)
		a.kinds |= kind
		number, err := strconv.Atoi(m[2])
		switch {
		case err != nil:
		case kind == apply:
			a.numbers = append(a.numbers, number)
		case kind == goTo && !strings.HasSuffix(rest, m[0]): // "goto 0 on E" names where it starts
		case !r.isTopDown() && !r.IsTerminal(m[2]):
			a.targets[kind] = m[2]
		}
	}
	if m := operand.FindStringSubmatch(rest); m != nil && a.kinds == shift && !unicode.IsDigit(chars.First(m[1]+m[2])) {
		if x, ok := r.Symbol(m[1] + m[2]); ok {
			a.matched = []grammar.Symbol{x}
		}
	}
	if a.kinds != goTo { // as in "r2, goto 5"
		a.kinds &^= goTo
	}
	return a
}

// kindOf returns the move that a word names, or 0. A single letter may be a
// symbol, and names a move only where it stands alone or before a number.
func (r *reader) kindOf(word string, standsOut bool) moves {
	lower := strings.ToLower(word)
	_, isSymbol := r.Symbol(word)
	switch {
	case len(word) == 1 && (!standsOut || isSymbol && r.isTopDown()):
		return 0
	case lrscan.MeansAccept(word):
		return accept
	case lrscan.MeansError(word) || lower == "mismatch":
		return reject
	case r.isTopDown():
		return topDownWords[lower]
	case lrscan.MeansShift(word):
		return shift
	case lrscan.MeansReduce(word):
		return apply
	case lower == "goto" || lower == "g":
		return goTo
	}
	return 0
}

var topDownWords = map[string]moves{
	"match": shift, "matched": shift, "scan": shift, "consume": shift, "匹配": shift,
	"predict": apply, "expand": apply, "apply": apply, "rule": apply, "r": apply, "output": apply,
}
