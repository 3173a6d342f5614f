package xrm

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/internal/encoding/textfile"

	"golang.org/x/text/encoding/unicode"
)

// parseFiles writes files, given as names and texts, and parses the first.
func parseFiles(t *testing.T, files ...string) (entries, problems string) {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(dir, files[i]), []byte(files[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	parsed, err := ParseFile(filepath.Join(dir, files[0]), map[string]string{"WIDTH": "1600"}, textfile.Locale{Encoding: textfile.UTF8})
	if err != nil {
		return "", err.Error()
	}
	for _, e := range parsed.Entries {
		entries += fmt.Sprintf("%s=%q ", e.Spec, e.Value)
	}
	for _, p := range parsed.Problems {
		problems += strings.ReplaceAll(p.Source.String()+": "+p.Message+"\n", dir+"/", "")
	}
	return entries, problems
}

func TestAFileReadsAlikeHoweverItWasSaved(t *testing.T) {
	const clean = `! café
#define INK red
#include "more"
#ifdef INK
*foreground: INK
#else
*foreground: blue
#endif
#if WIDTH > 2000 || !defined(INK)
*faceSize: 20
#endif
*translations: #override \n\
  <Key>a: bell()
`
	const want = `*hold="true" *foreground="red" *translations="#override \n  <Key>a: bell()" `
	utf16 := func(order unicode.Endianness) string {
		text, _ := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(clean)
		return text
	}
	for name, text := range map[string]string{
		"clean":            clean,
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"BOM":              "\ufeff" + clean,
		"UTF-16LE":         utf16(unicode.LittleEndian),
		"UTF-16BE":         utf16(unicode.BigEndian),
		"Latin-1":          strings.Replace(clean, "é", "\xe9", 1),
		"trailing blanks":  strings.ReplaceAll(clean, "\n", " \t\n"),
		"no final newline": strings.TrimSuffix(clean, "\n"),
	} {
		if got, problems := parseFiles(t, "main", text, "more", "*hold: true"); got != want || problems != "" {
			t.Errorf("%s:\n got %s%s\nwant %s", name, got, problems, want)
		}
	}
}

func TestWhatHasNoEndIsRefused(t *testing.T) {
	doubling := "#define M0 xxxxxxxxxxxxxxxx\n"
	for i := range 30 {
		doubling += fmt.Sprintf("#define M%d M%d M%[2]d\n", i+1, i)
	}
	for want, files := range map[string][]string{
		"b:1: cannot include: include loop: a is already being read": {"a", `#include "b"`, "b", `#include "a"`},
		"larger than":            {"a", strings.Repeat("!\n", MaxFileSize)},
		"a:32: ":                 {"a", doubling + "*title: M30"},
		"a:1: #if has no #endif": {"a", "#ifdef X"},
	} {
		if _, problems := parseFiles(t, files...); !strings.Contains(problems, want) {
			t.Errorf("the problems are %q, want %q", problems, want)
		}
	}
}

func FuzzPreprocessor(f *testing.F) {
	f.Add("#define A(x) x##b\n#if (1+2)/3 && defined A\n*a.b: A(c) /* d */ \\101\\\n e\n#elif 0\n#undef A\n#endif")
	f.Fuzz(func(t *testing.T, text string) {
		// With the count of includes used up, the input can name no file.
		p := preprocessor{macros: macros{budget: maxTotal}, includes: maxIncludes}
		p.text(text, "fuzz")
		var db Database
		db.Add(p.Entries)
		for _, e := range db.Lookup(Query{{"a", "A"}, {"b", "B"}}) {
			if last := e.Last(); last != "b" && last != "B" {
				t.Fatalf("%s matches a.b", e.Spec)
			}
		}
	})
}
