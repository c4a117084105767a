package notation

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// Quote returns a terminal in quotes, so that it reads back whatever its name.
func Quote(name string) string {
	if name == `"` {
		return `'"'`
	}
	if quoted := `"` + name + `"`; blocks.QuotedMarks(quoted) == len(quoted) && isPlain(name) && !strings.ContainsAny(name, `\$`) {
		return quoted
	}
	var text strings.Builder
	isSubscript := IsBareName(name) && strings.Count(name, "_") == 1
	for _, r := range name {
		isMarkup := strings.ContainsRune("\"\\`*~$&<{^", r) || r == '_' && !isSubscript
		switch {
		case name == "$", !isMarkup && isPlain(string(r)):
			text.WriteRune(r)
		case r <= 0xffff:
			fmt.Fprintf(&text, `\u%04x`, r)
		default:
			fmt.Fprintf(&text, `\U%08x`, r)
		}
	}
	return `"` + text.String() + `"`
}

// isPlain reports whether s is visible and has no look-alike to be folded.
func isPlain(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsPrint(r) || unicode.IsMark(r) }) && blocks.IsFolded(s)
}

// IsBareName reports whether name is one word that cannot be taken for ε or a separator.
func IsBareName(name string) bool {
	core := strings.TrimRight(name, "'")
	breaksWord := func(r rune) bool {
		return !chars.IsAlphanumeric(r) && r != '_' || isUnspaced(r) != isUnspaced(chars.First(core))
	}
	isOneWord := unicode.IsLetter(chars.First(core)) && isPlain(name) && !strings.ContainsFunc(core, breaksWord)
	mayBeEmphasis := chars.Last(core) == '_' || strings.Contains(core, "__")
	meansOther := blocks.EpsilonOf(name) == blocks.SureEpsilon || looksLikeForm(name) || strings.EqualFold(name, "or")
	return isOneWord && !mayBeEmphasis && !meansOther
}

// SpellNonterminal returns a nonterminal as it must be written to read back.
// isTerminal knows the terminals of the grammar and of its exercise.
func SpellNonterminal(name string, hasRules bool, isTerminal func(string) bool) string {
	isCapital := len(name) == 1 && isShortName(name)
	switch {
	case hasRules && IsBareName(name), isCapital && name != "E" && !isTerminal(name):
		return name
	case isTerminal(name), isTerminal("<"), blocks.EpsilonOf(name) != blocks.NotEpsilon, blocks.IsTag(name), name == "br", blocks.IsEmptyPhrase(name):
	case isPlain(name) && strings.Count(name, "_") < 2 && !strings.Contains(name, `"`):
		if read, n := new(lexer).angled("<" + name + ">"); n > 0 && read == name {
			return "<" + name + ">"
		}
	}
	if name == `"` {
		return `<"\u0022">`
	}
	return "<" + Quote(name) + ">"
}

// IsBareTerminal reports whether a terminal can usually be written without quotes.
func IsBareTerminal(name string) bool {
	hasMarkup := !isPlain(name) || strings.ContainsAny(name, " |\"'\\`")
	meansOther := strings.ContainsFunc(name, unicode.IsUpper) || blocks.EpsilonOf(name) == blocks.SureEpsilon
	if name == "" || hasMarkup || meansOther {
		return false
	}
	return !strings.Contains(name, "->") && !strings.Contains(name, "=>") && !strings.Contains(name, "//")
}

// IsUsualTerminal is stricter: it leaves out what may also be ε, a separator or a run of letters.
func IsUsualTerminal(name string) bool {
	maySeparate := name == "or" || chars.IsOneOf(name, ".,;/")
	isUsual := (tokenWords[name] || chars.IsOne(name)) && !maySeparate
	return isUsual && IsBareTerminal(name) && blocks.EpsilonOf(name) == blocks.NotEpsilon
}

// SpellEpsilon returns the empty alternative, also where ε is a terminal.
func SpellEpsilon(isTerminal func(string) bool) string {
	if isTerminal("ε") {
		return `""`
	}
	return "ε"
}
