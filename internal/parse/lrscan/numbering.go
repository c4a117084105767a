package lrscan

// Tables and traces name rules by number. The numbers are those of the exercise,
// unless the answer lists the rules with numbers of its own.

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Numbering is one way to number the rules.
type Numbering struct {
	rules map[int]int // from the student's number to the grammar's
	// Note tells the student of a numbering that is not the exercise's.
	Note string
}

// Rule returns the rule that the student's number stands for, or NoRule.
func (n Numbering) Rule(number int) int {
	if rule, ok := n.rules[number]; ok {
		return rule
	}
	return NoRule
}

// Number returns the student's number for a rule.
func (n Numbering) Number(rule int) (number int, ok bool) {
	for candidate, its := range n.rules {
		if its == rule && (!ok || candidate < number) {
			number, ok = candidate, true
		}
	}
	return number, ok
}

// Numberings returns the ways to read the numbers that an answer used, the likeliest first.
// The lines of the answer's own tables hold no list of rules.
func (r *Reader) Numberings(used []int, answer ...blocks.Table) []Numbering {
	own, order := r.listedRules(answer)
	listed := Numbering{own, "Rules were numbered as the answer lists them."}
	var usual []int
	for rule := range r.Numbered[1:] {
		usual = append(usual, rule+1)
	}
	all := r.inOrder(usual, used)
	if len(order) == len(usual) && !slices.Equal(order, usual) {
		for _, n := range r.inOrder(order, used) {
			all = append(all, Numbering{n.rules, listed.Note})
		}
	}
	agrees, complete := true, true
	for rule := range r.Numbered[1:] {
		number, ok := listed.Number(rule + 1)
		agrees, complete = agrees && (!ok || number == rule+1), complete && ok
	}
	switch {
	case complete && agrees:
		return all[:1]
	case complete:
		if _, taken := own[0]; !taken {
			own[0] = itemsets.StartRule
		}
		return []Numbering{listed}
	case agrees:
		return all
	}
	listed.rules = maps.Clone(all[0].rules)
	maps.Copy(listed.rules, own)
	return append([]Numbering{listed}, all...)
}

// inOrder counts rules from 1, and also from 2 and from 0 if that gives each used number a rule.
func (r *Reader) inOrder(rules, used []int) []Numbering {
	var all []Numbering
	for _, first := range []int{1, 2, 0} {
		n := Numbering{rules: map[int]int{}}
		for i, rule := range rules {
			n.rules[first+i] = rule
		}
		if first == 1 {
			n.rules[0] = itemsets.StartRule
		} else {
			n.Note = fmt.Sprintf("Rules were numbered so that %s is rule %d.", r.Rule(1), first)
		}
		if first == 1 || !slices.ContainsFunc(used, func(number int) bool { return n.Rule(number) == NoRule }) {
			all = append(all, n)
		}
	}
	return all
}

var (
	// headless is the start of an alternative on a line of its own, with its number.
	headless     = lazy.Regexp(`^([\s(\[]*\d*[)\].:]?\s*)(?:\||->)`)
	numberBefore = lazy.Regexp(`(?:^|[\s(\[|,;])(?i:r|p|rule\s?)?_?(\d{1,3})\s*[)\].:-]*[\s|]*$`)
	numberAfter  = lazy.Regexp(`^[\s|.-]*[(\[{]?\s*(?i:r|p|rule\s?)?_?(\d{1,3})\s*[)\]}]?\s*(?:[|,;]|$)`)
	// nextAlternative is the middle of A -> a (1) | b (2), and of (1) A -> a | (2) b.
	nextAlternative = lazy.Regexp(`(\(\d{1,3}\))\s*\||\|\s*(\(\d{1,3}\))`)
)

// listedRules returns the numbers that stand beside rules, and the order of the last list that has
// every rule. If a number has two meanings, none counts.
func (r *Reader) listedRules(answer []blocks.Table) (own map[int]int, order []int) {
	own = map[int]int{}
	var list []int
	head := "" // of the line above, with its arrow
	for _, l := range r.Document.Lines {
		if Within(answer, l.Number) {
			continue
		}
		text := plainNumbers(l.WithMarker().Text)
		if m := headless.FindStringSubmatch(text); m != nil && head != "" && !blocks.HasArrow(text[len(m[0]):], arrows) {
			text = m[1] + head + text[len(m[0]):]
		}
		text, head = r.oneRuleEach(l.Number, text)
		mentions := r.Mentions(l.Number, text)
		gaps := strings.Split(Blanked(text, mentions, "\x00"), "\x00")
		leads := numberBefore.MatchString(gaps[0])
		for i, m := range mentions {
			found := numberAfter.FindStringSubmatch(gaps[i+1])
			if leads {
				found = numberBefore.FindStringSubmatch(gaps[i])
			}
			isItem := m.Dot != NoDot && !strings.HasSuffix(m.Text, ".")
			if m.Rule == NoRule || isItem {
				continue
			}
			if m.Rule == itemsets.StartRule || slices.Contains(list, m.Rule) {
				list = nil
			}
			if m.Rule != itemsets.StartRule {
				list = append(list, m.Rule)
			}
			if len(list) == len(r.Numbered)-1 {
				order = list
			}
			if found == nil {
				continue
			}
			number, _ := strconv.Atoi(found[1])
			if rule, taken := own[number]; taken && rule != m.Rule {
				return nil, nil
			}
			own[number] = m.Rule
		}
	}
	return own, order
}

// plainNumbers writes ① as (1).
func plainNumbers(text string) string {
	for c := '①'; c <= '⑳'; c++ {
		text = strings.ReplaceAll(text, string(c), fmt.Sprintf(" (%d) ", c-'①'+1))
	}
	return text
}

// oneRuleEach gives each numbered alternative of a line its head, and returns that too.
func (r *Reader) oneRuleEach(line int, text string) (rules, head string) {
	mentions := r.Mentions(line, text)
	if len(mentions) == 0 {
		return text, ""
	}
	_, end := blocks.FindArrow(mentions[0].Text, arrows)
	head = mentions[0].Text[:max(end, 0)]
	return nextAlternative.ReplaceAllString(text, " $1 ; $2 "+strings.ReplaceAll(head, "$", "$$")), head
}

// Within reports whether a line is part of one of the tables.
func Within(tables []blocks.Table, line int) bool {
	return slices.ContainsFunc(tables, func(t blocks.Table) bool { return t.First <= line && line <= t.Last })
}
