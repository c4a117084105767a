package notation

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var (
	alphabetNames = chars.SetOf("σ sigma alphabet terminals terminal t vt v_t")
	// remarkOpeners may stand between a rule and a remark on it.
	remarkOpeners = "([-:,;.<%#"

	epsilonDeclared = regexp.MustCompile(`(?i)(?:^|[\s(])["']?([^\s"'(]+)["']? (?:=|is|as|for|means|denotes|represents|stands for|to (?:mean|denote|represent)) (?:the |an )?(?:empty (?:string|word)|epsilon|lambda|ε|λ)\W*$`)
)

// mentions reports whether one of the words is among tokens.
func mentions(tokens []token, words set) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.kind == wordToken && len(t.text) > 1 && words[strings.ToLower(t.text)] })
}

// isWord reports whether t is text of any kind, and no mere number or letter of a list.
func (l *layout) isWord(t token) bool {
	return t.kind == wordToken && len(t.text) > 2 && !isNumber(t) && !isShortName(t.text) && !l.symbols.spells(t.text)
}

// isProse reports whether t is a word of a sentence, and no symbol.
func (l *layout) isProse(t token) bool {
	if t.kind != wordToken || len(t.text) < 2 || l.symbols.has(t.text) || blocks.EpsilonOf(t.text) >= blocks.LikelyEpsilon {
		return false
	}
	lower := strings.ToLower(t.text)
	switch {
	case lower == "or" || l.exercise.terminals[lower]:
		return false
	case isUnspaced(chars.First(t.text)):
		return l.exercise.known() && !l.symbols.spells(t.text)
	case !l.exercise.known():
		return proseWords[lower] && !l.symbols.spells(t.text)
	}
	return looksLikeWord(t.text) && strings.ToLower(t.text[1:]) == t.text[1:] && !l.symbols.spells(t.text)
}

func (l *layout) hasProse(tokens []token) bool { return slices.ContainsFunc(tokens, l.isProse) }

// isSymbols reports whether tokens could all be part of a right side.
func (l *layout) isSymbols(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool {
		switch {
		case t.kind == markToken:
			return !l.exercise.terminals[t.text] && (l.exercise.known() || t.isAny("^:")) && !t.isAny(".,;/") && blocks.EpsilonOf(t.text) < blocks.LikelyEpsilon
		case t.kind != wordToken || blocks.EpsilonOf(t.text) >= blocks.LikelyEpsilon || isShortName(t.text) || t.text == "or":
			return false
		}
		return !l.symbols.spells(t.text) && (l.exercise.known() || looksLikeWord(t.text) && !tokenWords[t.text])
	})
}

// namesHead reports whether tokens use a nonterminal.
func (l *layout) namesHead(tokens []token) bool {
	return holdsName(tokens, func(name string) bool { return l.heads[name] })
}

// holdsName reports whether any name that tokens may hold is wanted.
func holdsName(tokens []token, wanted func(string) bool) bool {
	found := false
	eachName(tokens, func(name string) { found = found || wanted(name) })
	return found
}

// eachName visits every name that tokens may hold.
func eachName(tokens []token, visit func(string)) {
	for i, t := range tokens {
		if t.kind == markToken || isBar(t) || isArrow(t) {
			continue
		}
		visit(t.text)
		if joined, from, _ := nameBefore(tokens, i+1); from < i {
			visit(joined.text)
		}
		if t.kind != wordToken || len(t.text) > 2 && strings.ToLower(t.text[1:]) == t.text[1:] && looksLikeWord(t.text) {
			continue
		}
		for at := range t.text {
			if rest := chars.Head(t.text[at:], maxName); shortName(rest, false) > 0 {
				visit(rest[:shortName(rest, false)])
				visit(rest[:shortName(rest, true)])
			}
		}
	}
}

// withoutRemark cuts "(base case)", "- adds a pair" or "where n > 0" off the end of a line.
func (l *layout) withoutRemark(body []token) []token {
	if n := len(body); n > 3 && body[n-3].is("(") && body[n-3].gap == 2 && isNumber(body[n-2]) && body[n-1].is(")") && !l.exercise.terminals["("] {
		return body[:n-3] // the rule's number
	}
	if n := len(body); n > 3 && l.isTag(body[n-3:]) && (body[n-4].kind != markToken || body[n-4].is(")")) && !isBar(body[n-4]) {
		l.notes.add(body[n-3].pos.Line, "%s is taken as a remark, not as part of the rule.", cite(typedText(body[n-3:])))
		return body[:n-3]
	}
	at := slices.IndexFunc(body, l.isProse)
	if at <= 0 || slices.ContainsFunc(body[at:], func(t token) bool { return isBar(t) || isArrow(t) }) {
		return body
	}
	cut := at
	for cut > 1 && at-cut < 4 && body[cut].gap < 2 && body[cut-1].kind == wordToken { // "(A makes ..."
		cut--
	}
	if cut < at && !body[cut-1].isAny("(:") {
		cut = at
	}
	for opened := cut; cut > 1 && opened-cut < 3 && body[cut-1].isAny(remarkOpeners) && (cut == opened || body[cut].gap == 0); {
		cut--
	}
	opener := body[cut]
	// One word in brackets, set off from a complete alternative: F    (highest)
	isAside := opener.is("(") && opener.gap == 2 && len(body) == cut+3 && body[cut+2].is(")") && !isBar(body[cut-1]) &&
		(body[cut-1].kind != markToken || body[cut-1].is(")")) && !tokenWords[body[at].text] && l.exercise.known()
	switch {
	case isBar(body[cut-1]) && opener.gap < 2:
		return body
	case opener.kind == markToken && l.exercise.terminals[opener.text] && !mentions(body[at:], proseWords) && !l.isPhrase(body[at:]) && !isAside:
		return body
	case opener.kind == markToken, opener.text == "where", opener.gap == 2 && mentions(body[at:], proseWords), l.exercise.known() && l.isPhrase(body[at:]):
		l.notes.add(opener.pos.Line, "%s is taken as a remark, not as part of the rule.", cite(typedText(body[cut:])))
		return body[:cut]
	}
	return body
}

