package spreadsheet

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	decimal = regexp.MustCompile(`^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]\d\d?)?$`)
	// grouped has both marks, so the first can only separate thousands.
	grouped = regexp.MustCompile(`^\d{1,3}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+$`)
	// spaced separates thousands as French and Swiss do.
	spaced = regexp.MustCompile(`^\d{1,3}(?:[ '’\x{a0}\x{202f}]\d{3})+(?:[.,]\d+)?$`)
	// ambiguous is a thousand and more in English, and a fraction in German.
	ambiguous = regexp.MustCompile(`^[1-9]\d{0,2},\d{3}$`)
)

// ParseNumber reads a number with a decimal point or a decimal comma. It
// refuses "1,250", which could be either.
func ParseNumber(cell string) (float64, bool) {
	switch {
	case grouped.MatchString(cell):
		cell = strings.ReplaceAll(cell, string(cell[strings.IndexAny(cell, ".,")]), "")
	case spaced.MatchString(cell):
		cell = strings.NewReplacer(" ", "", "'", "", "’", "", "\u00a0", "", "\u202f", "").Replace(cell)
	case !decimal.MatchString(cell) || ambiguous.MatchString(cell):
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return x, err == nil
}

// FormatNumber writes x with a decimal point and at most two decimals.
func FormatNumber(x float64) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', 2, 64), "0"), ".")
}
