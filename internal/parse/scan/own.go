package scan

// One section may answer a question for several grammars in turn. What follows a
// grammar is about that one.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// anyRule matches a rule of any grammar, but no item and no row of a table.
var anyRule = lazy.Regexp(`^\s*([^\s|]+)\s*(?:->|::=)[^·•{]*$`)

// OwnPart blanks what follows other grammars, if text also restates the exercise's, or one of them has new nonterminals.
// The rival is text without the other grammars themselves, so that all of it is read.
func (r *Reader) OwnPart(text string) (own string, whole blocks.Rival) {
	isOwn := map[int]bool{} // for each line of a grammar
	canTell, hasOthers := false, false
	for lines := r.Lines(text); len(lines) > 0; {
		n, given, others := r.rulesAt(lines)
		if others || 2*given > len(r.Grammar.Rules()) {
			for _, l := range lines[:n] {
				isOwn[l.Number] = !others
			}
			canTell, hasOthers = canTell || !others || slices.ContainsFunc(lines[:n], r.hasNewHead), hasOthers || others
		}
		lines = lines[max(n, 1):]
	}
	if !canTell || !hasOthers {
		return text, whole
	}
	keep := true
	own = blocks.KeepLines(text, func(number int) bool {
		if own, isGrammar := isOwn[number]; isGrammar {
			keep = own
		}
		return keep
	})
	return own, blocks.Rival{Why: "with what follows the other grammars", Text: blocks.KeepLines(text, func(number int) bool {
		own, isGrammar := isOwn[number]
		return own || !isGrammar
	})}
}

// hasNewHead reports whether l gives alternatives to a name that the grammar lacks.
func (r *Reader) hasNewHead(l Line) bool {
	m := anyRule.FindStringSubmatch(l.Text)
	return m != nil && strings.Contains(l.Text, "|") && r.Free(m[1]) && !r.HasProse(m[1])
}

// rulesAt counts the lines with a rule that lines start with, and the exercise's rules
// among them. Others make a grammar if they have alternatives or several heads, as steps do not.
func (r *Reader) rulesAt(lines []Line) (n, given int, others bool) {
	head := ""
	for ; n < len(lines) && len(r.Arrows(lines[n].Text)) == 1; n++ {
		text := r.WithoutListMark(lines[n].Text)
		if r.IsGiven(text) {
			_, bodies := r.Rules(text)
			given += len(bodies)
			continue
		}
		m := anyRule.FindStringSubmatch(text)
		if m == nil || r.Free(".") && strings.Contains(r.Trim(text), ".") {
			break
		}
		others = others || strings.Contains(text, "|") || head != "" && head != m[1]
		head = m[1]
	}
	return n, given, others
}
