package vimode

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gxterm/internal/input/keyboard"
	"gxterm/internal/text/textsel"
	"gxterm/internal/unicode/keysym"
	"gxterm/langtag"
	"gxterm/term"
	"gxterm/test/seed"
)

type fixture struct {
	*Mode
	top  term.Line
	last Request
}

func start(cols, rows int, output string) *fixture {
	t := term.New(term.Options{Cols: cols, Rows: rows, Scrollback: 100})
	_, _ = t.Write([]byte(strings.ReplaceAll(output, "\n", "\r\n")))
	f := &fixture{top: t.ScreenTop()}
	f.Mode = Start(t, View{
		Top:      func() term.Line { return f.top },
		ScrollTo: func(top term.Line) { f.top = t.NearestLine(min(top, t.ScreenTop())) },
	})
	return f
}

func (f *fixture) press(keys string) {
	for _, r := range keys {
		key := keyboard.Key{Sym: keysym.FromRune(r), Latin: keysym.FromRune(r).Lower()}
		if r < ' ' {
			key = keyboard.Key{Mods: keyboard.Ctrl, Latin: keysym.Keysym(r | 0x40).Lower()}
		}
		f.last = f.Press(key)
	}
}

func (f *fixture) selected() string {
	r, ok := f.Selection()
	if !ok {
		return ""
	}
	runs, _ := textsel.Extract(f.terminal, r, false, 1<<20)
	return langtag.Join(runs)
}

const sample = `func main(a, b []int) {
    x := f(a[0], "直す骨") // é.g. foo_bar-baz

    if x { y() }

    return a,b
}
end of the text`

// Each script is commands that end in a copy. Vim says what that holds, and where it starts.
func TestMotionsSelectWhatVimDoes(t *testing.T) {
	motions := strings.Fields("h l 3l w W 2w b B e E 3e 0 ^ { } % fa Fa ta Ta 2f, f骨 ; , j k 2j gg G 3G")
	rng := seed.Rand(0)
	scripts := [][]string{
		{"Vjy"}, {"jwl", "viwy"}, {"j$", "yiW"}, {"w", "y$"}, {"w", "yw"}, {"ww", "yb"},
		{"j", "2yy"}, {"j", "yk"}, {"w", "yt)"}, {"w", ctrlV + "jey"}, {"ww", "veeoby"},
	}
	for range 1000 {
		script := []string{"fa", "0", fmt.Sprint(1+rng.IntN(45), "w")}
		for range rng.IntN(4) {
			script = append(script, motions[rng.IntN(len(motions))])
		}
		scripts = append(scripts, append(script, "vy"))
	}
	compareWithVim(t, sample, scripts)
}

const nested = `f(a, "b \"c\" d", 'e') [x[0], <y>] "" "直す"
if (g(h) && i) {
    j({k: (1,
       2)})
  }


` + "say `one` it's  two" + `
three`

// Each object is tried at each character.
func TestObjectsSelectWhatVimDoes(t *testing.T) {
	var scripts [][]string
	for row, line := range strings.Split(nested, "\n") {
		for col := range max(len([]rune(line)), 1) {
			for _, object := range strings.Fields("i\" a\" i' a' i` i( a) ib 2i( 2ab i[ a] i{ aB i< a> ip ap 2ip iw aw aW") {
				if line == "" && strings.EqualFold(object[1:], "w") {
					continue // An empty line has no word, though Vim takes its newline for one.
				}
				scripts = append(scripts, []string{fmt.Sprint(row+1, "G"), "0", strings.Repeat("l", col), "y" + object})
			}
		}
	}
	scripts = append(scripts, []string{"jfh", "vi(i(y"}, []string{"jfh", "va(a(y"}, []string{"3Gf1", "vi{i{y"})
	compareWithVim(t, nested, scripts)
}

