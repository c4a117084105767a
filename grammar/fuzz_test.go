package grammar_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
)

// FuzzRead checks that any text is read or refused, and that what is read prints so that it reads back.
func FuzzRead(f *testing.F) {
	for _, c := range readings(f) {
		f.Add(c.text, strings.Join(c.context.Terminals, " "))
	}
	f.Fuzz(func(t *testing.T, text, terminals string) {
		context := grammar.Context{Terminals: strings.Fields(strings.ToValidUTF8(terminals, ""))}
		g, _, err := grammar.Read(text, context)
		if err == nil {
			checkReadsBack(t, g, context)
		} else if refusal, ok := errors.AsType[*grammar.Error](err); !ok || refusal.Line > 1+strings.Count(text, "\n") {
			t.Errorf("error %#v", err)
		}
	})
}
