package link_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/ui/uitest"
	"gxterm/resources"
)

// project is a rig whose program is in a new directory with some files, given as names and contents.
func project(t *testing.T, files ...string) *uitest.Rig {
	r := uitest.New(t, "", "*editorCommand: edit %f:%l:%c")
	r.Term.Resize(60, 100)
	r.Directory, _ = filepath.EvalSymlinks(t.TempDir()) // It exists.
	for pair := range slices.Chunk(files, 2) {
		name := filepath.Join(r.Directory, pair[0])
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(pair[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return r
}

// opened types each label in turn, and returns what was opened under top, sorted.
func opened(r *uitest.Rig, top string) (places []string) {
	for _, letter := range "fjdksaghrueiwoqpvncmxztyb" {
		r.Said = nil
		before := len(r.Opened)
		r.Do(resources.ActionOpenByLabel)
		r.TypeKeys(string(letter))
		r.Await(func() bool { return len(r.Opened) > before || len(r.Said) > 0 })
		if len(r.Opened) == before {
			break
		}
	}
	for _, place := range r.Opened {
		if rest, ok := strings.CutPrefix(place, top+"/"); ok {
			places = append(places, rest)
		}
	}
	slices.Sort(places)
	return slices.Compact(places)
}

func TestTheErrorsOfRealToolsOpenAtTheirPlaces(t *testing.T) {
	const badC, badGo = "int main() {\n  return x;\n}\n", "package p\n\nvar _ = x\n"
	for _, c := range []struct {
		script string
		files  []string
		want   string
	}{
		{"gcc -fdiagnostics-color=always -c 'my src/a b.c'", []string{"my src/a b.c", "\n#include \"x.h\"\n", "my src/x.h", badC}, "my src/a b.c:2:1|my src/x.h:2:10"},
		{"make -C lib", []string{"lib/Makefile", "all:\n\t@gcc -c a.c\n", "lib/a.c", badC, "a.c", ""}, "lib/Makefile:2:1|lib/a.c:2:10"},
		{"go build ./...", []string{"go.mod", "module m\n", "p/a.go", badGo + "var _ = y\n"}, "p/a.go:3:9|p/a.go:4:9"},
		{"/usr/bin/python3 -B a.py", []string{"a.py", "import é\n", "é.py", "\n1/0\n"}, "a.py:1:1|é.py:2:1"},
		{"bash a.sh", []string{"a.sh", "\nno-such-command\n"}, "a.sh:2:1"},
		{"grep -Hn -A1 x -- -n.txt +q.txt Makefile", []string{"-n.txt", "x\nb\n", "+q.txt", "\nx\n", "Makefile", "x"}, "+q.txt:2:1|-n.txt:1:1|-n.txt:2:1|Makefile:1:1"},
		{"git init -q; git add .; cd p; git --no-pager diff --cached --color", []string{"p/a.go", badGo}, "p/a.go:1:1"},
	} {
		r := project(t, c.files...)
		cmd := exec.Command("sh", "-c", c.script)
		cmd.Dir, cmd.Env = r.Directory, append(os.Environ(), "LC_ALL=C.UTF-8", "MAKEFLAGS=", "MAKELEVEL=")
		out, _ := cmd.CombinedOutput() // Most of them are meant to fail.
		r.Print(string(out))
		top := r.Directory
		if strings.Contains(c.script, "cd p") {
			r.Directory += "/p"
		}
		if got := strings.Join(opened(r, top), "|"); got != c.want {
			t.Errorf("%s: opened %s, want %s, from:\n%s", c.script, got, c.want, out)
		}
	}
}

func TestGoTestNamesThePackageBelowItsFiles(t *testing.T) {
	r := project(t, "p/a_test.go", "", "q/a_test.go", "")
	r.Print("    a_test.go:3: no\nFAIL\nFAIL\ta.test/m/p\t0.1s\n    a_test.go:4: no\nFAIL\ta.test/m/q\t0.1s\n")
	if got := strings.Join(opened(r, r.Directory), " "); got != "p/a_test.go:3:1 q/a_test.go:4:1" {
		t.Errorf("opened %s", got)
	}
}

func TestAPathIsReadFromWhereItWasPrinted(t *testing.T) {
	for _, reports := range []bool{false, true} {
		r := project(t, "p/a.c", "", "q/a.c", "", "r/a.c", "")
		top := r.Directory
		run := func(command, output, endsIn string) {
			r.Print(command)
			r.TypeKeys("\r")
			r.Print("\n" + output + "\n")
			if r.Directory = top + endsIn; reports {
				r.Print("\x1b]7;file://" + r.Directory + "\a\x1b]133;A\a")
			}
			r.Print("$ ")
		}
		run("cd p", "", "/p")
		run("make", "a.c:1: x", "/p")
		run("cd ../q && make", "a.c:2: x", "/q")
		run("cd ../r", "", "/r")
		run("make", "a.c:3: x", "/r")
		r.Term.Resize(7, 100)
		if got := strings.Join(opened(r, top), " "); got != "p/a.c:1:1 q/a.c:2:1 r/a.c:3:1" {
			t.Errorf("with OSC 7 %v: opened %s", reports, got)
		}
	}
}

func TestLabelsOfferOnlyWhatCanBeOpened(t *testing.T) {
	r := project(t, "a.txt", "")
	r.Print("www.example.test me@example.test gone.txt and/or a.txt gopher://a.test gone.c:3")
	opened(r, "")
	if want := []string{"file://" + r.Directory + "/a.txt", "mailto:me@example.test", "https://www.example.test"}; !slices.Equal(r.Opened, want) {
		t.Errorf("opened %q, want %q", r.Opened, want)
	}
}

func TestAnotherMachinesFilesAreNotOpened(t *testing.T) {
	r := project(t, "a.c", "")
	r.Print("\x1b]7;file://elsewhere.test" + r.Directory + "\aa.c:1:")
	if opened(r, ""); len(r.Opened) > 0 || !slices.Equal(r.Said, []string{"Nothing to open: the shell is on another machine"}) {
		t.Errorf("opened %q, and said %q", r.Opened, r.Said)
	}
}

func TestPatternsComeFromTheResource(t *testing.T) {
	r := uitest.New(t, "BUG-12 pod-a1", `gxterm*linkPatterns: BUG-([0-9]+) => https://bugs.example.test/$1\n\`, "    pod-[a-z0-9-]+")
	opened(r, "")
	r.Do(resources.ActionInsertByLabel)
	r.TypeKeys("f")
	if r.ExpectSent("pod-a1"); !slices.Equal(r.Opened, []string{"https://bugs.example.test/12"}) {
		t.Errorf("opened %q", r.Opened)
	}
}
