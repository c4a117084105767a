package notation

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// This file rewrites the ways to list alternatives and to close rules, so that only bars remain.

// withoutClosers drops the full stops, commas and semicolons that close rules.
func (r *reader) withoutClosers(statements []statement) *Remark {
	ending := map[string]int{}
	for _, s := range statements {
		if n := len(s.body); n > 0 && s.body[n-1].kind == markToken {
			ending[s.body[n-1].text]++
		}
	}
	all := len(statements)
	for i := range statements {
		s := &statements[i]
		n := len(s.body)
		if n == 0 || !s.body[n-1].isAny(".,;") || n > 1 && s.body[n-2].is(".") && s.body[n-1].is(".") && s.body[n-1].gap == 0 {
			continue
		}
		t := s.body[n-1]
		alone := n == 1 || isBar(s.body[n-2])
		elsewhere := r.inside[t.text] > 0 || r.quoted[t.text]
		var closes bool
		switch {
		case r.exercise.terminals[t.text] && !r.quoted[t.text] && elsewhere && ending[t.text] == all && all > 1:
			return twoReadings(t.pos.Line, t.text, "a terminal of this exercise", "the end of each rule", "put the terminal in quotes")
		case r.exercise.known():
			closes = !r.exercise.terminals[t.text] || r.quoted[t.text] && ending[t.text] == all
		case ending[t.text] == all && (all > 1 || !isArrow(s.arrow) || r.quoted[t.text]):
			closes = true
		case elsewhere, !t.is(".") && alone:
		case t.is(","):
			closes = r.shortHeads || ending[","] >= all-1
		case alone:
			closes = true
		case t.gap > 0 && all > 1:
			if t.is(".") {
				r.notes.add(t.pos.Line, "`.` is read as a terminal, as it does not end every rule.")
			}
		case t.is(".") && i == all-1, ending["."]+ending[";"]+ending[","] >= max(all-1, 2):
			closes = true
		case t.is(".") || r.shortHeads && all > 1:
			return twoReadings(t.pos.Line, t.text, "a terminal", "the end of this rule", "put a terminal in quotes, or drop the mark")
		default:
			closes = t.gap == 0 && ending[";"] >= all-1 && all == 1
		}
		if closes {
			s.body = s.body[:n-1]
		}
	}
	return nil
}

// A slashUse is what "/" does in a text.
type slashUse int

const (
	slashIsTerminal slashUse = iota
	slashSeparates
	slashIsUnclear
)

// useOfSlash tells E -> E + T / T from T -> T / F. In a grammar with + or *, a
// slash may divide. It does not if it touches ε, or if it is all that could end a recursion.
func (r *reader) useOfSlash() slashUse {
	for name := range r.exercise.terminals {
		if strings.Contains(name, "/") {
			return slashIsTerminal
		}
	}
	known := r.exercise.known()
	if !r.arithmetic && (known || !r.hasBar && r.shortHeads && len(r.quoted) == 0 && (r.compact || r.hasEpsilon)) {
		return slashSeparates
	}
	lines := map[string]int{}
	for _, s := range r.statements {
		lines[s.head.text]++
	}
	isEpsilon := func(t token) bool {
		return t.kind != quotedToken && blocks.EpsilonOf(t.text) == blocks.SureEpsilon && !r.exercise.terminals[t.text] && !r.isHead(t.text)
	}
	separates, withoutBar := false, false
	for _, s := range r.statements {
		hasBar := slices.ContainsFunc(s.body, isBar)
		for i, t := range s.body {
			if t.is("/") && i > 0 && i+1 < len(s.body) {
				withoutBar = withoutBar || !hasBar
				onlyRule := !r.hasBar && lines[s.head.text] == 1 && (known || s.body[0].text == s.head.text)
				separates = separates || onlyRule || isEpsilon(s.body[i-1]) || isEpsilon(s.body[i+1])
			}
		}
	}
	switch {
	case separates && !r.hasBar && (known || len(lines) == len(r.statements)):
		return slashSeparates
	case known && (separates || withoutBar):
		return slashIsUnclear
	}
	return slashIsTerminal
}

