package charset

import (
	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
	"gxterm/langtag"
)

type setKind uint8

const (
	terminals  setKind = iota // a 94-character set, which the terminal applies
	ownSingle                 // a 96-character set, or katakana
	ownDouble                 // a 94x94 set
	linuxTable                // a translation of whole bytes
)

// graphicSet is the content of one of G0 to G3. The zero value is ASCII.
type graphicSet struct {
	kind   setKind
	single gsets.Set
	double dbcs.Set // 0 if the set is unknown, and then every pair is U+FFFD
	linux  gsets.LinuxTable
}

func (g graphicSet) lang() langtag.Tag {
	if g.single == gsets.JISKatakana {
		return "ja"
	}
	return g.double.Lang()
}

// shifts is the state of ECMA-35's code extension.
type shifts struct {
	g      [4]graphicSet
	gl, gr byte
	single byte // 2 or 3 after a single shift, else 0
}

func (s *shifts) forGL() graphicSet {
	if s.single != 0 {
		return s.g[s.single]
	}
	return s.g[s.gl]
}

func (f *Filter) resetShifts() {
	f.shifts = shifts{gr: 1}
	switch {
	case f.enc.g1 != 0:
		// Announced once, at the top of a file, where tail never looks.
		f.shifts.g[1] = graphicSet{kind: ownDouble, double: f.enc.g1}
	case f.options.Linux:
		f.shifts.g[1] = graphicSet{kind: linuxTable, linux: gsets.LinuxGraphics}
	}
	f.saved = f.shifts
}

// forGR gives the set for the bytes from 0xA0 up, or false if they are the
// encoding's own. A 94-character set in G1 does not displace those, because
// curses puts DEC graphics there for SO, whatever the encoding.
func (f *Filter) forGR() (graphicSet, bool) {
	s := &f.shifts
	if s.single != 0 {
		return s.g[s.single], true
	}
	if set := s.g[s.gl]; set.kind == linuxTable {
		return set, true
	}
	set := s.g[s.gr]
	if f.enc.form > formISO4873 && f.enc.form != formEUC {
		return set, false
	}
	return set, set.kind == ownSingle || set.kind == ownDouble || s.gr != 1 && set.single != gsets.ASCII
}

// lockGL is LS0 to LS3. It reports false where ISO 4873 forbids them.
func (f *Filter) lockGL(g byte) bool {
	if f.enc.form == formISO4873 {
		return false
	}
	f.shifts.gl = g
	return true
}

// claim says who acts on an escape sequence.
type claim uint8

const (
	unclaimed claim = iota // it is not about character sets
	kept                   // the filter alone
	shared                 // both the filter and the terminal
)

// extension performs a code extension function, given the bytes after ESC.
func (f *Filter) extension(body []byte) claim {
	if body[0] == '%' {
		switch string(body[1:]) {
		case "G", "8", "/G", "/H", "/I":
			f.utf8 = true
		case "@":
			f.utf8 = false
		}
		return kept
	}
	if f.utf8 {
		return unclaimed
	}
	switch b := body[0]; b {
	case 'N', 'O':
		f.shifts.single = b - 'N' + 2
	case 'n', 'o':
		if f.lockGL(b - 'n' + 2) {
			return shared
		}
	case '~', '}', '|':
		f.shifts.gr = '~' - b + 1
	case '(', ')', '*', '+':
		return f.designate94(b-'(', body[1:])
	case '-', '.', '/':
		f.designate96(b-',', body[1:])
	case '$':
		f.designateDouble(body[1:])
	case '&': // announces a revision of the set designated next, which the tables have
	default:
		return unclaimed
	}
	return kept
}

func (f *Filter) designate94(g byte, name []byte) claim {
	if f.enc.form == formISO4873 {
		if g != 0 {
			f.designate96(g, name)
		}
		return kept
	}
	if table, ok := gsets.LookupLinux(name[0]); ok && f.options.Linux && g < 2 {
		f.shifts.g[g] = graphicSet{}
		if table != gsets.LinuxLatin1 { // in place of which the encoding applies
			f.shifts.g[g] = graphicSet{kind: linuxTable, linux: table}
		}
		return kept
	}
	set, known := gsets.Lookup94(string(name))
	if set == gsets.JISKatakana {
		f.shifts.g[g] = graphicSet{kind: ownSingle, single: set}
		return kept
	}
	if known {
		f.shifts.g[g] = graphicSet{single: set}
	}
	return shared
}

func (f *Filter) designate96(g byte, name []byte) {
	if set, ok := gsets.Lookup96(string(name)); ok {
		f.shifts.g[g] = graphicSet{kind: ownSingle, single: set}
	}
}

// designateDouble takes the bytes after ESC $.
func (f *Filter) designateDouble(name []byte) {
	var g byte
	switch {
	case len(name) == 2 && name[0] >= '(' && name[0] <= '+':
		g, name = name[0]-'(', name[1:]
	case len(name) != 1:
		return
	}
	if g != 0 || f.enc.form != formISO4873 {
		f.shifts.g[g] = graphicSet{kind: ownDouble, double: dbcs.Designated(name[0])}
	}
}
