package lms

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"hash"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// A Case is one student's work, with what cfgrade alone makes of it.
type Case struct {
	HandedIn submissions.Student
	Computed checker.Student

	class   *Class
	digests func() []fileDigest
}

// Case returns the case of the student at that place in Students. computed is
// the result of their Submission.
func (c *Class) Case(student int, computed checker.Student) *Case {
	k := &Case{HandedIn: c.Students[student], Computed: computed, class: c}
	k.digests = sync.OnceValue(func() []fileDigest { return digestsOf(k.HandedIn.Files) })
	return k
}

type digest = [sha256.Size]byte

type fileDigest struct {
	name string
	sum  digest
	// opaque says that the file may hold more than its text shows, such as a picture.
	opaque bool
}

// MaxShownBytes bounds a file that a person may look at. A phone's photo can be
// larger than what is graded.
const MaxShownBytes = 4 * document.MaxBytes

func digestsOf(files []submissions.File) (all []fileDigest) {
	for _, f := range files {
		if outline.IsClutter(f.Name) {
			continue
		}
		data := f.Stored(MaxShownBytes)
		isText := utf8.Valid(data) && !bytes.HasPrefix(data, []byte("%PDF"))
		hasPicture := bytes.Contains(data, []byte("<img")) || bytes.Contains(data, []byte("image/"))
		all = append(all, fileDigest{f.Name, sha256.Sum256(data), !isText || hasPicture})
	}
	return all
}

// Tie returns what binds a decision to the student's answer to an exercise, or
// for "" to their files. Stored ties depend on every step of it.
func (k *Case) Tie(exercise string) overrides.Tie {
	all := sha256.New()
	for _, f := range k.digests() {
		f.addTo(all)
	}
	files, answer := digest(all.Sum(nil)), sha256.New()
	if !k.addAnswer(answer, exercise) {
		return overrides.NewTie(files, files)
	}
	// A person may have looked beyond the text: at a photo, or at a file that was not graded.
	for _, f := range k.digests() {
		isGraded := slices.ContainsFunc(k.Computed.Results, func(r checker.Result) bool { return r.File == f.name })
		if f.opaque || !isGraded {
			f.addTo(answer)
		}
	}
	return overrides.NewTie(files, digest(answer.Sum(nil)))
}

func (f fileDigest) addTo(h hash.Hash) { fmt.Fprintf(h, "%q %x\n", f.name, f.sum) }

// longestWholeText is well under the length at which a result cuts its text short.
const longestWholeText = 16 << 10

// addAnswer adds the text of an answer and of those that it is about. It
// reports false if some of that is not known.
func (k *Case) addAnswer(h hash.Hash, exercise string) bool {
	for e := k.class.assignment.Find(exercise); e != nil; e = e.About {
		r := k.Computed.Results[slices.Index(k.class.assignment.Exercises, e)]
		text := strings.TrimSpace(r.Text)
		if text == "" || len(text) > longestWholeText {
			return false
		}
		fmt.Fprintf(h, "%q\n", text)
	}
	return exercise != ""
}
