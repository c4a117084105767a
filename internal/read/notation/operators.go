package notation

import (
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
	type group struct {
		at     int
		hasBar bool
	}
	for k, items := range bodies {
		var open []group
		for i, it := range items {
			if it.kind == barItem && len(open) > 0 {
				open[len(open)-1].hasBar = true
			}
			if it.kind != markItem || !IsOperator(it.name) {
				continue
			}
			u, next := usages[it.name], item{kind: barItem}
			u.seen = true
			if i+1 < len(items) {
				next = items[i+1]
			}
			switch {
			case it.isMark(openers):
				open = append(open, group{at: i})
			case it.isMark(postfixes):
				infix := (next.kind <= epsilonItem || next.isMark(openers)) && (it.gap > 0) == (next.gap > 0)
				if i == 0 || !items[i-1].endsOperand() || infix && (it.gap > 0 || it.name == "+") {
					u.asTerminal = &items[i]
				} else if !infix {
					u.asOperator = &items[i]
					name := items[i-1]
					// Type -> Type* would say nothing as EBNF.
					extendsHead := name.name == r.statements[k].head.text && (i == 1 || items[i-2].kind == barItem)
					if it.gap == 0 && name.kind == nonterminalItem && !isShortName(name.name) && !extendsHead {
						u.asIdiom = &items[i]
					}
				}
			case len(open) == 0 || usages[items[open[len(open)-1].at].name] != u:
				u.asTerminal = &items[i]
			default:
				g := open[len(open)-1]
				open = open[:len(open)-1]
				if it.name == "}" && g.at > 0 && i-1 > g.at && items[g.at-1].name == items[i-1].name && items[i-1].name != r.statements[k].head.text {
					u.asIdiom = &items[g.at]
				}
				switch {
				case isPlainlyGroup(items, g.at, i, g.hasBar):
					u.asOperator = &items[g.at]
				case g.at+1 == i:
					u.asTerminal = &items[i]
				case it.name == ")" && !g.hasBar && !next.isMark(postfixes):
					u.idle = &items[g.at]
				}
			}
		}
		for _, g := range open {
			usages[items[g.at].name].asTerminal = &items[g.at]
		}
	}
	return usages
}

// isPlainlyGroup recognises (a | b)*, (+ T)* and E (+ | -) T, between the given brackets.
func isPlainlyGroup(items []item, from, to int, hasBar bool) bool {
	ends := func(i int) bool { return i < 0 || i >= len(items) || items[i].kind == barItem }
	if to-from < 3 || ends(from+1) || ends(to-1) {
		return false
	}
	first, last := items[from+1], items[to-1]
	repeated := !ends(to+1) && items[to+1].isMark(postfixes) && items[to+1].gap == 0
	if !hasBar {
		return repeated && first.isMark("+*-/,;") && (ends(to+2) || items[to+2].gap > 0)
	}
	signs := first.isMark("+*-/<>=") && last.isMark("+*-/<>=")
	return repeated || signs || first.gap == 0 && items[to].gap == 0 && !ends(from-1) && !ends(to+1)
}

func (r *reader) findOperators(bodies [][]item) *Remark {
	r.operator = set{}
	hasMarks := func(items []item) bool {
		return slices.ContainsFunc(items, func(it item) bool { return it.kind == markItem && IsOperator(it.name) })
	}
	if !slices.ContainsFunc(bodies, hasMarks) {
		return nil
	}
	usages := r.surveyUsage(bodies)
	// Whoever quotes punctuation, or every terminal, leaves only operators bare.
	quotes := len(r.quoted) > 0 && !r.bareTerminals
	for name := range r.quoted {
		quotes = quotes || !isWordRune(chars.First(name)) && name != "|"
	}
	grouped := !r.exercise.known() && usages["("].asOperator != nil && usages["("].asTerminal == nil
	for _, family := range operatorFamilies {
		mark, u := family[:1], usages[family[:1]]
		quoted := r.quoted[mark] || r.quoted[family[len(family)-1:]]
		inExercise := r.exercise.terminals[mark] || r.exercise.terminals[family[len(family)-1:]]
		var isOperator bool
		switch {
		case !u.seen, r.exercise.marks == PlainMarks:
		case r.ebnf:
			isOperator = true
		case quoted:
			if u.asTerminal != nil && u.asTerminal.isMark(postfixes) && (inExercise || !r.exercise.known()) && r.bareTerminals {
				return operatorOrTerminal(u.asTerminal)
			}
			if u.idle != nil && (inExercise || !r.exercise.known()) {
				return operatorOrTerminal(u.idle)
			}
			isOperator = true
		case inExercise, grouped && u.idle != nil:
			if mark == "(" && u.asOperator != nil {
				return twoReadings(u.asOperator.pos.Line, "( ... )", "terminals", "an EBNF group", "put the brackets that are terminals in quotes")
			}
		case !r.exercise.known():
			isOperator = (quotes || grouped || r.exercise.marks == EBNFMarks) && u.asTerminal == nil && u.idle == nil
			if !isOperator && r.exercise.marks == CheckMarks && u.asIdiom != nil && u.asTerminal == nil {
				return twoReadings(u.asIdiom.pos.Line, mark, "a terminal", "an EBNF operator", "add notation: ebnf to the exercise, or put the terminal in quotes")
			}
			if !isOperator && u.asOperator != nil && u.asTerminal == nil {
				r.notes.add(u.asOperator.pos.Line, "%s is read as a terminal; to use it as an EBNF operator, put the terminals in quotes.", cite(mark))
			}
		case r.arithmetic && !quotes && (u.idle != nil || u.asTerminal != nil || len(family) == 1 && u.asOperator == nil):
		case u.asTerminal != nil && mark == "+" && u.asOperator == nil && !quotes:
			return twoReadings(u.asTerminal.pos.Line, "+", "a choice", "a repetition", "write | between alternatives, or (...)+")
		default:
			isOperator = true
		}
		for i := range family {
			r.operator[family[i:i+1]] = isOperator
		}
	}
	return nil
}

func operatorOrTerminal(it *item) *Remark {
	return twoReadings(it.pos.Line, it.name, "a terminal", "an EBNF operator", "put it in quotes wherever it is a terminal")
}
