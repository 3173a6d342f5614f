package fontconfig

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func (p Pattern) String() string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(p)) {
		for _, v := range p[name] {
			if !v.IsText {
				v.Text = fmt.Sprint(v.Number)
			}
			parts = append(parts, name+"="+v.Text)
		}
	}
	return strings.Join(parts, ":")
}

func TestSpellingsOfNames(t *testing.T) {
	for list, want := range map[string]string{
		"":                                     "[]",
		" xft:Hack:size=10.5 ":                 "[family=Hack:size=10.5]",
		`"DejaVu Sans Mono:pixelsize=14"`:      "[family=DejaVu Sans Mono:pixelsize=14]",
		"'Hack':antialias=False":               "[antialias=0:family=Hack]",
		"Hack-12:hintstyle=hintnone:rgba=bgr":  "[family=Hack:hintstyle=0:rgba=2:size=12]",
		`Unifont-JP,M\-1\, Code`:               "[family=Unifont-JP family=M-1, Code]",
		"Hack:style=Bold Italic":               "[family=Hack:style=Bold Italic]",
		"Hack:weight=200:slant=italic":         "[family=Hack:slant=100:weight=200]",
		"Hack:light:condensed:width=normal":    "[family=Hack:weight=50:width=75:width=100]",
		"x:fixed, xft:A:size=9,xft:B,":         "[family=A:size=9 family=B]",
		":size=9:dpi=144:lang=ja_JP":           "[dpi=144:lang=ja:size=9]",
		"Hack:size=NaN:pixelsize=-3":           "[family=Hack]",
		"A:fontfeatures=ss01,-calt:bold,Hack":  "[family=A:fontfeatures=ss01:fontfeatures=-calt:weight=200 family=Hack]",
		"A:fontfeatures=cv01=2,liga off, mono": "[family=A:fontfeatures=cv01=2:fontfeatures=liga off family=mono]",
	} {
		if got := fmt.Sprint(ParseNames(list)); got != want {
			t.Errorf("%q is %s, want %s", list, got, want)
		}
	}
}

func parse(text string) Config {
	r := reader{stat: func(string) fs.FileInfo { return nil }, seen: map[string]bool{}}
	r.read(strings.NewReader(text), "fonts.conf")
	return r.Config
}

const sample = `<fontconfig>
	<match><test name="family"><string>monospace</string></test><edit name="family" mode="prepend"><string>Mine</string></edit></match>
	<match><test name="lang" compare="contains"><string>zh</string></test><edit name="family"><string>Han</string></edit></match>
	<alias><family>Old</family><accept><family>New One</family></accept><default><family>monospace</family></default></alias>
	<match target="font"><test name="pixelsize" compare="less"><double>9</double></test><edit name="hintstyle"><const>hintfull</const></edit></match>
	<selectfont><rejectfont><glob>/a/*.pcf</glob><pattern><patelt name="scalable"><bool>false</bool></patelt></pattern></rejectfont>
		<acceptfont><pattern><patelt name="family"><string>fixed</string></patelt></pattern></acceptfont></selectfont>
	<alias><family>monospace</family><prefer><family>System</family></prefer></alias></fontconfig>`

func TestRulesApplyInOrder(t *testing.T) {
	rules := parse(sample).Rules
	for name, want := range map[string]string{
		"Mono Space":      "family=Mine:family=System:family=Mono Space",
		"old":             "family=old:family=New One:family=System:family=monospace",
		"Old:lang=zh-tw":  "family=Han:lang=zh-tw",
		"A:pixelsize=8.5": "family=A:pixelsize=8.5",
	} {
		if got := rules.Request(ParseNames(name)[0]).String(); got != want {
			t.Errorf("%q becomes %s, want %s", name, got, want)
		}
	}
	if got := rules.Font(ParseNames("B")[0], ParseNames("A:pixelsize=8:hintnone")[0]).String(); got != "family=B:hintstyle=3:pixelsize=8" {
		t.Errorf("the font is drawn with %s", got)
	}
}

func TestWhatIsNotFollowedIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		sample: "",
		byteOrderMark + `<?xml version="1.0"?>` + sample: "",
		strings.TrimSuffix(sample, ">"):                  "line 8: unexpected EOF; the whole file is ignored",
		"\n" + `<?xml version="1.0"?>` + sample:          "line 2: <?xml ...?> must be the very first",
		sample + sample:                                  "just one outermost element",
		`<f><match target="scan"><edit name="charset"><minus><name>charset</name><charset/></minus></edit></match></f>`: "<charset> is not supported",
	} {
		if got := fmt.Sprint(parse(text).Faults); !strings.Contains(got, want) || want == "" && got != "[]" {
			t.Errorf("the faults are %s, want %q, in %s", got, want, text)
		}
	}
}

func TestTheFirstDirectoryWithAConfigurationIsUsed(t *testing.T) {
	empty, local := t.TempDir(), t.TempDir()
	want := filepath.Join(local, "only-here.conf")
	if err := os.WriteFile(want, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("FONTCONFIG_FILE", "only-here.conf")
	t.Setenv("FONTCONFIG_PATH", empty+":"+local)
	if got := ReadEnvironment().ConfigFile; got != want {
		t.Errorf("the configuration is %s, want %s", got, want)
	}
}

func TestSelection(t *testing.T) {
	s := parse(sample).Selection
	for name, want := range map[string][2]bool{
		"A:scalable=true":               {true, true},
		"A:scalable=false":              {false, false},
		":scalable=false":               {false, true},
		"Fixed:scalable=false":          {true, true},
		"Fixed:file=/a/deep/inside.pcf": {false, false},
	} {
		if p := ParseNames(name)[0]; [2]bool{s.Accepts(p), s.MayAccept(p)} != want {
			t.Errorf("%q: want Accepts and MayAccept to be %v", name, want)
		}
	}
}

func FuzzConfig(f *testing.F) {
	f.Add(sample, "Old:pixelsize=8:fontfeatures=ss01,zero")
	f.Add(`<f><match><test name="family" qual="all" compare="not_eq"><name>style</name></test><edit name="family" mode="delete"/>`+
		`<edit name="family" mode="append" binding="same"><int>1</int></edit></match></f>`, "A-9:style=B")
	f.Fuzz(func(t *testing.T, text, names string) {
		c := parse(text)
		// A damaged index can have anything for a rule.
		c.Rules = append(c.Rules, Rule{Steps: text})
		for _, p := range ParseNames(names) {
			before := p.String()
			request := c.Rules.Request(p)
			c.Selection.Accepts(c.Rules.Font(p, request))
			if p.String() != before {
				t.Errorf("the caller's %s became %s", before, p)
			}
		}
	})
}
