package display

import (
	"unicode/utf8"

	"gxterm/term"
)

// drawRetry gets a picture on the screen although drawing has panicked. The
// frame is tried again as it is, and then with nothing but ASCII in it, so that
// one character or image that can never be drawn does not hide all the rest.
type drawRetry struct {
	redraw   func()
	failures int // of the frame in hand
}

const (
	retryAsItIs = 1 + iota
	retryPlain
)

func (r *drawRetry) failed() {
	if r.failures++; r.failures <= retryPlain {
		r.redraw()
	}
}

func (r *drawRetry) succeeded() { r.failures = 0 }

func (r *drawRetry) overlay(f *term.Frame) {
	if r.failures < retryPlain {
		return
	}
	for i := range f.Rows {
		cells := f.Rows[i].Cells
		for j, cell := range cells {
			if cell.Rune >= utf8.RuneSelf {
				cell.Rune = '?'
			}
			cells[j] = term.Cell{Rune: cell.Rune, Style: cell.Style}
		}
		f.Rows[i] = term.Row{Cells: cells}
	}
}
