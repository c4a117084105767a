package setnotation

// Sets and patterns, loosest first: union and difference, intersection,
// concatenation, then powers.

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// description reads a whole text: a set, and the definitions of the names in it.
func (p *parser) description() *node {
	var last *node
	for {
		name := p.definedName()
		set := p.topLevel()
		if p.sees("=") > 0 {
			p.refusef(p.at, "there is a second = here; give the language in one form")
		}
		if p.accept("over") {
			p.accept("the alphabet", "alphabet")
			p.definedName()
			p.declareAlphabet(p.closed(p.primary))
		}
		if name == "Σ" {
			p.declareAlphabet(set)
		} else {
			p.named[name], p.defined, last = set, append(p.defined, name), set
		}
		p.accept(".", ",", ";")
		p.accept("where", "with", "and")
		if p.atEnd() && last != nil {
			p.checkAllUsed()
			return last
		}
		if !p.startsDefinition() {
			p.expected("the end of the description")
		}
	}
}

// checkAllUsed refuses a text that gives several sets, as only the last would count.
func (p *parser) checkAllUsed() {
	for i, name := range p.defined[:len(p.defined)-1] {
		if !slices.Contains(p.used, name) || slices.Contains(p.defined[i+1:], name) {
			p.refusef(0, "this gives more than one set; write the language last, and join its parts with ∪")
		}
	}
}

// definedName reads the L = or L(G) = before a set, if there is one.
func (p *parser) definedName() (name string) {
	p.attempt(func() {
		if p.accept("Σ", "∑", "Sigma") {
			p.expect("=", ":=")
			name = "Σ"
			return
		}
		if !unicode.IsUpper(p.next()) {
			p.expected("a set")
		}
		found := p.name(true)
		if p.touches("(") {
			p.at += chars.Span(p.rest(), func(r rune) bool { return chars.IsAlphanumeric(r) || r == '_' || r == '\'' })
			p.expect(")")
		}
		p.expect(":=", "=")
		name = found
	})
	return name
}

func (p *parser) startsDefinition() bool {
	at := p.at
	defer func() { p.at = at }()
	return p.definedName() != ""
}

func (p *parser) declareAlphabet(set *node) {
	set.each(func(n *node) {
		if n.op == letter {
			p.alphabet = append(p.alphabet, n.name)
		} else if n.op != union {
			p.refusef(p.at, "list the alphabet like {a, b}")
		}
	})
}

// topLevel reads a set, which may be a builder without its braces.
func (p *parser) topLevel() (set *node) {
	ends := func() {
		if !p.atEnd() && p.sees(".", ",", ";", "=", "over", "where", "with", "and") == 0 && !p.startsDefinition() {
			p.expected("the end of the description")
		}
	}
	if p.next() != '{' && p.attempt(func() { set = p.builder(); ends() }) {
		return set
	}
	p.scope = &scope{start: p.at}
	set = p.union()
	if p.scope.numbers != nil && p.accept(append(suchThat, ",")...) {
		return p.close([]*node{set}, p.conditions())
	}
	return p.close([]*node{set}, always())
}

// builder reads a pattern with its conditions.
func (p *parser) builder() *node {
	p.scope = &scope{outer: p.scope, start: p.at}
	var patterns []*node
	head := always()
	isCondition := p.attempt(func() {
		at := p.at
		name := p.name(false)
		if p.sees(append(isIn, "=")...) == 0 {
			p.expected("∈")
		}
		patterns, p.at = []*node{{op: letter, name: name}}, at
		p.declareWord(name)
		head = p.wordCondition()
	})
	if !isCondition {
		patterns = p.members()
	}
	var universe *node
	if !isCondition && p.accept(isIn...) {
		universe = p.closed(p.intersection)
	}
	p.scope.patterns = patterns
	if p.accept(append(suchThat, ",")...) {
		head = p.both(head, p.conditions())
	} else if !isCondition {
		p.expected("| and the conditions")
	}
	set := p.close(patterns, head)
	if universe != nil {
		return joined(intersection, set, universe)
	}
	return set
}

// closed reads a set that has no variables of the builder that it is in.
func (p *parser) closed(read func() *node) *node {
	p.scope = &scope{outer: p.scope, start: p.at}
	return p.close([]*node{read()}, always())
}

