package firstfollow

// A value may name other sets, as in {b} ∪ FOLLOW(A). Each stands for what the
// answer itself gives it.

import (
	"cmp"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// An operand is a set that a value names.
type operand struct {
	function         Function
	of               string
	withoutEmptyWord bool
}

var (
	unitedTerm = lazy.Regexp(`(?:^|[∪Uu+,{]\s*)(?:\(\s*)?` + term + `(\s*[-\\/]\s*\{?\s*[ελ]\s*\}?\)?)?`)
	firstUnion = lazy.Regexp(`^\s*[∪U+,]`)
)

// value reads the set that l ends with.
func (r *reader) value(l scan.Line) statement {
	st, text := statement{line: l.Number}, r.Final(l.Text)
	if strings.EqualFold(r.Trim(text), "empty") && r.Free("empty") { // the set or the word
		st.set = &scan.Set{Rival: &scan.Set{Symbols: []grammar.Symbol{scan.EmptyWord}}}
		return st
	}
	if sentence, _, goesOn := strings.Cut(text, ". "); goesOn && r.Free(".") && !strings.Contains(sentence, "{") {
		text = sentence
	}
	text = braced.ReplaceAllStringFunc(text, func(set string) string { return scan.Respelled(r.Grammar, set) })
	rest := unitedTerm.ReplaceAllStringFunc(text, func(found string) string {
		m := unitedTerm.FindStringSubmatch(found)
		if functionIn(m[1]) == "" {
			return found
		}
		st.operands = append(st.operands, operand{functionIn(m[1]), m[2] + m[3], m[4] != ""})
		return strings.Repeat("{", strings.Count(found[:1], "{"))
	})
	if st.operands != nil {
		rest = firstUnion.ReplaceAllString(rest, "")
		if r.IsAside(rest) && !strings.Contains(rest, "{") {
			rest = ""
		}
	}
	st.set, st.err = r.SetWithSigns(rest, l.Number, false)
	if r.isSentence(text, st) {
		// What it ends with may be the set, or only a part.
		sets := braced.FindAllString(text, -1)
		st = statement{line: l.Number, weak: true, partial: true, isSentence: true, err: cmp.Or(st.err, r.NotMember(l.Number, text))}
		if sets != nil {
			st.set, st.err = r.SetWithSigns(sets[len(sets)-1], l.Number, false)
		}
	}
	return st
}

// isSentence reports whether a value explains the set, as in "FOLLOW(A): A ends a rule of S, so {$}".
func (r *reader) isSentence(text string, st statement) bool {
	if strings.HasPrefix(text, "{") || st.operands != nil && st.err == nil && st.set.Signs == nil && r.Arrows(text) == nil {
		return false
	}
	isWordy := r.Arrows(text) != nil || len(scan.Tokens(text)) > 3 && r.HasProse(text)
	return isWordy && (!st.looksLikeSet(false) || st.set.Symbols == nil)
}

// isComputed reports whether st names other sets, and does more than equal one of them.
func (st statement) isComputed(f Function) bool {
	return st.operands != nil && (len(st.operands) > 1 || st.operands[0].function != f || st.set.Symbols != nil)
}

// A place is the set of one nonterminal under one function.
type place struct {
	function Function
	of       grammar.Symbol
}

// evaluate returns the members of the set at p, and notes them in done.
func (r *reader) evaluate(p place, chosen map[place]statement, done map[place]*scan.Set) (*scan.Set, *grammar.Error) {
	st := chosen[p]
	if st.err != nil || done[p] != nil {
		return done[p], st.err
	}
	set := st.set.Clone()
	set.Line, done[p] = st.line, nil // so that a circle shows
	for _, o := range st.operands {
		if form, _ := r.Form(o.of); o.function == First && len(form) > 0 && form[0].IsTerminal() {
			set.Add(form[0])
			continue
		}
		a, ok := r.Nonterminal(o.of)
		q := place{o.function, a}
		if value, begun := done[q]; !ok || chosen[q].group == nil || begun && value == nil {
			return nil, scan.Errorf(st.line, "this gives one set in terms of another; write out its members")
		}
		value, err := r.evaluate(q, chosen, done)
		if err != nil {
			return nil, err
		}
		for _, x := range value.Symbols {
			if x != scan.EmptyWord || !o.withoutEmptyWord {
				set.Add(x)
			}
		}
		if set.Signs == nil && !o.withoutEmptyWord {
			set.Signs = value.Signs
		}
	}
	done[p] = set
	return set, nil
}
