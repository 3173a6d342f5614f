package xfont

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/font/fontconfig"
	"gxterm/internal/font/outline"
	"gxterm/internal/font/psf"
	"gxterm/internal/x11/xconn"
	"gxterm/internal/x11/xdraw"
	"gxterm/langtag"
)

const (
	defaultFont = "-misc-fixed-medium-r-normal--18-120-100-100-c-90-iso10646-1"
	// defaultPoints is the size of the outline face that stands in for the default font:
	// where that is missing, and from hiDPI dots an inch, where it would be tiny.
	hiDPI, defaultPoints = 144, 11
	// maxCell bounds each side of a cell, so that coordinates and requests stay within the protocol's limits.
	maxCell = 250
)

// Set is a main font at one size, with all the fonts behind it.
type Set struct {
	conn        *xconn.Conn
	opts        Options
	metrics     Metrics
	pace        pace
	pool        pool
	serverFonts serverFonts
	cache       glyphCache

	// The main font is one of these three. Without one of its own, outlines is fitted to the cell.
	core        *coreFont
	console     *psf.Font
	outlineMain bool
	basePoints  float64 // the size of an outline main font at entry 0 of the menu

	outlines, doubled *outline.Set
	scanning          bool                 // the font files are being read for an index, off the loop
	named             map[string]*coreFont // by the user's spelling; nil for one that is missing
	spares            []*coreFont          // nil until they are needed
	languages         map[langtag.Tag]*language
	warned            []string
}

// Open loads the main font. One that is missing costs a warning, and is
// replaced by 9x18, the monospace outline face or fixed, whichever is found
// first. It is an error if none is, or if a console font cannot be read.
func Open(conn *xconn.Conn, opts Options) (*Set, error) {
	s := &Set{
		conn:      conn,
		opts:      opts,
		pace:      pace{loop: conn.Loop, remote: conn.Remote()},
		cache:     glyphCache{conn: conn},
		named:     map[string]*coreFont{},
		languages: map[langtag.Tag]*language{},
	}
	s.opts.Size = min(max(opts.Size, 0), len(opts.Sizes)-1)
	s.pool = pool{conn: conn, fonts: map[string]*coreFont{}, pace: &s.pace}
	s.serverFonts = serverFonts{pool: &s.pool, lists: map[string]*listing{}}
	conn.PrefetchExtensions("RENDER")
	report := s.checkNamedFonts()
	if err := s.openMain(); err != nil {
		return nil, err
	}
	report()
	if s.outlines == nil {
		m := s.metrics
		s.outlines = outline.ForCell(outline.Metrics{Width: m.Width, Height: m.Height, Ascent: m.Baseline}, s.outlineRequest())
	}
	return s, nil
}

func (s *Set) openMain() error {
	o := &s.opts
	if o.Console != "" {
		return s.openConsole()
	}
	name := s.coreName(o.Size)
	if !o.Outline && !o.CoreOnly && o.Font == "" && o.Size == 0 && o.DPI >= hiDPI && s.openOutline(cmp.Or(o.FaceSize, defaultPoints)) == nil {
		return nil
	}
	if o.Outline {
		err := s.openOutline(0)
		if err == nil {
			return nil
		}
		s.warn("%v; using core fonts", err)
	}
	if s.openCore(name) {
		return nil
	}
	var instead string
	switch {
	case name != defaultFont && s.openCore(defaultFont):
		instead = "9x18"
	case !o.Outline && s.openOutline(cmp.Or(o.FaceSize, defaultPoints)) == nil:
		instead = "the monospace outline font"
	case s.openCore("fixed"):
		instead = "fixed"
	default:
		return fmt.Errorf("the X server has neither the font %q nor fixed", name)
	}
	s.warnMissing(name, instead)
	return nil
}

func (s *Set) openCore(name string) bool {
	if x := parseXLFD(name); x.concrete() {
		s.serverFonts.prefetch(familyPattern(x))
	}
	f := s.coreNamed(name)
	if f == nil {
		return false
	}
	if f.pixels > 0 {
		s.serverFonts.prefetch(familyPattern(f.xlfd))
	}
	if f.assumeASCII(); f.ascii == 0 && f.shapes == nil {
		s.pool.wholeQuery(f).wait()
	}
	width := f.cellWidth()
	if f.broken || width > maxCell || f.height() > maxCell {
		return false
	}
	s.core = f
	s.setMetrics(width, f.ascent, f.descent)
	return true
}

