package fontindex

import (
	"fmt"
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/font/fontconfig"
	"gxterm/test/xtest"
)

func compareWithFcMatch(t *testing.T, c *Installed, names ...string) {
	t.Helper()
	for _, name := range names {
		want, err := exec.Command("fc-match", "-f", "%{file|basename} %{index}", name+":prgname="+programName).Output()
		if err != nil {
			t.Fatal(err)
		}
		e := c.Match(fontconfig.ParseNames(name)[0]).Entry
		if got := fmt.Sprint(e.Path[strings.LastIndexByte(e.Path, '/')+1:], " ", e.Instance<<16|e.Index); got != string(want) {
			t.Errorf("%q is %s, and to fc-match %s", name, got, want)
		}
	}
}

func TestEveryFamilyAndStyleIsFcMatchs(t *testing.T) {
	t.Setenv("FC_LANG", "en")
	xtest.OnlyFonts(t, xtest.DesktopFonts...)
	c := Load()
	families := map[string]bool{}
	for _, e := range c.Entries {
		families[strings.ReplaceAll(e.Family, "-", `\-`)] = true
	}
	compareWithFcMatch(t, c, slices.Sorted(maps.Keys(families))...)
	compareWithFcMatch(t, c, "mono", "sans", "emoji", "Consolas", "Courier", "Arial", "Bitstream Vera Sans Mono", "Fira Code Light",
		"monospace:lang=ja", "monospace:lang=zh-cn", "serif:lang=zh-tw", "sans:lang=ko", "sans:lang=th", "monospace:lang=ru", "Terminus:pixelsize=17")
	for _, family := range []string{"monospace", "sans-serif", "serif", "Inter", "Fira Code", "Noto Sans", "Terminus", "Loma"} {
		for _, style := range []string{
			"", ":weight=light", ":weight=120", ":semibold", ":weight=bold", ":style=Black", ":style=Bold Italic",
			":italic", ":bold:slant=oblique", ":condensed", ":width=125:thin",
		} {
			compareWithFcMatch(t, c, family+style)
		}
	}
}

func TestUsersRulesActAsInFcMatch(t *testing.T) {
	t.Setenv("FC_LANG", "en")
	test := func(family string) string { return `<test name="family"><string>` + family + `</string></test>` }
	reject := func(property, value string) string {
		return `<selectfont><rejectfont><pattern><patelt name="` + property + `"><string>` + value + `</string></patelt></pattern></rejectfont></selectfont>`
	}
	for _, rules := range []string{
		`<alias><family>monospace</family><prefer><family>Absent</family><family>Fira Code</family></prefer></alias>`,
		`<alias binding="same"><family>Mine</family><accept><family>Inter</family></accept></alias>`,
		`<alias><family>Mine</family><default><family>serif</family></default></alias>`,
		`<alias><family>DejaVu Sans Mono</family><prefer><family>Fira Code</family></prefer></alias>`,
		`<match>` + test("DejaVu Sans Mono") + `<edit name="family" binding="strong"><string>Fira Code</string></edit></match>`,
		`<match target="pattern">` + test("monospace") + `<edit name="family" mode="prepend" binding="strong"><string>Loma</string></edit></match>`,
		`<match>` + test("monospace") + `<edit name="family" mode="append"><string>Loma</string></edit></match>`,
		`<match>` + test("Fira Code") + `<edit name="weight"><const>light</const></edit></match>`,
		`<match>` + test("Fira Code") + `<test name="weight" compare="more_eq"><const>bold</const></test><edit name="style"><string>Medium</string></edit></match>`,
		`<match><test name="lang" compare="contains"><string>zh</string></test>` + test("monospace") +
			`<edit name="family" mode="prepend" binding="strong"><string>Fira Code</string></edit></match>`,
		`<match><edit name="family" mode="prepend_first"><string>Inter</string></edit></match>`,
		`<selectfont><rejectfont><glob>*/DejaVuSansMono-Bold.ttf</glob>` +
			`<pattern><patelt name="family"><string>Fira Code</string></patelt></pattern></rejectfont></selectfont>`,
		reject("foundry", "CTDB"), reject("fullname", "Fira Code Bold"), reject("postscriptname", "DejaVuSansMono-Bold"),
		`<match><test name="prgname"><string>gxterm</string></test><edit name="family" binding="strong"><string>Loma</string></edit></match>`,
		`<match><test name="prgname" compare="not_eq"><string>gxterm</string></test><edit name="family" binding="strong"><string>Loma</string></edit></match>`,
		`<match>` + test("Fira Code") + `<edit name="weight"><if><bool>true</bool><times><int>2</int><minus><int>99</int><int>9</int></minus></times><int>0</int></if></edit></match>`,
	} {
		xtest.OnlyFonts(t, xtest.DejaVu, xtest.FiraCode, xtest.Inter, xtest.Loma, xtest.Powerline, xtest.FontRules(rules))
		compareWithFcMatch(t, Load(), "monospace", "monospace:bold", "monospace:lang=zh-cn", "Mine", "DejaVu Sans Mono", "Fira Code", "Fira Code:bold")
		if t.Failed() {
			t.Fatal("with", rules)
		}
	}
}

