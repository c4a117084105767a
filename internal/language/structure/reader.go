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

// Own returns the parser's own symbol for a terminal that it has.
func (r Reader) Own(t grammar.Symbol) grammar.Symbol { return r.own[t.Index()] }

// After returns the state after one more terminal.
func (r Reader) After(q earley.State, t grammar.Symbol) earley.State {
	if r.Own(t) == foreign {
		return earley.Dead
	}
	return r.Step(q, r.Own(t))
}

// TreesOf returns the number of trees of word, where 2 stands for more too.
func (r Reader) TreesOf(word []grammar.Symbol) int {
	q := r.Start()
	for i := 0; i < len(word) && q != earley.Dead; i++ {
		q = r.After(q, word[i])
	}
	return r.Trees(q)
}
