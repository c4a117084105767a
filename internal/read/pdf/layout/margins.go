package layout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// withoutMargins drops running heads and page numbers, which would otherwise
// stand inside an answer that goes on over the page.
func withoutMargins(pages [][]entry, sheets []Page) {
	heads, feet := map[string]int{}, map[string]int{}
	for i, entries := range pages {
		heads[head(entries, sheets[i])]++
		feet[unnumbered(foot(entries, sheets[i]), i+1)]++
	}
	// A line that only a few pages begin or end with is part of the text.
	isRunning := func(count int) bool { return count > 1 && 3*count >= 2*len(pages) }
	for i, entries := range pages {
		top, bottom := head(entries, sheets[i]), foot(entries, sheets[i])
		number := strconv.Itoa(i + 1)
		// The first page keeps its head, which may name the student or the exercise.
		if top == number || top != "" && i > 0 && isRunning(heads[top]) {
			pages[i] = pages[i][1:]
		}
		isNumber := strings.Trim(bottom, "-– ") == number
		if len(pages[i]) > 0 && (isNumber || bottom != "" && isRunning(feet[unnumbered(bottom, i+1)])) {
			pages[i] = pages[i][:len(pages[i])-1]
		}
	}
}

// head is the text of the first line, if it stands apart in the top margin.
func head(entries []entry, sheet Page) string {
	const margin = 0.15
	if len(entries) < 2 || entries[0].y > margin*sheet.Height {
		return ""
	}
	return ifApart(entries[0], entries[1].y-entries[0].y)
}

func foot(entries []entry, sheet Page) string {
	const margin = 0.17
	last := len(entries) - 1
	if last < 0 || entries[last].y < (1-margin)*sheet.Height {
		return ""
	}
	return ifApart(entries[last], entries[last].y-entries[max(last-1, 0)].y)
}

func ifApart(e entry, distance float64) string {
	const leastDistance = 1.8 // ems
	if e.line == nil || !blocks.CouldBeHeading(e.line.text()) {
		return ""
	}
	if distance != 0 && distance < leastDistance*e.line.size {
		return ""
	}
	return e.line.text()
}

// unnumbered takes the page's number out of a foot such as "Page 2 of 3".
func unnumbered(text string, page int) string {
	words := strings.FieldsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) })
	if i := slices.Index(words, strconv.Itoa(page)); i >= 0 {
		words[i] = "#"
	}
	return strings.Join(words, " ")
}
