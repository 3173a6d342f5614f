package autolang

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/term"
)

type screen struct {
	*term.Terminal
	guesser *Guesser
	frame   term.Frame
}

func newScreen(cols, rows int, assumed langtag.Tag) *screen {
	t := term.New(term.Options{Cols: cols, Rows: rows, Scrollback: 1000})
	return &screen{Terminal: t, guesser: New(t, assumed)}
}

func (s *screen) print(text string) { _, _ = s.Write([]byte(strings.ReplaceAll(text, "\n", "\r\n"))) }

func (s *screen) draw() {
	s.Snapshot(&s.frame, s.ScreenTop())
	s.guesser.Apply(&s.frame)
}

// spell writes the text of cells, with <LANG> where their language changes.
func spell(cells []term.Cell) string {
	var b strings.Builder
	var lang langtag.Tag
	for _, c := range cells {
		if c.Lang != lang && c.Lang != "" {
			b.WriteString("<" + string(c.Lang) + ">")
			lang = c.Lang
		}
		if !c.Tail {
			b.WriteRune(max(c.Rune, ' '))
		}
	}
	return strings.TrimRight(b.String(), " ")
}

// picture draws a frame and spells its rows.
func (s *screen) picture() string {
	s.draw()
	var rows []string
	for _, row := range s.frame.Rows {
		rows = append(rows, spell(row.Cells))
	}
	return strings.Trim(strings.Join(rows, "\n"), "\n")
}

// unspell takes the languages out of a picture.
var unspell = strings.NewReplacer("<ja>", "", "<ja-JP>", "", "<ko>", "", "<zh-CN>", "", "<zh-TW>", "", "<zh-HK>", "").Replace

func TestLanguagesOfText(t *testing.T) {
	for _, c := range []struct {
		name    string
		assumed langtag.Tag
		want    string
	}{
		{"each line shows its own", "", "<ja>骨です\n<ko>뼈 骨\n<zh-CN>这是骨头\n<zh-TW>這是骨頭"},
		{"Han alone", "", "<ja>東京駅前\n<zh-CN>我们\n<zh-TW>無法使用指定的目標\n<zh-TW>ㄅㄆㄇ"},
		{"hanja", "", "<ko>大韓民國은 民主共和國이다"},
		{"an open line follows", "", "<ja>です\n<ja>直骨海角\nplain\n<ja>直骨"},
		{"the nearest", "", "<ja>です\n<ko>한\n<ko>直骨\n<ko>。"},
		{"or what comes after it", "", "<ja>直骨\n<ja>です"},
		{"with nothing to go by", "en", "<zh-CN>直骨"},
		{"the user's language", "ja-JP", "<ja-JP>直骨"},
		{"after kana", "ja", "<ja>これは\n<ja>京都大学理学部\n<ja>画面更新\n<ja>写真 画像 来年度"},
		{"gives way to a document", "ja", "<zh-CN>这是说明\n<zh-CN>我们\n<zh-CN>直骨"},
		{"a variant of the user's", "zh-HK", "<zh-HK>這是說明"},
		{"panes", "", "<ja>です  │<zh-CN>这个  |<zh-TW>這個\n<ja>直骨  │<zh-CN>直骨  |<zh-TW>直骨"},
		{"columns", "", "<ja>です    <zh-CN>这个\n        <zh-CN>直骨\n<ja>直骨    <zh-CN>直骨"},
		{"a column beside Korean", "", "<zh-TW>選取      <ko>선택"},
		{"fields", "", "<ja>ファイルを開く,<zh-CN>请选择这个文件"},
		{"fields under their own", "", "<ja>開く;<zh-TW>開啟檔案;<zh-CN>打开\n<ja>設定;<zh-TW>設定;<zh-CN>直骨"},
		{"commas in a sentence", "", "<ja>直骨,海角,それです"},
		{"a horizontal border", "ja", "<zh-CN>这是说明\n<zh-CN>我们\n────────\n<ja>直骨"},
		{"a quotation", "", "<zh-CN>请打开「<ja>ファイル<zh-CN>」菜单里的设置"},
		{"with Han in it", "ja", "<zh-CN>他说“<ja>写真を撮る<zh-CN>”就走了"},
		{"the other way round", "", "<ja>彼は「<zh-CN>这是骨头<ja>」と言った"},
		{"a quotation that is not foreign", "", "<ja>まず「直骨」を押す"},
		{"a quotation alone", "", "<ja>「骨です」"},
		{"words side by side", "", "<ja>骨です <zh-CN>这个问题 <ko>한국어"},
	} {
		s := newScreen(40, 6, c.assumed)
		s.print(unspell(c.want))
		if got := s.picture(); got != c.want {
			t.Errorf("%s:\n%s\nwant\n%s", c.name, got, c.want)
		}
	}
}

