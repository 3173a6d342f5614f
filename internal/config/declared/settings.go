package declared

// The names of this file's actions.
const (
	ActionSetTheme   = "set-theme"
	ActionSaveTheme  = "save-theme"
	ActionSavePreset = "save-preset"
)

var settings = Section{
	Title: "Presets and themes",
	Resources: []Resource{
		{"preset", "", Either, "none|modern", "none", "A set of defaults. Every other option and resource outranks it."},
		{"theme", "", Either, "name|file", "none", "A set of colours: dark, light, dusk, paper, contrast-dark, contrast-light, or a file of colour resources. auto is dark or light, for the colours that are not set."},
	},
	Actions: []Action{
		{ActionSetTheme, "THEME, ...", "Use a theme in this window. Of several, take the one after that in use. With none, return to the configured one."},
		{ActionSaveTheme, "", "Write the theme in use to the settings file."},
		{ActionSavePreset, Toggle, "Write preset: modern or preset: none to the settings file."},
		{ActionReload, "", "Read all resources again. SIGUSR1 does the same. A change to the settings file or by xrdb needs neither."},
	},
}

// NeedNewWindow lists the resources that a window reads only when it opens. It takes up all others at once.
const NeedNewWindow = `geometry iconic maximized fullscreen borderWidth
	loginShell termName ttyModes ptyInitialErase messages waitForMap logging utmpInhibit
	encoding locale utf8 charsets usermap cjkWidth decTerminalID reflow
	printerCommand printerControlMode printFileOnXError notifyCommand allowNotifications allowImageFiles nMarginBell
	cursorOnTime cursorOffTime selectTags pasteTags accessibility`
