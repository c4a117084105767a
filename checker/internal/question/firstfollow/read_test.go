package firstfollow_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const predictive = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id"

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, predictive, "ask: first", []questiontest.Reply{
		{"FIRST(E) = FIRST(T) = FIRST(F) = { ( , id }\nFIRST(E’) = { +, Є }\nFIRST(T’) = { *, Є }", "pass"},
		{"First(E)：{(，id}\nFirst(E')：{+，ε}\nFirst(T)：{(、id}\nFirst(T')={*，ε}；First(F)={(，id}。", "pass"},
		{"Production | FIRST | FOLLOW\n--|--|--\nE –> TE’ | { id, ( } | { $, ) }\nE’ –> +TE’/ε | { +, ε } | { $, ) }\nT –> FT’ | { id, ( } | { +, $, ) }\nT’ –> *FT’/ε | { *, ε } | { +, $, ) }\nF –> id/(E) | { id, ( } | { *, +, $, ) }", "pass"},
		{"      First        Follow\nE     (, id        $, )\nE'    +, ε         $, )\nT     (, id        +, $, )\nT'    *, ε         +, $, )\nF     (, id        *, +, $, )", "pass"},
		{"Anfang(E) = {(, id}\nAnfang(E') = {+, ε}\nAnfang(T) = {(, id}\nAnfang(T') = {*, ε}\nAnfang(F) = {(, id}\nFolge(E) = {$, )}\nFolge(E') = {$, )}\nFolge(T) = {+, $, )}", "pass"},
		{"| Pass | E | E' | T | T' | F |\n|-|-|-|-|-|-|\n| 0 | ∅ | ∅ | ∅ | ∅ | ∅ |\n| 1 | ∅ | +, ε | ∅ | *, ε | (, id |\n| 2 | (, id | +, ε | (, id | *, ε | (, id |", "pass"},
		{"### FIRST\n- **E**: `(`, `id`\n- **E'**: `+`, `ε`\n- **T**: `(`, `id`\n- **T'**: `*`, `ε`\n- **F**: `(`, `id`\n### FOLLOW\n- **E**: `$`, `)`", "pass"},
		{"E的FIRST集为{(, id}\nE'的FIRST集为{+, ε}\nT的FIRST集为{(, id}\nT'的FIRST集为{*, ε}\nF的FIRST集为{(, id}", "pass"},
		{"First of E = {(, id}\nFirst of E' = {+, ε}\nThe first set of T is {(, id}\nFIRST T' = {*, ε}\nFIRST_1(F) = {(, id}", "pass"},
		{"$\\mathrm{FIRST}(E) = \\left\\{ (, \\mathbf{id} \\right\\}$\n$\\operatorname{FIRST}\\left(E^{\\prime}\\right)=\\{+, \\varepsilon\\}$\n$FIRST(T)=\\lbrace (, id \\rbrace$\nFIRST($T'$) = {*, $\\epsilon$}\n\\textsc{First}(F) = \\{(, id\\}", "pass"},
		{"FIRST(F) = {(, id}\nFIRST(T) = FIRST(F)\nFIRST(E) = FIRST(T)\nFIRST(E') = {+} U {ε}\nFIRST(T') = {*, ε}\n\nLL(1) check: FIRST(E') ∩ FOLLOW(E') = {} and FIRST(+TE') = {+}", "pass"},
		{"FIRST(E) = FIRST(T) = FIRST(F) = { ( , id }\nFIRST(E') = { +, ε }\nFIRST(T') = { *, ε }\nFOLLOW(T) = (FIRST(E') - {ε}) ∪ FOLLOW(E) = {+, ), $}\nFIRST(T') - {ε} = {*}\nFOLLOW(F) = FIRST(T') = {*, +, ), $}", "pass"},
		{"FIRST(E) = FIRST(T) = FIRST(F) = { ( , id }\nFIRST(E') = { +, ε }\nFIRST(T') = { *, ε }\nFor FOLLOW(T) we take FIRST(E') without epsilon = {+}", "pass"},
		{"FIRST(E) = {(, id}\nFIRST(T) = {(, id}\nFIRST(F) = {(, id}\nFIRST(E') = {+}\nFIRST(T') = {*}\nBoth E' and T' are nullable.", "unreadable: which nonterminals are called nullable"},
		{"FIRST(E) = {(, id, num}\nFIRST(T) = {(, id}\nFIRST(F) = {(, id}\nFIRST(E') = {+, ε}\nFIRST(T') = {*, ε}", "unreadable: cannot read “num” as a member of a set"},
		{"FIRST(E) = {(, id}\nFIRST(T) = {(, id}\nFIRST(F) = {(, id}\nFIRST(E') = {+, -}\nFIRST(T') = {*, /}", "unreadable: cannot read “/” as a member of a set"},
		{"FIRST(E) = {(, id}\nFIRST(T) = {(, id}\nFIRST(F) = {(, id}\nFIRST(E') = {+, -}\nFIRST(T') = {*, ε}", "unreadable: cannot read “-” as a member of a set"},
		{"FIRST(E) = {(, id}\nFIRST(T) = {(, id}\nFIRST(F) = {(, id}\nFIRST(E') = {+, &}\nFIRST(T') = {*, &}", "pass"},
	}...)
	questiontest.Replies(t, predictive, "ask: follow", []questiontest.Reply{
		{"FOLLOW(E) = FOLLOW(E') = {), $}\nFOLLOW(T) = FOLLOW(T') = {+, ), $}\nFOLLOW(F) = {+, *, ), $}", "pass"},
		{"FOLLOW(E) = {$, )}   FOLLOW(E') = {$, )}\nFOLLOW(T) = {+, $, )}   FOLLOW(T') = {+, $, )}\nFOLLOW(F) = {*, +, $, )}", "pass"},
		{"FOLLOW(E) = $ )\nFOLLOW(E') = $ )\nFOLLOW(T) = + $ )\nFOLLOW(T') = + $ )\nFOLLOW(F) = * + $ )", "pass"},
		{"FOLLOW(E) = {$}\nFOLLOW(E) = {$, )}\nFOLLOW(E') = FOLLOW(E)\nFOLLOW(T) = {+} ∪ FOLLOW(E)\nFOLLOW(T') = FOLLOW(T)\nFOLLOW(F) = FIRST(T') \\ {ε} ∪ FOLLOW(T)", "unreadable: this gives one set in terms of another"},
		{"FOLLOW(E) = {§, )}\nFOLLOW(E') = {§, )}\nFOLLOW(T) = {+, §, )}\nFOLLOW(T') = {+, §, )}\nFOLLOW(F) = {*, +, §, )}", "pass"},
		{"FOLLOW(E) = {$)}\nFOLLOW(E') = {$)}\nFOLLOW(T) = {+$)}\nFOLLOW(T') = {+$)}\nFOLLOW(F) = {*+$)}", "pass"},
		{"FOLLOW(E) = {ε, )}\nFOLLOW(E') = {ε, )}\nFOLLOW(T) = {+, ε, )}\nFOLLOW(T') = {+, ε, )}\nFOLLOW(F) = {*, +, ε, )}", "review: with ε as the end marker"},
	}...)
}

