package scan

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
)

// A Verdict is a yes or no about one property.
type Verdict struct {
	Yes  bool
	Line int
}

// otherNames are what students call a property, as propertyKey gives them.
var otherNames = map[string][]string{
	"slr1": {"slr"}, "lalr1": {"lalr"}, "lr1": {"clr1", "clr", "canonicallr1"},
	"cnf": {"chomsky", "chomskynormalform"}, "gnf": {"greibach", "greibachnormalform"},
	"epsilon-free": {"εfree", "λfree", "lambdafree"}, "no-useless": {"reduced", "nouselesssymbols"},
}

// opposites are the names under which a yes means no.
var opposites = map[string][]string{
	"unambiguous": {"ambiguous"}, "ambiguous": {"unambiguous"}, "no-left-recursion": {"leftrecursive", "leftrecursion"},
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
	yesOrNo   = regexp.MustCompile(`(?i)^(.*?\S)?[\s:=?|>–—-]*?(?:^|[\s:=?|>–—-])(?:(yes|y|true|t)|no|n|false|f)\s*(?:$|[|.,;:!(–—-]|\s(?:because|since|as)\b)`)
	assertion = regexp.MustCompile(`(?i)^\s*(?:(?:and|but|so)\s+)?(?:(?:it|g|the grammar|this grammar)\s+)?(?:is\s+)?(not\s+|isn't\s+)?(?:in\s+)?(.+?)\s*(?:\s(?:because|since|as)\b.*)?\.?$`)
	// Elsewhere these marks are decoration.
	tick, cross = regexp.MustCompile(`([:|=?)]\s*)[✓✔✅]`), regexp.MustCompile(`([:|=?)]\s*)[✗✘❌]`)
	hasVerb     = regexp.MustCompile(`(?i)\b(is|not|isn't)\b`)
	questionOf  = regexp.MustCompile(`(?i)^\s*(?:is\s+(?:it|g|the grammar|this grammar)\s+)?(?:in\s+)?`)
)

// Verdicts reads a yes or no for each of the properties that the answer mentions.
func (r *Reader) Verdicts(text string, properties []string) (map[string]Verdict, error) {
	verdicts := map[string]Verdict{}
	for _, l := range r.namedVerdicts(r.lines(cross.ReplaceAllString(tick.ReplaceAllString(text, "$1 yes"), "$1 no")), properties) {
		if claim, _, _ := strings.Cut(l.text, "//"); isHedge(claim) {
			return nil, errorf(l.number, "%s says both yes and no; keep one of them", excerpt(l.text))
		}
		l.text = nextVerdict.ReplaceAllString(partMark.ReplaceAllString(l.text, ""), "$1; $2")
		understood := false
		// Only the first clause must be a verdict: the rest may give its reason.
		for clause := range strings.FieldsFuncSeq(strings.ReplaceAll(listMark.ReplaceAllString(l.text, ""), " but ", ";"), func(c rune) bool { return c == ',' || c == ';' }) {
			property, yes, ok := verdictIn(clause, properties)
			if !ok {
				if understood && mentionsAny(clause, properties) && r.Doubt == nil {
					r.Doubt = errorf(l.number, "cannot tell whether %s is a verdict; write one property a line, like %s: yes", excerpt(clause), properties[0])
				}
				break
			}
			if earlier, said := verdicts[property]; said && earlier.Yes != yes {
				return nil, errorf(l.number, "line %d says the opposite about %s; keep one of them", earlier.Line, property)
			}
			verdicts[property], understood = Verdict{yes, l.number}, true
			if !hasVerb.MatchString(clause) && !yesOrNo.MatchString(strings.TrimSpace(clause)) && r.Doubt == nil {
				r.Doubt = errorf(l.number, "%s has no yes or no; write one property a line, like %s: yes", excerpt(clause), property)
			}
		}
		if understood || strings.HasPrefix(strings.TrimSpace(l.text), "//") {
			continue
		}
		unread := errorf(l.number, "cannot read %s as a verdict; write one property a line, like %s: yes", excerpt(l.text), properties[0])
		m := yesOrNo.FindStringSubmatch(strings.TrimSpace(l.text))
		switch mentioned := mentionsAny(l.text, properties); {
		case m != nil && propertyKey(m[1]) != "" && !mentioned: // it is about something that was not asked
		case m != nil || !r.passOver(l):
			return nil, unread
		case mentioned && r.Doubt == nil:
			r.Doubt = unread
		}
	}
	if len(verdicts) == 0 {
		return nil, errorf(0, "there is no verdict; write one property a line, like %s: yes", properties[0])
	}
	return verdicts, nil
}

