package fontindex

import (
	"math/bits"
	"slices"
	"strings"
)

// Region is a set of the traditions that give Han characters different shapes.
type Region uint8

// The regions.
const (
	Japan Region = 1 << iota
	Korea
	China
	Taiwan
	HongKong
)

// regionOfWord knows the words by which font families name their region.
func regionOfWord(word string) Region {
	switch word {
	case "JP", "J", "Japanese":
		return Japan
	case "KR", "K", "Korean":
		return Korea
	case "SC", "CN", "GB", "WenQuanYi":
		return China
	case "TC", "TW", "Big5":
		return Taiwan
	case "HK", "HC":
		return HongKong
	}
	return 0
}

// regions tells from a CJK face's name, or else from its code pages, whose shapes it has.
func regions(family string, codePages uint32) (claims, forms Region) {
	for _, word := range strings.Fields(family) {
		if r := regionOfWord(word); r != 0 {
			return r, r
		}
	}
	const firstCJKCodePage = 17
	for i, r := range [...]Region{Japan, China, Korea, Taiwan, Korea} {
		if codePages>>(firstCJKCodePage+i)&1 != 0 {
			claims |= r
		}
	}
	if bits.OnesCount8(uint8(claims)) == 1 {
		return claims, claims
	}
	return claims, 0
}

// Series returns the family name without its region, which is the same for the faces of one
// design, such as Noto Serif CJK JP and Noto Serif CJK SC.
func (e *Entry) Series() string {
	return strings.Join(slices.DeleteFunc(strings.Fields(e.Family), func(w string) bool { return regionOfWord(w) != 0 }), " ")
}
