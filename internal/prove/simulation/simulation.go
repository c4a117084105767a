// Package simulation proves that a pushdown machine accepts every word of a
// grammar, by running the machine on rules instead of words.
//
// A summary of the nonterminal A from the state C is a list of states such
// that each word w of A has one of them, D, with w·D ⊆ C. A rule is run symbol
// by symbol: a terminal by the machine's moves, a nonterminal by a summary.
// Summaries start empty and weaken until running each rule gives nothing new.
// Then they all hold, by induction on the height of w's tree. The inclusion
// follows if every state in the summary of the start symbol accepts ε.
//
// Nothing is guessed, and a Setting only decides how much is forgotten. The
// number of summaries can be exponential in the size of the machine.
package simulation

import (
	"encoding/binary"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/prove/bare"
	"github.com/cfgrade/cfgrade/internal/work"
)

// A Setting trades the reach of a search against its cost.
type Setting struct {
	// Depth is how many symbols of a stack a nonterminal can read, not
	// counting nullable ones. It is at least 1.
	Depth int
	// Cases is how many states a summary may list. With 0, each stack gets a
	// summary of its own with one state, which keeps their number polynomial.
	Cases int
}

type summary struct {
	head    grammar.Symbol
	from    state
	cases   []state // empty until a word of head is found
	callers []*summary
	queued  bool
}

type prover struct {
	stacks
	Setting
	g         *bare.Grammar
	height    int // the most symbols that are not nullable in a summary's stack
	cuts      map[stack]cut
	summaries map[string]*summary
	key       []byte
	queue     []*summary
	root      *summary
	stuck     bool // some word has left the machine with no stack
}

// Accepts reports whether it can prove that m accepts every word of g.
func (m *Machine) Accepts(g *bare.Grammar, setting Setting, budget *work.Budget) bool {
	budget.Spend(200)
	p := &prover{
		stacks:    stacks{Machine: m, budget: budget, pushed: map[uint64]stack{}},
		Setting:   setting,
		g:         g,
		height:    setting.Depth + m.longest,
		cuts:      map[stack]cut{},
		summaries: map[string]*summary{},
	}
	p.root = &summary{head: grammar.Start, from: state{p.push(m.start, p.variable(0))}}
	for p.queue = []*summary{p.root}; len(p.queue) > 0 && !p.stuck; {
		s := p.queue[0]
		p.queue, s.queued = p.queue[1:], false
		p.update(s)
	}
	return !p.stuck
}

// update weakens s until it follows from running each rule of its head.
func (p *prover) update(s *summary) {
	limit := max(p.Cases, 1)
	for _, form := range p.g.Rules[s.head] {
		cases := []state{s.from}
		for _, x := range form {
			var next []state
			for _, st := range cases {
				for _, after := range p.step(st, x, s) {
					next, _ = p.addCase(next, after, limit)
				}
			}
			if cases = next; p.stuck {
				return
			}
		}
		for _, st := range cases {
			p.weaken(s, p.trim(st), limit)
		}
	}
}

func (p *prover) weaken(s *summary, st state, limit int) {
	var changed bool
	if s.cases, changed = p.addCase(s.cases, st, limit); !changed {
		return
	}
	for _, st := range s.cases {
		if s == p.root && !p.has(st, p.variable(0)) || len(st) == 0 && p.Cases > 0 {
			p.stuck = true
		}
	}
	p.budget.Spend(len(s.callers))
	for _, caller := range s.callers {
		if !caller.queued {
			caller.queued = true
			p.queue = append(p.queue, caller)
		}
	}
}

// step returns the cases after a word of x is read from st.
func (p *prover) step(st state, x grammar.Symbol, caller *summary) []state {
	p.budget.Spend(10)
	var all []stack
	switch {
	case x.IsTerminal():
		for _, t := range st {
			all = p.read(all, t, x.Index())
		}
	case p.Cases == 0:
		for _, t := range st {
			c := p.cut(t)
			frames := []frame{{[]stack{c.top}, []stack{c.tail}}}
			cases := p.summary(x, frames, caller).cases
			if len(cases) == 0 {
				return nil
			}
			all = p.unframe(all, cases[0], frames)
		}
	default:
		frames := p.frames(st)
		var cases []state
		for _, after := range p.summary(x, frames, caller).cases {
			cases = append(cases, p.union(p.unframe(nil, after, frames)))
		}
		return cases
	}
	return []state{p.union(all)}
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
		p.budget.Spend(150)
		s = &summary{head: a}
		for i, f := range frames {
			for _, t := range f.tops {
				s.from = append(s.from, p.graft(t, p.variable(i)))
			}
		}
		p.summaries[string(p.key)] = s
		p.update(s)
	}
	p.budget.Spend(8 + len(s.callers)/8)
	if !slices.Contains(s.callers, caller) {
		s.callers = append(s.callers, caller)
	}
	return s
}
