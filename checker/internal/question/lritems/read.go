package lritems

// Plain lines become states. A name opens a state once items follow it, so
// headings and lists of transitions open none.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A collection is the item sets as the student wrote them.
type collection struct {
	states      []*state
	transitions []transition
	unread      *grammar.Error // about what stands among the items, and may be one more or a lookahead
}

type state struct {
	name, prefix string // both blank if it has no name
	line         int
	items        itemsets.Set
	lines        map[itemsets.Item]int
	strays       []lrscan.Mention // items of rules that the grammar lacks
	pastEnd      bool
	entries      []transition // that lead here, where the name is yet to come
}

type transition struct {
	from, to string
	on       grammar.Symbol
	line     int
}

func (c *collection) key() string {
	var key strings.Builder
	for _, s := range c.states {
		fmt.Fprint(&key, s.name, s.items.Key(), len(s.strays), "\n")
	}
	return key.String() + fmt.Sprint(c.transitions)
}

// habits settle what the shape of a line leaves open.
type habits struct {
	proseHasItems   bool // the items within a sentence belong to the state
	bareNumbersName bool // a list's numbers name states, not items
}

type reader struct {
	*lrscan.Reader
	habits
	collection
	current  *state // takes the next item; it is among the states once it has one
	lastHead string // such as "A ->", for a line that starts with a bar or an arrow
}

// itemMark stands for an item in what is left of a line.
const itemMark = "\x00"

func read(scanner *lrscan.Reader, lines []blocks.Line, habit habits) *collection {
	r := &reader{Reader: scanner, habits: habit, current: &state{}}
	for _, l := range lines {
		r.line(l)
	}
	r.settle()
	return &r.collection
}

// sentence is the fewest plain words that make a line a remark.
const sentence = 4

func (r *reader) line(l blocks.Line) {
	if r.bareNumbersName {
		l = l.WithMarker()
	}
	text := r.withHead(strings.TrimSpace(l.Text))
	mentions := r.Mentions(l.Number, text)
	r.checkRest(l.Number, lrscan.Blanked(text, mentions, itemMark))
	items := slices.DeleteFunc(mentions, func(m lrscan.Mention) bool { return !r.isMember(m, text) })
	if len(items) == 0 {
		r.between(l, strings.TrimSpace(l.Text))
		return
	}
	gaps := strings.Split(lrscan.Blanked(text, items, itemMark), itemMark)
	before, words := r.PlainWords(gaps[0]), r.PlainWords(strings.Join(gaps, " "))
	isProse := before >= sentence || len(items) > 1 && words >= 2*sentence
	if isProse && !r.proseHasItems && !nameAtStart.MatchString(gaps[0]) {
		r.open(l.Number)
		return
	}
	if isAmidWords := before > 0 && words > before; isAmidWords && !nameAtStart.MatchString(text) && !gotoCall.MatchString(text) {
		r.Doubtf(l.Number, "cannot tell whether this line is a remark or a part of the state; put // before a remark")
	}
	for i, m := range items {
		r.beforeItem(l.Number, gaps[i], i == 0)
		r.add(l.Number, m)
	}
	r.afterItems(l.Number, gaps[len(items)])
	_, arrowEnd := blocks.FindArrow(items[len(items)-1].Text, blocks.AnyArrow)
	r.lastHead = items[len(items)-1].Text[:max(arrowEnd, 0)]
}

const unreadItem = "cannot read all the items of this line; write them in the grammar's symbols, like A -> a . B"

// oddLookahead is an item and one more letter in its list, such as ε or a nonterminal.
var oddLookahead = lazy.Regexp(itemMark + `\s*(?:/|,\s*)\pL\s*(?:[/,\]})]|$)`)

