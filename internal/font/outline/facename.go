package outline

import (
	"strconv"
	"strings"

	"gxterm/internal/font/fontindex"
)

const (
	regularWeight = 400
	boldWeight    = 700
	normalWidth   = 5
)

// toggle is a setting that a face name may leave open.
type toggle uint8

const (
	unset toggle = iota
	on
	off
)

func (t toggle) or(otherwise bool) bool { return t == on || t == unset && otherwise }

// faceName is one item of a list of faces. Zero values are not specified.
type faceName struct {
	family, file, style string
	points, pixels, dpi float64
	weight, width       int
	italic              bool
	antialias, hinting  toggle
}

// parseFaces reads a list such as `xft:Hack-11:antialias=false, "Noto Sans"`. Core fonts, which
// xterm allows in the list after "x:", and unknown properties are passed over.
func parseFaces(list string) []faceName {
	var names []faceName
	for _, item := range splitUnescaped(list, ',') {
		fields := splitUnescaped(item, ':')
		if len(fields) > 1 {
			switch strings.ToLower(fields[0]) {
			case "x", "x11":
				continue
			case "xft":
				fields = fields[1:]
			}
		}
		var n faceName
		n.setFamily(fields[0])
		for _, property := range fields[1:] {
			key, value, _ := strings.Cut(property, "=")
			n.set(fontindex.Fold(key), unescape(trim(value)))
		}
		if n != (faceName{}) {
			names = append(names, n)
		}
	}
	return names
}

func trim(s string) string { return strings.Trim(s, " \t\"'") }

func unescape(s string) string { return strings.ReplaceAll(s, `\`, "") }

// splitUnescaped splits at each separator that has no backslash before it, and trims the parts.
func splitUnescaped(s string, separator byte) []string {
	var parts []string
	start := 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case separator:
			parts, start = append(parts, trim(s[start:i])), i+1
		}
	}
	return append(parts, trim(s[start:]))
}

// positive returns a number that is finite and above zero, or else zero.
func positive(s string) float64 {
	if v, err := strconv.ParseFloat(s, 64); err == nil && v > 0 && v < 1e6 {
		return v
	}
	return 0
}

func (n *faceName) setFamily(s string) {
	if parts := splitUnescaped(s, '-'); len(parts) > 1 {
		if n.points = positive(parts[len(parts)-1]); n.points != 0 {
			s = trim(s[:strings.LastIndexByte(s, '-')])
		}
	}
	n.family = unescape(s)
}

func (n *faceName) set(key, value string) {
	word := fontindex.Fold(value)
	switch key {
	case "family":
		n.family = value
	case "file":
		n.file = value
	case "size":
		n.points = positive(value)
	case "pixelsize":
		n.pixels = positive(value)
	case "dpi":
		n.dpi = positive(value)
	case "antialias":
		n.antialias = parseToggle(word)
	case "hinting":
		n.hinting = parseToggle(word)
	case "hintstyle":
		if word == "hintnone" || word == "0" {
			n.hinting = off
		}
	case "style":
		// The words of the style still guide the choice if no face has that very style.
		n.style = word
		for _, w := range strings.Fields(strings.ToLower(value)) {
			n.setConstant(w)
		}
	case "weight":
		if v, err := strconv.Atoi(word); err == nil {
			n.weight = fontconfigWeight(v)
		}
		n.setConstant(word)
	case "slant":
		n.italic = positive(word) != 0
		n.setConstant(word)
	case "width":
		n.setConstant(word)
	default:
		n.setConstant(key)
	}
}

func parseToggle(word string) toggle {
	switch word {
	case "true", "yes", "on", "1", "":
		return on
	case "false", "no", "off", "0":
		return off
	}
	return unset
}

// fontconfigWeight converts from fontconfig's scale, where regular is 80 and bold 200.
func fontconfigWeight(v int) int {
	for i, limit := range [...]int{20, 45, 65, 90, 140, 190, 202, 207} {
		if v < limit {
			return 100 * (i + 1)
		}
	}
	return 900
}

func (n *faceName) setConstant(word string) {
	switch word {
	case "thin":
		n.weight = 100
	case "extralight", "ultralight":
		n.weight = 200
	case "light":
		n.weight = 300
	case "regular", "normal", "book":
		n.weight = regularWeight
	case "medium":
		n.weight = 500
	case "semibold", "demibold":
		n.weight = 600
	case "bold":
		n.weight = boldWeight
	case "extrabold", "ultrabold":
		n.weight = 800
	case "black", "heavy":
		n.weight = 900
	case "italic", "oblique":
		n.italic = true
	case "condensed":
		n.width = 3
	case "semicondensed":
		n.width = 4
	case "expanded":
		n.width = 7
	}
}
