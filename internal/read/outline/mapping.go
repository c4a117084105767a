package outline

import (
	"encoding/json"
	"path"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/cfgrade/cfgrade/internal/base/lazy"
	"github.com/cfgrade/cfgrade/internal/read/document"
)

// maxMappingBytes keeps the YAML parser, which is slow on some input, off large files.
const maxMappingBytes = 256 << 10

// mapping reads a YAML or JSON file that maps exercises to answers. It returns
// nil for any other file, a broken one included: its keys still work as headings.
func (x *index) mapping(f File, lines []string) []part {
	if !slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(path.Ext(f.Name))) || len(f.Text) > maxMappingBytes {
		return nil
	}
	var root yaml.Node
	text := surrogatePair.ReplaceAllStringFunc(document.Unpasted(f.Text), unescaped)
	if yaml.Unmarshal([]byte(text), &root) != nil || len(root.Content) != 1 || root.Content[0].Kind != yaml.MappingNode {
		return nil
	}
	pairs := root.Content[0].Content
	for i := 0; i < len(pairs); i += 2 {
		if strings.EqualFold(pairs[i].Value, "answers") && pairs[i+1].Kind == yaml.MappingNode {
			pairs = pairs[i+1].Content
			break
		}
	}
	parts := []part{}
	matched := false
	for i := 0; i < len(pairs); i += 2 {
		name, end := pairs[i], len(lines)
		if i+2 < len(pairs) {
			end = pairs[i+2].Line - 1
		}
		p := part{Answer: Answer{File: f.Name}, exercise: x.find(name.Value), heading: name.Value}
		p.Text, p.FirstLine = valueText(pairs[i+1], lines[:min(end, len(lines))])
		if x.isByPlace(name.Value, p.exercise) {
			p.Place = name.Value
		}
		matched = matched || p.exercise != none
		if p.hasContent() {
			parts = append(parts, p)
		}
	}
	if !matched {
		return nil
	}
	return parts
}

// surrogatePair is how JSON escapes a character such as 𝜀. YAML has no such escape.
var surrogatePair = lazy.Regexp(`(?i)\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}`)

func unescaped(escape string) (character string) {
	_ = json.Unmarshal([]byte(`"`+strings.ToLower(escape)+`"`), &character) // any such pair is a string
	return character
}

// valueText returns the answer in a value that ends where lines do, and its first line.
func valueText(value *yaml.Node, lines []string) (string, int) {
	switch {
	case value.Kind == yaml.AliasNode:
		return value.Alias.Value, value.Line
	case value.Kind == yaml.SequenceNode && (value.Style != yaml.FlowStyle || len(value.Content) > 0 && value.Content[0].Style != 0):
		items := make([]string, len(value.Content))
		for i, item := range value.Content {
			end := len(lines)
			if i+1 < len(items) {
				end = min(end, value.Content[i+1].Line-1)
			}
			items[i], _ = valueText(item, lines[:end])
		}
		return strings.Join(items, "\n"), value.Line
	case value.Style == yaml.LiteralStyle:
		return value.Value, value.Line + 1
	case value.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0 || value.Line > len(lines):
		return value.Value, value.Line
	}
	// YAML would fold these lines into one, or take a set for a mapping.
	typed := slices.Clone(lines[value.Line-1:])
	first := []rune(typed[0])
	typed[0] = string(first[min(value.Column-1, len(first)):])
	if value.Style == yaml.FoldedStyle {
		typed[0] = ""
	}
	return strings.Join(typed, "\n"), value.Line
}
