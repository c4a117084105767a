package spreadsheet

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func read(text string) (*Table, error) {
	if err := os.WriteFile("t.csv", []byte(text), 0o666); err != nil {
		return nil, err
	}
	return Read("t.csv", func(header Row) bool { return header.Find("id") >= 0 })
}

func TestRead(t *testing.T) {
	t.Chdir(t.TempDir())
	for text, want := range map[string]string{
		"id,name\n1,Zoë":                           `[{2 ["1" "Zoë"]}]`,
		"\ufeff\"id\";name\r\n1;Fenn, O\r\n":       `[{2 ["1" "Fenn, O"]}]`,
		"sep=;\rID ;name;;\r1;Zo\xeb;;\r":          `[{3 ["1" "Zoë"]}] warning`,
		"\xff\xfei\x00d\x00\n\x00\xeb\x00":         `[{2 ["ë"]}]`,
		"Class list\n\nid\tname\n\t\n1\n":          `[{5 ["1" ""]}]`,
		"id,name\n1, \"a\n\"\"b\"\"\" \n2,5\" x\n": `[{2 ["1" "a\n\"b\""]} {4 ["2" "5\" x"]}]`,
		"id,name\n1,a\nid,name\n2,b":               `[{2 ["1" "a"]} {4 ["2" "b"]}]`,
		"id,name\n1,\"a\n2,b\n":                    `t.csv:2: a cell opens with " and never closes`,
		"id,name\n1,\"a\n2,\"b\"\n":                `t.csv:2: text follows a closing quote`,
		"id,name\n1,Fenn, O\n":                     `t.csv:2: this row has more cells`,
		"PK\x03\x04":                               `t.csv: this is a workbook`,
		"":                                         `t.csv: no header row`,
	} {
		table, err := read(text)
		if err != nil {
			if !strings.HasPrefix(err.Error(), want) {
				t.Errorf("%q: got %v, want %s", text, err, want)
			}
			continue
		}
		var rows []string
		for _, row := range table.Rows {
			rows = append(rows, fmt.Sprintf("{%d %q}", row.Line, row.Cells))
		}
		if got := fmt.Sprint(rows) + strings.Repeat(" warning", len(table.Warnings)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestWrittenCellsReadBackAsText(t *testing.T) {
	t.Chdir(t.TempDir())
	rapid.Check(t, func(t *rapid.T) {
		d := Dialect{
			Encoding:  Encoding(rapid.IntRange(0, 2).Draw(t, "encoding")),
			Separator: rapid.SampledFrom([]byte(",;\t|")).Draw(t, "separator"),
			QuoteAll:  rapid.Bool().Draw(t, "quote"),
		}
		cell := rapid.StringOf(rapid.RuneFrom([]rune("a1ë=-@ \",;|\t\n"))).Draw(t, "cell")
		var buf bytes.Buffer
		if err := Write(&buf, d, [][]string{{"id", "name"}, {"1", cell}}); err != nil {
			t.Fatal(err)
		}
		table, err := read(buf.String())
		if err != nil {
			t.Fatal(err)
		}
		if want := []string{"1", AsText(cell)}; !slices.Equal(table.Rows[0].Cells, want) || table.Dialect.Encoding != d.Encoding {
			t.Fatalf("got %q in %v, want %q", table.Rows[0].Cells, table.Dialect, want)
		}
	})
}

func TestAsText(t *testing.T) {
	for _, cell := range []string{"=1+1", "+A1", "-2+3", "@SUM(A1)", " \t=A1", "＝A1"} {
		if got := AsText(cell); got != "'"+cell {
			t.Errorf("AsText(%q) = %q", cell, got)
		}
	}
	for _, cell := range []string{"", "-", "-2.5", "a=b", "#0042"} {
		if got := AsText(cell); got != cell {
			t.Errorf("AsText(%q) = %q", cell, got)
		}
	}
}

func TestNumbers(t *testing.T) {
	for cell, want := range map[string]string{
		"100": "100", "0": "0", "7.50": "7.5", "7,5": "7.5", ".5": "0.5", "0,500": "0.5", "1,000.00": "1000", "1.000,25": "1000.25",
		"1,250": "", "": "", "NaN": "", "Inf": "", "1e1": "", "50%": "", "7/10": "", "0x5": "",
	} {
		x, ok := ParseNumber(cell)
		if ok != (want != "") || (ok && FormatNumber(x) != want) {
			t.Errorf("ParseNumber(%q) = %v, %v; want %q", cell, x, ok, want)
		}
	}
}
