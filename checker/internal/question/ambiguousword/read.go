package ambiguousword

// The word is the one that the evidence ends with, else the one on a line of its own,
// else the one that the sentences name most often.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker/internal/question/derivation"
	"github.com/cfgrade/cfgrade/checker/internal/question/tree"
	"github.com/cfgrade/cfgrade/grammar"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/work"
	"github.com/cfgrade/cfgrade/internal/parse/derive"
	"github.com/cfgrade/cfgrade/internal/parse/scan"
)

// An ambiguity is a word said to have two trees, and the evidence.
type ambiguity struct {
	word        scan.Word
	derivations []*derivation.Derivation
	trees       []*derive.Tree

	wordDoubt  *grammar.Error // whether that word is meant
	unread     *grammar.Error // about a tree
	passedOver *grammar.Error // about a line that may hold more evidence
}

func (a ambiguityQuiz) read(r *scan.Reader, text string, b *work.Budget) (answer ambiguity, err error) {
	derivations := derivation.All(r, text, b)
	trees, unread := tree.All(r, text, nil, b)
	if trees != nil { // the rows of a drawing can pass for forms
		derivations = slices.DeleteFunc(derivations, func(d *derivation.Derivation) bool {
			return !d.HasArrows() && (a.evidence != "derivations" || !d.IsRight())
		})
	}
	answer = ambiguity{word: scan.Word{Word: a.given}, derivations: derivations, trees: trees, unread: unread}
	lines := r.Lines(text)
	if a.given == nil {
		if answer.word, answer.wordDoubt, err = a.wordIn(r, lines, answer, b); err != nil {
			return answer, err
		}
	}
	answer.passedOver = passedOver(r, lines, answer)
	if a.given != nil && answer.spans() == nil { // the text may be only the question
		return answer, cmp.Or(unread, answer.passedOver, scan.Errorf(0, "there are no %s; give two of %s", a.evidence, r.Grammar.FormatWord(a.given)))
	}
	word := derive.Spell(r.Grammar, answer.word.Word)
	answer.trees, answer.derivations = nil, nil
	switch a.evidence {
	case "trees":
		answer.trees = about(trees, 2, func(t *derive.Tree) bool { return slices.Equal(t.Leaves(), word) })
	case "derivations":
		// A line such as S =>* ab only sums them up.
		derivations = about(derivations, 2, func(d *derivation.Derivation) bool { return len(d.Forms) > 2 || d.IsRight() })
		answer.derivations = about(derivations, 2, func(d *derivation.Derivation) bool { return slices.Equal(d.Last(), word) })
		answer.unread = nil
	}
	return answer, nil
}

// passedOver returns a doubt about the first line that looks like evidence, but is not part of any.
func passedOver(r *scan.Reader, lines []scan.Line, answer ambiguity) *grammar.Error {
	spans := answer.spans()
	for _, l := range lines {
		for len(spans) > 0 && spans[0].last < l.Number {
			spans = spans[1:]
		}
		isRead := len(spans) > 0 && spans[0].first <= l.Number
		isGiven := r.IsGiven(l.Text) || r.Free("|") && strings.Contains(l.Text, "|") && r.Arrows(l.Text) != nil
		hasForms := r.Arrows(l.Text) != nil || slices.ContainsFunc(r.Runs(l.Text), func(run derive.Form) bool { return !isWord(run) })
		isMisspelt := r.IsMostlySymbols(l.Text) && r.Terminals(r.WithoutLabel(l.Text)) == nil
		if !isRead && !isGiven && (hasForms || isMisspelt) {
			return r.Unsure(l)
		}
	}
	return nil
}

// A span is the lines that a piece of evidence takes, and the form that it ends with.
type span struct {
	first, last int
	yield       derive.Form
}

// spans returns those of all the evidence, from the top. A subtree yields only its root.
func (a ambiguity) spans() (all []span) {
	for _, d := range a.derivations {
		all = append(all, span{d.Lines[0], slices.Max(d.Lines), d.Last()})
	}
	for _, t := range a.trees {
		s := span{t.Line, slices.MaxFunc(t.Nodes(), func(x, y *derive.Tree) int { return x.Line - y.Line }).Line, derive.Form{t.Symbol}}
		if t.Symbol == grammar.Start {
			s.yield = t.Leaves()
		}
		all = append(all, s)
	}
	slices.SortFunc(all, func(x, y span) int { return x.first - y.first })
	return all
}

func isWord(form derive.Form) bool { return derive.Leftmost.Next(form) < 0 }

// about keeps those that are to the point, if there are enough of them.
func about[T any](all []T, enough int, isAbout func(T) bool) []T {
	if kept := slices.DeleteFunc(slices.Clone(all), func(x T) bool { return !isAbout(x) }); len(kept) >= enough {
		return kept
	}
	return all
}

// mostMentions bounds how many runs of terminals are parsed.
const mostMentions = 50

