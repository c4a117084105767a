package desk

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/cfgrade/cfgrade/internal/lms"
	"github.com/cfgrade/cfgrade/internal/lms/overrides"
	"github.com/cfgrade/cfgrade/internal/testkit/gradertest"
)

const homework = `exercises:
- {id: g, prompt: p, solution: "S -> a S b | ε"}
- {id: d, about: g, ask: derivation, word: a b}`

const header = "student,exercise,score,comment,text,judged\n"

// A client talks to the desk that it started, in a folder of its own.
type client struct {
	testing.TB
	desk *Desk
	url  string
	stop func()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func handIn(t testing.TB, files map[string]string) {
	t.Chdir(t.TempDir())
	must(t, os.Mkdir("class", 0o777))
	for name, content := range files {
		must(t, os.WriteFile("class/"+name, []byte(content), 0o666))
	}
}

// start returns once the class is graded.
func start(t testing.TB, assignment string) client { return launch(t, assignment).graded() }

func launch(t testing.TB, assignment string) client {
	grader := gradertest.Checker(t, assignment)
	class, err := lms.Open(grader.Assignment(), lms.Options{Submissions: []string{"class"}, Overrides: "o.csv", CreateOverrides: true})
	must(t, err)
	listener, err := Listen(DefaultAddress)
	must(t, err)
	d, done := New(grader, class), make(chan struct{})
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer close(done)
		defer class.Close()
		if err := d.Serve(ctx, listener); err != nil {
			t.Error(err)
		}
	}()
	c := client{t, d, d.URL(listener), func() { cancel(); <-done }}
	t.Cleanup(c.stop)
	return c
}

func (c client) graded() client {
	for _, known := c.desk.Left(); !known; _, known = c.desk.Left() {
		time.Sleep(10 * time.Millisecond)
	}
	return c
}

type reply struct {
	status int
	header http.Header
	body   string
}

// send posts a body, or without one gets. headers are names and values in turn.
func (c client) send(address, body string, headers ...string) reply {
	c.Helper()
	method := http.MethodGet
	if body != "" {
		method = http.MethodPost
	}
	r, err := http.NewRequestWithContext(c.Context(), method, address, strings.NewReader(body))
	must(c, err)
	r.Header.Set("Content-Type", jsonType)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	r.Host = cmp.Or(r.Header.Get("Host"), r.Host)
	response, err := http.DefaultClient.Do(r)
	must(c, err)
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	must(c, err)
	return reply{response.StatusCode, response.Header, string(data)}
}

func get[View any](c client, route string) (v View) {
	c.Helper()
	r := c.send(c.url+route, "")
	if err := json.Unmarshal([]byte(r.body), &v); err != nil {
		c.Fatalf("%s gave %d: %s", route, r.status, r.body)
	}
	return v
}

func answer(student, exercise string) overrides.Key {
	return overrides.Key{Student: student, Topic: overrides.Answer, Exercise: exercise}
}

func (c client) student(key overrides.Key) studentView {
	c.Helper()
	return get[studentView](c, "student?"+url.Values{"student": {key.Student}, "topic": {string(key.Topic)}, "exercise": {key.Exercise}}.Encode())
}

func decisionOf(changes ...change) string {
	body, _ := json.Marshal(map[string][]change{"changes": changes})
	return string(body)
}

func (c client) expect(status int, route, body string) {
	c.Helper()
	if r := c.send(c.url+route, body); r.status != status {
		c.Fatalf("%s %s gave %d, want %d: %s", route, body, r.status, status, r.body)
	}
}

func (c client) expectLeft(want int) {
	c.Helper()
	if o := get[overview](c, "overview"); o.Left != want {
		c.Fatalf("%d are left, want %d: %+v", o.Left, want, o.Waiting)
	}
}

func saved(t testing.TB) string {
	data, err := os.ReadFile("o.csv")
	must(t, err)
	return strings.ReplaceAll(string(data), "\r", "")
}

const unread = "## g\nsee -> -> me\n## d\nT => a T b => a b\n"

func TestCorrectionSettlesThePartsAboutIt(t *testing.T) {
	handIn(t, map[string]string{"ann.txt": unread, "bob.txt": unread, "cy.txt": strings.Replace(unread, "me", "it", 1)})
	c := start(t, homework)
	c.expectLeft(6)
	if got := c.student(answer("ann", "g")).Answer.Alike; fmt.Sprint(got) != "[{bob answer g}]" {
		t.Errorf("alike are %v", got)
	}
	c.expect(http.StatusUnprocessableEntity, "decide", decisionOf(change{Key: answer("ann", "g"), Text: "-> ->"}))
	c.expect(http.StatusOK, "decide", decisionOf(change{Key: answer("ann", "g"), Text: "T -> a T b | ε\r\n\x00"}))
	c.expectLeft(4)
	if o := get[overview](c, "overview"); o.Students[0].Score != o.Students[0].Points {
		t.Errorf("ann has %+v", o.Students[0])
	}
	c.expect(http.StatusOK, "undo", "{}")
	c.expectLeft(6)
}

