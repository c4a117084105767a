package derivation_test

import (
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestDerivations(t *testing.T) {
	questiontest.Replies(t, questiontest.EqualCounts, "ask: derivation, word: aabb, order: leftmost", []questiontest.Reply{
		{"S => aSbS => aaSbSbS => aabSbS => aabbS => aabb", "pass"},
		{"S ⇒ aSbS ⇒ aaSbSbS ⇒ aaεbSbS = aabSbS ⇒ aabbS ⇒ aabb.", "pass"},
		{"S -> aSbS -> aaSbSbS -> aabSbS -> aabbS -> aabb", "pass"},
		{`$S \Rightarrow_{lm} aSbS \Rightarrow aaSbSbS \xRightarrow{3} aabSbS \Rightarrow^* aabbS \Rightarrow aabb$`, "pass"},
		{"\\begin{align*}\nS &\\Rightarrow aSbS \\\\\n&\\Rightarrow aaSbSbS \\\\\n&\\Rightarrow aabSbS \\Rightarrow aabbS \\Rightarrow aabb\n\\end{align*}", "pass"},
		{"Leftmost derivation:\nS => aSbS   (S -> aSbS)\n  => aaSbSbS  [rule 1]\n  => aabSbS // drop S\n  => aabbS  by S -> ε\n  => aabb (3)", "pass"},
		{"1. S\n2. aSbS\n3. aaSbSbS\n4. aabSbS\n5. aabbS\n6. aabb", "pass"},
		{"S => aSbS\naSbS => aaSbSbS\naaSbSbS => aabSbS =>\naabbS => aabb", "pass"},
		{"S => aSbS\nS => aaSbSbS\nS => aabSbS\nS => aabbS\nS => aabb", "pass"},
		{"S =>(1) aSbS =1=> aaSbSbS =>lm aabSbS => aabbS => aabb", "pass"},
		{"S -> aSbS | bSaS | ε\nWord: aabb\nS => aSbS => aaSbSbS => aabSbS => aabbS => aabb", "pass"},
		{"S => aSbS => aaSbSbS , which gives aabb in the end", "unreadable: line 1"},
		{"S => aSbS\n=> aaSbSbS\n=> aaSbbS\n=> aabbS => aabb", "8: lines [3] Step 3, a a S b S b S => a a S b b S, rewrites the second S, but a leftmost derivation must rewrite the first S"},
		{"S => aSbS => aaSbSbS => aabbS => aabb", "6: applies two rules at once"},
		{"S => aSb => aaSbb => aabb", "2: applies two rules at once"},
		{"S => aabbS => aabb", "2: needs the rule S -> a a b b S"},
		{"S =>* aabb", "0: Step 1"},
		{"S => aSbS => aaSbSbS", "4: at least 3 more steps"},
		{"S => bSaS => baS => ba", "0: begins with b"},
		{"aSbS => aaSbSbS => aabSbS => aabbS => aabb", "pass"},
		{"aSbS => aabSbS => aabbS => aabb", "6: Step 2"},
		{"aaSbSbS => aabSbS => aabbS => aabb", "6: not with the start symbol"},
		{"S => aSbS => ... => aabb", "2: Step 2"},
		{"\nS => aXbS", "unreadable: line 2"},
		{"S => aSbS => aaSbSbS\nand then every S is erased, giving aabb", "unreadable: line 2"},
		{"S => aSbS => abS => ab\nS => ε", "2: cannot be derived from there"},
		{"I ran out of time", "unreadable: no derivation"},
	}...)
	questiontest.Replies(t, questiontest.Expressions, "ask: derivation, word: (id), order: rightmost", []questiontest.Reply{
		{"E=>T=>F=>(E)=>(T)=>(F)=>(id)", "pass"},
		{"- E => T\n- T => F => ( E )  (F -> (E))\n- => (T) => (F) => (id)", "pass"},
	}...)
	questiontest.Replies(t, "E -> + E E | - E | x", "ask: derivation, word: + x - x", questiontest.Reply{"E\n+ E E\n+ E - E\n+ x - E\n+ x - x", "pass"})
	questiontest.Replies(t, "S -> S S | a | ε", "ask: derivation, word: a", questiontest.Reply{"S => SS => SSS => SSSS => SSS", "0: stops at"})
}

func TestRulesBesideADerivationAreNotSteps(t *testing.T) {
	questiontest.Replies(t, questiontest.EqualCounts, "ask: derivation, word: ab", []questiontest.Reply{
		{"1. S\n2. aSbS    S -> aSbS\n3. abS     S -> ε\n4. ab      S -> ε", "pass"},
		{"S\naSbS    S -> aSb\nabS\tS -> ε\nab", "pass"},
		{"S => aSbS  S -> aSbS\n  => abS  S -> ε\n  => ab  S -> ε", "pass"},
		{"| Step | Form | Rule |\n|---|---|---|\n| 0 | S | |\n| 1 | aSbS | S -> aSbS |\n| 2 | abS | S -> ε |\n| 3 | ab | S -> ε |", "pass"},
		{"1.  S -> aSbS\n2.  a S b  S -> abS -> ab", "pass"},
		{"Name: Jo Li\n[S] => a[S]bS => ab[S] => ab\nSo ab is in L(G).", "pass"},
		{"S\naSbS    S -> aSbS\nab    S -> ε", "3.33: two rules at once"},
		{"S\naSbS, S -> aSbS\nabS, S -> ε\nab, S -> ε", "pass"},
		{"Rules used:\n1. S -> aSbS\n2. S -> ε\nS => aSbS => abS => ab", "pass"},
		{"S => aS\nbS => abS => ab", "pass: going on here"},
		{"S, aSbS, abS, ab", "pass"},
	}...)
}

// A word processor breaks a long derivation at any space.
func TestLineBreaksDoNotMatter(t *testing.T) {
	const keys = "ask: derivation, word: (id+id)*id, order: rightmost"
	words := strings.Fields("E => T => T * F => T * id => F * id => ( E ) * id => ( E + T ) * id => ( E + F ) * id => " +
		"( E + id ) * id => ( T + id ) * id => ( F + id ) * id => ( id + id ) * id")
	var replies []questiontest.Reply
	for i := range words {
		replies = append(replies, questiontest.Reply{strings.Join(words[:i], " ") + "\n" + strings.Join(words[i:], " "), "pass"})
	}
	questiontest.Replies(t, questiontest.Expressions, keys, replies...)
}
