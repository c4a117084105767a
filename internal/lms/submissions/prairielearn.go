package submissions

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// PrairieLearn names a file OWNER_INSTANCE_QUESTION_VARIANT_TRY_SUBMISSION_FILE,
// or for manual grading UID_UIN_QUESTION_SUBMISSION_FILE. OWNER is a UID, which
// is an address, or a group. A slash in QUESTION makes a folder.
var (
	prairieLearnName   = lazy.Regexp(`^([^/@]+@[^/_]+|[^/_]+)_[1-9]\d?_(.+?)_[1-9]\d{0,2}_[1-9]\d{0,2}_([1-9]\d*)_([^/]+)$`)
	prairieLearnManual = lazy.Regexp(`^([^/@]+@[^/_]+)_[^/_]*_(.+?)_([1-9]\d+)_([^/]+)$`)
)

type prairieLearnFile struct {
	owner, question, submission string
	File
}

func parsePrairieLearn(n *node, a *assignment) (parsed []prairieLearnFile) {
	files := []File{n.file(n.name)}
	if n.folder {
		files = n.appendContents(nil, n.name+"/")
	}
	for _, f := range files {
		m := prairieLearnName.FindStringSubmatch(f.Name)
		if m == nil {
			m = prairieLearnManual.FindStringSubmatch(f.Name)
		}
		// Without an address, only the file's name tells a group from ann_1_hw_3_4_2031_a.txt.
		if m == nil || !strings.Contains(m[1], "@") && !a.names(m[4]) {
			return nil
		}
		parsed = append(parsed, prairieLearnFile{m[1], m[2], m[3], File{Name: m[4], open: f.open}})
	}
	return parsed
}

func readPrairieLearn(nodes []*node, a *assignment) (download, bool) {
	var files []prairieLearnFile
	var strays []*node
	for _, n := range nodes {
		parsed := parsePrairieLearn(n, a)
		files = append(files, parsed...)
		if parsed == nil {
			strays = append(strays, n)
		}
	}
	if len(files) <= len(strays) {
		return download{}, false
	}
	// Submissions are numbered as they come, so each question's last is seen first.
	slices.SortStableFunc(files, func(x, y prairieLearnFile) int { return compareNumbers(y.submission, x.submission) })
	d := download{system: PrairieLearn}
	var uploads []upload
	last := map[[2]string]string{}
	for _, f := range files {
		s, key := d.student(f.owner, f.owner), [2]string{f.owner, f.question}
		if strings.Contains(f.owner, "@") {
			s.Email = f.owner
		}
		if last[key] == "" || last[key] == f.submission {
			last[key] = f.submission
			uploads = append(uploads, upload{s, strings.ReplaceAll(f.question, "/", " "), f.File})
			continue
		}
		s.Superseded = appendNew(s.Superseded, f.Name)
		s.Notes = appendNew(s.Notes, fmt.Sprintf("of several submissions to %s, the last was graded", f.question))
	}
	d.addUploads(uploads, a)
	for _, s := range d.students {
		s.Superseded = slices.DeleteFunc(s.Superseded, s.has)
	}
	d.addLogins()
	d.addStrays(strays)
	return d, true
}

func appendNew(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}
