package notation

import (
	"slices"
	"strings"
	"unicode"
)

// habits are what the right sides of a text show, taken together.
type habits struct {
	heads      map[string]tokenKind // how each was written
	shortHeads bool                 // all are like A, S0 or <name>
	angleHeads bool
	// compact says that some word holds a head and more, as aSb does; spaced,
	// that some alternative has a space in it.
	compact, spaced bool
	hasBar          bool
	hasEpsilon      bool           // in a spelling that is nothing else
	quoted          set            // the terminals in quotes
	bareTerminals   bool           // words other than heads stand unquoted
	words           set            // that stand by themselves
	inside          map[string]int // how often a mark or word is not a whole alternative nor ends a rule
}

func surveyHabits(statements []statement) *habits {
	h := &habits{heads: map[string]tokenKind{}, shortHeads: true, quoted: set{}, words: set{}, inside: map[string]int{}}
	for _, s := range statements {
		if kind, seen := h.heads[s.head.text]; !seen || kind != wordToken {
			h.heads[s.head.text] = s.head.kind
		}
		h.shortHeads = h.shortHeads && (isPlainHead(s.head) || len(s.head.text) <= 3 && unicode.IsUpper(firstRune(s.head.text)) && !looksLikeWord(s.head.text))
		h.angleHeads = h.angleHeads || s.head.kind == angledToken
	}
	for _, s := range statements {
		for i, t := range s.body {
			first, last := i == 0 || isBar(s.body[i-1]), i+1 == len(s.body) || isBar(s.body[i+1])
			closes := i+1 == len(s.body) && t.isAny(".,;")
			h.spaced = h.spaced || !first && !isBar(t) && !closes && t.gap > 0
			if !closes && (!first || !last && (i+2 < len(s.body) || !s.body[i+1].isAny(".,;"))) {
				h.inside[t.text]++
			}
			switch t.kind {
			case barToken:
				h.hasBar = true
			case quotedToken:
				if h.heads[t.text] != quotedToken && t.text != "" {
					h.quoted[t.text] = true
				}
			case wordToken:
				h.seeWord(t.text)
			}
		}
	}
	return h
}

func (h *habits) isHead(name string) bool {
	_, ok := h.heads[name]
	return ok
}

func (h *habits) seeWord(word string) {
	h.words[word] = true
	switch {
	case h.isHead(word):
	case epsilonSpelling(word) == sureEpsilon:
		h.hasEpsilon = true
	default:
		h.bareTerminals = h.bareTerminals || !unicode.IsUpper(firstRune(word))
		h.compact = h.compact || h.holdsHead(word) && !tokenWords[strings.ToLower(word)]
	}
}

// holdsHead reports whether a word has a short head in it, as aSb has and Stmt has not.
func (h *habits) holdsHead(word string) bool {
	if !h.shortHeads && looksLikeWord(word) && !strings.ContainsFunc(word[1:], unicode.IsUpper) {
		return false
	}
	found := false
	eachName([]token{{kind: wordToken, text: word}}, func(name string) { found = found || h.heads[name] == wordToken && h.isHead(name) })
	return found && (h.shortHeads || len(word) < 5)
}

// isOneSymbol decides whether an unknown word is one symbol or several letters.
func (r *reader) isOneSymbol(word string) bool {
	lower := strings.ToLower(word)
	switch {
	case r.exact, tokenWords[lower] && (lower == word || !r.holdsHead(word) || r.exercise.terminals[lower]), len(word) > 1 && r.exercise.terminals[lower] && !r.holdsHead(word):
		return true
	case r.holdsHead(word) && (r.shortHeads || r.exercise.known()):
		return false
	case r.exercise.known():
		return looksLikeWord(word) && strings.ToLower(word[1:]) == word[1:] || !r.shortHeads || len(word) > 1 && epsilonSpelling(word) != notEpsilon
	case !r.shortHeads, len(word) > 1 && epsilonSpelling(word) == likelyEpsilon:
		return true
	case r.compact || !r.spaced:
		return looksLikeWord(word) && lower == word && len(word) > 3 && !r.areLetters(word)
	}
	return !r.areLetters(word) && strings.Trim(word, "abc") != "" && strings.Trim(word, "01") != "" &&
		(r.inside[word] > 0 || looksLikeWord(word) || strings.Trim(word, "abcdxyz") != "")
}

// areLetters reports whether each character of word also stands by itself.
func (h *habits) areLetters(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return !h.words[string(r)] })
}