// members reads patterns between commas, and stops at a comma that starts a condition.
func (p *parser) members() []*node {
	patterns := []*node{p.union()}
	for {
		found, isCondition := len(patterns), false
		p.attempt(func() {
			p.expect(",")
			p.condition()
			isCondition = true
			panic(&fault{}) // it was only a look ahead
		})
		if isCondition || !p.attempt(func() { p.expect(","); patterns = append(patterns, p.union()) }) {
			return patterns[:found]
		}
	}
}

func (p *parser) braces() (set *node) {
	isOutermost := !slices.Contains(p.brackets, '{') && !slices.Contains(p.brackets, '∈')
	p.within('{', func() {
		switch {
		case p.sees("}") > 0:
			set = &node{op: union}
		case p.attempt(func() { set = p.builder(); p.mustSee("}") }):
		case isOutermost: // the n of {a^n b^n}* is its own
			set = p.closed(p.list)
		default:
			set = p.list()
		}
	})
	return set
}

// list reads what stands between the braces of {a, b} or {a|b}.
func (p *parser) list() *node {
	set := joined(union, p.members()...)
	for p.accept("|") {
		set = joined(union, set, p.union())
		if set.isOpen() || p.Terminals == nil && len(set.parts[len(set.parts)-1].items()) > longestInList {
			p.expected("a condition")
		}
	}
	return set
}

// longestInList tells {ab | ba} from a pattern with a condition in words.
const longestInList = 3

func (p *parser) mustSee(mark string) {
	if p.sees(mark) == 0 {
		p.expected(mark)
	}
}

func (p *parser) union() *node {
	set := p.intersection()
	for {
		switch {
		case p.sees("\\/") > 0:
			return set
		case p.accept("∪", "union", "U "), p.acceptsBar(), p.acceptsPlus():
			set = joined(union, set, p.intersection())
		case p.accept("\\", "∖"), !p.isTerminal("-") && p.accept("-"):
			set = without(set, p.intersection())
		default:
			return set
		}
	}
}

// acceptsBar takes a | for union, as it is in round brackets and outside all braces.
func (p *parser) acceptsBar() bool {
	isRegex := len(p.brackets) == 0 && p.scope.outer == nil && p.scope.numbers == nil && p.scope.words == nil
	return (p.isInside('(') || isRegex) && p.accept("|")
}

// acceptsPlus takes a + that postfix has left, which is a union.
func (p *parser) acceptsPlus() bool { return !p.isTerminal("+") && p.accept("+") }

func (p *parser) intersection() *node {
	set := p.concatenation()
	for p.accept("∩") {
		set = joined(intersection, set, p.concatenation())
	}
	return set
}

func (p *parser) concatenation() *node {
	parts := []*node{p.postfix()}
	for p.accept("·", "⋅", "∘", "◦") || p.startsOperand() {
		parts = append(parts, p.postfix())
	}
	return joined(concatenation, parts...)
}

func (p *parser) isTerminal(name string) bool { return slices.Contains(p.Terminals, name) }

// startsOperand reports whether the pattern goes on.
func (p *parser) startsOperand() bool {
	r := p.next()
	startsWord := !unicode.IsLetter(chars.Last(p.text[:p.at])) || unicode.IsSpace(chars.First(p.rest()))
	switch {
	case strings.TrimSpace(p.rest()) == "", startsWord && p.sees(stopWords...) > 0, p.sees("U ") > 0 && !p.isTerminal("U"):
		return false
	case r == ')':
		return !slices.Contains(p.brackets, '(') && (p.isTerminal(")") || p.Terminals == nil)
	case r == '+' || r == '-':
		return p.isTerminal(string(r))
	case len(p.brackets) == 0 && p.startsDefinition():
		return false
	}
	return chars.IsAlphanumeric(r) || strings.ContainsRune(`({[]"'#$@∅∑`, r)
}

func (p *parser) postfix() *node {
	set := p.primary()
	for count := 0; ; count++ {
		at := p.at
		switch {
		case p.accept("^*", "^{*}", "^(*)", "*"):
			if p.isTerminal("*") && p.text[at] != '^' {
				p.refusef(at, `* is a terminal here; write "*" for it, and ^* for any number of copies`)
			}
			set = starOf(set)
		case p.accept("^+", "^{+}", "^(+)"), p.acceptsOneOrMore():
			set = joined(concatenation, set, starOf(set))
		case p.touches("?"):
			set = joined(union, set, emptyWord())
		case p.accept("^R", "^{R}", "^(R)", "^{rev}", "^rev", "^T"), p.acceptsSmallR(set):
			set = p.reversed(set)
		case p.accept("^"):
			set = powerOf(set, p.exponent()).orNothing()
		default:
			return set
		}
		size := 0
		set.each(func(*node) { size++ })
		if size > maxNodes || count > maxDepth {
			p.refusef(at, "the description is too large")
		}
	}
}

