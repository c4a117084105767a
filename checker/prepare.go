package checker

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/cfgrade/cfgrade/checker/internal/languagetask"
	"github.com/cfgrade/cfgrade/checker/internal/question"
	"github.com/cfgrade/cfgrade/checker/internal/require"
	"github.com/cfgrade/cfgrade/exercises"
)

// prepare gives each exercise either a marker, or a fault at its place in the list.
func prepare(ctx context.Context, a *exercises.Assignment) (*Checker, exercises.Errors) {
	all := withEarlier(a.Exercises)
	markers, errs := make([]question.Marker, len(all)), make([]error, len(all))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, e := range all {
		group.Go(func() error {
			markers[i], errs[i] = prepareOne(ctx, e)
			return nil
		})
	}
	_ = group.Wait() // the errors are in errs, all of them
	c := &Checker{a, map[*exercises.Exercise]question.Marker{}}
	faults := make(exercises.Errors, len(all))
	for i, e := range all {
		if errs[i] == nil {
			c.markers[e] = markers[i]
		} else if placed, ok := errors.AsType[*exercises.Error](errs[i]); ok {
			faults[i] = placed
		} else {
			faults[i] = e.Errorf("ask", "%v", errs[i])
		}
	}
	return c, faults
}

const useTheLoader = "exercises.Read fills in and checks everything"

func prepareOne(ctx context.Context, e *exercises.Exercise) (marker question.Marker, err error) {
	defer func() {
		// No caller could recover on this goroutine.
		if fault := recover(); fault != nil {
			err = fmt.Errorf("cfgrade could not prepare %s (%v); please report that, unless the exercise was built by hand: %s", e.ID, fault, useTheLoader)
		}
	}()
	for _, ask := range e.Question.Asks() {
		if _, known := kindNamed(ask); !known {
			return nil, fmt.Errorf("the Question.Ask of %s is %q, which is no kind of question; %s", e.ID, ask, useTheLoader)
		}
	}
	if err := checkComplete(e); err != nil {
		return nil, fmt.Errorf("%s %w; %s", e.ID, err, useTheLoader)
	}
	if e.About != nil {
		return prepareAbout(ctx, e)
	}
	if err := languagetask.CheckTarget(ctx, e); err != nil {
		return nil, err
	}
	return prepareKinds(ctx, e)
}

func kindNamed(ask string) (question.Kind, bool) {
	i := slices.IndexFunc(kinds, func(k question.Kind) bool { return k.Name == ask })
	return kinds[max(i, 0)], i >= 0
}

// prepareKinds prepares each kind of question that e asks.
func prepareKinds(ctx context.Context, e *exercises.Exercise) (question.Marker, error) {
	if len(e.Question.Also) == 0 {
		kind, _ := kindNamed(e.Question.Ask)
		return kind.Prepare(ctx, e)
	}
	var parts []question.Marker
	for _, ask := range e.Question.Asks() {
		part := *e
		part.Question.Ask, part.Question.Also = ask, nil
		marker, err := prepareKinds(ctx, &part)
		if err != nil {
			return nil, err
		}
		parts = append(parts, marker)
	}
	return question.Together(parts), nil
}

// checkListed finds what keeps the exercises from being told apart.
func checkListed(a *exercises.Assignment) error {
	if a == nil {
		return errors.New("the assignment is nil")
	}
	for i, e := range a.Exercises {
		if e == nil {
			return fmt.Errorf("exercise %d of the assignment is nil", i+1)
		}
		if a.Find(e.ID) != e {
			return fmt.Errorf("two exercises have the id %q; give each its own", e.ID)
		}
	}
	return nil
}

// checkComplete finds what an exercise that was built by hand may lack.
func checkComplete(e *exercises.Exercise) error {
	if e.Language() == nil || e.Language().Grammar == nil {
		return errors.New("has no Source with a Grammar")
	}
	for _, r := range e.Require {
		if !slices.Contains(require.Names(), r.Name) {
			return fmt.Errorf("has the unknown requirement %q", r.Name)
		}
		if r.Weight <= 0 {
			return fmt.Errorf("has the requirement %s without the defaults of exercises.NewRequirement", r.Name)
		}
	}
	return nil
}
