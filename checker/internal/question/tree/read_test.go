package tree_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, questiontest.Expressions, "ask: parse-tree, word: id+id*id", []questiontest.Reply{
		{"```\n          E\n        / | \\\n       E  +  T\n       |    /|\\\n       T   T * F\n       |   |   |\n       F   F   id\n       |   |\n       id  id\n```", "pass"},
		{"```dot\ndigraph G {\n E1 [label=\"E\"]; E2 [label=\"E\"]; p [label=\"+\"]; m [label=\"*\"];\n E1 -> E2; E1 -> p; E1 -> T1; E2 -> T2 -> F1 -> id1; T1 -> {T3 m F3}; T3 -> F2 -> id2; F3 -> id3\n}\n```", "pass"},
		{"E\n├─ E\n│  └─ T\n│     └─ F\n│        └─ id\n├─ +\n└─ T\n   ├─ T\n   │  └─ F\n   │     └─ id\n   ├─ *\n   └─ F\n      └─ id", "pass"},
		{"<E>\n-<E>\n--<T>\n---<F>\n----[id]\n-[+]\n-<T>\n--<T>\n---<F>\n----[id]\n--[*]\n--<F>\n---[id]", "pass"},
		{"\\begin{tikzpicture}\n\\Tree [.E [.E [.T [.F \\textbf{id} ] ] ] + [.T [.T [.F id ] ] $*$ [.F id ] ] ]\n\\end{tikzpicture}", "pass"},
		{"```mermaid\ngraph TD\nA[E] --> B[E]\nA --> C[\"+\"]\nA --> D[T]\nB --> B1[T] --> B2[F] --> B3[id]\nD --> D1[T] & D2[\"*\"] & D3[F]\nD1 --> G[F] --> H[id]\nD3 --> I[id]\n```", "pass"},
		{"     E\n  E  +  T\n  T   T * F\n  F   F   id\n  id  id", "pass"},
		{"```\n          E\n        / | \\\n       E  +  T\n       |    /|\\\n       id  T * F\n           |   |\n           F   id\n           |\n           id\n```", "6.25: One E has the children id, but E -> id is not"},
	}...)
}

func TestTreesAmongOthers(t *testing.T) {
	questiontest.Replies(t, "S -> A\nA -> a A | b", "ask: parse-tree, word: ab", []questiontest.Reply{
		{"tree((\n  [S],\n  ([A], [a], ([A], [b])),\n))", "pass"},
		{"tree((\n  [S],\n  ([A], [a], [b]),\n))", "3.33: is not a rule"},
		{"First tree)\nS\n- A\n-- a\n-- A\n--- b", "pass"},
		{"For b: S(A(b))\nFor ab: S(A(a A(b)))\nFor aab: S(A(a A(a A(b))))", "pass"},
		{"S(A(a A(b)))\nor\nS(A(a b))", "review: the tree that starts on line 1"},
		{"digraph { S -> A; A -> a; A -> A }", "unreadable: two parents"},
	}...)
}

func TestLabelsOfNodes(t *testing.T) {
	questiontest.Replies(t, "expression -> id + expression | num", "ask: parse-tree, word: id + num", []questiontest.Reply{
		{"[expr [id] [+] [expr [num]]]", "pass"},
		{"expression\n  id: x\n  +\n  expression\n    num(2)", "pass"},
		{"digraph { a [label=expr]; b [label=id]; c [label=\"+\"]; d [label=expr]; a -> b -> x; a -> c; a -> d -> num }", "pass"},
	}...)
}

func TestDepthShownByMarks(t *testing.T) {
	questiontest.Replies(t, "S -> a S | b", "ask: parse-tree, word: ab", []questiontest.Reply{
		{"S\n~ a\n~ S\n~ ~ b", "pass"},
		{"<S>\n.[a]\n.<S>\n..[b]", "pass"},
	}...)
}

func TestShiftedNodesHaveNoSureOrder(t *testing.T) {
	const nodes = `\begin{tikzpicture} \node (s) {S}; \node (b) [below=of s] {b}; \node (a) [below=of s, xshift=-1cm] {a};`
	questiontest.Replies(t, "S -> a b", "ask: parse-tree, word: ab", []questiontest.Reply{
		{nodes + `\draw (s) -- (a); \draw (s) -- (b); \end{tikzpicture}`, "pass"},
		{nodes + `\draw (s) -- (b); \draw (s) -- (a); \end{tikzpicture}`, "unreadable: the order of these nodes"},
	}...)
}
