package spreadsheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
)

const (
	summaryWords = "total totals subtotal sum average averages avg mean median count deviation stdev stddev " +
		"summe gesamt gesamtergebnis durchschnitt gesamtdurchschnitt mittelwert moyenne somme promedio media média suma totale totaal gemiddelde " +
		"итого всего среднее 合计 总计 平均 合計 합계 평균"
	// These are also names and logins, so they count only under another summary.
	extremeWords = "min max minimum maximum lowest highest"
	// Such words may stand beside one of the others, as in "Overall average".
	qualifyingWords = "grand overall class group section course standard std dev score points students générale general"
)

// DropSummaries removes rows such as "Total" and "Average", with a warning.
func (t *Table) DropSummaries() {
	var dropped []string
	t.Rows = slices.DeleteFunc(t.Rows, func(row Row) bool {
		words := summaryWords
		if dropped != nil {
			words += " " + extremeWords
		}
		label, ok := summaryLabel(row, strings.Fields(words))
		if ok {
			dropped = append(dropped, fmt.Sprintf("%q (line %d)", label, row.Line))
		}
		return ok
	})
	if n := len(dropped); n > 0 {
		t.Warnings = append(t.Warnings, fmt.Sprintf("%s: %s %s no student, and %s skipped",
			t.Path, phrase.List(dropped), phrase.Agree(n, "is", "are"), phrase.Agree(n, "was", "were")))
	}
}

// summaryLabel accepts a row with such a label and otherwise only figures. A
// student called Sum has a first name or an address too.
func summaryLabel(row Row, words []string) (label string, ok bool) {
	for i := range row.Cells {
		cell := row.Cell(i)
		isFigure := !strings.ContainsFunc(cell, unicode.IsLetter) || unicode.IsDigit(rune(cell[0])) && !strings.Contains(cell, "@")
		switch {
		case cell == "":
		case label == "" && isLabel(cell, words):
			label = cell
		case label == "" || !isFigure:
			return "", false
		}
	}
	return label, label != ""
}

func isLabel(cell string, words []string) bool {
	found := false
	for word := range strings.FieldsSeq(strings.ToLower(cell)) {
		word = strings.Trim(word, ":.：")
		switch {
		case slices.Contains(words, word):
			found = true
		case !slices.Contains(strings.Fields(qualifyingWords), word) && !strings.HasPrefix(word, "("):
			return false
		}
	}
	return found
}
