package desk

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/read/document"
)

// A change is what the page asks for one key.
type change struct {
	Key overrides.Key `json:"key"`
	// Was is the version of the row that the person had before them.
	Was     string `json:"was"`
	Remove  bool   `json:"remove"`
	Score   string `json:"score"` // as typed
	Comment string `json:"comment"`
	Text    string `json:"text"`
}

// A decision is one save, with what it replaced.
type decision struct {
	place         string // what the page had open
	before, after []overrides.Edit
}

// longestCell is what a spreadsheet's cell holds, less a margin.
const longestCell = 32_000

// decide saves all the changes or none. The caller holds the lock.
func (d *Desk) decide(ctx context.Context, place string, changes []change) error {
	if d.fileErr != nil {
		return d.unusableFile()
	}
	made, seen := decision{place: place}, map[overrides.Key]bool{}
	for _, c := range changes {
		s, err := d.seatOf(c.Key.Student)
		if err != nil || seen[c.Key] {
			return errNotFound
		}
		seen[c.Key] = true
		old := d.file.Find(c.Key)
		if version(old) != c.Was {
			return d.conflict(c.Key)
		}
		row, err := d.rowFor(ctx, s, c)
		if err != nil {
			return err
		}
		if !overrides.Same(old, row) {
			made.before, made.after = append(made.before, overrides.Edit{Key: c.Key, To: old}), append(made.after, overrides.Edit{Key: c.Key, To: row})
		}
	}
	if made.after == nil {
		return nil
	}
	if err := d.save(made.after); err != nil {
		return err
	}
	d.history = append(d.history, made)
	return d.catchUp(ctx)
}

// rowFor returns nil for a change that removes the row.
func (d *Desk) rowFor(ctx context.Context, s *seat, c change) (*overrides.Override, error) {
	if c.Remove {
		return nil, nil
	}
	row := &overrides.Override{Key: c.Key}
	row.Comment, row.Judged = strings.TrimSpace(asCell(c.Comment)), s.Tie(c.Key.Exercise)
	row.Text = strings.TrimLeft(strings.TrimRightFunc(asCell(c.Text), unicode.IsSpace), "\n")
	if max(utf8.RuneCountInString(row.Text), utf8.RuneCountInString(row.Comment)) > longestCell {
		return nil, invalid(fmt.Sprintf("A text or comment may have %d characters at most.", longestCell))
	}
	if c.Key == s.filesKey() {
		return row, nil
	}
	e, place, err := d.exercise(c.Key.Exercise)
	if err != nil || c.Key != s.answerKey(e.ID) {
		return nil, errNotFound
	}
	if strings.TrimSpace(c.Score) != "" {
		row.HasScore = true
		row.Score, err = overrides.ParseScore(c.Score, overrides.Exercise{ID: e.ID, Points: e.Points})
		if err != nil {
			return nil, invalid(fmt.Sprintf("The score must be a number from 0 to %g.", e.Points))
		}
		return row, nil
	}
	// Without a score, the person accepts what cfgrade gives.
	result := s.settled.Results[place]
	if text := row.Text; text != "" {
		result, err = d.try(ctx, s, e, text)
	} else if result.Correction != nil {
		result = s.Computed.Results[place]
	}
	result.Score, result.Override = computedScore(result), nil
	if err == nil && result.Waiting() {
		return nil, invalid("cfgrade cannot grade this as it stands. Pick a reading, correct the text, or give a score.")
	}
	if row.Text == "" {
		row.Score, row.HasScore = result.Score, true
	}
	return row, err
}

// asCell evens out line ends as reading the file will, and drops what would
// keep it from being text.
func asCell(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !strings.ContainsRune("\t\r\n", r) || r == '\u200b' {
			return -1
		}
		return r
	}, text)
	decoded, _ := document.Decode([]byte(text)) // valid UTF-8 without controls always decodes
	return decoded
}

// undo takes back the last decision, and returns where it was made. The caller holds the lock.
func (d *Desk) undo(ctx context.Context) (place string, err error) {
	if d.fileErr != nil {
		return "", d.unusableFile()
	}
	if len(d.history) == 0 {
		return "", invalid("There is nothing to undo.")
	}
	earlier, last := d.history[:len(d.history)-1], d.history[len(d.history)-1]
	for _, e := range last.after {
		if !overrides.Same(d.file.Find(e.Key), e.To) {
			d.history = earlier // or it would bar the way to those before it
			d.revision++
			return "", d.conflict(e.Key)
		}
	}
	if err := d.save(last.before); err != nil {
		return "", err
	}
	d.history = earlier
	return last.place, d.catchUp(ctx)
}

func (d *Desk) save(edits []overrides.Edit) error {
	saved, err := d.file.Save(edits)
	if errors.Is(err, atomicfile.ErrChanged) {
		return &refusal{http.StatusConflict, fmt.Sprintf("Nothing was saved, as %s changed just now. Try again.", d.file.Path)}
	}
	if err != nil {
		return &refusal{http.StatusInsufficientStorage, fmt.Sprintf("Nothing was saved: %v. If a spreadsheet has the file open, close it and try again.", err)}
	}
	d.use(saved)
	return nil
}

func (d *Desk) conflict(key overrides.Key) error {
	return &refusal{http.StatusConflict, fmt.Sprintf("Nothing was saved: the row for %s in %s was changed meanwhile. The page now shows it.", key.Student, d.file.Path)}
}

func (d *Desk) unusableFile() error {
	return &refusal{http.StatusServiceUnavailable, fmt.Sprintf("Nothing can be saved until the file is put right. %v", d.fileErr)}
}
