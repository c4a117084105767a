package symbols

import (
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

var setName = regexp.MustCompile(`(?i)^[^{}=:]*(?:[=:]|\b(?:are|is)\b)`)

var propertyName = regexp.MustCompile(`(?i)\b(not[\s-]+|non[\s-]*|un|in)?(nullable|generating|productive|reachable|accessible|useless|useful)\b`)

var negation = regexp.MustCompile(`(?i)\b(not|non|no|except|without|others?|rest|remaining|cannot)\b|n't\b`)

// namesOther reports whether a label is for some set other than that property's.
func namesOther(label, property string) (other, named bool) {
	m := propertyName.FindStringSubmatch(label)
	if m == nil {
		negated := negation.MatchString(label)
		return negated, negated
	}
	name := strings.NewReplacer("productive", "generating", "accessible", "reachable").Replace(strings.ToLower(m[2]))
	return m[1] != "" || name != property, true
}

// Symbols reads the set of symbols with a property, on one line or with one member
// a line. Sets that are labelled with other properties are working.
func (r reader) Symbols(text, property string) (*scan.Set, error) {
	var set *scan.Set
	whole := false // whether set had braces or a name
	lines := scan.JoinBraces(r.Lines(text))
	// What comes before a set that bears the property's name leads up to it.
	working := slices.ContainsFunc(lines, func(l scan.Line) bool {
		name := setName.FindString(l.Text)
		other, named := namesOther(name, property)
		return named && !other && strings.HasPrefix(strings.TrimSpace(l.Text[len(name):]), "{")
	})
	var claims []claim
	for _, l := range lines {
		text := r.WithoutListMark(l.Text)
		if c, ok := r.claim(scan.Line{Number: l.Number, Text: text}, property); ok {
			claims = append(claims, c)
			continue
		}
		if other, named := namesOther(setName.FindString(text), property); named {
			working = other
		}
		if working {
			r.Suspect(text, l.Number)
			continue
		}
		part, err := r.Set(text, l.Number, true)
		name := ""
		if err != nil {
			name = setName.FindString(text)
			if strings.TrimSpace(text[len(name):]) != "" {
				part, err = r.Set(text[len(name):], l.Number, true)
			}
		}
		complete := name != "" || strings.Contains(text, "{")
		switch {
		case err != nil && r.PassOver(l):
		case err != nil:
			return nil, err
		case set == nil:
			set, whole = part, complete
		case (whole || complete) && !set.Equal(part):
			return nil, scan.Errorf(l.Number, "this is a second set, after that on line %d; keep the final one, and put // before any working", set.Line)
		default:
			for _, x := range part.Symbols {
				set.Add(x)
			}
			set.Empty, set.Strays = set.Empty || part.Empty, append(set.Strays, part.Strays...)
		}
	}
	if set == nil && slices.ContainsFunc(claims, func(c claim) bool { return c.holds }) {
		return r.claimed(claims)
	}
	for _, c := range claims {
		r.Suspect(c.Text, c.Number)
	}
	if set == nil {
		return nil, scan.Errorf(0, "there is no set of %s nonterminals; write it like {A, B}, or {} if it is empty", property)
	}
	return set, nil
}

// A claim is a line such as "A and B are nullable" or "C: no".
type claim struct {
	scan.Line
	symbols []grammar.Symbol
	holds   bool
}

var claimLine = regexp.MustCompile(`(?i)^(.+?)(?:\s+(?:is|are)\s+(?:also\s+)?|\s*[:–—-]\s*)(yes|no|(?:not\s+|non-?)?\pL+)\s*(?:$|\.\s*$|[(,:]|\b(?:because|since|as)\b)`)

func (r reader) claim(l scan.Line, property string) (claim, bool) {
	m := claimLine.FindStringSubmatch(l.Text)
	if m == nil {
		return claim{}, false
	}
	set, err := r.BareSet(m[1], l.Number, true)
	if err != nil || set.Symbols == nil || set.Empty || set.Strays != nil {
		return claim{}, false
	}
	verdict := strings.ToLower(m[2])
	holds := verdict == "yes" || verdict == property
	if !holds && !slices.Contains([]string{"no", "not " + property, "non-" + property, "non" + property}, verdict) || scan.IsHedge(l.Text) {
		return claim{}, false
	}
	r.Suspect(l.Text[len(m[0]):], l.Number) // the reason may hold a second claim
	return claim{l, set.Symbols, holds}, true
}

// claimed returns the symbols that are said to have the property.
func (r reader) claimed(claims []claim) (*scan.Set, error) {
	set, said := &scan.Set{Line: claims[0].Number}, map[grammar.Symbol]claim{}
	for _, c := range claims {
		for _, x := range c.symbols {
			if earlier, ok := said[x]; ok && earlier.holds != c.holds {
				return nil, scan.Errorf(c.Number, "line %d says the opposite; keep one of them", earlier.Number)
			}
			said[x] = c
			if c.holds {
				set.Add(x)
			}
		}
	}
	return set, nil
}
