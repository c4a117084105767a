package outline

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/document"
)

// Write puts answers, by exercise ID, into one file in which Match finds them
// again. That is text with a heading over each answer, unless some answer has
// a line that would pass for a heading; then it is JSON.
func Write(exercises []Exercise, answers map[string]string) File {
	given := map[string]string{}
	var text strings.Builder
	for _, e := range exercises {
		if answer := trimLines(answers[e.ID]); answer != "" {
			given[e.ID] = answer
			fmt.Fprintf(&text, "## %s\n%s\n\n", e.ID, answer)
		}
	}
	plain := File{Name: "answers.txt", Text: text.String()}
	if holds(plain, exercises, given) {
		return plain
	}
	var mapping bytes.Buffer
	encoder := json.NewEncoder(&mapping)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(map[string]map[string]string{"answers": given}) // strings always encode
	return File{Name: "answers.json", Text: mapping.String()}
}

// holds reports whether f, once handed in, gives exactly those answers.
func holds(f File, exercises []Exercise, answers map[string]string) bool {
	f.Text, f.Err = document.Text(f.Name, []byte(f.Text))
	found := Match(exercises, []File{f})
	for _, e := range exercises {
		if a := found.Answers[e.ID]; a.Err != nil || trimLines(a.Text) != answers[e.ID] {
			return len(answers) == 0
		}
	}
	return true
}

// trimLines keeps the indentation of the first line, which may matter in a tree.
func trimLines(text string) string { return strings.TrimLeft(strings.TrimRight(text, " \t\n"), "\n") }
