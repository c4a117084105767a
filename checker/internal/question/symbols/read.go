package symbols

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
)

// A reader reads this kind of answer.
type reader struct{ *scan.Reader }

var setName = lazy.Regexp(`(?i)^[^{}=:]*(?:[=:]|\b(?:are|is)\b)`)

var propertyName = lazy.Regexp(`(?i)\b(not[\s-]+|non[\s-]*|un|in)?(nullable|generating|productive|reachable|accessible|useless|useful)\b`)

var negation = lazy.Regexp(`(?i)\b(not|non|no|except|without|others?|rest|remaining|cannot)\b|n't\b`)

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

// Symbols reads the set of symbols with a property: on one line, with one member a
// line, or as a yes or no for each. Of several sets the last counts, but one that
// bears the property's name goes before those with no name.
func (r reader) Symbols(text, property string) (*scan.Set, error) {
	var sets []version
	var claims []claim
	var unread []scan.Line
	isOther, isNamed := false, false // by the last label
	for _, l := range r.lines(text, property) {
		l = scan.Line{Number: l.Number, Text: r.WithoutListMark(l.Text)}
		if c, ok := r.claim(l, property); ok {
			claims = append(claims, c)
			continue
		}
		label, set := r.labelledSet(l)
		if other, named := namesOther(label, property); named {
			isOther, isNamed = other, !other
		}
		isWhole := label != "" || strings.Contains(l.Text, "{")
		switch n := len(sets); {
		case set == nil || isOther:
			unread = append(unread, l)
		case n > 0 && !isWhole && !sets[n-1].isWhole && sets[n-1].isNamed == isNamed:
			for _, x := range set.Symbols {
				sets[n-1].Add(x)
			}
			sets[n-1].Empty, sets[n-1].Strays = sets[n-1].Empty || set.Empty, append(sets[n-1].Strays, set.Strays...)
		default:
			sets = append(sets, version{set, isWhole, isNamed})
		}
	}
	if slices.ContainsFunc(claims, func(c claim) bool { return c.holds }) && !slices.ContainsFunc(sets, func(v version) bool { return v.isNamed }) {
		set, err := r.claimed(claims)
		if err != nil {
			return nil, err
		}
		sets = append(sets, version{Set: set})
	}
	if sets == nil {
		return nil, scan.Errorf(0, "there is no set of %s nonterminals; write it like {A, B}, or {} if it is empty", property)
	}
	best := sets[0]
	for _, v := range sets {
		if v.isNamed || !best.isNamed {
			best = v
		}
	}
	for _, v := range slices.Backward(sets[max(0, len(sets)-scan.MostRivals):]) {
		r.Rivalf(tabletext.Braces(v.Members(r.Grammar)), "with the set on line %d", v.Line)
	}
	if !best.isWhole || !best.isNamed {
		r.Suspect(unread...)
	}
	r.Suspect(scan.Line{Number: best.Line, Text: best.Remark})
	return best.Set, nil
}

// A version is a set that may be the answer.
type version struct {
	*scan.Set
	isWhole bool // whether it has braces or a label, so that no line adds to it
	isNamed bool
}

// lines turns the column of a table that is headed by the property into claims.
func (r reader) lines(text, property string) (lines []scan.Line) {
	isHeading := func(cell string) bool {
		other, named := namesOther(cell, property)
		return named && !other && len(cell) < len(property)+10
	}
	for _, b := range scan.JoinSets(r.Blocks(scan.TicksAsWords(text), func(cells []string) bool { return slices.IndexFunc(cells, isHeading) > 0 })) {
		if b.Rows == nil {
			lines = append(lines, b.Line)
			continue
		}
		rows := b.Rows
		if !slices.ContainsFunc(rows[0].Cells[1:], isHeading) {
			rows = scan.Transposed(rows)
		}
		if column := slices.IndexFunc(rows[0].Cells, isHeading); column > 0 {
			for _, row := range rows[1:] {
				lines = append(lines, scan.Line{Number: row.Line, Text: row.Cell(0) + ": " + cmp.Or(row.Cell(column), "no")})
			}
			continue
		}
		for _, row := range b.Rows {
			lines = append(lines, row.Joined())
		}
	}
	return lines
}

// labelledSet reads a set after any label and working. Without one, all is label.
func (r reader) labelledSet(l scan.Line) (label string, set *scan.Set) {
	starts := []int{0, len(setName.FindString(l.Text)), strings.LastIndex(l.Text, "=") + 1, max(0, strings.Index(l.Text, "{"))}
	for _, start := range starts {
		if set, err := r.Set(l.Text[start:], l.Number, true); err == nil && r.Trim(l.Text[start:]) != "" && !r.IsGiven(l.Text) && (start > 0 || set.Remark == "" || r.IsAside(set.Remark)) {
			return l.Text[:start], set
		}
	}
	return l.Text, nil
}

// A claim is a line such as "A and B are nullable" or "C: no".
type claim struct {
	scan.Line
	symbols []grammar.Symbol
	holds   bool
}

var (
	claimLine = lazy.Regexp(`(?i)^(.+?)(?:\s+(?:is|are)\s+(?:also\s+)?|\s*(?:[:=-]|\s)\s*)((?:not\s+|non-?)?[\pL×]+)\s*(?:$|\.\s*$|[(,:]|\b(?:because|since|as)\b)`)
	applied   = lazy.Regexp(`^\s*(\pL+)\s*\(([^()]+)\)`)
)

func (r reader) claim(l scan.Line, property string) (claim, bool) {
	if m := applied.FindStringSubmatch(l.Text); m != nil && strings.EqualFold(m[1], property) { // Nullable(A) = true
		l.Text = m[2] + l.Text[len(m[0]):]
	}
	m := claimLine.FindStringSubmatch(l.Text)
	if m == nil {
		return claim{}, false
	}
	set, err := r.Set(m[1], l.Number, true)
	_, isSymbol := r.Form(m[2])
	if err != nil || set.Symbols == nil || set.Empty || set.Strays != nil || set.Remark != "" || isSymbol {
		return claim{}, false
	}
	verdict := strings.ToLower(m[2])
	holds, isVerdict := scan.YesOrNo(verdict)
	holds = holds || verdict == property
	if !holds && !isVerdict && !slices.Contains([]string{"not " + property, "non-" + property, "non" + property}, verdict) || scan.IsHedge(l.Text) {
		return claim{}, false
	}
	if reason := l.Text[len(m[0]):]; r.Arrows(reason) == nil { // it may hold a second claim
		r.Suspect(scan.Line{Number: l.Number, Text: reason})
	}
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
