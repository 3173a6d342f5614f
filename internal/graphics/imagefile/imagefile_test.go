package imagefile

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"gxterm/internal/graphics/kitty"
)

func TestWhatIsReadAndWhatIsDeleted(t *testing.T) {
	dir := t.TempDir()
	plain, marked, link, pipe := dir+"/plain", dir+"/"+temporaryMark, dir+"/link-"+temporaryMark, dir+"/pipe"
	shared, err := os.CreateTemp(sharedMemory, "gxterm-test")
	if err != nil {
		t.Fatal(err)
	}
	defer os.Remove(shared.Name())
	defer shared.Close()
	for _, err := range []error{os.Symlink(plain, link), syscall.Mkfifo(pipe, 0o600)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		medium           kitty.Medium
		file, name, want string
		stays            bool
	}{
		{kitty.File, plain, link, "bcd", true},
		{kitty.File, marked, marked, "bcd", true},
		{kitty.File, plain, pipe, "", true},
		{kitty.File, plain, dir, "", true},
		{kitty.TemporaryFile, marked, marked, "bcd", false},
		{kitty.TemporaryFile, plain, plain, "", true},
		{kitty.TemporaryFile, plain, link, "", true},
		{kitty.TemporaryFile, marked, dir + "/../" + filepath.Base(dir) + "/" + temporaryMark, "", true},
		{kitty.SharedMemory, shared.Name(), "/" + filepath.Base(shared.Name()), "bcd", false},
		{kitty.SharedMemory, plain, "../.." + plain, "", true},
	} {
		if err := os.WriteFile(c.file, []byte("abcde"), 0o600); err != nil {
			t.Fatal(err)
		}
		data, _ := Read(c.medium, c.name, 1, 3)
		if _, err := os.Stat(c.file); string(data) != c.want || (err == nil) != c.stays {
			t.Errorf("t=%c of %s reads %q, want %q; afterwards: %v", c.medium, c.name, data, c.want, err)
		}
	}
}
