package app

import (
	"image"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/sys/loop"
	"gxterm/internal/view/bidi"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/xfont"
)

// display makes frames and hands them to the renderer. The pacer says when.
type display struct {
	displayNeeds
	renderer *render.Renderer
	options  render.Options
	size     image.Point // of the window
	frame    term.Frame
	view     render.View

	reorders bool // right-to-left text is put in visual order
	order    bidi.Layout
	spans    []render.Span // those of view, in visual columns

	languages [langtag.Slots]langtag.Tag // those of the last frame
	sweep     *loop.Timer

	// overlays add highlights to the view and write over the frame, in order.
	overlays     []func(*term.Frame, *render.View)
	cursor, text blinker
	last         bool // the next frame is the last, so it waits for its fonts

	onDrawn event[*term.Frame]
}

type displayNeeds struct {
	cfg      *resources.Config
	conn     *xconn.Conn
	window   xproto.Window
	term     *term.Terminal
	pacer    *pacer
	fonts    func() *xfont.Set
	top      func() term.Line // the line in the first row
	focused  func() bool
	language *language
	status   *status
}

func newDisplay(needs displayNeeds) *display {
	d := &display{displayNeeds: needs, options: renderOptions(needs.cfg), reorders: needs.cfg.Scripts.Bidi}
	d.renderer = render.New(d.conn, d.window, d.fonts(), d.options)
	blink := blinker{loop: d.conn.Loop, redraw: d.pacer.redraw, on: d.cfg.Cursor.OnTime, off: d.cfg.Cursor.OffTime}
	d.cursor, d.text = blink, blink
	return d
}

// followFonts has the next frame drawn afresh, in the set that is now in use.
func (d *display) followFonts() {
	d.renderer.SetFonts(d.fonts())
	d.updateOptions()
	d.pacer.resume()
}

// followConfig takes up resources that have been read again.
func (d *display) followConfig() {
	d.updateOptions()
	d.setReorders(d.cfg.Scripts.Bidi)
}

func (d *display) updateOptions() {
	origin := d.options.Origin
	d.options = renderOptions(d.cfg)
	d.options.Origin = origin
	d.renderer.SetOptions(d.options)
}

func (d *display) setReorders(on bool) {
	d.reorders = on
	d.order.Forget()
	d.pacer.redraw()
}

// restart puts a new renderer in the place of one that a fault has interrupted.
func (d *display) restart() {
	old := d.renderer
	d.renderer, d.frame = render.New(d.conn, d.window, d.fonts(), d.options), term.Frame{}
	d.order.Forget()
	d.renderer.Resize(d.size.X, d.size.Y)
	old.Close()
}

// drawLast draws the picture that the window ends with.
func (d *display) drawLast() {
	d.last = true
	d.pacer.drawNow()
}

func renderOptions(cfg *resources.Config) render.Options {
	c := &cfg.Colors
	return render.Options{
		NoColor: !c.ColorMode, NoBoldColors: !c.BoldColors, NoBoldFonts: !cfg.Fonts.AllowBoldFonts,
		NoUnderline: !c.UnderLine, ItalicUnderline: c.ItalicULMode, BlinkAsBold: c.ShowBlinkAsBold,
		AttrColorsWin: c.AttrMode, Ligatures: cfg.Scripts.Ligatures,
		NoHighlightReverse: !c.HighlightReverse, RelativeFaint: c.FaintIsRelative,
		InnerBorder: optional(c.InnerBorder), Transparency: c.Transparency,
		KeepAttr: [...]bool{
			term.SpecialInverse:   c.VeryBold&1 != 0,
			term.SpecialUnderline: c.VeryBold&2 != 0,
			term.SpecialBold:      true, // xterm keeps the bold font whatever veryBoldColors says.
			term.SpecialBlink:     c.VeryBold&8 != 0,
			term.SpecialItalic:    c.VeryBold&512 != 0,
		},
	}
}

