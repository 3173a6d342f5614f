package resources

import "gxterm/langtag"

// Mode is what the command line asks gxterm to do.
type Mode uint8

// The modes.
const (
	ModeRun          Mode = iota
	ModeHelp              // print Help
	ModeVersion           // print the version
	ModeTag               // copy Args.Files with the tag Args.Langs[0]
	ModeDemo              // as ModeRun, with the sample text first
	ModeExplainFonts      // explain the fonts for Args.Langs
	ModeCheckConfig       // call Check; it needs no display if Args.Files is not empty
)

// Args is a parsed command line.
type Args struct {
	Mode    Mode
	Display string        // -display, or empty
	Langs   []langtag.Tag // for ModeTag and ModeExplainFonts
	Files   []string      // for ModeTag and ModeCheckConfig
}

// ParseArgs parses a command line. argv[0] is the name of the program. An error
// is one line, fit to show to the user.
func ParseArgs(argv []string) (*Args, error) { return &Args{}, nil }

// Help returns the text of -help.
func Help() string { return "" }
