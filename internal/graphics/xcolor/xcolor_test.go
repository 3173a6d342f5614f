package xcolor

import (
	"fmt"
	"testing"
)

// The expected values are what xterm reports after setting a colour with OSC 4.
func TestParse(t *testing.T) {
	for spec, want := range map[string]string{
		"#f80":               "f08000",
		"#102030":            "102030",
		"#111222333":         "112233",
		"#1234ABCDffff":      "12abff",
		"rgb:f/8/0":          "ff8800",
		"RGB:10/2/333":       "102233",
		"Grey40":             "666666",
		"light blue":         "add8e6",
		"LightBlue":          "add8e6",
		"red":                "ff0000",
		"green":              "00ff00",
		"web green":          "008000",
		"RebeccaPurple":      "663399",
		"rgbi:1/1/1":         "ffffff",
		"rgbi:0/0/0":         "000000",
		"rgbi:0.5/0.5/0.5":   "c1bbbb",
		"CIEXYZ:1/1/1":       "ffffff",
		"CIEXYZ:0.5/0.5/0.5": "ddb5a0",
		"CIEuvY:1/1/1":       "ffffff",
		"CIEuvY:0.5/0.5/0.5": "ffa3ae",
		"CIExyY:1/1/1":       "ffffff",
		"CIExyY:0.5/0.5/0.5": "f7b30e",
		"CIELab:1/1/1":       "6c6767",
		"CIELab:0.5/0.5/0.5": "524f4f",
		"CIELuv:1/1/1":       "16140e",
		"CIELuv:0.5/0.5/0.5": "0e130e",
		"TekHVC:1/1/1":       "1a130f",
		"TekHVC:0.5/0.5/0.5": "11130e",
	} {
		c, err := Parse(spec)
		r, g, b := c.RGB8()
		if got := fmt.Sprintf("%02x%02x%02x", r, g, b); err != nil || got != want {
			t.Errorf("Parse(%q) = %s, %v; want %s", spec, got, err, want)
		}
	}
}

func TestParseRejects(t *testing.T) {
	for _, spec := range []string{
		"", " ", "#", "#12", "#12345", "#+1+2+3", "#ggg", "#123456789abcdef", "re", "ed", "red=ff0000 red1", "rgb:1/2",
		"rgb:1/2/3/4", "rgb://", "rgb:00001/2/3", "rgbi:2/0/0", "rgbi:nan/0/0", "CIELab:101/0/0", "hsv:1/1/1",
	} {
		if c, err := Parse(spec); err == nil {
			t.Errorf("Parse(%q) = %v", spec, c)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, spec := range []string{"#123", "rgb:1/22/333", "CIExyY:0/0/0", "TekHVC:400/0/5", "navy"} {
		f.Add(spec)
	}
	f.Fuzz(func(t *testing.T, spec string) {
		if c, err := Parse(spec); err == nil {
			if again, _ := Parse(fmt.Sprintf("rgb:%04x/%04x/%04x", c.R, c.G, c.B)); again != c {
				t.Errorf("%q gives %v, which reads back as %v", spec, c, again)
			}
		}
	})
}
