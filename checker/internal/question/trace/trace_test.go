package trace_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

const nested = "S -> a S b | c"

func TestBottomUp(t *testing.T) {
	questiontest.Replies(t, nested, "ask: trace, parser: slr1, word: acb", []questiontest.Reply{
		{"$ acb$ shift\n$a cb$ shift\n$ac b$ reduce\n$aS b$ shift\n$aSb $ reduce\n$S $ accept", "pass"},
		{"0,acb$\n0a2,cb$\n0a2c3,b$\n0a2S4,b$\n0a2S4b5,$\n0S1,$", "pass"},
		{"(0, acb$) ⊢ (0 2, cb$) ⊢ (0 2 3, b$) ⊢ (0 2 4, b$) ⊢ (0 2 4 5, $) ⊢ (0 1, $)", "pass"},
		{"|acb|ε|\n|cb|a|\n|b|ca|\n|b|Sa|\n|ε|bSa|\n|ε|S|", "pass"},
		{"|0|acb#||\n|02|cb#|s2|\n|023|b#|s3|\n|024|b#|r2|\n|0245|#|s5|\n|01|#|r1|\n|01|#|acc|", "pass"},
		{"|0|acb$|s2|\n|0 a 2|cb$|s3|\n|0 a 2 c 3|b$|r2|\n|0 a 2 S|b$|goto 4|\n|0 a 2 S 4|b$|s5|\n|0 a 2 S 4 b 5|$|r1|\n|0 S|$|goto 1|\n|0 S 1|$|acc|", "pass"},
		{"|[0]|acb$|s2|\n|[0]a[2]|cb$|s3|\n|[0]a[2]c[3]|b$|r2, goto 4|\n|[0]a[2]S[4]|b$|s5|\n|[0]a[2]S[4]b[5]|$|r1|", "pass"},
		{"|0|a|cb$|s2|\n|0 2|c|b$|s3|\n|0 2 3|b|$|r2|\n|0 2 4|b|$|s5|\n|0 2 4 5|$||r1|\n|0 1|$||acc|", "pass"},
		{"|0|a|s2|\n|0 2|c|s3|\n|0 2 3|b|r2|\n|0 2 4|b|s5|\n|0 2 4 5|$|r1|\n|0 1|$|acc|", "pass"},
		{"|$|acb$|shift|\n|$a|cb$|shift|\n|$ac|b$|S->c|\n|$aS|b$|shift|\n|$aSb|$|S->aSb|\n|$S|$|S'->S|\n|$S'|$|accept|", "pass"},
		{". a c b $\na . c b $\na c . b $\na S . b $\na S b . $\nS . $", "pass"},
		{"|0|acb$|s2|\n|0 2|cb$|s3|\n|0 2 3|b$|r1|\n|0 2 4|b$|s5|\n|0 2 4 5|$|r1|\n|0 1|$|acc|", "8.33: In row 3 the action is r1, but should be reduce S -> c."},
		{"|0|acb$|s2|\n|0 2|cb$|s3|\n|0 2 3|b$|r2|\n|0 2 1|b$|s5|\n|0 2 1 5|$|r1|\n|0 1|$|acc|", "8.33: that number means another state"},
		{"|0|acb$|s2|\n|0 2|cb$|s7|\n|0 2 3|b$|r2|\n|0 2 4|b$|s5|\n|0 2 4 5|$|r1|\n|0 1|$|acc|", "8.33: where row 2 has state 7"},
		{"|$|acb$|\n|$a|cb$|\n|$aS|b$|\n|$aSb|$|\n|$S|$|", "8.33: A row is missing before row 3: the one with the stack $ a c and the input b $."},
		{"|$|acb$|\n|$a|cb$|\n|$ac|b$|", "5: The trace stops early."},
		{"|$|acb$|\n|$a|cb$|\n|$ac|b$|\n|$aS|b$|\n|$aSb|$|", "8.33: stops early"},
		{"|$|acb$|\n|$a|cb$|\n|$aX|b$|\n|$aS|b$|\n|$aSb|$|\n|$S|$|", "unreadable: line 3"},
		{"S => aSb => acb", "unreadable: there is no trace"},
	}...)
	questiontest.Replies(t, nested, "ask: trace, parser: shift-reduce, word: acb, skip_steps: true", []questiontest.Reply{
		{"|$|acb$|shift, shift|\n|$ac|b$|reduce S->c, shift|\n|$aSb|$|reduce S->aSb|\n|$S|$|accept|", "pass"},
		{"|$|acb$|\n|$aSb|$|\n|$aS|b$|\n|$S|$|", "7.5"},
		{"|$|acb$|\n|$S|$|", "3.33: only its two ends"},
	}...)
}

