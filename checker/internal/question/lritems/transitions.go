package lritems

// Transitions may be left out, so one that is written in an unknown way is passed over.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
)

const stateGroup = `(` + lrscan.StatePattern + `)`

var (
	// gotoCall is goto(I0, a) under any name, and then the name of the state, if that follows.
	gotoCall = lazy.Regexp(`[\pL_-]*\s*[(\[]\s*` + stateGroup + `\s*,\s*(\S+?)\s*[)\]](?:\s*(?:=>?|->|:|\pL{2} )\s*` + stateGroup + `)?`)
	// nameBefore is the start of I1 = goto(I0, a).
	nameBefore = lazy.Regexp(`^[\s*>-]*` + stateGroup + `\s*[=:(\s]+(?:\pL+[\s(]+)?$`)

	// I0 --a--> I1
	labelledArrow = lazy.Regexp(`^` + stateGroup + `\s*[-=]+\s*(\S+?)\s*[-=]+>\s*` + stateGroup + `$`)
	// I0 -> I1 on a
	arrowThenLabel = lazy.Regexp(`^` + stateGroup + `\s*[-=]+>\s*` + stateGroup + `(?:\s*:|\s+\pL+\s)\s*(\S+)$`)
	// on a goto 1, a -> I1, a: shift 1; but not a: reduce 1
	fromCurrent = lazy.Regexp(`^(?:\pL{2,}\s+)?(\S+?)(?:\s*(?:[-=]+>|:)\s*|,?\s+)((?:\pL+,?\s+){0,5}?` + lrscan.StatePattern + `)$`)
	lastName    = lazy.Regexp(`\pL?_?\d\S*$`)
)

// gotoCalls reads each goto(I0, a) of text. The last may head the items that follow.
func (r *reader) gotoCalls(line int, text string) (found bool) {
	end := 0 // of the call before
	for _, at := range gotoCall.FindAllStringSubmatchIndex(text, -1) {
		on, ok := r.Symbol(text[at[4]:at[5]])
		if !ok || at[6] >= 0 && isReduction(text[at[6]:at[7]]) {
			continue
		}
		from, _, _ := lrscan.StateName(text[at[2]:at[3]])
		if isChained := found && strings.TrimSpace(text[end:at[0]]) == "="; !isChained {
			r.open(line)
		}
		r.current.entries = append(r.current.entries, transition{from: from, on: on, line: line})
		switch m := nameBefore.FindStringSubmatch(text[:at[0]]); {
		case m != nil && !found:
			r.name(m[1])
		case at[6] >= 0:
			r.name(text[at[6]:at[7]])
		case r.current.name != "":
			r.name(r.current.prefix + r.current.name)
		}
		found, end = true, at[1]
	}
	return found
}

// isReduction tells an action of the table, such as r2, from a state.
func isReduction(target string) bool { return strings.HasPrefix(strings.ToLower(target), "r") }

// arrowTransitions reads a line that is one transition, or several between commas.
func (r *reader) arrowTransitions(line int, text string) (found bool) {
	if r.arrowTransition(line, text) {
		return true
	}
	for part := range strings.FieldsFuncSeq(text, func(c rune) bool { return c == ',' || c == ';' }) {
		found = r.arrowTransition(line, strings.TrimSpace(part)) || found
	}
	return found
}

func (r *reader) arrowTransition(line int, text string) bool {
	var from, on, to string
	if m := labelledArrow.FindStringSubmatch(text); m != nil {
		from, on, to = m[1], m[2], m[3]
	} else if m := arrowThenLabel.FindStringSubmatch(text); m != nil {
		from, to, on = m[1], m[2], m[3]
	} else if m := fromCurrent.FindStringSubmatch(text); m != nil && !isReduction(m[2]) {
		from, on, to = r.current.name, m[1], lastName.FindString(m[2])
		// Away from a state's items, a symbol beside a name is two labels of a drawing.
		if len(r.current.items) == 0 && slices.Equal(strings.Fields(text), []string{on, to}) {
			return false
		}
	}
	x, isSymbol := r.Symbol(on)
	_, isRuleBody := r.Symbols(to)
	if !isSymbol || isRuleBody && !x.IsTerminal() && r.current.name == "" {
		return false
	}
	from, _, _ = lrscan.StateName(from)
	to, _, _ = lrscan.StateName(to)
	r.transitions = append(r.transitions, transition{from, to, x, line})
	return true
}
