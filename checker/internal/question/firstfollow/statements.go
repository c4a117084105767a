package firstfollow

// A set belongs to the last function and the last nonterminal that were named before
// it, on its own line or above: FIRST(A) = {a}, "A: a" beneath the title FIRST,
// "FIRST: a" beneath A, or the members beneath both.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	equation = lazy.Regexp(term + `(?:` + scan.Sign + `|( is | are ))`)
	lastTerm = lazy.Regexp(term + `\s*[?:]?\s*$`)
	anyTerm  = lazy.Regexp(term)
	ownValue = lazy.Regexp(`^\S+ ?[:=] ?[^\s:=>]`)
	rowHead  = lazy.Regexp(`^([^{]*?)(?:` + scan.Sign + `|\s*(\{))`)
	// nextLabel finds a second label on a line: a name after a set, or a function.
	nextLabel = lazy.Regexp(`\}[\s,;]+([^\s{}=:]+\s*[=:]\s*\{)|[\s,;]((?i:first|follow)(?i: sets?)?\s*[=:])`)
	braced    = lazy.Regexp(`\{[^{}]*\}`)
)

// A reader collects statements.
type reader struct {
	*scan.Reader
	asked      []grammar.Symbol
	statements []statement
	groups     map[string]*group // the latest under each name
	unread     []scan.Line
	strangers  []scan.Line      // give a set to a name that the grammar lacks
	nullable   []grammar.Symbol // by a column of yes and no

	title    Function         // the last function that was named without a set
	topic    []grammar.Symbol // and the last nonterminal
	list     *scan.Set        // the members beneath both so far
	afterRow bool             // whether the line above gave a set
}

func (r *reader) collect(text string) {
	isHeader := func(cells []string) bool {
		hasValue := func(cell string) bool { return strings.ContainsAny(strings.TrimSuffix(cell, ":"), "={:>") }
		return !slices.ContainsFunc(cells, hasValue) && slices.ContainsFunc(cells[1:], functionName.MatchString)
	}
	for _, b := range r.JoinSets(r.Blocks(scan.TicksAsWords(text), isHeader)) {
		lines := b.Lines()
		if b.Rows != nil && ownValue.MatchString(b.Rows[len(b.Rows)-1].Cell(0)) { // lists stand side by side
			lines = scan.ByColumn(b.Rows)
		} else if b.Rows != nil && r.table(b) {
			continue
		}
		for _, l := range lines {
			before := len(r.statements)
			r.line(l)
			r.afterRow = len(r.statements) > before
		}
	}
}

func (r *reader) line(l scan.Line) {
	if r.beneathLabels(l) || r.equations(l) {
		return
	}
	from := 0
	for _, at := range nextLabel.FindAllStringSubmatchIndex(l.Text, -1) {
		start := max(at[2], at[4])
		r.piece(l.Number, l.Text[from:start])
		from = start
	}
	r.piece(l.Number, l.Text[from:])
}

// equations reads the terms of a line that are given values, and reports whether it has any.
func (r *reader) equations(l scan.Line) (found bool) {
	entries := r.Entries(l, equation)
	for i, e := range entries {
		name, of := r.subject(e.Name[0], e.Name[1])
		st := r.value(e.Line)
		st.weak = st.weak || e.Linked
		_, isForm := r.Form(e.Name[0])
		isSentence := len(e.Name) > 2
		isOnlyASet := st.looksLikeSet(false) && r.IsAside(st.set.Remark) && functionIn(name) != ""
		if isSentence && !isOnlyASet {
			continue
		}
		found = true
		if _, isString := r.Form(e.Name[1]); of == nil && !isString && len(strings.Fields(e.Name[1])) == 1 && st.set != nil {
			r.strangers = append(r.strangers, scan.Line{Number: l.Number, Text: name + "(" + e.Name[1] + ")"})
		}
		if of == nil || isForm && !strings.Contains(e.Text, "{") { // as in a(S) => a(b)
			continue
		}
		if functionIn(name) != r.title { // the title's section is over
			r.title = ""
		}
		r.topic = nil
		if i == len(entries)-1 && strings.TrimSpace(e.Text) == "" {
			st.weak, st.partial = true, true
			r.title, r.topic, r.list = functionIn(name), of, nil
		}
		r.add(name, of, st)
	}
	return found
}

