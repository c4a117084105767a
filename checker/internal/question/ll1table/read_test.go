package ll1table_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestHabitsOfHomework(t *testing.T) {
	questiontest.Replies(t, "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id", "ask: ll1-table", []questiontest.Reply{
		{"| NT | id | + | * | ( | ) | $ |\n|-|-|-|-|-|-|-|\n| **E** | E→TE' | | | E→TE' | synch | synch |\n| **E'** | | E'→+TE' | | | E'→ε | E'→ε |\n| **T** | T→FT' | synch | | T→FT' | synch | synch |\n| **T'** | | T'→ε | T'→*FT' | | T'→ε | T'→ε |\n| **F** | F→id | synch | synch | F→(E) | synch | synch |", "pass"},
		{"        id        +          *          (         )        $\nE     E->TE'                          E->TE'\nE'              E'->+TE'                        E'->ε    E'->ε\nT     T->FT'                          T->FT'\nT'              T'->ε      T'->*FT'             T'->ε    T'->ε\nF     F->id                           F->(E)", "pass"},
		{"\tid\t+\t*\t(\t)\t$\nE\tTE'\t\t\tTE'\nE'\t\t+TE'\t\t\tε\tε\nT\tFT'\t\t\tFT'\nT'\t\tε\t*FT'\t\tε\tε\nF\tid\t\t\t(E)", "pass"},
		{"(1) E -> TE'\n(2) E' -> +TE'\n(3) E' -> ε\n(4) T -> FT'\n(5) T' -> ε\n(6) T' -> *FT'\n(7) F -> id\n(8) F -> (E)\n\n| | id | + | * | ( | ) | $ |\n|-|-|-|-|-|-|-|\n|E|1|||1|||\n|E'||2|||3|3|\n|T|4|||4|||\n|T'||5|6||5|5|\n|F|7|||8|||", "pass"},
		{"M[E, id] = M[E, (] = E -> TE'\nM[E', +] = E' -> +TE'\nM[E', )] = M[E', $] = E' -> ε\nM[T, id] = T -> FT'\nM[T, (] = T -> FT'\nM[T', +] = M[T', )] = M[T', $] = T' -> ε\nM[T', *] = T' -> *FT'\nM[F, id] = F -> id\nM[F, (] = F -> (E)\nNo cell has two rules, so it is LL(1).", "pass"},
		{"+----+--------+----------+----------+--------+-------+-------+\n|    | id     | +        | *        | (      | )     | $     |\n+----+--------+----------+----------+--------+-------+-------+\n| E  | E->TE' |          |          | E->TE' |       |       |\n| E' |        | E'->+TE' |          |        | E'->e | E'->e |\n| T  | T->FT' |          |          | T->FT' |       |       |\n| T' |        | T'->e    | T'->*FT' |        | T'->e | T'->e |\n| F  | F->id  |          |          | F->(E) |       |       |\n+----+--------+----------+----------+--------+-------+-------+", "pass"},
		{"| | FIRST | FOLLOW | id | + | * | ( | ) | $ |\n|-|-|-|-|-|-|-|-|-|\n|E|(, id|$, )|TE'|||TE'|||\n|E'|+, ε|$, )||+TE'|||ε|ε|\n|T|(, id|+,$,)|FT'|||FT'|||\n|T'|*, ε|+,$,)||ε|*FT'||ε|ε|\n|F|(,id|*,+,$,)|id|||(E)|||", "pass"},
		{"| | id | + | * | ( | ) | $ |\n|-|-|-|-|-|-|-|\n|E|TE',1|||TE',1|||\n|E'||+TE',2|||ε,3|ε,3|\n|T|FT',4|||FT',4|||\n|T'||ε,6|*FT',5||ε,6|ε,6|\n|F|id,8|||(E),7|||\n|id|pop||||||\n|$||||||acc|", "pass"},
		{"| | id | + | * | ( | ) | $ |\n|-|-|-|-|-|-|-|\n|E|E = TE'|||E = TE'|||\n|E'||E' = +TE'|||E' = ε|E' = ε|\n|T|T ::= FT'|||T := FT'|||\n|T'||T':ε|T' → *FT'||ε|ε|\n|F|id|||(E)|||", "pass"},
		{"| | id | + | * | ( | ) | $ |\n|-|-|-|-|-|-|-|\n|E|TE'|||TE'|||\n|E'||+TE'|||ε|ε|\n|T|FT'|||FT'|||\n|T'||ε|*FT'||ε|ε|\n|F|id|3||(E)|||", "9.29: M[F, +] should not have E' -> ε"},
	}...)
}

