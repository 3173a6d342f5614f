package fontconfig

import (
	"encoding/xml"
	"io"
	"slices"
	"strings"
)

// element is any XML element. Rules apply in the order in which they are written, whatever their kind.
type element struct {
	kind string
	// attributes has "name=value" for each, between blanks.
	attributes string
	text       string
	children   []element
}

func (e *element) attribute(name string) string {
	_, rest, _ := strings.Cut(e.attributes, " "+name+"=")
	value, _, _ := strings.Cut(rest, " ")
	return value
}

func (e *element) childrenOf(kind string) []element {
	return slices.DeleteFunc(slices.Clone(e.children), func(c element) bool { return c.kind != kind })
}

// maxDepth bounds the nesting of elements. No rule that this package follows is half as deep.
const maxDepth = 16

// parseXML returns the elements inside the outermost one, up to the first fault.
func parseXML(r io.Reader) []element {
	d := xml.NewDecoder(r)
	d.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	var open []element
	for len(open) < maxDepth {
		token, err := d.Token()
		if err != nil {
			break
		}
		last := len(open) - 1
		switch t := token.(type) {
		case xml.StartElement:
			e := element{kind: t.Name.Local}
			for _, a := range t.Attr {
				e.attributes += " " + a.Name.Local + "=" + strings.ReplaceAll(a.Value, " ", "")
			}
			open = append(open, e)
		case xml.CharData:
			if last > 0 && len(open[last].children) == 0 {
				open[last].text += string(t)
			}
		case xml.EndElement:
			if last == 0 {
				return open[0].children
			}
			open[last].text = strings.TrimSpace(open[last].text)
			open[last-1].children, open = append(open[last-1].children, open[last]), open[:last]
		}
	}
	if len(open) == 0 {
		return nil
	}
	return open[0].children
}

// Elements are kept packed, which is much quicker to read than XML: the three strings, each ended
// by endField, then the children, then endElement. XML allows neither byte.
const (
	endField   = "\x01"
	endElement = "\x02"
)

func pack(b *strings.Builder, elements []element) {
	for _, e := range elements {
		b.WriteString(e.kind + endField + e.attributes + endField + e.text + endField)
		pack(b, e.children)
		b.WriteString(endElement)
	}
}

// unpack reads elements up to the end of their parent.
func unpack(packed string, depth int) (elements []element, rest string) {
	for depth < maxDepth && packed != "" && packed[0] != endElement[0] {
		var e element
		e.kind, packed, _ = strings.Cut(packed, endField)
		e.attributes, packed, _ = strings.Cut(packed, endField)
		e.text, packed, _ = strings.Cut(packed, endField)
		e.children, packed = unpack(packed, depth+1)
		elements, packed = append(elements, e), strings.TrimPrefix(packed, endElement)
	}
	return elements, packed
}
