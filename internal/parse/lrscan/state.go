package lrscan

import (
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// StatePattern matches the name of a state, with or without a word or letter before
// it: 4, I4, I_4, State 4, and for merged states 36, 3-6 or I_3_6.
const StatePattern = `(?:\pL{1,12}[ _#]{0,2}\pL?_?)?\d{1,6}(?:[-_+&]\d{1,3}){0,5}'?`

var (
	stateName  = lazy.Regexp(`^[(\[]?\s*(?:\pL+ )?(\pL*)[ _#]*(\d+(?:[-_+,/&]\s?\pL?\d+)*'?)\s*[)\]]?[:.]?$`)
	letterName = lazy.Regexp(`^(?:(\pL{2,}) )?(\p{Lu})[:.]?$`)
	notOfName  = lazy.Regexp(`^0(\d+'?)$|[^\d']`) // 07 is 7, and 3-6 is 36
)

// StateName reads text as the name of a state. It returns the name without what
// comes before the number, and the word or letter right before it in lower case.
func StateName(text string) (name, prefix string, ok bool) {
	text = strings.Trim(text, " \t\n$") // as in LaTeX's $I_0$
	m := stateName.FindStringSubmatch(text)
	if m == nil {
		m = letterName.FindStringSubmatch(text)
		if m == nil {
			return "", "", false
		}
		return m[2], strings.ToLower(m[1]), true
	}
	return notOfName.ReplaceAllString(m[2], "$1"), strings.ToLower(m[1]), true
}
