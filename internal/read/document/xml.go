package document

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// An element is a node of an XML tree, named without its namespace.
type element struct {
	name       string
	attributes []xml.Attr
	text       []byte
	children   []*element
	at         int // where it stands in its parent's text
}

// maxElements keeps the tree under 50 MB. Word writes about 5,000 a page.
const maxElements = 300_000

var (
	errDamaged  = errors.New("is damaged or cut short; save it again and hand in the new file")
	errTooDeep  = fmt.Errorf("nests deeper than the limit of %d levels; %s", maxDepth, handIn)
	errTooLarge = fmt.Errorf("has more than the limit of %d XML elements; %s", maxElements, handIn)
)

// parseXML returns the root element. Its error continues "the file ...".
func parseXML(text string) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is decoded already, whatever encoding it declares.
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	open := []*element{{}}
	for count := 0; count <= maxElements; {
		token, err := decoder.Token()
		if err != nil {
			return nil, errDamaged
		}
		top := open[len(open)-1]
		switch t := token.(type) {
		case xml.StartElement:
			if len(open) > maxDepth {
				return nil, errTooDeep
			}
			e := &element{name: t.Name.Local, attributes: t.Attr, at: len(top.text)}
			top.children = append(top.children, e)
			open = append(open, e)
			count++
		case xml.EndElement:
			open = open[:len(open)-1]
			if len(open) == 1 {
				return top, nil
			}
		case xml.CharData:
			top.text = append(top.text, t...)
		}
	}
	return nil, errTooLarge
}

// find follows a path of child names. Like the other methods it takes nil.
func (e *element) find(path ...string) *element {
	if e == nil || len(path) == 0 {
		return e
	}
	for _, c := range e.children {
		if c.name == path[0] {
			return c.find(path[1:]...)
		}
	}
	return nil
}

func (e *element) all(name string) []*element {
	var found []*element
	if e != nil {
		for _, c := range e.children {
			if c.name == name {
				found = append(found, c)
			}
		}
	}
	return found
}

func (e *element) attribute(name string) string {
	if e != nil {
		for _, a := range e.attributes {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

func (e *element) content() string {
	if e == nil {
		return ""
	}
	return strings.TrimSpace(string(e.text))
}

// number returns an attribute that is a whole number, or else the fallback.
func (e *element) number(name string, fallback int) int {
	n, err := strconv.Atoi(e.attribute(name))
	if err != nil {
		return fallback
	}
	return n
}

// inOrder visits the element's own text and its children as they were written.
func (e *element) inOrder(text func(string), child func(*element)) {
	from := 0
	for _, c := range e.children {
		text(string(e.text[from:c.at]))
		child(c)
		from = c.at
	}
	text(string(e.text[from:]))
}

// descend calls visit on the element and on everything inside it.
func (e *element) descend(visit func(*element)) {
	if e == nil {
		return
	}
	visit(e)
	for _, c := range e.children {
		c.descend(visit)
	}
}
