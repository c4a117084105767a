package outline

// Short answers often share a line: "a) S -> d   b) S -> e". This file finds the later labels there.

import (
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var (
	// lastOfLabel has the word or opener, the letter or number, and the closer, in one of two ways.
	lastOfLabel = lazy.Regexp(`(?:(^\pL+ ?)(\d)([.:])|(?:^|[\s.])(\(?)([a-y]|\d)([.)]))$`)
	// breakBefore ends a text that leaves room for a label.
	breakBefore = lazy.Regexp(`(?:\t|  |[;,] |\\\\|<br ?/?>|\\q?quad) ?$`)
)

// withLaterLabels returns h, and each label after it on its line that is the next in turn and looks the same.
func withLaterLabels(h heading) []heading {
	found := []heading{h}
	for {
		next, isFound := h.nextOnLine()
		if !isFound {
			return found
		}
		found, h = append(found, next), next
	}
}

func (h heading) nextOnLine() (next heading, isFound bool) {
	m := lastOfLabel.FindStringSubmatch(h.text)
	if m == nil || h.label == nil || h.level > 0 || len(h.rest) > maxSharedLine {
		return next, false
	}
	opener, count, closer := m[1]+m[4], m[2]+m[5], m[3]+m[6]
	label := string(chars.First(count) + 1)
	if n, err := strconv.Atoi(count); err == nil {
		label = strconv.Itoa(n + 1)
	}
	text := opener + label + closer
	before, after, _ := strings.Cut(h.rest, text+" ")
	rule := ruleHead(blocks.Inline(chars.Head(after, maxHeading)))
	isSetOff := breakBefore.MatchString(before) || rule != "" && strings.HasSuffix(before, " ")
	if !isSetOff || chars.IsBlank(before) || chars.IsBlank(after) {
		return next, false
	}
	next = h
	next.text, next.label, next.rule, next.tail = text, []string{label}, rule, len(h.rest)-len(before)
	next.rest = strings.Repeat(" ", len([]rune(before+text))+1) + after
	if len(h.label) > 1 {
		next.word, next.isWorded, next.standOut, next.closer = "", false, false, opener+closer
	}
	return next, true
}

// maxSharedLine keeps the search linear, as each label copies its line.
const maxSharedLine = 1000

// restBefore returns what stands between h and a later heading on its line.
func (h *heading) restBefore(later *heading) string {
	if later.tail == 0 {
		return ""
	}
	return h.rest[:max(len(h.rest)-later.tail, 0)]
}
