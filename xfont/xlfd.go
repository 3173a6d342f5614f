package xfont

import (
	"strconv"
	"strings"

	"gxterm/langtag"
)

// xlfd is a font's name, in lower case. Its other fields are empty if the name
// does not follow the X Logical Font Description.
type xlfd struct {
	name                                     string
	foundry, family, weight, slant, setWidth string
	addStyle                                 string
	pixels                                   int
	points                                   string
	width                                    int    // AVERAGE_WIDTH, in tenths of a pixel
	charset                                  string // registry and encoding
}

const unicodeCharset = "iso10646-1"

func parseXLFD(name string) xlfd {
	name = strings.ToLower(name)
	f := strings.Split(name, "-")
	if len(f) != 15 || f[0] != "" {
		return xlfd{name: name}
	}
	pixels, _ := strconv.Atoi(f[7])
	width, _ := strconv.Atoi(f[12])
	return xlfd{
		name: name, foundry: f[1], family: f[2], weight: f[3], slant: f[4], setWidth: f[5],
		addStyle: f[6], pixels: pixels, points: f[8], width: width, charset: f[13] + "-" + f[14],
	}
}

// concrete reports whether x names one font at its own size: not a pattern, and
// not something that the server would scale.
func (x xlfd) concrete() bool {
	return x.pixels > 0 && x.width > 0 && !strings.ContainsAny(x.name, "*?")
}

func (x xlfd) isBold() bool    { return strings.HasSuffix(x.weight, "bold") }
func (x xlfd) isSlanted() bool { return x.slant == "o" || x.slant == "i" }

// isLight picks out the GB 2312 font whose strokes are one pixel thick, as those of the fixed
// family are. The Song fonts call themselves medium too, but have half as much ink again.
func (x xlfd) isLight() bool { return strings.HasPrefix(x.family, "fangsong") }

// language returns the language that the ADD_STYLE names, as in ja or zh_tw, or "".
func (x xlfd) language() langtag.Tag {
	if first, _, _ := strings.Cut(x.addStyle, "_"); len(first) == 2 || len(first) == 3 {
		return langtag.Tag(first)
	}
	return ""
}

// The five steps of the search by ADD_STYLE, and the font that the user names before them.
type step uint8

const (
	stepNamed step = iota
	stepRegion
	stepLanguage
	stepAnyRegion
	stepPlain
	stepAny
)

// addStyles is what the first three steps look for, in lower case. A field is empty if its step is skipped.
type addStyles struct{ region, language, prefix string }

func addStylesOf(tag langtag.Tag) addStyles {
	if tag == "" {
		return addStyles{}
	}
	a := addStyles{language: string(tag.Language())}
	a.prefix = a.language + "_"
	region := tag.Region()
	if region == "" {
		region = regionOfScript(tag)
	}
	if region != "" {
		a.region = a.prefix + strings.ToLower(region)
	}
	return a
}

// regionOfScript is for zh-Hans and zh-Hant, since ADD_STYLE has no way to name a script.
func regionOfScript(tag langtag.Tag) string {
	switch tag.Script() {
	case "Hans":
		return "CN"
	case "Hant":
		return "TW"
	}
	return ""
}

// stepOf returns the first step that matches an ADD_STYLE.
func (a addStyles) stepOf(addStyle string) step {
	switch {
	case addStyle == "":
		return stepPlain
	case addStyle == a.region:
		return stepRegion
	case addStyle == a.language:
		return stepLanguage
	case a.prefix != "" && strings.HasPrefix(addStyle, a.prefix):
		return stepAnyRegion
	}
	return stepAny
}
