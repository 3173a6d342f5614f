package xtest

import (
	"crypto/sha256"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// Fonts is something that fontconfig can be given: font files, rules, or both.
// A test sees only the Fonts that it names, whatever else the machine has.
type Fonts struct {
	pkg   string   // the Debian package
	files []string // patterns, each of which must match
	confs []string // files of rules that come with the package
	rules string
}

const (
	trueTypeDir = "/usr/share/fonts/truetype/"
	openTypeDir = "/usr/share/fonts/opentype/"
	coreDir     = "/usr/share/fonts/X11/misc/"
	sharedRules = "/usr/share/fontconfig/conf.avail/"
	localRules  = "/etc/fonts/conf.avail/"
)

// The packages of fonts, each with its own rules.
var (
	DejaVu = Fonts{
		pkg:   "fonts-dejavu-core",
		files: []string{trueTypeDir + "dejavu/DejaVu{Sans,SansMono,Serif}{,-Bold}.ttf"},
		confs: []string{localRules + "{20-unhint-small,57}-dejavu-{sans,sans-mono,serif}.conf"},
	}
	NotoCJK = Fonts{
		pkg:   "fonts-noto-cjk",
		files: []string{openTypeDir + "noto/Noto{Sans,Serif}CJK-{Regular,Bold}.ttc"},
		confs: []string{sharedRules + "70-fonts-noto-cjk.conf"},
	}
	// NotoCore has the scripts that tests write in, and those whose fonts lead a fallback astray.
	NotoCore = Fonts{pkg: "fonts-noto-core", files: []string{
		trueTypeDir + "noto/Noto{Sans,Serif}-{Regular,Bold,Italic,BoldItalic}.ttf",
		trueTypeDir + "noto/Noto{NaskhArabic,SansArabic,SansArmenian,SansBengali,SansDevanagari,SansGeorgian,SansGujarati," +
			"SansGurmukhi,SansHebrew,SansKannada,SansKhmer,SansLao,SansMalayalam,SansMyanmar,SansOriya,SansSinhala," +
			"SansSymbols,SansTamil,SansTelugu,SansThaana,SansThai,SerifTibetan}-{Regular,Bold}.ttf",
		trueTypeDir + "noto/Noto{NastaliqUrdu,SansMath,SansMongolian,SansNKo,SansNushu,SansPhagsPa,SansRunic," +
			"SansSymbols2,SansSyriac,SansYi}-Regular.ttf",
	}}
	NotoEmoji   = Fonts{pkg: "fonts-noto-color-emoji", files: []string{trueTypeDir + "noto/NotoColorEmoji.ttf"}}
	Loma        = Fonts{pkg: "fonts-tlwg-loma-otf", files: []string{openTypeDir + "tlwg/Loma{,-Bold,-Oblique,-BoldOblique}.otf"}}
	FiraCode    = Fonts{pkg: "fonts-firacode", files: []string{trueTypeDir + "firacode/FiraCode-*.ttf"}}
	FontAwesome = Fonts{pkg: "fonts-font-awesome", files: []string{openTypeDir + "font-awesome/FontAwesome.otf"}}
	Vollkorn    = Fonts{pkg: "fonts-vollkorn", files: []string{trueTypeDir + "vollkorn/Vollkorn-Regular.ttf"}}
	ZenHei      = Fonts{pkg: "fonts-wqy-zenhei", files: []string{trueTypeDir + "wqy/wqy-zenhei.ttc"}}
	Inter       = Fonts{pkg: "fonts-inter-variable", files: []string{trueTypeDir + "inter-vf/*.ttf"}}
	Unifont     = Fonts{pkg: "fonts-unifont", files: []string{
		openTypeDir + "unifont/unifont{,_csur,_jp,_upper}.otf", trueTypeDir + "unifont/unifont_sample.ttf",
	}}
	Powerline = Fonts{
		pkg:   "fonts-powerline",
		files: []string{openTypeDir + "PowerlineSymbols.otf"},
		confs: []string{localRules + "10-powerline-symbols.conf"},
	}
	Terminus = Fonts{
		pkg:   "fonts-terminus-otb",
		files: []string{openTypeDir + "terminus/terminus-*.otb"},
		confs: []string{sharedRules + "71-enable-terminus.conf"},
	}

	// UsualFonts is what the clients of a new server have.
	UsualFonts = []Fonts{DejaVu, NotoCJK, NotoEmoji, Unifont, Loma}
	// DesktopFonts adds what an ordinary desktop has.
	DesktopFonts = append(slices.Clone(UsualFonts), NotoCore, Powerline, FontAwesome, Terminus, Inter, FiraCode)

	// stockRules is what fontconfig is installed with, less the rules that read the user's and the machine's own.
	stockRules = Fonts{pkg: "fontconfig-config", confs: []string{sharedRules + "{10-hinting-slight,10-scale-bitmap-fonts," +
		"11-lcdfilter-default,30-metric-aliases,40-nonlatin,45-generic,45-latin,49-sansserif,60-generic,60-latin," +
		"65-nonlatin,69-unifont,70-no-bitmaps,90-synthetic}.conf"}}
)

// FontFiles is some font files, with no rules.
func FontFiles(paths ...string) Fonts { return Fonts{files: paths} }

// FontRules is the elements of a user's fonts.conf.
func FontRules(xml string) Fonts { return Fonts{rules: xml} }

// OnlyFonts makes the given fonts the only ones that the test's own process finds, until the
// test ends. It needs no server. It returns an empty directory that is searched for fonts too.
func OnlyFonts(t T, fonts ...Fonts) (dir string) {
	t.Helper()
	home, err := os.MkdirTemp("", "gxterm-fonts")
	must(t, err)
	t.Cleanup(func() { os.RemoveAll(home) })
	config, dir := configureFonts(t, home, fonts)
	for name, value := range map[string]string{"FONTCONFIG_FILE": config, "XDG_CACHE_HOME": home} {
		old, had := os.LookupEnv(name)
		must(t, os.Setenv(name, value))
		t.Cleanup(func() {
			if os.Unsetenv(name); had {
				os.Setenv(name, old)
			}
		})
	}
	return dir
}

// OnlyFonts is the function of that name, for the clients started from now on, xterm and fc-match too.
func (s *Server) OnlyFonts(fonts ...Fonts) (dir string) {
	s.t.Helper()
	home, err := os.MkdirTemp(s.Home, ".fontconfig")
	s.check(err)
	config, dir := configureFonts(s.t, home, fonts)
	s.Setenv("FONTCONFIG_FILE", config)
	return dir
}

// isolate hides the machine's fonts and app-defaults from the clients, and returns the arguments
// that hide its core fonts from the server.
func (s *Server) isolate() (serverArgs []string) {
	s.t.Helper()
	s.OnlyFonts(UsualFonts...)
	s.Setenv("XFILESEARCHPATH", os.DevNull)
	return []string{"-fp", CoreFonts(s.t, BaseCoreFonts, ExtraCoreFonts) + ",built-ins"}
}

// spellings are the rules of fontconfig's main file.
const spellings = `<match><test name="family"><string>%s</string></test>` +
	`<edit name="family" mode="assign" binding="same"><string>%s</string></edit></match>`

// configureFonts writes a configuration of fontconfig in a directory.
func configureFonts(t T, home string, fonts []Fonts) (config, spareDir string) {
	t.Helper()
	config, spareDir = filepath.Join(home, "fonts.conf"), filepath.Join(home, "fonts")
	confDir := filepath.Join(home, "conf.d")
	must(t, os.Mkdir(spareDir, 0o700))
	must(t, os.Mkdir(confDir, 0o700))
	element := func(kind, text string) string { return "<" + kind + ">" + html.EscapeString(text) + "</" + kind + ">" }
	main, own := element("dir", spareDir), ""
	for _, f := range append(slices.Clone(fonts), stockRules) {
		own += f.rules
		switch files := f.find(t, f.files); {
		case f.pkg == "":
			link(t, spareDir, files)
		case files != nil:
			main += element("dir", sharedDir(t, files, nil))
		}
		link(t, confDir, f.find(t, f.confs))
	}
	main += fmt.Sprintf(spellings, "mono", "monospace") + fmt.Sprintf(spellings, "sans", "sans-serif") +
		element("include", confDir) + element("cachedir", filepath.Join(sharedRoot, "cache"))
	for path, text := range map[string]string{config: main, filepath.Join(confDir, "50-user.conf"): own} {
		must(t, os.WriteFile(path, []byte("<fontconfig>"+text+"</fontconfig>"), 0o600))
	}
	return config, spareDir
}

// find returns the files that match patterns, which may have alternatives in braces as in a shell.
func (f Fonts) find(t T, patterns []string) (files []string) {
	t.Helper()
	for _, pattern := range patterns {
		if before, rest, ok := strings.Cut(pattern, "{"); ok {
			choices, after, _ := strings.Cut(rest, "}")
			for choice := range strings.SplitSeq(choices, ",") {
				files = append(files, f.find(t, []string{before + choice + after})...)
			}
			continue
		}
		found, _ := filepath.Glob(pattern) // A bad pattern matches nothing.
		if found == nil {
			t.Fatalf("there is no %s (`make packages` installs %s)", pattern, f.pkg)
		}
		files = append(files, found...)
	}
	return files
}

// The files of the X server's fonts.
var (
	// BaseCoreFonts is the package xfonts-base.
	BaseCoreFonts = regexp.MustCompile(`^(\d+x\d+|arabic|cl[BIR]\d|cu(-|12|arabic|devnag|rsor)|dec(curs|sess)|gb\d|hangl|jiskan|k14|micro|nil2|ol(cursor|gl))`)
	// ExtraCoreFonts is xfonts-intl-chinese, xfonts-intl-japanese and xfonts-unifont.
	ExtraCoreFonts = regexp.MustCompile(`^(cns\d-|guob|sish|taipei|a18rk|j78-|j90-|jksp|unifont)`)
)

// CoreFonts returns a directory for a server's font path that has only some of the core fonts.
func CoreFonts(t T, sets ...*regexp.Regexp) (dir string) {
	t.Helper()
	all, err := os.ReadFile(coreDir + "fonts.dir")
	must(t, err)
	// The server follows no link, but takes a path that leaves the directory.
	toRoot := strings.Repeat("../", 32)
	var lines []string
	for line := range strings.Lines(string(all)) {
		if strings.Contains(line, " ") && slices.ContainsFunc(sets, func(set *regexp.Regexp) bool { return set.MatchString(line) }) {
			lines = append(lines, toRoot+coreDir[1:]+line)
		}
	}
	aliases, err := os.ReadFile(coreDir + "fonts.alias") // One whose font is missing is not listed.
	must(t, err)
	return sharedDir(t, nil, map[string]string{"fonts.dir": fmt.Sprintln(len(lines)) + strings.Join(lines, ""), "fonts.alias": string(aliases)})
}

// sharedRoot outlasts the tests, so that fontconfig scans each package once.
var sharedRoot = filepath.Join(Root(), "build", "test", "fonts")

// sharedDir returns a directory of links to files, and of texts by their names.
func sharedDir(t T, files []string, texts map[string]string) string {
	t.Helper()
	dir := filepath.Join(sharedRoot, fmt.Sprintf("%.8x", sha256.Sum256(fmt.Append(nil, files, texts))))
	if _, err := os.Stat(dir); err == nil {
		return dir
	}
	must(t, os.MkdirAll(sharedRoot, 0o777))
	draft, err := os.MkdirTemp(sharedRoot, "draft")
	must(t, err)
	defer os.RemoveAll(draft)
	link(t, draft, files)
	for name, text := range texts {
		must(t, os.WriteFile(filepath.Join(draft, name), []byte(text), 0o600))
	}
	if err := os.Rename(draft, dir); !os.IsExist(err) { // Another package's tests may have been faster.
		must(t, err)
	}
	return dir
}

func link(t T, dir string, files []string) {
	t.Helper()
	for _, file := range files {
		if err := os.Symlink(file, filepath.Join(dir, filepath.Base(file))); !os.IsExist(err) {
			must(t, err)
		}
	}
}

func must(t T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}
