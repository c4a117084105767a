package exercises

import (
	"strings"

	"gopkg.in/yaml.v3"
)

// CutShort returns a warning for each value that YAML ended at a # which seems
// to belong to it, as in "prompt: Words with #a(w) odd".
func (e *Exercise) CutShort() (warnings Errors) {
	for _, p := range e.keys {
		comment := p.value.LineComment
		isBareText := p.value.Kind == yaml.ScalarNode && p.value.Style == 0 && p.value.Tag == "!!str"
		if isBareText && len(comment) > 1 && !strings.HasPrefix(comment, "# ") {
			warnings = append(warnings, e.Errorf(p.key.Value, "YAML takes %q for a comment; if it is part of the %s, put single quotes round the whole", comment, p.key.Value))
		}
	}
	return warnings
}
