// Package fonts opens the fonts that the resources name, and has the actions that change them.
package fonts

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"io"
	"reflect"
	"strconv"
	"strings"

	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/notice"
	"gxterm/internal/x11/xconn"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
	"gxterm/xfont"
)

// Fonts holds the font set in use, and changes it.
type Fonts struct {
	needs   Needs
	set     *xfont.Set
	initial xfont.Options
	loaded  string // the argument of the last load-vt-fonts

	OnChange event.Listeners // the set is another, or draws differently; the old one is still open
}

type Needs struct {
	Cfg        *resources.Fonts
	Configured func() xfont.Options // what the resources ask for now
	Conn       *xconn.Conn
	Term       *term.Terminal
	Status     notice.Board
}

func New(needs Needs, actions *binding.Actions, hooks *term.Hooks) (f *Fonts, err error) {
	f = &Fonts{needs: needs, initial: needs.Configured()}
	if f.set, err = xfont.Open(f.needs.Conn, f.initial); err != nil {
		return nil, err
	}
	f.needs.Term.SetCellSize(f.Cell().X, f.Cell().Y)
	hooks.SetFont, hooks.Font = f.setByProgram, func() string { return f.set.Name() }
	actions.Do(resources.ActionLargerFont, func() { f.step(1) })
	actions.Do(resources.ActionSmallerFont, func() { f.step(-1) })
	actions.On(resources.ActionSetFont, f.choose)
	actions.Toggle(resources.ActionSetRenderFont, func() bool { return f.set.IsOutline() }, func(on bool) {
		o := f.set.Options()
		o.Outline, o.CoreOnly = on, !on
		f.change(o)
	})
	actions.On(resources.ActionLoadFonts, func(act resources.Action) { f.load(act.Arg(0)) })
	actions.Toggle(resources.ActionAllowBoldFonts, func() bool { return f.needs.Cfg.AllowBoldFonts }, func(on bool) {
		f.needs.Cfg.AllowBoldFonts = on
		f.OnChange.Call()
	})
	return f, nil
}

// Options is what a configuration asks for on a screen.
func Options(conn *xconn.Conn, cfg *resources.Config) xfont.Options {
	c := &cfg.Fonts
	o := xfont.Options{
		Font: c.Font, Bold: c.BoldFont, Wide: c.WideFont, WideBold: c.WideBoldFont,
		Outline: c.RenderFont, Face: c.FaceName, WideFace: c.FaceNameDoublesize, FaceSize: c.FaceSize,
		DPI: c.DPI, NoAntialias: !c.Antialias, Rendering: c.Rendering, FillWideCells: c.FillWideCells,
		Console: c.PSF, DirectZone: cfg.Charset.Linux, Size: c.InitialFont,
		Language: cfg.Language.Default, LangFallback: cfg.Language.Fallback,
		ScaleHeight: c.ScaleHeight, NoOverstrike: !c.BoldMode, ForceBoxChars: c.ForceBoxChars,
		Warn: func(message string) { notice.Warn(errors.New(blameFont(cfg, message).String())) },
	}
	for i, size := range c.Sizes {
		if o.Sizes[i].Font = size.Font; cfg.Origin("faceSize"+strconv.Itoa(i)) != "" {
			o.Sizes[i].FaceSize = size.FaceSize
		}
	}
	if c.FaceName == "" && cfg.Origin("faceSize") == "" {
		o.FaceSize = standInPoints
	}
	for _, font := range c.ByLanguage {
		o.ByLanguage = append(o.ByLanguage, xfont.LanguageFont(font))
	}
	if screen := conn.Screen; o.DPI == 0 && screen.HeightInMillimeters > 0 {
		o.DPI = believable(25.4*float64(screen.HeightInPixels)/float64(screen.HeightInMillimeters), screen.WidthInPixels, screen.HeightInPixels)
	}
	return o
}

// standInPoints is the size of an outline font that takes the place of 9x18.
const standInPoints = 11

// believable bounds a high resolution that a server claims for a screen of some pixels, so that
// the default window fits. Virtual screens and televisions often state sizes that are far too small.
func believable(dpi float64, width, height uint16) float64 {
	const high, usual = 144, 96
	const inchesWide, inchesHigh = 8.5, 5.5 // 80 by 24 cells at standInPoints, and a frame
	if dpi < high {
		return dpi
	}
	return max(usual, min(dpi, float64(width)/inchesWide, float64(height)/inchesHigh))
}

// Explain writes how the fonts of each language are chosen.
func Explain(w io.Writer, conn *xconn.Conn, cfg *resources.Config, langs []langtag.Tag) error {
	set, err := xfont.Open(conn, Options(conn, cfg))
	if err != nil {
		return err
	}
	var reports []string
	for _, lang := range langs {
		reports = append(reports, set.Explain(lang))
	}
	_, err = fmt.Fprint(w, strings.Join(reports, "\n"))
	return err
}

func (f *Fonts) Cell() image.Point {
	m := f.set.Metrics()
	return image.Pt(m.Width, m.Height)
}

