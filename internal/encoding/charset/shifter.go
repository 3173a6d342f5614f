package charset

import (
	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
	"gxterm/langtag"
)

// route is one way for a 7-bit encoding to send characters: a set, in G0, in
// G1 after SO, or in G2 after SS2.
type route struct {
	set         graphicSet
	g           byte
	designation string
}

// The repertoires of RFC 1468 (the first two) and RFC 1554, RFC 1557 and RFC 1922.
var (
	routesJP = [...]route{
		{graphicSet{double: dbcs.JISX0208}, 0, "\x1b$B"},
		{graphicSet{single: gsets.JISRoman}, 0, "\x1b(J"},
		{graphicSet{single: gsets.Latin1}, 2, "\x1b.A"},
		{graphicSet{double: dbcs.JISX0212}, 0, "\x1b$(D"},
		{graphicSet{double: dbcs.GB2312}, 0, "\x1b$A"},
		{graphicSet{double: dbcs.KSC5601}, 0, "\x1b$(C"},
		{graphicSet{single: gsets.ISOGreek}, 2, "\x1b.F"},
		{graphicSet{single: gsets.JISKatakana}, 0, "\x1b(I"},
	}
	routesKR = [...]route{{graphicSet{double: dbcs.KSC5601}, 1, "\x1b$)C"}}
	routesCN = [...]route{
		{graphicSet{double: dbcs.GB2312}, 1, "\x1b$)A"},
		{graphicSet{double: dbcs.CNS1}, 1, "\x1b$)G"},
		{graphicSet{double: dbcs.CNS2}, 2, "\x1b$*H"},
	}
)

// code gives the one or two 7-bit bytes of r in the route's set, or 0.
func (rt *route) code(r rune) uint16 {
	if rt.set.double != 0 {
		return rt.set.double.Table().Code(r) & 0x7F7F
	}
	if b, ok := rt.set.single.Byte(r); ok {
		return uint16(b)
	}
	return 0
}

// shifter writes 7-bit ISO 2022, with the designations and shifts it needs.
type shifter struct {
	routes     []route
	lang       langtag.Tag // of the text; its sets are tried first
	designated [3]*route
	shiftedOut bool
}

// write appends r, unless no route has it.
func (s *shifter) write(dst []byte, r rune) ([]byte, bool) {
	var best *route
	var code uint16
	for i := range s.routes {
		rt := &s.routes[i]
		if best != nil && (s.lang == "" || best.set.lang() == s.lang) {
			break
		}
		if c := rt.code(r); c != 0 && (best == nil || rt.set.lang() == s.lang) {
			best, code = rt, c
		}
	}
	if best == nil {
		return dst, false
	}
	if s.designated[best.g] != best {
		dst = append(s.shiftIn(dst), best.designation...)
		s.designated[best.g] = best
	}
	switch {
	case best.g == 1 && !s.shiftedOut:
		dst, s.shiftedOut = append(dst, so), true
	case best.g == 2:
		dst = append(dst, esc, 'N')
	}
	if code > 0xFF {
		return appendCode(dst, code), true
	}
	return append(dst, byte(code)), true
}

// ascii appends b. A new line must designate its sets again.
func (s *shifter) ascii(dst []byte, b byte) []byte {
	dst = append(s.home(dst), b)
	if b == '\r' || b == '\n' {
		s.designated = [3]*route{}
	}
	return dst
}

// home returns GL to ASCII.
func (s *shifter) home(dst []byte) []byte {
	if s.designated[0] != nil {
		dst, s.designated[0] = append(dst, "\x1b(B"...), nil
	}
	return s.shiftIn(dst)
}

func (s *shifter) shiftIn(dst []byte) []byte {
	if s.shiftedOut {
		dst, s.shiftedOut = append(dst, si), false
	}
	return dst
}
