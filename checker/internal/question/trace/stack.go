package trace

// A stack is written as symbols, as states, or as both in turn.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// fillers may stand between the symbols of a stack or an input.
const fillers = ",;[](){}<>|_-:\"'^▸►↑•·"

var bottomMarker = lazy.Regexp(`\bZ_?0\b`)

// symbols reads a stack or an input, without its markers.
func (r *reader) symbols(text string) ([]grammar.Symbol, bool) {
	symbols, ok := r.Symbols(text)
	if !ok {
		terminalFor := func(word string) string { return cmp.Or(r.lexemes[word], scan.Respelled(r.Grammar, word)) }
		symbols, ok = r.Symbols(strings.Map(func(c rune) rune {
			if strings.ContainsRune(r.freeFillers, c) {
				return ' '
			}
			return c
		}, lexeme.ReplaceAllStringFunc(scan.Respelled(r.Grammar, bottomMarker.ReplaceAllString(text, "")), terminalFor)))
	}
	return slices.DeleteFunc(symbols, func(x grammar.Symbol) bool { return x == r.End() }), ok || blocks.IsEmptySet(text)
}

func (r *reader) isSymbols(text string) bool {
	_, ok := r.symbols(text)
	return ok
}

// ifFree returns c, or -1 if it is part of a symbol.
func (r *reader) ifFree(c rune) rune {
	hasIt := func(name string) bool { return strings.ContainsRune(name, c) }
	if slices.ContainsFunc(r.Terminals(), hasIt) || slices.ContainsFunc(r.Nonterminals(), hasIt) {
		return -1
	}
	return c
}

var (
	stateAtStart = lazy.Regexp(`^[sSIq]?_?(\d+)`)
	stateList    = lazy.Regexp(`^(?:[\s,;$#⊥|\[\]()<>\\-]|[sSIq]?_?\d+(?:&\d+)*)*$`)
	stateInList  = lazy.Regexp(`\d+(?:&\d+)*`)
	runTogether  = lazy.Regexp(`\(\d+\)|\d`)
)

// states reads a stack of states only.
func states(text string) ([]string, bool) {
	return stateInList.FindAllString(text, -1), stateList.MatchString(text)
}

// splitStates parts states that are run together, as in 0 01 016 016(10). Without
// brackets, a state of two digits is known by the height of the stack, if that is known.
func splitStates(text string, below []string, height int) []string {
	names := slices.Clone(below[:max(0, min(height, len(below)))])
	digits := strings.Join(stateInList.FindAllString(text, -1), "")
	if top, ok := strings.CutPrefix(digits, strings.Join(names, "")); ok && height > 0 && len(names) == height && top != "" && len(top) <= len("99") {
		return append(names, top)
	}
	names = nil
	for _, name := range runTogether.FindAllString(text, -1) {
		names = append(names, strings.Trim(name, "()"))
	}
	return names
}

// inTurn reads states and symbols in turn. With loose, brackets and commas may be
// mere punctuation although they are terminals too.
func (r *reader) inTurn(text string, loose bool) (stack, bool) {
	s := stack{hasSymbols: true, hasStates: true}
	skipped := r.freeFillers + " \t\n$#⊥"
	if loose {
		skipped += ",[]()"
	}
	type attempt struct {
		left     int
		stateDue bool
	}
	deadEnds := map[attempt]bool{}
	var read func(text string, stateDue bool) bool
	read = func(text string, stateDue bool) bool {
		if text == "" || deadEnds[attempt{len(text), stateDue}] {
			return text == ""
		}
		deadEnds[attempt{len(text), stateDue}] = true
		if m := stateAtStart.FindStringSubmatch(text); m != nil && stateDue {
			s.states = append(s.states, m[1])
			if read(text[len(m[0]):], false) {
				return true
			}
			s.states = s.states[:len(s.states)-1]
		}
		for x, n := range r.Prefixes(text) {
			if x == r.End() && len(s.symbols) > 0 && !stateDue && stateList.MatchString(text[n:]) {
				return true // the end marker was shifted
			}
			if stateDue || x == r.End() {
				continue
			}
			s.symbols = append(s.symbols, x)
			if read(text[n:], true) {
				return true
			}
			s.symbols = s.symbols[:len(s.symbols)-1]
		}
		c := chars.First(text)
		return strings.ContainsRune(skipped, c) && read(text[len(string(c)):], stateDue)
	}
	if len(text) > longestStack {
		return s, false
	}
	if read(text, true) {
		return s, true
	}
	s.states = []string{""} // the start state is left out
	return s, read(text, false) && len(s.states) > 1
}

// longestStack bounds the recursion.
const longestStack = 4000

func (s stack) reversed() stack {
	s.symbols, s.states = slices.Clone(s.symbols), slices.Clone(s.states)
	slices.Reverse(s.symbols)
	slices.Reverse(s.states)
	return s
}
