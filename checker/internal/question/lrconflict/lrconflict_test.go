package lrconflict_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestAConflict(t *testing.T) {
	questiontest.Replies(t, "E -> E + E | E * E | ( E ) | a", "ask: lr-conflict, parser: slr1", []questiontest.Reply{
		{"S/R on +", "pass"},
		{"There is a shift-reduce conflict in state 7 on the lookahead `*`.", "pass"},
		{"On + and * the parser has a shift/reduce conflict (state 7).", "pass"},
		{"shift/reduce conflicts on {+, *}; no reduce/reduce conflicts", "pass"},
		{"Type: shift/reduce\nTerminal: +", "pass"},
		{"E -> E + E .\nE -> E . * E", "pass"},
		{"[E -> E + E ., +] and [E -> E . + E, +] give a shift/reduce conflict", "pass"},
		{"The grammar is not SLR(1). Conflicto desplazamiento/reducción con +", "pass"},
		{"ACTION[7, +] = s4/r1", "pass"},
		{"shift/reduce", "5: neither its terminal nor its items"},
		{"shift/reduce on a", "0: no shift/reduce conflict on a"},
		{"shift/reduce on + and )", "5: no shift/reduce conflict on )"},
		{"shift/reduce on +, *, (, ), a, $", "0"},
		{"reduce/reduce on +", "0: The conflict on + is shift/reduce"},
		{"E -> a .\nE -> E . + E", "0: No state has all of them"},
		{"reduce/reduce\nE -> E + E .\nE -> E . + E", "0: They share a state"},
		{"none", "0: After E + E, with + next"},
		{"none\nshift/reduce on +", "unreadable: keep one"},
		{"The grammar is ambiguous.", "unreadable: no conflict is named"},
	}...)
}

func TestNoConflict(t *testing.T) {
	questiontest.Replies(t, "E -> T + E | T\nT -> x", "ask: lr-conflict, parser: slr1", []questiontest.Reply{
		{"None.", "pass"},
		{"There are no conflicts, so the grammar is SLR(1).", "pass"},
		{"The table is conflict-free", "pass"},
		{"No shift/reduce or reduce/reduce conflicts.", "pass"},
		{"LR(0) has a shift/reduce conflict on +, but the SLR(1) table has no conflict.", "pass"},
		{"shift/reduce on +", "0: It has no conflict at all"},
		{"The grammar is not SLR(1).", "unreadable"},
	}...)
	questiontest.Replies(t, "E -> T + E | T\nT -> x", "ask: lr-conflict, parser: lr0", []questiontest.Reply{
		{"LR(0) has a shift/reduce conflict on +, but the SLR(1) table has no conflict.", "pass"},
	}...)
}

func TestAnArticleIsNoTerminal(t *testing.T) {
	questiontest.Replies(t, "S -> i S | i S e S | a", "ask: lr-conflict, parser: slr1",
		questiontest.Reply{"Since e can follow S, there is a shift-reduce conflict.", "pass"})
}

func TestOnlyAVerdictOnTheWholeTableIsNone(t *testing.T) {
	questiontest.Replies(t, "E -> T + E | T\nT -> x", "ask: lr-conflict, parser: slr1", []questiontest.Reply{
		{"Show that the grammar is SLR(1), or name a conflict.", "unreadable"},
		{"Is there a shift/reduce conflict? There is none.", "pass"},
		{"We look for conflicts.\nState 2 has no conflict.\nSo the grammar is SLR(1).", "pass"},
		{"State 1 has no conflict.\nState 2 has a conflict on +.", "unreadable"},
		{"No conflicts at first.\nBut the grammar is not SLR(1).", "unreadable"},
		{"The grammar is not conflict-free.", "unreadable"},
		{"It looks like a shift/reduce conflict on +, but + does not follow E.", "unreadable"},
		{"There is a shift/reduce conflict on +, so it is not SLR(1).", "0"},
	}...)
}

func TestEveryClaimCounts(t *testing.T) {
	questiontest.Replies(t, "E -> E + E | ( E ) | a", "ask: lr-conflict, parser: slr1", []questiontest.Reply{
		{"shift/reduce on +\nACTION[3, a] = r1/r2", "unreadable"},
		{"shift/reduce on +\nThe conflict arises for a + a + a.", "pass"},
		{"shift/reduce on +\nThere is also a conflict on ).", "unreadable"},
		{"shift/reduce on +. The other kind would be reduce/reduce.", "unreadable"},
		{"A shift/reduce conflict, with a choice between two actions on +", "unreadable"},
		{"A shift/reduce conflict.\nFOLLOW(E) = {+, ), $}\nE -> E + E .\nE -> E . + E", "pass"},
	}...)
}
