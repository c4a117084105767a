package regex

// Each union and repetition gets a nonterminal, and a concatenation is a right
// side. The grammar is as large as the expression.

import (
	"fmt"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/rewrite/transform"
)

// mostSteps is how many parts get a step of their own.
const mostSteps = 30

// A translation has a nonterminal for each distinct part that needs one.
type translation struct {
	namer *transform.Namer
	names map[string]string // by the text of the part
	parts []*Expr           // each after those inside it
}

func translate(e *Expr) *translation {
	t := &translation{namer: transform.NewNamer(e.terminals(nil)), names: map[string]string{}}
	t.name(e)
	return t
}

func (t *translation) name(e *Expr) string {
	text := e.String()
	if _, ok := t.names[text]; !ok {
		t.names[text] = t.namer.Letter()
		for _, alternative := range alternatives(e) {
			for _, x := range alternative {
				if x.op != terminal {
					t.name(x)
				}
			}
		}
		t.parts = append(t.parts, e)
	}
	return t.names[text]
}

// alternatives returns the right sides for e. In a repetition, e itself is among
// their symbols. A right side with ∅ in it is left out.
func alternatives(e *Expr) [][]*Expr {
	var all [][]*Expr
	add := func(x *Expr, more ...*Expr) {
		factors := []*Expr{x}
		if x.op == concatenation {
			factors = x.parts
		}
		var body []*Expr
		for _, f := range factors {
			if f.isEmpty() {
				return
			}
			if f.op != epsilon {
				body = append(body, f)
			}
		}
		all = append(all, append(body, more...))
	}
	switch e.op {
	case union:
		for _, part := range e.parts {
			add(part)
		}
	case star:
		add(e.parts[0], e)
		all = append(all, nil)
	case plus:
		add(e.parts[0], e)
		add(e.parts[0])
	case optional:
		add(e.parts[0])
		all = append(all, nil)
	default:
		add(e)
	}
	return all
}

// isEmpty reports whether e matches no word.
func (e *Expr) isEmpty() bool {
	empty := 0
	for _, part := range e.parts {
		if part.isEmpty() {
			empty++
		}
	}
	switch e.op {
	case union:
		return empty == len(e.parts)
	case concatenation, plus:
		return empty > 0
	default:
		return e.op == nothing
	}
}

// grammar returns the rules for e and the parts inside it.
func (t *translation) grammar(e *Expr) *grammar.Grammar {
	b := grammar.NewBuilder(t.name(e))
	defined := map[string]bool{}
	var define func(e *Expr) grammar.Symbol
	define = func(e *Expr) grammar.Symbol {
		if e.op == terminal {
			return b.Terminal(e.name)
		}
		name := t.name(e)
		head := b.Nonterminal(name)
		if !defined[name] {
			defined[name] = true
			addRules(b, head, e, define)
		}
		return head
	}
	defined[t.name(e)] = true
	addRules(b, grammar.Start, e, define)
	return b.Grammar()
}

func addRules(b *grammar.Builder, head grammar.Symbol, e *Expr, symbolOf func(*Expr) grammar.Symbol) {
	for _, alternative := range alternatives(e) {
		var body []grammar.Symbol
		for _, x := range alternative {
			body = append(body, symbolOf(x))
		}
		b.Add(head, body, grammar.Position{})
	}
}

// Grammar returns a grammar that follows the structure of e. It is ambiguous
// where e can match a word in two ways.
func (e *Expr) Grammar() *grammar.Grammar { return translate(e).grammar(e) }

// Steps builds Grammar from the inside out. Each step has the grammar for one part.
func (e *Expr) Steps() []transform.Step {
	t := translate(e)
	var steps []transform.Step
	for i, part := range t.parts {
		if i >= mostSteps && part != e {
			continue
		}
		explanation, ok := map[operator]string{
			union:    "A union has one alternative for each choice.",
			star:     "A star is one copy followed by the star again, or nothing.",
			plus:     "One or more is one copy followed by more, or one copy alone.",
			optional: "An option is one copy, or nothing.",
			nothing:  "No word matches, so there is no rule.",
		}[part.op]
		if !ok {
			explanation = "Write the parts side by side in one rule."
		}
		steps = append(steps, transform.Step{
			Title:       fmt.Sprintf("Let %s derive %v", t.name(part), part),
			Explanation: explanation,
			Grammar:     t.grammar(part),
		})
	}
	return steps
}

// RightLinear returns the grammar of the minimal DFA for e, which is unambiguous
// and LL(1). It can be exponentially larger than e.
func (e *Expr) RightLinear(budget *work.Budget) transform.Result {
	result, err := transform.RightLinear(e.Grammar(), budget)
	if err != nil {
		panic("regex: all recursion should be at the right end: " + err.Error())
	}
	return result
}
