package lrscan

// Rules and items within a line. Each is found by its arrow, and matched against
// the rules of its head. So any mark can serve as the dot, even one that is a
// terminal too, and whatever follows the rule is left for the caller.

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/bitset"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/itemsets"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Mention is a rule or an item as somebody wrote it.
type Mention struct {
	itemsets.Entry // its Rule may be NoRule, and its Dot NoDot
	// PastEnd marks S' -> S $ ., which belongs to a state after the end marker.
	PastEnd  bool
	Text     string // without the lookaheads
	From, To int    // bytes of the line
}

// Values for a mention that is not an item of the grammar.
const (
	NoRule = -1
	NoDot  = -1
)

const (
	usualDots = ".·•∙⋅●⚫▪⬝∘◦○‧・"
	arrows    = blocks.RuleArrow | blocks.StepArrow
)

// findDots adds to the usual dots the mark that stands in S' -> * S.
func (r *Reader) findDots() string {
	for _, l := range r.Document.Lines {
		for _, tail := range blocks.SplitAtArrows(l.Text, arrows)[1:] {
			tail = strings.TrimSpace(tail)
			mark := chars.First(tail)
			rest := strings.TrimSpace(strings.TrimPrefix(tail, string(mark)))
			isMark := unicode.IsPunct(mark) || unicode.IsSymbol(mark)
			if isMark && strings.HasPrefix(rest, r.Name(grammar.Start)) && !r.beginsRule(mark) {
				return usualDots + string(mark)
			}
		}
	}
	return usualDots
}

func (r *Reader) beginsRule(mark rune) bool {
	return strings.ContainsRune(`"'<{([`, mark) || slices.ContainsFunc(r.Rules(), func(rule grammar.Rule) bool {
		return len(rule.Body) > 0 && chars.First(r.Name(rule.Body[0])) == mark
	})
}

// A head is the name before an arrow.
type head struct {
	symbol    grammar.Symbol
	known     bool // it is a nonterminal
	mayBeNew  bool // it may be the name given to S'
	from, end int  // where it starts, and where its arrow ends
}

func isNameCharacter(c rune) bool {
	return chars.IsAlphanumeric(c) && !unicode.Is(unicode.Han, c) || strings.ContainsRune("_'^`*", c)
}

// headBefore reads the name that text ends with.
func (r *Reader) headBefore(text string) (head, bool) {
	text = strings.TrimRight(text, " \t")
	from := len(strings.TrimRightFunc(text, isNameCharacter))
	if open := strings.LastIndex(text, "<"); strings.HasSuffix(text, ">") && open >= 0 {
		from = open
	}
	symbols, _ := r.Symbols(text[from:])
	isBody := len(symbols) > 0 && symbols[0].IsTerminal() // of a rule that is written backwards
	h := head{from: from, mayBeNew: !isBody && strings.ContainsFunc(text[from:], unicode.IsLetter)}
	for _, s := range r.spellings {
		if s.symbol.IsTerminal() || !strings.HasSuffix(text, s.text) {
			continue
		}
		h.symbol, h.known, h.from = s.symbol, true, len(text)-len(s.text)
		if h.from <= from { // and not a mere end of it, as in r2A -> b
			h.mayBeNew = strings.HasSuffix(text, "'")
		}
		break
	}
	return h, h.known || h.mayBeNew
}

// Mentions returns the rules and items of a line, in order.
func (r *Reader) Mentions(line int, text string) []Mention {
	var heads []head
	for at := 0; ; {
		from, to := blocks.FindArrow(text[at:], arrows)
		if from < 0 {
			break
		}
		_, isTerminal := r.Symbol(text[at+from : at+to])
		inBody := isTerminal && len(heads) > 0
		if h, ok := r.headBefore(text[at : at+from]); ok && !inBody && !r.startsWithState(text[at+to:]) {
			h.from, h.end = at+h.from, at+to
			heads = append(heads, h)
		}
		at += to
	}
	var all []Mention
	opened := 0 // where the text since the last mention starts
	for i, h := range heads {
		end := len(text)
		if i+1 < len(heads) {
			end = heads[i+1].from
		}
		found := r.alternatives(line, text[:end], h, closerOf(text[min(opened, h.from):h.from]))
		if found != nil {
			all, opened = append(all, found...), found[len(found)-1].To
		}
	}
	return all
}

var stateAtStart = lazy.Regexp(`^\s*[Iq]_?\d+`)

// startsWithState tells the second arrow of A -> a . B -> I4 from that of a rule.
func (r *Reader) startsWithState(text string) bool {
	_, isSymbols := r.Symbols(stateAtStart.FindString(text))
	return !isSymbols
}

