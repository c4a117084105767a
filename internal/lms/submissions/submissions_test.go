package submissions

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// zipOf packs entries written as "name" or "name=content".
func zipOf(t *testing.T, entries ...string) string {
	var buf bytes.Buffer
	z := zip.NewWriter(&buf)
	for _, e := range entries {
		name, content, _ := strings.Cut(e, "=")
		w, err := z.CreateHeader(&zip.FileHeader{Name: name})
		must(t, err)
		_, err = io.WriteString(w, content)
		must(t, err)
	}
	must(t, z.Close())
	return buf.String()
}

// create writes entries into a new folder, and returns its path.
func create(t *testing.T, entries ...string) string {
	dir := t.TempDir()
	for _, e := range entries {
		name, content, _ := strings.Cut(e, "=")
		must(t, os.MkdirAll(filepath.Dir(dir+"/"+name), 0o777))
		if !strings.HasSuffix(name, "/") {
			must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o666))
		}
	}
	return dir
}

func describeFiles(files []File) (s string) {
	for _, f := range files {
		s += " " + f.Name
		if data, err := f.Read(1000); err != nil {
			s += "!" + err.Error()
		} else if len(data) > 0 {
			s += "=" + strings.NewReplacer("<!DOCTYPE html><html><body>", "", "</body></html>", "").Replace(string(data))
		}
	}
	return s
}

// describe prints a class on one line.
func describe(paths ...string) string {
	c, err := Open(paths, Exercise{ID: "cnf-1"}, Exercise{ID: "gnf"}, Exercise{ID: "ll"}, Exercise{ID: "ll-1"})
	if err != nil {
		return "error: " + err.Error()
	}
	defer c.Close()
	s := string(c.System)
	for _, st := range c.Students {
		s += "; " + st.ID
		if st.Name != st.ID {
			s += " (" + st.Name + ")"
		}
		if st.Late {
			s += " late"
		}
		if len(st.Doubts) > 0 {
			s += " doubt"
		}
		if len(st.Superseded) > 0 {
			s += fmt.Sprint(" superseded", st.Superseded)
		}
		s += ":" + describeFiles(st.Files)
	}
	return s + strings.Repeat("; warning", len(c.Warnings))
}

func receipt(person, text, files string) string {
	return "Name: " + person + "\r\nAssignment: HW_4\r\n\r\nSubmission Field:\r\n" + text + "\r\n\r\nComments:\r\nNone.\r\n\r\nFiles:\r\n" + files
}

