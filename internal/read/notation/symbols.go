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

	slash    slashUse
	meanings map[string]meaning // of e, ^ and the like, once known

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
// It stands if the shorter name is on no right side.
type guess struct {
	shorter string
	refusal *Remark
}

func readSymbols(src *source, e *exercise, n *notes) ([]Rule, *Remark) {
	if len(src.statements) == 0 { // a start symbol alone, as the empty language is printed
		return nil, nil
	}
	r := &reader{source: src, habits: surveyHabits(src.statements), exercise: e, notes: n, onRight: set{}, helpers: map[string][]alternative{}, meanings: map[string]meaning{}}
	r.arithmetic = e.terminals["+"] || e.terminals["*"] || !e.known() && r.inside["+"]+r.inside["*"] > 0
	if err := r.withoutClosers(src.statements); err != nil {
		return nil, err
	}
	r.slash = r.useOfSlash()
	size := 0
	for i, s := range src.statements {
		body, err := r.withSeparators(s)
		if err != nil {
			return nil, err
		}
		src.statements[i].body = r.withRanges(body)
		if size += len(src.statements[i].body); size > maxSymbols {
			return nil, tooManySymbols(s.head.pos.Line)
		}
	}
	r.learnSymbols()
	if err := r.checkHeads(); err != nil {
		return nil, err
	}
	bodies := make([][]item, len(src.statements))
	size = 0
	for i, s := range src.statements {
		var err *Remark
		if bodies[i], err = r.items(s); err != nil {
			return nil, err
		}
		if size += len(bodies[i]); size > maxSymbols {
			return nil, tooManySymbols(s.head.pos.Line)
		}
	}
	if err := r.checkSpellings(bodies); err != nil {
		return nil, err
	}
	for _, g := range r.guesses {
		if r.onRight[g.shorter] {
			return nil, g.refusal
		}
	}
	if e.terminals["|"] && !r.quoted["|"] && r.hasBar && !r.ebnf {
		return nil, twoReadings(src.statements[0].head.pos.Line, "|", "a terminal of this exercise", "the bar between alternatives", `write the terminal as "|"`)
	}
	if err := r.findOperators(bodies); err != nil {
		return nil, err
	}
	for i, s := range src.statements {
		if err := r.expand(s, bodies[i]); err != nil {
			return nil, err
		}
	}
	return withoutIdleHelpers(r.rules), nil
}

// items reads one right side.
func (r *reader) items(s statement) ([]item, *Remark) {
	r.head, r.inSentence = s.head.text, s.sentence != ""
	items := make([]item, 0, len(s.body)+4)
	at := 0
	for i, tokens := range alternativesOf(s.body) {
		if i > 0 {
			items = append(items, item{barItem, 1, "|", s.body[at-1].pos})
		}
		at += len(tokens) + 1
		isEpsilon, err := r.isEpsilon(tokens)
		if isEpsilon {
			items = append(items, item{epsilonItem, 1, "ε", tokens[0].pos})
		} else if err == nil {
			items, err = r.appendItems(items, tokens)
		}
		if err != nil {
			return nil, err
		}
	}
	return items, nil
}

func (r *reader) appendItems(items []item, tokens []token) ([]item, *Remark) {
	from, all := len(items), tokens
	for len(tokens) > 0 {
		t, n := tokens[0], 1
		var err *Remark
		switch {
		case t.kind == groupToken:
			items = append(items, item{operatorItem, t.gap, t.text, t.pos})
		case t.kind == quotedToken:
			items, n = r.appendQuoted(items, tokens)
			err = r.checkQuoted(t)
		case r.isAngledName(t):
			items = append(items, r.angledItem(t))
		default:
			for n < len(tokens) && tokens[n].gap == 0 && tokens[n].kind != quotedToken && tokens[n].kind != groupToken && !r.isAngledName(tokens[n]) {
				n++
			}
			items, err = r.appendRuns(items, tokens[:n])
		}
		if err != nil {
			return nil, err
		}
		tokens = tokens[n:]
	}
	for _, it := range items[from:] {
		if it.kind == nonterminalItem {
			if r.onRight[it.name] = true; !r.isHead(it.name) {
				r.notes.add(it.pos.Line, "%s has no rules, so it derives nothing.", cite(it.name))
			}
		}
	}
	return items, r.checkAlternative(items[from:], all)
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
	return r.exercise.known() || r.angleHeads || r.ebnf || !r.isHead(t.text) && t.typed[1] != ' ' && !r.holdsHead(t.text)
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
	switch {
	case r.heads[t.text] == quotedToken:
		it.kind = nonterminalItem
	case r.exercise.terminals[t.text]:
	case t.text == "" || strings.TrimSpace(t.text) == "" && r.exercise.known():
		it.kind = epsilonItem
	case blocks.EpsilonOf(t.text) == blocks.SureEpsilon && (r.exercise.known() || t.typed[0] == '\'' && !r.exact), t.typed == "'e'" && r.exercise.known():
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