func compareWithVim(t *testing.T, text string, scripts [][]string) {
	t.Helper()
	var vim strings.Builder
	vim.WriteString("set encoding=utf-8 nocompatible\nedit sample\nlet out = []\n")
	for _, script := range scripts {
		vim.WriteString("normal! gg0\nlet @\" = ''\n")
		for _, keys := range script {
			fmt.Fprintf(&vim, "silent! normal! %s\n", keys)
		}
		vim.WriteString(`call add(out, substitute(@", "\n", "⏎", "g") . " at " . line("'[") . ":" . virtcol("'[", 1)[0])` + "\n")
	}
	vim.WriteString("call writefile(out, 'out')\nquitall!\n")
	want := runVim(t, text, vim.String())
	for i, script := range scripts {
		f := start(60, 10, text)
		f.press("gg0" + strings.Join(script, ""))
		r, _ := f.Selection()
		got := fmt.Sprint(strings.ReplaceAll(f.selected(), "\n", "⏎"), " at ", r.Start.Line-f.terminal.FirstLine()+1, ":", r.Start.Col+1)
		if nothing := strings.HasPrefix(want[i], " at "); nothing && f.last == Refuse {
			continue
		}
		if got != want[i] || f.last != Copy {
			t.Errorf("%q selects %q (request %d), vim %q", script, got, f.last, want[i])
		}
	}
}

func runVim(t *testing.T, sample, script string) []string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{"sample": sample, "script": script} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command("vim", "-u", "NONE", "-i", "NONE", "-n", "-es", "-S", "script")
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("vim: %v: %s", err, out)
	}
	out, err := os.ReadFile(filepath.Join(dir, "out"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(string(out), "\n")
}

func TestWhatATerminalAddsToVi(t *testing.T) {
	const prompt = "\x1b]133;A\a$ "
	for _, c := range []struct{ name, output, keys, want string }{
		{"a word that wraps", "1234567 abcdef g", "ggwve", "abcdef"},
		{"a line that wraps", "x\n1234567 abcdef g\ny", "kV", "1234567 abcdef g\n"},
		{"its ends", "1234567 abcdef g", "0v$", "1234567 abcdef g"},
		{"the padding before a wide character", "123456789直", "gg8lvl", "9直"},
		{"a block past short lines", "abcd\n\nefgh\ni", "ggl" + ctrlV + "3jl", "bc\n\nfg\n"},
		{"prompts", prompt + "a\n1\n" + prompt + "b\n2\n" + prompt, "2[[V]]k", "$ a\n1\n"},
		{"pages", "a\nb\nc\nd\ne\nf\ng\nh\ni", ctrlB + "v" + ctrlU, "c\nd\ne"},
		{"the view's rows", "a\nb\nc\nd\ne\nf", "HvL", "c\nd\ne\nf"},
		{"a count without end", "a b", "0v99999999999w", "a b"},
		{"a command that Escape cancels", "a b", "0v3f" + escape + "l", "a "},
	} {
		f := start(10, 4, c.output)
		if f.press(c.keys); f.selected() != c.want {
			t.Errorf("%s: selected %q, want %q", c.name, f.selected(), c.want)
		}
	}
}

func TestTheSelectionFollowsOutputAndReflow(t *testing.T) {
	f := start(10, 4, "one two three four")
	f.press("0wvee")
	_, _ = f.terminal.Write([]byte(strings.Repeat("\r\nmore", 9)))
	f.terminal.Resize(7, 3)
	if got := f.selected(); got != "two three" {
		t.Errorf("selected %q", got)
	}
}

func TestArrowsAndOtherScripts(t *testing.T) {
	f := start(10, 4, "один два")
	for _, key := range []keyboard.Key{
		{Sym: keysym.Home},
		{Sym: keysym.FromRune('ц'), Latin: 'w'},
		{Sym: keysym.Left, Mods: keyboard.Shift},
		{Sym: keysym.FromRune('А'), Latin: 'f', Mods: keyboard.Shift},
		{Sym: keysym.FromRune('и'), Latin: 'b'},
	} {
		f.Press(key)
	}
	if got, request := f.selected(), f.Press(keyboard.Key{Sym: keysym.Return}); got != "ин д" || request != Copy {
		t.Errorf("selected %q, and Return asks for %d", got, request)
	}
}
