package transform

import (
	"encoding/binary"
	"fmt"
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A body is a right side. Bodies are shared, so they are never changed in place.
type body = []grammar.Symbol

// A draft is a grammar that can be edited. It numbers its symbols as from does,
// with new nonterminals after the rest, so facts about from apply to it.
type draft struct {
	*sheet
	from     *grammar.Grammar
	start    grammar.Symbol
	names    []string
	rules    [][]body
	offshoot [][]grammar.Symbol // the new nonterminals to print after each one
	namer    *Namer
	unshown  bool // whether it has changed since the last step
}

// The work charged for keeping a rule, and for each of its symbols. Each is kept
// twice: in the draft, and in the grammar that is made of it.
const (
	ruleCost   = 2*work.SliceBytes + work.MapEntry + 5*work.Allocation // its slices, the entry that finds a repeat, their making
	symbolCost = 2 * symbolBytes

	symbolBytes = 4
)

// mostSteps is how many steps are shown singly; the rest are merged.
const mostSteps = 40

func (s *sheet) edit() *draft {
	g, n := s.Grammar, len(s.Grammar.Nonterminals())
	d := &draft{
		sheet: s, from: g, names: slices.Clone(g.Nonterminals()),
		rules: make([][]body, n), offshoot: make([][]grammar.Symbol, n),
		namer: NewNamer(slices.Concat(g.Nonterminals(), g.Terminals(), s.given.Nonterminals(), s.given.Terminals())),
	}
	for _, r := range g.Rules() {
		d.add(r.Head, r.Body)
	}
	return d
}

// add adds the rule a -> the parts in a row.
func (d *draft) add(a grammar.Symbol, parts ...body) {
	b := slices.Concat(parts...)
	d.budget.Spend(ruleCost + symbolCost*len(b))
	d.rules[a] = append(d.rules[a], b)
}

// take removes the rules of a and returns them, each once.
func (d *draft) take(a grammar.Symbol) []body {
	seen := map[string]bool{}
	var bodies []body
	for _, b := range d.rules[a] {
		if k := key(b); !seen[k] {
			seen[k] = true
			bodies = append(bodies, b)
		}
	}
	d.rules[a] = nil
	return bodies
}

func key(b body) string {
	k := binary.AppendUvarint(nil, uint64(len(b)))
	for _, x := range b {
		k = binary.AppendVarint(k, int64(x))
	}
	return string(k)
}

// fresh adds a nonterminal, to be printed after near.
func (d *draft) fresh(name string, near grammar.Symbol) grammar.Symbol {
	d.budget.Spend(ruleCost + len(name))
	a := grammar.Symbol(len(d.names))
	d.names, d.rules, d.offshoot = append(d.names, name), append(d.rules, nil), append(d.offshoot, nil)
	d.offshoot[near] = append(d.offshoot[near], a)
	return a
}

// last returns the nonterminal of from that is printed last.
func (d *draft) last() grammar.Symbol { return grammar.Symbol(len(d.from.Nonterminals()) - 1) }

// substitute replaces the leading nonterminal of b, a rule of a, by each of its rules.
func (d *draft) substitute(a grammar.Symbol, b body) {
	for _, lead := range d.rules[b[0]] {
		d.add(a, lead, b[1:])
	}
}

func (d *draft) format(symbols ...grammar.Symbol) string {
	if len(symbols) == 0 {
		return "ε"
	}
	text := ""
	for i, x := range symbols[:min(len(symbols), 2*phrase.LongestList)] {
		if i > 0 {
			text += " "
		}
		if x.IsTerminal() || x <= d.last() && d.names[x] == d.from.Name(x) {
			text += show(d.from, x)
		} else {
			text += d.names[x]
		}
	}
	if len(symbols) > 2*phrase.LongestList {
		text += " …"
	}
	return text
}

// choice lists bodies as "x, y or z".
func (d *draft) choice(bodies []body) string {
	texts := make([]string, len(bodies))
	for i, b := range bodies[:min(len(bodies), phrase.LongestList)] {
		texts[i] = d.format(b...)
	}
	return phrase.Choice(texts)
}

// step records the draft as it stands.
func (d *draft) step(title, explanation string) {
	g, dropped := d.build()
	switch {
	case len(g.Rules()) == 0:
		explanation += " The start symbol has no rule now: the language is empty."
	case len(dropped) > 0:
		explanation += fmt.Sprintf(" That leaves no rule for %s, so the rules that use %s go too.", phrase.List(dropped), phrase.Agree(len(dropped), "it", "them"))
	}
	d.record(title, explanation, g)
	d.unshown = false
}

// detail is like step for one of many alike. Call finish after the last.
func (d *draft) detail(title, explanation string) {
	d.unshown = true
	if len(d.Steps) < mostSteps {
		d.step(title, explanation)
	}
}

func (d *draft) finish() {
	if d.unshown {
		d.step("Go on in the same way", "The remaining nonterminals are treated like those before.")
	}
}

// build makes the grammar. It leaves out each nonterminal that has no rule,
// with the rules that use it, and returns the names of those that were in use.
func (d *draft) build() (g *grammar.Grammar, dropped []string) {
	dead, dropped := d.ruleless()
	b := grammar.NewBuilder(d.names[d.start])
	if dead[d.start] {
		return b.Grammar(), nil
	}
	order := d.printOrder()
	symbol := make([]grammar.Symbol, len(d.names))
	for _, a := range order {
		if !dead[a] {
			symbol[a] = b.Nonterminal(d.names[a])
		}
	}
	var out body
	for _, a := range order {
		for _, in := range d.rules[a] {
			d.budget.Spend(ruleCost + symbolCost*len(in))
			if slices.ContainsFunc(in, func(x grammar.Symbol) bool { return !x.IsTerminal() && dead[x] }) {
				continue
			}
			out = out[:0]
			for _, x := range in {
				if x.IsTerminal() {
					out = append(out, b.Import(d.from, x))
				} else {
					out = append(out, symbol[x])
				}
			}
			b.Add(symbol[a], out, grammar.Position{})
		}
	}
	return b.Grammar(), dropped
}

// ruleless finds the nonterminals with no rule, or none that avoids the others.
func (d *draft) ruleless() (dead []bool, used []string) {
	type rule struct {
		head grammar.Symbol
		gone bool
	}
	dead = make([]bool, len(d.rules))
	left := make([]int, len(d.rules))
	usedIn := make([][]*rule, len(d.rules))
	var todo []grammar.Symbol
	for a, bodies := range d.rules {
		left[a] = len(bodies)
		if left[a] == 0 {
			todo = append(todo, grammar.Symbol(a))
		}
		for _, b := range bodies {
			r := &rule{head: grammar.Symbol(a)}
			for _, x := range b {
				if !x.IsTerminal() {
					usedIn[x] = append(usedIn[x], r)
				}
			}
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		dead[todo[0]] = true
		if len(usedIn[todo[0]]) > 0 {
			used = append(used, d.format(todo[0]))
		}
		for _, r := range usedIn[todo[0]] {
			if !r.gone {
				r.gone = true
				left[r.head]--
				if left[r.head] == 0 {
					todo = append(todo, r.head)
				}
			}
		}
	}
	return dead, used
}

// printOrder lists the old nonterminals, each followed by those made from it.
func (d *draft) printOrder() []grammar.Symbol {
	var order []grammar.Symbol
	var visit func(a grammar.Symbol)
	visit = func(a grammar.Symbol) {
		order = append(order, a)
		for _, b := range d.offshoot[a] {
			visit(b)
		}
	}
	for a := range d.last() + 1 {
		visit(a)
	}
	return order
}
