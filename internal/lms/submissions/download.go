package submissions

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
)

// A download is the students of one folder or zip, in any order.
type download struct {
	system        System
	students      []*Student
	warnings      []string
	strays        int // how many names are not the system's
	marksLateness bool
	byOrder       []string

	byID map[string]*Student
}

// student returns the student with this id, who is added if new.
func (d *download) student(id, name string) *Student {
	if d.byID == nil {
		d.byID = map[string]*Student{}
	}
	if d.byID[id] == nil {
		d.byID[id] = &Student{ID: id, Name: name, System: d.system}
		d.students = append(d.students, d.byID[id])
	}
	return d.byID[id]
}

// addStrays reads what does not follow the system's naming as plain
// submissions, such as an answer that came by email.
func (d *download) addStrays(strays []*node) {
	d.strays = len(strays)
	for _, n := range strays {
		known := len(d.students)
		s := d.addPlain(n)
		if len(d.students) > known {
			s.System = Plain
		}
		d.warnings = append(d.warnings, fmt.Sprintf("%q is not named as %s names its files, so it is graded as student %q", n.name, d.system, s.ID))
	}
}

// readClass finds the students in a folder or zip.
func readClass(top *node, exercises *assignment) (download, error) {
	// Unpacking and packing again leaves a download wrapped in folders and zips.
	for n, depth := top, 0; n != nil && depth < 4; n, depth = onlyChild(n), depth+1 {
		if d, ok, err := recognise(n.children, exercises); ok || err != nil {
			return d, err
		}
	}
	return readPlain(top, exercises), nil
}

// recognise reads nodes as a system's download, if that is what they are. A
// student can give a file any name, so the system that explains the most wins.
func recognise(nodes []*node, exercises *assignment) (best download, found bool, err error) {
	if d, ok, err := readGradescope(nodes); ok || err != nil {
		return d, ok, err
	}
	for _, read := range []func([]*node, *assignment) (download, bool){readMoodle, readBlackboard, readBrightspace, readCanvasQuiz, readPrairieLearn, readCanvas} {
		if d, ok := read(nodes, exercises); ok && (!found || d.strays < best.strays) {
			best, found = d, true
		}
	}
	return best, found, nil
}

// onlyChild returns the folder or zip that is all n holds, or nil.
func onlyChild(n *node) *node {
	if len(n.children) != 1 {
		return nil
	}
	child := n.children[0]
	if child.folder {
		return child
	}
	if !isZip(child.name) {
		return nil
	}
	// On an error the zip counts as one student's, whose Read reports it.
	data, err := child.open.read(maxInnerZip)
	if err != nil {
		return nil
	}
	children, err := readZip(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil
	}
	return &node{name: child.name, folder: true, children: children}
}

// isStudentFolder reports whether a system gave this name to one student's folder.
func isStudentFolder(name string) bool {
	return moodleName.MatchString(name) || brightspaceName.MatchString(name)
}

// attempts holds one student's files by the time they were handed in, written
// so that it sorts.
type attempts map[string][]File

// keepLast gives s the files of the last attempt.
func (s *Student) keepLast(all attempts) {
	times := slices.Sorted(maps.Keys(all))
	last := times[len(times)-1]
	s.Files = all[last]
	if len(times) == 1 {
		return
	}
	s.Notes = append(s.Notes, fmt.Sprintf("%d attempts; the last one, of %s, was graded", len(times), last))
	for _, when := range times {
		for _, f := range all[when] {
			if !s.has(f.Name) {
				s.Superseded = append(s.Superseded, f.Name)
			}
		}
	}
	slices.Sort(s.Superseded)
	s.Superseded = slices.Compact(s.Superseded)
}
