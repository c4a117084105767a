package tablefile

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/cfgrade/cfgrade/internal/read/spreadsheet"
)

const (
	// maxUnpacked allows 10,000 students 60 cells each, at 100 bytes of XML a cell.
	maxUnpacked = 64 << 20
	// maxCells counts the empty cells to the left of a row's last one too.
	maxCells = 2_000_000
)

var errDamaged = errors.New("the workbook is damaged; open it in a spreadsheet and " + saveAgain)

// withWorkbook opens data for use. The library may panic on a malformed file.
func withWorkbook(data []byte, use func(*excelize.File) error) (err error) {
	defer func() {
		if recover() != nil {
			err = errDamaged
		}
	}()
	if err := checkParts(data); err != nil {
		return err
	}
	// With equal limits, nothing is unpacked to disk.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil {
		return errDamaged
	}
	defer book.Close()
	return use(book)
}

// checkParts refuses what is no workbook or too large, and broken XML, at which
// the library would stop reading rows without a word.
func checkParts(data []byte) error {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errDamaged
	}
	if !slices.ContainsFunc(z.File, func(f *zip.File) bool { return f.Name == "xl/workbook.xml" }) {
		return errors.New("this is a zip or another kind of document; " + saveAgain)
	}
	room := uint64(maxUnpacked)
	for _, f := range z.File {
		if f.UncompressedSize64 > room {
			return fmt.Errorf("the workbook unpacks to more than the limit of %d MiB; remove its pictures and other sheets", maxUnpacked>>20)
		}
		room -= f.UncompressedSize64
	}
	for _, f := range z.File {
		if strings.HasPrefix(f.Name, "xl/worksheets/") && strings.HasSuffix(f.Name, ".xml") && !isWellFormed(f) {
			return errDamaged
		}
	}
	return nil
}

func isWellFormed(f *zip.File) bool {
	r, err := f.Open()
	if err != nil {
		return false
	}
	defer r.Close()
	decoder := xml.NewDecoder(r)
	for err == nil {
		_, err = decoder.Token()
	}
	return errors.Is(err, io.EOF)
}

