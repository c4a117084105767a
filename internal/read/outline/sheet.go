package outline

import (
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// sheetParts takes an answer sheet's own word for where each answer is, so that
// no line of an answer can pass for a heading.
func (x *index) sheetParts(f File) (parts []part) {
	top := part{Answer: Answer{File: f.Name, Text: f.Sheet.Top, FirstLine: 1}, exercise: none, heading: preamble}
	if top.mightAnswer() {
		parts = append(parts, top)
	}
	for _, a := range f.Sheet.Answers {
		p := part{Answer: Answer{File: f.Name, Text: a.Text, FirstLine: a.Line, Err: a.Err}, exercise: x.named(a.ID), heading: a.ID}
		for _, line := range blocks.Parse(a.Text, nil).Lines {
			if line.Heading == 0 {
				continue
			}
			if other := x.named(strings.TrimSpace(line.Text)); other != none && other != p.exercise {
				p.Err = fmt.Errorf("the heading %s stands within the answer to %s; put each answer beneath its own task", x.exercises[other].ID, a.ID)
				p.crowded = true
			}
		}
		parts = append(parts, p)
	}
	return parts
}
