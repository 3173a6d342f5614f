package xconn

import (
	"bytes"
	"encoding/binary"
	"testing"
)

func TestDisplayNames(t *testing.T) {
	for name, want := range map[string]address{
		":0":             {"", "", 0, 0},
		"unix:3.1":       {"unix", "", 3, 1},
		"unix/box:2":     {"unix", "", 2, 0},
		"localhost:10.0": {"tcp", "localhost", 10, 0},
		"inet6/[::1]:4":  {"tcp6", "::1", 4, 0},
		"::1:4":          {"tcp", "::1", 4, 0},
		"/run/x/org:0":   {"unix", "/run/x/org:0", 0, 0},
	} {
		if got, err := parseDisplay(name); err != nil || got != want {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, want)
		}
	}
	for _, name := range []string{"", "0", ":", ":x", ":0.", ":-1", "decnet/a:0"} {
		if got, err := parseDisplay(name); err == nil {
			t.Errorf("%q was accepted as %v", name, got)
		}
	}
}

func TestTheCookieIsThatOfTheDisplay(t *testing.T) {
	var file []byte
	add := func(fam family, fields ...string) {
		file = binary.BigEndian.AppendUint16(file, uint16(fam))
		for _, field := range fields {
			file = append(binary.BigEndian.AppendUint16(file, uint16(len(field))), field...)
		}
	}
	add(familyLocal, "box", "0", magicCookie, "desktop")
	add(familyLocal, "other", "10", magicCookie, "another host")
	add(familyLocal, "box", "10", "XDM-AUTHORIZATION-1", "another scheme")
	add(familyLocal, "box", "10", magicCookie, "ssh")
	add(familyWild, "", "7", magicCookie, "container")
	for display, want := range map[string]string{"0": "desktop", "10": "ssh", "7": "container", "1": ""} {
		if got := findCookie(file, familyLocal, []byte("box"), display); string(got) != want {
			t.Errorf("display %s got the cookie %q, want %q", display, got, want)
		}
	}
	if got := findCookie(file[:len(file)-1], familyLocal, []byte("box"), "7"); got != nil {
		t.Errorf("a cut-off entry gave the cookie %q", got)
	}
}

func TestPixelsAreScaledToTheirMasks(t *testing.T) {
	for _, c := range []struct {
		level      uint8
		mask, want uint32
	}{{0xff, 0xf800, 0xf800}, {0x80, 0x07e0, 0x0400}, {0x12, 0xff0000, 0x120000}, {0xff, 0x3ff, 0x3ff}} {
		if got := scaleToMask(c.level, c.mask); got != c.want {
			t.Errorf("level %#x in mask %#x is %#x, want %#x", c.level, c.mask, got, c.want)
		}
	}
}

func FuzzAuthorityFile(f *testing.F) {
	f.Add([]byte("\xff\xff\x00\x00\x00\x010\x00\x12" + magicCookie + "\x00\x02ab"))
	f.Add([]byte("\x01\x00\x00\x03box\x00\x00\x00\x12" + magicCookie + "\xff\xffcut short"))
	f.Fuzz(func(t *testing.T, file []byte) {
		cookie := findCookie(file, familyLocal, []byte("box"), "0")
		entry := append(binary.BigEndian.AppendUint16([]byte(magicCookie), uint16(len(cookie))), cookie...)
		if cookie != nil && !bytes.Contains(file, entry) {
			t.Errorf("the cookie %q is no entry's", cookie)
		}
	})
}
