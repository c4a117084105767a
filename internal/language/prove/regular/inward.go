package regular

// Palindromes and their like are regular when read from both ends inward: first
// letter, last, second, last but one (Amar and Putzolu's even linear languages).
// A state is the set of forms that the middle of the word may still come from.
// The regular parts of a form are automata, which can be read from either end.
// If the forms stay short there are finitely many states, and a search over
// pairs of them decides whether two grammars agree. Its cost can be exponential.

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

// slack is how much longer than the longest rule a form may get. Forms that grow further seldom stop.
const slack = 4

// A stretch stands for the words that lead from one state of an automaton to another.
type stretch struct {
	automaton *DFA
	from, to  int
}

// An inward reads one grammar. In its forms, stretches are numbered after the nonterminals.
type inward struct {
	*Languages
	stretches []stretch
	numbers   map[stretch]grammar.Symbol
	longest   int
}

// CompareInward compares two proper grammars with the same letters. It returns
// a shortest word that only one has, or nil if there is none. If it cannot
// decide, it gives up as if the work had run out.
func CompareInward(g, h *bare.Grammar, budget *work.Budget) bare.Form {
	type visit struct {
		middles [2][]bare.Form
		read    *trail
		atEnd   bool // the next letter is read there
	}
	sides, start := [2]*inward{newInward(g, budget), newInward(h, budget)}, []bare.Form{{grammar.Start}}
	seen := map[string]bool{}
	var key []byte
	for queue := []visit{{middles: [2][]bare.Form{start, start}}}; len(queue) > 0; queue = queue[1:] {
		v := queue[0]
		if sides[0].hasEmpty(v.middles[0]) != sides[1].hasEmpty(v.middles[1]) {
			return unfolded(v.read.form())
		}
		for letter := range g.Letters {
			next := visit{read: &trail{letter, v.read}, atEnd: !v.atEnd}
			key = append(key[:0], 0)
			if next.atEnd {
				key[0] = 1
			}
			for i, side := range sides {
				for _, f := range v.middles[i] {
					next.middles[i] = side.read(next.middles[i], f, letter, v.atEnd, 0)
				}
				next.middles[i] = bare.Set(next.middles[i])
				key = appendForms(key, next.middles[i])
			}
			budget.Spend(work.MapEntry + len(key))
			if !seen[string(key)] {
				seen[string(key)], queue = true, append(queue, next)
			}
		}
	}
	return nil
}

func appendForms(key []byte, forms []bare.Form) []byte {
	key = binary.AppendVarint(key, int64(len(forms)))
	for _, f := range forms {
		key = binary.AppendVarint(key, int64(len(f)))
		for _, x := range f {
			key = binary.AppendVarint(key, int64(x))
		}
	}
	return key
}

// unfolded puts letters that were read from each end by turns in their places.
func unfolded(read bare.Form) bare.Form {
	word := make(bare.Form, len(read))
	for i, x := range read {
		if i%2 == 0 {
			word[i/2] = x
		} else {
			word[len(word)-1-i/2] = x
		}
	}
	return word
}

func newInward(g *bare.Grammar, budget *work.Budget) *inward {
	w := &inward{Languages: NewLanguages(g, budget), numbers: map[stretch]grammar.Symbol{}}
	for _, forms := range g.Rules {
		for _, f := range forms {
			w.longest = max(w.longest, len(f)+slack)
		}
	}
	return w
}

func (w *inward) stretchOf(x grammar.Symbol) (s stretch, ok bool) {
	if int(x) < len(w.g.Rules) {
		return s, false
	}
	return w.stretches[int(x)-len(w.g.Rules)], true
}

// spell returns a form with the words of s.
func (w *inward) spell(s stretch) bare.Form {
	isLast := !slices.ContainsFunc(s.automaton.Next[s.from], func(to int) bool { return to != Dead })
	if isLast && s.from == s.to {
		return nil
	}
	if _, ok := w.numbers[s]; !ok {
		w.numbers[s] = grammar.Symbol(len(w.g.Rules) + len(w.stretches))
		w.stretches = append(w.stretches, s)
	}
	return bare.Form{w.numbers[s]}
}

func (w *inward) hasEmpty(forms []bare.Form) bool {
	needsLetter := func(x grammar.Symbol) bool {
		s, ok := w.stretchOf(x)
		return !ok || s.from != s.to
	}
	return slices.ContainsFunc(forms, func(f bare.Form) bool { return !slices.ContainsFunc(f, needsLetter) })
}

// read appends the forms that remain once f has lost that letter at one end.
// depth counts the rules applied so far.
func (w *inward) read(out []bare.Form, f bare.Form, letter int, atEnd bool, depth int) []bare.Form {
	w.budget.Spend(work.SliceBytes + bare.SymbolBytes*len(f))
	if len(f) == 0 {
		return out
	}
	if isRecursive := depth > len(w.g.Rules); isRecursive || len(f) > w.longest {
		w.budget.Exhaust()
	}
	x, rest := f[0], f[1:]
	replaced := func(by bare.Form) bare.Form { return slices.Concat(by, rest) }
	if atEnd {
		x, rest = f[len(f)-1], f[:len(f)-1]
		replaced = func(by bare.Form) bare.Form { return slices.Concat(rest, by) }
	}
	s, isStretch := w.stretchOf(x)
	switch {
	case x == grammar.Terminal(letter):
		out = append(out, rest)
	case isStretch:
		for _, less := range s.without(letter, atEnd, w.budget) {
			out = append(out, replaced(w.spell(less)))
		}
		if s.from == s.to {
			out = w.read(out, rest, letter, atEnd, depth)
		}
	case !x.IsTerminal():
		for _, by := range w.choices(x) {
			out = w.read(out, replaced(by), letter, atEnd, depth+1)
		}
	}
	return out
}

// choices returns the rules of a, or the stretches of its automaton if it is regular and recursive.
func (w *inward) choices(a grammar.Symbol) (forms []bare.Form) {
	recurs := func(x grammar.Symbol) bool { return !x.IsTerminal() && w.of[x] == w.of[a] }
	isRecursive := slices.ContainsFunc(w.g.Rules[a], func(f bare.Form) bool { return slices.ContainsFunc(f, recurs) })
	if !isRecursive || !w.Exact(a) {
		return w.g.Rules[a]
	}
	d := w.nonterminal(a)
	for q, final := range d.Final {
		if final {
			forms = append(forms, w.spell(stretch{d, 0, q}))
		}
	}
	return forms
}

// without returns what is left of the words of s that have that letter at one end.
func (s stretch) without(letter int, atEnd bool, budget *work.Budget) (left []stretch) {
	budget.Spend(len(s.automaton.Next))
	for q, row := range s.automaton.Next {
		if to := row[letter]; atEnd && to == s.to {
			left = append(left, stretch{s.automaton, s.from, q})
		} else if !atEnd && q == s.from && to != Dead {
			left = append(left, stretch{s.automaton, to, s.to})
		}
	}
	return left
}