// subject reads the parts of a term. FIRST(A, B) is about two nonterminals, and FIRST(A B) about none.
func (r *reader) subject(name, arguments string) (_ string, of []grammar.Symbol) {
	for _, argument := range r.Cut(arguments, ",") {
		a, ok := r.Nonterminal(scan.Respelled(r.Grammar, argument))
		if !ok {
			return respelled(name), nil
		}
		of = append(of, a)
	}
	return respelled(name), of
}

// beneathLabels reads a line that has only members, or a result, for the function and the nonterminal above it.
func (r *reader) beneathLabels(l scan.Line) bool {
	if r.title == "" || r.topic == nil || r.Arrows(l.Text) != nil || functionName.MatchString(l.Text) {
		return false
	}
	text := r.WithoutLabel(l.Text)
	st := r.value(scan.Line{Number: l.Number, Text: text})
	if !st.looksLikeSet(false) || st.operands != nil || !r.IsAside(st.set.Remark) {
		return false
	}
	if !r.Free(l.Marker) {
		r.Doubtf(l.Number, "cannot tell whether %s is a bullet or a member; put the set in braces", l.Marker)
	}
	isLabelled := text != l.Text
	if r.list != nil && !isLabelled && r.afterRow {
		r.list.Unite(st.set)
		r.statements = append(r.statements, r.statements[len(r.statements)-1])
		return true
	}
	// A label that speaks of symbols belongs to one step of the working.
	st.partial = r.Suspicion(scan.Line{Text: l.Text[:len(l.Text)-len(text)]}) != nil
	st.weak = st.partial || r.list != nil && !isLabelled
	r.list = st.set
	r.add(string(r.title), r.topic, st)
	return true
}

// piece reads a label, a set, or both: "A: a, b", "A a b", "FIRST: a" or "The first set of A is {a}".
func (r *reader) piece(line int, text string) {
	text = r.WithoutListMark(strings.Trim(text, " \t"+r.FreeOf(",;")))
	head, value, _ := strings.Cut(strings.Join(strings.Fields(text), " "), " ")
	if m := rowHead.FindStringSubmatch(text); m != nil {
		head, value = m[1], m[2]+text[len(m[0]):]
	}
	of, words := r.nonterminalsIn(head)
	function := functionIn(strings.Join(words, " "))
	switch {
	case of != nil && words == nil && r.Trim(value) == "":
		r.topic, r.list = of, nil
	case of == nil && function != "" && r.topic != nil && len(words) <= 2 && r.isSet(value):
		r.add(string(function), r.topic, r.value(scan.Line{Number: line, Text: value}))
	case r.row(line, text, head, value):
	case functionName.MatchString(text):
		r.unread = append(r.unread, scan.Line{Number: line, Text: text})
		r.takeTitle(text)
		if of == nil && function != "" && strings.Contains(value, "{") && !functionName.MatchString(value) { // the first row follows on the same line
			r.title = function
			r.piece(line, strings.TrimPrefix(strings.TrimSpace(value), "{"))
		}
	default:
		r.unread = append(r.unread, scan.Line{Number: line, Text: text})
	}
}

func (r *reader) isSet(text string) bool {
	st := r.value(scan.Line{Text: text})
	return r.Trim(text) != "" && st.set != nil && st.looksLikeSet(strings.HasPrefix(strings.TrimSpace(text), "{"))
}

// takeTitle notes the function that text names, and the nonterminal if it ends in a term.
// The working for one set may name others.
func (r *reader) takeTitle(text string) {
	m := lastTerm.FindStringSubmatch(text)
	isWorking := m == nil && (anyTerm.MatchString(text) || functionIn(text) == other)
	if r.topic != nil && r.title != "" && isWorking {
		return
	}
	r.title, r.groups[""], r.topic, r.list = functionIn(text), nil, nil, nil
	if m != nil {
		_, r.topic = r.subject(m[1], m[2]+m[3])
	}
}

