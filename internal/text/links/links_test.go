package links

import (
	"strings"
	"testing"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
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

func TestAPathBecomesALinkToItsFile(t *testing.T) {
	for written, want := range map[string]string{
		"a/b.go": "file:///work/a/b.go", "../x": "file:///x", "~/.bashrc": "file:///home/u/.bashrc", `/a\ b/100%`: "file:///a%20b/100%25",
	} {
		if name, err := FileName(written, "/work", "/home/u"); err != nil || FileURL(name) != want {
			t.Errorf("%s leads to %s, %v; want %s", written, FileURL(name), err, want)
		}
	}
	if name, err := FileName("a/b", "", "/home/u"); err == nil {
		t.Errorf("with no directory, a/b is %s", name)
	}
}
