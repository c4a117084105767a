// Package notation reads grammars as people write them. It works in stages, and
// every token keeps the place where it was typed:
//
//  1. package blocks strips markup and folds look-alike characters;
//  2. lexer.go cuts lines into tokens;
//  3. layout.go tells rules from the text around them, or yacc.go does;
//  4. versions.go finds the rules that count, among shown working;
//  5. symbols.go cuts right sides into symbols, and ebnf.go expands operators.
//
// Each stage takes time linear in the text. Where a text has two readings that
// could earn different grades, Read gives an error that names both. ReadAnswer
// prefers one, and returns the other as a rival or a doubt.
package notation

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// The largest real grammars, those of SQL and Java, have about 60 KB and 1,000
// rules, and nest three deep.
const (
	maxBytes = 1 << 20
	maxRules = 20_000
	// maxSymbols also counts the words and marks of the text around the rules.
	maxSymbols = 200_000
	maxDepth   = 50
	// maxName bounds the names sought inside a run of touching symbols.
	maxName = 64
)

type set = chars.Set

// A Position is a line and a column in characters, both from 1.
type Position struct{ Line, Column int }

// A Kind is a kind of symbol.
type Kind uint8

// A Helper is a nonterminal that stands for an EBNF group, and is named by its text.
const (
	Terminal Kind = iota
	Nonterminal
	Helper
)

// A Symbol is a terminal or a nonterminal, by name.
type Symbol struct {
	Name string
	Kind Kind
}

// A Rule is one alternative.
type Rule struct {
	Head     Symbol
	Body     []Symbol
	Pos      Position
	AfterBar bool
	isBlank  bool // it stands beside a bar, and not even ε is written
}

// A Grammar is what a text says, with rules in the text's order.
type Grammar struct {
	Start      string
	Rules      []Rule
	Notes      []Remark
	doubt      *Remark // the first place where one of two readings was preferred
	otherStart string  // a nonterminal that may be meant as the start symbol too
}

// A statement is a name, an arrow and all that follows them.
type statement struct {
	head, arrow token
	body        []token
	separation  separation
	stretch     int    // how many lines of text came before it
	sentence    string // the line, if the statement stands in a sentence
	endsLine    bool   // nothing of that sentence follows the rules
}

// A source is what the layout stage finds in a text.
type source struct {
	statements []statement
	start      *token   // as declared
	alphabet   []string // terminals, as declared
	epsilon    string   // as declared by "where e is the empty string"
	ebnf       bool     // declared
	exact      bool     // every word is one symbol, as in yacc
}

// Read reads a grammar in the light of an exercise's terminals and nonterminals,
// its start symbol first. Both are empty for a grammar that stands alone.
func Read(text string, terminals, nonterminals []string, marks Marks) (*Grammar, *Remark) {
	e := newExercise(terminals, nonterminals)
	e.marks = marks
	g, refusal := read(text, e)
	if refusal == nil && g.doubt != nil {
		return nil, g.doubt
	}
	return g, refusal
}

func read(text string, e *exercise) (*Grammar, *Remark) {
	if isTooLong(text) {
		return nil, problem(0, "the text is longer than the limit of %d MiB; hand in the grammar alone", maxBytes>>20)
	}
	if readFile := generatorOf(text); readFile != nil {
		n := &notes{}
		src, err := readFile(strings.ToValidUTF8(text, blocks.LostGlyph), e, n)
		if err != nil {
			return nil, err
		}
		return src.grammar(e, n)
	}
	l, err := readLayout(text, e)
	if err != nil {
		return nil, err
	}
	d := l.lastDraft(nil)
	if err := d.refusal(); err != nil {
		return nil, err
	}
	return d.read(d.statements(len(d.restarts) > 0))
}

// generatorOf returns the reader for the input of a parser generator, or nil for any other text.
func generatorOf(text string) func(string, *exercise, *notes) (*source, *Remark) {
	switch {
	case isYacc(text):
		return readYacc
	case isANTLR(text):
		return readANTLR
	}
	return nil
}

func isTooLong(text string) bool { return len(strings.TrimLeft(text, "\n")) > maxBytes }

// grammar reads the symbols of the statements. It changes them.
func (src *source) grammar(e *exercise, n *notes) (*Grammar, *Remark) {
	rules := readSymbols(src, e, n)
	if n.fault != nil {
		return nil, n.fault
	}
	start, other, err := chooseStart(src, rules, e, n)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(n.list, func(a, b Remark) int { return a.Line - b.Line })
	return &Grammar{start, rules, n.list, n.doubt, other}, nil
}

// An exercise is what is known before the text is read.
type exercise struct {
	terminals    set               // in plain spelling
	original     map[string]string // the terminals whose spelling is not plain
	nonterminals []string
	marks        Marks
	isAnswer     bool    // the text is a student's
	given        ruleSet // the grammar that the student was given
}

func newExercise(terminals, nonterminals []string) *exercise {
	e := &exercise{nonterminals: nonterminals}
	if len(terminals) == 0 {
		return e
	}
	e.terminals, e.original = make(set, len(terminals)), map[string]string{}
	for _, t := range terminals {
		e.terminals[t] = true
	}
	for _, t := range terminals {
		plain := blocks.Fold(t)
		canBeTyped := IsBareTerminal(strings.ToLower(plain)) || strings.HasSuffix(plain, ">")
		if canBeTyped && !e.terminals[plain] {
			e.terminals[plain], e.original[plain] = true, t
		}
	}
	return e
}

// known reports whether there is an exercise, so that its terminals are all there should be.
func (e *exercise) known() bool { return e.terminals != nil }

// lacks reports whether there is an exercise and it has no such terminal.
func (e *exercise) lacks(name string) bool { return e.known() && !e.terminals[name] }

func (e *exercise) terminal(name string) Symbol {
	if original, ok := e.original[name]; ok {
		name = original
	}
	return Symbol{name, Terminal}
}
