package derivation

// A derivation is often set in columns: the step's number, the form, the rule used.

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question/ll1table"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	ruleColumn = regexp.MustCompile(`^(.*[^\s>])(\s{2,}|\t|, )(\S+?)\s*(?:-+>|::=)([^>]*)$`)
	stepNumber = regexp.MustCompile(`^\(?\d+[.)]?$`)
)

// withoutRuleColumn leaves only the forms and the arrows between them.
func (r reader) withoutRuleColumn(lines []scan.Line) []scan.Line {
	lines = slices.Clone(lines)
	for i, l := range lines {
		text := r.formCell(l.Text)
		if m := ruleColumn.FindStringSubmatch(text); m != nil && r.Free("->") && (m[2] != ", " || r.Free(",")) && strings.TrimSpace(r.WithoutListMark(m[1]+" ")) != "" {
			head, isHead := r.Nonterminal(m[3])
			body, isBody := r.Form(r.Trim(m[4]))
			// Two spaces may be a slip, and the arrow a step's. A true rule or a wider gap settles it.
			if isHead && isBody && (derive.IsRule(r.Grammar, head, body) || scan.StepArrow.MatchString(m[1]) || m[2] != "  " && !scan.RuleArrow.MatchString(m[1])) {
				text = m[1]
			}
		}
		lines[i].Text = text
	}
	return lines
}

// withoutRuleList drops the rules that are listed one a line beside a derivation
// that starts by itself, with =>.
func (r reader) withoutRuleList(lines []scan.Line) []scan.Line {
	if !slices.ContainsFunc(lines, func(l scan.Line) bool {
		parts := scan.StepArrow.Split(l.Text, 2)
		a, ok := r.Nonterminal(parts[0])
		return len(parts) == 2 && ok && a == grammar.Start
	}) {
		return lines
	}
	return slices.DeleteFunc(lines, func(l scan.Line) bool {
		name, right, _ := strings.Cut(r.WithoutListMark(l.Text), "->")
		head, isHead := r.Nonterminal(name)
		body, isBody := r.Form(r.Trim(right))
		return isHead && isBody && r.Free("->") && derive.IsRule(r.Grammar, head, body)
	})
}

// formCell returns the one cell of a Markdown row that is neither a number nor a
// rule. Other text it returns whole.
func (r reader) formCell(text string) string {
	if !r.Free("|") || !strings.HasPrefix(strings.TrimSpace(text), "|") || scan.RulerRow.MatchString(text) {
		return text
	}
	cells := slices.DeleteFunc(r.Cells(text, "|"), func(cell string) bool {
		_, symbols := r.Form(cell)
		return !symbols && (stepNumber.MatchString(cell) || ll1table.NoEntry.MatchString(cell) || len(scan.RuleArrow.FindAllString(cell, 2)) == 1)
	})
	if len(cells) != 1 {
		return text
	}
	return cells[0]
}
