package setnotation

// Every condition on a word says that it is in some set, or is not.

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// A subject is the variable that a condition speaks of.
type subject struct {
	name     string
	reversed bool
}

func (s subject) in(set *node, negated bool) formula {
	if s.reversed {
		set = set.mirror()
	}
	return member(s.name, set, negated)
}

func (p *parser) subject() subject {
	at := p.at
	s := subject{name: p.name(true)}
	if p.isNumber(s.name) || p.isTerminal(s.name) {
		p.at = at
		p.expected("a variable for a word")
	}
	s.reversed = p.accept("^R", "^r", "^{rev}", "^rev", "^T")
	return s
}

func (p *parser) wordCondition() formula {
	subjects := []subject{p.subject()}
	for p.accept(",", "and") {
		subjects = append(subjects, p.subject())
	}
	isKnown := subjects[0].reversed || p.isWord(subjects[0].name)
	isDeclaration := p.sees(append(isIn, "ε")...) > 0
	if !isKnown && !isDeclaration {
		p.expected("a condition on a word")
	}
	for _, s := range subjects {
		p.declareWord(s.name)
	}
	said, f := p.predicate(), always()
	for _, s := range subjects {
		f = p.both(f, said(s))
	}
	// In "w starts with a and ends with b" the subject carries over.
	for p.attempt(func() { p.expect(ands...); f = p.both(f, p.predicate()(subjects[0])) }) {
		isDeclaration = false
	}
	p.scope.justDeclared = isDeclaration
	return f
}

// predicate reads what is said of a word.
func (p *parser) predicate() func(subject) formula {
	var set *node
	negated := p.accept(notIn...) || p.accept(differs...)
	if negated || p.accept(append(isIn, "ε")...) || p.accept(equals...) {
		if p.isNumberSet() {
			p.expected("a set of words")
		}
		set = p.setInCondition()
		return func(s subject) formula { return s.in(set, negated) }
	}
	negated = p.accept("does not", "doesn't", "is not")
	around := func(parts ...*node) { set = joined(concatenation, parts...) }
	switch {
	case p.accept("starts with", "start with", "begins with", "begin with"):
		around(p.concatenation(), allWords())
	case p.accept("ends with", "end with", "ends in", "end in"):
		around(allWords(), p.concatenation())
	case p.accept("contains the substring", "contain the substring", "contains", "contain"):
		around(allWords(), p.concatenation(), allWords())
		p.accept("as a substring")
	case p.accept("has even length", "have even length"):
		set = starOf(joined(concatenation, &node{op: anyLetter}, &node{op: anyLetter}))
	case p.accept("has odd length", "have odd length"):
		around(&node{op: anyLetter}, starOf(joined(concatenation, &node{op: anyLetter}, &node{op: anyLetter})))
	case p.accept("is a palindrome", "a palindrome"):
		set = &node{op: palindromes}
	default:
		return p.partOf(negated)
	}
	return func(s subject) formula { return s.in(set, negated) }
}

// partOf reads "is a prefix of y", which is a condition on y.
func (p *parser) partOf(negated bool) func(subject) formula {
	p.accept("is")
	before, after := allWords(), allWords()
	switch {
	case p.accept("a prefix of"):
		before = emptyWord()
	case p.accept("a suffix of"):
		after = emptyWord()
	case !p.accept("a substring of"):
		p.expected("a condition on the word, such as ∈ {a,b}*")
	}
	whole := p.subject()
	p.declareWord(whole.name)
	return func(s subject) formula {
		return whole.in(joined(concatenation, before, &node{op: letter, name: s.name, reversed: s.reversed}, after), negated)
	}
}

func (p *parser) isNumberSet() bool {
	return p.sees("N", "Z") > 0 && p.named[string(p.next())] == nil && !p.isTerminal(string(p.next()))
}

// setInCondition reads the right side of w ∈ ... or w = ..., where the usual
// letters for words are variables even if nothing else declares them.
func (p *parser) setInCondition() *node {
	isEquation := slices.Contains([]rune{'=', '≠'}, chars.Last(p.text[:p.at]))
	p.brackets = append(slices.Clip(p.brackets), '∈') // so that | ends it
	set := p.union()
	p.brackets = p.brackets[:len(p.brackets)-1]
	set.each(func(n *node) {
		if isEquation && n.op == letter && p.looksLikeWord(n.name) {
			p.declareWord(n.name)
		}
	})
	return set
}