func TestConventions(t *testing.T) {
	const optional, with, without = "S -> A b\nA -> a | ε", "S: a, b\nA: a, ε", "S: a, b\nA: a"
	questiontest.Replies(t, optional, "ask: first, empty_word: drop", questiontest.Reply{without, "pass"}, questiontest.Reply{with, "6.67: holds only terminals"})
	questiontest.Replies(t, optional, "ask: first, empty_word: either", []questiontest.Reply{{with, "pass"}, {without, "pass"}, {"S: a, b, ε\nA: a, ε", "5: FIRST(S) should not have ε"}}...)
	questiontest.Replies(t, optional, "ask: [first, follow], empty_word: drop", questiontest.Reply{"| | FIRST | FOLLOW |\n|-|-|-|\n| S | a b | $ |\n| A | a | b |", "pass"})
	questiontest.Replies(t, optional+"\nU -> A c", "ask: follow", []questiontest.Reply{
		{"S: $\nA: b\nU: ∅", "pass"},
		{"S: $\nA: b, c\nU: ∅", "pass"},
		{"S: $\nA: c\nU: ∅", "6.67: FOLLOW(A) lacks b"},
	}...)
	questiontest.Replies(t, "P -> S \"$\"\nS -> a S | b", "ask: follow", []questiontest.Reply{
		{"P: {}\nS: $", "pass"},
		{"P: $\nS: EOF", "pass"},
		{"S: $", "pass"},
		{"S: $, %", "unreadable"},
		{"P: $\nS: {}", "0: FOLLOW(S) lacks $"},
	}...)
}

