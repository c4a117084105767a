package explain

import (
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
)

// Sets explains the FIRST and FOLLOW sets of a grammar.
type Sets struct {
	Grammar *grammar.Grammar
	First   *analysis.First
	Follow  *analysis.Follow
}

// InFirst names the rules by which t begins the nonterminal a.
func (s Sets) InFirst(t, a grammar.Symbol) string {
	return LeftChain(s.Grammar, s.First.Why(t, a))
}

// NotInFirst says why t does not begin the nonterminal a.
func (s Sets) NotInFirst(t, a grammar.Symbol) string {
	g := s.Grammar
	// The usual slip is to look past a symbol that is not nullable.
	for _, r := range g.RulesOf(a) {
		if stop := s.firstSolid(r.Body); stop < len(r.Body) && s.First.Has(t, r.Body[stop+1:]...) && !r.Body[stop].IsTerminal() {
			return fmt.Sprintf("in %s, %s is not nullable, so nothing after it can come first", g.FormatRule(r), g.Format(r.Body[stop]))
		}
	}
	if len(g.RulesOf(a)) == 0 {
		return g.Format(a) + " has no rule"
	}
	return fmt.Sprintf("nothing derived from %s begins with %s", Rules(g, g.RulesOf(a)...), Terminal(g, t))
}

// firstSolid returns the index of the first symbol that is not nullable, or else the length.
func (s Sets) firstSolid(symbols []grammar.Symbol) int {
	if i := slices.IndexFunc(symbols, func(x grammar.Symbol) bool { return !s.First.Nullable(x) }); i >= 0 {
		return i
	}
	return len(symbols)
}

// InFollow names the rules by which t follows a.
func (s Sets) InFollow(t, a grammar.Symbol) string {
	g, chain := s.Grammar, s.Follow.Why(t, a)
	if len(chain) == 0 {
		return "its being the start symbol"
	}
	rules := RulesAt(chain)
	var skipped []grammar.Symbol
	for i, p := range chain {
		after := p.After()
		if i == len(chain)-1 && t != analysis.End(g) {
			at := slices.IndexFunc(after, func(x grammar.Symbol) bool { return s.First.Has(t, x) })
			begins := s.First.Why(t, after[at])
			rules, after = append(rules, RulesAt(begins)...), slices.Concat(after[:at], skippedBefore(begins))
		}
		skipped = append(skipped, after...)
	}
	text := Rules(g, distinct(rules)...) + whereNullable(g, skipped)
	if t == analysis.End(g) {
		text += fmt.Sprintf(": %s can end the start symbol %s", g.Format(a), g.Format(grammar.Start))
	}
	return text
}

// NotInFollow says why t does not follow a.
func (s Sets) NotInFollow(t, a grammar.Symbol) string {
	g, places := s.Grammar, Occurrences(s.Grammar, a)
	if places == nil {
		return g.Format(a) + " is on no right side"
	}
	var sources []string
	for _, p := range places {
		var gives []string
		if len(p.After()) > 0 {
			gives = append(gives, fmt.Sprintf("FIRST(%s)", g.Format(p.After()...)))
		}
		if s.First.Nullable(p.After()...) && p.Rule.Head != a {
			gives = append(gives, fmt.Sprintf("FOLLOW(%s)", g.Format(p.Rule.Head)))
		}
		if gives != nil && len(sources) <= phrase.LongestList {
			sources = append(sources, phrase.List(gives)+" from "+g.FormatRule(p.Rule))
		}
	}
	if sources == nil {
		return fmt.Sprintf("%s occurs only at the end of its own rules", g.Format(a))
	}
	return fmt.Sprintf("the rules add only %s, and %s is not there", phrase.List(slices.Compact(sources)), Terminal(g, t))
}

// Predicts says why r belongs in the column t of the LL(1) table, or why it does not.
func (s Sets) Predicts(r grammar.Rule, t grammar.Symbol) string {
	g := s.Grammar
	column, body, head := Terminal(g, t), g.Format(r.Body...), g.Format(r.Head)
	empty := body + " is nullable"
	if len(r.Body) == 0 {
		empty = "it is an ε-rule"
	}
	switch chain := s.First.Why(t, r.Body...); {
	case len(r.Body) > 0 && r.Body[0] == t:
		return "its right side begins with " + column
	case chain != nil:
		return fmt.Sprintf("%s is in FIRST(%s), because of %s", column, body, LeftChain(g, chain))
	case s.First.Has(t, r.Body...):
		return fmt.Sprintf("%s is in FIRST(%s)%s", column, body, whereNullable(g, r.Body[:slices.Index(r.Body, t)]))
	case !s.First.Nullable(r.Body...):
		return fmt.Sprintf("%s is not in FIRST(%s), and that right side is not nullable", column, body)
	case s.Follow.Of(r.Head).Has(t.Index()):
		return fmt.Sprintf("%s, and %s is in FOLLOW(%s), because of %s", empty, column, head, s.InFollow(t, r.Head))
	case len(r.Body) == 0:
		return fmt.Sprintf("%s is not in FOLLOW(%s)", column, head)
	}
	return fmt.Sprintf("%s is in neither FIRST(%s) nor FOLLOW(%s)", column, body, head)
}
