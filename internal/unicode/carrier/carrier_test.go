package carrier_test

import (
	"testing"

	"gxterm/internal/unicode/carrier"
	"gxterm/langtag"
	"gxterm/term"
)

func cellAfter(sgr string) (term.Cell, term.Span) {
	t := term.New(term.Options{Cols: 4, Rows: 2})
	_, _ = t.Write(append(langtag.AppendTag([]byte(sgr+"\x1b[H"), "de"), "直"...))
	var row term.Row
	var line term.LineText
	t.ReadRow(t.ScreenTop(), &row)
	t.ReadLine(t.ScreenTop(), &line)
	return row.Cells[0], line.Spans[0]
}

func TestATerminalReadsWhatIsCarried(t *testing.T) {
	for tag, want := range map[langtag.Tag]langtag.Tag{
		"ja": "ja", "ko-KR": "ko", "zh-TW": "zh-TW", "zh-Hant-HK": "zh-HK", "zh-Hant": "zh-Hant", "yue": "zh-HK", "sr-Latn": "sr",
		"tlh": "de", "": "de", // not carried, so the tag holds
	} {
		cell, span := cellAfter(string(carrier.AppendSGR(nil, tag)))
		if cell.Lang != want || span.Lang != want || cell.Style != (term.Style{}) || span.Style != (term.Style{}) {
			t.Errorf("%q gives %+v and %+v, want %q and no style", tag, cell, span, want)
		}
	}
}

func TestTheFormat(t *testing.T) {
	if got := string(carrier.AppendSGR(nil, "zh-TW")); got != "\x1b[53;58:2::3:122:104m" {
		t.Errorf("zh-TW is %q", got)
	}
	for _, sgr := range []string{"58:2::0:106:97", "58:2::9:106:97", "58:2::1:96:97", "58:2::1:106:123", "58:5:1"} {
		if cell, _ := cellAfter("\x1b[" + sgr + "m"); cell.Lang != "de" || cell.Style.UnderlineColor == 0 {
			t.Errorf("%s is taken for a carrier: %+v", sgr, cell)
		}
	}
}
