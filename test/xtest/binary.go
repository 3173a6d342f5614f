package xtest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
)

// Root is the directory of the module that the working directory is in.
func Root() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}

var buildOnce = sync.OnceValues(func() (string, error) {
	if path := os.Getenv("GXTERM_BINARY"); path != "" {
		return filepath.Abs(path)
	}
	path := filepath.Join(Root(), "build", "test", "gxterm")
	cmd := exec.Command("go", "build", "-o", path, ".")
	cmd.Dir = Root()
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := cmd.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building gxterm: %w\n%s", err, out)
	}
	return path, nil
})

// prebuild keeps the compiler's time out of the machine's one X server.
func prebuild() {
	if dir, _ := os.Getwd(); dir == filepath.Join(Root(), "test") {
		_, _ = buildOnce() // Binary reports the error.
	}
}

// Binary returns the path of gxterm, built from the tree. GXTERM_BINARY names
// another build to test.
func Binary(t T) string {
	t.Helper()
	path, err := buildOnce()
	if err != nil {
		t.Fatalf("%v", err)
	}
	return path
}
