package notation

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// takeRuleShape takes a line with a name and an arrow. It may be rules, a
// derivation, or a sentence that mentions a rule.
func (l *layout) takeRuleShape(s shape, continued bool) *Remark {
	class := arrowClass(*s.arrow)
	if !isArrow(*s.arrow) && !l.isLooseRule(s) {
		return l.takeLooseText(s)
	}
	rules, ok := l.severalRules(s)
	hasRules := l.ruled[s.head.text] > 0
	hasBar := slices.ContainsFunc(s.rest, isBar)
	example := l.inExample || len(s.prefix) > 0 && len(l.statements) > 0 && announcesExample(s.prefix)
	repeats := l.repeats(s.head, s.rest)
	starred := len(s.rest) > 0 && class == "=>" && s.rest[0].isAny("*+^") && s.rest[0].gap == 0 && (class != l.arrow || !l.exercise.terminals[s.rest[0].text])
	isChain := !ok || continued || len(rules) > 1 && !hasBar && !rules[1].apart

	switch {
	case starred, isChain && !hasBar && (repeats || class != l.arrow && class == "=>" && l.arrow != "" || example && (hasRules || !isPlainHead(s.head))),
		(l.after == derivationLine || example) && !hasBar && (class != l.arrow || l.isForm(s)):
		if class == l.arrow {
			l.notes.add(s.number, "%s is taken as a derivation, not as a rule.", cite(typedText(s.tokens)))
		}
		l.after = derivationLine
		return nil
	case len(s.prefix) == 1 && !isLabel(s.prefix) && !isPlainHead(s.head) && l.isUsed(s.prefix[0]) && l.isUsed(s.head) && !hasRules:
		name := s.prefix[0].text + " " + s.head.text
		return twoReadings(s.number, name, "one name", "two symbols", "write a name with spaces as <"+name+">")
	case !isLabel(s.prefix) && l.isSymbols(s.prefix) && !l.hasProse(s.tokens):
		return notContextFree(s.number, typedText(s.tokens[:len(s.tokens)-len(s.rest)-1]))
	case !isLabel(s.prefix) && !isPlainHead(s.head) && !l.isUsed(s.head) && !l.namesHead(s.rest),
		mentions(s.prefix, removalWords) && len(l.ruled) > 0 && (!isLabel(s.prefix) || !hasBar),
		!isLabel(s.prefix) && !hasRules && !l.isUsed(s.head) && !hasBar && len(l.statements) > 0,
		!isPlainHead(s.head) && !hasBar && l.hasProse(s.rest) && (!isLabel(s.prefix) && len(l.ruled) > 0 || l.isAfterLetters(s)):
		l.skip(s)
		l.passOver(s.tokens)
		return nil
	case !isLabel(s.prefix) && hasRules, repeats && l.hasProse(s.rest):
		l.doubt(s, "a sentence about one")
		l.passOver(s.prefix)
		return nil
	case !ok:
		return twoReadings(s.number, typedText(s.tokens), "several rules", "a derivation", "write one rule on a line, and an arrow that is a terminal in quotes")
	case class != l.arrow && class != strongArrow && hasRules && !hasBar, example && !hasBar && l.hasStatement(s.head):
		l.doubt(s, "a step of a derivation")
		l.after = derivationLine
		return nil
	}
	l.add(s, rules)
	return nil
}

// isAfterLetters recognises "abba -> accepted" below rules for names such as S.
func (l *layout) isAfterLetters(s shape) bool {
	return l.exercise.known() && len(l.statements) > 0 && isShortName(l.statements[0].head.text) && !l.isUsed(s.head)
}

func notContextFree(line int, left string) *Remark {
	return problem(line, "the left side %s is more than one symbol, so the grammar is not context-free; put one nonterminal before each arrow", cite(left))
}

func (l *layout) doubt(s shape, other string) {
	l.doubts = append(l.doubts, doubt{s, other})
	l.skip(s)
}

func (l *layout) hasStatement(head token) bool { return l.alternatives[[2]string{head.text, "|"}] }

// isForm reports whether a line's left side is a sentential form such as aSb.
func (l *layout) isForm(s shape) bool {
	holdsHead := holdsName([]token{s.head}, func(name string) bool { return name != s.head.text && l.heads[name] })
	return !isLabel(s.prefix) && l.isSymbols(s.prefix) || !isPlainHead(s.head) && holdsHead
}

