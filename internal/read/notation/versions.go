package notation

// An answer may hold several grammars: the given one, steps of the work, a second
// attempt. Their union is nobody's answer. This file finds the one that is meant
// from the rules alone, whatever the words around them say: the last version
// counts, and a partial rewrite replaces the rules of the heads that it names.
// It makes one pass over the passages, in time linear in the text.

import (
	"maps"
	"slices"
)

// A draft is the grammar as it stands after some passages.
type draft struct {
	*layout
	given    ruleSet
	passages []*passage

	rules   ruleSet
	homes   map[string][]*passage // where each head's rules stand
	former  ruleSet               // every alternative so far
	ends    set                   // the heads with an alternative that ends their recursion
	needed  set                   // the names that the rules of other heads have used
	start   string
	isTop   bool // the start was put above an earlier one
	startAt int  // the line on which the start last changed

	taken     []*passage
	passed    []*passage // over, as they have more than symbols
	restarts  []int      // the places of the passages that replaced something
	unsure    *passage   // the first of them that may as well have added
	ownWork   bool       // something other than the given grammar was taken
	wholeFrom int        // the line on which the last whole version starts
}

func (l *layout) compose(passages []*passage, given ruleSet) *draft {
	d := &draft{layout: l, given: given, passages: passages, rules: ruleSet{}, homes: map[string][]*passage{}, former: ruleSet{}, ends: set{}, needed: set{}}
	alphabets := make([]alphabetUse, len(passages))
	someOwn := false // rules in another alphabet give way only to the student's work in the right one
	for i, p := range passages {
		if len(passages) > 1 && l.exercise.known() {
			alphabets[i] = l.alphabetOf(p.statements)
			fits := alphabets[i].own && !alphabets[i].isForeign() && !alphabets[i].unclean
			someOwn = someOwn || fits && !d.isGiven(p)
		}
	}
	for i, p := range passages {
		replaces := d.isReplacedBy(p)
		goesOn := !replaces && !alphabets[i].placeholders && (d.rules[p.first().head.text] != nil || d.needed[p.first().head.text])
		if someOwn && alphabets[i].isForeign() && !goesOn || d.isQuotedBy(p) {
			continue
		}
		if someOwn && alphabets[i].unclean {
			d.passed = append(d.passed, p)
			continue
		}
		if startChanges := d.weighStart(p, replaces); replaces || startChanges {
			d.restarts = append(d.restarts, i)
		}
		d.take(p, replaces)
	}
	return d
}

func (d *draft) take(p *passage, replaces bool) {
	if replaces && d.isWhole(p) {
		d.wholeFrom = p.first().head.pos.Line
	}
	for head, bodies := range p.rules {
		if d.unsure == nil && d.isGuess(p, head, replaces) {
			d.unsure = p
		}
		if replaces || d.rules[head] == nil {
			d.rules[head], d.homes[head], d.ends[head] = set{}, nil, false
		}
		maps.Copy(d.rules[head], bodies)
		d.homes[head], d.ends[head] = append(d.homes[head], p), d.ends[head] || p.ends[head]
	}
	for _, s := range p.statements {
		d.former.add(s.head.text, s.body)
	}
	p.uses(func(name string) { d.needed[name] = true })
	d.taken, d.ownWork = append(d.taken, p), d.ownWork || !d.isGiven(p)
}

// isGuess reports whether p could as well do the other thing with the rules of head:
// add to them, or replace them.
func (d *draft) isGuess(p *passage, head string, replaces bool) bool {
	old := d.rules[head]
	if old == nil {
		return false
	}
	earlier := d.homes[head][len(d.homes[head])-1]
	isAfterText := earlier.statements[len(earlier.statements)-1].stretch < p.first().stretch
	if !replaces {
		addsRules := ruleSet{head: p.rules[head]}.shared(d.rules) < len(p.rules[head])
		return isAfterText && d.ends[head] && earlier.branches && addsRules
	}
	losesRules := ruleSet{head: old}.shared(p.rules) < len(old)
	return losesRules && (!isAfterText || d.wholeFrom != p.first().head.pos.Line)
}

// isGiven reports whether p only restates rules of the given grammar, each head with all its alternatives.
func (d *draft) isGiven(p *passage) bool {
	for head, bodies := range p.rules {
		if !maps.Equal(bodies, d.given[head]) {
			return false
		}
	}
	return true
}

// isWhole reports whether p could stand alone: it needs no rule from before, and is more than one alternative.
func (d *draft) isWhole(p *passage) bool {
	isClosed := true
	p.uses(func(name string) {
		losesBaseCase := d.ends[name] && !p.ends[name]
		isClosed = isClosed && (d.rules[name] == nil || p.rules[name] != nil && !losesBaseCase)
	})
	return isClosed && (p.rules.size() > 1 || len(d.given) > 0) && p.ends[p.first().head.text]
}

// isQuotedBy reports whether p only speaks of earlier rules: it explains them, or derives a word with them.
func (d *draft) isQuotedBy(p *passage) bool {
	if len(d.taken) == 0 || p.first().separation != byText && !d.isGiven(p) {
		return false
	}
	// Two lines such as S -> aSb and S -> ab also come of removing ε from a given grammar.
	if p.isDerivation(d.rules, 2+min(len(d.given), 1)) {
		return true
	}
	size := p.rules.size()
	if p.rules.shared(d.former) < size && p.rules.shared(d.given) < size {
		return false
	}
	isVersion := p.rules[d.start] != nil && d.isWhole(p)
	switch head := p.first().head.text; {
	case d.isGiven(p):
		return d.ownWork && d.rules[head] != nil && (isVersion || p.rules.shared(d.rules) < size)
	case !d.ownWork:
		return false
	}
	return !isVersion && (p.rules.shared(d.rules) < size || !maps.Equal(d.rules[p.first().head.text], d.given[p.first().head.text]))
}

