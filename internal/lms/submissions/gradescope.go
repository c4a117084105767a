package submissions

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// Gradescope exports a folder for each submission, and a YAML file that says
// whose it is.
const gradescopeMetadata = "submission_metadata.yml"

// maxMetadataLine bounds a line of that file, which can hold a test's output.
const maxMetadataLine = 16 << 20

// yamlTopLevel matches a line that starts a top-level key. A quoted value that
// ends in a line break has its closing quote at the margin, and is no key.
var yamlTopLevel = lazy.Regexp(`^[^\s#].*:(\s|$)`)

type gradescopeSubmitter struct {
	Name  string `yaml:":name"`
	SID   string `yaml:":sid"`
	Email string `yaml:":email"`
}

type gradescopeSubmission struct {
	Submitters []gradescopeSubmitter `yaml:":submitters"`
}

func readGradescope(nodes []*node) (download, bool, error) {
	at := slices.IndexFunc(nodes, func(n *node) bool { return n.name == gradescopeMetadata && !n.folder })
	if at < 0 {
		return download{}, false, nil
	}
	metadata, err := readGradescopeMetadata(nodes[at])
	if err != nil {
		return download{}, false, fmt.Errorf("%s: %w; export the submissions again", gradescopeMetadata, err)
	}
	d := download{system: Gradescope}
	var strays []*node
	for _, n := range slices.Delete(slices.Clone(nodes), at, at+1) {
		people := metadata[n.name].Submitters
		delete(metadata, n.name)
		if len(people) == 0 {
			strays = append(strays, n)
			continue
		}
		files := n.contents()
		if !n.folder {
			files = []File{n.file(n.name)}
		}
		d.addSubmitters(n.name, people, files)
	}
	for _, name := range slices.Sorted(maps.Keys(metadata)) {
		err := fmt.Errorf("%s lists this submission, but the export lacks it", gradescopeMetadata)
		d.addSubmitters(name, metadata[name].Submitters, []File{{Name: name, open: failing(err)}})
	}
	d.addStrays(strays)
	return d, true, nil
}

// addSubmitters gives each member of a group the same files.
func (d *download) addSubmitters(submission string, people []gradescopeSubmitter, files []File) {
	for i, p := range people {
		fallback := fmt.Sprintf("%s-%d", submission, i+1)
		id := cmp.Or(strings.TrimSpace(p.SID), p.Email, fallback)
		var doubts []string
		if other := d.byID[id]; other != nil {
			doubts = []string{fmt.Sprintf("two submissions have the student id %q", id)}
			other.Doubts = append(other.Doubts, doubts...)
			id = fallback
		}
		s := d.student(id, cmp.Or(cleanName(p.Name), id))
		s.Email, s.Files, s.Doubts = p.Email, files, doubts
		if len(people) > 1 {
			s.Notes = append(s.Notes, fmt.Sprintf("handed in by a group of %d, as %s", len(people), submission))
		}
	}
}

// readGradescopeMetadata parses one submission at a time. The file holds the
// results of every attempt, and a large class's would not fit in memory.
func readGradescopeMetadata(n *node) (map[string]gradescopeSubmission, error) {
	r, err := n.open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	all := map[string]gradescopeSubmission{}
	err = splitSubmissions(r, func(line int, text []byte) error {
		if err := yaml.Unmarshal(text, &all); err != nil {
			return fmt.Errorf("cannot read the submission that starts on line %d", line)
		}
		return nil
	})
	return all, err
}

// splitSubmissions calls each for every top-level key, with its value less the
// keys that we do not need. Those are bulky, and may refer to other submissions.
func splitSubmissions(r io.Reader, each func(line int, text []byte) error) error {
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, maxMetadataLine)
	var text []byte
	start, wanted := 1, true
	for number := 1; lines.Scan(); number++ {
		line := bytes.TrimPrefix(lines.Bytes(), []byte("\ufeff"))
		switch {
		case yamlTopLevel.Match(line):
			if err := each(start, text); err != nil {
				return err
			}
			text, start, wanted = text[:0], number, true
		case bytes.HasPrefix(line, []byte("  :")):
			wanted = bytes.HasPrefix(line, []byte("  :submitters:"))
		}
		if wanted {
			text = append(append(text, line...), '\n')
			if len(text) > maxMetadataLine {
				return fmt.Errorf("the submission that starts on line %d is too long", start)
			}
		}
	}
	if err := lines.Err(); err != nil {
		return err
	}
	return each(start, text)
}
