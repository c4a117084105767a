package stated

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda/pdatext"
	"github.com/cfgrade/cfgrade/internal/language/setnotation"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// startsAsSet matches {, L = { and the like.
var startsAsSet = lazy.Regexp(`^\s*(?:(?:L\w{0,2}(?:\(\w+\))?|Σ)\s*:?=\s*)?(?:\{|\w\^|Σ)`)

func isDescription(text string) bool {
	lines := blocks.Paragraphs(blocks.Parse(text, nil).Lines)
	if len(lines) == 0 || !startsAsSet.MatchString(lines[0][0].Text) {
		return false
	}
	// A grammar or an automaton may stand under its language, and EBNF has L = { x } ; for a rule.
	hasMore := func(l blocks.Line) bool {
		return blocks.HasArrow(l.Text, blocks.RuleArrow) || strings.HasSuffix(strings.TrimSpace(l.Text), ";")
	}
	return !slices.ContainsFunc(slices.Concat(lines...), hasMore) && !pdatext.Holds(text)
}

// Read reads a text in whichever of the three notations it is. terminals may be
// nil. A description without a grammar is listed up to maxLength. The error is a
// *grammar.Error.
func Read(text string, terminals []string, maxLength int, b *work.Budget) (Language, []grammar.Note, error) {
	switch {
	case isDescription(text):
		d, err := setnotation.Read(text, setnotation.Context{Terminals: terminals})
		if err != nil && terminals != nil {
			d, err = setnotation.Read(text, setnotation.Context{}) // it may have other letters
		}
		if err != nil {
			return Language{}, nil, err
		}
		l, err := OfDescription(d, maxLength, b)
		return l, d.Notes, err
	case pdatext.Holds(text):
		found, err := pdatext.Read(text, pdatext.Context{Terminals: terminals})
		if err != nil && terminals != nil {
			found, err = pdatext.Read(text, pdatext.Context{})
		}
		if err != nil {
			return Language{}, nil, err
		}
		if found.Doubt != nil {
			found.Notes = append(found.Notes, grammar.Note(*found.Doubt))
		}
		l, err := OfAutomaton(found.Automaton, b)
		return l, found.Notes, err
	}
	g, notes, err := grammar.Read(text, grammar.Context{Terminals: terminals})
	return Language{Grammar: g}, notes, err
}
