package pda

// A run is read off a parse tree in the grammar of triples, whose leftmost
// derivation makes the moves in order. So the search ends, in time cubic in the
// length of the word, even where ε-moves can grow the stack for ever.

import (
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
)

// A Configuration is a state, the input that is left, and the stack.
type Configuration struct {
	State string
	Input grammar.Word
	Stack Stack
}

// Equal reports whether c and d are the same configuration.
func (c Configuration) Equal(d Configuration) bool {
	return c.State == d.State && slices.Equal(c.Input, d.Input) && slices.Equal(c.Stack, d.Stack)
}

// Initial returns the configuration in which a starts on w.
func (a *Automaton) Initial(w grammar.Word) Configuration {
	return Configuration{a.Start, w, a.firstStack()}
}

// Accepts reports whether a run may end in c.
func (a *Automaton) Accepts(c Configuration) bool {
	return len(c.Input) == 0 && a.Accept.holds(a.IsFinal(c.State), len(c.Stack) == 0)
}

// Apply returns where m leads from c, if it can be made there.
func (m Move) Apply(c Configuration) (next Configuration, ok bool) {
	if m.From != c.State || !hasPrefix(c.Input, m.Read) || !hasPrefix(c.Stack, m.Pop) {
		return Configuration{}, false
	}
	return Configuration{m.To, c.Input[len(m.Read):], slices.Concat(m.Push, c.Stack[len(m.Pop):])}, true
}

// MovesFrom returns the moves that can be made in c.
func (a *Automaton) MovesFrom(c Configuration) []Move {
	return slices.DeleteFunc(slices.Clone(a.Moves), func(m Move) bool {
		_, ok := m.Apply(c)
		return !ok
	})
}

// A Run has a move between each configuration and the next.
type Run struct {
	Configurations []Configuration
	Moves          []Move
}

// Last returns the configuration in which r ends.
func (r Run) Last() Configuration { return r.Configurations[len(r.Configurations)-1] }

func (r *Run) extend(m Move, budget *work.Budget) {
	const bytesOfSymbol = 16
	next, _ := m.Apply(r.Last())
	budget.Spend(costOfSituation + bytesOfSymbol*len(next.Stack))
	r.Configurations, r.Moves = append(r.Configurations, next), append(r.Moves, m)
}

// Run returns a run that accepts w. If there is none, it returns one that reads
// as much of w as any does.
func (a *Automaton) Run(w grammar.Word, budget *work.Budget) (r Run, accepts bool) {
	r.Configurations = []Configuration{a.Initial(w)}
	exact := newTracer(a, budget)
	if chart := exact.parser.Parse(w, budget); chart.Accepts() {
		exact.follow(chart.Trees(1)[0], &r, budget)
		return r, true
	}
	// With every state final, the automaton accepts whatever it can read.
	lenient := a.Accepting(FinalState)
	lenient.Final = a.States()
	reading := newTracer(lenient, budget)
	chart, read := reading.parser.Parse(w, budget), len(w)
	for read > 0 && !chart.Derives(grammar.Start, 0, read) {
		read--
	}
	reading.follow(reading.parser.Parse(w[:read], budget).Trees(1)[0], &r, budget)
	a.coast(&r, budget)
	return r, false
}

// coast adds ε-moves to r, each at most once, so that it ends where the
// automaton is stuck if that is near.
func (a *Automaton) coast(r *Run, budget *work.Budget) {
	var made []Move
	for {
		budget.Spend(len(a.Moves) * (1 + len(made)))
		moves := a.MovesFrom(r.Last())
		i := slices.IndexFunc(moves, func(m Move) bool { return !slices.ContainsFunc(made, m.sameAs) })
		if i < 0 {
			return
		}
		r.extend(moves[i], budget)
		if len(moves[i].Push) >= len(moves[i].Pop) { // a move that shrinks the stack cannot go on for ever
			made = append(made, moves[i])
		}
	}
}

// A tracer parses with the grammar of triples. The column of each rule is the
// number of its move, from 1.
type tracer struct {
	moves  []Move
	parser *cyk.Parser
}

func newTracer(a *Automaton, budget *work.Budget) tracer {
	c, b := construct(a, budget), grammar.NewBuilder("0")
	for head := range c.productions {
		b.Nonterminal(strconv.Itoa(head))
	}
	for head, productions := range c.productions {
		for _, p := range productions {
			budget.Spend(2 * costOfProduction) // once in the grammar, once in the parser
			var body []grammar.Symbol
			for _, name := range p.read {
				body = append(body, b.Terminal(name))
			}
			b.Add(grammar.Symbol(head), append(body, p.parts...), grammar.Position{Column: p.move + 1})
		}
	}
	return tracer{a.Moves, cyk.For(b.Grammar())}
}

func (t tracer) follow(tree *cyk.Tree, r *Run, budget *work.Budget) {
	if tree.Symbol.IsTerminal() {
		return
	}
	budget.Spend(1)
	if move := t.parser.Grammar().Rules()[tree.Rule].Pos.Column - 1; move != noMove {
		r.extend(t.moves[move], budget)
	}
	for _, child := range tree.Children {
		t.follow(child, r, budget)
	}
}

// Leads reports whether some moves, or none, lead from one configuration to the other.
func (a *Automaton) Leads(from, to Configuration, budget *work.Budget) bool {
	read := len(from.Input) - len(to.Input)
	if read < 0 || !slices.Equal(from.Input[read:], to.Input) {
		return false
	}
	states := append(a.States(), from.State, to.State)
	start, end := unused("start", states), unused("end", states)
	between := &Automaton{Start: start, Final: []string{end}, Accept: Both, Moves: slices.Concat(a.Moves, []Move{
		{From: start, To: from.State, Push: from.Stack},
		{From: to.State, To: end, Pop: to.Stack},
	})}
	return newTracer(between, budget).parser.Parse(from.Input[:read], budget).Accepts()
}

// AcceptsFrom reports whether some run accepts that goes through c.
func (a *Automaton) AcceptsFrom(c Configuration, budget *work.Budget) bool {
	// A symbol keeps the stack from being empty before that of c is in place.
	start, under := unused("start", append(a.States(), c.State)), unused("under", append(a.StackSymbols(), c.Stack...))
	from := &Automaton{Start: start, Bottom: under, Final: a.Final, Accept: a.Accept}
	from.Moves = append(slices.Clip(a.Moves), Move{From: start, To: c.State, Pop: Stack{under}, Push: c.Stack})
	return newTracer(from, budget).parser.Parse(c.Input, budget).Accepts()
}
