package overrides

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/cfgrade/cfgrade/internal/base/atomicfile"
	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
	"github.com/cfgrade/cfgrade/internal/read/tablefile"
)

var headers = []string{"student", "exercise", "score", "comment", "text", "judged"}

// Create writes a file without rows at path, unless something is there already.
func Create(path string) error {
	old, err := tablefile.Load(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if len(bytes.TrimSpace(old)) > 0 {
		return atomicfile.Writable(path)
	}
	data, err := tablefile.New(path, headers)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Reload returns the file as it is on disk now, which is f if it has not changed.
func (f *File) Reload() (*File, error) {
	data, err := tablefile.Load(f.Path)
	if err != nil {
		return nil, err
	}
	if bytes.Equal(data, f.data) {
		return f, nil
	}
	return parse(f.Path, data, f.class)
}

// An Edit gives a key a row, or with a nil To takes its row away. A row that
// came from a File is put back as it was typed.
type Edit struct {
	Key Key
	To  *Override
}

// Save makes all the edits or none, and returns the new file. Every other row
// and column stays. If the file on disk is no longer f, it fails with
// [atomicfile.ErrChanged].
func (f *File) Save(edits []Edit) (*File, error) {
	data, err := tablefile.Rewrite(f.data, f.table, f.changes(edits))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.Path, err)
	}
	// Nothing is written that would not read back as it was meant.
	saved, err := parse(f.Path, data, f.class)
	if err != nil {
		return nil, err
	}
	for _, e := range edits {
		if !Same(saved.Find(e.Key), e.To) {
			return nil, fmt.Errorf("%s cannot hold the decision on %s; shorten it, or leave out unusual characters", f.Path, e.Key.Student)
		}
	}
	target := f.Path
	if info, err := os.Lstat(target); err == nil && info.Mode()&fs.ModeSymlink != 0 {
		target, err = filepath.EvalSymlinks(target) // a link to a shared folder stays one
		if err != nil {
			return nil, err
		}
	}
	return saved, atomicfile.Replace(target, f.data, data)
}

// Same reports whether two rows, either of which may be nil, decide alike.
func Same(x, y *Override) bool {
	if x == nil || y == nil {
		return x == y
	}
	return x.Decision == y.Decision
}

func (f *File) changes(edits []Edit) []spreadsheet.Change {
	header := spreadsheet.Row{Cells: slices.Clone(f.table.Header.Cells)}
	widened := spreadsheet.Change{Line: f.table.Header.Line}
	for i, column := range findColumns(header).list() {
		if column < 0 {
			widened.Cells = append(widened.Cells, spreadsheet.Value{Column: len(header.Cells), Text: headers[i]})
			header.Cells = append(header.Cells, headers[i])
		}
	}
	var changes []spreadsheet.Change
	if widened.Cells != nil {
		changes = append(changes, widened)
	}
	for _, e := range edits {
		var c spreadsheet.Change
		if old := f.Find(e.Key); old != nil {
			c.Line = old.Line
		}
		switch {
		case e.To != nil:
			c.Cells = e.To.values(header)
			changes = append(changes, c)
		case c.Line != 0:
			c.Remove = true
			changes = append(changes, c)
		}
	}
	return changes
}

// list has the order of headers.
func (c columns) list() []int {
	return []int{c.student, c.exercise, c.score, c.comment, c.text, c.judged}
}

func (o *Override) values(header spreadsheet.Row) (values []spreadsheet.Value) {
	at := findColumns(header)
	if o.typed != nil {
		for i, name := range header.Cells {
			values = append(values, spreadsheet.Value{Column: i, Text: o.typed[name], IsNumber: i == at.score})
		}
		return values
	}
	judged := string(o.Judged)
	if judged != "" && !spreadsheet.IsASCII(o.Text) {
		judged += unicodeMark
	}
	for i, text := range []string{o.Student, o.Exercise, o.scoreCell(), o.Comment, o.Text, judged} {
		column := at.list()[i]
		values = append(values, spreadsheet.Value{Column: column, Text: spreadsheet.Escape(text), IsNumber: column == at.score})
	}
	return values
}

func (o *Override) scoreCell() string {
	switch {
	case o.Topic == Files:
		return keepWord
	case o.Topic == Lateness && o.Late:
		return lateWord
	case o.Topic == Lateness:
		return onTimeWord
	case o.HasScore:
		return spreadsheet.FormatNumber(o.Score)
	}
	return ""
}
