package firstfollow

// An answer is a row of statements, each giving one nonterminal a set: equations,
// rows under a title, or cells of a table. The last for each nonterminal counts.

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/cfg/analysis"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A statement gives the set of a nonterminal.
type statement struct {
	of       grammar.Symbol
	group    *group
	line     int
	set      *scan.Set // nil if there is an error
	operands []operand // that add to it
	err      *grammar.Error
	// weak marks what counts only for want of better: the middle of a chain of
	// equations, a blank cell, or a partial one such as "FIRST(A) includes {a}".
	weak, partial bool
	isSentence    bool // it explains the set, and so is no later version of it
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

// worth orders the statements about one set: members that are written out come first.
func (st statement) worth(f Function) int {
	switch {
	case st.err != nil || len(st.set.Signs) > 1:
		return 0
	case st.operands != nil:
		return 1
	case st.weak:
		return 2
	}
	return 2 + st.group.rank(f)
}

// addsTo reports whether st comes after the statement that counts, and gives a part that its set lacks.
func (st statement) addsTo(counting statement, set *scan.Set) bool {
	isLaterPart := st.line > counting.line && st.partial && !st.isSentence && !counting.weak && st.group.function == counting.group.function
	return isLaterPart && st.set != nil && slices.ContainsFunc(st.set.Symbols, func(x grammar.Symbol) bool { return !set.Has(x) })
}

// An answer is the sets of one function.
type answer struct {
	sets map[grammar.Symbol]*scan.Set
	// unsure has the sets that may have been misread, or overlooked.
	unsure   map[grammar.Symbol]*grammar.Error
	nullable []grammar.Symbol // if a column says so
}

func (a answer) doubt(of grammar.Symbol, err *grammar.Error) {
	a.unsure[of] = cmp.Or(a.unsure[of], err)
}

func (a answer) anyHas(x grammar.Symbol) bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(a.sets)), func(set *scan.Set) bool { return set.Has(x) })
}

func (a answer) namesSymbols() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(a.sets)), func(set *scan.Set) bool { return !set.IsForeign() })
}

// read returns the sets of one function. If one nonterminal is asked, a bare set will do.
func read(s *scan.Reader, text string, function Function, asked []grammar.Symbol) (answer, error) {
	r := &reader{Reader: s, asked: asked, groups: map[string]*group{}}
	r.collect(text)
	versions := map[place][]statement{}
	r.sortOut(First, versions)
	r.sortOut(Follow, versions)
	found := r.choose(versions, function, 0)
	if len(found.sets) == 0 {
		return found, scan.Errorf(0, "there are no %s sets; write each like %s(%s) = {a, b}", function, function, r.Grammar.Format(grammar.Start))
	}
	if len(found.sets) > 1 && !found.namesSymbols() { // such as ticks in a table with a column for each terminal
		for a, set := range found.sets {
			found.doubt(a, scan.Errorf(set.Line, "no %s set has a symbol of the grammar; write out the members of each", function))
		}
	}
	if 2*len(found.sets) < len(asked) { // this may be no more than working
		r.Suspect(r.unread...)
	}
	r.lookForTheRest(found, function)
	r.offerRivals(versions, function)
	return found, nil
}

// lookForTheRest doubts each missing set that the text may give in a way that was not read, and each
// that a later line may add to: bare members right beneath it, or a sentence such as "add ε to FIRST(A)".
func (r *reader) lookForTheRest(found answer, function Function) {
	isAboutAnother := func(l scan.Line) bool { return cmp.Or(functionIn(l.Text), function) != function }
	var anywhere *grammar.Error
	if strangers := slices.DeleteFunc(r.strangers, isAboutAnother); len(strangers) > 0 {
		anywhere = scan.Errorf(strangers[0].Number, "cannot tell which nonterminal %s is about; check its name", scan.Excerpt(strangers[0].Text))
	}
	named, beneath := map[grammar.Symbol]*grammar.Error{}, map[int]*grammar.Error{}
	for _, l := range slices.DeleteFunc(r.unread, isAboutAnother) {
		of, _ := r.nonterminalsIn(strings.NewReplacer(":", " ", "=", " ", ".", " ").Replace(l.Text))
		of, suspicion := slices.Compact(of), r.Suspicion(l)
		namesOneSet := len(of) == 1 && functionIn(anyTerm.FindString(l.Text)) == function
		if of == nil && (!r.HasProse(l.Text) || strings.Contains(l.Text, "{")) {
			anywhere, beneath[l.Number-1] = cmp.Or(anywhere, suspicion), suspicion
		}
		for _, a := range of {
			named[a] = cmp.Or(named[a], suspicion)
			if set := found.sets[a]; set != nil && set.Line < l.Number && namesOneSet {
				found.doubt(a, suspicion)
			}
		}
	}
	for _, st := range r.statements {
		if st.group.rank(function) == 1 && len(st.group.has) == 1 {
			named[st.of] = scan.Errorf(st.line, "cannot tell whether this is a %s set; put its name before it", function)
		}
	}
	for _, a := range r.asked {
		if found.sets[a] == nil {
			found.doubt(a, cmp.Or(named[a], anywhere))
		} else {
			found.doubt(a, beneath[found.sets[a].Line])
		}
	}
}

