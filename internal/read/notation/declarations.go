package notation

// This file reads the lines that say what the start symbol, the alphabet and ε are.

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var (
	alphabetNames = chars.SetOf("σ sigma alphabet terminals terminal t vt v_t")

	epsilonDeclared = lazy.Regexp(`(?i)(?:^|[\s(])["']?([^\s"'(]+)["']? (?:=|is|as|for|means|denotes|represents|stands for|to (?:mean|denote|represent)) (?:the |an )?(?:empty(?: string| word)?|epsilon|lambda|ε|λ)\W*$`)
)

// declare takes what a line says about the start symbol, the alphabet and ε,
// and reports whether the line does nothing else.
func (l *layout) declare(s shape) bool {
	if l.explainsEpsilon(s) {
		return true
	}
	if s.hasTrueArrow() {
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
	const longest = 200
	mayBeRule := s.isLabelled() && (isPlainHead(s.head) || l.ruled[s.head.text] > 1)
	if len(text) < longest && !mayBeRule {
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

// explainsEpsilon recognises "e -> the empty word", in any language.
func (l *layout) explainsEpsilon(s shape) bool {
	maySpellEpsilon := s.arrow != nil && blocks.IsEpsilon(s.head.text) && l.exercise.lacks(s.head.text)
	return maySpellEpsilon && l.isProse(tokenAt(s.rest, 0)) && !holdsBar(s.rest) && !l.namesHead(s.rest)
}

// EBNFDeclaration is a line that makes every unquoted bracket, *, + and ? an operator.
const EBNFDeclaration = "Notation: EBNF"

// declaration recognises "Start: N", "G = (V, Σ, R, S)", "V = {S, A}" and "S: S".
func (l *layout) declaration(s shape) (start *token, ok bool) {
	hasBar := holdsBar(s.tokens)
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
	if l.namesStart(s) {
		return &s.rest[0], true
	}
	return nil, l.declaresSet(s)
}

// namesStart recognises "S = T" and "S: S" among the parts of a grammar.
func (l *layout) namesStart(s shape) bool {
	if s.head.text != "S" || len(s.rest) != 1 || !l.isHead(s.rest[0]) {
		return false
	}
	hasOtherArrow := s.class() != l.arrow
	if s.rest[0].text == "S" {
		return hasOtherArrow || l.listsSets
	}
	return hasOtherArrow && (l.ruled["S"] == 0 || l.listsSets && s.arrow.text == ":")
}

// declaresSet tells "V = {S, A}" from a rule that starts with a repetition.
func (l *layout) declaresSet(s shape) bool {
	name, hasOtherArrow := s.head.text, s.class() != l.arrow
	opensSet := s.rest[0].is("{") || s.rest[0].is("(") && name == "G"
	switch {
	case !opensSet || s.arrow.text != "=" && s.arrow.text != ":" || s.head.kind != wordToken:
		return false
	case l.arrow == strongArrow && l.exercise.lacks("{") && !holdsBar(s.tokens):
		return true
	case !l.isUsed(s.head):
		mayBeEBNF := len(name) > len("V_T") && (holdsQuote(s.rest) || l.namesHead(s.rest))
		return name != "S" && !mayBeEBNF || hasOtherArrow && l.arrow != ""
	}
	listsTerminals := name == "T" && !l.namesHead(s.rest)
	return l.ruled[name] > 0 && (hasOtherArrow || listsTerminals)
}
