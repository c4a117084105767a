package exercises

import "strings"

// GivenText returns what [Exercise.Given] does, as one text that is fit to hand
// out: a grammar with comments is printed without them.
func (e *Exercise) GivenText() string {
	texts := e.Given()
	for i, text := range texts {
		if e.Grammar != nil && text == e.Grammar.Text && mayHaveComment.MatchString(text) {
			text = e.Grammar.Grammar.String()
		}
		texts[i] = strings.Trim(text, "\n")
	}
	return strings.Join(texts, "\n\n")
}
