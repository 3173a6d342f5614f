// Package resources turns xterm's command line and the X resource database into
// one typed Config.
//
// ParseArgs reads the command line and needs no display. Load then merges it with
// the resource files and the strings that the X server holds. Load cannot fail:
// a bad value gives a Warning that names the resource and its source, and the
// default is used.
//
// Entries are matched as Xlib matches them. The application answers to the names
// gxterm, GXTerm, xterm, XTerm and UXTerm, in falling order of precedence.
// Options other than -xrm outrank every entry.
//
// The package makes no X requests and starts no programs.
package resources
