package fontindex

import (
	"cmp"
	"encoding/xml"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const maxConfigSize = 4 << 20

// environment is everything outside the file system that decides which fonts there are.
type environment struct {
	home, configFile, configHome, dataHome, dataDirs, cacheHome string
}

func readEnvironment() environment {
	env := environment{home: os.Getenv("HOME")}
	xdg := func(name, underHome string) string {
		if dir := os.Getenv(name); filepath.IsAbs(dir) {
			return dir
		}
		return env.inHome(underHome)
	}
	env.configHome = xdg("XDG_CONFIG_HOME", ".config")
	env.dataHome = xdg("XDG_DATA_HOME", ".local/share")
	env.cacheHome = xdg("XDG_CACHE_HOME", ".cache")
	env.dataDirs = cmp.Or(os.Getenv("XDG_DATA_DIRS"), "/usr/local/share:/usr/share")
	env.configFile = cmp.Or(os.Getenv("FONTCONFIG_FILE"), "fonts.conf")
	if !filepath.IsAbs(env.configFile) {
		dir, _, _ := strings.Cut(os.Getenv("FONTCONFIG_PATH"), ":")
		env.configFile = filepath.Join(cmp.Or(dir, "/etc/fonts"), env.configFile)
	}
	return env
}

func (env environment) inHome(path string) string { return under(env.home, path) }

// under joins a path to a directory, and returns "" if the directory is not known.
func under(dir, path string) string {
	if dir == "" {
		return ""
	}
	return filepath.Join(dir, path)
}

// place says where a rule puts its names in a list of families.
type place uint8

const (
	before place = iota
	after
	last
)

// rule adds names to a list of families that has a certain family. All are folded.
type rule struct {
	family string
	place  place
	// names are separated by line feeds.
	names string
}

// element is any XML element. Fontconfig's rules apply in the order in which they are written,
// whatever their kind.
type element struct {
	XMLName  xml.Name
	Prefix   string    `xml:"prefix,attr"`
	Name     string    `xml:"name,attr"`
	Mode     string    `xml:"mode,attr"`
	Target   string    `xml:"target,attr"`
	Compare  string    `xml:"compare,attr"`
	Text     string    `xml:",chardata"`
	Children []element `xml:",any"`
}

func (e element) children(kind string) []element {
	return slices.DeleteFunc(slices.Clone(e.Children), func(c element) bool { return c.XMLName.Local != kind })
}

// config reads the directories and the rules that map one family name to others. It passes over
// rules with any other condition.
type config struct {
	env       environment
	installed *Installed
	dirs      []string
	seen      map[string]bool
}

// readConfig adds the rules to c and returns the font directories.
func readConfig(env environment, c *Installed) []string {
	conf := config{env: env, installed: c, seen: map[string]bool{}}
	conf.include(env.configFile)
	if len(conf.dirs) == 0 {
		return []string{"/usr/share/fonts", "/usr/local/share/fonts", under(env.dataHome, "fonts"), env.inHome(".fonts")}
	}
	return conf.dirs
}

func (conf *config) include(path string) {
	if path == "" || conf.seen[path] {
		return
	}
	conf.seen[path] = true
	switch info := conf.installed.watch(path); {
	case info == nil:
	case info.IsDir():
		files, _ := os.ReadDir(path) // What cannot be read adds no rules.
		for _, f := range files {
			if strings.HasSuffix(f.Name(), ".conf") {
				conf.include(filepath.Join(path, f.Name()))
			}
		}
	case info.Mode().IsRegular():
		for _, e := range parseConfig(path) {
			conf.apply(e, filepath.Dir(path))
		}
	}
}

// parseConfig returns the elements of a file, up to its first fault.
func parseConfig(path string) []element {
	f, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = f.Close() }()
	d := xml.NewDecoder(io.LimitReader(f, maxConfigSize))
	d.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	var root element
	_ = d.Decode(&root)
	return root.Children
}

func (conf *config) apply(e element, dir string) {
	text := strings.TrimSpace(e.Text)
	switch e.XMLName.Local {
	case "dir":
		conf.dirs = append(conf.dirs, conf.resolve(text, e.Prefix, conf.env.dataHome, dir))
		if e.Prefix == "xdg" {
			for _, data := range filepath.SplitList(conf.env.dataDirs) {
				conf.dirs = append(conf.dirs, under(data, text))
			}
		}
	case "reset-dirs":
		conf.dirs = nil
	case "include":
		if e.Prefix != "relative" {
			dir = filepath.Dir(conf.env.configFile)
		}
		conf.include(conf.resolve(text, e.Prefix, conf.env.configHome, dir))
	case "alias":
		conf.alias(e)
	case "match":
		conf.match(e)
	}
}

func (conf *config) resolve(path, prefix, xdgDir, dir string) string {
	switch {
	case path == "":
		return ""
	case prefix == "xdg":
		return under(xdgDir, path)
	case path[0] == '~':
		return conf.env.inHome(path[1:])
	case filepath.IsAbs(path):
		return filepath.Clean(path)
	}
	return filepath.Join(dir, path)
}

func (conf *config) alias(e element) {
	if len(e.children("test")) > 0 {
		return
	}
	for p, kind := range [...]string{before: "prefer", after: "accept", last: "default"} {
		for _, list := range e.children(kind) {
			conf.addRules(e.children("family"), place(p), list.children("family"))
		}
	}
}

func (conf *config) match(e element) {
	tests := e.children("test")
	if cmp.Or(e.Target, "pattern") != "pattern" || len(tests) != 1 || tests[0].Name != "family" || cmp.Or(tests[0].Compare, "eq") != "eq" {
		return
	}
	for _, edit := range e.children("edit") {
		if edit.Name != "family" {
			continue
		}
		p := before
		switch edit.Mode {
		case "append":
			p = after
		case "append_last":
			p = last
		}
		conf.addRules(tests[0].children("string"), p, edit.children("string"))
	}
}

func (conf *config) addRules(families []element, p place, names []element) {
	var folded []string
	for _, n := range names {
		folded = append(folded, Fold(strings.TrimSpace(n.Text)))
	}
	for _, f := range families {
		family := Fold(strings.TrimSpace(f.Text))
		conf.installed.rules = append(conf.installed.rules, rule{cmp.Or(Generic(family), family), p, strings.Join(folded, "\n")})
	}
}
