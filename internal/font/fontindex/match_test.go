package fontindex

import (
	"fmt"
	"maps"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/font/fontconfig"
	"gxterm/test/xtest"
)

func compareWithFcMatch(t *testing.T, c *Installed, names ...string) {
	t.Helper()
	for _, name := range names {
		want, err := exec.Command("fc-match", "-f", "%{file|basename} %{index}", name).Output()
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
	} {
		xtest.OnlyFonts(t, xtest.DejaVu, xtest.FiraCode, xtest.Inter, xtest.Loma, xtest.Powerline, xtest.FontRules(rules))
		compareWithFcMatch(t, Load(), "monospace", "monospace:bold", "monospace:lang=zh-cn", "Mine", "DejaVu Sans Mono", "Fira Code", "Fira Code:bold")
		if t.Failed() {
			t.Fatal("with", rules)
		}
	}
}
