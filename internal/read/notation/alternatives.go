package notation

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// This file rewrites the ways to list alternatives and to close rules, so that only bars remain.

// dropClosers drops the full stops, commas and semicolons that close rules.
func (r *reader) dropClosers() {
	r.dropClosingBars()
	ending := map[string]int{}
	for _, s := range r.statements {
		if n := len(s.body); n > 0 && s.body[n-1].kind == markToken {
			ending[s.body[n-1].text]++
		}
	}
	for i, s := range r.statements {
		n := len(s.body)
		endsInDots := n > 1 && s.body[n-2].is(".") && s.body[n-1].is(".") && s.body[n-1].gap == 0
		if n > 0 && s.body[n-1].isAny(".,;") && !endsInDots && r.isCloser(i, ending) {
			r.statements[i].body = s.body[:n-1]
		}
	}
}

// dropClosingBars drops the bar that a program prints after every alternative, the last one too.
func (r *reader) dropClosingBars() {
	const fewest = 3 // more names than all have ε by chance
	if !r.exercise.isAnswer || len(r.statements) <= fewest {
		return
	}
	var shorter []statement
	for _, s := range r.statements {
		last := len(s.body) - 1
		if last < 1 || !isBar(s.body[last]) {
			return
		}
		s.body = s.body[:last]
		shorter = append(shorter, s)
	}
	for _, ends := range passageOf(shorter).ends {
		if !ends {
			return // only an empty alternative can end this recursion
		}
	}
	r.notes.prefer(r.statements[0].head.pos.Line, "|", "the end of each rule", "the start of an empty alternative", "write ε, or drop the last bar")
	r.statements = shorter
}