// wordIn returns the word, and a doubt if another may be meant.
func (a ambiguityQuiz) wordIn(r *scan.Reader, lines []scan.Line, answer ambiguity, b *work.Budget) (scan.Word, *grammar.Error, error) {
	var shown []scan.Word
	spans := answer.spans()
	for _, s := range spans {
		if isWord(s.yield) {
			shown = append(shown, scan.Word{Word: a.g.Word(s.yield), Line: s.first})
		}
	}
	stated, mentioned := wordsIn(r, lines, shown == nil)
	// Punctuation and short words of a sentence may happen to be terminals.
	isMember := func(w scan.Word) bool { return a.parser.Parse(w.Word, b).Trees(1) != nil }
	mentioned = about(mentioned[:min(len(mentioned), mostMentions)], 1, isMember)
	if spans != nil { // what stands alone beneath the evidence is a part of it
		stated = slices.DeleteFunc(stated, func(w scan.Word) bool { return w.Line >= spans[0].first })
	}
	if shown != nil {
		w := commonest(slices.Concat(shown, shown, stated, mentioned), shown)
		others := slices.Concat(stated, mentioned)
		isOther := func(x scan.Word) bool { return len(x.Word) > 1 && isMember(x) }
		switch {
		case len(stated) == 1 && !w.Equal(stated[0]) && isMember(w) && isOther(stated[0]):
			return w, nil, scan.Errorf(stated[0].Line, "the evidence is not about %s", scan.Excerpt(stated[0].Text))
		case len(others) == 0 || slices.ContainsFunc(others, w.Equal):
			return w, nil, nil
		case isMember(w): // if not, the evidence has gone wrong, and the word is one of the others
			return w, scan.Errorf(others[0].Line, "the evidence is not about %s", scan.Excerpt(others[0].Text)), nil
		}
	}
	if second := slices.IndexFunc(stated, func(w scan.Word) bool { return !w.Equal(stated[0]) }); second >= 0 {
		return scan.Word{}, nil, scan.Errorf(stated[second].Line, "%s is a second word; give only one", scan.Excerpt(stated[second].Text))
	}
	for _, other := range mentioned {
		r.Rivalf(other.Text, "with the word on line %d", other.Line)
	}
	if len(stated) > 0 {
		return stated[0], nil, nil
	}
	if len(mentioned) == 0 {
		return scan.Word{}, nil, cmp.Or(answer.unread, scan.Errorf(0, "there is no word; write it on the first line"))
	}
	w := commonest(mentioned, mentioned)
	doubt := scan.Errorf(w.Line, "cannot tell whether %s is the word; write it on a line of its own", scan.Excerpt(w.Text))
	others := slices.DeleteFunc(slices.Clone(mentioned), w.Equal)
	if len(others) >= len(mentioned)-len(others) && a.evidence == "none" { // several guesses
		return w, nil, doubt
	}
	return w, doubt, nil
}

// commonest returns the candidate that occurs most often among the words, and of those the last.
func commonest(words, candidates []scan.Word) scan.Word {
	count := map[string]int{}
	for _, w := range words {
		count[w.Word.String()]++
	}
	return slices.MaxFunc(candidates, func(x, y scan.Word) int {
		return cmp.Or(count[x.Word.String()]-count[y.Word.String()], x.Line-y.Line)
	})
}

var rightSide = lazy.Regexp(`[-=]> ?\S+(?: \S\b| \| \S+)*`)

// wordsIn returns the words on lines of their own, and the runs of two or more terminals in sentences.
func wordsIn(r *scan.Reader, lines []scan.Line, mayBeMisspelt bool) (stated, mentioned []scan.Word) {
	isLabelled := map[int]bool{}
	for _, l := range lines {
		bare := r.WithoutLabel(r.WithoutListMark(l.Text))
		symbols, remark := r.Leading(bare)
		isMisspelt := mayBeMisspelt && r.Trim(bare) != "" && !r.HasProse(bare)
		isAlone := r.Terminals(bare) != nil || r.Terminals(symbols) != nil && r.IsAside(remark) || isMisspelt
		switch {
		case r.IsGiven(l.Text):
		case isAlone && r.Arrows(l.Text) == nil:
			if w, err := r.Offered(bare, l.Number); err == nil {
				stated, isLabelled[l.Number] = append(stated, w), r.HasProse(l.Text)
			}
		case !isAlone && r.HasProse(l.Text):
			for _, run := range r.Runs(r.WithTokens(rightSide.ReplaceAllString(l.Text, " ¶ "))) {
				if len(run) > 1 && isWord(run) {
					mentioned = append(mentioned, scan.Word{Word: r.Grammar.Word(run), Text: r.Grammar.Format(run...), Line: l.Number})
				}
			}
		}
	}
	if mentioned != nil { // a lone symbol is more likely a label in a figure
		stated = slices.DeleteFunc(stated, func(w scan.Word) bool { return len(w.Word) < 2 && !isLabelled[w.Line] })
	}
	return stated, mentioned
}
