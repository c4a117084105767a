package grammartools

import (
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/language/stated"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
)

// A Membership is what an automaton or a description makes of one word.
type Membership struct {
	Word string
	IsIn bool
	// Why says where the word goes wrong, if that is known.
	Why string
	// Run is an automaton's: one that accepts, or else reads as much as any.
	Run *pda.Run
}

// TestWord fails only with ErrWork.
func TestWord(l stated.Language, w grammar.Word, b *work.Budget) (Membership, error) {
	m := Membership{Word: w.Over(l.Terminals())}
	err := within(b, func() {
		if l.Automaton != nil {
			run, accepts := l.Automaton.Run(w, b)
			m.Run, m.IsIn = &run, accepts
			if !accepts {
				m.Why = l.HowFar(w, run)
			}
			return
		}
		m.IsIn = l.Has(w, b)
		if !m.IsIn && l.Bound == 0 {
			m.Why = "Reading from the left: " + explain.Rejection(cyk.For(l.Grammar), w, b) + "."
		}
	})
	return m, err
}
