package classify

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// noK is the least k of a grammar that no k suits.
const noK = -1

var (
	noLookahead = lazy.Regexp(`(?i)^\W*(?:k\W*)?(?:none|never|no|∞|infinite|infinity)\W*$|\b(?:no (?:such |value of )?k|(?:not|isn't)\b.*\bfor (?:any|all|every) k)\b\D*$|\bnot l[lr] ?\(?k\)?\W*$`)
	someK       = lazy.Regexp(`(?i)(\b(?:not|nor|neither|isn't)\s+(?:an?\s+)?)?(?:\b(l[lr])\s*[(-]?\s*(\d{1,3})\b|(?:\bk\s*(?:=|:|\bis\b)|^(?:\s*\pL+\s*:)?)\s*(\d{1,3})\s*(?:$|[.,;(]|\s\pL))`)
	// What may follow a k: a denial of it, or more to choose from.
	denial  = lazy.Regexp(`(?i)^\)?\s*(?:(?:tokens?|symbols?|terminals?)\s+)?(?:(?:is|are|does|do|will|would)(?:\s+not|n't)|fails?|is\s+(?:too|insufficient|impossible))\b`)
	otherK  = lazy.Regexp(`(?i)^\)?\s*\(?(?:[,;/-]|\s|or\b|and\b|to\b|maybe\b)+(?:\d{1,3}\s*(?:$|[.,;)?]|or\b)|(?:more|higher|less|none)\b)`)
	oneMore = lazy.Regexp(`(?i)^\)?\s*,?\s*n?or\s*$`)
	deniedK = lazy.Regexp(`(?i)\d\)?[\s:=?|>-]+(?:no|false)\b`)
	needsK  = lazy.Regexp(`(?i)\b(?:needs?|requires?|takes)\s+(\d{1,3})\s+(?:tokens?|symbols?|terminals?)\b`)
)

// leastK reads an answer such as LL(3), k = 3 or none, from the first line that
// has one. The family is ll or lr.
func (r reader) leastK(text, family string) (k, line int, err error) {
	advice := "write " + strings.ToUpper(family) + "(2), say, or none if no k is enough"
	var stated []int
	plain := false // whether the line with the k has little else
	for _, l := range r.Lines(text) {
		claim, _, _ := strings.Cut(l.Text, " because ")
		claim, _, _ = strings.Cut(claim, "//")
		if deniedK.MatchString(claim) {
			continue
		}
		isSentence := len(slices.DeleteFunc(r.Words(someK.ReplaceAllString(claim, "")), func(f scan.Field) bool { return !r.IsProse(f) })) > 1
		if noLookahead.MatchString(claim) {
			stated = append(stated, noK)
		}
		ks, hedged := statedKs(claim, family)
		if hedged {
			return 0, 0, scan.Errorf(l.Number, "there is more than one k; %s", advice)
		}
		stated = append(stated, ks...)
		stated = slices.Compact(stated)
		if len(stated) > 1 {
			if line == l.Number || !plain || !isSentence {
				return 0, 0, scan.Errorf(l.Number, "there is more than one k; %s", advice)
			}
			stated = stated[:1]
			r.Doubtf(l.Number, "this line names another k; %s", advice)
		}
		if line == 0 && stated != nil {
			line, plain = l.Number, !isSentence
		}
	}
	if stated == nil {
		return 0, 0, scan.Errorf(0, "there is no k; %s", advice)
	}
	return stated[0], line, nil
}

// statedKs returns each k that a line asserts, and whether it offers bare numbers beside one.
func statedKs(claim, family string) (ks []int, hedged bool) {
	claim = needsK.ReplaceAllString(claim, "k = $1,")
	deniedTo := -1 // where the last k ends, if a "not" covers it
	for _, m := range someK.FindAllStringSubmatchIndex(claim, -1) {
		from, to := max(m[6], m[8]), max(m[7], m[9])
		// In "not LL(1) or LL(2)" the denial goes on, but in "not LL(2), LL(3)" it ends.
		if m[2] >= 0 || deniedTo >= 0 && deniedTo <= m[0] && oneMore.MatchString(claim[deniedTo:m[0]]) {
			deniedTo = to
			continue
		}
		deniedTo = -1
		if denial.MatchString(claim[to:]) || m[4] >= 0 && !strings.EqualFold(claim[m[4]:m[5]], family) {
			continue
		}
		k, _ := strconv.Atoi(claim[from:to]) // the pattern allows only digits
		ks, hedged = append(ks, k), hedged || otherK.MatchString(claim[to:])
	}
	return ks, hedged
}
