package submissions

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

var (
	// Canvas heads a question's column with its id and its text.
	canvasQuestion = lazy.Regexp(`(?s)^\d+: (.*)$`)
	// Moodle numbers them, and can put the question's text in a column of its own.
	moodleResponse = lazy.Regexp(`(?i)^(?:response|antwort|réponse|respuesta|resposta|risposta|antwoord|ответ) ?(\d+)$`)
	// A form that is a quiz has columns for each question's score and feedback.
	aboutAnswer = lazy.Regexp(`(?i)^(points|feedback) - |\[(score|feedback)\]$`)
	// formalText is what sets a column of answers apart from one of remarks.
	formalText = lazy.Regexp(`[-=–]>|::=|[→⇒⊢ελ{|]|\\(to|rightarrow)\b`)
	// headerLabel is the "anbn" of "anbn: Write a grammar", or a short header whole.
	headerLabel = lazy.Regexp(`^(.{1,40}?)(?:[:.)]\s|\s[-–—(]\s?|\n|$)`)
)

// A question is a column that may hold answers.
type question struct {
	column int
	title  string
	// titleColumn holds the title row by row, as questions may be drawn at random. It may be none.
	titleColumn int
	// certain says that the system calls it a question, or that it holds formal text.
	certain bool
}

// answerColumns decides which column answers which exercise.
type answerColumns struct {
	table      *spreadsheet.Table
	assignment *assignment
	questions  []question

	fromCanvas, fromMoodle bool
	warnings               []string
	byOrder                []string         // the exercises that only their place gave a column
	known                  map[string][]int // each exercise's column, by the questions' titles
}

func newAnswerColumns(t *spreadsheet.Table, people People, a *assignment) *answerColumns {
	c := &answerColumns{table: t, assignment: a, known: map[string][]int{}}
	h := spreadsheet.Row{Cells: make([]string, len(t.Header.Cells))}
	for i := range h.Cells {
		h.Cells[i] = strings.ReplaceAll(t.Header.Cell(i), "\u00a0", " ")
	}
	c.fromCanvas = h.Find("id") >= 0 && h.Find("section_id", "submitted") >= 0 && slices.ContainsFunc(h.Cells, canvasQuestion.MatchString)
	c.fromMoodle = slices.ContainsFunc(h.Cells, moodleResponse.MatchString)
	for i := range h.Cells {
		inCanvas, inMoodle := canvasQuestion.FindStringSubmatch(h.Cell(i)), moodleResponse.FindStringSubmatch(h.Cell(i))
		switch {
		case c.fromCanvas && inCanvas != nil:
			c.questions = append(c.questions, question{i, inCanvas[1], none, true})
		case c.fromMoodle && inMoodle != nil:
			text := h.Find("question "+inMoodle[1], "frage "+inMoodle[1], "pregunta "+inMoodle[1])
			c.questions = append(c.questions, question{i, "", text, true})
		case (c.fromCanvas || c.fromMoodle) && a.Named(h.Cell(i)) == none:
		case slices.Contains(people.IDs, i) || slices.Contains(people.Names, i) || aboutAnswer.MatchString(h.Cell(i)):
		default:
			isFormal := slices.ContainsFunc(t.Rows, func(row spreadsheet.Row) bool { return formalText.MatchString(row.Cell(i)) })
			c.questions = append(c.questions, question{i, h.Cell(i), none, isFormal})
		}
	}
	if c.fromMoodle {
		number := func(q question) string { return moodleResponse.ReplaceAllString(h.Cell(q.column), "$1") }
		slices.SortStableFunc(c.questions, func(x, y question) int { return compareNumbers(number(x), number(y)) })
	}
	return c
}

func (c *answerColumns) holdAnswers() bool {
	return slices.ContainsFunc(c.questions, func(q question) bool { return q.certain || c.assignment.Named(q.title) != none })
}

