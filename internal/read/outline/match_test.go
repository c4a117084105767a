package outline

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
)

// exercisesOf takes ids, each with an optional "=title".
func exercisesOf(list string) []Exercise {
	var exercises []Exercise
	for entry := range strings.SplitSeq(list, ",") {
		id, title, _ := strings.Cut(entry, "=")
		exercises = append(exercises, Exercise{id, title})
	}
	return exercises
}

// filesOf takes names and texts in turn. A PDF with no text cannot be read.
func filesOf(pairs []string) []File {
	var files []File
	for i := 0; i < len(pairs); i += 2 {
		f := File{Name: pairs[i], Text: pairs[i+1]}
		if strings.HasSuffix(f.Name, ".pdf") && f.Text == "" {
			f.Err = errors.New("the file is a PDF")
		}
		files = append(files, f)
	}
	return files
}

// summary gives each exercise's answer, "-" if missing or "!" for a person, with "?" before a guess, then the number of notes.
func summary(exercises []Exercise, s Work) string {
	var parts []string
	for _, e := range exercises {
		switch a, ok := s.Answers[e.ID]; {
		case !ok:
			parts = append(parts, "-")
		case a.Err != nil:
			parts = append(parts, "!")
		case a.Guess != "" || a.Place != "":
			parts = append(parts, "?"+strings.Join(strings.Fields(a.Text), " "))
		default:
			parts = append(parts, strings.Join(strings.Fields(a.Text), " "))
		}
	}
	return fmt.Sprintf("%s; %d", strings.Join(parts, "; "), len(s.Unmatched))
}

const two = "cnf-1=Chomsky form,gnf-1"

