package attachment

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/read/document"
)

func TestAttachmentsReadBack(t *testing.T) {
	text := "S → a (S) <b> | ε\n" + strings.Repeat("more\n", 2*linesOnPage) + "The end"
	for name, write := range map[string]func(io.Writer, string) error{"a.pdf": PDF, "a.docx": Word} {
		var file bytes.Buffer
		if err := write(&file, text); err != nil {
			t.Fatal(err)
		}
		got, err := document.Text(name, file.Bytes())
		got = strings.ReplaceAll(got, " ", "")
		if err != nil || !strings.Contains(got, "S→a(S)<b>|ε") || !strings.Contains(got, "Theend") {
			t.Errorf("%s reads as %q, with error %v", name, got, err)
		}
	}
}
