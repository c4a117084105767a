package classify

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

// A Verdict is a yes or no about one property.
type Verdict struct {
	Yes  bool
	Line int
}

// keysOf returns, as propertyKey gives them, the names of a property and those
// under which a yes means no.
func keysOf(property string) (same, opposite []string) {
	aliases, opposites := require.OtherNames(property)
	same = []string{propertyKey(property)}
	for _, name := range aliases {
		same = append(same, propertyKey(name))
	}
	for _, name := range opposites {
		opposite = append(opposite, propertyKey(name))
	}
	return same, opposite
}

// propertyKey makes LL(1), ll-1 and ll1 the same.
func propertyKey(name string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, name)
}

var (
	yesOrNo    = lazy.Regexp(`(?i)^(.*?\S)?[\s:=?|>–—-]*?(?:^|[\s:=?|>–—-])(?:(yes|y|true|t)|no|n|false|f)\s*(?:$|[|.,;:!(–—-]|\s(?:because|since|as)\b)`)
	assertion  = lazy.Regexp(`(?i)^\s*(?:(?:and|but|so)\s+)?(?:(?:it|g|the grammar|this grammar)\s+)?(?:is\s+)?(not\s+|isn't\s+)?(?:in\s+)?(.+?)\s*(?:\s(?:because|since|as)\b.*)?\.?$`)
	hasVerb    = lazy.Regexp(`(?i)\b(is|not|isn't)\b`)
	questionOf = lazy.Regexp(`(?i)^\s*(?:is\s+(?:it|g|the grammar|this grammar)\s+)?(?:in\s+)?`)
)

// verdicts reads a yes or no for each of the properties that the answer mentions.
func (r reader) verdicts(text string, properties []string) (map[string]Verdict, error) {
	verdicts := map[string]Verdict{}
	for _, l := range r.namedVerdicts(scan.TicksAsWords(text), properties) {
		if claim, _, _ := strings.Cut(l.Text, "//"); scan.IsHedge(claim) {
			return nil, scan.Errorf(l.Number, "%s says both yes and no; keep one of them", scan.Excerpt(l.Text))
		}
		l.Text = nextVerdict.ReplaceAllString(r.WithoutListMark(l.Text), "$1; $2")
		understood := false
		// Only the first clause must be a verdict: the rest may give its reason.
		for clause := range strings.FieldsFuncSeq(strings.ReplaceAll(l.Text, " but ", ";"), func(c rune) bool { return c == ',' || c == ';' }) {
			property, yes, ok := verdictIn(clause, properties)
			if !ok {
				if understood && mentionsAny(clause, properties) {
					r.Doubtf(l.Number, "cannot tell whether %s is a verdict; write one property a line, like %s: yes", scan.Excerpt(clause), properties[0])
				}
				break
			}
			if earlier, said := verdicts[property]; said && earlier.Yes != yes {
				return nil, scan.Errorf(l.Number, "line %d says the opposite about %s; keep one of them", earlier.Line, property)
			}
			verdicts[property], understood = Verdict{yes, l.Number}, true
			if !hasVerb.MatchString(clause) && !yesOrNo.MatchString(strings.TrimSpace(clause)) {
				r.Doubtf(l.Number, "%s has no yes or no; write one property a line, like %s: yes", scan.Excerpt(clause), property)
			}
		}
		if understood {
			continue
		}
		unread := scan.Errorf(l.Number, "cannot read %s as a verdict; write one property a line, like %s: yes", scan.Excerpt(l.Text), properties[0])
		m := yesOrNo.FindStringSubmatch(strings.TrimSpace(l.Text))
		switch mentioned := mentionsAny(l.Text, properties); {
		case m != nil && propertyKey(m[1]) != "" && !mentioned: // it is about something that was not asked
		case m != nil:
			return nil, unread
		case mentioned && r.Doubt == nil:
			r.Doubt = unread
		}
	}
	if len(verdicts) == 0 {
		return nil, scan.Errorf(0, "there is no verdict; write one property a line, like %s: yes", properties[0])
	}
	return verdicts, nil
}

var nextVerdict = lazy.Regexp(`(?i)(\b(?:yes|no))\s+([\pL\d()-]+:)`)

// namedVerdicts puts its property before each verdict that is known by its place:
// under a table's heading, or in a list that has one for each property.
func (r reader) namedVerdicts(text string, properties []string) (lines []scan.Line) {
	isVerdict := func(text string) bool { _, ok := scan.YesOrNo(r.Trim(text)); return ok }
	areProperties := func(cells []string) bool {
		return mentionsAny(cells[0], properties) && mentionsAny(cells[1], properties)
	}
	for _, b := range r.Blocks(text, func(cells []string) bool { return areProperties(cells) && !yesOrNo.MatchString(cells[0]) }) {
		switch {
		case b.Rows == nil:
			lines = append(lines, b.Line)
		case len(b.Rows) == 2 && len(b.Rows[0].Cells) > 1 && mentionsAny(b.Rows[0].Cells[1], properties):
			b.Rows = scan.Transposed(b.Rows)
		}
		for _, row := range b.Rows {
			lines = append(lines, scan.Line{Number: row.Line, Text: row.Cell(0) + ": " + strings.Join(row.Cells[1:], " | ")})
		}
	}
	if len(lines) == len(properties) && !slices.ContainsFunc(lines, func(l scan.Line) bool { return !isVerdict(l.Text) }) {
		if len(lines) > 1 {
			r.Notef(lines[0].Number, "the verdicts were taken in the order %s", strings.Join(properties, ", "))
		}
		for i, l := range lines {
			lines[i].Text = properties[i] + ": " + l.Text
		}
	}
	return lines
}

func verdictIn(clause string, properties []string) (property string, yes, ok bool) {
	name := ""
	if m := yesOrNo.FindStringSubmatch(strings.TrimSpace(clause)); m != nil {
		name, yes = questionOf.ReplaceAllString(m[1], ""), m[2] != ""
		if propertyKey(name) == "" && len(properties) == 1 {
			return properties[0], yes, true
		}
	} else if m := assertion.FindStringSubmatch(clause); m != nil && !strings.ContainsAny(m[2], ":=?|") {
		name, yes = m[2], m[1] == ""
	}
	key := propertyKey(name)
	for _, p := range properties {
		if same, _ := keysOf(p); slices.Contains(same, key) {
			return p, yes, true
		}
	}
	for _, p := range properties {
		if _, opposite := keysOf(p); slices.Contains(opposite, key) {
			return p, !yes, true
		}
	}
	return "", false, false
}

func mentionsAny(text string, properties []string) bool {
	key := propertyKey(text)
	return slices.ContainsFunc(properties, func(p string) bool {
		same, opposite := keysOf(p)
		return slices.ContainsFunc(slices.Concat(same, opposite), func(name string) bool { return strings.Contains(key, name) })
	})
}
