package question_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

// A renumbered is an automaton whose states have other names, and are written in another order.
type renumbered struct {
	*itemsets.Automaton
	text  string // of the grammar
	names []int
	order []int
}

func drawAutomaton(t *rapid.T, parsers ...itemsets.Parser) renumbered {
	const mostStates = 40
	g := analysis.Reduce(grammartest.Random().Draw(t, "grammar"))
	if len(g.Rules()) < 2 {
		g = grammartest.Read(questiontest.Expressions)
	}
	text := g.String()
	a := itemsets.Build(itemsets.Augment(grammartest.Read(text))[0], rapid.SampledFrom(parsers).Draw(t, "parser"), grammartest.Unlimited())
	if len(a.States) > mostStates {
		t.Skip("too many states")
	}
	states := make([]int, len(a.States))
	for i := range states {
		states[i] = i
	}
	return renumbered{a, text, rapid.Permutation(states).Draw(t, "names"), rapid.Permutation(states).Draw(t, "order")}
}

var allParsers = []itemsets.Parser{itemsets.LR0, itemsets.SLR1, itemsets.LALR1, itemsets.LR1}

// grader returns what grades answers, and counts their faults.
func (r renumbered) grader(t *testing.T, keys string) (grade func(string) (faults int, said string), worked string) {
	c, e, err := questiontest.Prepare(t, questiontest.Exercise(r.text, keys))
	if err != nil {
		t.Fatal(err)
	}
	solution, _ := c.Solve(t.Context(), e)
	return func(answer string) (int, string) {
		result, _ := c.Check(t.Context(), e, checker.Answer{Text: answer}, checker.Options{})
		said := fmt.Sprintf("%s\n%s\n%s\n%s: %s", r.text, keys, answer, result.Status, questiontest.Feedback(result))
		switch {
		case result.Status == checker.Pass:
			return 0, said
		case result.Status == checker.Fail && !strings.Contains(result.Checks[0].Message, "the first of"):
			return 1, said
		}
		return 2, said
	}, solution.Answer
}

func wantFaults(t *rapid.T, grade func(string) (int, string), answer string, want int) {
	if got, said := grade(answer); got != want {
		t.Fatalf("want %d faults:\n%s", want, said)
	}
}

func (r renumbered) itemSets(sets []itemsets.Set, withTransitions bool) string {
	var text strings.Builder
	for _, state := range r.order {
		if sets[state] == nil {
			continue
		}
		fmt.Fprintf(&text, "I%d:\n%s\n", r.names[state], strings.Join(r.Entries(sets[state]), "\n"))
		for _, move := range r.States[state].Transitions {
			if withTransitions {
				fmt.Fprintf(&text, "on %s goto %d\n", r.Symbol(move.On), r.names[move.To])
			}
		}
	}
	return text.String()
}

func TestItemSetsPassInAnyOrderAndOneSlipIsOneFault(t *testing.T) {
	grammartest.Check(t, 60, func(rt *rapid.T) {
		r := drawAutomaton(rt, itemsets.LR0, itemsets.LALR1, itemsets.LR1)
		grade, worked := r.grader(t, "ask: lr-items, parser: "+string(r.Parser))
		var sets []itemsets.Set
		for _, s := range r.States {
			sets = append(sets, slices.Clone(s.Items))
		}
		withTransitions := rapid.Bool().Draw(rt, "transitions")
		wantFaults(rt, grade, worked, 0)
		wantFaults(rt, grade, r.itemSets(sets, withTransitions), 0)

		state := rapid.IntRange(0, len(sets)-1).Draw(rt, "state")
		at := rapid.IntRange(0, len(sets[state])-1).Draw(rt, "item")
		rule := rapid.IntRange(1, len(r.Numbered)-1).Draw(rt, "rule")
		other := itemsets.Item{Rule: rule, Dot: rapid.IntRange(0, len(r.Numbered[rule].Body)).Draw(rt, "dot")}
		_, hasOther := sets[state].Find(other)
		switch slip := rapid.SampledFrom([]string{"drop", "change", "add", "lookahead", "no state"}).Draw(rt, "slip"); {
		case slip == "no state" || slip == "drop" && len(sets[state]) == 1:
			sets[state] = nil
		case slip == "change" && !hasOther:
			sets[state][at].Item = other
		case slip == "add" && !hasOther:
			sets[state].Add(itemsets.Entry{Item: other, Lookaheads: sets[state][at].Lookaheads})
		case slip == "lookahead" && r.Parser.HasLookaheads() && sets[state][at].Rule != itemsets.StartRule:
			toggled := slices.Clone(sets[state][at].Lookaheads)
			toggled[0] ^= 1 << rapid.IntRange(0, len(r.Terminals())).Draw(rt, "terminal")
			sets[state][at].Lookaheads = toggled
		case len(sets[state]) > 1:
			sets[state] = slices.Delete(sets[state], at, at+1)
		default:
			sets[state] = nil
		}
		wantFaults(rt, grade, r.itemSets(sets, withTransitions), 1)
	})
}

