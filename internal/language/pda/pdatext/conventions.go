package pdatext

// What a text leaves open is settled by the usual convention. Where another
// convention is also in use, that is a rival reading.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

func (r *reader) finish(d *draft) (Reading, error) {
	r.notes = nil
	moves, err := r.newSpeller(d).moves(d)
	if err != nil {
		return Reading{}, err
	}
	a := &pda.Automaton{Start: cmp.Or(r.stateName(d.start, nil), moves[0].From), Bottom: d.bottom, Moves: moves}
	for _, name := range d.final {
		if name = r.stateName(name, nil); !a.IsFinal(name) {
			a.Final = append(a.Final, name)
		}
	}
	if d.start == "" {
		r.notef(moves[0].Line, "No start state is named, so it is %s, the first one written.", a.Start)
	}
	if a.Bottom == "" && !d.noBottom {
		a.Bottom = r.bottom(a)
	}
	a.Moves = forEachSymbol(a, anySymbol)
	if len(a.Moves) > maxMoves {
		return Reading{}, errorf(0, "the automaton has more than the limit of %d moves", maxMoves)
	}
	if err := r.dropEndMarkers(a); err != nil {
		return Reading{}, err
	}
	found := Reading{Automaton: a, Doubt: r.doubt}
	found.LacksFinal = r.settleAcceptance(a, d.accept)
	found.Notes, found.Rivals = r.notes, r.rivals(a, d)
	return found, nil
}

// bottom returns the symbol that the stack must start with, or "".
func (r *reader) bottom(a *pda.Automaton) string {
	for _, name := range usualBottoms {
		isPopped := slices.ContainsFunc(a.Moves, func(m pda.Move) bool { return slices.Contains(m.Pop, name) })
		isPlaced := slices.ContainsFunc(a.Moves, func(m pda.Move) bool { return len(m.Pop) == 0 && slices.Contains(m.Push, name) })
		if isPopped && !isPlaced && (!r.isTerminal(name) || !isPushed(a, name)) {
			r.notef(0, "The stack was taken to start with %s.", name)
			return name
		}
	}
	// Without a symbol this automaton could make no move at all.
	first := slices.DeleteFunc(slices.Clone(a.Moves), func(m pda.Move) bool { return m.From != a.Start })
	if len(first) == 0 || slices.ContainsFunc(first, func(m pda.Move) bool { return len(m.Pop) == 0 }) || first[0].Pop[0] == anySymbol {
		return ""
	}
	r.notef(first[0].Line, "The stack was taken to start with %s, which the first move pops.", first[0].Pop[0])
	return first[0].Pop[0]
}

// isPushed reports whether some move pushes the symbol without having popped it.
func isPushed(a *pda.Automaton, symbol string) bool {
	return slices.ContainsFunc(a.Moves, func(m pda.Move) bool { return slices.Contains(m.Push, symbol) && !slices.Contains(m.Pop, symbol) })
}

func (r *reader) settleAcceptance(a *pda.Automaton, declared pda.Acceptance) (lacksFinal bool) {
	a.Accept = cmp.Or(r.Accept, declared, pda.FinalState)
	if declared != "" && declared != a.Accept {
		r.notef(0, "The text says that it accepts by %v, but this exercise goes by %v.", declared, a.Accept)
		return false
	}
	if a.Final != nil || a.Accept == pda.EmptyStack || declared != "" {
		return false
	}
	r.notef(0, "No state is marked as final, so the automaton accepts by empty stack.")
	a.Accept = pda.EmptyStack
	return r.Accept != ""
}

// A rival is another automaton that the text may mean.
type rival struct {
	*pda.Automaton
	why string
}

func (v rival) then(change func(*pda.Automaton), format string, args ...any) rival {
	other := *v.Automaton
	other.Moves = slices.Clone(v.Moves)
	change(&other)
	return rival{&other, strings.TrimPrefix(v.why+", and "+fmt.Sprintf(format, args...), ", and ")}
}

// rivals returns other readings, the likeliest first. The symbols and the way to
// accept may both be meant otherwise.
func (r *reader) rivals(a *pda.Automaton, d *draft) (rivals []blocks.Rival) {
	spellings := r.otherSpellings(rival{Automaton: a}, d)
	all := slices.Clone(spellings)
	if spellings != nil {
		endings := r.otherEndings(spellings[0], d)
		all = append(all, endings[:min(len(endings), 2)]...)
	}
	for _, v := range append(all, r.otherEndings(rival{Automaton: a}, d)...) {
		rivals = append(rivals, blocks.Rival{Why: v.why, Text: v.String()})
	}
	return rivals
}

