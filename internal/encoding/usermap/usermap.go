// Package usermap reads the screen maps of mapscrn(8), which say what each
// byte shows while the Linux console's user table is selected.
package usermap

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"gxterm/internal/encoding/gsets"
	"gxterm/internal/encoding/textfile"
)

const maxFileSize = 1 << 20

// Load reads a map file, which may be gzipped. An error names the file and the fault.
func Load(path string) (*gsets.UserMap, error) {
	data, err := textfile.ReadBytes(path, maxFileSize)
	if err != nil {
		return nil, err
	}
	m, err := Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return m, nil
}

// Parse reads a map in any of three formats: 256 bytes that are positions in
// the font, 256 16-bit characters, or text with a byte and its value on each
// line. A position in the font comes out as U+F000 plus that position.
func Parse(data []byte) (*gsets.UserMap, error) {
	m, err := parseText(data)
	switch {
	case err == nil:
		return m, nil
	case len(data) == 256 && !looksLikeText(data):
		return parsePositions(data), nil
	case len(data) == 512 && !looksLikeText(data):
		return parseCharacters(data), nil
	case len(data) == 0:
		return nil, errors.New("the file is empty")
	case !looksLikeText(data):
		return nil, fmt.Errorf("a binary map has 256 or 512 bytes, and this has %d", len(data))
	}
	return nil, err
}

// looksLikeText tells a text map with a mistake in it from a binary one.
func looksLikeText(data []byte) bool {
	text := []byte(textfile.Decode(data))
	lines := bytes.Count(text, []byte("\n"))
	controls := bytes.ContainsFunc(text, func(r rune) bool { return r < ' ' && r != '\t' && r != '\n' })
	if len(data) == 256 || len(data) == 512 {
		return !controls && lines > 4 // a binary map may well have the bytes LF and CR
	}
	return !controls || lines > 4 && bytes.Contains(text, []byte("0x"))
}

func parsePositions(data []byte) *gsets.UserMap {
	var m gsets.UserMap
	for i, position := range data {
		m[i] = gsets.DirectBase + rune(position)
	}
	return &m
}

// parseCharacters reads either byte order, for mapscrn writes its host's. The
// high bytes of a real map vary far less than the low ones.
func parseCharacters(data []byte) *gsets.UserMap {
	var order binary.ByteOrder = binary.LittleEndian
	if distinct(data, 0) < distinct(data, 1) {
		order = binary.BigEndian
	}
	var m gsets.UserMap
	for i := range m {
		m[i] = rune(order.Uint16(data[2*i:]))
	}
	return &m
}

// distinct counts the different values at every other byte from start.
func distinct(data []byte, start int) int {
	seen := map[byte]bool{}
	for i := start; i < len(data); i += 2 {
		seen[data[i]] = true
	}
	return len(seen)
}
