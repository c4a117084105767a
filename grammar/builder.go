package grammar

import (
	"encoding/binary"
	"slices"
)

// A Builder collects rules and makes a Grammar of them. The symbols it hands
// out belong to the Builder: nonterminals keep their numbers in the Grammar,
// terminals do not.
type Builder struct {
	nonterminals  []string
	helper        []bool
	terminals     []string
	nonterminalOf map[string]Symbol
	terminalOf    map[string]Symbol
	rules         []Rule
	seen          map[string]bool
}

// NewBuilder starts a grammar whose start symbol has that name.
func NewBuilder(start string) *Builder {
	b := &Builder{nonterminalOf: map[string]Symbol{}, terminalOf: map[string]Symbol{}, seen: map[string]bool{}}
	b.Nonterminal(start)
	return b
}

// Nonterminal returns the nonterminal with that name, adding it if it is new.
func (b *Builder) Nonterminal(name string) Symbol {
	s, ok := b.nonterminalOf[name]
	if !ok {
		s = Symbol(len(b.nonterminals))
		b.nonterminalOf[name] = s
		b.nonterminals = append(b.nonterminals, name)
		b.helper = append(b.helper, false)
	}
	return s
}

// Helper is like Nonterminal for the symbol that stands for an EBNF group.
func (b *Builder) Helper(text string) Symbol {
	s := b.Nonterminal(text)
	b.helper[s] = true
	return s
}

// Terminal returns the terminal with that name, adding it if it is new.
func (b *Builder) Terminal(name string) Symbol {
	s, ok := b.terminalOf[name]
	if !ok {
		s = Terminal(len(b.terminals))
		b.terminalOf[name] = s
		b.terminals = append(b.terminals, name)
	}
	return s
}

// Import returns the Builder's symbol with the name and kind that s has in g.
func (b *Builder) Import(g *Grammar, s Symbol) Symbol {
	switch {
	case s.IsTerminal():
		return b.Terminal(g.Name(s))
	case g.IsHelper(s):
		return b.Helper(g.Name(s))
	}
	return b.Nonterminal(g.Name(s))
}

// Add adds the rule head -> body and reports whether it is new. It copies body.
func (b *Builder) Add(head Symbol, body []Symbol, pos Position) bool {
	key := binary.AppendVarint(make([]byte, 0, 32), int64(head))
	for _, s := range body {
		key = binary.AppendVarint(key, int64(s))
	}
	if b.seen[string(key)] {
		return false
	}
	b.seen[string(key)] = true
	b.rules = append(b.rules, Rule{Head: head, Body: slices.Clone(body), Pos: pos})
	return true
}

// Grammar returns the grammar built. The Builder must not be used afterwards.
func (b *Builder) Grammar() *Grammar {
	g := &Grammar{
		nonterminals: b.nonterminals,
		helper:       b.helper,
		terminals:    slices.Sorted(slices.Values(b.terminals)),
		rules:        b.rules,
		firstRule:    make([]int, len(b.nonterminals)+1),
		byName:       b.nonterminalOf,
	}
	sorted := make([]Symbol, len(b.terminals))
	for i, name := range b.terminals {
		sorted[i], _ = g.FindTerminal(name)
	}
	slices.SortStableFunc(g.rules, func(x, y Rule) int { return int(x.Head - y.Head) })
	for i := range g.rules {
		r := &g.rules[i]
		r.ID = i
		g.firstRule[r.Head+1]++
		for j, s := range r.Body {
			if s.IsTerminal() {
				r.Body[j] = sorted[s.Index()]
			}
		}
	}
	for a := range g.nonterminals {
		g.firstRule[a+1] += g.firstRule[a]
	}
	*b = Builder{}
	return g
}
