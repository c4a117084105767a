package notation

// Where the exercise has the terminal |, as formulas and regular expressions do,
// this file tells that terminal from the bar between alternatives.

import "slices"

// quoteTerminalBars puts the bars that are terminals in quotes, unless the text does so itself.
func quoteTerminalBars(src *source, e *exercise, n *notes) {
	anyHas := func(is func(token) bool) bool {
		return slices.ContainsFunc(src.statements, func(s statement) bool { return slices.ContainsFunc(s.body, is) })
	}
	isSlash := func(t token) bool { return t.is("/") }
	isQuotedBar := func(t token) bool { return t.kind == quotedToken && t.text == "|" }
	switch {
	case e.lacks("/") && anyHas(isSlash):
		for _, s := range src.statements {
			swapBarsForSlashes(s.body)
		}
	case anyHas(isBar) && !anyHas(isQuotedBar) && !src.ebnf:
		line := src.statements[0].head.pos.Line
		n.leaveOpen(twoReadings(line, "|", "a terminal of this exercise", "the bar between alternatives", `write the terminal as "|"`))
		n.add(line, "`|` is read as a terminal only where it would leave an alternative blank, or the head alone.")
		for _, s := range src.statements {
			quoteIdleBars(s)
		}
	}
}

func quoteBar(bar *token) { bar.kind, bar.typed = quotedToken, `"|"` }

// swapBarsForSlashes is for an answer that parts its alternatives with / to keep the bar free.
func swapBarsForSlashes(body []token) {
	for i, t := range body {
		if isBar(t) {
			quoteBar(&body[i])
		} else if t.is("/") {
			body[i].kind = barToken
		}
	}
}

// quoteIdleBars quotes each bar that would otherwise leave an alternative of no use:
// a blank one, as in R -> | T R, or the head alone, as in E -> E | T.
func quoteIdleBars(s statement) {
	for i, t := range s.body {
		before, after := tokenAt(s.body, i-1), tokenAt(s.body, i+1)
		switch {
		case isBar(t) && isBar(before) && !isBar(after):
			quoteBar(&s.body[i])
		case t.text != s.head.text || !isBar(before) || !isBar(after) || len(s.body) == 1:
		case i+1 == len(s.body), i > 0 && before.gap < after.gap:
			quoteBar(&s.body[i-1])
		default:
			quoteBar(&s.body[i+1])
		}
	}
}