// isReplacedBy reports whether p replaces the rules of its heads, rather than adding to them.
func (d *draft) isReplacedBy(p *passage) bool {
	var redefined, wasGiven, bothBranch, endless bool
	for head, bodies := range p.rules {
		if old := d.rules[head]; old != nil {
			redefined = true
			wasGiven = wasGiven || maps.Equal(old, d.given[head])
			bothBranch = bothBranch || len(old) > 1 && len(bodies) > 1
			endless = endless || !p.ends[head] || !d.ends[head]
		}
	}
	repeated := p.rules.shared(d.rules)
	switch {
	case !redefined:
		return false
	case wasGiven:
		return true
	case p.first().separation != byText:
		startsAnew := p.rules[d.start] != nil && len(d.rules)+len(p.rules) > 2
		bothAreComplete := bothBranch && !endless
		return repeated > 1 || bothAreComplete && (repeated > 0 || startsAnew)
	}
	isStepOfWork := len(d.given) > 0 && len(p.statements) > 1
	isWholeVersion := len(p.rules[d.start]) > 1 && d.isWhole(p)
	standsByItself := bothBranch || isStepOfWork || isWholeVersion
	return repeated > 0 || standsByItself && !endless
}

// weighStart decides whether the first head of p becomes the start symbol.
func (d *draft) weighStart(p *passage, replaces bool) bool {
	head := p.first().head
	if len(d.taken) == 0 {
		d.start = head.text
		return false
	}
	isUsual := func(name string) bool {
		return name == "S" || len(d.exercise.nonterminals) > 0 && name == d.exercise.nonterminals[0]
	}
	isNew := d.rules[head.text] == nil && !d.needed[head.text]
	var isUsed, usesStart, hasStructure bool
	p.uses(func(name string) {
		isUsed, usesStart, hasStructure = isUsed || name == head.text, usesStart || name == d.start, hasStructure || p.rules[name] != nil
	})
	// A list of helpers such as X -> a and Y -> b is no grammar of its own.
	standsAlone := d.isWhole(p) && (hasStructure || len(p.rules[head.text]) > 1)
	var takesOver, isTop bool
	switch {
	case head.text == d.start || p.first().separation != byText && !replaces && d.ownWork:
	case isUsual(head.text) && !isUsual(d.start):
		takesOver = !d.isTop
	case isNew && p.rules[d.start] != nil:
		standsForStart := usesStart || maps.Equal(p.rules[head.text], p.rules[d.start]) || IsStartName(head.text)
		takesOver, isTop = replaces && !isUsed && standsForStart, true
	case isNew && usesStart:
		takesOver, isTop = len(d.given) == 0 || IsStartName(head.text) || p.rules[head.text][d.start], true
	case isNew:
		takesOver = standsAlone
	}
	if takesOver {
		d.start, d.isTop, d.startAt = head.text, isTop, d.taken[len(d.taken)-1].first().head.pos.Line
	}
	return takesOver
}

// statements returns the draft's rules, the start's first. With tidy, it leaves out what
// the start no longer needs, unless the student wrote that beside rules that it does need.
func (d *draft) statements(tidy bool) []statement {
	if len(d.taken) == 0 {
		return nil
	}
	var live []statement
	var home []*passage // of each live statement
	isLive := map[*passage]set{}
	for head, passages := range d.homes {
		for _, p := range passages {
			if isLive[p] == nil {
				isLive[p] = set{}
			}
			isLive[p][head] = true
		}
	}
	for _, p := range d.taken {
		for _, s := range p.statements {
			if isLive[p][s.head.text] {
				live, home = append(live, s), append(home, p)
			}
		}
	}
	if tidy && len(d.taken) > 1 {
		live = d.withoutLeftovers(live, home, isLive)
	}
	at := slices.IndexFunc(live, func(s statement) bool { return s.head.text == d.start })
	return slices.Concat(live[at:at+1], live[:at], live[at+1:])
}

// usesOf returns the names on each head's right sides.
func usesOf(statements []statement) map[string][]string {
	uses := map[string][]string{}
	for _, s := range statements {
		eachName(s.body, func(name string) { uses[s.head.text] = append(uses[s.head.text], name) })
	}
	return uses
}

func (d *draft) withoutLeftovers(live []statement, home []*passage, isLive map[*passage]set) []statement {
	roots := []string{d.start}
	for _, name := range append([]string{"S"}, freshStarts...) {
		if isLive[d.homes[d.start][0]][name] {
			roots = append(roots, name) // chooseStart may yet prefer it
		}
	}
	if d.layout.start != nil && d.layout.start.pos.Line >= d.startAt {
		roots = append(roots, d.layout.start.text)
	}
	reached, inUse := reachable(usesOf(live), roots...), map[*passage]bool{}
	for i, s := range live {
		// A passage that was partly replaced is an earlier version.
		isIntact := len(isLive[home[i]]) == len(home[i].rules)
		if reached[s.head.text] && isIntact && !inUse[home[i]] {
			inUse[home[i]] = !d.ownWork || !d.isGiven(home[i])
		}
	}
	var kept []statement
	for i, s := range live {
		if reached[s.head.text] || inUse[home[i]] || len(d.restarts) == 0 && home[i].first().separation != byText {
			kept = append(kept, s)
		}
	}
	return kept
}
