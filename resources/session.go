package resources

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/xrm"
)

// Session loads the configuration of one terminal again and again, and tells what has changed.
type Session struct {
	Args *Args
	// Theme, unless it is empty, outranks every source of colours. Load
	// empties it when the configured theme changes, since that choice is the newer.
	Theme string
	// Unusable, if set, judges what the settings file names, as it does for CheckWith.
	Unusable func(*Config) []Warning

	last        *loader           // without its database, which can be large
	lastTheme   string            // as in Loaded
	firstValues map[string]string // of the first Load
}

// Loaded is the outcome of Session.Load.
type Loaded struct {
	Config   *Config
	Warnings []Warning
	// Changed names the resources whose values differ from those of the Load before.
	Changed []string
	// Files are the settings file, the theme and all that they include, whether or not they exist.
	Files []string
	// Theme names the configured theme, even while Session.Theme outranks it.
	Theme string
	// KeepsPreset says that a window started with no options would have the modern preset.
	KeepsPreset bool
}

// maxWarnings keeps a file that is not a resource file from flooding the screen.
const maxWarnings = 20

// Load builds the configuration. A line of the settings file that has gone bad
// since the last call keeps the value that it had.
func (s *Session) Load(env Environment) Loaded {
	l := newLoader(s.Args, env)
	l.readSources()
	l.chosenTheme = s.Theme
	var earlier []xrm.Entry
	if s.last != nil {
		earlier = s.last.settings.entries
	}
	loaded := Loaded{Config: l.configOfGoodLines(earlier, s.Unusable)}
	loaded.Theme = cmp.Or(l.bestText("theme", fromCommandLine), l.preset["theme"], declared.NoTheme)
	if s.Theme != "" && s.last != nil && loaded.Theme != s.lastTheme {
		s.Theme = ""
		return s.Load(env)
	}
	s.lastTheme = loaded.Theme
	loaded.KeepsPreset = strings.EqualFold(l.bestText("preset", fromSettings), declared.ModernPreset)
	if s.last == nil {
		s.firstValues = l.values
	} else {
		loaded.Changed = differences(s.last.values, l.values)
	}
	s.last = &loader{args: l.args, env: Environment{Getenv: l.env.Getenv}, app: l.app, values: l.values, settings: settingsFile{entries: l.settings.entries}}

	for _, w := range l.warnings {
		if len(loaded.Warnings) > maxWarnings || !slices.Contains(loaded.Warnings, w) {
			loaded.Warnings = append(loaded.Warnings, w)
		}
	}
	for _, option := range s.Args.inert {
		loaded.Warnings = append(loaded.Warnings, Warning{Message: "the option " + option + " has no effect in gxterm"})
	}
	if extra := len(loaded.Warnings) - maxWarnings; extra > 0 {
		more := Warning{Message: strconv.Itoa(extra) + " more warnings; see gxterm -check-config"}
		loaded.Warnings = append(loaded.Warnings[:maxWarnings], more)
	}
	loaded.Files = slices.Compact(slices.Sorted(slices.Values(l.files)))
	return loaded
}

// bestText returns the value of a resource as the sources up to a rank have it, unchecked.
func (l *loader) bestText(name string, highest rank) string {
	for _, c := range l.candidates(l.resource(name)) {
		if c.rank <= highest {
			return unquote(c.value)
		}
	}
	return ""
}

func differences(a, b map[string]string) (names []string) {
	all := maps.Clone(a)
	maps.Copy(all, b)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		inA, okA := a[name]
		if inB, okB := b[name]; inA != inB || okA != okB {
			names = append(names, name)
		}
	}
	return names
}

// IsAsAtStart reports whether a resource has the value that the first Load gave it.
func (s *Session) IsAsAtStart(resource string) bool {
	return s.last.values[resource] == s.firstValues[resource]
}

// Themes lists the themes of the user's theme directory. It must follow a Load.
func (s *Session) Themes() (names []string) {
	for _, file := range themeFiles(s.last.themeDirectory()) {
		names = append(names, s.last.fromLocale(themeName(file)))
	}
	return slices.Compact(names)
}

// CheckTheme says why a name cannot be that of a theme. It must follow a Load.
func (s *Session) CheckTheme(name string) error {
	l := newLoader(s.Args, s.last.env)
	_, err := l.findTheme(name, candidate{rank: fromCommandLine})
	return err
}

// Saver returns a function that sets one resource in the settings file, and
// returns the file's name. The function is safe on any goroutine. Saver must follow a Load.
func (s *Session) Saver(resource, value string) func() (path string, err error) {
	l := s.last
	return func() (string, error) {
		path := settingsPath(l.env.Getenv)
		if path == "" {
			return "", errors.New("there is no settings file, since HOME is not set")
		}
		isSetBy := func(e xrm.Entry) bool {
			var db xrm.Database
			e.Path = l.completeName(slices.Clone(e.Path))
			db.Add([]xrm.Entry{e})
			return len(db.Lookup(xrm.Query{l.app, {"vt100", "VT100"}, {resource}})) > 0
		}
		return path, xrm.Edit{Name: resource, Value: l.toLocale(value), Sets: isSetBy, Symbols: l.symbols(), Locale: l.textLocale()}.Save(path)
	}
}
