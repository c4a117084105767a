package setnotation

// A grammar for a description. Union, concatenation and star carry over as they
// are, and a regular set can be intersected with anything. A builder goes through
// runs.go or else counter.go. That leaves out some context-free languages, such as
// {x#y | x ≠ y}; no method finds them all.

import (
	"maps"
	"slices"
	"strconv"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/cfg/bare"
	"github.com/cfgrade/cfgrade/internal/language/pda"
	"github.com/cfgrade/cfgrade/internal/language/wordset"
)

type converter struct {
	alphabet []string
	budget   *work.Budget
	automata map[*node]*dfa
	rules    *bare.Grammar
	stuck    bool // some part has no grammar
}

// convert returns a grammar for n, or nil.
func convert(n *node, alphabet []string, budget *work.Budget) *grammar.Grammar {
	c := &converter{alphabet: alphabet, budget: budget, automata: map[*node]*dfa{}, rules: &bare.Grammar{Letters: len(alphabet)}}
	c.rules.Add()
	start := c.form(n)
	if c.stuck {
		return nil
	}
	c.rules.Rules[grammar.Start] = []bare.Form{start}
	return c.rules.Tidied(budget).Spelled(alphabet, budget)
}

func (c *converter) giveUp() bare.Form {
	c.stuck = true
	return nil
}

func (c *converter) choice(forms ...bare.Form) bare.Form { return bare.Form{c.rules.Add(forms...)} }

func (c *converter) terminal(name string) grammar.Symbol {
	return grammar.Terminal(slices.Index(c.alphabet, name))
}

func (c *converter) copies(f bare.Form, times int) bare.Form {
	c.budget.Spend(work.WordBytes * len(f) * times)
	return slices.Repeat(f, times)
}

// form returns a string of symbols that derives the words of n.
func (c *converter) form(n *node) bare.Form {
	c.budget.Spend(costOfNode)
	var forms []bare.Form
	switch n.op {
	case letter:
		return bare.Form{c.terminal(n.name)}
	case anyLetter:
		for _, name := range c.alphabet {
			forms = append(forms, bare.Form{c.terminal(name)})
		}
		return c.choice(forms...)
	case palindromes:
		head := c.rules.Add(nil)
		for _, name := range c.alphabet {
			x := c.terminal(name)
			c.rules.Rules[head] = append(c.rules.Rules[head], bare.Form{x}, bare.Form{x, head, x})
		}
		return bare.Form{head}
	case intersection, difference:
		return c.filtered(n)
	case builder:
		return c.builder(n.family)
	default:
	}
	for _, part := range n.parts {
		forms = append(forms, c.form(part))
	}
	switch n.op {
	case union:
		return c.choice(forms...)
	case power:
		return c.copies(forms[0], n.exponent.constant)
	case star:
		head := c.rules.Add(nil)
		c.rules.Rules[head] = append(c.rules.Rules[head], append(forms[0], head))
		return bare.Form{head}
	default:
		return slices.Concat(forms...)
	}
}

// walk returns a nonterminal that follows d, with a rule for each move, and gives
// end in a final state.
func (c *converter) walk(d *dfa, end bare.Form, rule func(x, next grammar.Symbol) bare.Form) grammar.Symbol {
	first := grammar.Symbol(len(c.rules.Rules))
	for state, next := range d.next {
		var forms []bare.Form
		for x, target := range next {
			forms = append(forms, rule(grammar.Terminal(x), first+grammar.Symbol(target)))
		}
		if d.final[state] {
			forms = append(forms, end)
		}
		c.rules.Add(forms...)
	}
	return first
}

func (c *converter) rightLinear(d *dfa) bare.Form {
	return bare.Form{c.walk(d, nil, func(x, next grammar.Symbol) bare.Form { return bare.Form{x, next} })}
}

// filtered converts an intersection or a difference in which all parts but one are regular.
func (c *converter) filtered(n *node) bare.Form {
	filter := c.regular(allWords())
	var others []*node
	for i, part := range n.parts {
		d, subtracted := c.regular(part), n.op == difference && i > 0
		switch {
		case d == nil && subtracted:
			return c.giveUp()
		case d == nil:
			others = append(others, part)
		case subtracted:
			filter = c.both(filter, d.complement())
		default:
			filter = c.both(filter, d)
		}
	}
	switch {
	case others == nil:
		return c.rightLinear(filter)
	case len(others) > 1:
		return c.giveUp()
	case filter.acceptsAll():
		return c.form(others[0])
	}
	g := convert(others[0], c.alphabet, c.budget)
	if g == nil {
		return c.giveUp()
	}
	return c.imported(c.product(pda.FromGrammar(g, pda.FinalState), filter))
}

// product runs a, whose moves read at most one letter, and d side by side.
func (c *converter) product(a *pda.Automaton, d *dfa) *pda.Automaton {
	pair := func(state string, other int) string { return state + " " + strconv.Itoa(other) }
	both := &pda.Automaton{Start: pair(a.Start, 0), Bottom: a.Bottom, Accept: a.Accept}
	for state, next := range d.next {
		c.budget.Spend(2 * costOfNode * len(a.Moves))
		for _, m := range a.Moves {
			target := state
			if len(m.Read) > 0 {
				target = next[c.terminal(m.Read[0]).Index()]
			}
			m.From, m.To = pair(m.From, state), pair(m.To, target)
			both.Moves = append(both.Moves, m)
		}
		if d.final[state] {
			both.Final = append(both.Final, pair(a.Final[0], state))
		}
	}
	return both
}

