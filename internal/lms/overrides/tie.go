package overrides

import (
	"crypto/sha256"
	"encoding/base32"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// A Tie binds a decision to what was judged, as "v1-FILES-ANSWER". FILES is a
// digest of all that the student handed in, so the tie outlasts a change in how
// cfgrade reads. ANSWER is one of the answer, so it outlasts a resubmission that
// changes only other answers. The empty Tie binds nothing.
type Tie string

// NewTie takes the two digests.
func NewTie(files, answer [sha256.Size]byte) Tie {
	short := func(digest [sha256.Size]byte) string {
		const letters = 12 // 60 bits
		return strings.ToLower(base32.StdEncoding.EncodeToString(digest[:])[:letters])
	}
	return Tie("v1-" + short(files) + "-" + short(answer))
}

// Holds reports whether a decision with this tie applies to what has the tie now.
func (t Tie) Holds(now Tie) bool {
	if t == "" {
		return true
	}
	was, is := strings.Split(string(t), "-"), strings.Split(string(now), "-")
	return was[1] == is[1] || was[2] == is[2]
}

// unicodeMark follows the tie of a row whose text a code page could damage.
const unicodeMark = "-u"

var tieCell = lazy.Regexp(`^(v1-[a-z2-7]{12}-[a-z2-7]{12})(` + unicodeMark + `)?$`)

func parseTie(cell string) (t Tie, hadUnicode, ok bool) {
	m := tieCell.FindStringSubmatch(strings.ToLower(cell))
	if m == nil {
		return "", false, false
	}
	return Tie(m[1]), m[2] != "", true
}