func TestTextOutOfSightCounts(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"a wrapped line is one", "这\n这\n" + strings.Repeat("直", 5) + "です", "<ja>直直直直直\n<ja>です"},
		{"the scrollback", "です" + strings.Repeat("\n直骨", 100), "<ja>直骨\n<ja>直骨"},
		{"within reach", "です" + strings.Repeat("\n", reach+10) + "直骨", "<zh-CN>直骨"},
		{"but not from the alternate screen", "です\n\n\n\x1b[?1049h直骨", "<zh-CN>直骨"},
		{"nor tagged text", langtag.Join([]langtag.Run{{Text: "한글", Lang: "ko"}}) + "直骨", "<ko>한글<zh-CN>直骨"},
	} {
		s := newScreen(10, 2, "")
		s.print(c.text)
		if got := s.picture(); got != c.want {
			t.Errorf("%s:\n%s\nwant\n%s", c.name, got, c.want)
		}
	}
}

func TestPagingChangesNoForm(t *testing.T) {
	document := slices.Concat([]string{"<ja>見出しです"}, slices.Repeat([]string{"<ja>写真 直角"}, 6),
		slices.Repeat([]string{"<zh-CN>这是我们的说明"}, 2), []string{"<zh-CN>直骨", "<zh-CN>海角", "<zh-CN>直骨"})
	for _, assumed := range []langtag.Tag{"", "ja", "zh-CN"} {
		s := newScreen(20, 3, assumed)
		s.print("\x1b[?1049h")
		for _, top := range []int{0, 1, 2, 4, 6, 8, 9, 1, 9} {
			want := strings.Join(document[top:top+3], "\n")
			s.print("\x1b[H\x1b[2J")
			s.draw()
			s.print(unspell(want))
			if got := s.picture(); got != want {
				t.Errorf("auto,%s from line %d:\n%s\nwant\n%s", assumed, top, got, want)
			}
		}
	}
}

func TestWhatComesLaterChangesNoForm(t *testing.T) {
	s := newScreen(20, 4, "")
	s.print("\x1b[4H直骨\x1b[Hです")
	s.draw()
	s.print("\x1b[H这是我们\n这是我们")
	if got, want := s.picture(), "<zh-CN>这是我们\n<zh-CN>这是我们\n\n<ja>直骨"; got != want {
		t.Errorf("a status line under new text:\n%s\nwant\n%s", got, want)
	}
}

