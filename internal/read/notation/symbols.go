package notation

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A reader turns the right sides of statements into symbols.
type reader struct {
	*source
	*habits
	exercise   *exercise
	notes      *notes
	symbols    *vocabulary
	terminals  *vocabulary // the exercise's alone, made when first needed
	arithmetic bool        // some terminal is + or *

	slash     slashUse
	wordForOr string             // in the student's language, once seen
	meanings  map[string]meaning // of e, ^ and the like, once known

	inSentence bool   // whether the statement in hand is
	head       string // of the statement in hand
	guesses    []guess
	onRight    set
	operator   set                      // the marks that are EBNF operators
	helpers    map[string][]alternative // the group that each stands for
	rules      []Rule
}

// An item is a symbol, a bar or a mark that may be an operator.
type item struct {
	kind itemKind
	gap  uint8
	name string
	pos  Position
}

func (it item) isSymbol() bool { return it.kind <= nonterminalItem }

type itemKind uint8

const (
	terminalItem itemKind = iota
	nonterminalItem
	epsilonItem
	barItem
	markItem // unquoted punctuation: a terminal or an operator
	operatorItem
)

// A guess is a long name that was preferred to a shorter one and a terminal.
// It is beyond doubt if the shorter name is on no right side.
type guess struct {
	shorter       string
	line          int
	run           string
	chosen, other []piece
}

// readSymbols returns rules that are of no use if n has a fault.
func readSymbols(src *source, e *exercise, n *notes) []Rule {
	if len(src.statements) == 0 { // a start symbol alone, as the empty language is printed
		return nil
	}
	if e.terminals["|"] {
		quoteTerminalBars(src, e, n)
	}
	r := &reader{
		source: src, habits: surveyHabits(src.statements), exercise: e, notes: n,
		onRight: set{}, helpers: map[string][]alternative{}, meanings: map[string]meaning{},
	}
	r.arithmetic = e.terminals["+"] || e.terminals["*"] || !e.known() && r.inside["+"]+r.inside["*"] > 0
	r.dropClosers()
	r.slash = r.useOfSlash()
	r.eachWithinLimit(func(i int, s statement) int {
		body := r.withoutCarets(r.withBars(s))
		body = r.withRanges(r.withClasses(withOmitted(body)))
		src.statements[i].body = r.withWholeTerminals(body)
		return len(src.statements[i].body)
	})
	r.learnSymbols()
	r.checkHeads()
	bodies := make([][]item, len(src.statements))
	r.eachWithinLimit(func(i int, s statement) int {
		bodies[i] = r.items(s)
		return len(bodies[i])
	})
	r.checkSpellings(bodies)
	for _, g := range r.guesses {
		if r.onRight[g.shorter] {
			r.preferSplit(g)
		}
	}
	r.findOperators(bodies)
	for i := 0; i < len(bodies) && n.fault == nil; i++ {
		n.refuse(r.expand(src.statements[i], bodies[i]))
	}
	return withoutIdleHelpers(r.rules)
}

// eachWithinLimit visits the statements until there is a fault, or the sizes that visit returns are too much.
func (r *reader) eachWithinLimit(visit func(i int, s statement) (size int)) {
	total := 0
	for i := 0; i < len(r.statements) && r.notes.fault == nil; i++ {
		total += visit(i, r.statements[i])
		if total > maxSymbols {
			r.notes.refuse(tooManySymbols(r.statements[i].head.pos.Line))
		}
	}
}

// items reads one right side.
func (r *reader) items(s statement) []item {
	r.head, r.inSentence = s.head.text, s.sentence != ""
	items := make([]item, 0, len(s.body))
	at := 0
	for i, tokens := range alternativesOf(s.body) {
		if i > 0 {
			items = append(items, item{barItem, 1, "|", s.body[at-1].pos})
		}
		at += len(tokens) + 1
		if r.isEpsilon(tokens) {
			items = append(items, item{epsilonItem, 1, "ε", tokens[0].pos})
			continue
		}
		from := len(items)
		items = r.appendItems(items, tokens)
		r.checkAlternative(items[from:], tokens)
	}
	return items
}

