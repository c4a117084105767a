package derivation_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const nested = "S -> a S b | c"

func TestAnythingMayJoinTheForms(t *testing.T) {
	questiontest.Replies(t, nested, "ask: derivation, word: aaacbbb", []questiontest.Reply{
		{"S \\yields aSb\n\\yields aaSbb\n\\yields aaaSbbb\n\\yields aaacbbb", "pass"},
		{"S \\yields aSb\n\\yields aaaSbbb\n\\yields aaacbbb", "5: Step 2"},
		{"S ↝ aSb ↝ aaSbb ↝ aaaSbbb ↝ aaacbbb", "pass"},
		{"S\n↓\naSb\n↓\naaSbb\n↓\naaaSbbb\n↓\naaacbbb", "pass"},
		{"S\n↓ rule 1\naSb\n↓ rule 1\naaaSbbb\n↓ rule 2\naaacbbb", "5: Step 2"},
		{"S\n-> by the first rule\naSb\n-> again\naaSbb\n-> again\naaaSbbb\n-> by the second\naaacbbb", "pass"},
		{"S\n-> by the first rule\naSb\n-> twice\naaaSbbb\n-> by the second\naaacbbb", "5: Step 2"},
		{"S = lm => aSb = lm => aaSbb = lm => aaaSbbb = lm => aaacbbb", "pass"},
		{"S -> aSb\naaSbb\naaaSbbb\naaacbbb", "pass"},
		{"S -> aSb\naaSbb\naaacbbb", "5: Step 3"},
		{"From S we get aSb, then aaSbb, then aaaSbbb and at last aaacbbb.", "pass"},
		{"From S we get aSb, then aaSbb, and so on up to aaacbbb.", "unreadable"},
		{"s => asb => aasbb => aaasbbb => aaacbbb", "pass"},
		{"s => asb => aaasbbb => aaacbbb", "5: Step 2"},
		{"S => aSb (S -> aSb) => aaSbb (S -> aSb) => aaaSbbb (S -> aSb) => aaacbbb (S -> c)", "pass"},
		{"S => aSb by S -> aSb\n=> aaSbb by S -> aSb\n=> aaacbbb by S -> c", "5: Step 3"},
		{"S -> aSb    aSb\nS -> aSb    aaSbb\nS -> aSb    aaaSbbb\nS -> c    aaacbbb", "pass"},
		{"S -> aSb    aSb\nS -> aSb    aaaSbbb\nS -> c    aaacbbb", "5: Step 2"},
		{"Step 1: S\nStep 2: aSb (using S -> aSb)\nStep 3: aaSbb (using S -> aSb)\nStep 4: aaaSbbb\nResult: aaacbbb", "pass"},
		{"1. S => aSb\nNow we replace S once more.\n2. aSb => aaSbb\n3. aaSbb => aaaSbbb\n4. aaaSbbb => aaacbbb ✓", "pass"},
		{"1. S => aSb\nNow we replace S once more.\n2. aSb => aaaSbbb\n3. aaaSbbb => aaacbbb", "5: Step 2"},
		{"S --(S->aSb)--> aSb --(S->aSb)--> aaSbb --(S->aSb)--> aaaSbbb --(S->c)--> aaacbbb", "pass"},
		{"1. Using S -> aSb, we get: S => aSb\n2. Using S -> aSb, we get: aSb => aaSbb\n3. Again: aaSbb => aaaSbbb\n4. Using S -> c: aaaSbbb => aaacbbb", "pass"},
		{"Apply S -> aSb:\nS => aSb\nApply S -> aSb:\nS => aaSbb\nApply S -> aSb:\nS => aaaSbbb\nApply S -> c:\nS => aaacbbb", "pass"},
		{"| Before | After |\n|-|-|\n| S | aSb |\n| aSb | aaSbb |\n| aaSbb | aaaSbbb |\n| aaaSbbb | aaacbbb |", "pass"},
		{"S\n=> aSb ...(1)\n=> aaSbb ...(1)\n=> aaaSbbb ...(1)\n=> aaacbbb ...(2)", "pass"},
		{"S\n=> aSb R1\n=> aaSbb R1\n=> aaacbbb R2", "5: Step 3"},
		{"S\n=> aSb , S -> aSb\n=> aaSbb --- S -> aSb\n=> aaaSbbb | S -> aSb\n=> aaacbbb ; S -> c", "pass"},
		{"S −^{S}−^{→}−^{aS}→^{b} aSb −^{1}→ aaSbb −^{1}→ aaaSbbb −^{S}−^{→}→^{c} aaacbbb", "pass"},
		{"S =>1 aSb =>1 aaSbb =>1 aaaSbbb =>2 aaacbbb", "pass"},
		{"S => aSb => a^2Sb^2 => a^3Sb^3 => a^3cb^3", "pass"},
		{"S => 'a' S 'b' => 'a' 'a' S 'b' 'b' => 'aaa' S 'bbb' => \"aaacbbb\"", "pass"},
	}...)
}

