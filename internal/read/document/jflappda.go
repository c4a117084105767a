package document

// A JFLAP pushdown automaton becomes δ lines, in the file's order. Up to version 7
// each character is one symbol, and the stack starts with Z.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// A jflapAutomaton has its states by id. Only JFLAP 8 declares symbols.
type jflapAutomaton struct {
	names         map[string]string
	start, bottom string
	final         []string
	symbols       jflapGrammar
}

func jflapPDAText(root *element) (string, error) {
	a := &jflapAutomaton{names: map[string]string{}, bottom: "Z"}
	parents := append([]*element{root, root.find("automaton")}, root.all("structure")...)
	var transitions []*element
	for _, parent := range parents {
		a.declare(parent)
		if parent.attribute("type") == "transition_set" {
			transitions = append(transitions, parent.children...)
		} else {
			transitions = append(transitions, parent.all("transition")...)
		}
	}
	if len(transitions) == 0 {
		return "", errors.New("the JFLAP pushdown automaton has no transitions; draw them, save again and hand in the new file")
	}
	if len(a.symbols.terminals) > maxDeclared {
		return "", fmt.Errorf("the JFLAP file declares more than the limit of %d symbols; %s", maxDeclared, handIn)
	}
	var text strings.Builder
	for i, t := range transitions {
		from, to := a.names[jflapID(t.find("from"))], a.names[jflapID(t.find("to"))]
		if from == "" || to == "" {
			return "", fmt.Errorf("transition %d of the JFLAP file joins a state that is not there; save it again and hand in the new file", i+1)
		}
		read := cmp.Or(t.find("read").content(), t.find("input").content())
		fmt.Fprintf(&text, "δ(%s, %s, %s) = (%s, %s)\n", from, a.spelled(read, ""), a.spelled(t.find("pop").content(), " "), to, a.spelled(t.find("push").content(), " "))
	}
	if a.start != "" {
		text.WriteString("Start state: " + a.names[a.start] + "\n")
	}
	text.WriteString("Start symbol: " + a.spelled(a.bottom, " ") + "\n")
	for i, id := range a.final {
		a.final[i] = a.names[id]
	}
	if a.final != nil {
		text.WriteString("Final states: {" + strings.Join(a.final, ", ") + "}\n")
	}
	return text.String(), nil
}

// jflapID returns the id of a state, or of the state that an element names.
func jflapID(e *element) string {
	return cmp.Or(e.attribute("id"), e.find("id").content(), e.content())
}

func (a *jflapAutomaton) declare(parent *element) {
	kind := parent.attribute("type")
	for _, state := range parent.all("state") {
		id := jflapID(state)
		if a.names[id] == "" {
			a.names[id] = a.freeName(cmp.Or(state.attribute("name"), state.find("name").content(), "q"+id))
		}
		if state.find("initial") != nil || kind == "start_state" {
			a.start = id
		}
		if state.find("final") != nil || kind == "final_states" {
			a.final = append(a.final, id)
		}
	}
	switch kind {
	case "stack_alph":
		a.symbols.terminals = alphabet(parent)
	case "BOS_symbol":
		a.bottom = cmp.Or(parent.find("value").content(), a.bottom)
	}
}

// freeName keeps the letters and digits of a name, and tells apart states that share one.
func (a *jflapAutomaton) freeName(name string) string {
	name = cmp.Or(strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), ""), "q")
	for _, taken := range a.names {
		if taken == name {
			return fmt.Sprintf("%s'%d", name, len(a.names))
		}
	}
	return name
}

// spelled writes the symbols of a field with a gap between them. Those that are
// read have none, so that the reader may join i and d where id is a terminal.
func (a *jflapAutomaton) spelled(typed, gap string) string {
	typed = strings.Join(strings.Fields(typed), "")
	if slices.Contains(jflapEmpty, typed) {
		return "ε"
	}
	names := []string{typed}
	if gap != "" {
		for names = nil; typed != ""; typed = typed[len(names[len(names)-1]):] {
			name, _ := a.symbols.firstSymbol(typed)
			names = append(names, name)
		}
	}
	for i, name := range names {
		isPlain := !strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		switch {
		case strings.Contains(name, `"`):
			names[i] = "'" + name + "'"
		case !isPlain || name == "e" || gap != "" && len(name) > 1:
			names[i] = `"` + name + `"`
		}
	}
	return strings.Join(names, gap)
}
