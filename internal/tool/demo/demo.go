// Package demo makes the page that gxterm -demo shows before the shell.
package demo

import (
	"fmt"
	"strings"

	"gxterm/internal/text/width"
	"gxterm/langtag"
)

// han is characters whose usual shapes differ between the languages, and which
// all of their national character sets have.
const han = "直 骨 海 角 今 令 刃 化 次 空 返 道"

const (
	bold  = "\x1b[1m"
	blue  = "\x1b[38;5;32m"
	grey  = "\x1b[38;5;244m"
	plain = "\x1b[m"
)

type language struct {
	tag           langtag.Tag
	english, name string
}

// Text returns the page as terminal output. It is at most 78 columns wide, and
// leaves room for a prompt in 24 rows.
func Text() []byte {
	languages := []language{
		{"ja", "Japanese", "日本語"},
		{"ko", "Korean", "한국어"},
		{"zh-CN", "Chinese, mainland", "简体中文"},
		{"zh-TW", "Chinese, Taiwan", "繁體中文"},
		{"zh-HK", "Chinese, Hong Kong", "香港中文"},
	}
	lines := []string{
		"",
		bold + "gxterm" + plain + " draws each character in the shape that its language gives it.",
		"Every row below has the same twelve code points. Only the tag differs.",
		"",
		rule("┌", "┬", "┐"),
	}
	for i, l := range languages {
		if i > 0 {
			lines = append(lines, rule("├", "┼", "┤"))
		}
		lines = append(lines, row(l))
	}
	lines = append(lines,
		rule("└", "┴", "┘"),
		"",
		hint("gxterm -lang ja", "a terminal for Japanese"),
		hint("gxterm -lang auto", "the language of each line is worked out"),
		hint("gxterm -tag ko notes.txt", "show one file as Korean"),
		"",
	)
	var page []byte
	for _, line := range lines {
		if line != "" {
			page = append(page, "  "+line...)
		}
		page = append(page, "\r\n"...)
	}
	return page
}

// The cells of the table's columns, without their margins.
const (
	tagCells     = 5
	englishCells = 18
	nameCells    = 8
)

func rule(left, middle, right string) string {
	bar := func(cells int) string { return strings.Repeat("─", cells+2) }
	return grey + left + bar(tagCells+1+englishCells+1+nameCells) + middle + bar(width.String(han)) + right + plain
}

func row(l language) string {
	const edge = grey + "│" + plain
	tagged := func(text string) string { return langtag.Join([]langtag.Run{{Text: text, Lang: l.tag}}) }
	padding := strings.Repeat(" ", nameCells-width.String(l.name))
	return fmt.Sprintf("%s %s%-*s%s %-*s %s %s %s %s",
		edge, bold+blue, tagCells, l.tag, plain, englishCells, l.english, tagged(l.name)+padding, edge, tagged(han), edge)
}

func hint(command, meaning string) string {
	return fmt.Sprintf("%s%-27s%s%s", blue, command, plain, meaning)
}
