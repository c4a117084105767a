// Package lms takes a class from a download to a gradebook upload. It joins the
// submissions, the roster and the overrides, and finds who needs a look.
//
// Whatever can be wrong with those files is found before any grading.
package lms

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/lms/gradebook"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
)

// Options hold the arguments and flags of the grade command.
type Options struct {
	Assignment  string
	Submissions []string

	Roster, Overrides, Gradebook string // paths, or "" for none
	Column                       string
	ZeroMissing, ReplaceGrades   bool
	// LatePenalty is the share, from 0 to 1, that a late submission's total loses.
	LatePenalty float64
	// CreateOverrides starts the overrides file if there is none, and checks that it can be written.
	CreateOverrides bool
}

// Inputs returns the paths that no output may replace.
func (o Options) Inputs() []string {
	return append([]string{o.Assignment, o.Roster, o.Overrides}, o.Submissions...)
}

func (o Options) check() error {
	if o.CreateOverrides {
		if err := atomicfile.Guard(o.Overrides, append([]string{o.Assignment, o.Roster}, o.Submissions...)...); err != nil {
			return err
		}
	}
	switch {
	case !(o.LatePenalty >= 0 && o.LatePenalty <= 1):
		return fmt.Errorf("the late penalty is %v; give a share from 0 to 1", o.LatePenalty)
	case o.Gradebook == "" && (o.Column != "" || o.ZeroMissing || o.ReplaceGrades):
		return errors.New("--column, --zero-missing and --replace-grades shape the upload; add --gradebook FILE")
	case o.Gradebook == "":
		return nil
	case o.Roster == "":
		return errors.New("--gradebook needs --roster: the gradebook export, which says how the upload must look")
	case o.Gradebook == "-":
		return errors.New("--gradebook takes the name of a file, because the results go to standard output")
	case strings.EqualFold(filepath.Ext(o.Gradebook), ".xlsx"):
		return errors.New("--gradebook writes CSV, not a workbook; end its name with .csv")
	}
	if err := atomicfile.Guard(o.Gradebook, o.Inputs()...); err != nil {
		return err
	}
	return atomicfile.Writable(o.Gradebook)
}

// A Class is ready to be graded. Close it afterwards.
type Class struct {
	// Students also has those on the roster who sent nothing.
	Students  []submissions.Student
	System    submissions.System // of the download
	Overrides *overrides.File    // without rows, if none was given
	Warnings  []string

	options    Options
	assignment *exercises.Assignment
	download   *submissions.Class
	joined     *gradebook.Class
	upload     gradebook.Options
}

// Open reads everything but the answers themselves.
func Open(a *exercises.Assignment, o Options) (*Class, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	c := &Class{options: o, assignment: a, upload: gradebook.Options{ZeroMissing: o.ZeroMissing, ReplaceGrades: o.ReplaceGrades, LatePenalty: o.LatePenalty}}
	roster, err := c.readRoster()
	if err != nil {
		return nil, err
	}
	var list []submissions.Exercise
	for _, e := range a.Exercises {
		list = append(list, submissions.Exercise{ID: e.ID, Title: e.Title, Prompt: e.Prompt})
	}
	c.download, err = submissions.Open(o.Submissions, list...)
	if err != nil {
		return nil, err
	}
	if err := c.join(roster); err != nil {
		return nil, errors.Join(err, c.Close())
	}
	return c, nil
}

// Close releases the folders and zips.
func (c *Class) Close() error { return c.download.Close() }

func (c *Class) readRoster() (*gradebook.Roster, error) {
	if c.options.Roster == "" {
		return nil, nil
	}
	roster, err := gradebook.ReadRoster(c.options.Roster)
	if err != nil {
		return nil, err
	}
	c.Warnings = roster.Warnings
	if c.options.Gradebook == "" {
		return roster, nil
	}
	for _, e := range c.assignment.Exercises {
		if e.Handout {
			return nil, e.Errorf("handout", "this is a student's handout, which cannot check everything; make the upload from the full assignment")
		}
	}
	c.upload.Column, err = roster.Column(c.assignment.Title, c.options.Column)
	return roster, err
}

func (c *Class) join(roster *gradebook.Roster) (err error) {
	c.System, c.Warnings = c.download.System, append(c.Warnings, c.download.Warnings...)
	if len(c.download.Students) == 0 {
		empty := "there are no submissions in " + strings.Join(c.options.Submissions, ", ")
		if c.options.Gradebook != "" {
			return fmt.Errorf("%s, so there is nothing to upload", empty)
		}
		c.Warnings = append(c.Warnings, empty)
	}
	downloadHasOwnIDs := !slices.Contains([]submissions.System{submissions.Plain, submissions.Gradescope, submissions.PrairieLearn, submissions.Form}, c.System)
	rosterHasOtherIDs := roster != nil && roster.System != c.System && roster.System != submissions.Plain
	if downloadHasOwnIDs && rosterHasOtherIDs {
		c.Warnings = append(c.Warnings, fmt.Sprintf("the download is from %s but the roster from %s, so students may be matched by name alone", c.System, roster.System))
	}
	c.joined, err = gradebook.Join(roster, c.download.Students)
	if err != nil {
		return err
	}
	c.Students = c.joined.Students
	if err := c.readOverrides(); err != nil {
		return err
	}
	c.warnOfUnknownLateness(roster)
	return nil
}

func (c *Class) readOverrides() (err error) {
	if c.options.Overrides == "" {
		c.Overrides = &overrides.File{}
		return nil
	}
	var class overrides.Class
	for _, s := range c.Students {
		aliases := slices.Concat(c.joined.Aliases(s.ID), s.Aliases, []string{s.Name, s.Email})
		class.Students = append(class.Students, overrides.Student{ID: s.ID, Aliases: aliases})
	}
	for _, e := range c.assignment.Exercises {
		class.Exercises = append(class.Exercises, overrides.Exercise{ID: e.ID, Points: e.Points})
	}
	if c.options.CreateOverrides {
		if err := overrides.Create(c.options.Overrides); err != nil {
			return err
		}
	}
	c.Overrides, err = overrides.Read(c.options.Overrides, class)
	if err != nil {
		return err
	}
	c.Warnings = append(c.Warnings, c.Overrides.Warnings...)
	return nil
}

// warnOfUnknownLateness keeps a penalty from doing nothing without a word.
func (c *Class) warnOfUnknownLateness(roster *gradebook.Roster) {
	isKnown := c.download.MarksLateness || roster != nil && roster.MarksLateness ||
		slices.ContainsFunc(c.Overrides.Rows, func(o overrides.Override) bool { return o.Topic == overrides.Lateness })
	if c.options.LatePenalty > 0 && !isKnown {
		c.Warnings = append(c.Warnings, "neither the download nor the roster says who was late, so nobody is penalised; give --overrides a row STUDENT,,late for each")
	}
}

// Submission returns a student's work as the checker takes it.
func Submission(s submissions.Student) checker.Submission {
	return checker.Submission{ID: s.ID, Name: s.Name, Late: s.Late, Notes: s.Notes, Doubts: s.Doubts, Files: Files(s.Files)}
}

// Files returns a student's files as the checker takes them.
func Files(files []submissions.File) []checker.File {
	converted := make([]checker.File, len(files))
	for i, f := range files {
		converted[i] = checker.File{Name: f.Name, Read: f.Read}
	}
	return converted
}
