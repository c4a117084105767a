package describe

// The answer is the last run of lines that reads as a description. Words before it
// on its line must only introduce it, as "except" or "the reverse of" would not.

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/setnotation"
	"github.com/cfgrade/cfgrade/internal/language/stated"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
	"github.com/cfgrade/cfgrade/internal/rewrite/regex"
)

const (
	maxText  = 20_000
	maxLines = 60
	// longestRun is how many lines one description may take.
	longestRun = 6
	// longestCondition is in words. A longer sentence explains the description.
	longestCondition = 5
)

var (
	introduction = lazy.Regexp(`(?i)^\s*(?:\(?[a-z]\)\s+)?(?:(?:the|this|its|it|my|our|we|so|thus|hence|therefore|final|answer|ans|solution|language|lang|grammar|automaton|pda|` +
		`set|of|by|is|are|get|have|that|as|in|notation|regex|regular|expression|description|generated|generates|accepted|accepts|described|describes|recogni[sz]e[sd]|exactly|given|[GMP](?-i:\s))\b[\s,:=]*)+`)
	nameOfLanguage = lazy.Regexp(`^\s*[LR]\w?(?:\(\w+\))?\s*[=:]\s*`)
	// explanation follows a description on its line.
	explanation = lazy.Regexp(`(?i)(?:[,.;]?\s+\(?(?:because|since|i\.e\.|that is|e\.g\.|for example|in other words)\b|\.\s+\p{Lu}\p{Ll}+\s|\s//).*$`)
	// Some first words may stand on the other side of an =.
	listedFirst = lazy.Regexp(`\{[^{}|:]*\.\.\.\s*\}\s*=`)
	listedLast  = lazy.Regexp(`=\s*\{[^{}|:=]*,\s*\.\.\.\s*\}\.?\s*$`)
	// adds is how a line goes on with the description before it.
	adds = lazy.Regexp(`(?i)^\s*(?:(?:and also|or|plus|except|excluding|without|together with|as well as|union)\b|[∪∩])`)
	// qualifies is how a sentence changes what a description means.
	qualifies   = lazy.Regexp(`(?i)\b(?:except|excluding|without|complement|plus the|together with|as well as|in addition|also|reverse of|union)\b`)
	hasOperator = lazy.Regexp(`[{^*∪|+∅]`)
)

// A candidate is lines that read as a description.
type candidate struct {
	lines       []blocks.Line
	description *setnotation.Description
}

func (c candidate) text() string {
	var texts []string
	for _, l := range c.lines {
		texts = append(texts, l.Text)
	}
	return strings.Join(texts, " ")
}

func parse(lines []blocks.Line, terminals []string) (c candidate, err error) {
	c.lines = lines
	text := strings.TrimSuffix(strings.TrimSpace(nameOfLanguage.Compiled().ReplaceAllString(c.text(), "")), ".")
	if endsInPlus.MatchString(text) { // a+b+ can have no union in it
		text = touchingPlus.Compiled().ReplaceAllString(text, "$1^+")
	}
	context := setnotation.Context{Terminals: terminals}
	if expr, err := regex.Parse(text, terminals); err == nil {
		// The reader of regular expressions settles what + means, and prints set notation.
		if c.description, err = setnotation.Read(expr.String(), context); err == nil {
			return c, nil
		}
	}
	c.description, err = setnotation.ReadLines(lines, context)
	return c, err
}

// bare strips a line of the words round a description.
func bare(l blocks.Line) blocks.Line {
	l = l.Slice(len(introduction.FindString(l.Text)), len(l.Text))
	if at := listedFirst.FindStringIndex(l.Text); at != nil {
		l = l.Slice(at[1], len(l.Text))
	}
	if at := listedLast.FindStringIndex(l.Text); at != nil {
		l = l.Slice(0, at[0])
	}
	if tail := explanation.FindString(l.Text); !qualifies.MatchString(tail) {
		l = l.Slice(0, len(l.Text)-len(tail))
	}
	return l
}

// continues reports whether two lines can be one description.
func continues(before []blocks.Line, next blocks.Line) bool {
	text := strings.TrimSpace(candidate{lines: before}.text())
	return strings.Count(text, "{") > strings.Count(text, "}") || strings.Contains(next.Text, "=") && !strings.HasPrefix(strings.TrimSpace(next.Text), "{") ||
		joinsAtEnd.MatchString(text) || joinsAtStart.MatchString(next.Text)
}

var (
	joinsAtEnd   = lazy.Regexp(`(?:[∪∩,|+=]|\bU|\bunion|\bwhere)$`)
	joinsAtStart = lazy.Regexp(`^\s*(?:[∪∩|+]|U\s|union\b|where\b|with\b|for\b|such that\b)`)
)

// candidates returns the descriptions in order, the other lines, and the first
// fault in a line that looks like one.
func candidates(lines []blocks.Line, terminals []string) (found []candidate, others []blocks.Line, fault error) {
	for i := 0; i < len(lines); i++ {
		end := i + 1
		for end < min(i+longestRun, len(lines)) && continues(lines[i:end], lines[end]) {
			end++
		}
		var c candidate
		var err, first error
		for ; end > i; end-- {
			if c, err = parse(lines[i:end], terminals); err == nil {
				break
			}
			first = cmp.Or(first, err)
		}
		isRule := blocks.HasArrow(lines[i].Text, blocks.AnyArrow) && !strings.Contains(lines[i].Text, "{")
		switch {
		case err == nil && (hasOperator.MatchString(c.text()) || len(lines) == 1):
			found, i = append(found, c), end-1
		case err != nil && !isRule && strings.ContainsAny(lines[i].Text, "{^*"):
			fault = cmp.Or(fault, first)
			fallthrough
		default:
			others = append(others, lines[i])
		}
	}
	return found, others, fault
}

