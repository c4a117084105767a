package itemsets

// What is printed here reads back as an answer.

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// Symbol prints a symbol or the end marker.
func (a *Augmented) Symbol(x grammar.Symbol) string { return explain.Terminal(a.Grammar, x) }

// Rule prints the rule with that number.
func (a *Augmented) Rule(n int) string {
	if n == StartRule {
		return a.NewStart + " -> " + a.Format(grammar.Start)
	}
	return a.FormatRule(a.Numbered[n])
}

// RuleList prints each rule after its number.
func (a *Augmented) RuleList() []string {
	lines := make([]string, len(a.Numbered))
	for n := range lines {
		lines[n] = fmt.Sprintf("(%d) %s", n, a.Rule(n))
	}
	return lines
}

// Item prints an item such as E -> E + . T.
func (a *Augmented) Item(it Item) string {
	rule, dot := a.Numbered[it.Rule], "."
	if _, taken := a.FindTerminal(dot); taken {
		dot = "•"
	}
	parts := []string{a.NewStart, "->"}
	if it.Rule != StartRule {
		parts[0] = a.Format(rule.Head)
	}
	for i, x := range rule.Body {
		if i == it.Dot {
			parts = append(parts, dot)
		}
		parts = append(parts, a.Format(x))
	}
	if it.Dot == len(rule.Body) {
		parts = append(parts, dot)
	}
	return strings.Join(parts, " ")
}

// Lookaheads prints each terminal of a set.
func (a *Augmented) Lookaheads(set bitset.Set) []string {
	var texts []string
	for _, x := range a.Columns {
		if x.IsTerminal() && set.Has(x.Index()) {
			texts = append(texts, a.Symbol(x))
		}
	}
	return texts
}

// Entry prints an item with its lookaheads, if the parser has them.
func (a *Automaton) Entry(e Entry) string {
	if !a.Parser.HasLookaheads() {
		return a.Item(e.Item)
	}
	lookaheads := a.Lookaheads(e.Lookaheads)
	for i, text := range lookaheads {
		if chars.IsOneOf(text, "/,[]{}") {
			lookaheads[i] = `"` + text + `"`
		}
	}
	if lookaheads == nil {
		lookaheads = []string{"∅"}
	}
	return "[" + a.Item(e.Item) + ", " + strings.Join(lookaheads, "/") + "]"
}

// Entries prints each item of a set.
func (a *Automaton) Entries(items Set) []string {
	texts := make([]string, len(items))
	for i, e := range items {
		texts[i] = a.Entry(e)
	}
	return texts
}

// Collection prints each item set with its transitions.
func (a *Automaton) Collection(kernelsOnly bool) string {
	paragraphs := make([]string, len(a.States))
	for n, s := range a.States {
		items := s.Items
		if kernelsOnly {
			items = items.Kernel()
		}
		lines := append([]string{fmt.Sprintf("I%d:", n)}, a.Entries(items)...)
		for _, t := range s.Transitions {
			lines = append(lines, fmt.Sprintf("goto(I%d, %s) = I%d", n, a.Symbol(t.On), t.To))
		}
		paragraphs[n] = strings.Join(lines, "\n  ")
	}
	return strings.Join(paragraphs, "\n\n")
}

// Blank returns a table with a column for each symbol, and no rows.
func (a *Augmented) Blank() *tabletext.Table {
	t := &tabletext.Table{Columns: []string{"State"}}
	for _, x := range a.Columns {
		t.Columns = append(t.Columns, a.Symbol(x))
	}
	return t
}

// Table returns ACTION and GOTO side by side.
func (a *Automaton) Table() *tabletext.Table {
	t := a.Blank()
	for state := range a.States {
		cells := t.AddRow(strconv.Itoa(state))
		for i, x := range a.Columns {
			for _, action := range a.Cell(state, x) {
				cells[i].Append(action.Move.Short(x, strconv.Itoa(action.N)), "/")
			}
		}
	}
	return t
}

// Short prints an action in the column of x, as s4, r2, acc or 7.
func (m Move) Short(x grammar.Symbol, n string) string {
	switch {
	case m == Accept:
		return "acc"
	case m == Reduce:
		return "r" + n
	case x.IsTerminal():
		return "s" + n
	}
	return n
}

// Conflict prints a conflict, with the items that cause it beneath.
func (a *Automaton) Conflict(c Conflict) string {
	lines := []string{fmt.Sprintf("%s on %s", c.Kind(), explain.Member(a.Grammar, c.Terminal))}
	lines = append(append(lines, a.Entries(c.Reduce)...), a.Entries(c.Shifts)...)
	return strings.Join(lines, "\n  ")
}
