package notation

// An answer may spell out what the exercise takes for granted, or call it otherwise.

import (
	"maps"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/spelling"
)

// signNames are what scanners call punctuation.
var signNames = map[string]string{
	"plus": "+", "minus": "-", "times": "*", "star": "*", "mul": "*", "mult": "*", "div": "/", "divide": "/", "slash": "/",
	"comma": ",", "semi": ";", "semicolon": ";", "colon": ":", "dot": ".", "assign": "=", "equals": "=", "eq": "=",
	"lparen": "(", "rparen": ")", "lpar": "(", "rpar": ")", "lbracket": "[", "rbracket": "]", "lbrace": "{", "rbrace": "}",
	"langle": "<", "rangle": ">",
}

// SignNamed returns the punctuation that a scanner calls by that name, or "".
func SignNamed(name string) string { return signNames[strings.ToLower(name)] }

// terminalNamed returns the terminal that a word of an answer stands for, as identifier does for id, or "".
func (r *reader) terminalNamed(word string) string {
	lower := strings.ToLower(word)
	if !r.exercise.isAnswer || r.isHead(word) || r.exercise.terminals[word] {
		return ""
	}
	if sign := SignNamed(word); r.exercise.terminals[sign] {
		return sign
	}
	if upper := strings.ToUpper(word); len(word) > 1 && r.exercise.terminals[upper] {
		return upper
	}
	var found []string
	for t := range r.exercise.terminals {
		if !r.words[t] && (areSynonyms(word, t) || isMisspelt(lower, strings.ToLower(t))) {
			found = append(found, t)
		}
	}
	if len(found) != 1 {
		return ""
	}
	return found[0]
}

// tokenNames has the names that courses give to each token.
var tokenNames = []chars.Set{
	chars.SetOf("i id iden ident identif identifier"),
	chars.SetOf("n num numb number"),
	chars.SetOf("i int integer"),
	chars.SetOf("c con cons const constant"),
	chars.SetOf("b bool boolean"),
	chars.SetOf("c ch char character"),
}

// areSynonyms reports whether a word names the same token as a terminal. A terminal of one letter is no token.
func areSynonyms(word, terminal string) bool {
	if len(word) > 1 {
		word = strings.ToLower(word)
	}
	return len(terminal) > 1 && slices.ContainsFunc(tokenNames, func(names chars.Set) bool { return names[word] && names[terminal] })
}

// withWholeTerminals joins "i d", as maths sets it, where the letters are no symbols themselves.
func (r *reader) withWholeTerminals(body []token) []token {
	isLoose := func(t token) bool {
		return t.kind == wordToken && len(t.text) == 1 && r.exercise.lacks(t.text) && !r.isHead(t.text)
	}
	if !r.exercise.isAnswer || !slices.ContainsFunc(body, isLoose) {
		return body
	}
	var joined []token
	for len(body) > 0 {
		n := 0
		for n < len(body) && isLoose(body[n]) {
			n++
		}
		if word := strings.ReplaceAll(typedText(body[:n]), " ", ""); r.exercise.terminals[word] {
			body = body[n-1:]
			body[0].text, body[0].typed = word, word
			n = 1
		}
		joined, body = append(joined, body[:max(n, 1)]...), body[max(n, 1):]
	}
	return joined
}

// isMisspelt reports whether a long word is the name, but for a slip of the keys.
func isMisspelt(word, name string) bool {
	const shortest = 7
	return len(name) >= shortest && isSlipOfKeys(word, name)
}

func isSlipOfKeys(word, name string) bool {
	if len(word) < len(name)-1 || len(word) > len(name)+1 {
		return false
	}
	_, isMeant := spelling.Meant(word, []string{name})
	return isMeant
}

// withoutLexicalRules leaves out "id -> letter {letter}" where id is a terminal of the exercise.
func withoutLexicalRules(statements []statement, l *layout, n *notes) []statement {
	hasForeign, hasOwn := set{}, set{}
	for _, s := range statements {
		for _, t := range s.body {
			if head := s.head.text; l.exercise.terminals[head] && t.text != head && (t.kind == wordToken || t.isName()) {
				hasOwn[head] = hasOwn[head] || l.exercise.terminals[t.text]
				hasForeign[head] = hasForeign[head] || !l.exercise.terminals[t.text]
			}
		}
	}
	isLexical := set{}
	for head := range hasForeign {
		isLexical[head] = hasForeign[head] && !hasOwn[head] && len(head) > 1 && head != statements[0].head.text
	}
	return slices.DeleteFunc(statements, func(s statement) bool {
		if isLexical[s.head.text] {
			n.add(s.head.pos.Line, "%s is a terminal of this exercise, so its rules are left out.", cite(s.head.text))
		}
		return isLexical[s.head.text]
	})
}

