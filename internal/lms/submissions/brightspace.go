package submissions

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// Brightspace names a folder "USER-ASSIGNMENT - NAME - TIME", or a file that
// and " - FILE". Some sites leave out the space after NAME, or add a field.
var (
	brightspaceName = lazy.Regexp(`^(\d+)-\d+ - (.+?) ?- ((?:\pL+\.? \d{1,2}|\d{1,2}\.? \pL+\.?|\d{4}-\d\d-\d\d)\b[^-]*?\d{1,2}[:_h]?\d\d(?:[ \x{202f}]?[AaPp]\.?[Mm]\.?)?)(?: - (.+))?$`)
	brightspaceTime = lazy.Regexp(`^(.*?),? (\d{1,2})[:_h]?(\d\d)(?:[ \x{202f}]?([AaPp])\.?[Mm]\.?)?$`)
)

func readBrightspace(nodes []*node, _ *assignment) (download, bool) {
	d := download{system: Brightspace}
	tries, unordered := map[*Student]attempts{}, map[*Student]bool{}
	var strays []*node
	for _, n := range nodes {
		m := brightspaceName.FindStringSubmatch(n.name)
		if m == nil || (!n.folder && m[4] == "") {
			if n.name != "index.html" { // the list of students' comments
				strays = append(strays, n)
			}
			continue
		}
		name, ids := brightspacePerson(m[2])
		s := d.student(m[1], name)
		s.Aliases = ids
		if tries[s] == nil {
			tries[s] = attempts{}
		}
		when, ok := parseBrightspaceTime(m[3])
		unordered[s] = unordered[s] || !ok
		files := n.contents()
		if !n.folder {
			files = []File{n.file(m[4])}
		}
		tries[s][when] = append(tries[s][when], files...)
	}
	if len(d.students) == 0 {
		return d, false
	}
	for _, s := range d.students {
		s.keepLast(tries[s])
		if unordered[s] && len(tries[s]) > 1 {
			s.Doubts = append(s.Doubts, fmt.Sprintf("the dates of the %d attempts are not in English, so the last one is not known; remove the others", len(tries[s])))
		}
	}
	d.addStrays(strays)
	return d, true
}

// brightspacePerson sets the name apart from a student number or a login beside it.
func brightspacePerson(fields string) (name string, ids []string) {
	var names []string
	for field := range strings.SplitSeq(fields, " - ") {
		if strings.ContainsAny(field, "0123456789@") && !strings.Contains(field, " ") {
			ids = append(ids, field)
		} else {
			names = append(names, field)
		}
	}
	return cmp.Or(strings.Join(names, " - "), fields), ids
}

// parseBrightspaceTime rewrites "Mar 4, 2031 907 PM" as "2031-03-04 21:07".
// It returns a time that it cannot read unchanged.
func parseBrightspaceTime(s string) (string, bool) {
	m := brightspaceTime.FindStringSubmatch(s)
	if m == nil {
		return s, false
	}
	date := strings.NewReplacer(",", "", ".", "", "Sept ", "Sep ").Replace(m[1])
	clock, clockLayout := m[2]+":"+m[3], "15:04"
	if m[4] != "" {
		clock, clockLayout = clock+strings.ToUpper(m[4])+"M", "3:04PM"
	}
	for _, layout := range []string{"Jan 2 2006", "January 2 2006", "2 Jan 2006", "2 January 2006", "2006-01-02"} {
		if t, err := time.Parse(layout+" "+clockLayout, date+" "+clock); err == nil {
			return t.Format("2006-01-02 15:04"), true
		}
	}
	return s, false
}
