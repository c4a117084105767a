package phrase

import "strings"

// Statement is Sentence for a clause that is known to start with an English word.
func Statement(clause string) string { return strings.ToUpper(clause[:1]) + clause[1:] + "." }
