package xfont

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
)

// serverFonts lists the server's fonts, once for each pattern.
type serverFonts struct {
	pool  *pool
	lists map[string]*listing
}

type listing struct {
	question
	fonts []xlfd
}

// familyPattern matches every font of x's family and height. It has fewer than
// fourteen fields on purpose: the server then offers no scaled instances of that height.
func familyPattern(x xlfd) string { return fmt.Sprintf("-%s-%s-*-%d-*", x.foundry, x.family, x.pixels) }

const everyFont = "-*"

func (c *serverFonts) listing(pattern string) *listing {
	l := c.lists[pattern]
	if l != nil {
		return l
	}
	l = &listing{}
	l.send = func() *xconn.Pending { return c.pool.sendList(opListFonts, pattern, 0xffff) }
	l.learn = func(reply []byte, _ error) {
		for _, name := range namesIn(reply) {
			if x := parseXLFD(name); x.concrete() {
				l.fonts = append(l.fonts, x)
			}
		}
		slices.SortFunc(l.fonts, func(a, b xlfd) int { return strings.Compare(a.name, b.name) })
		l.fonts = slices.Compact(l.fonts)
	}
	c.lists[pattern] = l
	return l
}

func (c *serverFonts) prefetch(pattern string) {
	if l := c.listing(pattern); !l.answered {
		l.ask()
	}
}

// allListed reports whether the list of every font has come. If not, the glyph in hand is deferred.
func (c *serverFonts) allListed(u urgency) bool {
	return c.pool.pace.knows(&c.listing(everyFont).question, u)
}

// list returns the concrete fonts that match a pattern, sorted by name.
func (c *serverFonts) list(pattern string) []xlfd {
	l := c.listing(pattern)
	l.wait()
	return l.fonts
}

func listedNames(p *xconn.Pending) []string {
	reply, _ := p.Reply() // An error lists nothing.
	return namesIn(reply)
}

// namesIn reads the reply to ListFonts.
func namesIn(reply []byte) (names []string) {
	if len(reply) < 32 {
		return nil
	}
	rest := reply[32:]
	for n := binary.LittleEndian.Uint16(reply[8:]); n > 0 && len(rest) > 0 && len(rest) > int(rest[0]); n-- {
		end := 1 + int(rest[0])
		names, rest = append(names, string(rest[1:end])), rest[end:]
	}
	return names
}

// first orders true before false.
func first(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

// variants returns the fonts that differ from a pattern in nothing that shows
// but their ADD_STYLE, nearest first. The pattern's name may be empty.
func (c *serverFonts) variants(pattern xlfd) []xlfd {
	var found []xlfd
	if pattern.name != "" {
		found = append(found, pattern)
	}
	if pattern.pixels == 0 {
		return found
	}
	for _, x := range c.list(familyPattern(pattern)) {
		if x.pixels == pattern.pixels && x.width == pattern.width && x.isBold() == pattern.isBold() &&
			(x.slant == pattern.slant || x.isSlanted() && pattern.isSlanted()) &&
			(x.charset == pattern.charset || x.charset == unicodeCharset) {
			found = append(found, x)
		}
	}
	slices.SortStableFunc(found, func(a, b xlfd) int {
		return cmp.Or(
			first(a.name == pattern.name, b.name == pattern.name),
			first(a.charset == unicodeCharset, b.charset == unicodeCharset),
			first(a.weight == pattern.weight, b.weight == pattern.weight),
			first(a.setWidth == pattern.setWidth, b.setWidth == pattern.setWidth),
			first(a.points == pattern.points, b.points == pattern.points),
		)
	})
	// Names that still differ mostly do so in their resolution, and are aliases of one file.
	return distinct(found, func(x xlfd) string { return x.addStyle + "-" + x.charset })
}

// distinct keeps the first of each kind.
func distinct(fonts []xlfd, kind func(xlfd) string) []xlfd {
	seen := map[string]bool{}
	return slices.DeleteFunc(fonts, func(x xlfd) bool {
		k := kind(x)
		repeated := seen[k]
		seen[k] = true
		return repeated
	})
}

// legacyRegistries returns the registries whose fonts have a language's forms, best first.
func legacyRegistries(tag langtag.Tag) []string {
	switch tag.Language() {
	case "ja":
		return []string{"jisx0208", "jisx0212"}
	case "ko":
		return []string{"ksc5601", "ksx1001"}
	case "yue":
		return []string{"big5hkscs"}
	case "zh":
		region := tag.Region()
		switch {
		case tag.Script() == "Hans":
		case region == "HK" || region == "MO":
			return []string{"big5hkscs"}
		case region == "TW" || tag.Script() == "Hant":
			return []string{"big5", "big5hkscs"}
		}
		return []string{"gbk", "gb2312"}
	}
	return nil
}

const klingon = "tlh"

// ofLanguage returns the fonts that belong to a language without saying so in
// their ADD_STYLE: of each legacy registry, the largest that fits two cells.
func (c *serverFonts) ofLanguage(tag langtag.Tag, cell Metrics) []xlfd {
	if tag.Language() == klingon {
		return slices.DeleteFunc(c.spares(cell), func(x xlfd) bool { return !strings.Contains(x.family, "csur") })
	}
	var found []xlfd
	height := cell.Ascent + cell.Descent
	for _, name := range legacyRegistries(tag) {
		var best xlfd
		for _, x := range c.list(everyFont) {
			fits := x.pixels <= height && x.width <= 20*cell.Width && 4*x.pixels >= 3*min(height, 2*cell.Width)
			// Of two fonts of one size the last is taken, since its name has the later edition of the standard.
			better := cmp.Or(cmp.Compare(x.pixels, best.pixels), first(best.isLight(), x.isLight())) >= 0
			if fits && registry(x.charset) == name && !x.isBold() && !x.isSlanted() && better {
				best = x
			}
		}
		if best.name != "" {
			found = append(found, best)
		}
	}
	return found
}

// spares returns the fonts of last resort: of each upright family and charset,
// the size nearest to the cell's. Unifont is first: it has nearly every character, so the rest are seldom opened.
func (c *serverFonts) spares(cell Metrics) []xlfd {
	var found []xlfd
	for _, x := range c.list(everyFont) {
		// The sample edition of Unifont has a placeholder for every code.
		if !x.isBold() && !x.isSlanted() && x.family != "unifont sample" &&
			(x.charset == unicodeCharset || encoderFor(x.charset) != nil) {
			found = append(found, x)
		}
	}
	height := cell.Ascent + cell.Descent
	misfit := func(x xlfd) int { return max(height-x.pixels, 4*(x.pixels-height)) }
	slices.SortStableFunc(found, func(a, b xlfd) int {
		return cmp.Or(
			first(a.family == "unifont", b.family == "unifont"),
			first(strings.HasPrefix(a.family, "unifont"), strings.HasPrefix(b.family, "unifont")),
			first(a.charset == unicodeCharset, b.charset == unicodeCharset),
			cmp.Compare(misfit(a), misfit(b)),
			first(a.isLight(), b.isLight()),
		)
	})
	return distinct(found, func(x xlfd) string {
		if x.charset != unicodeCharset {
			return registry(x.charset) + x.charset[strings.LastIndexByte(x.charset, '-'):]
		}
		return x.family + "-" + x.addStyle
	})
}
