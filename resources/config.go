package resources

// Config is every setting of one terminal. Each field holds a valid value: the
// user's, or else the default. A comment names the resource where the field's
// name does not.
type Config struct {
	Process   Process
	Window    Window
	Scroll    Scroll
	Scrollbar Scrollbar
	Menu      Menu
	Bell      Bell
	Fonts     Fonts
	Colors    Colors
	Cursor    Cursor
	Pointer   Pointer
	Language  Language
	Charset   Charset
	Scripts   Scripts
	Terminal  Terminal
	Allow     Allow
	Keyboard  Keyboard
	Selection Selection

	Accessibility Accessibility
	Translations  *Translations

	origins map[string]string
}

// Origin says where the named resource was set, such as "-fn" or
// "/home/u/.Xdefaults:12". It is empty for a resource that has its default.
func (c *Config) Origin(resource string) string { return c.origins[resource] }

// Switch is a setting that programs and menus can change unless it is locked.
type Switch uint8

// The values of a Switch, in the order of xterm's numbers for them.
const (
	Off Switch = iota
	On
	Always
	Never
)

// Enabled reports whether the setting starts on.
func (s Switch) Enabled() bool { return s == On || s == Always }

// Locked reports whether the setting must keep its first value.
func (s Switch) Locked() bool { return s == Always || s == Never }
