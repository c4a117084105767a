package grammar_test

import (
	"fmt"
	"log"

	"github.com/cfgrade/cfgrade/grammar"
)

func ExampleRead() {
	g, _, err := grammar.Read("S → aSb | λ", grammar.Context{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g)
	fmt.Println(g.Terminals())
	// Output:
	// S -> a S b | ε
	// [a b]
}
