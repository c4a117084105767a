package phrases

// Each list stands after its label, or on the lines straight beneath it. Labels
// tell the lists from each other and from a tree in the same answer.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

type label string

const (
	allPhrases    label = "phrases"
	simplePhrases label = "simple phrases"
	theHandle     label = "handle"
)

// groupOf has the group of labelled that matches each label.
var groupOf = map[label]int{simplePhrases: 1, allPhrases: 2, theHandle: 3}

var labelled = lazy.Regexp(`(?i)^(?:the\s+)?(?:((?:simple|direct)[\s-]+phrases?|(?:简单|直接)短语)|(phrases?|短语)|(handles?|句柄))(?:\s*[:=]|[是为有]:?|\s+(?:is|are)\b:?|$)\s*(.*)`)

// separatorFor returns the first of the separators that is no terminal, if any is.
func separatorFor(r *scan.Reader) string { return chars.Head(r.FreeOf(",;/"), 1) }

// linesUnder returns what the answer has under that label, one version after another.
func linesUnder(r *scan.Reader, text string, want label) (found []scan.Line) {
	goesOn, isInline := false, false // a blank line ends a list that starts beside its label
	for _, l := range r.Lines(text) {
		m := labelled.FindStringSubmatch(strings.TrimSpace(r.WithoutListMark(l.Text)))
		switch {
		case m != nil:
			goesOn, isInline, l.Text = m[groupOf[want]] != "", m[4] != "", m[4]
		case found != nil:
			_, isList := r.Form(strings.Join(items(r, l.Text), " "))
			goesOn = goesOn && isList && (l.Number == found[len(found)-1].Number+1 || !isInline)
		}
		if goesOn && l.Text != "" {
			found = append(found, l)
		}
	}
	return found
}

func items(r *scan.Reader, list string) []string {
	return r.Cut(strings.Trim(r.Trim(list), r.FreeOf("{}")), separatorFor(r)+r.FreeOf(";、"))
}

func readList(r *scan.Reader, text string, list label) (forms []derive.Form, line int, err error) {
	lines := linesUnder(r, text, list)
	if lines == nil {
		return nil, 0, scan.Errorf(0, "there is no list of %s; start its line with “%[1]s:”", list)
	}
	if len(lines) > 1 {
		r.Doubtf(lines[1].Number, "cannot tell whether this adds to the %s; write them on one line", list)
	}
	for _, l := range lines {
		for _, item := range items(r, l.Text) {
			form, ok := r.Form(strings.TrimPrefix(strings.TrimSpace(item), "and "))
			if !ok {
				return nil, 0, r.NotSymbols(l.Number, item)
			}
			if !has(forms, form) {
				forms = append(forms, form)
			}
		}
	}
	if len(forms) == 1 && strings.ContainsAny(r.Trim(lines[0].Text), " ,") && !isRightSide(r, forms[0]) {
		r.Doubtf(lines[0].Number, "cannot tell whether this is one phrase or several; put %s between the %s", separatorFor(r), list)
	}
	return forms, lines[0].Number, nil
}

func isRightSide(r *scan.Reader, form derive.Form) bool {
	return slices.ContainsFunc(r.Grammar.Rules(), func(rule grammar.Rule) bool { return slices.Equal(rule.Body, form) })
}

// A claim is a handle as an answer gives it: a rule, or its right side alone.
type claim struct {
	rule    grammar.Rule
	hasHead bool
	line    int
}

func readHandle(r *scan.Reader, text string) (claim, error) {
	lines := linesUnder(r, text, theHandle)
	if all := r.Lines(text); lines == nil && len(all) == 1 {
		lines = all
	}
	if lines == nil {
		return claim{}, scan.Errorf(0, "there is no handle; write it like “handle: A -> a B”")
	}
	last := lines[len(lines)-1]
	if len(lines) > 1 {
		r.Doubtf(last.Number, "this is a second handle; keep only the one to be graded")
	}
	written := r.Trim(last.Text)
	if head, bodies := r.Rules(written); len(bodies) == 1 {
		return claim{grammar.Rule{Head: head, Body: bodies[0]}, true, last.Number}, nil
	}
	form, ok := r.Form(written)
	if !ok {
		return claim{}, r.NotSymbols(last.Number, written)
	}
	// The whole form, with its handle underlined or in bold, arrives here without that mark.
	if !isRightSide(r, form) {
		r.Doubtf(last.Number, "%s is no right side; write the handle alone, with its rule", scan.Excerpt(written))
	}
	return claim{rule: grammar.Rule{Body: form}, line: last.Number}, nil
}
