package notice

import (
	"os"
	"path/filepath"
	"strings"
)

// Path names a file so that the user can find it from any directory.
func Path(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if home := os.Getenv("HOME"); len(home) > 1 {
		if rest, ok := strings.CutPrefix(name, filepath.Clean(home)+"/"); ok {
			return "~/" + rest
		}
	}
	return name
}