func TestTheQuestionIsNoDerivation(t *testing.T) {
	questiontest.Replies(t, nested, "ask: derivation, word: acb", []questiontest.Reply{
		{"S -> c\nS -> aSb\nDerive acb from S.", "unreadable: no derivation"},
		{"S -> c\nS -> aSb\nacb", "unreadable: no derivation"},
		{"S -> aSb\n  -> c\nWord: acb", "unreadable: no derivation"},
		{"S => aSb\n\nNow draw a tree for acb.", "unreadable"},
	}...)
}

func TestASureFaultOutweighsDoubts(t *testing.T) {
	questiontest.Replies(t, nested, "ask: derivation, word: aaacbbb", []questiontest.Reply{
		{"S => aSb => aaXbb => aaaSbbb => aaacbbb", "unreadable: aaXbb"},
		{"S => aSb => aaXbb => aaSbb => aaaSbbb => aaacbbb", "unreadable: aaXbb"},
		{"S => aaSbb => aaaSbbb => aaaXbbb => aaacbbb", "5: Step 1"},
		{"S\naSb\naaXbb\naaaSbbb\naaacbbb", "unreadable: aaXbb"},
		{"S => aSb => acb\n\nS => aSb => aaSbb => aaacbb\n\nS => c", "5: Step 3"},
	}...)
}

func TestBracketsAtTheEndOfAForm(t *testing.T) {
	questiontest.Replies(t, questiontest.EqualCounts, "ask: derivation, word: abab, order: leftmost", []questiontest.Reply{
		{"S => aSbS => aεbS => aεb(aSbS) => aεb(aεbS) => aεb(aεbε) => abab", "pass"},
		{"S => aSbS => aεbS => aεb(aSbS) => aεb(aεbε)", "unreadable"},
	}...)
}

func TestADerivationBeneathTheRules(t *testing.T) {
	const rules = "M -> E end\nE -> lpar E rpar\nE -> num\nE -> E plus E\n"
	questiontest.Replies(t, rules, "ask: derivation, word: lpar num rpar end", []questiontest.Reply{
		{rules + "A) E end\nB) lpar E rpar end\nC) lpar num rpar end", "pass"},
		{rules + "=> E end\n=> lpar E rpar end\n=> lpar num rpar end", "pass"},
		{rules + "-> M\n-> E end\n-> lpar E rpar end\n-> lpar num rpar end", "pass"},
		{"M => E end => E plus E end\nNo, again:\nM -> E end\nM -> lpar E rpar end\nM -> lpar num rpar end", "pass"},
		{"M => E end => E plus E end\n\n=> E end\n=> lpar E rpar end\n=> lpar num rpar end", "review: starting again"},
		{rules + "=> E end\n=> lpar num rpar end", "3.33: Step 2"},
		{"Rule A) E end =>\nRule B) lpar E rpar end =>\nsub) ( E ) end =>\nRule C) ( num ) end =>\nsub) ( 7 ) end", "pass"},
		{"M => E end => lpar E rpar end => ( E ) end => 7 end", "6.67: Step 3"},
	}...)
}

func TestAFormThatStartsLikeATag(t *testing.T) {
	questiontest.Replies(t, "A -> A A | ( A ) | ε", "notation: bnf, ask: derivation, word: (), order: leftmost", questiontest.Reply{
		"A -> AA\n  -> (A)A\n  -> ()A\n  -> ()", "pass",
	})
}

func TestADotForTimes(t *testing.T) {
	questiontest.Replies(t, "E -> E * E | E + E | a", "ask: derivation, word: a + a * a", []questiontest.Reply{
		{"E => E + E => a + E => a + E · E => a + a · E => a + a · a", "pass"},
		{"E => E + E => a + E => a + E · E => a + a · a", "6: Step 4"},
	}...)
}

