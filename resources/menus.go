package resources

import (
	"cmp"
	"time"
)

// Menu describes the popup menus. Its colours are always set.
type Menu struct {
	Font                   string // a core font, or empty for the default font
	Foreground, Background Color
}

// Bell describes what BEL does.
type Bell struct {
	Visual       bool          // visualBell
	VisualDelay  time.Duration // visualBellDelay
	Urgent       bool          // bellIsUrgent
	Pop          bool          // popOnBell
	SuppressTime time.Duration // bellSuppressTime
}

func (l *loader) menu(colors *Colors) Menu {
	part := func(name string) resource { return l.resource("mainMenu."+name, "mainMenu", "SimpleMenu", "SmeBSB") }
	return Menu{
		Font:       unquote(read(l, part("entry.font"), parseText)),
		Foreground: cmp.Or(read(l, part("entry.foreground"), parseColor), colors.Foreground),
		Background: cmp.Or(read(l, part("background"), parseColor), colors.Background),
	}
}

func (l *loader) bell() Bell {
	return Bell{
		Visual:       l.boolean("visualBell"),
		VisualDelay:  l.milliseconds("visualBellDelay"),
		Urgent:       l.boolean("bellIsUrgent"),
		Pop:          l.boolean("popOnBell"),
		SuppressTime: l.milliseconds("bellSuppressTime"),
	}
}