var cases = []struct {
	name, exercises string
	files           []string
	want            string
}{
	{"a report with a picture of the file", two, []string{"report.md", "## cnf-1\nL = {a}\n[picture]", "cnf-1.jff", "S->a"}, "S->a; -; 1"},
	{"names", two, []string{"CNF_01.TXT", "S->a", "gnf1.jff", "S->b"}, "S->a; S->b; 0"},
	{"an id among other words", two, []string{"hw3_cnf-1_final (2).txt", "S->a", "gnf-1.txt.txt", "S->b"}, "S->a; S->b; 0"},
	{"an id inside another", "cnf,cnf-2", []string{"my cnf-2.txt", "S->b"}, "-; S->b; 0"},
	{"a folder", two, []string{"gnf-1/grammar.txt", "S->b"}, "-; S->b; 0"},
	{"numbers", two, []string{"q2.txt", "S->b", "hw4-exercise1.md", "S->a"}, "?S->a; ?S->b; 0"},
	{"a number in the id outranks the place", "ex01,ex03,ex05", []string{"Exercise 3.txt", "S->a"}, "-; S->a; -; 0"},
	{"a number that could be either", "cnf-2,cnf-1", []string{"q1.txt", "S->a"}, "!; !; 1"},
	{"an id with a dot", "2.1,2.2", []string{"2.2.txt", "S->a", "2.1", "S->b"}, "S->b; S->a; 0"},
	{"clutter", two, []string{".DS_Store", "x=", "__MACOSX/._cnf-1.txt", "=", "~$cnf-1.docx", "=", "cnf-1.txt~", "S->b"}, "-; -; 0"},

	{"a list that CSS letters", "1a,1b", []string{"x.md", "## 1\n<ol style='list-style-type: lower-latin'>\n<li>S->a\n<li>S->b\n</ol>"}, "S->a; S->b </ol>; 0"},
	{"a space before an environment's name", "1,2", []string{"x.tex", "\\begin {enumerate}\n\\item S->a\n\\item S->b\n\\end {enumerate}"}, "S->a; S->b \\end{enumerate}; 0"},
	{"any name for one exercise", "a1", []string{"whatever.txt", "S->a", "README", "Thank you"}, "S->a; 1"},
	{"the named file for one exercise", "a1", []string{"draft.txt", "S->b", "a1.txt", "S->a"}, "S->a; 1"},
	{"a note in the named file", "a1", []string{"grammar.txt", "S->b", "a1.txt", "see the other file"}, "S->b; 1"},
	{"two candidates for one exercise", "a1", []string{"x.txt", "S->b", "y.txt", "S->a"}, "!; 0"},
	{"a textbook's number for one exercise", "a1", []string{"x.txt", "Exercise 4\nS->a"}, "Exercise 4 S->a; 0"},
	{"a whole sheet for one exercise", "gnf-1", []string{"x.md", "## cnf-1\nS->a\n## gnf-1\nS->b"}, "S->b; 1"},

	{"different answers", two, []string{"cnf-1.txt", "S->a", "cnf-1 (1).txt", "S->b"}, "!; -; 0"},
	{"equal answers", two, []string{"cnf-1.txt", "S->a\n", "cnf-1.md", "S->a"}, "S->a; -; 0"},
	{"a source and its PDF", two, []string{"cnf-1.tex", "S->a", "cnf-1.pdf", ""}, "S->a; -; 1"},
	{"a source and its printed text", two, []string{"cnf-1.tex", "S->a", "cnf-1.pdf", "S → a"}, "S->a; -; 1"},
	{"printed text and a covering note", two, []string{"cnf-1.txt", "see attached", "cnf-1.pdf", "S->a"}, "S->a; -; 1"},
	{"a PDF and a covering note", two, []string{"cnf-1.txt", "see attached", "cnf-1.pdf", ""}, "!; -; 1"},
	{"an unmatched PDF may hold the rest", two, []string{"cnf-1.txt", "S->a", "scan.pdf", ""}, "S->a; !; 1"},
	{"a misnamed grammar", two, []string{"cfn-1.txt", "S->a"}, "!; !; 1"},
	{"a note hides nothing", two, []string{"cnf-1.txt", "S->a", "notes.txt", "I ran out of time."}, "S->a; -; 1"},
	{"a second grammar in a named file", two, []string{"cnf-1.txt", "S->a\n\nExercise 2\nS->b"}, "S->a; ?S->b; 0"},
	{"a named file headed as another", two, []string{"cnf-1.txt", "## gnf-1\nS->b"}, "!; !; 0"},

	{"Markdown", two, []string{"hw.md", "# Homework\nName: X\n## CNF-1\nS->a\n### Notes\nok\n## gnf-1 (5 points)\nS->b"}, "S->a ### Notes ok; S->b; 0"},
	{"numbers in words", two, []string{"hw.txt", "**Exercise 2.**\nS->b\nProblem #1: normal forms\nS->a"}, "?normal forms S->a; ?S->b; 0"},
	{"on the heading's line", two, []string{"hw.txt", "Q1: S->a\nQ2) S->b"}, "?S->a; ?S->b; 0"},
	{"a title", two, []string{"hw.txt", "Chomsky Form:\nS->a\n[gnf-1]\nS->b"}, "S->a; S->b; 0"},
	{"LaTeX", two, []string{"hw.tex", `\section*{Exercise 1}` + "\nS->a\n" + `\textbf{gnf-1:} S->b`}, "?S->a; S->b; 0"},
	{"bare numbers", two, []string{"hw.txt", "1.\nS->a\n2)\nS->b"}, "?S->a; ?S->b; 0"},
	{"numbered rules are no headings", two, []string{"hw.txt", "1. S->A\n2. A->b"}, "!; !; 1"},
	{"numbered steps are no headings", two, []string{"hw.txt", "## cnf-1\n1.\nS->a\n2.\nS->b"}, "1. S->a 2. S->b; -; 0"},
	{"a nonterminal is no heading", two, []string{"cnf-1.txt", "Q1 -> a Q2\nQ2 ::= b\nP1: S->a\nP2: S->b"}, "Q1 -> a Q2 Q2 ::= b P1: S->a P2: S->b; -; 0"},
	{"yacc rules named as exercises", "expr,term", []string{"expr.y", "expr : term ;\nterm : 'a' ;"}, "expr : term ; term : 'a' ;; -; 0"},
	{"a yacc rule named as the only exercise", "expr", []string{"a.y", "expr : expr a | a"}, "expr : expr a | a; 0"},
	{"a head above its arrow", "expr,term", []string{"a.txt", "## expr\nterm\n  -> a"}, "term -> a; -; 0"},
	{"a mention is no heading", two, []string{"hw.md", "## gnf-1\n# same idea as cnf-1\nS->b"}, "-; # same idea as cnf-1 S->b; 0"},
	{"a mistyped heading", two, []string{"hw.md", "## cnf-1\nS->a\n## gfn-1\nS->b"}, "S->a; !; 1"},
	{"an unknown heading of the same level", two, []string{"hw.md", "## cnf-1\nS->a\n## Greibach\nT->b"}, "S->a; !; 1"},
	{"an unknown number", two, []string{"hw.md", "Exercise 1\nS->a\nExercise 7\nS->b"}, "?S->a; !; 1"},
	{"a forgotten first heading", two, []string{"hw.md", "S->a\n## gnf-1\nS->b"}, "!; S->b; 1"},
	{"a heading twice", two, []string{"hw.md", "## cnf-1\nS->a\n## cnf-1\nS->b"}, "?S->b; !; 0"},
	{"a blank section", two, []string{"hw.md", "## cnf-1\n\n## gnf-1\nS->b"}, "-; S->b; 0"},

	{"parts", "1a,1b,2", []string{"hw.md", "## 1. Grammars\nG->g\na) First\nS->a\nb) S->b\nc) S->c\n## 2.\n1. S->d\n2. S->e"}, "First S->a; S->b; 1. S->d 2. S->e; 1"},
	{"parts in the question's line", "1a,1b,2a", []string{"hw.txt", "1. a) S->a\n   b) S->b\n2(a) S->c"}, "S->a; S->b; S->c; 0"},
	{"parts at the question's level", "1a,1b", []string{"hw.md", "## Problem 1\n## Part A\nS->a\n## (b)\nS->b"}, "S->a; S->b; 0"},
	{"parts in bold", "2a,2b", []string{"hw.md", "**2.** Write\n\n**a)** $S \\to a$\n\n**(b)**\nS->b"}, `$S \to a$; S->b; 0`},
	{"parts of a named file", "1a,1b", []string{"q1.md", "a) S->a\nb) S->b"}, "S->a; S->b; 0"},
	{"parts counted otherwise", "1a,1b", []string{"hw.md", "## 1\n### 1\nS->a\n### 2\nS->b"}, "?S->a; ?S->b; 0"},
	{"roman parts", "1a.ii,1b", []string{"hw.txt", "1. Write\n(a)\n(i) S->a\n(ii) S->b\n(b) S->c"}, "S->b; S->c; 1"},
	{"dotted numbers", "2.1,2.2", []string{"hw.txt", "2. Write\n2.1 First\nS->a\n2.2 S->b\n3. More\nS->c"}, "First S->a; S->b; 1"},
	{"an ungraded question ends an answer", "1,3", []string{"hw.txt", "1. One\nS->A\n2. Two\nA->a\n3. Three\nS->b"}, "One S->A; Three S->b; 1"},
	{"numbered rules within numbered questions", "2,3", []string{"hw.txt", "2. Two\n1. S->A\n2. A->a\n3. Three\nS->b"}, "Two 1. S->A 2. A->a; Three S->b; 0"},
	{"an answer on each line", "1,2", []string{"hw.txt", "1. S->a\n2. S->b"}, "S->a; S->b; 0"},
	{"rules that may be answers", "1,2", []string{"hw.txt", "1. S->A\n2. A->b"}, "?S->A; ?A->b; 0"},
	{"numbered rules for one exercise", "1", []string{"hw.txt", "1. S->A\n2. A->b"}, "1. S->A 2. A->b; 0"},
	{"one question of a sheet", "2b", []string{"hw.txt", "Aufgabe 1\nb) S->a\nAufgabe 2\na) S->b\nb) S->c"}, "S->c; 1"},
	{"a solution's title", "1,2", []string{"hw.md", "## 1\nG->g\n## Solution\nS->a\n## 2\nS->b"}, "G->g ## Solution S->a; S->b; 0"},
	{"a word in an unknown language", "1,2", []string{"hw.md", "## Tehtävä 1\nS->a\n## Tehtävä 2\nS->b"}, "?S->a; ?S->b; 0"},
	{"questions, then answers", "1,2", []string{"hw.txt", "Q1. L={a}\nQ2. L={b}\nQ1. S->a\nQ2. S->b"}, "S->a; S->b; 0"},
	{"LaTeX lists", "1b,2", []string{"hw.tex", `\begin{enumerate}\item\begin{enumerate}` + "\n\\item S->a\n\\item S->b\n\\end{enumerate}\n\\item S->c"}, `S->b \end{enumerate}; S->c; 1`},
	{"a LaTeX exam", "1a,2", []string{"hw.tex", "\\begin{questions}\n\\question\n\\begin{parts}\n\\part[5] S->a\n\\end{parts}\n\\question S->b"}, `S->a \end{parts}; S->b; 0`},
	{"LaTeX's own commands", "1,2", []string{"hw.tex", `\newcommand{\q}[1]{\section*{Problem #1}}\def\o{|}` + "\n\\q{2}\nS->a\\o b"}, "-; S->a| b; 0"},
	{"a list within a part", "3a,3b", []string{"hw.txt", "3. Three\na. One\n1. x\n2. y\nb. S->b"}, "One 1. x 2. y; S->b; 0"},
	{"a section's count before its label", "1,3.9", []string{"hw.md", "## 1 Exercise 3.9\nS->a"}, "-; S->a; 0"},
	{"questions in groups", "1,2", []string{"hw.md", "## I. Logic\n### 1.\nS->a\n## II. Grammars\n### 2.\nS->b"}, "S->a; S->b; 0"},
	{"questions, then their answers", "1a,1b", []string{"hw.md", "## 1\na) One\nb) Two\n\na) S->a\nb) S->b"}, "S->a; S->b; 0"},
	{"numbered questions, then a solution", "1.1,1.2", []string{"hw.md", "## 1\n1) One\n2) Two\n### Solution\n1) So S->a\n2) So S->b"}, "So S->a; So S->b; 0"},
	{"answers beneath the last question", "1a,1b", []string{"hw.md", "## 1\na) One\nb) Two\n\nS->a"}, "One; ?Two S->a; 0"},
	{"letters as bullets", "2a,2b", []string{"hw.md", "## 2\n- a\n  - S->a\n- b\n  - S->b"}, "- S->a; - S->b; 0"},
	{"numerals in words", "1,2,3", []string{"hw.txt", "Question One\nS->a\nQuestion II\nS->b\nQuestion 3\nS->c"}, "S->a; S->b; S->c; 0"},
	{"Chinese and Cyrillic labels", "2a,2b", []string{"hw.txt", "第二题\nа) S->a\nб) S->b"}, "S->a; S->b; 0"},
	{"a part that touches a dotted number", "2.4b,2.4c", []string{"hw.txt", "Exercise 2.4b\nS->a\nExercise 2.4c\nS->b"}, "S->a; S->b; 0"},
	{"bare numbers at the question's level", "1.2,2", []string{"hw.md", "## Question 1\n## 1.\nS->a\n## 2.\nS->b\n## Question 2\nS->c"}, "S->b; S->c; 0"},
	{"answers that each question counts afresh", "1,2", []string{"hw.md", "## Question 1\nAnswer 1: x=a\nAnswer 2: x=b\n## Question 2\nAnswer 1: x=c"}, "Answer 1: x=a Answer 2: x=b; Answer 1: x=c; 0"},
	{"the head of a page", "1,2", []string{"hw.md", "# Name\n1. One\nS->A\n# Name\nA->a\n2. Two\nS->b"}, "One S->A # Name A->a; Two S->b; 0"},
	{"a sentence that breaks before a number", "1,2", []string{"hw.md", "## Exercise 1\nS->a\n## Exercise 2\nHere we do much the same as in\nExercise 1.\nS->b"}, "S->a; Here we do much the same as in Exercise 1. S->b; 0"},
	{"a state is no question", "3,4", []string{"hw.md", "## 3\n- q4: the final state\nS->a"}, "- q4: the final state S->a; -; 0"},
	{"the number of the sheet", "1,2", []string{"hw.md", "# Homework 2\nS->a"}, "!; !; 1"},
	{"a list that starts late", "1,2", []string{"hw.md", "## Question 1\nS->A\n2) and A->a\n## Question 2\nS->b"}, "S->A 2) and A->a; S->b; 0"},
	{"LaTeX's own command for a question", "1,2", []string{"hw.tex", `\newcommand{\question}[2]{\fbox{#1} #2}` + "\n\\question{2}{}\nS->b"}, "-; S->b; 0"},
	{"a deeper heading with another word", "3.2,2", []string{"hw.md", "## Ex 3\n1. One\n2. Two\n### Solution\n#### 第 1 问\nS->a\n#### 第 2 问\nS->b"}, "S->b; !; 1"},
	{"some parts, then their answers", "1c,1d", []string{"hw.md", "## 1\n(c). One\n(d). Two\n\n(c). S->a\n(d). S->b"}, "S->a; S->b; 0"},
	{"a sheet that is called an exercise", "1,2", []string{"hw.md", "# Exercise 2\n## Problem 1\nS->a\n## Problem 2\nS->b"}, "S->a; S->b; 0"},
	{"the questions of one exercise", "1,2", []string{"hw.md", "# Exercise 2\n## Question 1\nS->a\n## Question 2\nS->b"}, "-; ## Question 1 S->a ## Question 2 S->b; 0"},
	{"parts after one in the question's line", "1a,1c", []string{"hw.txt", "1. (a) S->a\n(b) S->b\n(c) S->c"}, "S->a; S->c; 1"},
	{"a number that is said twice", "6a,6b", []string{"hw.md", "## 6\n6. Write\na. S->a\nb. S->b"}, "S->a; S->b; 0"},
	{"a tab after the number", "1,2", []string{"hw.txt", "1.\tOne\nS->a\n2.\tTwo\nS->b"}, "One S->a; Two S->b; 0"},
	{"a title that wraps", "1.1,1.2", []string{"hw.md", "## 1\n### 1.1 One\n### and more\nS->a\n### 1.2 Two\nS->b"}, "### and more S->a; S->b; 0"},
	{"a textbook's number among the questions", "1,2", []string{"hw.md", "1. One\n    7. Its text\n**a.** S->a\n2. Two\nS->b"}, "One 7. Its text **a.** S->a; Two S->b; 0"},
	{"questions within an exercise of their number", "1.1,1.2", []string{"hw.md", "## Exercise 1\n### Q1\nS->a\n### Q2\nS->b"}, "S->a; S->b; 0"},
	{"a list that Markdown counts", "1,2", []string{"hw.md", "1. One\n   S->a\n1. Two\n   S->b"}, "One S->a; ?Two S->b; 0"},
	{"labels that touch their text", "1a,1b", []string{"hw.txt", "Problem 1\na)S->a\nb)S->b"}, "?S->a; ?S->b; 0"},
	{"numbers without a stop", "1,2", []string{"hw.txt", "1\nS->a\n2\nS->b"}, "?S->a; ?S->b; 0"},
	{"one such number", "1,5", []string{"hw.txt", "1.\nS->a\n5\nS->b"}, "S->a 5 S->b; -; 0"},
	{"points before the number", "1,2", []string{"hw.txt", "(5 pts) Problem 1. One\nS->a\n[9 marks] Problem 2\nS->b"}, "One S->a; S->b; 0"},
	{"a number further on in a title", "1,2", []string{"hw.md", "## Sheet 4, Problem 1\nS->a\n## Sheet 4, Problem 2\nS->b"}, "?S->a; ?S->b; 0"},
	{"a chapter is no question", "1,4", []string{"hw.md", "# 第四章\n1. One\nS->a"}, "One S->a; -; 0"},
	{"the leaves of a tree", "1a,1b", []string{"hw.txt", "1.\na) S=>a\nb) S\n--a\n--b"}, "S=>a; S --a --b; 0"},
	{"languages by name", "1,2", []string{"hw.txt", "L1: S->a\nL_2 = {b}\nS->b"}, "?S->a; ?{b} S->b; 0"},
	{"a list in HTML", "1,2b", []string{"hw.md", "<ol>\n<li>S->a\n<li>\n<ol type=a><li>S->b\n<li>S->c\n</ol></ol>"}, "S->a; S->c </ol></ol>; 0"},
	{"items that start late are no rules", "2", []string{"hw.txt", "2. S->a\n3. S->b"}, "S->a; 1"},
	{"a mistyped word among the questions", "2,3", []string{"hw.md", "## Quesiton 2\nS->a\n## Question 3\nS->b"}, "?S->a; S->b; 0"},
	{"titles between a question and its parts", "1a,1b", []string{"hw.md", "## Exercise 1\n## The grammar\n## a) One\nS->a\n## b) Two\nS->b"}, "S->a; S->b; 0"},
	{"answers that are lettered afresh", "1b,1c", []string{"hw.md", "## 1\n(b) One\n(c) Two\n\n(a) S->a\n\n(b) S->b"}, "S->b; ?Two (a) S->a; 0"},
	{"sections that LaTeX numbers", "1,2", []string{"hw.tex", "\\section{Aufgabe}\nS->a\n\\section{Aufgabe}\nS->b"}, "S->a; S->b; 0"},
	{"rules with marked numbers", "1", []string{"hw.txt", "#1: S->A\n#2: A->b\n#3: | c"}, "#1: S->A #2: A->b #3: | c; 0"},
	{"a blank file", two, []string{"cnf-1.txt", " \n"}, "-; -; 0"},

	{"YAML", two, []string{"a.yaml", "name: X\ncnf-1: |\n  S->a\nGNF-1: \"S->b\\nS->c\""}, "S->a; S->b S->c; 1"},
	{"YAML lists and sets", two, []string{"a.yml", "answers:\n  cnf-1:\n    - S->a\n    - S->b\n  gnf-1: {A, B}"}, "S->a S->b; {A, B}; 0"},
	{"broken YAML", two, []string{"a.yaml", "cnf-1: |\nS->a\ngnf-1: S: b: c"}, "S->a; S: b: c; 0"},
	{"JSON with an escaped pair", two, []string{"a.json", `{"cnf-1": "S->\ud835\udf00"}`}, "S->𝜀; -; 0"},
	{"JSON", two, []string{"a.json", `{"cnf-1": "S->a", "gnf-1": ["S->b", "S->c"]}`}, "S->a; S->b S->c; 0"},
}