// cellWidth is that of the widest ASCII character, or half that of a font with none.
func (f *coreFont) cellWidth() int {
	if f.ascii != 0 {
		return f.ascii.advance()
	}
	width := 0
	for r := ' '; r <= '~'; r++ {
		if code, ok := f.encode(r); ok && int(code) < len(f.shapes) {
			width = max(width, f.shapes[code].advance())
		}
	}
	if width == 0 && doubleByteEncoder(f.charset) != nil {
		return (f.most.advance + 1) / 2
	}
	return cmp.Or(width, f.most.advance)
}

// coreNamed opens a font that the user names, for the life of the set.
func (s *Set) coreNamed(name string) *coreFont {
	f, known := s.named[name]
	if !known {
		if f = s.pool.openNamed(name); f == nil && sizePattern(name) != "" {
			if listed := listedNames(s.pool.sendList(opListFonts, sizePattern(name), 1)); len(listed) > 0 {
				f = s.pool.openNamed(listed[0])
			}
		}
		if f != nil {
			f.users++
		}
		s.named[name] = f
	}
	return f
}

// sizePattern turns a name such as 9x18, 9x18bold or 18x18ja, for which a server
// may have no alias, into a pattern. It returns "" for any other name.
func sizePattern(name string) string {
	var width, height int
	var suffix string
	if n, _ := fmt.Sscanf(strings.ToLower(name), "%dx%d%s", &width, &height, &suffix); n < 2 {
		return ""
	}
	weight := "medium"
	if suffix == "b" || suffix == "bold" {
		weight, suffix = "bold", ""
	}
	return fmt.Sprintf("-misc-fixed-%s-r-*-%s-%d-*-%d0-%s", weight, suffix, height, width, unicodeCharset)
}

func (s *Set) outlineRequest() outline.Request {
	o := &s.opts
	faces := map[string]string{}
	for _, f := range o.ByLanguage {
		if !f.Core {
			faces[string(f.Lang)] = f.Name
		}
	}
	settings := fontconfig.Pattern{}
	if o.NoAntialias {
		settings.Set("antialias", "false")
	}
	for _, p := range fontconfig.ParseNames(o.Rendering) {
		settings.Fill(p)
	}
	return outline.Request{
		Face: o.Face, WideFace: o.WideFace, LangFaces: faces,
		Size: o.FaceSize, DPI: o.DPI, Settings: settings, FillWideCells: o.FillWideCells,
		Warn: func(message string) { s.warn("%s", message) },
	}
}

// openOutline makes an outline face the main font. points, unless 0, stands in for FaceSize.
func (s *Set) openOutline(points float64) error {
	if s.cache.extension() == nil {
		return s.whyNoRender()
	}
	request := s.outlineRequest()
	request.Size = cmp.Or(points, request.Size)
	faces, err := outline.Open(request)
	if err != nil {
		return err
	}
	s.basePoints = faces.Points()
	if size := cmp.Or(s.opts.Points, s.menuPoints(s.opts.Size, faces.Points())); size != faces.Points() {
		faces = faces.WithSize(size)
	}
	m := faces.Metrics()
	if m.Width > maxCell || m.Height > maxCell {
		return fmt.Errorf("%g points is too large: a cell may have %d pixels a side", faces.Points(), maxCell)
	}
	s.outlines, s.outlineMain = faces, true
	s.setMetrics(m.Width, m.Ascent, m.Height-m.Ascent)
	return nil
}

// whyNoRender says why glyphs cannot be drawn with the RENDER extension.
func (s *Set) whyNoRender() error {
	if _, ok := s.conn.Extension("RENDER"); !ok {
		return errors.New("the X server has no RENDER extension, which outline fonts need")
	}
	if !s.maySmooth() {
		return fmt.Errorf("outline fonts need a TrueColor screen, and this one has a colour map of depth %d", s.conn.Depth)
	}
	return fmt.Errorf("the X server's RENDER extension is older than 0.10 or cannot draw at depth %d, as outline fonts need", s.conn.Depth)
}

