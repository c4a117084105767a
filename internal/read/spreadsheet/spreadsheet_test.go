package spreadsheet

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func read(text string) (*Table, error) {
	return Parse("t.csv", []byte(text), func(header Row) bool { return header.Find("id") >= 0 })
}

func TestRead(t *testing.T) {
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
		"100": "100", "0": "0", "7.50": "7.5", "7,5": "7.5", ".5": "0.5", "0,500": "0.5", "1,000.00": "1000", "1.000,25": "1000.25", "1\u202f000,5": "1000.5",
		"1,250": "", "": "", "NaN": "", "Inf": "", "1e1": "", "50%": "", "7/10": "", "0x5": "",
	} {
		x, ok := ParseNumber(cell)
		if ok != (want != "") || (ok && FormatNumber(x) != want) {
			t.Errorf("ParseNumber(%q) = %v, %v; want %q", cell, x, ok, want)
		}
	}
}

func TestEscapedCellsComeBackExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cell := rapid.StringOf(rapid.RuneFrom([]rune("a1'=- "))).Draw(t, "cell")
		escaped := Escape(cell)
		if AsText(escaped) != escaped || Unescape(escaped) != cell {
			t.Fatalf("%q became %q, and then %q", cell, escaped, Unescape(escaped))
		}
	})
}

func TestRewriteKeepsWhatItDoesNotChange(t *testing.T) {
	table, err := read("Marks\r\nid;n\r\n 1 ;\"=a\"\r\n\r\n2;\"b\r\nc\"\r\n3\r\n4;d")
	if err != nil {
		t.Fatal(err)
	}
	got, err := table.Rewrite([]Change{
		{Line: 2, Cells: []Value{{Column: 2, Text: "x"}}},
		{Line: 5, Remove: true},
		{Line: 8, Cells: []Value{{Column: 2, Text: "7.5", IsNumber: true}}},
		{Cells: []Value{{Column: 0, Text: "5"}, {Column: 1, Text: "ε"}}},
	})
	const want = "\ufeffMarks\r\nid;n;x\r\n 1 ;\"=a\";\r\n\r\n3;;\r\n4;d;\"7,5\"\r\n5;ε;\r\n"
	if string(got) != want || err != nil {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}

func TestDropSummaries(t *testing.T) {
	for text, want := range map[string]string{
		"id,name\nu1,A\nTotal,1 student\nAverage,\nMax,7": "[u1] 1",
		"id,name\nu1,A\n,Gesamt:":                         "[u1] 1",
		"id,name\nsum,Sum Lee\nmax,\nmean,a@b.edu":        "[sum max mean] 0",
	} {
		table, err := read(text)
		if err != nil {
			t.Fatal(err)
		}
		table.DropSummaries()
		var ids []string
		for _, row := range table.Rows {
			ids = append(ids, row.Cell(0))
		}
		if got := fmt.Sprint(ids, len(table.Warnings)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestNamesAreMended(t *testing.T) {
	for name, want := range map[string]string{"ZoÃ«": "Zoë", "Ð\u0090Ð½Ð½Ð°": "Анна", "Zoë": "Zoë", "JOÃO": "JOÃO", "李伟": "李伟"} {
		if got := (Row{Cells: []string{name}}).Joined(0); got != want {
			t.Errorf("%q became %q, want %q", name, got, want)
		}
	}
}
