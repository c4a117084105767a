package scan

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Line is a line of the answer without its markup.
type Line = blocks.Line

// Lines returns the lines of text that are neither blank nor comments.
func (r *Reader) Lines(text string) []Line { return r.written(r.parse(text).Lines) }

func (r *Reader) parse(text string) *blocks.Document {
	if r.document == nil || r.text != text {
		r.text, r.document = text, blocks.Parse(text, r.Grammar.Terminals())
	}
	return r.document
}

// written also gives "- id" back its minus. That is a bullet if no word begins
// with it and several lines have it, or if it stands before an arrow.
func (r *Reader) written(lines []Line) []Line {
	marked := map[string]int{}
	for _, l := range lines {
		marked[l.Marker]++
	}
	var kept []Line
	for _, l := range lines {
		if l.IsBlank() || strings.HasPrefix(strings.TrimSpace(l.Text), "//") {
			continue
		}
		if mark, _ := r.Form(l.Marker); len(mark) > 0 && (r.canBegin(mark[0]) || marked[l.Marker] == 1) {
			if _, symbols := r.Form(r.Trim(strings.ReplaceAll(l.Text, ",", " "))); symbols {
				l = l.WithMarker()
			}
		}
		kept = append(kept, l)
	}
	return kept
}

// canBegin reports whether some sentential form begins with x.
func (r *Reader) canBegin(x grammar.Symbol) bool {
	if r.begins != nil {
		return r.begins[x]
	}
	nullable := analysis.Nullable(r.Grammar)
	r.begins = map[grammar.Symbol]bool{grammar.Start: true}
	for todo := []grammar.Symbol{grammar.Start}; len(todo) > 0; todo = todo[1:] {
		for _, rule := range r.Grammar.RulesOf(todo[0]) {
			for _, y := range analysis.Leading(rule.Body, nullable) {
				if !r.begins[y] && !y.IsTerminal() {
					todo = append(todo, y)
				}
				r.begins[y] = true
			}
		}
	}
	return r.begins[x]
}

// An Arrow is the place of an arrow in a text.
type Arrow struct {
	Kind     blocks.Arrow
	From, To int
}

// Arrows finds those that are not in quotes. One that is a terminal too counts only
// if it is => or follows a nonterminal in a text without =>, and raises the Doubt.
func (r *Reader) Arrows(text string) []Arrow {
	if !blocks.HasArrow(text, blocks.AnyArrow) {
		return nil
	}
	var arrows []Arrow
	hasSteps := strings.Contains(text, "=>")
	quotes := slices.DeleteFunc(r.Fields(text, ""), func(f Field) bool { return !f.Quoted })
	for at := 0; at < len(text); at++ {
		if len(quotes) > 0 && quotes[0].From <= at {
			at, quotes = max(at, quotes[0].To)-1, quotes[1:]
			continue
		}
		kind, n := blocks.ArrowAt(text[at:], blocks.AnyArrow)
		arrow := text[at : at+n]
		if n == 0 || arrow[0] == '|' && (!r.Free("|") || !r.Free("-")) {
			continue
		}
		if !r.Free(arrow) {
			before := strings.TrimSpace(text[max(0, at-longestName):at])
			if _, follows := r.Nonterminal(before[strings.LastIndex(before, " ")+1:]); arrow != "=>" && (hasSteps || !follows) {
				continue
			}
			r.Doubtf(0, "%s is a terminal too; put that one in quotes", arrow)
		}
		arrows = append(arrows, Arrow{kind, at, at + n})
		at += n - 1
	}
	return arrows
}

// Rules reads a line such as A -> a | b, after any label. The grammar need not have those rules.
func (r *Reader) Rules(text string) (head grammar.Symbol, bodies []derive.Form) {
	text = r.WithoutComment(text)
	arrows := r.Arrows(text)
	if len(arrows) != 1 {
		return 0, nil
	}
	_, name := r.Trailing(r.WithoutListMark(text[:arrows[0].From]))
	head, ok := r.Nonterminal(name)
	for _, alternative := range r.Cut(r.Trim(text[arrows[0].To:]), "|") {
		body, isBody := r.Form(alternative)
		ok, bodies = ok && isBody, append(bodies, body)
	}
	if !ok {
		return 0, nil
	}
	return head, bodies
}

// IsGiven reports whether text only restates rules of the grammar, or its start symbol.
func (r *Reader) IsGiven(text string) bool {
	if strings.TrimSpace(text) == "Start: "+r.Grammar.Format(grammar.Start) {
		return true
	}
	head, bodies := r.Rules(text)
	return bodies != nil && !slices.ContainsFunc(bodies, func(body derive.Form) bool { return !derive.IsRule(r.Grammar, head, body) })
}
