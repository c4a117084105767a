package question_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/ll"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const lists = "S -> ( L ) | x\nL -> S L | ε"

func TestPredict(t *testing.T) {
	const others = "PREDICT(S -> ( L )) = {(}\nPREDICT(S -> x) = {x}\nPREDICT(L -> S L) = {(, x}\n"
	questiontest.Replies(t, lists, "ask: predict", []questiontest.Reply{
		{"S → (L): {(}\nS → x: {x}\nL → SL: {(, x}\nL → λ: {)}", "pass"},
		{"1. S -> (L)   { ( }\n2. S -> x   { x }\n3. L -> S L   { x, ( }\n4. L -> ε   { ) }", "pass"},
		{"| No | Rule | FIRST | Select |\n|-|-|-|-|\n| 1 | S -> (L) | ( | ( |\n| 2 | S -> x | x | x |\n| 3 | L -> S L | (, x | (, x |\n| 4 | L -> ε | ε | ) |", "pass"},
		{"FIRST(L) = {(, x, ε}\nFOLLOW(L) = {)}\n" + others + "FIRST+(L -> ε) = FIRST(ε) ∪ FOLLOW(L) = {ε, )}", "pass"},
		{"Predict(1) = {(}\nPredict(2) = {x}\nPredict(3) = {(, x}\nPredict(4) = {)}", "pass"},
		{"Predict(0) = {(}\nPredict(1) = {x}\nPredict(2) = {(, x}\nPredict(3) = {)}", "unreadable: which rule has the number"},
		{"Pred(S -> (L)) = {(}   Pred(S -> x) = {x}\nPred(L -> SL) = {(, x}, Guida(L -> ε) = {)}", "pass"},
		{"Pred(S -> (L)) = {(}   Pred(S -> x) = {x}\nPred(L -> SL) = {(}, Pred(L -> ε) = {)}", "8: lacks x"},
		{others + "PREDICT(L -> ε) = {ε}", "8: PREDICT(L -> ε) lacks )"},
		{others + "PREDICT(L -> ε) = {), $}", "8.33: should not have $"},
		{others, "8: does not give PREDICT(L -> ε)"},
		{others + "For L -> ε we take ).", "unreadable"},
		{others + "PREDICT(L -> ε) = FOLLOW(L)", "unreadable: line 4"},
		{others + "PREDICT(L -> ε) = {)}\nPREDICT(L -> ε) = {x}", "unreadable: second version"},
		{others + "PREDICT(L -> ε) = {)} since FIRST(ε) = {ε}", "pass"},
		{others + "PREDICT(L -> ε) = {x} since FOLLOW(L) = {)}", "unreadable"},
		{lists, "unreadable: there are no PREDICT sets"},
	}...)
	questiontest.Replies(t, "S -> id = E | id : E\nE -> n", "ask: predict, of: S", questiontest.Reply{"PREDICT(S -> id = E) = {id}\nS -> id : E  {id}", "pass"})
}

func TestFirstOfStrings(t *testing.T) {
	questiontest.Replies(t, questiontest.Nullables, "ask: first, of: [B C, A a, S]", []questiontest.Reply{
		{"FIRST(BC) = {b, c, ε}\nFIRST(Aa) = {a, b, c}\nFIRST(S) = {a, b, c}", "pass"},
		{"FIRST(BC) = {b, c, ε}\nFIRST(Aa) = {a, b, c}\nFIRST(S) = {a, b, c}\nFOLLOW(S) = {$}", "pass"},
		{"FIRST(BC) = {b, ε}\nFIRST(Aa) = {a, b, c}\nFIRST(S) = {a, b, c}", "8.89: c can begin B C"},
		{"FIRST(BC) = {b, c, ε}\nFIRST(Aa) = {a, b, c, ε}\nFIRST(S) = {a, b, c}", "8.33: a is not nullable"},
	}...)
	questiontest.Replies(t, lists, "ask: first, of: right-sides", questiontest.Reply{"FIRST((L)) = {(}\nFIRST(x) = {x}\nFIRST(L -> S L) = {(, x}", "pass"})
	questiontest.Replies(t, questiontest.Nullables, "ask: first, of: [B C], empty_word: drop", questiontest.Reply{"FIRST(B C) = {b, c}", "pass"})
}

// The sets are the LL(1) table, read by rule.
func TestSetsAgreeWithTheTable(t *testing.T) {
	grammartest.Check(t, 100, func(rt *rapid.T) {
		c, e, err := questiontest.Prepare(t, questiontest.Exercise(grammartest.Random().Draw(rt, "grammar").String(), "ask: predict"))
		if err != nil {
			rt.Fatal(err)
		}
		g := e.Grammar.Grammar
		table := ll.NewTable(g, work.New(t.Context(), work.Percent(100, 1)))
		var lines []string
		for _, r := range g.Rules() {
			var members []string
			for i := range len(g.Terminals()) + 1 {
				for _, held := range table.Cell(r.Head, grammar.Terminal(i)) {
					if held.ID == r.ID {
						members = append(members, explain.Member(g, grammar.Terminal(i)))
					}
				}
			}
			lines = append(lines, "PREDICT("+g.FormatRule(r)+") = {"+strings.Join(members, ", ")+"}")
		}
		if r, _ := c.Check(t.Context(), e, checker.Answer{Text: strings.Join(lines, "\n")}, checker.Options{}); r.Status != checker.Pass {
			rt.Fatalf("%v\n%q is %s: %s", g, lines, r.Status, questiontest.Feedback(r))
		}
	})
}