// parseWorkbook reads the one visible sheet that has the header.
func parseWorkbook(path string, data []byte, isHeader func(spreadsheet.Row) bool) (found *spreadsheet.Table, err error) {
	var sheets []sheet
	err = withWorkbook(data, func(book *excelize.File) (err error) {
		sheets, err = readSheets(book)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for _, s := range sheets {
		t, err := spreadsheet.FromSheet(path, s.name, s.rows, isHeader)
		switch {
		case errors.Is(err, spreadsheet.ErrNoHeader):
		case err != nil:
			return nil, err
		case found != nil && len(found.Rows) > 0 && len(t.Rows) > 0:
			return nil, fmt.Errorf("%s: the sheets %q and %q both hold such a table; join them, or hide one", path, found.Sheet, t.Sheet)
		case found == nil || len(t.Rows) > 0:
			found = t
		}
	}
	if found == nil {
		return nil, fmt.Errorf("%s: %w", path, spreadsheet.ErrNoHeader)
	}
	return found, nil
}

type sheet struct {
	name string
	rows []spreadsheet.Row
}

func readSheets(book *excelize.File) (sheets []sheet, err error) {
	room := maxCells
	for _, name := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		rows, err := readRows(book, name, &room)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet{name, rows})
	}
	if !hasFormulas(book) {
		return sheets, nil
	}
	for _, s := range sheets {
		if err := showUncomputed(book, s.name, s.rows); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

// readRows reads each cell twice: as it is shown, and as it is stored.
func readRows(book *excelize.File, name string, room *int) (rows []spreadsheet.Row, err error) {
	shownRows, err1 := book.Rows(name)
	storedRows, err2 := book.Rows(name)
	if err1 != nil || err2 != nil {
		return nil, errDamaged
	}
	defer shownRows.Close()
	defer storedRows.Close()
	properties, _ := book.GetWorkbookProps()
	from1904 := properties.Date1904 != nil && *properties.Date1904
	for line := 1; shownRows.Next() && storedRows.Next(); line++ {
		shown, err1 := shownRows.Columns()
		stored, err2 := storedRows.Columns(excelize.Options{RawCellValue: true})
		if err1 != nil || err2 != nil || line > excelize.TotalRows {
			return nil, errDamaged
		}
		*room -= len(stored)
		if *room < 0 {
			return nil, fmt.Errorf("the workbook has more than the limit of %d cells; remove other sheets and columns", maxCells)
		}
		shown = append(shown, make([]string, max(0, len(stored)-len(shown)))...)
		for i := range stored {
			if stored[i] != "" {
				stored[i] = cellText(shown[i], stored[i], from1904)
			}
		}
		if len(stored) > 0 {
			rows = append(rows, spreadsheet.Row{Line: line, Cells: stored})
		}
	}
	if shownRows.Error() != nil {
		return nil, errDamaged
	}
	return rows, nil
}

// hasFormulas spares most workbooks the slow look at each empty cell.
func hasFormulas(book *excelize.File) (found bool) {
	for _, part := range book.Pkg.Range {
		content, _ := part.([]byte)
		found = found || bytes.Contains(content, []byte("</f>"))
	}
	return found
}

// showUncomputed gives back what was typed in a cell whose formula was never
// worked out. A script that writes the answer "=> a S b" makes such a cell.
func showUncomputed(book *excelize.File, sheet string, rows []spreadsheet.Row) error {
	for _, row := range rows {
		for i, text := range row.Cells {
			if text != "" {
				continue
			}
			name, _ := excelize.CoordinatesToCellName(i+1, row.Line) // the library has read that cell
			formula, err := book.GetCellFormula(sheet, name)
			if err != nil {
				return errDamaged
			}
			if formula == "" {
				continue
			}
			// A formula whose result is the empty text is marked as one that gives text.
			if kind, _ := book.GetCellType(sheet, name); kind != excelize.CellTypeFormula {
				row.Cells[i] = "=" + formula
			}
		}
	}
	return nil
}

// Excel counts days from 1900. These are the years 1990 and 2100.
const firstDay, lastDay = 32874, 73051

// cellText keeps the leading zeros that a format gives an id, and the sign of a
// percentage, but never lets a format round a number or cut a time short.
func cellText(shown, stored string, from1904 bool) string {
	number, err := strconv.ParseFloat(stored, 64)
	if err != nil || shown == stored && !strings.ContainsAny(stored, ".") {
		return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(stored)
	}
	asShown, isNumber := spreadsheet.ParseNumber(shown)
	looksLikeDate := !isNumber && strings.ContainsAny(shown, "/-:. ") && firstDay < number && number < lastDay
	switch {
	case isNumber && asShown == number && !strings.ContainsAny(shown, "eE, "), strings.HasSuffix(shown, "%"):
		return shown
	case looksLikeDate:
		if date, err := excelize.ExcelDateToTime(number, from1904); err == nil {
			return date.Format(time.DateTime)
		}
	}
	const precision = 1e9 // hides the error of binary fractions
	if number != math.Trunc(number) {
		number = math.Round(number*precision) / precision
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

func newWorkbook(header []string) ([]byte, error) {
	book := excelize.NewFile()
	defer book.Close()
	if err := book.SetSheetRow(book.GetSheetName(0), "A1", &header); err != nil {
		return nil, err
	}
	packed, err := book.WriteToBuffer()
	return packed.Bytes(), err
}

func rewriteWorkbook(data []byte, t *spreadsheet.Table, changes []spreadsheet.Change) ([]byte, error) {
	var packed bytes.Buffer
	err := withWorkbook(data, func(book *excelize.File) error {
		last := t.Header.Line
		if len(t.Rows) > 0 {
			last = t.Rows[len(t.Rows)-1].Line
		}
		var errs []error
		var removed []int
		for _, c := range changes {
			if c.Line == 0 {
				last++
				c.Line = last
			}
			if c.Remove {
				removed = append(removed, c.Line)
			}
			for _, v := range c.Cells {
				errs = append(errs, setCell(book, t.Sheet, c.Line, v))
			}
		}
		slices.Sort(removed)
		for _, line := range slices.Backward(removed) {
			errs = append(errs, book.RemoveRow(t.Sheet, line))
		}
		return errors.Join(errors.Join(errs...), book.Write(&packed))
	})
	return packed.Bytes(), err
}

func setCell(book *excelize.File, sheet string, line int, v spreadsheet.Value) error {
	name, err := excelize.CoordinatesToCellName(v.Column+1, line)
	if err != nil {
		return err
	}
	if number, ok := spreadsheet.ParseNumber(v.Text); ok && v.IsNumber {
		return book.SetCellFloat(sheet, name, number, -1, 64)
	}
	return book.SetCellStr(sheet, name, v.Text)
}
