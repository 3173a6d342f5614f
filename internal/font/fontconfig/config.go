package fontconfig

import (
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const maxConfigSize = 4 << 20

// Environment is everything outside the file system that decides which fonts there are.
type Environment struct {
	Home, ConfigFile, ConfigHome, DataHome, DataDirs, CacheHome string
}

// ReadEnvironment reads the variables of the process.
func ReadEnvironment() Environment {
	env := Environment{Home: os.Getenv("HOME")}
	xdg := func(name, underHome string) string {
		if dir := os.Getenv(name); filepath.IsAbs(dir) {
			return dir
		}
		return under(env.Home, underHome)
	}
	env.ConfigHome = xdg("XDG_CONFIG_HOME", ".config")
	env.DataHome = xdg("XDG_DATA_HOME", ".local/share")
	env.CacheHome = xdg("XDG_CACHE_HOME", ".cache")
	env.DataDirs = cmp.Or(os.Getenv("XDG_DATA_DIRS"), "/usr/local/share:/usr/share")
	env.ConfigFile = cmp.Or(os.Getenv("FONTCONFIG_FILE"), "fonts.conf")
	if !filepath.IsAbs(env.ConfigFile) {
		env.ConfigFile = findConfig(env.ConfigFile, append(filepath.SplitList(os.Getenv("FONTCONFIG_PATH")), configDirs...))
	}
	return env
}

// configDirs are where Linux, FreeBSD, NetBSD and Homebrew keep fonts.conf.
var configDirs = []string{"/etc/fonts", "/usr/local/etc/fonts", "/usr/pkg/etc/fontconfig", "/opt/homebrew/etc/fonts"}

// findConfig returns the path of a file in the first directory that has it, or else in the first directory.
func findConfig(name string, dirs []string) string {
	for _, dir := range dirs {
		if _, err := os.Stat(filepath.Join(dir, name)); err == nil {
			return filepath.Join(dir, name)
		}
	}
	return filepath.Join(dirs[0], name)
}

// under joins a path to a directory, and returns "" if the directory is not known.
func under(dir, path string) string {
	if dir == "" {
		return ""
	}
	return filepath.Join(dir, path)
}

// Config is what the configuration files say.
type Config struct {
	Dirs      []string
	Rules     Rules
	Selection Selection
	Faults    []Fault
}

// Fault names a file of the configuration that is not followed, or not in full.
type Fault struct{ Path, Reason string }

type reader struct {
	Config
	env  Environment
	stat func(path string) fs.FileInfo
	seen map[string]bool
}

// Read reads the configuration. Like fontconfig, it drops a malformed file whole. It looks at each
// file and directory through stat, which returns nil for one that does not exist.
func Read(env Environment, stat func(path string) fs.FileInfo) Config {
	r := reader{env: env, stat: stat, seen: map[string]bool{}}
	r.include(env.ConfigFile)
	if len(r.Dirs) == 0 {
		r.Dirs = []string{
			"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", under(env.DataHome, "fonts"), under(env.Home, ".fonts"),
		}
	}
	return r.Config
}

func (r *reader) include(path string) {
	if path == "" || r.seen[path] {
		return
	}
	r.seen[path] = true
	switch info := r.stat(path); {
	case info == nil:
	case info.IsDir():
		files, _ := os.ReadDir(path) // What cannot be read adds no rules.
		for _, f := range files {
			if numbered, _ := filepath.Match("[0-9]*.conf", f.Name()); numbered {
				r.include(filepath.Join(path, f.Name()))
			}
		}
	case info.Mode().IsRegular():
		if f, err := os.Open(path); err == nil {
			defer func() { _ = f.Close() }()
			r.read(io.LimitReader(f, maxConfigSize), path)
		}
	}
}

// flagsOf marks the rules of a file that the user or the administrator wrote. Packages keep theirs
// in a directory such as conf.avail, and link them into conf.d.
func flagsOf(path string) RuleFlags {
	target, _ := filepath.EvalSymlinks(path) // It has just been opened.
	if strings.HasPrefix(target, "/usr/share/") || strings.HasPrefix(target, "/usr/local/share/") || strings.Contains(target, "/etc/fonts/conf.") {
		return 0
	}
	return own
}

func (r *reader) read(file io.Reader, path string) {
	dir, flags := filepath.Dir(path), flagsOf(path)
	elements, err := parseXML(file)
	if err != nil {
		r.Faults = append(r.Faults, Fault{path, fmt.Sprintf("%v; the whole file is ignored", err)})
		return
	}
	if kind := unsupportedIn(elements); kind != "" && flags&own != 0 {
		r.Faults = append(r.Faults, Fault{path, fmt.Sprintf("<%s> is not supported, so the rules that use it do nothing", kind)})
	}
	for _, e := range elements {
		switch prefix := e.attribute("prefix"); e.kind {
		case "dir":
			r.Dirs = append(r.Dirs, r.resolve(e.text, prefix, r.env.DataHome, dir))
			if prefix == "xdg" {
				for _, data := range filepath.SplitList(r.env.DataDirs) {
					r.Dirs = append(r.Dirs, under(data, e.text))
				}
			}
		case "reset-dirs":
			r.Dirs = nil
		case "include":
			base := filepath.Dir(r.env.ConfigFile)
			if prefix == "relative" {
				base = dir
			}
			r.include(r.resolve(e.text, prefix, r.env.ConfigHome, base))
		case "alias":
			r.addRule(stepsOfAlias(e), flags)
		case "match":
			switch e.attribute("target") {
			case "", "pattern":
				r.addRule(e.children, flags)
			case "font":
				r.addRule(e.children, flags|forFont)
			case "scan":
				r.addRule(e.children, flags|forScan)
			}
		case "selectfont":
			r.Selection.accept.add(e.childrenOf("acceptfont"))
			r.Selection.reject.add(e.childrenOf("rejectfont"))
		}
	}
}

// unsupportedIn returns the first kind of element that this package cannot follow, or "".
func unsupportedIn(elements []element) string {
	for _, e := range elements {
		if slices.Contains([]string{"matrix", "charset", "langset", "range", "remap-dir"}, e.kind) {
			return e.kind
		}
		if kind := unsupportedIn(e.children); kind != "" {
			return kind
		}
	}
	return ""
}

func (r *reader) resolve(path, prefix, xdgDir, dir string) string {
	switch {
	case path == "":
		return ""
	case prefix == "xdg":
		return under(xdgDir, path)
	case path[0] == '~':
		return under(r.env.Home, path[1:])
	case filepath.IsAbs(path):
		return filepath.Clean(path)
	}
	return filepath.Join(dir, path)
}

// stepsOfAlias returns the match that an alias is short for.
func stepsOfAlias(alias element) []element {
	steps := append(alias.childrenOf("test"), element{kind: "test", attributes: " name=family", children: alias.childrenOf("family")})
	for _, part := range [...]struct{ kind, mode string }{{"prefer", "prepend"}, {"accept", "append"}, {"default", "append_last"}} {
		for _, list := range alias.childrenOf(part.kind) {
			attributes := fmt.Sprintf(" name=family mode=%s binding=%s", part.mode, alias.attribute("binding"))
			steps = append(steps, element{kind: "edit", attributes: attributes, children: list.children})
		}
	}
	return steps
}

func (r *reader) addRule(steps []element, flags RuleFlags) {
	var packed strings.Builder
	pack(&packed, steps)
	rule := Rule{Steps: packed.String(), Flags: flags}
	for i := 0; i < len(steps) && steps[i].kind == "test"; i++ {
		test := &steps[i]
		if test.attribute("name") == "family" && cmp.Or(test.attribute("compare"), "eq") == "eq" && test.attribute("qual") != "all" &&
			test.attribute("target") != "pattern" && len(test.children) == 1 && test.children[0].kind != "name" {
			rule.Family = Fold(test.children[0].text)
		}
	}
	r.Rules = append(r.Rules, rule)
}
