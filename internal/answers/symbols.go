package answers

import (
	"regexp"
	"strings"
)

var setName = regexp.MustCompile(`(?i)^[^{}=:]*(?:[=:]|\b(?:are|is)\b)`)

var propertyName = regexp.MustCompile(`(?i)\b(not[\s-]+|non[\s-]*|un|in)?(nullable|generating|productive|reachable|accessible|useless|useful)\b`)

// namesOther reports whether a label is for some set other than that property's.
func namesOther(label, property string) (other, named bool) {
	m := propertyName.FindStringSubmatch(label)
	if m == nil {
		return false, false
	}
	name := strings.NewReplacer("productive", "generating", "accessible", "reachable").Replace(strings.ToLower(m[2]))
	return m[1] != "" || name != property, true
}

// Symbols reads the set of symbols with a property, on one line or with one member
// a line. Sets that are labelled with other properties are working.
func (r *Reader) Symbols(text, property string) (*Set, error) {
	var set *Set
	whole := false // whether set had braces or a name
	working := false
	for _, l := range joinBraces(r.lines(text)) {
		text := r.withoutListMark(l.text)
		if other, named := namesOther(setName.FindString(text), property); named {
			working = other
		}
		if working {
			r.suspect(text, l.number)
			continue
		}
		part, err := r.set(text, l.number, false)
		name := ""
		if err != nil {
			if name = setName.FindString(text); strings.TrimSpace(text[len(name):]) != "" {
				part, err = r.set(text[len(name):], l.number, false)
			}
		}
		complete := name != "" || strings.Contains(text, "{")
		switch {
		case err != nil && r.passOver(l):
		case err != nil:
			return nil, err
		case set == nil:
			set, whole = part, complete
		case (whole || complete) && !set.equal(part):
			return nil, errorf(l.number, "this is a second set, after that on line %d; keep the final one, and put // before any working", set.Line)
		default:
			for _, x := range part.Symbols {
				set.add(x)
			}
			set.Empty, set.Strays = set.Empty || part.Empty, append(set.Strays, part.Strays...)
		}
	}
	if set == nil {
		return nil, errorf(0, "there is no set of %s nonterminals; write it like {A, B}, or {} if it is empty", property)
	}
	return set, nil
}
