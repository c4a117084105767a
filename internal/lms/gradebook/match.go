package gradebook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/lms/submissions"
)

// A match says whose work a submission is.
type match struct {
	people []*person // one, or a team
	// problem says why people are only candidates, or why there are none.
	problem string
	// open means that the work could be that of any student who seems to have sent nothing.
	open bool
	// group means that Canvas names the work for a group, of which people has one member.
	group bool
}

// A directory finds a roster's people by each kind of key.
type directory struct {
	system                              submissions.System
	byID, byAlias, byName, bySortedName index
	byGroup, byGitHub                   index
}

type index map[string][]*person

func (x index) add(key string, p *person) {
	if key != "" && !slices.Contains(x[key], p) {
		x[key] = append(x[key], p)
	}
}

func newDirectory(r *Roster) directory {
	d := directory{r.System, index{}, index{}, index{}, index{}, index{}, index{}}
	for _, p := range r.people {
		d.byID.add(fold(p.id), p)
		for _, alias := range p.aliases {
			d.byAlias.add(fold(alias), p)
		}
		d.byName.add(nameKey(p.name), p)
		d.byGitHub.add(fold(p.github), p)
		d.byGroup.add(letters(p.group), p)
		// Canvas runs the words together, family name first.
		words := strings.Fields(p.name)
		for i := range words {
			d.bySortedName.add(letters(strings.Join(slices.Concat(words[i:], words[:i]), "")), p)
		}
	}
	return d
}

// find goes by ids where both sides use the same ones, and by names only
// where the download has no id that the roster could hold.
func (d directory) find(s submissions.Student) match {
	switch {
	case s.Anonymous:
		return match{problem: "is anonymous, and no export has Canvas's pseudonyms", open: true}
	case s.System == submissions.Canvas:
		return d.findCanvas(s)
	case s.System == submissions.Moodle && d.system == submissions.Moodle:
		return d.findMoodle(s)
	case s.System == submissions.Brightspace && d.withIDs(s, s.Aliases...) != nil:
		return only(d.withIDs(s, s.Aliases...), "id")
	case s.System == submissions.Moodle || s.System == submissions.Brightspace:
		return only(d.byName[nameKey(s.Name)], "name")
	case s.System == submissions.Blackboard && d.system == submissions.Blackboard:
		m := only(d.byID[fold(s.ID)], "id")
		m.open = m.people == nil && s.Name == s.ID // no person's receipt: it may be a group's
		return m
	}
	people := slices.Concat(d.withIDs(s, s.ID, s.Email), d.withIDs(s, s.Aliases...))
	if people == nil {
		people = d.withIDs(s, s.Login)
	}
	if people == nil && s.System == submissions.Plain {
		people = d.ownersOf(s.ID)
	}
	if people == nil && (s.System == submissions.Plain || s.System == submissions.Form) {
		return only(d.byName[nameKey(s.Name)], "name")
	}
	return only(people, "id")
}

// withIDs returns the people who have one of these ids, which came with s.
func (d directory) withIDs(s submissions.Student, ids ...string) (people []*person) {
	// Canvas's and Moodle's own numbers mean nothing to another system.
	sharesNumbers := s.System == submissions.Plain || (d.system != submissions.Canvas && d.system != submissions.Moodle)
	for _, id := range ids {
		people = append(people, d.byAlias[fold(id)]...)
		if sharesNumbers {
			people = append(people, d.byID[fold(id)]...)
		}
	}
	return people
}

// ownersOf reads GitHub Classroom's ASSIGNMENT-USERNAME, in which both parts can have hyphens.
func (d directory) ownersOf(repository string) []*person {
	for rest, more := repository, true; more; {
		_, rest, more = strings.Cut(rest, "-")
		if people := d.byGitHub[fold(rest)]; people != nil {
			return people
		}
	}
	return nil
}

func (d directory) findCanvas(s submissions.Student) match {
	people := d.byID[s.ID]
	named := len(people) == 1 && (people[0].name == "" || sameLetters(people[0].name, s.Name))
	switch {
	case d.system == submissions.Canvas:
		// A group's files carry its name and the id of one member.
		m := only(people, "id")
		m.group = people != nil && !named && !s.FromQuiz
		m.open = m.group
		return m
	case named && d.system == submissions.Plain:
		return match{people: people}
	}
	return only(slices.Concat(d.bySortedName[letters(s.Name)], d.byName[nameKey(s.Name)]), "name")
}

// findMoodle lets the name decide what the number is: a team's group id can
// equal somebody else's participant number.
func (d directory) findMoodle(s submissions.Student) match {
	people, team := d.byID[s.ID], d.byGroup[letters(s.Name)]
	if team != nil {
		if slices.ContainsFunc(team, func(p *person) bool { return p.group != team[0].group }) {
			return match{people: team, problem: "has a name that fits more than one group"}
		}
		return match{people: team}
	}
	if people == nil {
		return match{problem: noMatch, open: len(d.byGroup) > 0}
	}
	p := people[0]
	pseudonym := strings.TrimSuffix(p.aliases[0], p.id) // "Participant", translated
	// With one group selected, older releases put its name before each member's.
	member := len(d.byGroup) == 0 && p.name != "" && strings.HasSuffix(letters(s.Name), letters(p.name))
	if member || sameLetters(s.Name, p.name) || sameLetters(s.Name, pseudonym) || sameLetters(s.Name, p.group+p.name) {
		return match{people: people}
	}
	if p.name == "" {
		return match{people: people, open: true, problem: fmt.Sprintf("has the number of %s, but the worksheet has no name to confirm it; download it again with names", p)}
	}
	return match{people: people, open: true, problem: fmt.Sprintf("has the number of %s but another name", p)}
}

const noMatch = "matches nobody on the roster"

// only accepts one person, however many times they were found.
func only(people []*person, key string) match {
	people = slices.Compact(slices.SortedFunc(slices.Values(people), func(a, b *person) int { return a.Line - b.Line }))
	switch len(people) {
	case 0:
		return match{problem: noMatch, open: true}
	case 1:
		return match{people: people}
	}
	names := make([]string, len(people))
	for i, p := range people {
		names[i] = p.String()
	}
	return match{people: people, problem: fmt.Sprintf("has the %s of %d students on the roster: %s", key, len(people), strings.Join(names, ", "))}
}

func (p *person) String() string { return label(p.id, p.name) }

func label(id, name string) string {
	if name == "" || name == id {
		return id
	}
	return fmt.Sprintf("%s (%s)", id, name)
}
