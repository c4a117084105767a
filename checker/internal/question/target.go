package question

import (
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/pda/pdatext"
	"github.com/cfgrade/cfgrade/internal/language/setnotation"
	"github.com/cfgrade/cfgrade/internal/language/stated"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/parse/explain"
	"github.com/cfgrade/cfgrade/internal/parse/parsetree"
	"github.com/cfgrade/cfgrade/internal/read/notation"
)

// Target returns the language of e, as it was stated.
func Target(e *exercises.Exercise) stated.Language { return Stated(e, e.Language()) }

// Stated returns a source of e together with what its grammar was made from.
func Stated(e *exercises.Exercise, s *exercises.Source) stated.Language {
	l := stated.Language{Grammar: s.Grammar, Bound: s.Bound}
	// The loader has read these texts, so reading cannot fail, but for a regular
	// expression that stands for a description.
	switch {
	case s.Automaton != "":
		found, _ := pdatext.Read(s.Automaton, pdatext.Context{Terminals: e.Terminals})
		l.Automaton = found.Automaton
		for i := range l.Automaton.Moves {
			l.Automaton.Moves[i].Line = 0 // students would take it for a line of their own
		}
	case s == e.Description, s == e.Solution && e.Question.Ask == exercises.AskDescribe:
		l.Description, _ = setnotation.Read(s.Text, setnotation.Context{Terminals: e.Terminals})
	}
	return l
}

// LanguageKey returns the key that defines the language of e.
func LanguageKey(e *exercises.Exercise) string {
	keys := map[*exercises.Source]string{e.Solution: "solution", e.Description: "language", e.PDA: "pda", e.Regex: "regex", e.Grammar: "grammar", e.Words: "words"}
	return keys[e.Language()]
}

// ReadWord splits what somebody typed into terminals. Blank text is ε.
func ReadWord(typed string, terminals []string) (grammar.Word, error) {
	symbols, err := notation.Split(typed, terminals, nil)
	w := make(grammar.Word, len(symbols))
	for i, s := range symbols {
		w[i] = s.Name
	}
	return w, err
}

// WhyMember says why w is in the language of e, or why not, in terms of what
// students are given. It says nothing if that takes too much work.
func WhyMember(e *exercises.Exercise, w grammar.Word, isIn bool, b *work.Budget) (why []string) {
	target := Target(e)
	b.Try(b.Left()/2, func() {
		g := Unplaced(target.Grammar, e.Terminals)
		switch {
		case target.Automaton != nil:
			why, _ = target.Explain(w, b)
		case !isIn && target.Bound == 0:
			why = []string{"Reading from the left: " + explain.Rejection(cyk.For(g), w, b) + "."}
		case isIn && e.Grammar != nil:
			if tree := cyk.For(g).Parse(w, b).Trees(1)[0]; tree.Size() <= parsetree.MaxSize {
				why = []string{explain.Derivation(g, tree.Derivation(g, false))}
			}
		}
	})
	return why
}
