package lrtable

// Feedback speaks of states and rules by the student's own numbers.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/finding"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/graph"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

func (j *judge) kernel(state int) string {
	return tabletext.Braces(j.Entries(j.States[state].Items.Kernel()))
}

func (j *judge) missingRow(state int) finding.Check {
	fault := "the start state has no row"
	if i := j.counterpart[state]; i != graph.None {
		fault = fmt.Sprintf("state %s has no row", j.rows[i].name)
	}
	return finding.Wrong(0, fault, phrase.Statement(fault), "Its kernel is "+j.kernel(state)+".")
}

func (j *judge) surplusRow(i int) finding.Check {
	fault := fmt.Sprintf("state %s is one too many", j.rows[i].name)
	return finding.Wrong(j.rows[i].line, fault, phrase.Statement(fault), "Every state of the automaton has another row.")
}

func (j *judge) wrongCell(state, column int) finding.Check {
	i, x := j.counterpart[state], j.Columns[column]
	want, written := j.expected(state, column), j.written[i][column]
	part := "GOTO"
	if x.IsTerminal() {
		part = "ACTION"
	}
	name := fmt.Sprintf("%s[%s, %s]", part, j.rows[i].name, j.Symbol(x))
	details := []string{fmt.Sprintf("State %s has the kernel %s.", j.rows[i].name, j.kernel(state))}
	var texts []string
	for k, action := range want {
		if !slices.Contains(written, action) {
			details = append(details, phrase.Statement(j.why(state, x, j.truth[state][column][k])))
		}
		if action.N == graph.None {
			texts = append(texts, "a move to a state that the table lacks")
		} else {
			texts = append(texts, j.short(x, action))
		}
	}
	for _, action := range written {
		if !slices.ContainsFunc(want, func(right itemsets.Action) bool { return alike(action, right) }) {
			details = append(details, phrase.Statement(j.whyNot(state, x, action)))
		}
	}
	message := fmt.Sprintf("%s is %s, but should be %s.", name, cmp.Or(j.writtenText(i, column), "empty"), cmp.Or(strings.Join(texts, "/"), "empty"))
	return finding.Wrong(cmp.Or(j.rows[i].cells[x].line, j.rows[i].line), name+" is wrong", message, details...)
}

func setsOf(a *itemsets.Automaton) explain.Sets {
	return explain.Sets{Grammar: a.Grammar, First: a.First, Follow: a.Follow}
}

// why says what puts a true action in a cell.
func (j *judge) why(state int, x grammar.Symbol, action itemsets.Action) string {
	switch action.Move {
	case itemsets.Shift:
		target := "the state"
		if i := j.counterpart[action.N]; i != graph.None {
			target = "state " + j.rows[i].name + ", the one"
		}
		return fmt.Sprintf("moving the dot over %s leads to %s with the kernel %s", j.Symbol(x), target, j.kernel(action.N))
	case itemsets.Accept:
		return "the start rule is complete there, so the parser accepts at the end of the input"
	}
	rule := j.Numbered[action.N]
	e, _ := j.States[state].Items.Find(itemsets.Item{Rule: action.N, Dot: len(rule.Body)})
	complete := fmt.Sprintf("it has the complete item %s", j.Entry(e))
	switch j.Parser {
	case itemsets.LR0:
		return complete + ", and LR(0) reduces whatever comes next"
	case itemsets.SLR1:
		return fmt.Sprintf("%s, and %s is in FOLLOW(%s), because of %s", complete, j.Symbol(x), j.Format(rule.Head), setsOf(j.Automaton).InFollow(x, rule.Head))
	}
	return fmt.Sprintf("%s, with %s among its lookaheads", complete, j.Symbol(x))
}

// whyNot says what keeps an action out of a cell.
func (j *judge) whyNot(state int, x grammar.Symbol, action itemsets.Action) string {
	switch {
	case action.Move == itemsets.Shift:
		return "no dot in that state stands before " + j.Symbol(x)
	case action.Move == itemsets.Accept:
		return fmt.Sprintf("the parser accepts only under %s, in the state where the start rule is complete", j.Symbol(j.End()))
	case !x.IsTerminal():
		return "under a nonterminal, a cell only names the next state"
	case action.N == lrscan.NoRule:
		return "the grammar has no such rule"
	}
	rule := j.Numbered[action.N]
	complete := itemsets.Item{Rule: action.N, Dot: len(rule.Body)}
	e, ok := j.States[state].Items.Find(complete)
	switch {
	case !ok:
		return fmt.Sprintf("it lacks the complete item %s, which that reduction needs", j.Item(complete))
	case j.Parser == itemsets.SLR1:
		return fmt.Sprintf("the terminal %s is not in FOLLOW(%s): %s", j.Symbol(x), j.Format(rule.Head), setsOf(j.Automaton).NotInFollow(x, rule.Head))
	}
	return fmt.Sprintf("the terminal %s is not among the lookaheads of %s", j.Symbol(x), j.Entry(e))
}
