package transform

import (
	"strconv"
	"strings"
	"unicode"
)

// A Namer hands out readable names for new nonterminals, each once.
type Namer struct {
	taken map[string]bool
	next  map[string]int // the last number tried for each stem
}

// NewNamer returns a Namer that avoids the given names.
func NewNamer(taken []string) *Namer {
	n := &Namer{map[string]bool{}, map[string]int{}}
	for _, name := range taken {
		n.taken[name] = true
	}
	return n
}

func (n *Namer) claim(name string) bool {
	free := !n.taken[name]
	n.taken[name] = true
	return free
}

// Prefer returns name if it is free, and otherwise name with a number.
func (n *Namer) Prefer(name string) string {
	if n.claim(name) {
		return name
	}
	return n.numbered(name)
}

// Letter returns S, then A, B, C and so on, then N1, N2 and so on. It avoids
// the capitals that look like digits or ε.
func (n *Namer) Letter() string {
	for _, c := range "SABCDFGHJKLMNPQRTUVWXYZ" {
		if n.claim(string(c)) {
			return string(c)
		}
	}
	return n.numbered("N")
}

// numbered returns A1, A2 and so on for A, A' or A7.
func (n *Namer) numbered(base string) string {
	base = stem(base)
	for {
		n.next[base]++
		if name := base + strconv.Itoa(n.next[base]); n.claim(name) {
			return name
		}
	}
}

// primed returns the name with one prime or two, and then with a number.
func (n *Namer) primed(base string) string {
	base = plain(strings.TrimRight(base, "'"))
	for _, name := range []string{base + "'", base + "''"} {
		if n.claim(name) {
			return name
		}
	}
	return n.numbered(base)
}

func stem(name string) string { return plain(strings.TrimRight(plain(name), "0123456789_")) }

// plain makes an identifier of a name such as <if statement>.
func plain(name string) string {
	name = strings.Join(strings.FieldsFunc(name, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }), "_")
	if name == "" || unicode.IsDigit(rune(name[0])) {
		return "N" + name
	}
	return name
}

var punctuation = map[string]string{
	"+": "Plus", "-": "Minus", "*": "Times", "/": "Slash", "^": "Caret", "=": "Equals",
	"(": "Open", ")": "Close", "[": "OpenSquare", "]": "CloseSquare", "{": "OpenBrace", "}": "CloseBrace",
	"<": "Less", ">": "Greater", ",": "Comma", ";": "Semicolon", ":": "Colon", ".": "Dot", "#": "Hash",
}

// standIn names the nonterminal that derives just that terminal: Xa or Plus.
func (n *Namer) standIn(terminal string) string {
	if name, ok := punctuation[terminal]; ok {
		return n.Prefer(name)
	}
	if plain("X"+terminal) == "X"+terminal {
		return n.Prefer("X" + terminal)
	}
	return n.numbered("X")
}
