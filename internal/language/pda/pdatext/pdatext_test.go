package pdatext

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// brief prints an automaton on one line: start, bottom, final states, acceptance, moves.
func brief(a *pda.Automaton) string {
	parts := []string{strings.Join([]string{a.Start, a.Bottom, strings.Join(a.Final, "+"), string(a.Accept)}, "/")}
	for _, m := range a.Moves {
		parts = append(parts, strings.Join([]string{m.From, strings.Join(m.Read, "."), strings.Join(m.Pop, "."), m.To, strings.Join(m.Push, ".")}, ","))
	}
	return strings.Join(parts, " ")
}

func check(t *testing.T, terminals, want string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		found, err := Read(text, Context{Terminals: strings.Fields(terminals)})
		if err != nil {
			t.Errorf("%s\n%v", text, err)
		} else if got := brief(found.Automaton); got != want || found.Doubt != nil {
			t.Errorf("%s\n got %s, doubt %v\nwant %s", text, got, found.Doubt, want)
		}
	}
}

func TestNotationsOfMoves(t *testing.T) {
	const final = "\nFinal states: q1"
	check(t, "a b", "q0/Z0/q1/final-state q0,a,Z0,q0,A.Z0 q0,b,A,q1,",
		"δ(q0, a, Z0) = {(q0, AZ0)}\nδ(q0, b, A) = {(q1, ε)}"+final,
		"1. δ(q₀,a,Z₀) = (q₀,AZ₀)   // push\n2. δ(q₀,b,A) = (q₁,λ) (pop the A)"+final,
		`$\delta(q_0, a, Z_0) = \{(q_0, AZ_0)\}$, $\delta(q_{0}, b, A) = \{(q_1, \varepsilon)\}$`+final,
		"d(q0,a,Z0)={\n(q0,AZ0)\n}\nd(q0,a,A)=∅\ndelta(q0,b,A) = {[q1, e]}"+final,
		"(q0, a, Z0) -> (q0, A Z0)\n(q0, b, A) -> (q1, eps)"+final,
		"Δ = {((q0, a, Z0), (q0, AZ0)),\n((q0, b, A), (q1, e))}"+final,
		"(q0, AZ0) ∈ δ(q0, a, Z0)\nδ(q0, b, A) ∋ (q1, ε)"+final,
		"δ(q0, a, Z0) = (q0, push(A))\nδ(q0, b, A) = (q1, pop)"+final,
		"q0, a, Z0 -> q0, AZ0\nq0, b, A -> q1, ε"+final,
		"q0 a Z0 -> q0 AZ0\nq0 b A -> q1 ε"+final,
		"(q0, a, Z0, q0, AZ0)\n(q0, b, A, q1, ε)"+final,
		"q0 a Z0 AZ0 q0\nq0 b A e q1"+final,
		"q0 -> q0: a, Z0 -> AZ0\nq0 -> q1: b, A -> ε"+final,
		"q0 → q0 [a, Z0 / AZ0]\nq0 → q1 [b, A / ε]"+final,
		"q0 --a,Z0;AZ0--> q0\nq0 -(b,A;λ)-> q1"+final,
		"q0 -> q0:\n  a Z0/AZ0\nFrom q0 to q1: read b, pop A"+final,
		"| State | Input | Stack top | Move |\n|-|-|-|-|\n| q0 | a | Z0 | (q0, AZ0) |\n| | b | A | (q1, ε) |"+final,
		"State  Read  Pop  Push  Next\nq0     a     Z0   AZ0   q0\nq0     b     A    -     q1"+final,
		"| δ | a, Z0 | b, A |\n|-|-|-|\n| → q0 | (q0, AZ0) | (q1, ε) |\n| *q1 | | ∅ |\nF = {q1}",
		"| state | top | a | b |\n|-|-|-|-|\n| q0 | Z0 | (q0, AZ0) | - |\n| q0 | A | | (q1, ε) |"+final,
		"| Input | a | | b | |\n|-|-|-|-|-|\n| Stack | Z0 | A | Z0 | A |\n| q0 | {(q0, AZ0)} | | | {(q1, ε)} |"+final,
		`digraph { q1 [shape=doublecircle]; q0 -> q0 [label="a,Z0/AZ0"]; q0 -> q1 [label="b,A/&epsilon;"] }`,
		"```mermaid\nstateDiagram-v2\n[*] --> q0\nq0 --> q0: a, Z0 / AZ0\nq0 --> q1: b, A / ε\nq1 --> [*]\n```",
		"| State | Input | Top | Action | Next |\n|-|-|-|-|-|\n| $q_0$ | `a` | $Z_0$ | Push A on Z0 | $q_0$ |\n| $q_0$ | b | A | Pop A | $q_1$ (accept) |",
		"| State | Input | Top | Move |\n|-|-|-|-|\n| ->q0 | a | Z0 | Push: (q0, AZ0) |\n| q0 | b | A | (*q1, e) |",
		"q0 -> q0: a, Z0/AZ0 (push A on Z0);\nq0 -> q1: b, A/empty (pop A).\nStates: q0 (start), q1 (accepting)",
		"q1 [shape=doublecircle];\nq0 -> q0 [label=\"a,Z0/AZ0\"];\nq0 -> q1 [label=\"b,A/ε\"];",
		`\begin{tikzpicture}[scale=0.2]
\draw [black] (10,-10) circle (3);
\draw (10,-10) node {$q_0$};
\draw [black] (30,-10) circle (3);
\draw (30,-10) node {$q_1$};
\draw [black] (30,-10) circle (2.4);
\draw [black] (8.677,-7.32) arc (234:-54:2.25);
\draw (10,-2.75) node [above] {$a,Z_0/AZ_0$};
\fill [black] (11.32,-7.32) -- (12.2,-6.97) -- (11.39,-6.38);
\draw [black] (27,-10) -- (13,-10);
\fill [black] (27,-10) -- (26.2,-9.5) -- (26.2,-10.5);
\draw (20,-10.5) node [below] {$b,A/\epsilon$};
\draw [black] (2,-10) -- (7,-10);
\fill [black] (7,-10) -- (6.2,-9.5) -- (6.2,-10.5);
\end{tikzpicture}`,
		`\begin{tikzpicture} \node[state] (0) {$q_0$}; \node[accept state] (1) {$q_1$}; \draw (0.west) -- ++(-0.6,0);
\draw (0) edge[loop] node {$a, Z_0 \to AZ_0$} (0) edge node {$b, A \to \lambda$} (1); \end{tikzpicture}`,
		"First the grammar:\nS -> a S b | a | b | ε\n\nδ(q0, a, Z0) = (q0, AZ0)\nδ(q0, b, A) = (q1, ε)\n\nFor example (q0, ab, Z0) ⊢ (q0, b, AZ0) ⊢ (q1, ε, Z0)."+final,
	)
}

