package lrconflict

// An answer is read a sentence at a time. A sentence may name a kind of conflict
// with its terminals, or deny one; the items that follow belong to it.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

type kind string

const (
	shiftReduce  kind = "shift/reduce"
	reduceReduce kind = "reduce/reduce"
)

func kindOf(shifts bool) kind {
	if shifts {
		return shiftReduce
	}
	return reduceReduce
}

// A claim is one conflict that the student names. Any part may be left out.
type claim struct {
	kind      kind
	terminals []grammar.Symbol
	items     []lrscan.Mention
	line      int
}

func (c *claim) isPlaced() bool { return c.terminals != nil || c.items != nil }

type answer struct {
	claims []*claim
	none   int // the line that says there is no conflict, or 0
}

type reader struct {
	*lrscan.Reader
	answer
	parser   itemsets.Parser
	groups   []*claim // the items of each paragraph or state, without a kind
	group    *claim   // that takes the next item
	offTopic bool     // the text is about another parser
	denied   map[kind]int
	// affirmed is the last line that speaks of some conflict, or says that the grammar is not of the class.
	affirmed int
	cells    []*claim
}

const (
	advice = "write its kind and terminal, like shift/reduce on a, or none if there is no conflict"
	unsure = "cannot tell what this says of a conflict; " + advice
)

func read(scanner *lrscan.Reader, parser itemsets.Parser) (*answer, error) {
	r := &reader{Reader: scanner, parser: parser, denied: map[kind]int{}}
	for _, l := range r.Document.Lines {
		r.line(l)
	}
	if len(r.denied) == len([]kind{shiftReduce, reduceReduce}) && r.claims == nil {
		r.none = r.denied[shiftReduce]
	}
	if r.claims != nil && r.cells != nil { // they may be cells of another table
		r.Doubtf(r.cells[0].line, unsure)
	}
	r.claims = append(r.claims, r.cells...)
	r.attachItems()
	if r.none > 0 && r.affirmed > 0 {
		r.Doubtf(r.affirmed, unsure)
	}
	switch {
	case r.none > 0 && r.affirmed >= r.none && r.claims == nil:
		return nil, scan.Errorf(r.affirmed, unsure)
	case r.none > 0 && r.claims != nil:
		return nil, scan.Errorf(r.none, "this says that there is no conflict, but line %d names one; keep one of the two", r.claims[0].line)
	case r.none == 0 && r.claims == nil:
		return nil, scan.Errorf(0, "no conflict is named; %s", advice)
	}
	return &r.answer, nil
}

// crowdedCell is ACTION[7, a] = s4/r1.
var crowdedCell = lazy.Regexp(`(?i)[\[(]\s*` + lrscan.StatePattern + `\s*,\s*(\S+?)\s*[\])]\s*[=:]\s*\{?([sr])\d+\s*[/,]\s*([sr])\d`)

// addCells reads conflicts that are given as cells of the table.
func (r *reader) addCells(line int, text string) {
	for _, m := range crowdedCell.FindAllStringSubmatch(text, -1) {
		r.cells = append(r.cells, &claim{kind: kindOf(!strings.EqualFold(m[2]+m[3], "rr")), terminals: r.terminalList(m[1]), line: line})
	}
}

// ruleMark stands for a rule or an item in a sentence.
const ruleMark = " \x00 "

var (
	sentenceEnd = lazy.Regexp(`[.;。]\s+|,?\s(?i:but|whereas|while|however)\b`)
	setEquation = lazy.Regexp(`\pL{4,}\s*\([^()]*\)\s*=\s*\{[^{}]*\}`) // FOLLOW(A) = {a, b}
	stateLabel  = lazy.Regexp(`^[\s|]*` + lrscan.StatePattern + `\s*(?:[:=|]|$)`)
)

func (r *reader) line(l blocks.Line) {
	mentions := r.Mentions(l.Number, l.Text)
	rest := lrscan.Blanked(l.Text, mentions, ruleMark)
	items := slices.DeleteFunc(mentions, func(m lrscan.Mention) bool {
		endsSentence := strings.HasSuffix(m.Text, ".") && !strings.HasSuffix(m.Text, " .") && r.PlainWords(rest) > 2 && m.To == len(strings.TrimRight(l.Text, " "))
		return m.Dot == lrscan.NoDot || endsSentence && m.Rule == lrscan.NoRule
	})
	if l.IsBlank() || stateLabel.MatchString(l.Text) {
		r.group = nil
	}
	before := len(r.claims)
	for _, sentence := range sentenceEnd.Split(setEquation.ReplaceAllString(rest, " "), -1) {
		r.sentence(l.Number, sentence)
	}
	// A conflict that is named on a line with a negation may be one that does not arise.
	if len(r.claims) > before && (denial.MatchString(notInClass.ReplaceAllString(rest, " ")) || resolved.MatchString(rest)) {
		r.Doubtf(l.Number, unsure)
	}
	if len(r.claims) > before && len(items) == 0 || r.PlainWords(rest) > 2 && r.group != nil && r.group.line < l.Number && len(r.group.items) > 1 {
		r.group = nil
	}
	if len(items) == 0 || r.offTopic {
		return
	}
	if r.group == nil {
		r.group = &claim{line: l.Number}
		r.groups = append(r.groups, r.group)
	}
	r.group.items = append(r.group.items, items...)
}

