package notation

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A reader turns the right sides of statements into symbols.
type reader struct {
	*source
	*habits
	exercise   *exercise
	notes      *notes
	symbols    *vocabulary
	terminals  *vocabulary // the exercise's alone, made when a quotation needs it
	arithmetic bool        // some terminal is + or *

	head     string // of the statement in hand
	guesses  []guess
	onRight  set
	operator set // the marks that are EBNF operators
	helpers  set
	rules    []Rule
}

// An item is a symbol, a bar or a mark that may be an operator.
type item struct {
	kind itemKind
	gap  uint8
	name string
	pos  Position
}

type itemKind uint8

const (
	terminalItem itemKind = iota
	nonterminalItem
	epsilonItem
	barItem
	markItem // unquoted punctuation: a terminal or an operator
	operatorItem
)

// A guess is a long name that was preferred to a shorter one and a terminal.
// It stands if the shorter name is on no right side.
type guess struct {
	shorter string
	refusal *Remark
}

func readSymbols(src *source, e *exercise, n *notes) ([]Rule, *Remark) {
	r := &reader{source: src, habits: surveyHabits(src.statements), exercise: e, notes: n, onRight: set{}, helpers: set{}}
	r.arithmetic = e.terminals["+"] || e.terminals["*"] || !e.known() && r.inside["+"]+r.inside["*"] > 0
	r.withoutClosers(src.statements)
	for i, s := range src.statements {
		body, err := r.withSeparators(s)
		if err != nil {
			return nil, err
		}
		if src.statements[i].body = r.withRanges(body); len(src.statements[i].body) > maxBytes {
			return nil, tooManyRules(s.head.pos.Line)
		}
	}
	r.learnSymbols()
	if err := r.checkHeads(); err != nil {
		return nil, err
	}
	bodies := make([][]item, len(src.statements))
	for i, s := range src.statements {
		var err *Remark
		if bodies[i], err = r.items(s); err != nil {
			return nil, err
		}
	}
	for _, g := range r.guesses {
		if r.onRight[g.shorter] {
			return nil, g.refusal
		}
	}
	if e.terminals["|"] && !r.quoted["|"] && r.hasBar {
		return nil, twoReadings(src.statements[0].head.pos.Line, "|", "a terminal of this exercise", "the bar between alternatives", `write the terminal as "|"`)
	}
	if err := r.findOperators(bodies); err != nil {
		return nil, err
	}
	for i, s := range src.statements {
		if err := r.expand(s, bodies[i]); err != nil {
			return nil, err
		}
	}
	return r.rules, nil
}

// learnSymbols fills the vocabulary. Without an exercise, the terminals are
// what is left of the right sides once the heads are taken out.
func (r *reader) learnSymbols() {
	v := newVocabulary(r.exercise.terminals)
	v.whole, v.digitsInNames, r.symbols = r.isOneSymbol, r.exercise.known() || r.spaced && !r.compact, v
	if !r.exercise.known() {
		for _, t := range r.alphabet {
			v.add(t, terminalPiece)
		}
		for _, t := range longOperators {
			if r.spaced && !r.compact && (t != "**" && t != "++" || len(r.quoted) == 0) {
				v.add(t, terminalPiece)
			}
		}
	}
	for _, name := range r.exercise.nonterminals {
		// A name that the answer dropped must not capture the S1 of 0S1.
		if !v.has(name) && (len(name) == 1 || !isShortName(name)) {
			v.add(name, nonterminalPiece)
		}
	}
	longNames := false
	for _, s := range r.statements {
		name := s.head.text
		if r.heads[name] == wordToken || !v.has(name) && (r.exercise.known() || unicode.IsUpper(firstRune(name))) {
			v.add(name, nonterminalPiece)
			longNames = longNames || len(name) > 1
		}
	}
	if longNames && r.compact {
		r.learnLetters()
		r.hideFreshStart()
	}
}

