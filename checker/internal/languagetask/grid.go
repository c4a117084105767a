package languagetask

import "github.com/cfgrade/cfgrade/internal/parse/tabletext"

// Grid returns nil, as a language is not written in a table.
func (t *Task) Grid() *tabletext.Table { return nil }