func (r *reader) otherSpellings(a rival, d *draft) (all []rival) {
	add := func(change func(*pda.Automaton), format string, args ...any) {
		all = append(all, a.then(change, format, args...))
	}
	if d.topOnRight {
		add(reverseStrings, "with the top of the stack on the right")
	}
	if d.start == "" && a.Start != "q0" && slices.Contains(a.States(), "q0") {
		add(func(b *pda.Automaton) { b.Start = "q0" }, "with q0 as the start state")
	}
	if slices.Contains(a.StackSymbols(), "E") && d.bottom != "E" {
		add(func(b *pda.Automaton) {
			renameAll(b, "E", "")
			b.Bottom = strings.TrimPrefix(b.Bottom, "E")
		}, "with E as ε")
	}
	// A symbol that is popped but can never be on the stack must mean something else.
	const mostStrays = 2
	strays := slices.DeleteFunc(a.StackSymbols(), func(name string) bool { return name == a.Bottom || isPushed(a.Automaton, name) })
	for _, name := range strays[:min(len(strays), mostStrays)] {
		switch {
		case a.Bottom == "" && !d.noBottom:
			add(func(b *pda.Automaton) { b.Bottom = name }, "with %s at the bottom of the stack", name)
		case a.Bottom != "" && slices.Contains(usualBottoms, name):
			add(func(b *pda.Automaton) { renameAll(b, name, a.Bottom) }, "with %s and %s as one symbol", name, a.Bottom)
			continue
		}
		if !slices.Contains(d.symbols, name) {
			add(func(b *pda.Automaton) { b.Moves = forEachSymbol(b, name) }, "with %s standing for any stack symbol", name)
		}
	}
	return all
}

func (r *reader) otherEndings(a rival, d *draft) (all []rival) {
	if a.Final == nil && r.Accept != pda.EmptyStack && d.accept != pda.EmptyStack {
		for _, final := range likelyFinals(a.Automaton) {
			mark := func(b *pda.Automaton) { b.Final, b.Accept = final, cmp.Or(r.Accept, pda.FinalState) }
			all = append(all, a.then(mark, "with %s as final", phrase.List(final)))
		}
	}
	if a.Final != nil && r.Accept == "" && d.accept == "" {
		for _, way := range []pda.Acceptance{pda.EmptyStack, pda.Both} {
			all = append(all, a.then(func(b *pda.Automaton) { b.Accept = way }, "as accepting by %v", way))
		}
	}
	return all
}

func reverseStrings(a *pda.Automaton) {
	for i, m := range a.Moves {
		m.Pop, m.Push = slices.Clone(m.Pop), slices.Clone(m.Push)
		slices.Reverse(m.Pop)
		slices.Reverse(m.Push)
		a.Moves[i] = m
	}
}

func renameAll(a *pda.Automaton, old, name string) {
	for i, m := range a.Moves {
		a.Moves[i] = renamed(m, old, name)
	}
}

// dropEndMarkers lets a move that reads the end of the input read nothing. That keeps
// the language if no letter can be read afterwards, but it may cost determinism.
func (r *reader) dropEndMarkers(a *pda.Automaton) error {
	isMarker := func(m pda.Move) bool {
		return r.Terminals != nil && len(m.Read) == 1 && !r.isTerminal(m.Read[0]) && slices.Contains(endMarkers, m.Read[0])
	}
	first := slices.IndexFunc(a.Moves, isMarker)
	if first < 0 {
		return nil
	}
	marker, line := a.Moves[first].Read[0], a.Moves[first].Line
	var after []string
	for i, m := range a.Moves {
		if isMarker(m) {
			a.Moves[i].Read, after = nil, append(after, m.To)
		}
	}
	for i := 0; i < len(after); i++ { // the list grows
		for _, m := range a.Moves {
			if m.From == after[i] && len(m.Read) > 0 {
				return errorf(line, "this move reads %s, which is no terminal; write ε to read nothing", marker)
			}
			if m.From == after[i] && !slices.Contains(after, m.To) {
				after = append(after, m.To)
			}
		}
	}
	r.notef(line, "%s was taken for the end of the input.", marker)
	r.doubt = cmp.Or(r.doubt, errorf(line, "the answer fails if %s is read as ε, but the course may have it for the end of the input", marker))
	return nil
}

// likelyFinals returns the sets of states that the author may have forgotten to mark:
// those that are named so or that no move leaves, then each state by itself.
func likelyFinals(a *pda.Automaton) (sets [][]string) {
	states := a.States()
	ends := slices.DeleteFunc(slices.Clone(states), func(name string) bool {
		isNamed := slices.ContainsFunc([]string{"f", "acc", "accept", "final"}, func(end string) bool { return strings.HasSuffix(strings.ToLower(name), end) })
		return !isNamed && slices.ContainsFunc(a.Moves, func(m pda.Move) bool { return m.From == name })
	})
	if len(ends) > 0 {
		sets = append(sets, ends, append([]string{a.Start}, ends...))
	}
	const mostSingles = 6
	for _, name := range slices.Backward(states[max(0, len(states)-mostSingles):]) {
		if !slices.Equal(ends, []string{name}) {
			sets = append(sets, []string{name})
		}
	}
	return sets
}