// answers returns a row's answers, in the order of the exercises.
func (c *answerColumns) answers(row spreadsheet.Row) ([]cellAnswer, error) {
	questions := slices.Clone(c.questions)
	for i, q := range questions {
		questions[i].title += row.Cell(q.titleColumn)
	}
	key := fmt.Sprint(questions)
	if c.known[key] == nil {
		columns, err := c.match(questions)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.table.At(c.table.Header), err)
		}
		c.known[key] = columns
	}
	var answers []cellAnswer
	for i, column := range c.known[key] {
		name := c.assignment.exercises[i].ID + ".txt"
		if len(c.known[key]) < len(c.assignment.exercises) {
			name = "answers.txt"
		}
		isEmpty := row.Cell(column) == "" || c.fromMoodle && row.Cell(column) == "-"
		if !isEmpty {
			answers = append(answers, cellAnswer{name, spreadsheet.Unescape(row.Cells[column])})
		}
	}
	return answers, nil
}

// match returns the column of each exercise, or the one column that holds all
// answers under headings.
func (c *answerColumns) match(questions []question) ([]int, error) {
	a := c.assignment
	columns := slices.Repeat([]int{none}, len(a.exercises))
	for _, find := range []func(title string) int{a.Named, a.prompted, a.labelled} {
		settled := slices.Clone(columns)
		for _, q := range questions {
			e := find(q.title)
			switch {
			case e == none || settled[e] != none || slices.Contains(settled, q.column):
			case columns[e] != none:
				return nil, fmt.Errorf("the columns %s and %s both seem to answer %s; rename one", c.name(columns[e]), c.name(q.column), a.exercises[e].ID)
			default:
				columns[e] = q.column
			}
		}
	}
	var spare []int
	for _, q := range questions {
		if q.certain && !slices.Contains(columns, q.column) {
			spare = append(spare, q.column)
		}
	}
	return c.matchRest(columns, spare)
}

// matchRest goes by order, if as many columns as exercises are left.
func (c *answerColumns) matchRest(columns, spare []int) ([]int, error) {
	var unanswered []string
	for e, column := range columns {
		if column == none {
			unanswered = append(unanswered, c.assignment.exercises[e].ID)
		}
	}
	switch {
	case unanswered == nil:
		for _, column := range spare {
			c.warn(fmt.Sprintf("the column %s answers no exercise, and was not graded", c.name(column)))
		}
	case len(spare) == len(unanswered):
		pairs := make([]string, len(spare))
		for i, column := range spare {
			columns[slices.Index(columns, none)] = column
			pairs[i] = fmt.Sprintf("%s for %s", c.name(column), unanswered[i])
		}
		c.byOrder = append(c.byOrder, unanswered...)
		c.warn("going by their order, the columns are " + phrase.List(pairs) + "; if that is wrong, head each with its exercise's id")
	case len(spare) == 1 && len(unanswered) == len(columns):
		return spare, nil
	default:
		return nil, fmt.Errorf("no column is known to answer %s; head each exercise's column with its id, even if it is empty", phrase.Choice(unanswered))
	}
	return columns, nil
}

func (c *answerColumns) warn(message string) {
	message = c.table.Path + ": " + message
	if !slices.Contains(c.warnings, message) {
		c.warnings = append(c.warnings, message)
	}
}

// name quotes the start of a header, which can be a whole question.
func (c *answerColumns) name(column int) string {
	return fmt.Sprintf("%.40q", c.table.Header.Cell(column))
}

// prompted returns the exercise with the longest prompt that a question's text holds.
func (a *assignment) prompted(title string) int {
	const shortestPrompt = 12 // a shorter one may turn up by chance
	found, longest := none, shortestPrompt-1
	for i, e := range a.exercises {
		prompt := withoutSpace(e.Prompt)
		switch {
		case len(prompt) < longest || !strings.Contains(withoutSpace(title), prompt):
		case len(prompt) == longest:
			found = none
		default:
			found, longest = i, len(prompt)
		}
	}
	return found
}

// labelled looks only at the start, since an id such as "list" is also a word.
func (a *assignment) labelled(title string) int {
	const mostWords = 4
	m := headerLabel.FindStringSubmatch(title)
	if m == nil || len(strings.Fields(m[1])) > mostWords {
		return none
	}
	return a.Find(m[1])
}

func withoutSpace(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}
