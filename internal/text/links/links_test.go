package links

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

var schemes = []string{"http", "https", "mailto", "file"}

func TestAt(t *testing.T) {
	hyperlink := func(target, text string) string { return "\x1b]8;;" + target + "\x1b\\" + text + "\x1b]8;;\x1b\\" }
	for _, c := range []struct {
		output       string
		col, row     int
		target, text string // text is the target if empty
	}{
		{"see http://a.test/x?y=1&z.", 4, 0, "http://a.test/x?y=1&z", ""},
		{"see http://a.test/x?y=1&z.", 4, 1, "http://a.test/x?y=1&z", ""},
		{"see http://a.test/x?y=1&z.", 5, 1, "", ""},
		{"see http://a.test", 3, 0, "", ""},
		{"see http://a.test", 19, 0, "", ""},
		{"(HTTPS://a.test/b_(c)),", 9, 0, "HTTPS://a.test/b_(c)", ""},
		{"[a](http://a.test)[b](http://b.test)", 5, 1, "http://b.test", ""},
		{`<a href="http://a.test">`, 12, 0, "http://a.test", ""},
		{"'http://[::1]:80/'", 3, 0, "http://[::1]:80/", ""},
		{"http://a.test/?u=http://b.test", 5, 1, "http://a.test/?u=http://b.test", ""},
		{"はhttp://a.test/日本。次", 3, 0, "http://a.test/日本", ""},
		{"see a/b.go:5:9: x", 13, 0, "a/b.go", "a/b.go:5:9"},
		{"see a/b.go x", 6, 0, "", ""},
		{"mailto:a@b.test", 0, 0, "mailto:a@b.test", ""},
		{"http:// x", 2, 0, "", ""},
		{"file:12", 2, 0, "", ""},
		{"xhttp://a.test", 4, 0, "", ""},
		{"ssh://a.test", 4, 0, "", ""},
		{"a " + hyperlink("http://real.test", "http://fake.test") + " b", 5, 0, "http://real.test", "http://fake.test"},
		{"123456789012345 " + hyperlink("x:y", "abc\x1b[1mdefg") + "h", 1, 1, "x:y", "abcdefg"},
		{"123456789012345 " + hyperlink("x:y", "abc\x1b[1mdefg") + "h", 16, 0, "x:y", "abcdefg"},
		{hyperlink("x:1", "a") + hyperlink("x:2", "b") + "c", 1, 0, "x:2", "b"},
		{hyperlink("x:1", "a") + "c", 1, 0, "", ""},
	} {
		screen := term.New(term.Options{Cols: 20, Rows: 4})
		_, _ = screen.Write([]byte(c.output))
		f := Finder{Terminal: screen, Schemes: schemes}
		link, ok := f.At(term.Point{Line: screen.ScreenTop() + term.Line(c.row), Col: c.col})
		text, _ := textsel.Extract(screen, link.Cells, false, 1000)
		if c.text == "" {
			c.text = c.target
		}
		if ok != (c.target != "") || link.Target != c.target || langtag.Join(text) != c.text {
			t.Errorf("%q at %d,%d: got %q on %q, want %q on %q", c.output, c.col, c.row, link.Target, text, c.target, c.text)
		}
	}
}

func TestCheck(t *testing.T) {
	for target, want := range map[string]bool{
		"https://a.test/$(x) y": true, "HTTP://a.test": true, "mailto:a@b.test": true,
		"file:///etc/hosts": true, "file://localhost/x": true, "file://Here/x": true,
		"file://there/x": false, "javascript:x": false, "--help": false, "/bin/sh": false, "": false, ":": false,
		" http://a.test": false, "http://a.test/\n": false, "http://a.test/\u009b": false, "http://a.test/\xff": false,
	} {
		if err := Check(target, schemes, "here"); (err == nil) != want {
			t.Errorf("%q: %v", target, err)
		}
	}
}

func TestDescribeShowsTheRealHost(t *testing.T) {
	long := strings.Repeat("x", 60)
	for target, want := range map[string]string{
		"http://a.test/日本":                       "http://a.test/日本",
		"mailto:a@b.test":                        "mailto:a@b.test",
		"file:///etc/hosts":                      "file:///etc/hosts",
		"http://a.test/" + long:                  "http://a.test/xxxxxxxxxxxxxxx…",
		"http://good.test:" + long + "@bad.test": "http://…@bad.test",
		"http:/\\good.test@bad.test/":            "http://…@bad.test/",
		"http://bad.test\\@good.test":            "http://bad.test\\@good.test",
		"http://good." + long + ".bad.test/":     "http://…xxxxxxxxxxxx.bad.test/",
		"http://\u0430.test/\u202e\x1b":          "http://%D0%B0.test/%E2%80%AE%…",
	} {
		if got := Describe(target, 30); got != want {
			t.Errorf("%q is shown as %q, want %q", target, got, want)
		}
	}
}

func TestAll(t *testing.T) {
	screen := term.New(term.Options{Cols: 20, Rows: 6, Scrollback: 10})
	_, _ = screen.Write([]byte("out/of/view ssh://a.test/deadbeef12\r\n" +
		"3f2a9c1..77e01bd a/3f2a9c1.go:12 3f2a9c1z\r\n" +
		"\x1b]8;;http://b.test\ax.\x1b[1mgo\x1b]8;;\a 123e4567-e89b-12d3-a456-426614174000"))
	var got []string
	finder := Finder{Terminal: screen}
	for _, link := range finder.All(screen.FirstLine()+1, screen.LastLine()) {
		got = append(got, [...]string{URL: "url", Hyperlink: "hyperlink", Path: "path", Hash: "hash"}[link.Kind], link.Target)
	}
	want := "url ssh://a.test/deadbeef12 hash 3f2a9c1 hash 77e01bd path a/3f2a9c1.go hyperlink http://b.test hash 123e4567-e89b-12d3-a456-426614174000"
	if strings.Join(got, " ") != want {
		t.Errorf("got %s\nwant %s", got, want)
	}
}

