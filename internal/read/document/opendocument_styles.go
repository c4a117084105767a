package document

import (
	"strconv"
	"strings"

	"github.com/cfgrade/cfgrade/internal/read/fonts"
)

type odfStyles struct {
	text    map[string]*element
	lists   map[string]*element
	outline *counter // numbers the headings
}

func odfStylesOf(roots ...*element) odfStyles {
	s := odfStyles{map[string]*element{}, map[string]*element{}, &counter{}}
	for _, root := range roots {
		root.descend(func(e *element) {
			switch e.name {
			case "style":
				s.text[e.attribute("name")] = e
			case "list-style":
				s.lists[e.attribute("name")] = e
			case "outline-style":
				s.outline = odfCounter(e)
			}
		})
	}
	return s
}

// An odfLook is what of a text's formatting bears on its meaning.
type odfLook struct {
	mark string // "_" or "^"
	font fonts.Font
	bold bool
	gone bool // struck out or hidden
}

// applied returns the look of text in the named style, inside text of the outer look.
func (s odfStyles) applied(look odfLook, name string) odfLook {
	const longestChain = 10
	var chain []*element
	for style := s.text[name]; style != nil && len(chain) < longestChain; style = s.text[style.attribute("parent-style-name")] {
		chain = append(chain, style.find("text-properties"))
	}
	for i := len(chain) - 1; i >= 0; i-- {
		settings := chain[i]
		if position := settings.attribute("text-position"); position != "" {
			look.mark = odfMark(position)
		}
		if font := settings.attribute("font-name"); font != "" {
			look.font = fonts.Named(font)
		}
		if weight := settings.attribute("font-weight"); weight != "" {
			look.bold = weight == "bold"
		}
		if stroke := settings.attribute("text-line-through-style"); stroke != "" {
			look.gone = stroke != "none"
		}
		look.gone = look.gone || settings.attribute("display") == "none"
	}
	return look
}

// odfMark reads a position such as "sub 58%", "-33% 58%" or "0% 100%".
func odfMark(position string) string {
	rise, _, _ := strings.Cut(position, " ")
	switch {
	case rise == "sub" || strings.HasPrefix(rise, "-"):
		return "_"
	case rise == "0%":
		return ""
	}
	return "^"
}

func odfCounter(style *element) *counter {
	c := &counter{}
	if style == nil {
		return c
	}
	for _, level := range style.children {
		depth := level.number("level", 0) - 1
		if depth < 0 || depth >= listLevels || level.attribute("num-format") == "" {
			continue
		}
		var numbers []string
		for d := max(depth+1-level.number("display-levels", 1), 0); d <= depth; d++ {
			numbers = append(numbers, "%"+strconv.Itoa(d+1))
		}
		c.levels[depth] = listLevel{
			style:   numeralStyleOf(level.attribute("num-format")),
			start:   level.number("start-value", 1),
			pattern: level.attribute("num-prefix") + strings.Join(numbers, ".") + level.attribute("num-suffix"),
		}
	}
	return c
}
