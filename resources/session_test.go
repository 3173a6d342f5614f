package resources

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gxterm/internal/config/declared"
)

// user has a settings file and one terminal.
type user struct {
	Session
	t      *testing.T
	dir    string
	server string
}

func newUser(t *testing.T, server string, options ...string) *user {
	return &user{Session{Args: mustParse(t, options...)}, t, t.TempDir(), server}
}

func (u *user) saves(settings string) Loaded {
	write(u.t, u.dir, "gxterm/resources", settings)
	return u.reloads()
}

func (u *user) reloads() Loaded {
	return u.Load(environment(u.server, "XDG_CONFIG_HOME="+u.dir))
}

func TestThePresetIsItsResourcesAndNothingElse(t *testing.T) {
	var lines string
	for _, d := range declared.Modern {
		if newLoader(mustParse(t), Environment{}).known[d.Resource] == nil {
			t.Errorf("the preset names %s, which is no resource", d.Resource)
		}
		lines += "*" + d.Resource + ": " + d.Value + "\n"
	}
	preset, spelt := load(t, "", "-preset", "modern"), load(t, lines)
	for _, part := range reflect.VisibleFields(reflect.TypeFor[Config]()) {
		if part.IsExported() && !reflect.DeepEqual(field(preset, part.Name), field(spelt, part.Name)) {
			t.Errorf("the preset gives\n%+v\nand its resources\n%+v", field(preset, part.Name), field(spelt, part.Name))
		}
	}
}

func TestWhatTheUserGivesOutranksThePreset(t *testing.T) {
	for _, c := range []struct{ given, field string }{
		{"-fn 10x20", "Fonts.FaceName"}, {"*font: 10x20", "Fonts.FaceName"}, {"-b 1", "Window.InternalBorder"},
		{"*background: pink", "Colors.Background"}, {"*color3: red", "Colors.Palette"}, {"*minimumContrast: 1", "Colors.MinimumContrast"},
		{"*scrollTtyOutput: true", "Scroll"},
	} {
		database, options := c.given, []string(nil)
		if c.given[0] == '-' {
			database, options = "", strings.Fields(c.given)
		}
		got := field(load(t, database, append(options, "-preset", "modern")...), c.field)
		if reflect.DeepEqual(got, field(load(t, "", "-preset", "modern"), c.field)) {
			t.Errorf("%s leaves %s at %v", c.given, c.field, got)
		}
	}
}

func TestTheSettingsFileRanksBetweenTheServerAndTheCommandLine(t *testing.T) {
	const server = "gxterm.vt100.saveLines: 1\ngxterm.vt100.internalBorder: 1\ngxterm.title: server"
	for _, prefix := range []string{"", "*", "gxterm.", "XTerm*"} {
		loaded := newUser(t, server, "-b", "3").saves(prefix + "saveLines: 2\n" + prefix + "internalBorder: 2\n")
		c := loaded.Config
		if got := fmt.Sprint(c.Window.Title, c.Scroll.SaveLines, c.Window.InternalBorder, loaded.Warnings); got != "server2 3 []" {
			t.Errorf("after %q: %s", prefix, got)
		}
	}
}

func TestABadLineIsNamedAndChangesNothing(t *testing.T) {
	u := newUser(t, "*internalBorder: 1")
	for _, bad := range []string{"internalBorder: wide", "internalBorder 7", "internalBorder = 7", "internalBordr: 7"} {
		u.saves("title: a\ninternalBorder: 5\n")
		got := u.saves("title: b\n" + bad + "\n")
		if len(got.Warnings) != 1 || !strings.HasSuffix(got.Warnings[0].Source, "resources:2") || !slices.Equal(got.Changed, []string{"title"}) {
			t.Errorf("%q changes %q, with the warnings %q", bad, got.Changed, got.Warnings)
		}
	}
	if got := u.saves("").Config.Window.InternalBorder; got != 1 {
		t.Errorf("with the line gone, the border is %d", got)
	}
}

