package gsets

import (
	"bytes"
	"os/exec"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestSetsAgreeWithIconv(t *testing.T) {
	for _, c := range []struct {
		designator, name string
		high             byte
	}{
		{"-A", "ISO-8859-1", 0x80}, {"-B", "ISO-8859-2", 0x80}, {"-C", "ISO-8859-3", 0x80},
		{"-D", "ISO-8859-4", 0x80}, {"-L", "ISO-8859-5", 0x80}, {"-G", "ISO-8859-6", 0x80},
		{"-F", "ISO-8859-7", 0x80}, {"-H", "ISO-8859-8", 0x80}, {"-M", "ISO-8859-9", 0x80},
		{"-V", "ISO-8859-10", 0x80}, {"-T", "ISO-8859-11", 0x80}, {"-Y", "ISO-8859-13", 0x80},
		{"-_", "ISO-8859-14", 0x80}, {"-b", "ISO-8859-15", 0x80}, {"-f", "ISO-8859-16", 0x80},
		{"(%5", "DEC-MCS", 0x80}, {"(K", "ISO646-DE", 0}, {"(J", "ISO646-JP", 0},
		{"(Y", "ISO646-IT", 0}, {"(Z", "ISO646-ES", 0}, {"(Q", "ISO646-CA", 0},
	} {
		set, ok := lookup(c.designator[1:], c.designator[0] == '-')
		if !ok {
			t.Fatalf("no set for ESC %s", c.designator)
		}
		var in []byte
		for b := byte(0x21); b < 0x7F; b++ {
			in = append(in, b|c.high, '\n')
		}
		cmd := exec.Command("iconv", "-c", "-f", c.name, "-t", "UTF-8")
		cmd.Stdin = bytes.NewReader(in)
		out, err := cmd.Output()
		lines := strings.Split(string(out), "\n")
		if len(lines) != 95 {
			t.Fatalf("iconv -f %s: %v", c.name, err)
		}
		for i, line := range lines[:94] {
			want, _ := utf8.DecodeRuneInString(line)
			if got := set.Rune(in[2*i]); got != want {
				t.Errorf("%s at %#x: got %q, want %q", c.name, in[2*i], got, want)
			}
		}
	}
}

func TestByteAndDesignatorInvertTheirLookups(t *testing.T) {
	for s := range numSets {
		if got, _ := lookup(s.Designator(), s.Is96()); got != s && s != VT52Graphics {
			t.Errorf("set %d: designator %q finds %d", s, s.Designator(), got)
		}
		for b := byte(0x21); b < 0x7F; b++ {
			r := s.Rune(b)
			if back, ok := s.Byte(r); ok != (r != utf8.RuneError) || ok && s.Rune(back) != r {
				t.Errorf("set %d: %q at %#x comes back as %#x, %v", s, r, b, back, ok)
			}
		}
	}
}

func TestLinuxTables(t *testing.T) {
	for final, want := range map[byte]string{'B': "\x01+qÄ", '0': "\x01→─Ä", 'U': "☺+q─", 'K': "\uF001\uF02B\uF071\uF0C4"} {
		table, _ := LookupLinux(final)
		got := ""
		for _, b := range []byte("\x01+q\xc4") {
			got += string(table.Rune(b, nil))
		}
		if got != want {
			t.Errorf("ESC ( %c: got %q, want %q", final, got, want)
		}
	}
}
