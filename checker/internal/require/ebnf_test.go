package require_test

import (
	"testing"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/testkit/questiontest"
)

func TestEBNF(t *testing.T) {
	const lists, statements = "L -> L c I | I\nI -> a | ( L )", "S -> w c S | x | b L e\nL -> L S | ε"
	for _, each := range []struct {
		given, require, answer string
		want                   checker.CheckStatus
	}{
		{lists, "ebnf", "L -> I { c I }\nI -> a | \"(\" L \")\"", checker.Passed},
		{lists, "ebnf", "L -> I (c I)*\nI -> a | \"(\" L \")\"", checker.Passed},
		{lists, "ebnf", "L -> I [ c L ]\nI -> a | \"(\" L \")\"", checker.Failed},
		{lists, "ebnf", "L -> [ L c ] I\nI -> a | \"(\" L \")\"", checker.Failed},
		{lists, "ebnf", "L -> I [ R ]\nR -> c L\nI -> a | \"(\" L \")\"", checker.Failed},
		{lists, "ebnf", "L -> I R\nR -> { c I }+ | ε\nI -> a | \"(\" L \")\"", checker.Failed},
		{statements, "ebnf", "S -> w c S | x | b { S } e", checker.Failed},
		{statements, "{ebnf: {except: [S]}}", "S -> w c S | x | b { S } e", checker.Passed},
		{statements, "ebnf", "S -> { w c } ( x | b { S } e )", checker.Passed},
		{statements, "ebnf", "S -> { w c } ( x | b ( S+ | ε ) e )", checker.Failed},
	} {
		r := questiontest.Grade(t, questiontest.Exercise(each.given, "require: ["+each.require+"]"), each.answer)
		if len(r.Checks) != 2 || r.Checks[0].Status != checker.Passed || r.Checks[1].Status != each.want {
			t.Errorf("%s\n%s", each.answer, questiontest.Feedback(r))
		}
	}
}
