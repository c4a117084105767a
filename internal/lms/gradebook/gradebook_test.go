package gradebook

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/cfgrade/cfgrade/internal/lms/submissions"
)

// A run is a roster and a download, for a ten-point assignment called "HW 4".
type run struct {
	name, roster string
	system       submissions.System
	students     string // "id/name/score", with "?" for a score that waits, separated by ";"
	column       string
	options      Options
	want         string // the upload, then "! " before each look and "# " before each notice; or an error's start
}

func (r run) upload() (string, error) {
	if err := os.WriteFile("r.csv", []byte(r.roster), 0o666); err != nil {
		return "", err
	}
	roster, err := ReadRoster("r.csv")
	if err != nil {
		return "", err
	}
	var students []submissions.Student
	marks := map[string]Mark{}
	for entry := range strings.SplitSeq(r.students, ";") {
		f := strings.Split(entry+"//", "/")
		students = append(students, submissions.Student{ID: f[0], Name: cmp.Or(f[1], f[0]), System: r.system,
			Anonymous: strings.HasPrefix(f[0], "anon_"), Files: []submissions.File{{Name: "a.txt"}}})
		mark := Mark{Comment: []string{`<S> \`, "ok"}}
		if _, err := fmt.Sscan(f[2], &mark.Score); err != nil {
			mark.Waiting = []string{"waits"}
		}
		marks[f[0]] = mark
	}
	r.options.Points = 10
	r.options.Column, err = roster.Column("HW 4", r.column)
	if err != nil {
		return "", err
	}
	class, err := Join(roster, students)
	if err != nil {
		return "", err
	}
	u := class.Upload(marks, r.options)
	var buf bytes.Buffer
	err = u.Write(&buf)
	for _, look := range u.Looks {
		fmt.Fprintf(&buf, "! %s: %s\n", look.Student, strings.Join(look.Reasons, "; "))
	}
	for _, notice := range u.Notices {
		fmt.Fprintf(&buf, "# %s\n", notice)
	}
	return strings.ReplaceAll(buf.String(), "\r\n", "\n"), err
}

func check(t *testing.T, runs []run) {
	t.Chdir(t.TempDir())
	for _, r := range runs {
		got, err := r.upload()
		if err != nil && !strings.HasPrefix(err.Error(), r.want) || err == nil && got != r.want {
			t.Errorf("%s: got error %v and\n%s\nwant\n%s", r.name, err, got, r.want)
		}
	}
}

const canvasHeader = "Student,ID,Section,HW 4 (51)\n"

func TestExistingGrades(t *testing.T) {
	const roster = canvasHeader + "A,1,,7.50\nB,2,,9.00\nC,3,,EX\nD,4,,6.00\nE,5,,\nF,6,,8.00\n"
	const students, notice = "1/a/7.5;2/b/0;3/c/10;6/f/?", "# the export has no maximum for column \"HW 4\", so marks are out of 10\n"
	const kept = `! 3 (C): earned 10, but keeps the "EX" in the gradebook` + "\n"
	check(t, []run{
		{name: "by default", roster: roster, system: submissions.Canvas, students: students,
			want: canvasHeader + "A,1,,7.5\n" + `! 2 (B): earned 0, but keeps the "9.00" in the gradebook; --replace-grades replaces it` + "\n" +
				kept + "! 4 (D): sent nothing\n! 5 (E): sent nothing\n! 6 (F): waits\n" + notice},
		{name: "with both flags", roster: roster, system: submissions.Canvas, students: students, options: Options{ZeroMissing: true, ReplaceGrades: true},
			want: canvasHeader + "A,1,,7.5\nB,2,,0\nE,5,,0\n" + kept + `! 4 (D): sent nothing, but keeps the "6.00" in the gradebook` + "\n! 6 (F): waits\n" +
				notice + `# 2 (B): 0 replaces the "9.00" in the gradebook` + "\n# 1 student sent nothing and got 0\n"},
	})
}

func TestMatching(t *testing.T) {
	zero := Options{ZeroMissing: true}
	const points = "Points Possible,,,10\n"
	const moodle = "Identifier,Full name,Group,Grade,Maximum grade,Last modified (grade)\n"
	check(t, []run{
		{name: "a Canvas group's other members get no zero", system: submissions.Canvas, students: "1/teamheron/8", options: zero,
			roster: canvasHeader + points + "A,1,,\nB,2,,\n",
			want:   canvasHeader + points + "A,1,,8\n"},
		{name: "one changed name makes no groups", system: submissions.Canvas, students: "1/other/8;3/c/1;4/d/1", options: zero,
			roster: canvasHeader + points + "A,1,,\nB,2,,\nC,3,,\nD,4,,\n",
			want:   canvasHeader + points + "A,1,,8\nC,3,,1\nD,4,,1\n! 2 (B): sent nothing, but gets no zero while submission 1 could be theirs or their group's\n"},
		{name: "one who left the course stops no zero", system: submissions.Canvas, students: "1/a/8;9/z/5", options: zero,
			roster: canvasHeader + points + "A,1,,\nB,2,,\n",
			want:   canvasHeader + points + "A,1,,8\nB,2,,0\n! 9 (z): matches nobody on the roster\n# 1 student sent nothing and got 0\n"},
		{name: "Canvas ids are not student numbers", system: submissions.Canvas, students: "1/fennoskar/8",
			roster: "id,name\n1,Zoë Quill\n2,Oskar Fenn\n",
			want:   "id,name,HW 4\n2,Oskar Fenn,8\n! roster-1 (Zoë Quill): sent nothing\n"},
		{name: "nor are Gradescope's student numbers Canvas ids", system: submissions.Gradescope, students: "1/B/8",
			roster: "Student,ID,SIS User ID,SIS Login ID,Section,HW 4 (51)\nPoints Possible,,,,,10\nA,1,7,a,,\nB,2,1,b,,\n",
			want:   "Student,ID,SIS User ID,SIS Login ID,Section,HW 4 (51)\nPoints Possible,,,,,10\nB,2,1,b,,8\n! roster-1 (A): sent nothing\n"},
		{name: "anonymous", system: submissions.Canvas, students: "anon_k7Qx2", roster: canvasHeader + "A,1,,\n", want: "r.csv: no submission matches"},
		{name: "a Moodle group id is not a participant number", system: submissions.Moodle, students: "3/Team Heron/8",
			roster: moodle + "Participant 1,A,Team_Heron,,10,-\nParticipant 2,B,Team_Heron,,10,-\nParticipant 3,C,Owls,,10,-\n",
			want:   moodle + "Participant 1,A,Team_Heron,8,10,-\nParticipant 2,B,Team_Heron,8,10,-\n! roster-3 (C): sent nothing\n"},
		{name: "a Moodle number under another name", system: submissions.Moodle, students: "1/Participant/8;2/Owls/5",
			roster: moodle + "Participant 1,A,,,10,-\nParticipant 2,B,,,10,-\n",
			want:   moodle + "Participant 1,A,,8,10,-\n! 2 (Owls): has the number of 2 (B) but another name\n! roster-2 (B): may have handed in as 2\n"},
		{name: "a Moodle name that lost its accents, and a maximum that a row lacks", system: submissions.Moodle, students: "1/Zoe/8",
			roster: moodle + "Participant 1,Zoë,,,,-\nParticipant 2,B,,,1.0E+02,-\n```\n",
			want:   moodle + "Participant 1,Zoë,,80,,-\n! 2 (B): sent nothing\n# marks are scaled from 10 points to the 100 of column \"Grade\"\n"},
		{name: "a Moodle name after the selected group's", system: submissions.Moodle, students: "1/Lab B-Jo Li/8",
			roster: moodle + "Participant 1,Jo Li,,,10,-\n", want: moodle + "Participant 1,Jo Li,,8,10,-\n"},
		{name: "namesakes", system: submissions.Brightspace, students: "31/Jo Li/8;32/Al Bo/5;33/Al Bo/6;34/Zoë O'Hara/7", options: zero,
			roster: "id,name\na,Jo Li\nb,\"Ｌi, Jo\"\nc,Al Bo\nd,ZOE\u0308 O’HARA\ne,Cy\n",
			want: "id,name,HW 4\nd,ZOE\u0308 O’HARA,7\ne,Cy,0\n" +
				"! 31 (Jo Li): has the name of 2 students on the roster: a (Jo Li), b (Ｌi, Jo)\n" +
				"! 32 (Al Bo): is one of 2 submissions that fit c (Al Bo) on the roster\n! 33 (Al Bo): is one of 2 submissions that fit c (Al Bo) on the roster\n" +
				"! a (Jo Li): may have handed in as 31\n! b (Ｌi, Jo): may have handed in as 31\n! c (Al Bo): may have handed in as 32 or 33\n# 1 student sent nothing and got 0\n"},
		{name: "leading zeros count", system: submissions.Plain, students: "007//8;Bob//7.5", options: zero,
			roster: "SID;Email;Name\n7;a@x;=A1\n8;bob;B\n",
			want: "SID;Email;Name;HW 4\n8;bob;B;\"7,5\"\n! 007: matches nobody on the roster\n" +
				"! 7 (=A1): sent nothing, but gets no zero while submission 007 could be theirs or their group's\n"},
	})
}

func TestFormats(t *testing.T) {
	const comment = "<p>&lt;S&gt; &#92;<br>ok<br>(graded by cfgrade)</p>"
	check(t, []run{
		{name: "Canvas with decimal commas", system: submissions.Canvas, students: "1/fenna/9.99;2/b/10;3/c/5", column: "hw4 b",
			roster: "\ufeffStudent;ID;Section;HW 4 (51);HW 4 b (52);Current Score\n;;;Manual Posting;;\n    Points Possible;;;10,00;1,00;(read only)\n" +
				"Fenn, A;1;S;3,00;;\n=B();2;S;;;\nC;3;S;;;\n",
			want: "\ufeffStudent;ID;Section;HW 4 b (52)\n    Points Possible;;;\"1,00\"\n\"Fenn, A\";1;S;\"0,99\"\n'=B();2;S;1\nC;3;S;\"0,5\"\n" +
				"# marks are scaled from 10 points to the 1 of column \"HW 4 b\"\n"},
		{name: "Moodle in German", system: submissions.Moodle, students: "1/A/7.5;2/B/1;3/C/2;5/E/3", options: Options{ZeroMissing: true},
			roster: "ID;Vollständiger Name;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback als Kommentar\n" +
				"Teilnehmer/in1;A;;;10,00;Ja;-;-;\nTeilnehmer/in2;B;;;10,00;Ja;-;-;- gut\nTeilnehmer/in3;C;;;10,00;Nein;-;-;\n" +
				"Teilnehmer/in4;D;Zur Bewertung abgegeben;;10,00;Ja;-;-;\nTeilnehmer/in5;E;;;10,00;Ja;-;-;<p>a: 1 of 2<br>(graded by cfgrade)</p>\n",
			want: "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert (Bewertung),Feedback als Kommentar\n" +
				"Teilnehmer/in1,A,,7.5,\"10,00\",-,\"" + comment + "\"\nTeilnehmer/in2,B,,1,\"10,00\",-,\"&#45; gut\"\nTeilnehmer/in5,E,,3,\"10,00\",-,\"" + comment + "\"\n" +
				"! 3 (C): the grade is locked or overridden in Moodle's gradebook\n! 4 (D): handed in, says the roster, but is not in the download\n"},
		{name: "Blackboard", system: submissions.Blackboard, students: "ofenn/O/7.5;=x/X/1", options: Options{ZeroMissing: true},
			roster: "Username,HW 4 [Total Pts: 10 Score] |61,Feedback to Learner,Feedback Format\nOFenn,Needs Grading,,\nzq,Needs Grading,,\n=x,,,\n",
			want: `"Username","HW 4 [Total Pts: 10 Score] |61","Feedback to Learner","Feedback Format"` + "\n" + `"OFenn","7.5","` + comment + `","HTML"` + "\n" +
				"! =x (X): has an id that a spreadsheet would run as a formula; enter 1 by hand\n" + `! zq: sent nothing, but keeps the "Needs Grading" in the gradebook` + "\n"},
		{name: "retyped Brightspace headers", system: submissions.Brightspace, students: "30417/Oskar Fenn/7.5",
			roster: "Org Defined ID, USERNAME, Last Name, First Name, HW 4 POINTS GRADE <MaxPoints:10>\n#0042, #ofenn, Fenn, Oskar,\n",
			want:   "OrgDefinedId,Username,HW 4 Points Grade,End-of-Line Indicator\n#0042,#ofenn,7.5,#\n"},
		{name: "retyped Canvas headers", system: submissions.Canvas, students: "1/a/7.5",
			roster: "student, id, section, HW 4 (51)\n  Points Possible, , , 10\nA, 1, S,\n",
			want:   canvasHeader + "  Points Possible,,,10\nA,1,S,7.5\n"},
		{name: "Canvas ids as decimals, and full-width brackets", system: submissions.Canvas, students: "1/a/7.5",
			roster: "Student,ID,Section,HW 4（51）\nPoints Possible,,,10\nA,1.0,S,\n",
			want:   canvasHeader + "Points Possible,,,10\nA,1,S,7.5\n"},
		{name: "retyped Moodle headers, and no names", system: submissions.Moodle, students: "1/Participant/7.5;2/Jo Li/5",
			roster: "IDENTIFIER, GRADE, Maximum grade, LAST MODIFIED (GRADE)\nParticipant 1, , 10, -\nParticipant 2, , 10, -\n",
			want: "Identifier,Grade,Maximum grade,Last modified (grade)\nParticipant 1,7.5,10,-\n" +
				"! 2 (Jo Li): has the number of 2, but the worksheet has no name to confirm it; download it again with names\n! roster-2: may have handed in as 2\n"},
		{name: "Brightspace", system: submissions.Brightspace, students: "30417/Oskar Fenn/7.5",
			roster: "OrgDefinedId,Last Name,First Name,HW 4 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator\n#0042,Fenn,Oskar,,#\n",
			want:   "OrgDefinedId,HW 4 Points Grade,End-of-Line Indicator\n#0042,7.5,#\n"},
	})
}

func TestRefusals(t *testing.T) {
	var runs []run
	for roster, want := range map[string]string{
		"1,Ann\n":                                           "r.csv: no header row that cfgrade knows",
		"id,name\n":                                         "r.csv:1: there are no students",
		"id,name\n1,A\n1,B\n":                               `r.csv:3: student "1" is also on line 2`,
		"id,name\n,A\n":                                     "r.csv:2: this row has no student id",
		"id,name\n1.23E+11,A\n":                             "r.csv:2: a spreadsheet has rounded",
		"id,name\n2,B\n":                                    "r.csv: no submission matches",
		"Student,ID,Section,HW 40 (5)\nA,1,,\n":             `r.csv:1: no column is called "HW 4"; name one with --column: "HW 40"`,
		"Student,ID,Section,HW 4 (5),hw4 (6)\nA,1":          `r.csv:1: 2 columns are called "HW 4"; name one in full with --column: "HW 4 (5)", "hw4 (6)"`,
		canvasHeader + "A,1.000,,\n":                        `r.csv:2: "1.000" is not a Canvas user id`,
		canvasHeader + "Points Possible,,,0\nA,1":           `r.csv:1: the maximum of column "HW 4" is "0"`,
		"Username,HW 4 [Total Pts: 10 Percentage] |6\n1,\n": `r.csv:1: column "HW 4" is shown as Percentage`,
		"Identifier,Grade,Scale,Last modified (grade)\nParticipant 1,,Bad Good,-\n": `r.csv:1: on line 2, the maximum of column "Grade" is "Bad Good"`,
	} {
		runs = append(runs, run{name: roster, roster: roster, system: submissions.Plain, students: "1//5", want: want})
	}
	check(t, append(runs, run{name: "a total", roster: "Student,ID,Section,Final Score Lab (5)\nA,1,,\n", column: "Final Score Lab",
		want: `r.csv:1: the import skips a column with "Final Score"`}))
}
