package resources

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/encoding/textfile"
	"gxterm/langtag"
)

// Mode is what the command line asks gxterm to do.
type Mode uint8

// The modes.
const (
	ModeRun          Mode = iota
	ModeHelp              // print Help
	ModeVersion           // print the version
	ModeTag               // copy Args.Files with the tag Args.Langs[0], or as Args.Tagging says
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
	Tagging Tagging       // for ModeTag

	program     string
	name, class string
	command     []string
	shell       string
	slave       *Slave
	into        uint32
	lines       []string             // the arguments of -xrm
	settings    map[string]candidate // by resource
	inert       []string             // options without effect, each once
}

// Tagging is the rest of what -tag asks for. With -tag keep and -tag auto, Args.Langs[0] is "".
type Tagging struct {
	Guess    bool     // -tag auto; Args.Langs[0] is the language to assume
	Encoding string   // the usual name of -en's, or empty to follow the locale
	Command  []string // to run in place of copying files, or nil
}

// ParseArgs parses a command line. argv[0] is the name of the program. An error
// is one line, fit to show to the user.
func ParseArgs(argv []string) (*Args, error) {
	a := &Args{settings: map[string]candidate{}}
	if len(argv) == 0 {
		return a, nil
	}
	a.program = filepath.Base(argv[0])
	for rest := argv[1:]; len(rest) > 0 && a.Mode != ModeHelp && a.Mode != ModeVersion; {
		var err error
		if rest, err = a.take(rest[0], rest[1:]); err != nil {
			return nil, err
		}
	}
	if err := a.finishEncoding(); err != nil {
		return nil, err
	}
	if a.slave != nil && a.command != nil {
		return nil, errors.New("-S starts no child, so it cannot be used with -e")
	}
	return a, nil
}

// take handles one word and returns the words that are left.
func (a *Args) take(word string, rest []string) ([]string, error) {
	switch {
	case word == "--":
		word = "-e"
	case strings.HasPrefix(word, "-S"):
		return rest, a.setSlave(word[2:])
	case strings.HasPrefix(word, "%"), strings.HasPrefix(word, "#"):
		a.noteInert(word[:1] + "geometry")
		return rest, nil
	case strings.HasPrefix(word, "--"):
		word = word[1:]
	case !isOption(word) && len(rest) == 0 && word != "":
		a.shell = word
		return nil, nil
	case !isOption(word):
		return nil, fmt.Errorf("unexpected argument %q: put -e before a command", word)
	}
	f, err := findFlag(word)
	if err != nil {
		return nil, err
	}
	value := f.value
	if f.takesArg {
		if len(rest) == 0 {
			return nil, fmt.Errorf("%s needs an argument", f.spelling())
		}
		value, rest = rest[0], rest[1:]
	}
	switch {
	case f.inert:
		a.noteInert(f.spelling())
	case f.option == nil:
	case f.option.Resource != "":
		err = a.set(f.option.Resource, value, f.spelling())
	default:
		rest, err = a.special(f.option, value, rest)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.spelling(), err)
	}
	return rest, nil
}

func isOption(word string) bool { return len(word) > 1 && (word[0] == '-' || word[0] == '+') }

func (a *Args) noteInert(option string) {
	if !slices.Contains(a.inert, option) {
		a.inert = append(a.inert, option)
	}
}

// set records an option's value. A wrong language or encoding would garble the
// text without looking wrong, so those are errors and not warnings.
func (a *Args) set(resource, value, option string) (err error) {
	switch resource {
	case "lang":
		_, err = parseLanguage(value)
	case "encoding":
		if textfile.Wide(value) == "" {
			_, err = parseEncoding(value)
		}
	case "charsets":
		_, err = parseCharsets(value)
	}
	a.settings[resource] = candidate{value: value, source: option}
	return err
}

