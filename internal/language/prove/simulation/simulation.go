// Package simulation proves that a pushdown machine accepts every word of a
// grammar, by running the machine on rules instead of words.
//
// A summary of the nonterminal A from the state C is a list of states such
// that each word w of A has one of them, D, with w·D ⊆ C. A rule is run symbol
// by symbol: a terminal by the machine's moves, a nonterminal by a summary.
// Summaries start empty and weaken until running each rule gives nothing new.
// Then they all hold, by induction on the height of w's tree. B has every word
// of A if each state in the summary of A from B accepts ε.
//
// Several such claims may be proved by the same induction. A rule's symbols
// have lower trees, so a claim about one of them may be used in running the
// rule: the machine reads the whole word as one B.
//
// A Setting only decides how much is forgotten. The number of summaries can be
// exponential in the size of the machine.
package simulation

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
)

const summaryBytes = 3*work.SliceBytes + 3*work.WordBytes

// A Setting trades the reach of a search against its cost.
type Setting struct {
	// Depth is how many symbols of a stack a nonterminal can read, not
	// counting nullable ones. It is at least 1.
	Depth int
	// Cases is how many states a summary may list. With 0, each stack gets a
	// summary of its own with one state, which keeps their number polynomial.
	Cases int

	corners bool
}

// WithCorners returns a setting that runs the first symbol of each rule even
// where a claim covers it. A grammar that has had its left recursion removed
// needs that, as its machine goes on from inside the first symbol.
func (s Setting) WithCorners() Setting {
	s.corners = true
	return s
}

// A Claim says that a nonterminal of the machine's grammar has every word of a
// nonterminal of the other grammar.
type Claim struct{ Big, Small grammar.Symbol }

type summary struct {
	head    grammar.Symbol
	from    state
	cases   []state // empty until a word of head is found
	callers []*summary
	queued  bool
	claim   *Claim // the one that this summary is to prove, if any
}

type prover struct {
	stacks
	Setting
	g         *bare.Grammar
	claimed   [][]int // by nonterminal of g: the letters that stand for its words
	height    int     // the most symbols that are not nullable in a summary's stack
	cuts      map[stack]cut
	summaries map[string]*summary
	key       []byte
	queue     []*summary
	failed    *Claim
}

// Prove proves the claims about g together, and returns nil. Otherwise it
// returns one that it cannot prove, and the others are not proved either.
func (m *Machine) Prove(g *bare.Grammar, claims []Claim, setting Setting, budget *work.Budget) (failed *Claim) {
	budget.Spend(4*work.NewMap + work.Allocation*len(g.Rules) + (work.SliceBytes+2*work.WordBytes)*len(claims))
	p := &prover{
		stacks:    stacks{Machine: m, budget: budget, pushed: map[uint64]stack{}},
		Setting:   setting,
		g:         g,
		claimed:   make([][]int, len(g.Rules)),
		height:    setting.Depth + m.longest,
		cuts:      map[stack]cut{},
		summaries: map[string]*summary{},
	}
	for i, c := range claims {
		big := m.start + c.Big
		if m.whole[big] {
			p.claimed[c.Small] = append(p.claimed[c.Small], int(big))
		}
		p.queue = append(p.queue, &summary{head: c.Small, from: state{p.push(big, p.variable(0))}, claim: &claims[i]})
	}
	for len(p.queue) > 0 && p.failed == nil {
		s := p.queue[0]
		p.queue, s.queued = p.queue[1:], false
		p.update(s)
	}
	return p.failed
}

// update weakens s until it follows from running each rule of its head.
func (p *prover) update(s *summary) {
	for _, form := range p.g.Rules[s.head] {
		if len(s.cases) == 1 && len(s.cases[0]) == 0 {
			return // it claims nothing
		}
		cases := []state{s.from}
		for i, x := range form {
			var next []state
			for _, st := range cases {
				for _, after := range p.step(st, x, i == 0 && p.corners, s) {
					next, _ = p.addCase(next, after, max(p.Cases, 1))
				}
			}
			cases = next
			if p.failed != nil {
				return
			}
		}
		for _, st := range cases {
			p.weaken(s, p.trim(st))
		}
	}
}

func (p *prover) weaken(s *summary, st state) {
	var changed bool
	s.cases, changed = p.addCase(s.cases, st, max(p.Cases, 1))
	if !changed {
		return
	}
	if s.claim != nil && slices.ContainsFunc(s.cases, func(st state) bool { return !p.has(st, p.variable(0)) }) {
		p.failed = s.claim
	}
	p.budget.Spend(len(s.callers))
	for _, caller := range s.callers {
		if !caller.queued {
			caller.queued = true
			p.queue = append(p.queue, caller)
		}
	}
}

// step returns the cases after a word of x is read from st. A corner is run
// from every stack, and any other symbol only where no claim covers it.
func (p *prover) step(st state, x grammar.Symbol, corner bool, caller *summary) []state {
	p.budget.Spend(2*work.Allocation + work.Call)
	var all []stack
	if x.IsTerminal() {
		for _, t := range st {
			all = p.read(all, t, x.Index())
		}
		return []state{p.union(all)}
	}
	if len(p.claimed[x]) > 0 {
		var rest state
		all, rest = p.readWhole(st, x)
		if !corner {
			st = rest
		}
	}
	if p.Cases > 0 && len(st) > 0 {
		frames := p.frames(st)
		var cases []state
		for _, after := range p.summary(x, frames, caller).cases {
			cases = append(cases, p.union(p.unframe(slices.Clone(all), after, frames)))
		}
		return cases
	}
	for _, t := range st {
		c := p.cut(t)
		frames := []frame{{[]stack{c.top}, []stack{c.tail}}}
		cases := p.summary(x, frames, caller).cases
		if len(cases) == 0 {
			return nil
		}
		all = p.unframe(all, cases[0], frames)
	}
	return []state{p.union(all)}
}

// readWhole uses the claims about x. It returns the stacks that they lead to,
// and the part of st where none applies.
func (p *prover) readWhole(st state, x grammar.Symbol) (after []stack, rest state) {
	for _, t := range st {
		before := len(after)
		for _, letter := range p.claimed[x] {
			after = p.read(after, t, letter)
		}
		if len(after) == before {
			rest = append(rest, t)
		}
	}
	return after, rest
}

// summary returns the summary of a so far, and has caller run again if it changes.
func (p *prover) summary(a grammar.Symbol, frames []frame, caller *summary) *summary {
	p.key = binary.AppendUvarint(p.key[:0], uint64(a))
	for _, f := range frames {
		p.key = binary.AppendUvarint(p.key, uint64(len(f.tops)))
		for _, t := range f.tops {
			p.key = binary.AppendUvarint(p.key, uint64(t))
		}
	}
	s := p.summaries[string(p.key)]
	if s == nil {
		p.budget.Spend(summaryBytes + work.MapEntry + work.SliceBytes)
		s = &summary{head: a}
		for i, f := range frames {
			for _, t := range f.tops {
				s.from = append(s.from, p.graft(t, p.variable(i)))
			}
		}
		p.summaries[string(p.key)] = s
		p.update(s)
	}
	p.budget.Spend(2*work.Lookup + work.Allocation + work.Skim(len(s.callers)))
	if !slices.Contains(s.callers, caller) {
		s.callers = append(s.callers, caller)
	}
	return s
}
