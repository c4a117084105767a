package transform

// Each rule is copied with every choice of its nullable symbols left out, and
// the ε-rules go. A rule with n such symbols has 2^n copies, so a rule with many
// is split first, which keeps the result linear in the size of the grammar.

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// mostNullable is the most nullable symbols that a rule keeps unsplit: 64 copies.
const mostNullable = 6

// EpsilonFree returns g with no ε-rule, but for start -> ε where the language
// has ε. The start symbol is then on no right side.
func EpsilonFree(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	s.removeEpsilon()
	return s.Result
}

// WithoutEmptyWord returns a grammar for the words of g other than ε. It has no
// ε-rule. This is the one transformation that changes the language.
func WithoutEmptyWord(g *grammar.Grammar, budget *work.Budget) Result {
	s := begin(g, budget)
	if anyRule(s.Grammar, isEpsilon) {
		s.leaveOutNullable(false)
	}
	return s.Result
}

func isEpsilon(r grammar.Rule) bool { return len(r.Body) == 0 }

func (s *sheet) removeEpsilon() {
	onRight := startIsOnRight(s.Grammar)
	if !anyRule(s.Grammar, func(r grammar.Rule) bool { return isEpsilon(r) && (onRight || r.Head != grammar.Start) }) {
		return
	}
	if onRight && analysis.Nullable(s.Grammar)[grammar.Start] {
		s.addStart("The language has ε, and only a start symbol that is on no right side may keep an ε-rule.")
	}
	s.leaveOutNullable(true)
}

func (s *sheet) addStart(reason string) {
	d := s.edit()
	d.start = d.fresh(d.namer.Prefer(stem(d.names[grammar.Start])+"0"), grammar.Start)
	d.add(d.start, body{grammar.Start})
	d.step("Add a new start symbol", fmt.Sprintf("Add %s -> %s. %s", d.format(d.start), d.format(grammar.Start), reason))
}

func (s *sheet) leaveOutNullable(keepEmptyWord bool) {
	s.splitNullableRules()
	nullable := analysis.Nullable(s.Grammar)
	d := s.edit()
	for a := range d.last() + 1 {
		for _, b := range d.take(a) {
			for _, variant := range variants(b, nullable) {
				if len(variant) > 0 && !slices.Equal(variant, body{a}) {
					d.add(a, variant)
				}
			}
		}
	}
	names := namesWhere(d.from, nullable, true)
	explanation := fmt.Sprintf("%s %s nullable. Copy each rule with every choice of its nullable symbols left out, then drop the ε-rules.",
		phrase.List(names), phrase.Agree(len(names), "is", "are"))
	if nullable[grammar.Start] && keepEmptyWord {
		d.add(grammar.Start)
		explanation += fmt.Sprintf(" %s -> ε keeps the empty word.", d.format(grammar.Start))
	} else if nullable[grammar.Start] {
		explanation += " The empty word leaves the language."
	}
	d.step("Remove the ε-rules", explanation)
}

// variants returns b with each choice of its nullable symbols left out, b first.
func variants(b body, nullable []bool) []body {
	all := []body{nil}
	for _, x := range b {
		if x.IsTerminal() || !nullable[x] {
			for i := range all {
				all[i] = append(all[i], x)
			}
			continue
		}
		doubled := make([]body, 0, 2*len(all))
		for _, v := range all {
			doubled = append(doubled, append(slices.Clone(v), x), v)
		}
		all = doubled
	}
	return all
}

func (s *sheet) splitNullableRules() {
	nullable := analysis.Nullable(s.Grammar)
	places := func(b body) []int {
		var at []int
		for i, x := range b {
			if !x.IsTerminal() && nullable[x] {
				at = append(at, i)
			}
		}
		return at
	}
	if !anyRule(s.Grammar, func(r grammar.Rule) bool { return len(places(r.Body)) > mostNullable }) {
		return
	}
	d := s.edit()
	for a := range d.last() + 1 {
		for _, b := range d.take(a) {
			head, from := a, 0
			if at := places(b); len(at) > mostNullable {
				for i := 2; i+1 < len(at); i += 2 {
					rest := d.fresh(d.namer.numbered(d.names[a]), a)
					d.add(head, b[from:at[i]], body{rest})
					head, from = rest, at[i]
				}
			}
			d.add(head, b[from:])
		}
	}
	d.step("Split the rules with many nullable symbols", "Each nullable symbol doubles the copies of its rule, so cut these rules into short pieces first.")
}
