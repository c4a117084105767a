package structure

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/earley"
)

// A Reader parses words that are spelt with the terminals of another grammar.
type Reader struct {
	*earley.Parser
	own []grammar.Symbol // for each of the other's terminals, or foreign
}

// foreign stands for a terminal that the parser's grammar lacks.
const foreign = grammar.Start

// NewReader returns p as a reader of words over the terminals of other.
func NewReader(p *earley.Parser, other *grammar.Grammar) Reader {
	r := Reader{p, make([]grammar.Symbol, len(other.Terminals()))}
	for i, name := range other.Terminals() {
		if t, ok := p.Grammar().FindTerminal(name); ok {
			r.own[i] = t
		}
	}
	return r
}

func (r Reader) step(q earley.State, t grammar.Symbol) earley.State {
	if r.own[t.Index()] == foreign {
		return earley.Dead
	}
	return r.Step(q, r.own[t.Index()])
}

// TreesOf returns the number of trees of word, where 2 stands for more too.
func (r Reader) TreesOf(word []grammar.Symbol) int {
	q := r.Start()
	for i := 0; i < len(word) && q != earley.Dead; i++ {
		q = r.step(q, word[i])
	}
	return r.Trees(q)
}