func TestMatch(t *testing.T) {
	for _, c := range cases {
		exercises := exercisesOf(c.exercises)
		s := Match(exercises, filesOf(c.files))
		if got := summary(exercises, s); got != c.want {
			t.Errorf("%s: got %q, want %q\n%+v", c.name, got, c.want, s)
		}
	}
}

func TestAnswersKeepTheirPlaceInTheFile(t *testing.T) {
	for name, text := range map[string]string{
		"a.md":   "Title\n## cnf-1\nS->a\n\n## gnf-1\n       S->b",
		"b.txt":  "Q1\nS->a\n\n\n\ngnf-1: S->b",
		"c.yaml": "cnf-1: |\n  S->a\n\n\ngnf-1: |\n       S->b",
	} {
		a := Match(exercisesOf(two), []File{{Name: name, Text: text}}).Answers["gnf-1"]
		lines := strings.Split(strings.Repeat("\n", a.FirstLine-1)+a.Text, "\n")
		if len(lines) < 6 || strings.TrimSpace(lines[5]) != "S->b" {
			t.Errorf("%s: the answer is not on line 6 of %q", name, lines)
		}
	}
}

func TestLongTextNamesTheLimit(t *testing.T) {
	for _, text := range []string{strings.Repeat("a", maxTextBytes+1), strings.Repeat("\n", maxLines+1)} {
		a := Match(exercisesOf(two), []File{{Name: "cnf-1.txt", Text: text}}).Answers["cnf-1"]
		if a.Err == nil || !strings.Contains(a.Err.Error(), "limit of 1 MiB or 50000 lines") {
			t.Errorf("got %v", a.Err)
		}
	}
}

