package resources

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"gxterm/internal/config/declared"
	"gxterm/internal/config/xrm"
)

// environment has the given variables, and no system files unless they name some.
func environment(database string, vars ...string) Environment {
	return Environment{ResourceManager: database, Getenv: func(name string) string {
		for _, v := range vars {
			if value, ok := strings.CutPrefix(v, name+"="); ok {
				return value
			}
		}
		if name == "XFILESEARCHPATH" {
			return os.DevNull
		}
		return ""
	}}
}

func mustParse(t testing.TB, options ...string) *Args {
	t.Helper()
	args, err := ParseArgs(append([]string{"gxterm"}, options...))
	if err != nil {
		t.Fatal(err)
	}
	return args
}

// load reads a database that must give no warning.
func load(t testing.TB, database string, options ...string) *Config {
	t.Helper()
	c, warnings := Load(mustParse(t, options...), environment(database))
	if len(warnings) > 0 {
		t.Fatalf("warnings: %v", warnings)
	}
	return c
}

func write(t testing.TB, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// field returns the part of c that a path such as Window.Title names.
func field(c *Config, path string) any {
	v := reflect.ValueOf(c).Elem()
	for name := range strings.SplitSeq(path, ".") {
		v = v.FieldByName(name)
	}
	return v.Interface()
}

// defaults returns the configuration that no option, resource or locale has changed.
func defaults() *Config {
	return newLoader(&Args{}, Environment{Getenv: func(string) string { return "" }}).config()
}

func rgb(n uint32) Color { return Color{uint8(n >> 16), uint8(n >> 8), uint8(n), true} }

func TestSpellings(t *testing.T) {
	for _, tt := range []struct {
		database, options, path string
		want                    any
	}{
		{"XTerm*SaveLines: 77", "", "Scroll.SaveLines", 77},
		{"UXTerm.VT100.saveLines:\t77 \t", "", "Scroll.SaveLines", 77},
		{"*.foreground: #102030", "", "Colors.Foreground", rgb(0x102030)},
		{"xterm.vt100.background: light blue", "", "Colors.Background", rgb(0xadd8e6)},
		{"*background: XtDefaultForeground", "", "Colors.Background", rgb(0)},
		{"*cursorColor: XtDefaultForeground", "", "Colors.Cursor", Color{}},
		{"*cursorColor:", "", "Colors.Cursor", Color{}},
		{"", "-rv -fg red", "Colors.Background", rgb(0xff0000)},
		{"", "-rv -fg red", "Colors.Foreground", rgb(0xffffff)},
		{"*colorBD: red", "", "Colors.Bold", Color{}},
		{"*colorBD: red\n*colorBDMode: on", "", "Colors.Bold", rgb(0xff0000)},
		{"*colorUL: red\n*ColorAttrMode: on", "", "Colors.Underline", rgb(0xff0000)},
		{"", "-hc red +hm", "Colors.Highlight", Color{}},
		{"*background: red", "-rv", "Scrollbar.Foreground", rgb(0xff0000)},
		{"XTerm*Scrollbar*background: Grey40", "", "Scrollbar.Background", rgb(0x666666)},
		{"XTerm*scrollbar.width: 8", "", "Scrollbar.Width", 8},
		{"*width: 800", "", "Scrollbar.Width", 14},
		{"XTerm*mainMenu*font: 7x13", "", "Menu.Font", "7x13"},
		{"XTerm*font: 7x13", "", "Menu.Font", ""},
		{"XTerm*scrollBar: Yes  ", "", "Scrollbar.Visible", true},
		{"XTerm.scrollBar: true", "", "Scrollbar.Visible", false},
		{"*cursorBlink: never", "", "Cursor.Blink", Never},
		{"*cursorOnTime: 50", "", "Cursor.OnTime", 50 * time.Millisecond},
		{"*pointerShape: left_ptr", "", "Pointer.Shape", uint16(68)},
		{"", "", "Pointer.Shape", uint16(152)},

		{"", "", "Window.Geometry", Geometry{Width: 80, Height: 24}},
		{"", "-g =70x20", "Window.Geometry", Geometry{Width: 70, Height: 20, HasSize: true}},
		{"", "-geom +10+-5", "Window.Geometry", Geometry{Width: 80, Height: 24, X: 10, Y: -5, HasPosition: true}},
		{"XTerm.geometry: 70X9-0-3", "", "Window.Geometry", Geometry{70, 9, 0, 3, true, true, true, true}},
		{"", "-e /usr/bin/top -T", "Window.Title", "top"},
		{"", "-tit one -n two", "Window.IconName", "two"},
		{"", "-T one", "Window.IconName", "one"},
		{"", "-into 0x1a", "Window.Into", uint32(26)},

		{"*font: xft:Mono-13", "", "Fonts.FaceName", "Mono-13"},
		{"*font: xft:Mono-13", "", "Fonts.FaceSize", 13.0},
		{"*faceName: Mono:pixelsize=16\n*faceSize: 9", "", "Fonts.FaceSize", 12.0},
		{"*faceName: xft:Mono, x:7x13", "", "Fonts.Font", "7x13"},
		{"*faceName: Mono", "", "Fonts.RenderFont", true},
		{"*faceName: Mono\n*renderFont: false", "", "Fonts.RenderFont", false},
		{"*renderFont: true", "", "Fonts.RenderFont", false},
		{"*VT100.font: a\n*VT100.utf8Fonts.font: b", "", "Fonts.Font", "b"},
		{"*VT100.utf8Fonts.font: b", "-fn c", "Fonts.Font", "c"},
		{"Xft.dpi: 192", "", "Fonts.DPI", 192.0},
		{"gxterm.langFont.zh_tw: Noto Sans\n*langFont.ja: a\nurxvt.langFont.ko: b", "-fl JA=k14", "Fonts.ByLanguage",
			[]LanguageFont{{"ja", "k14", true}, {"zh-TW", "Noto Sans", false}}},

		{"gxterm.lang: ja\n*lang: ko", "", "Language", Language{Default: "ja", Fallback: true}},
		{"gxterm*lang: ja\nxterm.lang: ko", "", "Language", Language{Default: "ja", Fallback: true}},
		{"*langEviction: Smart", "-lang auto,zh_tw", "Language", Language{"zh-TW", true, true, true}},
		{"*utf8: 1", "", "Charset.Encoding", "UTF-8"},
		{"*utf8: always", "", "Charset.UTF8Locked", true},
		{"*utf8: 2\n*locale: true", "", "Charset.Encoding", ""},
		{"*locale: en_US.UTF-8", "", "Charset.Encoding", "UTF-8"},
		{"*locale: ja_JP.eucJP", "", "Charset.Encoding", "EUC-JP"},
		{"*locale: UTF-8", "+u8", "Charset.Encoding", "ISO-8859-1"},
		{"*utf8: 2", "-en koi8r", "Charset.Encoding", "KOI8-R"},

		{"*charClass: 33:48, 36-47:48, 0x5f,", "", "Selection.CharClass", []CharClass{{33, 33, 48}, {36, 47, 48}, {95, 95, 48}}},
		{`*on3Clicks: regex [^\\ [:space:]]+\\.c`, "", "Selection.OnClicks",
			[6]Unit{1: {Kind: UnitChar}, 2: {Kind: UnitLink}, 3: {UnitRegex, `[^\\ [:space:]]+\.c`}}},
		{"*ttyModes: erase ^? dsusp ^y intr ^c -tabs", "", "Process.TTYModes", []TTYMode{{"erase", 127}, {"intr", 3}, {"-tabs", 0}}},
		{"*ttyModes: erase ^h\n*backarrowKeyIsErase: true", "", "Keyboard.BackarrowKey", true},
		{"", "-ti vt340", "Terminal.ID", 340},
		{"", "-S/dev/pts/4/7", "Process.Slave", &Slave{"/dev/pts/4", 7}},
		{"", "-Sp012", "Process.Slave", &Slave{"p0", 12}},
		{"", "-ls /bin/sh", "Process.Shell", "/bin/sh"},
		{"", "-e ls -e -xrm", "Process.Command", []string{"ls", "-e", "-xrm"}},

		{"", "", "Allow.ClipboardWrite", true},
		{"", "", "Allow.ClipboardRead", false},
		{"*allowWindowOps: true", "", "Allow.ClipboardRead", true},
		{"*allowWindowOps: true\n*allowClipboardRead: false", "", "Allow.ClipboardRead", false},
		{"*disallowedWindowOps: *Selection, ~get*", "", "Allow.ClipboardWrite", false},
		{"*disallowedWindowOps: *Selection, ~get*", "", "Allow.ClipboardRead", true},
	} {
		if got := field(load(t, tt.database, strings.Fields(tt.options)...), tt.path); !reflect.DeepEqual(got, tt.want) {
			t.Errorf("%q with %q: %s = %+v, want %+v", tt.database, tt.options, tt.path, got, tt.want)
		}
	}
}

func TestNamesOutrankEachOtherInOrder(t *testing.T) {
	for _, tt := range []struct{ options, order string }{
		{"", "gxterm GXTerm xterm XTerm UXTerm ?"},
		{"-name mail", "mail GXTerm XTerm UXTerm ?"},
		{"-class Mail", "gxterm xterm Mail ?"},
		{"-class UXTerm -name xterm", "gxterm GXTerm xterm UXTerm XTerm ?"},
	} {
		names := strings.Fields("mail Mail gxterm GXTerm xterm XTerm UXTerm ?")
		for _, want := range strings.Fields(tt.order) {
			var database string
			for _, name := range names {
				database += name + "*title: " + name + "\n"
			}
			if got := load(t, database, strings.Fields(tt.options)...).Window.Title; got != want {
				t.Errorf("%q: %s wins among %v, want %s", tt.options, got, names, want)
			}
			names = slices.DeleteFunc(names, func(name string) bool { return name == want })
		}
	}
}

func TestSourcesOutrankEachOtherInOrder(t *testing.T) {
	dir := t.TempDir()
	layers := []string{"system/XTerm", "system/GXTerm", "home/XTerm", "home/.Xdefaults", "manager", "screen",
		"home/.Xdefaults-" + hostname(), "environment", "xrm", "option"}
	env := environment("", "HOME="+dir+"/home", "XFILESEARCHPATH="+dir+"/system/%N")
	var options []string
	for _, layer := range layers {
		switch line := "*title: " + layer; layer {
		case "manager":
			env.ResourceManager = line
		case "screen":
			env.ScreenResources = line
		case "environment":
			env.Getenv = environment("", "XENVIRONMENT="+write(t, dir, layer, line)).Getenv
		case "xrm":
			options = []string{"-xrm", line}
		case "option":
			options = []string{"-T", layer, "-xrm", "gxterm.title: exact"}
		default:
			write(t, dir, layer, line)
		}
		if c, _ := Load(mustParse(t, options...), env); c.Window.Title != layer {
			t.Errorf("%s wins, want %s", c.Window.Title, layer)
		}
	}
}

func TestXdefaultsIsUnreadWhenTheServerHasResources(t *testing.T) {
	home := t.TempDir()
	write(t, home, ".Xdefaults", "*title: file")
	if c, _ := Load(mustParse(t), environment("Xft.dpi: 96", "HOME="+home)); c.Window.Title != "gxterm" {
		t.Errorf("title = %q", c.Window.Title)
	}
}

func TestXtermsAppDefaultsChangeNothing(t *testing.T) {
	if _, err := os.Stat("/etc/X11/app-defaults/XTerm"); err != nil {
		t.Fatal("the package xterm is needed: ", err)
	}
	got, warnings := Load(mustParse(t), environment("", "XFILESEARCHPATH="))
	want := defaults()
	got.origins, want.origins = nil, nil
	if len(warnings) > 0 || !reflect.DeepEqual(got, want) {
		t.Errorf("warnings %v\ngot  %+v\nwant %+v", warnings, got, want)
	}
	got, warnings = Load(mustParse(t, "-class", "UXTerm"), environment("*customization: -color", "XFILESEARCHPATH="))
	if len(warnings) > 0 || got.Colors.Background != rgb(0) || got.Fonts.Font != "" {
		t.Errorf("UXTerm-color: warnings %v, background %v, font %q", warnings, got.Colors.Background, got.Fonts.Font)
	}
}

func TestBadValueGivesOneWarningAndTheDefault(t *testing.T) {
	for line, name := range map[string]string{
		"*background: blu":          "background",
		"*color3: #12345":           "color3",
		"*saveLines: many":          "saveLines",
		"*saveLines: -1":            "saveLines",
		"*faceSize: NaN":            "faceSize",
		"*BorderWidth: wide":        "internalBorder",
		"*scrollBar: true ! shown":  "scrollBar",
		"*geometry: 0x24":           "geometry",
		"*geometry: 80x24+":         "geometry",
		"*geometry: 99999999x1":     "geometry",
		"*charClass: 47-33:48":      "charClass",
		"*on2Clicks: regex (":       "on2Clicks",
		"*ttyModes: erase":          "ttyModes",
		"*lang: japanese":           "lang",
		"*langFont.japanese: k14":   "langFont.japanese",
		"*locale: EUC-XX":           "locale",
		"*pointerShape: hand9":      "pointerShape",
		"*omitTranslation: paging2": "omitTranslation",
	} {
		got, warnings := Load(mustParse(t), environment("! a comment\nXTerm"+line))
		if len(warnings) != 1 || !strings.HasPrefix(warnings[0].String(), "RESOURCE_MANAGER:2: "+name+": ") {
			t.Errorf("%s: warnings %q", line, warnings)
		}
		if !reflect.DeepEqual(got, defaults()) {
			t.Errorf("%s changed the configuration", line)
		}
	}
}

func TestWarningsCannotControlTheTerminal(t *testing.T) {
	_, warnings := Load(mustParse(t), environment("*on2Clicks: regex (\x1b]0;x\a"))
	if len(warnings) != 1 || strings.ContainsAny(warnings[0].String(), "\x1b\a") {
		t.Errorf("warnings %q", warnings)
	}
}

func TestEveryDeclaredResourceIsReadAndTakesItsDefault(t *testing.T) {
	l := newLoader(mustParse(t, "-fl", "ja=k14"), environment(""))
	l.report = &report{uses: map[*xrm.Entry]*use{}}
	l.readSources()
	l.config()
	var database strings.Builder
	for _, line := range l.report.defaults {
		setting, _, _ := strings.Cut(line, "(default)")
		database.WriteString("*" + setting + "\n")
	}
	load(t, database.String())
	for _, section := range declared.Sections {
		for _, r := range section.Resources {
			members := []string{r.Name, strings.Replace(r.Name, "N", "2", 1), strings.Replace(r.Name, "TAG", "ja", 1)}
			if !slices.ContainsFunc(members, func(name string) bool { return slices.Contains(l.names, name) }) {
				t.Errorf("%s is declared and never read", r.Name)
			}
			if slices.Contains(declared.InertResources(), r.Name) {
				t.Errorf("%s is also listed as without effect", r.Name)
			}
		}
	}
}

// thousandLines is a database in which every fifth line is for xterm.
func thousandLines() string {
	var b strings.Builder
	for i := range 200 {
		fmt.Fprintf(&b, "XTerm*vt100.color%d:\t#%06x\n", i, i*80000)
		fmt.Fprintf(&b, "Program%d*background:\tgray%d\nProgram%d.form.label.font:\tfixed\n", i, i/2, i)
		fmt.Fprintf(&b, "*widget%d.foreground:\tred\nEmacs.face%d.attributeBold:\toff\n", i, i)
	}
	return b.String()
}

func BenchmarkLoad(b *testing.B) {
	home := b.TempDir()
	write(b, home, ".Xdefaults", "#define red #ff0000\n"+thousandLines())
	for _, tt := range []struct {
		name string
		env  Environment
	}{
		{"Empty", environment("")},
		{"AppDefaults", environment("", "XFILESEARCHPATH=")},
		{"Server1000", environment(thousandLines())},
		{"File1000", environment("", "HOME="+home)},
	} {
		b.Run(tt.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Load(mustParse(b, "-lang", "ja"), tt.env)
			}
		})
	}
}