func found(output string, patterns ...resources.LinkPattern) []Link {
	screen := term.New(term.Options{Cols: 40, Rows: 9})
	_, _ = screen.Write([]byte(output))
	finder := Finder{Terminal: screen, Patterns: patterns}
	return finder.All(screen.FirstLine(), screen.LastLine())
}

func TestPlacesInFiles(t *testing.T) {
	for output, want := range map[string]string{
		"pkg/a.go:5:9: undefined: x":                  "pkg/a.go:5:9",
		"\t/src/a.go:12 +0x1d":                        "/src/a.go:12",
		"In file included from a.h:3,":                "a.h:3",
		" --> src/main.rs:2:13":                       "src/main.rs:2:13",
		`  File "/src/a.py", line 3, in <module>`:     "/src/a.py:3",
		"    at f (/src/a.js:1:22)":                   "/src/a.js:1:22",
		"    at file:///src/a.mjs:4:7":                "file:///src/a.mjs:4:7",
		"src/a.ts(5,9): error TS2322: x":              "src/a.ts:5:9",
		"src/a.ts:5:9 - error TS2322: x":              "src/a.ts:5:9",
		"a.go:7:\treturn 1":                           "a.go:7",
		"a.go:7:12 monkeys":                           "a.go:7:12",
		"src/a.go-8-func main() {":                    "src/a.go:8",
		"Makefile:12:all:":                            "Makefile:12",
		"make: *** [Makefile:4: all] Error 1":         "Makefile:4",
		"./a.sh: line 3: x: not found":                "./a.sh:3",
		"a.c:3:5: エラー: b.c:4を参照":                      "a.c:3:5 b.c:4",
		"--- a/x.go":                                  "a/x.go",
		"diff --git a/x.go b/y.go":                    "a/x.go b/y.go",
		"a/b 12:30:45 localhost:80 root:x:1:1: a.go:": "",
		"db.sql-2024-01-02 a.go:0 a.go:99999999999":   "",
		"http://a.test:80 sshd.conf(5)":               "",
	} {
		var got []string
		for _, link := range found(output) {
			if link.IsSource() {
				got = append(got, link.Target+link.Place.String())
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q has %q, want %q", output, got, want)
		}
	}
}

func TestANameMayBeginBeforeThePath(t *testing.T) {
	for output, want := range map[string]string{
		`  File "/my src/a b.py", line 3`: "/my src/a b.py",
		"at f (/app/[id]/page.tsx:1:2)":   "/app/[id]/page.tsx",
		"私のnotes.txt:3:x":                 "私のnotes.txt",
		`/a\ b/c.go:1`:                    "/a b/c.go",
	} {
		all := found(output)
		if names := all[len(all)-1].Names(); !slices.Contains(names, want) {
			t.Errorf("%q may be %q, but not %q", output, names, want)
		}
	}
}

func TestAddressesWithoutAScheme(t *testing.T) {
	for text, want := range map[string]string{
		"www.example.com.": "https://www.example.com", "www.a.org/b": "https://www.a.org/b", "<me+x@example.com>": "mailto:me+x@example.com",
		"www.conf": "", "git@a.test:b/c": "", "a@v1.2/b.go": "", "main.go": "",
	} {
		if got := found(text)[0].Address(); got != want {
			t.Errorf("%s leads to %q, want %q", text, got, want)
		}
	}
}

func TestPatternsOfTheUser(t *testing.T) {
	var got []string
	for _, l := range found("BUG-12 http://a.test/BUG-13 [x.c#4] pod-a1 BUG-14.txt",
		resources.LinkPattern{Regex: `BUG-([0-9]+)`, Target: "https://b.test/$1"},
		resources.LinkPattern{Regex: `\[(.*)#([0-9]+)\]`, Target: "$1:$2"},
		resources.LinkPattern{Regex: `(pod-\w+)?`},
	) {
		got = append(got, fmt.Sprint(l.Kind, "=", l.Target, l.Place))
	}
	want := fmt.Sprint(URL, "=https://b.test/12 ", URL, "=http://a.test/BUG-13 ", Path, "=x.c:4 ", Hash, "=pod-a1 ", URL, "=https://b.test/14 ", Path, "=.txt")
	if strings.Join(got, " ") != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestAnyTextIsCutIntoLinksThatDoNotOverlap(t *testing.T) {
	part := rapid.SampledFrom(strings.Split("http://|file:|www|a|.|/|:|5|-|@|\\| |(|)|を|の|日|ア|\u3099|é|。|, line |deadbeef", "|"))
	rapid.Check(t, func(t *rapid.T) {
		text := []byte(strings.Join(rapid.SliceOfN(part, 1, 20).Draw(t, "text"), ""))
		pieces := new(Finder).inText(text)
		slices.SortFunc(pieces, func(a, b piece) int { return a.from - b.from })
		end := 0
		for _, p := range pieces {
			if p.from < end || p.to <= p.from || !utf8.Valid(text[p.from:p.to]) || !bytes.HasPrefix(text[p.from:], []byte(p.Target)) {
				t.Fatalf("%q has %+v", text, pieces)
			}
			end = p.to
		}
	})
}
