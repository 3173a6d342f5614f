package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
)

const (
	cols, rows = 120, 40
	geometry   = "120x40+0+0"

	coreFont     = "-misc-fixed-medium-r-normal--18-120-100-100-c-90-iso10646-1"
	coreWideFont = "-misc-fixed-medium-r-normal-ja-18-120-100-100-c-180-iso10646-1"

	// At 15 pixels this face has the cell of the core font, 9x18.
	face     = "DejaVu Sans Mono"
	wideFace = "Noto Sans Mono CJK JP"
	faceSize = ":pixelsize=15"

	subject  = "gxterm"
	baseline = "baseline"
)

// terminal says how to start one of the contestants, up to its -e.
type terminal struct {
	name, program string
	maxScrollback int
	args          func(outline bool, scrollback int) []string
}

func (t terminal) String() string { return t.name }

// terminals get the same size, fonts and scrollback, no scrollbar, and
// otherwise their defaults.
func terminals() []terminal {
	return []terminal{
		{subject, "", math.MaxInt, gxtermArgs},
		{"xterm", "xterm", math.MaxInt, xtermArgs},
		{"urxvt", "urxvt", math.MaxInt, urxvtArgs},
		{"st", "stterm", 0, stArgs},
		{"alacritty", "alacritty", 100_000, alacrittyArgs},
	}
}

// with gives the terminal with more arguments, which outrank its usual ones.
func (t terminal) with(more ...string) terminal {
	usual := t.args
	t.args = func(outline bool, scrollback int) []string { return append(usual(outline, scrollback), more...) }
	return t
}

// without gives the terminal without one of its usual options and that option's value.
func (t terminal) without(option string) terminal {
	usual := t.args
	t.args = func(outline bool, scrollback int) []string {
		args := usual(outline, scrollback)
		i := slices.Index(args, option)
		return slices.Delete(args, i, i+2)
	}
	return t
}

func xtermStyleArgs(outline bool, scrollback int) []string {
	args := []string{"-geometry", geometry, "-sl", strconv.Itoa(scrollback)}
	if outline {
		return append(args, "-fa", face+faceSize, "-fd", wideFace+faceSize)
	}
	return append(args, "-fn", coreFont, "-fw", coreWideFont)
}

func gxtermArgs(outline bool, scrollback int) []string {
	return append(xtermStyleArgs(outline, scrollback), "-lang", "ja")
}

func xtermArgs(outline bool, scrollback int) []string {
	return append(xtermStyleArgs(outline, scrollback), "-u8", "-ut")
}

func urxvtArgs(outline bool, scrollback int) []string {
	fonts := coreFont + "," + coreWideFont
	if outline {
		fonts = "xft:" + face + faceSize + ",xft:" + wideFace + faceSize
	}
	return []string{"-geometry", geometry, "-sl", strconv.Itoa(scrollback), "+sb", "-ut", "-fn", fonts}
}

func stArgs(bool, int) []string { return []string{"-g", geometry, "-f", face + faceSize} }

func alacrittyArgs(_ bool, scrollback int) []string {
	return []string{"-o", "font.normal.family=" + face, "font.size=11.25", "window.position.x=0", "window.position.y=0",
		fmt.Sprint("window.dimensions.columns=", cols), fmt.Sprint("window.dimensions.lines=", rows),
		fmt.Sprint("scrolling.history=", scrollback)}
}
