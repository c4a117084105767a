package notation

// This file reads a student's answer. Where Read would refuse, it prefers one
// reading and offers the others as rivals.

import (
	"cmp"
	"fmt"
	"slices"
)

// An Answer is the grammars that a text may be meant as.
type Answer struct {
	Preferred *Grammar // nil if there is a Refusal
	Refusal   *Remark
	// Doubt is about a line that was passed over and may yet be part of the answer, or that has another reading.
	Doubt *Remark
	// Completed, if the answer uses given nonterminals and leaves their rules out, has those too.
	Completed *Grammar
	Rivals    []Rival
}

// A Rival is another reading. Why completes "if it is read ...".
type Rival struct {
	Why string
	*Grammar
}

// A Given is the grammar that students were given, as an answer may restate it. The zero Given is none.
type Given struct {
	statements []statement
	rules      ruleSet
}

// ReadGiven takes a grammar as it is printed. Goroutines may share the result.
func ReadGiven(text string, terminals []string) Given {
	l, refusal := readLayout(text, newExercise(terminals, nil))
	if refusal != nil {
		return Given{}
	}
	return Given{l.statements, passageOf(l.statements).rules}
}

// ReadAnswer is Read for a student's answer.
func ReadAnswer(text string, terminals, nonterminals []string, given Given) Answer {
	e := newExercise(terminals, nonterminals)
	e.isAnswer, e.given = true, given.rules
	if isTooLong(text) || generatorOf(text) != nil {
		g, refusal := read(text, e)
		if refusal != nil {
			return Answer{Refusal: refusal}
		}
		return Answer{Preferred: g, Doubt: g.doubt}
	}
	l, refusal := readLayout(text, e)
	if refusal != nil {
		return Answer{Refusal: refusal}
	}
	s := &search{layout: l, original: given.statements, given: given.rules}
	return s.answer()
}

// A search looks for the readings of one text.
type search struct {
	*layout
	original []statement // of the given grammar
	given    ruleSet
	rivals   []Rival
	seen     set // the readings so far, by the places of their statements
}

func (s *search) answer() Answer {
	d := s.lastDraft(s.given)
	var a Answer
	chosen := d.statements(true)
	a.Refusal, a.Doubt = s.weighTroubles(d, chosen)
	if a.Refusal == nil {
		a.Preferred, a.Refusal = d.read(chosen)
	}
	if a.Preferred != nil {
		a.Doubt = cmp.Or(a.Preferred.doubt, a.Doubt, s.explainedInWords(a.Preferred))
	}
	isPlain := len(d.passages) == 1 && len(s.mentions) == 0 && len(chosen) == len(d.rules)
	if len(chosen) > 0 && !isPlain {
		s.seen = set{placesOf(chosen): true}
		s.findRivals(d, chosen)
	}
	if a.Preferred != nil && len(chosen) > 0 {
		a.Completed = s.completed(d, chosen)
		s.offerAsChanges(d, chosen)
		s.offerWithoutRemarked(d, chosen)
	}
	a.Rivals = s.rivals
	if a.Preferred != nil {
		a.Rivals = append(variantsOf(a.Preferred, s.exercise), a.Rivals...)
	}
	return a
}

// variantsOf returns the rivals that have the same rules as g.
func variantsOf(g *Grammar, e *exercise) (rivals []Rival) {
	if g.otherStart != "" {
		rivals = append(rivals, Rival{"with " + cite(g.otherStart) + " as the start symbol", &Grammar{Start: g.otherStart, Rules: g.Rules}})
	}
	if rival, found := withoutBlankAlternatives(g); found {
		rivals = append(rivals, rival)
	}
	if rival, found := renamed(g, e); found {
		rivals = append(rivals, rival)
	}
	if rival, found := withDigits(g, e); found {
		rivals = append(rivals, rival)
	}
	return rivals
}

// weighTroubles refuses a text with a broken rule among the chosen ones. A line that
// could not be read elsewhere is a doubt, unless a whole version came after it.
func (s *search) weighTroubles(d *draft, chosen []statement) (refusal, doubt *Remark) {
	stretches := stretchesOf(chosen)
	for _, t := range s.troubles {
		switch {
		case len(chosen) == 0, t.isRuleLike && (stretches[t.stretch] || !d.ownWork):
			return t.Remark, nil
		case t.head != "" && d.rules[t.head] == nil && !d.needed[t.head] && !IsStartName(t.head): // it is about something else
		case doubt == nil && t.Line > d.wholeFrom:
			doubt = t.Remark
		}
	}
	if len(chosen) > 0 && !d.ownWork && s.proseWords >= manyWords {
		doubt = cmp.Or(doubt, problem(chosen[0].head.pos.Line, "these are the given rules, and the rest is in words; write the answer as rules"))
	}
	for _, p := range d.passed {
		for _, rule := range p.statements {
			head := rule.head.text
			isWanted := d.needed[head] && d.rules[head] == nil
			mayBeLast := d.rules[head] != nil && p.hasBar[head] && rule.head.pos.Line > chosen[0].head.pos.Line
			if doubt == nil && (isWanted || mayBeLast) {
				doubt = twoReadings(rule.head.pos.Line, rule.head.typed+" "+rule.arrow.typed+" "+typedText(rule.body), "text", "a rule", "keep remarks apart from rules, after //")
			}
		}
	}
	return nil, doubt
}