func TestTheSameTextInAnotherDocumentIsJudgedAgain(t *testing.T) {
	s := newScreen(20, 4, "")
	for _, want := range []string{"<ja>です\n<ja>直骨", "<zh-CN>这是\n<zh-CN>直骨", "<ko>한글\n<ko>直骨"} {
		s.print("\x1b[H\x1b[2J" + unspell(want))
		if got := s.picture(); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestALineChangesFormAtMostOnceWhileItIsTyped(t *testing.T) {
	for _, want := range []string{"<ja>$ 今日中国大使館前で写真を撮った", "<zh-TW>$ 今天日本的天氣真的很好", "<zh-CN>$ 日本人口研究所的最新报告"} {
		s := newScreen(40, 2, "")
		var forms []langtag.Tag
		for _, r := range unspell(want) + "\n" {
			s.print(string(r))
			if s.draw(); s.frame.Rows[0].Cells[2].Lang != "" {
				forms = append(forms, s.frame.Rows[0].Cells[2].Lang)
			}
		}
		if forms = slices.Compact(forms); len(forms) > 2 || !strings.HasPrefix(want, fmt.Sprintf("<%s>", forms[len(forms)-1])) {
			t.Errorf("%s went through %v", want, forms)
		}
	}
}

func TestEqualStampsMeanEqualCells(t *testing.T) {
	s := newScreen(20, 3, "")
	s.print("\n直骨\nplain")
	s.draw()
	guessed, plain := s.frame.Rows[1].Stamp, s.frame.Rows[2].Stamp
	if s.draw(); s.frame.Rows[1].Stamp != guessed || plain != s.Stamp(s.ScreenTop()+2) {
		t.Error("a stamp changed though its row did not")
	}
	s.print("\x1b[Hです")
	if got := s.picture(); !strings.Contains(got, "<ja>直骨") || s.frame.Rows[1].Stamp == guessed {
		t.Errorf("a row kept its stamp or its groundless guess:\n%s", got)
	}
}

func TestLinesHaveTheLanguagesThatAreDrawn(t *testing.T) {
	s := newScreen(30, 3, "")
	s.print("です\n" + strings.Repeat("直骨\n", 50) + "です\n" + strings.Repeat("直骨\n", 50) + "a │请打开「\x1b[1mファ\x1b[mイル」菜单")
	s.draw()
	lines := s.guesser.Lines()
	for n, want := range map[term.Line]string{
		s.FirstLine() + 1: "<ja>直骨", s.LastLine() - 1: "<ja>直骨",
		s.LastLine(): "<>a │<zh-CN>请打开「<ja>ファ<ja>イル<zh-CN>」菜单",
	} {
		var text term.LineText
		lines.ReadLine(n, &text)
		got := ""
		for _, span := range text.Spans {
			got += fmt.Sprintf("<%s>%s", span.Lang, text.Text[span.Start:span.End])
		}
		if got != want {
			t.Errorf("line %d is %s, want %s", n, got, want)
		}
	}
}

func TestMemoryIsBounded(t *testing.T) {
	s := newScreen(20, 4, "")
	for i := range 3 * maxKept {
		s.print(fmt.Sprintf("です\n骨%d\n", i))
		s.draw()
	}
	g := s.guesser
	if n := len(g.kept) + len(g.keptBefore) + len(g.last) + len(g.read) + len(g.readBefore); n < maxKept || n > 2*maxKept+100 {
		t.Errorf("%d things are remembered", n)
	}
}

// BenchmarkFlood is a frame of new text, with and without the guess.
func BenchmarkFlood(b *testing.B) {
	for _, c := range [][2]string{{"ascii", "some plain words "}, {"certain", "日本語の文章です。"}, {"open", "直骨 ------------ "}} {
		for _, guess := range []bool{false, true} {
			b.Run(fmt.Sprintf("%s/guess=%t", c[0], guess), func(b *testing.B) {
				s := newScreen(80, 24, "")
				text := []byte(strings.Repeat(strings.Repeat(c[1], 4)+"\r\n", 200))
				for b.Loop() {
					_, _ = s.Write(text)
					if s.Snapshot(&s.frame, s.ScreenTop()); guess {
						s.guesser.Apply(&s.frame)
					}
				}
			})
		}
	}
}

func TestEditingALineCorrectsThoseThatFollowIt(t *testing.T) {
	s := newScreen(20, 4, "")
	s.print("骨です\n直骨\n海角")
	s.draw()
	s.print("\x1b[1;3H한글")
	if got, want := s.picture(), "<ko>骨한글\n<ko>直骨\n<ko>海角"; got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
