package cfgrade_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cfgrade/cfgrade"
)

func ExampleGrade() {
	class, err := cfgrade.Grade(context.Background(), "examples/homework.yaml", []string{"examples/class"}, cfgrade.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, student := range class.Report.Students {
		fmt.Println(student.ID, student.Results[0].Status, student.Waiting())
	}
	// Output:
	// s01 pass false
	// s02 fail false
	// s03 fail false
}
