package checker_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/exercises"
	"github.com/cfgrade/cfgrade/grammar"
)

func ExampleChecker_Check() {
	ctx := context.Background()
	assignment, err := exercises.Read("anbn.yaml", strings.NewReader("solution: S -> a S b | ε"))
	if err != nil {
		log.Fatal(err)
	}
	grader, err := checker.New(ctx, assignment)
	if err != nil {
		log.Fatal(err)
	}
	result, err := grader.Check(ctx, assignment.Find("anbn"), checker.Answer{Text: "S -> a S b | a b"}, checker.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Checks[0].Missing)
	// Output: fail ε
}

func ExampleRewrite() {
	g, _, err := grammar.Read("S -> A | b\nA -> a", grammar.Context{})
	if err != nil {
		log.Fatal(err)
	}
	rewriting, err := checker.Rewrite(context.Background(), g, exercises.NewRequirement("unit-free"), equivalence.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rewriting.Grammar.FormatRule(rewriting.Grammar.Rules()[0]))
	// Output: S -> a
}
