package membership

// A line is words and then a verdict, or a verdict and then words. What follows a
// verdict is its reason, unless it is more of the same. Verdicts without words go
// by their numbers, or else by their order.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A claim is what an answer says of a word.
type claim struct {
	yes, no bool
	line    int
}

const (
	linking  = `(?:(?:it|this|they|these|the|only|following|words?|strings?|sentences?|that|is|are|was|does|do|can|could|be|an?)\s+)*`
	language = `(?:\s*(?:(?:of|to|in|by|from)\s+)?(?:the\s+)?(?:language|grammar|automaton|pda|[LGMPS]\b(?:\(\w+\))?))?`
	member   = `(?:∈|(?:in|members?|elements?|belongs?|accept(?:ed|s)?|generated|derivable|derived|valid|legal|possible|correct|recogni[sz]ed)\b)`
)

var (
	denial       = lazy.Regexp(`(?i)^` + linking + `(?:∉|(?:not|isn't|aren't|doesn't|cannot|can't|non)\b[\s-]*` + linking + member + `?|(?:reject(?:ed|s)?|out|outside|i[lmn](?:valid|legal|possible|correct))\b)` + language)
	affirmation  = lazy.Regexp(`(?i)^` + linking + member + language)
	shrug        = lazy.Regexp(`(?i)^(?:no (?:idea|clue)|not (?:sure|certain)|do not know|(?:cannot|can't) (?:tell|say))\b`)
	plainWord    = lazy.Regexp(`^(?:\pL+|×)`)
	marks        = lazy.Regexp(`^(?:[\s:=?|,;.]|-+>?|=>|and\b|are\b)+`)
	wordLabel    = lazy.Regexp(`(?i)^(?:only\s+)?(?:(?:the\s+)?(?:word|string|sentence)s?\s+|w_?\d*\s*=\s*)?`)
	answerLabel  = lazy.Regexp(`^\s*\pL{3,}:\s`)
	labelledWord = lazy.Regexp(`^\s*\pL{3,}:\s+(\pL+)(?:[.,!].*|\s*)$`) // "Answer: No, as ..."
	number       = lazy.Regexp(`^\W*(?:(\d+)|([a-z]))[.):]?\s*$`)
	anyTick      = strings.NewReplacer("✓", ": yes", "✔", ": yes", "✅", ": yes", "√", ": yes", "[x] ", "yes: ", "[X] ", "yes: ", "✗", ": no", "✘", ": no", "✖", ": no", "❌", ": no")
)

func skipMarks(text string) string { return text[len(marks.FindString(text)):] }

// verdictAt reads the verdict that text starts with.
func verdictAt(text string) (yes bool, rest string, ok bool) {
	text = strings.TrimPrefix(skipMarks(text), "(")
	if shrug.MatchString(text) {
		return false, text, false
	}
	if found := denial.FindString(text); found != "" {
		return false, text[len(found):], true
	}
	if found := affirmation.FindString(text); found != "" {
		return true, text[len(found):], true
	}
	word := plainWord.FindString(text)
	yes, ok = scan.YesOrNo(word)
	return yes, text[len(word):], ok
}

// wordAt reads the longest of the asked words that text starts with, or returns -1.
func (a *reading) wordAt(text string) (index int, rest string) {
	text = strings.TrimSpace(text)
	text = text[len(wordLabel.FindString(text)):]
	longest := len(`"the empty string"`)
	for _, item := range a.items {
		longest = max(longest, len(item.word.String())+len(item.word)*len(`""`))
	}
	for end := min(len(text), longest); end > 0; end-- {
		cutsWord := chars.IsAlphanumeric(chars.Last(text[:end])) && chars.IsAlphanumeric(chars.First(text[end:]))
		if cutsWord || text[end-1] == ' ' || strings.Contains(text[:end], "∈") {
			continue
		}
		w := a.wordOf(text[:end])
		isMark := len(w) == 0 && !chars.IsAlphanumeric(chars.First(text)) && !strings.ContainsAny(text[:1], `"'^`) // the dash or ∈ before a verdict
		if w != nil && a.find(w) >= 0 && !isMark {
			return a.find(w), text[end:]
		}
		if len(w) > 0 && chars.IsAlphanumeric(chars.Last(text[:end])) {
			break // a word that was not asked about
		}
	}
	return -1, text
}