func TestDeclarations(t *testing.T) {
	const moves = "\nδ(p, a, X) = (r, X)\nδ(s, a, X) = (p, X)"
	check(t, "a", "s/X/p+r/final-state p,a,X,r,X s,a,X,p,X",
		"Start state: s\nInitial stack symbol: X\nAccepting states: {p, r}"+moves,
		"start: s, stack bottom: X, accept: p r"+moves,
		"M = ({s, p, r}, {a}, {X}, δ, s, X, {p, r}), where δ is"+moves,
		"P = (Q, Σ, Γ, δ, s, X, F)\nF = {p, r}"+moves,
		"Here s is the start state, X is the bottom marker, and p and r are final."+moves,
		"**Initial state** = s\n- Final state(s): p and r"+moves,
	)
	check(t, "a", "p/X/r/both p,a,X,r,X s,a,X,p,X", "F = {r}. It accepts by final state and empty stack."+moves)
	check(t, "a", "p/X/r/empty-stack p,a,X,r,X s,a,X,p,X", "F = {r}\nAcceptance: empty stack"+moves)
}

func TestSymbols(t *testing.T) {
	check(t, "0 1", "q/Z0//empty-stack q,0,Z0,q,0.Z0 q,0,0,q,0.0 q,1,0,q,", "δ(q,0,Z0)=(q,0Z0)\nδ(q,0,0)=(q,00)\nδ(q,1,0)=(q,ε)")
	check(t, "( )", "q/Z//empty-stack q,(,Z,q,(.Z q,),(,q, q,(,(,q,(.(",
		"δ(q, (, Z) = {(q, (Z)}\nδ(q, ), () = {(q, ε)}\nδ(q, (, () = (q, (()",
		"q -> q: (, Z / (Z\nq -> q: ), ( / ε\nq -> q: '(', '(' / '(''('")
	check(t, "( ) id", "q/E//empty-stack q,,E,q,(.E.) q,,E,q,id q,id,id,q,", "δ(q, ε, E) = {(q, (E)), (q, id)}\nδ(q, id, id) = {(q, ε)}")
	check(t, "a b", "q///empty-stack q,a,,q,X q,b,X.X,q,", "q -> q: a, ε -> X; b, XX -> ε", "q -> q: a,λ/X b,XX/λ")
	check(t, "a", "p///empty-stack p,,,q,X q,a,X,q,", "p -> q: E,E/X\nq -> q: a,X/E")
	check(t, "a b", "q/Z//empty-stack q,a,Z,q,a.Z q,b,Z,q,b.Z", "δ(q, x, Z) = (q, xZ) for all x ∈ {a, b}", "δ(q, x, Z) = (q, xZ), x ∈ Σ")
	check(t, "a b", "q/Z//empty-stack q,a,Z,q,A.Z q,b,Z,p,Z q,b,A,p,A", "δ(q, a, Z) = (q, AZ)\nδ(q, b, any) = (p, any)", "δ(q, a, Z) = (q, AZ)\nδ(q, b, X) = (p, X) for X ∈ Γ")
	check(t, "a b", "p/Z//empty-stack p,a,Z,q,Z q,b,,r,", `digraph { p -> q [label="a,Z/Z"]; q -> r [label=b] }`)
	check(t, "a b", "q/Z//empty-stack q,a,Z,q,Z q,b,Z,q,Z", "δ(q, a, Z) = δ(q, b, Z) = (q, Z)", "q -> q: a, b, Z -> Z")
}

