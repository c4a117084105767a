// Package pda holds pushdown automata: their moves and runs, and the
// conversions to and from grammars. Package pdatext reads them.
package pda

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// Acceptance says which runs accept, once they have read the whole word.
type Acceptance string

// The ways to accept.
const (
	FinalState Acceptance = "final-state"
	EmptyStack Acceptance = "empty-stack"
	Both       Acceptance = "both" // in a final state, with an empty stack
)

// String continues "It accepts by".
func (a Acceptance) String() string {
	switch a {
	case EmptyStack:
		return "empty stack"
	case Both:
		return "final state and empty stack"
	}
	return "final state"
}

// An Automaton is a nondeterministic pushdown automaton. Treat it as read-only.
type Automaton struct {
	Start  string
	Final  []string
	Bottom string // what the stack starts with; "" for nothing
	Accept Acceptance
	Moves  []Move
}

// A Stack is a string of stack symbols, the top first.
type Stack []string

// A Move reads, pops and pushes strings, any of which may be empty.
type Move struct {
	From, To  string
	Read      grammar.Word
	Pop, Push Stack
	Line      int // where it was typed; 0 if nobody did
}

// States returns the start state, then the others in the order of their first mention.
func (a *Automaton) States() []string {
	mentioned := []string{a.Start}
	for _, m := range a.Moves {
		mentioned = append(mentioned, m.From, m.To)
	}
	return distinct(append(mentioned, a.Final...))
}

// Terminals returns, sorted, what the moves read.
func (a *Automaton) Terminals() []string {
	var read []string
	for _, m := range a.Moves {
		read = append(read, m.Read...)
	}
	slices.Sort(read)
	return slices.Compact(read)
}

// StackSymbols returns the bottom symbol, then the others in the order of their first mention.
func (a *Automaton) StackSymbols() []string {
	mentioned := a.firstStack()
	for _, m := range a.Moves {
		mentioned = append(append(mentioned, m.Pop...), m.Push...)
	}
	return distinct(mentioned)
}

func (a *Automaton) firstStack() Stack {
	if a.Bottom == "" {
		return nil
	}
	return Stack{a.Bottom}
}

// IsFinal reports whether state is a final one.
func (a *Automaton) IsFinal(state string) bool { return slices.Contains(a.Final, state) }

// HasMovesOf reports whether a has the moves of b, and no others.
func (a *Automaton) HasMovesOf(b *Automaton) bool {
	isNew := func(m Move) bool { return !slices.ContainsFunc(b.Moves, m.sameAs) }
	return len(a.Moves) == len(b.Moves) && !slices.ContainsFunc(a.Moves, isNew)
}

// Accepting returns a copy of a that accepts in that way.
func (a *Automaton) Accepting(way Acceptance) *Automaton {
	other := *a
	other.Accept = way
	return &other
}

func (a Acceptance) holds(final, empty bool) bool {
	return (final || a == EmptyStack) && (empty || a == FinalState)
}

func distinct(names []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(names, func(name string) bool {
		repeated := seen[name]
		seen[name] = true
		return repeated
	})
}

func hasPrefix[S ~[]string](s, prefix S) bool {
	return len(prefix) <= len(s) && slices.Equal(s[:len(prefix)], prefix)
}
