package test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/test/xtest"
)

// build runs a build tool, with the test's own environment and its caches.
func build(t *testing.T, dir string, command ...string) string {
	t.Helper()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%q: %v\n%s", command, err, out)
	}
	return string(out)
}

// runsInJapanese starts a binary in an empty directory.
func runsInJapanese(t *testing.T, binary string) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko")
	judge.wait(s.Terminal(binary, "-lang", "ja", "-e", "sh", "-c", "echo 骨; exec cat"), "ja")
}

func TestTheUnpackedPackageRuns(t *testing.T) {
	dir := t.TempDir()
	build(t, xtest.Root(), "sh", "-c", `rm -f build/*.deb && make deb && cp build/*.deb "$0/gxterm.deb"`, dir)
	build(t, dir, "dpkg-deb", "--raw-extract", "gxterm.deb", "root")
	build(t, dir, "lintian", "--allow-root", "--fail-on", "error,warning", "gxterm.deb")
	build(t, dir, "desktop-file-validate", "root/usr/share/applications/gxterm.desktop")
	for path, want := range map[string]string{
		"DEBIAN/control":                                   "fonts-noto-cjk",
		"DEBIAN/md5sums":                                   "usr/bin/gxterm",
		"usr/share/terminfo/g/gxterm":                      "gxterm|",
		"usr/share/gxterm/shell/gxterm.zsh":                "133",
		"DEBIAN/postinst":                                  "x-terminal-emulator",
		"usr/share/bash-completion/completions/gxterm":     "-lang",
		"usr/share/doc/gxterm/copyright":                   "github.com/jezek/xgb",
		"usr/share/icons/hicolor/48x48/apps/gxterm.png":    "PNG",
		"usr/share/icons/hicolor/scalable/apps/gxterm.svg": "<svg",
		"usr/share/man/man1/gxterm.1.gz":                   "\x1f\x8b",
	} {
		if text, err := os.ReadFile(filepath.Join(dir, "root", path)); !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q (%v)", path, want, err)
		}
	}
	runsInJapanese(t, filepath.Join(dir, "root/usr/bin/gxterm"))
}

func TestInstallHonoursPrefixAndDestdir(t *testing.T) {
	dir := t.TempDir()
	build(t, xtest.Root(), "make")
	// As under sudo, the PATH has the usual tools and no Go.
	tools := t.TempDir()
	build(t, tools, "sh", "-c", `for tool in make install tic rm; do ln -s "$(command -v $tool)" .; done`)
	build(t, xtest.Root(), "env", "PATH="+tools, "make", "install", "DESTDIR="+dir, "PREFIX=/opt/g")
	build(t, dir, "opt/g/bin/gxterm", "-version")
	build(t, xtest.Root(), "make", "uninstall", "DESTDIR="+dir, "PREFIX=/opt/g")
	if left := build(t, dir, "find", ".", "-type", "f"); left != "" {
		t.Errorf("make uninstall left\n%s", left)
	}
}

func TestGoInstallFromACloneRuns(t *testing.T) {
	dir := t.TempDir()
	build(t, dir, "git", "clone", "file://"+xtest.Root(), "clone")
	build(t, filepath.Join(dir, "clone"), "env", "GOBIN="+dir, "go", "install", ".")
	build(t, dir, "rm", "-rf", "clone")
	runsInJapanese(t, filepath.Join(dir, "gxterm"))
}