func TestValuesInPlaceOfTokens(t *testing.T) {
	questiontest.Replies(t, "E -> let id eq E | E plus E | num", "ask: derivation, word: let id eq num plus num", []questiontest.Reply{
		{"E => let x eq E => let x eq E plus E => let x eq 1 plus E => let x eq 1 plus 22", "pass"},
		{"E => let x = E => let x = E + E => let x = 1 + E => let x = 1 + 22", "pass"},
		{"E => let x = E + E => let x = 1 + E => let x = 1 + 22", "5: Step 1"},
		{"E => let x eq E => let x eq E plus E => let x eq 1 plus 22", "5: Step 3"},
		{"E => let x eq E => let x eq E plus E => let x eq y plus E => let x eq y plus 22", "5: Step 3"},
	}...)
}

func TestNoWrongFormIsDropped(t *testing.T) {
	const right = "S => aSb => aaSbb => aacbb"
	questiontest.Replies(t, nested, "ask: derivation, word: aacbb", []questiontest.Reply{
		{"S => c => aSb => aaSbb => aacbb", "5: Step 1"},
		{"SS => aSb => aaSbb => aacbb", "5: not with the start symbol"},
		{"S => ab\naSb => aaSbb => aacbb", "unreadable"},
		{"c => aSb => aaSbb => aacbb", "unreadable: whether a derivation starts here"},
		{right + " => aSb", "7.5: Step 4"},
		{right + "\n=> aSb", "7.5: Step 4"},
		{"S\n=> c\n=> aSb\n=> aaSbb\n=> aacbb", "review: starting again"},
		{right + " => aacbbd", "unreadable: aacbbd"},
		{right + " => accepted", "pass"},
		{"S\naSb\naaSbb\naacbb\naacbbb", "unreadable: aacbbb"},
		{"S => aSb\naaSb\naaSbb\naacbb", "unreadable: aaSb"},
		{"From S we get aSb, then abSb, then aaSbb and at last aacbb.", "unreadable"},
		{right + " or aacb", "unreadable"},
		{"S => aSb (or aab) => aaSbb => aacbb", "unreadable"},
		{"S => aSb => aaSbb => aa c bb or aacbb", "pass"},
	}...)
}

func TestSymbolsNumberARuleOnlyByHabit(t *testing.T) {
	questiontest.Replies(t, "S -> 0 S | 1", "ask: derivation, word: '001'", []questiontest.Reply{
		{"S => 0S  0\n=> 00S  0\n=> 001  1", "pass"},
		{"S => 0S (1)\n=> 00S (1)\n=> 001 (2)", "pass"},
		{"S => 0S (1)\n=> 001 (2)", "3.33: Step 2"},
		{"S => 0S\n=> 00S\n=> 001  1", "unreadable: all these symbols"},
		{"S => 0S =>1 00S => 001", "unreadable: all these symbols"},
	}...)
}

func TestAScrapIsNoFault(t *testing.T) {
	questiontest.Replies(t, "P -> { C }\nC -> V = E ;\nV -> x\nE -> N\nN -> 1", "notation: bnf, ask: derivation, word: '{ x = 1 ; }'", []questiontest.Reply{
		{"\\marked{C} =>\n\\marked{V} = E ; } =>\n\\marked x = N ; } =>\n\\marked x = 1 ; }", "unreadable"},
		{"P gives the braces and the assignment.\nE => N => 1", "unreadable: whether a derivation starts here"},
		{"P => { C }\nC => V = E ;\nV => x\nI drew the rest.", "unreadable: the grammar again"},
	}...)
	const rules = "E => E+T\nE => T\nT => T*F\nT => F\nF => (E)\nF => id\n\n"
	questiontest.Replies(t, questiontest.Expressions, "ask: derivation, word: id+id", []questiontest.Reply{
		{rules + "E => E+T => T+T => F+T => id+T => id+F => id+id", "pass"},
		{rules + "E+T\nT+T\nF+T\nid+T\nid+F\nid+id", "unreadable"},
		{rules, "unreadable"},
	}...)
	questiontest.Replies(t, questiontest.Expressions, "ask: derivation, word: id", questiontest.Reply{"T => F\nF => id", "unreadable"})
}
