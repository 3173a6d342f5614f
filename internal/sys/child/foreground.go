package child

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// Running returns the name of the program in the foreground. It returns "" if that is the
// terminal's own shell, waiting for a command, or if there is no program.
func (c *Child) Running() string {
	if c.pid == 0 || c.exited {
		return ""
	}
	leader := c.foreground()
	argv := c.argv
	if line, _ := os.ReadFile("/proc/" + strconv.Itoa(leader) + "/cmdline"); len(line) > 0 {
		argv = strings.Split(strings.TrimRight(string(line), "\x00"), "\x00")
	} else if leader != c.pid {
		return "a program" // There is no /proc, or the first command of a pipeline has ended.
	}
	name := filepath.Base(strings.TrimPrefix(argv[0], "-"))
	hasScript := slices.ContainsFunc(argv[1:], func(arg string) bool { return !strings.HasPrefix(arg, "-") })
	if leader == c.pid && !hasScript && isShell(name) {
		return ""
	}
	return name
}

func isShell(name string) bool {
	listed, _ := os.ReadFile("/etc/shells") // Without it, the user's own is the only one known.
	return slices.ContainsFunc(append(strings.Fields(string(listed)), userShell()), func(path string) bool {
		return filepath.IsAbs(path) && filepath.Base(path) == name
	})
}
