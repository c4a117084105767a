package desk

// Wrong answers share a fault if they fail the same checks with the same
// shortest witnesses. That alone would put a grammar that lacks one word with
// one that lacks nearly all, so those with one language get a group of their own.
// Languages count as one if they have equally many words of each short length,
// and the same first words. A group only suggests: the person sees every answer in it.

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/render/grammartools"
)

// A mistake is what a failing result can have in common with others.
type mistake struct {
	title    string
	fault    string
	language string // "" if the language is right, or is not known
}

// languages remembers the signature of each grammar, as it was read.
type languages struct{ known sync.Map }

func (l *languages) mistakeOf(e *exercises.Exercise, r checker.Result) (m mistake) {
	if r.Status != checker.Fail {
		return m
	}
	var titles []string
	for _, c := range r.Checks {
		switch {
		case c.Status != checker.Failed:
		case c.Missing != nil || c.Extra != nil:
			titles = append(titles, c.Summary)
			m.fault += fmt.Sprintf("%q %q", c.Missing, c.Extra)
			m.language = l.signature(e, r.ReadAs)
		case len(r.Checks) == 1:
			// The summary names only the first fault, and the score tells of the others.
			titles = append(titles, cmp.Or(c.Summary, "fails "+c.Name))
			m.fault += fmt.Sprint(computedScore(r))
		default:
			titles = append(titles, "fails "+c.Name)
		}
	}
	m.title = strings.Join(titles, "; ")
	m.fault += m.title
	return m
}

func computedScore(r checker.Result) float64 {
	if r.Override != nil {
		return r.Override.Computed
	}
	return r.Score
}

const (
	signatureLength = 12
	signatureWords  = 32
	signatureWork   = 2_000_000 // about 20 ms
)

func (l *languages) signature(e *exercises.Exercise, readAs string) string {
	key := [2]string{e.ID, readAs}
	if known, ok := l.known.Load(key); ok {
		return known.(string)
	}
	signature := ""
	if g, _, err := grammar.Read(readAs, grammar.Context{Terminals: e.Terminals}); err == nil {
		budget := work.New(context.Background(), signatureWork)
		totals, err1 := grammartools.Totals(g, signatureLength, false, budget)
		words, err2 := grammartools.Words(g, signatureWords, signatureLength, false, budget)
		if err1 == nil && err2 == nil {
			signature = fmt.Sprintf("%v %q", totals, words)
		}
	}
	l.known.Store(key, signature)
	return signature
}

// A group is wrong answers to one exercise that can take one score and comment.
type group struct {
	ID           string  `json:"id"`
	Exercise     string  `json:"exercise"`
	Title        string  `json:"title"`
	SameLanguage bool    `json:"same_language"`
	Size         int     `json:"size"`
	Marked       int     `json:"marked"` // how many have a score that a person set
	Points       float64 `json:"points"`

	place   int // of the exercise
	members []*seat
}

// groups lists each exercise's groups, the largest first. The caller holds the lock.
func (d *Desk) groups() []*group {
	all := []*group{}
	for place, e := range d.grader.Assignment().Exercises {
		wrong := slices.DeleteFunc(slices.Clone(d.seats), func(s *seat) bool { return s == nil || s.mistakes[place] == mistake{} })
		sharing := map[mistake]int{}
		for _, s := range wrong {
			sharing[s.mistakes[place]]++
		}
		first, groups := len(all), map[mistake]*group{}
		for _, s := range wrong {
			m := s.mistakes[place]
			if sharing[m] == 1 {
				m.language = ""
			}
			if groups[m] == nil {
				id := fmt.Sprintf("%.8x", sha256.Sum256(fmt.Appendf(nil, "%q %q %q", e.ID, m.fault, m.language)))
				groups[m] = &group{ID: id, Exercise: e.ID, Title: m.title, SameLanguage: m.language != "", Points: e.Points, place: place}
				all = append(all, groups[m])
			}
			groups[m].add(s)
		}
		slices.SortStableFunc(all[first:], func(x, y *group) int { return y.Size - x.Size })
	}
	return all
}

func (g *group) add(s *seat) {
	g.members = append(g.members, s)
	g.Size++
	if s.settled.Results[g.place].Override != nil {
		g.Marked++
	}
}
