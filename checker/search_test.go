package checker

import (
	"fmt"
	"strings"
	"testing"
)

func TestAnAnswerIsFoundByWhatItIs(t *testing.T) {
	const assignment = `exercises:
- {id: 1a, solution: S -> a S b | ε}
- {id: 1b, grammar: S -> a S | b, ask: first}
- {id: 1c, grammar: S -> a S | b, ask: derivation, word: aab}
- {id: 2, solution: S -> c S | c}`
	for _, c := range []struct {
		name, exercise, answer string
		want                   Status
	}{
		{"parts without labels", "1b", "## 1\nS -> aSb | ε\n\nFIRST(S) = {a, b}\n\nS => aS => aaS => aab", Pass},
		{"a wrong part without a label", "1c", "## 1\nS -> aSb | ε\n\nS => aS => aaS => aaaS => aab", Fail},
		{"a part under its neighbour's label", "1b", "## 1\na) S -> aSb | ε\n\nFIRST(S) = {a, b}", Pass},
		{"no headings", "1c", "FIRST(S) = {a, b}\n\nS => aS => aaS => aab", Pass},
		{"titles of the student's own", "2", "## Pairs\nS -> aSb | ε\n## Some c\nS -> cS | c", Pass},
		{"a sheet's number above the question's", "1a", "## 7\n### 1\na) S -> aSb | ab\nb) none", Fail},
		{"a title that starts with a number", "2", "# 07 Grammars\n1. Pairs\n\nS -> aSb | ε\n\n2. Some c\n\nS -> c", Fail},
		{"a wrong answer under a counted title", "2", "## First\nS -> aSb | ε\n## Second\nS -> cS | ε", Fail},

		{"another question's answer", "2", "## 1\na) S -> aSb | ε\n## 3\nS -> cS | c", Unreadable},
		{"another part's grammar", "1a", "## 1\nd) S -> aSb | ε", Unreadable},
		{"a later attempt", "2", "## First try\nS -> cS | c\n## Second try\nS -> cS | ε", Unreadable},
		{"several guesses at a set", "1b", "## One\nFIRST(S) = {a, b}\n## Two\nFIRST(S) = {ε}", Unreadable},
		{"a rule that another section adds", "2", "## Main\nS -> cS | c\n## Also\nS -> SaSbS", Unreadable},
		{"nothing like it", "2", "## Pairs\nS -> aSb | ε", Unreadable},
	} {
		v := verdictCase{File: "sheet.md", Answer: c.answer}
		v.Expect.Exercise = c.exercise
		if r := v.grade(t, assignment); r.Status != c.want {
			t.Errorf("%s: %s, want %s. %s %v", c.name, r.Status, c.want, r.Message, r.Notes)
		}
	}
}

func TestAnUnreadableAnswerWithoutItsHeadingIsExplained(t *testing.T) {
	const assignment = "exercises:\n- {id: 1a, solution: S -> a S b | ε}\n- {id: 2, solution: S -> c}"
	v := verdictCase{File: "sheet.md", Answer: "## 1\n\nS -> aSb + ε\n## 2\nS -> c\n## 3\nS -> d"}
	v.Expect.Exercise = "1a"
	r := v.grade(t, assignment)
	const want = `The text under "1" (sheet.md line 1) may be the answer, but cannot be read: line 3: ` + "`+`"
	if r.Status != Unreadable || len(r.Notes) != 1 || !strings.HasPrefix(r.Notes[0], want) {
		t.Errorf("%s, with the notes %q", r.Status, r.Notes)
	}
}

func TestMissingOnlyIfNotBeneathTheAnswerBefore(t *testing.T) {
	const assignment = "exercises:\n- {id: 1, solution: S -> c S | c}\n- {id: 2, solution: S -> a S b | ε}\n- {id: 3, solution: S -> a S b | ε}"
	for _, c := range []struct {
		exercise, answer string
		want             Status
	}{
		{"2", "## 1\nS -> cS | c", Missing},
		{"2", "## 1\nS -> cS | c\n\nAnd the next one:\nS -> aSb | ε", Unreadable},
		{"2", "## 1\nS -> aSb | ε\n\nNo, rather:\nS -> cS | c", Unreadable},
		{"3", "## 1\nS -> cS | c\n## 2\nS -> aSb | ε", Missing},
		{"2", "## 1\nS -> cS | c\n## 2 S -> aSb | ε", Pass},
		{"2", "## 1\nS -> cS | c\n<!-- never closed\n## 2\nS -> aSb | ε", Pass},
		{"2", "Q1: S -> cS | c Q2: S -> aSb | ε", Pass},
	} {
		v := verdictCase{File: "sheet.md", Answer: c.answer}
		v.Expect.Exercise = c.exercise
		if r := v.grade(t, assignment); r.Status != c.want {
			t.Errorf("%q: %s, want %s. %s", c.answer, r.Status, c.want, r.Message)
		}
	}
}

