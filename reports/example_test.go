package reports_test

import (
	"bytes"
	"fmt"
	"log"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/reports"
)

func ExampleCSV() {
	report := &checker.Report{Version: checker.Version, Assignment: "Homework 1", Students: []checker.Student{{
		ID: "s01", Name: "s01", Score: 10, Points: 10,
		Results: []checker.Result{{Exercise: "cnf", Status: checker.Pass, Score: 10, Points: 10}},
	}}}
	var out bytes.Buffer
	if err := reports.CSV(&out, report); err != nil {
		log.Fatal(err)
	}
	// For spreadsheets, the file opens with a byte order mark and its lines end in CR LF.
	fmt.Print(strings.NewReplacer("\ufeff", "", "\r", "").Replace(out.String()))
	// Output:
	// id,name,cnf,total,points,status,reasons
	// s01,s01,10,10,10,final,
}
