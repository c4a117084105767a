package blocks

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// latex strips LaTeX from lines in turn. Students also put single commands in
// plain text, so $, &, % and braces count as markup only where LaTeX is evident.
type latex struct {
	evident        bool // the text has environments
	math           int  // depth of mathematics
	literal        bool
	tabbing        bool
	hasArrowColumn bool   // the open table has an arrowLayout
	dropping       []bool // for each open brace, whether it is markup
	inRow          bool   // of a Markdown table, where a bar within a cell is \|
	tables         int    // how many are open
	heading        int    // the level of the heading that the last line had
}

func newLatex(text string) *latex {
	return &latex{evident: strings.Contains(text, `\begin{`) || strings.Contains(text, `\end{`) || strings.Contains(text, `\item`)}
}

func isASCIILetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

func (x *latex) plain(l Line) Line {
	x.heading = 0
	if x.literal {
		x.literal = !strings.Contains(l.Text, `\end{`)
		escapesToMath := strings.Contains(l.Text, `$\`) && hasLatexCommand(l.Text)
		if x.literal && !escapesToMath {
			return l
		}
	}
	if !x.evident && x.math == 0 && !strings.ContainsAny(l.Text, `\$`) {
		return l
	}
	hasCommand := hasLatexCommand(l.Text)
	dollars := areDelimiters(l.Text, x.evident || hasCommand)
	inline := false
	x.inRow = isTableRow(l.Text)
	x.dropping = x.dropping[:0]
	return l.rewrite(func(before, rest string) (int, string) {
		inMath := inline || x.math > 0
		if n := QuotedMarks(rest); n > 0 && !inMath {
			return n, rest[:n]
		}
		switch rest[0] {
		case '\\':
			if after, isNot := strings.CutPrefix(rest, `\not`); isNot && strings.HasPrefix(strings.TrimPrefix(after, " "), `\in`) {
				return strings.Index(rest, `\in`) + len(`\in`), "∉"
			}
			return x.command(before, rest, inMath, x.evident || inMath || hasCommand)
		case '$':
			mayBeDisplay := dollars || x.math > 0 || strings.TrimSpace(chars.Head(l.Text, 20)) == "$$"
			if strings.HasPrefix(rest, "$$") && !inline && mayBeDisplay {
				x.math = 1 - min(x.math, 1)
				return 2, ""
			}
			endsCell := x.inRow && strings.HasPrefix(strings.TrimLeft(chars.Head(rest[1:], 80), " "), "|")
			if dollars && (inline || !endsCell) {
				inline = !inline
				return 1, ""
			}
		case '&', '~':
			if rest[0] == '&' && x.hasArrowColumn {
				return 1, " -> "
			}
			if rest[0] == '&' && x.tables == 1 {
				return 1, string(cellEnd)
			}
			alignsCommand := rest[0] == '&' && strings.HasPrefix(strings.TrimLeft(chars.Head(rest[1:], 4), " "), `\`)
			if x.evident || inMath || hasCommand && alignsCommand {
				return 1, " "
			}
		case '%':
			followsFormula := dollars && hasCommand && !inMath && chars.Last(before) == ' '
			if x.evident || followsFormula {
				return len(rest), ""
			}
		case '{':
			if shielded := chars.Head(rest, len("{[}")); x.evident && slices.Contains([]string{"{[}", "{]}", "{'}"}, shielded) {
				return len(shielded), shielded[1:2]
			}
			onlyGroups := inMath && chars.Last(before) != '_' && chars.Last(before) != '^'
			x.dropping = append(x.dropping, onlyGroups)
			if onlyGroups {
				return 1, ""
			}
		case '}':
			if n := len(x.dropping) - 1; n >= 0 {
				drop := x.dropping[n]
				if x.dropping = x.dropping[:n]; drop {
					return 1, ""
				}
			}
		case '^':
			for _, prime := range []string{`^{\prime}`, `^\prime`, "^{'}", "^'"} {
				if strings.HasPrefix(rest, prime) {
					return len(prime), "'"
				}
			}
		case '`':
			if x.evident {
				if inner, _, ok := strings.Cut(chars.Head(rest, 40), "''"); ok && strings.HasPrefix(inner, "``") {
					return len(inner) + 2, `"` + inner[2:] + `"`
				}
				return 1, "'"
			}
		}
		return 0, ""
	})
}