func TestAnswersThatShareALineOrATable(t *testing.T) {
	const assignment = "exercises:\n- {id: 2a, solution: S -> d}\n- {id: 2b, solution: S -> a S b | ε}"
	const right, wrong = "S -> aSb | ε", "S -> aSb | ab"
	for _, layout := range []string{
		"2. a) S -> d   b) %s   c) %s",
		"2. (a) S -> d; (b) %s; (c) %s",
		"## 2\n(a) S -> d (b) %s (c) %s",
		"## 2\na) S -> d<br>b) %s<br>c) %s",
		"## 2\n(1) S -> d   (2) %s   (3) %s",
		`\section*{Problem 2}` + "\n" + `\begin{enumerate}[(a)] \item $S \to d$ \item $%s$ \item $%s$ \end{enumerate}`,
		"| No. | Answer |\n|---|---|\n| 2a | S -> d |\n| 2b | %s |\n| 2c | %s |",
	} {
		grade := func(b, c string) Result {
			v := verdictCase{File: "sheet.md", Answer: fmt.Sprintf(layout, b, c)}
			v.Expect.Exercise = "2b"
			return v.grade(t, assignment)
		}
		if r := grade(right, wrong); r.Status != Pass {
			t.Errorf("%q with the right answer: %s. %s", layout, r.Status, r.Message)
		}
		if r := grade(wrong, right); r.Status != Fail && r.Status != Review {
			t.Errorf("%q with a wrong answer: %s. %s", layout, r.Status, r.Message)
		}
	}
}

func TestNumbersAmongPartsAreNoPlaces(t *testing.T) {
	const assignment = "exercises:\n- {id: pairs, solution: S -> a S b | ε}\n- {id: some, solution: S -> c S | c}"
	for answer, want := range map[string]Status{
		"(1) One\nS -> aSb | ε\n\n(2) Two\nS -> c":                                        Fail,
		"(1) One\nS -> aSb | ε\n\n(2) Two\n  (1) Short\nS -> cc\n\n  (2) Shorter\nS -> c": Review,
	} {
		v := verdictCase{File: "sheet.md", Answer: answer}
		v.Expect.Exercise = "some"
		if r := v.grade(t, assignment); r.Status != want {
			t.Errorf("%q: %s, want %s", answer, r.Status, want)
		}
	}
}

func TestOneOfSeveralNumberedRulesIsNoAnswer(t *testing.T) {
	const assignment = "exercises:\n- {id: 1, solution: S -> a S b | ε}"
	for _, answer := range []string{"1. S -> aSb | ε\n2. S -> SS | ba", "## Pairs\nS -> aSb | ε\n## More\nS -> SS"} {
		if r := (verdictCase{File: "sheet.md", Answer: answer}).grade(t, assignment); r.Status == Pass {
			t.Errorf("%q passes as %s", answer, r.ReadAs)
		}
	}
}

func TestAPictureCountsWhereItCouldMendTheAnswer(t *testing.T) {
	const exercise = "grammar: S -> S S | a\nrequire: [unambiguous]"
	for answer, want := range map[string]Status{
		"![](trees.png)\n\nS -> aS | Sa | a":          Fail,
		"S -> aS | Sa | a\n\n![](next.png)":           Review,
		"![](start.png)\n\nS -> a":                    Review,
		"S -> aaS | a\n\n![](run.png)":                Review,
		"S -> aaS | a\n\nA sample run:\n![](run.png)": Fail,
		"![](run.png)\n\nS -> aaS | a\n\nalso \ufffd": Review,
		"S -> aaS | aT\n\n![](rest.png)":              Review,
		"S -> aS | b\n\n![](rest.png)":                Fail,
	} {
		if r := gradeText(t, exercise, answer); r.Status != want {
			t.Errorf("%q: %s, want %s", answer, r.Status, want)
		}
	}
}

func TestAGuessThatEarnsNothingIsStillAGuess(t *testing.T) {
	const assignment = "exercises:\n- {id: 1, solution: S -> a}\n- {id: 2, solution: S -> c S | c, scoring: all-or-nothing}"
	v := verdictCase{File: "sheet.md", Answer: "## First try\nS -> cS | c\n## Second try\nS -> cS | ε"}
	v.Expect.Exercise = "2"
	if r := v.grade(t, assignment); r.Status != Unreadable {
		t.Errorf("%s, want %s", r.Status, Unreadable)
	}
}

