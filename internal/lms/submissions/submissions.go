// Package submissions finds out who handed in which files. It reads plain
// folders, files and zips, the downloads of learning management systems,
// which it recognises by their file names, and the tables of quizzes and forms.
//
// Archives are read in place. No name inside one is ever used as a path.
package submissions

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
)

// A System is the software that named a download's files.
type System string

// The systems that cfgrade knows. Plain stands for none of them.
const (
	Plain        System = "plain"
	Canvas       System = "Canvas"
	Moodle       System = "Moodle"
	Blackboard   System = "Blackboard"
	Brightspace  System = "Brightspace"
	Gradescope   System = "Gradescope"
	PrairieLearn System = "PrairieLearn"
	// Form is a table of responses that has no ids of a system's own.
	Form System = "a form"
	// MoodleGradebook is an export that lacks the numbers in Moodle's downloads.
	MoodleGradebook System = "Moodle's course gradebook"
)

// A Student is one person's work, or a group's where the download holds one
// copy for the group.
type Student struct {
	ID        string
	Name      string // the ID, where the download has no names
	Email     string
	Aliases   []string // other ids that a roster may have
	Login     string   // a guess from Email, for when nothing else matches
	System    System
	FromQuiz  bool // never a group's work, and takes no feedback file
	Anonymous bool // ID is a pseudonym that no roster has
	Late      bool
	Files     []File   // sorted by name
	Notes     []string // what the instructor may like to know
	Doubts    []string // why Files may not be what the student meant to hand in

	// Superseded names the files that only earlier attempts had. Some students
	// hand in one file at a time, so these may hold answers that Files lacks.
	Superseded []string
	// Renamed is a file whose name shows an earlier attempt that the download lacks.
	Renamed string
}

// A Class is everyone found in the given paths. Close it after the last Read.
type Class struct {
	Students []Student // sorted by ID, which is unique
	Warnings []string
	System   System // of the first download; Plain if there is none
	// MarksLateness says that Late is known for the students.
	MarksLateness bool
	// ByOrder lists the exercises that a quiz's question was taken for by its place alone.
	ByOrder []string

	sources
}

// Open lists the students in folders, files and zips. Each file or subfolder
// is one student, unless the names show a system's download.
//
// The assignment's exercises, if given, settle what names alone cannot:
// whether "cnf-1.txt" was renamed by Canvas, and whether a zip's only folder
// is a class or one student.
func Open(paths []string, exercises ...Exercise) (*Class, error) {
	c := &Class{System: Plain}
	if err := c.load(paths, newAssignment(exercises)); err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

func (c *Class) load(paths []string, exercises *assignment) error {
	origin := map[string]string{} // student id to the path it came from
	add := func(path string, d download) error {
		for _, s := range d.students {
			s.Files = tidy(s.Files)
		}
		d.dropStarterFiles(exercises)
		for _, s := range d.students {
			if first, ok := origin[s.ID]; ok {
				return fmt.Errorf("student %q is in both %s and %s; keep one of them. "+
					"If each of these is one student's work, give the folder that holds them", s.ID, first, path)
			}
			origin[s.ID] = path
			c.Students = append(c.Students, *s)
		}
		c.Warnings = append(c.Warnings, d.warnings...)
		c.MarksLateness = c.MarksLateness || d.marksLateness
		c.ByOrder = append(c.ByOrder, d.byOrder...)
		if c.System == Plain {
			c.System = d.system
		}
		return nil
	}

	// Paths that a shell pattern expanded are read together, as their folder would be.
	var loose []*node
	for _, path := range paths {
		n, err := c.open(path)
		if err != nil {
			return err
		}
		d, isClass, err := readPath(n, exercises, len(paths) == 1)
		if err != nil {
			return err
		}
		if !isClass {
			c.Warnings, loose = append(c.Warnings, d.warnings...), append(loose, n)
			continue
		}
		if err := add(path, d); err != nil {
			return err
		}
	}
	if len(loose) > 0 {
		if err := checkDistinct(loose); err != nil {
			return err
		}
		d, err := readClass(&node{folder: true, children: loose}, exercises)
		if err != nil {
			return err
		}
		if err := add("the files named on the command line", d); err != nil {
			return err
		}
	}
	slices.SortFunc(c.Students, func(a, b Student) int { return strings.Compare(a.ID, b.ID) })
	return nil
}

// readPath reports false for what can only be one student's work.
func readPath(n *node, exercises *assignment, alone bool) (d download, isClass bool, err error) {
	table := n
	if len(n.children) == 1 { // Google Forms zips its table
		table = n.children[0]
	}
	if isTable(table) {
		d, isClass, err = readResponses(table, exercises, alone && table == n)
		if isClass || err != nil {
			return d, isClass, err
		}
	}
	if isTable(n) && alone {
		d.warnings = []string{n.path + " is graded as one student's work; a table of a class needs a column for id, email or name, and one for each exercise"}
	}
	if !n.folder || isStudentFolder(n.name) {
		return d, false, nil
	}
	d, err = readClass(n, exercises)
	if err != nil {
		return d, false, fmt.Errorf("%s: %w", n.path, err)
	}
	return d, true, nil
}

// checkDistinct refuses a/answer.txt with b/answer.txt, which would otherwise
// become one student called "answer".
func checkDistinct(loose []*node) error {
	seen := map[string]string{}
	for _, n := range loose {
		id := stem(n.name)
		first, ok := seen[id]
		if ok && (first == n.path || filepath.Dir(first) != filepath.Dir(n.path)) {
			return fmt.Errorf("%s and %s would both be student %q; give the folder that holds one file or subfolder for each student",
				first, n.path, id)
		}
		seen[id] = n.path
	}
	return nil
}

// Files lists one student's work: the named files, and the files in the named
// folders and zips. "-" is standard input. Close the result after the last Read.
//
// For an autograder, which must give a result whatever was handed in, set
// unattended: a path that does not exist is then passed over, and one that
// cannot be opened is a File whose Read says why.
func Files(paths []string, unattended bool) ([]File, io.Closer, error) {
	src := new(sources)
	var files []File
	for _, path := range paths {
		n, err := src.open(path)
		switch {
		case err != nil && !unattended:
			src.Close()
			return nil, nil, err
		case errors.Is(err, fs.ErrNotExist):
		case err != nil:
			files = append(files, File{Name: cleanName(filepath.Base(path)), open: failing(cmp.Or(errors.Unwrap(err), err))})
		case n.folder:
			files = append(files, tidy(n.contents())...)
		default:
			files = append(files, n.file(n.name))
		}
	}
	return files, src, nil
}
