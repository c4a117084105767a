package blocks

import (
	"fmt"
	"strings"
	"testing"
)

// pilcrows lets a case take one line: ¶ is a line break.
func pilcrows(text string) string { return strings.ReplaceAll(text, "¶", "\n") }

func TestLines(t *testing.T) {
	for text, want := range map[string]string{
		`$S \to aS_{1}b \mid \epsilon$`: "1 S -> aS_1 b | ε",
		"## 2. Title¶¶¶- **A** → a":     "1 h2 (##) 2. Title¶2 ¶4 (-) A -> a",
		`\item{(b)} $S \to a$`:          "1 (b) S -> a",
		`˜a ˆ $\sim b \^{} c$`:          "1 ~a ^ ~ b ^ c",
		`$\underbrace{aS}_{\text{x}}b$`: "1 aSb",
		`$\set{a, \epsilon}$`:           "1 {a, ε}",
		`\item $S \Rightarrow aS % x¶\Rightarrow aaS¶\Rightarrow aab$ so`: "1 S => aS¶2 => aaS¶3 => aab so",
		`\item FOLLOW(S) = $¶FOLLOW(A) = $`:                               "1 FOLLOW(S) = $¶2 FOLLOW(A) = $",
		`so\\$S \to a$`:                                                   "1 so¶1 S -> a",
		`\begin{verbatim}S -> a%¶S -> b¶\end{verbatim}`:                   "1 S -> a%¶2 S -> b",
		`\begin{verbatim}S -> a\end{verbatim}¶$S \to \xi$`:                "1 S -> a¶2 S -> ξ",
		`\begin{array}{r@{\;\to\;}l}S & a\\ & b\end{array}`:               "1 S  ->  a¶1 ->  b",
		`\subparagraph{(a)}`:                                              "1 h5 (a)",
		"aⁿbⁿ⁺¹ a<sup>2n</sup>":                                           "1 a^n b^{n+1} a^{2n}",
		`$a^{n+1}$ \\ $q \vdash p$`:                                       "1 a^{n+1}¶1 q ⊢ p",
		"![tree](a.png) <del>S -> a</del>":                                "1 [picture]",
		`\includegraphics[width=3cm]{tree.png}`:                           "1 [picture]",
		"```¶# no heading¶```":                                            "2 (#) no heading",
	} {
		var got []string
		for _, l := range Parse(pilcrows(text), nil).Lines {
			s := fmt.Sprint(l.Number, " ")
			if l.Heading > 0 {
				s += fmt.Sprintf("h%d ", l.Heading)
			}
			if l.Marker != "" {
				s += "(" + l.Marker + ") "
			}
			got = append(got, s+strings.TrimSpace(l.Text))
		}
		if strings.Join(got, "¶") != want {
			t.Errorf("%s: got %q, want %s", text, got, want)
		}
	}
}

func show(t Table) string {
	var rows []string
	for _, row := range t.Rows {
		var cells []string
		for _, c := range row {
			if c.Spanned {
				c.Text = "<" + c.Text
			}
			cells = append(cells, c.Text)
		}
		rows = append(rows, strings.Join(cells, ","))
	}
	return strings.Join(rows, ";")
}

func TestTables(t *testing.T) {
	for text, want := range map[string]string{
		`| | a |¶|-|-|¶| S | $a \mid b$<br>c |`:                   ",a;S,a | b\nc",
		"x | a¶--|--¶S | -":                                       "x,a;S,-",
		"+--+--+¶| |a|¶+--+--+¶|S|x|¶| |y|¶+--+--+¶|T|z|¶+--+--+": ",a;S,x\ny;T,z",
		"┌─┬─┐¶│a│b│¶├─┼─┤¶│c│ │¶└─┴─┘":                           "a,b;c,",
		`\begin{tabular}{c|c}¶\multirow{2}{*}{V} & \multicolumn{2}{c}{T} \\ \hline¶ & + & \$ \\¶- & $S\to a$¶&¶\end{tabular}`: "V,T,<T;<V,+,$;-,S-> a,",
		`<table><tr><td rowspan="2">V</td><td colspan=2>T</td></tr>¶<tr><td>a</td><td></td></tr></table>`:                     "V,T,<T;<V,a,",
		"S -> a | b¶A -> c | d": "",
	} {
		var got []string
		for _, table := range Parse(pilcrows(text), nil).Tables {
			got = append(got, show(table))
		}
		if strings.Join(got, " and ") != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestColumns(t *testing.T) {
	for text, want := range map[string]string{
		"   a       b¶S  S -> a¶A          A -> b": ",a,b;S,S -> a,;A,,A -> b",
		"\ta\tb¶S\t\tx":     ",a,b;S,,x",
		"  | a¶-----¶S | x": ",a;S,x",
		"-    {A}¶{B}  {C}": "-,{A};{B},{C}",
	} {
		if got := show(Columns(Parse(pilcrows(text), nil).Lines)); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestCodes(t *testing.T) {
	text := pilcrows("a¶```Mermaid¶A --> B¶```¶\\begin{tikzpicture}¶\\node {$S$};¶\\end{tikzpicture}")
	got := fmt.Sprint(Parse(text, nil).Codes)
	if want := pilcrows("[{mermaid A --> B 3 3} {tikzpicture \\begin{tikzpicture}¶\\node {$S$};¶\\end{tikzpicture} 5 7}]"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestArrows(t *testing.T) {
	got := SplitAtArrows("a-->b ::= c==>d=lm=>e⊢f|-g=h", AnyArrow)
	if want := "a,b , c,d,e,f,g=h"; strings.Join(got, ",") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("## 1\n- $S \\to a$\n| a | b |\n|-|-|\n| c | d |\n```\nx\n```")
	f.Add(`\begin{tabular}{c}\multirow{2}{*}{V} & b \\ & c\end{tabular}<table><tr><td colspan=2>a</td></tr></table>`)
	f.Fuzz(func(t *testing.T, text string) {
		d := Parse(text, []string{"a", "*"})
		last := 0
		for _, l := range d.Lines {
			if l.Number < last || strings.ContainsFunc(l.Text, isSignal) || strings.Contains(l.Text, "\n") {
				t.Fatalf("line %d is out of order or not clean: %q", l.Number, l.Text)
			}
			last = l.Number
			l.WithMarker().Column(0)
		}
		Columns(d.OutsideTables())
		Math(text)
	})
}
