package derivation

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
)

// whyWrong says what is wrong with a step, in words that can follow "step 3".
func (p Pace) whyWrong(g *grammar.Grammar, from, to derive.Form, b *work.Budget) string {
	next := p.Order.Next(from)
	switch {
	case !p.SkipSteps || next < 0 || len(derive.Steps(g, from, to, derive.AnyOrder)) > 0:
		return whyWrongStep(g, from, to, p.Order)
	case derive.Leads(g, from, to, derive.AnyOrder, b):
		return fmt.Sprintf("follows the rules, but a %s derivation must rewrite %s of the new form first", p.Order, occurrence(g, to, p.Order.Next(to)))
	}
	return "cannot be made by any number of rules"
}

// whyWrongStep is whyWrong for a step that should apply one rule.
func whyWrongStep(g *grammar.Grammar, from, to derive.Form, order derive.Order) string {
	next := order.Next(from)
	if next < 0 {
		return "goes on from a word, which has no nonterminal left to rewrite"
	}
	if places := derive.Steps(g, from, to, derive.AnyOrder); len(places) > 0 {
		return fmt.Sprintf("rewrites %s, but a %s derivation must rewrite %s", occurrence(g, from, places[0]), order, occurrence(g, from, next))
	}
	if takesTwoSteps(g, from, to) {
		return "applies two rules at once; give each a step of its own"
	}
	places := derive.Replacements(from, to)
	if len(places) == 0 {
		return "changes more than one nonterminal; a step rewrites one and copies everything else"
	}
	at := places[0]
	if slices.Contains(places, next) {
		at = next
	}
	return fmt.Sprintf("needs the rule %s, which the grammar does not have", g.FormatRule(grammar.Rule{Head: from[at], Body: derive.Replacement(from, to, at)}))
}

// occurrence names the symbol at that index, as "A" or "the second S".
func occurrence(g *grammar.Grammar, form derive.Form, at int) string {
	before := 0
	for _, x := range form[:at] {
		if x == form[at] {
			before++
		}
	}
	if before == 0 && !slices.Contains(form[at+1:], form[at]) {
		return g.Format(form[at])
	}
	return "the " + phrase.Ordinal(before+1) + " " + g.Format(form[at])
}

// longestRetry bounds the search for a skipped step, which is quadratic in the form.
const longestRetry = 200

func takesTwoSteps(g *grammar.Grammar, from, to derive.Form) bool {
	for i, x := range from {
		if x.IsTerminal() || len(from) > longestRetry {
			continue
		}
		for _, r := range g.RulesOf(x) {
			if len(derive.Steps(g, slices.Concat(from[:i], r.Body, from[i+1:]), to, derive.AnyOrder)) > 0 {
				return true
			}
		}
	}
	return false
}

// whyDeadEnd gives a sentence on why form cannot derive word, if one reason is plain.
func whyDeadEnd(g *grammar.Grammar, form, word derive.Form) []string {
	first, last := derive.Leftmost.Next(form), derive.Rightmost.Next(form)
	if first < 0 {
		return []string{"That step ends the derivation, in another word."}
	}
	prefix, suffix := form[:first], form[last+1:]
	switch {
	case len(prefix) > len(word) || !slices.Equal(prefix, word[:len(prefix)]):
		return []string{fmt.Sprintf("Everything derived from there begins with %s.", g.Format(prefix...))}
	case len(suffix) > len(word) || !slices.Equal(suffix, word[len(word)-len(suffix):]):
		return []string{fmt.Sprintf("Everything derived from there ends with %s.", g.Format(suffix...))}
	}
	return []string{fmt.Sprintf("%s does not derive %s.", g.Format(form[first:last+1]...), g.Format(word[len(prefix):max(len(prefix), len(word)-len(suffix))]...))}
}