func FuzzMatch(f *testing.F) {
	for _, c := range cases {
		f.Add(c.exercises, c.files[0], c.files[1])
	}
	f.Fuzz(func(t *testing.T, list, name, text string) {
		s := Match(exercisesOf(list), []File{{Name: name, Text: text}})
		for id, a := range s.Answers {
			if a.File != name || a.FirstLine < 1 {
				t.Errorf("%s: answer %+v", id, a)
			}
			for _, c := range s.Candidates(id) {
				if c.FirstLine < 1 || c.LastLine() > strings.Count(text, "\n")+1 {
					t.Errorf("%s: candidate %+v", id, c)
				}
			}
		}
	})
}

func TestExamplesInTheManual(t *testing.T) {
	page, err := os.ReadFile("../../../docs/reading.md")
	if err != nil {
		t.Fatal(err)
	}
	for row, file := range map[string]func(example string) File{
		"File or folder name": func(name string) File { return File{Name: name, Text: "S->a"} },
		"Heading":             func(heading string) File { return File{Name: "hw.txt", Text: heading + "\nS->a"} },
	} {
		examples := regexp.MustCompile("`[^`]+`").FindAllString(regexp.MustCompile(`(?m)^\| `+row+` \|.*`).FindString(string(page)), -1)
		if len(examples) == 0 {
			t.Errorf("no row %q", row)
		}
		for _, example := range examples {
			exercises := exercisesOf("expr,cnf-1")
			got := summary(exercises, Match(exercises, []File{file(strings.Trim(example, "`"))}))
			if strings.ReplaceAll(got, "?", "") != "-; S->a; 0" {
				t.Errorf("%s: got %q", example, got)
			}
		}
	}
}
