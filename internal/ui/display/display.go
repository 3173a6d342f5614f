// Package display takes the terminal's text, with the overlays of the other parts, to the renderer.
package display

import (
	"image"
	"time"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/host/emulation"
	"gxterm/internal/host/pacer"
	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/fault"
	"gxterm/internal/sys/loop"
	"gxterm/internal/ui/language"
	"gxterm/internal/view"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/render"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/xfont"
)

// Display makes frames and hands them to the renderer. The pacer says when.
type Display struct {
	needs    Needs
	renderer *render.Renderer
	options  render.Options
	size     image.Point // of the window
	frame    term.Frame
	view     render.View

	// Layout has the map between the cells of the last frame and the screen.
	Layout *view.Layout
	order  view.Order // how text is ordered, whenever it is

	languages [langtag.Slots]langtag.Tag // those of the last frame
	sweep     *loop.Timer

	// overlays add highlights to the view and write over the frame, in order.
	overlays     []func(*term.Frame, *render.View)
	cursor, text blinker
	retry        drawRetry
	last         bool // the next frame is the last, so it waits for its fonts

	OnDrawn event.Of[*term.Frame]
}

type Needs struct {
	Cursor     *resources.Cursor
	Scripts    *resources.Scripts
	Configured func() render.Options // what the resources ask for now
	Conn       *xconn.Conn
	Window     xproto.Window
	Term       *term.Terminal
	Pacer      *pacer.Pacer
	Fonts      func() *xfont.Set
	Top        func() term.Line // the line in the first row
	Focused    func() bool
	Language   *language.Language
	Faults     *fault.Guard
}

func New(needs Needs, actions *binding.Actions) *Display {
	d := &Display{needs: needs, options: needs.Configured(), Layout: view.New(needs.Term, view.Unordered)}
	d.followOrder()
	needs.Fonts().SetIdle(needs.Pacer.Idle)
	d.renderer = render.New(d.needs.Conn, d.needs.Window, d.needs.Fonts(), d.options)
	blink := blinker{loop: d.needs.Conn.Loop, redraw: d.needs.Pacer.Redraw, on: d.needs.Cursor.OnTime, off: d.needs.Cursor.OffTime}
	d.cursor, d.text = blink, blink
	d.retry.redraw = d.needs.Pacer.Redraw
	d.addOrderActions(actions)
	return d
}

// FollowFonts has the next frame drawn afresh, in the set that is now in use.
func (d *Display) FollowFonts() {
	d.needs.Fonts().SetIdle(d.needs.Pacer.Idle)
	d.renderer.SetFonts(d.needs.Fonts())
	d.updateOptions()
	d.needs.Pacer.Resume()
}

// FollowConfig takes up resources that have been read again.
func (d *Display) FollowConfig() {
	d.updateOptions()
	d.followOrder()
	d.needs.Pacer.Redraw()
}

func (d *Display) updateOptions() {
	origin := d.options.Origin
	d.options = d.needs.Configured()
	d.options.Origin = origin
	d.renderer.SetOptions(d.options)
}

// Restart puts a new renderer in the place of one that a fault has interrupted.
func (d *Display) Restart() {
	old := d.renderer
	d.renderer, d.frame = render.New(d.needs.Conn, d.needs.Window, d.needs.Fonts(), d.options), term.Frame{}
	d.renderer.Resize(d.size.X, d.size.Y)
	old.Close()
}

// DrawLast draws the picture that the window ends with.
func (d *Display) DrawLast() {
	d.last = true
	d.needs.Pacer.DrawNow()
}

