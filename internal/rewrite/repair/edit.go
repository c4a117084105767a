package repair

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// A symbol is known by name, as it may be a terminal that the grammar lacks.
type symbol struct {
	name     string
	terminal bool
}

// An Edit drops a rule, adds one, or does both with one head.
type Edit struct {
	Grammar *grammar.Grammar // after the edit
	Head    grammar.Symbol   // the same before and after
	Dropped *grammar.Rule    // of the grammar before, or nil

	adds bool
	body []symbol
}

// Added returns the new rule as Grammar prints it, or "" if there is none.
func (e *Edit) Added() string {
	if !e.adds {
		return ""
	}
	body := make([]grammar.Symbol, len(e.body))
	for i, x := range e.body {
		if x.terminal {
			body[i], _ = e.Grammar.FindTerminal(x.name)
		} else {
			body[i], _ = e.Grammar.FindNonterminal(x.name)
		}
	}
	return e.Grammar.FormatRule(grammar.Rule{Head: e.Head, Body: body})
}

func (e *Edit) key() string {
	dropped := -1
	if e.Dropped != nil {
		dropped = e.Dropped.ID
	}
	key := fmt.Append(nil, dropped, e.Head, e.adds)
	for _, x := range e.body {
		key = append(append(key, 0), x.name...)
		if x.terminal {
			key = append(key, 1)
		}
	}
	return string(key)
}

func (e *Edit) apply(g *grammar.Grammar) *grammar.Grammar {
	b := grammar.NewBuilder(g.Name(grammar.Start))
	for a := range g.Nonterminals() {
		b.Import(g, grammar.Symbol(a))
	}
	var body []grammar.Symbol
	place := grammar.Position{Column: 1}
	for _, r := range g.Rules() {
		place.Line = max(place.Line, r.Pos.Line+1)
		if e.Dropped != nil && r.ID == e.Dropped.ID {
			continue
		}
		body = body[:0]
		for _, x := range r.Body {
			if x.IsTerminal() {
				x = b.Terminal(g.Name(x))
			}
			body = append(body, x)
		}
		b.Add(r.Head, body, r.Pos)
	}
	if e.adds {
		body = body[:0]
		if e.Dropped != nil {
			place = e.Dropped.Pos
		}
		for _, x := range e.body {
			if x.terminal {
				body = append(body, b.Terminal(x.name))
			} else {
				body = append(body, b.Nonterminal(x.name))
			}
		}
		b.Add(e.Head, body, place)
	}
	return b.Grammar()
}

func (s *search) dropRule(r grammar.Rule) bool { return s.try(Edit{Head: r.Head, Dropped: &r}) }

// splice tries r with the symbols at from:to replaced.
func (s *search) splice(r grammar.Rule, from, to int, with ...symbol) bool {
	return s.try(Edit{Head: r.Head, Dropped: &r, adds: true, body: slices.Replace(s.named(r.Body...), from, to, with...)})
}

func (s *search) named(body ...grammar.Symbol) []symbol {
	named := make([]symbol, len(body))
	for i, x := range body {
		named[i] = symbol{s.g.Name(x), x.IsTerminal()}
	}
	return named
}

func (s *search) dropSymbol(r grammar.Rule) bool {
	for i := range r.Body {
		if s.splice(r, i, i+1) {
			return true
		}
	}
	return false
}

func (s *search) swapSymbols(r grammar.Rule) bool {
	for i := 1; i < len(r.Body); i++ {
		if s.splice(r, i-1, i+1, s.named(r.Body[i], r.Body[i-1])...) {
			return true
		}
	}
	return false
}

func (s *search) changeSymbol(r grammar.Rule) bool { return s.bringIn(r, 1) }

func (s *search) addSymbol(r grammar.Rule) bool { return s.bringIn(r, 0) }

// bringIn tries each symbol in place of each stretch of r that has that length.
func (s *search) bringIn(r grammar.Rule, length int) bool {
	for i := 0; i+length <= len(r.Body); i++ {
		if slices.ContainsFunc(s.symbols, func(x symbol) bool { return s.splice(r, i, i+length, x) }) {
			return true
		}
	}
	return false
}
