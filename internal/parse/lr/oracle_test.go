package lr

// The tables as a textbook builds them, with one lookahead string to an item.

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

type slowItem struct {
	rule, dot int
	lookahead string
}

type slowState map[slowItem]bool

type slowParser struct {
	g     *grammar.Grammar
	first func([]grammar.Symbol, string) map[string]bool
}

func newSlowParser(g *grammar.Grammar, k int) slowParser {
	return slowParser{g, grammartest.Prefixes(g, k)}
}

func (p slowParser) rest(it slowItem) []grammar.Symbol {
	if it.rule < 0 {
		return []grammar.Symbol{grammar.Start}[it.dot:]
	}
	return p.g.Rules()[it.rule].Body[it.dot:]
}

func (p slowParser) add(s slowState, it slowItem) {
	if s[it] {
		return
	}
	s[it] = true
	if rest := p.rest(it); len(rest) > 0 && !rest[0].IsTerminal() {
		for w := range p.first(rest[1:], it.lookahead) {
			for _, r := range p.g.RulesOf(rest[0]) {
				p.add(s, slowItem{r.ID, 0, w})
			}
		}
	}
}

func (p slowParser) after(stack []grammar.Symbol) slowState {
	s := slowState{}
	p.add(s, slowItem{rule: -1})
	for _, x := range stack {
		s = p.move(s, x)
	}
	return s
}

func (p slowParser) move(s slowState, x grammar.Symbol) slowState {
	next := slowState{}
	for it := range s {
		if rest := p.rest(it); len(rest) > 0 && rest[0] == x {
			p.add(next, slowItem{it.rule, it.dot + 1, it.lookahead})
		}
	}
	return next
}

func (s slowState) key() string {
	return fmt.Sprint(slices.SortedFunc(maps.Keys(s), func(x, y slowItem) int {
		return cmp.Or(x.rule-y.rule, x.dot-y.dot, cmp.Compare(x.lookahead, y.lookahead))
	}))
}

func (p slowParser) states() []slowState {
	states, seen := []slowState{p.after(nil)}, map[string]bool{}
	for i := 0; i < len(states); i++ {
		for x := -len(p.g.Terminals()); x < len(p.g.Nonterminals()); x++ {
			if next := p.move(states[i], grammar.Symbol(x)); !seen[next.key()] {
				seen[next.key()] = true
				states = append(states, next)
			}
		}
	}
	return states
}

const slowShift = -2

// actions returns, by lookahead, the rules to reduce by and slowShift.
func (p slowParser) actions(s slowState) map[string]map[int]bool {
	actions := map[string]map[int]bool{}
	for it := range s {
		rest, action := p.rest(it), it.rule
		if len(rest) > 0 {
			action = slowShift
			if !rest[0].IsTerminal() {
				continue
			}
		}
		for w := range p.first(rest, it.lookahead) {
			if actions[w] == nil {
				actions[w] = map[int]bool{}
			}
			actions[w][action] = true
		}
	}
	return actions
}

func (p slowParser) deterministic(states []slowState) bool {
	for _, s := range states {
		for _, cell := range p.actions(s) {
			if len(cell) > 1 {
				return false
			}
		}
	}
	return true
}

// merged unites the states that differ only in their lookaheads.
func merged(states []slowState) []slowState {
	byCore := map[string]slowState{}
	for _, s := range states {
		core := slowState{}
		for it := range s {
			core[slowItem{it.rule, it.dot, ""}] = true
		}
		if byCore[core.key()] == nil {
			byCore[core.key()] = slowState{}
		}
		maps.Copy(byCore[core.key()], s)
	}
	return slices.Collect(maps.Values(byCore))
}

// simple gives each item every lookahead that its head has in any state, which
// is the head's FOLLOW set.
func (p slowParser) simple(states []slowState) []slowState {
	head := func(it slowItem) grammar.Symbol {
		if it.rule < 0 {
			return -1
		}
		return p.g.Rules()[it.rule].Head
	}
	all := slowState{}
	for _, s := range states {
		maps.Copy(all, s)
	}
	var widened []slowState
	for _, s := range merged(states) {
		wide := slowState{}
		for it := range s {
			for other := range all {
				if head(other) == head(it) {
					wide[slowItem{it.rule, it.dot, other.lookahead}] = true
				}
			}
		}
		widened = append(widened, wide)
	}
	return widened
}
