package exercises_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/cfgrade/cfgrade/exercises"
)

func ExampleRead() {
	assignment, err := exercises.Read("hw.yaml", strings.NewReader("{id: cnf, grammar: S -> a S b | c, require: [cnf]}"))
	if err != nil {
		log.Fatal(err)
	}
	e := assignment.Find("cnf")
	fmt.Println(e.Points, e.Terminals, e.Require[0].Name)
	// Output: 10 [a b c] cnf
}
