package tagfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"testing/iotest"

	"gxterm/langtag"
)

// readable spells the tag ko as <ko> and a cancel as <>.
func readable(s string) string {
	return strings.NewReplacer(string(langtag.AppendTag(nil, "ko")), "<ko>", string(langtag.AppendCancel(nil)), "<>").Replace(s)
}

func TestEveryLineIsTagged(t *testing.T) {
	for in, want := range map[string]string{
		"":                "",
		"直\n骨\n":          "<ko>直\n<ko>骨\n<>",
		"a\r\n\nlast":     "<ko>a\r\n<ko>\n<ko>last<>",
		"\xff\x00bytes\n": "<ko>\xff\x00bytes\n<>",
	} {
		for _, reader := range []io.Reader{strings.NewReader(in), iotest.OneByteReader(strings.NewReader(in))} {
			var out strings.Builder
			if err := Run(&out, reader, "ko", nil); err != nil || readable(out.String()) != want {
				t.Errorf("%q gives %q, %v; want %q", in, readable(out.String()), err, want)
			}
		}
	}
}

func TestUnreadableFilesAreNamedAndTheRestCopied(t *testing.T) {
	dir := t.TempDir()
	good, missing := filepath.Join(dir, "good"), filepath.Join(dir, "missing")
	if err := os.WriteFile(good, []byte("file\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err := Run(&out, strings.NewReader("input\n"), "ko", []string{missing, good, dir, "-"})
	if got, want := readable(out.String()), "<ko>file\n<ko>input\n<>"; got != want {
		t.Errorf("output is %q, want %q", got, want)
	}
	want := "cannot read " + missing + ": no such file or directory\ncannot read " + dir + ": is a directory"
	if err == nil || err.Error() != want {
		t.Errorf("error is %v, want %s", err, want)
	}
}

func TestAFullDiskIsReported(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer full.Close()
	if err := Run(full, strings.NewReader("text"), "ko", nil); !errors.Is(err, syscall.ENOSPC) {
		t.Errorf("error is %v, want ENOSPC", err)
	}
}