var (
	parserName = lazy.Regexp(`(?i)\b(?:(SLR|LALR|CLR|LL)\s*(?:\(?\s*\d\s*\)?)?|LR\s*\(?\s*([01])\s*\)?)`)
	twoMoves   = lazy.Regexp(`(\pL+)(\d*)\s*(?:[/\\_-]+|\s(?i:vs\.?\s)?)\s*(\pL+)(\d*)|\b([SR])(R)\b|(移[进入進])(归约|规约)`)
	denial     = lazy.Regexp(`(?i)\b(?:no|not|none|never|neither|nor|without|zero|free|sin|sem|pas|aucun|kein\pL*|nessun\pL*|não|нет)\b|n't|没有|不存在|无|^\s*0 `)
	conflict   = lazy.Regexp(`(?i)[ck]onfl|конфл|冲突|衝突`)
	bareNone   = lazy.Regexp(`(?i)^(?:[\pL ]+:)?[\s\pP]*(?:there (?:is|are) )?(?:none|nothing|ninguno|nenhum|aucun|keine?r?|nessuno|无|没有)(?:[\pP]|\s*$)`)
	oneMore    = lazy.Regexp(`(?i)\bconflicts? (?:on|under)\s`)
	resolved   = lazy.Regexp(`(?i)resol|resuel|résol|解决`)
	// supposes is how a sentence asks for a verdict, and gives none.
	supposes   = lazy.Regexp(`(?i)\bwhether\b|\bif\s+\pL{2}|^\W*(?:show|prove|check|verify|explain|to)\b`)
	notInClass = lazy.Regexp(`(?i)(?:\bnot|n't)\s+(?:an?\s+)?(?:SLR|LALR|CLR|LR)`)
	isInClass  = lazy.Regexp(`(?i)\b(?:is|es|est|ist|é|è)\s+(?:an?\s+|indeed\s+|therefore\s+|thus\s+)?(?:SLR|LALR|CLR|LR)`)
)

// followTopic notes which parser the text speaks of. It stays the same until another is named.
func (r *reader) followTopic(sentence string) {
	names := parserName.FindAllStringSubmatch(sentence, -1)
	if names == nil {
		return
	}
	r.offTopic = !slices.ContainsFunc(names, func(m []string) bool {
		named := map[string]itemsets.Parser{"SLR": itemsets.SLR1, "LALR": itemsets.LALR1, "CLR": itemsets.LR1, "0": itemsets.LR0, "1": itemsets.LR1}
		return named[strings.ToUpper(m[1]+m[2])] == r.parser
	})
	// The states of one parser are built from the item sets of another.
	if strings.Contains(strings.ToLower(sentence), "item") || !conflict.MatchString(sentence) && !isInClass.MatchString(sentence) && len(strings.Fields(sentence)) > 3 {
		r.offTopic = false
	}
}

func (r *reader) sentence(line int, text string) {
	r.followTopic(text)
	if question := strings.LastIndex(text, "?"); !r.IsTerminal("?") {
		text = text[question+1:]
	}
	kinds := r.kindsIn(text)
	if r.offTopic {
		if kinds != nil {
			r.Doubtf(line, "cannot tell whether this conflict is meant for the %v table; %s", r.parser, advice)
		}
		return
	}
	r.addCells(line, text)
	for i, k := range kinds {
		from, to := 0, len(text)
		if i > 0 {
			from = kinds[i-1].to
		}
		if i+1 < len(kinds) {
			to = kinds[i+1].from
		}
		carried := i > 0 && r.denied[kinds[i-1].kind] == line && r.PlainWords(text[from:k.from]) <= 2
		if deniesNext(text[from:k.from]) || carried || deniedAfter.MatchString(text[k.to:to]) {
			r.denied[k.kind] = line
			continue
		}
		c := &claim{kind: k.kind, line: line, terminals: r.cuedTerminals(line, text[k.to:to])}
		if c.terminals == nil && i == 0 {
			c.terminals = r.cuedTerminals(line, text[:k.to])
		}
		if c.terminals == nil {
			c.terminals = r.loneTerminals(line, text[from:k.from]+" "+text[k.to:to])
		}
		r.claims = append(r.claims, c)
	}
	if kinds == nil {
		r.withoutKind(line, text)
	}
}

