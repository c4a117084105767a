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
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/language/stated"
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

// A textFile is what a file holds, with the name that it has in messages.
type textFile struct{ name, text string }

func readText(c *cli.Context, path string) (textFile, error) {
	input := c.App.Reader
	if path == "-" {
		path = standardInput
	} else {
		f, err := os.Open(path)
		if err != nil {
			return textFile{}, fileError(path, err)
		}
		defer f.Close()
		input = f
	}
	data, err := io.ReadAll(io.LimitReader(input, document.MaxBytes+1))
	if err != nil {
		return textFile{}, fileError(path, err)
	}
	text, err := document.Text(path, data)
	if err != nil {
		return textFile{}, unreadableError{fileError(path, err)}
	}
	return textFile{path, text}, nil
}

// report passes a reader's notes on to standard error, and places its error in f.
func (f textFile) report(c *cli.Context, notes []grammar.Note, err error) error {
	if bad, ok := errors.AsType[*grammar.Error](err); ok {
		return unreadableError{&exercises.Error{File: f.name, Line: bad.Line, Message: bad.Message}}
	}
	for _, note := range notes {
		warn(c.App.ErrWriter, (&exercises.Error{File: f.name, Line: note.Line, Message: note.Message}).Error())
	}
	return err
}

func readGrammar(c *cli.Context, path string, context grammar.Context) (*grammar.Grammar, error) {
	f, err := readText(c, path)
	if err != nil {
		return nil, err
	}
	g, notes, err := grammar.Read(f.text, context)
	return g, f.report(c, notes, err)
}

// readLanguage reads a grammar, an automaton or a description. One that has no
// grammar is listed up to maxLength.
func readLanguage(c *cli.Context, path string, terminals []string, maxLength int) (stated.Language, textFile, error) {
	f, err := readText(c, path)
	if err != nil {
		return stated.Language{}, f, err
	}
	l, notes, err := stated.Read(f.text, terminals, maxLength, work.New(c.Context, work.Percent(stated.Share, c.Float64("effort"))))
	return l, f, f.report(c, notes, err)
}

func fileError(path string, err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}