func TestDownloads(t *testing.T) {
	const noText = "There is no student submission text data for this assignment."
	for name, c := range map[string]struct {
		entries []string
		want    string
	}{
		"plain": {
			[]string{"ann.txt=A", "ann.md=B", "j.smith/src/gnf.txt=C", "idle/", ".DS_Store", "__MACOSX/._ann.txt", "zoe\u0308.txt"},
			"plain; ann: ann.md=B ann.txt=A; idle:; j.smith: src/gnf.txt=C; zoë: zoë.txt"},
		"plain with students' zips": {
			[]string{"ann.zip=" + zipOf(t, "hw/gnf.txt=A", "hw/.DS_Store", "in.zip="+zipOf(t, "ll.txt=B", "deep.zip="+zipOf(t, "x"))), "bob.zip=junk", "cy.zip=" + zipOf(t)},
			"plain; ann: ann.zip/hw/gnf.txt=A ann.zip/in.zip/deep.zip!zips are nested deeper than the limit of 2 ann.zip/in.zip/ll.txt=B; " +
				"bob: bob.zip!the zip is damaged or incomplete; cy: cy.zip!the zip is empty"},
		"Canvas files without a name": {
			[]string{"ann_401_881_gnf.txt", "bob_402_882_gnf.txt", "cy_405_885_gnf.txt", "403_883_gnf.txt", "LATE_404_884_gnf.txt"},
			"Canvas; 401 (ann): gnf.txt; 402 (bob): gnf.txt; 403: gnf.txt; 404 late: gnf.txt; 405 (cy): gnf.txt"},
		"a class of one": {[]string{"ann/gnf.txt", "ann/ll.txt"}, "plain; ann: gnf.txt ll.txt"},
		"dates are not Canvas ids": {
			[]string{"ann_2031_04_hw.txt", "bob_2031_04_hw.txt"},
			"plain; ann_2031_04_hw: ann_2031_04_hw.txt; bob_2031_04_hw: bob_2031_04_hw.txt"},
		"student numbers are not Canvas attachments": {
			[]string{"hw_4_1001_a.txt", "hw_4_1002_a.txt"},
			"plain; hw_4_1001_a: hw_4_1001_a.txt; hw_4_1002_a: hw_4_1002_a.txt"},
		"Canvas": {
			[]string{"quillzoë_4021_88107_cnf-1-2.txt=A", "quillzoë_4021_88108_1_2_gnf.txt=B", "fenn_LATE_4022_88131_cnf-1.txt=C",
				"team_7_4023_88140_ll-1.txt", "李伟_4024_link.html", "emailed.txt", "7_4026_88150_a_b_attempt_2031-03-04-21-07-55_c.txt",
				"ito_4025_text.html=<title>HW: Ito</title></head>\n<body>\n<h1>HW: Ito</h1><p>S</p>"},
			"Canvas; 4021 (quillzoë): 1_2_gnf.txt=B cnf-1.txt=A; 4022 (fenn) late: cnf-1.txt=C; 4023 (team_7) doubt: ll-1.txt; " +
				"4024 (李伟): link.html!a web address was handed in, and cfgrade does not follow links; 4025 (ito): text.html=<p>S</p>; " +
				"4026 (7): a_b_attempt_2031-03-04-21-07-55_c.txt; emailed: emailed.txt; warning"},
		"Canvas, anonymous": {
			[]string{"anon_k7Qx2_88140_a.txt", "LATE_anon_12345_88152_a.txt"},
			"Canvas; anon_12345 late: a.txt; anon_k7Qx2: a.txt"},
		"Moodle": {
			[]string{"Oskar Fenn_7301_assignsubmission_file/src/a.txt=A", "Oskar Fenn_7301_assignsubmission_onlinetext/onlinetext.html=B",
				"Zoë Quill_7302_assignsubmission_file_/a.txt", "Participant_7303_assignsubmission_file_my_a.txt", "Default group_assignsubmission_file/a.txt"},
			"Moodle; 7301 (Oskar Fenn): onlinetext.html=B src/a.txt=A; 7302 (Zoë Quill): a.txt; 7303 (Participant): my_a.txt; Default group: a.txt"},
		"Blackboard": {
			[]string{"HW_4_o_fenn_attempt_2031-03-04-21-07-55.txt=" + receipt("Oskar Fenn (o_fenn)", noText, ""),
				"HW_4_o_fenn_attempt_2031-03-04-21-07-55_old.txt=old",
				"HW_4_o_fenn_attempt_2031-03-05-08-00-00.txt=" + receipt("Oskar Fenn (o_fenn)", noText,
					"\tOriginal filename: my gnf.txt\r\n\tFilename: HW_4_o_fenn_attempt_2031-03-05-08-00-00_my20gnf.txt\r\n"),
				"HW_4_o_fenn_attempt_2031-03-05-08-00-00_my20gnf.txt=new",
				"HW_4_zq_attempt_2031-03-04-10-00-00.txt=" + receipt("Zoë (Z) Quill (zq)", "<S> -> a\r\nComments:\r\n<S> -&gt; b", ""),
				"HW_4_a_b_attempt_2031-03-04-10-00-00_a.txt"},
			"Blackboard; a_b: a.txt; o_fenn (Oskar Fenn) superseded[old.txt]: my gnf.txt=new; " +
				"zq (Zoë (Z) Quill): text.html=<pre>&lt;S&gt; -&gt; a\nComments:\n&lt;S&gt; -&gt; b</pre>"},
		"Brightspace": {
			[]string{"index.html", "30417-88215 - Oskar Fenn - Mar 4, 2031 1107 AM/a.txt=old", "30417-88215 - Oskar Fenn - Mar 4, 2031 107 PM/a.txt=new",
				"30417-88215 - Oskar Fenn - Feb 28, 2031 1107 PM/a.txt=older", "30418-88215 - Anne-Marie Ito- Mar 4, 2031 907 PM - my - a.txt",
				"30419-88215 - Jo Li - 4 mars 2031 2107/a.txt", "30419-88215 - Jo Li - 5 mai 2031 2107/a.txt", "30420-88215 - 0042 - Al Bo - 04 March, 2031 907 PM/a.txt"},
			"Brightspace; 30417 (Oskar Fenn): a.txt=new; 30418 (Anne-Marie Ito): my - a.txt; 30419 (Jo Li) doubt: a.txt; 30420 (Al Bo): a.txt"},
		"Gradescope": {
			[]string{"export/submission_1/a.txt=A", "export/submission_2/a.txt=B", "export/submission_metadata.yml=---\n" +
				"submission_1:\n  :submitters:\n  - :name: Oskar Fenn\n    :sid: 0042\n  - :name: Zoë\n    :email: z@x.edu\n  :results: &1\n    output: 'a\n\n'\n" +
				"submission_2:\n  :results: *1\n  :submitters:\n  - :name: Al\n    :sid: '7'\nsubmission_3:\n  :submitters:\n  - :sid: 8\n"},
			"Gradescope; 0042 (Oskar Fenn): a.txt=A; 7 (Al): a.txt=B; " +
				"8: submission_3!submission_metadata.yml lists this submission, but the export lacks it; z@x.edu (Zoë): a.txt=A"},
	} {
		t.Run(name, func(t *testing.T) {
			forms := map[string]string{
				"folder": create(t, c.entries...),
				"zip":    create(t, "d.zip="+zipOf(t, c.entries...)) + "/d.zip",
			}
			if !strings.HasPrefix(c.want, "plain") {
				forms["zip in a zip"] = create(t, "d.zip="+zipOf(t, "all/in.zip="+zipOf(t, c.entries...))) + "/d.zip"
			}
			for form, path := range forms {
				if got := describe(path); got != c.want {
					t.Errorf("as a %s:\n got %s\nwant %s", form, got, c.want)
				}
			}
		})
	}
}