// isSeparator reports whether t stands for a bar: "/", "or" or a comma.
func (r *reader) isSeparator(t token) bool {
	switch {
	case t.kind > markToken || r.exercise.terminals[t.text] || r.isHead(t.text):
		return false
	case t.text == "/":
		return r.slash == slashSeparates
	case t.text == "│": // of box drawings, so it cannot be folded where trees are read
		return true
	case t.text == "or" || t.text == "OR":
		return r.exercise.known() && t.gap > 0 && (r.shortHeads || !r.hasBar)
	}
	return false
}

// withSeparators rewrites the other ways to list alternatives with bars.
func (r *reader) withSeparators(s statement) ([]token, *Remark) {
	body := s.body
	if r.slash == slashIsUnclear && slices.ContainsFunc(body, func(t token) bool { return t.is("/") }) {
		return nil, twoReadings(s.head.pos.Line, "/", "a terminal", "the bar between alternatives", `write |, or "/" for the terminal`)
	}
	if len(body) > 0 && s.head.kind == quotedToken && s.arrow.text == ":" && body[0].is("[") {
		return nil, twoReadings(s.head.pos.Line, typedText(body), "a list of alternatives", "an optional part", "write the rule as A -> x B | y")
	}
	isComma := func(t token) bool { return t.is(",") }
	commas := !r.exercise.terminals[","] && slices.ContainsFunc(body, isComma)
	mayNotKnowEBNF := r.exercise.known() && r.shortHeads && !r.angleHeads && len(r.quoted) == 0 && !r.ebnf
	if n := len(body); mayNotKnowEBNF && n > 2 && body[0].is("[") && body[n-1].is("]") && !r.exercise.terminals["["] && slices.ContainsFunc(body, isBar) &&
		!slices.ContainsFunc(body[1:n-1], func(t token) bool { return t.isAny("[]") }) {
		return nil, twoReadings(s.head.pos.Line, typedText(body), "a list of alternatives", "an optional part", "drop the brackets, and write ε if it is one of them")
	}
	isSet := false
	if n := len(body); n > 2 && body[0].is("{") && body[n-1].is("}") && !r.exercise.terminals["{"] &&
		!slices.ContainsFunc(body[1:n-1], func(t token) bool { return t.isAny("{}") }) {
		switch {
		case commas && (r.exercise.known() || r.shortHeads && len(r.quoted) == 0):
			body, isSet = body[1:n-1], true
		case mayNotKnowEBNF && blocks.EpsilonOf(typedText(body[1:n-1])) != blocks.SureEpsilon:
			return nil, twoReadings(s.head.pos.Line, typedText(body), "a set of alternatives", "a repetition", "drop the braces, or write (...)*")
		}
	}
	// ISO EBNF puts commas between the symbols of one alternative.
	if (commas || r.quoted[","]) && !isSet && len(r.quoted) > 0 && !r.bareTerminals && (s.arrow.text == "=" || r.quoted[","] && r.exercise.known() && isSequence(body)) {
		return slices.DeleteFunc(body, isComma), nil
	}
	commas = commas && (isSet || r.exercise.known())
	if commas && !isSet && (r.hasBar || r.exercise.terminals["("] && slices.ContainsFunc(body, func(t token) bool { return t.is("(") })) {
		return nil, twoReadings(s.head.pos.Line, typedText(body), "a list of alternatives", "symbols with a comma among them", "separate alternatives with |, and put a comma that is a terminal in quotes")
	}
	if commas && !isSet && r.mayBeSequence(s) {
		return nil, twoReadings(s.head.pos.Line, typedText(body), "a list of alternatives", "one sequence of symbols", "separate alternatives with |, and symbols with spaces")
	}
	for i, t := range body {
		if commas && isComma(t) || r.isSeparator(t) {
			body[i].kind = barToken
			if !isSet {
				r.notes.add(t.pos.Line, "%s is read as |, between alternatives.", cite(t.text))
			}
		}
	}
	return body, r.checkBars(body)
}

// isSequence reports whether a bare comma stands beside a quoted one, and so is no terminal.
func isSequence(body []token) bool {
	for i := 1; i < len(body); i++ {
		if a, b := body[i-1], body[i]; a.text == "," && b.text == "," && a.kind != b.kind {
			return true
		}
	}
	return false
}

