package resources

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/xrm"
)

// Environment is what Load needs from outside. The zero value means no X server
// and the environment of the process.
type Environment struct {
	ResourceManager string // the RESOURCE_MANAGER property of the first root window
	ScreenResources string // the SCREEN_RESOURCES property of the screen's root window

	// Width, Height and Depth describe the screen, for #if in resource files.
	Width, Height, Depth int

	Getenv func(string) string // nil for os.Getenv
}

// Warning is a problem that does not stop the terminal from opening.
type Warning struct {
	Source   string // a file and line, a property and line, or an option; may be empty
	Resource string // may be empty
	Message  string
}

// String returns the warning as one line.
func (w Warning) String() string {
	var parts []string
	for _, part := range []string{w.Source, w.Resource, w.Message} {
		if part != "" {
			parts = append(parts, printable(part))
		}
	}
	return strings.Join(parts, ": ")
}

// Load builds the configuration.
func Load(args *Args, env Environment) (*Config, []Warning) {
	loaded := (&Session{Args: args}).Load(env)
	return loaded.Config, loaded.Warnings
}

// loader reads typed values from the options and the database.
type loader struct {
	args  *Args
	env   Environment
	app   xrm.Level // the names that the application answers to
	known map[string]*declared.Resource

	db          xrm.Database // every source but the settings file
	settings    settingsFile
	entries     [][]xrm.Entry       // all that is in those two, by source
	system      map[*xrm.Entry]bool // the entries of the system's app-defaults
	preset      map[string]string   // the defaults that the preset changes
	theme       theme
	chosenTheme string   // outranks all sources of the resource theme
	files       []string // as in Loaded

	names    []string          // every resource that was read
	values   map[string]string // the text of each that is not at its usual default
	origins  map[string]string
	warnings []Warning
	warned   map[*xrm.Entry]bool
	report   *report // nil unless the configuration is being checked
}

func newLoader(args *Args, env Environment) *loader {
	if env.Getenv == nil {
		env.Getenv = os.Getenv
	}
	l := &loader{
		args:    args,
		env:     env,
		known:   make(map[string]*declared.Resource, 256),
		system:  map[*xrm.Entry]bool{},
		values:  map[string]string{},
		origins: map[string]string{},
		warned:  map[*xrm.Entry]bool{},
	}
	for _, section := range declared.Sections {
		for i := range section.Resources {
			l.known[section.Resources[i].Name] = &section.Resources[i]
		}
	}
	l.app = applicationLevel(args.program, l.givenName(), args.class)
	return l
}

func (l *loader) givenName() string { return cmp.Or(l.args.name, l.env.Getenv("RESOURCE_NAME")) }

// applicationLevel lists the first components that select gxterm. As in xterm, a
// name given by the user takes the place of the usual names, and a class that of
// the usual classes. Giving one of xterm's own does not turn gxterm's off.
func applicationLevel(program, name, class string) xrm.Level {
	level := xrm.Level{"gxterm", "GXTerm", "xterm", "XTerm", "UXTerm"}
	switch class {
	case "", "GXTerm", "XTerm":
	case "UXTerm":
		level = xrm.Level{"gxterm", "GXTerm", "xterm", "UXTerm", "XTerm"}
	default:
		level = xrm.Level{"gxterm", "xterm", class}
	}
	switch {
	case name == "gxterm" || name == "xterm":
	case name != "":
		level = slices.DeleteFunc(level, func(s string) bool { return s == "gxterm" || s == "xterm" })
		level = slices.Insert(level, 0, name)
	case program != "" && !slices.Contains(level, program):
		level = slices.Insert(level, 0, program)
	}
	return level
}

func (l *loader) config() *Config {
	l.origins, l.values = map[string]string{}, map[string]string{}
	l.readPreset()
	l.readTheme()
	c := &Config{
		Process:   l.process(),
		Window:    l.window(),
		Scroll:    l.scroll(),
		Bell:      l.bell(),
		Fonts:     l.fonts(),
		Colors:    l.colors(),
		Cursor:    l.cursor(),
		Language:  l.language(),
		Charset:   l.charset(),
		Scripts:   l.scripts(),
		Terminal:  l.terminal(),
		Allow:     l.allow(),
		Selection: l.selection(),
		origins:   l.origins,
	}
	c.Accessibility = l.accessibility()
	c.Scrollbar = l.scrollbar(&c.Colors)
	c.Menu = l.menu(&c.Colors)
	c.Pointer = l.pointer(&c.Colors)
	c.Keyboard = l.keyboard(c.Process.TTYModes)
	c.Translations = l.translations(c.Window.Fullscreen)
	return c
}
