// Package regex reads the regular expressions of a theory course and turns
// them into grammars.
package regex

import (
	"fmt"
	"strings"
)

type operator int

const (
	nothing operator = iota // ∅
	epsilon
	terminal
	union
	concatenation
	star
	plus
	optional
)

// An Expr is a regular expression.
type Expr struct {
	op    operator
	name  string // of a terminal
	parts []*Expr
}

// An Error says why an expression cannot be read, and what to write instead.
type Error struct {
	Column  int // in characters, from 1
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("column %d: %s", e.Column, e.Message) }

// String prints e with spaces between terminals, | for union and ^+ for one or
// more, so that it shows how the text was read.
func (e *Expr) String() string {
	switch e.op {
	case nothing:
		return "∅"
	case epsilon:
		return "ε"
	case terminal:
		return quote(e.name)
	case union:
		return e.join(" | ")
	case concatenation:
		return e.join(" ")
	}
	return e.join("") + map[operator]string{star: "*", plus: "^+", optional: "?"}[e.op]
}

func (e *Expr) join(separator string) string {
	texts := make([]string, len(e.parts))
	for i, part := range e.parts {
		texts[i] = part.String()
		if len(part.parts) > 0 && (part.op <= e.op || e.op >= star) {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, separator)
}

func quote(name string) string {
	tokens, err := scan(name, nil)
	if err == nil && len(tokens) == 2 && tokens[0].kind == symbol && tokens[0].text == name {
		return name
	}
	if strings.Contains(name, `"`) {
		return "'" + name + "'"
	}
	return `"` + name + `"`
}

// terminals appends the terminals of e, with repeats.
func (e *Expr) terminals(names []string) []string {
	if e.op == terminal {
		return append(names, e.name)
	}
	for _, part := range e.parts {
		names = part.terminals(names)
	}
	return names
}
