package langtag

import (
	"strings"
	"unicode/utf8"
)

// AppendTag appends the UTF-8 that switches to language t. For the empty Tag
// that is a cancel.
func AppendTag(dst []byte, t Tag) []byte {
	if t == "" {
		return AppendCancel(dst)
	}
	dst = appendTagChar(dst, beginTag)
	for i := range len(t) {
		dst = appendTagChar(dst, t[i])
	}
	return dst
}

// AppendCancel appends the UTF-8 that cancels the language: U+E0001 U+E007F.
func AppendCancel(dst []byte) []byte {
	return appendTagChar(appendTagChar(dst, beginTag), cancelTag)
}

func appendTagChar(dst []byte, c byte) []byte {
	return append(dst, 0xF3, 0xA0, 0x80|c>>6&1, 0x80|c&0x3F)
}

// A Run is text in one language. Its only tag characters are those of emoji flags.
type Run struct {
	Text string
	Lang Tag
}

// Split cuts tagged text where its language changes. It keeps emoji flags
// whole, drops all other tag characters, and returns no empty Run. Each invalid
// byte becomes U+FFFD, so that the bytes around a dropped character cannot
// close up into a new one.
func Split(tagged string) []Run {
	if tagged == "" {
		return nil
	}
	if isPlain(tagged) {
		return []Run{{Text: tagged}}
	}
	var (
		scanner Scanner
		runs    []Run
		text    []byte
		textIn  Tag // the language of text
		current Tag
	)
	for _, r := range tagged {
		switch scanner.Feed(r) {
		case Language:
			current = Tag(scanner.Bytes())
		case Cancel:
			current = ""
		case Flag:
			text = scanner.AppendFlag(text)
		}
		if IsTagChar(r) {
			continue
		}
		if current != textIn && len(text) > 0 {
			runs = append(runs, Run{string(text), textIn})
			text = text[:0]
		}
		text, textIn = utf8.AppendRune(text, r), current
	}
	if len(text) > 0 {
		runs = append(runs, Run{string(text), textIn})
	}
	return runs
}

func isPlain(s string) bool {
	return !strings.Contains(s, "\xF3\xA0") && utf8.ValidString(s)
}

// Join is the inverse of [Split]. It writes a tag wherever the language
// changes, and leaves no language in force at the end.
func Join(runs []Run) string {
	var out []byte
	var current Tag
	for _, run := range runs {
		if run.Text != "" && run.Lang != current {
			out, current = AppendTag(out, run.Lang), run.Lang
		}
		out = append(out, run.Text...)
	}
	if current != "" {
		out = AppendCancel(out)
	}
	return string(out)
}

// Strip returns the text of [Split]'s runs without their languages.
func Strip(tagged string) string {
	runs := Split(tagged)
	if len(runs) == 1 {
		return runs[0].Text
	}
	var out strings.Builder
	for _, run := range runs {
		out.WriteString(run.Text)
	}
	return out.String()
}
