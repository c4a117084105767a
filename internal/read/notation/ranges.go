package notation

import (
	"slices"
	"strings"
	"unicode"
)

// withRanges writes out 0 | ... | 9, a..z and [a-z].
func (r *reader) withRanges(body []token) []token {
	if !hasMark(body, ".-") {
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
		isBracketed := i > 0 && body[i-1].is("[") && i+n < len(body) && body[i+n].is("]")
		if isBracketed && body[i+1].is("-") {
			groupWith(&result[len(result)-1], &body[i+n])
		}
		var letters []byte
		for c := from.text[0]; c <= to.text[0]; c++ {
			letters = append(letters, c)
		}
		result = appendChoice(result, from, string(letters))
		i += n - 1
	}
	return result
}

// withClasses reads [ab]* as a regular expression does, since an option is not repeated. A bare [ab] is in doubt.
func (r *reader) withClasses(body []token) []token {
	if !r.exercise.isAnswer || !r.exercise.lacks("[") || !hasMark(body, "[") {
		return body
	}
	var result []token
	for i, t := range body {
		isBracketed := tokenAt(body, i-1).is("[") && t.gap == 0 && tokenAt(body, i+1).is("]")
		if !isBracketed || !r.isSeveralLetters(t) {
			result = append(result, t)
			continue
		}
		if !tokenAt(body, i+2).isAny(postfixes) || r.exercise.terminals[body[i+2].text] {
			r.notes.prefer(t.pos.Line, "["+t.text+"]", "an optional part", "a choice of letters", "write | between alternatives, or (...)?")
			result = append(result, t)
			continue
		}
		groupWith(&result[len(result)-1], &body[i+1])
		result = appendChoice(result, t, t.text)
	}
	return result
}

func (r *reader) isSeveralLetters(t token) bool {
	isNoTerminal := func(c rune) bool { return !r.exercise.terminals[string(c)] }
	return t.kind == wordToken && r.exercise.lacks(t.text) && !strings.ContainsFunc(t.text, isNoTerminal)
}

// groupWith makes square brackets round a choice, and not an option.
func groupWith(opener, closer *token) {
	opener.kind, opener.text = groupToken, "("
	closer.kind, closer.text = groupToken, ")"
}

// appendChoice appends an alternative for each letter, written as t is.
func appendChoice(tokens []token, t token, letters string) []token {
	for _, c := range letters {
		t.text, t.typed, t.gap = string(c), string(c), 1
		tokens = append(tokens, t, barAt(t.pos))
	}
	return tokens[:len(tokens)-1]
}

// isDashRange tells the range 0-9 from the difference a-b.
func (r *reader) isDashRange(from, to string) bool {
	terminals := r.exercise.terminals
	isUsual := slices.Contains([]string{"09", "19", "az"}, from+to)
	maySubtract := terminals["-"] || r.arithmetic
	return isUsual || terminals[from] && terminals[to] && !maySubtract
}

// rangeLength returns how many tokens the range at the start of tokens has.
func (r *reader) rangeLength(tokens []token) int {
	class := func(t token) int {
		if t.kind != wordToken && t.kind != quotedToken || len(t.text) != 1 {
			return -1
		}
		return classOf(rune(t.text[0]))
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
	if dots < 2 || n == len(tokens) || r.exercise.terminals[".."] {
		return 0
	}
	ascends := class(tokens[n]) == class(tokens[0]) && tokens[n].text > tokens[0].text
	endsAlternative := n+1 == len(tokens) || isBar(tokens[n+1]) || tokens[n+1].isAny(closers)
	if !ascends || !endsAlternative {
		return 0
	}
	return n + 1
}

// isEllipsis reports whether tokens are only dots.
func isEllipsis(tokens []token) bool {
	text := squeezedWithDots(tokens)
	return len(text) > 1 && strings.Trim(text, ".⋮") == ""
}

func squeezedWithDots(tokens []token) string { return strings.ReplaceAll(typedText(tokens), " ", "") }

// withOmitted writes out 1 D | ... | 9 D, where two alternatives differ in one letter or digit.
func withOmitted(body []token) []token {
	if !hasMark(body, ".⋮") {
		return body
	}
	alternatives := alternativesOf(body)
	var result []token
	for i, a := range alternatives {
		written := [][]token{a}
		if i > 0 && i+1 < len(alternatives) && isEllipsis(a) && len(result) < maxSymbols {
			if omitted, found := between(alternatives[i-1], alternatives[i+1]); found {
				written = omitted
			}
		}
		for _, w := range written {
			result = append(append(result, w...), barAt(tokenAt(w, 0).pos))
		}
	}
	return result[:len(result)-1]
}

// between returns the alternatives that lie between two which differ in one character.
func between(first, last []token) (omitted [][]token, found bool) {
	a, b := squeezedWithDots(first), squeezedWithDots(last)
	if len(first) != len(last) || len(a) != len(b) || a == b {
		return nil, false
	}
	at := 0
	for a[at] == b[at] {
		at++
	}
	from, to := rune(a[at]), rune(b[at])
	if a[at+1:] != b[at+1:] || from > to || classOf(from) < 0 || classOf(from) != classOf(to) {
		return nil, false
	}
	place := 0
	for first[place].typed == last[place].typed {
		place++
	}
	for c := from + 1; c < to; c++ {
		next := slices.Clone(first)
		next[place].text = withCharacter(first[place].text, last[place].text, c)
		next[place].typed = withCharacter(first[place].typed, last[place].typed, c)
		omitted = append(omitted, next)
	}
	return omitted, true
}

// withCharacter puts c in the first place at which two texts differ.
func withCharacter(a, b string, c rune) string {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			return a[:i] + string(c) + a[i+1:]
		}
	}
	return a
}

// classOf tells digits, small letters and capitals apart, and is -1 for all else.
func classOf(c rune) int {
	if c > unicode.MaxASCII {
		return -1
	}
	return slices.IndexFunc([]func(rune) bool{unicode.IsDigit, unicode.IsLower, unicode.IsUpper}, func(is func(rune) bool) bool { return is(c) })
}
