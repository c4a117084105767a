package exercises

import (
	"maps"
	"slices"
	"sync"
)

// A Question says what an exercise asks for. Only the keys of the kind that is
// asked are meaningful.
type Question struct {
	Ask string // "grammar" unless stated
	// Also holds the rest of a list such as ask: [first, follow].
	Also []string

	Word       string   // derivation, parse-tree, cyk-table, run: as the instructor typed it
	Order      string   // derivation: leftmost, rightmost or any
	Evidence   string   // ambiguous-word: none, derivations or trees
	In, Out    int      // members
	Set        string   // symbols: nullable, generating, reachable or useless
	Of         []string // first, follow: nil for every nonterminal; membership: the words
	Properties []string // classify: names of requirements
	Smallest   string   // classify: ll or lr
	EndMarker  bool     // classify: the convention for LR(0)
	SkipSteps  bool     // derivation, run, trace: a step may do several things
	Parser     string   // lr-items, lr-table, lr-conflict, trace: such as slr1
	Kernels    bool     // lr-items: kernel items are enough
}

// The kinds of question that are answered with a language.
const (
	AskGrammar  = "grammar" // the usual one
	AskPDA      = "pda"
	AskDescribe = "describe"
)

// A kind is what the format knows of one value of ask.
type kind struct {
	keys []field // that it adds to an exercise
	// answeredWithLanguage says that the answer is compared with the target
	// language, so that require, solution and empty_word apply.
	answeredWithLanguage bool
	// anyTarget says that the language alone matters, so that it need not be
	// given as a grammar.
	anyTarget bool
	// needsAutomaton says that it asks about a given automaton.
	needsAutomaton bool
	// ownGrammar says that it can be asked about the student's own grammar.
	ownGrammar bool
	// family is shared by the kinds that students answer in one place, so that
	// one exercise may ask several of them.
	family string
}

// kinds returns each kind of question, with keys that are read into q.
func (q *Question) kinds() map[string]kind {
	word := required("word", text(&q.Word), "It is the word asked about.")
	of := optional("of", list(&q.Of, symbol), "The nonterminals asked about. Default: all.")
	parser := func(others ...string) field {
		return required("parser", choice(&q.Parser, append(others, "lr0", "slr1", "lalr1", "lr1")...), "It names the kind of parser, such as slr1.")
	}
	return map[string]kind{
		AskGrammar:   {answeredWithLanguage: true, anyTarget: true, ownGrammar: true},
		AskPDA:       {answeredWithLanguage: true, anyTarget: true, ownGrammar: true},
		AskDescribe:  {answeredWithLanguage: true, anyTarget: true},
		"run":        {needsAutomaton: true, keys: []field{word, skipSteps(&q.SkipSteps)}},
		"membership": {anyTarget: true, keys: []field{required("of", list(&q.Of, text), "It lists the words asked about.")}},
		"derivation": {ownGrammar: true, keys: []field{
			word,
			optional("order", choice(&q.Order, "leftmost", "rightmost", "any"), "Which nonterminal each step rewrites. Default any."),
			skipSteps(&q.SkipSteps),
		}},
		"parse-tree": {ownGrammar: true, keys: []field{word}},
		"ambiguous-word": {keys: []field{
			optional("evidence", choice(&q.Evidence, "none", "derivations", "trees"), "What must come with the word. Default none."),
		}},
		"members": {anyTarget: true, keys: []field{
			optional("in", whole(&q.In, 0, 100), "How many words of the language to give. Default 3."),
			optional("out", whole(&q.Out, 0, 100), "How many words outside it to give. Default 2."),
		}},
		"symbols": {ownGrammar: true, keys: []field{
			required("set", choice(&q.Set, "nullable", "generating", "reachable", "useless"), "It says which nonterminals to list."),
		}},
		"first":     {ownGrammar: true, family: "sets", keys: []field{of}},
		"follow":    {ownGrammar: true, family: "sets", keys: []field{of}},
		"ll1-table": {ownGrammar: true},
		"cyk-table": {ownGrammar: true, keys: []field{word}},
		"lr-items": {ownGrammar: true, family: "lr", keys: []field{
			parser(),
			optional("kernels", boolean(&q.Kernels), "The kernel of each state is enough. Default false."),
		}},
		"lr-table":    {ownGrammar: true, family: "lr", keys: []field{parser()}},
		"lr-conflict": {ownGrammar: true, keys: []field{parser()}},
		"trace":       {ownGrammar: true, keys: []field{parser("ll1", "shift-reduce"), word, skipSteps(&q.SkipSteps)}},
		"classify": {ownGrammar: true, keys: []field{
			optional("properties", list(&q.Properties, symbol), "The requirements to answer yes or no about."),
			optional("smallest", choice(&q.Smallest, "ll", "lr"), "Ask for the least k that suits the grammar."),
			endMarker(&q.EndMarker),
		}},
	}
}

func skipSteps(into *bool) field {
	return optional("skip_steps", boolean(into), "A step may do several things. Those shown must still be in order. Default false.")
}

// traits holds the kinds for what they say of themselves. Their keys lead nowhere.
var traits = sync.OnceValue(new(Question).kinds)

// AnsweredWithLanguage reports whether an answer stands for a language, which is
// compared with the exercise's.
func (q Question) AnsweredWithLanguage() bool { return traits()[q.Ask].answeredWithLanguage }

// QuestionNames returns the values that ask accepts, sorted.
func QuestionNames() []string { return slices.Sorted(maps.Keys(traits())) }
