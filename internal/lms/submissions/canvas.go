package submissions

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// Canvas names a file NAME[_LATE]_USER_ATTACHMENT_FILE, with text.html or
// link.html in place of the last two for a text box or a web address. NAME is
// in lower case. Under anonymous grading the start is [LATE_]anon_PSEUDONYM.
var (
	canvasName      = lazy.Regexp(`^([\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_]*?)(_LATE|_late)?_(\d+)_(?:(\d+)_(.+)|(text\.html|link\.html))$`)
	canvasAnonymous = lazy.Regexp(`^()(LATE_)?(anon_[[:alnum:]]{5})_(?:(\d+)_(.+)|(text\.html|link\.html))$`)
	// canvasCopy is what Canvas adds to a name that the student has used before.
	canvasCopy = lazy.Regexp(`-(\d+|[[:xdigit:]]{8}(-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12})$`)
)

// maxTextBox bounds a page of typed text, which may hold pasted images.
const maxTextBox = 16 << 20

type canvasFile struct {
	*node
	name, user, attachment, file string
	late, anonymous              bool
}

func parseCanvas(n *node) (canvasFile, bool) {
	m := canvasAnonymous.FindStringSubmatch(n.name)
	anonymous := m != nil
	if !anonymous {
		m = canvasName.FindStringSubmatch(n.name)
	}
	if m == nil || n.folder {
		return canvasFile{}, false
	}
	f := canvasFile{node: n, name: m[1], late: m[2] != "", user: m[3], attachment: m[4], file: m[5] + m[6], anonymous: anonymous}
	// A group called "team_7" leaves three numbers in a row. So does a file
	// called "1_cnf.txt", but attachment ids are never that small.
	m = canvasName.FindStringSubmatch("_" + f.attachment + "_" + f.file)
	hasThirdNumber := m != nil && m[1] == "" && (m[4] == "" || len(m[4]) > 2)
	if hasThirdNumber && !anonymous && len(f.user) <= 2 {
		f.name, f.user, f.attachment, f.file = f.name+"_"+f.user, m[3], m[4], m[5]+m[6]
	}
	return f, true
}

func readCanvas(nodes []*node, exercises *assignment) (download, bool) {
	var files []canvasFile
	var strays []*node
	for _, n := range nodes {
		if f, ok := parseCanvas(n); ok {
			files = append(files, f)
		} else {
			strays = append(strays, n)
		}
	}
	if len(files) <= len(strays) || !fitsCanvas(files) {
		return download{}, false
	}
	// NAME may be missing. Such files alone would not show that this is a download.
	strays = slices.DeleteFunc(strays, func(n *node) bool {
		nameless := *n
		nameless.name = "_" + n.name
		f, ok := parseCanvas(&nameless)
		ok = ok && f.name == ""
		if ok {
			f.node = n
			files = append(files, f)
		}
		return ok
	})
	d := download{system: Canvas, marksLateness: true}
	for _, f := range files {
		s := d.student(f.user, f.name)
		if f.name == "" {
			s.Name = f.user
		}
		s.Late, s.Anonymous = s.Late || f.late, f.anonymous
		file := f.handedIn(s, exercises)
		file.attachment = f.attachment
		s.Files = append(s.Files, file)
	}
	d.findRenamed(files, exercises)
	d.addStrays(strays)
	return d, true
}

// fitsCanvas tells a download from plain files such as ann_2031_04_hw.txt or
// hw_4_1001_answer.txt. In a download a user has one name, an attachment id stands
// for one file, which a group's members may share, and the files are not all
// one user's under one name.
func fitsCanvas(files []canvasFile) bool {
	names, attachments, fileNames := map[string]string{}, map[string]canvasFile{}, map[string]bool{}
	for _, f := range files {
		if name, ok := names[f.user]; ok && name != f.name {
			return false
		}
		if first, ok := attachments[f.attachment]; ok && f.attachment != "" && !f.isCopyOf(first) {
			return false
		}
		names[f.user] = f.name
		attachments[f.attachment] = f
		fileNames[f.file] = true
	}
	return len(files) == 1 || len(names) > 1 || len(fileNames) == len(files)
}

// isCopyOf lets two files that cannot be read pass for equal, so that they do
// not hide the download.
func (f canvasFile) isCopyOf(other canvasFile) bool {
	if f.file != other.file {
		return false
	}
	mine, _ := f.open.read(maxTextBox)
	theirs, _ := other.open.read(maxTextBox)
	return bytes.Equal(mine, theirs)
}

// findRenamed marks the students with a name that Canvas has numbered. The
// number is part of the name if it is an exercise's, or if most of the class has it.
func (d *download) findRenamed(files []canvasFile, exercises *assignment) {
	users := map[string]int{}
	for _, f := range files {
		users[canvasCopy.FindString(stem(f.file))]++
	}
	for _, f := range files {
		number := canvasCopy.FindString(stem(f.file))
		isCommon := users[number] > 1 && 2*users[number] > len(files)
		isExerciseCopy := exercises.names(strings.TrimSuffix(stem(f.file), number) + ".txt")
		if number != "" && !exercises.names(f.file) && (isExerciseCopy || !isCommon) {
			d.byID[f.user].Renamed = f.file
		}
	}
}

// handedIn returns the file as its student knows it.
func (f canvasFile) handedIn(s *Student, exercises *assignment) File {
	switch {
	case f.attachment == "" && f.file == "link.html":
		return File{Name: f.file, link: f.open, open: failing(errors.New("a web address was handed in, and cfgrade does not follow links"))}
	case f.attachment == "":
		return File{Name: f.file, open: computed(func() ([]byte, error) {
			page, err := f.open.read(maxTextBox)
			return withoutCanvasHeading(page), err
		})}
	}
	original := canvasCopy.ReplaceAllString(stem(f.file), "") + path.Ext(f.file)
	if original == f.file || !exercises.names(original) {
		return f.node.file(f.file)
	}
	if exercises.names(f.file) {
		s.Doubts = append(s.Doubts, fmt.Sprintf("%q may be a second upload of %q, which Canvas renamed", f.file, original))
		return f.node.file(f.file)
	}
	s.Notes = append(s.Notes, fmt.Sprintf("%q was read as %q, since Canvas numbers a name that was used before", f.file, original))
	return f.node.file(original)
}

// withoutCanvasHeading drops the "Assignment: Student" heading that Canvas
// puts above typed text, which could pass for a rule or an exercise's heading.
func withoutCanvasHeading(page []byte) []byte {
	head, body, _ := bytes.Cut(page, []byte("<body>"))
	_, title, _ := bytes.Cut(head, []byte("<title>"))
	title, _, _ = bytes.Cut(title, []byte("</title>"))
	if rest, ok := bytes.CutPrefix(bytes.TrimSpace(body), []byte("<h1>"+string(title)+"</h1>")); ok {
		return append([]byte("<!DOCTYPE html><html><body>"), rest...)
	}
	return page
}
