package diagram

import (
	"fmt"
	"strings"
	"testing"
)

// sketch prints the nodes, with > before an initial one and * after an accepting
// one, and then the edges.
func sketch(text string) string {
	graphs, err := Find(text)
	if err != nil {
		return err.Error()
	}
	var all []string
	for _, g := range graphs {
		var parts []string
		for _, n := range g.Nodes {
			parts = append(parts, map[bool]string{true: ">"}[n.Initial]+n.Label+map[bool]string{true: "*"}[n.Accepting])
		}
		for _, e := range g.Edges {
			parts = append(parts, strings.TrimSuffix(fmt.Sprintf("%d-%d:%s", e.From, e.To, strings.ReplaceAll(e.Label, "\n", "/")), ":"))
		}
		all = append(all, strings.Join(parts, " "))
	}
	return strings.Join(all, " | ")
}

var drawings = [][2]string{
	{"a graph of the function {x}", ""},
	{`digraph G { rankdir=LR; s [shape=point]; node [shape=doublecircle]; q; node [shape=circle]; s -> p; p -> q [label="a,Z/A\nb,Z/B"] }`, "q* >p 1-0:a,Z/A/b,Z/B"},
	{"digraph { // tree\n n0 [label=S]; n0 -> {a \"+\"} -> c; /* x -> y */ a -> c [style=invis] }", "S a + c 0-1 0-2 1-3 2-3"},
	{`digraph { start [shape=none]; start -> p; p -> p [label=<a<br/>b>] }`, ">p 0-0:a/b"},
	{`graph { node [shape=plaintext]; S -- a; subgraph x { rank=same; a:n } } digraph { b }`, "S a 0-1 | b"},
	{"digraph {\n a -> + }", "line 2: a name is missing in the graph; put a name that is not only letters and digits in quotes"},
	{"digraph { a -> b", "line 1: a { of the graph is never closed"},
	{"```mermaid\ngraph TD\n  P --> n1[x] & n2((Q))\n  n2 --- n3[\"(\"]; n2-->n4[(]\n  style P fill:#fff\n```\nA --> B", "P x Q ( ( 0-1 0-2 2-3 2-4"},
	{"flowchart LR\n s[ ] --> p\n p -->|a, Z → AZ| p\n p -- \"b, A -> ε\" --> q(((q)))\n\nThat is all.", ">p q* 0-0:a, Z → AZ 0-1:b, A -> ε"},
	{"graph TD; a[\"#40;\"]-->b(#quot;)", "( \" 0-1"},
	{"stateDiagram-v2\n direction LR\n [*] --> p\n p --> q: a, Z/AZ<br>b, Z/BZ\n q --> [*]", ">p q* 0-1:a, Z/AZ/b, Z/BZ"},
	{`\begin{tikzpicture}[every node/.style={draw}] \node {$S$} child {node {a}} child[missing] child {node {S} child {node {b} edge from parent node {2}}}; \end{tikzpicture}`, "$S$ a S b 0-1 0-2 2-3"},
	{`\begin{tikzpicture}
	  \node[state,initial] (p) {$p$}; % \node (x) {x};
	  \node[state,accepting] (q) [right of=p] {};
	  \path[->] (p) edge[loop above] node[align=center] {$a$\\ $b$} () edge node {$\substack{c\\d}$} (q) (q) edge["e"] (p);
	  \draw (q) -- (q.north) node[midway] {f}; \draw[<-] (q) -- (2,0);
	  \end{tikzpicture}`, ">$p$ >q* 0-0:$a$/$b$ 0-1:$c$/$d$ 1-0:e 1-1:f"},
	{`\begin{tikzpicture} \node (a) {a}; \draw (a) -- (b); \end{tikzpicture}`, "line 1: no node is named b"},
	{`\begin{tikzpicture} \node[accepting] (final) {f}; \node[right of=final] (q) {q}; \end{tikzpicture}`, "f* q"},
	{`\tikzpicture \node {S} child {node {a}}; \endtikzpicture \node {b};`, "S a 0-1"},
	{`\begin{tikzpicture} \Tree [.S a ] \end{tikzpicture}`, ""},
	{"% \\begin{tikzpicture} \\node {a};", ""},
}

func TestDrawings(t *testing.T) {
	for _, each := range drawings {
		if got := sketch(each[0]); got != each[1] {
			t.Errorf("%s\n got %s\nwant %s", each[0], got, each[1])
		}
	}
}

func TestPlaces(t *testing.T) {
	graphs, _ := Find("text\n\\begin{tikzpicture}\n\\node (s) at (2,0) {S};\n\\node (a) [below left=1cm of s] {a}; \\node[right of=s] {b};\n\\end{tikzpicture}\nmore")
	g := graphs[0]
	if got := fmt.Sprint(g.FirstLine, g.LastLine, g.Nodes[1].Line, g.Nodes[1].X, g.Nodes[2].X, g.Nodes[2].Placed); got != "2 5 4 1 3 true" {
		t.Error(got)
	}
}

func FuzzFind(f *testing.F) {
	for _, each := range drawings {
		f.Add(each[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		graphs, _ := Find(text)
		for _, g := range graphs {
			for _, e := range g.Edges {
				if min(e.From, e.To) < 0 || max(e.From, e.To) >= len(g.Nodes) {
					t.Fatalf("%v joins no nodes", e)
				}
			}
		}
	})
}
