package itemsets

// ACTION and GOTO. The four parsers differ only in where a complete item reduces.

import (
	"cmp"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Move is the kind of an action.
type Move int

// The moves. Under a nonterminal, a Shift is a goto.
const (
	Shift Move = iota
	Reduce
	Accept
)

// An Action is one entry of a cell.
type Action struct {
	Move Move
	N    int // the state to shift to, or the rule to reduce by
}

// Compare orders the actions of a cell.
func (x Action) Compare(y Action) int { return cmp.Or(cmp.Compare(x.Move, y.Move), x.N-y.N) }

// Cell returns the actions of a state on a symbol or the end marker, in order.
func (a *Automaton) Cell(state int, x grammar.Symbol) []Action {
	var actions []Action
	if to, ok := a.Target(state, x); ok {
		actions = append(actions, Action{Shift, to})
	}
	for _, e := range a.States[state].Items {
		if !a.Reduces(e, x) {
			continue
		}
		if e.Rule == StartRule {
			actions = append(actions, Action{Move: Accept})
		} else {
			actions = append(actions, Action{Reduce, e.Rule})
		}
	}
	slices.SortFunc(actions, Action.Compare)
	return actions
}

// Reduces reports whether e is complete, and calls for reducing or accepting on x.
func (a *Automaton) Reduces(e Entry, x grammar.Symbol) bool {
	switch {
	case !x.IsTerminal() || len(a.Rest(e.Item)) > 0:
		return false
	case e.Rule == StartRule:
		return x == a.End()
	case a.Parser == LR0:
		return true
	case a.Parser == SLR1:
		return a.Follow.Of(a.Numbered[e.Rule].Head).Has(x.Index())
	}
	return e.Lookaheads.Has(x.Index())
}

// A Conflict is a cell with several actions.
type Conflict struct {
	State          int
	Terminal       grammar.Symbol
	Shifts, Reduce Set // the items that call for each
}

// Conflicts returns the cells with several actions, row by row.
func (a *Automaton) Conflicts() []Conflict {
	var all []Conflict
	for state := range a.States {
		for _, x := range a.ActionColumns() {
			if c := a.Contenders(state, x); len(c.Reduce)+min(len(c.Shifts), 1) > 1 {
				all = append(all, c)
			}
		}
	}
	return all
}

// Contenders returns the items that fill a cell, whether or not they conflict.
func (a *Automaton) Contenders(state int, x grammar.Symbol) Conflict {
	c := Conflict{State: state, Terminal: x}
	for _, e := range a.States[state].Items {
		if rest := a.Rest(e.Item); len(rest) > 0 && rest[0] == x {
			c.Shifts = append(c.Shifts, e)
		} else if a.Reduces(e, x) {
			c.Reduce = append(c.Reduce, e)
		}
	}
	return c
}

// Kind returns "shift/reduce" or "reduce/reduce".
func (c Conflict) Kind() string {
	if len(c.Shifts) > 0 {
		return "shift/reduce"
	}
	return "reduce/reduce"
}
