package derivation

// A chain follows the lines of an answer and links their forms into derivations.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

type chain struct {
	*scan.Reader
	all      []*Derivation
	current  *Derivation
	arrows   blocks.Arrow // the kinds that current has
	open     bool         // whether an arrow waits for its form
	lastLine int          // of the last form
	repeated bool         // whether that only repeated the one before
	// restarts says that each line so far has the start symbol, an arrow and a form.
	restarts bool
	title    derive.Order // that the line before named
}

var (
	// These only choose among derivations, whose steps mostly show their order anyway.
	leftName  = lazy.Regexp(`(?i)left|(?:\b|_)lmd?\b|左|izq|esq|лев|gauche|links|sinistr`)
	rightName = lazy.Regexp(`(?i)right|(?:\b|_)rmd?\b|右|derecha|direita|прав|droite|rechts|destr`)
)

func orderNamedIn(text string) derive.Order {
	switch left, right := leftName.MatchString(text), rightName.MatchString(text); {
	case left == right:
		return ""
	case left:
		return derive.Leftmost
	}
	return derive.Rightmost
}

func isStart(form derive.Form) bool { return len(form) == 1 && form[0] == grammar.Start }

func (c *chain) isUnfinished() bool { return c.current != nil && !c.current.IsFinished() }

func (c *chain) follows(form derive.Form) bool {
	return c.current != nil && len(derive.Steps(c.Grammar, c.current.Last(), form, derive.AnyOrder)) > 0
}

// end keeps the current derivation, unless it is a lone form or only states rules.
func (c *chain) end() {
	d, arrows := c.current, c.arrows
	c.current, c.arrows, c.open, c.restarts, c.repeated = nil, 0, false, false, false
	if d == nil {
		return
	}
	first, steps := d.Forms[0], len(d.Forms)-1
	leavesOutStart := arrows == 0 && steps > 0 && !isStart(first) && derive.IsRule(c.Grammar, grammar.Start, first)
	if leavesOutStart {
		d.Forms, d.Lines = slices.Insert(d.Forms, 0, derive.Form{grammar.Start}), slices.Insert(d.Lines, 0, d.Lines[0])
	}
	isRule := arrows == blocks.RuleArrow && (steps == 1 || d.isStated)
	isBegun := isStart(first) && (d.Err != nil || arrows&blocks.StepArrow != 0)
	if steps > 0 && !isRule || isBegun {
		c.all = append(c.all, d)
	}
}

func (c *chain) begin(form derive.Form, line int) {
	c.end()
	c.current = &Derivation{Forms: []derive.Form{form}, Lines: []int{line}, called: c.title, isStated: true}
}

// add makes a step. If it is wrong, a line that was passed over may hold the right one.
func (c *chain) add(form derive.Form, line int) {
	d, follows := c.current, c.follows(form)
	c.lastLine, c.repeated = line, !follows && slices.Equal(d.Last(), form)
	if c.repeated { // nothing happens from a ε b to a b
		return
	}
	if !follows && d.Doubt == nil {
		d.Doubt = c.Suspicion(d.after...)
	}
	d.Forms, d.Lines, d.after = append(d.Forms, form), append(d.Lines, line), nil
}

func (c *chain) passOver(line int, text string) {
	if c.current != nil {
		c.current.after = append(c.current.after, scan.Line{Number: line, Text: text})
	}
}

// line reads a line, or a later part of one that starts with a name and an arrow.
func (c *chain) line(number int, text string, isLater bool) {
	text = c.withPlainArrows(text)
	arrows := c.Arrows(text)
	if arrows == nil {
		c.bare(number, text)
		return
	}
	if c.isRuleAside(number, text, arrows, isLater) {
		return
	}
	c.title = cmp.Or(orderNamedIn(text[:min(len(text), arrows[0].To+len("_{lm}"))]), c.title)
	c.restarts = c.restarts && c.arrows == arrows[0].Kind
	if !c.head(number, text[:arrows[0].From], text[arrows[0].To:], len(arrows) == 1) {
		c.passOver(number, text)
		return
	}
	c.title, c.current.isStated = "", c.current.isStated && c.IsGiven(text)
	for i, arrow := range arrows {
		part := text[arrow.To:]
		if i+1 < len(arrows) {
			part = text[arrow.To:arrows[i+1].From]
		}
		c.arrows |= arrow.Kind
		c.open = c.Trim(strings.TrimPrefix(part+" ", arrowTag.FindString(part+" "))) == ""
		if form, _ := c.Form(part); len(form) > 0 || !c.open {
			c.step(number, part)
		}
	}
}

// isRuleAside reports whether text restates or cites rules, and makes no step.
func (c *chain) isRuleAside(line int, text string, arrows []scan.Arrow, isLater bool) bool {
	if len(arrows) > 1 {
		return false
	}
	head, bodies := c.Rules(text)
	isRuleArrow := arrows[0].Kind == blocks.RuleArrow
	hasAlternatives := len(bodies) > 1 || isRuleArrow && c.Free("|") && strings.Contains(text, "|") && strings.TrimSpace(text[:arrows[0].From]) != ""
	// A derivation that has => or no arrows does not go on with ->.
	interrupts := c.isUnfinished() && (c.arrows == 0 || isRuleArrow && c.arrows != blocks.RuleArrow)
	isNextStep := c.current != nil && slices.Equal(c.current.Last(), derive.Form{head}) && (c.arrows == 0 || !interrupts)
	switch {
	case isLater:
		return head != grammar.Start || isRuleArrow || c.isUnfinished()
	case hasAlternatives:
		c.passOver(line, text)
		return true
	}
	return c.IsGiven(text) && !isNextStep && (head != grammar.Start || interrupts)
}

