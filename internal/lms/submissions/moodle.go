package submissions

import (
	"cmp"
	"path"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// Moodle names a folder NAME_NUMBER_assignsubmission_PLUGIN, or a file that
// and _FILE. NUMBER is the participant's number in this assignment, or a
// team's group id; the team of those without a group has none.
var moodleName = lazy.Regexp(`^([^_]*)(?:_(\d+))?_assignsubmission_([a-z0-9]+)(?:_(.*))?$`)

func readMoodle(nodes []*node, _ *assignment) (download, bool) {
	d := download{system: Moodle}
	var strays []*node
	for _, n := range nodes {
		m := moodleName.FindStringSubmatch(n.name)
		if m == nil {
			strays = append(strays, n)
			continue
		}
		name, number, plugin, file := m[1], m[2], m[3], m[4]
		s := d.student(cmp.Or(number, name), name)
		files := n.contents()
		if !n.folder {
			files = []File{n.file(cmp.Or(file, plugin))}
		}
		for _, f := range files {
			// The page's name is translated, and not every language keeps the extension.
			if plugin == "onlinetext" && path.Ext(f.Name) == "" {
				f.Name += ".html"
			}
			s.Files = append(s.Files, f)
		}
	}
	if len(d.students) == 0 {
		return d, false
	}
	d.addStrays(strays)
	return d, true
}
