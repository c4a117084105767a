package document

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

// A notebook is a Jupyter file of format 4.
type notebook struct {
	Cells []struct {
		Type    string    `json:"cell_type"`
		Source  multiline `json:"source"`
		Outputs []struct {
			Data map[string]json.RawMessage `json:"data"`
		} `json:"outputs"`
	} `json:"cells"`
	Metadata struct {
		Language struct {
			Extension string `json:"file_extension"`
		} `json:"language_info"`
	} `json:"metadata"`
}

// A multiline is stored as one string or as a list of lines.
type multiline string

func (m *multiline) UnmarshalJSON(data []byte) error {
	var lines []string
	if json.Unmarshal(data, &lines) == nil {
		*m = multiline(strings.Join(lines, ""))
		return nil
	}
	return json.Unmarshal(data, (*string)(m))
}

func isNotebook(extension, text string) bool {
	isObject := strings.HasPrefix(strings.TrimSpace(text), "{")
	return extension == ".ipynb" || isObject && strings.Contains(text, `"nbformat"`) && strings.Contains(text, `"cell_type"`)
}

var embeddedImage = lazy.Regexp(`!\[[^\]\n]*\]\((?:attachment|data):[^)]*\)`)

// notebookText returns what the student typed. Of what a cell printed, only pictures are noted.
func notebookText(text string) (string, error) {
	var book notebook
	if json.Unmarshal([]byte(text), &book) != nil || book.Cells == nil {
		return "", fmt.Errorf("the notebook %w", errDamaged)
	}
	syntax, isKnown := commentSyntaxOf(book.Metadata.Language.Extension)
	if !isKnown {
		syntax, _ = commentSyntaxOf(".py")
	}
	var cells []string
	for _, cell := range book.Cells {
		source := strings.TrimRight(lineEnds.Replace(string(cell.Source)), "\n")
		if cell.Type == "code" {
			source = syntax.uncommented(source)
		}
		source = embeddedImage.ReplaceAllString(source, blocks.Picture)
		for _, output := range cell.Outputs {
			if output.Data["image/png"] != nil || output.Data["image/jpeg"] != nil || output.Data["image/svg+xml"] != nil {
				source += "\n" + blocks.Picture
			}
		}
		cells = append(cells, source+"\n")
	}
	return strings.Join(cells, "\n"), nil
}
