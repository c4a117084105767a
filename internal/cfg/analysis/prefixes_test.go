package analysis

import (
	"fmt"
	"testing"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

func TestCommonPrefixes(t *testing.T) {
	grammartest.ForAll(t, 1000, func(g *grammar.Grammar) error {
		first := NewFirst(g, grammartest.Unlimited())
		var direct, indirect bool
		for _, r := range g.Rules() {
			for _, q := range g.RulesOf(r.Head) {
				_, meet := first.Of(r.Body...).Common(first.Of(q.Body...))
				indirect = indirect || r.ID != q.ID && meet
				direct = direct || r.ID != q.ID && len(r.Body) > 0 && len(q.Body) > 0 && r.Body[0] == q.Body[0]
			}
		}
		if p := DirectPrefix(g, grammartest.Unlimited()); (p != nil) != direct || direct && p.Length() == 0 {
			return fmt.Errorf("direct prefix %v, want one: %v", p, direct)
		}
		p := first.IndirectPrefix(grammartest.Unlimited())
		if (p != nil) != indirect || indirect && (!first.Has(p.Symbol, p.Rules[0].Body...) || !first.Has(p.Symbol, p.Rules[1].Body...)) {
			return fmt.Errorf("indirect prefix %v, want one: %v", p, indirect)
		}
		return nil
	})
}
