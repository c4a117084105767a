// Package sheet writes an answer sheet: each task, with a blank for its answer.
// Package answersheet reads it back.
package sheet

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
	"github.com/cfgrade/cfgrade/internal/read/answersheet"
	"github.com/cfgrade/cfgrade/internal/render/prompt"
)

// A sheet has what every format prints.
type sheet struct {
	title string
	tasks []task
}

type task struct {
	heading, label string
	blocks         []prompt.Node
	grid           *checker.Table // nil if the answer is no table
}

// A Writer writes the sheet of an assignment in one format.
type Writer func(io.Writer, *checker.Checker) error

// WriterFor chooses the format by the ending of a file's name.
func WriterFor(path string) (Writer, error) {
	write := map[string]func(io.Writer, sheet) error{".md": writeMarkdown, ".tex": writeLatex, ".docx": writeWord}[strings.ToLower(filepath.Ext(path))]
	if write == nil {
		return nil, fmt.Errorf("%s: the name of a sheet must end in .md, .tex or .docx", path)
	}
	return func(w io.Writer, grader *checker.Checker) error { return write(w, sheetOf(grader)) }, nil
}

func sheetOf(grader *checker.Checker) sheet {
	a := grader.Assignment()
	s := sheet{title: terminal.Line(a.Title)}
	for i, e := range a.Exercises {
		points := phrase.Number(e.Points) + " points"
		if e.Points == 1 {
			points = "1 point"
		}
		t := task{
			heading: fmt.Sprintf("%s: %s (%s)", answersheet.Heading(i+1, len(a.Exercises)), terminal.Line(cmp.Or(e.Title, e.ID)), points),
			label:   answersheet.Label(e.ID), blocks: prompt.Parse(e.Prompt), grid: grader.Grid(e),
		}
		given := e.GivenText()
		if given != "" {
			t.blocks = append(t.blocks, prompt.Node{Kind: prompt.Listing, Text: terminal.Clean(given)})
		}
		closing := prompt.Node{Kind: prompt.List}
		for _, sentence := range answersheet.Closing(grader.Demands(e), given, e.Terminals) {
			line := prompt.Node{Kind: prompt.Paragraph, Children: []prompt.Node{{Text: terminal.Line(sentence)}}}
			closing.Children = append(closing.Children, prompt.Node{Kind: prompt.Item, Text: "-", Children: []prompt.Node{line}})
		}
		t.blocks = append(t.blocks, closing)
		s.tasks = append(s.tasks, t)
	}
	return s
}

// cellsOf returns the texts of a grid, with its headings first.
func cellsOf(grid *checker.Table) [][]string {
	rows := [][]string{grid.Columns}
	for _, r := range grid.Rows {
		row := []string{r.Heading}
		for _, c := range r.Cells {
			row = append(row, c.Text)
		}
		rows = append(rows, row)
	}
	return rows
}
