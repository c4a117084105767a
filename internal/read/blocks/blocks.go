// Package blocks is the front end of every reader. It turns Markdown, LaTeX, HTML
// and plain text into lines without markup, and finds the headings, list items,
// tables and code among them. Everything remembers the line it was typed on.
//
// It holds the one table of arrows (arrows.go) and of spellings of ε (epsilon.go).
// It knows nothing of what an answer means, and takes time linear in the text.
package blocks

import (
	"slices"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/chars"
	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// Marks for what could not be turned into text. An answer whose reading holds
// or skips one must go to a person.
const (
	Picture   = "[picture]"
	LostGlyph = "\ufffd"
)

// A Document is a text without its markup.
type Document struct {
	// Lines has one spelling for characters that look alike: "->" for →, "=>" for ⇒,
	// "ε" for ϵ and \epsilon, "A_1" for A₁, "a^n" for aⁿ, straight quotes and plain
	// spaces. Indentation is kept. A run of blank or markup-only lines becomes one
	// empty line. Where markup breaks a line, the parts share its Number.
	//
	// Tables and code are among the lines too: a row of a Markdown table keeps its
	// bars, and the cells of LaTeX and HTML are parted by spaces.
	Lines []Line
	// Tables are those that markup declares or borders show. For the others, see Columns.
	Tables []Table
	Codes  []Code
}

// Parse strips the markup of text. Markup characters that are among the terminals stay.
func Parse(text string, terminals []string) *Document {
	text = ExpandMacros(withoutSignals(strings.ToValidUTF8(text, LostGlyph)))
	kept := chars.Set{}
	for _, t := range terminals {
		kept[t] = true
	}
	if len(kept) == 0 {
		kept = nil
	}
	var (
		d       Document
		code    codeFinder
		tex, md = newLatex(text), newMarkdown(text, kept)
		tables  = tableFinder{markdown: md}
	)
	for i, typed := range strings.Split(text, "\n") {
		l := Line{Number: i + 1, Text: strings.TrimSuffix(typed, "\r")}
		l.InCode = code.take(l)
		if l.IsBlank() {
			d.add(l)
			continue
		}
		d.underline(l)
		l.Bold = startsBold(l.Text)
		l = tex.plain(foldCharacters(md.withoutHTML(l)))
		tables.take(l)
		for _, part := range signalsAsSpaces(l).split() {
			part = foldScripts(md.plain(part))
			part.Heading = max(part.Heading, tex.heading)
			if part.InCode {
				part.Heading = 0
			}
			d.add(part)
		}
	}
	if n := len(d.Lines); n > 0 && d.Lines[n-1].Text == "" {
		d.Lines = d.Lines[:n-1]
	}
	d.Codes = code.finish()
	d.Tables = append(tables.finish(), borderedTables(d.Lines)...)
	slices.SortStableFunc(d.Tables, func(a, b Table) int { return a.First - b.First })
	return &d
}

func (d *Document) add(l Line) {
	if !l.IsBlank() {
		d.Lines = append(d.Lines, l)
	} else if len(d.Lines) > 0 && d.Lines[len(d.Lines)-1].Text != "" {
		d.Lines = append(d.Lines, Line{Number: l.Number, InCode: l.InCode})
	}
}

// underline makes a heading of a title with l, a row of = or -, beneath it.
func (d *Document) underline(l Line) {
	ruler, last := strings.TrimSpace(l.Text), len(d.Lines)-1
	isIndented := strings.HasPrefix(l.Text, "    ") || strings.HasPrefix(l.Text, "\t") // as the line of an inference rule is
	repeatsOneMark := len(ruler) >= len("---") && strings.Trim(ruler, ruler[:1]) == ""
	if l.InCode || isIndented || last < 0 || !repeatsOneMark {
		return
	}
	title := &d.Lines[last]
	standsAlone := last == 0 || d.Lines[last-1].IsBlank()
	isRow := strings.ContainsAny(title.Text, "|\t") || strings.Contains(strings.TrimSpace(title.Text), "  ")
	isWords := !title.IsBlank() && !isRow && !HasArrow(title.Text, AnyArrow)
	if standsAlone && isWords && title.Heading == 0 {
		title.Heading = strings.Index("=-", ruler[:1]) + 1
	}
}

var boldStart = lazy.Regexp(`^(?:[ \t>{]|\\(?:noindent|[lL]arge|LARGE|underline)\b|<u>)*(?:\*\*|__|\\textbf|\\bf|<b>|<strong>)`)

func startsBold(typed string) bool {
	return strings.ContainsAny(typed, `*_\<`) && boldStart.MatchString(typed)
}

// OutsideTables returns the lines that are part of none of the Tables.
func (d *Document) OutsideTables() []Line {
	var lines []Line
	tables := d.Tables
	for _, l := range d.Lines {
		for len(tables) > 0 && tables[0].Last < l.Number {
			tables = tables[1:]
		}
		if len(tables) == 0 || l.Number < tables[0].First {
			lines = append(lines, l)
		}
	}
	return lines
}

// Paragraphs cuts lines at the blank ones, and leaves those out.
func Paragraphs(lines []Line) [][]Line {
	var paragraphs [][]Line
	for len(lines) > 0 {
		end := slices.IndexFunc(lines, Line.IsBlank)
		if end < 0 {
			return append(paragraphs, lines)
		}
		if end > 0 {
			paragraphs = append(paragraphs, lines[:end])
		}
		lines = lines[end+1:]
	}
	return paragraphs
}

// Inline strips the LaTeX of a short text, such as a word or a node's label, and
// folds its characters as Parse does. It takes nothing for Markdown.
func Inline(text string) string {
	l := foldCharacters(Line{Text: withoutSignals(text)})
	return foldScripts(signalsAsSpaces(newLatex("").plain(l))).Text
}

// Math is Inline for a text that is known to be LaTeX, such as a label in TikZ.
func Math(text string) string {
	tex := &latex{evident: true, math: 1}
	l := signalsAsSpaces(tex.plain(foldCharacters(Line{Text: withoutSignals(text)})))
	return foldScripts(new(markdown).withoutEscapes(l)).Text
}
