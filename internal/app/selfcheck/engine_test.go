package selfcheck

import (
	"strings"
	"testing"
)

func TestEngine(t *testing.T) {
	const handout = `exercises:
  - {id: own, grammar: S -> a S b | ε}
  - {id: first, ask: first, about: own}`
	var engine Engine
	for _, c := range []struct {
		route, body string
		ok          bool
		has         string
	}{
		{"feedback", "exercise=own&answer=S", false, "no handout"},
		{"open", "exercises: 1", false, "the handout:1"},
		{"open", handout, true, ""},
		{"feedback", "exercise=own&answer=S->aSb|eps", true, `data-status="pass"`},
		{"feedback", "exercise=own&answer=S->aSa|eps&hints=true", true, "would make this right"},
		{"feedback", "exercise=first&answer=FIRST(S)={a}&answer.own=S->aSb|ab", true, `data-status="pass"`},
		{"feedback", "exercise=first&answer=FIRST(S)={a}", true, `data-status="review"`},
		{"feedback", "exercise=own&answer=" + strings.Repeat("a", MaxAnswer+1), false, "64 KiB"},
		{"feedback", "exercise=other&answer=S", false, "no exercise"},
		{"trial", "exercise=own&answer=S->aSb|eps&word=ab", true, "<svg"},
		{"answers", "answer.own=S->a", true, "## own\nS->a\n"},
		{"text", "answer=<?xml version='1.0'?><svg/>", false, "cannot be read"},
		{"answers", "", false, "nothing to download"},
	} {
		if reply := engine.Respond(t.Context(), Call{c.route, c.body}); reply.OK != c.ok || !strings.Contains(reply.Text, c.has) {
			t.Errorf("%s %.80s gives %+v", c.route, c.body, reply)
		}
	}
}