// learnLetters finds the terminals of a compact grammar that stands alone.
func (r *reader) learnLetters() {
	if r.exercise.known() {
		return
	}
	var letters []string
	for word := range r.words {
		for _, p := range r.symbols.cut(word).greedy(nil, 0) {
			if p.kind == unknownPiece && isOneRune(p.name) && !unicode.IsUpper(firstRune(p.name)) && epsilonSpelling(p.name) == notEpsilon {
				letters = append(letters, p.name)
			}
		}
	}
	for _, t := range letters {
		r.symbols.add(t, terminalPiece)
	}
}

// hideFreshStart reads the S0 of 0S0 as S and 0 where S0 is a new start symbol.
func (r *reader) hideFreshStart() {
	start := r.statements[0].head
	if start.text != "S0" || !r.isHead("S") || !r.symbols.is("0", terminalPiece) {
		return
	}
	found := false
	for word := range r.words {
		if strings.Contains(word, "S0") {
			if found = true; allNonterminals(r.symbols.cut(word).greedy(nil, 0)) {
				return
			}
		}
	}
	if found {
		delete(r.symbols.kinds, "S0")
		r.notes.add(start.pos.Line, "On right sides, `S0` is read as `S` and the terminal `0`, not as the start symbol.")
	}
}

func allNonterminals(pieces []piece) bool {
	return !slices.ContainsFunc(pieces, func(p piece) bool { return p.kind != nonterminalPiece })
}

// checkHeads refuses left sides such as aB and CB, which are two symbols.
func (r *reader) checkHeads() *Remark {
	for _, s := range r.statements {
		name := s.head.text
		if s.head.kind != wordToken || isShortName(name) || len(name) < 2 || len(name) > 8 || r.exact || !r.compact && r.spaced {
			continue
		}
		body := squeezed(s.body)
		parts, terminalFirst, rewritten := 0, false, false
		for i, c := range name {
			switch {
			case r.heads[string(c)] == wordToken && r.isHead(string(c)), unicode.IsUpper(c) && i > 0 && terminalFirst:
				parts++
				rewritten = rewritten || strings.ContainsRune(body, c)
			case unicode.IsUpper(c) || r.exercise.lacks(string(c)) || looksLikeWord(name) && len(name) > 3:
				parts = -len(name)
			default:
				terminalFirst = terminalFirst || i == 0
			}
		}
		// Xa -> a and AB -> AB name what they derive.
		if parts > 0 && body != name && (terminalFirst || rewritten && (len(body) <= len(name)+1 || !r.words[name]) || !r.words[name] && !r.isInsideWord(name)) {
			return notContextFree(s.head.pos.Line, name)
		}
	}
	return nil
}

func (r *reader) isInsideWord(name string) bool {
	if len(r.words) > 1000 { // keeps the search linear; no such grammar is typed
		return true
	}
	for word := range r.words {
		if strings.Contains(head(word, maxName), name) {
			return true
		}
	}
	return false
}

// items reads one right side.
func (r *reader) items(s statement) ([]item, *Remark) {
	r.head = s.head.text
	items := make([]item, 0, len(s.body)+4)
	alternatives := alternativesOf(s.body)
	at := 0
	for i, tokens := range alternatives {
		if i > 0 {
			items = append(items, item{barItem, 1, "|", s.body[at-1].pos})
		}
		at += len(tokens) + 1
		isEpsilon, err := r.isEpsilon(tokens, alternatives)
		if isEpsilon {
			items = append(items, item{epsilonItem, 1, "ε", tokens[0].pos})
		} else if err == nil {
			items, err = r.appendItems(items, tokens)
		}
		if err != nil {
			return nil, err
		}
	}
	return items, nil
}

