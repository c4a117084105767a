package ll1conflict

// Each cell that the answer names is a claim, unless its clause denies the conflict
// or shows it with one rule. A claim with other words around it is in doubt.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	opening = lazy.Regexp(`(?i)^(?:answer:\s*)?(?:(?:there is )?(?:an? )?(?:first\s*[/-]\s*(?:first|follow) )?conflicts?(?: is)?(?: in| at| for)?:?\s*)?(?:(?:the )?(?:cell|entry)\s+)?\pL?\s*$`)
	nothing = lazy.Regexp(`(?i)^(?:answer:\s*)?(?:none|(?:there (?:is|are) )?no conflicts?|there is none|(?:it|the grammar) is LL\(1\))(?:$|[.,:;])`)
	denial  = lazy.Regexp(`(?i)\b(?:no|only|fine|ok|free|empty|single|has one)\b|\bnot\b\s*(?:a\b|in\b|the\b|conflict)|n't\b`)
)

// read returns the cells that are said to have a conflict, and nil if the answer is that none has.
func read(r *scan.Reader, text string) (cells []cell, err error) {
	noneAt := 0
	for _, l := range r.Lines(text) {
		l.Text = strings.TrimSpace(r.WithoutListMark(r.WithoutComment(l.Text)))
		claims := claimsIn(r, l)
		if nothing.MatchString(l.Text) {
			noneAt = l.Number
		} else if claims == nil {
			r.Suspect(l)
		}
		for _, c := range claims {
			if !slices.ContainsFunc(cells, func(known cell) bool { return known.row == c.row && known.column == c.column }) {
				cells = append(cells, c)
			}
		}
	}
	switch {
	case cells != nil && noneAt > 0:
		return nil, scan.Errorf(noneAt, "this says that there is no conflict, but line %d names one; keep one of them", cells[0].line)
	case cells == nil && noneAt == 0:
		return nil, scan.Errorf(0, "no cell is named; write it on a line of its own, like M[A, a], or write “none”")
	}
	return cells, nil
}

func claimsIn(r *scan.Reader, l scan.Line) (claims []cell) {
	for i, c := range r.CellsNamedIn(l.Text) {
		clause := c.Before[strings.LastIndexAny(c.Before, ",.;")+1:] + " " + c.After
		hasSecondRule := len(r.Arrows(c.Before+c.After)) > 1 || strings.ContainsAny(strings.TrimRight(c.After, ", "), "|,/")
		isPlainEntry := (strings.HasPrefix(c.After, "=") || r.Arrows(c.After) != nil) && !hasSecondRule
		if isPlainEntry || denial.MatchString(clause) {
			continue
		}
		isInSentence := r.HasProse(c.After) && !opening.MatchString(c.After) || i == 0 && !opening.MatchString(c.Before)
		if isInSentence && r.Doubt == nil {
			r.Doubt = r.Unsure(l)
		}
		claims = append(claims, cell{c.Row, c.Column, l.Number})
	}
	return claims
}
