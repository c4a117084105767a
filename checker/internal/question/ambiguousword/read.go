package ambiguousword

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question/derivation"
	"github.com/cfgrade/cfgrade/checker/internal/question/tree"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

// An ambiguity is a word said to have two trees, and what follows it.
type ambiguity struct {
	Word *scan.Word // nil if the answer starts with its evidence

	reader reader
	rest   []scan.Line
}

var wordInProse = regexp.MustCompile(`(?i)\b(?:word|string|sentence|input|consider|take)(?:\s+(?:the\s+)?(?:word|string|sentence))?\s*(?:\bw\s*=|\bis\b|:|=)?\s*(.+?)(?:\s+(?:has|is|can|which|admits)\b.*)?$`)

var wordFirst = regexp.MustCompile(`^(.+?) (?:has|is ambiguous|can be)\b`)

var wordName = regexp.MustCompile(`^\s*[wsx]\s*=`)

// ambiguity reads the word, which comes before any derivation or tree.
func (r reader) ambiguity(text string) (*ambiguity, error) {
	a := &ambiguity{reader: r, rest: r.Lines(text)}
	for ; len(a.rest) > 0; a.rest = a.rest[1:] {
		l := a.rest[0]
		text := r.WithoutLabel(r.WithoutListMark(l.Text))
		if r.Terminals(text) == nil {
			text = wordName.ReplaceAllString(text, "")
			if m := wordInProse.FindStringSubmatch(l.Text); m != nil && r.Terminals(m[1]) != nil && r.Terminals(text) == nil {
				text = m[1]
			} else if m := wordFirst.FindStringSubmatch(text); m != nil && r.Terminals(m[1]) != nil && r.Terminals(text) == nil {
				text = m[1]
			}
		}
		if r.Terminals(text) == nil && r.startsEvidence(text) {
			break
		}
		w, err := r.Offered(text, l.Number)
		switch {
		case w.Word == nil && (strings.TrimSpace(text) == "" || r.PassOver(l)):
		case err != nil:
			return nil, err
		case a.Word != nil && !slices.Equal(a.Word.Word, w.Word):
			return nil, scan.Errorf(l.Number, "%s is a second word; give only one", scan.Excerpt(w.Text))
		default:
			a.Word = &w
		}
	}
	if a.Word == nil && len(a.rest) == 0 {
		return nil, scan.Errorf(0, "there is no word; write it on the first line")
	}
	return a, nil
}

func (r reader) startsEvidence(text string) bool {
	text = strings.TrimLeft(tree.Command.ReplaceAllString(text, ""), " \t([.")
	if scan.StepArrow.MatchString(text) || text == "" {
		return text != ""
	}
	fields := r.Fields(text, "([{-→")
	if len(fields) == 0 {
		return false
	}
	_, ok := r.Nonterminal(fields[0].Text)
	return ok && r.PlainWords(text) < 2
}

// hasEvidence reports whether anything follows the word.
func (a *ambiguity) hasEvidence() bool { return len(a.rest) > 0 }

// Derivations reads what follows the word as derivations.
func (a *ambiguity) Derivations() ([]*derivation.Derivation, error) {
	return derivation.Read(a.reader.Reader, a.rest)
}

// Trees reads what follows the word as trees.
func (a *ambiguity) Trees() ([]*derive.Tree, error) { return tree.Read(a.reader.Reader, a.rest) }
