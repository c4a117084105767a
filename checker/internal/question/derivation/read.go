package derivation

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Derivation is a row of sentential forms. It need not follow the rules.
type Derivation struct {
	Forms []derive.Form
	Lines []int // of each form
	// Err is about a form that cannot be read, and is left out.
	Err *grammar.Error

	links  []link       // to each form from the one before
	called derive.Order // by its title or its arrows, or blank
	// isShown says that it is more than prose, a list of rules or a tree could give by chance.
	isShown bool
	after   []scan.Line    // what follows its last form and was passed over
	gap     *grammar.Error // about what may hold a form after the last
	stray   *grammar.Error // about a form after the last that does not follow from it
}

// A link is how a form is joined to the one before.
type link struct {
	arrow   blocks.Arrow
	isTold  bool // in a sentence
	isGuess bool // so that the doubt holds for the next step too
	isRight bool // in some order
	// hasMore says that the cell has more than the form, and dropsSymbols that this is symbols too.
	hasMore, dropsSymbols bool
	// doubt says why a fault in this step may be the reader's.
	doubt *grammar.Error
}

// Last returns the form that d ends with.
func (d *Derivation) Last() derive.Form { return d.Forms[len(d.Forms)-1] }

func (d *Derivation) lastLink() link { return d.links[len(d.links)-1] }

// HasArrows reports whether d has any, without which it may be the rows of a tree.
func (d *Derivation) HasArrows() bool {
	return slices.ContainsFunc(d.links, func(l link) bool { return l.arrow != 0 })
}

func (d *Derivation) append(form derive.Form, line int, how link) {
	switch isUnit := len(form) < 2 && len(d.Last()) < 2; {
	case how.arrow != 0:
		d.isShown = d.isShown || how.isRight || isStart(d.Forms[0])
	case how.isRight && !isUnit && !isWord(form): // the word stands in every question
		d.isShown = true
	}
	d.Forms, d.Lines, d.links = append(d.Forms, form), append(d.Lines, line), append(d.links, how)
	d.after, d.gap, d.stray = nil, nil, nil
}

// IsRight reports whether d goes to a word by steps that follow the rules, and are not merely told.
func (d *Derivation) IsRight() bool {
	isOdd := func(l link) bool { return !l.isRight || l.isTold }
	return isWord(d.Last()) && !slices.ContainsFunc(d.links[1:], isOdd)
}

// isRules reports whether each step of d is a whole rule, as those of a grammar that is restated with => are.
func (d *Derivation) isRules() bool {
	for i, l := range d.links[1:] {
		if !l.isRight || len(d.Forms[i]) != 1 {
			return false
		}
	}
	return true
}

// All returns every derivation in text. A rule with -> is one only if it is all of the text.
func All(r *scan.Reader, text string, b *work.Budget) []*Derivation {
	c := &chain{Reader: r, budget: b, signs: map[string]bool{}, habits: map[string]bool{}}
	lines, arrows := inReadingOrder(r, text), 0
	c.learnSigns(lines)
	for _, l := range lines {
		arrows += len(r.Arrows(l.Text))
		c.read(l)
	}
	c.turnTo(nil)
	all := slices.DeleteFunc(c.all, func(d *Derivation) bool {
		isSoleRule := arrows == 1 && d.HasArrows() && len(d.Forms) == 2 && isWord(d.Last())
		isColumn := d.IsRight() && !d.HasArrows() && (len(d.Forms) > 2 || len(lines) == 2)
		isBegun := isStart(d.Forms[0]) && (isSoleRule || isColumn || d.Err != nil)
		return !d.isShown && !isBegun
	})
	hasNonterminal := func(run derive.Form) bool { return !isWord(run) }
	firstLine := firstWith(r, lines, func(l scan.Line) bool { return slices.ContainsFunc(r.Runs(l.Text), hasNonterminal) })
	firstStep := firstWith(r, lines, func(l scan.Line) bool { return r.Arrows(l.Text) != nil && !r.IsGiven(l.Text) })
	for i, d := range all {
		d.Err = cmp.Or(d.Err, d.loneTag())
		isFirstStep := !isStart(d.Forms[0]) && !isWord(d.Forms[0]) && c.isStep(start, d.Forms[0])
		mayBeScrap := d.Lines[0] > firstLine || !d.HasArrows() || isWord(d.Forms[0]) || isFirstStep && d.isRules()
		if !isStart(d.Forms[0]) && mayBeScrap {
			d.links[0].doubt = scan.Errorf(d.Lines[0], "cannot tell whether a derivation starts here; begin with %s, and put => between the steps", r.Grammar.Format(start...))
		}
		// The start symbol goes without saying, unless the first step may stand above, gone wrong.
		isAfterWhole := i > 0 && len(all[i-1].Forms) > 2 && isWord(all[i-1].Last())
		if isFirstStep && d.HasArrows() && !d.isRules() && (d.Lines[0] <= firstStep || isAfterWhole) {
			d.Forms, d.Lines = slices.Insert(d.Forms, 0, start), slices.Insert(d.Lines, 0, d.Lines[0])
			d.links = slices.Insert(d.links, 1, link{isRight: true})
		}
		if isWord(d.Last()) {
			continue
		}
		d.gap = cmp.Or(d.gap, d.lastLink().doubt, c.suspicion(d.Last(), d.after))
		hasOtherArrows := arrows >= len(d.Forms) && len(lines) > 1
		if d.gap == nil && hasOtherArrows && d.isRules() {
			d.gap = scan.Errorf(d.Lines[0], "cannot tell whether this is a derivation or the grammar again; write rules with ->, and steps with =>")
		}
	}
	return all
}

