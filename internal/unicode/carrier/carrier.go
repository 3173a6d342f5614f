// Package carrier spells a language as an underline colour, which tmux keeps
// with each cell and leaves out of its copies and searches.
//
// Green and blue are the two lower-case ASCII letters of the language's code.
// Red is 1 for the bare language, or stands for a region or script.
//
// An overline goes with it, and is not drawn. tmux 3.3a takes a pen that has
// only an underline colour for the default one, and would leave the colour on
// for the text that follows.
package carrier

import (
	"cmp"
	"fmt"
	"slices"

	"gxterm/langtag"
)

// variants gives the subtag for each value of red, from 1.
var variants = [...]string{"", "CN", "TW", "HK", "MO", "SG", "Hans", "Hant"}

// Is reports whether a colour is a carrier.
func Is(red, green, blue uint8) bool {
	return int(red-1) < len(variants) && green-'a' < 26 && blue-'a' < 26
}

// Tag returns the language of a colour of which Is is true.
func Tag(red, green, blue uint8) langtag.Tag {
	tag := string([]byte{green, blue})
	if red > 1 {
		tag += "-" + variants[red-1]
	}
	return langtag.Tag(tag)
}

// Off is the sequence that ends a carrier.
const Off = "\x1b[55;59m"

// AppendSGR appends the sequence that carries as much of tag as the format has
// room for. That is Off for no language, and for one with no two-letter code.
func AppendSGR(dst []byte, tag langtag.Tag) []byte {
	language, variant := tag.Language(), tag.Script()
	if region := tag.Region(); region != "" && slices.Contains(variants[:], region) {
		variant = region
	}
	switch language {
	case "cmn":
		language = "zh"
	case "yue":
		language, variant = "zh", cmp.Or(variant, "HK")
	}
	if len(language) != 2 {
		return append(dst, Off...)
	}
	red := 1 + max(0, slices.Index(variants[:], variant))
	return fmt.Appendf(dst, "\x1b[53;58:2::%d:%d:%dm", red, language[0], language[1])
}
