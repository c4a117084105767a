package membership_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

type reply = questiontest.Reply

func TestLayouts(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [ab, aab, aabb, ε]",
		reply{"ab - yes, aab - no, aabb - yes, λ - no", "pass"},
		reply{"1. ab ∈ L(G)\n2. aab ∉ L(G)\n3. aabb ∈ L(G)\n4. ε ∉ L(G)", "pass"},
		reply{"(a) \"ab\" is in the language: S => ab\n(b) aab is not, since ab is in L and aab is odd\n(c) aabb is accepted\n(d) the empty string cannot be derived", "pass"},
		reply{"ab, aabb: yes\naab and ε are rejected", "pass"},
		reply{"In the language: ab, aabb\nNot in the language: aab, ε", "pass"},
		reply{"Accepted:\n- ab\n- aabb\n\nRejected:\n- aab\n- ε", "pass"},
		reply{"Only ab and aabb are in L.", "pass: not on the one list"},
		reply{"| Word | In L? | Why |\n|-|-|-|\n| ab | Y | S => ab |\n| aab | N | odd |\n| aabb | ✓ | |\n| ε | ✗ | |", "pass"},
		reply{"| ab | aab | aabb | ε |\n|-|-|-|-|\n| T | F | T | F |", "pass"},
		reply{"| in | out |\n|-|-|\n| ab | aab |\n| aabb | ε |", "pass"},
		reply{"a) yes\nb) no, it has too many a\nc) yes\nd) no", "pass"},
		reply{"yes, no, yes, no", "pass: in the order"},
		reply{"ab: S => ab\naab: no\naabb: yes\nε: no", "pass"},
		reply{"ab: see above\naab: no\naabb: yes\nε: no", "unreadable: cannot"},
		reply{"My grammar generates these two: (a) ab and (c) aabb.", "pass: not on the one list"},
		reply{"My grammar generates these two: (a) ab and (b) aab.", "0"},
		reply{"valid ones\nare rare, and\nvalid ones\nare short, and\nvalid ones\nare even, and\nvalid ones end in b", "unreadable"},
		reply{"Some are.", "unreadable: no verdict"},
	)
}

func TestVerdictsThatAreOnlyImplied(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [ab, aab, aabb, abb]",
		reply{"Only sentences 1 and 3 are in the language.", "pass"},
		reply{"Only sentences 1 and 2 are in the language.", "0"},
		reply{"Sentences 2 and 4 are hard to derive.", "unreadable"},
		reply{"Answer: (a), (c)", "pass"},
		reply{"ab and aabb", "pass"},
		reply{"ab and aab", "0"},
		reply{"a. ab\nb. aab X\nc. aabb\nd. abb X", "pass"},
		reply{"- [x] ab\n- [ ] aab\n- [x] aabb\n- [ ] abb", "pass"},
		reply{"ab\n  S => ab\naab\n  There is no way.\naabb\n  S => aSb\n  => aabb\nabb\n  There is no way.", "pass"},
		reply{"ab 属于该语言\naab 不属于该语言\naabb 属于该语言\nabb 不属于该语言", "pass"},
		reply{"ab 属于该语言\naab 不属于该语言\naabb 不属于该语言\nabb 不属于该语言", "5"},
		reply{"ab works\naab does not work\naabb works\nabb does not work", "pass"},
		reply{"ab\n  S => ab because of rule 2\naab is not in L\naabb\n  S => aSb => aabb by rule 2\nabb is not in L", "pass"},
		reply{"ab works\naab works\naabb works\nabb does not work", "unreadable"},
		reply{"### a) ab\nAnswer: Yes\n### b) aab\nAnswer: No\n### c) aabb\nAnswer: Yes\n### d) abb\nAnswer: No", "pass"},
		reply{"ab\nYes, it can be derived.\naab\nYes, it can.\naabb\nYes.\nabb\nNo, it cannot.", "5"},
		reply{"ab: S => ab\naab: S => aSb, stuck\naabb: hopeless\nabb: hopeless", "unreadable"},
		reply{`$ab \in L$, $aab \not\in L$, $aabb \in L$, $abb \not \in L$`, "pass"},
		reply{"ab: yes, aab: no, aabb: certainly, abb: no", "unreadable"},
		reply{"Which are generated?\n1. ab\n2. aab\n3. aabb\n4. abb", "unreadable"},
	)
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [aabb]", reply{"Say whether the grammar generates aabb.", "unreadable"})
}

func TestFaults(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [ab, aab, aabb, ε]",
		reply{"ab: yes\naab: no\naabb: no\nε: no", "5: S => a S b => a a b b"},
		reply{"ab: yes\naab: yes\naabb: yes\nε: no", "5: “aab” is not in the language"},
		reply{"ab: yes\naab: no\naabb: yes", "5: says nothing about ε"},
		reply{"ab: yes or no\naab: no\naabb: yes\nε: no", "5: both yes and no"},
		reply{"ab, aab, aabb, ε: yes", "0"},
	)
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [ab, abc]", reply{"ab: yes\nabc: yes", "0: has “c” in it"})
	questiontest.RepliesTo(t, "{ask: membership, pda: 'q -> q: a, ε/A; b, A/ε; ε, Z/ε', of: [ab, abb]}",
		reply{"ab: no\nabb: no", "0: This run accepts “ab”"})
}

func TestADescriptionIsExactPastAnyBound(t *testing.T) {
	const long = "aaaaaaaaaabbbbbbbbbbcccccccccc"
	questiontest.RepliesTo(t, "{ask: membership, language: '{a^n b^n c^n}', of: ["+long+", "+long+"c]}", reply{"yes\nno", "pass"})
	questiontest.RepliesTo(t, "{ask: members, language: '{a^n b^n c^n}', in: 1, out: 1}", reply{"in: " + long + "\nout: " + long + "c", "pass"})
}

func TestOneVerdictSaidTwice(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [aab]",
		reply{"No, it isn't in L(G).", "pass"}, reply{"Yes, it is in L(G).", "0"}, reply{"No, it is in L(G).", "unreadable"})
}

func TestNoVerdictIsMadeUp(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | a b", "ask: membership, of: [ab, aab, aabb, abb]",
		reply{"ab: yes\naab: no idea\naabb: yes\nabb: not sure", "unreadable"},
		reply{"ab, aabb\nare not in the language", "unreadable"},
		reply{"ab, aabb\naab, abb", "unreadable"},
		reply{"These fail\nab, aabb", "unreadable"},
		reply{"ab and aabb fail to be generated", "unreadable"},
		reply{"ab fails\naab does not fail\naabb fails\nabb does not fail", "unreadable"},
		reply{"Left over\naab, abb", "unreadable"},
		reply{"ab is no trouble\naab is trouble\naabb is no trouble\nabb is trouble", "unreadable"},
	)
}

func TestAVerdictThatIsTakenBack(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | ε", "ask: membership, of: [ab, aab]", []questiontest.Reply{
		{"ab: yes\naab: no\nChecked: aab: no", "pass"},
		{"ab: yes\naab: no\nCorrection: aab: yes", "unreadable: line 3"},
	}...)
}

func TestALabelledVerdict(t *testing.T) {
	questiontest.Twins(t, "S -> a S b | ε", "ask: membership, of: [aab]", "Resposta: «Não¦Sim». Basta contar as letras.")
}