// maySmooth tells, without a round trip, whether outline glyphs can have smooth edges.
func (s *Set) maySmooth() bool {
	_, ok := s.conn.Extension("RENDER")
	return ok && s.conn.Visual.Class == xproto.VisualClassTrueColor
}

func (s *Set) setMetrics(width, ascent, descent int) {
	scale := min(max(cmp.Or(s.opts.ScaleHeight, 1), 0.9), 1.5)
	height := max(int(math.Ceil(float64(float32(scale)*float32(ascent+descent)))), 1)
	shift := int(float64(height) * max(scale-1, 0) / 2)
	shift = min(shift, max(height-ascent-descent, 0))
	s.metrics = Metrics{Width: max(width, 1), Height: height, Ascent: ascent, Descent: descent, Baseline: ascent + shift}
}

func (s *Set) warn(format string, args ...any) {
	if message := fmt.Sprintf(format, args...); s.opts.Warn != nil && !slices.Contains(s.warned, message) {
		s.warned = append(s.warned, message)
		s.opts.Warn(message)
	}
}

// Metrics returns the size of a cell.
func (s *Set) Metrics() Metrics { return s.metrics }

// Options returns what the set was opened with, and its present language. To
// change fonts, open a new set with a changed copy and close the old one.
func (s *Set) Options() Options { return s.opts }

// IsOutline reports whether the main font is an outline face, whatever was asked for.
func (s *Set) IsOutline() bool { return s.outlineMain }

// Name returns the name of the main font.
func (s *Set) Name() string {
	switch {
	case s.core != nil:
		return s.core.name
	case s.console != nil:
		return s.opts.Console
	}
	return cmp.Or(s.opts.Face, "monospace")
}

// Language returns the language of untagged text.
func (s *Set) Language() langtag.Tag { return s.opts.Language }

// NamedForms returns the language that the user's wide or main font is made for, if that is Chinese, Japanese or Korean, or else "".
func (s *Set) NamedForms() langtag.Tag {
	if s.outlineMain {
		return langtag.Tag(s.outlines.NamedForms())
	}
	font := s.core
	if s.opts.Wide != "" {
		font = s.coreNamed(s.opts.Wide)
	}
	if font == nil {
		return ""
	}
	for _, tag := range [...]langtag.Tag{"ja", "ko", "zh-CN", "zh-TW"} {
		if addStylesOf(tag).stepOf(font.addStyle) < stepAnyRegion || slices.Contains(legacyRegistries(tag), registry(font.charset)) {
			return tag
		}
	}
	return ""
}

// SetLanguage changes the language of untagged text. It makes every [Face] invalid.
func (s *Set) SetLanguage(tag langtag.Tag) {
	if tag == s.opts.Language {
		return
	}
	s.opts.Language = tag
	for _, l := range s.languages {
		l.faces = [styles]*Face{}
	}
}

// Keep forgets every language but the default and those given, and so makes
// their faces invalid. Fonts that no language still uses are closed by [Set.Trim].
func (s *Set) Keep(tags []langtag.Tag) {
	for tag, l := range s.languages {
		if tag != s.opts.Language && !slices.Contains(tags, tag) {
			for _, f := range l.fonts {
				s.pool.release(f)
			}
			delete(s.languages, tag)
		}
	}
}

// Flush uploads the glyphs that faces have returned. Call it before sending the requests that draw them.
func (s *Set) Flush() { s.conn.Send(&s.cache.batch) }

// Render returns the extension that draws the glyphs returned so far, or nil if none needs it.
func (s *Set) Render() *xdraw.Render { return s.cache.render }

// maxLanguages bounds the languages of a set whose user does not call Keep.
const maxLanguages = 128

// Trim closes unused fonts, and empties the glyph cache if it is over its limit.
// Call it after a frame is sent: it makes every Face and every glyph invalid.
func (s *Set) Trim() {
	if len(s.languages) > maxLanguages {
		s.Keep(nil)
	}
	s.pool.sweep()
	if s.cache.full() {
		s.cache.empty()
		for _, l := range s.languages {
			l.faces = [styles]*Face{}
		}
	}
}

// Close frees all that the set has on the server, and closes its font files.
func (s *Set) Close() {
	s.pace.still.Stop()
	s.outlines.Close()
	s.cache.empty()
	for _, f := range s.pool.fonts {
		s.pool.close(f)
	}
}
