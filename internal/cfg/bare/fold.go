package bare

// Rules that differ only in one letter of a class fold into one rule, with a new
// letter that means "any of the class". Putting the class back restores the
// words, so an inclusion between two folded grammars holds of the originals.

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// Class returns the largest set of letters that some rules of g differ in alone.
func (g *Grammar) Class(budget *work.Budget) (class []grammar.Symbol) {
	for _, forms := range g.Rules {
		for _, f := range forms {
			for at := range f {
				if letters := variants(forms, f, at, budget); len(letters) > len(class) {
					class = letters
				}
			}
		}
	}
	return class
}

// variants returns the letters that make f one of the forms when put at that place.
func variants(forms []Form, f Form, at int, budget *work.Budget) (letters []grammar.Symbol) {
	budget.Spend(len(forms) * (work.Step + work.Skim(len(f))))
	for _, other := range forms {
		if differsAt(f, other, at) && other[at].IsTerminal() {
			letters = append(letters, other[at])
		}
	}
	return letters
}

// differsAt reports whether f and g are the same but perhaps for one place.
func differsAt(f, g Form, at int) bool {
	return len(f) == len(g) && slices.Equal(f[:at], g[:at]) && slices.Equal(f[at+1:], g[at+1:])
}

// Folded returns g with one more letter, which stands for any of the class.
func (g *Grammar) Folded(class []grammar.Symbol, budget *work.Budget) *Grammar {
	h := &Grammar{Letters: g.Letters + 1}
	for _, forms := range g.Rules {
		forms = slices.Clone(forms)
		for i := 0; i < len(forms); i++ {
			f := forms[i]
			for at, x := range f {
				if x != class[0] {
					continue
				}
				letters := variants(forms, f, at, budget)
				if slices.ContainsFunc(class, func(x grammar.Symbol) bool { return !slices.Contains(letters, x) }) {
					continue
				}
				forms = slices.DeleteFunc(forms, func(other Form) bool { return differsAt(f, other, at) && slices.Contains(class, other[at]) })
				forms = append(forms, slices.Concat(f[:at], Form{grammar.Terminal(g.Letters)}, f[at+1:]))
				i = -1
				break
			}
		}
		h.Add(forms...)
	}
	return h
}
