package main

import (
	_ "embed"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
)

//go:embed starter.yaml
var starter []byte

func initCommand() *cli.Command {
	return &cli.Command{
		Name: "init", Category: authoring, Usage: "start an assignment", ArgsUsage: "[FILE.yaml] [BUILT-IN...]",
		Description: `Writes an assignment to edit: the named built-in exercises in full, or else a
small one with comments. With no FILE it goes to standard output.
An existing file is never replaced.

   cfgrade init hw1.yaml
   cfgrade init hw2.yaml cnf-1 expr-1`,
		Action: initialize,
	}
}

func initialize(c *cli.Context) (err error) {
	ids, path, a := c.Args().Slice(), "", &exercises.Assignment{Title: "Homework"}
	if i := slices.IndexFunc(ids, func(arg string) bool { return filepath.Ext(arg) == ".yaml" || filepath.Ext(arg) == ".yml" }); i >= 0 {
		path, a.Title = ids[i], strings.TrimSuffix(filepath.Base(ids[i]), filepath.Ext(ids[i]))
		ids = slices.Delete(ids, i, i+1)
	}
	text := starter
	for _, id := range ids {
		e := exercises.Builtin().Find(id)
		if e == nil {
			return fmt.Errorf("%q is not a built-in exercise, nor a name that ends in .yaml; cfgrade list shows the built-in ones", id)
		}
		if a.Find(id) == nil {
			a.Exercises = append(a.Exercises, e)
		}
	}
	if a.Exercises != nil {
		text, err = a.YAML()
		if err != nil {
			return err
		}
	}
	write := func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	}
	if path == "" {
		return write(c.App.Writer)
	}
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists already; choose another name", path)
	}
	if err := atomicfile.Write(path, write); err != nil {
		return err
	}
	warn(c.App.ErrWriter, fmt.Sprintf("wrote %s; edit it, then run cfgrade lint %[1]s", path))
	return nil
}
