package submissions

import (
	"fmt"
	"slices"
)

// readPlain takes each file or subfolder for one student.
func readPlain(top *node, exercises *assignment) download {
	d := download{system: Plain}
	nodes := top.children
	if top.zipped && len(nodes) == 1 && isClassFolder(nodes[0], exercises) {
		if nodes[0].name != stem(top.name) {
			d.warnings = append(d.warnings, fmt.Sprintf("%s holds one folder, %q, so each file or subfolder in that is one student", top.name, nodes[0].name))
		}
		nodes = nodes[0].children
	}
	for _, n := range nodes {
		d.addPlain(n)
	}
	return d
}

// isClassFolder tells a zipped folder of students from a class of one.
func isClassFolder(n *node, exercises *assignment) bool {
	return len(n.children) > 0 &&
		!slices.ContainsFunc(n.children, func(child *node) bool { return !child.folder && exercises.names(child.name) })
}

func (d *download) addPlain(n *node) *Student {
	if n.folder {
		// A folder has no extension: "j.smith" is the whole id.
		s := d.student(n.name, n.name)
		s.Files = append(s.Files, n.contents()...)
		return s
	}
	s := d.student(stem(n.name), stem(n.name))
	s.Files = append(s.Files, n.file(n.name))
	return s
}
