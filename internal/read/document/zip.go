package document

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
)

// otherZips tells other zipped formats apart by a file that each holds.
var otherZips = []struct{ file, kind string }{
	{"xl/workbook.xml", "an Excel workbook"},
	{"ppt/presentation.xml", "a PowerPoint presentation"},
	{"Index/Document.iwa", "a Pages document"},
}

// An archive is the files of a zipped document, with one limit on all that is unpacked.
type archive struct {
	files    map[string]*zip.File
	unpacked *uint64
}

func zippedText(data []byte) (string, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return "", fmt.Errorf("the Word or zip file %w", errDamaged)
	}
	a := archive{map[string]*zip.File{}, new(uint64)}
	for _, f := range reader.File {
		a.files[f.Name] = f
	}
	for _, main := range []string{"word/document.xml", "word/document2.xml"} {
		if a.files[main] != nil {
			return wordText(a, main)
		}
	}
	if a.files["content.xml"] != nil {
		return openDocumentText(a)
	}
	for _, other := range otherZips {
		if a.files[other.file] != nil {
			return "", unsupported(other.kind)
		}
	}
	return "", unsupported("a zip archive")
}

// xml parses a file of the archive. It returns nil if there is none of that name.
func (a archive) xml(name string) (*element, error) {
	f := a.files[name]
	if f == nil {
		return nil, nil
	}
	// archive/zip fails a file that is longer than it claims to be.
	if f.UncompressedSize64 > maxUnpackedBytes-*a.unpacked {
		return nil, fmt.Errorf("unpacks to more than the limit of %d MiB; %s", maxUnpackedBytes>>20, handIn)
	}
	*a.unpacked += f.UncompressedSize64
	file, err := f.Open()
	if err != nil {
		return nil, errDamaged
	}
	defer file.Close()
	data, err := io.ReadAll(file)
	if err != nil {
		return nil, errDamaged
	}
	text, err := Decode(data)
	if err != nil {
		return nil, errDamaged
	}
	return parseXML(text)
}
