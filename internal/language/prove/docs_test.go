package prove

import (
	"cmp"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The manual's examples are the test of which method proves what.
func TestManual(t *testing.T) {
	text, err := os.ReadFile("../../../docs/proofs.md")
	if err != nil {
		t.Fatal(err)
	}
	examples := regexp.MustCompile(`(?:reference: (.*)\s+)?answer: +(.*)\s+proved: +(.*)`).FindAllStringSubmatch(string(text), -1)
	for _, e := range examples {
		reference, answer, want := e[1], compact(e[2]), e[3]
		proof, _ := Unambiguous(answer, testBudget())
		if reference != "" {
			proof, _ = NewReference(compact(reference)).Equal(answer, testBudget())
		}
		if got := cmp.Or(proof.Method, "no"); got != want {
			t.Errorf("%s\ngot:       %s", e[0], got)
		}
	}
	var methods []string
	for _, a := range attempts {
		methods = append(methods, a.method)
	}
	for _, m := range deciders {
		methods = append(methods, m.method)
	}
	for _, method := range methods {
		if !slices.ContainsFunc(examples, func(e []string) bool { return strings.Contains(e[3], method) }) {
			t.Errorf("no example of %q", method)
		}
	}
}
