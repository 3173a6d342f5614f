package keyboard

import (
	"encoding/binary"
	"errors"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
	"gxterm/internal/x11/xconn"
)

// The few XKB requests that a terminal needs, encoded as in appendix D of the
// XKB protocol. xgb has no package for the extension, and always speaks
// little-endian.
const (
	xkbUseExtension   = 0
	xkbSelectEvents   = 1
	xkbGetMap         = 8
	xkbPerClientFlags = 21

	xkbCoreKeyboard = 0x100
	// xkbClientMap is the key types, the keysyms and the modifier map.
	xkbClientMap = 1 | 2 | 4
	// xkbMapEvents is NewKeyboardNotify and MapNotify.
	xkbMapEvents = 1 | 2
	// xkbClientFlags is DetectableAutoRepeat, which leaves out the false
	// releases of a held key, and SendEventUsesXKBState, which keeps the group
	// in events that other clients send.
	xkbClientFlags = 1 | 16
)

var (
	wire = binary.LittleEndian

	errBadMap = errors.New("the X server sent a malformed XKB keymap")
)

// xkbRequest returns a request of size bytes whose body is fields and then zeros.
func xkbRequest(major, minor byte, size int, fields ...uint16) *xconn.Batch {
	request := new(xconn.Batch)
	request.Begin(major, minor)
	for _, field := range fields {
		request.U16(field)
	}
	request.Bytes(make([]byte, size-request.Size()))
	return request
}

// startXKB makes the connection an XKB client that hears of new keymaps. The
// replies do not matter: if the server refuses, getXKBMap fails too.
func startXKB(conn *xconn.Conn, major byte) {
	const majorVersion = 1
	xkbRequest(major, xkbUseExtension, 8, majorVersion).Call(conn)
	conn.Send(xkbRequest(major, xkbSelectEvents, 16, xkbCoreKeyboard, xkbMapEvents, 0, xkbMapEvents, xkbClientMap, xkbClientMap))
	xkbRequest(major, xkbPerClientFlags, 28, xkbCoreKeyboard, 0, xkbClientFlags, 0, xkbClientFlags).Call(conn)
}

func getXKBMap(conn *xconn.Conn, major byte) *xconn.Pending {
	return xkbRequest(major, xkbGetMap, 28, xkbCoreKeyboard, xkbClientMap).Call(conn)
}

// mapReader walks a GetMap reply. Past the end it gives zeros and sets bad.
type mapReader struct {
	rest []byte
	bad  bool
}

func (r *mapReader) take(n int) []byte {
	if n > len(r.rest) {
		r.bad = true
		return make([]byte, n)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// parseXKBMap reads the reply to getXKBMap.
func parseXKBMap(reply []byte) (*Keymap, error) {
	r := mapReader{rest: reply}
	head := r.take(40)
	typeCount, firstKey, keyCount, modifierKeys := head[15], head[17], head[20], head[33]

	types := make([]keyType, typeCount)
	for i := range types {
		types[i] = r.keyType()
	}
	m := new(Keymap)
	for i := 0; i < int(keyCount) && !r.bad; i++ {
		m.keys[firstKey+uint8(i)] = r.key(types)
	}
	for range modifierKeys {
		pair := r.take(2)
		m.bindModifiers(xproto.Keycode(pair[0]), uint16(pair[1]))
	}
	if r.bad {
		return nil, errBadMap
	}
	m.findLatinGroups()
	return m, nil
}

func (r *mapReader) keyType() keyType {
	head := r.take(8)
	count, preserves := int(head[5]), head[6] != 0
	entries := r.take(8 * count)
	kind := keyType{mask: head[0]}
	for i := range count {
		entry := entries[8*i:]
		rule := levelRule{mods: entry[1], level: entry[2]}
		if preserves {
			rule.preserve = r.take(4)[0]
		}
		if active := entry[0] != 0; active {
			kind.levels = append(kind.levels, rule)
		}
	}
	return kind
}

func (r *mapReader) key(types []keyType) keyEntry {
	head := r.take(8)
	groups, width := int(head[4]&0x0f), int(head[5])
	syms := make([]keysym.Keysym, wire.Uint16(head[6:]))
	for i := range syms {
		syms[i] = keysym.Keysym(wire.Uint32(r.take(4)))
	}
	entry := keyEntry{outOfRange: head[4] & 0xf0}
	for g := range groups {
		if g >= maxGroups || int(head[g]) >= len(types) || (g+1)*width > len(syms) {
			r.bad = true
			break
		}
		entry.groups = append(entry.groups, keyGroup{&types[head[g]], syms[g*width : (g+1)*width]})
	}
	return entry
}
