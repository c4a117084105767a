package cfgrade_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade"
)

func ExampleGrade() {
	class, err := cfgrade.Grade(context.Background(), "examples/homework.yaml", []string{"examples/class"}, cfgrade.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, student := range class.Report.Students {
		fmt.Println(student.ID, student.Results[0].Status, student.Waiting())
	}
	// Output:
	// s01 pass false
	// s02 fail false
	// s03 fail false
}

func TestTheManualShowsTheExample(t *testing.T) {
	page, err := os.ReadFile("docs/go.md")
	if err != nil {
		t.Fatal(err)
	}
	source, err := os.ReadFile("example_test.go")
	if err != nil {
		t.Fatal(err)
	}
	_, shown, _ := strings.Cut(string(page), "```go\n")
	shown, _, _ = strings.Cut(shown, "```")
	unindented := strings.ReplaceAll(string(source), "\n\t", "\n")
	if shown == "" || !strings.Contains(unindented, shown) {
		t.Errorf("docs/go.md shows code that ExampleGrade does not run:\n%s", shown)
	}
}