// nonterminalsIn parts the words of text into nonterminals and others.
func (r *reader) nonterminalsIn(text string) (of []grammar.Symbol, others []string) {
	const marks = ",()[]_"
	for _, f := range r.Fields(text, marks) {
		if a, ok := r.Nonterminal(f.Text); ok {
			of = append(of, a)
		} else if !f.Is(marks) {
			others = append(others, f.Text)
		}
	}
	if a, ok := r.Nonterminal(text); ok {
		return []grammar.Symbol{a}, nil
	}
	return of, others
}

// add files a statement under a name, which is blank for a row beneath a title.
func (r *reader) add(name string, of []grammar.Symbol, st statement) {
	for _, a := range of {
		g := r.groups[name]
		if g == nil || g.has[a] {
			g = &group{function: functionIn(name), inherited: g != nil && name == "", has: map[grammar.Symbol]bool{}}
			if name == "" {
				g.function = r.title
			}
			r.groups[name] = g
		}
		// Some write # for ε, so it shows the end only after the start symbol.
		hasEnd := st.set != nil && st.set.End != "" && (st.set.End != "#" || a == grammar.Start)
		g.has[a], g.hasEnd = true, g.hasEnd || hasEnd
		st.of, st.group = a, g
		r.statements = append(r.statements, st)
	}
}

// row reads a set after its nonterminal or, if only one is asked about, a bare set.
func (r *reader) row(line int, text, head, value string) bool {
	_, bodies := r.Rules(text)
	hasBrace := strings.Contains(text, "{")
	isRule := bodies != nil && (r.title == "" || r.IsGiven(text) && !r.afterRow)
	if isRule || len(r.Arrows(text)) > 1 && !hasBrace {
		return false
	}
	of, words := r.nonterminalsIn(head)
	for _, side := range strings.Split(value, "=")[:strings.Count(value, "=")] { // A = B = {a}
		if a, ok := r.Nonterminal(side); ok && of != nil {
			of = append(of, a)
		}
	}
	isBare := of == nil && len(r.asked) == 1
	if isBare {
		of, words, value = r.asked, nil, r.WithoutLabel(text)
	}
	name := strings.ToLower(functionName.FindString(strings.Join(words, ", ")))
	isSentence := hasBrace && !strings.ContainsAny(head, "-∪∩\\!≠") && !slices.ContainsFunc(words, scan.IsNegation)
	isNamed := name != "" && len(of) == 1 && (len(words) == 1 || isSentence)
	if of == nil || words != nil && !isNamed || r.Trim(value) == "" {
		return false
	}
	if rest, isDashed := strings.CutPrefix(value, "- "); isDashed && r.Free("-") {
		value = rest
	}
	if sets := braced.FindAllString(value, -1); len(sets) == 2 && words == nil && r.Trim(braced.ReplaceAllString(value, "")) == "" {
		r.add("left", of, r.value(scan.Line{Number: line, Text: sets[0]}))
		r.add("right", of, r.value(scan.Line{Number: line, Text: sets[1]}))
		return true
	}
	st := r.value(scan.Line{Number: line, Text: value})
	if !st.looksLikeSet(hasBrace && !isBare) {
		return false
	}
	// "FIRST(A) includes {a}" and "FIRST(A) += {a}" need not give all of the set.
	isEquated := slices.ContainsFunc(words, scan.IsCopula) || strings.ContainsAny(text, "=:") && !slices.Contains(words, "+")
	st.partial = st.partial || len(words) > 1 && !isEquated
	st.weak = isBare || st.partial || bodies != nil || st.set != nil && !r.IsAside(st.set.Remark)
	r.add(name, of, st)
	if !st.partial {
		r.topic = nil
	}
	return true
}

// looksLikeSet tells a set from a sentence: by its braces, or else by its members.
func (st statement) looksLikeSet(hasBraces bool) bool {
	if st.set == nil || st.isSentence {
		return hasBraces
	}
	hasNonterminal := slices.ContainsFunc(st.set.Symbols, func(x grammar.Symbol) bool { return !x.IsTerminal() })
	return !hasNonterminal && (hasBraces || len(st.set.Signs) <= min(1, len(st.set.Symbols)))
}
