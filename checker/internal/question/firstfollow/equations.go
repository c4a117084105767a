package firstfollow

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	// A term is a name and its argument, such as FIRST(A) or "FOLLOW of A".
	term        = lazy.Regexp(`([\pL][\pL\d_^+]*)(?:[ -](?i:set))?(?: ?[(\[{]\s*([^()\[\]{}]+?)\s*[)\]}]| of ([^\s:=]+))`)
	equals      = lazy.Regexp(`::=|:=|=>|-+>|=|:|\{`)
	equatedSet  = lazy.Regexp(`^\s*(?:[:=]|->)+\s*(\{?)`)
	endsOperand = lazy.Regexp(`(?:[∪∩∈∉⊆⊂⊇+\\并=-]|\b[Uu]|[-=]>|^)$`)
)

// equations reads a line such as FIRST(A) = FIRST(B) ∪ {a} = {a, b}, FIRST(C) = {b}.
// A term starts an equation unless it is an operand or within a set.
func (r *reader) equations(l scan.Line) (found bool) {
	var starts [][]int
	previous, depth := 0, 0
	for _, m := range term.FindAllStringSubmatchIndex(l.Text, -1) {
		name, before := l.Text[m[2]:m[3]], strings.TrimSpace(l.Text[previous:m[0]])
		if starts != nil && r.Free("{") {
			depth = max(0, depth+strings.Count(before, "{")-strings.Count(before, "}"))
		}
		opensLine := previous == 0 && (len(before) <= 1 || strings.HasSuffix(before, ">"))
		isOperand := depth > 0 || !opensLine && endsOperand.MatchString(before)
		// A name in another language shows by what follows it.
		_, isForm := r.Form(name)
		sign := equatedSet.FindStringSubmatch(chars.Head(l.Text[m[1]:], 20))
		if !isOperand && (functionName.MatchString(name) || sign != nil && m[4] >= 0 && (!isForm || sign[1] != "")) {
			starts = append(starts, m)
		}
		previous = m[1]
	}
	for i, m := range starts {
		rest := l.Text[m[1]:]
		if i+1 < len(starts) {
			rest = strings.TrimRight(l.Text[m[1]:starts[i+1][0]], " \t|,"+r.FreeOf(";"))
			if strings.HasSuffix(rest, ";") && !strings.Contains(rest, "}") {
				r.Doubtf(l.Number, "cannot tell whether ; is a member or ends the set; put each set in braces")
			}
		}
		if r.equation(l, m, rest) {
			found = true
		} else {
			r.unread = append(r.unread, scan.Line{Number: l.Number, Text: l.Text[m[0]:m[1]] + rest})
		}
	}
	return found
}

// arguments returns the name of the term that m matches, and the nonterminals in it.
func (r *reader) arguments(text string, m []int) (name string, of []grammar.Symbol) {
	for _, each := range r.Cut(text[max(m[4], m[6]):max(m[5], m[7])], ",") {
		a, ok := r.Nonterminal(each)
		if !ok {
			return "", nil
		}
		of = append(of, a)
	}
	return strings.ToLower(text[m[2]:m[3]]), of
}

// equation reads what follows the term that m matches, unless that is only mentioned.
func (r *reader) equation(l scan.Line, m []int, rest string) bool {
	name, of := r.arguments(l.Text, m)
	verb, sides := r.sides(rest)
	if sides == nil && strings.HasPrefix(rest, "  ") && !r.HasProse(rest) { // two cells of a table
		verb, sides = "", []string{rest}
	}
	isSentence := !strings.ContainsFunc(verb, func(c rune) bool { return !unicode.IsLetter(c) && c != ' ' })
	namesASet := isSentence && sides != nil && strings.Contains(sides[len(sides)-1], "{")
	if of == nil || sides == nil || verb != "" && !namesASet {
		return false
	}
	st := r.value(name, sides, l.Number)
	st.partial = !slices.Contains([]string{"", "is", "为"}, verb)
	st.weak = st.partial
	for _, a := range of {
		r.add(name, a, st)
	}
	if functionIn(name) != r.title { // the title's section is over
		r.title = ""
	}
	for _, side := range sides {
		if name, a, ok := r.soleTerm(side); ok && st.err == nil && (st.set != nil || a != st.same) {
			r.add(name, a, statement{line: l.Number, set: st.set, same: st.same, weak: true})
		}
	}
	return true
}

func (r *reader) soleTerm(text string) (string, grammar.Symbol, bool) {
	text = r.Trim(text)
	m := term.FindStringSubmatchIndex(text)
	if m == nil || m[0] > 0 || !r.IsAside(text[m[1]:]) {
		return "", 0, false
	}
	name, of := r.arguments(text, m)
	if _, isForm := r.Form(text[m[2]:m[3]]); len(of) != 1 || isForm {
		return "", 0, false
	}
	return name, of[0], true
}

// sides parts text at its first sign or brace, and cuts the rest at the equals
// signs and arrows that are not within a set or a remark.
func (r *reader) sides(text string) (head string, sides []string) {
	first := equals.FindStringIndex(text)
	if first == nil {
		return strings.TrimSpace(text), nil
	}
	head, text = strings.TrimSpace(text[:first[0]]), text[first[0]:]
	if text[0] != '{' {
		text = text[first[1]-first[0]:]
	}
	text, _, _ = strings.Cut(text, " //")
	from, depth, counted := 0, 0, 0
	for _, at := range equals.FindAllStringIndex(text, -1) {
		depth += strings.Count(text[counted:at[0]], "{") - strings.Count(text[counted:at[0]], "}")
		counted = at[0]
		sign := text[at[0]:at[1]]
		if depth > 0 || sign == "{" {
			continue
		}
		side := strings.TrimSpace(text[from:at[0]])
		endsSet := strings.HasSuffix(side, "}") || strings.HasSuffix(side, ")") && term.MatchString(side[max(0, len(side)-60):])
		if endsSet || sign == "=" && r.Free(sign) {
			if end := strings.LastIndex(side, "}"); end >= 0 && (strings.Contains(side, "//") || !endsSet && r.HasProse(side[end:])) {
				break
			}
			sides, from = append(sides, side), at[1]
		}
	}
	return head, append(sides, strings.TrimSpace(text[from:]))
}
