package notation

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// takeRuleShape takes a line with a name and an arrow. It may be rules, a
// derivation, or a sentence that mentions a rule.
func (l *layout) takeRuleShape(s shape, continued bool) *Remark {
	if !isArrow(*s.arrow) && !l.isLooseRule(s) {
		return l.takeLooseText(s)
	}
	rules, ok := l.severalRules(s)
	hasBar := holdsBar(s.rest)
	runsOn := len(rules) > 1 && !hasBar && !rules[1].apart
	isChain := !ok || continued || runsOn
	class := s.class()
	isForeignArrow := class != l.arrow && class != strongArrow
	switch {
	case l.isDerivation(s, isChain, ok):
		if class == l.arrow {
			l.notes.add(s.number, "%s is taken as a derivation, not as a rule.", cite(typedText(s.tokens)))
		}
		l.after, l.separation = workingLine, byText
	case (l.after != ruleLine || l.blank) && l.isMove(s):
		l.passOver()
	case l.hasNameWithSpace(s):
		name := s.prefix[0].text + " " + s.head.text
		return twoReadings(s.number, name, "one name", "two symbols", "write a name with spaces as <"+name+">")
	case !isLabel(s.prefix) && l.isSymbols(s.prefix) && !l.hasProse(s.tokens):
		return notContextFree(s.number, typedText(s.left()))
	case l.isSentence(s, ok):
		mayBeRule := l.exercise.isAnswer && l.mayNameSymbol(s)
		l.takeSentence(s)
		if mayBeRule {
			return twoReadings(s.number, typedText(s.tokens), "a rule", "a remark", "write ε for the empty word, and a remark after //")
		}
	case !ok:
		return twoReadings(s.number, typedText(s.tokens), "several rules", "a derivation", "write one rule on a line, and an arrow that is a terminal in quotes")
	case isForeignArrow && l.ruled[s.head.text] > 0 && !hasBar:
		l.skip(s)
		l.after = workingLine
		if !l.repeats(s.head, s.rest) {
			return twoReadings(s.number, typedText(s.tokens), "a rule", "a step of a derivation", likeTheOthers)
		}
	default:
		l.add(s, rules)
	}
	return nil
}

// isDerivation recognises a line of a sample derivation. It is a chain if it has further
// arrows, on its line or at the start of the next, and cuts cleanly if they all start rules.
func (l *layout) isDerivation(s shape, isChain, cutsCleanly bool) bool {
	class := s.class()
	switch {
	case l.hasStarredArrow(s):
		return true
	case holdsBar(s.rest):
		return false
	case l.after == workingLine && (class != l.arrow || l.isForm(s)), l.isForm(s) && l.echoed == squeezed(s.left()):
		return true
	}
	hasOtherArrow := class != l.arrow && class == "=>" && l.arrow != ""
	isSetOff := l.separation > byNothing || len(s.prefix) > 0
	isAfterItsRules := l.alternatives[s.head.text] != nil && isSetOff && !cutsCleanly && !l.hasProse(s.rest)
	return isChain && (hasOtherArrow || isAfterItsRules || l.repeats(s.head, s.rest) || l.startsWithGivenStep(s))
}

// startsWithGivenStep reports whether a given rule leads up to a second arrow.
func (l *layout) startsWithGivenStep(s shape) bool {
	end := slices.IndexFunc(s.rest, isArrow)
	return end > 0 && l.exercise.given[s.head.text][squeezed(s.rest[:end])]
}

// isMove recognises an automaton's "a, X -> Y" and "p --a--> q".
func (l *layout) isMove(s shape) bool {
	isInShaft := len(s.prefix) > 1 && s.prefix[len(s.prefix)-1].is("-") && s.head.gap == 0
	if isInShaft && l.exercise.terminals[s.head.text] {
		return true
	}
	return s.hasTrueArrow() && !holdsBar(s.rest) && l.startsMove(s.left()) && l.isSymbols(s.prefix)
}

// hasStarredArrow recognises =>* and ->^+, unless the sign may start a right side.
func (l *layout) hasStarredArrow(s shape) bool {
	for i, t := range s.tokens[:len(s.tokens)-1] {
		sign := s.tokens[i+1]
		if !isArrow(t) || !sign.isAny("*+^") || sign.gap > 0 {
			continue
		}
		mayStartBody := l.arrow == "=>" && l.exercise.terminals[sign.text]
		isAfterRule := i > len(s.left()) && holdsBar(s.rest)
		if arrowClass(t) == "=>" && !mayStartBody && !isAfterRule {
			return true
		}
		isRaised := sign.is("^") && i+2 < len(s.tokens) && s.tokens[i+2].isAny("*+{")
		if isRaised || sign.is("*") && l.exercise.lacks("*") && l.alternatives[s.head.text] != nil {
			return true
		}
	}
	return false
}

// hasNameWithSpace recognises "even part -> aa", where a right side has both words.
func (l *layout) hasNameWithSpace(s shape) bool {
	isTwoWords := len(s.prefix) == 1 && !isLabel(s.prefix) && !isPlainHead(s.head)
	if !isTwoWords {
		return false
	}
	isUsedJoined := l.used[s.prefix[0].text+"_"+s.head.text]
	return isUsedJoined || l.isUsed(s.prefix[0]) && l.isNeeded(s.head)
}

func notContextFree(line int, left string) *Remark {
	return problem(line, "the left side %s is more than one symbol, so the grammar is not context-free; put one nonterminal before each arrow", cite(left))
}

