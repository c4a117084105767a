package classify

// A verdict is the name of a property with a yes or no after it, or with a verb
// and perhaps a "not" before it.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

type reader struct{ *scan.Reader }

// A Verdict is a yes or no about one property.
type Verdict struct {
	Yes  bool
	Line int
}

// A name is one way to call a property. Under an opposite one, yes means no.
type name struct {
	tokens     []string
	property   string
	isOpposite bool
}

var (
	filler    = lazy.Regexp(`^(?:an?|in|also|indeed|still|therefore|thus|clearly|una?|uma|eine|gramática|一|个|满|足|属|于)$`)
	condition = lazy.Regexp(`^(?:whether|why|would|suppose|assume|show|prove|false|impossible|to|maybe|ob|ли|否|若|\?)$`)
	// These keep a name that they follow from being a verdict, as in "no LL(1) conflict", "it is LL(1) if ..." or a question.
	qualifier = lazy.Regexp(`^(?:(?:if|iff|when|only|unless|conflicts?)\b|[^,;.]*\?)`)
	otherRule = lazy.Regexp(`^\s*\S+\s*->[^{]*$`)
	// A task states what it asks about, as in "Prove or disprove: the grammar is LL(1)".
	task = lazy.Regexp(`(?i)(?:\bor disprove|true or false)[^.]*`)
)

// namesOf returns the longest first, so that "no left recursion" hides "left recursion".
func namesOf(properties []string) (names []name) {
	for _, p := range properties {
		aliases, opposites := require.OtherNames(p)
		for i, text := range slices.Concat([]string{p}, aliases, opposites) {
			names = append(names, name{scan.Tokens(text), p, i > len(aliases)})
		}
	}
	slices.SortStableFunc(names, func(x, y name) int { return len(y.tokens) - len(x.tokens) })
	return names
}

func nameAt(tokens []string, names []name) (name, bool) {
	for _, n := range names {
		if len(tokens) >= len(n.tokens) && slices.Equal(tokens[:len(n.tokens)], n.tokens) {
			return n, true
		}
	}
	return name{}, false
}

// verdicts reads a yes or no for each of the properties that the answer mentions.
func (r reader) verdicts(text string, properties []string) (map[string]Verdict, error) {
	verdicts, mentioned, names := map[string]Verdict{}, map[string]int{}, namesOf(properties)
	advice := "write one property a line, like " + properties[0] + ": yes"
	var asked []name // the properties that wait for a bare yes or no
	if len(properties) == 1 {
		asked = []name{{property: properties[0]}}
	}
	for _, l := range r.namedLines(scan.TicksAsWords(text), properties, names) {
		text := r.WithoutComment(r.WithoutListMark(l.Text))
		if scan.IsHedge(text) {
			return nil, scan.Errorf(l.Number, "%s says both yes and no; keep one of them", scan.Excerpt(l.Text))
		}
		if otherRule.MatchString(text) && !r.IsGiven(text) && len(verdicts) == 0 {
			r.Doubtf(l.Number, "cannot tell whether the verdict is about this grammar or the given one; %s", advice)
		}
		tokens := scan.Tokens(task.ReplaceAllString(text, "$0?"))
		claims, open := claimsIn(tokens, names)
		if yes, isBare := verdictAt(tokens); isBare && len(asked) == 1 {
			claims, asked = append(claims, claim{asked[0], yes}), nil
		} else if isBare && claims == nil {
			r.Doubtf(l.Number, "cannot tell what %s is about; %s", scan.Excerpt(l.Text), advice)
		}
		if open != nil || strings.HasSuffix(strings.TrimSpace(text), "?") {
			asked = open
		}
		for _, n := range open {
			mentioned[n.property] = cmp.Or(mentioned[n.property], l.Number)
		}
		for _, c := range claims {
			yes := c.holds != c.isOpposite
			if earlier, said := verdicts[c.property]; said && earlier.Yes != yes {
				return nil, scan.Errorf(l.Number, "line %d says the opposite about %s; keep one of them", earlier.Line, c.property)
			}
			verdicts[c.property] = Verdict{yes, l.Number}
		}
	}
	for _, n := range names {
		if _, given := verdicts[n.property]; !given && mentioned[n.property] > 0 {
			return nil, scan.Errorf(mentioned[n.property], "there is no yes or no for %s; %s", n.property, advice)
		}
	}
	if len(verdicts) == 0 {
		return nil, scan.Errorf(0, "there is no verdict; %s", advice)
	}
	return verdicts, nil
}

