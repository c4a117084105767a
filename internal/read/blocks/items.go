package blocks

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
)

// An Item is a place that markup numbers: an \item or <li> of a numbered list, a
// \question or \part of an exam, a problem's environment, or a \section.
type Item struct {
	Line  int
	End   int    // of the command, in bytes of the typed line
	Label string // "2", "b" or "ii", or what the author put in their place
	Depth int    // of lists, from 1; 0 for a problem and for a section
	// ListEnd is the line that ends its list, or 0.
	ListEnd int
	// IsSection says that Label is only the count of a heading among its siblings.
	IsSection bool
}

var (
	numbering = lazy.Regexp(`\\(?:(begin|end)\{(\w+)\*?\}|(item|question|titledquestion|(?:sub)?part|(?:sub)?section|setcounter|[Pp]roblem|[Ee]xercise|Question|aufgabe|ejercicio)\b)` +
		`(\*?)(?:\s*\[([^\]]*)\])?(?:\{([^{}]*)\})?(?:\{(\d+)\})?`)
	problemName = lazy.Regexp(`(?i)^(?:homework|hw)?(?:problem|prob|exercise|question|task|aufgabe|ejercicio|exercice)$`)
	firstNumber = lazy.Regexp(`start ?= ?(\d+)`)
	labelStyle  = lazy.Regexp(`(?i)(alph|latin|roman|arabic)|^\W*([ai1])\W*$`)
)

// RomanNumerals are those that lists reach.
var RomanNumerals = []string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"}

// A list is an open environment with items.
type list struct {
	style byte // '1', 'a' or 'i'; 0 for bullets
	count int
	first int // the place of its first item among all
}

func (l list) label() string {
	switch {
	case l.style == 'a' && l.count <= 26:
		return string(rune('a' + l.count - 1))
	case l.style == 'i' && l.count <= len(RomanNumerals):
		return RomanNumerals[l.count-1]
	}
	return strconv.Itoa(l.count)
}

// A counter follows LaTeX's numbering through a text.
type counter struct {
	items                           []Item
	lists                           []list
	numbered                        int // how many of the lists are
	closed                          list
	problems, sections, subsections int
}

// Items returns what LaTeX or a browser would number in text, in order.
func Items(text string) []Item {
	hasHTMLList := strings.Contains(text, "</ol>")
	if !strings.Contains(text, `\`) && !hasHTMLList {
		return nil
	}
	var c counter
	for i, line := range strings.Split(text, "\n") {
		if hasHTMLList {
			c.takeHTML(line, i+1)
		}
		line = withoutComment(line)
		for _, at := range numbering.FindAllStringSubmatchIndex(line, -1) {
			group := func(n int) string { return line[max(at[2*n], 0):max(at[2*n+1], 0)] }
			item := Item{Line: i + 1, End: max(at[7], at[11]+1), Depth: len(c.lists)}
			if problemName.MatchString(group(3)) && problemNumber.MatchString(cmp.Or(group(6), "1")) {
				item.End = max(item.End, at[13]+1)
			}
			if group(1) != "" {
				item.End = at[1]
				c.environment(item, group(1) == "begin", group(2), group(5)+group(6))
			} else if group(4) == "" {
				c.command(item, group(3), group(5), group(6), group(7))
			}
		}
	}
	return c.items
}

var htmlList = lazy.Regexp(`<(/?)(ol|ul|li)\b(?:[^<>]*?type ?[=:] ?["']?([\w-]+)|[^<>]*?(start)="?(\d+))?[^<>]*>`)

// takeHTML counts the lists of HTML as those of LaTeX.
func (c *counter) takeHTML(line string, number int) {
	for _, at := range htmlList.FindAllStringSubmatchIndex(line, -1) {
		group := func(n int) string { return line[max(at[2*n], 0):max(at[2*n+1], 0)] }
		item, opens := Item{Line: number, End: at[1], Depth: len(c.lists)}, group(1) == ""
		switch {
		case group(2) == "ul":
			c.environment(item, opens, "itemize", "")
		case group(2) == "ol" && group(4) != "":
			c.environment(item, opens, "questions", "start="+group(5))
		case group(2) == "ol":
			c.environment(item, opens, "questions", group(3))
		case opens:
			c.command(item, "item", "", "", "")
		}
	}
}

func (c *counter) environment(item Item, begins bool, name, option string) {
	if problemName.MatchString(name) && begins {
		c.problem(item, option)
	}
	style, isList := map[string]byte{
		"itemize": 0, "description": 0, "questions": '1', "parts": 'a', "subparts": 'i',
		"enumerate": "1ai"[c.numbered%3], "compactenum": "1ai"[c.numbered%3],
	}[name]
	switch {
	case isList && begins:
		opened := list{style: style, first: len(c.items)}
		if m := labelStyle.FindStringSubmatch(strings.ToLower(option)); m != nil && style != 0 {
			opened.style = (map[string]string{"alph": "a", "latin": "a", "roman": "i", "arabic": "1"}[m[1]] + m[2])[0]
		}
		if m := firstNumber.FindStringSubmatch(option); m != nil {
			first, _ := strconv.Atoi(m[1])
			opened.count = max(min(first, maxCount)-1, 0)
		} else if strings.Contains(option, "resume") {
			opened.count = c.closed.count
		}
		c.lists = append(c.lists, opened)
		c.numbered += min(int(style), 1)
	case isList && len(c.lists) > 0:
		c.closed, c.lists = c.lists[len(c.lists)-1], c.lists[:len(c.lists)-1]
		for i := c.closed.first; i < len(c.items) && len(c.lists) < maxListDepth; i++ {
			c.items[i].ListEnd = cmp.Or(c.items[i].ListEnd, item.Line)
		}
		c.numbered -= min(int(c.closed.style), 1)
	}
}

// maxListDepth is as deep as LaTeX lets lists nest.
const maxListDepth = 6

// maxCount keeps a counter that is set by hand from overflowing.
const maxCount = 999

func (c *counter) problem(item Item, option string) {
	c.problems++
	item.Depth, item.Label = 0, strconv.Itoa(c.problems)
	// A problem's option may be its number, but also its title or its points.
	if option != "" && !strings.Contains(strings.TrimPrefix(option, "Problem "), " ") && strings.ContainsAny(option, "0123456789") {
		item.Label = option
	}
	c.items = append(c.items, item)
}

func (c *counter) command(item Item, name, option, argument, number string) {
	switch {
	case name == "section":
		c.sections, c.subsections = c.sections+1, 0
		c.items = append(c.items, Item{Line: item.Line, Label: strconv.Itoa(c.sections), IsSection: true})
	case name == "subsection":
		c.subsections++
		c.items = append(c.items, Item{Line: item.Line, Label: strconv.Itoa(c.subsections), IsSection: true})
	case name == "item" && option != "":
		item.Label = strings.TrimSpace(Math(strings.ReplaceAll(option, "$", "")))
		c.items = append(c.items, item)
	case len(c.lists) == 0 || name == "problem" || name == "Problem":
		if problemName.MatchString(name) {
			c.problem(item, argument)
		}
	case name == "setcounter":
		if count, err := strconv.Atoi(number); err == nil && (strings.HasPrefix(argument, "enum") || argument == "question") {
			c.lists[len(c.lists)-1].count = min(count, maxCount)
		}
	case c.lists[len(c.lists)-1].style != 0:
		open := &c.lists[len(c.lists)-1]
		open.count++
		item.Label = open.label()
		c.items = append(c.items, item)
	}
}