// checkRest looks at what the rules and items leave of a line, once the states have begun.
func (r *reader) checkRest(line int, rest string) {
	_, body, _ := strings.Cut(rest, "->")
	for x := range r.Prefixes(strings.TrimLeft(rest, "[({")) {
		if !x.IsTerminal() && r.HasLoneDot(rest) { // its arrow may be lost
			r.Doubtf(line, unreadItem)
		}
	}
	hasBegun := r.states != nil || strings.Contains(rest, itemMark)
	if r.unread == nil && hasBegun && (r.HasLoneDot(body) && !nameAtStart.MatchString(body) || oddLookahead.MatchString(rest)) {
		r.unread = scan.Errorf(line, unreadItem)
	}
}

// isMember reports whether m is an item of a state. An ε-rule without a dot is one
// only if it is not an alternative in a copy of the grammar.
func (r *reader) isMember(m lrscan.Mention, text string) bool {
	if m.Dot != lrscan.NoDot {
		return true
	}
	inState := len(r.current.items) > 0
	isEmptyRule := m.Rule > itemsets.StartRule && len(r.Numbered[m.Rule].Body) == 0
	return isEmptyRule && inState && !strings.Contains(text[:m.To], "|") && r.PlainWords(text[:m.From]) == 0
}

func (r *reader) withHead(text string) string {
	if rest, ok := strings.CutPrefix(text, "|"); ok && !strings.Contains(rest, ">") {
		return r.lastHead + rest
	}
	if _, n := blocks.ArrowAt(text, blocks.RuleArrow); n > 0 && !blocks.HasArrow(text[n:], blocks.RuleArrow) {
		return r.lastHead + text[n:]
	}
	return text
}

func (r *reader) open(line int) {
	r.current, r.lastHead = &state{line: line}, ""
}

func (r *reader) name(text string) {
	s := r.current
	s.name, s.prefix, _ = lrscan.StateName(text)
	for _, t := range s.entries {
		t.to = s.name
		r.transitions = append(r.transitions, t)
	}
	s.entries = nil
}

func (r *reader) add(line int, m lrscan.Mention) {
	s := r.current
	if s.lines == nil {
		s.lines, s.line = map[itemsets.Item]int{}, cmp.Or(s.line, line)
		r.states = append(r.states, s)
	}
	m.Dot = max(m.Dot, 0)
	switch {
	case m.PastEnd:
		s.pastEnd = true
	case m.Rule == lrscan.NoRule:
		m.From = line
		s.strays = append(s.strays, m)
	default:
		s.items.Add(m.Entry)
		s.lines[m.Item] = cmp.Or(s.lines[m.Item], line)
	}
}

var (
	// nameAtStart has a state's name in its first or second group.
	nameAtStart = lazy.Regexp(`^[\s,;(\[{}=|*>-]*(?:(?:\pL+ ){0,2}?(` + lrscan.StatePattern + `)(?:$|[\s:=(){\].,|-])|(\pL{2,} \p{Lu})\s*(?:[:=]|$))`)
	nameAtEnd   = lazy.Regexp(`(?:^|[\s,;}=(])(` + lrscan.StatePattern + `)\s*[:=)]*\s*(?:(?i:closure)\s*)?[({\[\s]*$`)
	nameAfter   = lazy.Regexp(`^[\s\])}]*(?:=|->|=>|-+)[\s(]*(` + lrscan.StatePattern + `)`)
)

// between reads a line without items.
func (r *reader) between(l blocks.Line, text string) {
	isNamed := r.current.name != ""
	switch {
	case text == "" && l.Heading == 0:
		if !isNamed && len(r.current.items) > 0 {
			r.open(0)
		}
	case text == blocks.Picture && len(r.current.items) > 0:
		r.open(0)
	case r.gotoCalls(l.Number, text):
		if r.current.name == "" && r.PlainWords(text) >= sentence { // it says that there is no such state
			r.open(0)
		}
	case r.arrowTransitions(l.Number, text):
	case r.label(l.Number, text):
	case !isNamed && r.current.entries != nil && strings.HasPrefix(text, "}"):
		r.afterItems(l.Number, text)
	case l.Heading > 0 && (len(r.current.items) > 0 || text == ""), r.PlainWords(text) >= sentence && !r.proseHasItems && len(r.current.items) > 0:
		r.open(0)
	}
}

