package document

import (
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// enoughLetters is about one word. Fewer cannot tell one code page from another.
const enoughLetters = 6

// withoutGuessedLetters marks the letters beyond ASCII in rules and derivations
// as lost, unless the rest of the text bears out the code page that gave them.
func withoutGuessedLetters(text string) string {
	lines := strings.SplitAfter(text, "\n")
	var formal []int
	evidence := 0
	for i, line := range lines {
		if blocks.HasArrow(blocks.Inline(line), blocks.AnyArrow) || strings.Contains(line, "|") {
			formal = append(formal, i)
			continue
		}
		for _, c := range line {
			if isGuessedLetter(c) {
				evidence++
			}
		}
	}
	if evidence >= enoughLetters {
		return text
	}
	for _, i := range formal {
		lines[i] = strings.Map(func(c rune) rune {
			if isGuessedLetter(c) {
				return unicode.ReplacementChar
			}
			return c
		}, lines[i])
	}
	return strings.Join(lines, "")
}

// isGuessedLetter leaves out ε, which is itself a sign that the code page is right.
func isGuessedLetter(c rune) bool {
	return c > unicode.MaxASCII && unicode.IsLetter(c) && blocks.EpsilonOf(string(c)) == blocks.NotEpsilon
}
