package scan

// A verdict has no symbols to be known by, so here are the few words of other languages that are needed.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// YesOrNo reads a word that is one or the other.
func YesOrNo(word string) (yes, ok bool) {
	word = strings.ToLower(word)
	yes = slices.Contains(strings.Fields("yes y true t sí si sim oui ja да 是"), word)
	return yes, yes || slices.Contains(strings.Fields("no n false f não non nein нет 否 ×"), word)
}

const copulas = `is|it's|are|be|es|son|é|são|ist|sind|est|sont|является|是|集?为`

var (
	copula   = lazy.Regexp(`(?i)^(?:` + copulas + `)$`)
	negation = lazy.Regexp(`(?i)^(?:not?|non|\pL+n't|cannot|never|neither|nor|não|nicht|keine?|pas|не|不|非)$`)
	word     = lazy.Regexp(`non?[- ]terminal|非终结符|[\p{Latin}\p{Greek}\p{Cyrillic}']+|\d+|\p{Han}|[?,;.∈∉]`)
)

// Tokens cuts a sentence into words in lower case, numbers, and the marks that end a clause.
func Tokens(text string) []string { return word.FindAllString(strings.ToLower(text), -1) }

// IsCopula reports whether word is a form of "to be".
func IsCopula(word string) bool { return copula.MatchString(word) }

// IsNegation reports whether word is one such as "not".
func IsNegation(word string) bool { return negation.MatchString(word) }

var tick, cross = lazy.Regexp(`([:|=?)>&\t]\s*)(?:[✓✔✅]|\$?\\checkmark\$?)`), lazy.Regexp(`([:|=?)>&\t]\s*)[✗✘✖❌]`)

// TicksAsWords spells out the ticks and crosses that are verdicts. Elsewhere they are decoration.
func TicksAsWords(text string) string {
	return cross.ReplaceAllString(tick.ReplaceAllString(text, "$1 yes"), "$1 no")
}

// The second verdict ends its clause, which tells "yes, no" from "yes, no conflicts".
var twoVerdicts = lazy.Regexp(`(?i)\b(?:(yes|y|true|t)|no|n|false|f)(?:[^\pL\d]+(?:or|and|but|maybe|perhaps|possibly))*[^\pL\d]+(?:(yes|y|true)|no|n|false)\s*(?:$|[.,;!?)|])`)

// IsHedge reports whether text says both yes and no.
func IsHedge(text string) bool {
	return slices.ContainsFunc(twoVerdicts.FindAllStringSubmatch(text, -1), func(m []string) bool { return (m[1] == "") != (m[2] == "") })
}
