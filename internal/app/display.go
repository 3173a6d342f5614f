package app

import (
	"image"
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
)

// display makes frames and hands them to the renderer. The pacer says when.
type display struct {
	app      *app
	renderer *render.Renderer
	options  render.Options
	frame    term.Frame
	view     render.View

	languages [langtag.Slots]langtag.Tag // those of the last frame
	sweep     *loop.Timer

	// overlays add highlights to the view and write over the frame, in order.
	overlays     []func(*term.Frame, *render.View)
	cursor, text blinker
	loading      bool // no frame can be drawn until the server has loaded a font
}

func newDisplay(a *app) *display {
	d := &display{app: a, options: renderOptions(a.cfg)}
	d.renderer = render.New(a.conn, a.window.ID, a.fonts.set, d.options)
	blink := blinker{app: a, on: a.cfg.Cursor.OnTime, off: a.cfg.Cursor.OffTime}
	d.cursor, d.text = blink, blink
	return d
}

func renderOptions(cfg *resources.Config) render.Options {
	c := &cfg.Colors
	return render.Options{
		NoColor: !c.ColorMode, NoBoldColors: !c.BoldColors, NoBoldFonts: !cfg.Fonts.AllowBoldFonts,
		NoUnderline: !c.UnderLine, ItalicUnderline: c.ItalicULMode, BlinkAsBold: c.ShowBlinkAsBold,
		AttrColorsWin: c.AttrMode,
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
	d.renderer.Resize(size.X, size.Y)
}

func (d *display) expose(area image.Rectangle) { d.renderer.Expose(area) }

func (d *display) draw() {
	a, f := d.app, &d.frame
	before := f.Cursor
	a.term.Snapshot(f, a.viewport.top())
	if blink := a.cfg.Cursor.Blink; blink.Locked() {
		f.Cursor.Blink = blink.Enabled()
	}
	if f.Cursor != before {
		d.cursor.run(false) // A cursor that moves is lit.
	}
	d.view = render.View{
		Focused:      a.focus.has() || a.cfg.Cursor.AlwaysHighlight,
		CursorOff:    d.cursor.dark,
		TextOff:      d.text.dark,
		Flash:        a.bell.flashing.Pending(),
		Spans:        d.view.Spans[:0],
		RowLanguages: a.language.ofRows(f),
	}
	for _, overlay := range d.overlays {
		overlay(f, &d.view)
	}
	a.keys.overlay(f)
	a.status.overlay(f)
	if f.Langs != d.languages {
		d.languages = f.Langs
		d.sweep.Stop()
		d.sweep = a.loop.After(fontGrace, d.dropEvictedFonts)
	}
	var blinks render.Blinks
	if draw := func() { blinks = d.renderer.Draw(f, d.view) }; a.closing {
		draw()
	} else {
		d.loading = !a.fonts.set.Eagerly(draw, d.fontLoaded)
	}
	d.cursor.run(blinks.Cursor)
	d.text.run(blinks.Text)
	d.updateSurroundings()
}

// fontGrace is how long the languages must stay the same before the fonts of the
// evicted ones are closed. In a flood they would be needed again at once.
const fontGrace = 250 * time.Millisecond

func (d *display) dropEvictedFonts() {
	set := d.app.fonts.set
	set.Keep(append(d.languages[:], d.view.RowLanguages...))
	set.Trim()
}

func (d *display) fontLoaded() {
	d.loading = false
	d.app.pacer.redraw()
}

// updateSurroundings brings what lies outside the cells up to date with the frame.
func (d *display) updateSurroundings() {
	a, background := d.app, d.frame.Palette.Background
	if d.frame.ReverseVideo {
		background = d.frame.Palette.Foreground
	}
	a.window.SetBackground(a.pixel(background))
	a.titles.publish()
	a.mouse.update()
	if a.layout.bar != nil {
		a.layout.bar.SetThumb(a.viewport.fractions())
	}
}

// blinker flips a phase, and runs a timer only while something on screen blinks.
type blinker struct {
	app     *app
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
		b.timer = b.app.loop.After(phase, func() {
			b.dark = !b.dark
			b.app.pacer.redraw()
		})
	}
}