func (r renumbered) table() *tabletext.Table {
	t := r.Blank()
	for _, state := range r.order {
		cells := t.AddRow(strconv.Itoa(r.names[state]))
		for i, x := range r.Columns {
			for _, action := range r.Cell(state, x) {
				if action.Move == itemsets.Shift {
					action.N = r.names[action.N]
				}
				cells[i].Append(action.Move.Short(x, strconv.Itoa(action.N)), "/")
			}
		}
	}
	return t
}

func TestTablesPassInAnyOrderAndOneSlipIsOneFault(t *testing.T) {
	grammartest.Check(t, 60, func(rt *rapid.T) {
		r := drawAutomaton(rt, allParsers...)
		grade, worked := r.grader(t, "ask: lr-table, parser: "+string(r.Parser))
		table := r.table()
		wantFaults(rt, grade, worked, 0)
		wantFaults(rt, grade, table.Markdown(), 0)

		row, column := rapid.IntRange(0, len(table.Rows)-1).Draw(rt, "row"), rapid.IntRange(0, len(r.Columns)-1).Draw(rt, "column")
		x, cell := r.Columns[column], &table.Rows[row].Cells[column]
		changed := rapid.SampledFrom([]string{
			"",
			itemsets.Shift.Short(x, strconv.Itoa(rapid.IntRange(0, len(r.States)-1).Draw(rt, "target"))),
			itemsets.Reduce.Short(x, strconv.Itoa(rapid.IntRange(1, len(r.Numbered)-1).Draw(rt, "rule"))),
		}).Draw(rt, "entry")
		if changed == cell.Text {
			table.Rows = slices.Delete(table.Rows, row, row+1)
		} else {
			cell.Text = changed
		}
		wantFaults(rt, grade, table.Markdown(), 1)
	})
}

// drawWord derives a short word, and sometimes spoils it.
func drawWord(t *rapid.T, g *grammar.Grammar) string {
	var words []string
	for key := range grammartest.Words(g, 4) {
		words = append(words, key)
	}
	slices.Sort(words)
	if words == nil || len(g.Terminals()) == 0 {
		t.Skip("no short word")
	}
	word := rapid.SampledFrom(words).Draw(t, "word")
	if rapid.IntRange(0, 3).Draw(t, "spoiled") == 0 || strings.TrimSpace(word) == "" {
		word += " " + g.Terminals()[0]
	}
	return word
}

func TestTracesPassWithAnyStateNumbersAndOneSlipIsOneFault(t *testing.T) {
	grammartest.Check(t, 60, func(rt *rapid.T) {
		r := drawAutomaton(rt, allParsers...)
		parser := rapid.SampledFrom([]string{string(r.Parser), string(r.Parser), "shift-reduce", "ll1"}).Draw(rt, "kind")
		keys := fmt.Sprintf("ask: trace, parser: %s, word: %q", parser, drawWord(rt, r.Grammar))
		if _, _, err := questiontest.Prepare(t, questiontest.Exercise(r.text, keys+", effort: 0.01")); err != nil {
			rt.Skip("the parser never ends on this word")
		}
		grade, worked := r.grader(t, keys)
		wantFaults(rt, grade, worked, 0)

		lines := strings.Split(worked, "\n")
		const heading = 2
		rows := make([][]string, len(lines)-heading)
		for i, line := range lines[heading:] {
			rows[i] = strings.Split(line, "|")[2:5]
			for column, text := range rows[i] {
				words := strings.Fields(text)
				for k, word := range words {
					if state, err := strconv.Atoi(word); err == nil {
						words[k] = strconv.Itoa(r.names[state])
					}
				}
				rows[i][column] = strings.Join(words, " ")
			}
		}
		written := func() string {
			text := "| Stack | Input | Action |\n"
			for _, row := range rows {
				text += "| " + strings.Join(row, " | ") + " |\n"
			}
			return text
		}
		wantFaults(rt, grade, written(), 0)

		if len(rows) < 4 {
			return
		}
		at := rapid.IntRange(1, len(rows)-2).Draw(rt, "row")
		switch rapid.SampledFrom([]string{"input", "action", "no row"}).Draw(rt, "slip") {
		case "input":
			rows[at][1] = r.Terminals()[0] + " " + rows[at][1]
		case "action":
			rows[at][2] = "error"
		default:
			rows = slices.Delete(rows, at, at+1)
		}
		wantFaults(rt, grade, written(), 1)
	})
}
