package term

import (
	"strings"

	"gxterm/internal/encoding/gsets"
)

// charsets is the ISO 2022 state for single-byte sets.
type charsets struct {
	sets        [4]gsets.Set // G0 to G3
	gl, gr      byte         // the sets that the two halves show
	singleShift byte         // 2 or 3 for the next character, or 0
	// Under the Linux profile, G0 and G1 are tables of whole bytes instead.
	linux  bool
	tables [2]gsets.LinuxTable
}

func (t *Terminal) initialCharsets() charsets {
	return charsets{gr: 2, linux: t.options.LinuxCharsets, tables: [2]gsets.LinuxTable{1: gsets.LinuxGraphics}}
}

// plain reports whether ASCII stands for itself.
func (c *charsets) plain() bool {
	return c.singleShift == 0 && c.sets[c.gl] == gsets.ASCII && (!c.linux || c.tables[c.gl&1] == gsets.LinuxLatin1)
}

// designate is SCS. The intermediate says which of G0 to G3, and the size of the set.
func (t *Terminal) designate(intermediate, second, final byte) {
	c := &t.charsets
	if c.linux {
		if table, ok := gsets.LookupLinux(final); ok && second == 0 && intermediate <= ')' {
			c.tables[intermediate-'('] = table
		}
		return
	}
	name := strings.TrimPrefix(string([]byte{second, final}), "\x00")
	if intermediate != ',' { // G0 cannot hold 96 characters
		c.choose(int(intermediate&3), name, intermediate > ',', t.private.national)
	}
}

func (c *charsets) choose(g int, name string, is96, national bool) {
	lookup := gsets.Lookup94
	if is96 {
		lookup = gsets.Lookup96
	}
	if set, ok := lookup(name); ok && (national || !set.National()) {
		c.sets[g] = set
	}
}

// announce is ECMA-35's announcement of an ISO 4873 level.
func (c *charsets) announce(withLatin1 bool) {
	c.sets[0], c.gl = gsets.ASCII, 0
	if withLatin1 {
		c.sets[1], c.gr = gsets.Latin1, 1
	}
}

// showsHighByte reports whether a byte of 0x80 or more is a graphic character
// outside UTF-8. The Linux console's PC and user tables fill C1, but for CSI.
func (t *Terminal) showsHighByte(b byte) bool {
	c := &t.charsets
	return b >= 0xa0 || c.linux && b != csi && c.tables[c.gl&1] >= gsets.LinuxCP437
}

// printByte prints a byte of GL, or of GR outside UTF-8.
func (t *Terminal) printByte(b byte) {
	c := &t.charsets
	g := c.gl
	if b >= 0x80 {
		g = c.gr
	}
	if c.singleShift != 0 {
		g, c.singleShift = c.singleShift, 0
	}
	r := rune(b)
	switch table := c.tables[c.gl&1]; {
	case !c.linux:
		if c.sets[g] != gsets.ASCII { // with ASCII in GR, as at the start, the upper half is Latin-1's
			r = c.sets[g].Rune(b)
		}
	case b == 0x7f:
	case !t.modes.UTF8 || table == gsets.LinuxGraphics:
		r = table.Rune(b, (*gsets.UserMap)(t.options.UserMap))
	}
	if r >= ' ' && (r < 0x7f || r >= 0xa0) {
		t.print(r)
	}
}
