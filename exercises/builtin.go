package exercises

import (
	"embed"
	"io/fs"
	"strings"
	"sync"
)

// Each file is an assignment on one topic. Their names set the order of topics.
// Reading them all takes longer than checking an answer, so each exercise is
// read by itself when first needed. It must begin with entryStart, and share no
// YAML anchor with another.
//
//go:embed builtin/*.yaml
var builtinFiles embed.FS

const entryStart = "\n  - id: "

// A builtinEntry is one built-in exercise, not yet read.
type builtinEntry struct {
	file, id, text string
	line           int // of text in file

	once     sync.Once
	exercise *Exercise
}

var builtinEntries = sync.OnceValue(func() (entries []*builtinEntry) {
	names, _ := fs.Glob(builtinFiles, "builtin/*.yaml")
	for _, name := range names {
		data, _ := builtinFiles.ReadFile(name)
		texts, line := strings.Split(string(data), entryStart), 1
		for i, text := range texts {
			if i > 0 {
				id, _, _ := strings.Cut(text, "\n")
				entries = append(entries, &builtinEntry{file: name, id: id, text: text, line: line})
			}
			line += 1 + strings.Count(text, "\n")
		}
	}
	return entries
})

func (b *builtinEntry) read() *Exercise {
	b.once.Do(func() {
		l := &loader{file: b.file}
		a := l.read(strings.NewReader("exercises:" + strings.Repeat("\n", b.line-2) + entryStart + b.text + "\n"))
		if len(l.errors) > 0 {
			panic(l.errors) // the tests load them all
		}
		b.exercise = a.Exercises[0]
	})
	return b.exercise
}

// findBuiltin is like Builtin().Find, but reads only that exercise.
func findBuiltin(id string) *Exercise {
	for _, b := range builtinEntries() {
		if strings.EqualFold(b.id, id) {
			return b.read()
		}
	}
	return nil
}

var builtin struct {
	once sync.Once
	all  *Assignment
}

// Builtin returns the built-in exercises, in the order of a course.
func Builtin() *Assignment {
	builtin.once.Do(func() {
		all := &Assignment{Title: "Built-in exercises"}
		for _, b := range builtinEntries() {
			all.Exercises = append(all.Exercises, b.read())
		}
		if _, err := new(loader).finish(all); err != nil {
			panic(err) // the tests load them all
		}
		builtin.all = all
	})
	return builtin.all
}
