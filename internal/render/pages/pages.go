// Package pages renders HTML: the report on a class, a student's feedback and
// the self-check page. They share one set of templates. Each page holds its own
// style and script, so it stands alone and requests nothing.
package pages

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"io/fs"
	"strings"
	"sync"

	"github.com/cfgrade/cfgrade/internal/base/phrase"
	"github.com/cfgrade/cfgrade/internal/base/terminal"
)

// Generator stands near the top of every page, and tells it from a user's file.
const Generator = `<meta name="generator" content="cfgrade">`

//go:embed templates assets
var files embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"number": phrase.Number,
		"count":  phrase.Count,
		"clean":  terminal.Clean,
		"prose":  prose,
		"rule":   rule,
		"rules":  rules,
	}).ParseFS(files, "templates/*.html"))
})

func render[View any](w io.Writer, name string, view View) error {
	return templates().ExecuteTemplate(w, name, view)
}

// A kit is the style and script of one kind of page, with the content security
// policy that allows those two and nothing else.
type kit struct {
	Style  template.CSS
	Script template.JS
	Policy string
}

var (
	studentKit = newKit("student.css", "", "'none'")
	classKit   = newKit("class.css", "class.js", "'none'")
	checkKit   = newKit("selfcheck.css", "selfcheck/*.js serve.js", "'self'")
)

// newKit lets scripts and forms send to destination.
func newKit(style, script, destination string) func() kit {
	return sync.OnceValue(func() kit { return kitOf(asset("base.css")+asset(style), asset(script), destination, "data:") })
}

func kitOf(css, js, destination, images string) kit {
	return kit{template.CSS(css), template.JS(js), strings.Join([]string{
		"default-src 'none'", "style-src " + source(css), "script-src " + source(js), "img-src " + images,
		"connect-src " + destination, "form-action " + destination, "base-uri 'none'",
	}, "; ")}
}

// Policy returns the content security policy of the self-check pages.
func Policy() string { return checkKit().Policy }

// asset joins the files that some patterns name, in order.
func asset(patterns string) string {
	var text strings.Builder
	for pattern := range strings.FieldsSeq(patterns) {
		names, _ := fs.Glob(files, "assets/"+pattern)
		for _, name := range names {
			data, _ := files.ReadFile(name)
			text.Write(data)
		}
	}
	// A browser drops carriage returns before it checks the hash.
	return strings.ReplaceAll(text.String(), "\r", "")
}

func source(text string) string {
	if text == "" {
		return "'none'"
	}
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// A head is what the top of every page needs.
type head struct {
	kit
	Title string
}