// isEpsilon reports whether a whole alternative spells ε in a way that could be a symbol elsewhere.
func (r *reader) isEpsilon(tokens []token, siblings [][]token) (bool, *Remark) {
	if len(tokens) == 0 || len(tokens) > 5 || r.exact || tokens[0].kind == quotedToken {
		return false, nil
	}
	text, line := typedText(tokens), tokens[0].pos.Line
	if r.symbols.has(text) || len(text) > 16 || r.isHead(tokens[0].text) {
		return false, nil
	}
	bare := text
	if len(text) > 2 && strings.Contains("(<[\\", text[:1]) && !r.exercise.terminals[text[:1]] {
		bare = strings.Trim(text, "()<>[]\\ ")
	}
	kind := epsilonSpelling(bare)
	switch {
	case kind == sureEpsilon && !r.symbols.has(bare), bare != text && r.symbols.is(bare, epsilonPiece) && text[0] != '(':
		return r.exercise.known() || text[0] != '(' && text[0] != '[', nil
	case r.exercise.known() && r.symbols.spells(text):
		return false, nil
	case text == r.epsilon, len(text) > 6 && emptyPhrase.MatchString(text):
		return true, nil
	case text == "∅" || text == "Ø" || text == "φ" || text == "Φ" || text == "ϕ":
		if r.exercise.known() {
			return false, twoReadings(line, text, "ε, the empty word", "no word at all", "write ε, or leave the alternative out")
		}
	case text == "E" && r.exercise.known() && !r.hasEpsilon && r.inside["E"] == 0:
		return false, twoReadings(line, text, "ε", "a nonterminal without rules", "write ε, or give it rules")
	case text == "?" || text == "\ufffd":
		if r.exercise.known() {
			return false, problem(line, "%s may be an ε that was lost when the file was saved; write epsilon, or save the file as UTF-8", cite(text))
		}
	}
	if kind == notEpsilon || r.symbols.has(bare) || !r.exercise.known() && (kind == rareEpsilon || bare != text || !r.seemsEpsilon(text, siblings)) {
		return false, nil
	}
	r.notes.add(line, "%s is read as ε.", cite(text))
	return true, nil
}

// seemsEpsilon decides on e, ^ and the like without an exercise: they are terminals
// where they occur inside an alternative, beside their own kind, or beside a real ε.
func (r *reader) seemsEpsilon(text string, siblings [][]token) bool {
	if r.hasEpsilon || r.inside[text] > 0 || len(text) > 1 && text != "empty" && !r.shortHeads || len(siblings) > 100 {
		return false
	}
	for word := range r.words {
		if len(r.words) < 1000 && word != text && len(text) == 1 && strings.Contains(head(word, maxName), text) && !r.isHead(word) && !r.isOneSymbol(word) {
			return false
		}
	}
	return !slices.ContainsFunc(siblings, func(a []token) bool {
		if len(a) != 1 || a[0].text == text {
			return false
		}
		return a[0].kind == markToken && text != "e" || text == "e" && len(a[0].text) == 1 && a[0].text >= "d" && a[0].text <= "w"
	})
}

func (r *reader) appendItems(items []item, tokens []token) ([]item, *Remark) {
	from := len(items)
	for len(tokens) > 0 {
		t, n := tokens[0], 1
		var err *Remark
		switch {
		case t.kind == groupToken:
			items = append(items, item{operatorItem, t.gap, t.text, t.pos})
		case t.kind == quotedToken:
			items, n = r.appendQuoted(items, tokens)
		case r.isAngledName(t):
			items = append(items, r.angledItem(t))
		default:
			for n < len(tokens) && tokens[n].gap == 0 && tokens[n].kind != quotedToken && tokens[n].kind != groupToken && !r.isAngledName(tokens[n]) {
				n++
			}
			items, err = r.appendRuns(items, tokens[:n])
		}
		if err != nil {
			return nil, err
		}
		tokens = tokens[n:]
	}
	for _, it := range items[from:] {
		if it.kind == nonterminalItem {
			if r.onRight[it.name] = true; !r.isHead(it.name) {
				r.notes.add(it.pos.Line, "%s has no rules, so it derives nothing.", cite(it.name))
			}
		}
	}
	return items, nil
}

