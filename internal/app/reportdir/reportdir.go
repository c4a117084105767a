// Package reportdir writes the folder of grade --out.
//
// Everything is first written to a hidden folder inside it, and then takes the
// place of the earlier report in a few renames. Files that cfgrade did not
// write stay as they are.
package reportdir

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/reports"
)

// The entries of a report.
const (
	indexName    = "index.html"
	feedbackName = "feedback"
	gradesName   = "grades.csv"
	resultsName  = "results.json"
	moodleName   = "moodle-feedback.zip"
	canvasName   = "canvas-feedback.zip"
)

// entries starts with the index, by which a report is recognised.
var entries = []string{indexName, feedbackName, gradesName, resultsName, moodleName, canvasName}

// A Folder is a place where a report may be written. The one with no path
// stands for no --out, and writes nothing.
type Folder struct {
	path    string
	created bool
	summary string
}

// Open makes the folder if need be, and refuses one where a report would
// replace an input, the gradebook upload or a file that cfgrade did not write.
func Open(path string, inputs []string, upload string) (*Folder, error) {
	f := &Folder{path: path}
	if path == "" {
		return f, nil
	}
	if path == "-" {
		return nil, errors.New("--out takes the name of a folder; the results go to standard output anyway")
	}
	if err := f.guardInputs(inputs); err != nil {
		return nil, err
	}
	_, err := os.Lstat(path)
	f.created = err != nil
	if err := os.MkdirAll(path, 0o777); err != nil {
		return nil, f.writeError(err)
	}
	if err := errors.Join(f.guardUpload(upload), f.guardStrangers(), f.guardWritable()); err != nil {
		f.Close()
		return nil, err
	}
	return f, nil
}

// Close removes the folder if Open made it and it stayed empty.
func (f *Folder) Close() {
	if f.created {
		_ = os.Remove(f.path) // fails if it holds anything
	}
}

// Summary tells the user what was written.
func (f *Folder) Summary() string { return f.summary }

// Write replaces the folder's report. If it fails, the earlier one is left as
// it was. class is who handed in, as the download names them.
func (f *Folder) Write(ctx context.Context, grader *checker.Checker, report *checker.Report, class []submissions.Student) (err error) {
	if f.path == "" {
		return nil
	}
	temp, err := os.MkdirTemp(f.path, ".cfgrade-*.tmp")
	if err != nil {
		return f.writeError(err)
	}
	defer func() {
		if !errors.Is(err, atomicfile.ErrHalfMoved) {
			_ = os.RemoveAll(temp) // the report is whole either way
		}
	}()
	back := newReturns(report, class)
	if err := fill(ctx, temp, grader, report, back); err != nil {
		return f.writeError(err)
	}
	if err := atomicfile.SyncFolder(temp); err != nil {
		return f.writeError(err)
	}
	moves, err := f.exchange(temp)
	if err != nil {
		return err
	}
	if err := atomicfile.MoveAll(moves); err != nil {
		return fmt.Errorf("cannot replace the report in %s; close any program that has it open: %w", f.path, err)
	}
	f.summary = fmt.Sprintf("Wrote %s, with %s, %s and %s.\n",
		f.entry(indexName), phrase.Count(len(report.Students), "feedback page"), gradesName, resultsName)
	f.summary += back.summary(f)
	return nil
}

func (f *Folder) entry(name string) string { return filepath.Join(f.path, name) }

func (f *Folder) writeError(err error) error {
	if failed, ok := errors.AsType[*os.PathError](err); ok {
		err = failed.Err // its path may be a temporary one
	}
	return fmt.Errorf("cannot write to the folder %s: %w", f.path, err)
}

// exchange returns the moves that take the old entries into temp, and the new
// ones out of it.
func (f *Folder) exchange(temp string) ([]atomicfile.Move, error) {
	var moves []atomicfile.Move
	for _, name := range f.strangers(feedbackName) {
		kept := atomicfile.Move{From: filepath.Join(f.path, feedbackName, name), To: filepath.Join(temp, feedbackName, name)}
		if exists(kept.To) {
			return nil, notOurs(kept.From)
		}
		moves = append(moves, kept)
	}
	for _, name := range entries {
		if exists(f.entry(name)) {
			moves = append(moves, atomicfile.Move{From: f.entry(name), To: filepath.Join(temp, "old-"+name)})
		}
		if fresh := filepath.Join(temp, name); exists(fresh) {
			moves = append(moves, atomicfile.Move{From: fresh, To: f.entry(name)})
		}
	}
	return moves, nil
}

// fill writes a report into an empty folder.
func fill(ctx context.Context, dir string, grader *checker.Checker, report *checker.Report, back *returns) error {
	if err := os.Mkdir(filepath.Join(dir, feedbackName), 0o777); err != nil {
		return err
	}
	names := pageNames(report.Students)
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	start := func(name string, write func(io.Writer) error) {
		group.Go(func() error {
			if err := running.Err(); err != nil {
				return err
			}
			return create(filepath.Join(dir, name), write)
		})
	}
	start(indexName, func(w io.Writer) error {
		return reports.ClassHTML(w, grader, report, func(i int) string { return feedbackName + "/" + url.PathEscape(names[i]) })
	})
	start(resultsName, func(w io.Writer) error { return reports.JSON(w, report) })
	start(gradesName, func(w io.Writer) error { return reports.CSV(w, report) })
	pageOf := map[string]string{}
	for i, s := range report.Students {
		pageOf[s.ID] = filepath.Join(feedbackName, names[i])
		start(pageOf[s.ID], func(w io.Writer) error { return reports.StudentHTML(w, grader, s) })
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return back.write(ctx, dir, grader, pageOf)
}

// create never replaces a file, so no student can get another's page, whatever
// names the file system takes for equal.
func create(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	w := bufio.NewWriterSize(file, 32<<10)
	return errors.Join(write(w), w.Flush(), file.Close())
}
