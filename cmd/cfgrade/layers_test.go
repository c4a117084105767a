package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestImportsPointDown(t *testing.T) {
	const module = "github.com/cfgrade/cfgrade/"
	layers := []string{"reports", "checker", "exercises", "equivalence", "grammar"}
	for i, layer := range layers {
		out, err := exec.Command("go", "list", "-deps", module+layer).Output()
		deps := strings.Fields(string(out))
		if err != nil || !slices.Contains(deps, module+"grammar") {
			t.Fatalf("%s: %v %v", layer, err, deps)
		}
		for _, above := range layers[:i] {
			if slices.Contains(deps, module+above) {
				t.Errorf("%s depends on %s", layer, above)
			}
		}
	}
}
