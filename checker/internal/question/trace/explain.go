package trace

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
)

// spaced prints symbols, among which may be the end marker.
func (p *parser) spaced(symbols []grammar.Symbol) string {
	texts := make([]string, len(symbols))
	for i, x := range symbols {
		texts[i] = p.Symbol(x)
	}
	return strings.Join(texts, " ")
}

func (p *parser) stackText(f *frame, topLeft bool) string {
	symbols := append([]grammar.Symbol{p.End()}, f.symbols()...)
	if topLeft {
		slices.Reverse(symbols)
	}
	return p.spaced(symbols)
}

func (p *parser) inputText(c configuration) string {
	return p.spaced(append(slices.Clone(p.word[c.read:]), p.End()))
}

func (p *parser) moveText(c configuration, m move) string {
	switch {
	case m.kind == accept:
		return "accept"
	case m.kind == reject:
		return "error"
	case m.kind == goTo:
		return "goto"
	case m.kind == shift && p.isTopDown():
		return "match " + p.Symbol(p.next(c))
	case m.kind == shift:
		return "shift"
	case p.isTopDown():
		return p.Rule(m.rule)
	}
	return "reduce " + p.Rule(m.rule)
}

// why says what makes the parser move so.
func (p *parser) why(c configuration, m move) string {
	next := p.Symbol(p.next(c))
	switch {
	case m.kind == accept:
		return "The input is used up, and the parse is complete."
	case m.kind == reject:
		return fmt.Sprintf("With %s next, no move leads to a word of the language.", next)
	case m.kind == goTo:
		return "The reduction ends with a goto."
	case m.kind == shift && p.isTopDown():
		return fmt.Sprintf("%s is both on top of the stack and next in the input, so it leaves both.", next)
	case m.kind == shift:
		return fmt.Sprintf("The parser shifts, which moves %s from the input to the stack.", next)
	}
	rule := p.Numbered[m.rule]
	if p.isTopDown() {
		return fmt.Sprintf("M[%s, %s] has %s, so %s gives way to that right side, with its first symbol on top.", p.Format(rule.Head), next, p.Rule(m.rule), p.Format(rule.Head))
	}
	return fmt.Sprintf("The parser reduces by %s, which pops %s and pushes %s. The input stays as it is.", p.Rule(m.rule), phrase.Count(len(rule.Body), "symbol"), p.Format(rule.Head))
}

func (j *judge) describe(c configuration) string {
	return fmt.Sprintf("the stack %s and the input %s", j.stackText(c.frame, j.topLeft), j.inputText(c))
}

// cause explains the last of the moves that lead to a row.
func (j *judge) cause(since []link) []string {
	if since == nil {
		return []string{"That is how every run on this word starts."}
	}
	last := since[len(since)-1]
	return []string{j.why(last.at, last.move)}
}

func (j *judge) wrongConfiguration(l link, since []link) {
	r, n := j.rows[l.row], l.row+1
	if !r.stack.fits(l.at.frame, l.move.kind == goTo) {
		message := fmt.Sprintf("In row %d the stack is %s, but its symbols should be %s.", n, cmp.Or(r.texts[stackColumn], "empty"), j.stackText(l.at.frame, j.topLeft))
		if r.stack.hasStates {
			message = strings.TrimSuffix(message, ".") + ", with a state at the bottom and one for each."
		}
		j.fault(l.row, stackColumn, message, j.cause(since)...)
	}
	if !r.input.fits(j.word[l.at.read:]) {
		j.fault(l.row, inputColumn, fmt.Sprintf("In row %d the input is %s, but should be %s.", n, r.texts[inputColumn], j.inputText(l.at)), j.cause(since)...)
	}
}

func (j *judge) wrongAction(i int, since []link) {
	written := strings.ReplaceAll(j.rows[i].texts[actionColumn], "\n", " ")
	if since == nil {
		j.fault(i, actionColumn, fmt.Sprintf("Row %d has the action %s, but nothing has happened yet.", i+1, written))
		return
	}
	l := since[0]
	details := []string{j.why(l.at, l.move)}
	if rules := j.rows[i].action.rules; len(rules) == 1 && rules[0] != l.move.rule {
		details = append(details, j.whyNotRule(l.at, rules[0])...)
	}
	j.fault(i, actionColumn, fmt.Sprintf("In row %d the action is %s, but should be %s.", i+1, written, j.moveText(l.at, l.move)), details...)
}

func (j *judge) whyNotRule(c configuration, n int) []string {
	if n == lrscan.NoRule {
		return []string{"The grammar has no such rule as the one named."}
	}
	if n == itemsets.StartRule || j.isTopDown() {
		return nil
	}
	stack, body := c.symbols(), j.Numbered[n].Body
	if !slices.Equal(stack[max(0, len(stack)-len(body)):], body) {
		return []string{fmt.Sprintf("To reduce by %s, the stack would have to end with %s.", j.Rule(n), j.Format(body...))}
	}
	return []string{fmt.Sprintf("%s fits the top of the stack, but does not lead to the rows that follow, or to a parse.", j.Rule(n))}
}

// gap notes a row that is missing before the row next. Those that follow it belong to the same fault.
func (j *judge) gap(next int, l link, continues bool, since []link) {
	j.missing++
	if continues {
		return
	}
	message := fmt.Sprintf("A row is missing before row %d: the one with %s.", next+1, j.describe(l.at))
	if next == len(j.rows) {
		message = fmt.Sprintf("The trace stops early. The next row has %s.", j.describe(l.at))
	}
	j.fault(next, noColumn, message, j.cause(since)...)
}