func stretchesOf(statements []statement) map[int]bool {
	stretches := map[int]bool{}
	for _, rule := range statements {
		stretches[rule.stretch] = true
	}
	return stretches
}

// maxEarlier is how many earlier versions are offered.
const maxEarlier = 3

// maxAlone is how many of the last passages are tried as grammars of their own.
const maxAlone = 8

func (s *search) findRivals(d *draft, chosen []statement) {
	passages := d.passages
	if mentioned := d.ownMentions(); len(mentioned) > 0 {
		all, line := slices.Concat(chosen, mentioned), mentioned[0].head.pos.Line
		s.offer(d, all, "with the rule in the sentence on line %d", line)
		if len(s.given) > 0 {
			s.offer(d, lastOfEachHead(all, true), "with the rule in the sentence on line %d in the place of the one for its name", line)
		}
	}
	var own []statement
	for _, p := range passages {
		if !d.isGiven(p) && !s.alphabetOf(p.statements).placeholders {
			own = append(own, p.statements...)
		}
	}
	s.offer(d, own, "with all its rules taken together")
	s.offer(d, s.withoutTextBetween(chosen), "with the rules above added to it")
	cuts := d.restarts[max(len(d.restarts)-maxEarlier, 0):]
	for _, cut := range slices.Backward(append(slices.Clone(cuts), len(passages)-1)) {
		if earlier := s.compose(passages[:cut], s.given); earlier.ownWork {
			s.offer(earlier, earlier.statements(true), "without the rules from line %d on", passages[cut].first().head.pos.Line)
		}
	}
	s.offer(d, lastOfEachHead(chosen, len(s.given) > 0), "with each line replacing the earlier ones for its name")
	for _, p := range slices.Backward(passages[max(len(passages)-maxAlone, 0):]) {
		if !d.isGiven(p) && d.isWhole(p) {
			s.offer(d, p.statements, "as the rules from line %d alone", p.first().head.pos.Line)
		}
	}
	if grammars := cutAtStart(chosen); len(grammars) <= maxAlone {
		for _, g := range grammars {
			s.offer(d, g, "as the rules from line %d alone", g[0].head.pos.Line)
		}
	}
}

// cutAtStart takes each line that lists the start symbol's alternatives for the first of another grammar.
func cutAtStart(statements []statement) (grammars [][]statement) {
	from := 0
	for i, s := range statements {
		if i > 0 && s.head.text == statements[0].head.text && holdsBar(s.body) && holdsBar(statements[from].body) {
			grammars, from = append(grammars, statements[from:i]), i
		}
	}
	return append(grammars, statements[from:])
}

func (s *search) offer(d *draft, statements []statement, format string, args ...any) {
	places := placesOf(statements)
	if len(statements) == 0 || s.seen[places] {
		return
	}
	s.seen[places] = true
	if g, refusal := d.read(statements); refusal == nil {
		s.rivals = append(s.rivals, Rival{fmt.Sprintf(format, args...), g})
	}
}

func placesOf(statements []statement) string {
	var places []byte
	for _, s := range statements {
		places = fmt.Append(places, s.head.pos)
	}
	return string(places)
}

// withoutTextBetween returns all the rules that no text parts from the chosen ones,
// for an answer that copies the given grammar and goes on.
func (s *search) withoutTextBetween(chosen []statement) []statement {
	stretches := stretchesOf(chosen)
	return slices.DeleteFunc(slices.Clone(s.statements), func(rule statement) bool { return !stretches[rule.stretch] })
}

// lastOfEachHead is for a rule that is rewritten line by line: each time with its bars, unless always.
func lastOfEachHead(statements []statement, always bool) []statement {
	var kept []statement
	at := map[string]int{}
	for _, s := range statements {
		i, isAgain := at[s.head.text]
		if isAgain && (always || holdsBar(s.body) && holdsBar(kept[i].body)) {
			kept[i] = s
			continue
		}
		at[s.head.text], kept = len(kept), append(kept, s)
	}
	return kept
}
