package document

import (
	"strconv"
	"strings"
)

// wordStyles holds the styles of a Word file by their IDs.
type wordStyles map[string]*element

func wordStylesOf(root *element) wordStyles {
	styles := wordStyles{}
	for _, style := range root.all("style") {
		styles[style.attribute("styleId")] = style
	}
	return styles
}

// A paragraphFormat says whether a paragraph is a heading or an item of a list.
type paragraphFormat struct {
	heading int // its level from 1, or 0
	list    string
	level   int
}

// formatOf takes each setting from the paragraph, or else from the nearest style that has it.
func (s wordStyles) formatOf(settings *element) paragraphFormat {
	const longestChain = 10
	chain := []*element{settings}
	var format paragraphFormat
	id := settings.find("pStyle").attribute("val")
	for id != "" && len(chain) < longestChain {
		// The ID is translated, as in "berschrift1", but the name is always English.
		for _, name := range []string{s[id].find("name").attribute("val"), id} {
			level, isHeading := strings.CutPrefix(strings.ToLower(name), "heading")
			if isHeading && format.heading == 0 {
				format.heading, _ = strconv.Atoi(strings.TrimSpace(level))
			}
		}
		chain = append(chain, s[id].find("pPr"))
		id = s[id].find("basedOn").attribute("val")
	}
	nearest := func(path ...string) *element {
		for _, settings := range chain {
			if found := settings.find(path...); found != nil {
				return found
			}
		}
		return nil
	}
	const bodyText = 9
	if level := nearest("outlineLvl").number("val", bodyText); level < bodyText {
		format.heading = level + 1
	}
	format.list = nearest("numPr", "numId").attribute("val")
	format.level = nearest("numPr", "ilvl").number("val", 0)
	return format
}

// wordLists holds the lists of a Word file by their IDs.
type wordLists map[string]*wordList

// Lists with one definition share a counter, but each may restart it when first used.
type wordList struct {
	*counter
	overrides []*element
}

func wordListsOf(root *element) wordLists {
	counters := map[string]*counter{}
	for _, definition := range root.all("abstractNum") {
		c := &counter{}
		for _, level := range definition.all("lvl") {
			c.defineWordLevel(level)
		}
		counters[definition.attribute("abstractNumId")] = c
	}
	lists := wordLists{}
	for _, list := range root.all("num") {
		if c := counters[list.find("abstractNumId").attribute("val")]; c != nil {
			lists[list.attribute("numId")] = &wordList{c, list.all("lvlOverride")}
		}
	}
	return lists
}

func (c *counter) defineWordLevel(level *element) {
	depth := level.number("ilvl", -1)
	if depth >= 0 && depth < listLevels {
		c.levels[depth] = listLevel{
			style:   numeralStyleOf(level.find("numFmt").attribute("val")),
			start:   level.find("start").number("val", 1),
			pattern: level.find("lvlText").attribute("val"),
		}
	}
}

// nextLabel returns the label of the next item, or "" for a paragraph outside lists.
func (lists wordLists) nextLabel(id string, depth int) string {
	const noList = "0"
	list := lists[id]
	switch {
	case id == "" || id == noList:
		return ""
	case list == nil:
		return "-"
	}
	for _, override := range list.overrides {
		list.defineWordLevel(override.find("lvl"))
		if start := override.find("startOverride"); start != nil {
			list.restart(override.number("ilvl", 0), start.number("val", 1))
		}
	}
	list.overrides = nil
	return list.next(depth)
}
