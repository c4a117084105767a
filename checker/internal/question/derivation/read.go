package derivation

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

// A Derivation is a row of sentential forms. It need not follow the rules.
type Derivation struct {
	Forms []derive.Form
	Lines []int // of each form
}

func (d *Derivation) add(form derive.Form, line int) {
	d.Forms, d.Lines = append(d.Forms, form), append(d.Lines, line)
}

// Last returns the form that d ends with.
func (d *Derivation) Last() derive.Form { return d.Forms[len(d.Forms)-1] }

var (
	// What may stand on an arrow: a star, the order, or the rule or its number.
	arrowTag = regexp.MustCompile(`^(?:[_^]?[*+]|[_^]\{[^{}]*\}|[_^]\w+|\s*(?i:lmd?|rmd?)\b|[lrLRG]\s|\d+\s|\s*[(\[{]\s*(?i:rule\s*|r|p)?\d+\s*[)\]}]|\s*[(\[{]\s*[^\s()\[\]{}>]+\s*->[^()\[\]{}]*[)\]}])`)
)

// Read reads one derivation or more, each on one line or many.
func Read(r *scan.Reader, lines []scan.Line) ([]*Derivation, error) {
	return reader{r}.derivations(lines)
}

func (r reader) derivations(lines []scan.Line) ([]*Derivation, error) {
	lines = r.withoutRuleList(r.withoutRuleColumn(lines))
	// Beside =>, the other arrow is for naming the rule.
	arrow := scan.RuleArrow
	if slices.ContainsFunc(lines, func(l scan.Line) bool { return scan.StepArrow.MatchString(l.Text) }) {
		arrow = scan.StepArrow
	}
	if !r.Free("=>") && r.Doubt == nil {
		r.Doubt = scan.Errorf(0, `=> is a terminal too; write that one as "=>"`)
	}
	var all []*Derivation
	open := false // whether the line before ended with an arrow
	for _, l := range lines {
		text := r.WithoutLabel(r.WithoutListMark(l.Text))
		var forms []derive.Form
		ok := r.WithoutRemark(text, l.Number, func(text string) (ok bool) {
			forms, ok = r.steps(text, l.Number, arrow)
			return ok
		})
		if !ok && !arrow.MatchString(text) && (strings.TrimSpace(text) == "" || r.PassOver(l)) {
			continue
		}
		if !ok {
			return nil, r.badStep(l.Number, text, arrow)
		}
		for i, form := range forms {
			if form == nil {
				continue
			}
			continues := open || i > 0
			if !continues && all != nil && r.rejoin(all[len(all)-1], form) {
				r.Notef(l.Number, "the form that ends the line before was read as going on here")
				continue
			}
			if all == nil || !continues && startsAnew(all[len(all)-1], form, len(forms) > 1) {
				all = append(all, &Derivation{})
				if continues {
					all[0].add(derive.Form{grammar.Start}, l.Number)
				}
			}
			// Nothing happens from a ε b to a b, or where a line repeats the end of the last.
			d := all[len(all)-1]
			if d.Forms == nil || !slices.Equal(d.Last(), form) || continues && len(derive.Steps(r.Grammar, form, form, derive.AnyOrder)) > 0 {
				d.add(form, l.Number)
			}
		}
		open = len(forms) > 1 && forms[len(forms)-1] == nil
	}
	if all == nil {
		return nil, scan.Errorf(0, "there is no derivation; write its steps like %s => ... => ...", r.Grammar.Format(grammar.Start))
	}
	if len(all) > 1 && len(all[0].Forms) == 1 && derive.Leftmost.Next(all[0].Last()) < 0 { // the word, as a title
		all = all[1:]
	}
	return joinRestarts(all), nil
}

// rejoin mends a form that a line break has cut in two, if only the whole of it
// follows from the form before.
func (r reader) rejoin(d *Derivation, rest derive.Form) bool {
	n := len(d.Forms)
	follows := func(form derive.Form) bool {
		return len(derive.Steps(r.Grammar, d.Forms[n-2], form, derive.AnyOrder)) > 0
	}
	if n < 2 || d.Lines[n-2] != d.Lines[n-1] || follows(d.Last()) {
		return false
	}
	whole := slices.Concat(d.Last(), rest)
	if !follows(whole) {
		return false
	}
	d.Forms[n-1] = whole
	return true
}

