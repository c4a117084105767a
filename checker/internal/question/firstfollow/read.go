package firstfollow

// An answer is a row of statements, each giving one nonterminal a set: equations,
// rows under a title, or cells of a table. The last for each nonterminal counts.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/parse/tabletext"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A statement gives the set of a nonterminal, or says that it equals another.
type statement struct {
	of    grammar.Symbol
	group *group
	line  int
	set   *scan.Set
	same  grammar.Symbol // if there is neither a set nor an error
	err   *grammar.Error
	// weak marks what counts only for want of better: the middle of a chain of
	// equations, a blank cell, or a partial one such as "FIRST(A) includes {a}".
	weak, partial bool
}

// A group is a run of statements under one name or title, with each nonterminal once.
type group struct {
	function  Function // blank if its name is not known
	inherited bool     // whether the name is that of an earlier title
	hasEnd    bool
	has       map[grammar.Symbol]bool
}

// rank says how surely g is about f: by its name, or else by the end marker, which
// only FOLLOW sets hold. So the names may be in any language.
func (g *group) rank(f Function) int {
	isMisnamed := g.inherited && g.function == First && g.hasEnd
	switch {
	case g.function == f && !isMisnamed:
		return 3
	case g.function != "" && !isMisnamed:
		return 0
	case g.hasEnd == (f == Follow):
		return 2
	}
	return 1
}

// read returns the sets of one function. If one nonterminal is asked, a bare set will do.
func read(s *scan.Reader, text string, function Function, asked []grammar.Symbol) (map[grammar.Symbol]*scan.Set, error) {
	r := &reader{Reader: s, asked: asked, groups: map[string]*group{}}
	r.collect(text)
	best := 1
	for _, st := range r.statements {
		if st.err == nil {
			best = max(best, min(st.group.rank(function), 2))
		}
	}
	versions := map[grammar.Symbol][]statement{}
	for _, st := range r.statements {
		if st.group.rank(function) >= best {
			versions[st.of] = append(versions[st.of], st)
		}
	}
	sets, err := r.choose(versions, function, 0)
	if err != nil {
		return nil, err
	}
	if len(sets) == 0 {
		return nil, scan.Errorf(0, "there are no %s sets; write each like %s(%s) = {a, b}", function, function, r.Grammar.Format(grammar.Start))
	}
	if slices.ContainsFunc(asked, func(a grammar.Symbol) bool { return sets[a] == nil }) {
		r.Suspect(slices.DeleteFunc(r.unread, func(l scan.Line) bool {
			named := functionIn(l.Text)
			return named != "" && named != function
		})...)
	}
	r.offerRivals(versions, sets, function)
	return sets, nil
}

// choose takes for each nonterminal the version that is so many back from the last.
func (r *reader) choose(versions map[grammar.Symbol][]statement, function Function, back int) (map[grammar.Symbol]*scan.Set, *grammar.Error) {
	worth := func(st statement) int {
		switch {
		case st.err != nil:
			return 0
		case st.set == nil:
			return 1
		case st.weak || st.set.Signs != nil && blocks.EpsilonOf(st.set.Signs[0]) == blocks.NotEpsilon:
			return 2
		}
		return 2 + st.group.rank(function)
	}
	chosen := map[grammar.Symbol]statement{}
	for a, all := range versions {
		all = slices.Clone(all)
		slices.SortStableFunc(all, func(x, y statement) int { return cmp.Compare(worth(x), worth(y)) })
		all = all[min(len(all)-1, max(0, slices.IndexFunc(all, func(st statement) bool { return st.set != nil }))):]
		chosen[a] = all[max(0, len(all)-1-back)]
	}
	sets := map[grammar.Symbol]*scan.Set{}
	for _, a := range r.asked {
		st, given := chosen[a]
		if !given {
			continue
		}
		line := st.line
		if last := versions[a][len(versions[a])-1]; last.set == nil && last.line > line || st.partial {
			r.Doubtf(last.line, "cannot tell whether this is all of %s(%s); write out its members after =", function, r.Grammar.Format(a))
		}
		for steps := 0; st.set == nil && st.err == nil; steps++ {
			if st, given = chosen[st.same]; !given || steps > len(chosen) {
				return nil, scan.Errorf(line, "this gives one set in terms of another; write out its members")
			}
		}
		if st.err != nil {
			return nil, st.err
		}
		set := *st.set
		set.Line, set.Symbols = line, slices.Clone(set.Symbols)
		if set.Remark != "" {
			r.Suspect(scan.Line{Number: line, Text: set.Remark})
		}
		sets[a] = &set
	}
	return sets, r.settleSigns(sets, function)
}

// settleSigns takes one sign that is no symbol for what the function needs beside
// terminals: ε in FIRST, and the end marker in FOLLOW.
func (r *reader) settleSigns(sets map[grammar.Symbol]*scan.Set, function Function) *grammar.Error {
	sign, end := "", analysis.End(r.Grammar)
	for _, set := range sets {
		if function == First && set.Empty || function == Follow && set.End != "" {
			sign = "ε" // so that no other is
		}
	}
	for _, a := range r.asked {
		set := sets[a]
		if set != nil && function == First && set.End == "#" {
			set.Empty, set.Symbols = true, slices.DeleteFunc(set.Symbols, func(x grammar.Symbol) bool { return x == end })
		}
		if set == nil || set.Signs == nil {
			continue
		}
		unknown := r.NotMember(set.Line, set.Signs[0])
		isEmptyWord := blocks.EpsilonOf(set.Signs[0]) != blocks.NotEpsilon || blocks.IsEmptySet(set.Signs[0])
		if sign = cmp.Or(sign, set.Signs[0]); sign != set.Signs[0] || r.IsProse(scan.Field{Text: sign}) && !isEmptyWord {
			return unknown
		}
		if !isEmptyWord || function == Follow {
			r.Doubtf(unknown.Line, "%s", unknown.Message)
		}
		if function == First {
			set.Empty = true
		} else {
			set.Add(end)
		}
	}
	return nil
}

// offerRivals offers earlier versions, other readings of commas, and $ for ε.
func (r *reader) offerRivals(versions map[grammar.Symbol][]statement, preferred map[grammar.Symbol]*scan.Set, function Function) {
	write := func(sets map[grammar.Symbol]*scan.Set, change func(scan.Set) scan.Set) string {
		var lines []string
		for _, a := range r.asked {
			if sets[a] != nil {
				set := change(*sets[a])
				lines = append(lines, string(function)+"("+r.Grammar.Format(a)+") = "+tabletext.Braces(set.Members(r.Grammar)))
			}
		}
		return strings.Join(lines, "\n")
	}
	same := func(set scan.Set) scan.Set { return set }
	seen := []string{write(preferred, same)}
	offer := func(text, why string) {
		if !slices.Contains(seen, text) {
			seen = append(seen, text)
			r.Rivalf(text, "%s", why)
		}
	}
	offer(write(preferred, func(set scan.Set) scan.Set { return *cmp.Or(set.Rival, &set) }), "with the commas taken otherwise")
	offer(write(preferred, func(set scan.Set) scan.Set {
		if function == First && set.End != "" {
			set.Empty, set.Symbols = true, slices.DeleteFunc(slices.Clone(set.Symbols), func(x grammar.Symbol) bool { return x == analysis.End(r.Grammar) })
		}
		return set
	}), "with the end marker as ε")
	doubt := r.Doubt
	for _, back := range []int{1, 2, 3, len(r.statements)} {
		if sets, err := r.choose(versions, function, back); err == nil {
			offer(write(sets, same), "with earlier versions of the sets")
		}
	}
	r.Doubt = doubt
}
