package document

import (
	"regexp"
	"strings"
)

var fence = regexp.MustCompile("(?m)^```\\w*[ \t]*$")

// Unpasted undoes what copying YAML from a web page adds: fences and no-break
// spaces. It moves no line or column.
func Unpasted(text string) string {
	return strings.ReplaceAll(fence.ReplaceAllString(text, ""), "\u00a0", " ")
}
