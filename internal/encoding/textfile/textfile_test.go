package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEverySavedFormReadsAlike(t *testing.T) {
	for name, data := range map[string]string{
		"clean":            "a é\nb\n",
		"CRLF":             "a é\r\nb\r\n",
		"CR":               "a é\rb\r",
		"converted twice":  "a é\r\r\nb\r\r\n",
		"BOM":              "\uFEFFa é\nb\n",
		"two files joined": "\uFEFFa é\n\uFEFFb\n",
		"Latin-1":          "a \xe9\nb\n",
		"DOS end of file":  "a é\r\nb\r\n\x1a",
		"UTF-16LE":         "\xff\xfea\x00 \x00\xe9\x00\r\x00\n\x00b\x00\n\x00",
		"UTF-16BE":         "\xfe\xff\x00a\x00 \x00\xe9\x00\n\x00b\x00\n",
		"UTF-16LE, no BOM": "a\x00 \x00\xe9\x00\n\x00b\x00\n\x00",
		"UTF-32BE":         "\x00\x00\xfe\xff\x00\x00\x00a\x00\x00\x00 \x00\x00\x00\xe9\x00\x00\x00\n\x00\x00\x00b\x00\x00\x00\n",
	} {
		if got := Decode([]byte(data)); got != "a é\nb\n" {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestOneLatin1LineLeavesTheRestUTF8(t *testing.T) {
	if got := Decode([]byte("# caf\xe9\n直\n")); got != "# café\n直\n" {
		t.Errorf("got %q", got)
	}
}

func TestReadUnpacksAndKeepsToTheLimit(t *testing.T) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	_, _ = z.Write(bytes.Repeat([]byte("a"), 1000))
	z.Close()
	path := filepath.Join(t.TempDir(), "f.gz")
	if _, err := Read(path, 1000); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("missing file: %v", err)
	}
	if err := os.WriteFile(path, packed.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	if text, err := Read(path, 1000); err != nil || len(text) != 1000 {
		t.Errorf("got %d bytes, %v", len(text), err)
	}
	for _, path := range []string{path, "/dev/zero"} {
		if _, err := Read(path, 999); err == nil || !strings.Contains(err.Error(), path+": ") || !strings.Contains(err.Error(), "999") {
			t.Errorf("%s: got %v", path, err)
		}
	}
}
