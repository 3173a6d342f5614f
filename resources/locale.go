package resources

import (
	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/textfile"
	"gxterm/langtag"
)

// textLocale returns the locale that arguments and resources are in.
func (l *loader) textLocale() textfile.Locale {
	encoding, _ := charset.FromLocale(l.locale()) // An unknown one is reported for the pty.
	return textfile.Locale{Encoding: textfile.Encoding(encoding.Name()), Language: langtag.FromLocale(l.locale())}
}

// fromLocale converts an argument to UTF-8.
func (l *loader) fromLocale(argument string) string {
	if data := []byte(argument); textfile.PlainPrefix(data) < len(data) {
		encoding := l.textLocale().Encoding
		if text, valid := (textfile.Sample{Data: data, Whole: true}).In(encoding); valid && encoding != textfile.UTF8 {
			return text
		}
	}
	return textfile.Mend(argument)
}

// toLocale converts the name of a file back, if the locale has its characters.
func (l *loader) toLocale(name string) string {
	encoding, _ := charset.FromLocale(l.locale())
	if name == "" || encoding.IsUTF8() {
		return name
	}
	if data, missing := charset.NewFilter(encoding, charset.Options{}).Encode(nil, []byte(name)); missing == 0 {
		return string(data)
	}
	return name
}
