// Package pdatext reads a pushdown automaton as people write one: δ lines, edges,
// tables or a drawing, with its start, final states and bottom symbol in words.
// Moves are first gathered as text, since only all of them together show how a
// string such as AZ0 splits into symbols.
package pdatext

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A Context is what a reader knows besides the text.
type Context struct {
	Terminals []string       // without them, each character that is read is one
	Accept    pda.Acceptance // "" leaves it to the text
}

// A Reading is an automaton, and how sure the reader is of it.
type Reading struct {
	*pda.Automaton
	Notes  []grammar.Note
	Rivals []blocks.Rival
	// Doubt, if set, is a line that may add moves in words.
	Doubt *grammar.Error
	// LacksFinal says that the Context asks for final states and the text has
	// none, so that the automaton accepts by empty stack instead.
	LacksFinal bool
}

// Limits far above any course's automata.
const (
	maxText  = 200_000
	maxMoves = 2000
)

// errNoMoves is the error for a text that is plainly no automaton.
var errNoMoves = &grammar.Error{Message: "no move of a pushdown automaton was found; write each like δ(q0, a, Z) = (q1, AZ), or like q0 -> q1: a, Z -> AZ"}

// Holds reports whether text is meant as an automaton, though it may have faults.
func Holds(text string) bool {
	_, err := Read(text, Context{})
	return !errors.Is(err, errNoMoves) && len(text) <= maxText
}

// A move is one as it was typed.
type move struct {
	from, read, pop, to, push string
	line                      int
}

// A draft is the moves of one automaton, and what is said about it.
type draft struct {
	moves []move
	declarations
}

type reader struct {
	Context
	quotes quotes
	notes  []grammar.Note
	doubt  *grammar.Error
}

func errorf(line int, format string, args ...any) *grammar.Error {
	return &grammar.Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

func (r *reader) notef(line int, format string, args ...any) {
	r.notes = append(r.notes, grammar.Note{Line: line, Message: fmt.Sprintf(format, args...)})
}

func (r *reader) isTerminal(name string) bool { return slices.Contains(r.Terminals, name) }

// Read reads an automaton. Its error is a *grammar.Error.
func Read(text string, c Context) (Reading, error) {
	if len(text) > maxText {
		return Reading{}, errorf(0, "the automaton is longer than the limit of %d characters", maxText)
	}
	r := &reader{Context: c}
	drafts, err := r.drafts(text)
	if err != nil {
		return Reading{}, err
	}
	if len(drafts) == 0 {
		return Reading{}, errNoMoves
	}
	// The last is the finished one, unless it is only a part of an earlier one.
	slices.Reverse(drafts)
	if longest := slices.MaxFunc(drafts, func(d, e *draft) int { return len(d.moves) - len(e.moves) }); 2*len(drafts[0].moves) < len(longest.moves) {
		drafts = slices.Insert(slices.DeleteFunc(drafts, func(d *draft) bool { return d == longest }), 0, longest)
	}
	found, err := r.finish(drafts[0])
	if err != nil {
		return Reading{}, err
	}
	for _, d := range drafts[1:] {
		if other, err := r.finish(d); err == nil && other.String() != found.String() {
			found.Rivals = slices.Insert(found.Rivals, 0, blocks.Rival{Why: fmt.Sprintf("with the automaton from line %d", d.moves[0].line), Text: other.String()})
			found.Notes = append(found.Notes, grammar.Note{Line: d.moves[0].line, Message: fmt.Sprintf(
				"Another automaton starts here. The one from line %d was graded.", drafts[0].moves[0].line)})
		}
	}
	return found, nil
}

// nameInMath is $q_1$, which on a line without a command could be taken for symbols.
var nameInMath = lazy.Regexp(`\$(\pL_(?:\w|\{\w+\}))\$`)

// drafts returns the automata of a text, in order.
func (r *reader) drafts(text string) ([]*draft, error) {
	drawn, rest, err := r.drawings(strings.ReplaceAll(text, "`$`", "`\\$`")) // it opens no formula
	if err != nil {
		return nil, err
	}
	doc := blocks.Parse(nameInMath.Compiled().ReplaceAllString(rest, "$1"), r.Terminals)
	tabled, lines, err := r.tables(doc)
	if err != nil {
		return nil, err
	}
	typed, prose, err := r.lines(lines)
	if err != nil {
		return nil, err
	}
	tabled.moves = append(tabled.moves, typed...)
	for i, m := range tabled.moves {
		if name, isFinal := strings.CutPrefix(m.to, "*"); isFinal {
			tabled.moves[i].to, tabled.final = name, append(tabled.final, name)
		}
	}
	slices.SortStableFunc(tabled.moves, func(m, n move) int { return m.line - n.line })
	drafts := slices.Concat(drawn, r.versions(tabled, prose))
	for _, d := range drawn {
		r.declare(d, prose)
	}
	drafts = slices.DeleteFunc(drafts, func(d *draft) bool { return len(d.moves) == 0 })
	slices.SortStableFunc(drafts, func(d, e *draft) int { return d.moves[0].line - e.moves[0].line })
	return drafts, nil
}

// versions cuts the moves where the start state is declared anew, as it is when a
// second automaton follows a first.
func (r *reader) versions(all *draft, prose []blocks.Line) []*draft {
	var starts []int
	for _, l := range prose {
		probe := &draft{moves: all.moves}
		r.declare(probe, []blocks.Line{l})
		if probe.start != "" {
			starts = append(starts, l.Number)
		}
		if len(starts) > maxVersions {
			break
		}
	}
	var drafts []*draft
	for i, start := range starts {
		cut := slices.IndexFunc(all.moves, func(m move) bool { return m.line > start })
		declaredBefore := i > 0 && cut > 0 && starts[i-1] < all.moves[0].line
		if !declaredBefore {
			continue
		}
		first, end := &draft{moves: all.moves[:cut]}, all.moves[cut-1].line
		mine := slices.IndexFunc(prose, func(l blocks.Line) bool { return l.Number > end })
		r.declare(first, prose[:mine])
		drafts, all, prose = append(drafts, first), &draft{moves: all.moves[cut:]}, prose[mine:]
	}
	r.declare(all, prose)
	return append(drafts, all)
}

const maxVersions = 8