// isForm reports whether a line's left side is a sentential form such as aSb.
func (l *layout) isForm(s shape) bool {
	holdsHead := holdsName([]token{s.head}, func(name string) bool { return name != s.head.text && l.heads[name] })
	return !isLabel(s.prefix) && l.isSymbols(s.prefix) || !isPlainHead(s.head) && holdsHead
}

// A lineRule is one of the rules on a line.
type lineRule struct {
	statement
	apart bool // a comma, a semicolon or a wide gap sets it off from the one before
}

// severalRules cuts a line at each further name and arrow. It fails at an arrow
// that does not start a rule, as in a derivation.
func (l *layout) severalRules(s shape) ([]lineRule, bool) {
	rules := []lineRule{{statement: statement{head: s.head, arrow: *s.arrow}}}
	rest, from := s.rest, 0
	for i, t := range rest {
		size, loose := 1, false
		if !isArrow(t) {
			if i < from || isArrow(*s.arrow) || !t.isAny("=:") {
				continue
			}
			t, size = looseArrow(rest[i:])
			if t.text != s.arrow.text || l.exercise.terminals[t.text] {
				continue
			}
			loose = true
		}
		name, at, ok := nameBefore(rest[from:], i-from)
		body := withoutNumber(rest[from : from+at])
		n := len(body)
		isNamed := ok && n > 0
		apart := isNamed && l.separatesRules(body, name)
		standsAlone := isNamed && name.gap > 0
		mayBeHead := (isPlainHead(name) || looksLikeWord(name.text)) && !l.exercise.terminals[name.text]
		switch {
		case isEpsilonSign(name):
			return nil, false
		case apart:
			body = body[:n-1]
		case loose && (!standsAlone || !l.exercise.known()), l.exercise.terminals[t.text]:
			continue
		case !standsAlone || !mayBeHead || arrowClass(t) != s.class():
			return nil, false
		}
		rules[len(rules)-1].body = body
		rules = append(rules, lineRule{statement{head: name, arrow: t}, apart || name.gap == wideGap})
		from = i + size
	}
	rules[len(rules)-1].body = rest[from:]
	return rules, true
}

// separatesRules reports whether the last token parts a right side from the next head.
func (l *layout) separatesRules(body []token, head token) bool {
	before, t := body[:len(body)-1], body[len(body)-1]
	if t.is(".") {
		return head.gap > 0 || !l.exercise.terminals["."]
	}
	isAnd := t.text == "and" && !l.exercise.terminals["and"]
	followsSymbols := len(before) > 0 && !isBar(before[len(before)-1])
	return t.isAny(",;、") || isAnd || followsSymbols && l.mayMeanAnd(t)
}

// mayMeanAnd recognises a short word of an answer, in any language, that is no symbol.
func (l *layout) mayMeanAnd(t token) bool {
	isWord := t.kind == wordToken && t.gap > 0 && !isNumber(t)
	isSmall := len(t.text) <= len("and") && strings.ToLower(t.text) == t.text
	if !l.exercise.isAnswer || !isWord || !isSmall {
		return false
	}
	return !l.symbols.spells(t.text) && !blocks.IsEpsilon(t.text) && !tokenWords[t.text]
}

// withoutNumber drops the "2." or "(2)" that numbers the next rule on the line.
func withoutNumber(body []token) []token {
	n := len(body)
	if n < 3 || !body[n-1].isAny(".)") || body[n-1].gap > 0 || !isNumber(body[n-2]) {
		return body
	}
	n -= len("2)")
	if body[n-1].is("(") {
		n--
	}
	if n == 0 {
		return body
	}
	closesNothing := body[len(body)-1].is(")") && !hasMark(body, "(")
	if body[n].gap == wideGap || body[n].gap == 1 && (body[n-1].isAny(",;") || closesNothing) {
		return body[:n]
	}
	return body
}

// maxLabel is how many tokens may stand before a rule without making its line a sentence.
const maxLabel = 4

func (l *layout) add(s shape, rules []lineRule) {
	l.countBraces(s.prefix)
	// A blank line is enough to part rules from what only looks like them.
	isUnclean := l.exercise.isAnswer && !l.isClean(rules[0].body)
	isSomethingElse := l.separation == byBlank && (isUnclean || l.wasUnclean)
	l.wasUnclean = isUnclean
	if isSomethingElse || slices.ContainsFunc(s.prefix, l.isWord) {
		l.passOver()
	}
	last := &rules[len(rules)-1]
	last.body = l.withoutWrapper(s.prefix, last.body)
	inRemark := false
	for _, r := range rules {
		if inRemark && !r.apart && l.alternatives[r.head.text] != nil { // as in "S -> a  <- from S -> A"
			r.sentence, r.separation = typedText(s.tokens[:min(len(s.tokens), maxName)]), byText
			l.mentions = append(l.mentions, r.statement)
			continue
		}
		body := l.withoutSurroundings(r.body)
		inRemark = l.hasProse(r.body[len(body):])
		r.body, r.separation, r.stretch = body, l.separation, l.stretch
		if len(s.prefix) > maxLabel {
			r.sentence = typedText(s.tokens[:min(len(s.tokens), maxName)])
		}
		l.echoed = ""
		if l.repeats(r.head, r.body) {
			l.echoed = squeezed(r.body)
		}
		l.statements, l.separation = append(l.statements, r.statement), byNothing
		l.remember(r.head, r.body)
	}
	l.after = ruleLine
}
