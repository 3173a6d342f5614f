package resources

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gxterm/internal/config/xrm"
)

// readSources fills the database as the X Toolkit does. The app-defaults are the
// lowest layer but are read late, because the others say which ones to read.
func (l *loader) readSources() {
	home := l.env.Getenv("HOME")
	if l.env.ResourceManager != "" {
		l.add(xrm.ParseIn(l.env.ResourceManager, "RESOURCE_MANAGER", l.textLocale()))
	} else if home != "" {
		l.add(l.parseFile(home+"/.Xdefaults", false))
	}
	l.add(xrm.ParseIn(l.env.ScreenResources, "SCREEN_RESOURCES", l.textLocale()))
	if path := l.env.Getenv("XENVIRONMENT"); path != "" {
		l.add(l.parseFile(path, true))
	} else if home != "" {
		l.add(l.parseFile(home+"/.Xdefaults-"+hostname(), false))
	}
	l.readOptionLines()
	l.readAppDefaults()
	if path := settingsPath(l.env.Getenv); path != "" {
		l.readSettings(path, false)
	}
}

func hostname() string {
	name, _ := os.Hostname() // without one, no file or symbol matches
	return name
}

// optionSource is the source of the entries of the command line.
const optionSource = "-xrm"

func (l *loader) readOptionLines() {
	for _, line := range l.args.lines {
		if !utf8.ValidString(line) { // As in a file, what is valid UTF-8 is taken for that.
			line = l.fromLocale(line)
		}
		parsed := xrm.ParseString(line, optionSource)
		for i := range parsed.Entries {
			parsed.Entries[i].Source.Line = 0
		}
		for i := range parsed.Problems {
			parsed.Problems[i] = xrm.Problem{Source: xrm.Source{Name: optionSource}, Message: parsed.Problems[i].Message}
		}
		l.add(parsed)
	}
}

func (l *loader) add(parsed xrm.Parsed) { l.db.Add(l.accept(parsed)) }

// accept records the entries and reports the problems. At start-up, a malformed
// line that is meant for another program is no concern of gxterm's.
func (l *loader) accept(parsed xrm.Parsed) []xrm.Entry {
	for _, p := range parsed.Problems {
		first := p.Text[:max(0, strings.IndexAny(p.Text, ".*"))]
		if l.report != nil {
			l.report.add(p.Source, invalid, p.Message)
		} else if p.Text == "" || slices.Contains(l.app, first) {
			l.warnings = append(l.warnings, Warning{Source: p.Source.String(), Message: p.Message})
		}
	}
	l.entries = append(l.entries, parsed.Entries)
	return parsed.Entries
}

func (l *loader) parseFile(path string, required bool) xrm.Parsed {
	parsed, err := xrm.ParseFile(path, l.symbols(), l.textLocale())
	if err != nil && (required || !errors.Is(err, fs.ErrNotExist)) {
		parsed.Problems = append(parsed.Problems, xrm.Problem{Message: err.Error()})
	}
	return parsed
}

// symbols returns the commonly tested symbols among those that xrdb defines.
func (l *loader) symbols() map[string]string {
	host := strings.NewReplacer("-", "_", ".", "_").Replace(hostname())
	return map[string]string{
		"COLOR": "1", "CLASS_TrueColor": "1", "BITS_PER_RGB": "8", "NUM_SCREENS": "1",
		"X_RESOLUTION": "3780", "Y_RESOLUTION": "3780", "CLNT_" + host: "1", "SRVR_" + host: "1",
		"WIDTH":  strconv.Itoa(l.env.Width),
		"HEIGHT": strconv.Itoa(l.env.Height),
		"PLANES": strconv.Itoa(cmp.Or(l.env.Depth, 24)),
	}
}

// readAppDefaults reads the user's file and the system's for each class.
func (l *loader) readAppDefaults() {
	customization := l.text("customization")
	classes := []string{"GXTerm", cmp.Or(l.args.class, "XTerm")}
	switch l.args.class {
	case "GXTerm":
		classes[1] = "XTerm"
	case "", "XTerm", "UXTerm":
	default:
		classes = classes[1:]
	}
	for _, class := range classes {
		if path := l.findFile(l.userSearchPath(), class, customization); path != "" {
			l.db.AddBelow(l.accept(l.parseFile(path, true)))
		}
	}
	for _, class := range classes {
		if path := l.findFile(cmp.Or(l.env.Getenv("XFILESEARCHPATH"), "%D"), class, customization); path != "" {
			// The user cannot mend these files, so they cause no warnings.
			entries := slices.DeleteFunc(l.parseFile(path, false).Entries, isXtermsOwn)
			for i := range entries {
				l.warned[&entries[i]], l.system[&entries[i]] = true, true
			}
			l.db.AddBelow(entries)
		}
	}
}

// isXtermsOwn reports whether an entry of a system file is one of those that come
// with xterm and would undo gxterm's defaults, or a menu label. An administrator's
// changes to the main font and to everything else count.
func isXtermsOwn(e xrm.Entry) bool {
	value := strings.TrimSpace(e.Value)
	switch name := e.Last(); name {
	case "label", "Label", "ptyInitialErase":
		return true
	case "saveLines":
		return value == "1024"
	case "font":
		return e.Mentions("SimpleMenu") || strings.HasPrefix(value, "-misc-fixed-medium-r-semicondensed--13-")
	default:
		return len(name) == len("font1") && strings.HasPrefix(name, "font")
	}
}

const systemSearchPath = "/etc/X11/%T/%N%C:/etc/X11/%T/%N:/usr/share/X11/%T/%N%C:/usr/share/X11/%T/%N"

func (l *loader) userSearchPath() string {
	if path := l.env.Getenv("XUSERFILESEARCHPATH"); path != "" {
		return path
	}
	escape := strings.NewReplacer("%", "%%", ":", "%:")
	home := escape.Replace(l.env.Getenv("HOME"))
	dir := cmp.Or(escape.Replace(l.env.Getenv("XAPPLRESDIR")), home)
	if dir == "" {
		return ""
	}
	var places []string
	for _, name := range []string{"/%N%C", "/%N"} {
		places = append(places, dir+"/%L"+name, dir+"/%l"+name, dir+name, cmp.Or(home, dir)+name)
	}
	return strings.Join(places, ":")
}

// findFile returns the first regular file on a search path of XtResolvePathname.
func (l *loader) findFile(searchPath, class, customization string) string {
	locale := l.locale()
	rest, codeset, _ := strings.Cut(locale, ".")
	language, territory, _ := strings.Cut(rest, "_")
	searchPath = strings.NewReplacer("%%", "%%", "%D", systemSearchPath).Replace(searchPath)
	expanded := strings.NewReplacer("%%", "%", "%:", ":", ":", "\x00", "%N", class, "%T", "app-defaults", "%S", "",
		"%C", customization, "%L", locale, "%l", language, "%t", territory, "%c", codeset).Replace(searchPath)
	for _, path := range slices.Compact(strings.Split(expanded, "\x00")) {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return path
		}
	}
	return ""
}

// locale returns the name of the locale for characters.
func (l *loader) locale() string {
	return cmp.Or(l.env.Getenv("LC_ALL"), l.env.Getenv("LC_CTYPE"), l.env.Getenv("LANG"))
}
