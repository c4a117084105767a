package derivation

// A chain follows the lines of an answer and links their forms into derivations.
// Where a step can be cut from its marks and remarks in several ways, it takes the
// way that follows from the form before.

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
	word    derive.Form // that is asked for, if known
	all     []*Derivation
	current *Derivation
	arrows  blocks.Arrow // the kinds that current has
	open    bool         // whether an arrow waits for its form
	// restarts says that each line so far has the start symbol, an arrow and a form.
	restarts bool
	title    derive.Order // that the line before named
}

var (
	// What may stand on an arrow: a star, the order, or the number of a rule.
	arrowTag = lazy.Regexp(`^(?:(?:[_^](?:\{[^{}]*\}|\([^()]*\)|\pL+|[\d.]+|\S)|[*+])+|\s*(?i:lmd?|rmd?)\b|[lrLRG]\s|\d+\s|\s*[(\[{]\s*(?:(?:\pL+ ?)?\d+\pL?|(?i:lmd?|rmd?))\s*[)\]}])`)
	// These only choose among derivations, whose steps mostly show their order anyway.
	leftName  = lazy.Regexp(`(?i)left|(?:\b|_)lmd?\b|左|izq|esq|лев|gauche|links|sinistr`)
	rightName = lazy.Regexp(`(?i)right|(?:\b|_)rmd?\b|右|derecha|direita|прав|droite|rechts|destr`)
	marking   = lazy.Regexp(`\[[^\[\]]*\]|\([^()]*\)|\{[^{}]*\}`)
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

// end keeps the current derivation, unless it is a lone form or rule.
func (c *chain) end() {
	if d := c.current; d != nil {
		isRule := len(d.Forms) == 2 && c.arrows == blocks.RuleArrow && !(isStart(d.Forms[0]) && c.word != nil && slices.Equal(d.Last(), c.word))
		if c.arrows == 0 && len(d.Forms) > 1 && !isStart(d.Forms[0]) && derive.IsRule(c.Grammar, grammar.Start, d.Forms[0]) { // the list leaves out the start symbol
			d.Forms, d.Lines = slices.Insert(d.Forms, 0, derive.Form{grammar.Start}), slices.Insert(d.Lines, 0, d.Lines[0])
		}
		if len(d.Forms) > 1 && !isRule || isStart(d.Forms[0]) && (d.Err != nil || c.arrows&blocks.StepArrow != 0) {
			c.all = append(c.all, d)
		}
	}
	c.current, c.arrows, c.open, c.restarts = nil, 0, false, false
}

func (c *chain) begin(form derive.Form, line int) {
	c.end()
	c.current = &Derivation{Forms: []derive.Form{form}, Lines: []int{line}, called: c.title}
}

// add makes a step. If it is wrong, a line that was passed over may hold the right one.
func (c *chain) add(form derive.Form, line int) {
	d, follows := c.current, c.follows(form)
	if !follows && slices.Equal(d.Last(), form) { // nothing happens from a ε b to a b
		return
	}
	if !follows && d.Doubt == nil {
		probe := *c.Reader
		probe.Doubt = nil
		probe.Suspect(d.after...)
		d.Doubt = probe.Doubt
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
	if c.isRuleAside(text, arrows, isLater) {
		return
	}
	c.title = cmp.Or(orderNamedIn(text[:min(len(text), arrows[0].To+len("_{lm}"))]), c.title)
	if !c.head(number, text[:arrows[0].From], text[arrows[0].To:], len(arrows) == 1) {
		c.passOver(number, text)
		return
	}
	c.title = ""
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

var labelledShaft = lazy.Regexp(`\s[-=]+(?:\d+|[(\[]\w{1,4}[)\]])([-=]+>)`)

// withPlainArrows takes the numbers out of arrows such as -2->. It also reads a sign
// such as = as an arrow, if that is no terminal and stands only between forms.
func (c *chain) withPlainArrows(text string) string {
	text = labelledShaft.ReplaceAllString(text, " $1")
	words := strings.Fields(text)
	for i, word := range words {
		if (word == "=" || word == ">" || len(word) > 1) && blocks.IsLooseArrow(word) && c.Free(word) && word != "--" {
			words[i] = "=>"
		}
	}
	if loose := strings.Join(words, " "); strings.Count(loose, "=>") > strings.Count(text, "=>") && c.areForms(loose) {
		return loose
	}
	return text
}

func (c *chain) areForms(text string) bool {
	return !slices.ContainsFunc(blocks.SplitAtArrows(text, blocks.AnyArrow), func(part string) bool {
		_, ok := c.Form(c.Trim(part))
		return !ok && strings.TrimSpace(part) != ""
	})
}

// isRuleAside reports whether text restates or cites rules, and makes no step.
func (c *chain) isRuleAside(text string, arrows []scan.Arrow, isLater bool) bool {
	if len(arrows) > 1 {
		return false
	}
	head, bodies := c.Rules(text)
	isOtherArrow := arrows[0].Kind == blocks.RuleArrow && c.arrows&^blocks.RuleArrow != 0
	isNext := c.current != nil && slices.Equal(c.current.Last(), derive.Form{head}) && !isOtherArrow
	switch {
	case isLater:
		return head != grammar.Start || arrows[0].Kind == blocks.RuleArrow || c.isUnfinished()
	case len(bodies) > 1 || c.Free("|") && arrows[0].Kind == blocks.RuleArrow && strings.Contains(text[arrows[0].To:], "|"):
		return true
	}
	return c.IsGiven(text) && !isNext && (head != grammar.Start || isOtherArrow && c.isUnfinished() || c.isUnfinished() && c.arrows == 0)
}

// head reads what stands before the first arrow of a line, and reports whether steps follow.
func (c *chain) head(line int, text, rest string, hasOneArrow bool) bool {
	label, symbols := c.Trailing(strings.TrimRight(text, c.FreeOf("*-=")+" \t"))
	form, ok := c.Form(c.unmarked(c.WithoutListMark(text)))
	if !ok {
		form, ok = c.Form(symbols)
	}
	if n := len(form); n > 1 && form[n-1] == grammar.Start && !c.continues(form) && (label != "" || scan.ListMark.MatchString(text)) {
		form = form[n-1:] // after "Here is a" or "(a)"
	}
	switch {
	case !ok && c.isUnfinished():
		return true
	case !ok && strings.TrimSpace(c.WithoutListMark(text)) != "":
		return false
	case !ok && c.current != nil && c.areForms(rest):
	case !ok:
		c.begin(derive.Form{grammar.Start}, line)
	case isStart(form) && c.restarts && hasOneArrow && c.isUnfinished() && c.isNextForm(rest):
		return true
	case c.continues(form) && !(isStart(form) && len(c.current.Forms) == 1):
		c.add(form, line)
	case c.rejoin(form, line):
	case isStart(form) || !c.isUnfinished() || c.arrows == blocks.RuleArrow && len(c.current.Forms) == 2 && len(form) == 1:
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
	return c.follows(form) || !derive.IsRule(c.Grammar, grammar.Start, form)
}

// rejoin mends a form that a line break has cut in two, if only the whole of it
// follows from the form before.
func (c *chain) rejoin(rest derive.Form, line int) bool {
	d := c.current
	if d == nil || len(d.Forms) < 2 || c.arrows == 0 || line > d.Lines[len(d.Lines)-1]+1 {
		return false
	}
	follows := func(form derive.Form) bool {
		return len(derive.Steps(c.Grammar, d.Forms[len(d.Forms)-2], form, derive.AnyOrder)) > 0
	}
	whole := slices.Concat(d.Last(), rest)
	if follows(d.Last()) || !follows(whole) {
		return false
	}
	d.Forms[len(d.Forms)-1] = whole
	c.Notef(line, "the form that ends the line before was read as going on here")
	return true
}

// bare reads a line without an arrow. Some write one form a line.
func (c *chain) bare(line int, text string) {
	form, remark := c.formIn(c.WithoutListMark(text))
	if form == nil {
		form, remark = c.formIn(c.WithoutLabel(text))
	}
	isWhole := form != nil && (c.IsAside(remark) || strings.HasPrefix(remark, "  ") || !c.HasProse(remark))
	switch {
	case c.open && !blocks.IsRuler(text):
		c.step(line, text)
	case form != nil && c.isUnfinished() && c.follows(form) && (isWhole || c.arrows == 0):
		c.add(form, line)
	case !isWhole:
		c.passOver(line, text)
	case c.rejoin(form, line):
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
		if !c.IsAside(remark) && !c.follows(form) && d.Doubt == nil && !strings.HasPrefix(remark, "  ") {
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

// formIn returns the form that text starts with and the remark after it, or nil.
func (c *chain) formIn(text string) (form derive.Form, remark string) {
	texts := []string{text}
	if tag := arrowTag.FindString(text); tag != "" {
		texts = append(texts, text[len(tag):])
		// In "=>* a" the star is on the arrow, also where it is a terminal.
		if first, _ := c.Form(tag); len(first) == 0 || !c.Begins(first[0]) || tag == "*" && strings.HasPrefix(texts[1], " ") {
			slices.Reverse(texts)
		}
	}
	if unmarked := c.unmarked(texts[0]); unmarked != texts[0] {
		texts = append(texts, unmarked)
	}
	for _, text := range texts {
		symbols, rest := c.Leading(text)
		each, ok := c.Form(symbols)
		switch {
		case ok && c.follows(each) && c.IsRemark(rest):
			return each, rest
		case ok && c.IsRemark(rest) && (form == nil || !c.IsAside(remark) && c.IsAside(rest)):
			form, remark = each, rest
		}
		if shorter, n := c.shorterForm(symbols, c.HasProse(rest)); shorter != nil {
			return shorter, text[strings.Index(text, symbols)+n:]
		}
	}
	if form == nil && c.Free("e") && len(text) < longestForm { // for ε, as in a e b
		if each, _ := c.Form(strings.ReplaceAll(c.Trim(text), "e", " ε ")); each != nil && c.follows(each) {
			return each, ""
		}
	}
	return form, remark
}

// shorterForm tries text without the start of a remark that happens to be
// terminals: a number such as "(1)", or the "a" of "a new pair".
func (c *chain) shorterForm(text string, beforeProse bool) (derive.Form, int) {
	end := strings.LastIndexAny(text, " \t")
	if end < 0 {
		return nil, 0
	}
	last := text[end+1:]
	isNumber := strings.Trim(last, "()[]0123456789") == "" && (strings.ContainsAny(last, "([") || strings.HasSuffix(text[:end], " "))
	if form, _ := c.Form(text[:end]); (isNumber && strings.ContainsAny(last, "0123456789") || beforeProse && last == "a") && c.follows(form) {
		return form, end
	}
	return nil, 0
}

// unmarked drops the brackets with which a[S]b or a(aSb)b shows what is rewritten.
func (c *chain) unmarked(text string) string {
	return marking.ReplaceAllStringFunc(text, func(marked string) string {
		inside := marked[1 : len(marked)-1]
		if _, ok := c.Form(inside); ok && c.Free(marked[:1]) && c.Free(marked) {
			return " " + inside + " "
		}
		return marked
	})
}