func TestSetsAmongWorking(t *testing.T) {
	questiontest.Replies(t, "S -> a S b | ε", "ask: first", []questiontest.Reply{
		{"FIRST(S) = FIRST(aSb) ∪ FIRST(ε)\n= {a} ∪ {ε}\n= {a, ε}", "pass"},
		{"FIRST(S) = {FIRST(aSb), FIRST(ε)} = {a, ε}", "pass"},
		{"| | 开始符号 | 后继符号 |\n|-|-|-|\n| S | a, ε | b, $ |", "pass"},
		{"FIRST(S) = {a, ε}\nOr maybe:\nFIRST(S) = {a}", "review: earlier versions"},
		{"FIRST(S) = {ε}, and also a", "unreadable: is part of the set"},
		{"FIRST(S) = {a, ε} and also b", "unreadable: is part of the set"},
		{"FIRST(S) = {a, ε} and not b", "pass"},
		{"FIRST(S) = {a, $}", "review: the end marker as ε"},
		{"FIRST(S) = {a, \ufffd}", "unreadable"},
	}...)
	questiontest.Replies(t, "S -> A , A + A\nA -> a", "ask: follow, of: [A]", questiontest.Reply{"FOLLOW(A) = + , $", "review"}, questiontest.Reply{"FOLLOW(A) = $ + , ", "pass"})
}

func TestOtherTablesAreNotSets(t *testing.T) {
	questiontest.Replies(t, "S -> S a | b", "ask: follow", []questiontest.Reply{
		{"Follow(S) = {a, $}\n\n| Stack | Symbols | Action |\n|-|-|-|\n| 0 | | shift |\n| 01 | S | accept |", "pass"},
		{"| | FOLLOW |\n|-|-|\n| S | a, $\\$$ |", "pass"},
	}...)
}

func TestSetsInTermsOfOthers(t *testing.T) {
	const first = "FIRST(B) = {b, ε}\n"
	questiontest.Replies(t, "S -> A B | S c\nA -> a\nB -> b | ε", "ask: follow", []questiontest.Reply{
		{"FOLLOW(S) = {c, $}\nFOLLOW(A) = FOLLOW(S) ∪ {b}\nFOLLOW(B) = FOLLOW(S)", "pass"},
		{"FOLLOW(S) = {c, $}\nFOLLOW(A) = {b, FOLLOW(S)}\nFOLLOW(B) = {c, $}//FOLLOW(S) = {}", "pass"},
		{first + "FOLLOW(S) = FOLLOW(B) = {c, $}\nFOLLOW(A) = (FIRST(B) - {ε})\n  ∪ FOLLOW(S)", "pass"},
		{first + "FOLLOW(S) = FOLLOW(B) = {c, $}\nFOLLOW(A) = FIRST(B) ∪ FOLLOW(S)", "unreadable: whether this is all of FOLLOW(A)"},
		{"FOLLOW(S) = {c, $}\nFOLLOW(A) = FOLLOW(A) ∪ {b}\nFOLLOW(B) = {c, $}", "unreadable: in terms of another"},
	}...)
}

func TestMembersBeneathTheirName(t *testing.T) {
	questiontest.Replies(t, "S -> A b\nA -> a | ε", "ask: first", []questiontest.Reply{
		{"Which terminals are in First(S)?\na, b\nAnd in First(A)?\na, ε", "pass"},
		{"FIRST(S):\n- a\n- b\n\nFIRST(A):\n- a\n- ε", "pass"},
		{"FIRST(S):\n- a\n\nFIRST(A):\n- a\n- ε", "7.5: FIRST(S) lacks b"},
		{"FIRST(S) = {a, b}\nFIRST(A) = {a, ε}\nFIRST(A S) = {a, b}", "pass"},
	}...)
}

func TestSetsGroupedOtherwise(t *testing.T) {
	questiontest.Replies(t, "S -> A b\nA -> a", "ask: [first, follow]", []questiontest.Reply{
		{"S: FIRST = {a}, FOLLOW = {$}\nA: FIRST = {a}, FOLLOW = {b}", "pass"},
		{"### S\n- First: a\n- Follow: $\n### A\n- First: a\n- Follow: b", "pass"},
		{"First\nS = A = {a}\nFollow\nS = {$}\nA = {b}", "pass"},
		{"First sets    Follow sets\nS: a          S: $\nA: a          A: b", "pass"},
	}...)
}

