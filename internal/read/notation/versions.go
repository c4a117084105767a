package notation

import (
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/chars"
)

// An answer may hold several grammars: the given one, steps of the work, a second
// method. Their union is nobody's answer, so this file finds the one meant, or refuses.

// A section is the rules between two sentences, or from where the first head
// comes again after a blank line.
type section struct {
	label []token // the sentences above it
}

// maxLabel is how many tokens of a sentence are searched for what it announces.
const maxLabel = 60

func (l *layout) openSection(label []token) {
	label = label[:min(len(label), maxLabel)]
	if n := len(l.sections) - 1; len(l.statements) == 0 || l.last().section < n {
		// The nearest sentence that says what follows outranks those above it.
		if says(label) || !says(l.sections[n].label) {
			l.sections[n].label = label
		}
		return
	}
	l.sections = append(l.sections, section{label})
}

func says(label []token) bool {
	return slices.ContainsFunc([]set{finalWords, formerWords, optionWords, stepWords, removalWords}, func(words set) bool { return mentions(label, words) })
}

// A version is one whole grammar of the answer.
type version struct {
	label      []token
	statements []statement
	hasBar     map[string]bool // for each head
	bodies     map[[2]string]bool
}

func (v *version) add(statements []statement) {
	v.statements = append(v.statements, statements...)
	for _, s := range statements {
		v.hasBar[s.head.text] = v.hasBar[s.head.text] || slices.ContainsFunc(s.body, isBar)
		for _, a := range alternativesOf(s.body) {
			v.bodies[[2]string{s.head.text, squeezed(a)}] = true
		}
	}
}

func (v *version) isFormer() bool {
	return mentions(v.label, formerWords) && !mentions(v.label, finalWords)
}
func (v *version) isFinal() bool { return mentions(v.label, finalWords) }

// isReplacedBy reports whether a section starts another grammar, rather than adding to v.
func (v *version) isReplacedBy(label []token, statements []statement) bool {
	redefined, repeated, bothHaveBars := 0, 0, false
	for _, s := range statements {
		hadBar, defined := v.hasBar[s.head.text]
		if !defined {
			continue
		}
		redefined++
		bothHaveBars = bothHaveBars || hadBar && slices.ContainsFunc(s.body, isBar)
		for _, a := range alternativesOf(s.body) {
			if v.bodies[[2]string{s.head.text, squeezed(a)}] {
				repeated++
			}
		}
	}
	switch {
	case label == nil:
		return repeated > 1 || bothHaveBars && (repeated > 0 || len(v.hasBar) > 1 || redefined < len(statements))
	case redefined == 0:
		return mentions(label, optionWords) && mentions(v.label, optionWords) || v.isFormer() && mentions(label, finalWords)
	case repeated > 0 || v.isFormer():
		return true
	}
	return !mentions(label, partWords) && (bothHaveBars || says(label))
}

func (l *layout) chooseVersion() *Remark {
	if len(l.statements) == 0 || l.statements[0].section == l.last().section {
		return nil
	}
	var versions []*version
	for rest := l.statements; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].section == rest[0].section {
			n++
		}
		label := l.sections[rest[0].section].label
		if len(versions) == 0 || versions[len(versions)-1].isReplacedBy(label, rest[:n]) {
			versions = append(versions, &version{label: label, hasBar: set{}, bodies: map[[2]string]bool{}})
		}
		versions[len(versions)-1].add(rest[:n])
		rest = rest[n:]
	}
	if len(versions) == 1 {
		return nil
	}
	chosen := meantVersion(versions)
	if chosen == nil {
		first, last := versions[0].statements[0].head, versions[len(versions)-1].statements[0].head
		return problem(last.pos.Line, "the rules from here on could add to those from line %d, or replace them; keep one grammar, or write \"Final answer:\" above a complete one", first.pos.Line)
	}
	l.statements = chosen.statements
	line := chosen.statements[0].head.pos.Line
	if l.start != nil {
		if _, ok := chosen.hasBar[l.start.text]; !ok || l.start.pos.Line < versions[1].statements[0].head.pos.Line && chosen != versions[0] && !l.startIsExplicit {
			l.start = nil
		}
	}
	l.notes.add(line, "The text holds %d grammars; the one that starts on line %d is taken as the answer.", len(versions), line)
	return nil
}

// meantVersion returns the version that is marked as the answer and complete, or nil.
func meantVersion(versions []*version) *version {
	candidates := slices.DeleteFunc(slices.Clone(versions), (*version).isFormer)
	if len(candidates) == 0 {
		return nil
	}
	chosen := candidates[len(candidates)-1]
	// Where the last has every rule of the others, adding and replacing agree.
	differs := func(v *version) bool {
		for body := range v.bodies {
			if !chosen.bodies[body] {
				return true
			}
		}
		return false
	}
	// "Solution 2" is an option, not the last word.
	if slices.ContainsFunc(candidates, differs) && (!chosen.isFinal() || mentions(chosen.label, optionWords) ||
		slices.ContainsFunc(chosen.label, isNumber) && !mentions(chosen.label, stepWords) || mentions(chosen.label, rivalWords)) {
		return nil
	}
	elsewhere := set{}
	for _, v := range versions {
		for name := range v.hasBar {
			if _, here := chosen.hasBar[name]; !here {
				elsewhere[name] = true
			}
		}
	}
	for _, s := range chosen.statements {
		if holdsName(s.body, func(name string) bool { return elsewhere[name] }) {
			return nil
		}
	}
	return chosen
}

var rivalWords = chars.SetOf("another alternative alternate other second or")
