package xfont

import (
	"errors"

	"gxterm/internal/xdraw"
)

type consoleFont struct{}

func (*consoleFont) index(rune) (int, bool) { return 0, false }

func (s *Set) openConsole() error { return errors.New("console fonts cannot be read") }

func (f *Face) consoleGlyph(int, Scale) (xdraw.Glyph, bool) { return xdraw.Glyph{}, false }

func (f *Face) linuxZone(rune, Scale) (xdraw.Glyph, bool) { return xdraw.Glyph{}, false }