// closerOf returns what closes the bracket that stands right before a head, or "".
func closerOf(before string) string {
	return map[rune]string{'(': ")", '[': "]", '<': ">", '{': "}"}[chars.Last(strings.TrimSpace(before))]
}

// alternatives reads A -> . a | . b, c from the end of the arrow of h.
func (r *Reader) alternatives(line int, text string, h head, closer string) []Mention {
	var all []Mention
	waiting := 0 // the first that has no lookaheads yet
	name := text[h.from:h.end]
	for from, at := h.from, h.end; ; {
		m, n, ok := r.body(h, text[at:], closer)
		if !ok && all == nil && h.known && r.HasLoneDot(text[at:]) {
			r.Doubtf(line, "cannot read %s as an item; write it in the grammar's symbols, like A -> a . B", scan.Excerpt(text[h.from:]))
		}
		if !ok || all != nil && (m.Dot == NoDot) != (all[0].Dot == NoDot) {
			return all
		}
		m.Text, m.From, m.To = name+strings.TrimRight(text[at:at+n], " "), from, at+n
		all = append(all, m)
		if m.Dot != NoDot || r.Numbered[max(m.Rule, 0)].Body == nil {
			lookaheads, n := r.lookaheads(text[m.To:], closer)
			for ; lookaheads != nil && waiting < len(all); waiting++ {
				all[waiting].Lookaheads = lookaheads
			}
			all[len(all)-1].To += n
		}
		from = all[len(all)-1].To
		rest := strings.TrimSpace(text[from:])
		if !strings.HasPrefix(rest, "|") || chars.IsBlank(rest[1:]) {
			return all
		}
		at = from + strings.Index(text[from:], "|") + 1
	}
}

// HasLoneDot tells what may be an item from a sentence with a full stop.
func (r *Reader) HasLoneDot(text string) bool {
	return strings.ContainsAny(strings.TrimSuffix(strings.TrimSpace(text), "."), usualDots) && r.PlainWords(text) < 3
}

// body reads the right side that text starts with, and returns its length.
func (r *Reader) body(h head, text, closer string) (best Mention, length int, ok bool) {
	try := func(rule int, body []grammar.Symbol) {
		r.match(body, text, 0, 0, NoDot, func(dot, n int) {
			better := !ok || n > length || n == length && best.Dot == NoDot && dot != NoDot
			if better && n > 0 && r.endsBody(text[n:], closer) {
				best, length, ok = Mention{Entry: itemsets.Entry{Item: itemsets.Item{Rule: rule, Dot: dot}}}, n, true
			}
		})
	}
	if h.known {
		for _, rule := range r.NumbersOf(h.symbol) {
			try(rule, r.Numbered[rule].Body)
		}
	}
	if h.mayBeNew {
		try(itemsets.StartRule, []grammar.Symbol{grammar.Start})
		try(itemsets.StartRule, []grammar.Symbol{grammar.Start, r.End()})
		best.PastEnd = ok && best.Rule == itemsets.StartRule && best.Dot > 1
	}
	if ok || !h.known {
		return best, length, ok
	}
	return r.strayBody(text, closer)
}

// match calls found with each way in which text, from at, goes on with body[i:].
func (r *Reader) match(body []grammar.Symbol, text string, at, i, dot int, found func(dot, end int)) {
	if i == len(body) {
		found(dot, at)
	}
	at += chars.Span(text[at:], unicode.IsSpace)
	if c := chars.First(text[at:]); dot == NoDot && strings.ContainsRune(r.dots, c) {
		r.match(body, text, at+len(string(c)), i, i, found)
	}
	if len(body) == 0 && at < longestEmptyBody {
		if n := r.epsilonAt(text[at:]); n > 0 {
			r.match(body, text, at+n, i, dot, found)
		}
	}
	for x, n := range r.Prefixes(text[at:]) {
		if i < len(body) && x == body[i] {
			r.match(body, text, at+n, i+1, dot, found)
		}
	}
}

// longestEmptyBody is room for a dot, some spaces and a word for ε.
const longestEmptyBody = 24

// clause returns the start of text, up to what can part two items.
func clause(text, closer string) string {
	gap := len(text) - len(strings.TrimLeft(text, " "))
	if gap > 1 {
		return ""
	}
	for _, mark := range []string{",", ";", "|", "]", "}", "  ", "\t"} {
		text, _, _ = strings.Cut(text, mark)
	}
	if closer != "" && strings.HasSuffix(strings.TrimSpace(text), closer) {
		text = text[:strings.LastIndex(text, closer)]
	}
	return text
}