func TestScanRulesAndIgnoredFilesActAsInFcMatch(t *testing.T) {
	h := newHome(t)
	t.Setenv("FC_LANG", "en")
	h.link(".fonts/sans.ttf", sansFile)
	h.link(".fonts/bold.ttf", strings.Replace(monoFile, ".ttf", "-Bold.ttf", 1))
	h.write("etc/conf.d/1.conf", `<fontconfig><cachedir>~/.cache/fontconfig</cachedir>
		<match target="scan"><test name="family"><string>DejaVu Sans</string></test><edit name="family"><string>Mine</string></edit></match>
		<match target="scan"><test name="style"><string>Bold</string></test><edit name="weight"><const>light</const></edit>
			<edit name="hinting"><bool>false</bool></edit></match></fontconfig>`)
	h.write("etc/conf.d/unnumbered.conf", `<fontconfig><match><edit name="family" binding="strong"><string>Mine</string></edit></match></fontconfig>`)
	h.write("etc/conf.d/2-malformed.conf", `<fontconfig><match><edit name="family" binding="strong"><string>Mine</string></edit></match><match>`)
	t.Setenv("FONTCONFIG_PATH", h.path("etc"))
	h.load(true, 3)
	c := h.load(false, 3)
	compareWithFcMatch(t, c, "Mine", "DejaVu Sans Mono", "DejaVu Sans Mono:light", "DejaVu Sans Mono:bold")
	if light := c.Match(fontconfig.ParseNames("DejaVu Sans Mono:light")[0]).Entry; light.Pattern().Number("hinting", 1) != 0 {
		t.Error("the rule against hinting is lost")
	}
}

func TestMonospaceIsMonospaced(t *testing.T) {
	expect := func(when string) {
		t.Helper()
		if e := Load().MatchForGrid(fontconfig.ParseNames("monospace")[0]).Entry; e.Family != "DejaVu Sans Mono" {
			t.Errorf("%s, monospace is %s", when, e.Family)
		}
	}
	xtest.OnlyFonts(t, xtest.DejaVu, xtest.Inter, xtest.Vollkorn)
	for lang := range eachLanguage {
		t.Setenv("FC_LANG", lang)
		expect("in the language " + lang)
	}
	h := newHome(t)
	h.link(".fonts/a.ttf", sansFile)
	h.link(".fonts/b.ttc", cjkFile)
	expect("with no rules")
}

func TestFixedIsNotItsFullWidthFont(t *testing.T) {
	h := newHome(t)
	for _, name := range []string{"12x13ja", "7x13", "18x18ko", "9x18"} {
		h.link(".fonts/"+name+".pcf.gz", "/usr/share/fonts/X11/misc/"+name+".pcf.gz")
	}
	c := Load()
	for name, want := range map[string]string{"Fixed:pixelsize=13": "7x13", "Misc Fixed:pixelsize=18": "9x18", "Misc Fixed Wide:pixelsize=18": "18x18ko"} {
		if m := c.Match(fontconfig.ParseNames(name)[0]); !m.Named || filepath.Base(m.Entry.Path) != want+".pcf.gz" {
			t.Errorf("%s is %s, want %s", name, m.Entry.Path, want)
		}
	}
}
