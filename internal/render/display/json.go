// Package display renders checks, tasks and the findings of the authoring
// tools, for a terminal or as JSON.
package display

import (
	"encoding/json"
	"io"
)

// JSON writes a record, indented, with -> left as it is.
func JSON[Record any](w io.Writer, record Record) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(record)
}
