package scan

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/parse/derive"
)

// An Ambiguity is a word said to have two trees, and what follows it.
type Ambiguity struct {
	Word *Word // nil if the answer starts with its evidence

	reader *Reader
	rest   []line
}

var wordInProse = regexp.MustCompile(`(?i)\b(?:word|string|sentence|input|consider|take)(?:\s+(?:the\s+)?(?:word|string|sentence))?\s*(?:\bw\s*=|\bis\b|:|=)?\s*(.+?)(?:\s+(?:has|is|can|which|admits)\b.*)?$`)

var wordFirst = regexp.MustCompile(`^(.+?) (?:has|is ambiguous|can be)\b`)

var wordName = regexp.MustCompile(`^\s*[wsx]\s*=`)

// Ambiguity reads the word, which comes before any derivation or tree.
func (r *Reader) Ambiguity(text string) (*Ambiguity, error) {
	a := &Ambiguity{reader: r, rest: r.lines(text)}
	for ; len(a.rest) > 0; a.rest = a.rest[1:] {
		l := a.rest[0]
		text := r.withoutLabel(r.withoutListMark(l.text))
		if r.word(text) == nil {
			text = wordName.ReplaceAllString(text, "")
			if m := wordInProse.FindStringSubmatch(l.text); m != nil && r.word(m[1]) != nil && r.word(text) == nil {
				text = m[1]
			} else if m := wordFirst.FindStringSubmatch(text); m != nil && r.word(m[1]) != nil && r.word(text) == nil {
				text = m[1]
			}
		}
		if r.word(text) == nil && r.startsEvidence(text) {
			break
		}
		w, err := r.offered(text, l.number)
		switch {
		case w.Word == nil && (strings.TrimSpace(text) == "" || r.passOver(l)):
		case err != nil:
			return nil, err
		case a.Word != nil && !slices.Equal(a.Word.Word, w.Word):
			return nil, errorf(l.number, "%s is a second word; give only one", excerpt(w.Text))
		default:
			a.Word = &w
		}
	}
	if a.Word == nil && len(a.rest) == 0 {
		return nil, errorf(0, "there is no word; write it on the first line")
	}
	return a, nil
}

func (r *Reader) startsEvidence(text string) bool {
	text = strings.TrimLeft(treeCommand.ReplaceAllString(text, ""), " \t([.")
	if stepArrow.MatchString(text) || text == "" {
		return text != ""
	}
	fields := r.fields(text, "([{-→")
	if len(fields) == 0 {
		return false
	}
	_, ok := r.Nonterminal(fields[0].text)
	return ok && r.plainWords(text) < 2
}

// HasEvidence reports whether anything follows the word.
func (a *Ambiguity) HasEvidence() bool { return len(a.rest) > 0 }

// Derivations reads what follows the word as derivations.
func (a *Ambiguity) Derivations() ([]*Derivation, error) { return a.reader.derivations(a.rest) }

// Trees reads what follows the word as trees.
func (a *Ambiguity) Trees() ([]*derive.Tree, error) { return a.reader.trees(a.rest) }