// mayBeSequence recognises commas that are unlikely to list alternatives: in
// S -> a, S, b one would be S itself, and [a], [b] is Prolog.
func (r *reader) mayBeSequence(s statement) bool {
	for i, t := range s.body {
		alone := (i == 0 || s.body[i-1].is(",")) && (i+1 == len(s.body) || s.body[i+1].is(","))
		if alone && t.text == s.head.text || t.is("[") && !r.exercise.terminals["["] {
			return true
		}
	}
	return false
}

// checkBars refuses "||" that may be one separator, and joins it where it is a terminal.
func (r *reader) checkBars(body []token) *Remark {
	for i := 1; i < len(body); i++ {
		if !isBar(body[i]) || !isBar(body[i-1]) || body[i].gap > 0 {
			continue
		}
		if !r.exercise.terminals["||"] {
			return twoReadings(body[i].pos.Line, body[i-1].typed+body[i].typed, "one separator", "two with an empty alternative between them", "write one bar or ε, or put a terminal in quotes")
		}
		body[i].kind, body[i-1].kind = markToken, markToken
	}
	return nil
}

// withRanges writes out 0 | ... | 9, a..z and [a-z].
func (r *reader) withRanges(body []token) []token {
	if !slices.ContainsFunc(body, func(t token) bool { return t.isAny(".-") }) {
		return body
	}
	var result []token
	for i := 0; i < len(body); i++ {
		starts := i == 0 || isBar(body[i-1]) || body[i-1].isAny("([{")
		n := r.rangeLength(body[i:])
		if !starts || n == 0 || len(result) > maxSymbols {
			result = append(result, body[i])
			continue
		}
		from, to := body[i], body[i+n-1]
		bracketed := i > 0 && body[i-1].is("[") && i+n < len(body) && body[i+n].is("]") && n == 3 && body[i+1].is("-")
		if bracketed { // a choice, not an option
			result[len(result)-1].kind, result[len(result)-1].text = groupToken, "("
			body[i+n].kind, body[i+n].text = groupToken, ")"
		}
		for c := chars.First(from.text); c <= chars.First(to.text); c++ {
			t := from
			t.text, t.typed, t.gap = string(c), string(c), 1
			result = append(result, t, token{kind: barToken, gap: 1, text: "|", typed: "|", pos: t.pos})
		}
		result = result[:len(result)-1]
		i += n - 1
	}
	return result
}

// isDashRange tells the range 0-9 from the difference a-b.
func (r *reader) isDashRange(from, to string) bool {
	terminals := r.exercise.terminals
	return slices.Contains([]string{"09", "19", "az"}, from+to) || terminals[from] && terminals[to] && !terminals["-"] && !r.arithmetic
}

// rangeLength returns how many tokens the range at the start of tokens has.
func (r *reader) rangeLength(tokens []token) int {
	class := func(t token) int {
		if t.kind != wordToken && t.kind != quotedToken || len(t.text) != 1 {
			return -1
		}
		return slices.IndexFunc([]func(rune) bool{unicode.IsDigit, unicode.IsLower, unicode.IsUpper}, func(is func(rune) bool) bool { return is(rune(t.text[0])) })
	}
	if class(tokens[0]) < 0 {
		return 0
	}
	n, dots := 1, 0
	for ; n < min(len(tokens), 9) && (isBar(tokens[n]) || tokens[n].is(".")); n++ {
		if !isBar(tokens[n]) {
			dots++
		}
	}
	if n == 1 && len(tokens) > 2 && tokens[1].is("-") && r.isDashRange(tokens[0].text, tokens[2].text) {
		n, dots = 2, 2
	}
	if r.exercise.terminals["."] && (class(tokens[0]) == 2 || !strings.Contains(typedText(tokens[1:n]), "..")) {
		return 0 // the dots of a . . b and of A..B are terminals
	}
	if dots < 2 || n == len(tokens) || r.exercise.terminals[".."] || class(tokens[n]) != class(tokens[0]) || tokens[n].text <= tokens[0].text ||
		n+1 < len(tokens) && !isBar(tokens[n+1]) && !tokens[n+1].isAny(")]}") {
		return 0
	}
	return n + 1
}
