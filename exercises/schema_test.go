package exercises

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"
)

func TestPublishedSchemaIsCurrent(t *testing.T) {
	if published, _ := os.ReadFile("../docs/exercise.schema.json"); !bytes.Equal(published, Schema()) {
		t.Error("run: go run ./cmd/cfgrade schema > docs/exercise.schema.json")
	}
}

func TestSchemaAgreesWithTheLoader(t *testing.T) {
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(Schema()))
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("exercise.json", document); err != nil {
		t.Fatal(err)
	}
	validator := compiler.MustCompile("exercise.json")
	builtins, err := Builtin().YAML()
	if err != nil {
		t.Fatal(err)
	}
	const g = "grammar: S -> a S | b\n"
	for text, valid := range map[string]bool{
		string(builtins): true,
		"exercises: [cnf-1, {use: cnf-2, points: 2.5}]":                    true,
		g + "require: [{precedence: {weight: 2, levels: [{left: [a]}]}}]":  true,
		g + "require: [{cnf: {start_on_right: false}}, {lr: {k: 0}}, bnf]": true,
		g + "pionts: 3":                false,
		g + "points: many":             false,
		g + "scoring: half":            false,
		g + "max_length: 0":            false,
		g + "require: [ll]":            false,
		g + "require: [{cnf: {k: 1}}]": false,
		g + "require: [{precedence: [{left: [a], right: [b]}]}]": false,
		"title: x\nexercises: [cnf-1]\npoints: 3":                false,
	} {
		var value any
		if err := yaml.Unmarshal([]byte(text), &value); err != nil {
			t.Fatal(err)
		}
		data, _ := json.Marshal(value)
		instance, _ := jsonschema.UnmarshalJSON(bytes.NewReader(data))
		_, loadErr := Read("x.yaml", strings.NewReader(text))
		if schemaErr := validator.Validate(instance); (schemaErr == nil) != valid || (loadErr == nil) != valid {
			t.Errorf("%.200q should be valid: %v\nschema: %v\nloader: %v", text, valid, schemaErr, loadErr)
		}
	}
}
