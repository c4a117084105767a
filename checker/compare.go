package checker

import (
	"context"
	"fmt"

	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/stated"
)

// Compare checks that g has the language of reference. It fails only when ctx
// is done.
func Compare(ctx context.Context, reference, g *grammar.Grammar, options equivalence.Options) (Check, error) {
	return compare(ctx, stated.Language{Grammar: reference}, stated.Language{Grammar: g}, options)
}

// CompareTexts is like [Compare] for texts that each hold a grammar, a pushdown
// automaton or a language in set notation. If one cannot be read, the error is a
// [*grammar.Error].
func CompareTexts(ctx context.Context, reference, text string, options equivalence.Options) (Check, error) {
	read := func(text string, terminals []string) (stated.Language, error) {
		l, _, err := stated.Read(text, terminals, options.MaxLength, work.New(ctx, work.Percent(stated.Share, options.Effort)))
		return l, err
	}
	first, err := read(reference, nil)
	if err != nil {
		return Check{}, err
	}
	second, err := read(text, first.Terminals())
	if err != nil {
		return Check{}, err
	}
	return compare(ctx, first, second, options)
}

func compare(ctx context.Context, first, second stated.Language, options equivalence.Options) (Check, error) {
	found, err := languagetask.Compare(ctx, first, second, options)
	noun := first.Wording().Noun
	parties := languagetask.Parties{Answer: "The second " + noun, Language: "the first " + noun + "'s language"}
	if other := second.Wording().Noun; other != noun {
		parties = languagetask.Parties{Answer: "The " + other, Language: "the " + noun + "'s language"}
	}
	c := languagetask.Check(ctx, second, found, options, parties)
	unsettled := found.Verdict == equivalence.Checked || found.Verdict == equivalence.Undecided
	if bound := found.Coverage.Bound; unsettled && options.MaxLength == 0 && bound < equivalence.UsualBound {
		large := "The first " + noun
		if second.Bound == bound {
			large = parties.Answer
		}
		c.Message += fmt.Sprintf(" %s is large, so the bound was lowered from %d to %d.", large, equivalence.UsualBound, bound)
	}
	return publish(c), err
}
