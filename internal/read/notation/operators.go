package notation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// This file decides which of ( ) [ ] { } * + ? are EBNF operators in a text.

const (
	openers   = "([{"
	closers   = ")]}"
	postfixes = "*+?"
)

// Marks says what is known of the brackets and signs of a grammar that stands alone.
type Marks string

// With GuessMarks and CheckMarks they are terminals unless quotes or a group show EBNF.
const (
	GuessMarks Marks = ""
	CheckMarks Marks = "clear" // refuses those that look like operators
	EBNFMarks  Marks = "ebnf"  // operators, wherever they make sense as that
	PlainMarks Marks = "bnf"   // terminals
)

// operatorFamilies are the marks that are operators or terminals together.
var operatorFamilies = []string{"()", "[]", "{}", "*", "+", "?"}

// IsOperator reports whether a terminal must be quoted in a grammar that uses quotes.
func IsOperator(name string) bool {
	return chars.IsOneOf(name, openers+closers+postfixes)
}

// A usage is how a text uses a mark unquoted.
type usage struct {
	seen bool
	// asTerminal is a place where it makes no sense as an operator: a + b, or
	// a bracket without its partner. idle is a pair of brackets with no effect.
	asTerminal, idle *item
	asOperator       *item // such as (a | b)*
	asIdiom          *item // as only EBNF has it: stmt*, and term {+ term}
	// groups are the brackets that hold a bar or are plainly operators, and the signs that repeat them.
	groups []*item
	// choice is some pair with alternatives on both sides of a bar, such as (a | b).
	choice *item
	// repeated is some other pair with a sign after it, such as (E)*.
	repeated *item
}

func (it item) isMark(marks string) bool {
	return it.kind == markItem && strings.Contains(marks, it.name)
}

func (it item) endsOperand() bool {
	return it.kind <= epsilonItem || it.kind == operatorItem || it.kind == markItem && !it.isMark(openers)
}

func (r *reader) surveyUsage(bodies [][]item) map[string]*usage {
	usages := map[string]*usage{}
	for _, family := range operatorFamilies {
		u := &usage{}
		for i := range family {
			usages[family[i:i+1]] = u
		}
	}
	for k, items := range bodies {
		var open []bracket
		for i, it := range items {
			if it.kind == barItem && len(open) > 0 {
				open[len(open)-1].hasBar = true
			}
			if it.kind != markItem || !IsOperator(it.name) {
				continue
			}
			u, head := usages[it.name], r.statements[k].head.text
			u.seen = true
			switch {
			case it.isMark(openers):
				open = append(open, bracket{at: i})
			case it.isMark(postfixes):
				u.seeSign(items, i, head)
			case len(open) == 0 || usages[items[open[len(open)-1].at].name] != u:
				u.asTerminal = &items[i]
			default:
				u.seePair(items, open[len(open)-1], i, head, r.exercise)
				open = open[:len(open)-1]
			}
		}
		for _, b := range open {
			usages[items[b.at].name].asTerminal = &items[b.at]
		}
	}
	return usages
}

// A bracket is one that is open.
type bracket struct {
	at     int
	hasBar bool
}

// itemAt takes the ends of a right side for bars.
func itemAt(items []item, i int) item {
	if i < 0 || i >= len(items) {
		return item{kind: barItem}
	}
	return items[i]
}

func (u *usage) seeSign(items []item, i int, head string) {
	operand, sign, next := itemAt(items, i-1), items[i], itemAt(items, i+1)
	isInfix := (next.kind <= epsilonItem || next.isMark(openers)) && (sign.gap > 0) == (next.gap > 0)
	switch {
	case !operand.endsOperand(), isInfix && (sign.gap > 0 || sign.name == "+"):
		u.asTerminal = &items[i]
	case !isInfix:
		u.asOperator = &items[i]
		extendsHead := operand.name == head && itemAt(items, i-2).kind == barItem // Type -> Type* would say nothing as EBNF
		if sign.gap == 0 && operand.kind == nonterminalItem && !isShortName(operand.name) && !extendsHead {
			u.asIdiom = &items[i]
		}
	}
}

func (u *usage) seePair(items []item, open bracket, end int, head string, e *exercise) {
	opener, last, next := &items[open.at], items[end-1], itemAt(items, end+1)
	repeatsOperand := end-1 > open.at && itemAt(items, open.at-1).name == last.name && last.name != head
	if opener.name == "{" && repeatsOperand {
		u.asIdiom = opener
	}
	isRepeated := next.isMark(postfixes) && next.gap == 0
	isPlain := isPlainlyGroup(items, open.at, end, open.hasBar) || isRepeated && end-1 > open.at && e.lacks(next.name)
	switch {
	case isPlain:
		u.asOperator = opener
	case open.at+1 == end:
		u.asTerminal = &items[end]
	case isRepeated && !open.hasBar:
		u.repeated = opener
	case opener.name == "(" && !open.hasBar && !next.isMark(postfixes):
		u.idle = opener
	}
	if open.hasBar && last.kind != barItem && items[open.at+1].kind != barItem {
		u.choice = opener
	}
	if isPlain || open.hasBar {
		u.groups = append(u.groups, opener, &items[end])
		if isRepeated {
			u.groups = append(u.groups, &items[end+1])
		}
	}
}

