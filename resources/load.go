package resources

import "io"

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
	Source   string // a file and line, a property and line, or an option
	Resource string // may be empty
	Message  string
}

// String returns the warning as one line.
func (w Warning) String() string { return w.Source + ": " + w.Resource + ": " + w.Message }

// Load builds the configuration.
func Load(args *Args, env Environment) (*Config, []Warning) { return Default(), nil }

// Default returns the configuration that no option or resource has changed.
func Default() *Config { return &Config{Translations: &Translations{}} }

// Check writes the report of -check-config and reports whether every line is valid.
func Check(w io.Writer, args *Args, env Environment) bool { return true }

// Translations is a table of key and pointer bindings.
type Translations struct{}

// Match returns the actions of the first binding that fits the event, or nil.
// An ordinary key press gives ActionInsert. The caller must not change the result.
func (t *Translations) Match(ev Event) []Action { return nil }

// Keymap returns the table to use after the action keymap(name).
func (t *Translations) Keymap(name string) *Translations { return t }
