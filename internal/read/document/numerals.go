package document

import (
	"strconv"
	"strings"
)

// A numeralStyle is how a list counts. Word processors and browsers store only
// that, and the labels by which students tell 2a from 2b must be worked out.
type numeralStyle int

const (
	decimal numeralStyle = iota
	lowerLetters
	upperLetters
	lowerRoman
	upperRoman
	bullet
)

// numeralStyleOf takes the names of Word, OpenDocument, HTML and CSS.
func numeralStyleOf(name string) numeralStyle {
	switch name {
	case "a", "lowerLetter", "lower-alpha", "lower-latin":
		return lowerLetters
	case "A", "upperLetter", "upper-alpha", "upper-latin":
		return upperLetters
	case "i", "lowerRoman", "lower-roman":
		return lowerRoman
	case "I", "upperRoman", "upper-roman":
		return upperRoman
	case "bullet", "none", "disc":
		return bullet
	}
	return decimal
}

func (s numeralStyle) format(n int) string {
	const letters, largestRoman = 26, 39
	switch {
	case s == lowerLetters && n >= 1 && n <= letters:
		return string(rune('a' + n - 1))
	case s == lowerRoman && n >= 1 && n <= largestRoman:
		units := []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
		return strings.Repeat("x", n/10) + units[n%10]
	case s == upperLetters:
		return strings.ToUpper(lowerLetters.format(n))
	case s == upperRoman:
		return strings.ToUpper(lowerRoman.format(n))
	}
	return strconv.Itoa(n)
}

// listLevels is how deep Word and OpenDocument let lists nest.
const listLevels = 10

// A listLevel says how the items at one depth of a list are labelled.
type listLevel struct {
	style numeralStyle
	start int
	// pattern has %1 for the number at the first depth, and so on: "%1.%2)".
	pattern string
}

// A counter labels the items of a list in turn.
type counter struct {
	levels [listLevels]listLevel
	passed [listLevels]int // the items so far at each depth
}

func (c *counter) next(depth int) string {
	depth = min(max(depth, 0), listLevels-1)
	c.passed[depth]++
	clear(c.passed[depth+1:])
	const longestPattern = 100
	label := c.levels[depth].pattern
	if c.levels[depth].style == bullet || label == "" || len(label) > longestPattern {
		return "-"
	}
	for d := depth; d >= 0; d-- {
		level := c.levels[d]
		label = strings.ReplaceAll(label, "%"+strconv.Itoa(d+1), level.style.format(level.start+max(c.passed[d]-1, 0)))
	}
	return label
}

// restart makes the next item at that depth have the number n.
func (c *counter) restart(depth, n int) {
	if depth >= 0 && depth < listLevels {
		c.passed[depth] = n - c.levels[depth].start
	}
}
