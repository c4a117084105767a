package tree_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestParseTrees(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | ε", "ask: parse-tree, word: ab", []questiontest.Reply{
		{"S(a S(ε) b)", "pass"},
		{"S(a, S(), b)", "pass"},
		{"S(aS(eps)b)", "pass"},
		{"[S a [S ε] b]", "pass"},
		{"(S a\n   (S λ)\n   b)", "pass"},
		{"S[a S[ε] b]", "pass"},
		{`\Tree [.S a [.S $\epsilon$ ] b ]`, "pass"},
		{"\\begin{forest}\n[S [a] [S [$\\varepsilon$]] [b]]\n\\end{forest}", "pass"},
		{"Tree:\nS\n  a\n  S\n    ε\n  b", "pass"},
		{"- S\n\t- a\n\t- S\n\t\t- ε\n\t- b", "pass"},
		{"S\n├── a\n├── S\n│   └── ε\n└── b", "pass"},
		{"```\nS\n|-- a\n|-- S\n|   `-- ε\n`-- b\n```", "pass"},
		{"w: ab\nS(a S(ε) b)", "pass"},
		{"Word: ab\nS(a S(ε) b)", "pass"},
		{"S(a S b)", "3.33: One S has no children"},
		{"S(a b)", "0: S -> a b is not a rule"},
		{"S(a S(a S(ε) b) b)", "3.33: the leaves spell “aabb”"},
		{"S(a S(ε) b", "unreadable: never closed"},
		{"S(a S(ε)) b)", "unreadable"},
		{"S\na\nS\nε\nb", "unreadable: there is no tree"},
		{"S\n    a\n  S\n    ε\n    b", "unreadable: line 3"},
		{"   S\n / | \\\na  S  b\n   |\n   ε", "pass"},
	}...)
	questiontest.Replies(t, questiontest.Expressions, "ask: parse-tree, word: (id)*id", []questiontest.Reply{
		{"E(T(T(F(( E(T(F(id))) ))) * F(id)))", "pass"},
		{"[E [T [T [F ( [E [T [F id]]] )]] * [F id]]]", "pass"},
		{"E\n T\n  T\n   F\n    (\n    E\n     T\n      F\n       id\n    )\n  *\n  F\n   id", "pass"},
		{"[E [T [F ( [E [T [F id]]] )] * [F id]]]", "7.5: T -> F * F is not a rule"},
	}...)
}

func TestTheFaultyNodeIsMarked(t *testing.T) {
	exercise := questiontest.Exercise("S -> a S b | ε", "ask: parse-tree, word: aabb")
	for answer, want := range map[string]string{
		"S(a S(a S(ε) b b))": "S✗",
		"S(a S(a b) b)":      "S a S✗",
		"S(a S(a S b) b)":    "S a S a S✗",
	} {
		var before func(grammar.Tree) (string, bool)
		before = func(node grammar.Tree) (string, bool) {
			if node.Wrong {
				return node.Symbol + "✗", true
			}
			text := node.Symbol
			for _, child := range node.Children {
				more, found := before(child)
				text += " " + more
				if found {
					return text, true
				}
			}
			return text, false
		}
		if got, _ := before(questiontest.Grade(t, exercise, answer).Checks[0].Trees[0]); got != want {
			t.Errorf("%s: the nodes up to the mark are %s, want %s", answer, got, want)
		}
	}
}