func TestCrowdedCells(t *testing.T) {
	questiontest.Replies(t, "S -> a | a S | b", "ask: ll1-table", []questiontest.Reply{
		{"| S | input<br>a | b |\n|-|-|-|\n| S | S -> aS -> aS | S -><br>b |", "pass"},
		{"| Row | Next | Rule |\n|-|-|-|\n| S | a | S -> a |\n| S | a | S -> aS |\n| S | b | S -> b |", "pass"},
		{"| | a | b |\n|-|-|-|\n| S | a / aS (two rules, a conflict) | S-b |", "pass"},
	}...)
}

func TestLongArrowsAndFillers(t *testing.T) {
	questiontest.Replies(t, "S -> a A\nA -> b | ε", "ask: ll1-table", []questiontest.Reply{
		{"| | a | b | $ |\n|-|-|-|-|\n| S | S --> aA | | |\n| A | | A --> b | A --> ε |", "pass"},
		{"| | a | b | § |\n|-|-|-|-|\n| S | aA | | |\n| A | | b | ε |", "pass"},
		{"| | a | b | $ |\n|-|-|-|-|\n| S | aA | fel | fel |\n| A | fel | b | ε |", "pass"},
		{"| | a | b | $ |\n|-|-|-|-|\n| S | aA | | fel |\n| A | | b | fel |", "unreadable: means that a cell is empty"},
	}...)
}

// Each table has the cell M[A, c] in «», and must fail without it.
func TestLayouts(t *testing.T) {
	questiontest.Twins(t, "S -> A B c\nA -> a A | ε\nB -> b | ε", "ask: ll1-table",
		"| | | a | b | c |\n| | S | ABc | ABc | ABc |\n| | A | aA | ε | «ε¦» |\n| | B | | b | ε |",
		"| | a | b | c |\n| S' | S$ | S$ | S$ |\n| S | ABc | ABc | ABc |\n| A | aA | ε | «ε¦» |\n| B | | b | ε |",
		"| | FIRST | a | b | c |\n| S | a b c | ABc | ABc | ABc |\n| A | a ε | aA | ε | «ε¦» |\n| B | b ε | | b | ε |",
		"M a b c $\nS ABc ABc ABc -\nA aA ε «ε¦-» -\nB - b ε -",
		"\ta\t\tb\t\tc\nS\tS->ABc\t\tS->ABc\t\tS->ABc\nA\tA->aA\t\tA->ε\t\t«A->ε¦»\nB\t\t\tB->b\t\tB->ε",
		"  | a    b    c\n--+--------------\nS | ABc  ABc  ABc\nA | aA   ε    «ε¦»\nB |      b    ε",
		"(1) S -> ABc  (2) A -> aA  (3) A -> ε  (4) B -> ε  (5) B -> b\n\n,a,b,c\nS,1,1,1\nA,2,3,«3¦»\nB,,5,4",
		"1. S -> ABc\n2. A -> ε\n3.   | aA\n4. B -> b\n5.   | ε\n\n,a,b,c\nS,1,1,1\nA,3,2,«2¦»\nB,,4,5",
		"M[S, a/b/c] = S - > ABc\nM[A, a] = aA\nM[A, b«/c¦»] = ε\nM[B, b] = b\nM[B, c] = ε",
	)
	questiontest.Twins(t, "S -> a | a S | b", "ask: ll1-table",
		"| | a | b |\n| S | S -> a« or S -> aS¦» | b |",
		"| | a | b |\n| S | S -> a, S -> aS CONFLICT! | «b¦» |",
		"   a        b\nS  S -> a   S -> b\n   «S -> aS¦»",
	)
}

