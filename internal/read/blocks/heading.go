package blocks

import "strings"

// CouldBeHeading reports whether a line that is set large or bold may be marked
// up as such. A rule, a set or a row of a table stays plain, however it is set.
func CouldBeHeading(text string) bool {
	hasSigns := strings.ContainsAny(text, "|{=*\n") || HasArrow(Inline(text), AnyArrow)
	return text != "" && !hasSigns && !strings.Contains(text, Picture)
}