func TestSavingKeepsTheUsersLines(t *testing.T) {
	for before, want := range map[string]string{
		"":                                      "theme: dusk\n",
		"! mine\ntitle: a":                      "! mine\ntitle: a\ntheme: dusk\n",
		"! theme: dark\r\ntitle: a\r\n":         "! theme: dark\r\ntitle: a\r\ntheme: dusk\r\n",
		"gxterm*theme:\tdark\n! after\n":        "gxterm*theme:\tdusk\n! after\n",
		"mail*theme: dark\n":                    "mail*theme: dark\ntheme: dusk\n",
		"#define T dark\n*theme: T\n":           "#define T dark\n*theme: T\n*theme: dusk\n",
		"title: a\\\n":                          "title: a\\\n\ntheme: dusk\n",
		"saveLines: many\nnonsense\ntheme: x\n": "saveLines: many\nnonsense\ntheme: dusk\n",
	} {
		u := newUser(t, "")
		kept := write(t, u.dir, "dotfiles/resources", before)
		link := filepath.Join(u.dir, "gxterm", "resources")
		if err := os.Mkdir(filepath.Dir(link), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.Symlink(kept, link); err != nil {
			t.Fatal(err)
		}
		u.reloads()
		_, err := u.Saver("theme", "dusk")()
		if got, _ := os.ReadFile(kept); err != nil || string(got) != want || u.reloads().Theme != "dusk" {
			t.Errorf("%q became %q, want %q: %v", before, got, want, err)
		}
	}
}

func TestAThemeFileGivesColoursAndNothingElse(t *testing.T) {
	const rest = "*printerCommand: lpr\n*VT100.translations: #override <Key>a: quit()\n"
	for _, text := range []string{
		"*.background: #102030\n*.color1: #ff0000\n",
		"#define base00 #102030\n#define base08 #ff0000\n#ifdef opacity\n*background: [opacity]base00\n#else\n*background: base00\n#endif\n*color1: base08\n",
		"URxvt*background: [90]#102030\r\nURxvt*color1: rgb:ff/00/00\r\n",
		"\ufeff/* a theme */\nXTerm*background: #102030 ! navy\nXTerm*color1: red\nEmacs*background: white\n",
	} {
		u := newUser(t, "gxterm.vt100.background: white")
		write(t, u.dir, "gxterm/themes/Deep Sea.Xresources", text+rest)
		got, plain := u.saves("theme: deep sea\n"), load(t, "*background: #102030\n*color1: red")
		c := got.Config
		if len(got.Warnings) > 0 || c.Colors.Background != plain.Colors.Background || c.Colors.Palette != plain.Colors.Palette {
			t.Errorf("%q gives the background %v, and %q", text, c.Colors.Background, got.Warnings)
		}
		if c.Terminal.Printer.Command != "" || !reflect.DeepEqual(c.Translations, plain.Translations) {
			t.Errorf("%q sets more than colours", text)
		}
	}
}

func TestAThemeOfColoursIsNotThePointersTheme(t *testing.T) {
	if got := newUser(t, "Xcursor.theme: Adwaita").saves("*theme: dark").Config.Pointer.Theme; got != "Adwaita" {
		t.Errorf("the pointer's theme is %q", got)
	}
}

func TestAChosenThemeLastsUntilTheConfiguredOneChanges(t *testing.T) {
	u := newUser(t, "")
	u.saves("theme: dark")
	u.Theme = "paper"
	for _, step := range [][2]string{{"theme: dark\ntitle: a", "paper"}, {"theme: dusk", "dusk"}} {
		if got, want := u.saves(step[0]).Config.Colors.Background, load(t, "*theme: "+step[1]).Colors.Background; got != want {
			t.Errorf("after %q the background is %v, not that of %s", step[0], got, step[1])
		}
	}
	if u.CheckTheme("Dusk") != nil || u.CheckTheme("dusc") == nil {
		t.Error("CheckTheme does not tell a theme from a slip")
	}
}

func TestEveryHueOfABuiltInThemeCanBeRead(t *testing.T) {
	luminance := func(c Color) (sum float64) { // WCAG 2, and the 0.05 of its ratio
		for weight, part := range map[float64]uint8{0.2126: c.R, 0.7152: c.G, 0.0722: c.B} {
			v := float64(part) / 255
			sum += weight * max(min(v/12.92, 0.00313), math.Pow((v+0.055)/1.055, 2.4))
		}
		return sum + 0.05
	}
	for _, theme := range declared.Themes {
		c := load(t, "*theme: "+theme.Name).Colors
		for _, i := range []int{1, 2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13, 14} {
			a, b := luminance(c.Palette[i]), luminance(c.Background)
			if ratio := max(a/b, b/a); !c.Palette[i].Set || ratio < c.MinimumContrast {
				t.Errorf("%s: color%d has a contrast of %.2f", theme.Name, i, ratio)
			}
		}
		if got := strconv.FormatFloat(c.MinimumContrast, 'g', -1, 64); got != theme.Contrast {
			t.Errorf("%s: minimumContrast is %s", theme.Name, got)
		}
		if got := newUser(t, "*minimumContrast: 2").saves("theme: " + theme.Name).Config.Colors.MinimumContrast; got != 2 {
			t.Errorf("%s changes the user's minimumContrast to %v", theme.Name, got)
		}
	}
}
