package checker

import (
	"slices"

	"github.com/cfgrade/cfgrade/grammar"
)

// Version is the version of the JSON format, which docs/json.md describes.
const Version = 1

// A Report is the record from which every output format is rendered.
type Report struct {
	Version    int       `json:"version"`
	Assignment string    `json:"assignment"`
	Students   []Student `json:"students"` // sorted by ID
}

// A Student has one Result for each exercise, in the assignment's order.
type Student struct {
	ID     string  `json:"id"`
	Name   string  `json:"name"`
	Score  float64 `json:"score"`
	Points float64 `json:"points"`
	Late   bool    `json:"late,omitempty"`
	// Penalty has already been taken off Score.
	Penalty *Penalty `json:"penalty,omitempty"`
	Notes   []string `json:"notes,omitempty"`
	// Doubts say why the graded files may not be what the student meant to
	// hand in. They wait for a person.
	Doubts  []string `json:"doubts,omitempty"`
	Results []Result `json:"results"`
}

// Waiting reports whether a person has yet to decide part of the total.
func (s Student) Waiting() bool {
	return len(s.Doubts) > 0 || slices.ContainsFunc(s.Results, Result.Waiting)
}

// A Status is the outcome of one answer.
type Status string

// The outcomes. Unreadable and Review score 0 until a person decides.
const (
	Pass       Status = "pass"
	Fail       Status = "fail"
	Unreadable Status = "unreadable"
	Missing    Status = "missing"
	Review     Status = "review" // a check is not settled, or a failure rests on a doubtful reading
)

// A Result is the grade of one answer, with its evidence.
type Result struct {
	Exercise string   `json:"exercise"`
	File     string   `json:"file"`
	Status   Status   `json:"status"`
	Score    float64  `json:"score"`
	Points   float64  `json:"points"`
	ReadAs   string   `json:"read_as"`
	Message  string   `json:"message,omitempty"` // why it is Unreadable, Missing or for Review
	Notes    []string `json:"notes"`
	Checks   []Check  `json:"checks"`
	// Arithmetic says in a sentence how a Fail came to its Score, and Changes
	// are the lines of File that it says would have to change.
	Arithmetic string    `json:"arithmetic,omitempty"`
	Changes    []int     `json:"changes,omitempty"`
	Hint       *Hint     `json:"hint,omitempty"`
	Override   *Override `json:"override,omitempty"`
	// Correction is what was graded, if a person wrote the answer out.
	Correction *Correction `json:"correction,omitempty"`
	// Readings are the choices before the person who decides. For a Review, the
	// first is the preferred reading, which the Checks are about.
	Readings []Reading `json:"readings,omitempty"`

	// Text is the answer as handed in, cut short if it is very long, and
	// FirstLine the line of File at which it starts.
	Text      string `json:"-"`
	FirstLine int    `json:"-"`
	// Drawn holds the trees of an answer that is made of trees, as they were read.
	Drawn []Tree `json:"-"`
	// IsAutomaton says that ReadAs, unless empty, is a pushdown automaton.
	IsAutomaton bool `json:"-"`
}

// Waiting reports whether a person has yet to decide the score.
func (r Result) Waiting() bool {
	return (r.Status == Unreadable || r.Status == Review) && r.Override == nil
}

// A CheckStatus is the outcome of one check.
type CheckStatus string

// The outcomes of a check.
const (
	Passed    CheckStatus = "pass"
	Failed    CheckStatus = "fail"
	Undecided CheckStatus = "undecided" // the work allowed ran out
	Skipped   CheckStatus = "skipped"   // it could not be run
)

// A Check is the finding on one requirement or one part of a question. Its
// fields go from least to most telling, and an exercise's feedback level cuts
// them off for students: verdict shows only the Name and Status of a
// failure, and witness nothing after Lines but a Table with one mark.
type Check struct {
	Name   string      `json:"name"`
	Status CheckStatus `json:"status"`
	// Proved reports a pass that holds for every length.
	Proved bool `json:"proved"`
	// Length is how far every word was covered, for a check that goes by words.
	Length *int `json:"length,omitempty"`

	// Summary says what is wrong in a few words, for a table.
	Summary string `json:"summary,omitempty"`
	// Message says it in full sentences, with the witness.
	Message string       `json:"message"`
	Missing grammar.Word `json:"missing,omitzero"`
	Extra   grammar.Word `json:"extra,omitzero"`
	// Other is a second word that is wrong in the way that ε is, where Missing or Extra is ε.
	Other grammar.Word `json:"other,omitzero"`
	Word  grammar.Word `json:"word,omitzero"`
	Lines []int        `json:"lines,omitempty"` // of the answer's file, ascending

	// Details explain the message, one fact each.
	Details []string `json:"details,omitempty"`
	// Derivation lists the sentential forms that lead to Extra.
	Derivation []string `json:"derivation,omitempty"`
	// Trees are parse trees of Word.
	Trees []Tree `json:"trees,omitempty"`
	// Table is a wrong answer as it was read, with its wrong cells marked.
	Table *Table `json:"table,omitempty"`
}

// A Tree is a parse tree.
type Tree = grammar.Tree

// A Hint points at one small change that would make an answer pass every check.
type Hint struct {
	Message string `json:"message"`
	Lines   []int  `json:"lines,omitempty"`
	Edit    string `json:"edit,omitempty"` // the change itself
}