func TestPartsWithoutLabelsGoByTheirOrder(t *testing.T) {
	const assignment = "exercises:\n- {id: 1a, solution: S -> a S b | ε}\n- {id: 1c, solution: S -> a S b | a b}"
	parts := func(grammars ...string) string { return "## 1\n" + strings.Join(grammars, "\nThe next one:\n") }
	for _, c := range []struct {
		exercise, answer string
		want             Status
	}{
		{"1a", parts("S -> aSb | ε", "S -> aSb | b", "S -> aSb | ab"), Pass},
		{"1c", parts("S -> aSb | ε", "S -> aSb | b", "S -> aTb\nwhere\nT -> S | ε"), Pass},
		{"1c", parts("S -> aSb | ε", "S -> aSb | b", "S -> aSb | aab"), Fail},
		{"1a", parts("S -> aSb | b", "S -> aSb | ε", "S -> aSbb | ε", "S -> aSb | a"), Unreadable},
	} {
		v := verdictCase{File: "sheet.md", Answer: c.answer}
		v.Expect.Exercise = c.exercise
		if r := v.grade(t, assignment); r.Status != c.want {
			t.Errorf("%s in %q: %s, want %s", c.exercise, c.answer, r.Status, c.want)
		}
	}
}

func TestTheLastOfManyAnswersDoesNotFailForAnother(t *testing.T) {
	text := "## Pairs\nS -> aSb | ε\n" + strings.Repeat("## More\nS -> aSa | b\n", maxTrials+1)
	if r := (verdictCase{File: "sheet.md", Answer: text}).grade(t, "exercises:\n- {id: pairs-of, solution: S -> a S b | ε}"); r.Status != Review {
		t.Errorf("%s, want %s", r.Status, Review)
	}
}

func TestPartsThatAreLetteredOtherwise(t *testing.T) {
	const assignment = "exercises:\n- {id: 1b, solution: S -> a S b | ε}\n- {id: 1c, solution: S -> b S | b}"
	for answer, want := range map[string]Status{
		"## 1\na) S -> aSb | ε\n\nb) S -> bS | b":                         Review,
		"## 1\nb) S -> bS | b\n\nc) S -> bS | b":                          Fail,
		"## 1\na) Any\nb) Pairs\nc) Some b\n\nS -> a\nThen\nS -> aSb | ε": Pass,
	} {
		v := verdictCase{File: "sheet.md", Answer: answer}
		v.Expect.Exercise = "1b"
		if r := v.grade(t, assignment); r.Status != want {
			t.Errorf("%q: %s, want %s", answer, r.Status, want)
		}
	}
}

func TestAQuestionIsAboutAnAnswerThatWasSought(t *testing.T) {
	const assignment = "exercises:\n- {id: 1a, solution: S -> a S b | ε}\n- {id: 1b, about: 1a, ask: first}"
	v := verdictCase{File: "sheet.md", Answer: "## 1\nT -> aTb | ε\n\nFIRST(T) = {a, ε}"}
	v.Expect.Exercise = "1b"
	if r := v.grade(t, assignment); r.Status != Pass {
		t.Errorf("%s, want %s. %s", r.Status, Pass, r.Message)
	}
}

func TestOnlyAnAnswerWithoutItsHeadingIsSoughtUnderAnother(t *testing.T) {
	const assignment = "exercises:\n- {id: 1, solution: S -> a}\n- {id: 2, grammar: S -> a S | b, ask: derivation, word: aab}"
	for heading, want := range map[string]bool{"": true, "## 2\n": false} {
		v := verdictCase{File: "sheet.md", Answer: "## 1\nS -> a\n" + heading + "## 3\nS => aS => aaS => aab"}
		v.Expect.Exercise = "2"
		if r := v.grade(t, assignment); (r.Status == Pass) != want {
			t.Errorf("with %q: %s", heading, r.Status)
		}
	}
}

func TestAnAttemptWithoutAHeadingIsNotMissing(t *testing.T) {
	const assignment = "exercises:\n- {id: one, solution: S -> a}\n- {id: two, grammar: S -> a S | b, ask: derivation, word: aaab}"
	v := verdictCase{File: "sheet.md", Answer: "## one\nS -> a\n## Bonus\nS\naS\naaS\naaaS\naaaaS"}
	v.Expect.Exercise = "two"
	if r := v.grade(t, assignment); !r.Waiting() {
		t.Errorf("%s, want it left to a person", r.Status)
	}
}