// special handles the options that set no single resource.
func (a *Args) special(option *declared.Option, value string, rest []string) (left []string, err error) {
	switch option.Name() {
	case "help":
		a.Mode = ModeHelp
	case "version":
		a.Mode = ModeVersion
	case "demo":
		a.Mode = ModeDemo
	case "tag":
		return nil, a.setTagging(value, rest)
	case "explain-fonts":
		a.Mode = ModeExplainFonts
		a.Langs, err = parseTags(value)
	case "check-config":
		a.Mode = ModeCheckConfig
		if len(rest) > 0 && !isOption(rest[0]) {
			a.Files, rest = rest[:1], rest[1:]
		}
	case "e":
		a.command = append([]string{value}, rest...)
		return nil, nil
	case "fl":
		err = a.setLanguageFont(value)
	case "display":
		a.Display = value
	case "name":
		a.name = value
	case "class":
		a.class = value
	case "xrm":
		a.lines = append(a.lines, value)
	case "into":
		id, err := strconv.ParseUint(value, 0, 32)
		if err != nil {
			return nil, fmt.Errorf("%q is not the number of a window", value)
		}
		a.into = uint32(id)
	}
	return rest, err
}

// setTagging reads -tag's language and all that follows it.
func (a *Args) setTagging(value string, rest []string) (err error) {
	var lang Language
	if !strings.EqualFold(value, "keep") {
		if lang, err = parseLanguage(value); err != nil {
			return err
		}
	}
	a.Mode, a.Langs, a.Tagging.Guess = ModeTag, []langtag.Tag{lang.Default}, lang.Auto
	for ; len(rest) > 0 && err == nil; rest = rest[1:] {
		switch word := rest[0]; {
		case word == "--":
			a.Files = append(a.Files, rest[1:]...)
			return nil
		case word != "-e" && word != "-en":
			a.Files = append(a.Files, word)
		case len(rest) == 1:
			return fmt.Errorf("%s needs an argument", word)
		case word == "-en":
			rest = rest[1:]
			err = a.set("encoding", rest[0], word)
		case a.Files != nil:
			return errors.New("it takes files or -e, but not both")
		default:
			a.Tagging.Command = rest[1:]
			return nil
		}
	}
	return err
}

// finishEncoding hands -en to -tag, whose files are all that can be in UTF-16 or UTF-32.
func (a *Args) finishEncoding() (err error) {
	given, ok := a.settings["encoding"]
	switch wide := textfile.Wide(given.value); {
	case wide != "" && (a.Mode != ModeTag || a.Tagging.Command != nil):
		return fmt.Errorf("%s: only the files of -tag can be in %s", given.source, given.value)
	case wide != "":
		a.Tagging.Encoding = string(wide)
	case ok && a.Mode == ModeTag:
		a.Tagging.Encoding, err = parseEncoding(given.value)
	}
	return err
}

func parseTags(list string) ([]langtag.Tag, error) {
	var tags []langtag.Tag
	for _, item := range splitList(list) {
		tag, err := langtag.Parse(item)
		if err != nil {
			return nil, err
		}
		tags = append(tags, tag)
	}
	if len(tags) == 0 {
		return nil, errors.New("no language is named")
	}
	return tags, nil
}

func (a *Args) setLanguageFont(value string) error {
	lang, font, _ := strings.Cut(value, "=")
	if font == "" {
		return fmt.Errorf("%q is not of the form LANG=FONT", value)
	}
	tag, err := langtag.Parse(lang)
	if err != nil {
		return err
	}
	return a.set(languageFontPrefix+string(tag), font, "-fl")
}

// setSlave reads NAME/FD, or the older form of two characters and a number.
func (a *Args) setSlave(value string) error {
	cut := min(2, len(value))
	name, number := value[:cut], value[cut:]
	if i := strings.LastIndexByte(value, '/'); i >= 0 {
		name, number = value[:i], value[i+1:]
	}
	fd, err := strconv.ParseUint(number, 10, 31)
	if err != nil {
		return fmt.Errorf("-S%s does not end in a file descriptor, as -S/dev/pts/4/7 does", value)
	}
	a.slave = &Slave{Name: name, FD: int(fd)}
	return nil
}