// decorate adds an overlay.
func (d *display) decorate(overlay func(*term.Frame, *render.View)) {
	d.overlays = append(d.overlays, overlay)
}

func (d *display) resize(size, origin image.Point) {
	if origin != d.options.Origin {
		d.options.Origin = origin
		d.renderer.SetOptions(d.options)
	}
	d.size = size
	d.renderer.Resize(size.X, size.Y)
}

func (d *display) expose(area image.Rectangle) { d.renderer.Expose(area) }

func (d *display) draw() {
	f := &d.frame
	before := f.Cursor
	d.term.Snapshot(f, d.top())
	d.language.guess(f)
	if blink := d.cfg.Cursor.Blink; blink.Locked() {
		f.Cursor.Blink = blink.Enabled()
	}
	f.Cursor.Blink = f.Cursor.Blink && d.focused()
	if f.Cursor != before {
		d.cursor.run(false) // A cursor that moves is lit.
	}
	d.view = render.View{
		Focused:   d.focused() || d.cfg.Cursor.AlwaysHighlight,
		CursorOff: d.cursor.dark,
		TextOff:   d.text.dark,
		Spans:     d.view.Spans[:0],
	}
	for _, overlay := range d.overlays {
		overlay(f, &d.view)
	}
	d.status.overlay(f)
	if f.Langs != d.languages {
		d.languages = f.Langs
		d.sweep.Stop()
		d.sweep = d.conn.Loop.After(fontGrace, d.dropEvictedFonts)
	}
	var blinks render.Blinks
	shown, view := d.inVisualOrder()
	if draw := func() { blinks = d.renderer.Draw(shown, view) }; d.last {
		draw()
	} else if !d.fonts().Eagerly(draw, d.pacer.resume) {
		d.pacer.pause() // No frame can be drawn until the server has loaded a font.
	}
	d.cursor.run(blinks.Cursor)
	d.text.run(blinks.Text)
	d.onDrawn.call(f)
}

// inVisualOrder returns the frame and the view as they are to be shown.
func (d *display) inVisualOrder() (*term.Frame, render.View) {
	f, view := &d.frame, d.view
	if !d.reorders {
		return f, view
	}
	shown := d.order.Arrange(f, d.term)
	if shown == f {
		return f, view
	}
	d.spans = d.spans[:0]
	for _, span := range view.Spans {
		for span.Start, span.End = range d.order.Row(span.Row).Ranges(span.Start, span.End) {
			d.spans = append(d.spans, span)
		}
	}
	view.Spans = d.spans
	view.CursorRightToLeft = d.order.Row(f.Cursor.Row).RightToLeft(f.Cursor.Col)
	return shown, view
}

// swapsArrows reports whether the Left and Right keys are to change places (mode 1243).
func (d *display) swapsArrows() bool {
	cursor := d.frame.Cursor
	return d.order.Row(cursor.Row).ParagraphRightToLeft(cursor.Col) && d.term.Modes().BidiSwapArrows
}

// fontGrace is how long the languages must stay the same before the fonts of the
// evicted ones are closed. In a flood they would be needed again at once.
const fontGrace = 250 * time.Millisecond

func (d *display) dropEvictedFonts() {
	set := d.fonts()
	set.Keep(append(d.languages[:], d.language.guessed()...))
	set.Trim()
}

// blinker flips a phase, and runs a timer only while something on screen blinks.
type blinker struct {
	loop    *loop.Loop
	redraw  func()
	on, off time.Duration
	dark    bool
	timer   *loop.Timer
}

func (b *blinker) run(blinking bool) {
	if !blinking || b.on <= 0 || b.off <= 0 {
		b.timer.Stop()
		b.dark = false
	} else if !b.timer.Pending() {
		phase := b.on
		if b.dark {
			phase = b.off
		}
		b.timer = b.loop.After(phase, func() {
			b.dark = !b.dark
			b.redraw()
		})
	}
}
