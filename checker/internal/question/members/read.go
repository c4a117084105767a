package members

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

var membersLabel = lazy.Regexp(`(?i)(?:^|[\s,;.])(?:(?:\d\s+)?(?:words?|strings?)\s+)?` +
	`(?:((?:not|\pL+n't)\s+(?:in|accepted|generated|derivable|members?|valid)|out(?:side)?(?:\s+of)?|non-?members?|reject(?:ed)?|invalid|∉)|in(?:side)?|members?|accept(?:ed)?|generated|derivable|valid|∈)` +
	`(?:\s*(?:the\s+language|L\(G\)|L))?\s*[:=]`)

// Members reads the words that are offered as in the language and as outside it.
// The numbers wanted settle whether a space parts words or terminals.
func (r reader) Members(text string, wanted [2]int) (words [2][]scan.Word, err error) {
	var lists [2][]scan.Line
	side := -1
	if i := slices.Index(wanted[:], 0); i >= 0 {
		side = 1 - i
	}
	for _, l := range r.labelsFirst(text) {
		labels := membersLabel.FindAllStringSubmatchIndex(l.Text, -1)
		before := l
		if labels != nil {
			before.Text = l.Text[:labels[0][0]]
		}
		switch rest := r.WithoutListMark(before.Text + " "); {
		case strings.TrimSpace(rest) == "":
		case r.IsGiven(rest):
		case !r.startsWithWord(rest) && r.HasProse(rest):
			r.Suspect(before)
			if strings.HasSuffix(strings.TrimSpace(rest), ":") && !slices.Contains(wanted[:], 0) { // it may start the other list
				side = -1
			}
		case side < 0:
			return words, scan.Errorf(l.Number, "cannot tell whether %s is in the language or out of it; start the lists with in: and out:", scan.Excerpt(rest))
		default:
			lists[side] = append(lists[side], scan.Line{Number: l.Number, Text: rest})
		}
		for i, at := range labels {
			end := len(l.Text)
			if i+1 < len(labels) {
				end = labels[i+1][0]
			}
			side = 0
			if at[2] >= 0 {
				side = 1
			}
			lists[side] = append(lists[side], scan.Line{Number: l.Number, Text: l.Text[at[1]:end]})
		}
	}
	for side, list := range lists {
		words[side], err = r.wordList(list, wanted[side])
		if err != nil {
			return words, err
		}
	}
	if words[0] == nil && words[1] == nil {
		return words, scan.Errorf(0, "there are no words; write one list after in: and one after out:")
	}
	return words, nil
}

func (r reader) startsWithWord(text string) bool {
	item := r.Cut(text, r.FreeOf(",;"))[0]
	symbols, remark := r.Leading(item)
	return r.Terminals(item) != nil || r.Terminals(symbols) != nil && (symbols != "a" || r.IsAside(remark))
}

var conjunction = lazy.Regexp(`(^|\s)and\s`)

func (r reader) wordList(lines []scan.Line, wanted int) ([]scan.Word, error) {
	var items []scan.Line
	for _, l := range lines {
		text := r.Trim(l.Text)
		for open, closer := range scan.Closers {
			if strings.HasPrefix(text, open) && strings.HasSuffix(text, closer) && r.Free(open) && open != "(" {
				text = text[1 : len(text)-1]
				break
			}
		}
		marks := r.FreeOf(",;")
		if _, symbols := r.Form("and"); !symbols && marks != "" {
			text = conjunction.ReplaceAllString(text, marks[:1])
		}
		for _, item := range r.Cut(text, marks) {
			for _, word := range r.quotedWords(item) {
				items = append(items, scan.Line{Number: l.Number, Text: word})
			}
		}
	}
	if len(items) == 1 && wanted > 1 && (r.Free(",") || !strings.Contains(items[0].Text, ",")) {
		var err error
		items, err = r.spacedWords(items[0], wanted)
		if err != nil {
			return nil, err
		}
	}
	var words []scan.Word
	for _, item := range items {
		w, err := r.Offered(item.Text, item.Number)
		if err != nil {
			return nil, err
		}
		if len(items) < wanted && slices.Contains(w.Word, ",") {
			return nil, scan.Errorf(item.Number, "a comma is a terminal here, so it cannot part the words; put each word on its own line")
		}
		words = append(words, w)
	}
	return words, nil
}

// quotedWords splits a list such as "a,a", "a" whose commas are terminals too.
// Other text it returns whole, unless blank.
func (r reader) quotedWords(text string) []string {
	fields := r.Fields(text, ",")
	var words []string
	for i, f := range fields {
		if i%2 == 0 && !f.Quoted || i%2 == 1 && !f.Is(",") {
			return []string{text}
		}
		if f.Quoted {
			words = append(words, text[f.From:f.To])
		}
	}
	return words
}

// spacedWords splits a list such as ab aabb ε, and keeps a word such as id + id.
func (r reader) spacedWords(l scan.Line, wanted int) ([]scan.Line, error) {
	var items []scan.Line
	runs := false // whether some piece is more or less than one terminal
	for _, f := range r.Fields(l.Text, "") {
		symbols, _ := r.SymbolsOf(f)
		runs = runs || len(symbols) != 1
		items = append(items, scan.Line{Number: l.Number, Text: l.Text[f.From:f.To]})
	}
	switch {
	case runs && len(items) == wanted && !r.HasProse(l.Text):
		return items, nil
	case len(items) > 1 && (runs || len(items) == wanted):
		return nil, scan.Errorf(l.Number, "cannot tell whether %s is one word or several; put commas between words, or each on its own line", scan.Excerpt(l.Text))
	}
	return []scan.Line{l}, nil
}
