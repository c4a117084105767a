package reportdir

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// longestStem is in bytes, and leaves room in a Windows path.
const longestStem = 100

var (
	unsafe   = lazy.Regexp(`[^\pL\pM\pN _.,@+()'-]|^[ .-]|[ .]$`)
	reserved = lazy.Regexp(`(?i)^(con|prn|aux|nul|com\pN|lpt\pN) *(\.|$)`)
)

// pageNames returns ID.html for each student. An id that is no safe file name
// on every system, or that differs from another only in case or accent
// encoding, is mended and gets ~ and a hash of itself.
func pageNames(students []checker.Student) []string {
	fold := func(id string) string {
		return norm.NFKD.String(cases.Fold().String(norm.NFKD.String(strings.ToUpper(id))))
	}
	sharing := map[string]int{}
	for _, s := range students {
		sharing[fold(s.ID)]++
	}
	names := make([]string, len(students))
	for i, s := range students {
		stem := unsafe.ReplaceAllString(s.ID, "_")
		if reserved.MatchString(stem) {
			stem = "_" + stem
		}
		stem = strings.ToValidUTF8(stem[:min(len(stem), longestStem)], "")
		if stem != s.ID || stem == "" || sharing[fold(s.ID)] > 1 {
			sum := sha256.Sum256([]byte(s.ID))
			stem += fmt.Sprintf("~%x", sum[:6])
		}
		names[i] = stem + ".html"
	}
	return names
}
