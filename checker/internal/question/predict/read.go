package predict

// An answer gives each subject a set: in a line such as PREDICT(A -> a) = {a} or
// "A -> a: {a}", or in a row of a table. The last for each subject counts.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

var (
	// Textbooks have many names for PREDICT, of which FIRST+ is one.
	predictName = lazy.Regexp(`(?i)predic|^(?:pred|select|director|look-?ahead|first\s*\^?[+⁺]|(?:la|ps|ds)\b)`)
	workingName = lazy.Regexp(`(?i)^(?:fi|fol|pri|prem|sig|seg|null)`)
	firstName   = lazy.Regexp(`(?i)^first\s*(?:$|[^+⁺^\s])`)
	application = lazy.Regexp(`^(\pL{2,}\^?[+⁺]?)\s*\(`)
	// A set follows one of these signs, a wide gap, or its own brace.
	beforeSet     = lazy.Regexp(`\s*(?:[=:]|\s\s|\t)\s*|\s*\{`)
	nextStatement = lazy.Regexp(`\}[\s,;]*(\pL{2,}\^?\+?\s*\()`)
)

// longestLine bounds the places at which a line is tried for the end of its subject.
const longestLine = 1000

type reader struct {
	*scan.Reader
	*quiz
	given  []question.Given // by subject
	unread []scan.Line
}

// read returns what the text has for each subject.
func (s *quiz) read(from *scan.Reader, text string) ([]question.Given, error) {
	r := &reader{Reader: from, quiz: s, given: make([]question.Given, len(s.Subjects))}
	isHeader := func(cells []string) bool { return slices.ContainsFunc(cells[1:], r.isHeading) }
	for _, b := range r.JoinSets(r.Blocks(text, isHeader)) {
		if b.Rows != nil && slices.ContainsFunc(b.Rows[0].Cells, r.isHeading) {
			r.table(b)
			continue
		}
		for _, l := range b.Lines() {
			r.line(l)
		}
	}
	if !slices.ContainsFunc(r.given, func(x question.Given) bool { return x.Set != nil }) {
		return nil, scan.Errorf(0, "there are no %s sets; write each like %s = {a, b}", s.function(), s.Subjects[0].Name)
	}
	if slices.Contains(r.given, question.Given{}) {
		r.Suspect(r.unread...)
	}
	return r.given, nil
}

// mayBeForeign reports whether name may be PREDICT in another language, since it is applied to a rule.
func (r *reader) mayBeForeign(name, text string) bool {
	return !r.ofStrings && r.IsProse(scan.Field{Text: name}) && !workingName.MatchString(name) && r.Arrows(text) != nil
}

func (r *reader) isHeading(cell string) bool {
	return r.name.MatchString(cell) && !strings.Contains(cell, "=")
}

func (r *reader) table(b scan.Block) {
	column := slices.IndexFunc(b.Rows[0].Cells, r.isHeading)
	for _, row := range b.Rows {
		at := slices.IndexFunc(row.Cells, func(cell string) bool { return r.subjectOf(r.WithoutListMark(cell)) >= 0 })
		switch {
		case at < 0 || at >= column:
			r.unread = append(r.unread, row.Joined())
		case row.Cell(column) != "":
			r.give(r.subjectOf(r.WithoutListMark(row.Cells[at])), row.Cell(column), row.Line)
		}
	}
	if b.Ragged {
		r.Doubtf(b.Number, scan.RaggedTable)
	}
}

func (r *reader) line(l scan.Line) {
	from := 0
	for _, at := range nextStatement.FindAllStringSubmatchIndex(l.Text, -1) {
		r.piece(scan.Line{Number: l.Number, Text: l.Text[from : at[0]+1]})
		from = at[2]
	}
	r.piece(scan.Line{Number: l.Number, Text: l.Text[from:]})
}

func (r *reader) piece(l scan.Line) {
	text := strings.TrimSpace(l.Text)
	if len(text) > longestLine || !r.statement(r.WithoutListMark(text), l.Number) && !r.statement(text, l.Number) {
		r.unread = append(r.unread, l)
	}
}

// statement reads the longest subject that text starts with, and the set after it.
func (r *reader) statement(text string, line int) bool {
	applied := application.FindStringSubmatch(text)
	isApplied := applied != nil && (r.name.MatchString(applied[1]) || r.mayBeForeign(applied[1], text)) // else it may be a symbol and a bracket
	if isApplied {
		text = text[len(applied[0]):]
	}
	for _, cut := range slices.Backward(beforeSet.FindAllStringIndex(text, -1)) {
		sign := strings.TrimSuffix(text[cut[0]:cut[1]], "{")
		named, rest, isClosed := strings.TrimSpace(text[:cut[0]]), text[cut[0]+len(sign):], true
		if isApplied {
			named, isClosed = strings.CutSuffix(named, ")")
		}
		at := r.subjectOf(named)
		if isApplied && at < 0 && isClosed {
			at = r.numbered(named, line)
		}
		// Without a name before it, only braces tell a set from the rest of a rule.
		isSet := isApplied || strings.HasPrefix(rest, "{") || strings.HasPrefix(sign, ":") && r.Free(":")
		if at >= 0 && isClosed && isSet && rest != "" {
			r.give(at, rest, line)
			return true
		}
	}
	return false
}

// subjectOf reads a rule, or a string of symbols where those are asked about. It returns -1 for any other text.
func (r *reader) subjectOf(text string) int {
	head, bodies := r.Rules(text)
	if form, ok := r.Form(text); ok && r.ofStrings && bodies == nil {
		bodies = append(bodies, form)
	}
	if len(bodies) != 1 {
		return -1
	}
	return slices.IndexFunc(r.rules, func(x grammar.Rule) bool { return slices.Equal(x.Body, bodies[0]) && (r.ofStrings || x.Head == head) })
}

// numbered reads the number of a rule, counted from 1 as the exercise writes them.
func (r *reader) numbered(text string, line int) int {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || r.ofStrings {
		return -1
	}
	r.Doubtf(line, "cannot be sure which rule has the number %d; write the rule out", n)
	return slices.IndexFunc(r.rules, func(x grammar.Rule) bool { return x.ID == n-1 })
}

func (r *reader) give(subject int, text string, line int) {
	set, unsure := r.Set(r.Final(text), line, false)
	name, earlier := r.Subjects[subject].Name, r.given[subject].Set
	switch {
	case unsure != nil:
		set = scan.UnreadSet(line)
	case earlier != nil && !earlier.Equal(set):
		unsure = scan.Errorf(line, "this is a second version of %s; keep only the one to be graded", name)
	case set.Rival != nil:
		unsure = scan.Errorf(line, "cannot tell whether a comma is a member of %s; put it in quotes if it is", name)
	default:
		unsure = r.Suspicion(scan.Line{Number: line, Text: set.Remark})
	}
	r.given[subject] = question.Given{Set: set, Unsure: unsure}
}