func hasLatexCommand(text string) bool {
	_, afterDollar, _ := strings.Cut(text, "$")
	if strings.Contains(afterDollar, `\{`) || strings.Contains(text, `$\$$`) {
		return true
	}
	for _, after := range strings.Split(text, `\`)[1:] {
		name := after[:chars.Span(after, isASCIILetter)]
		if _, ok := latexSymbols[name]; ok || latexWrappers[name] || latexHeadings[name] > 0 {
			return true
		}
	}
	return false
}

var escapes = strings.NewReplacer(`\\`, `\\`, `\$`, "??")

// atDollars cuts text at each dollar that is not escaped. The one of \\$ follows a line break.
func atDollars(text string) []string { return strings.Split(escapes.Replace(text), "$") }

// areDelimiters tells the dollars round mathematics from the terminal $.
func areDelimiters(text string, isLatex bool) bool {
	parts := atDollars(text)
	areEndMarkers := len(parts) == 3 && parts[1] != "" && chars.IsBlank(parts[1]) // as in the last row of a trace
	if len(parts) == 1 || len(parts)%2 == 0 || areEndMarkers && !isLatex {
		return false
	}
	if strings.ContainsRune(`},)"'`, chars.First(strings.TrimSpace(parts[1]))) && len(strings.TrimSpace(parts[1])) > 1 {
		return false
	}
	opensLine := strings.Trim(parts[0], " \t\\-*>.0123456789") == "" && strings.TrimSpace(parts[len(parts)-1]) == ""
	return isLatex || opensLine || strings.Contains(parts[1], "->") && !strings.Contains(parts[0], "->")
}

// command returns the length of the command that rest starts with, and its text.
func (x *latex) command(before, rest string, inMath, isLatex bool) (int, string) {
	n := 1 + chars.Span(rest[1:], isASCIILetter)
	name := rest[1:n]
	if name == "" {
		return x.escape(before, rest, isLatex)
	}
	if text, ok := latexSymbols[name]; ok {
		if name == "item" && strings.HasPrefix(rest[n:], "[") {
			n += strings.IndexByte(chars.Head(rest[n:], 20), ']') + 1
		}
		if name == "item" && strings.HasPrefix(rest[n:], "{") { // plain TeX has the label there
			x.dropping = append(x.dropping, true)
			n++
		}
		if text == "|" && x.inRow {
			text = `\|`
		}
		if text == "\n" && strings.TrimSpace(before[max(0, len(before)-80):]) == "" {
			text = " "
		}
		return n, text
	}
	if strings.HasPrefix(rest[n:], "*") && isLatex {
		n++
	}
	argument := groupLength(chars.Head(rest[n:], 200))
	switch {
	case strings.HasSuffix(name, "skip") || strings.HasSuffix(name, "kern"):
		return n + len(dimension.FindString(chars.Head(rest[n:], 20))), " "
	case name == "includegraphics":
		return n + argumentsLength(rest[n:], 1), Picture
	case strings.EqualFold(name, "set") && argument > 0:
		x.dropping = append(x.dropping, false)
		return n + 1, "{"
	case name == "xRightarrow" || name == "xrightarrow":
		return n + argumentsLength(rest[n:], 1), " " + latexSymbols[name[1:]] + " "
	case name == "multicolumn" || name == "multirow":
		size, _ := strconv.Atoi(strings.Trim(rest[n:n+argument], "{} "))
		n += argumentsLength(rest[n:], 2)
		if strings.HasPrefix(rest[n:], "{") {
			x.dropping = append(x.dropping, true)
			n++
		}
		if name == "multirow" {
			return n, spanSignals(1, size)
		}
		return n, spanSignals(size, 1)
	case (latexWrappers[name] || latexHeadings[name] > 0) && strings.HasPrefix(rest[n:], "{"):
		x.heading = max(x.heading, latexHeadings[name])
		x.dropping = append(x.dropping, true)
		return n + 1, ""
	case latexWrappers[name]:
		return n, ""
	case latexAccents[name] != "":
		if m := accented.FindStringSubmatch(chars.Head(rest[n:], 8)); m != nil {
			return n + len(m[0]), m[1] + m[2] + "_{" + latexAccents[name] + "}"
		}
	case latexSkipped[name] && argument > 0:
		return n + argument, ""
	case latexPreamble[name]:
		return len(rest), ""
	case (name == "begin" || name == "end") && argument > 0:
		begins, environment := name == "begin", strings.Trim(rest[n:n+argument], "{}*")
		if takesNoOptions := environment == "verbatim" || environment == "alltt"; begins && takesNoOptions {
			text, _, ends := strings.Cut(rest[n+argument:], `\end{`)
			x.literal = !ends
			return n + argument + len(text), text
		}
		return n + argument + x.environment(begins, environment, rest[n+argument:]), x.table(begins, environment)
	case name == "verb" && len(rest) > n+1:
		if inner, _, ok := strings.Cut(chars.Head(rest[n+1:], 200), rest[n:n+1]); ok {
			return n + len(inner) + 2, inner
		}
	case name == "e":
		return 2, "ε"
	}
	for _, known := range latexRunOn {
		if strings.HasPrefix(name, known) && (strings.ToLower(name) != name || len(known) > 4) {
			return 1 + len(known), latexSymbols[known]
		}
	}
	if m := setTerminals.FindStringSubmatch(chars.Head(rest[n:], maxSubscript)); m != nil && inMath && latexAccents[name] == "" {
		return n + len(m[1]) + len("{}"), m[1]
	}
	return 0, ""
}

