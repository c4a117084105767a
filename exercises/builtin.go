package exercises

import (
	"bytes"
	"embed"
	"io/fs"
	"sync"
)

// Each file is an assignment on one topic. Their names set the order of topics.
//
//go:embed builtin/*.yaml
var builtinFiles embed.FS

var builtin struct {
	once sync.Once
	all  *Assignment
}

// Builtin returns the built-in exercises, in the order of a course.
func Builtin() *Assignment {
	builtin.once.Do(func() {
		l, all := &loader{}, &Assignment{Title: "Built-in exercises"}
		names, _ := fs.Glob(builtinFiles, "builtin/*.yaml")
		for _, l.file = range names {
			data, _ := builtinFiles.ReadFile(l.file)
			all.Exercises = append(all.Exercises, l.read(bytes.NewReader(data)).Exercises...)
		}
		if _, err := l.finish(all); err != nil {
			panic(err) // the tests load them all
		}
		builtin.all = all
	})
	return builtin.all
}