// isAngledName tells the name <S> from the terminals < and > round S.
func (r *reader) isAngledName(t token) bool {
	switch {
	case t.kind != angledToken:
		return false
	case r.heads[t.text] == angledToken || t.typed[1] == '"':
		return true
	case r.exercise.terminals["<"]:
		return !r.symbols.spells(strings.ReplaceAll(t.text, " ", ""))
	}
	return r.exercise.known() || r.angleHeads || !r.isHead(t.text) && t.typed[1] != ' ' && !r.holdsHead(t.text)
}

func (r *reader) angledItem(t token) item {
	it := item{nonterminalItem, t.gap, t.text, t.pos}
	switch {
	case r.isHead(t.text) || t.typed[1] == '"':
	case r.exercise.terminals[t.text]:
		it.kind = terminalItem
	case epsilonSpelling(t.text) == sureEpsilon || emptyPhrase.MatchString(t.text):
		it.kind = epsilonItem
	}
	return it
}

// appendQuoted reads a quotation, or several that touch and spell a terminal
// together, as "i""d" from JFLAP does. It returns how many tokens it took.
func (r *reader) appendQuoted(items []item, tokens []token) ([]item, int) {
	t, taken := tokens[0], 1
	joined := t.text
	for n := 1; n < min(len(tokens), maxName) && tokens[n].kind == quotedToken && tokens[n].gap == 0 && r.exercise.known(); n++ {
		if joined += tokens[n].text; len(joined) > maxName {
			break
		}
		if r.exercise.terminals[joined] && slices.ContainsFunc(tokens[:n+1], func(t token) bool { return r.exercise.lacks(t.text) }) {
			t.text, taken = joined, n+1
		}
	}
	it := item{terminalItem, t.gap, t.text, t.pos}
	switch {
	case r.heads[t.text] == quotedToken:
		it.kind = nonterminalItem
	case r.exercise.terminals[t.text]:
	case t.text == "" || strings.TrimSpace(t.text) == "" && r.exercise.known():
		it.kind = epsilonItem
	case epsilonSpelling(t.text) == sureEpsilon && (r.exercise.known() || t.typed[0] == '\'' && !r.exact):
		it.kind = epsilonItem
		r.notes.add(t.pos.Line, "%s is read as ε.", cite(t.typed))
	case r.exercise.known():
		if r.terminals == nil {
			r.terminals = newVocabulary(r.exercise.terminals)
		}
		if pieces, err := r.terminals.knownPieces(t.text); err == nil && !slices.ContainsFunc(pieces, func(p piece) bool { return p.kind != terminalPiece }) {
			for _, p := range pieces {
				items = append(items, item{terminalItem, t.gap, p.name, t.pos})
			}
			return items, taken
		}
		r.noteForeign(it)
	}
	return append(items, it), taken
}

func (r *reader) noteForeign(it item) {
	r.notes.add(it.pos.Line, "%s is read as a terminal, but the exercise has no such terminal.", cite(it.name))
}

// appendRuns reads tokens that touch. Only angle brackets that are terminals have spaces inside.
func (r *reader) appendRuns(items []item, tokens []token) ([]item, *Remark) {
	text := tokens[0].text
	if len(tokens) > 1 || tokens[0].kind == angledToken {
		text = strings.ReplaceAll(typedText(tokens), `"`, "''")
	}
	pos, gap := tokens[0].pos, tokens[0].gap
	for run := range strings.FieldsSeq(text) {
		pieces, err := r.pieces(run, pos.Line)
		if err != nil {
			return nil, err
		}
		for _, p := range pieces {
			it, err := r.itemOf(p, item{terminalItem, gap, p.name, pos}, run)
			if err != nil {
				return nil, err
			}
			items = append(items, it)
			pos.Column += utf8.RuneCountInString(p.name)
			gap = 0
		}
		gap = 1
	}
	return items, nil
}

