// Package desk serves the page of cfgrade review, on which a person settles
// what waits and marks wrong answers in groups.
//
// The overrides file is the only state that lasts. Each request first catches up
// with it, and each decision is on disk before the page hears that it is saved.
package desk

import (
	"context"
	"crypto/rand"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/lms"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
)

// A Desk holds one class.
type Desk struct {
	grader    *checker.Checker
	class     *lms.Class
	token     string
	places    map[string]int // of each student's id in class.Students
	languages languages

	mu      sync.Mutex
	file    *overrides.File
	rows    map[string][]overrides.Override // of file, by student
	fileErr error                           // why the file on disk is not the one in use
	seats   []*seat                         // nil until the student is graded
	history []decision                      // what undo can take back, the latest last
	// revision changes whenever the overview does.
	revision int
}

// A seat is a graded student. It never changes, so it can be read without the lock.
type seat struct {
	*lms.Case
	rows    []overrides.Override
	settled *lms.Settled
	// mistakes has an entry for each result, which is empty unless that fails.
	mistakes []mistake
	// reopened lists the exercises that a resubmission had reopened when the desk started.
	reopened []string
}

// New returns a desk for a class that was opened with an overrides file.
func New(grader *checker.Checker, class *lms.Class) *Desk {
	d := &Desk{grader: grader, class: class, token: rand.Text(), places: map[string]int{}, seats: make([]*seat, len(class.Students))}
	for i, s := range class.Students {
		d.places[s.ID] = i
	}
	d.use(class.Overrides)
	return d
}

func (d *Desk) use(file *overrides.File) {
	if file != d.file {
		d.file, d.rows = file, file.ByStudent()
		d.revision++
	}
}

// gradeAll seats the students one by one, so the page opens before the last is graded.
func (d *Desk) gradeAll(ctx context.Context) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(d.seats) && ctx.Err() == nil; i++ {
		group.Go(func() error { return d.grade(ctx, i) })
	}
	return group.Wait()
}

func (d *Desk) grade(ctx context.Context, place int) error {
	handedIn := d.class.Students[place]
	report, err := d.grader.Grade(ctx, []checker.Submission{lms.Submission(handedIn)}, checker.Options{Jobs: 1})
	if err != nil {
		return err
	}
	k := d.class.Case(place, report.Students[0])
	k.Tie("") // a decision is about the files as they are now, even if they change later
	d.mu.Lock()
	rows := d.rows[handedIn.ID]
	d.mu.Unlock()
	s, err := d.newSeat(ctx, k, rows)
	if err != nil {
		return err
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	s.reopened = s.settled.Reopened
	d.seats[place] = s
	d.revision++
	return nil
}

func (d *Desk) newSeat(ctx context.Context, k *lms.Case, rows []overrides.Override) (*seat, error) {
	settled, err := k.Settle(ctx, d.grader, checker.Options{}, rows)
	if err != nil {
		return nil, err
	}
	s := &seat{Case: k, rows: rows, settled: settled}
	for i, e := range d.grader.Assignment().Exercises {
		s.mistakes = append(s.mistakes, d.languages.mistakeOf(e, settled.Results[i]))
	}
	return s, nil
}

// catchUp reads the file again, and settles anew the students whose rows
// differ. The caller holds the lock.
func (d *Desk) catchUp(ctx context.Context) error {
	file, err := d.file.Reload()
	if (err == nil) != (d.fileErr == nil) {
		d.revision++
	}
	d.fileErr = err
	if err == nil {
		d.use(file)
	}
	for i, s := range d.seats {
		if s == nil || slices.EqualFunc(s.rows, d.rows[s.settled.ID], decideAlike) {
			continue
		}
		fresh, err := d.newSeat(ctx, s.Case, d.rows[s.settled.ID])
		if err != nil {
			return err
		}
		fresh.reopened = s.reopened
		d.seats[i] = fresh
		d.revision++
	}
	return nil
}

func decideAlike(x, y overrides.Override) bool { return x.Key == y.Key && x.Decision == y.Decision }

// seatOf returns a graded student. The caller holds the lock.
func (d *Desk) seatOf(id string) (*seat, error) {
	place, known := d.places[id]
	if !known || d.seats[place] == nil {
		return nil, errNotFound
	}
	return d.seats[place], nil
}

// currentSeat is like seatOf for a caller without the lock.
func (d *Desk) currentSeat(ctx context.Context, id string) (*seat, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if err := d.catchUp(ctx); err != nil {
		return nil, err
	}
	return d.seatOf(id)
}

// row returns the student's row with that key, or nil, and whether it applies
// to what is handed in now.
func (s *seat) row(key overrides.Key) (o *overrides.Override, stands bool) {
	i := slices.IndexFunc(s.rows, func(o overrides.Override) bool { return o.Key == key })
	if i < 0 {
		return nil, false
	}
	return &s.rows[i], s.rows[i].Judged.Holds(s.Tie(key.Exercise))
}

func (s *seat) answerKey(exercise string) overrides.Key {
	return overrides.Key{Student: s.settled.ID, Topic: overrides.Answer, Exercise: exercise}
}

func (s *seat) filesKey() overrides.Key {
	return overrides.Key{Student: s.settled.ID, Topic: overrides.Files}
}
