package scan

// A derivation is often set in columns: the step's number, the form, the rule used.

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
)

var (
	ruleColumn = regexp.MustCompile(`^(.*[^\s>])(\s{2,}|\t|, )(\S+?)\s*(?:-+>|::=)([^>]*)$`)
	stepNumber = regexp.MustCompile(`^\(?\d+[.)]?$`)
)

// withoutRuleColumn leaves only the forms and the arrows between them.
func (r *Reader) withoutRuleColumn(lines []line) []line {
	lines = slices.Clone(lines)
	for i, l := range lines {
		text := r.formCell(l.text)
		if m := ruleColumn.FindStringSubmatch(text); m != nil && r.free("->") && (m[2] != ", " || r.free(",")) && strings.TrimSpace(r.withoutListMark(m[1]+" ")) != "" {
			head, isHead := r.Nonterminal(m[3])
			body, isBody := r.form(r.trim(m[4]))
			// Two spaces may be a slip, and the arrow a step's. A true rule or a wider gap settles it.
			if isHead && isBody && (derive.IsRule(r.g, head, body) || stepArrow.MatchString(m[1]) || m[2] != "  " && !ruleArrow.MatchString(m[1])) {
				text = m[1]
			}
		}
		lines[i].text = text
	}
	return lines
}

// withoutRuleList drops the rules that are listed one a line beside a derivation
// that starts by itself, with =>.
func (r *Reader) withoutRuleList(lines []line) []line {
	if !slices.ContainsFunc(lines, func(l line) bool {
		parts := stepArrow.Split(l.text, 2)
		a, ok := r.Nonterminal(parts[0])
		return len(parts) == 2 && ok && a == grammar.Start
	}) {
		return lines
	}
	return slices.DeleteFunc(lines, func(l line) bool {
		name, right, _ := strings.Cut(r.withoutListMark(l.text), "->")
		head, isHead := r.Nonterminal(name)
		body, isBody := r.form(r.trim(right))
		return isHead && isBody && r.free("->") && derive.IsRule(r.g, head, body)
	})
}

// formCell returns the one cell of a Markdown row that is neither a number nor a
// rule. Other text it returns whole.
func (r *Reader) formCell(text string) string {
	if !r.free("|") || !strings.HasPrefix(strings.TrimSpace(text), "|") || rulerRow.MatchString(text) {
		return text
	}
	cells := slices.DeleteFunc(r.cells(text, "|"), func(cell string) bool {
		_, symbols := r.form(cell)
		return !symbols && (stepNumber.MatchString(cell) || noEntry.MatchString(cell) || len(ruleArrow.FindAllString(cell, 2)) == 1)
	})
	if len(cells) != 1 {
		return text
	}
	return cells[0]
}