// firstWith returns the number of the first line that passes the test, and is no rule with alternatives.
func firstWith(r *scan.Reader, lines []scan.Line, test func(scan.Line) bool) int {
	for _, l := range lines {
		if isGiven := r.IsGiven(l.Text) && strings.Contains(l.Text, "|"); !isGiven && test(l) {
			return l.Number
		}
	}
	return 0
}

// loneTag returns an error if symbols were taken for the number or letter of a rule, though no other step has one.
func (d *Derivation) loneTag() *grammar.Error {
	tagged := slices.DeleteFunc(slices.Clone(d.links), func(l link) bool { return !l.hasMore })
	if len(tagged) != 1 || !tagged[0].dropsSymbols || !tagged[0].isRight {
		return nil
	}
	line := d.Lines[slices.Index(d.links, tagged[0])]
	return scan.Errorf(line, "cannot tell whether all these symbols belong to the form; put // before a remark")
}

// Read returns the derivation that is meant as the one of the goal in that order. A text may
// hold others, of other words or in the other order. Of equals the last counts.
func Read(r *scan.Reader, text string, goal *derive.Goal, order derive.Order, b *work.Budget) (*Derivation, error) {
	all := All(r, text, b)
	var best *Derivation
	var bestRank []int
	for _, d := range all {
		hasSteps := len(d.Forms) > 2 || d.lastLink().isRight && slices.Equal(d.Last(), goal.Word)
		nearness := 2*goal.Shared(d.Last(), b) - len(d.Last())
		rank := []int{count(hasSteps), count(!d.opposes(order)), nearness, count(d.called == order), count(d.HasArrows())}
		if slices.Compare(rank, bestRank) >= 0 {
			best, bestRank = d, rank
		}
	}
	if best == nil {
		return nil, scan.Errorf(0, "there is no derivation; write it like %s => ... => ..., with => between the steps", r.Grammar.Format(start...))
	}
	for _, d := range slices.Backward(all) {
		isNamedOtherwise := d.called != "" && d.opposes(order) && !best.opposes(order)
		switch {
		case d == best:
		case d.Err != nil && d.isShown && !d.opposes(order):
			r.Doubtf(d.Err.Line, "%s", d.Err.Message)
		case d.Err == nil && slices.Equal(d.Last(), goal.Word) && !isNamedOtherwise:
			r.Rivalf(explain.Derivation(r.Grammar, d.Forms), "with the derivation that starts on line %d", d.Lines[0])
		}
	}
	for i, form := range best.Forms {
		startsAgain := i > 1 && !best.links[i].isRight && best.Lines[i] > best.Lines[i-1]
		if startsAgain && derive.IsRule(r.Grammar, grammar.Start, form) && len(r.Rivals) < scan.MostRivals {
			r.Rivalf(explain.Derivation(r.Grammar, slices.Concat([]derive.Form{start}, best.Forms[i:])), "as starting again on line %d", best.Lines[i])
		}
	}
	return best, nil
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

// opposes reports whether d is meant to be rightmost where leftmost is asked, or
// the other way round. Without a name, its steps show what is meant.
func (d *Derivation) opposes(order derive.Order) bool {
	if d.called != "" || order == derive.AnyOrder {
		return d.called != order && order != derive.AnyOrder
	}
	opposite := map[derive.Order]derive.Order{derive.Leftmost: derive.Rightmost, derive.Rightmost: derive.Leftmost}[order]
	lean := 0
	for i, to := range d.Forms[1:] {
		places := derive.Replacements(d.Forms[i], to)
		lean += count(slices.Contains(places, opposite.Next(d.Forms[i]))) - count(slices.Contains(places, order.Next(d.Forms[i])))
	}
	return lean > 0
}
