package test

import (
	"fmt"
	"strings"
	"testing"

	"gxterm/internal/config/terminfo"
	"gxterm/test/xtest"
)

func TestReportsEqualXterms(t *testing.T) {
	s := xtest.Start(t)
	options := withResources("boldColors: false", "allowWindowOps: true", "titleModes: 2", "curses: true", "hpLowerleftBugCompat: true",
		"marginBell: true", "printerExtent: true", "brokenStringTerm: true", "checksumExtension: 1",
		onFunctionKeys("set-marginbell() set-cursesemul() set-num-lock() set-sixel-scrolling(on)"))
	xterm, gxterm := s.Xterm(options...), s.Gxterm(options...)
	const modes = "\x1b[?18$p\x1b[?19$p\x1b[?41$p\x1b[?44$p\x1b[?1035$p"
	compare := func(request string) {
		if got, want := gxterm.Query(request), xterm.Query(request); got != want || want == "" {
			t.Errorf("%q is answered with %q, and by xterm with %q", request, got, want)
		}
	}
	for _, request := range []string{
		"\x1b]Rok\x1b]P1ff0000ok\x1b]Pzzzzzzzok\x1b[6n",
		"\x1b_noise\r\nok\x1b[6n\x1bF\x1b[6n",
		"\x1b[#R\x1b[#P\x1b[#P\x1b[#R\x1b[#Q\x1b[#R\x1b[5#P\x1b[#R\x1b[5#Q\x1b[#R",
		"\x1b[H\x1b[1;2;3;4;7;9;31;48;5;99mab\x1bP$qm\x1b\\\x1b[24;33mc\x1b[m\x1b[1;1;1;2#|\x1b[1;1;1;3#|\x1b[#|\x1b[3;3;1;1#|",
		"\x1b[Ha\x1b[1;1;1;1;1;1*y\x1b]2;hex\a\x1b[21t\x1b[14t\x1b[16t\x1b[18t",
		"\x1b[?5h\x1b]10;?;?\a\x1b]11;red\a\x1b[?5l\x1b]10;?;?\a",
		"\x1b[?1051h\x1b[?1051$p\x1b[?1061$p\x1b[?1051l\x1b[?25n",
		modes,
	} {
		compare(request)
	}
	for _, w := range []*xtest.Terminal{xterm, gxterm} {
		w.Key("F1", "a")
		w.Expect("a")
	}
	compare(modes)
}

func TestExtraScrollsSaveWhatXtermSaves(t *testing.T) {
	s := xtest.Start(t)
	for i, resource := range []string{"cdXtraScroll: true", "cdXtraScroll: trim", "tiXtraScroll: true"} {
		var printed []string
		for j, start := range []func(...string) *xtest.Terminal{s.Xterm, s.Gxterm} {
			file := fmt.Sprint("paper", i, j)
			w := start(append(withResources(resource, "titeInhibit: true", "printerCommand: cat > '"+file+"'", "printAttributes: 0"), "-geometry", "9x7")...)
			w.Print("a\r\n\n\nb\x1b[?1049h\x1b[H\x1b[2Jc\x1b[?1049l\x1b[H\x1b[J\x1b[7HEND\x1b[?11i")
			printed = append(printed, waitForFile(s, file, "END\n"))
		}
		if printed[1] != printed[0] {
			t.Errorf("with %s gxterm holds %q, and xterm %q", resource, printed[1], printed[0])
		}
	}
}

func TestMode2048ReportsASizeThatTheTTYAlreadyHas(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm()
	w.Write("\x1b[?2048h")
	w.Expect("\x1b[48;24;80;432;720t")
	w.ResizeCells(50, 10)
	w.Expect("\x1b[48;10;50;180;450t")
	if cols, rows := w.TTYSize(); cols != 50 || rows != 10 {
		t.Errorf("the tty is %dx%d", cols, rows)
	}
}

func TestMode2031FollowsReverseVideoAndAReload(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm(withResources(onFunctionKeys("set-reverse-video()", "reload()"))...)
	w.Print("\x1b[?2031h")
	w.Key("F1", "F1")
	w.Expect("\x1b[?997;1n\x1b[?997;2n")
	s.WriteFile(".Xdefaults", "*background: black\n*foreground: white\n")
	w.Key("F2")
	w.Expect("\x1b[?997;1n")
}

// keysOfTerminfo names, as xdotool does, the key that each capability is meant to be.
func keysOfTerminfo() map[string]string {
	keys := map[string]string{
		"kbs": "BackSpace", "kcbt": "shift+Tab", "kent": "KP_Enter", "kbeg": "KP_Begin", "kri": "shift+Up", "kind": "shift+Down",
		"kpADD": "KP_Add", "kpSUB": "KP_Subtract", "kpMUL": "KP_Multiply", "kpDIV": "KP_Divide",
	}
	for _, key := range [][3]string{
		{"Up", "kcuu1", "kUP"}, {"Down", "kcud1", "kDN"}, {"Right", "kcuf1", "kRIT"}, {"Left", "kcub1", "kLFT"}, {"Home", "khome", "kHOM"},
		{"End", "kend", "kEND"}, {"Insert", "kich1", "kIC"}, {"Delete", "kdch1", "kDC"}, {"Prior", "kpp", "kPRV"}, {"Next", "knp", "kNXT"},
	} {
		keys[key[1]] = key[0]
		for suffix, modifiers := range map[string]string{"": "shift+", "3": "alt+", "4": "shift+alt+", "5": "ctrl+", "6": "ctrl+shift+", "7": "ctrl+alt+"} {
			keys[key[2]+suffix] = modifiers + key[0]
		}
	}
	for n := range 63 {
		keys[fmt.Sprint("kf", n+1)] = fmt.Sprint([]string{"", "shift+", "ctrl+", "ctrl+shift+", "alt+", "shift+alt+"}[n/12], "F", n%12+1)
	}
	return keys
}

func TestKeysSendWhatTheTerminfoEntrySays(t *testing.T) {
	s := xtest.Start(t)
	entry, _ := terminfo.Find("gxterm")
	keys := keysOfTerminfo()
	var names, presses []string
	for name := range entry {
		if key, ok := keys[name]; ok {
			names, presses = append(names, name), append(presses, key, "space")
		} else if name[0] == 'k' && !strings.Contains("km kmous kxIN kxOUT", name) {
			t.Errorf("no key is known for %s", name)
		}
	}
	// The default bindings keep a few of these keys for scrolling and pasting.
	w := s.Gxterm(withResources(`VT100.translations: #override <Key>: insert()`)...)
	w.Print(entry["smkx"])
	w.Key(presses...)
	for _, name := range names {
		if got := w.ReadUntil(" "); got != entry[name]+" " {
			t.Errorf("%s sends %q, but %s is %q", keys[name], got, name, entry[name])
		}
	}
}
