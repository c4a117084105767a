package submissions

// Repositories that are made from one template share its files, and a README
// with the task's headings would pass for a second answer. Right answers can be
// equal too, so a shared file is set aside only if the class does without it.

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/read/outline"
)

// A trial reads all the files of some students, to see whether they do without one.
const maxTrials, maxWitnesses = 20, 15

// A sharedFile has the same name and content for most of the class.
type sharedFile struct {
	File
	holders []*Student
}

func (d *download) dropStarterFiles(a *assignment) {
	var dropped []string
	trials := 0
	for _, shared := range d.sharedFiles(a) {
		seeming := a.answered([]File{shared.File}, func(string) bool { return true })
		if len(a.exercises) == 1 { // any file passes for the answer to a lone exercise
			seeming = a.answered([]File{shared.File}, formalText.MatchString)
		}
		// One that answers nothing needs no trial of its own, once others have shown that there is a template.
		if seeming != nil || dropped == nil {
			trials++
			if trials > maxTrials || !shared.isSpare(a, seeming) {
				continue
			}
		}
		dropped = append(dropped, shared.Name)
		for _, s := range shared.holders {
			s.Files = s.without(shared.Name)
		}
	}
	const mostNamed = 5
	if len(dropped) > mostNamed {
		dropped = append(dropped[:mostNamed], phrase.Count(len(dropped)-mostNamed, "more file"))
	}
	if n := len(dropped); n > 0 {
		d.warnings = append(d.warnings, fmt.Sprintf("most of the class has the same %s, so unchanged copies were not graded", phrase.List(dropped)))
	}
}

// sharedFiles puts a README first, and then the most widely held.
func (d *download) sharedFiles(a *assignment) (all []sharedFile) {
	isMost := func(n int) bool { return n > 1 && 2*n > len(d.students) }
	holders, company := map[string][]*Student{}, map[string]int{}
	for _, s := range d.students {
		for _, f := range s.Files {
			holders[f.Name] = append(holders[f.Name], s)
			company[f.Name] += len(s.Files) - 1
		}
	}
	for _, name := range slices.Sorted(maps.Keys(holders)) {
		if !isMost(len(holders[name])) || company[name] == 0 || outline.IsClutter(name) || a.OfFile(name) != none {
			continue
		}
		copies := map[[sha256.Size]byte][]*Student{}
		for _, s := range holders[name] {
			if data, err := s.file(name).Read(document.MaxBytes); err == nil {
				sum := sha256.Sum256(data)
				copies[sum] = append(copies[sum], s)
			}
		}
		for _, same := range copies {
			if isMost(len(same)) {
				all = append(all, sharedFile{same[0].file(name), same})
			}
		}
	}
	rank := func(f sharedFile) int {
		if strings.EqualFold(stem(path.Base(f.Name)), "readme") {
			return len(d.students) + 1
		}
		return len(f.holders)
	}
	slices.SortStableFunc(all, func(x, y sharedFile) int { return cmp.Compare(rank(y), rank(x)) })
	return all
}

// isSpare reports whether most holders answer something in their other files,
// and there whatever this one seems to answer.
func (f sharedFile) isSpare(a *assignment, seeming []string) bool {
	witnesses, without := f.holders[:min(len(f.holders), maxWitnesses)], 0
	for _, s := range witnesses {
		own := a.answered(s.without(f.Name), formalText.MatchString)
		if len(own) > 0 && !slices.ContainsFunc(seeming, func(id string) bool { return !slices.Contains(own, id) }) {
			without++
		}
	}
	return 2*without > len(witnesses)
}

// answered returns the exercises for which files have a text that counts.
func (a *assignment) answered(files []File, counts func(text string) bool) (ids []string) {
	var texts []outline.File
	for _, f := range files {
		if text, err := f.Text(); err == nil {
			texts = append(texts, outline.File{Name: f.Name, Text: text})
		}
	}
	for id, answer := range outline.Match(a.outline, texts).Answers {
		if answer.Err == nil && counts(answer.Text) {
			ids = append(ids, id)
		}
	}
	return ids
}

func (s *Student) has(name string) bool { return s.file(name).open != nil }

// file returns the zero File if s has none of that name.
func (s *Student) file(name string) File {
	for _, f := range s.Files {
		if f.Name == name {
			return f
		}
	}
	return File{}
}

func (s *Student) without(name string) []File {
	return slices.DeleteFunc(slices.Clone(s.Files), func(f File) bool { return f.Name == name })
}
