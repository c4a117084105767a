package autograder

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/render/prompt"
)

type questionInfo struct {
	UUID          string         `json:"uuid"`
	Title         string         `json:"title"`
	Topic         string         `json:"topic"`
	Type          string         `json:"type"`
	SingleVariant bool           `json:"singleVariant"`
	GradingMethod string         `json:"gradingMethod"`
	Options       gradingOptions `json:"externalGradingOptions"`
}

type gradingOptions struct {
	// Enabled is deprecated, but older servers grade nothing without it.
	Enabled    bool   `json:"enabled"`
	Image      string `json:"image"`
	Entrypoint string `json:"entrypoint"`
	Timeout    int    `json:"timeout"`
}

// WritePrairieLearn fills dir with a question that has an editor for each exercise.
func (b *Bundle) WritePrairieLearn(dir string) error {
	info, err := json.MarshalIndent(questionInfo{
		UUID: b.uuid(), Title: b.grader.Assignment().Title, Topic: "Grammars", Type: "v3", SingleVariant: true, GradingMethod: "External",
		Options: gradingOptions{Enabled: true, Image: "ubuntu:22.04", Entrypoint: "/grade/tests/grade.sh", Timeout: b.timeout()},
	}, "", "  ")
	if err != nil {
		return err
	}
	// Students cannot fetch what is under tests.
	files, err := b.files("grade.sh")
	if err != nil {
		return err
	}
	for i := range files {
		files[i].name = filepath.Join("tests", files[i].name)
	}
	files = append(files,
		file{"info.json", 0o644, append(info, '\n')},
		file{"question.html", 0o644, []byte(b.questionHTML())},
		// Git on Windows would otherwise break the script's first line.
		file{".gitattributes", 0o644, []byte("*.sh text eol=lf\ntests/cfgrade binary\n")})
	if err := os.Mkdir(filepath.Join(dir, "tests"), 0o777); err != nil {
		return err
	}
	for _, f := range files {
		if err := os.WriteFile(filepath.Join(dir, f.name), f.data, f.mode); err != nil {
			return err
		}
	}
	return nil
}

// uuid depends on the title and ids alone, so that a corrected export is still
// the same question to PrairieLearn.
func (b *Bundle) uuid() string {
	identity := b.grader.Assignment().Title
	for _, e := range b.exercises() {
		identity += "\x00" + e.ID
	}
	sum := sha256.Sum256([]byte(identity))
	sum[6], sum[8] = sum[6]&0x0f|0x40, sum[8]&0x3f|0x80 // the version and variant of a random UUID
	return fmt.Sprintf("%x-%x-%x-%x-%x", sum[:4], sum[4:6], sum[6:8], sum[8:10], sum[10:16])
}

// timeout is in seconds: PrairieLearn's default, and ample time for each
// answer on a slow worker, up to PrairieLearn's limit.
func (b *Bundle) timeout() int {
	seconds := 30.0
	for _, e := range b.exercises() {
		seconds += 15 * max(e.Effort, 1)
	}
	return int(min(seconds, 600))
}

func (b *Bundle) questionHTML() string {
	// The page is also a Mustache template, in which {{ opens a tag.
	braces := strings.NewReplacer("{", "&#123;", "}", "&#125;")
	escape := func(s string) string { return braces.Replace(html.EscapeString(s)) }
	var page strings.Builder
	for _, e := range b.exercises() {
		// MathJax leaves the $ of a FOLLOW set alone inside <pre>.
		fmt.Fprintf(&page, `<pl-question-panel>
<pre style="white-space: pre-wrap">%s</pre>
</pl-question-panel>
<pl-file-editor file-name="%s.txt" min-lines="8" allow-blank="true"></pl-file-editor>

`, escape(b.task(e)), escape(e.ID))
	}
	return page.String() + `<pl-submission-panel>
  <pl-external-grader-results></pl-external-grader-results>
  <pl-file-preview></pl-file-preview>
</pl-submission-panel>
`
}

// task returns an exercise as students see it.
func (b *Bundle) task(e *exercises.Exercise) string {
	parts := []string{fmt.Sprintf("%s (%g %s)", cmp.Or(e.Title, e.ID), e.Points, map[bool]string{true: "point", false: "points"}[e.Points == 1]), prompt.AsText(e.Prompt)}
	parts = append(parts, cmp.Or(e.GivenText(), "Terminals: "+strings.Join(e.Terminals, " ")))
	var text []string
	for _, part := range append(parts, strings.Join(b.grader.Demands(e), "\n")) {
		part = strings.TrimSpace(part)
		if part != "" {
			text = append(text, part)
		}
	}
	return strings.Join(text, "\n\n")
}
