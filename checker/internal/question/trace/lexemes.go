package trace

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var lexeme = lazy.Regexp(`[A-Za-z]+_?\d*|\d+(?:\.\d+)?|\S`)

// findLexemes looks for the whole word with values in the place of its named terminals, as in x + 2 for id + num.
func (r *reader) findLexemes() map[string]string {
	var texts []string
	for _, l := range r.Document.Lines {
		texts = append(texts, atGaps(l.Text)...)
	}
	for _, t := range r.Document.Tables {
		for _, cell := range slices.Concat(t.Rows...) {
			texts = append(texts, cell.Text)
		}
	}
	for _, text := range texts {
		if lexemes := r.lexemesIn(text); len(lexemes) > 0 {
			return lexemes
		}
	}
	return nil
}

// lexemesIn returns nil unless text is the word, with at least one terminal as it stands.
func (r *reader) lexemesIn(text string) map[string]string {
	text, _, _ = strings.Cut(text, "$") // the action may follow
	written := lexeme.FindAllString(strings.TrimRight(text, "# "), len(r.parser.word)+1)
	if len(written) != len(r.parser.word) {
		return nil
	}
	lexemes, anyStands := map[string]string{}, false
	for i, x := range r.parser.word {
		symbol, isSymbol := r.Symbol(written[i])
		switch {
		case isSymbol && symbol == x:
			anyStands = true
		case !isSymbol && r.isValueOf(x, written[i]):
			lexemes[written[i]] = " " + r.Name(x) + " "
		default:
			return nil
		}
	}
	if !anyStands {
		return nil
	}
	return lexemes
}

// isValueOf reports whether text can be that token: 12 or num2 a num, and sum an id.
func (r *reader) isValueOf(x grammar.Symbol, text string) bool {
	return slices.ContainsFunc([]string{r.scanner.WithoutValues(text), r.scanner.WithTokens(strings.ToLower(text[:1]))}, func(name string) bool {
		token, ok := r.Symbol(name)
		return ok && token == x
	})
}
