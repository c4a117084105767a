package choice

// A line counts only if it is nothing but a choice, perhaps with a reason after
// "because". A line such as "(a) is false" names an option without choosing it.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var (
	label     = lazy.Regexp(`(?i)^(?:(?:the|my|final|correct|right)\s+)*(?:(?:answers?|choices?)\s*(?::|=|is\b:?|are\b:?)\s*)?(?:options?\s+)?`)
	reason    = lazy.Regexp(`(?i)[\s,.;:]+(?:because|since)\b.*`)
	separator = lazy.Regexp(`(?i)\s*[,;&]\s*(?:and\s+)?|\s+and\s+|\s+`)
	lettered  = lazy.Regexp(`^\(?([A-Za-z])[.)]\s*(.*)$`)
	// mention matches a letter in brackets, or at the end of a clause, where it is no article.
	mention = lazy.Regexp(`(?:^|[\s(])([a-z])(?:\)|[.!?]?\s*$|, )|\(([A-Z])\)`)
	denial  = lazy.Regexp(`(?i)\b(?:not|false|wrong|incorrect|fails?)\b|n't\b`)
)

// A selection is the options that an answer chooses.
type selection struct {
	letters []string // sorted
	line    int
	// doubt is about further text, which may qualify the choice.
	doubt *grammar.Error
}

func (m marker) read(text string) (selection, error) {
	var s selection
	lines := slices.DeleteFunc(blocks.Parse(text, nil).Lines, blocks.Line.IsBlank)
	for _, l := range lines {
		letters := m.chosenIn(l.WithMarker().Text)
		if letters == nil && !lettered.MatchString(l.WithMarker().Text) {
			letters = m.chosenIn(l.Text) // after a bullet
		}
		if s.doubt == nil && (letters == nil || s.letters != nil) {
			s.doubt = scan.Errorf(l.Number, "cannot tell whether %s changes the choice; give the letters alone, on one line", scan.Excerpt(l.Text))
		}
		if letters != nil {
			s.letters, s.line = append(s.letters, letters...), l.Number
		}
	}
	s.letters = slices.Compact(slices.Sorted(slices.Values(s.letters)))
	switch {
	case s.letters == nil:
		return s, scan.Errorf(0, "no option is chosen; write “answer:” and then its letter")
	case len(s.letters) > 1 && !m.several:
		return s, scan.Errorf(s.line, "the answer has %d options; choose one", len(s.letters))
	}
	for _, l := range lines {
		for _, named := range mention.FindAllStringSubmatch(l.WithMarker().Text, -1) {
			letter := m.letterOf(named[1] + named[2])
			if letter != "" && !slices.Contains(s.letters, letter) && !denial.MatchString(l.Text) {
				return s, scan.Errorf(l.Number, "cannot tell whether %s chooses another option; give the letters alone, on one line", scan.Excerpt(l.Text))
			}
		}
	}
	return s, nil
}

// chosenIn returns the letters that a line chooses, or nil if it says anything else.
func (m marker) chosenIn(line string) (letters []string) {
	line = strings.TrimSpace(line)
	bare := reason.ReplaceAllString(label.ReplaceAllString(line, ""), "")
	if letter := cmp.Or(m.letterOf(line), m.letterOf(bare)); letter != "" {
		return []string{letter}
	}
	for _, name := range separator.Split(strings.TrimRight(bare, ". "), -1) {
		letter := m.letterOf(name)
		if letter == "" {
			return nil
		}
		letters = append(letters, letter)
	}
	return letters
}

// letterOf reads one option by its letter, its text, or both. A letter goes first, as the task asks for that.
func (m marker) letterOf(name string) string {
	written, text := name, ""
	if parts := lettered.FindStringSubmatch(name); parts != nil {
		written, text = parts[1], parts[2]
	}
	var byText []string
	for i, option := range m.options {
		letter := exercises.OptionLetter(i)
		if strings.EqualFold(written, letter) && (text == "" || says(text, option)) {
			return letter
		}
		if says(name, option) {
			byText = append(byText, letter)
		}
	}
	if len(byText) != 1 {
		return ""
	}
	return byText[0]
}

func says(text, option string) bool {
	bare := func(s string) string {
		return strings.TrimSuffix(strings.Join(strings.Fields(blocks.Inline(s)), ""), ".")
	}
	return strings.EqualFold(bare(text), bare(option))
}