// orNothing returns a power, or ∅ if its exponent is below 0.
func (n *node) orNothing() *node {
	if n.exponent.isConstant() && n.exponent.constant < 0 {
		return &node{op: union}
	}
	return n
}

// acceptsSmallR takes w^r for a reversal, and leaves a^r to be a power.
func (p *parser) acceptsSmallR(set *node) bool {
	return set.op == letter && p.looksLikeWord(set.name) && p.accept("^r")
}

// looksLikeWord reports one of the letters that textbooks keep for words.
func (p *parser) looksLikeWord(name string) bool {
	return strings.ContainsRune("uvwxyzωαβ", chars.First(name)) && !p.isTerminal(name)
}

// acceptsOneOrMore takes a + that no operand follows, or that follows a set.
func (p *parser) acceptsOneOrMore() bool {
	at := p.at
	if p.isTerminal("+") || !p.touches("+") {
		return false
	}
	if !p.startsOperand() {
		return true
	}
	if !p.isInside('(') {
		p.refusef(at, "this + could mean union or one or more; write ∪ for union and ^+ for one or more")
	}
	p.at = at
	return false
}

func (p *parser) reversed(set *node) *node {
	if set.op == letter && !p.isTerminal(set.name) && unicode.IsLetter(chars.First(set.name)) {
		p.declareWord(set.name)
	}
	return set.mirror()
}

func (p *parser) primary() (set *node) {
	p.skipSpace()
	r := chars.First(p.rest())
	word := p.rest()[:chars.Span(p.rest(), func(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) })]
	switch {
	case r == '{':
		return p.braces()
	case r == '(' && !strings.HasPrefix(p.rest(), "(^"):
		if p.isTerminal("(") {
			p.refusef(p.at, `( is a terminal here; write "(" for it, and group with { }`)
		}
		p.within('(', func() { set = p.union() })
		return set
	case r == '"' || r == '\'':
		return p.quoted()
	case p.accept("Σ", "∑", "Sigma"):
		return &node{op: anyLetter}
	case p.longestTerminal() != "" && len(p.longestTerminal()) >= len(word):
	case blocks.EpsilonOf(word) == blocks.SureEpsilon, word == "e" && p.Terminals != nil:
		p.at += len(word)
		return emptyWord()
	case p.accept("ε", "λ", "Λ"):
		return emptyWord()
	case blocks.IsEmptySet(string(r)):
		p.at += len(string(r))
		return &node{op: union}
	case p.accept("reverse(", "rev("):
		p.at--
		p.within('(', func() { set = p.reversed(p.union()) })
		return set
	}
	return p.symbol()
}

func (p *parser) quoted() *node {
	mark := p.rest()[:1]
	name, _, closed := strings.Cut(p.rest()[1:], mark)
	if !closed {
		p.failf("this quote is never closed")
	}
	at := p.at
	p.at += len(name) + 2*len(mark)
	switch {
	case name == "":
		return emptyWord()
	case p.Terminals == nil || p.isTerminal(name):
		return &node{op: letter, name: name, at: at}
	}
	set := literal(strings.Split(name, ""))
	set.each(func(n *node) { n.at = at })
	return set
}

func (p *parser) longestTerminal() (longest string) {
	for _, name := range p.Terminals {
		if len(name) > len(longest) && strings.HasPrefix(p.rest(), name) {
			longest = name
		}
	}
	return longest
}

// symbol reads a terminal, a named set, or a letter that may turn out to be a variable.
func (p *parser) symbol() *node {
	n := &node{op: letter, name: p.longestTerminal(), at: p.at}
	r := chars.First(p.rest())
	switch {
	case n.name != "" && !strings.ContainsAny(n.name[:1], "|,{}"):
		p.at += len(n.name)
	case unicode.IsLetter(r):
		n.name = p.name(unicode.IsUpper(r) && !p.isTerminal(chars.Head(p.rest()[len(string(r)):], 1)) && len(p.named) > 0)
	case isDigit(r) || strings.ContainsRune("()[]#$@", r):
		n.name = string(r)
		p.at++
	default:
		p.expected("a letter, a variable or a set")
	}
	if set := p.named[n.name]; set != nil {
		p.used = append(slices.Clip(p.used), n.name)
		return set
	}
	return n
}