// isTag recognises three tokens such as (2), [R2] and (Ans) that cannot be symbols of the exercise.
func (l *layout) isTag(tokens []token) bool {
	open, name, closer := tokens[0], tokens[1], tokens[2]
	return l.exercise.known() && open.gap > 0 && (open.is("(") && closer.is(")") || open.is("[") && closer.is("]")) &&
		(isNumber(name) || name.kind == wordToken && (ruleNumber.MatchString(name.text) || strings.EqualFold(name.text, "ans"))) && !l.symbols.spells(name.text)
}

// isPhrase reports whether tokens start with words that no grammar has as terminals.
func (l *layout) isPhrase(tokens []token) bool {
	const window = 4
	words := 0
	for _, t := range tokens[:min(len(tokens), window)] {
		if l.isProse(t) && !tokenWords[t.text] {
			words++
		}
	}
	return words > 1 && !tokenWords[tokens[0].text] || isUnspaced(chars.First(tokens[0].text))
}

// declare takes what a line says about the start symbol, the alphabet and ε,
// and reports whether the line does nothing else.
func (l *layout) declare(s shape) bool {
	if s.arrow != nil && isArrow(*s.arrow) {
		if t := tupleStart(s.tokens, l.isHead); t != nil && len(s.prefix) > 3 && l.start == nil {
			l.start = t
		}
		return false
	}
	start, isDeclaration := l.declaration(s)
	if start != nil {
		if l.start != nil && l.start.text != start.text && l.startIsExplicit && mentions(s.tokens, startWords) {
			clash := problem(s.number, "the start symbol could be %s (line %d), or %s; name only one", cite(l.start.text), l.start.pos.Line, cite(start.text))
			l.troubles = append(l.troubles, trouble{Remark: clash})
		}
		if explicit := mentions(s.tokens, startWords); explicit || !l.startIsExplicit {
			l.start, l.startIsExplicit = start, explicit
		}
	}
	text := typedText(s.tokens)
	if strings.EqualFold(text, EBNFDeclaration) {
		l.ebnf = true
		return true
	}
	if len(text) < 200 && (s.arrow == nil || !isLabel(s.prefix) || !isPlainHead(s.head) && l.ruled[s.head.text] <= 1) {
		if m := epsilonDeclared.FindStringSubmatch(text); m != nil && chars.IsOne(m[1]) {
			l.epsilon = m[1]
			return true
		}
	}
	if isDeclaration && s.arrow != nil && alphabetNames[strings.ToLower(s.head.text)] {
		for _, member := range strings.Split(strings.Trim(typedText(s.rest), "{}. "), ",") {
			if member = strings.TrimSpace(member); member != "" && blocks.EpsilonOf(member) != blocks.SureEpsilon && !strings.ContainsAny(member, ` "'{}`) {
				l.alphabet = append(l.alphabet, member)
			}
		}
	}
	return isDeclaration
}

// EBNFDeclaration is a line that makes every unquoted bracket, *, + and ? an operator.
const EBNFDeclaration = "Notation: EBNF"

// declaration recognises "Start: N", "G = (V, Σ, R, S)", "V = {S, A}" and "S: S".
func (l *layout) declaration(s shape) (start *token, ok bool) {
	hasBar := slices.ContainsFunc(s.tokens, isBar)
	if !hasBar {
		if start = declaredStart(s.tokens, l.isHead); start != nil {
			return start, true
		}
		if start = tupleStart(s.tokens, l.hasRules); start != nil && (s.arrow == nil || !l.isUsed(s.head) && s.head.text != "S") {
			return start, true
		}
	}
	if s.arrow == nil || len(s.rest) == 0 {
		return nil, false
	}
	foreign := arrowClass(*s.arrow) != l.arrow
	if s.head.text == "S" && len(s.rest) == 1 && l.isHead(s.rest[0]) && (s.rest[0].text == "S" && (foreign || l.listsSets) || foreign && (l.ruled["S"] == 0 || l.listsSets && s.arrow.text == ":")) {
		return &s.rest[0], true
	}
	isSet := s.rest[0].is("{") || s.rest[0].is("(") && s.head.text == "G"
	if !isSet || s.arrow.text != "=" && s.arrow.text != ":" || s.head.kind != wordToken {
		return nil, false
	}
	if l.arrow == strongArrow && l.exercise.lacks("{") && !hasBar {
		return nil, true
	}
	if !l.isUsed(s.head) {
		return nil, s.head.text != "S" && (len(s.head.text) < 4 || !slices.ContainsFunc(s.rest, func(t token) bool { return t.kind == quotedToken }) && !l.namesHead(s.rest)) || foreign && l.arrow != ""
	}
	return nil, foreign && l.ruled[s.head.text] > 0 || s.head.text == "T" && l.ruled["T"] > 0 && !l.namesHead(s.rest)
}
