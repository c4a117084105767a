package scan

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
)

// A Word is offered as a word over the grammar's terminals.
type Word struct {
	Word grammar.Word // nil if it has something else in it
	Text string
	Line int
}

// String prints the word, or else the text.
func (w Word) String() string {
	if w.Word == nil {
		return w.Text
	}
	return w.Word.String()
}

var emptyWordPhrase = regexp.MustCompile(`(?i)^(the )?(empty|null) (word|string)$`)

// word reads text as terminals, and returns nil if it is not.
func (r *Reader) word(text string) grammar.Word {
	text = r.trim(text)
	form, ok := r.form(text)
	if !ok && !emptyWordPhrase.MatchString(text) || derive.Leftmost.Next(form) >= 0 {
		return nil
	}
	return r.g.Word(form)
}

// Word reads the word that an exercise or a command asks about. Blank text is ε.
func (r *Reader) Word(text string) (grammar.Word, error) {
	form, ok := r.form(text)
	if !ok && strings.TrimSpace(text) != "" {
		return nil, r.notSymbols(0, text)
	}
	if i := derive.Leftmost.Next(form); i >= 0 {
		return nil, errorf(0, "%s is a nonterminal, and a word has only terminals", r.g.Format(form[i]))
	}
	return r.g.Word(form), nil
}

// offered reads one word of an answer. A word with a letter that the grammar
// lacks is plainly wrong, but anything else may be a notation.
func (r *Reader) offered(text string, line int) (Word, *grammar.Error) {
	w := Word{Text: r.trim(text), Line: line}
	r.withoutRemark(text, line, func(text string) bool {
		w.Word = r.word(text)
		return w.Word != nil
	})
	letters := strings.Join(r.g.Terminals(), "")
	foreign := strings.Map(func(c rune) rune {
		if strings.ContainsRune(letters, c) || unicode.IsSpace(c) {
			return -1
		}
		return c
	}, w.Text)
	if w.Word == nil && (!oneLetterRepeated(foreign) || strings.Contains(w.Text, " ") && r.plainWords(w.Text) > 0) {
		return w, errorf(line, "cannot read %s as a word; write its terminals out in full, and ε for the empty word", excerpt(w.Text))
	}
	return w, nil
}

func oneLetterRepeated(text string) bool {
	return text != "" && text[0] < 0x80 && unicode.IsLetter(rune(text[0])) && strings.Trim(text, text[:1]) == ""
}

var membersLabel = regexp.MustCompile(`(?i)(?:^|[\s,;.])(?:(?:\d\s+)?(?:words?|strings?)\s+)?` +
	`(?:((?:not|\pL+n't)\s+(?:in|accepted|generated|derivable|members?|valid)|out(?:side)?(?:\s+of)?|non-?members?|rejected|invalid|∉)|in(?:side)?|members?|accepted|generated|derivable|valid|∈)` +
	`(?:\s*(?:the\s+language|L\(G\)|L))?\s*[:=]`)

// Members reads the words that are offered as in the language and as outside it.
// The numbers wanted settle whether a space parts words or terminals.
func (r *Reader) Members(text string, wanted [2]int) (words [2][]Word, err error) {
	var lists [2][]line
	side := -1
	if i := slices.Index(wanted[:], 0); i >= 0 {
		side = 1 - i
	}
	for _, l := range r.labelsFirst(r.lines(text)) {
		labels := membersLabel.FindAllStringSubmatchIndex(l.text, -1)
		before := l
		if labels != nil {
			before.text = l.text[:labels[0][0]]
		}
		switch rest := r.withoutListMark(before.text + " "); {
		case strings.TrimSpace(rest) == "":
		case !r.startsWithWord(rest, l.number) && r.passOver(before):
			if strings.HasSuffix(strings.TrimSpace(rest), ":") && !slices.Contains(wanted[:], 0) { // it may start the other list
				side = -1
			}
		case side < 0:
			return words, errorf(l.number, "cannot tell whether %s is in the language or out of it; start the lists with in: and out:", excerpt(rest))
		default:
			lists[side] = append(lists[side], line{l.number, rest})
		}
		for i, at := range labels {
			end := len(l.text)
			if i+1 < len(labels) {
				end = labels[i+1][0]
			}
			if side = 0; at[2] >= 0 {
				side = 1
			}
			lists[side] = append(lists[side], line{l.number, l.text[at[1]:end]})
		}
	}
	for side, list := range lists {
		if words[side], err = r.wordList(list, wanted[side]); err != nil {
			return words, err
		}
	}
	if words[0] == nil && words[1] == nil {
		return words, errorf(0, "there are no words; write one list after in: and one after out:")
	}
	return words, nil
}

func (r *Reader) startsWithWord(text string, line int) bool {
	return r.withoutRemark(r.cut(text, r.freeOf(",;"))[0], line, func(text string) bool { return r.word(text) != nil })
}

var conjunction = regexp.MustCompile(`(^|\s)and\s`)

func (r *Reader) wordList(lines []line, wanted int) ([]Word, error) {
	var items []line
	for _, l := range lines {
		text := r.trim(l.text)
		for open, closer := range closers {
			if strings.HasPrefix(text, open) && strings.HasSuffix(text, closer) && r.free(open) && open != "(" {
				text = text[1 : len(text)-1]
				break
			}
		}
		marks := r.freeOf(",;")
		if _, symbols := r.form("and"); !symbols && marks != "" {
			text = conjunction.ReplaceAllString(text, marks[:1])
		}
		for _, item := range r.cut(text, marks) {
			for _, word := range r.quotedWords(item) {
				items = append(items, line{l.number, word})
			}
		}
	}
	if len(items) == 1 && wanted > 1 && (r.free(",") || !strings.Contains(items[0].text, ",")) {
		var err error
		if items, err = r.spacedWords(items[0], wanted); err != nil {
			return nil, err
		}
	}
	var words []Word
	for _, item := range items {
		w, err := r.offered(item.text, item.number)
		if err != nil {
			return nil, err
		}
		if len(items) < wanted && slices.Contains(w.Word, ",") {
			return nil, errorf(item.number, "a comma is a terminal here, so it cannot part the words; put each word on its own line")
		}
		words = append(words, w)
	}
	return words, nil
}

// quotedWords splits a list such as "a,a", "a" whose commas are terminals too.
// Other text it returns whole, unless blank.
func (r *Reader) quotedWords(text string) []string {
	fields := r.fields(text, ",")
	var words []string
	for i, f := range fields {
		if i%2 == 0 && !f.quoted || i%2 == 1 && !f.is(",") {
			return []string{text}
		}
		if f.quoted {
			words = append(words, text[f.from:f.to])
		}
	}
	return words
}

// spacedWords splits a list such as ab aabb ε, and keeps a word such as id + id.
func (r *Reader) spacedWords(l line, wanted int) ([]line, error) {
	var items []line
	runs := false // whether some piece is more or less than one terminal
	for _, f := range r.fields(l.text, "") {
		symbols, _ := r.symbolsOf(f)
		runs = runs || len(symbols) != 1
		items = append(items, line{l.number, l.text[f.from:f.to]})
	}
	switch {
	case runs && len(items) == wanted && r.plainWords(l.text) == 0:
		return items, nil
	case len(items) > 1 && (runs || len(items) == wanted):
		return nil, errorf(l.number, "cannot tell whether %s is one word or several; put commas between words, or each on its own line", excerpt(l.text))
	}
	return []line{l}, nil
}