var endMarkers = chars.SetOf("$ # ⊣ eof EOF")

// withoutEndMarker reads S -> E $ as S -> E, where that is the only rule of a start symbol that no rule uses.
func withoutEndMarker(statements []statement, l *layout, n *notes) {
	first := &statements[0]
	hasMoreRules := holdsBar(first.body) || len(statements) > 1 && statements[1].head.text == first.head.text
	last := len(first.body) - 1
	if last < 1 || !l.namesHead(first.body[:last]) || l.isUsed(first.head) || hasMoreRules {
		return
	}
	if marker := first.body[last]; endMarkers[marker.text] && l.exercise.lacks(marker.text) && !l.isHead(marker) {
		n.add(marker.pos.Line, "%s is taken to mark the end of the input, not as part of a word.", cite(marker.text))
		first.body = first.body[:last]
	}
}

// withoutBlankAlternatives returns g without the alternatives in which nothing is written, as a stray bar makes.
func withoutBlankAlternatives(g *Grammar) (rival Rival, found bool) {
	rules := slices.DeleteFunc(slices.Clone(g.Rules), func(r Rule) bool { return r.isBlank })
	return Rival{"without the alternatives that are left blank", &Grammar{Start: g.Start, Rules: rules}}, 0 < len(rules) && len(rules) < len(g.Rules)
}

// renamed returns g with the one terminal that the exercise lacks in the place of
// those that g lacks, as with x for * and with digit for 0 to 9. Two letters are not confused.
func renamed(g *Grammar, e *exercise) (rival Rival, found bool) {
	foreign, unused := set{}, maps.Clone(e.terminals)
	for _, r := range g.Rules {
		for _, s := range r.Body {
			if s.Kind == Terminal && e.lacks(s.Name) {
				foreign[s.Name] = true
			}
			if s.Kind == Terminal {
				delete(unused, s.Name)
			}
		}
	}
	if len(foreign) != 1 || len(unused) == 0 {
		return rival, false
	}
	from, lacking := slices.Collect(maps.Keys(foreign))[0], slices.Sorted(maps.Keys(unused))
	isLetter := func(name string) bool { return chars.IsOne(name) && chars.IsAlphanumeric(chars.First(name)) }
	if len(lacking) == 1 && isLetter(from) && isLetter(lacking[0]) || !isWordRune(chars.First(from)) {
		return rival, false
	}
	rules, to := slices.Clone(g.Rules), Symbol{lacking[0], Terminal}
	if len(lacking) > 1 {
		to = Symbol{"any " + from, Nonterminal}
		for _, t := range lacking {
			rules = append(rules, Rule{Head: to, Body: []Symbol{e.terminal(t)}})
		}
	}
	for i, r := range rules {
		rules[i].Body = slices.Clone(r.Body)
		for k, s := range r.Body {
			if s == (Symbol{from, Terminal}) {
				rules[i].Body[k] = to
			}
		}
	}
	return Rival{"with " + cite(from) + " for " + cite(strings.Join(lacking, " | ")), &Grammar{Start: g.Start, Rules: rules}}, true
}

// digitsOfLetters are the digits that some letters look like.
var digitsOfLetters = map[string]string{"O": "0", "o": "0", "l": "1", "I": "1"}

// withDigits returns g with the exercise's digits in the place of such letters, where those mean nothing else.
func withDigits(g *Grammar, e *exercise) (rival Rival, found bool) {
	heads := set{}
	for _, r := range g.Rules {
		heads[r.Head.Name] = true
	}
	rules := slices.Clone(g.Rules)
	for i, r := range rules {
		rules[i].Body = slices.Clone(r.Body)
		for k, s := range r.Body {
			if digit := digitsOfLetters[s.Name]; e.terminals[digit] && e.lacks(s.Name) && !heads[s.Name] {
				rules[i].Body[k] = e.terminal(digit)
				rival.Why, found = "with the digit "+cite(digit)+" for the letter "+cite(s.Name), true
			}
		}
	}
	rival.Grammar = &Grammar{Start: g.Start, Rules: rules}
	return rival, found
}
