package exercises

import (
	"maps"
	"slices"
)

// A Question says what an exercise asks for. Only the keys of the kind that is
// asked are meaningful.
type Question struct {
	Ask string // "grammar" unless stated

	Word       string   // derivation, parse-tree, cyk-table: as the instructor typed it
	Order      string   // derivation: leftmost, rightmost or any
	Evidence   string   // ambiguous-word: none, derivations or trees
	In, Out    int      // members
	Set        string   // symbols: nullable, generating, reachable or useless
	Of         []string // first, follow: nil for every nonterminal
	Properties []string // classify: names of requirements
	Smallest   string   // classify: ll or lr
	EndMarker  bool     // classify: the convention for LR(0)
}

// AskGrammar is the usual kind of question: write a grammar.
const AskGrammar = "grammar"

// keys returns the keys that each kind of question adds to an exercise.
func (q *Question) keys() map[string][]field {
	word := required("word", text(&q.Word), "It is the word asked about.")
	of := []field{optional("of", list(&q.Of, symbol), "The nonterminals asked about. Default: all.")}
	return map[string][]field{
		AskGrammar:       nil,
		"derivation":     {word, optional("order", choice(&q.Order, "leftmost", "rightmost", "any"), "Which nonterminal each step rewrites. Default any.")},
		"parse-tree":     {word},
		"ambiguous-word": {optional("evidence", choice(&q.Evidence, "none", "derivations", "trees"), "What must come with the word. Default none.")},
		"members": {
			optional("in", whole(&q.In, 0, 100), "How many words of the language to give. Default 3."),
			optional("out", whole(&q.Out, 0, 100), "How many words outside it to give. Default 2."),
		},
		"symbols":   {required("set", choice(&q.Set, "nullable", "generating", "reachable", "useless"), "It says which nonterminals to list.")},
		"first":     of,
		"follow":    of,
		"ll1-table": nil,
		"cyk-table": {word},
		"classify": {
			optional("properties", list(&q.Properties, symbol), "The requirements to answer yes or no about."),
			optional("smallest", choice(&q.Smallest, "ll", "lr"), "Ask for the least k that suits the grammar."),
			endMarker(&q.EndMarker),
		},
	}
}

// QuestionNames returns the values that ask accepts, sorted.
func QuestionNames() []string { return slices.Sorted(maps.Keys(new(Question).keys())) }
