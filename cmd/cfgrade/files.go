package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/read/document"
)

// standardInput stands for - in messages.
const standardInput = "standard input"

func loadAssignment(c *cli.Context, path string) (*exercises.Assignment, error) {
	if path == "-" {
		return exercises.Read(standardInput, c.App.Reader)
	}
	return exercises.Load(path)
}

func loadChecker(c *cli.Context, path string) (*checker.Checker, error) {
	a, err := loadAssignment(c, path)
	if err != nil {
		return nil, err
	}
	return checker.New(c.Context, a)
}

// only returns a with just the exercise that --exercise names, if it names one.
func only(c *cli.Context, a *exercises.Assignment) (*exercises.Assignment, error) {
	if !c.IsSet("exercise") {
		return a, nil
	}
	e := a.Find(c.String("exercise"))
	if e == nil {
		return nil, fmt.Errorf("%s has no exercise %q; cfgrade show lists the ones it has", a.Title, c.String("exercise"))
	}
	return &exercises.Assignment{Title: a.Title, Exercises: []*exercises.Exercise{e}}, nil
}

// An unreadableError is a file that opens but holds no grammar that can be read.
type unreadableError struct{ error }

// readGrammar reads a grammar file, and passes the reader's notes on to
// standard error.
func readGrammar(c *cli.Context, path string, context grammar.Context) (*grammar.Grammar, error) {
	input := c.App.Reader
	if path == "-" {
		path = standardInput
	} else {
		f, err := os.Open(path)
		if err != nil {
			return nil, fileError(path, err)
		}
		defer f.Close()
		input = f
	}
	data, err := io.ReadAll(io.LimitReader(input, document.MaxBytes+1))
	if err != nil {
		return nil, fileError(path, err)
	}
	text, err := document.Text(path, data)
	if err != nil {
		return nil, unreadableError{fileError(path, err)}
	}
	g, notes, err := grammar.Read(text, context)
	if bad, ok := errors.AsType[*grammar.Error](err); ok {
		return nil, unreadableError{&exercises.Error{File: path, Line: bad.Line, Message: bad.Message}}
	}
	for _, note := range notes {
		warn(c.App.ErrWriter, (&exercises.Error{File: path, Line: note.Line, Message: note.Message}).Error())
	}
	return g, err
}

func fileError(path string, err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