// change opens another set. The window keeps its number of cells.
func (f *Fonts) change(o xfont.Options) {
	set, err := xfont.Open(f.needs.Conn, o)
	if err != nil {
		f.needs.Status.Warn(err)
		return
	}
	old := f.set
	f.set = set
	f.needs.Term.SetCellSize(f.Cell().X, f.Cell().Y)
	f.OnChange.Call()
	old.Close()
}

// FollowConfig takes up font resources that have been read again. If they are
// as they were, the size that the user has chosen stays.
func (f *Fonts) FollowConfig() {
	fresh, old := f.needs.Configured(), f.initial
	f.initial = fresh
	fresh.Warn, old.Warn = nil, nil // No two functions are equal.
	if !reflect.DeepEqual(fresh, old) {
		fresh.Warn, fresh.Language = f.initial.Warn, f.set.Language()
		f.loaded = ""
		f.change(fresh)
	}
}

// Restart opens the same fonts anew.
func (f *Fonts) Restart() { f.change(f.set.Options()) }

// Current is the set in use, until the next OnChange.
func (f *Fonts) Current() *xfont.Set { return f.set }

func (f *Fonts) NamedForms() langtag.Tag { return f.set.NamedForms() }

// Serves reports whether there is a font for a language.
func (f *Fonts) Serves(tag langtag.Tag) bool { return f.set.Serves(tag) }

// FontOf names the font that draws a column of a row, or returns "" if none does.
func (f *Fonts) FontOf(row []term.Cell, col int) string {
	var style xfont.Style
	c := &row[col]
	if c.Style.Attrs&term.Bold != 0 && f.needs.Cfg.AllowBoldFonts {
		style |= xfont.Bold
	}
	if c.Style.Attrs&term.Italic != 0 {
		style |= xfont.Italic
	}
	return f.set.FontOf(row, col, style)
}

// SetLanguage sets the language of untagged text.
func (f *Fonts) SetLanguage(tag langtag.Tag) {
	f.set.SetLanguage(tag)
	f.OnChange.Call()
}

func (f *Fonts) step(direction int) {
	next := f.set.Larger
	if direction < 0 {
		next = f.set.Smaller
	}
	if o, ok := next(); ok {
		f.change(o)
	} else {
		f.needs.Status.Beep()
	}
}

// choose is set-vt-font.
func (f *Fonts) choose(act resources.Action) {
	switch which := strings.ToLower(act.Arg(0)); {
	case which == "" || which[0] == 'd':
		f.chooseEntry(0)
	case (which[0] == 'e' || which[0] == 's') && act.Arg(1) != "":
		f.chooseByName(act.Arg(1), act.Arg(2))
	default:
		entry, _ := strconv.Atoi(which) // What is no number is the default entry.
		f.chooseEntry(entry)
	}
}

func (f *Fonts) chooseEntry(entry int) {
	o := f.initial
	o.Outline, o.CoreOnly = f.set.IsOutline(), f.set.Options().CoreOnly
	o.Language, o.Size = f.set.Language(), max(0, min(entry, len(o.Sizes)-1))
	if fonts, ok := f.needs.Cfg.Alternatives[f.loaded]; ok {
		if fonts.Font != "" { // The usual bold and wide fonts would not fit it.
			o.Font, o.Bold, o.Wide, o.WideBold = fonts.Font, "", "", ""
		}
		o.Bold, o.Wide, o.WideBold = cmp.Or(fonts.BoldFont, o.Bold), cmp.Or(fonts.WideFont, o.Wide), cmp.Or(fonts.WideBoldFont, o.WideBold)
		for i, name := range fonts.Sizes {
			o.Sizes[i].Font = cmp.Or(name, o.Sizes[i].Font)
		}
	}
	f.change(o)
}

// load is load-vt-fonts.
func (f *Fonts) load(name string) {
	if name != "" && f.needs.Cfg.Alternatives[name] == (resources.CoreFonts{}) {
		f.needs.Status.Warn(fmt.Errorf("load-vt-fonts: there is no resource such as *VT100.%s.font", name))
		return
	}
	f.loaded = name
	f.chooseEntry(f.set.Options().Size)
}

func (f *Fonts) chooseByName(name, bold string) {
	o := f.set.Options()
	o.Size, o.Console = 0, ""
	if f.set.IsOutline() {
		o.Face = name
	} else {
		o.Font, o.Bold, o.Wide, o.WideBold = name, bold, "", ""
	}
	f.change(o)
}

// setByProgram is OSC 50: a name, or # with an entry's number or a signed step.
func (f *Fonts) setByProgram(name string) {
	entry, ok := strings.CutPrefix(name, "#")
	if !ok {
		f.chooseByName(name, "")
		return
	}
	entry, _, _ = strings.Cut(entry, " ")
	n, err := strconv.Atoi(entry)
	if !strings.HasPrefix(entry, "+") && !strings.HasPrefix(entry, "-") {
		f.chooseEntry(n)
		return
	}
	if err != nil {
		n, _ = strconv.Atoi(entry[:1] + "1")
	}
	for range min(max(n, -n), len(f.initial.Sizes)) {
		f.step(n)
	}
}
