package exercises

// The key about ties a question to the student's answer to an earlier exercise.

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/spelling"
)

// checkAbout finds the keys that do not go with about.
func (l *loader) checkAbout(e *Exercise) {
	if e.Language() != nil || e.States("terminals") {
		l.errors = append(l.errors, e.Errorf("about", "with about, the grammar is the student's own; remove about, or the keys that give a grammar, a language, a solution or terminals"))
	}
	if !traits()[e.Question.Ask].ownGrammar {
		suited := slices.DeleteFunc(QuestionNames(), func(ask string) bool { return !traits()[ask].ownGrammar })
		l.errors = append(l.errors, e.Errorf("about", "about goes with ask: %s, but this exercise asks for %s", phrase.Choice(suited), e.Question.Ask))
	}
}

// linkAbout finds the exercise that e is about. earlier has them by id in lower case.
func (l *loader) linkAbout(e *Exercise, a *Assignment, earlier map[string]*Exercise) {
	about := find(e.keys, "about")
	if about == nil || about.value.Value == "" {
		return
	}
	fail := func(format string, args ...any) { l.errors = append(l.errors, e.Errorf("about", format, args...)) }
	id := about.value.Value
	switch target := earlier[strings.ToLower(id)]; {
	case target == nil && a.Find(id) != nil:
		fail("about must name an earlier exercise; move %s before this one", id)
	case target == nil && len(earlier) == 0:
		fail("about names %q, but no exercise comes before this one; list both under the key exercises", id)
	case target == nil:
		var ids []string
		for _, other := range a.Exercises[:slices.Index(a.Exercises, e)] {
			ids = append(ids, other.ID)
		}
		fail("there is no exercise %q; did you mean %q?", id, spelling.Nearest(id, ids))
	case target.Question.Ask != AskGrammar:
		fail("%s asks for %s; about must name an exercise in which students write a grammar", id, target.Question.Ask)
	default:
		e.About, e.Terminals = target, target.Terminals
	}
}