func read(text string, e *exercises.Exercise, b *work.Budget) (languagetask.Answer, error) {
	var lines []blocks.Line
	for _, l := range blocks.Parse(text, e.Terminals).Lines {
		if l = bare(l); !l.IsBlank() && l.Heading == 0 {
			lines = append(lines, l)
		}
	}
	if len(lines) > maxLines || len(strings.TrimSpace(text)) > maxText {
		return languagetask.Answer{}, &grammar.Error{Message: "the answer is far longer than a description would be"}
	}
	found, others, fault := candidates(lines, e.Terminals)
	if found == nil {
		return languagetask.Answer{Rivals: withOneOrMore(candidate{lines: lines}.text())},
			cmp.Or(fault, error(&grammar.Error{Message: "the answer is in words, so a person must mark it; set notation such as {a^n b^n | n ≥ 0} is checked at once"}))
	}
	c := found[len(found)-1]
	answer, err := convert(c, e, b)
	if err != nil {
		return answer, err
	}
	answer.Rivals = withOneOrMore(c.text())
	for _, earlier := range slices.Backward(found[:len(found)-1]) {
		answer.Rivals = append(answer.Rivals, blocks.Rival{Why: "with the description " + earlier.description.String(), Text: earlier.text()})
	}
	if len(found) > 1 {
		var parts []string
		for _, part := range found {
			parts = append(parts, "("+part.description.String()+")")
		}
		answer.Rivals = append(answer.Rivals, blocks.Rival{Why: "as the union of its descriptions", Text: strings.Join(parts, " ∪ ")})
		answer.Notes = append(answer.Notes, grammar.Note{Line: c.lines[0].Number, Message: "There are several descriptions. This one, the last, was graded."})
	}
	for _, l := range others {
		isCondition := l.Number == c.lines[len(c.lines)-1].Number+1 && restricts.MatchString(l.Text) && len(strings.Fields(l.Text)) <= longestCondition
		if isCondition || l.Number >= c.lines[0].Number && adds.MatchString(l.Text) {
			answer.Caveat = fmt.Sprintf("But line %d is in words, and may add to it.", l.Number)
		}
		if answer.Doubt == nil && !blocks.HasArrow(l.Text, blocks.AnyArrow) && (fault != nil || restricts.MatchString(l.Text) || qualifies.MatchString(l.Text)) {
			answer.Doubt = &grammar.Error{Line: l.Number, Message: "the description is wrong as it stands, but this line may add to it; write it all in set notation"}
		}
	}
	return answer, nil
}

// restricts is how a sentence adds a condition.
var restricts = lazy.Regexp(`(?i)[≥≤<>=≠∈]|\b(?:where|positive|at least|at most|non-?(?:zero|empty|negative)|must|only|even|odd|natural)\b`)

// withOneOrMore offers a+b+ as programming tools read it.
func withOneOrMore(text string) []blocks.Rival {
	other := touchingPlus.Compiled().ReplaceAllString(text, "$1^+")
	if other == text || strings.Contains(text, "^") {
		return nil
	}
	return []blocks.Rival{{Why: "with + as one or more", Text: other}}
}

var (
	touchingPlus = lazy.Regexp(`([^\s^])\+`)
	endsInPlus   = lazy.Regexp(`^[^()\s{]*\+$`)
)

func convert(c candidate, e *exercises.Exercise, b *work.Budget) (languagetask.Answer, error) {
	d := c.description
	l, err := stated.OfDescription(d, e.MaxLength, b)
	if err != nil {
		return languagetask.Answer{}, &grammar.Error{Line: c.lines[0].Number, Message: "the description could not be graded: " + err.Error()}
	}
	answer := languagetask.Converted(l, d.Notes)
	answer.Variants = variants(d, b)
	if !d.MentionsNaturals {
		return answer, nil
	}
	note := func(least string) []grammar.Note {
		return append(slices.Clip(d.Notes), grammar.Note{Line: c.lines[0].Number, Message: "N was taken to count from " + least + "."})
	}
	answer.Notes = note("0")
	answer.Allowances = func(yield func(languagetask.Answer) bool) {
		fromOne, err := setnotation.ReadLines(c.lines, setnotation.Context{Terminals: e.Terminals, NaturalsFromOne: true})
		if err != nil {
			return
		}
		if l, err := stated.OfDescription(fromOne, e.MaxLength, b); err == nil {
			yield(languagetask.Converted(l, note("1")))
		}
	}
	return answer, nil
}

// variants converts on half of what reading has left of the budget.
func variants(d *setnotation.Description, b *work.Budget) iter.Seq[languagetask.Variant] {
	return func(yield func(languagetask.Variant) bool) {
		spare := b.Left() / 2
		for changed := range d.Variants() {
			var g *grammar.Grammar
			if !b.Try(b.Left()-spare, func() { g = changed.Grammar(b) }) || b.Left() <= spare {
				return
			}
			if g != nil && !yield(languagetask.Variant{Grammar: g}) {
				return
			}
		}
	}
}
