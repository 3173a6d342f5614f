package screendump

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"io"
	"slices"
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/term"
)

func pageOf(output string) *Page {
	t := term.New(term.Options{Cols: 60, Rows: 3})
	_, _ = t.Write([]byte(output))
	p := &Page{Frame: new(term.Frame), Cell: image.Pt(9, 18), Language: "en", BoldColors: true}
	t.Snapshot(p.Frame, t.ScreenTop())
	return p
}

// read parses a document strictly, and returns its text by language and its elements.
func read(t *testing.T, document []byte) (text map[string]string, elements []string) {
	text = map[string]string{}
	languages := []string{""}
	for d := xml.NewDecoder(bytes.NewReader(document)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return text, elements
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, document)
		}
		switch language := languages[len(languages)-1]; token := token.(type) {
		case xml.StartElement:
			for _, a := range token.Attr {
				if a.Name.Local == "lang" {
					language = a.Value
				}
			}
			languages, elements = append(languages, language), append(elements, token.Name.Local)
		case xml.EndElement:
			languages = languages[:len(languages)-1]
		case xml.CharData:
			text[language] += strings.Trim(string(token), "\n")
		}
	}
}

func TestEachCellKeepsItsLanguage(t *testing.T) {
	p := pageOf("one " + langtag.Join([]langtag.Run{{Lang: "ja", Text: "直す"}, {Lang: "zh-CN", Text: "直"}}))
	for _, document := range [][]byte{p.HTML(), p.SVG()} {
		text, _ := read(t, document)
		if text["ja"] != "直す" || text["zh-CN"] != "直" || !strings.Contains(text["en"], "one ") {
			t.Errorf("the text by language is %q", text)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `</pre></text><script>a&amp;"b"</script>]]>`
	p := pageOf(markup + "\r\n\x1b#6\x1b]8;;javascript:x\alink\uffff\x1b[8msecret")
	p.Title = markup
	for _, document := range [][]byte{p.HTML(), p.SVG()} {
		text, elements := read(t, document)
		if strings.Count(text["en"], markup) != 2 || slices.Contains(elements, "script") ||
			bytes.Contains(document, []byte("javascript")) || bytes.Contains(document, []byte("secret")) {
			t.Errorf("the document is\n%s", document)
		}
	}
}

func TestRightToLeftWordsStayTogetherInSVG(t *testing.T) {
	if svg := pageOf("a שלום, עולם b").SVG(); !bytes.Contains(svg, []byte(">שלום, עולם<")) || !bytes.Contains(svg, []byte(">b<")) {
		t.Errorf("the document is\n%s", svg)
	}
}

func TestStylesBecomeCSS(t *testing.T) {
	html := pageOf("\x1b[1;31;44ma\x1b[0;7;4:3;9mb").HTML()
	for _, want := range []string{
		`"color:#ff0000;background:#0000ee;font-weight:bold;">a<`,
		`"color:#ffffff;background:#000000;text-decoration:underline line-through;text-decoration-style:wavy;">b<`,
	} {
		if !bytes.Contains(html, []byte(want)) {
			t.Errorf("no %s in\n%s", want, html)
		}
	}
}
