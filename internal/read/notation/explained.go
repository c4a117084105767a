package notation

// An answer may say in words what a symbol stands for: "for x ∈ {0, 1}", "D is any digit".
// Words are not read, so a grammar that needs them must not fail.

// noteExplained keeps each name in a text that a relation or a word follows.
func (l *layout) noteExplained(text []token) {
	for i, t := range text {
		next := tokenAt(text, i+1)
		mayBeArticle := len(t.text) == 1 && !isShortName(t.text)
		isExplained := next.isAny("=:∈") || l.isProse(next) && !mayBeArticle
		if t.isName() && isExplained && l.explained[t.text] == 0 {
			l.explained[t.text] = t.pos.Line
		}
	}
}

// explainedInWords doubts a symbol that has no rules and is no terminal of the exercise, if the text speaks of it.
func (l *layout) explainedInWords(g *Grammar) *Remark {
	heads := set{}
	for _, r := range g.Rules {
		heads[r.Head.Name] = true
	}
	for _, r := range g.Rules {
		for _, s := range r.Body {
			line := l.explained[s.Name]
			if line > 0 && !heads[s.Name] && l.exercise.lacks(s.Name) {
				return problem(line, "%s has no rules, and this line may say what it stands for; write that as rules", cite(s.Name))
			}
		}
	}
	return nil
}
