package checker

import (
	"context"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/cfgrade/cfgrade/checker/internal/question"
)

// A Submission is what one student handed in.
type Submission struct {
	ID, Name string
	Late     bool
	Notes    []string
	Doubts   []string
	Files    []File
	// Corrections are graded in place of what Files hold, by exercise id.
	Corrections map[string]Correction
}

// A File is read only when its student's turn comes, so a class need not fit
// in memory.
type File struct {
	Name string
	// Read returns the content, or an error if it has more than limit bytes.
	Read func(limit int64) ([]byte, error)
}

// Grade grades a class. No submission can stop it: it fails only when ctx is done.
func (c *Checker) Grade(ctx context.Context, class []Submission, options Options) (*Report, error) {
	if options.Jobs < 1 {
		options.Jobs = runtime.GOMAXPROCS(0)
	}
	total := len(class) * len(c.assignment.Exercises)
	jobs := min(options.Jobs, max(total, 1))
	run := &run{Checker: c, ctx: ctx, options: options, turns: make(chan struct{}, jobs), total: total}
	run.whole = sync.OnceValue(func() *Checker {
		if options.PartOf == nil {
			return c
		}
		whole, _ := New(ctx, options.PartOf)
		return whole
	})
	dismiss := run.hire()
	defer dismiss()
	report := &Report{Version, c.assignment.Title, make([]Student, len(class))}
	placed := make([][]string, len(class))
	for i, submission := range class {
		if !run.start(func() { placed[i] = run.student(&report.Students[i], submission) }) {
			break
		}
	}
	run.running.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	for i := range report.Students {
		run.weighNumbering(&report.Students[i], class[i], placed[i])
		report.Students[i].total()
	}
	slices.SortStableFunc(report.Students, func(x, y Student) int { return strings.Compare(x.ID, y.ID) })
	return report, nil
}

// A run is one grading of a class.
type run struct {
	*Checker
	ctx     context.Context
	options Options
	turns   chan struct{} // holds one token for each job at work
	tasks   chan func()   // each holds a token, so there is always room
	running sync.WaitGroup
	whole   func() *Checker // of the whole assignment; nil if that has faults

	mu          sync.Mutex
	done, total int
}

// start waits for a free job and gives it f, unless the run is cancelled first.
func (r *run) start(f func()) bool {
	select {
	case <-r.ctx.Done():
		return false
	case r.turns <- struct{}{}:
		r.launch(f)
		return true
	}
}

// hire starts the jobs, and returns what ends them. A goroutine for each task
// would spend a thirtieth of the time on growing its stack.
func (r *run) hire() (dismiss func()) {
	r.tasks = make(chan func(), cap(r.turns))
	for range cap(r.turns) {
		go func() {
			for f := range r.tasks {
				f()
				<-r.turns
				r.running.Done()
			}
		}()
	}
	return func() { close(r.tasks) }
}

func (r *run) launch(f func()) {
	r.running.Add(1)
	r.tasks <- f
}

// student starts to grade a submission. For each exercise, placed will have the
// number that tied an answer to it by place, if one did.
func (r *run) student(s *Student, submission Submission) (placed []string) {
	found := corrected(r.read(submission.Files), submission.Corrections)
	*s = Student{
		ID: submission.ID, Name: submission.Name, Late: submission.Late, Doubts: submission.Doubts,
		Notes: slices.Concat(submission.Notes, found.Unmatched), Results: make([]Result, len(r.assignment.Exercises)),
	}
	if s.Name == "" {
		s.Name = s.ID
	}
	placed = make([]string, len(s.Results))
	workFor := r.withEarlierAnswers(found, submission.Corrections)
	// Whichever jobs are idle help, so that a small class uses them all.
	var taken atomic.Int64
	next := func() int { return int(taken.Add(1)) - 1 }
	var grade func()
	grade = func() {
		for i := next(); i < len(s.Results) && r.ctx.Err() == nil; i = next() {
			if i+1 < len(s.Results) {
				select {
				case r.turns <- struct{}{}:
					r.launch(grade)
				default:
				}
			}
			e := r.assignment.Exercises[i]
			s.Results[i], placed[i] = r.result(s, e, workFor(e), submission.Corrections)
			r.report()
		}
	}
	grade()
	return placed
}

func (r *run) report() {
	if r.options.Progress != nil {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.done++
		r.options.Progress(r.done, r.total)
	}
}

func (s *Student) total() {
	s.Score, s.Points = 0, 0
	for _, r := range s.Results {
		s.Score, s.Points = question.Round(s.Score+r.Score), s.Points+r.Points
	}
	s.Points = question.Round(s.Points)
	if s.Penalty != nil {
		s.Penalty = &Penalty{Share: s.Penalty.Share, Points: question.Round(s.Score * s.Penalty.Share)}
		s.Score = question.Round(s.Score - s.Penalty.Points)
	}
}