// isLooseRule reports whether a line such as "A = aA" or "Note: ..." is a rule.
func (l *layout) isLooseRule(s shape) bool {
	hasBar := slices.ContainsFunc(s.rest, isBar)
	isMain := s.arrow.text == l.arrow
	needed := l.isUsed(s.head) && l.ruled[s.head.text] == 0
	switch {
	case !isLabel(s.prefix):
		return hasBar && isPlainHead(s.head) && !l.hasProse(s.rest) && l.isSymbols(s.rest)
	case len(s.rest) == 0:
		return isMain && l.isUsed(s.head)
	case !l.isHead(s.head):
		// A start symbol with a long name is on no right side.
		return isMain && !isLabelWord(s.head) && !l.hasProse(s.rest) &&
			(hasBar || l.namesHead(s.rest) || l.exercise.known() && len(l.heads) == 0 && l.isSymbols(s.rest) || slices.ContainsFunc(s.rest, func(t token) bool { return t.kind == quotedToken }))
	case l.hasProse(s.rest):
		return hasBar && l.isSymbols(s.rest[:1]) || isMain && l.isSymbols(s.rest[:1]) && (s.rest[0].text != "a" || needed)
	case isMain:
		// An L that nothing uses is the language: L = a^n b^n.
		return l.isUsed(s.head) || s.head.text != "L" || hasBar || l.namesHead(s.rest) || l.isSymbols(s.rest)
	}
	return needed || l.isSymbols(s.rest) && (hasBar || l.ruled[s.head.text] > 0 || l.namesHead(s.rest) && s.arrow.text != ":")
}

var labelWords = chars.SetOf("name note notes answer solution grammar cfg rules productions variables nonterminals terminals alphabet language example")

func isLabelWord(t token) bool { return mentions([]token{t}, labelWords) }

func (l *layout) takeLooseText(s shape) *Remark {
	if l.isHead(s.head) && isLabel(s.prefix) && len(s.rest) > 0 {
		l.skip(s)
		l.after = textLine
		return nil
	}
	if slices.ContainsFunc(s.rest, isBar) && len(l.statements) > 0 && l.isSymbols(s.rest) {
		return twoReadings(s.number, typedText(s.tokens), "a rule", "text", "write it like the other rules, or put // before it")
	}
	return l.takeText(s)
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
			if t, size = looseArrow(rest[i:]); t.text != s.arrow.text || l.exercise.terminals[t.text] {
				continue
			}
			loose = true
		}
		name, at, ok := nameBefore(rest[from:], i-from)
		body := rest[from : from+at]
		body = withoutNumber(body)
		n := len(body)
		apart := ok && n > 0 && (body[n-1].isAny(",;") || body[n-1].is(".") && (name.gap > 0 || !l.exercise.terminals["."]) ||
			body[n-1].text == "and" && !l.exercise.terminals["and"])
		switch {
		case apart:
			body = body[:n-1]
		case loose && (!ok || n == 0 || name.gap == 0 || !l.exercise.known()), l.exercise.terminals[t.text]:
			continue
		case !ok || n == 0 || name.gap == 0 || arrowClass(t) != arrowClass(*s.arrow) || !isPlainHead(name) && !looksLikeWord(name.text) || l.exercise.terminals[name.text]:
			return nil, false
		}
		rules[len(rules)-1].body = body
		rules = append(rules, lineRule{statement{head: name, arrow: t}, apart || name.gap == 2})
		from = i + size
	}
	rules[len(rules)-1].body = rest[from:]
	return rules, true
}

// withoutNumber drops the "2." or "(2)" that numbers the next rule on the line.
func withoutNumber(body []token) []token {
	n := len(body)
	if n < 3 || !body[n-1].isAny(".)") || body[n-1].gap > 0 || !isNumber(body[n-2]) {
		return body
	}
	if n -= 2; body[n-1].is("(") {
		n--
	}
	if n > 0 && (body[n].gap == 2 || body[n].gap == 1 && body[n-1].isAny(",;")) {
		return body[:n]
	}
	return body
}

func (l *layout) add(s shape, rules []lineRule) {
	if len(s.prefix) > 0 {
		l.countBraces(s.prefix)
		l.passOver(s.prefix)
	}
	if l.blank && len(l.statements) > 0 && l.last().section == len(l.sections)-1 && s.head.text == l.statements[0].head.text {
		l.openSection(nil)
	}
	for _, r := range rules {
		r.body, r.section = l.withoutSurroundings(r.body), len(l.sections)-1
		r.inSentence = len(s.prefix) > 4
		l.statements = append(l.statements, r.statement)
		l.remember(r.head, r.body)
		l.alternatives[[2]string{r.head.text, "|"}] = true
	}
	l.after, l.inExample = ruleLine, false
}
