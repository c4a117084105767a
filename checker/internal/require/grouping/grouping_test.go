package grouping

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/parse/cyk"
	"github.com/cfgrade/cfgrade/internal/testkit/grammartest"
)

// operatorTable draws levels for the binary + and *, the prefix ~ and the postfix !.
func operatorTable(t *rapid.T, sides ...exercises.Associativity) (levels []exercises.Level) {
	for _, op := range rapid.Permutation([]string{"+", "*", "~", "!"}).Draw(t, "order") {
		if len(levels) == 0 || rapid.Bool().Draw(t, "new level") {
			levels = append(levels, exercises.Level{Associativity: rapid.SampledFrom(sides).Draw(t, "side")})
		}
		levels[len(levels)-1].Operators = append(levels[len(levels)-1].Operators, op)
	}
	return levels
}

// shuntingYard brackets a word the way a parser with that table does, or
// returns "" for a chain that the table forbids.
func shuntingYard(w grammar.Word, levels []exercises.Level) string {
	row := func(op string) int {
		return slices.IndexFunc(levels, func(l exercises.Level) bool { return slices.Contains(l.Operators, op) })
	}
	var operands, waiting []string
	reduce := func() {
		op, last := waiting[len(waiting)-1], len(operands)-1
		waiting = waiting[:len(waiting)-1]
		if op == "~" {
			operands[last] = "(~" + operands[last] + ")"
		} else {
			operands = append(operands[:last-1], "("+operands[last-1]+op+operands[last]+")")
		}
	}
	for _, t := range w {
		if t == "n" {
			operands = append(operands, t)
			continue
		}
		for t != "~" && len(waiting) > 0 {
			top, side := row(waiting[len(waiting)-1]), levels[row(t)].Associativity
			if top == row(t) && side == exercises.None {
				return ""
			}
			if top < row(t) || top == row(t) && side == exercises.Right {
				break
			}
			reduce()
		}
		if t == "!" {
			operands[len(operands)-1] = "(" + operands[len(operands)-1] + "!)"
		} else {
			waiting = append(waiting, t)
		}
	}
	for len(waiting) > 0 {
		reduce()
	}
	return operands[0]
}

func brackets(g *grammar.Grammar, t *cyk.Tree) string {
	var parts []string
	for _, child := range t.Children {
		parts = append(parts, brackets(g, child))
	}
	switch len(parts) {
	case 0:
		return g.Name(t.Symbol)
	case 1:
		return parts[0]
	}
	return "(" + strings.Join(parts, "") + ")"
}

var expressions = grammartest.Read(`E -> E "+" E | E "*" E | "~" E | E "!" | "n"`)

func TestLayeredGroupsAsAParserDoes(t *testing.T) {
	words := grammartest.Words(expressions, 7)
	grammartest.Check(t, 60, func(t *rapid.T) {
		levels := operatorTable(t, exercises.Left, exercises.Right, exercises.None)
		g := Layered(expressions, levels, grammartest.Unlimited()).Grammar
		parser := cyk.For(g)
		for key := range words {
			var got []string
			for _, tree := range parser.Parse(grammartest.Word(key), grammartest.Unlimited()).Trees(2) {
				got = append(got, brackets(g, tree))
			}
			if want := shuntingYard(grammartest.Word(key), levels); strings.Join(got, " ") != want {
				t.Fatalf("%s is grouped %v, want %q, by\n%s", key, got, want, g)
			}
		}
	})
}

func TestPrecedenceFailsExactlyTheTablesThatGroupOtherwise(t *testing.T) {
	words, verdicts := grammartest.Words(expressions, 5), map[bool]int{}
	grammartest.Check(t, 40, func(t *rapid.T) {
		levels, b := operatorTable(t, exercises.Left, exercises.Right), grammartest.Unlimited()
		judge, err := Precedence(expressions, levels, false, b)
		if err != nil {
			t.Fatal(err)
		}
		for _, other := range [][]exercises.Level{levels, operatorTable(t, exercises.Left, exercises.Right)} {
			differs := false
			for key := range words {
				differs = differs || shuntingYard(grammartest.Word(key), levels) != shuntingYard(grammartest.Word(key), other)
			}
			v := judge.Check(Layered(expressions, other, b).Grammar, b).Violation
			verdicts[differs]++
			if (v != nil) != differs || v != nil && shuntingYard(v.Word, levels) == shuntingYard(v.Word, other) {
				t.Fatalf("%v against %v: violation %+v", other, levels, v)
			}
		}
	})
	if verdicts[true] == 0 || verdicts[false] == 0 {
		t.Errorf("the cases were all alike: %v", verdicts)
	}
}

func ExampleLayered() {
	g := grammartest.Read("E -> E + E | E - E | E * E | ( E ) | id")
	fmt.Println(Layered(g, []exercises.Level{
		{Associativity: exercises.Left, Operators: []string{"+", "-"}},
		{Associativity: exercises.Left, Operators: []string{"*"}},
	}, grammartest.Unlimited()).Grammar)
	// Output:
	// E -> E + E1 | E - E1 | E1
	// E1 -> E1 * E2 | E2
	// E2 -> ( E ) | id
}

func ExampleMatched() {
	fmt.Println(Matched(grammartest.Read("S -> if S | if S else S | while S | begin S end | x"), "else").Grammar)
	// Output:
	// S -> if S | if M else S | while S | begin S end | x
	// M -> if M else M | while M | begin S end | x
}
