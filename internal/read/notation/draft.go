package notation

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// This file turns a draft into a grammar, with notes on what was left out.

// lastDraft composes all the statements. If they are no work of the student's own,
// the answer is in the sentences.
func (l *layout) lastDraft(given ruleSet) *draft {
	d := l.compose(passagesOf(l.statements, given), given)
	mentioned := d.ownMentions()
	if len(mentioned) == 0 {
		return d
	}
	if !d.ownWork {
		return l.compose(passagesOf(slices.Concat(l.statements, mentioned), given), given)
	}
	wanted := slices.DeleteFunc(slices.Clone(mentioned), func(m statement) bool { return !d.wants(m) })
	if len(wanted) > 0 && l.exercise.isAnswer {
		d.passages = append(d.passages, passageOf(wanted))
	}
	// A sentence may end in the first rule of the passage beneath it.
	endingOn := map[int]statement{}
	for _, m := range mentioned {
		if m.endsLine {
			endingOn[m.head.pos.Line] = m
		}
	}
	for i, p := range d.passages {
		if m, found := endingOn[p.first().head.pos.Line-1]; found && p.rules[m.head.text] == nil {
			m.separation, m.stretch = byText, p.first().stretch
			d.passages[i] = passageOf(append([]statement{m}, p.statements...))
		}
	}
	return l.compose(d.passages, given)
}

// wants reports whether a rule in a sentence counts: nothing else gives its head rules,
// or it alone leads from a given rule to a new name, as in "A -> Ax | y becomes A -> yB".
func (d *draft) wants(m statement) bool {
	rules := d.rules[m.head.text]
	if rules == nil {
		return d.needed[m.head.text]
	}
	isIdle := func(name string) bool { return d.rules[name] != nil && d.given[name] == nil && !d.needed[name] }
	return maps.Equal(rules, d.given[m.head.text]) && holdsName(m.body, isIdle)
}

// ownMentions returns the rules in sentences that are neither given nor written out elsewhere.
func (d *draft) ownMentions() []statement {
	return slices.DeleteFunc(slices.Clone(d.mentions), func(m statement) bool {
		rules := ruleSet{}
		rules.add(m.head.text, m.body)
		isKnown := rules.shared(d.former) == rules.size() || rules.shared(d.given) == rules.size()
		return isKnown || d.exercise.known() && d.alphabetOf([]statement{m}).isForeign()
	})
}

// refusal says why the draft cannot be taken without a guess.
func (d *draft) refusal() *Remark {
	if len(d.troubles) > 0 {
		return d.troubles[0].Remark
	}
	for _, m := range d.mentions {
		mayCount := m.endsLine || len(d.taken) > 0 && m.head.pos.Line > max(d.wholeFrom, d.taken[0].first().head.pos.Line)
		if mayCount && d.rules[m.head.text] != nil && !d.repeats(m.head, m.body) && len(d.layout.statements) > 0 {
			return twoReadings(m.head.pos.Line, m.sentence, "a rule", "a sentence about one", likeTheOthers)
		}
	}
	if d.unsure != nil {
		first, later := d.taken[0].first().head.pos.Line, d.unsure.first().head.pos.Line
		return problem(later, "the rules from here on could add to those from line %d, or replace them; keep one grammar", first)
	}
	return nil
}

const likeTheOthers = "write it like the other rules, or put // before it"

// read makes a grammar of some of the text's statements.
func (d *draft) read(statements []statement) (*Grammar, *Remark) {
	src, n := d.source, &notes{list: slices.Clone(d.notes.list), doubt: d.notes.doubt}
	src.statements = slices.Clone(statements)
	isRead := map[Position]bool{}
	for i, s := range statements {
		src.statements[i].body, isRead[s.head.pos] = slices.Clone(s.body), true
	}
	// A start symbol that was named for an earlier version goes with it.
	if t := src.start; t != nil && len(d.restarts) > 0 && (t.pos.Line < d.startAt || d.rules[t.text] == nil) {
		src.start = nil
	}
	if len(statements) == 0 && (src.start == nil || src.start.kind != angledToken) {
		return nil, problem(0, "there are no rules; write each rule as A -> x B | y")
	}
	for _, m := range d.mentions {
		if !isRead[m.head.pos] {
			n.add(m.head.pos.Line, "%s is not read as a rule.", cite(m.sentence))
		}
	}
	var left, kept []int
	for _, s := range d.layout.statements {
		if isRead[s.head.pos] {
			kept = append(kept, s.head.pos.Line)
		} else {
			left = append(left, s.head.pos.Line)
		}
	}
	if len(left) > 0 && len(kept) > 0 {
		n.add(kept[0], "The answer is taken to be the rules on %s; those on %s are taken as working.", linesIn(kept), linesIn(left))
	}
	if d.exercise.isAnswer && len(statements) > 0 {
		src.statements = withoutLexicalRules(src.statements, d.layout, n)
		withoutEndMarker(src.statements, d.layout, n)
	}
	return src.grammar(d.exercise, n)
}

// linesIn puts line numbers in words, as "lines 1-3, 7".
func linesIn(lines []int) string {
	const mostRanges = 6
	lines = slices.Compact(slices.Sorted(slices.Values(lines)))
	if len(lines) == 1 {
		return fmt.Sprint("line ", lines[0])
	}
	var ranges []string
	for len(lines) > 0 && len(ranges) < mostRanges {
		n := 1
		for n < len(lines) && lines[n] == lines[0]+n {
			n++
		}
		text := fmt.Sprint(lines[0])
		if n > 1 {
			text += fmt.Sprint("-", lines[n-1])
		}
		ranges, lines = append(ranges, text), lines[n:]
	}
	if len(lines) > 0 {
		ranges = append(ranges, "...")
	}
	return "lines " + strings.Join(ranges, ", ")
}
