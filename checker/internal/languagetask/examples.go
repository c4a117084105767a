package languagetask

// The words on which changes are tried first.

import (
	"slices"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/language/structure"
	"github.com/cfgrade/cfgrade/internal/parse/earley"
	"github.com/cfgrade/cfgrade/internal/rewrite/repair"
)

// examples puts the answer's own witnesses first, as few changes mend them.
func (t *trial) examples() repair.Examples {
	examples, scale := witnesses(t.attempt.found), t.scale()
	examples.In, examples.Out = append(examples.In, scale.In...), append(examples.Out, scale.Out...)
	switch {
	case t.Options.EmptyWord == equivalence.Either:
	case t.Options.EmptyWord == equivalence.Keep && scale.HasEmptyWord:
		examples.In = append(examples.In, grammar.Word{})
	default:
		examples.Out = append(examples.Out, grammar.Word{})
	}
	if !t.attempt.Converted {
		t.try(t.ctx, shortShare, func(b *work.Budget) { t.addRuleWords(&examples, b) })
	}
	return examples
}

// addRuleWords adds the shortest word through each rule of the answer, if some are
// long. In such a grammar, the short words leave most rules untried.
func (t *trial) addRuleWords(examples *repair.Examples, b *work.Budget) {
	g := t.attempt.Grammar
	shortest := analysis.NewShortest(g)
	contexts := shortest.Contexts()
	longest := int64(repair.LongestWord)
	if t.Options.WithinBound {
		longest = int64(t.Options.MaxLength)
	}
	lengthOf := func(r grammar.Rule) int64 {
		return analysis.AddLengths(contexts.Length(r.Head), shortest.Length(r.Body...))
	}
	isDeep := func(r grammar.Rule) bool { return int64(t.Options.MaxLength) < 2*lengthOf(r) && lengthOf(r) <= longest }
	if !slices.ContainsFunc(g.Rules(), isDeep) {
		return
	}
	t.isDeep = true
	language, seen := earley.New(t.Target, b), map[string]bool{}
	examples.Through = map[int]grammar.Word{}
	for _, r := range g.Rules() {
		if length := lengthOf(r); length == 0 || length > longest {
			continue
		}
		w, list := contexts.Embed(r.Head, shortest.Word(r.Body...)), &examples.Out
		if language.Accepts(w) {
			examples.Through[r.ID], list = w, &examples.In
		}
		if key := w.String(); !seen[key] {
			seen[key], *list = true, append(*list, w)
		}
	}
}

func witnesses(c equivalence.Comparison) repair.Examples {
	var e repair.Examples
	add := func(list *[]grammar.Word, w grammar.Word) {
		if w != nil {
			*list = append(*list, w)
		}
		if w != nil && len(w) == 0 && c.Other != nil {
			*list = append(*list, c.Other)
		}
	}
	add(&e.In, c.Missing)
	add(&e.Out, c.Extra)
	return e
}

// firstLacked tries each rule of g in each place, and returns a non-empty word that other lacks, or nil.
func firstLacked(g, other *grammar.Grammar, b *work.Budget) (lacked grammar.Word) {
	g = analysis.Reduce(g)
	reader := structure.NewReader(earley.New(other, b), g)
	fragments := structure.NewFragments(g, analysis.NewShortest(g), repair.LongestWord, b).ThroughUnitRules()
	const everyPlace = 2
	for size := 1; size <= everyPlace && lacked == nil; size++ {
		fragments.Each(size, func(w []grammar.Symbol) bool {
			if len(w) > 0 && reader.TreesOf(w) == 0 {
				lacked = g.Word(w)
			}
			return lacked == nil
		})
	}
	return lacked
}
