package members

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

var (
	inWords  = chars.SetOf("∈ in inside member members accept accepted generated derivable valid belong belongs")
	outWords = chars.SetOf("∉ out outside nonmember nonmembers reject rejected invalid")
	subject  = lazy.Regexp(`(?i:language|grammar|string|word)|\b[LG]\b`)
)

// longestTitle is the most words that head a list without saying of what.
const longestTitle = 6

// VerdictOf goes by the first word that is about membership, and any "not" before it.
func (r reader) VerdictOf(words string) scan.Verdict {
	tokens := scan.Tokens(words)
	isAside := len(tokens) > longestTitle && !subject.MatchString(words) // where "in" is just a preposition
	at := slices.IndexFunc(tokens, func(t string) bool { return inWords[t] && (t != "in" || !isAside) || outWords[t] })
	switch {
	case at < 0:
		return scan.Unsaid
	case inWords[tokens[at]] == slices.ContainsFunc(tokens[:at], scan.IsNegation):
		return scan.No
	}
	return scan.Yes
}

// IsList reports whether text starts with a word, or with what may be meant for one.
func (r reader) IsList(text string) bool {
	item := r.Cut(r.unbraced(text), r.FreeOf(",;"))[0]
	symbols, remark := r.Leading(item)
	isArticle := symbols == "a" && !r.IsAside(remark) && r.HasProse(remark)
	if isArticle || r.Arrows(item) != nil || inWords[strings.ToLower(text)] {
		return false
	}
	_, err := r.Offered(item, 0)
	return err == nil || r.Terminals(symbols) != nil || strings.Contains(item, "^")
}

// Members reads the words that are offered as in the language and as outside it.
// The numbers wanted settle whether a space parts words or terminals.
func (r reader) Members(text string, wanted [2]int) (words [2][]scan.Word, err error) {
	var lists [2][]scan.Line
	text, unsure := r.withoutReasons(text)
	if unsure != nil {
		return words, unsure
	}
	claims, unread := r.Claims(text, r)
	r.Suspect(unread...)
	for _, c := range claims {
		switch {
		case c.Verdict == scan.Yes || c.Verdict == scan.Unsaid && wanted[1] == 0:
			lists[0] = append(lists[0], c.Line)
		case c.Verdict == scan.No || wanted[0] == 0:
			lists[1] = append(lists[1], c.Line)
		default:
			return words, scan.Errorf(c.Number, "cannot tell whether %s is in the language or out of it; start the lists with in: and out:", scan.Excerpt(c.Text))
		}
	}
	for side, list := range lists {
		words[side], err = r.wordList(list, wanted[side])
		if err != nil {
			return words, err
		}
		if list == nil && wanted[side] > 0 && unread != nil {
			r.Doubtf(unread[len(unread)-1].Number, "there is only one list of words; write one after in: and one after out:")
		}
	}
	if words[0] == nil && words[1] == nil {
		return words, scan.Errorf(0, "there are no words; write one list after in: and one after out:")
	}
	return words, nil
}

// conclusion matches the end of an argument, such as "so ab ∈ L(G)".
var conclusion = lazy.Regexp(`^.*\pL{2}\s+((\S+)\s*[∈∉]\s*L\S*)\s*$`)

// withoutReasons cuts a line that argues for one word down to its conclusion.
func (r reader) withoutReasons(text string) (string, *grammar.Error) {
	typed := strings.Split(text, "\n")
	for _, l := range r.Lines(text) {
		m := conclusion.FindStringSubmatch(l.Text)
		subject, _, hasColon := strings.Cut(r.WithoutListMark(l.Text), ":")
		word := r.Terminals(subject)
		isArgued := r.Arrows(l.Text) != nil || m != nil && hasColon && word != nil && slices.Equal(word, r.Terminals(m[2]))
		isOneClaim := strings.Count(l.Text, "∈")+strings.Count(l.Text, "∉") == 1
		switch {
		case m == nil || !isArgued || l.Number > len(typed):
		case isOneClaim:
			typed[l.Number-1] = m[1]
		default:
			return "", scan.Errorf(l.Number, "cannot tell which words this line offers; give each its own line")
		}
	}
	return strings.Join(typed, "\n"), nil
}

func (r reader) unbraced(text string) string {
	text = r.Trim(text)
	if open := chars.Head(text, 1); chars.IsOneOf(open, r.FreeOf("{[")) {
		return strings.TrimSuffix(text[1:], scan.Closers[open])
	}
	return text
}

// items cuts a list at commas and at "and". A comma that is a terminal parts only words in quotes.
func (r reader) items(l scan.Line) (items []scan.Line) {
	text, from, afterQuotes := r.unbraced(l.Text), 0, false
	for _, f := range append(r.Fields(text, ",;"), scan.Field{From: len(text)}) {
		betweenQuotes := afterQuotes && strings.HasPrefix(strings.TrimSpace(text[f.To:]), `"`)
		isMark := f.Is(r.FreeOf(",;")) || f.Is(",") && betweenQuotes
		if isMark || r.IsConjunction(f) || f.From == len(text) {
			if item := strings.TrimSpace(text[from:f.From]); item != "" {
				items = append(items, scan.Line{Number: l.Number, Text: item})
			}
			from = f.To
		}
		afterQuotes = f.Quoted
	}
	return items
}

func (r reader) wordList(lines []scan.Line, wanted int) (words []scan.Word, err error) {
	var items []scan.Line
	for _, l := range lines {
		items = append(items, r.items(l)...)
	}
	if len(items) == 1 && wanted > 1 && !strings.Contains(items[0].Text, ",") {
		items, err = r.spacedWords(items[0], wanted)
		if err != nil {
			return nil, err
		}
	}
	for _, item := range items {
		w, err := r.Offered(item.Text, item.Number)
		if err != nil {
			return nil, err
		}
		_, remark := r.Leading(item.Text)
		if w.Word != nil && r.OffersAnother(derive.Spell(r.Grammar, w.Word), remark) {
			return nil, scan.Errorf(item.Number, "%s offers two words; keep one of them, or put a comma between them", scan.Excerpt(item.Text))
		}
		if len(items) < wanted && slices.Contains(w.Word, ",") {
			return nil, scan.Errorf(item.Number, "a comma is a terminal here, so it cannot part the words; put each word on its own line")
		}
		words = append(words, w)
	}
	return words, nil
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
