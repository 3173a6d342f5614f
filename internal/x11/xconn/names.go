package xconn

import "github.com/jezek/xgb/xproto"

type atomEntry struct {
	cookie xproto.InternAtomCookie // its Cookie is nil once the reply is in
	atom   xproto.Atom
}

// PrefetchAtoms asks for atoms without waiting, so that Atom finds them ready.
func (c *Conn) PrefetchAtoms(names ...string) {
	for _, name := range names {
		if c.atoms[name] == nil {
			c.atoms[name] = &atomEntry{cookie: xproto.InternAtom(c.X, false, uint16(len(name)), name)}
		}
	}
}

// Atom returns the atom of a name, or None if the connection is lost. The
// first call for a name that was not prefetched costs a round trip.
func (c *Conn) Atom(name string) xproto.Atom {
	c.PrefetchAtoms(name)
	e := c.atoms[name]
	if e.cookie.Cookie != nil {
		if reply, err := e.cookie.Reply(); err == nil {
			e.atom = reply.Atom
		}
		e.cookie.Cookie = nil
	}
	return e.atom
}

// Extension holds the numbers that the server gave to an extension.
type Extension struct {
	Major, FirstEvent, FirstError byte
}

type extensionEntry struct {
	cookie  xproto.QueryExtensionCookie // its Cookie is nil once the reply is in
	numbers Extension
	present bool
}

// PrefetchExtensions is to Extension what PrefetchAtoms is to Atom.
func (c *Conn) PrefetchExtensions(names ...string) {
	for _, name := range names {
		if c.extensions[name] == nil {
			c.extensions[name] = &extensionEntry{cookie: xproto.QueryExtension(c.X, uint16(len(name)), name)}
		}
	}
}

// Extension looks up an extension such as "RENDER" or "XKEYBOARD".
func (c *Conn) Extension(name string) (numbers Extension, present bool) {
	c.PrefetchExtensions(name)
	e := c.extensions[name]
	if e.cookie.Cookie != nil {
		if reply, err := e.cookie.Reply(); err == nil {
			e.numbers = Extension{reply.MajorOpcode, reply.FirstEvent, reply.FirstError}
			e.present = reply.Present
		}
		e.cookie.Cookie = nil
	}
	return e.numbers, e.present
}
