package blocks

// This file lists the commands and environments of LaTeX that are known.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// latexSymbols gives the text of commands that stand for a character or a gap.
var latexSymbols = byCommand(map[string]string{
	"->":  "to rightarrow longrightarrow mapsto longmapsto ra rarr arrow textrightarrow produces leadsto rightsquigarrow rightarrowtail hookrightarrow",
	"=>":  "Rightarrow Longrightarrow rArr Rarr implies Ra derives yields",
	"::=": "Coloneqq bnfdef",
	":=":  "coloneqq",
	"|":   "mid vert textbar lvert rvert Vert divides bnfor alt",
	"ε":   "epsilon varepsilon eps veps emptystring emptyword textepsilon upepsilon upvarepsilon Epsilon",
	"λ":   "lambda textlambda", "Λ": "Lambda", "Σ": "Sigma", "Γ": "Gamma", "∅": "emptyset varnothing", "∈": "in",
	"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "σ": "sigma", "φ": "phi",
	"η": "eta", "θ": "theta", "κ": "kappa", "μ": "mu", "ν": "nu", "ξ": "xi", "π": "pi", "ρ": "rho", "τ": "tau", "χ": "chi", "ψ": "psi", "ω": "omega",
	"⊕": "oplus", "⊗": "otimes", "⊖": "ominus", "⊙": "odot", "∘": "circ", "±": "pm", "≡": "equiv", "⋄": "diamond",
	"↑": "uparrow", "↓": "downarrow", "↔": "leftrightarrow", "∀": "forall", "∃": "exists", "⊤": "top", "⊂": "subset", "⊃": "supset",
	"<": "langle lt textless textlangle", ">": "rangle gt textgreater textrangle",
	"{": "lbrace", "}": "rbrace", "[": "lbrack", "]": "rbrack", "(": "lparen", ")": "rparen",
	"...": "dots ldots cdots", "*": "ast star", "×": "times", "·": "cdot", "÷": "div", "'": "prime",
	"∧": "land wedge", "∨": "lor vee", "¬": "neg lnot", "∪": "cup", "∩": "cap", "≤": "le leq leqslant", "≥": "ge geq geqslant", "≠": "ne neq",
	"⊢": "vdash", "⊣": "dashv", "⊥": "bot perp", "•": "bullet textbullet", "∉": "notin", " mod ": "bmod mod", "<-": "leftarrow gets",
	"□": "square Box sqcup textvisiblespace", "Δ": "Delta", "\\": "backslash setminus textbackslash", ":": "colon",
	"^": "textasciicircum", "~": "textasciitilde sim", "$": "textdollar", "#": "sharp", "_": "textunderscore",
	" ":  "space enspace thinspace checkmark qed qedhere",
	"  ": "quad qquad hfill",
	"\n": "newline par item cr linebreak",
	"": "left right big Big bigg Bigg bigl bigm bigr Bigl Bigm Bigr middle displaystyle nonumber notag noindent centering hline " +
		"toprule midrule bottomrule maketitle bf it tt rm sf em small large Large smallskip medskip bigskip newpage " +
		"fi clearpage footnotesize scriptsize normalsize tiny huge ttfamily bfseries itshape raggedright limits indent textstyle " +
		"break pagebreak allowdisplaybreaks protect xspace relax strut LARGE Huge hdashline addlinespace endhead endfirsthead endfoot endlastfoot",
})

var (
	// latexWrappers only change how their argument looks.
	latexWrappers = chars.SetOf("text texttt textbf textit textrm textsf textsc textnormal emph mathtt mathbf mathit mathrm mathsf " +
		"mathcal mathbin mathrel mathord mbox boxed fbox underline operatorname ensuremath boldsymbol bm " +
		"bold pmb centerline mathbb textsl textup intertext title caption makecell shortstack thead uline lit undergroup overgroup")
	// latexHeadings gives the level of each sectioning command.
	latexHeadings = map[string]int{"chapter": 1, "section": 1, "subsection": 2, "subsubsection": 3, "paragraph": 4, "subparagraph": 5}
	// latexSkipped have an argument that is no part of the answer.
	latexSkipped = chars.SetOf("label tag mspace hspace vspace phantom color textcolor overset stackrel underset author date cline hhline cmidrule sout cancel " +
		"xcancel bcancel st hphantom vphantom colorbox cellcolor rowcolor resizebox scalebox setcounter ref noalign arrayrulecolor")
	latexPreamble = chars.SetOf("documentclass usepackage newcommand renewcommand def setlength pagestyle")
	// latexColumns are the environments that take a column layout.
	latexColumns = chars.SetOf("array tabular tabularx alignat alignedat longtable minipage subfigure subtable multicols adjustbox")
	latexTables  = chars.SetOf("array tabular tabularx longtable matrix")
	latexMath    = chars.SetOf("align aligned alignat alignedat flalign array eqnarray equation gather gathered split cases matrix multline displaymath")
	latexLiteral = chars.SetOf("verbatim Verbatim lstlisting minted alltt")
	// latexAccents make another name of a capital, which gets this subscript.
	latexAccents = byCommand(map[string]string{
		"h": "hat widehat", "b": "bar overline", "t": "tilde widetilde", "d": "dot", "e": "ddot", "v": "vec", "c": "check", "u": "breve", "a": "acute", "g": "grave",
	})
	accented = lazy.Regexp(`^(?:\{([A-Z])\}| ([A-Z]))`)
	// setTerminals is the only argument of a command that is defined elsewhere. Without a capital, it is hardly more than a font.
	setTerminals = lazy.Regexp(`^\{([^{}\\\sA-Z]+)\}(?:[^{_^]|$)`)
	// arrowLayout is the layout of two columns that prints an arrow between them.
	arrowLayout = lazy.Regexp(`^\{ *[lcr] *@\{[^@]*\\(?:to|(?:long)?rightarrow)\b[^@]*\} *[lcr] *\}`)
	dimension   = lazy.Regexp(`^ *-?[\d.]+ *[a-z]{2}`)
	// latexRunOn are commands that students run into the next symbol: \toaSb.
	latexRunOn = []string{"rightarrow", "varepsilon", "epsilon", "lambda", "mid", "vert", "to"}
)

func byCommand(commands map[string]string) map[string]string {
	table := map[string]string{}
	for text, names := range commands {
		for name := range strings.FieldsSeq(names) {
			table[name] = text
		}
	}
	return table
}
