package view

import (
	"image"

	"gxterm/langtag"
	"gxterm/term"
)

// Origin says where the language that a cell is drawn in comes from.
type Origin uint8

// The origins.
const (
	ByDefault Origin = iota
	ByTag
	ByGuess
)

// LanguageAt returns the language that a logical column of a row is drawn in. The frame must be
// a snapshot of the lines as they are now, with any guesses applied, and must have that cell.
func LanguageAt(lines Lines, f *term.Frame, cell image.Point, untagged langtag.Tag) (langtag.Tag, Origin) {
	drawn := f.Rows[cell.Y].Cells[cell.X].Lang
	if drawn == "" {
		return untagged, ByDefault
	}
	var own term.Row
	if lines.ReadRow(f.Top+term.Line(cell.Y), &own) && cell.X < len(own.Cells) && own.Cells[cell.X].Lang == "" {
		return drawn, ByGuess
	}
	return drawn, ByTag
}
