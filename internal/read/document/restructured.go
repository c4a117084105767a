package document

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/blocks"
)

var (
	rstDirective = lazy.Regexp(`^\s*\.\. +([\w-]+):: *(.*)$`)
	rstComment   = lazy.Regexp(`^\s*\.\.(?: +[^\s[_|]|\s*$)`)
	rstOption    = lazy.Regexp(`^\s+:[\w-]+:( |$)`)
	rstMath      = lazy.Regexp(":math:`([^`]*)`")
	rstLowered   = lazy.Regexp("(?:\\\\ )?:sub(?:script)?:`([^`]*)`(?:\\\\ )?")
	rstRaised    = lazy.Regexp("(?:\\\\ )?:sup(?:erscript)?:`([^`]*)`(?:\\\\ )?")
	rstCode      = lazy.Regexp("(?::code:`|``)([^`]+)``?")
)

// An rstReader rewrites reStructuredText as Markdown, each line in its place.
type rstReader struct {
	lines        []string
	followsBlank []bool   // of each line, before any was rewritten
	adornments   []string // in the order in which they appear, which gives their levels
	lastNumber   int
}

func restructuredText(source string) string {
	r := rstReader{lines: append(strings.Split(source, "\n"), "")}
	r.followsBlank = []bool{true}
	for _, line := range r.lines {
		r.followsBlank = append(r.followsBlank, strings.TrimSpace(line) == "")
	}
	for i := 0; i < len(r.lines); i++ {
		i = r.rewrite(i)
	}
	return strings.Join(r.lines, "\n")
}

// rewrite turns what starts at line i into Markdown, and returns its last line.
func (r *rstReader) rewrite(i int) (last int) {
	line := r.lines[i]
	if directive := rstDirective.FindStringSubmatch(line); directive != nil {
		return r.directive(i, directive[1], directive[2])
	}
	isParagraphStart := r.followsBlank[i]
	switch {
	case isParagraphStart && rstComment.MatchString(line):
		return r.comment(i)
	case isParagraphStart && r.isHeading(i):
		return r.heading(i, "")
	case isParagraphStart && isAdornment(line) && r.isHeading(i+1):
		r.lines[i] = ""
		return r.heading(i+1, line[:1])
	case isParagraphStart && isLineBlock(line) && !strings.HasSuffix(strings.TrimSpace(line), "|"):
		for ; isLineBlock(r.lines[i]); i++ {
			r.lines[i] = rstInline(strings.Replace(r.lines[i], "|", " ", 1))
		}
		return i - 1
	case strings.HasSuffix(line, "::") && strings.TrimSpace(r.lines[i+1]) == "":
		end := r.blockEnd(i)
		r.lines[i] = rstInline(strings.TrimSuffix(strings.TrimSuffix(line, ":"), ":"))
		return r.enclose(i+1, end, "```", "```")
	}
	r.lines[i] = rstInline(r.numbered(line))
	return i
}

func rstInline(line string) string {
	line = rstMath.ReplaceAllString(line, `\($1\)`)
	line = rstLowered.ReplaceAllString(line, "_{$1}")
	line = rstRaised.ReplaceAllString(line, "^{$1}")
	return rstCode.ReplaceAllString(line, "`$1`")
}

// numbered works out the label of an item that is written "#.".
func (r *rstReader) numbered(line string) string {
	label, rest, _ := strings.Cut(line, ". ")
	if label == "#" {
		r.lastNumber++
		return strconv.Itoa(r.lastNumber) + ". " + rest
	}
	if n, err := strconv.Atoi(label); err == nil {
		r.lastNumber = n
	}
	return line
}

func isLineBlock(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "| ") }

func isAdornment(line string) bool {
	const shortest = 2
	line = strings.TrimRight(line, " ")
	return len(line) >= shortest && strings.ContainsAny(line[:1], `=-~^"'*+#`+"`") && strings.Trim(line, line[:1]) == ""
}

func (r *rstReader) isHeading(i int) bool {
	return i+1 < len(r.lines) && strings.TrimSpace(r.lines[i]) != "" && !isAdornment(r.lines[i]) && isAdornment(r.lines[i+1])
}

func (r *rstReader) heading(i int, overline string) (last int) {
	adornment := overline + r.lines[i+1][:1]
	if !slices.Contains(r.adornments, adornment) {
		r.adornments = append(r.adornments, adornment)
	}
	var p page
	p.heading(slices.Index(r.adornments, adornment) + 1)
	r.lines[i], r.lines[i+1] = p.String()+rstInline(strings.TrimSpace(r.lines[i])), ""
	r.lastNumber = 0
	return i + 1
}

func (r *rstReader) directive(i int, name, argument string) (last int) {
	indent, _, _ := strings.Cut(r.lines[i], "..")
	end := i + 1
	for ; rstOption.MatchString(r.lines[end]); end++ {
		r.lines[end] = ""
	}
	switch name {
	case "math":
		return r.enclose(i, r.blockEnd(i), indent+`\[ `+argument, indent+`\]`)
	case "code", "code-block", "sourcecode", "graphviz", "mermaid":
		return r.enclose(i, r.blockEnd(i), "```"+argument, "```")
	case "image", "figure":
		r.lines[i] = indent + blocks.Picture
	default:
		r.lines[i] = indent + rstInline(argument)
	}
	return end - 1
}

// comment blanks one. Two dots with a blank line beneath them are an empty comment.
func (r *rstReader) comment(i int) (last int) {
	end := r.blockEnd(i)
	if strings.TrimSpace(r.lines[i]+r.lines[i+1]) == ".." {
		end = i + 1
	}
	clear(r.lines[i:end])
	return end - 1
}

// blockEnd returns the line after the last one that is indented under line i.
func (r *rstReader) blockEnd(i int) int {
	depth := func(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }
	end := i + 1
	for j := end; j < len(r.lines); j++ {
		if strings.TrimSpace(r.lines[j]) == "" {
			continue
		}
		if depth(r.lines[j]) <= depth(r.lines[i]) {
			break
		}
		end = j + 1
	}
	return end
}

// enclose writes the opener on line first, and the closer on the line at end.
func (r *rstReader) enclose(first, end int, opener, closer string) (last int) {
	if end <= first {
		return first - 1
	}
	r.lines[first] = opener
	if strings.TrimSpace(r.lines[end]) == "" {
		r.lines[end] = closer
		return end
	}
	r.lines[end-1] += "\n" + closer
	return end - 1
}