// isCloser judges the last mark of a statement by how many statements end in each mark.
func (r *reader) isCloser(statement int, ending map[string]int) bool {
	s, all := r.statements[statement], len(r.statements)
	n := len(s.body)
	t := s.body[n-1]
	alone, endsAll := n == 1 || isBar(s.body[n-2]), ending[t.text] == all
	elsewhere := r.inside[t.text] > 0 || r.quoted[t.text]
	isBareTerminal := r.exercise.terminals[t.text] && !r.quoted[t.text]
	switch {
	case isBareTerminal && elsewhere && endsAll && all > 1:
		r.notes.prefer(t.pos.Line, t.text, "a terminal of this exercise", "the end of each rule", "put the terminal in quotes")
	case r.exercise.known():
		return !r.exercise.terminals[t.text] || r.quoted[t.text] && endsAll
	case endsAll && (all > 1 || !isArrow(s.arrow) || r.quoted[t.text]):
		return true
	case elsewhere, !t.is(".") && alone:
	case t.is(","):
		return r.shortHeads || ending[","] >= all-1
	case alone:
		return true
	case t.gap > 0 && all > 1:
		if t.is(".") {
			r.notes.add(t.pos.Line, "`.` is read as a terminal, as it does not end every rule.")
		}
	case t.is(".") && statement == all-1, ending["."]+ending[";"]+ending[","] >= max(all-1, 2):
		return true
	case t.is(".") || r.shortHeads && all > 1:
		r.notes.prefer(t.pos.Line, t.text, "a terminal", "the end of this rule", "put a terminal in quotes, or drop the mark")
	default:
		return t.gap == 0 && all == 1
	}
	return false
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

// withBars rewrites the other ways to list alternatives.
func (r *reader) withBars(s statement) []token {
	line := s.head.pos.Line
	if r.slash == slashIsUnclear && hasMark(s.body, "/") {
		r.notes.refuse(twoReadings(line, "/", "a terminal", "the bar between alternatives", `write |, or "/" for the terminal`))
	}
	body, isSet := r.withoutSetBraces(s)
	use := commasSeparate
	if !isSet {
		use = r.useOfCommas(s)
	}
	if r.exercise.lacks("·") && !r.arithmetic && hasMark(body, "·") {
		r.notes.prefer(line, "·", "a sign that joins symbols", "a terminal", "put only spaces between symbols")
		body = slices.DeleteFunc(body, func(t token) bool { return t.is("·") })
	}
	if use == commasJoin {
		return slices.DeleteFunc(body, func(t token) bool { return t.is(",") })
	}
	for i, t := range body {
		if use == commasSeparate && t.is(",") || r.isSeparator(t) {
			body[i].kind = barToken
			if !isSet {
				r.notes.add(t.pos.Line, "%s is read as |, between alternatives.", cite(t.text))
			}
		}
	}
	for i, t := range body {
		if r.mayMeanOr(body, i) {
			r.wordForOr = t.typed
		}
	}
	for i, t := range body {
		if t.typed == r.wordForOr {
			body[i].kind = barToken
			r.notes.prefer(t.pos.Line, t.text, "|, between alternatives", "a symbol", "write | between alternatives, and a remark after //")
		}
	}
	return r.withoutDoubleBars(body)
}

// mayMeanOr recognises a word or a sign, in any language, that parts symbols from a lone ε,
// and a word between symbols where all terminals are letters.
func (r *reader) mayMeanOr(body []token, i int) bool {
	t, next := body[i], tokenAt(body, i+1)
	if r.hasBar || !r.exercise.isAnswer || t.kind > markToken {
		return false
	}
	isSymbol := !r.exercise.lacks(t.text) || r.isHead(t.text) || r.holdsHead(t.text)
	hasMeaning := isSymbol || IsOperator(t.text) || blocks.IsEpsilon(t.text)
	isInside := !isBar(tokenAt(body, i-1)) && !isBar(next)
	isSetOff := t.gap > 0 && next.gap > 0 || isUnspaced(chars.First(t.text))
	if hasMeaning || !isInside || !isSetOff {
		return false
	}
	isOfLetters := !strings.ContainsFunc(t.text, func(c rune) bool { return !r.exercise.terminals[string(c)] })
	partsEpsilon := isEpsilonSign(next) && i+2 == len(body)
	return !isOfLetters && (partsEpsilon || r.lettersOnly() && isUnspaced(chars.First(t.text)))
}

// withoutSetBraces opens S -> {aSb, ab}. Other brackets round a whole right side stay, as EBNF.
func (r *reader) withoutSetBraces(s statement) (body []token, isSet bool) {
	line, n := s.head.pos.Line, len(s.body)
	isEnclosed := func(pair string) bool {
		hasEnds := n > 2 && s.body[0].is(pair[:1]) && s.body[n-1].is(pair[1:])
		return hasEnds && !r.exercise.terminals[pair[:1]] && !hasMark(s.body[1:n-1], pair)
	}
	isTextbookGrammar := r.shortHeads && len(r.quoted) == 0
	mayNotKnowEBNF := r.exercise.known() && isTextbookGrammar && !r.angleHeads && !r.ebnf
	isJSON := n > 0 && s.head.kind == quotedToken && s.arrow.text == ":" && s.body[0].is("[")
	switch {
	case isJSON:
		r.notes.refuse(twoReadings(line, typedText(s.body), "a list of alternatives", "an optional part", "write the rule as A -> x B | y"))
	case isEnclosed("[]") && mayNotKnowEBNF && holdsBar(s.body):
		r.notes.prefer(line, typedText(s.body), "an optional part", "a list of alternatives", "drop the brackets, and write ε if it is one of them")
	case !isEnclosed("{}"):
	case r.hasBareComma(s.body) && (r.exercise.known() || isTextbookGrammar):
		return s.body[1 : n-1], true
	case mayNotKnowEBNF && blocks.EpsilonOf(typedText(s.body[1:n-1])) != blocks.SureEpsilon:
		r.notes.refuse(twoReadings(line, typedText(s.body), "a set of alternatives", "a repetition", "drop the braces, or write (...)*"))
	}
	return s.body, false
}

func (r *reader) hasBareComma(body []token) bool {
	return !r.exercise.terminals[","] && hasMark(body, ",")
}

// A commaUse is what unquoted commas do in a right side.
type commaUse int

const (
	commasAreTerminals commaUse = iota
	commasSeparate
	commasJoin // the symbols of one alternative, as in ISO EBNF
)

func (r *reader) useOfCommas(s statement) commaUse {
	line, isBare := s.head.pos.Line, r.hasBareComma(s.body)
	quotesTerminals := len(r.quoted) > 0 && !r.bareTerminals
	isISO := s.arrow.text == "=" || r.quoted[","] && r.exercise.known() && isSequence(s.body)
	switch {
	case (isBare || r.quoted[","]) && quotesTerminals && isISO:
		return commasJoin
	case !isBare || !r.exercise.known():
		return commasAreTerminals
	case r.hasBar || r.exercise.terminals["("] && hasMark(s.body, "("):
		r.notes.prefer(line, typedText(s.body), "a list of alternatives", "symbols with a comma among them",
			"separate alternatives with |, and put a comma that is a terminal in quotes")
	case r.mayBeSequence(s):
		r.notes.prefer(line, typedText(s.body), "one sequence of symbols", "a list of alternatives", "separate alternatives with |, and symbols with spaces")
		return commasJoin
	}
	return commasSeparate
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

// withoutDoubleBars makes "||" a terminal where the exercise has it, and else one bar.
func (r *reader) withoutDoubleBars(body []token) []token {
	kept := body[:0]
	for _, t := range body {
		last := len(kept) - 1
		switch {
		case last < 0 || !isBar(t) || !isBar(kept[last]) || t.gap > 0:
		case r.exercise.terminals["||"]:
			kept[last].kind, t.kind = markToken, markToken
		default:
			r.notes.prefer(t.pos.Line, kept[last].typed+t.typed, "one separator", "two with an empty alternative between them", "write one bar or ε, or put a terminal in quotes")
			continue
		}
		kept = append(kept, t)
	}
	return kept
}