func (a *reading) wordsAt(text string) (words []int, rest string) {
	text = strings.TrimPrefix(strings.TrimSpace(text), "{")
	for {
		i, after := a.wordAt(text)
		if i < 0 && words != nil {
			i, after = a.wordAt(skipMarks(text))
		}
		if i < 0 {
			return words, strings.TrimPrefix(strings.TrimSpace(text), "}")
		}
		words, text = append(words, i), after
	}
}

// wordOf returns the word that all of text is, or nil.
func (a *reading) wordOf(text string) grammar.Word {
	w, isKnown := a.known[text]
	if isKnown {
		return w
	}
	w, err := question.ReadWord(text, a.g.Terminals())
	if err != nil {
		w = nil
	}
	a.known[text] = w
	return w
}

type reading struct {
	*quiz
	*scan.Reader
	claims []claim
	// lists is which verdicts stood before a list of words.
	lists claim
	// heading is the verdict of a label that the lines after it list words for.
	heading *bool
	bare    []claim // verdicts without a word or a number
	passed  []scan.Line
	// alone are the words of the line before, if that has nothing else.
	alone []int
	// known has the words of the texts that were tried, as each is tried many times.
	known map[string]grammar.Word
}

func (c *claim) add(yes bool, line int) {
	c.yes, c.no = c.yes || yes, c.no || !yes
	c.line = cmp.Or(c.line, line)
}

func (q *quiz) read(r *scan.Reader, text string) ([]claim, error) {
	a := &reading{quiz: q, Reader: r, claims: make([]claim, len(q.items)), known: map[string]grammar.Word{}}
	if ticked := anyTick.Replace(text); ticked != text {
		text = strings.ReplaceAll(ticked, "[ ] ", "no: ") // with no tick at all, the boxes are only the sheet's
	}
	for _, block := range r.Blocks(text, nil) {
		if block.Rows == nil {
			a.line(block.Line)
			continue
		}
		rows := block.Rows
		isAsked := func(cell string) bool { i, rest := a.wordAt(cell); return i >= 0 && rest == "" }
		if head := rows[0].Cells; len(head) > 1 && isAsked(head[len(head)-1]) && isAsked(head[len(head)-2]) {
			rows = scan.Transposed(rows)
		}
		for _, row := range rows {
			if first := slices.IndexFunc(row.Cells, isAsked); first >= 0 {
				a.row(row, first, rows[0])
			}
		}
	}
	if len(q.items) == 1 { // "No, it is not in L" says one thing
		a.bare = slices.CompactFunc(a.bare, func(x, y claim) bool { return x.yes == y.yes })
	}
	if a.claimed() == 0 && len(a.bare) == len(q.items) {
		r.Notef(a.bare[0].line, "The verdicts were taken in the order of the question.")
		isBetween := func(l scan.Line) bool { return a.bare[0].line < l.Number && l.Number < a.bare[len(a.bare)-1].line }
		if slices.ContainsFunc(a.passed, isBetween) { // they may be the starts of lines in a paragraph
			a.doubtRemark(a.bare[0].line)
		}
		return a.bare, nil
	}
	if a.claimed() < len(q.items) {
		a.fromRemarks(r.Lines(text))
		if a.isInverse() { // as "gives no error" is read
			a.doubtRemark(max(a.lists.line, a.claims[0].line))
		}
	}
	if a.claimed() == 0 {
		return nil, scan.Errorf(0, "no verdict on any of the words was found; write a line like “%s” for each", q.claim(q.items[0], true)+" or no")
	}
	isOneSided := !slices.ContainsFunc(a.claims, func(c claim) bool { return c.yes && a.lists.no || c.no && a.lists.yes })
	for i, c := range a.claims {
		switch {
		case c.line > 0:
		case a.lists.yes != a.lists.no && isOneSided && a.passed == nil:
			a.claims[i].add(a.lists.no, a.lists.line)
			r.Notef(a.lists.line, "%s is not on the one list, so it was taken to get the other answer.", q.g.FormatWord(q.items[i].word))
		case a.passed != nil:
			r.Doubtf(a.passed[0].Number, "cannot find a word and its verdict here; write the word, a colon, and yes or no")
		}
	}
	return a.claims, nil
}

// claimed counts the words that have a verdict.
func (a *reading) claimed() (n int) {
	for _, c := range a.claims {
		if c.line > 0 {
			n++
		}
	}
	return n
}