func TestPickingAReading(t *testing.T) {
	handIn(t, map[string]string{"ann.txt": "S -> a S b | a b\n\n![the rest](rest.png)\n"})
	c, key := start(t, `{id: g, prompt: p, solution: "S -> a S b | ε"}`), answer("ann", "g")
	c.expectLeft(1)
	reading := c.student(key).Answer.Readings[0]
	c.expect(http.StatusOK, "decide", decisionOf(change{Key: key, Text: reading.Text}))
	if got := get[overview](c, "overview").Waiting[0]; got.Waits || got.Score != reading.Score || got.Score == 0 {
		t.Errorf("got %+v from a reading worth %v", got, reading.Score)
	}
}

func TestResubmissionReopensOnlyWhatChanged(t *testing.T) {
	handIn(t, map[string]string{"ann.txt": unread, "bob.txt": unread, "cy.txt": "I sent it by email."})
	c := start(t, homework)
	c.expect(http.StatusOK, "decide", decisionOf(
		change{Key: answer("ann", "g"), Score: "1"}, change{Key: answer("ann", "d"), Score: "1"},
		change{Key: answer("bob", "g"), Score: "1"}, change{Key: answer("bob", "d"), Score: "1"},
		change{Key: overrides.Key{Student: "cy", Topic: overrides.Files}}))
	c.expectLeft(0)
	c.stop()
	must(t, os.WriteFile("class/ann.txt", []byte(strings.Replace(unread, "=> a b", "=> b", 1)), 0o666))
	must(t, os.WriteFile("class/bob.txt", []byte(strings.Replace(unread, "me", "it", 1)), 0o666))
	must(t, os.WriteFile("class/cy.txt", []byte("I sent it by post."), 0o666))
	var waiting []string
	for _, e := range get[overview](start(t, homework), "overview").Waiting {
		if e.Waits {
			waiting = append(waiting, e.Key.Student+" "+e.Key.Exercise)
		}
	}
	if got, want := strings.Join(waiting, ","), "ann d,bob g,bob d,cy "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEditsMadeMeanwhileStay(t *testing.T) {
	handIn(t, map[string]string{"ann.txt": unread, "bob.txt": unread})
	c := start(t, homework)
	typed := header + "bob,g,2,Typed meanwhile,,\n"
	must(t, os.WriteFile("o.csv", []byte(typed), 0o666))

	// A group is saved whole or not at all, and never over a row that the page has not seen.
	ann, bob := change{Key: answer("ann", "g"), Score: "1"}, change{Key: answer("bob", "g"), Score: "1"}
	c.expect(http.StatusConflict, "decide", decisionOf(ann, bob))
	c.expect(http.StatusUnprocessableEntity, "decide", decisionOf(ann, change{Key: answer("bob", "d"), Score: "11"}))
	if saved(t) != typed {
		t.Fatalf("a refused decision left\n%s", saved(t))
	}
	bob.Was = c.student(bob.Key).Version
	c.expect(http.StatusOK, "decide", decisionOf(ann, bob))
	c.expect(http.StatusOK, "undo", "{}")
	if saved(t) != typed {
		t.Fatalf("undo left\n%s", saved(t))
	}

	// Nor does undo take back somebody else's change.
	c.expect(http.StatusOK, "decide", decisionOf(ann))
	edited := strings.Replace(saved(t), "ann,g,1", "ann,g,3", 1)
	must(t, os.WriteFile("o.csv", []byte(edited), 0o666))
	c.expect(http.StatusConflict, "undo", "{}")

	// A file with a mistake in it is left for its author to mend.
	must(t, os.WriteFile("o.csv", []byte(edited+"nobody,g,1\n"), 0o666))
	c.expect(http.StatusServiceUnavailable, "decide", decisionOf(change{Key: answer("ann", "d"), Score: "1"}))
	if problem := get[overview](c, "overview").Problem; !strings.Contains(problem, "o.csv:4") || saved(t) != edited+"nobody,g,1\n" {
		t.Errorf("the problem is %q, and the file\n%s", problem, saved(t))
	}
}

func TestGroups(t *testing.T) {
	handIn(t, map[string]string{
		"a.txt": "S -> a S b | a b", "b.txt": "S -> a T\nT -> S b | b", // one language
		"c.txt": "S -> ε | a b", "d.txt": "S -> ε | a b | a a a b b b", // two languages that lack aabb
		"e.txt": "S -> a S b | ε",
	})
	var got []string
	for _, g := range get[overview](start(t, `{id: g, prompt: p, solution: "S -> a S b | ε"}`), "overview").Groups {
		got = append(got, fmt.Sprint(g.Size, g.SameLanguage))
	}
	if fmt.Sprint(got) != "[2 true 2 false]" {
		t.Errorf("the groups are %q", got)
	}
}

func TestGuards(t *testing.T) {
	handIn(t, map[string]string{"ann.txt": unread})
	c := start(t, homework)
	own, err := url.Parse(c.url)
	must(t, err)
	origin, mark := "http://"+own.Host, decisionOf(change{Key: answer("ann", "g"), Score: "1"})
	for _, route := range []struct{ path, body string }{{"", ""}, {"overview", ""}, {"download?student=ann&file=0", ""}, {"decide", mark}} {
		for name, r := range map[string]reply{
			"no token":       c.send(origin+"/"+route.path, route.body),
			"a longer token": c.send(strings.TrimSuffix(c.url, "/")+"A/"+route.path, route.body),
			"another host":   c.send(c.url+route.path, route.body, "Host", "example.test:"+own.Port()),
			"another origin": c.send(c.url+route.path, route.body, "Origin", "http://example.test"),
			"another port":   c.send(c.url+route.path, route.body, "Origin", origin+"0"),
			"a null origin":  c.send(c.url+route.path, route.body, "Origin", "null"),
			"another site":   c.send(c.url+route.path, route.body, "Sec-Fetch-Site", "same-site"),
		} {
			if r.status != http.StatusForbidden || strings.Contains(r.body, own.Path) {
				t.Errorf("%q with %s gave %d: %s", route.path, name, r.status, r.body)
			}
		}
	}
	if r := c.send(c.url+"decide", mark, "Content-Type", "text/plain"); r.status != http.StatusUnsupportedMediaType || saved(t) != header {
		t.Errorf("a form gave %d, and the file is\n%s", r.status, saved(t))
	}
	if r := c.send(c.url+"decide", mark, "Origin", origin, "Sec-Fetch-Site", "same-origin"); r.status != http.StatusOK {
		t.Errorf("the page's own request gave %d: %s", r.status, r.body)
	}
	for host, want := range map[string]bool{"localhost": true, "127.0.0.1": true, "[::1]": true, "": false, "0.0.0.0": false, "localhost.example.test": false} {
		if isLoopback(host) != want {
			t.Errorf("isLoopback(%q) is %v", host, !want)
		}
	}
}

func TestOnlyRasterPicturesReachTheBrowser(t *testing.T) {
	var photo bytes.Buffer
	must(t, png.Encode(&photo, image.NewGray(image.Rect(0, 0, 1, 1))))
	const script = "<script>alert(1)</script>"
	inline := func(data string) string {
		return `<img src="data:image/png;base64,` + base64.StdEncoding.EncodeToString([]byte(data)) + `">`
	}
	handIn(t, map[string]string{
		"ann.png": "<svg>" + script + "</svg>", "bob.html": "<p>" + inline(photo.String()) + inline(script) + "</p>",
		"cy.txt": "## g\nS -> '" + script + "'",
	})
	c := start(t, homework)
	c.expect(http.StatusNotFound, "picture?student=ann&file=0&picture=0", "")
	c.expect(http.StatusUnprocessableEntity, "picture?student=bob&file=0&picture=1", "")
	c.expect(http.StatusNotFound, "download?student=bob&file=../o.csv", "")
	r := c.send(c.url+"picture?student=bob&file=0&picture=0", "")
	if r.body != photo.String() || r.header.Get("Content-Type") != "image/png" || !strings.Contains(r.header.Get("Content-Security-Policy"), "sandbox") {
		t.Errorf("a pasted picture came as %v", r.header)
	}
	r = c.send(c.url+"download?student=bob&file=0", "")
	if r.header.Get("Content-Type") != "application/octet-stream" || r.header.Get("Content-Disposition") != "attachment; filename=bob.html.txt" {
		t.Errorf("a page was downloaded as %v", r.header)
	}
	if result := string(c.student(answer("cy", "g")).Answer.Result); strings.Contains(result, "<script") || !strings.Contains(result, "&lt;script") {
		t.Errorf("a student's text is in the result as\n%s", result)
	}
}

// BenchmarkOpen runs until all of a class of 400 is graded, and reports when the
// first is listed. No two have the same text, and two in three answers are wrong.
func BenchmarkOpen(b *testing.B) {
	const exercises = 5
	assignment, files := "exercises:\n", map[string]string{}
	for e := range exercises {
		assignment += fmt.Sprintf("- {id: e%d, prompt: p, solution: \"S -> a S %s | ε\"}\n", e, strings.Repeat("b ", e+1))
		for s := range 400 {
			base := []string{"ε", "a b", "b"}[(s+e)%3]
			files[fmt.Sprintf("s%d.txt", s)] += fmt.Sprintf("## e%d\nS -> a N%d | %s\nN%[2]d -> S %[4]s\n", e, s, base, strings.Repeat("b ", e+1))
		}
	}
	handIn(b, files)
	for b.Loop() {
		began, c := time.Now(), launch(b, assignment)
		c.expect(http.StatusOK, "", "")
		for len(get[overview](c, "overview").Students) == 0 {
			time.Sleep(10 * time.Millisecond)
		}
		b.ReportMetric(time.Since(began).Seconds(), "s-to-first")
		if o := get[overview](c.graded(), "overview"); o.Graded != 400 || len(o.Groups) == 0 {
			b.Fatalf("%d were graded, in %d groups", o.Graded, len(o.Groups))
		}
		c.stop()
	}
}
