package lrtable

// An entry is a word and a number. Courses abbreviate in their own languages, so
// only the word for reducing is told apart; the column says the rest.

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// An entry is an action as it was written.
type entry struct {
	move   itemsets.Move
	target string // of a shift or goto
	number int    // of a rule, or spelledOut
	rule   int    // where it is spelled out
	text   string
	word   string // before the number, in lower case
}

const spelledOut = -1

func (e entry) isShift() bool { return e.move == itemsets.Shift }

func (e entry) isRoutine() bool { return e.word == "e" || strings.HasPrefix(e.word, "err") }

var (
	// numbered has a word and what it names, such as "shift to I4", "r(2)" and "7".
	numbered = lazy.Regexp(`^(\pL*)(?:[ ,]+\pL{2,}){0,4}[\s_:.#(\[-]*(\pL?_?\d+(?:[-_+&]\d+)*'?)[)\]]?`)
	lettered = lazy.Regexp(`^(?:(\p{Ll}\pL*?)[\s_]*)?(\p{Lu})\b`)
	noEntry  = lazy.Regexp(`(?i)^(?:[-_.×✗x/]*|err\pL*\.?|-1|n/a|blank|no|none|null|nil|\{\s*\})$`)
	remark   = lazy.Regexp(`(?i)[(\[<-]*\s*(?:[sr]/r\s+)?(?:confl\pL+|冲突)!*[)\]]?|[!*⚠❌]`)
)

// entries reads a cell. names are those of the table's rows.
func (r *reader) entries(cell blocks.Line, names map[string]bool) ([]entry, bool) {
	var all []entry
	for text := range strings.SplitSeq(cell.Text, "\n") {
		if noEntry.MatchString(strings.TrimSpace(text)) || blocks.IsEmptySet(text) {
			continue
		}
		rules := r.Mentions(cell.Number, text)
		for _, m := range rules {
			all = append(all, entry{move: itemsets.Reduce, number: spelledOut, rule: m.Rule, text: "r(" + m.Text + ")"})
		}
		gaps := strings.Split(lrscan.Blanked(text, rules, "\x00"), "\x00")
		for i, gap := range gaps {
			more, ok := plainEntries(remark.ReplaceAllString(gap, " "), names, i < len(rules), i > 0)
			if !ok {
				return nil, false
			}
			all = append(all, more...)
		}
	}
	return all, true
}

// plainEntries reads text that spells out no rule. The word or number right
// before a rule, and the number right after one, only name that rule again.
func plainEntries(text string, names map[string]bool, beforeRule, afterRule bool) ([]entry, bool) {
	var all []entry
	for {
		text = strings.TrimLeftFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
		if text == "" {
			return all, true
		}
		e, n := nextEntry(text, names)
		isLast := !strings.ContainsFunc(text[n:], unicode.IsDigit) && !strings.ContainsAny(text[n:], "/,;")
		switch {
		case beforeRule && isLast && (e.move == itemsets.Reduce || e.text == "" && n > 0):
			return all, true
		case e.text != "":
			all = append(all, e)
		case len(all) == 0 && !afterRule:
			return nil, false
		case n == 0 || isLast:
			return all, n > 0 && afterRule
		}
		text = text[n:]
	}
}

// nextEntry reads the entry that text starts with. For another word, the entry's text is blank.
func nextEntry(text string, names map[string]bool) (entry, int) {
	word := text[:len(text)-len(strings.TrimLeftFunc(text, unicode.IsLetter))]
	m := numbered.FindStringSubmatch(text)
	if letters := lettered.FindStringSubmatch(text); m == nil && letters != nil && names[letters[2]] {
		m = letters
	}
	if lrscan.MeansAccept(word) && !names[word] && (m == nil || len(word) > 1) {
		return entry{move: itemsets.Accept, text: "acc"}, len(word)
	}
	if m == nil || strings.EqualFold(word, "or") || strings.EqualFold(word, "and") {
		return entry{}, len(word)
	}
	e := entry{text: m[0], word: strings.ToLower(m[1])}
	if lrscan.MeansReduce(e.word) {
		e.move = itemsets.Reduce
		digits := strings.TrimLeftFunc(m[2], func(c rune) bool { return !unicode.IsDigit(c) })
		var err error
		e.number, err = strconv.Atoi(digits)
		if err != nil {
			return entry{}, 0
		}
		return e, len(m[0])
	}
	// A merged state may be written s3,6.
	merged, _, ok := lrscan.StateName(text[strings.LastIndex(m[0], m[2]):])
	if ok && names[merged] && !strings.ContainsFunc(text[len(m[0]):], unicode.IsLetter) {
		e.target, e.text = merged, text
		return e, len(text)
	}
	e.target, _, _ = lrscan.StateName(m[2])
	return e, len(m[0])
}