// escape handles a backslash before anything but a letter. It leaves \* and
// the like to the Markdown stage, so that they are not taken for emphasis.
func (x *latex) escape(before, rest string, isLatex bool) (int, string) {
	if len(rest) == 1 {
		return 0, ""
	}
	alone := strings.TrimSpace(before[max(0, len(before)-80):]) == "" && strings.TrimSpace(chars.Head(rest[2:], 80)) == ""
	switch c := rest[1]; {
	case c == '\\' && (isLatex || strings.TrimSpace(chars.Head(rest[2:], 80)) == ""):
		n := 2
		if x.inRow && x.tables == 0 {
			return n, " "
		}
		if option, _, ok := strings.Cut(chars.Head(rest[2:], 12), "]"); ok && strings.HasPrefix(option, "[") {
			n += len(option) + 1
		}
		signal := ""
		if x.tables == 1 && !slices.Contains(x.dropping, true) {
			signal = string(rowEnd)
		}
		if chars.IsBlank(chars.Head(rest[n:], 80)) {
			return n, signal
		}
		return n, signal + "\n"
	case (c == '^' || c == '~') && strings.HasPrefix(rest[2:], "{}"): // an accent on nothing is the sign itself
		return len(`\^{}`), string(c)
	case !isLatex && !alone:
	case c == '[' || c == '(':
		x.math++
		return 2, ""
	case c == ']' || c == ')':
		x.math = max(x.math-1, 0)
		return 2, ""
	case c == '!':
		return 2, ""
	case strings.IndexByte(",;: ", c) >= 0, x.tabbing && (c == '=' || c == '>'):
		return 2, " "
	}
	return 2, rest[:2]
}

// environment notes where we are, and returns the length of the options in rest.
func (x *latex) environment(begins bool, name, rest string) int {
	switch {
	case latexLiteral[name] && begins:
		x.literal = true
		return len(rest)
	case name == "tabbing":
		x.tabbing = begins
	case latexMath[name] && begins:
		x.math++
	case latexMath[name]:
		x.math = max(x.math-1, 0)
	}
	n := 0
	if begins && strings.HasPrefix(rest, "[") {
		n = strings.IndexByte(chars.Head(rest, 80), ']') + 1
	}
	if latexTables[name] {
		x.hasArrowColumn = begins && arrowLayout.MatchString(chars.Head(rest[n:], 80))
	}
	if begins && latexColumns[name] {
		n += groupLength(chars.Head(rest[n:], 200))
	}
	if begins && name == "tabularx" { // its width comes first
		n += groupLength(chars.Head(rest[n:], 200))
	}
	return n
}

// table returns the signal for an environment that starts or ends a table. An
// inner table only stacks the lines of a cell.
func (x *latex) table(begins bool, environment string) string {
	switch {
	case !latexTables[environment]:
	case begins:
		x.tables++
		if x.tables == 1 {
			return string(tableStart)
		}
	case x.tables > 0:
		x.tables--
		if x.tables == 0 {
			return string(tableEnd)
		}
	}
	return ""
}

// argumentsLength returns the length of an [option] and of up to count {arguments}.
func argumentsLength(s string, count int) int {
	s = chars.Head(s, 200)
	n := 0
	if strings.HasPrefix(s, "[") {
		n = strings.IndexByte(s, ']') + 1
	}
	for range count {
		if strings.HasPrefix(s[n:], "*") {
			n++
		} else {
			n += groupLength(s[n:])
		}
	}
	return n
}

// typeset gives the character for which a Line has several.
var typeset = map[string]string{"->": "→", "=>": "⇒", "<-": "←", "...": "…"}

// Symbol returns the character that a LaTeX command stands for, as "→" for "to".
func Symbol(command string) (text string, known bool) {
	text, known = latexSymbols[command]
	return cmp.Or(typeset[text], text), known
}
