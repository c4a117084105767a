package notation

import (
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A layout tells the rules of a text from its titles, sentences, declarations
// and sample derivations. It surveys all lines for names and for the arrow that
// writes rules, then takes them in turn.
type layout struct {
	source
	exercise *exercise
	notes    *notes

	heads     set            // names that may have rules
	nameParts set            // of the heads such as stmt-list
	used      set            // names on a right side
	ruled     map[string]int // how many lines surely give a name rules
	symbols   *vocabulary
	listsSets bool   // as in V = {S, A}
	firstHead string // of the first line that has that arrow
	arrow     string // the class of the arrow that writes rules

	startIsExplicit bool
	hasColumnOfSets bool        // beside the rules so far
	mentions        []statement // rules that sentences speak of
	troubles        []trouble
	explained       map[string]int // the line of text that first speaks of each name
	hasRemark       map[int]bool   // by line
	alternatives    ruleSet
	braces          int // open, as after "P = {"
	after           lineKind
	blank           bool       // since the last line with text
	separation      separation // since the last statement
	stretch         int
	wasUnclean      bool // the last statement
	proseWords      int
	omission        []token // the dots on a line of their own beneath the last statement
	echoed          string  // the right side of the last statement, if an earlier one has it too
}

// manyWords are more than a label or a heading has.
const manyWords = 12

// A trouble is a line that may be part of a grammar, but cannot be read as one.
type trouble struct {
	*Remark
	head       string // the name before its first arrow, if it starts with one
	stretch    int
	isRuleLike bool // it has the arrow of rules, or touches a rule
}

type lineKind int

const (
	textLine lineKind = iota
	ruleLine
	workingLine // of a derivation or a drawn tree
)

func readLayout(text string, e *exercise) (*layout, *Remark) {
	if chars.IsBlank(text) {
		return nil, problem(0, "the answer is empty; write each rule as A -> x B | y")
	}
	tokenLines, err := tokenize(withoutFigures(blocks.Parse(text, slices.Collect(maps.Keys(e.terminals)))), e.terminals)
	if err != nil {
		return nil, err
	}
	tokenLines = withoutTables(tokenLines)
	if e.isAnswer {
		tokenLines = inColumnOrder(withPairsAsRules(tokenLines))
	}
	lines := shapes(tokenLines)
	l := &layout{exercise: e, notes: &notes{}, alternatives: ruleSet{}, explained: map[string]int{}, hasRemark: map[int]bool{}}
	l.survey(lines)
	for i, s := range lines {
		if tokens := l.withoutColumn(s.tokens); len(tokens) < len(s.tokens) {
			s = s.upTo(len(tokens))
		}
		if s.isRewrite {
			l.passOver()
		}
		for _, t := range s.tokens {
			if l.proseWords < manyWords && l.isProse(t) {
				l.proseWords++
			}
		}
		if len(s.tokens) > 0 {
			s = l.afterOmission(s)
		}
		touchesRule := l.after == ruleLine && !l.blank
		if err := l.take(s, startsWithArrow(lines[i+1:])); err != nil {
			l.addTrouble(s, err, touchesRule)
		}
		if l.after == textLine && !s.hasTrueArrow() {
			l.noteExplained(s.tokens)
		}
		if len(l.statements)+len(l.mentions) > maxRules {
			return nil, tooManyRules(s.number)
		}
	}
	l.afterOmission(shape{})
	return l, nil
}

// startsWithArrow looks at the next line, or at the one after a blank one.
func startsWithArrow(lines []shape) bool {
	for _, next := range lines[:min(2, len(lines))] {
		if len(next.tokens) > 0 {
			return isArrow(next.tokens[0])
		}
	}
	return false
}

func (l *layout) addTrouble(s shape, err *Remark, touchesRule bool) {
	hasArrow := slices.ContainsFunc(s.tokens, func(t token) bool { return isArrow(t) && arrowClass(t) == l.arrow })
	t := trouble{Remark: err, stretch: l.stretch, isRuleLike: touchesRule || hasArrow && s.arrow != nil || holdsBar(s.tokens)}
	if s.isLabelled() {
		t.head = s.head.text
	}
	l.troubles = append(l.troubles, t)
}

func (l *layout) isHead(t token) bool { return t.isName() && l.heads[t.text] }

// hasRules is stricter than isHead: it leaves out the V of "V = {S, A}".
func (l *layout) hasRules(t token) bool { return l.isHead(t) && (l.ruled[t.text] > 0 || l.isUsed(t)) }

func (l *layout) isUsed(t token) bool { return l.used[t.text] }

// isNeeded reports whether a right side has t, and no line surely gives it rules.
func (l *layout) isNeeded(t token) bool { return l.isUsed(t) && l.ruled[t.text] == 0 }

func isPlainHead(t token) bool { return t.kind == angledToken || isShortName(t.text) }

func (l *layout) take(s shape, continued bool) *Remark {
	if len(s.tokens) == 0 {
		l.takeComment(s)
		return nil
	}
	defer func() { l.blank = false }()
	switch first := s.tokens[0]; {
	case l.after != ruleLine && len(l.statements) > 0 && areBranches(s.tokens):
		l.after = workingLine
		return nil
	case first.isAny("⇓↓⬇⇩") && len(s.tokens) == 1: // between a grammar and what it becomes
		l.passOver()
		return nil
	case l.after == ruleLine && isEllipsis(s.tokens) && l.exercise.isAnswer:
		l.omission = s.tokens
		return nil
	case isBar(first) || l.startsWithSeparator(s):
		return l.takeAlternatives(s)
	case isArrow(first):
		return l.takeArrowLine(s)
	}
	if l.isWrapped(s) {
		return l.extend(s.tokens)
	}
	if l.declare(s) {
		l.after, l.separation = textLine, max(l.separation, byBlank)
		l.countBraces(s.tokens)
		return nil
	}
	if s.arrow == nil {
		return l.takeText(s)
	}
	return l.takeRuleShape(s, continued)
}

// areBranches recognises a line of a drawn tree.
func areBranches(tokens []token) bool {
	return tokens[0].is("/") && !slices.ContainsFunc(tokens, func(t token) bool { return !isBar(t) && !t.isAny(`/\`) })
}

func (l *layout) takeComment(s shape) {
	if s.comment == "" {
		l.blank, l.separation = true, max(l.separation, byBlank)
		return
	}
	tokens := new(lexer).withoutComments(strings.Trim(chars.Head(s.comment, 200), "/#%*-( "))
	if c := shapeOf(tokenLine{tokens: tokens}); c.hasTrueArrow() && len(c.prefix) == 0 {
		l.notes.add(s.number, "%s is a comment, so it is not read as a rule.", cite(s.comment))
	} else if l.blank && s.comment[0] == '#' {
		l.separation = byText // a heading in Markdown
	} else {
		l.separation = max(l.separation, byBlank)
	}
}

func (l *layout) last() *statement { return &l.statements[len(l.statements)-1] }

// takeText skips a line without a rule, unless it may be part of the grammar.
func (l *layout) takeText(s shape) *Remark {
	tokens, text := s.tokens, typedText(s.tokens)
	afterRule := l.after == ruleLine
	closesSet := l.braces > 0 && tokens[0].is("}")
	l.countBraces(tokens)
	if areMarks(tokens) && (closesSet || !afterRule || !l.isSymbols(tokens)) {
		return nil
	}
	arrow := slices.IndexFunc(tokens, isArrow)
	followsRules := len(l.statements) > 0 && l.isSymbols(tokens)
	mayListAlternatives := (holdsBar(tokens) || slices.ContainsFunc(tokens, isEpsilonWord)) && l.namesHead(tokens)
	switch {
	case l.after == workingLine && !l.hasProse(tokens):
		return nil
	case text == "or" && l.exercise.lacks("or"): // between two grammars
	case arrow > 0 && !afterRule && l.startsMove(tokens[:arrow]):
	case arrow >= 0 && !l.hasProse(tokens) && l.mayWriteRules(tokens[arrow]):
		return problem(s.number, "%s has no single name before its arrow; write each rule as A -> x B | y", cite(text))
	case l.lacksArrow(tokens):
		return problem(s.number, "%s looks like a rule, but has no arrow; write it with ->", cite(text))
	case followsRules && afterRule && l.mayBeAlternative(tokens):
		l.notes.prefer(s.number, text, "another alternative for "+cite(l.last().head.text), "text", "start it with a bar, or put // before it")
		return l.extend(append([]token{barAt(tokens[0].pos)}, tokens...))
	case followsRules && l.mayGoOnWithRule(tokens):
		return twoReadings(s.number, text, "part of the rule for "+cite(l.last().head.text), "text", "join it to that rule, or put // before it")
	case text == blocks.Picture:
		l.notes.add(s.number, "A picture is not read; only typed rules count.")
	case arrow >= 0 || mayListAlternatives || followsRules:
		l.skip(s)
	}
	l.passOver()
	return nil
}

// startsMove recognises what stands before the arrow of an automaton's move, such as "a, X".
func (l *layout) startsMove(left []token) bool {
	readsInput := len(left) > 2 && left[len(left)-2].is(",") && !l.isHead(left[len(left)-3])
	return isEpsilonSign(left[len(left)-1]) || l.exercise.isAnswer && readsInput
}

func (l *layout) mayWriteRules(arrow token) bool {
	return l.arrow == "" || arrowClass(arrow) == l.arrow
}

// lacksArrow recognises "A aA | b", and "A ? aA" where the arrow was lost.
func (l *layout) lacksArrow(tokens []token) bool {
	if len(tokens) < 2 || !isPlainHead(tokens[0]) || l.hasProse(tokens) || tokens[1].isAny(",(") {
		return false
	}
	return holdsBar(tokens) || l.isNeeded(tokens[0]) || tokens[1].isAny("?"+blocks.LostGlyph)
}

// mayBeAlternative recognises an indented line of symbols straight beneath a rule, as where each alternative has a line.
func (l *layout) mayBeAlternative(symbols []token) bool {
	isIndented := symbols[0].pos.Column > l.last().head.pos.Column // a sample word is not
	isOneSequence := !holdsBar(symbols) && !hasMark(symbols, ",") && !areMarks(symbols)
	return l.exercise.isAnswer && !l.blank && isIndented && isOneSequence
}

// mayGoOnWithRule tells more of the last right side from a list of sample words.
func (l *layout) mayGoOnWithRule(symbols []token) bool {
	isForm := l.namesHead(symbols) && len(typedText(symbols)) > 1
	followsRule := l.after == ruleLine && (!l.blank || isForm)
	return !hasMark(symbols, ",") && (holdsBar(symbols) || followsRule)
}

func isEpsilonWord(t token) bool {
	return t.kind == wordToken && len(t.text) > 1 && blocks.IsEpsilon(t.text)
}

// passOver notes that text parts the rules above from those below.
func (l *layout) passOver() {
	l.after, l.separation = textLine, byText
	l.stretch++
}

func (l *layout) skip(s shape) {
	l.notes.add(s.number, "%s is not read as a rule.", cite(typedText(s.tokens)))
}

func (l *layout) countBraces(tokens []token) {
	for _, t := range tokens {
		if t.is("{") {
			l.braces++
		} else if t.is("}") {
			l.braces = max(l.braces-1, 0)
		}
	}
}

// withoutSurroundings cuts off a remark, and the brace that closes "P = {".
func (l *layout) withoutSurroundings(body []token) []token {
	depth := 0
	for i, t := range body {
		if t.is("{") {
			depth++
		} else if t.is("}") {
			depth--
			if depth < 0 && l.braces > 0 && !holdsBar(body[i:]) {
				l.braces--
				body = body[:i]
				break
			}
		}
	}
	if n := len(body); n > 1 && body[n-1].is("□") && !isBar(body[n-2]) && l.exercise.lacks("□") {
		body = body[:n-1] // the end of a proof
	}
	return slices.Clip(l.withoutRemark(body))
}

func (l *layout) remember(head token, body []token) {
	if len(body) > 0 && isBar(body[0]) {
		body = body[1:] // it goes on with the line above
	}
	l.alternatives.add(head.text, body)
}

// repeats reports whether rest, up to a sentence or another arrow, has only alternatives that head has.
func (l *layout) repeats(head token, rest []token) bool {
	end := slices.IndexFunc(rest, func(t token) bool {
		isUnknownWord := t.kind == wordToken && !l.symbols.has(t.text) && looksLikeWord(t.text) && !tokenWords[t.text]
		endsClause := t.isAny(",(") && l.exercise.lacks(t.text)
		return isArrow(t) || endsClause || l.isProse(t) || isUnknownWord && !l.exercise.known()
	})
	if end >= 0 {
		rest = rest[:end]
	}
	if n := len(rest); n > 0 && rest[n-1].is(")") && l.exercise.lacks(")") {
		rest = rest[:n-1]
	}
	return !slices.ContainsFunc(alternativesOf(rest), func(a []token) bool { return !l.alternatives[head.text][squeezed(a)] })
}
