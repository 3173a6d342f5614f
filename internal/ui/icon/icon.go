// Package icon holds the window's icon.
package icon

import _ "embed"

//go:generate go run gen.go

//go:embed property.bin
var property []byte

// Property returns the value of _NET_WM_ICON in little-endian order: for each
// size a width, a height and ARGB pixels. The caller must not change it.
func Property() []byte { return property }
