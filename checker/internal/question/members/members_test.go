package members_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestMembers(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | ε", "ask: members", []questiontest.Reply{
		{"in: ab, aabb, ε\nout: a, ba", "pass"},
		{"In L: {λ, ab, a a b b}; not in L: {b, aab}", "pass"},
		{"**in:** ab aabb aaabbb\n**out:** ba abab", "pass"},
		{"Accepted:\n- \"\"\n- `ab`\n- aabb (two of each)\nRejected:\n- a\n- b", "pass"},
		{"in: ab, aabb and the empty string\nout: a, b, bb", "pass"},
		{"in: ab, a b, ab\nout: a, a", "4: 1 word in the language, and needs 3"},
		{"in: ab, aabb, aab\nout: a, ba", "8: ends too soon"},
		{"in: ab, aabb, ε\nout: a, aaabbb", "8: S => a S b"},
		{"in: ab, aabb, ε\nout: c, cc", "6: not made of the terminals"},
		{"in: ε, a, b, ab, aabb\nout: ε, a, b, ab, aabb", "0: “a” is not in the language"},
		{"in: ab, aabb, ε\nout: a b", "unreadable: one word or several"},
		{"in: a^2b^2, ab, ε\nout: a, b", "unreadable: line 1"},
		{"in: ab, aabb, ε\nout: none", "unreadable: line 2"},
		{"Words that are in L: ab, aabb, ε\nWords that aren't in L: a, b", "pass"},
		{"in: ab, aabb, ε\nAnd the others:\na, b", "unreadable: line 3"},
		{"ab, aabb, ε", "unreadable: in: and out:"},
	}...)
	questiontest.Replies(t, "S -> ( L ) | x\nL -> L , S | S", "ask: members, in: 2, out: 1", []questiontest.Reply{
		{"in: x; (x,x)\nout: x,x", "pass"},
		{"in: \"x\", \"(x,x)\"\nout: ()", "pass"},
		{"in: x, (x,x)\nout: ()", "unreadable"},
	}...)
	questiontest.Replies(t, questiontest.Expressions, "ask: members, in: 2, out: 1", questiontest.Reply{"in:\n* id\n* id * id\nout:\n+ id", "pass"})
}

func TestLabelsOfWordLists(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | ε", "ask: members, in: 2, out: 2", []questiontest.Reply{
		{"in\nab\naabb\nout\na\nb", "pass"},
		{"In - ab, aabb\nOut - a, b", "pass"},
		{"2 words in L: ab, aabb\n2 words not in L: a, b", "pass"},
		{"ab, aabb ∈ L\na, b ∉ L", "pass"},
		{"ab: in\na: out\naabb is in the language.\nb is not in the language.", "pass"},
		{"| out | in |\n|---|---|\n| a | ab |\n| b | aabb |", "pass"},
		{"| in | out |\n|---|---|\n| a | ab |\n| aabb | b |", "5"},
	}...)
	questiontest.Replies(t, "S -> 0 S | 1", "ask: members, in: 2, out: 2", questiontest.Reply{"in: 01, 1 out: 0, 10", "pass"})
}

func TestWordsThatAreArguedFor(t *testing.T) {
	const in = "1. S -> aSb -> ab, therefore ab ∈ L(G)\n"
	questiontest.Replies(t, "S -> a S b | ε", "ask: members, in: 1, out: 1", []questiontest.Reply{
		{in + "2. ba: every word starts with a, so ba ∉ L(G)", "pass"},
		{in + "2. aabb: it is too long, so aabb ∉ L(G)", "5"},
	}...)
}

func TestNoOfferedWordIsDropped(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | c", "ask: members, in: 2, out: 0", []questiontest.Reply{
		{"acb or ab, c", "unreadable: offers two words"},
		{"acb (or ab), c", "unreadable: offers two words"},
		{"S => ab so ab ∈ L, S => c so c ∈ L\nacb ∈ L\naacbb ∈ L", "unreadable: which words"},
		{"S => c so c ∈ L, S => acb so acb ∈ L", "unreadable"},
	}...)
}

func TestAPrepositionHeadsNoList(t *testing.T) {
	questiontest.Twins(t, "S -> a S b | ε", "ask: members, in: 2, out: 0", "I checked this, and found no mistake in my work.\n\nab, «aabb¦aab»")
}