var (
	bareVerdict = regexp.MustCompile(`(?i)^\s*(?:yes|no|true|false|[yntf])\.?\s*$`)
	nextVerdict = regexp.MustCompile(`(?i)(\b(?:yes|no))\s+([\pL\d()-]+:)`)
	// The second verdict ends its clause, which tells "yes, no" from "yes, no conflicts".
	twoVerdicts = regexp.MustCompile(`(?i)\b(?:(yes|y|true|t)|no|n|false|f)(?:[^\pL\d]+(?:or|and|but|maybe|perhaps|possibly))*[^\pL\d]+(?:(yes|y|true)|no|n|false)\s*(?:$|[.,;!?)|])`)
)

func isHedge(text string) bool {
	return slices.ContainsFunc(twoVerdicts.FindAllStringSubmatch(text, -1), func(m []string) bool { return (m[1] == "") != (m[2] == "") })
}

// namedVerdicts puts its property before each verdict that is known by its place:
// under a table's heading, or in a list that has one for each property.
func (r *Reader) namedVerdicts(lines []line, properties []string) []line {
	if rows, rest := r.grid(lines, "|\t"); len(rows) == 2 && len(rows[1].cells) > 1 && !slices.ContainsFunc(rows[1].cells, func(cell string) bool { return !bareVerdict.MatchString(cell) }) {
		for i, cell := range rows[1].cells {
			rest = append(rest, line{rows[1].line, rows[0].cell(i) + ": " + cell})
		}
		return rest
	}
	if len(lines) == len(properties) && !slices.ContainsFunc(lines, func(l line) bool { return !bareVerdict.MatchString(l.text) }) {
		if len(lines) > 1 {
			r.notef(lines[0].number, "the verdicts were taken in the order %s", strings.Join(properties, ", "))
		}
		for i, l := range lines {
			lines[i].text = properties[i] + ": " + l.text
		}
	}
	return lines
}

func verdictIn(clause string, properties []string) (property string, yes, ok bool) {
	name := ""
	if m := yesOrNo.FindStringSubmatch(strings.TrimSpace(clause)); m != nil {
		if name, yes = questionOf.ReplaceAllString(m[1], ""), m[2] != ""; propertyKey(name) == "" && len(properties) == 1 {
			return properties[0], yes, true
		}
	} else if m := assertion.FindStringSubmatch(clause); m != nil && !strings.ContainsAny(m[2], ":=?|") {
		name, yes = m[2], m[1] == ""
	}
	key := propertyKey(name)
	for _, p := range properties {
		if key == propertyKey(p) || slices.Contains(otherNames[p], key) {
			return p, yes, true
		}
	}
	for _, p := range properties {
		if slices.Contains(opposites[p], key) {
			return p, !yes, true
		}
	}
	return "", false, false
}

func mentionsAny(text string, properties []string) bool {
	key := propertyKey(text)
	return slices.ContainsFunc(properties, func(p string) bool {
		return slices.ContainsFunc(slices.Concat([]string{propertyKey(p)}, otherNames[p], opposites[p]), func(name string) bool { return strings.Contains(key, name) })
	})
}

// NoK is the least k of a grammar that no k suits.
const NoK = -1

