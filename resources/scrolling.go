package resources

import "cmp"

// Scroll describes the scrollback.
type Scroll struct {
	SaveLines       int
	OnKey           bool // scrollKey
	OnOutput        bool // scrollTtyOutput
	Lines           int  // scrollLines: the step of scroll-back() and scroll-forw() without arguments
	AlternateScroll bool
	AllowLock       bool // allowScrollLock
}

// Scrollbar describes the scrollbar. Its colours are always set.
type Scrollbar struct {
	Visible                bool // scrollBar
	Indicator              bool // scrollIndicator
	Right                  bool // rightScrollBar
	Width                  int  // scrollbar.width or scrollbar.thickness
	Border                 int  // scrollBarBorder
	Foreground, Background Color
}

func (l *loader) scroll() Scroll {
	return Scroll{
		SaveLines:       l.number("saveLines", 0, 1<<31-1),
		OnKey:           l.boolean("scrollKey"),
		OnOutput:        l.boolean("scrollTtyOutput"),
		Lines:           l.number("scrollLines", 0, 1<<20),
		AlternateScroll: l.boolean("alternateScroll"),
		AllowLock:       l.boolean("allowScrollLock"),
	}
}

func (l *loader) scrollbar(colors *Colors) Scrollbar {
	part := func(name string) resource { return l.resource("scrollbar."+name, "scrollbar", "Scrollbar") }
	thickness := read(l, l.resource("scrollbar.thickness"), numberIn(0, 1000))
	return Scrollbar{
		Visible:    l.boolean("scrollBar"),
		Indicator:  l.boolean("scrollIndicator"),
		Right:      l.boolean("rightScrollBar"),
		Width:      cmp.Or(read(l, part("width"), numberIn(0, 1000)), thickness, 1),
		Border:     l.number("scrollBarBorder", 0, 1000),
		Foreground: cmp.Or(read(l, part("foreground"), parseColor), colors.Foreground),
		Background: cmp.Or(read(l, part("background"), parseColor), colors.Background),
	}
}
