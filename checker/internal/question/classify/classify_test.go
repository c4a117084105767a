package classify_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestClassifications(t *testing.T) {
	questiontest.Replies(t, questiontest.Expressions, "ask: classify, properties: [ll1, slr1, unambiguous]", []questiontest.Reply{
		{"ll1: no\nslr1: yes\nunambiguous: yes", "pass"},
		{"- LL(1)? No, because E is left-recursive.\n- SLR(1) - true\n- Ambiguous = false", "pass"},
		{"The grammar is not LL(1), but it is SLR(1), and it is unambiguous.", "pass"},
		{"| class | verdict |\n|---|---|\n| LL(1) | N |\n| SLR | Y |\n| unambiguous | ✓ |", "pass"},
		{"ll1: yes\nslr1: yes\nunambiguous: yes", "0: E is left-recursive"},
		{"ll1: no\nslr1: yes", "5: nothing about unambiguous"},
		{"ll1: no\nslr1: no\nunambiguous: no", "0"},
		{"ll1: no\nslr1: no\nunambiguous: yes", "5"},
		{"ll1: no\nll1: yes", "unreadable: the opposite"},
		{"LL(1)\nno\nslr1: yes\nunambiguous: yes", "pass"},
		{"SLR(1), unambiguous", "unreadable: no yes or no"},
		{"ll1: no\nlr0: no\nslr1: yes\nunambiguous: yes", "pass"},
		{"ll1: maybe\nslr1: yes\nunambiguous: yes", "unreadable: line 1"},
		{"ll1: yes/no\nslr1: yes\nunambiguous: yes", "unreadable: line 1"},
	}...)
	questiontest.Replies(t, "A -> B s | B t\nB -> u v", "ask: classify, smallest: ll", []questiontest.Reply{
		{"LL(3)", "pass"},
		{"k = 3", "pass"},
		{"3", "pass"},
		{"It is not LL(2), but it is LL(3).", "pass"},
		{"LL(1): no\nLL(2): no\nLL(3): yes", "pass"},
		{"LL(3)\nWith LL(2) both rules predict u v.", "pass"},
		{"LL(k) for any k >= 3", "unreadable: there is no k"},
		{"LL(2)", "0: with “uv” next"},
		{"LL(4)", "0: a smaller k"},
		{"none", "0"},
		{"LL(2) or LL(3)", "unreadable: more than one"},
	}...)
	questiontest.Replies(t, "A -> B s | B t\nB -> u B | v", "ask: classify, smallest: ll", questiontest.Reply{"not LL(k) for any k", "pass"}, questiontest.Reply{"LL(9)", "0: any number of “u”"})
	questiontest.Replies(t, "S -> A x y | B x z\nA -> w\nB -> w", "ask: classify, smallest: lr", questiontest.Reply{"LR(2)", "pass"})
	questiontest.Replies(t, "S -> S S | a", "ask: classify, smallest: lr", questiontest.Reply{"no k", "pass"}, questiontest.Reply{"LR(1)", "0: ambiguous"})
	questiontest.Replies(t, "S -> S b | c", "ask: classify, properties: [lr0]", questiontest.Reply{"no", "pass"}, questiontest.Reply{"yes", "0: end marker"})
	questiontest.Replies(t, "S -> S b | c", "ask: classify, properties: [lr0], end_marker: true", questiontest.Reply{"yes", "pass"})
}
