package app

import (
	"gxterm/internal/graphics/imagefile"
	"gxterm/internal/graphics/kitty"
	"gxterm/term"
)

// readImage is the hook by which a program shows a picture from a file.
func readImage(medium term.ImageMedium, name string, offset, size int64) []byte {
	data, err := imagefile.Read(kitty.Medium(medium), name, offset, size)
	if err != nil {
		return nil // The program must not learn the cause.
	}
	return data
}
