package spreadsheet

import (
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var (
	decimal = lazy.Regexp(`^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]\d\d?)?$`)
	// grouped has both marks, so the first can only separate thousands.
	grouped = lazy.Regexp(`^\d{1,3}(?:(?:,\d{3})+\.|(?:\.\d{3})+,)\d+$`)
	// spaced separates thousands as French and Swiss do.
	spaced = lazy.Regexp(`^\d{1,3}(?:[ '’\x{a0}\x{202f}]\d{3})+(?:[.,]\d+)?$`)
	// ambiguous is a thousand and more in English, and a fraction in German.
	ambiguous = lazy.Regexp(`^[1-9]\d{0,2},\d{3}$`)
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

var rounded = lazy.Regexp(`^\d([.,]\d+)?E\+\d+$`)

// IsRounded reports whether a spreadsheet has turned a long id into the likes of 1.23E+11.
func IsRounded(cell string) bool { return rounded.MatchString(cell) }

// FormatNumber writes x with a decimal point and at most two decimals.
func FormatNumber(x float64) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', 2, 64), "0"), ".")
}