func TestAnyParseOfAnAmbiguousGrammar(t *testing.T) {
	for _, parser := range []string{"shift-reduce", "lalr1"} {
		questiontest.Replies(t, "E -> E + E | n", "ask: trace, word: n+n+n, parser: "+parser, []questiontest.Reply{
			{"|$|n+n+n|\n|n|+n+n|\n|E|+n+n|\n|E+|n+n|\n|E+n|+n|\n|E+E|+n|\n|E|+n|\n|E+|n|\n|E+n|$|\n|E+E|$|\n|E|$|", "pass"},
			{"|$|n+n+n|\n|n|+n+n|\n|E|+n+n|\n|E+|n+n|\n|E+n|+n|\n|E+E|+n|\n|E+E+|n|\n|E+E+n|$|\n|E+E+E|$|\n|E+E|$|\n|E|$|", "pass"},
		}...)
	}
}

func TestWordsOutsideTheLanguage(t *testing.T) {
	questiontest.Replies(t, nested, "ask: trace, parser: slr1, word: acc", []questiontest.Reply{
		{"|$|acc$|shift|\n|$a|cc$|shift|\n|$ac|c$|error|", "pass"},
		{"|$|acc$|shift|\n|$a|cc$|shift|\n|$ac|c$|not accepted|", "pass"},
		{"|$|acc$|shift|\n|$a|cc$|shift|\n|$ac|c$|accept|", "6.67: should be error"},
		{"|$|acc$|shift|\n|$a|cc$|shift|\n|$ac|c$||", "6.67: does not say"},
		{"|$|acc$|shift|\n|$a|cc$|shift|\n|$ac|c$|reduce|\n|$aS|c$|error|", "7.5"},
		{"|$|acc$|shift|\n|$a|cc$|error|", "3.33"},
	}...)
	questiontest.Replies(t, nested, "ask: trace, parser: shift-reduce, word: acc", []questiontest.Reply{
		{"|$|acc$|shift|\n|$a|cc$|shift|\n|$ac|c$|reduce|\n|$aS|c$|shift|\n|$aSc|$|reduce|\n|$aSS|$|error|", "pass"},
	}...)
}

func TestAWordOutsideAGrammarWithACycle(t *testing.T) {
	questiontest.Replies(t, "S -> S A | ( S ) | x\nA -> ε", "ask: trace, parser: shift-reduce, word: ( x")
}

