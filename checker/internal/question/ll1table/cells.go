package ll1table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var (
	ruleWithNumber = lazy.Regexp(`^\s*[(\[]?\pL?(\d{1,3})[\]).:|\s]\s*(\S.*)$|^(.*\S)\s+[(\[]\pL?(\d{1,3})[)\]]\s*$`)
	ruleNumbers    = lazy.Regexp(`^(?:[\s,;/()\[\]{}]*(?i:[rp]|rule )?\d{1,3}\b)+[)\]}]?$`)
	number         = lazy.Regexp(`\d+`)
)

// numberedRule reads a line such as "2. A -> a".
func (r reader) numberedRule(l scan.Line) bool {
	m := ruleWithNumber.FindStringSubmatch(l.WithMarker().Text)
	if m == nil {
		return false
	}
	head, bodies := r.Rules(m[2] + m[3])
	if n, _ := strconv.Atoi(m[1] + m[4]); len(bodies) == 1 { // the pattern allows only digits
		r.numbered[n] = grammar.Rule{Head: head, Body: bodies[0]}
	}
	return bodies != nil
}

// isNumbered reports whether the cells hold the numbers of rules. Digits may be terminals too.
func (r reader) isNumbered(v version) bool {
	return slices.ContainsFunc(v.cells, func(c cell) bool {
		body, ok := r.Form(c.text)
		return ruleNumbers.MatchString(strings.TrimSpace(c.text)) && (!ok || len(r.numbered) > 0 && !derive.IsRule(r.Grammar, c.Row, body))
	})
}

// entries reads the cells. Unless the answer numbers the rules, they count from first.
func (r reader) entries(v version, first int) (entries []entry, err error) {
	if v.err != nil {
		return nil, v.err
	}
	isNumbered := r.isNumbered(v)
	for _, c := range v.cells {
		text := r.Trim(c.text)
		if isNumbered && ruleNumbers.MatchString(text) {
			for _, digits := range number.FindAllString(text, -1) {
				n, _ := strconv.Atoi(digits)
				rule, known := r.numbered[n]
				if rules := r.Grammar.Rules(); len(r.numbered) == 0 && n >= first && n-first < len(rules) {
					rule, known = rules[n-first], true
				}
				if !known {
					return nil, scan.Errorf(c.Line, "no rule has the number %d; write the rule itself, like A -> a B", n)
				}
				c.Head, c.Body = rule.Head, rule.Body
				entries = append(entries, c.entry)
			}
			continue
		}
		// A dash in the column of the terminal - is that terminal.
		if form, _ := r.Form(text); r.IsBlankCell(text) && (len(form) == 0 || form[0] != c.Column) {
			continue
		}
		for _, rule := range r.rulesIn(text) {
			more, ok := r.alternatives(rule, c.entry)
			if !ok {
				return nil, scan.Errorf(c.Line, "cannot read %s in row %s as a rule; write it in the grammar's symbols, like A -> a B, with commas between rules", scan.Excerpt(text), r.Grammar.Format(c.Row))
			}
			entries = append(entries, more...)
		}
	}
	return entries, nil
}

// alternatives reads a rule, with its head or without, and perhaps its number or a remark.
func (r reader) alternatives(text string, e entry) (entries []entry, ok bool) {
	e.Head = e.Row
	if words := r.Fields(text, r.FreeOf("=:")); len(words) > 2 && words[0].Text == r.Grammar.Name(e.Row) && words[1].Is(r.FreeOf("=:")) { // A = a B
		text = strings.TrimLeft(text[words[1].From:], "=:>")
	}
	arrows := r.Arrows(text)
	if arrows != nil {
		label, name := r.Trailing(r.WithoutListMark(text[:arrows[0].From]))
		head, isHead := r.Nonterminal(name)
		if isHead {
			e.Head = head
		} else if strings.TrimSpace(label+name) != "" {
			return nil, false
		}
		text = text[arrows[0].To:]
	}
	for _, alternative := range r.Cut(text, r.FreeOf("|")) {
		symbols, remark := r.Leading(alternative)
		e.Body, ok = r.Form(symbols)
		switch sign := strings.TrimSpace(alternative); {
		case !ok && blocks.EpsilonOf(sign) != blocks.NotEpsilon && !r.IsBlankCell(sign), !ok && blocks.IsEmptySet(sign) && arrows != nil:
			e.Body = nil
			if sign != "#" {
				r.Doubtf(e.Line, "cannot tell whether %s stands for ε", scan.Excerpt(sign))
			}
		case !ok && (ruleNumbers.MatchString(sign) || r.IsAside(sign)) && entries == nil: // it belongs to the rule before
			continue
		case !ok || !r.IsAside(remark):
			return nil, false
		}
		entries = append(entries, e)
	}
	return entries, true
}

// rulesIn splits a cell that has a conflict: at a new line, at a mark or a word that
// is no symbol, and before the name that stands before each arrow.
func (r reader) rulesIn(text string) (rules []string) {
	if open := text[:min(1, len(text))]; r.Free(open) && open != "" && scan.Closers[open] == text[len(text)-1:] && !strings.Contains(text[1:], open) {
		text = text[1 : len(text)-1]
	}
	for line := range strings.Lines(text) {
		cuts := [][2]int{{len(line), len(line)}}
		marks := r.FreeOf(",;/")
		depth := 0
		for _, f := range r.Fields(line, marks+r.FreeOf("()")) {
			startsComment := strings.HasPrefix(line[f.From:], "//") && r.Free("/")
			if startsComment {
				break
			}
			switch {
			case f.Is(r.FreeOf("(")):
				depth++
			case f.Is(r.FreeOf(")")):
				depth--
			case depth <= 0 && (f.Is(marks) || r.IsConjunction(f)):
				cuts = append(cuts, [2]int{f.From, f.To})
			}
		}
		previous := 0
		for i, arrow := range r.Arrows(line) {
			before := strings.TrimRight(line[previous:arrow.From], " ")
			if name := strings.LastIndexAny(before, " ,;/") + 1; i > 0 && name > 0 {
				earlierRule := strings.TrimSuffix(strings.TrimRight(before[:name], " "), ",")
				cuts = append(cuts, [2]int{previous + len(strings.TrimRight(earlierRule, " ")), previous + name})
			}
			previous = arrow.To
		}
		slices.SortFunc(cuts, func(x, y [2]int) int { return x[0] - y[0] })
		from := 0
		for _, cut := range cuts {
			if cut[0] > from && strings.TrimSpace(line[from:cut[0]]) != "" {
				rules = append(rules, line[from:cut[0]])
			}
			from = max(from, cut[1])
		}
	}
	return rules
}
