package lrconflict

// In a sentence, "a", "if" and a comma may be terminals or mere English. They count
// as terminals after a word such as "on", and else only in a very short sentence.

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/parse/lrscan"
)

var (
	stateNumber = lazy.Regexp(`(?i)\b(?:states?|estado|état|zustand|I)[ _]?\d+`)
	// cue is a word after which a conflict's terminals stand.
	cue       = lazy.Regexp(`(?i)(?:\b(?:on|under|upon|for|with|at|lookahead|look-ahead|symbol|token|terminal|input|column|seeing|reading|is|en|con|com|sur|bei|auf|su)s?\s|[:=]\s*)`)
	listWords = []string{",", "and", "or", "/", "y", "e", "et", "und", "both", "the", "on"}
)

// loneTerminals returns the terminals that stand alone in text.
func (r *reader) loneTerminals(line int, text string) []grammar.Symbol {
	var terminals []grammar.Symbol
	text = withoutNames(text)
	for word := range strings.FieldsSeq(text) {
		if t, ok := r.terminal(word); ok && (word != "a" || r.PlainWords(text) <= 1) {
			terminals = append(terminals, t)
		}
	}
	if terminals != nil && r.PlainWords(text) > 2 {
		r.Doubtf(line, unsure)
	}
	return terminals
}

// withoutNames hides the digits and brackets in the names of states and parsers.
func withoutNames(text string) string {
	return parserName.ReplaceAllString(stateNumber.ReplaceAllString(text, "state"), "parser ")
}

// cuedTerminals returns the first list of terminals that a cue brings in.
func (r *reader) cuedTerminals(line int, text string) []grammar.Symbol {
	text = withoutNames(text)
	for _, at := range cue.FindAllStringIndex(text, -1) {
		var terminals []grammar.Symbol
		words := strings.Fields(text[at[1]:])
		for i, due := 0, true; i < len(words); i++ {
			word := words[i]
			more := r.terminalList(word)
			mayBeArticle := word == "a" && i+1 < len(words)
			if more != nil && due && (!mayBeArticle || !isNoun(words[i+1])) {
				if mayBeArticle && !slices.Contains(listWords, words[i+1]) {
					r.Doubtf(line, unsure)
				}
				terminals, due = append(terminals, more...), len(word) > 1 && strings.HasSuffix(word, ",")
				continue
			}
			if !slices.Contains(listWords, strings.ToLower(word)) {
				break
			}
			due = true
		}
		if terminals != nil {
			return terminals
		}
	}
	return nil
}

// isNoun reports whether an "a" before word is an article.
func isNoun(word string) bool {
	return strings.Contains(word, "/") || conflict.MatchString(word) || lrscan.MeansShift(word) || lrscan.MeansReduce(word) ||
		slices.Contains([]string{"lookahead", "terminal", "token", "state", "parser"}, word)
}

// terminalList reads a word such as + or {a,b} or d/e.
func (r *reader) terminalList(word string) []grammar.Symbol {
	if t, ok := r.terminal(word); ok {
		return []grammar.Symbol{t}
	}
	var terminals []grammar.Symbol
	for part := range strings.FieldsFuncSeq(word, func(c rune) bool { return c == ',' || c == '/' }) {
		t, ok := r.terminal(part)
		if !ok {
			return nil
		}
		terminals = append(terminals, t)
	}
	return terminals
}

// terminal reads a word, with as little of the punctuation around it taken off as will do.
func (r *reader) terminal(word string) (grammar.Symbol, bool) {
	const mostMarks = 3
	isMarks := func(text, marks string) bool { return strings.Trim(text, marks) == "" }
	for after := range min(mostMarks+1, len(word)) {
		for before := range min(mostMarks, len(word)-after) {
			inner := word[before : len(word)-after]
			if !isMarks(word[:before], "'\"`({[") || !isMarks(word[len(word)-after:], "'\"`)}].,;:!") {
				continue
			}
			x, ok := r.Symbol(inner)
			isWordForEnd := x == r.End() && strings.EqualFold(inner, "end") && !unicode.IsUpper(rune(inner[0]))
			if ok && x.IsTerminal() && !isWordForEnd {
				return x, true
			}
		}
	}
	return 0, false
}