func TestTopDown(t *testing.T) {
	questiontest.Replies(t, nested, "ask: trace, parser: ll1, word: acb", []questiontest.Reply{
		{"|Matched|Stack|Input|Action|\n||S$|acb$||\n||aSb$|acb$|output S->aSb|\n|a|Sb$|cb$|match a|\n|a|cb$|cb$|output S->c|\n|ac|b$|b$|match c|\n|acb|$|$|match b|", "pass"},
		{"|1|#S|acb#|1|\n|2|#bSa|acb#|pop|\n|3|#bS|cb#|2|\n|4|#bc|cb#|pop|\n|5|#b|b#|pop|\n|6|#|#|done|", "pass"},
		{"|$|acb$|push S|\n|$S|acb$|M[S,a] = S->aSb|\n|$bSa|acb$|match|\n|$bS|cb$|S->c|\n|$bc|cb$|match|\n|$b|b$|match|\n|$|$|match|\n|||accept|", "pass"},
		{"|$S|acb$|S->c|\n|$bSa|acb$|match|\n|$bS|cb$|S->c|\n|$bc|cb$|match|\n|$b|b$|match|\n|$|$|accept|", "8.33: M[S, a] has S -> a S b"},
		{"|$S|acb$|S->aSb|\n|$bSa|acb$|match b|\n|$bS|cb$|S->c|\n|$bc|cb$|match|\n|$b|b$|match|\n|$|$|accept|", "8.33: should be match a"},
	}...)
}

func TestAwkwardSymbols(t *testing.T) {
	for text, word := range map[string]string{
		"S -> 0 S 1 | 1 0":                         "0 0 1 0 1 1",
		"S -> ( L ) | x\nL -> S R\nR -> , S R | ε": "( x , ( x ) )",
		"Z -> E $\nE -> n R\nR -> - n R | ε":       "n - n $",
		"S -> s r | a S | g":                       "a a s r",
		"S -> a S | ε":                             "ε",
		`S -> "[" S "]" | "|" | "."`:               `[ [ "|" ] ]`,
	} {
		for _, parser := range []string{"ll1", "shift-reduce", "lr0", "lr1"} {
			questiontest.Replies(t, text, "ask: trace, parser: "+parser+", word: '"+word+"'")
		}
	}
}

func TestOneRow(t *testing.T) {
	questiontest.Replies(t, nested, "ask: trace, parser: slr1, word: b", questiontest.Reply{"| Stack | Input | Action |\n| 1 | b $ | error |", "pass"})
}

func TestSymbolsThatLookLikeStates(t *testing.T) {
	questiontest.Replies(t, "S -> ( S ) | a", "ask: trace, parser: slr1, word: (a)", questiontest.Reply{
		"| 0 | (a)$ | shift |\n| 0(2 | a)$ | shift |\n| 0(2a3 | )$ | reduce |\n| 0(2S4 | )$ | shift |\n| 0(2S4)5 | $ | reduce |\n| 0S1 | $ | accept |", "pass",
	})
}

func TestEmptyWordOnTheStack(t *testing.T) {
	questiontest.Replies(t, "S -> a S | ε", "ask: trace, parser: ll1, word: a", []questiontest.Reply{
		{"|S$|a$|S -> aS|\n|aS$|a$|match a|\n|S$|$|S -> ε|\n|ε$|$|match ε|\n|$|$|accept|", "pass"},
		{"|S$|a$| |\n|aS$|a$|S -> aS|\n|S$|$|match a|\n|ε$|$|S -> ε|\n|$|$|drop it|", "pass"},
	}...)
}

func TestTypedRows(t *testing.T) {
	questiontest.Twins(t, nested, "ask: trace, parser: ll1, word: acb",
		"S $ a c b $ S -> a S b\na S b $ a c b $ match a\n«S¦a» b $ c b $ S -> c\nc b $ c b $ match c\nb $ b $ match b\n$ $ accept",
		"S EOF  a c b EOF  S -> a S b\na S b EOF  a c b EOF match a\n«S¦a» b EOF  c b EOF  S -> c\nc b EOF    c b EOF match c\nb EOF    b EOF match b\nEOF   EOF accept",
		"Stack  Input\nS$     acb$\naSb$   acb$\n«S¦a»b$    cb$\nStack  Input\ncb$    cb$\nb$     b$\n$      $",
		"Stack: [S], Input: acb$\nStack: [b, S, a], Input: acb$\nStack: [b, «S¦a»], Input: cb$\nStack: [b, c], Input: cb$\nStack: [b], Input: b$\nStack: [], Input: $",
	)
}

