// Package writegrammar asks for a grammar. The language task judges it.
package writegrammar

import (
	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
)

// Kind is the question ask: grammar.
var Kind = languagetask.Kind(exercises.AskGrammar, languagetask.Form{Demand: demand, Read: read, Solve: solve})

func demand(e *exercises.Exercise) string {
	switch {
	case e.Grammar != nil:
		return "Write a grammar with the same language as the given one"
	case e.Regex != nil:
		return "Write a grammar for the language of the regular expression"
	}
	return "Write a grammar for this language"
}

func read(text string, e *exercises.Exercise) (languagetask.Answer, error) {
	g, notes, err := grammar.Read(text, e.Context())
	if err != nil {
		return languagetask.Answer{}, err
	}
	return languagetask.Answer{Grammar: g, ReadAs: g.String(), Notes: notes}, nil
}