func TestCellsInSentences(t *testing.T) {
	const first = "S -> aA starts with a, so it goes into M[S, a].\nPut A -> b into [A, b].\n"
	questiontest.Replies(t, "S -> a A\nA -> b | ε", "ask: ll1-table", []questiontest.Reply{
		{first + "For A -> ε we take FOLLOW(A), and fill M[A, $].", "pass"},
		{first + "For A -> ε we fill M[A, a] and M[A, $].", "unreadable"},
	}...)
}

func TestDoubtStaysInItsCell(t *testing.T) {
	questiontest.Replies(t, "S -> a A\nA -> b | ε", "ask: ll1-table", []questiontest.Reply{
		{"| | a | b | $ |\n| S | S -> aQ | | |\n| A | | b | ε |", "unreadable: cannot read “S -> aQ”"},
		{"| | a | b | $ |\n| S | S -> aQ | | |\n| A | | b | |", "3.33: M[A, $] lacks A -> ε"},
		{"| | a | b | $ |\n| S | aA | | |\n| Q | | b | ε |", "unreadable: this row starts with “Q”"},
		{"| | a | b | $ |\n| S | aA | | |\n\nSo neither S nor A has a conflict.", "3.33: M[A, b] lacks"},
		{"| | a | b | ε | $ |\n| S | aA | | | |\n| A | | b | ε | ε |", "unreadable: the heading “ε”"},
	}...)
}

func TestOneLetterOfALongNameMaySlip(t *testing.T) {
	questiontest.Twins(t, "factor -> number | ( factor )", "ask: ll1-table", "| | number | ( |\n| facto | numbr | «( factor )¦( numbr )» |\n| factor | | |")
}

func TestColumnsThatHaveSlipped(t *testing.T) {
	const rules = "S -> A B c\nA -> a A | ε\nB -> b | ε"
	questiontest.Twins(t, rules, "ask: ll1-table",
		"a,b,c,$\nS,ABc,ABc,ABc\nA,aA,ε,«ε¦»\nB,,b,ε",
		"a    b    c    $\nS    ABc  ABc  ABc\nA    aA   ε    «ε¦»\nB         b    ε",
	)
	questiontest.Replies(t, rules, "ask: ll1-table", []questiontest.Reply{
		{"| | a | b | c | $ |\n| S | | ABc | ABc | ABc |\n| A | | aA | ε | ε |\n| B | | | b | ε |", "unreadable: which column"},
		{"   a    b    c\nS  ABc  ABc  ABc\nA  aA   ε    ε\nB  b    ε", "unreadable: which column"},
		{"| | a | b | c | $ |\n| S | ABc | ABc | ABc | |\n| A | aA | ε | ε | |\n| B | | b | | ε |", "7.78: M[B, c] lacks"},
	}...)
}

func TestATableForARewrittenGrammarIsNotTheAnswer(t *testing.T) {
	const rewritten = "\n\nFactored:\n\nS -> a T\nT -> S | ε\n\n| | a | $ |\n| S | S -> aT | |\n| T | T -> S | T -> ε |"
	questiontest.Twins(t, "S -> a | a S", "ask: ll1-table", "| | a | $ |\n| S | S -> a«, S -> aS¦» | |"+rewritten)
}

func TestNothingInATableIsDropped(t *testing.T) {
	const top = "| | a | b | $ |\n| S | aA | | |\n"
	questiontest.Twins(t, "S -> a A\nA -> b | ε", "ask: ll1-table", top+"| A | | b | ε |\n\nAlso M[A, «$¦a»] = ε")
	questiontest.Replies(t, "S -> a A\nA -> b | ε", "ask: ll1-table", []questiontest.Reply{
		{top + "| A | | b (from FIRST) | ε |", "pass"},
		{top + "| A | | b num | ε |", "unreadable: cannot read “b num”"},
		{top + "| A | | b (ε) | ε |", "unreadable: cannot read “b (ε)”"},
		{top + "| A | empty | b | ε |", "unreadable: stands for ε"},
		{top + "| A | | b | ∅ |", "unreadable: means that a cell is empty"},
		{"M[S, a] = aA\nM[A, b] = b\nM[A, $] = ε\nM[A, ε] = ε", "unreadable: is not a terminal"},
	}...)
}
