package equivalence_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cfgrade/cfgrade/equivalence"
	"github.com/cfgrade/cfgrade/grammar"
)

func ExampleUnambiguous() {
	g, _, err := grammar.Read("E -> E + E | id", grammar.Context{})
	if err != nil {
		log.Fatal(err)
	}
	found, err := equivalence.Unambiguous(context.Background(), g, equivalence.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(found.Verdict, found.Word)
	// Output: refuted id + id + id
}

func ExampleReference_Compare() {
	ctx := context.Background()
	left, _, err := grammar.Read("S -> S a | a", grammar.Context{})
	if err != nil {
		log.Fatal(err)
	}
	right, _, err := grammar.Read("S -> a S | a", grammar.Context{})
	if err != nil {
		log.Fatal(err)
	}
	options := equivalence.Options{EmptyWord: equivalence.Either}
	found, err := equivalence.NewReference(ctx, left, options).Compare(ctx, right)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(found.Verdict, options.EmptyWord)
	// Output: proved either
}
