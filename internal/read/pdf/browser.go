//go:build wasm

package pdf

import "errors"

// Text refuses every PDF: PDFium would double the size of the page for students.
func Text([]byte) (string, error) {
	return "", errors.New("cannot be read in this page; paste the answer as text")
}
