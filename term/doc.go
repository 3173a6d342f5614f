// Package term is the core of a terminal that behaves as xterm does at the
// VT420 level: bytes go in; cells, replies and events come out. Each cell
// also keeps the language that Plane 14 tags gave it.
//
// The package knows nothing of window systems, ptys, goroutines or the clock.
// A [Terminal] must be used from one goroutine at a time. Input is untrusted:
// any bytes, cut anywhere, are accepted, and memory stays bounded. No reply has
// a newline. Of its request, one repeats only numbers, names that the terminal
// knows, and a notification's id of up to 64 letters, digits and -_+. characters.
// Titles are reported only if [Permissions] allow it.
//
// Write to a Terminal, and read it with [Terminal.Snapshot] (cells, for
// drawing) or [Terminal.ReadLine] (text, for copying and searching). What a
// program asks of the world outside the screen arrives through [Hooks].
//
// # Storage
//
// A row has two forms. The packed form (packed.go) is UTF-8 with a few
// opcodes for styles and languages. It can only be appended to, which is all
// that scrolling output needs, and it moves into the scrollback with one
// copy. Any other edit first unpacks the row into 8-byte cells (cell.go),
// whose styles and clusters are interned. Packed rows do not refer to the
// intern tables, so these are collected by packing the screens.
package term