// pieces cuts a run into symbols, and refuses if another cut is as likely.
func (r *reader) pieces(run string, line int) ([]piece, *Remark) {
	if kind, ok := r.symbols.kinds[run]; ok && (len(run) == 1 || kind != nonterminalPiece || !r.compact && (r.spaced || run != r.head)) {
		return []piece{{kind: kind, name: run}}, nil
	}
	if r.exact {
		return []piece{{kind: unknownPiece, name: run}}, nil
	}
	c := r.symbols.cut(run)
	pieces := c.greedy(nil, 0)
	other, at := c.rival(pieces, !r.exercise.known())
	if other == nil {
		return pieces, nil
	}
	refusal := twoSplits(line, run, pieces, other)
	long, short := pieces[at], other[at]
	switch {
	case len(pieces) == 1 && run == r.head:
		return other, nil // nobody means AB -> AB as a cycle
	case long.kind != nonterminalPiece, long.name == r.statements[0].head.text && len(pieces) > 1 && short.kind == nonterminalPiece:
		return nil, refusal
	case !isShortName(long.name) && looksLikeWord(long.name):
		return pieces, nil
	case len(pieces) == 1 && long.name == r.statements[0].head.text:
		return nil, refusal
	case len(pieces) == 1, allNonterminals(pieces) && !allNonterminals(other):
	case short.kind != nonterminalPiece || short.name == r.head || allNonterminals(other):
		return nil, refusal
	default:
		r.guesses = append(r.guesses, guess{short.name, refusal})
	}
	r.notes.add(line, "%s is read as one nonterminal, since it has rules.", cite(long.name))
	return pieces, nil
}

func (r *reader) itemOf(p piece, it item, run string) (item, *Remark) {
	first := firstRune(p.name)
	switch lower := strings.ToLower(p.name); {
	case p.kind == nonterminalPiece:
		it.kind = nonterminalItem
	case p.kind == epsilonPiece, p.kind == unknownPiece && p.name == r.epsilon:
		it.kind = epsilonItem
	case isOneRune(p.name) && !isAlphanumeric(first):
		it.kind = markItem
	case p.kind == terminalPiece:
	case len(lower) > 1 && r.exercise.terminals[lower]:
		r.notes.add(it.pos.Line, "%s is read as the terminal %s.", cite(p.name), cite(lower))
		it.name = lower
	case r.isNonterminalName(p.name):
		it.kind = nonterminalItem
	case !r.exercise.known():
		if r.shortHeads && proseWords[p.name] && r.compact {
			return it, strayWord(it)
		}
	case len(p.name) > 1 && looksLikeWord(p.name) && (r.shortHeads && !tokenWords[lower] || proseWords[lower] || r.lettersOnly()), first > unicode.MaxASCII:
		return it, strayWord(it)
	case p.name == "e" && run != "e" && !r.hasEpsilon && r.words["e"]:
		return it, twoReadings(it.pos.Line, run, "a word with the terminal e", "one with ε in it", "write ε")
	default:
		r.noteForeign(it)
	}
	return it, nil
}

// lettersOnly reports whether the exercise has no terminal that is a word.
func (r *reader) lettersOnly() bool {
	for t := range r.exercise.terminals {
		if len(t) > 1 || !isAlphanumeric(firstRune(t)) {
			return false
		}
	}
	return r.shortHeads
}

func strayWord(it item) *Remark {
	return twoReadings(it.pos.Line, it.name, "a terminal that the exercise does not have", "text", "put a terminal in quotes, and a remark after //")
}

// isNonterminalName decides on a name without rules: it is a nonterminal if it is written as the heads are.
func (r *reader) isNonterminalName(name string) bool {
	if !unicode.IsUpper(firstRune(name)) {
		return false
	}
	if isShortName(name) {
		return true
	}
	first := r.statements[0].head.text
	return !r.shortHeads && unicode.IsUpper(firstRune(first)) && !proseWords[strings.ToLower(name)] &&
		(strings.ToUpper(name) != name || strings.ToUpper(first) == first && !tokenWords[strings.ToLower(name)])
}
