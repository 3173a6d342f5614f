package watch

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"gxterm/internal/sys/loop"
)

// Each step changes what config/app/file holds, to its number.
var saves = []struct{ name, script string }{
	{"a directory that did not exist", "mkdir -p config/app; echo $0 >config/app/file"},
	{"in place", "echo $0 >config/app/file"},
	{"by rename", "echo $0 >new; mv new config/app/file"},
	{"with a backup", "mv config/app/file backup; echo $0 >config/app/file"},
	{"as a link", "mkdir dots; echo $0 >dots/a; ln -sf ../../dots/a config/app/file"},
	{"the link's target by rename", "echo $0 >new; mv new dots/a"},
	{"the link to another target", "echo $0 >dots/b; ln -sf $PWD/dots/b config/app/file"},
	{"the directory as a link", "mkdir one; echo $0 >one/file; mv config/app old; ln -s ../one config/app"},
	{"that link to another directory", "mkdir two; echo $0 >two/file; ln -sfn ../two config/app"},
	{"the directory replaced", "mv two gone; mkdir two; echo $0 >two/file"},
}

func followSaves(t *testing.T) {
	t.Helper()
	dir, l := t.TempDir(), loop.New()
	path, content := filepath.Join(dir, "config/app/file"), "unread"
	f := &Files{Loop: l, Changed: func() {
		data, _ := os.ReadFile(path)
		content = string(data)
	}}
	if err := f.Follow([]string{path}); err != nil {
		t.Fatal(err)
	}
	if err := f.Start(); err != nil {
		t.Fatal(err)
	}
	run := func(script, want string) bool {
		cmd := exec.Command("sh", "-ec", script, want)
		cmd.Dir = dir
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v: %s", script, err, out)
		}
		if want != "" {
			want += "\n"
		}
		return l.RunUntil(func() bool { return content == want }, 20*time.Second)
	}
	for _, save := range saves {
		if !run(save.script, save.name) {
			t.Fatalf("%s: the last change that was seen is %q", save.name, content)
		}
	}
	if !run("rm -r config", "") || !run(saves[0].script, "again") {
		t.Errorf("after a removal, the last change that was seen is %q", content)
	}
}

func TestEveryWayOfSavingIsSeen(t *testing.T) { followSaves(t) }

func TestSavesAreSeenWithNoInstanceOfInotifyLeft(t *testing.T) {
	inotifyInit = func(int) (int, error) { return -1, unix.EMFILE }
	defer func() { inotifyInit = unix.InotifyInit1 }()
	followSaves(t)
}

func TestAChangeBeforeTheStartIsSeen(t *testing.T) {
	path, changes := filepath.Join(t.TempDir(), "file"), 0
	f := &Files{Loop: loop.New(), Changed: func() { changes++ }}
	for _, err := range []error{f.Follow([]string{path}), os.WriteFile(path, nil, 0o600), f.Start()} {
		if err != nil {
			t.Fatal(err)
		}
	}
	if changes != 1 {
		t.Errorf("%d changes were reported", changes)
	}
}

func TestALoopOfLinksEnds(t *testing.T) {
	path := filepath.Join(t.TempDir(), "file")
	if err := os.Symlink("file", path); err != nil {
		t.Fatal(err)
	}
	if places := placesOf(path); places[len(places)-1] != (place{path, link}) {
		t.Errorf("the places are %v", places)
	}
}