// head reads what stands before the first arrow of a line, and reports whether steps follow.
func (c *chain) head(line int, text, rest string, hasOneArrow bool) bool {
	label, symbols := c.Trailing(strings.TrimRight(text, c.FreeOf("*-=")+" \t"))
	form, ok := c.Form(c.unmarked(c.WithoutListMark(text)))
	if !ok {
		form, ok = c.Form(symbols)
	}
	isLabelled := label != "" || scan.ListMark.MatchString(text)
	if n := len(form); isLabelled && n > 1 && form[n-1] == grammar.Start && !c.continues(form) {
		form = form[n-1:] // after "Here is a" or "(a)"
	}
	afterRule := c.arrows == blocks.RuleArrow && c.current.isStated && len(form) == 1
	switch {
	case !ok && c.isUnfinished():
		return true
	case !ok && strings.TrimSpace(c.WithoutListMark(text)) != "":
		return false
	case !ok && c.current != nil && c.areForms(rest):
	case !ok:
		c.begin(derive.Form{grammar.Start}, line)
	case isStart(form) && c.restarts && hasOneArrow && c.isNextForm(rest):
		return true
	case c.continues(form) && (!isStart(form) || len(c.current.Forms) != 1):
		c.add(form, line)
	case c.rejoin(form, line):
	case isStart(form) || !c.isUnfinished() || afterRule:
		c.begin(form, line)
		c.restarts = isStart(form) && hasOneArrow
		return true
	default:
		c.add(form, line)
	}
	c.restarts = false
	return true
}

func (c *chain) continues(form derive.Form) bool {
	return c.current != nil && (slices.Equal(c.current.Last(), form) || c.follows(form) && (c.open || !isStart(form)))
}

// isNextForm tells a step, after the start symbol is written again, from a new first step.
func (c *chain) isNextForm(text string) bool {
	form, _ := c.formIn(text)
	return c.isUnfinished() && (c.follows(form) || !derive.IsRule(c.Grammar, grammar.Start, form))
}

// wholeForm returns the last form with rest after it, if a line break has cut that
// in two: if the whole follows from the form before.
func (c *chain) wholeForm(rest derive.Form, line int) (whole derive.Form, ok bool) {
	d := c.current
	if d == nil || c.arrows == 0 || c.open || line > c.lastLine+1 {
		return nil, false
	}
	whole, before := slices.Concat(d.Last(), rest), len(d.Forms)-2
	if c.repeated {
		before++
	}
	return whole, before >= 0 && len(rest) > 0 && len(derive.Steps(c.Grammar, d.Forms[before], whole, derive.AnyOrder)) > 0
}

func (c *chain) rejoin(rest derive.Form, line int) bool {
	whole, ok := c.wholeForm(rest, line)
	if d := c.current; ok && c.repeated {
		c.add(whole, line)
	} else if ok {
		d.Forms[len(d.Forms)-1] = whole
	}
	if ok {
		c.Notef(line, "the form that ends the line before was read as going on here")
	}
	return ok
}

// unbulleted gives a line back its marker, such as the * of "* id", if the derivation goes on with that.
func (c *chain) unbulleted(l scan.Line) string {
	if l.Marker == "" || c.current == nil {
		return l.Text
	}
	marked := l.WithMarker().Text
	form, ok := c.Form(blocks.SplitAtArrows(marked, blocks.AnyArrow)[0])
	if _, isRest := c.wholeForm(form, l.Number); ok && (isRest || c.continues(form)) {
		return marked
	}
	return l.Text
}

// bare reads a line without an arrow. Some write one form a line.
func (c *chain) bare(line int, text string) {
	if rest, _ := c.Form(c.Trim(text)); !c.follows(rest) && c.rejoin(rest, line) {
		return
	}
	form, remark := c.formIn(c.WithoutListMark(text))
	if form == nil && !c.IsGiven(text) {
		if form, remark = c.formIn(c.WithoutLabel(text)); !isStart(form) && !c.follows(form) {
			form = nil
		}
	}
	isWhole := form != nil && (c.IsAside(remark) || strings.HasPrefix(remark, "  ") || !c.HasProse(remark))
	switch {
	case c.open && !blocks.IsRuler(text):
		c.step(line, text)
	case form != nil && c.isUnfinished() && c.follows(form) && (isWhole || c.arrows == 0):
		c.add(form, line)
		c.current.isStated = false
	case !isWhole:
		c.passOver(line, text)
	case isStart(form) || !c.isUnfinished() && derive.Leftmost.Next(form) >= 0:
		c.title = cmp.Or(orderNamedIn(text), c.title)
		c.begin(form, line)
		return
	case c.isUnfinished() && c.arrows == 0:
		c.add(form, line)
	default:
		c.passOver(line, text)
	}
	c.title = orderNamedIn(text)
}

// step reads the form after an arrow.
func (c *chain) step(line int, text string) {
	d := c.current
	c.open = false
	form, remark := c.formIn(text)
	switch {
	case form != nil:
		isSetOff := c.IsAside(remark) || strings.HasPrefix(remark, "  ")
		if !isSetOff && !c.follows(form) && d.Doubt == nil {
			d.Doubt = scan.Errorf(line, "cannot tell where the step ends in %s; put // before a remark", scan.Excerpt(text))
		}
		c.add(form, line)
		if !c.IsAside(remark) {
			c.passOver(line, remark)
		}
	case d.Err != nil || d.IsFinished() && c.HasProse(text): // a conclusion
	case strings.Contains(text, ".."):
		d.Err = scan.Errorf(line, "the dots leave steps out; write every step")
	default:
		d.Err = c.NotSymbols(line, text[len(arrowTag.FindString(text)):])
	}
}