func (r *reader) appendItems(items []item, tokens []token) []item {
	from := len(items)
	standsApart := func(t token) bool {
		return t.gap > 0 || t.kind == quotedToken || t.kind == groupToken || r.isAngledName(t)
	}
	for len(tokens) > 0 {
		t, n := tokens[0], 1
		switch {
		case t.kind == groupToken:
			items = append(items, item{operatorItem, t.gap, t.text, t.pos})
		case t.kind == quotedToken:
			items, n = r.appendQuoted(items, tokens)
			r.checkQuoted(t)
		case r.isAngledName(t):
			items = append(items, r.angledItem(t))
		default:
			for n < len(tokens) && !standsApart(tokens[n]) {
				n++
			}
			items = r.appendRuns(items, tokens[:n])
		}
		tokens = tokens[n:]
	}
	for _, it := range items[from:] {
		if it.kind != nonterminalItem {
			continue
		}
		r.onRight[it.name] = true
		if !r.isHead(it.name) {
			r.notes.add(it.pos.Line, "%s has no rules, so it derives nothing.", cite(it.name))
		}
	}
	return items
}

// isAngledName tells the name <S> from the terminals < and > round S.
func (r *reader) isAngledName(t token) bool {
	switch {
	case t.kind != angledToken:
		return false
	case r.heads[t.text] == angledToken || t.typed[1] == '"':
		return true
	case r.exercise.terminals["<"]:
		return !r.symbols.spells(strings.ReplaceAll(t.text, " ", ""))
	}
	enclosesSymbols := r.isHead(t.text) || t.typed[1] == ' ' || r.holdsHead(t.text)
	return r.exercise.known() || r.angleHeads || r.ebnf || !enclosesSymbols
}

func (r *reader) angledItem(t token) item {
	it := item{nonterminalItem, t.gap, t.text, t.pos}
	switch {
	case r.isHead(t.text) || t.typed[1] == '"':
	case r.exercise.terminals[t.text] && r.exercise.original[t.text] == "":
		it.kind = terminalItem
	case blocks.EpsilonOf(t.text) == blocks.SureEpsilon || blocks.IsEmptyPhrase(t.text):
		it.kind = epsilonItem
	}
	return it
}

// asTerminals returns the exercise's terminals that spell text in just one way, or nil.
func (r *reader) asTerminals(text string) []piece {
	if r.terminals == nil {
		r.terminals = newVocabulary(r.exercise.terminals)
	}
	pieces, err := r.terminals.knownPieces(text)
	if err != nil || slices.ContainsFunc(pieces, func(p piece) bool { return p.kind != terminalPiece }) {
		return nil
	}
	return pieces
}

// appendQuoted reads a quotation, or several that touch and spell a terminal
// together, as "i""d" from JFLAP does. It returns how many tokens it took.
func (r *reader) appendQuoted(items []item, tokens []token) ([]item, int) {
	t, taken := tokens[0], 1
	joined := t.text
	for n := 1; n < min(len(tokens), maxName) && tokens[n].kind == quotedToken && tokens[n].gap == 0 && r.exercise.known(); n++ {
		if joined += tokens[n].text; len(joined) > maxName {
			break
		}
		if r.exercise.terminals[joined] && slices.ContainsFunc(tokens[:n+1], func(t token) bool { return r.exercise.lacks(t.text) }) {
			t.text, taken = joined, n+1
		}
	}
	it := item{terminalItem, t.gap, t.text, t.pos}
	mayBeCareless := r.exercise.known() || t.typed[0] == '\'' && !r.exact
	switch {
	case r.heads[t.text] == quotedToken:
		it.kind = nonterminalItem
	case r.exercise.terminals[t.text]:
	case t.text == "" || strings.TrimSpace(t.text) == "" && r.exercise.known():
		it.kind = epsilonItem
	case blocks.EpsilonOf(t.text) == blocks.SureEpsilon && mayBeCareless, t.typed == "'e'" && r.exercise.known():
		it.kind = epsilonItem
		r.notes.add(t.pos.Line, "%s is read as ε.", cite(t.typed))
	case r.exercise.known():
		if pieces := r.asTerminals(t.text); pieces != nil {
			for _, p := range pieces {
				items = append(items, item{terminalItem, t.gap, p.name, t.pos})
			}
			return items, taken
		}
		r.noteForeign(it)
	}
	return append(items, it), taken
}

func (r *reader) noteForeign(it item) {
	r.notes.add(it.pos.Line, "%s is read as a terminal, but the exercise has no such terminal.", cite(it.name))
}
