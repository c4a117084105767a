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
	clauseEnd   = lazy.Regexp(`(?i)[,;.]|\b(?:but|so)\b`)
	someK       = lazy.Regexp(`(?i)\b(?:(l[lr])\s*[(-]?|k\s*(?:=|:|is)|needs?|requires?|takes)\s*(\d{1,3})\b|(?:^(?:\s*\pL+\s*:)?|/)\s*(\d{1,3})\b(\s\pL)?`)
	shortfall   = lazy.Regexp(`(?i)\b(?:fails?|false|too|than|conflicts?|insufficient|impossible)\b`)
	orMore      = lazy.Regexp(`(?i)\bor (?:more|higher|less|none)\b|\d ?[-+] ?\d`)
)

// leastK reads an answer such as LL(3), k = 3 or none, from the first line that
// has one. The family is ll or lr.
func (r reader) leastK(text, family string) (k, line int, err error) {
	advice := "write " + strings.ToUpper(family) + "(2), say, or none if no k is enough"
	isPlain := false // whether the line with the k has little else
	for _, l := range r.Lines(text) {
		claim, _, _ := strings.Cut(r.WithoutComment(l.Text), " because ")
		ks := statedKs(claim, family)
		isSentence := len(slices.DeleteFunc(r.Words(someK.ReplaceAllString(claim, "")), func(f scan.Field) bool { return !r.IsProse(f) })) > 1
		if line == 0 && ks != nil {
			k, line, isPlain = ks[0], l.Number, !isSentence
		}
		if line == l.Number && isSentence {
			r.Doubtf(l.Number, "cannot tell whether this gives the least k, or rules one out; %s", advice)
		}
		switch differs := slices.ContainsFunc(ks, func(other int) bool { return other != k }); {
		case differs && isPlain && isSentence:
			r.Doubtf(l.Number, "this line names another k; %s", advice)
		case differs || ks != nil && orMore.MatchString(claim):
			return 0, 0, scan.Errorf(l.Number, "there is more than one k; %s", advice)
		}
	}
	if line == 0 {
		return 0, 0, scan.Errorf(0, "there is no k; %s", advice)
	}
	return k, line, nil
}

// statedKs returns each k in a clause that denies nothing.
func statedKs(claim, family string) (ks []int) {
	if noLookahead.MatchString(claim) {
		ks = append(ks, noK)
	}
	for _, clause := range clauseEnd.Split(claim, -1) {
		if slices.ContainsFunc(scan.Tokens(clause), scan.IsNegation) || shortfall.MatchString(clause) {
			continue
		}
		for _, m := range someK.FindAllStringSubmatch(strings.ReplaceAll(clause, " or ", "/"), -1) {
			isCount, isOtherFamily := m[4] != "", m[1] != "" && !strings.EqualFold(m[1], family)
			if k, _ := strconv.Atoi(m[2] + m[3]); !isCount && !isOtherFamily { // the pattern allows only digits
				ks = append(ks, k)
			}
		}
	}
	return ks
}
