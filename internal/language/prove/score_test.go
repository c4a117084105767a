package prove

import (
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/work"
)

// A Score counts the right answers that were proved.
type Score struct {
	tried  int
	missed []string
}

func (s *Score) Prove(name string, reference, answer *grammar.Grammar) {
	_, proved := NewReference(reference).Equal(answer, testBudget())
	s.add(name, proved)
}

func (s *Score) ProveUnambiguous(name string, g *grammar.Grammar) {
	_, proved := Unambiguous(g, testBudget())
	s.add(name, proved)
}

func (s *Score) add(name string, proved bool) {
	s.tried++
	if !proved {
		s.missed = append(s.missed, name)
	}
}

func (s *Score) Require(t *testing.T, percent int) {
	t.Helper()
	t.Logf("proved %d of %d; missed %q", s.tried-len(s.missed), s.tried, s.missed)
	if s.tried == 0 || 100*len(s.missed) > (100-percent)*s.tried {
		t.Errorf("want %d%%", percent)
	}
}

// Equal runs both parts of a search.
func (r *Reference) Equal(answer *grammar.Grammar, budget *work.Budget) (Proof, bool) {
	s := r.Search(answer, longestInTests, budget)
	d := s.Quickly()
	if d.Proof == nil && !d.False {
		d = s.Thoroughly()
	}
	if d.Proof == nil {
		return Proof{}, false
	}
	return *d.Proof, true
}

const longestInTests = 1000
