package regex

import (
	"fmt"
	"unicode/utf8"
)

// An expression is read and printed by recursion, and a step prints each part
// again. These limits keep both small, and are far above any exercise.
const (
	maxLength = 5000
	maxDepth  = 100
)

// Parse reads a regular expression: + or | for union, * for repetition, ε and ∅,
// and postfix + and ? where they cannot be misread. Each character is a terminal,
// unless it is in quotes or terminals declares longer ones. The error is an *Error.
func Parse(text string, terminals []string) (*Expr, error) {
	if utf8.RuneCountInString(text) > maxLength {
		return nil, &Error{maxLength + 1, fmt.Sprintf("the expression is longer than %d characters", maxLength)}
	}
	tokens, err := scan(text, terminals)
	if err != nil {
		return nil, err
	}
	if err := checkQuoted(tokens, terminals); err != nil {
		return nil, err
	}
	if err := settlePlus(tokens); err != nil {
		return nil, err
	}
	p := &parser{tokens, terminals}
	e, err := p.union(0)
	if err == nil && p.peek().kind != end {
		return nil, &Error{p.peek().column, "this ) closes nothing"}
	}
	return e, err
}

type parser struct {
	tokens    []token
	terminals []string
}

func (p *parser) peek() token { return p.tokens[0] }

func (p *parser) accept(k kind) bool {
	found := p.peek().kind == k
	if found {
		p.tokens = p.tokens[1:]
	}
	return found
}

// combine joins parts with an associative operator, without nesting it.
func combine(op operator, parts []*Expr) *Expr {
	if len(parts) == 1 {
		return parts[0]
	}
	e := &Expr{op: op}
	for _, part := range parts {
		if part.op == op {
			e.parts = append(e.parts, part.parts...)
		} else {
			e.parts = append(e.parts, part)
		}
	}
	return e
}

func (p *parser) union(depth int) (*Expr, error) {
	var choices, factors []*Expr
	for {
		e, err := p.repetition(depth)
		if err != nil {
			return nil, err
		}
		factors = append(factors, e)
		if p.accept(dot) || startsOperand(p.peek()) {
			continue
		}
		choices, factors = append(choices, combine(concatenation, factors)), nil
		if !p.accept(bar) {
			return combine(union, choices), nil
		}
	}
}

func (p *parser) repetition(depth int) (*Expr, error) {
	e, err := p.operand(depth)
	for err == nil {
		op, ok := map[kind]operator{starSign: star, raisedPlus: plus, question: optional}[p.peek().kind]
		if !ok {
			break
		}
		p.tokens = p.tokens[1:]
		switch {
		case e.op < star:
			e = &Expr{op: op, parts: []*Expr{e}}
		case e.op != op: // any two different ones make a star
			e.op = star
		}
	}
	return e, err
}

func (p *parser) operand(depth int) (*Expr, error) {
	t := p.peek()
	switch {
	case p.accept(symbol):
		return &Expr{op: terminal, name: t.text}, nil
	case p.accept(emptyWord):
		return &Expr{op: epsilon}, nil
	case p.accept(emptySet):
		return &Expr{op: nothing}, nil
	case p.accept(alphabet):
		if len(p.terminals) == 0 {
			return nil, &Error{t.column, t.text + " stands for the declared terminals, and there are none"}
		}
		var all []*Expr
		for _, name := range p.terminals {
			all = append(all, &Expr{op: terminal, name: name})
		}
		return combine(union, all), nil
	case p.accept(openGroup):
		if depth == maxDepth {
			return nil, &Error{t.column, fmt.Sprintf("brackets are nested more than %d deep", maxDepth)}
		}
		e, err := p.union(depth + 1)
		if err == nil && !p.accept(closeGroup) {
			return nil, &Error{t.column, "this ( is never closed"}
		}
		return e, err
	case t.kind == end:
		return nil, &Error{t.column, "the expression ends too soon; write ε for the empty word"}
	}
	return nil, &Error{t.column, fmt.Sprintf("something is missing before %s; write ε for the empty word, and put a terminal that looks like an operator in quotes", t.text)}
}