// startsAnew reports whether a line that begins with form begins another derivation.
func startsAnew(d *Derivation, form derive.Form, hasArrow bool) bool {
	start := derive.Form{grammar.Start}
	return slices.Equal(form, start) && (derive.Leftmost.Next(d.Last()) < 0 || hasArrow && !slices.Equal(d.Last(), start))
}

// joinRestarts reads the style in which every line has the start symbol, an
// arrow and the next form.
func joinRestarts(all []*Derivation) []*Derivation {
	if slices.ContainsFunc(all, func(d *Derivation) bool { return len(d.Forms) != 2 }) {
		return all
	}
	joined := all[:1:1]
	for _, d := range all[1:] {
		if last := joined[len(joined)-1]; derive.Leftmost.Next(last.Last()) >= 0 {
			last.add(d.Last(), d.Lines[1])
		} else {
			joined = append(joined, d)
		}
	}
	return joined
}

// steps reads the forms between the arrows of a line. An arrow at either end
// has nil beside it.
func (r reader) steps(text string, line int, arrow *regexp.Regexp) ([]derive.Form, bool) {
	parts := r.betweenArrows(text, arrow)
	forms := make([]derive.Form, len(parts))
	for i, part := range parts {
		form, ok := r.step(part, line, i > 0)
		if atEnd := len(parts) > 1 && (i == 0 || i == len(parts)-1); !ok && (!atEnd || strings.TrimSpace(part) != "") {
			return nil, false
		}
		forms[i] = form
	}
	return forms, true
}

func (r reader) betweenArrows(text string, arrow *regexp.Regexp) []string {
	var parts []string
	from, quotes := 0, slices.DeleteFunc(r.Fields(text, ""), func(f scan.Field) bool { return !f.Quoted })
	for _, at := range arrow.FindAllStringIndex(text, -1) {
		for len(quotes) > 0 && quotes[0].To <= at[0] {
			quotes = quotes[1:]
		}
		if (len(quotes) == 0 || quotes[0].From > at[0]) && (arrow == scan.StepArrow || r.Free(text[at[0]:at[1]])) {
			parts, from = append(parts, text[from:at[0]]), at[1]
		}
	}
	parts = append(parts, text[from:])
	if !r.Free("=") {
		return parts
	}
	var all []string // a ε b = a b
	for _, part := range parts {
		all = append(all, r.Cut(part, "=")...)
	}
	return all
}

func (r reader) step(text string, line int, afterArrow bool) (form derive.Form, ok bool) {
	read := func(text string) (ok bool) {
		form, ok = r.Form(r.unmarked(r.Trim(text)))
		return ok
	}
	tag := arrowTag.FindString(text)
	ok = r.WithoutRemark(text, line, read) || afterArrow && tag != "" && r.WithoutRemark(text[len(tag):], line, read)
	return form, ok
}

func (r reader) badStep(line int, text string, arrow *regexp.Regexp) *grammar.Error {
	parts := r.betweenArrows(text, arrow)
	for i, part := range parts {
		if _, ok := r.step(part, line, i > 0); !ok && strings.TrimSpace(part) != "" {
			if strings.Contains(part, "...") || strings.Contains(part, "…") {
				return scan.Errorf(line, "the dots leave steps out; write every step")
			}
			err := r.NotSymbols(line, part)
			if len(parts) == 1 {
				err.Message += ", and => between the steps"
			}
			return err
		}
	}
	return r.NotSymbols(line, "")
}

var bracketed = regexp.MustCompile(`\[[^\[\]]+\]`)

// unmarked drops the brackets with which a[S]b shows what is rewritten next.
func (r reader) unmarked(text string) string {
	if !r.Free("[") || !r.Free("]") {
		return text
	}
	return bracketed.ReplaceAllStringFunc(text, func(marked string) string {
		name := marked[1 : len(marked)-1]
		if _, ok := r.Nonterminal(name); ok && r.Free(marked) {
			return " " + name + " "
		}
		return marked
	})
}