// RenderOptions is what a configuration asks of the renderer.
func RenderOptions(cfg *resources.Config) render.Options {
	c := &cfg.Colors
	return render.Options{
		NoColor: !c.ColorMode, NoBoldColors: !c.BoldColors, NoBoldFonts: !cfg.Fonts.AllowBoldFonts,
		NoUnderline: !c.UnderLine, ItalicUnderline: c.ItalicULMode, BlinkAsBold: c.ShowBlinkAsBold,
		AttrColorsWin: c.AttrMode, Ligatures: cfg.Scripts.Ligatures,
		NoHighlightReverse: !c.HighlightReverse, RelativeFaint: c.FaintIsRelative,
		InnerBorder: emulation.OptionalRGB(c.InnerBorder), Transparency: c.Transparency, MinimumContrast: c.MinimumContrast,
		KeepAttr: [...]bool{
			term.SpecialInverse:   c.VeryBold&1 != 0,
			term.SpecialUnderline: c.VeryBold&2 != 0,
			term.SpecialBold:      true, // xterm keeps the bold font whatever veryBoldColors says.
			term.SpecialBlink:     c.VeryBold&8 != 0,
			term.SpecialItalic:    c.VeryBold&512 != 0,
		},
	}
}

// Decorate adds an overlay.
func (d *Display) Decorate(overlay func(*term.Frame, *render.View)) {
	d.overlays = append(d.overlays, overlay)
}

func (d *Display) Resize(size, origin image.Point) {
	if origin != d.options.Origin {
		d.options.Origin = origin
		d.renderer.SetOptions(d.options)
	}
	d.size = size
	d.renderer.Resize(size.X, size.Y)
}

func (d *Display) Expose(area image.Rectangle) { d.renderer.Expose(area) }

// Draw shows a frame. It may be called in the middle of output, so it lets no panic out.
func (d *Display) Draw() {
	if d.needs.Faults.Contain(d.drawFrame) {
		d.retry.succeeded()
	} else {
		d.needs.Faults.Contain(d.Restart)
		d.retry.failed()
	}
}

func (d *Display) drawFrame() {
	f := &d.frame
	before := f.Cursor
	d.needs.Term.Snapshot(f, d.needs.Top())
	d.retry.overlay(f)
	d.needs.Language.Guess(f)
	if blink := d.needs.Cursor.Blink; blink.Locked() {
		f.Cursor.Blink = blink.Enabled()
	}
	f.Cursor.Blink = f.Cursor.Blink && d.needs.Focused()
	if f.Cursor != before {
		d.cursor.run(false) // A cursor that moves is lit.
	}
	d.view = render.View{
		Focused:   d.needs.Focused() || d.needs.Cursor.AlwaysHighlight,
		CursorOff: d.cursor.dark,
		TextOff:   d.text.dark,
		Spans:     d.view.Spans[:0],
		Layout:    d.Layout,
	}
	for _, overlay := range d.overlays {
		overlay(f, &d.view)
	}
	if f.Langs != d.languages {
		d.languages = f.Langs
		d.sweep.Stop()
		d.sweep = d.needs.Conn.Loop.After(fontGrace, d.dropEvictedFonts)
	}
	var blinks render.Blinks
	if draw := func() { blinks = d.renderer.Draw(f, d.view) }; d.last {
		draw()
	} else if !d.needs.Fonts().WithoutWaiting(draw, d.needs.Pacer.Resume) {
		d.needs.Pacer.Pause() // No frame can be drawn until the server has loaded a font.
	}
	d.cursor.run(blinks.Cursor)
	d.text.run(blinks.Text)
	d.OnDrawn.Call(f)
}

// SwapsArrows reports whether the Left and Right keys are to change places (mode 1243).
func (d *Display) SwapsArrows() bool {
	cursor := d.frame.Cursor
	return d.Layout.Row(cursor.Row).FromRight(cursor.Col) && d.needs.Term.Modes().BidiSwapArrows
}

// fontGrace is how long the languages must stay the same before the fonts of the
// evicted ones are closed. In a flood they would be needed again at once.
const fontGrace = 250 * time.Millisecond

func (d *Display) dropEvictedFonts() {
	set := d.needs.Fonts()
	set.Keep(append(d.languages[:], d.needs.Language.Guessed()...))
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
