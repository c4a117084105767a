package gradebook

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/lms/submissions"
)

// A Class is the submissions and the roster as one list.
type Class struct {
	// Students is sorted by ID. It has the roster's names and late marks, and
	// an entry without files for each row that has no submission of its own.
	Students []submissions.Student

	roster *Roster
	places map[string]place // by student id
	open   []string         // ids of the submissions that could be anybody's
	// inGroups means that most of a Canvas download is named for groups.
	inGroups bool
}

// A place is where a student's mark goes.
type place struct {
	people  []*person
	problem string // why there are no people
	// claimed says why a row without a submission may have one after all.
	claimed string
}

// Join matches students to the rows of a roster, which may be nil. A row goes
// to a submission only if neither has another candidate.
func Join(r *Roster, students []submissions.Student) (*Class, error) {
	c := &Class{Students: slices.Clone(students), roster: r, places: map[string]place{}}
	if r == nil {
		return c, nil
	}
	d := newDirectory(r)
	matches, claims := make([]match, len(students)), map[*person][]string{}
	for i, s := range students {
		matches[i] = d.find(s)
		for _, p := range matches[i].people {
			claims[p] = append(claims[p], s.ID)
		}
	}
	if len(students) > 0 && len(claims) == 0 {
		return nil, r.mismatch(students[0])
	}
	taken, groups := map[*person]bool{}, 0
	for _, m := range matches {
		if m.group {
			groups++
		}
	}
	c.inGroups = groups > 0 && 2*groups >= len(matches)
	for i, m := range matches {
		s := &c.Students[i]
		if m.open {
			c.open = append(c.open, s.ID)
		}
		for _, p := range m.people {
			if len(claims[p]) > 1 && m.problem == "" {
				m.problem = fmt.Sprintf("is one of %d submissions that fit %s on the roster", len(claims[p]), p)
			}
		}
		if m.problem != "" {
			c.places[s.ID] = place{problem: m.problem}
			continue
		}
		c.places[s.ID] = place{people: m.people}
		for _, p := range m.people {
			taken[p] = true
			s.Late = s.Late || p.late
		}
		if slices.ContainsFunc(m.people, func(p *person) bool { return p.draft }) {
			s.Notes = append(slices.Clip(s.Notes), "still a draft, says the roster")
		}
		if m.open && !c.inGroups {
			s.Notes = append(slices.Clip(s.Notes), fmt.Sprintf("handed in as %q, which may be a group; the download names no other member", s.Name))
		}
		if m.group && c.inGroups {
			s.Notes = append(slices.Clip(s.Notes), fmt.Sprintf("handed in for the group %q", s.Name))
		}
		if len(m.people) == 1 {
			s.Name = cmp.Or(m.people[0].name, s.Name)
		}
	}
	for _, p := range r.people {
		if !taken[p] {
			c.addAbsent(p, claims[p])
		}
	}
	slices.SortFunc(c.Students, func(a, b submissions.Student) int { return strings.Compare(a.ID, b.ID) })
	return c, nil
}

// absentPrefix sets the id of one who sent nothing apart from a submission's equal id.
const absentPrefix = "roster-"

func (c *Class) addAbsent(p *person, claims []string) {
	id := p.id
	for _, used := c.places[id]; used; _, used = c.places[id] {
		id = absentPrefix + id
	}
	at := place{people: []*person{p}}
	switch {
	case claims != nil:
		at.claimed = "may have handed in as " + strings.Join(claims, " or ")
	case p.handedIn:
		at.claimed = "handed in, says the roster, but is not in the download"
	}
	c.places[id] = at
	c.Students = append(c.Students, submissions.Student{ID: id, Name: cmp.Or(p.name, id), System: submissions.Plain})
}

// mismatch explains why nobody at all was found.
func (r *Roster) mismatch(s submissions.Student) error {
	advice := "check that it is the export for this course and assignment"
	switch {
	case s.Anonymous:
		advice = "the download is anonymous, and no export has Canvas's pseudonyms; grade without --roster, or download again with names"
	case s.System == submissions.Brightspace && r.people[0].name == "":
		advice = "a Brightspace download is matched by name, so export the grades with first and last names"
	}
	return fmt.Errorf("%s: no submission matches this roster, which starts with %q where the submissions start with %q; %s",
		r.table.Path, r.people[0], label(s.ID, s.Name), advice)
}

// Aliases returns what else the roster calls a student. A team has none, since
// what is said of one member must not change the mark of all.
func (c *Class) Aliases(id string) []string {
	if people := c.places[id].people; len(people) == 1 {
		return append([]string{people[0].id, absentPrefix + people[0].id}, people[0].aliases...)
	}
	return nil
}