// withoutClosers drops the full stops, commas and semicolons that close rules.
func (r *reader) withoutClosers(statements []statement) {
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
		if n == 0 || !s.body[n-1].isAny(".,;") || n > 1 && s.body[n-2].is(".") {
			continue
		}
		t := s.body[n-1]
		alone := n == 1 || isBar(s.body[n-2])
		elsewhere := r.inside[t.text] > 0 || r.quoted[t.text]
		var closes bool
		switch {
		case r.exercise.known():
			closes = !r.exercise.terminals[t.text] || elsewhere && ending[t.text] == all && (all > 1 || r.quoted[t.text])
		case ending[t.text] == all && (all > 1 || !isArrow(s.arrow) || r.quoted[t.text]):
			closes = true
		case t.is("."):
			closes = r.inside["."] == 0
		default:
			closes = !alone && r.inside[t.text] == 0 && (t.gap == 0 || t.is(",")) && (r.shortHeads || ending[t.text] >= all-1)
		}
		if closes {
			s.body = s.body[:n-1]
		}
	}
}

// isSeparator reports whether t stands for a bar: "/", "or" or a comma.
func (r *reader) isSeparator(t token) bool {
	switch {
	case t.kind > markToken || r.exercise.terminals[t.text] || r.isHead(t.text):
		return false
	case t.text == "/":
		// An exercise with + and * is about arithmetic, and there / divides.
		return !r.arithmetic && (r.exercise.known() || !r.hasBar && r.shortHeads && len(r.quoted) == 0)
	case t.text == "or" || t.text == "OR":
		return r.exercise.known() && t.gap > 0 && (r.shortHeads || !r.hasBar)
	}
	return false
}

// withSeparators rewrites the other ways to list alternatives with bars.
func (r *reader) withSeparators(s statement) ([]token, *Remark) {
	body := s.body
	isComma := func(t token) bool { return t.is(",") }
	commas := !r.exercise.terminals[","] && slices.ContainsFunc(body, isComma)
	isSet := false
	if n := len(body); n > 2 && body[0].is("{") && body[n-1].is("}") && !r.exercise.terminals["{"] &&
		!slices.ContainsFunc(body[1:n-1], func(t token) bool { return t.isAny("{}") }) {
		switch {
		case commas && (r.exercise.known() || r.shortHeads && len(r.quoted) == 0):
			body, isSet = body[1:n-1], true
		case r.exercise.known() && r.shortHeads && !r.angleHeads && len(r.quoted) == 0 && !r.ebnf:
			return nil, twoReadings(s.head.pos.Line, typedText(body), "a set of alternatives", "a repetition", "drop the braces, or write (...)*")
		}
	}
	// ISO EBNF puts commas between the symbols of one alternative.
	if commas && !isSet && len(r.quoted) > 0 && !r.bareTerminals && s.arrow.text == "=" {
		return slices.DeleteFunc(body, isComma), nil
	}
	commas = commas && (isSet || r.exercise.known())
	if commas && !isSet && (r.hasBar || r.exercise.terminals["("] && slices.ContainsFunc(body, func(t token) bool { return t.is("(") })) {
		return nil, twoReadings(s.head.pos.Line, typedText(body), "a list of alternatives", "symbols with a comma among them", "separate alternatives with |, and put a comma that is a terminal in quotes")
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
		if !starts || n == 0 {
			result = append(result, body[i])
			continue
		}
		from, to := body[i], body[i+n-1]
		bracketed := i > 0 && body[i-1].is("[") && i+n < len(body) && body[i+n].is("]") && n == 3 && body[i+1].is("-")
		if bracketed { // a choice, not an option
			result[len(result)-1].kind, result[len(result)-1].text = groupToken, "("
			body[i+n].kind, body[i+n].text = groupToken, ")"
		}
		for c := firstRune(from.text); c <= firstRune(to.text); c++ {
			t := from
			t.text, t.typed, t.gap = string(c), string(c), 1
			result = append(result, t, token{kind: barToken, gap: 1, text: "|", typed: "|", pos: t.pos})
		}
		result = result[:len(result)-1]
		i += n - 1
	}
	return result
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
	if n == 1 && len(tokens) > 2 && tokens[1].is("-") && !r.exercise.terminals["-"] && (r.exercise.known() || slices.Contains([]string{"09", "19", "az", "AZ"}, tokens[0].text+tokens[2].text)) {
		n, dots = 2, 2
	}
	if dots < 2 || n == len(tokens) || r.exercise.terminals[".."] || class(tokens[n]) != class(tokens[0]) || tokens[n].text <= tokens[0].text ||
		n+1 < len(tokens) && !isBar(tokens[n+1]) && !tokens[n+1].isAny(")]}") {
		return 0
	}
	return n + 1
}