func TestPaths(t *testing.T) {
	t.Chdir(create(t, "a/ann.txt=A", "b/ann.txt=B", "b/bob.txt", "bad.zip=PK", "x.tar.gz",
		"a.zip="+zipOf(t, "a/ann.txt", "a/bob.txt"), "renamed.zip="+zipOf(t, "a/ann.txt"),
		"odd.zip="+zipOf(t, "../../up.txt=U", "/root.txt", `cy\gnf.txt`, "cy/../dee/ll.txt", "zo\x89.txt"),
		"Al_1_assignsubmission_file/a.txt", "Bo_2_assignsubmission_file/a.txt"))
	for paths, want := range map[string]string{
		"a/ann.txt b/bob.txt": "plain; ann: ann.txt=A; bob: bob.txt",
		"a b":                 `error: student "ann" is in both a and b`,
		"a/ann.txt b/ann.txt": `error: a/ann.txt and b/ann.txt would both be student "ann"`,
		"a.zip":               "plain; ann: ann.txt; bob: bob.txt",
		"renamed.zip":         "plain; ann: ann.txt; warning",
		"odd.zip":             "plain; cy: dee/ll.txt gnf.txt; root: root.txt; up: up.txt=U; zoë: zoë.txt",
		"bad.zip":             "error: bad.zip: the zip is damaged",
		"x.tar.gz":            "error: x.tar.gz: only zip archives",
		"none":                "error: none: ",
		"Al_1_assignsubmission_file Bo_2_assignsubmission_file": "Moodle; 1 (Al): a.txt; 2 (Bo): a.txt",
	} {
		got := describe(strings.Fields(paths)...)
		if got != want && (!strings.HasPrefix(want, "error") || !strings.HasPrefix(got, want)) {
			t.Errorf("%s:\n got %s\nwant %s", paths, got, want)
		}
	}
}

func TestLinksStayInside(t *testing.T) {
	dir := create(t, "solution.txt=hidden", "class/ann/a.txt=A")
	if err := os.Symlink("../../solution.txt", dir+"/class/ann/b.txt"); err != nil {
		t.Skip(err)
	}
	want := "plain; ann: a.txt=A b.txt!it is a link that is broken or leads out of the submissions folder"
	if got := describe(dir + "/class"); got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}

func TestOneBadEntrySparesTheRest(t *testing.T) {
	many := make([]string, maxInnerFiles+1)
	for i := range many {
		many[i] = fmt.Sprint(i)
	}
	archive := zipOf(t, "ann.txt=intact", "bob.txt=flipped", "cy.txt="+strings.Repeat("a", 1001), "dee.zip="+zipOf(t, many...))
	dir := create(t, "d.zip="+strings.Replace(archive, "flipped", "flopped", 1))
	want := "plain; ann: ann.txt=intact; bob: bob.txt!the file is damaged or cannot be read: zip: checksum error; " +
		"cy: cy.txt!the file is larger than the limit of 1000 bytes; dee: dee.zip!the zip holds more than the limit of 1000 files"
	if got := describe(dir + "/d.zip"); got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}

func TestFilesReadConcurrently(t *testing.T) {
	t.Chdir(create(t, "a.txt=A", "dir/b.txt=B", "dir/.DS_Store", "dir/in.zip="+zipOf(t, "c.txt=C"), "z.zip="+zipOf(t, "d/e.txt=E")))
	files, closer, err := Files([]string{"a.txt", "dir", "z.zip"}, false)
	must(t, err)
	defer closer.Close()
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			if got, want := describeFiles(files), " a.txt=A b.txt=B in.zip/c.txt=C d/e.txt=E"; got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
	wg.Wait()
}

func TestMoodleFeedbackReadsBackAsADownload(t *testing.T) {
	students := []Student{{ID: "7301", Name: "../Zoë_Quill", System: Moodle}, {ID: "Default group", System: Moodle}, {ID: "42", System: Plain}}
	var buf bytes.Buffer
	must(t, WriteMoodleFeedback(&buf, students, func(w io.Writer, s Student) error {
		_, err := io.WriteString(w, "for "+s.ID)
		return err
	}))
	if got, want := describe(create(t, "f.zip="+buf.String())+"/f.zip"), "Moodle; 7301 (Zoë Quill): feedback.html=for 7301"; got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}
