package paste

import (
	"os/exec"
	"strings"
	"testing"
	"unicode"

	"gxterm/test/seed"
)

func TestDropped(t *testing.T) {
	for list, want := range map[string]string{
		"file:///tmp/a.txt\r\nfile://localhost/b%20c\r\n": `/tmp/a.txt '/b c' `,
		"# a comment\nfile:/a\n\nfile://Here/b\x00":       `/a /b `,
		"file://there/a%20b":                              `'file://there/a%20b' `,
		"https://a.test/?b=1&c":                           `'https://a.test/?b=1&c' `,
		"file:///100%/a#b?c":                              `'/100%/a#b?c' `,
		"file:///a%00b":                                   `'/a%00b' `,
		"file:///it%27s/%E7%9B%B4":                        `/it\'s/直 `,
		"file:///a%0Ab%1B":                                `"$(printf '/a\012b\033')" `,
	} {
		if got := Dropped(list, "here", false); got != want {
			t.Errorf("%q gives %q, want %q", list, got, want)
		}
	}
}

func TestEveryShellReadsAQuotedNameBack(t *testing.T) {
	pieces := append(strings.Split("a ' '' \\ \\\\ \" $ $(x) `x` ! !! * ? [a] {a,b} ~ = % # & ; | < > ( ) ^ - 直 e\u0301 😀", " "),
		" ", "\n", "\r", "\t", "\x1b[201~", "\x03", "\x7f", "\xff", "\xc3", "\u0085", "\u00a0", "\u202e", "\U000E0041", "\uf601", "\ufffd")
	names := append([]string{""}, pieces...)
	rng := seed.Rand(0)
	for range 150 {
		var name string
		for range 2 + rng.IntN(5) {
			name += pieces[rng.IntN(len(pieces))]
		}
		names = append(names, name)
	}
	script := `printf '%s\0'`
	for i, name := range names {
		word := Quote(name, i%3 == 0)
		if strings.ContainsFunc(word, unicode.IsControl) && !strings.HasSuffix(name, "\n") {
			t.Errorf("%q has a control character", word)
		}
		script += " " + word
	}
	for _, shell := range []string{"sh", "bash --norc", "zsh -f", "zsh -f -o rcquotes -o extendedglob", "fish --no-config"} {
		argv := append(strings.Fields(shell), "-c", script)
		cmd := exec.Command(argv[0], argv[1:]...)
		cmd.Env = []string{"LC_ALL=C.UTF-8", "HOME=" + t.TempDir(), "PATH=/usr/bin:/bin"}
		out, err := cmd.CombinedOutput()
		got := strings.Split(string(out), "\x00")
		if err != nil || len(got) != len(names)+1 {
			t.Fatalf("%s: %d words for %d names: %v: %.300q", shell, len(got)-1, len(names), err, out)
		}
		for i, name := range names {
			if got[i] != name {
				t.Errorf("%s reads %s as %q, want %q", shell, Quote(name, i%3 == 0), got[i], name)
			}
		}
	}
}