// endsBody reports whether rest is no more of a right side.
func (r *Reader) endsBody(rest, closer string) bool {
	next := strings.TrimSpace(clause(rest, closer))
	hasLookaheads := strings.Contains(next, "/") && !r.IsTerminal("/")
	if next == "" || next == "." || hasLookaheads || blocks.HasArrow(rest, arrows) {
		return true
	}
	symbols, _, ok := r.dotted(next)
	cutsWord := unicode.Is(unicode.Latin, chars.First(rest))
	return !ok && !cutsWord || slices.Contains(symbols, r.End())
}

// IsTerminal reports whether text is the name of one.
func (r *Reader) IsTerminal(text string) bool {
	_, ok := r.FindTerminal(text)
	return ok
}

// dotted reads symbols with dots among them, and counts the dots.
func (r *Reader) dotted(text string) (symbols []grammar.Symbol, dots int, ok bool) {
	symbols, ok = r.Symbols(strings.Map(func(c rune) rune {
		if strings.ContainsRune(r.dots, c) {
			dots++
			return ' '
		}
		return c
	}, text))
	return symbols, dots, ok
}

// strayBody reads a right side that the head does not have.
func (r *Reader) strayBody(text, closer string) (Mention, int, bool) {
	gap := chars.Span(text, unicode.IsSpace)
	body := clause(text[gap:], closer)
	symbols, dots, ok := r.dotted(body)
	m := Mention{Entry: itemsets.Entry{Item: itemsets.Item{Rule: NoRule, Dot: NoDot}}}
	if dots > 0 {
		m.Dot = 0
	}
	return m, gap + len(body), ok && (len(symbols) > 0 || !chars.IsBlank(body))
}

var lookaheadLabel = lazy.Regexp(`^[\s,;]*(?i:look[- ]?aheads?\s*[:=]?|LA\s*[:=])`)

// lookaheads reads the terminals after an item, and returns the length of their text.
func (r *Reader) lookaheads(text, closer string) (set bitset.Set, length int) {
	at, due, closers := len(lookaheadLabel.FindString(text)), false, closer // due says that a separator came last
	for at < len(text) {
		gap := chars.Span(text[at:], unicode.IsSpace)
		at += gap
		rest := text[at:]
		c := string(chars.First(rest))
		terminals, n := r.terminalRun(rest)
		opens := (c == "{" || c == "[") && set == nil && !r.standsAlone(rest[1:], closers)
		switch {
		case rest == "" || gap > 1 && set != nil && !due:
			return set, length
		case opens:
			at, due, closers = at+1, true, closerOf(c)+closers
		case !due && strings.Contains(closers, c):
			if len(closers) == len(closer) {
				return set, length
			}
			return set, at + 1
		case chars.IsOneOf(c, ",;/|") && (!due || n == 0):
			at, due = at+1, true
		case n == 0 || blocks.HasArrow(chars.Head(strings.TrimSpace(rest[n:]), len("->")), arrows):
			return set, length
		default:
			for _, t := range terminals {
				set.Add(t.Index())
			}
			at, due = at+n, false
			length = at
		}
	}
	return set, length
}

// standsAlone reports whether a bracket before rest is a terminal, and opens no list.
func (r *Reader) standsAlone(rest, closers string) bool {
	rest = strings.TrimSpace(rest)
	return rest == "" || strings.ContainsRune("/,|"+closers, chars.First(rest))
}

// terminalRun reads the terminal that text starts with, or a word that is made of terminals.
func (r *Reader) terminalRun(text string) (terminals []grammar.Symbol, n int) {
	word := chars.Span(text, chars.IsAlphanumeric)
	for x, length := range r.Prefixes(text) {
		if length >= word && x.IsTerminal() {
			return []grammar.Symbol{x}, length
		}
	}
	symbols, ok := r.Symbols(text[:word])
	if !ok || len(symbols) == 0 || slices.ContainsFunc(symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() }) {
		return nil, 0
	}
	return symbols, word
}

// HasItems reports whether a rule in text has a dot.
func (r *Reader) HasItems(l blocks.Line) bool {
	return slices.ContainsFunc(r.Mentions(l.Number, l.Text), func(m Mention) bool { return m.Dot != NoDot })
}

// Blanked returns text with mark in the place of each mention.
func Blanked(text string, mentions []Mention, mark string) string {
	var out strings.Builder
	at := 0
	for _, m := range mentions {
		out.WriteString(text[at:max(at, m.From)] + mark)
		at = m.To
	}
	return out.String() + text[at:]
}
