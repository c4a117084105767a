// Package cfgrade grades a class in one call, as the command cfgrade grade does.
// Package checker grades single answers, and package reports renders the results.
package cfgrade

import (
	"context"
	"slices"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/internal/lms"
)

// Options are the flags of cfgrade grade. The zero value is the default.
type Options struct {
	// Roster is the path of a gradebook export, or of a file of id,name.
	Roster string
	// Overrides is the path of what a person has decided.
	Overrides string
	// Gradebook is the path of the upload to write. It needs a Roster.
	Gradebook string
	// Column takes the marks in the upload. The default is the assignment's title.
	Column string
	// ZeroMissing uploads 0 for students who sent nothing and have no grade.
	ZeroMissing bool
	// ReplaceGrades uploads a mark even where the roster has another.
	ReplaceGrades bool
	// LatePenalty is the share that a late submission's total loses: 0.1 for 10%.
	LatePenalty float64

	// Grading sets the jobs, the hints and the progress.
	Grading checker.Options
}

// A Class is a graded class.
type Class struct {
	Assignment *exercises.Assignment
	Report     *checker.Report
	// Held lists the students whose totals are not fit to upload yet.
	Held []Held
	// Warnings are about the download, the roster and the overrides.
	Warnings []string
}

// Held names a student who needs a look, and says why.
type Held struct {
	Student string // as the command prints it, with the name
	Reasons []string
}

// Grade grades the submissions, which are folders, files, zips, tables of
// responses or the download of a learning management system. The assignment is
// a YAML file, a folder of them, or the id of a built-in exercise. No student's
// file makes it fail.
func Grade(ctx context.Context, assignment string, submissions []string, options Options) (*Class, error) {
	a, err := exercises.Load(assignment)
	if err != nil {
		return nil, err
	}
	grader, err := checker.New(ctx, a)
	if err != nil {
		return nil, err
	}
	handedIn, err := lms.Open(a, lms.Options{
		Assignment: assignment, Submissions: submissions,
		Roster: options.Roster, Overrides: options.Overrides, Gradebook: options.Gradebook,
		Column: options.Column, ZeroMissing: options.ZeroMissing, ReplaceGrades: options.ReplaceGrades, LatePenalty: options.LatePenalty,
	})
	if err != nil {
		return nil, err
	}
	defer handedIn.Close()
	report, outcome, err := handedIn.Grade(ctx, grader, options.Grading)
	if err != nil {
		return nil, err
	}
	class := &Class{Assignment: a, Report: report, Warnings: slices.Concat(handedIn.Warnings, outcome.Warnings())}
	for _, look := range outcome.Looks() {
		class.Held = append(class.Held, Held{look.Student, look.Reasons})
	}
	return class, nil
}
