package term

import (
	"cmp"

	"gxterm/langtag"
)

// Printout says which lines to print, and in what form.
type Printout struct {
	Lines       PrintLines
	Attributes  PrintAttributes
	Languages   bool // write language tags
	JoinWrapped bool // write no newline where a line wraps, nor after the last
	FormFeed    bool // end with a form feed

	lineEnd byte // in the place of LF
}

// PrintLines is a set of parts of the terminal. The empty set stands for the
// screen that is shown, after the scrollback if that is the normal screen.
type PrintLines uint8

// The parts. The first four have the values of xterm's printOptsImmediate.
const (
	PrintShownScreen PrintLines = 1 << iota
	PrintNormalScreen
	PrintAlternateScreen
	PrintScrollback
	PrintBetweenMargins
	PrintCursorLine
)

// PrintAttributes says which escape sequences a printout has.
type PrintAttributes uint8

// The values of xterm's printAttributes. With either of the last two, lines end in CR LF.
const (
	PrintPlain PrintAttributes = iota
	PrintMonochrome
	PrintColored
)

// PagePrintout returns what the VT100's print screen function prints, under modes 18 and 19.
func (t *Terminal) PagePrintout() Printout {
	if t.modes.PrintWholeScreen {
		return Printout{Lines: PrintShownScreen, FormFeed: t.modes.PrintFormFeed}
	}
	return Printout{Lines: PrintBetweenMargins, FormFeed: t.modes.PrintFormFeed}
}

// AppendPrintout appends lines as UTF-8. Its only controls are those that p asks for.
func (t *Terminal) AppendPrintout(b []byte, p Printout) []byte {
	w := printoutWriter{Printout: p, t: t, out: b}
	lines, shown := p.Lines, PrintNormalScreen<<bit(t.modes.AlternateScreen)
	switch {
	case lines == 0 && t.modes.AlternateScreen:
		lines = shown
	case lines == 0:
		lines = PrintScrollback | shown
	case lines&PrintShownScreen != 0:
		lines |= shown
	}
	if lines&PrintScrollback != 0 {
		w.lines(t.FirstLine(), t.ScreenTop()-1)
	}
	if lines&PrintAlternateScreen != 0 {
		w.screen(&t.screens[1])
	}
	if lines&PrintNormalScreen != 0 {
		w.screen(&t.screens[0])
	}
	if lines&PrintBetweenMargins != 0 {
		w.lines(t.lineAt(t.margins.top), t.lineAt(t.margins.bottom))
	}
	if lines&PrintCursorLine != 0 {
		w.lines(t.lineAt(t.y), t.lineAt(t.y))
	} else if n := len(w.out); p.JoinWrapped && n > len(b) && w.out[n-1] == '\n' {
		w.out = w.out[:n-1]
	}
	if p.FormFeed {
		w.out = append(w.out, '\f')
	}
	return w.out
}

type printoutWriter struct {
	Printout
	t    *Terminal
	out  []byte
	line LineText
}

// screen writes either screen, whether it is shown or not.
func (w *printoutWriter) screen(s *screen) {
	if t := w.t; s.rows != nil {
		defer func(shown *screen) { t.screen = shown }(t.screen)
		t.screen = s
		w.lines(t.ScreenTop(), t.LastLine())
	}
}

func (w *printoutWriter) lines(first, last Line) {
	for n := first; n <= last; n++ {
		w.t.ReadLine(n, &w.line)
		w.text(&w.line)
		if w.line.Wrapped && w.JoinWrapped {
			continue
		}
		if w.Attributes != PrintPlain {
			w.out = append(w.out, '\r')
		}
		w.out = append(w.out, cmp.Or(w.lineEnd, '\n'))
	}
}

// text writes one line, and leaves no style or language in force.
func (w *printoutWriter) text(l *LineText) {
	if len(l.Text) == 0 {
		return
	}
	if w.Attributes != PrintPlain {
		const sizes = "5634" // the final bytes of DECSWL and its kin, by LineSize
		w.out = append(w.out, esc, '#', sizes[l.Size])
		w.setStyle(Style{})
	}
	var style Style
	var language langtag.Tag
	for i := range l.Spans {
		s := &l.Spans[i]
		if w.Attributes == PrintMonochrome {
			s.Style.Fg, s.Style.Bg, s.Style.UnderlineColor = 0, 0, 0
		}
		if s.Style != style {
			style = s.Style
			w.setStyle(style)
		}
		if w.Languages && s.Lang != language && !s.Blank {
			language = s.Lang
			w.out = langtag.AppendTag(w.out, language)
		}
		w.out = append(w.out, l.Text[s.Start:s.End]...)
	}
	if language != "" {
		w.out = langtag.AppendCancel(w.out)
	}
	w.setStyle(Style{})
}

func (w *printoutWriter) setStyle(s Style) {
	if w.Attributes != PrintPlain {
		w.out = append(s.appendSGR(append(w.out, esc, '[')), 'm')
	}
}