// verdictAt reads a yes or no that tokens start with, unlike the "no" of "no cell has two rules".
func verdictAt(tokens []string) (yes, ok bool) {
	if len(tokens) == 0 {
		return false, false
	}
	yes, ok = scan.YesOrNo(tokens[0])
	return yes, ok && (len(tokens) == 1 || tokens[0] == "yes" || slices.Contains([]string{",", ".", ";", "because", "since", "as", "it", "the"}, tokens[1]))
}

// A claim says that a name holds of the grammar, or does not.
type claim struct {
	name
	holds bool
}

const longestClause = 40 // tokens

// claimsIn also returns the names that are only mentioned, as in a question.
func claimsIn(tokens []string, names []name) (claims []claim, open []name) {
	from := 0 // where the words start that no earlier name has taken
	for at := 0; at < len(tokens); at++ {
		n, ok := nameAt(tokens[at:], names)
		if !ok {
			continue
		}
		before, end := tokens[from:at], at+len(n.tokens)
		after := tokens[end:]
		if len(after) > 0 && after[0] == "?" {
			after, end, before = after[1:], end+1, []string{"?"}
		}
		yes, isAnswered := verdictAt(after)
		if _, beforeName := nameAt(after[min(1, len(after)):], names); beforeName { // ll1: no slr1: yes
			yes, isAnswered = scan.YesOrNo(after[0])
		}
		holds, isAsserted := assertion(before)
		isListed := claims != nil && len(before) == 1 && (before[0] == "and" || before[0] == "or" && !claims[len(claims)-1].holds)
		switch {
		case isAnswered:
			claims, end = append(claims, claim{n, yes}), end+1
		case qualifier.MatchString(strings.Join(after[:min(len(after), longestClause)], " ")):
			open = append(open, n)
		case isListed:
			claims = append(claims, claim{n, claims[len(claims)-1].holds})
		case isAsserted:
			claims = append(claims, claim{n, holds})
		default:
			open = append(open, n)
		}
		from, at = end, end-1
	}
	return claims, open
}

// assertion reads the words before a name, such as "it is not an". A condition asserts nothing.
func assertion(before []string) (holds, ok bool) {
	holds, isNear := true, true
	inClause := true
	for _, t := range slices.Backward(before) {
		switch {
		case t == "if" || inClause && condition.MatchString(t):
			return false, false
		case t == ";" || t == ".":
			return holds, ok
		case t == "," || !inClause:
			inClause = false
		case isNear && scan.IsNegation(t):
			holds, ok = false, true
		case isNear && (scan.IsCopula(t) || t == "has"):
			ok = true
		case scan.IsNegation(t) && holds: // I do not think that it is
			return false, false
		case !filler.MatchString(t):
			isNear = false
		}
	}
	return holds, ok
}

// namedLines puts its property before each verdict that is known by its place:
// under a table's heading, or in a list that has one for each property.
func (r reader) namedLines(text string, properties []string, names []name) (lines []scan.Line) {
	isName := func(cell string) bool {
		n, ok := nameAt(scan.Tokens(cell), names)
		return ok && len(n.tokens) == len(scan.Tokens(cell))
	}
	for _, b := range r.Blocks(text, func(cells []string) bool { return isName(cells[0]) && isName(cells[1]) }) {
		if b.Rows == nil {
			lines = append(lines, b.Line)
		} else if isName(b.Rows[0].Cell(1)) {
			b.Rows = scan.Transposed(b.Rows)
		}
		for _, row := range b.Rows {
			lines = append(lines, scan.Line{Number: row.Line, Text: row.Cell(0) + ": " + strings.Join(row.Cells[1:], ", ")})
		}
	}
	isWordy := func(l scan.Line) bool { _, ok := scan.YesOrNo(r.Trim(l.Text)); return !ok }
	if len(lines) > 1 && len(lines) == len(properties) && !slices.ContainsFunc(lines, isWordy) {
		r.Notef(lines[0].Number, "the verdicts were taken in the order %s", strings.Join(properties, ", "))
		for i, l := range lines {
			lines[i].Text = properties[i] + ": " + l.Text
		}
	}
	return lines
}