func (c *converter) imported(a *pda.Automaton) bare.Form {
	g, first := a.Grammar(c.budget), grammar.Symbol(len(c.rules.Rules))
	for range g.Nonterminals() {
		c.rules.Add()
	}
	for _, r := range g.Rules() {
		body := make(bare.Form, len(r.Body))
		for i, x := range r.Body {
			body[i] = first + x
			if x.IsTerminal() {
				body[i] = c.terminal(g.Name(x))
			}
		}
		c.rules.Rules[first+r.Head] = append(c.rules.Rules[first+r.Head], body)
	}
	return bare.Form{first}
}

func (c *converter) builder(f *family) bare.Form {
	if cases := c.byValue(f); cases != nil {
		return c.form(cases)
	}
	if f.nestedRun() != nil || f.relations != nil {
		return c.giveUp()
	}
	if simpler, ok := c.uncounted(f); ok {
		if forms, ok := c.nested(simpler); ok {
			return c.choice(forms...)
		}
	}
	a, counter, ok := c.counting(f)
	switch {
	case !ok:
		return c.giveUp()
	case counter == nil:
		return c.rightLinear(c.deterministic(a))
	}
	return c.imported(c.onStack(a, *counter))
}

// uncounted moves each constraint on a variable into its domain. It fails if one
// ties a variable to something else, or if f is no more than such a domain.
func (c *converter) uncounted(f *family) (simpler *family, ok bool) {
	for _, item := range f.pattern {
		if slices.ContainsFunc(item.exponent.terms, func(t term) bool { return t.counts != "" }) {
			return nil, false
		}
	}
	simpler = &family{pattern: f.pattern, domains: map[string]*node{}}
	own := map[string][]constraint{}
	for _, k := range f.constraints {
		names := slices.Compact(slices.Sorted(slices.Values(k.names())))
		switch {
		case !slices.ContainsFunc(k.terms, func(t term) bool { return t.counts != "" }):
			simpler.constraints = append(simpler.constraints, k)
		case len(names) > 1:
			return nil, false
		default:
			own[names[0]] = append(own[names[0]], k)
		}
	}
	for _, name := range f.variables() {
		domain := f.domains[name]
		if own[name] != nil {
			if len(f.pattern) == 1 && c.regular(domain) != nil {
				return nil, false
			}
			counts := &family{pattern: []*node{{op: variable, name: name}}, domains: map[string]*node{name: allWords()}, constraints: own[name]}
			domain = joined(intersection, domain, &node{op: builder, family: counts})
		}
		simpler.domains[name] = domain
	}
	return simpler, true
}

// byValue returns f as a union over the values of a variable that is repeated or
// related, and has only short ones, as in {x w x | x ∈ {a, b}}. Otherwise it is nil.
func (c *converter) byValue(f *family) *node {
	const longestValue = 3
	for _, name := range f.variables() {
		_, most := f.domains[name].lengths()
		needsValue := len(f.occurrences(name)) > 1 || f.isRelated(name)
		staysNeeded := slices.ContainsFunc(f.relations, func(r membership) bool { return r.variable == name && r.set.op != variable })
		if most > longestValue || !needsValue || staysNeeded {
			continue
		}
		e := newEvaluator(c.alphabet, nil, wordset.NewStore(c.budget), c.budget)
		cases := &node{op: union}
		for length := range int(most) + 1 {
			for w := range e.store.Words(e.words(f.domains[name], 0, length)) {
				c.budget.Spend(costOfNode * len(f.pattern))
				if g := f.with(name, w, e); g != nil {
					cases.parts = append(cases.parts, &node{op: builder, family: g})
				}
			}
		}
		return cases
	}
	return nil
}

// with returns f where the variable has that value, or nil if a relation rules it out.
func (f *family) with(name string, value grammar.Word, e *evaluator) *family {
	known := map[unknown]int{{name, everyLetter}: len(value)}
	for i, n := range countsIn(value, e.alphabet) {
		known[unknown{name, e.alphabet[i]}] = n
	}
	fill := func(n *node) *node {
		switch {
		case n.op == power:
			return powerOf(n.parts[0], n.exponent.given(known)).orNothing()
		case n.op != variable || n.name != name:
			return n
		case n.reversed:
			return literal(value).mirror()
		}
		return literal(value)
	}
	g := &family{pattern: joined(concatenation, f.pattern...).mapped(fill).items(), domains: maps.Clone(f.domains)}
	for _, k := range f.constraints {
		k.linear = k.given(known)
		g.constraints = append(g.constraints, k)
	}
	for _, r := range f.relations {
		if r.variable == name && r.set.op == variable && r.set.name != name {
			r.variable, r.set = r.set.name, &node{op: variable, name: name, reversed: r.set.reversed}
		}
		r.set = r.set.mapped(fill)
		switch {
		case r.set.isOpen():
			g.relations = append(g.relations, r)
		case r.variable == name:
			if e.has(r.set, value) == r.negated {
				return nil
			}
		default:
			g.domains[r.variable] = r.restrict(g.domains[r.variable])
		}
	}
	return g
}