// sortOut lists the statements that are about f for each nonterminal, the one that counts first.
func (r *reader) sortOut(f Function, versions map[place][]statement) {
	least := 1
	if slices.ContainsFunc(r.statements, func(st statement) bool { return st.err == nil && st.group.rank(f) > 1 }) {
		least = 2
	}
	statements := slices.Clone(r.statements)
	slices.SortStableFunc(statements, func(x, y statement) int { return x.worth(f) - y.worth(f) })
	for _, st := range slices.Backward(statements) {
		if p := (place{f, st.of}); st.group.rank(f) >= least {
			versions[p] = append(versions[p], st)
		}
	}
}

// choose takes for each set the version that is so many back from the one that counts.
func (r *reader) choose(versions map[place][]statement, function Function, back int) answer {
	chosen := map[place]statement{}
	for p, all := range versions {
		i := min(back, len(all)-1)
		for i > 0 && all[i].worth(function) < 2 {
			i--
		}
		chosen[p] = all[i]
	}
	found := answer{map[grammar.Symbol]*scan.Set{}, map[grammar.Symbol]*grammar.Error{}, r.nullable}
	done := map[place]*scan.Set{}
	for _, a := range r.asked {
		p := place{function, a}
		st, given := chosen[p]
		if !given {
			continue
		}
		set, err := r.evaluate(p, chosen, done)
		if err != nil {
			set = scan.UnreadSet(st.line)
			found.doubt(a, err)
		}
		adds := slices.ContainsFunc(versions[p], func(other statement) bool { return other.addsTo(st, set) })
		if adds {
			set.Unite(scan.UnreadSet(st.line))
		}
		mayAdd := func(other statement) bool {
			return other.line > st.line && !other.isSentence && (other.worth(function) == 0 || other.isComputed(function))
		}
		if adds || st.partial || st.isComputed(function) || slices.ContainsFunc(versions[p], mayAdd) {
			found.doubt(a, scan.Errorf(st.line, "cannot tell whether this is all of %s(%s); write out its members after =", function, r.Grammar.Format(a)))
		}
		found.doubt(a, r.Suspicion(scan.Line{Number: st.line, Text: set.Remark}))
		found.sets[a] = set
	}
	r.settleSigns(found, function)
	return found
}

// settleSigns takes one sign that is no symbol for what the function needs beside
// terminals: ε in FIRST, and the end marker in FOLLOW. Any other is a stray, in doubt.
func (r *reader) settleSigns(found answer, function Function) {
	sign, needed := "", function.sign(r.Grammar)
	if found.anyHas(needed) || function == Follow && ownEnd(r.Grammar) != nil {
		sign = "ε" // so that no other is
	}
	for _, a := range r.asked {
		set := found.sets[a]
		if set == nil {
			continue
		}
		if function == First && set.End == "#" {
			*set = *set.Replaced(analysis.End(r.Grammar), scan.EmptyWord)
		}
		for _, text := range set.Signs {
			isEmptyWord := blocks.EpsilonOf(text) != blocks.NotEpsilon || blocks.IsEmptySet(text)
			isSign := !r.IsProse(scan.Field{Text: text}) && !strings.ContainsAny(text, "?.;|+*()=0123456789")
			if sign == "" && (isEmptyWord || isSign) {
				sign = text
			}
			if text != sign || !isEmptyWord || function == Follow {
				found.doubt(a, r.NotMember(set.Line, text))
			}
			if text == sign {
				set.Add(needed)
			} else {
				set.Strays = append(slices.Clip(set.Strays), text)
			}
		}
	}
}

// offerRivals offers other readings of commas, of ε and the end marker, and earlier versions.
// Each has the sets of both functions, since one answer may be graded for both.
func (r *reader) offerRivals(versions map[place][]statement, function Function) {
	g := r.Grammar
	asRead := func(_ place, set *scan.Set) *scan.Set { return set }
	written := func(f Function, back int, change func(place, *scan.Set) *scan.Set) string {
		var text strings.Builder
		sets := r.choose(versions, f, back).sets
		for _, a := range r.asked {
			if sets[a] != nil {
				fmt.Fprintf(&text, "%s(%s) = %s\n", f, g.Format(a), change(place{f, a}, sets[a]).Format(g))
			}
		}
		return text.String()
	}
	another, swapped := Follow, "with the end marker as ε"
	if function == Follow { // in some books ε follows the last symbol
		another, swapped = First, "with ε as the end marker"
	}
	others, preferred := written(another, 0, asRead), written(function, 0, asRead)
	offer := func(own, others, why string) {
		if own != preferred {
			r.Rivalf(own+others, "%s", why)
		}
	}
	otherCommas := func(_ place, set *scan.Set) *scan.Set { return cmp.Or(set.Rival, set) }
	offer(written(function, 0, otherCommas), written(another, 0, otherCommas), "with the commas taken otherwise, or “empty” as ε")
	swap := func(_ place, set *scan.Set) *scan.Set { return set.Replaced(another.sign(g), function.sign(g)) }
	if function == First || !slices.ContainsFunc(r.statements, func(st statement) bool { return st.group.hasEnd }) {
		offer(written(function, 0, swap), others, swapped)
	}
	for _, back := range []int{1, 2, 3, len(r.statements)} {
		const why = "with earlier versions of the sets"
		offer(written(function, back, asRead), others, why)
		offer(written(function, back, asRead), written(another, back, asRead), why)
	}
	united := func(p place, set *scan.Set) *scan.Set {
		for _, st := range versions[p] {
			set.Unite(cmp.Or(st.set, &scan.Set{}))
		}
		return set
	}
	offer(written(function, 0, united), others, "with the versions of each set put together")
}
