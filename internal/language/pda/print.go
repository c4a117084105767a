package pda

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// String prints a with a δ line for each move. Package pdatext reads that back.
func (a *Automaton) String() string {
	lines := []string{"Start state: " + quote(a.Start)}
	if a.Bottom != "" {
		lines = append(lines, "Start symbol: "+quote(a.Bottom))
	} else {
		lines = append(lines, "Start symbol: none")
	}
	isLong := func(name string) bool { return utf8.RuneCountInString(name) > 1 && name != a.Bottom }
	if symbols := a.StackSymbols(); slices.ContainsFunc(symbols, isLong) {
		lines = append(lines, "Stack alphabet: {"+joined(symbols, ", ")+"}")
	}
	if len(a.Final) > 0 && a.Accept != EmptyStack {
		lines = append(lines, "Final states: "+joined(a.Final, ", "))
	}
	lines = append(lines, "Accept by: "+a.Accept.String())
	for _, m := range a.Moves {
		lines = append(lines, m.String())
	}
	return strings.Join(lines, "\n")
}

// String prints m as δ(q, a, Z) = (p, A Z).
func (m Move) String() string {
	return fmt.Sprintf("δ(%s, %s, %s) = (%s, %s)", quote(m.From), spaced(m.Read), spaced(m.Pop), quote(m.To), spaced(m.Push))
}

// Label prints m as it stands on an edge: a, Z → AZ.
func (m Move) Label() string {
	return fmt.Sprintf("%s, %s → %s", compact(m.Read), m.Pop, m.Push)
}

// String prints s with spaces only where the symbols need them.
func (s Stack) String() string { return compact(s) }

// String prints c as (q, aab, AZ).
func (c Configuration) String() string {
	return fmt.Sprintf("(%s, %s, %s)", quote(c.State), compact(c.Input), c.Stack)
}

// String joins the configurations with ⊢.
func (r Run) String() string {
	texts := make([]string, len(r.Configurations))
	for i, c := range r.Configurations {
		texts[i] = c.String()
	}
	return strings.Join(texts, " ⊢ ")
}

func spaced(symbols []string) string { return joined(symbols, " ") }

// compact leaves out the spaces where each symbol is one character, or a
// letter with an index such as Z0.
func compact(symbols []string) string {
	indexed := slices.ContainsFunc(symbols, func(name string) bool { return utf8.RuneCountInString(name) > 1 })
	for _, name := range symbols {
		_, size := utf8.DecodeRuneInString(name)
		isWord := strings.Trim(name[size:], digits) != ""
		looksLikeIndex := indexed && strings.ContainsAny(name[:size], digits)
		if isWord || looksLikeIndex {
			return spaced(symbols)
		}
	}
	return joined(symbols, "")
}

const digits = "0123456789"

func joined(symbols []string, separator string) string {
	if len(symbols) == 0 {
		return "ε"
	}
	quoted := make([]string, len(symbols))
	for i, name := range symbols {
		quoted[i] = quote(name)
	}
	return strings.Join(quoted, separator)
}

// quote sets off a name that would read as punctuation or as ε.
func quote(name string) string {
	switch {
	case strings.Contains(name, `"`):
		return "'" + name + "'"
	case strings.ContainsAny(name, " ,;(){}[]|*\\") || strings.HasPrefix(name, "'") || blocks.IsEpsilon(name) || name == "-":
		return `"` + name + `"`
	}
	return name
}
