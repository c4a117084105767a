package desk

// A student's file reaches the page as text in JSON, or as a raster picture. A
// PDF is drawn here, and HTML and SVG are never sent as such.

import (
	"archive/zip"
	"bytes"
	"encoding/base64"
	"fmt"
	"html"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/checker"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/lms"
	"github.com/cfgrade/cfgrade/internal/lms/submissions"
	"github.com/cfgrade/cfgrade/internal/read/document"
	"github.com/cfgrade/cfgrade/internal/read/outline"
	"github.com/cfgrade/cfgrade/internal/read/pdf"
)

const (
	// longestShown is in bytes. A term's answers come to some 50 KB.
	longestShown = 256 << 10
	// mostFiles and mostPictures keep a runaway submission from filling the page.
	mostFiles, mostPictures = 60, 60
)

// A fileView is what can be shown of one file.
type fileView struct {
	Number   int    `json:"number"` // its place among the student's files
	Name     string `json:"name"`
	Text     string `json:"text"`
	Pictures int    `json:"pictures"`
	// Paged says that the pictures show the whole file, as a PDF's pages do.
	Paged   bool   `json:"paged"`
	Problem string `json:"problem"`
}

func (s *seat) fileViews() []fileView {
	views := []fileView{}
	for i, f := range s.HandedIn.Files {
		isGraded := slices.ContainsFunc(s.Computed.Results, func(r checker.Result) bool { return r.File == f.Name })
		if !outline.IsClutter(f.Name) && (len(views) < mostFiles || isGraded) {
			views = append(views, viewOf(i, f))
		}
	}
	return views
}

func viewOf(number int, f submissions.File) fileView {
	v := fileView{Number: number, Name: f.Name}
	if m := linkTarget.FindSubmatch(f.Stored(longestShown)); m != nil && f.IsLink() {
		v.Problem = "This web address was handed in: " + html.UnescapeString(string(m[1]))
		return v
	}
	data, err := f.Read(lms.MaxShownBytes)
	if err != nil {
		v.Problem = phrase.Sentence(err.Error())
		return v
	}
	v.Pictures, v.Paged = len(picturesOf(data)), document.IsPDF(data) || pictureType(data) != ""
	v.Text, err = f.Text()
	if err != nil && !v.Paged {
		v.Text, _ = document.Decode(data) // the source of a drawing, say
		if v.Text == "" && v.Pictures == 0 {
			v.Problem = phrase.Sentence(err.Error())
		}
	}
	if err != nil && v.Paged && v.Pictures == 0 {
		v.Problem = phrase.Sentence(err.Error())
	}
	if len(v.Text) > longestShown {
		v.Text = strings.ToValidUTF8(v.Text[:longestShown], "") + "\n[the rest is not shown]"
	}
	return v
}

var linkTarget = lazy.Regexp(`href="([^"]+)"`)

// A picture is worked out only when the page asks for it.
type picture func() ([]byte, error)

// picturesOf returns a photo itself, the pages of a PDF, or the pictures inside
// a document or a web page.
func picturesOf(data []byte) (all []picture) {
	switch {
	case pictureType(data) != "":
		all = []picture{func() ([]byte, error) { return data, nil }}
	case document.IsPDF(data):
		pages, _ := pdf.Pages(data) // reading its text tells what is wrong
		for page := range min(pages, mostPictures) {
			all = append(all, func() ([]byte, error) { return pdf.PageImage(data, page) })
		}
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		all = packedPictures(data)
	default:
		for _, m := range inlinePicture.Compiled().FindAllSubmatch(data, mostPictures) {
			all = append(all, func() ([]byte, error) { return base64.StdEncoding.AppendDecode(nil, m[1]) })
		}
	}
	return all
}

var inlinePicture = lazy.Regexp(`(?:data:image/(?:png|jpeg|gif|webp);base64,|"image/(?:png|jpeg)": ?")([A-Za-z0-9+/=]+)`)

func packedPictures(data []byte) (all []picture) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil
	}
	for _, f := range z.File {
		isRaster := slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp"}, strings.ToLower(path.Ext(f.Name)))
		isThumbnail := strings.Contains(strings.ToLower(f.Name), "thumbnail")
		if !isRaster || isThumbnail || len(all) == mostPictures {
			continue
		}
		all = append(all, func() ([]byte, error) {
			r, err := f.Open()
			if err != nil {
				return nil, err
			}
			defer r.Close()
			return io.ReadAll(io.LimitReader(r, lms.MaxShownBytes))
		})
	}
	return all
}

// pictureType goes by the content, and is "" for all but a raster picture.
func pictureType(data []byte) string {
	const brandAt = 4
	switch kind := http.DetectContentType(data); {
	case kind == "image/png" || kind == "image/jpeg" || kind == "image/gif" || kind == "image/webp":
		return kind
	case kind == "image/bmp" && bytes.IndexByte(data, 0) >= 0: // a text may start with BM too
		return kind
	case len(data) > brandAt && bytes.HasPrefix(data[brandAt:], []byte("ftyphei")):
		return "image/heic"
	case len(data) > brandAt && bytes.HasPrefix(data[brandAt:], []byte("ftypavif")):
		return "image/avif"
	}
	return ""
}

// content returns the student's file with that number.
func (s *seat) content(number int) (name string, data []byte, err error) {
	if number < 0 || number >= len(s.HandedIn.Files) {
		return "", nil, errNotFound
	}
	f := s.HandedIn.Files[number]
	data, err = f.Read(lms.MaxShownBytes)
	if err != nil {
		return "", nil, invalid(phrase.Sentence(err.Error()))
	}
	return f.Name, data, nil
}

func pictureIn(data []byte, index int) (content []byte, mediaType string, err error) {
	all := picturesOf(data)
	if index < 0 || index >= len(all) {
		return nil, "", errNotFound
	}
	content, err = all[index]()
	if err != nil || pictureType(content) == "" {
		return nil, "", invalid(fmt.Sprintf("Picture %d cannot be shown.", index+1))
	}
	return content, pictureType(content), nil
}

// downloadName keeps only the extensions that open in a viewer. Any other file
// gets .txt, so that a double click neither runs it nor renders it.
func downloadName(name string) string {
	name = path.Base(name)
	viewed := strings.Fields(".txt .md .pdf .docx .odt .doc .rtf .pages .xlsx .png .jpg .jpeg .gif .webp .bmp .heic .heif .tif .tiff .jff .zip")
	if slices.Contains(viewed, strings.ToLower(path.Ext(name))) {
		return name
	}
	return name + ".txt"
}