// isPlainlyGroup recognises (a | b)*, (+ T)* and E (+ | -) T, between the given brackets.
func isPlainlyGroup(items []item, from, to int, hasBar bool) bool {
	ends := func(i int) bool { return itemAt(items, i).kind == barItem }
	if to-from < 3 || ends(from+1) || ends(to-1) {
		return false
	}
	first, last := items[from+1], items[to-1]
	repeated := !ends(to+1) && items[to+1].isMark(postfixes) && items[to+1].gap == 0
	if !hasBar {
		return repeated && first.isMark("+*-/,;") && (ends(to+2) || items[to+2].gap > 0)
	}
	signs := first.isMark("+*-/<>=") && last.isMark("+*-/<>=")
	isTight, isInside := first.gap == 0 && items[to].gap == 0, !ends(from-1) && !ends(to+1)
	return repeated || signs || isTight && isInside
}

func (r *reader) findOperators(bodies [][]item) {
	r.operator = set{}
	hasMarks := func(items []item) bool {
		return slices.ContainsFunc(items, func(it item) bool { return it.kind == markItem && IsOperator(it.name) })
	}
	if !slices.ContainsFunc(bodies, hasMarks) || r.exercise.marks == PlainMarks {
		return
	}
	usages := r.surveyUsage(bodies)
	// Whoever quotes punctuation, or every terminal, leaves only operators bare.
	quotes := len(r.quoted) > 0 && !r.bareTerminals
	for name := range r.quoted {
		quotes = quotes || !isWordRune(chars.First(name)) && name != "|"
	}
	grouped := !r.exercise.known() && usages["("].asOperator != nil && usages["("].asTerminal == nil
	for _, family := range operatorFamilies {
		u := usages[family[:1]]
		areOperators := u.seen && (r.ebnf || r.areOperators(family, u, quotes, grouped))
		for i := range family {
			r.operator[family[i:i+1]] = areOperators
		}
	}
}

// areOperators decides on one family of marks. Quotes and grouped say that the text shows EBNF in those ways.
func (r *reader) areOperators(family string, u *usage, quotes, grouped bool) bool {
	mark, closer, known := family[:1], family[len(family)-1:], r.exercise.known()
	inExercise := r.exercise.terminals[mark] || r.exercise.terminals[closer]
	switch {
	case r.quoted[mark] || r.quoted[closer]:
		isBareSign := u.asTerminal != nil && u.asTerminal.isMark(postfixes) && r.bareTerminals
		if (inExercise || !known) && (isBareSign || u.idle != nil) {
			line := cmp.Or(u.idle, u.asTerminal).pos.Line
			r.notes.refuse(twoReadings(line, mark, "a terminal", "an EBNF operator", "put it in quotes wherever it is a terminal"))
		}
	case inExercise, grouped && u.idle != nil:
		if mark == "(" {
			r.takeGroups(u)
		}
		return false
	case !known:
		showsEBNF := quotes || grouped || r.exercise.marks == EBNFMarks
		if u.asTerminal != nil {
			return false
		}
		if !showsEBNF || u.idle != nil {
			r.remarkOnTerminal(mark, u)
			return false
		}
	case r.arithmetic && !quotes:
		return u.idle == nil && u.asTerminal == nil && (mark != closer || u.asOperator != nil)
	case mark == "+" && u.asTerminal != nil && u.asOperator == nil && !quotes:
		r.notes.refuse(twoReadings(u.asTerminal.pos.Line, "+", "a choice", "a repetition", "write | between alternatives, or (...)+"))
	}
	return true
}

// takeGroups makes operators of the brackets in T (+ T)*, though those of (E) are terminals.
func (r *reader) takeGroups(u *usage) {
	const remedy = "put the brackets that are terminals in quotes"
	if u.asOperator == nil {
		if u.choice != nil && r.exercise.isAnswer {
			r.notes.prefer(u.choice.pos.Line, "( ... | ... )", "terminals", "an EBNF group", remedy)
		}
		return
	}
	switch {
	case u.repeated != nil:
		r.notes.prefer(u.repeated.pos.Line, "( ... )", "terminals", "an EBNF group", remedy)
	case !r.exercise.known() && r.exercise.marks != EBNFMarks:
		r.notes.prefer(u.asOperator.pos.Line, "( ... )", "an EBNF group", "terminals", remedy)
	default:
		r.notes.add(u.asOperator.pos.Line, "Brackets that hold a bar or are repeated are read as EBNF groups, and the others as terminals.")
	}
	for _, it := range u.groups {
		it.kind = operatorItem
	}
}

// remarkOnTerminal speaks of a mark that could have been an operator.
func (r *reader) remarkOnTerminal(mark string, u *usage) {
	if r.exercise.marks == CheckMarks && u.asIdiom != nil {
		r.notes.refuse(twoReadings(u.asIdiom.pos.Line, mark, "a terminal", "an EBNF operator", "add notation: ebnf to the exercise, or put the terminal in quotes"))
	} else if u.asOperator != nil {
		r.notes.add(u.asOperator.pos.Line, "%s is read as a terminal; to use it as an EBNF operator, put the terminals in quotes.", cite(mark))
	}
}

// withoutCarets reads the raised star of (ab)^* as any other.
func (r *reader) withoutCarets(body []token) []token {
	if !r.exercise.lacks("^") || !hasMark(body, "^") {
		return body
	}
	var kept []token
	for i, t := range body {
		if sign := tokenAt(body, i+1); !t.is("^") || !sign.isAny("*+") || sign.gap > 0 || t.gap > 0 {
			kept = append(kept, t)
		}
	}
	return kept
}
