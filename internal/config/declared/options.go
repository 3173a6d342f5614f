package declared

// OptionGroups lists the options that have an effect.
var OptionGroups = []OptionGroup{
	{"Modes", []Option{
		{"help h", "", "", "", "", "print the options and exit"},
		{"version v", "", "", "", "", "print the version and exit"},
		{"demo", "", "", "", "", "show the same characters in each language, then a shell"},
		{"tag", "LANG [FILE... | -e COMMAND...]", "", "", "", "copy files, or run a command, with its text tagged; LANG may be auto or keep"},
		{"explain-fonts", "LANG,...", "", "", "", "print how the font for each language is found"},
		{"check-config", "[FILE]", "", "", "", "print the settings in effect and the faulty lines"},
	}},
	{"Languages and encodings", []Option{
		{"lang", "LANG", "lang", "", "", "language of untagged text: ja, zh-TW, auto, auto,ko ..."},
		{"fl langfont", "LANG=FONT", "", "", "", "font for one language; may be repeated"},
		{"en", "ENCODING", "encoding", "", "", "encoding of output, keys and pastes"},
		{"lc", "", "locale", "true", "false", "follow the locale's encoding"},
		{"u8", "", "utf8", "always", "false", "use UTF-8 (+u8: Latin-1)"},
		{"charsets", "PROFILE", "charsets", "", "", "character sets of xterm or of linux"},
		{"usermap", "FILE", "usermap", "", "", "user map of the Linux console"},
		{"cjk_width", "", "cjkWidth", "true", "false", "make ambiguous characters wide"},
	}},
	{"The child", []Option{
		{"e", "COMMAND [ARG...]", "", "", "", "run a command, not the shell; must come last"},
		{"hold", "", "hold", "true", "false", "keep the window when the child has ended"},
		{"ls", "", "loginShell", "true", "false", "start a login shell"},
		{"tn", "NAME", "termName", "", "", "value of TERM"},
		{"tm", "MODES", "ttyModes", "", "", "control characters of the tty"},
		{"ie", "", "ptyInitialErase", "true", "false", "leave the tty's erase character alone"},
		{"mesg", "", "messages", "false", "true", "forbid other users to write to the tty"},
		{"ut", "", "utmpInhibit", "true", "false", "do not list the window in who(1)"},
		{"wf", "", "waitForMap", "true", "false", "start the child when the window is shown"},
		{"l", "", "logging", "true", "false", "log the output"},
		{"lf", "FILE", "logFile", "", "", "file that -l logs to"},
		{"S", "NAME/FD", "", "", "", "use an open pty master and start no child"},
	}},
	{"Window", []Option{
		{"display d", "DISPLAY", "", "", "", "X server to use"},
		{"geometry", "GEOMETRY", "geometry", "", "", "size and place: COLUMNSxROWS+X+Y"},
		{"T title", "TEXT", "title", "", "", "title of the window"},
		{"n", "TEXT", "iconName", "", "", "title of the icon"},
		{"name", "NAME", "", "", "", "name for resources and WM_CLASS"},
		{"class", "NAME", "", "", "", "class for resources and WM_CLASS"},
		{"preset", "NAME", "preset", "", "", "modern: the defaults of a terminal of today"},
		{"xrm", "RESOURCE", "", "", "", "add a resource line; may be repeated"},
		{"into", "WINDOW", "", "", "", "open inside another window"},
		{"iconic", "", "iconic", "true", "", "start as an icon"},
		{"maximized", "", "maximized", "true", "false", "start maximized"},
		{"fullscreen", "", "fullscreen", "true", "false", "start on the full screen"},
		{"b", "PIXELS", "internalBorder", "", "", "margin around the text"},
		{"bw w borderwidth", "PIXELS", "borderWidth", "", "", "width of the outer border"},
		{"vb", "", "visualBell", "true", "false", "flash for the bell"},
		{"mb", "", "marginBell", "true", "false", "ring the bell when typing nears the right margin"},
		{"nb", "COLUMNS", "nMarginBell", "", "", "how far from the margin rings"},
		{"ziconbeep", "PERCENT", "zIconBeep", "", "", "ring and mark the icon's title when output comes to an icon"},
		{"pob", "", "popOnBell", "true", "false", "raise the window for the bell"},
	}},
	{"Fonts", []Option{
		{"fn font", "FONT", "font", "", "", "core font"},
		{"fb", "FONT", "boldFont", "", "", "bold core font"},
		{"fw", "FONT", "wideFont", "", "", "core font for wide characters"},
		{"fwb", "FONT", "wideBoldFont", "", "", "bold core font for wide characters"},
		{"fa", "FACE", "faceName", "", "", "outline font"},
		{"fd", "FACE", "faceNameDoublesize", "", "", "outline font for wide characters"},
		{"fs", "POINTS", "faceSize", "", "", "size of the outline font"},
		{"fc", "NUMBER", "initialFont", "", "", "entry of the font menu to start with"},
		{"psf", "FILE", "psf", "", "", "Linux console font"},
		{"sh", "FACTOR", "scaleHeight", "", "", "scale the height of a line"},
		{"fbx", "", "forceBoxChars", "false", "true", "take line characters from the font"},
	}},
	{"Colours", []Option{
		{"theme", "THEME", "theme", "", "", "set of colours: dark, light, dusk, paper ... or a file"},
		{"fg foreground", "COLOR", "foreground", "", "", "colour of text"},
		{"bg background", "COLOR", "background", "", "", "colour of the background"},
		{"rv r reverse", "", "reverseVideo", "true", "false", "exchange the foreground and background colours"},
		{"cr", "COLOR", "cursorColor", "", "", "colour of the cursor"},
		{"ms", "COLOR", "pointerColor", "", "", "colour of the pointer"},
		{"bd bordercolor", "COLOR", "borderColor", "", "", "colour of the outer border"},
		{"selbg hc", "COLOR", "highlightColor", "", "", "background of selected text"},
		{"selfg", "COLOR", "highlightTextColor", "", "", "colour of selected text"},
		{"hm", "", "highlightColorMode", "true", "false", "show selected text in the -selbg and -selfg colours"},
		{"cm", "", "colorMode", "false", "true", "ignore the colours that programs ask for"},
		{"dc", "", "dynamicColors", "false", "true", "forbid programs to change the main colours"},
		{"pc", "", "boldColors", "true", "false", "brighten bold text"},
		{"bdc", "", "colorBDMode", "false", "true", "do not show bold as colorBD"},
		{"ulc", "", "colorULMode", "false", "true", "do not show underlining as colorUL"},
		{"rvc", "", "colorRVMode", "false", "true", "do not show reverse as colorRV"},
		{"itc", "", "colorITMode", "false", "true", "do not show italics as colorIT"},
		{"ulit", "", "italicULMode", "false", "true", "do not show underlining as italics"},
		{"nul", "", "underLine", "false", "true", "draw no underlines"},
	}},
	{"Cursor", []Option{
		{"bc", "", "cursorBlink", "true", "false", "blink the cursor"},
		{"bcn", "MS", "cursorOnTime", "", "", "how long a blinking cursor shows"},
		{"bcf", "MS", "cursorOffTime", "", "", "how long a blinking cursor hides"},
		{"uc", "", "cursorUnderLine", "true", "false", "make the cursor an underline"},
		{"barc", "", "cursorBar", "true", "false", "make the cursor a bar"},
		{"ah", "", "alwaysHighlight", "true", "false", "keep the cursor solid without the focus"},
	}},
	{"Scrolling and selecting", []Option{
		{"sl", "NUMBER", "saveLines", "", "", "lines of scrollback"},
		{"sb", "", "scrollBar", "true", "false", "show the scrollbar"},
		{"leftbar", "", "rightScrollBar", "false", "", "put the scrollbar on the left"},
		{"rightbar", "", "rightScrollBar", "true", "", "put the scrollbar on the right"},
		{"si", "", "scrollTtyOutput", "false", "true", "do not scroll to the bottom on output"},
		{"sk", "", "scrollKey", "true", "false", "scroll to the bottom on a key"},
		{"cc", "RANGES", "charClass", "", "", "character classes for selecting words"},
		{"mc", "MS", "multiClickTime", "", "", "longest pause within a multiple click"},
		{"cb", "", "cutToBeginningOfLine", "false", "true", "select a line from the word clicked"},
		{"cn", "", "cutNewline", "false", "true", "select a line without its newline"},
	}},
	{"Emulation", []Option{
		{"ti", "NAME", "decTerminalID", "", "", "DEC terminal to report, such as vt220"},
		{"kt", "TYPE", "keyboardType", "", "", "keyboard type: vt220, sun, sco, hp, legacy ..."},
		{"sp", "", "sunKeyboard", "true", "false", "send the keys of a VT220"},
		{"sf", "", "sunFunctionKeys", "true", "false", "send Sun's function keys"},
		{"hf", "", "hpFunctionKeys", "true", "false", "send HP's function keys"},
		{"132", "", "c132", "true", "false", "allow switching to 132 columns"},
		{"aw", "", "autoWrap", "true", "false", "wrap at the right margin"},
		{"cu", "", "curses", "true", "false", "wrap at a tab after the last column, as old versions of more(1) need"},
		{"rw", "", "reverseWrap", "true", "false", "wrap backwards at the left margin"},
	}},
}

// The other options of xterm and its toolkit.
const (
	// SatisfiedOptions ask for what gxterm always does, and are accepted in silence.
	SatisfiedOptions = "-ai +im -j +k8 -s -samename +sm +synchronous +t +tb -wc"

	// InertOptions have no effect, and say so.
	InertOptions = "+ai -C -fbb +fbb -im +j -k8 -mk_width +mk_width -report-charclass -report-colors " +
		"-report-fonts -report-icons -report-xres +s +samename -sm -synchronous -t -tb +wc"

	// InertOptionsWithArg take an argument, have no effect, and say so.
	InertOptionsWithArg = "-baudrate -fi -fx -lcc -pf -selectionTimeout -xnllanguage -xtsessionID"
)
