package symbols

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// A reader reads the nonterminals that have a property.
type reader struct {
	*scan.Reader
	property string
}

var (
	propertyName = lazy.Regexp(`(?i)\b(non[\s-]*|un|in)?(nullable|generating|productive|reachable|accessible|useless|useful)\b`)
	synonyms     = strings.NewReplacer("productive", "generating", "accessible", "reachable")
	complement   = lazy.Regexp(`(?i)\b(?:except|without|others?|rest|remaining)\b`)
)

// VerdictOf takes the words about any other set for a no.
func (r reader) VerdictOf(words string) scan.Verdict {
	m, before := propertyName.FindStringSubmatch(words), propertyName.Split(words, 2)[0]
	switch {
	case slices.ContainsFunc(scan.Tokens(before), scan.IsNegation):
		return scan.No
	case m != nil && m[1] == "" && synonyms.Replace(strings.ToLower(m[2])) == r.property:
		return scan.Yes
	case m != nil || complement.MatchString(words):
		return scan.No
	}
	return scan.Unsaid
}

// IsList reports whether text is a set, with at most an aside after it.
func (r reader) IsList(text string) bool {
	set, err := r.Set(r.Final(text), 0, true)
	head, _, _ := strings.Cut(text, "{")
	if err != nil || r.Trim(text) == "" || strings.Contains(head, "=") {
		return false
	}
	return r.IsAside(set.Remark) && !set.IsForeign()
}

func (r reader) claims(text string) (claims []scan.Claim, unread []scan.Line) {
	applied := regexp.MustCompile(`(?i)\b` + r.property + `\(([^()]+)\)`) // Nullable(A) = true
	return r.Claims(applied.ReplaceAllString(text, "$1"), r)
}

// SaidNullable returns the symbols that the answer to another question calls nullable.
func SaidNullable(g *grammar.Grammar, text string) (said []grammar.Symbol) {
	r := reader{scan.NewReader(g), "nullable"}
	claims, _ := r.claims(text)
	for _, c := range claims {
		if c.Verdict == scan.Yes {
			set, _ := r.Set(r.Final(c.Text), c.Number, true) // it is a list
			said = append(said, set.Symbols...)
		}
	}
	return said
}

// read returns the last whole set that bears the property's name. For want of one
// it takes what the lines say one by one, or else the last set without a name.
func (r reader) read(text string) (*scan.Set, error) {
	claims, unread := r.claims(text)
	whole := map[scan.Verdict][]*scan.Set{}
	listed := map[scan.Verdict]*scan.Set{} // one by one
	said := map[grammar.Symbol]scan.Verdict{}
	for _, c := range claims {
		set, _ := r.Set(r.Final(c.Text), c.Number, true) // it is a list
		if c.Labelled || strings.Contains(c.Text, "{") {
			whole[c.Verdict] = append(whole[c.Verdict], set)
			continue
		}
		listed[c.Verdict] = cmp.Or(listed[c.Verdict], set)
		listed[c.Verdict].Unite(set)
		if c.Verdict == scan.Unsaid {
			continue
		}
		for _, x := range set.Symbols {
			named := whole[scan.Yes]
			differsFromSet := named != nil && named[len(named)-1].Has(x) != (c.Verdict == scan.Yes)
			if differsFromSet || cmp.Or(said[x], c.Verdict) != c.Verdict {
				return nil, scan.Errorf(c.Number, "an earlier line says the opposite; keep one of them")
			}
			said[x] = c.Verdict
		}
	}
	yes, bare := listed[scan.Yes], listed[scan.Unsaid]
	isEachSaid := len(said) >= len(r.Grammar.Nonterminals()) // no other line can then add to the answer
	if yes != nil && bare != nil && !isEachSaid {
		yes.Unite(bare)
	}
	sets := slices.DeleteFunc(slices.Concat(whole[scan.Unsaid], []*scan.Set{cmp.Or(yes, bare)}, whole[scan.Yes]), func(set *scan.Set) bool { return set == nil })
	if len(sets) == 0 {
		return nil, scan.Errorf(0, "there is no set of %s nonterminals; write it like {A, B}, or {} if it is empty", r.property)
	}
	all := &scan.Set{}
	for _, set := range slices.Backward(sets) {
		all.Unite(set)
		r.Rivalf(set.Format(r.Grammar), "with the set on line %d", set.Line)
	}
	r.Rivalf(all.Format(r.Grammar), "with its sets put together")
	if whole[scan.Yes] == nil && !isEachSaid {
		r.Suspect(unread...)
	}
	return sets[len(sets)-1], nil
}