func TestNoMoveIsLostInSilence(t *testing.T) {
	const first = "δ(q0, a, Z) = (q0, AZ)\n"
	for text, want := range map[string]string{
		first + "δ(q0, b) = (q1, ε)":                               "line 2: cannot read this move",
		first + "δ(q0, b, A) = q1":                                 "line 2: cannot read this move",
		first + "δ(q0, b, A) = (q1, ε), (q2, A":                    "line 2: cannot read",
		first + "q0 -> q1: b, A":                                   "line 2: cannot read the label",
		first + "δ(q0, x, A) = (q1, ε)":                            "line 2: this move reads “x”",
		first + "δ(q0, b, X) = (q1, ε) for X ≠ Z":                  "line 2: cannot tell which moves",
		first + "and similarly for b":                              "line 2: this line may add moves",
		first + "q0: b, A / ε, q1":                                 "line 2: this line may add moves",
		`digraph { p -> q [label="a,Z/Z"]; q -> r [label="b,Z"] }`: "the edge from q to r",
		first + "δ(q0, b, A) = (q1, remove A)":                     "what “remove” does",
		"S -> a S b | ε":                                           "no move",
		"S -> a , S / b":                                           "no move",
	} {
		found, err := Read(text, Context{Terminals: []string{"a", "b"}})
		if err == nil && found.Doubt != nil {
			err = found.Doubt
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestTheLaterOfTwoAutomataIsGraded(t *testing.T) {
	found, err := Read("Start: p\nδ(p, a, Z) = (p, ε)\nBetter:\nStart: q\nδ(q, b, Z) = (q, ε)", Context{})
	if err != nil || brief(found.Automaton) != "q/Z//empty-stack q,b,Z,q," || !strings.Contains(found.Rivals[0].Text, "δ(p, a, Z)") {
		t.Errorf("got %v, %v", found, err)
	}
}

func TestWhatIsPrintedReadsBack(t *testing.T) {
	terminals := []string{"a", "0", "(", ")", ",", "id", "e", "$", "*", "-", "|"}
	symbol := rapid.SampledFrom(append([]string{"Z0", "Z", "A", "A1", "1", "E'", "Expr", "AA", "#"}, terminals...))
	state := rapid.SampledFrom([]string{"q0", "p", "q'", "7", "read a", "final"})
	grammartest.Check(t, 150, func(t *rapid.T) {
		move := rapid.Custom(func(t *rapid.T) pda.Move {
			return pda.Move{
				From: state.Draw(t, "from"), To: state.Draw(t, "to"), Read: rapid.SliceOfN(rapid.SampledFrom(terminals), 0, 2).Draw(t, "read"),
				Pop: rapid.SliceOfN(symbol, 0, 2).Draw(t, "pop"), Push: rapid.SliceOfN(symbol, 0, 3).Draw(t, "push"),
			}
		})
		a := &pda.Automaton{Moves: rapid.SliceOfN(move, 1, 5).Draw(t, "moves"), Bottom: rapid.SampledFrom([]string{"", "Z", "Z0", "$"}).Draw(t, "bottom")}
		a.Start, a.Final, a.Accept = a.Moves[0].To, []string{a.Moves[0].From}, rapid.SampledFrom([]pda.Acceptance{pda.FinalState, pda.Both}).Draw(t, "accept")
		found, err := Read(a.String(), Context{Terminals: terminals})
		if err != nil || brief(found.Automaton) != brief(a) {
			t.Fatalf("%v\nreads as\n%v\n%v", a, found.Automaton, err)
		}
	})
}

func FuzzRead(f *testing.F) {
	f.Add("M = (Q, Σ, Γ, δ, q, Z, {p})\nδ(q, x, Z) = {(q, xZ), (p, ε)} for x ∈ {a, b}")
	f.Add("q -> p: a, 'Z' -> AZ; b, ε -> ε\nq a Z AZ p\np a Z AZ q")
	f.Add("| δ | a, Z |\n|-|-|\n| q | (q, AZ) |\n\n| state | input | pop | next | push |\n|-|-|-|-|-|\n| q | a | Z | q | Z |")
	f.Fuzz(func(t *testing.T, text string) {
		if found, err := Read(text, Context{Terminals: []string{"a", "b"}}); err == nil && found.Start == "" {
			t.Fatalf("no start state in %v", found)
		}
	})
}
