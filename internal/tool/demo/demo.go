// Package demo makes the page that gxterm -demo shows before the shell.
package demo

import (
	"fmt"

	"gxterm/internal/unicode/width"
	"gxterm/langtag"
)

// Options come before the user's own, so that one family of outlines draws every language.
var Options = []string{"-fa", "monospace", "-fs", "13"}

// Han is characters whose usual shapes differ between the languages, and which
// all of their national character sets have.
const Han = "直骨海角今刃返"

// Languages are those that the page shows Han in.
var Languages = []langtag.Tag{"ja", "ko", "zh-CN", "zh-TW", "zh-HK"}

const (
	bold  = "\x1b[1m"
	blue  = "\x1b[38;5;32m"
	grey  = "\x1b[38;5;244m"
	plain = "\x1b[m"
	// The halves of a line of double size.
	top, bottom = "\x1b#3", "\x1b#4"
)

func tagged(lang langtag.Tag, text string) string {
	return langtag.Join([]langtag.Run{{Text: text, Lang: lang}})
}

// Text returns the page as terminal output. It is at most 78 columns wide, and
// leaves room for a prompt in 24 rows.
func Text() []byte {
	const tagCells, gap = 6, "  "
	column := 2 * width.String(Han+gap)
	lines := []string{
		"",
		"  " + bold + "gxterm" + plain + " draws each character in the shape that its language gives it.",
		"  Every row below has the same seven code points. Only the tag differs.",
		"",
		fmt.Sprintf("  %*s%s%-*s%s%s", 2*tagCells, "", bold, column, "gxterm", plain+grey, "one form for all, as in xterm"+plain),
	}
	for _, lang := range Languages {
		// Of the same family, xterm takes the Japanese face for everything.
		row := fmt.Sprintf(" %s%-*s%s%s", blue, tagCells, lang, plain, tagged(lang, Han)+gap+grey+tagged("ja", Han)+plain)
		lines = append(lines, top+row, bottom+row)
	}
	lines = append(lines,
		"",
		sample("ar", "مرحبا بالعالم")+sample("he", "שָׁלוֹם עוֹלָם")+sample("hi", "नमस्ते दुनिया")+sample("th", "สวัสดีชาวโลก"),
		"",
		hint("gxterm -lang ja", "a terminal for Japanese"),
		hint("gxterm -tag zh-TW -e vim", "an editor in Taiwan's forms"),
		hint("gxterm -tag ko notes.txt", "show one file as Korean"),
		"",
	)
	var page []byte
	for _, line := range lines {
		page = append(page, line+"\r\n"...)
	}
	return page
}

func sample(lang langtag.Tag, text string) string {
	return "  " + blue + string(lang) + plain + " " + tagged(lang, text)
}

func hint(command, meaning string) string {
	return fmt.Sprintf("  %s%-27s%s%s", blue, command, plain, meaning)
}
