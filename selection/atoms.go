package selection

import (
	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"gxterm/internal/x11/xconn"
)

type atoms struct {
	targets, timestamp, multiple, incr        xproto.Atom
	utf8, plainUTF8, plain                    xproto.Atom
	text, compound, html, tagged              xproto.Atom
	clipboard, manager, saveTargets, nullType xproto.Atom
	transfer, clock                           xproto.Atom // properties of our own windows
}

// internAtoms takes one round trip for all the atoms.
func internAtoms(conn *xconn.Conn) atoms {
	var a atoms
	fields := map[string]*xproto.Atom{
		"TARGETS": &a.targets, "TIMESTAMP": &a.timestamp, "MULTIPLE": &a.multiple, "INCR": &a.incr,
		"UTF8_STRING": &a.utf8, "text/plain;charset=utf-8": &a.plainUTF8, "text/plain": &a.plain,
		"TEXT": &a.text, "COMPOUND_TEXT": &a.compound, "text/html": &a.html, "_GXTERM_TAGGED_UTF8": &a.tagged,
		"CLIPBOARD": &a.clipboard, "CLIPBOARD_MANAGER": &a.manager, "SAVE_TARGETS": &a.saveTargets,
		"NULL": &a.nullType, "_GXTERM_TRANSFER": &a.transfer, "_GXTERM_CLOCK": &a.clock,
	}
	conn.PrefetchAtoms(string(Primary), string(Secondary))
	for name := range fields {
		conn.PrefetchAtoms(name)
	}
	for name, field := range fields {
		*field = conn.Atom(name)
	}
	return a
}

// textTargets lists the targets that hold the text, best first.
func (a *atoms) textTargets() []xproto.Atom {
	return []xproto.Atom{a.utf8, a.plainUTF8, a.compound, a.text, xproto.AtomString, a.html, a.tagged}
}

// setWords replaces a property with 32-bit items.
func setWords[T ~uint32](conn *xconn.Conn, w xproto.Window, property, typ xproto.Atom, items ...T) {
	data := make([]byte, 4*len(items))
	for i, item := range items {
		xgb.Put32(data[4*i:], uint32(item))
	}
	xproto.ChangeProperty(conn.X, xproto.PropModeReplace, w, property, typ, 32, uint32(len(items)), data)
}

// setBytes replaces a property with at most chunkSize bytes.
func setBytes(conn *xconn.Conn, w xproto.Window, property, typ xproto.Atom, data string) {
	xproto.ChangeProperty(conn.X, xproto.PropModeReplace, w, property, typ, 8, uint32(len(data)), []byte(data))
}

// chunkSize is the most data that one ChangeProperty request carries.
func chunkSize(conn *xconn.Conn) int {
	const header = 24
	return 4*int(conn.Setup.MaximumRequestLength) - header
}
