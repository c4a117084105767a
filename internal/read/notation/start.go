package notation

// This file chooses the start symbol.

import "slices"

// freshStarts are the names that textbooks give a start symbol added to a grammar.
var freshStarts = []string{"S0", "S_0", "S'"}

// IsStartName reports whether a nonterminal that the first head cannot reach
// might be taken for the start symbol because of its name.
func IsStartName(name string) bool { return name == "S" || slices.Contains(freshStarts, name) }

// chooseStart takes the declared start symbol, else the first head, unless
// another is plainly meant. It also returns another that may be meant, if any.
func chooseStart(src *source, rules []Rule, e *exercise, n *notes) (start, other string, refusal *Remark) {
	heads := set{}
	for _, s := range src.statements {
		heads[s.head.text] = true
	}
	if t := src.start; t != nil {
		if !heads[t.text] && t.kind != angledToken && len(heads) > 0 {
			return "", "", problem(t.pos.Line, "the start symbol %s has no rules; add them, or name another", cite(t.text))
		}
		if len(heads) > 0 && src.statements[0].head.text != t.text {
			other = src.statements[0].head.text
		}
		return t.text, other, nil
	}
	first := src.statements[0].head.text
	uses := map[string][]string{}
	onRight, usedByOthers := set{}, set{}
	for _, r := range rules {
		for _, s := range r.Body {
			if s.Kind != Terminal {
				uses[r.Head.Name] = append(uses[r.Head.Name], s.Name)
				onRight[s.Name] = true
				usedByOthers[s.Name] = usedByOthers[s.Name] || s.Name != r.Head.Name
			}
		}
	}
	start = first
	for _, name := range append(slices.Clone(e.nonterminals[:min(1, len(e.nonterminals))]), "S") {
		if heads[name] && name != first && !reaches(uses, first, name) && reaches(uses, name, first) {
			start = name
			break
		}
	}
	for _, name := range freshStarts {
		isAdded := heads[name] && !onRight[name] && !slices.Contains(e.nonterminals, name)
		if start == "S" && isAdded && e.known() {
			start = name
		}
	}
	lineOf := func(name string) int {
		return src.statements[slices.IndexFunc(src.statements, func(s statement) bool { return s.head.text == name })].head.pos.Line
	}
	top := ""
	if first != "S" {
		top = topHead(src.statements, uses, usedByOthers)
	}
	if heads["S"] && !reaches(uses, first, "S") && !reaches(uses, top, "S") {
		top = "S"
	}
	isAboveFirst := start == first && top != "" && reaches(uses, top, first)
	// Some write the parts first and the whole last, and some a line that only looks like a rule.
	if start == first && top != "" && e.isAnswer && slices.Index(e.nonterminals, first) != 0 {
		inFirst, inTop := terminalsOf(rules, reachable(uses, first), e), terminalsOf(rules, reachable(uses, top), e)
		if len(inTop) > len(inFirst) && (isAboveFirst || len(inFirst) == 0) {
			start = top
		}
	}
	switch {
	case start != first:
		n.add(lineOf(start), "%s is taken as the start symbol, although the first rule is for %s.", cite(start), cite(first))
	case isAboveFirst:
		n.add(lineOf(top), "%s is the start symbol, as its rule comes first. If you meant %s, move this rule to the top.", cite(first), cite(top))
		return start, top, nil
	case first != "S" && !reaches(uses, first, top):
		return start, top, nil
	}
	return start, "", nil
}

// topHead returns a later head that may stand above the first, or "": one that no other
// uses, or else the last that the heads before it do not reach.
func topHead(statements []statement, uses map[string][]string, usedByOthers set) (top string) {
	switch i := slices.IndexFunc(statements, func(s statement) bool { return !usedByOthers[s.head.text] }); {
	case i == 0:
		return ""
	case i > 0:
		return statements[i].head.text
	}
	seen := reachable(uses, statements[0].head.text)
	for _, s := range statements {
		if !seen[s.head.text] {
			top = s.head.text
			visit(uses, seen, top)
		}
	}
	return top
}

// terminalsOf returns those of the exercise that the rules of some heads have.
func terminalsOf(rules []Rule, heads set, e *exercise) set {
	found := set{}
	for _, r := range rules {
		for _, s := range r.Body {
			if s.Kind == Terminal && e.terminals[s.Name] && heads[r.Head.Name] {
				found[s.Name] = true
			}
		}
	}
	return found
}

func reaches(uses map[string][]string, from, to string) bool { return reachable(uses, from)[to] }

func reachable(uses map[string][]string, from ...string) set {
	seen := set{}
	visit(uses, seen, from...)
	return seen
}

// visit adds to seen what the names reach through others that it lacks.
func visit(uses map[string][]string, seen set, from ...string) {
	for queue := slices.Clone(from); len(queue) > 0; queue = queue[1:] {
		if !seen[queue[0]] {
			seen[queue[0]] = true
			queue = append(queue, uses[queue[0]]...)
		}
	}
}
