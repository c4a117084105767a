package blocks

// In a LaTeX document a formula may run over the end of a line. Lines are read one by one,
// so this file gives each its own pair of dollars.

import (
	"slices"
	"strings"
)

// maxFormulaLines keeps the search for the closing dollar linear.
const maxFormulaLines = 12

func withFormulasByLine(text string) string {
	isDocument := strings.Contains(text, `\begin{document}`) || strings.Contains(text, `\item`)
	if !isDocument || !strings.Contains(text, "$") {
		return text
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if !opensFormula(line) {
			continue
		}
		rest := lines[i+1 : min(i+maxFormulaLines, len(lines))]
		end := slices.IndexFunc(rest, func(l string) bool { return strings.TrimSpace(l) == "" || hasOddDollars(l) })
		if end < 0 || !hasOddDollars(rest[end]) {
			continue
		}
		for k := i; k <= i+end; k++ {
			lines[k], lines[k+1] = withoutComment(lines[k])+"$", "$"+lines[k+1]
		}
	}
	return strings.Join(lines, "\n")
}

// opensFormula wants a command after the dollar, which an end marker in a listing lacks.
func opensFormula(line string) bool {
	if !hasOddDollars(line) {
		return false
	}
	line = withoutComment(line)
	return hasLatexCommand(line[strings.LastIndex(line, "$")+1:])
}

func hasOddDollars(line string) bool {
	return strings.Contains(line, "$") && len(atDollars(withoutComment(line)))%2 == 0
}