func TestNullableListedApart(t *testing.T) {
	questiontest.Replies(t, "S -> A b\nA -> a | ε", "ask: first", []questiontest.Reply{
		{"| | nullable | FIRST |\n|-|-|-|\n| S | no | a b |\n| A | yes | a |", "pass"},
		{"Nullable: A\nFIRST(S) = {a, b}\nFIRST(A) = {a}", "pass"},
		{"Nullable: A\nFIRST(S) = {a}\nFIRST(A) = {a}", "7.5: FIRST(S) lacks b"},
		{"| | nullable | FIRST |\n|-|-|-|\n| S | yes | a b |\n| A | no | a |", "unreadable: called nullable"},
		{"FIRST(S) = {a, b}\nFIRST(A) = {a}", "7.5: FIRST(A) lacks ε"},
	}...)
}

func TestLabelsInAnyOrder(t *testing.T) {
	const first = "FIRST(S) = {a, b, c}, FIRST(A) = {a, ε}, FIRST(B) = {b, ε}\n"
	questiontest.Twins(t, "S -> A B c\nA -> a A | ε\nB -> b | ε", "ask: [first, follow]",
		"So FIRST sets: S:{a,b,c}  A:{a, ε}  B:{b, ε}, FOLLOW sets: S:{$}  A:{b«, c¦»}  B:{c}",
		first+"FOLLOW(S):\n  Result: {end of input}\nFOLLOW(A):\n  B comes next, so add FIRST(B) without ε\n  Result: {b«, c¦»}\nFOLLOW(B):\n  Result: {c}",
		first+"FOLLOW(S): S is where we start, so it has {$}\nFOLLOW(A) = {b«, c¦»}\nFOLLOW(B) = {c}",
		first+"| | FOLLOW |\n| S | $ |\n| A | $b«, c¦»$ |\n| B | c |\nFOLLOW(A): in S -> ABc it comes before B and all the rest",
		first+"FOLLOW\nS -> $\nA -> b«, c¦»\nB -> c",
		first+"FOLLOW\nS - $\nA - b«/c¦»\nB - c",
		first+"* FOLLOW\n  * S\n    * $\n  * A\n    * b«, c¦»\n  * B\n    * c",
		first+"The follow of S is $. The follow of A is b« and c¦». The follow of B is c.",
		first+"FOLLOW(S) = {$}\nFOLOW(A) = {b«, c¦»}\nFLLOW(B) = {c}",
		first+"FOLLOW = {'S': {'$'}, 'A': {'b'«, 'c'¦»}, 'B': {'c'}}",
		"FIRST:           FOLLOW:\nS = {a, b, c}    S = {$}\nA = {a, ε}       A = {b«, c¦»}\nB = {b, ε}       B = {c}",
		"S {a, b, c} {$}\nA {a, ε} {b«, c¦»}\nB {b, ε} {c}",
		"| | EPS | FIRST | FOLLOW |\n| S | | a b c | $ |\n| A | ✓ | a | b« c¦» |\n| B | ✓ | b | c |",
		"| | FIRST | FOLLOW |\n| a | a | - |\n| b | b | - |\n| S | a b c | $ |\n| A | a ε | b« c¦» |\n| B | b ε | c |",
		"| | FIRST | FOLLOW |\n| S -> ABc | a b c | $ |\n| A -> aA | a | b« c¦» |\n| A -> ε | ε | |\n| B -> b | b | c |\n| B -> ε | ε | |",
		"| | FIRST 1 | FIRST 2 | FOLLOW |\n| S | | a b c | $ |\n| A | a ε | a ε | b« c¦» |\n| B | b ε | b ε | c |",
	)
	questiontest.Twins(t, "S -> A , A\nA -> a", "ask: follow, of: [A]", `FOLLOW(A) = { \, «, $¦» }`, "FOLLOW(A) = {comma«, $¦»}")
}

func TestRivalsWhereBothFunctionsAreAsked(t *testing.T) {
	const wrong = "FIRST(S) = {a}\nFOLLOW(S) = {$}\n"
	questiontest.Replies(t, "S -> a | S a S a", "ask: [first, follow]", []questiontest.Reply{
		{"FIRST(S) = {a}\nFOLLOW(S) = {a, $}\nOr:\nFOLLOW(S) = {$}", "review: earlier versions"},
		{"FIRST(S) = {a}\nFOLLOW(S) = {a, $}\nOr:\nFIRST(S) = {ε}\nFOLLOW(S) = {$}", "review: earlier versions"},
		{wrong + wrong, "7.5"},
	}...)
	questiontest.Replies(t, "S -> a", "ask: [follow, ll1-table]", questiontest.Reply{"FOLLOW(S) = {ε}\n\nM[S, a] = S -> a", "review: ε as the end marker"})
}

