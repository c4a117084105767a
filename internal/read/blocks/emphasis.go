package blocks

// Markdown's marks of emphasis are also operators and parts of names. This file tells which.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// maxEmphasis bounds the search for a closing mark.
const maxEmphasis = 200

// withoutEmphasis strips pairs of mark where they cannot be operators or part
// of a name. Text that is struck out goes with its marks.
func (m *markdown) withoutEmphasis(l Line, mark string) Line {
	if strings.Count(l.Text, mark) < 2 {
		return l
	}
	closeAt := -1
	setsNames := false // as a line does that starts with *S*
	return l.rewrite(func(before, rest string) (int, string) {
		if len(before) == closeAt {
			return len(mark), ""
		}
		if n := QuotedMarks(rest); n > 0 && len(before) > closeAt {
			return n, rest[:n]
		}
		if n := boldStarLength(before, rest); n > 0 && mark == "**" {
			return n, `\*`
		}
		if len(before) < closeAt || !strings.HasPrefix(rest, mark) || chars.Last(before) == '\\' {
			return 0, ""
		}
		inner, _, closed := strings.Cut(chars.Head(rest[len(mark):], maxEmphasis), mark)
		if !closed || inner == "" || strings.TrimSpace(inner) != inner || chars.Last(inner) == '\\' {
			return 0, ""
		}
		p := markedText{mark, before, inner, rest[2*len(mark)+len(inner):]}
		setsNames = setsNames || p.isHeadOfRule()
		if isName := setsNames && p.isName(); !isName && !m.isEmphasis(p) {
			return 0, ""
		}
		if mark == "~~" {
			return len(rest) - len(p.after), ""
		}
		closeAt = len(before) + len(mark) + len(inner)
		return len(mark), ""
	})
}

// A markedText is a line, cut at a pair of marks.
type markedText struct{ mark, before, inner, after string }

func (p markedText) opensLine() bool {
	return chars.IsBlank(p.before[max(0, len(p.before)-maxEmphasis):])
}

func (p markedText) touchesNext() bool { return chars.IsAlphanumeric(chars.First(p.after)) }

func (p markedText) standsApart() bool {
	afterArrow := strings.HasSuffix(p.before, "->") || strings.HasSuffix(p.before, "=>") // but <T>*a* repeats T
	return (afterArrow || strings.ContainsRune(" \t|=`", chars.Last(p.before))) && !p.touchesNext()
}

func (p markedText) isName() bool {
	return !strings.ContainsFunc(p.inner, func(r rune) bool { return !chars.IsAlphanumeric(r) && r != '\'' })
}

func (p markedText) isHeadOfRule() bool {
	return p.mark[0] == '*' && p.opensLine() && p.isName() && HasArrow(chars.Head(p.after, len("   ::=")), AnyArrow)
}

func (m *markdown) isEmphasis(p markedText) bool {
	isTerminal := m.terminals[p.mark] || p.mark == "~~" && m.terminals["~"]
	canOnlyBeBold := p.mark == "**" && m.terminals != nil && !m.terminals["*"] && !isTerminal
	isEpsilon := EpsilonOf(p.inner) == SureEpsilon || EpsilonOf(p.inner) != NotEpsilon && !isTerminal
	switch {
	case canOnlyBeBold, p.opensLine() && !p.touchesNext(), p.standsApart() && isEpsilon:
		return true
	case isTerminal:
		return false
	case len(p.mark) == 1:
		return p.standsApart() && !strings.Contains(p.inner, "|")
	}
	mayBeOperators := m.terminals == nil && !chars.IsAlphanumeric(chars.First(p.inner))
	return p.standsApart() || !mayBeOperators && !strings.ContainsAny(p.inner, " |")
}

// boldStarLength returns the length of the bold star that rest starts with, escaped or by itself, or 0.
func boldStarLength(before, rest string) int {
	const escaped, bare = `**\***`, "*****"
	switch {
	case strings.HasPrefix(rest, escaped):
		return len(escaped)
	case strings.HasPrefix(rest, bare+" ") && strings.HasSuffix(before, " "):
		return len(bare)
	}
	return 0
}
