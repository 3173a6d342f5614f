package fontconfig

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"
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

// maxDepth bounds the nesting of elements.
const maxDepth = 32

// parseXML returns the elements inside the outermost one.
func parseXML(r io.Reader) ([]element, error) {
	d := xml.NewDecoder(r)
	d.CharsetReader = func(name string, r io.Reader) (io.Reader, error) {
		if strings.EqualFold(name, "ISO-8859-1") {
			r = charmap.ISO8859_1.NewDecoder().Reader(r)
		}
		return r, nil
	}
	fault := func(message string) error {
		line, _ := d.InputPos()
		return &xml.SyntaxError{Msg: message, Line: line}
	}
	open := []element{{}} // The first is the document.
	for len(open) <= maxDepth {
		offset := d.InputOffset()
		token, err := d.Token()
		last := len(open) - 1
		switch {
		case errors.Is(err, io.EOF) && len(open[0].children) == 1:
			return open[0].children[0].children, nil
		case errors.Is(err, io.EOF):
			return nil, fault("there must be just one outermost element")
		case err != nil:
			return nil, err
		}
		switch t := token.(type) {
		case xml.ProcInst:
			if t.Target == "xml" && offset > 0 && open[0].text != byteOrderMark {
				return nil, fault("<?xml ...?> must be the very first thing in the file")
			}
		case xml.StartElement:
			e := element{kind: t.Name.Local}
			for _, a := range t.Attr {
				e.attributes += " " + a.Name.Local + "=" + strings.ReplaceAll(a.Value, " ", "")
			}
			open = append(open, e)
		case xml.CharData:
			if last == 0 && strings.Trim(string(t), " \t\r\n"+byteOrderMark) != "" {
				return nil, fault("text outside the outermost element")
			}
			if len(open[last].children) == 0 {
				open[last].text += string(t)
			}
		case xml.EndElement:
			open[last].text = strings.TrimSpace(open[last].text)
			open[last-1].children, open = append(open[last-1].children, open[last]), open[:last]
		}
	}
	return nil, fault("elements are nested too deeply")
}

const byteOrderMark = "\uFEFF"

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
