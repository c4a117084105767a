package site

import (
	"bytes"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/lms/handout"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

func TestPageHoldsNoSolutionAndNoMarkupOfOthers(t *testing.T) {
	grader := gradertest.Checker(t, `title: </script><video>
exercises:
  - {id: count, prompt: "</template></script><video> <!--", solution: Secret -> a Secret b | ε} # Secret
  - {id: first, ask: first, about: count}
  - {id: cnf, grammar: "S -> a S | '</script>' // Secret", solution: "Secret -> a Secret | '</script>'"}`)
	data, _, err := handout.Make(t.Context(), grader.Assignment())
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := Write(t.Context(), &out, data, nil); err != nil {
		t.Fatal(err)
	}
	page := out.String()
	for _, unwanted := range []string{"Secret", "<video", "<!--"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page has %s", unwanted)
		}
	}
	if opened, closed := strings.Count(page, "<script"), strings.Count(page, "</script"); opened != closed {
		t.Errorf("%d scripts open, and %d close", opened, closed)
	}
}

func TestNoEngineSaysWhatToDo(t *testing.T) {
	t.Setenv("PATH", t.TempDir()) // without Go
	if _, err := FindEngine(t.Context(), "", func(string) {}); err == nil || !strings.Contains(err.Error(), "--engine") {
		t.Errorf("got %v", err)
	}
}