func TestValuesForTerminals(t *testing.T) {
	questiontest.Twins(t, "S -> id = num", "ask: trace, parser: shift-reduce, word: id = num",
		"|$|x = 12 $|\n|$ id|= 12 $|\n|$ id =|12 $|\n|$ id = «num¦id»|$|\n|$ S|$|",
		"$      x = 12 $ shift\n$ x      = 12 $ shift\n$ x =      12 $ shift\n$ x = «12¦x»      $ reduce\n$ S           $ accept",
		"|$|id1 = num2 $|\n|$ id1|= num2 $|\n|$ id1 =|num2 $|\n|$ id1 = «num2¦id1»|$|\n|$ S|$|",
	)
}

func TestAValueMustFitItsToken(t *testing.T) {
	const rest = "|\n|$ id|= num $|\n|$ id =|num $|\n|$ id = num|$|\n|$ S|$|"
	questiontest.Replies(t, "S -> id = num", "ask: trace, parser: shift-reduce, word: id = num", []questiontest.Reply{
		{"|$|total = 12 $" + rest, "pass"},
		{"|$|12 = x $|\n|$ id|= x $|\n|$ id =|x $|\n|$ id = num|$|\n|$ S|$|", "unreadable"},
	}...)
	questiontest.Replies(t, "S -> if id", "ask: trace, parser: shift-reduce, word: if id",
		questiontest.Reply{"|$|while id $|\n|$ while|id $|\n|$ while id|$|\n|$ S|$|", "unreadable"})
}

func TestAllThatAnActionSaysCounts(t *testing.T) {
	rows := func(shift, reduce, last string) string {
		return "|0|acb$|s2|\n|0 a 2|cb$|" + shift + "|\n|0 a 2 c 3|b$|" + reduce + "|\n|0 a 2 S 4|b$|s5|\n|0 a 2 S 4 b 5|$|r1|\n" + last
	}
	const accept = "|0 S 1|$|accept|"
	const keys = "ask: trace, parser: slr1, word: acb"
	questiontest.Twins(t, nested, keys,
		rows("s3", "r2, goto «4¦9»", accept),
		rows("s3", "r«2¦1», goto 2 on S", "|0 S 1|$||\n|-|-|accept|"),
		rows("s3", "r2", "|0 S 1|$|«reduce¦r1»|"),
		rows("shift(«c¦b»)", "r2", accept),
		rows("shift, cannot reduce yet", "reduce «c => S¦S -> aSb»", accept),
		rows("s3", "r2", "|0 S 1|$|«no error¦not accepted»|"),
	)
	questiontest.Replies(t, nested, keys, []questiontest.Reply{
		{rows("shift or reduce", "r2", accept), "unreadable: line 2"},
		{rows("ok", "r2", accept), "unreadable: line 2"},
		{rows("s3", "r1/r2", accept), "unreadable: line 3"},
		{rows("s3", "reduce A -> c", accept), "unreadable: line 3"},
		{rows("s3", "reduce S -> cb and go on", accept), "unreadable: line 3"},
		{rows("s3", "r2", "|0 X 1|$|accept|"), "unreadable: line 6"},
		{rows("s3", "r2", "|0 S 1|$||\n\nSo it is accepted."), "pass"},
		{rows("s3", "r2", "|0 S 1|$||\n\nSo it is rejected."), "unreadable: line 8"},
	}...)
}

func TestWhatIsMatchedMustFit(t *testing.T) {
	rows := func(matched string) string {
		return "||S$|acb$|\n||aSb$|acb$|\n|a|Sb$|cb$|\n|a|cb$|cb$|\n|" + matched + "|b$|b$|\n|acb|$|$|"
	}
	questiontest.Replies(t, nested, "ask: trace, parser: ll1, word: acb", []questiontest.Reply{
		{rows("ac"), "pass"},
		{rows("ab"), "unreadable: line 5"},
	}...)
}
