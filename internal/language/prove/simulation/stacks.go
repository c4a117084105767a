package simulation

// A stack is a form of the machine followed by a variable, which stands for
// any language. Stacks are shared lists, so equal stacks are equal numbers.

import "github.com/cfgrade/cfgrade/internal/base/work"

type stack int32

type cell struct {
	top      symbol
	rest     stack
	variable int32
	length   int32 // 0 for a variable alone, which has no top or rest
	solid    int32 // the symbols that are not nullable
}

type stacks struct {
	*Machine
	budget    *work.Budget
	cells     []cell
	pushed    map[uint64]stack // by top and rest
	variables []stack
}

func (s *stacks) variable(i int) stack {
	for len(s.variables) <= i {
		s.variables = append(s.variables, stack(len(s.cells)))
		s.cells = append(s.cells, cell{variable: int32(len(s.variables) - 1)})
	}
	return s.variables[i]
}

func (s *stacks) push(x symbol, rest stack) stack {
	s.budget.Spend(work.Lookup + work.Step)
	key := uint64(x)<<32 | uint64(rest)
	if known, ok := s.pushed[key]; ok {
		return known
	}
	s.budget.Spend(work.MapEntry)
	c := s.cells[rest]
	c.top, c.rest, c.length = x, rest, c.length+1
	if !s.nullable[x] {
		c.solid++
	}
	s.cells = append(s.cells, c)
	s.pushed[key] = stack(len(s.cells) - 1)
	return stack(len(s.cells) - 1)
}

func (s *stacks) pushAll(form []symbol, rest stack) stack {
	for i := len(form) - 1; i >= 0; i-- {
		rest = s.push(form[i], rest)
	}
	return rest
}

// graft returns t with tail in place of its variable.
func (s *stacks) graft(t, tail stack) stack {
	c := s.cells[t]
	if c.length == 0 {
		return tail
	}
	return s.push(c.top, s.graft(c.rest, tail))
}

// read appends stacks u with letter·u ⊆ t. It never reads from the variable.
func (s *stacks) read(out []stack, t stack, letter int) []stack {
	for c := s.cells[t]; c.length > 0; c = s.cells[c.rest] {
		s.budget.Spend(work.Call)
		for _, mv := range s.reading(c.top, letter) {
			out = append(out, s.pushAll(mv.push, c.rest))
		}
		if !s.nullable[c.top] {
			break
		}
	}
	return out
}

// holds reports that big has every word of small, as embeds does for forms.
func (s *stacks) holds(big, small stack) bool {
	if big == small {
		return true
	}
	b, c := &s.cells[big], &s.cells[small]
	if b.variable != c.variable || c.length > b.length || b.solid > c.solid {
		return false
	}
	if c.length == 0 {
		return true
	}
	s.budget.Spend(work.Step)
	return s.within[c.top][b.top] && s.holds(b.rest, c.rest) || s.nullable[b.top] && s.holds(b.rest, small)
}

// without returns t less the nullable symbols that drop picks, given the
// stack that is kept beneath them. The result lies within t.
func (s *stacks) without(t stack, drop func(x symbol, beneath stack) bool) stack {
	c := s.cells[t]
	if c.length == c.solid {
		return t
	}
	s.budget.Spend(work.Call)
	rest := s.without(c.rest, drop)
	switch {
	case s.nullable[c.top] && drop(c.top, rest):
		return rest
	case rest == c.rest:
		return t
	}
	return s.push(c.top, rest)
}

// repeats counts x among the nullable symbols on top of t.
func (s *stacks) repeats(x symbol, t stack) int {
	n := 0
	for c := s.cells[t]; c.length > 0 && s.nullable[c.top]; c = s.cells[c.rest] {
		if c.top == x {
			n++
		}
	}
	return n
}

// mentions reports whether x lies within some symbol of t.
func (s *stacks) mentions(t stack, x symbol) bool {
	for c := s.cells[t]; c.length > 0; c = s.cells[c.rest] {
		if s.within[x][c.top] {
			return true
		}
	}
	return false
}