func TestDoubtStaysInItsSet(t *testing.T) {
	questiontest.Replies(t, predictive, "ask: first", []questiontest.Reply{
		{"FIRST(E, T) = {(, id}\nFIRST(F) = {(, id, num}\nFIRST(E') = {+, ε}\nFIRST(T') = {*}", "8.18: FIRST(T') lacks ε"},
		{"FIRST(E, T, F) = {(, i}\nFIRST(E') = {+, ε}\nFIRST(T') = {*, ε}", "unreadable: cannot read “i”"},
		{"FIRST(E, T, F) = {(, id}\nFIRST(E1) = {+, ε}\nFIRST(T1) = {*, ε}", "unreadable: which nonterminal"},
		{"FIRST(E, T, F) = {(, id}\nFIRST(E') = {+, ε}\nBecause F starts with ( or id.", "8: does not give FIRST(T')"},
	}...)
}

func TestNoMemberIsDropped(t *testing.T) {
	const first = "FIRST(S) = {a, b}\n"
	questiontest.Replies(t, "S -> A b\nA -> a | ε", "ask: first", []questiontest.Reply{
		{first + "FIRST(A) = {a, ε}, since A can vanish", "pass"},
		{first + "FIRST(A) = a ε  (not b)", "pass"},
		{first + "FIRST(A) = {a, ε}, b", "unreadable: is part of the set"},
		{first + "FIRST(A) = {a} and ε", "unreadable: is part of the set"},
		{first + "FIRST(A) = a (rule 2), ε (rule 3)", "unreadable: is part of the set"},
		{first + "FIRST(A) = {a, ε} or {a}", "unreadable: is part of the set"},
		{first + "FIRST(A) = a ε num", "unreadable: cannot read “num”"},
		{first + "FIRST(A) = {a, ε, )}", "unreadable: cannot read “)”"},
		{first + "FIRST(A) = {a, y, ε}", "6.67: should not have y"},
		{first + "FIRST(A) = {a, ?}", "unreadable"},
		{first + "FIRST(A) != {a, ε}", "unreadable"},
		{first + "FIRST(A) = {a, ε}\nFIRST(A) = {a, ε, num}", "unreadable: cannot read “num”"},
		{first + "FIRST(A) = {a, ε}\nFIRST(A) += {b}", "unreadable: whether this is all"},
		{first + "FIRST(A) = {a}\nAs A can vanish, we add ε to FIRST(A).", "unreadable"},
		{first + "FIRST(A) = {a}\nFIRST(A) = {ε}", "review: put together"},
		{"FIRST(S) = a\nb\nFIRST(A) = {a, ε}", "unreadable"},
	}...)
	questiontest.Twins(t, "S -> A B c\nA -> a A | ε\nB -> b | ε", "ask: follow",
		"FOLLOW(S) = $\nFOLLOW(A) = b,\n  c«¦, a»\nFOLLOW(B) = c",
		"FOLLOW(S) = {$}\nFOLLOW(A) = {b}\n  U {«c¦a»}\nFOLLOW(B) = {c}, no ε",
		"| | FOLLOW |\n| S | $ |\n| A | b |\n| | c«¦, a» |\n| B | c |",
		"FIRST\tFOLLOW\nS\ta b c\t$\nA\ta ε\tb« c¦»\nB\tb ε\tc",
	)
	questiontest.Replies(t, "S -> A b\nA -> a | ε", "ask: follow", questiontest.Reply{",FIRST,FOLLOW\nS,a,b,$\nA,a,ε,b", "unreadable: which column"})
}

func TestRangesOfMembers(t *testing.T) {
	questiontest.Twins(t, "N -> D N | ε\nD -> 0 | 1 | 2 | 3", "ask: first",
		"FIRST(N) = {0-«3¦2», ε}\nFIRST(D) = {0, ..., 3}",
		"FIRST(N) = {'0'..'3', ε}\nFIRST(D) = {[«0¦1»-3]}",
	)
}

func TestTicksAreNoMembers(t *testing.T) {
	const ticked = "| | a | b |\n|-|-|-|\n| FIRST(S) | x | x |\n| FIRST(A) | x | |"
	questiontest.Replies(t, "S -> A | b\nA -> a", "ask: first", questiontest.Reply{ticked, "unreadable: has a symbol of the grammar"})
}

func TestSignsByTheirNames(t *testing.T) {
	questiontest.Twins(t, `S -> ( S ) | ";" | "," S`, "ask: first", "FIRST(S) = {LPAREN, comma, «semicolon¦rparen»}")
}