// row reads a word with its verdict beside it, or a word in a column that a verdict heads.
func (a *reading) row(row scan.Row, first int, header scan.Row) {
	for column := first; column < len(row.Cells); column++ {
		words, _ := a.wordsAt(row.Cells[column])
		if yes, _, ok := verdictAt(row.Cell(column + 1)); ok && words != nil {
			a.say(words, yes, row.Line)
			return
		}
		if yes, rest, ok := verdictAt(header.Cell(column)); ok && !strings.Contains(rest, "?") {
			a.say(words, yes, row.Line)
		} else if words != nil && row.Cell(column+1) != "" {
			a.passed = append(a.passed, row.Joined())
		}
	}
}

func (a *reading) say(words []int, yes bool, line int) {
	for _, i := range words {
		a.claims[i].add(yes, line)
	}
}

func (a *reading) line(l scan.Line) {
	mark := l.Marker + scan.ListMark.FindString(l.Text)
	unmarked, above := l.Text[len(scan.ListMark.FindString(l.Text)):], a.alone
	words, rest := a.wordsAt(unmarked)
	a.alone = nil
	if len(words) == 1 && skipMarks(rest) == "" && a.heading == nil {
		a.alone = words
	}
	// A verdict beneath a word is about that word, unless a number says otherwise.
	yes, after, isVerdict := verdictAt(answerLabel.ReplaceAllString(unmarked, ""))
	if listed, _ := a.wordsAt(skipMarks(after)); above != nil && isVerdict && listed == nil && a.numbered(mark) < 0 && after != ":" {
		a.say(above, yes, l.Number)
		return
	}
	for _, text := range []string{unmarked, l.Text, l.WithMarker().Text, labelledWord.ReplaceAllString(unmarked, "$1")} {
		if a.wordsFirst(text, l.Number) || a.verdictFirst(text, mark, l.Number) {
			return
		}
	}
	a.heading = nil
	// After a label such as "Correction:", a verdict may take back an earlier one.
	again, rest := a.wordsAt(a.WithoutLabel(l.Text))
	if yes, _, ok := verdictAt(rest); ok && len(again) == 1 && a.claims[again[0]].line > 0 && a.claims[again[0]].yes != yes {
		a.say(again, yes, l.Number)
		a.doubtRemark(l.Number)
	}
	if words, _ := a.wordsAt(l.Text); words != nil || !a.IsGiven(l.Text) && l.Heading == 0 {
		a.passed = append(a.passed, l)
	}
}

func (a *reading) wordsFirst(text string, line int) (found bool) {
	for {
		words, rest := a.wordsAt(text)
		yes, after, ok := verdictAt(rest)
		if words != nil && !found && skipMarks(rest) == "" && a.heading != nil {
			a.say(words, *a.heading, line)
			a.lists.add(*a.heading, line)
			return true
		}
		// In "ab: yes, aab is not, as ..." a later claim counts only if it is the first on its word.
		if words == nil || !ok || found && a.claims[words[0]].line > 0 {
			return found
		}
		a.say(words, yes, line)
		if len(words) > 1 || strings.HasPrefix(strings.ToLower(strings.TrimSpace(text)), "only") {
			a.lists.add(yes, line)
		}
		if other, end, ok := verdictAt(strings.TrimPrefix(strings.TrimLeft(after, " /"), "or ")); ok && skipMarks(end) == "" {
			a.say(words, other, line)
		}
		text, found = skipMarks(strings.TrimPrefix(after, ")")), true
	}
}

func (a *reading) verdictFirst(text, mark string, line int) (found bool) {
	for {
		yes, rest, ok := verdictAt(text)
		if !ok {
			return found
		}
		words, after := a.wordsAt(skipMarks(rest))
		_, _, hasOwn := verdictAt(after)
		switch index := a.numbered(mark); {
		case words != nil && (!hasOwn || strings.HasPrefix(strings.TrimSpace(rest), ":")):
			a.say(words, yes, line)
			if index < 0 {
				a.lists.add(yes, line)
			}
			rest = after
		case index >= 0:
			a.say([]int{index}, yes, line)
			return true
		case strings.TrimSpace(rest) == ":":
			a.heading = &yes
		default:
			a.bare = append(a.bare, claim{yes, !yes, line})
		}
		text, found = rest, true
	}
}

// numbered returns the word that a mark such as 2. or (b) stands for, or -1.
func (a *reading) numbered(mark string) int {
	m := number.FindStringSubmatch(mark)
	if m == nil {
		return -1
	}
	index, _ := strconv.Atoi(m[1])
	if m[2] != "" {
		index = int(m[2][0]-'a') + 1
	}
	if index > len(a.items) {
		return -1
	}
	return index - 1
}