var deniedAfter = lazy.Regexp(`(?i)^(?:\s*confl\pL*)?\s*[:=-]\s*(?:none|no|0)\s*\.?$`)

// deniesNext reports whether one of the last few words of text is a negation.
func deniesNext(text string) bool {
	const reach = 3 // as in "not have any"
	text = text[strings.LastIndexAny(text, ",:()")+1:]
	words := strings.Fields(text)
	return denial.MatchString(strings.Join(words[max(0, len(words)-reach):], " "))
}

func (r *reader) withoutKind(line int, text string) {
	at := conflict.FindStringIndex(text)
	isDenied := at != nil && (deniesNext(text[:at[0]]) || deniedAfter.MatchString(text[at[0]:]))
	isFree := at != nil && strings.Contains(text[at[0]:], "-free") // which a negation turns round
	isOfClass := at == nil && isInClass.MatchString(text) && !denial.MatchString(text) && r.PlainWords(text) < longSentence
	isOfPart := len(stateNumber.FindAllString(text, 2)) == 1 && !strings.Contains(text, "states") || strings.Contains(text, "other")
	terminals := r.cuedTerminals(line, text)
	switch last := len(r.claims) - 1; {
	case supposes.MatchString(text) && last < 0:
	case bareNone.MatchString(text) || isDenied != isFree || isOfClass:
		if !isOfPart {
			r.none = line
		}
	case last >= 0 && r.claims[last].terminals == nil:
		r.claims[last].terminals = terminals
	case last >= 0 && terminals != nil && oneMore.MatchString(text):
		r.claims = append(r.claims, &claim{terminals: terminals, line: line})
		r.Doubtf(line, unsure)
	case at != nil || notInClass.MatchString(text):
		r.affirmed = line
	}
}

// longSentence is more words than a verdict has. A longer one may only quote a definition.
const longSentence = 9

type namedKind struct {
	kind     kind
	from, to int
}

func (r *reader) kindsIn(text string) []namedKind {
	var all []namedKind
	for at := 0; at < len(text); {
		m := twoMoves.FindStringSubmatchIndex(text[at:])
		if m == nil {
			break
		}
		group := func(n int) string { return text[at+max(m[2*n], 0) : at+max(m[2*n+1], 0)] }
		first, second := group(1)+group(5)+group(7), group(3)+group(6)+group(8)
		shifts := lrscan.MeansShift(first) && lrscan.MeansReduce(second) || lrscan.MeansReduce(first) && lrscan.MeansShift(second)
		isCell := group(2) != "" // s4/r1, in a table
		if isCell || !shifts && (!lrscan.MeansReduce(first) || !lrscan.MeansReduce(second)) {
			at += m[0] + len(first)
			continue
		}
		all = append(all, namedKind{kindOf(shifts), at + m[0], at + m[1]})
		at += m[1]
	}
	return all
}

// attachItems gives each claim the items that stand nearest. Many more groups of
// items than claims are the whole automaton, shown as working.
func (r *reader) attachItems() {
	r.mergeRepeats()
	groups := slices.DeleteFunc(r.groups, func(g *claim) bool { return len(g.items) < 2 })
	switch {
	case r.none > 0 || len(groups) == 0:
	case r.claims == nil:
		r.claims = groups
		if len(groups) > 1 {
			r.Doubtf(groups[0].line, "cannot tell which of these item sets is said to have a conflict; %s", advice)
		}
	case len(r.claims) == 1 && len(groups) == 1 || len(groups) == len(r.claims):
		for i, c := range r.claims {
			c.items = groups[i].items
		}
	case !slices.ContainsFunc(r.claims, (*claim).isPlaced):
		r.Doubtf(r.claims[0].line, "cannot tell which items this conflict is between; %s", advice)
	}
}

// mergeRepeats drops a kind without terminals that only repeats another claim, as a heading or a summary does.
func (r *reader) mergeRepeats() {
	var kept []*claim
	r.Budget.Spend(len(r.claims) * len(r.claims))
	for i, c := range r.claims {
		repeats := slices.ContainsFunc(r.claims, func(other *claim) bool { return other.kind == c.kind && other.terminals != nil }) ||
			slices.ContainsFunc(r.claims[:i], func(other *claim) bool { return other.kind == c.kind })
		if c.terminals != nil || !repeats {
			kept = append(kept, c)
		}
	}
	if slices.ContainsFunc(kept, (*claim).isPlaced) && slices.ContainsFunc(kept, func(c *claim) bool { return !c.isPlaced() }) {
		r.Doubtf(kept[0].line, unsure) // the other kind may only be mentioned
	}
	r.claims = kept
}
