package scan

// Students write headings, reasons and remarks around their answers.

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

func IsHedge(text string) bool {
	return slices.ContainsFunc(twoVerdicts.FindAllStringSubmatch(text, -1), func(m []string) bool { return (m[1] == "") != (m[2] == "") })
}

// PlainWords counts the words of three letters or more that are not made of symbols.
func (r *Reader) PlainWords(text string) int {
	n := 0
	for _, word := range strings.FieldsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) }) {
		if _, ok := r.Form(word); !ok && len(word) >= 3 && looksEnglish.MatchString(word) {
			n++
		}
	}
	return n
}

var shortWord = regexp.MustCompile(`(?i)\b(so|is|it|we)\b`)

// shortWords counts the words that show a sentence such as "So ab is in L" to be prose.
func (r *Reader) shortWords(text string) int {
	return len(slices.DeleteFunc(shortWord.FindAllString(text, -1), func(word string) bool {
		_, symbols := r.Form(word)
		return symbols
	}))
}

var looksEnglish = regexp.MustCompile(`^\pL\p{Ll}*$|^\p{Lu}+$`)

// PassOver reports whether a line that is not part of the answer is a heading or
// prose, which can be left out.
func (r *Reader) PassOver(l Line) bool {
	text := strings.TrimSpace(l.Text)
	heading := strings.HasSuffix(text, ":") || RulerRow.MatchString(text) || commonHeading.MatchString(text)
	comment := strings.HasPrefix(text, "//") || strings.HasPrefix(text, "#") && r.Free("#")
	if heading || comment {
		return true
	}
	if r.PlainWords(text)+r.shortWords(text) < 2 {
		return false
	}
	r.Notef(l.Number, "%s was read as a remark", Excerpt(text))
	r.Suspect(text, l.Number)
	return true
}

// Suspect raises the Doubt if a remark names symbols.
func (r *Reader) Suspect(remark string, line int) {
	for word := range strings.FieldsFuncSeq(remark, func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(`,.:;(){}"=`, c) }) {
		if form, _ := r.Form(word); len(form) > 0 && word != "a" && r.Doubt == nil {
			r.Doubt = Errorf(line, "cannot tell whether %s is part of the answer; put // before a remark", Excerpt(remark))
		}
	}
}

var commonHeading = regexp.MustCompile(`(?i)^((my|the|final|first|second|other|leftmost|rightmost|parse|parsing|cyk|ll\(?1\)?) +)*(answer|solution|derivation|tree|table|proof|evidence|qed|and|or)s?( +#?\d+)?\.?$`)

var (
	remarkStart = regexp.MustCompile(`\s(//|#|--|%|<-|;|,|\(|\[|\{|(?i:by|using|via|rule|apply|applying|since|because|as|from|with)\b)`)
	ruleNumber  = regexp.MustCompile(`^(?i:by\s+)?[(\[{]\s*(?i:[rp]?\d+|lmd?|rmd?)\s*[)\]}]$`)
	RuleArrow   = regexp.MustCompile(`-+>|::=`)
)

// mostRemarks bounds the ways to cut a line, each of which reads it again.
const mostRemarks = 20

// WithoutRemark calls read with text, and then with each part of it that comes
// before a remark, longest first, until read accepts one.
func (r *Reader) WithoutRemark(text string, line int, read func(string) bool) bool {
	if read(text) {
		return true
	}
	for _, at := range slices.Backward(remarkStart.FindAllStringIndex(text, mostRemarks)) {
		kept, remark := strings.TrimSpace(text[:at[0]]), r.Trim(text[at[0]:])
		if remark == "" {
			continue
		}
		closer := Closers[remark[:1]]
		comment := r.Free(remark[:1]) && slices.ContainsFunc([]string{"#", "--", "%", "<-"}, func(mark string) bool { return strings.HasPrefix(remark, mark) }) || strings.HasPrefix(remark, "//")
		citesRule := ruleNumber.MatchString(remark) || len(anyArrow.FindAllString(remark, 2)) == 1 && (closer != "" || unicode.IsLetter(rune(remark[0])))
		if !comment && (!strings.HasSuffix(remark, closer) || !citesRule && r.PlainWords(remark) == 0) || !read(kept) {
			continue
		}
		if !comment && !citesRule && !strings.HasSuffix(kept, "}") {
			r.Suspect(remark, line)
		}
		return true
	}
	return false
}

var signature = regexp.MustCompile(`(?i)^\s*(name|author|student(?: name| id| number)?|netid|e-?mail|date|course)\s*:`)

// isSignature reports whether a line says whose work this is, like "Name: Jo Li".
func (r *Reader) isSignature(text string) bool {
	m := signature.FindStringSubmatch(text)
	if m == nil {
		return false
	}
	_, symbols := r.Form(m[1])
	return !symbols
}

// The second verdict ends its clause, which tells "yes, no" from "yes, no conflicts".
var twoVerdicts = regexp.MustCompile(`(?i)\b(?:(yes|y|true|t)|no|n|false|f)(?:[^\pL\d]+(?:or|and|but|maybe|perhaps|possibly))*[^\pL\d]+(?:(yes|y|true)|no|n|false)\s*(?:$|[.,;!?)|])`)
