package document

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

var fence = lazy.Regexp("(?m)^```\\w*[ \t]*$")

// Unpasted undoes what copying YAML from a web page adds: fences and no-break
// spaces. It moves no line or column.
func Unpasted(text string) string {
	return strings.ReplaceAll(fence.ReplaceAllString(text, ""), "\u00a0", " ")
}
