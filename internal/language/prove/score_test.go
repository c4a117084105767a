package prove

import (
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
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