var (
	noLookahead = regexp.MustCompile(`(?i)^\W*(?:k\W*)?(?:none|never|no|∞|infinite|infinity)\W*$|\b(?:no (?:such |value of )?k|(?:not|isn't)\b.*\bfor (?:any|all|every) k)\b\D*$|\bnot l[lr] ?\(?k\)?\W*$`)
	someK       = regexp.MustCompile(`(?i)(\b(?:not|nor|neither|isn't)\s+(?:an?\s+)?)?(?:\b(l[lr])\s*[(-]?\s*(\d{1,3})\b|(?:\bk\s*(?:=|:|\bis\b)|^(?:\s*\pL+\s*:)?)\s*(\d{1,3})\s*(?:$|[.,;(]|\s\pL))`)
	// What may follow a k: a denial of it, or more to choose from.
	denial  = regexp.MustCompile(`(?i)^\)?\s*(?:(?:tokens?|symbols?|terminals?)\s+)?(?:(?:is|are|does|do|will|would)(?:\s+not|n't)|fails?|is\s+(?:too|insufficient|impossible))\b`)
	otherK  = regexp.MustCompile(`(?i)^\)?\s*\(?(?:[,;/-]|\s|or\b|and\b|to\b|maybe\b)+(?:\d{1,3}\s*(?:$|[.,;)?]|or\b)|(?:more|higher|less|none)\b)`)
	oneMore = regexp.MustCompile(`(?i)^\)?\s*,?\s*n?or\s*$`)
	needsK  = regexp.MustCompile(`(?i)\b(?:needs?|requires?|takes)\s+(\d{1,3})\s+(?:tokens?|symbols?|terminals?)\b`)
)

// LeastK reads an answer such as LL(3), k = 3 or none, from the first line that
// has one. The family is ll or lr.
func (r *Reader) LeastK(text, family string) (k, line int, err error) {
	advice := "write " + strings.ToUpper(family) + "(2), say, or none if no k is enough"
	var stated []int
	plain := false // whether the line with the k has little else
	for _, l := range r.lines(text) {
		claim, _, _ := strings.Cut(l.text, " because ")
		claim, _, _ = strings.Cut(claim, "//")
		if m := yesOrNo.FindStringSubmatch(claim); m != nil && m[1] != "" && m[2] == "" { // LL(1): no
			continue
		}
		if noLookahead.MatchString(claim) {
			stated = append(stated, NoK)
		}
		ks, hedged := statedKs(claim, family)
		if hedged {
			return 0, 0, errorf(l.number, "there is more than one k; %s", advice)
		}
		stated = append(stated, ks...)
		if stated = slices.Compact(stated); len(stated) > 1 {
			if line == l.number || !plain || r.plainWords(claim) < 2 {
				return 0, 0, errorf(l.number, "there is more than one k; %s", advice)
			}
			stated = stated[:1]
			r.Doubt = &grammar.Error{Line: l.number, Message: "this line names another k; " + advice}
		}
		if line == 0 && stated != nil {
			line, plain = l.number, r.plainWords(claim) < 2
		}
	}
	if stated == nil {
		return 0, 0, errorf(0, "there is no k; %s", advice)
	}
	return stated[0], line, nil
}

// statedKs returns each k that a line asserts, and whether it offers bare numbers beside one.
func statedKs(claim, family string) (ks []int, hedged bool) {
	claim = needsK.ReplaceAllString(claim, "k = $1,")
	deniedTo := -1 // where the last k ends, if a "not" covers it
	for _, m := range someK.FindAllStringSubmatchIndex(claim, -1) {
		from, to := max(m[6], m[8]), max(m[7], m[9])
		// In "not LL(1) or LL(2)" the denial goes on, but in "not LL(2), LL(3)" it ends.
		if m[2] >= 0 || deniedTo >= 0 && deniedTo <= m[0] && oneMore.MatchString(claim[deniedTo:m[0]]) {
			deniedTo = to
			continue
		}
		deniedTo = -1
		if denial.MatchString(claim[to:]) || m[4] >= 0 && !strings.EqualFold(claim[m[4]:m[5]], family) {
			continue
		}
		k, _ := strconv.Atoi(claim[from:to]) // the pattern allows only digits
		ks, hedged = append(ks, k), hedged || otherK.MatchString(claim[to:])
	}
	return ks, hedged
}