// label reads a name at the start of text, for the items that follow.
func (r *reader) label(line int, text string) bool {
	m := nameAtStart.FindStringSubmatch(text)
	if m == nil {
		return false
	}
	name := m[1] + m[2]
	if isBare := !strings.ContainsFunc(name, unicode.IsLetter); isBare && !r.bareNumbersName {
		return false
	}
	namesTheLast := r.current.name == "" && (r.current.entries != nil && len(r.current.items) == 0 || strings.HasPrefix(strings.TrimLeft(text, "} "), "="))
	if !namesTheLast {
		r.open(line)
	}
	r.name(name)
	return true
}

func (r *reader) beforeItem(line int, gap string, isFirst bool) {
	switch {
	case isFirst && (r.gotoCalls(line, gap) || r.label(line, gap)):
	case !isFirst && nameAtEnd.MatchString(gap) && strings.ContainsAny(gap, ":={"):
		r.open(line)
		r.name(nameAtEnd.FindStringSubmatch(gap)[1])
	case r.current.name == "" && r.current.entries == nil && strings.Contains(gap, "{") && len(r.current.items) > 0:
		r.open(line)
	}
}

func (r *reader) afterItems(line int, gap string) {
	if m := nameAfter.FindStringSubmatch(gap); m != nil && r.current.name == "" {
		r.name(m[1])
		return
	}
	s := r.current
	r.gotoCalls(line, gap)
	r.current = s
}

// settle drops what is only working, and joins what is written twice.
func (r *reader) settle() {
	count, usual := map[string]int{}, ""
	for _, s := range r.states {
		if s.name != "" {
			count[s.prefix]++
			if count[s.prefix] > count[usual] {
				usual = s.prefix
			}
		}
	}
	isNamed := func(s *state) bool { return s.name != "" && s.prefix == usual }
	first := slices.IndexFunc(r.states, isNamed)
	hasStart := first >= 0 && slices.ContainsFunc(r.states[first:], func(s *state) bool { return s.lines[itemsets.Item{}] > 0 })
	var kept []*state
	for i, s := range r.states {
		r.Budget.Spend(len(r.states) * work.Allocation * (1 + len(s.items)))
		repeats := slices.ContainsFunc(r.states, func(other *state) bool { return isNamed(other) && s.isPartOf(other) })
		// Before the first state stand the augmented grammar, and lists of all items.
		isPreamble := i < first && hasStart
		if !isNamed(s) && (repeats || isPreamble || first >= 0 && s.isMadeOf(r.states, isNamed)) {
			continue
		}
		same := slices.IndexFunc(kept, func(other *state) bool {
			return other.name == s.name && (s.name != "" || len(s.items) == len(other.items)) && (s.isPartOf(other) || other.isPartOf(s))
		})
		if same < 0 {
			kept = append(kept, s)
		} else if !s.isPartOf(kept[same]) {
			kept[same] = s
		}
	}
	r.states = slices.DeleteFunc(kept, func(s *state) bool { return s.pastEnd && len(s.items) == 0 })
}

func (s *state) isPartOf(other *state) bool {
	return len(s.strays) <= len(other.strays) && !slices.ContainsFunc(s.items, func(e itemsets.Entry) bool { return !other.has(e) })
}

func (s *state) has(e itemsets.Entry) bool {
	its, ok := s.items.Find(e.Item)
	return ok && its.Lookaheads.HasAll(e.Lookaheads)
}

// isMadeOf reports whether s has no name, and only items that the named states have.
func (s *state) isMadeOf(states []*state, isNamed func(*state) bool) bool {
	return s.name == "" && s.entries == nil && s.strays == nil && !slices.ContainsFunc(s.items, func(e itemsets.Entry) bool {
		return !slices.ContainsFunc(states, func(other *state) bool { return isNamed(other) && other.has(e) })
	})
}
