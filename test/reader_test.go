package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"gxterm/langtag"
	"gxterm/test/readers"
	"gxterm/test/xtest"
)

const (
	textChanged = "object:text-changed"
	focusEvent  = "object:state-changed:focused"
	// announced is the event by which a message is spoken.
	announced = "object:property-change:accessible-description"
)

// readDesktop has accessibility on, and a reader that is written with pyatspi.
func readDesktop(t *testing.T) (*readers.Desktop, *readers.Client) {
	d := readers.Start(t, xtest.Start(t))
	d.Launch()
	d.Enable(true)
	return d, d.Client()
}

// openRead starts gxterm, and waits until the reader knows that it has the focus.
func openRead(d *readers.Desktop, c *readers.Client, args ...string) *xtest.Terminal {
	c.Forget()
	w := d.Gxterm(args...)
	w.Focus()
	c.WaitEvent(focusEvent, "terminal", "")
	return w
}

// boneIn is a character whose reading depends on the language, with a tag.
func boneIn(tag langtag.Tag) string {
	return string(langtag.AppendCancel(append(langtag.AppendTag(nil, tag), "骨"...)))
}

// Each step is one write, so that neither terminal can show half of it.
func TestReadersGetTheTextAndEventsThatVTEGives(t *testing.T) {
	d, c := readDesktop(t)
	steps := []struct {
		key, output, screen string
		caret               int
	}{
		{"l", "l", "$ l", 3},
		{"l", "l", "$ ll", 4},
		{"space", " ", "$ ll ", 5},
		{"x", "骨", "$ ll 骨", 6},
		{"y", "y", "$ ll 骨y", 7},
		{"Left", "\b", "$ ll 骨y", 6},
		{"Right", "\x1b[C", "$ ll 骨y", 7},
		{"BackSpace", "\b\x1b[K", "$ ll 骨", 6},
		{"Return", "\r\none two\r\n3\r\n4\r\n$ ", "$ ll 骨\none two\n3\n4\n$ ", 21},
		{"Up", "make", "$ ll 骨\none two\n3\n4\n$ make", 25},
		{"Return", "\r\nok\r\n$ ", "3\n4\n$ make\nok\n$ ", 16},
	}
	// The program answers each key with the next file.
	script := `stty raw -echo; printf '$ '`
	for i, step := range steps {
		size := 1
		if slices.Contains([]string{"Left", "Right", "Up"}, step.key) {
			size = 3
		}
		script += fmt.Sprintf("; head -c %d >/dev/null; cat %s", size, d.WriteFile(fmt.Sprint("step", i), step.output))
	}
	program := d.WriteFile("program", "#!/bin/sh\n"+script+"; exec sleep 600\n")
	record := func(p *xtest.Process) (log []string) {
		defer p.Stop()
		w := d.WindowOf(p)
		w.Focus()
		c.WaitScreen("$ ")
		c.Expect(`find("terminal").getState().contains(pyatspi.STATE_FOCUSED)`, "true")
		for _, step := range steps {
			c.Forget()
			w.Key(step.key)
			c.WaitScreen(step.screen)
			c.Expect("text().caretOffset", fmt.Sprint(step.caret))
			c.WaitEvent("key:release", "", step.key)
			log = append(log, fmt.Sprintf("%s: %#v", step.key, slices.Concat(c.Events("key:"), c.Events(textChanged))))
		}
		return append(log, c.Ask(`[text().getTextAtOffset(o, unit) for o in (0, 3, 7, 9, 11) for unit in (0, 1, 5)]`))
	}
	want := record(d.Spawn("xfce4-terminal", "--disable-server", "--hide-menubar", "--geometry=30x5", "-x", program))
	got := record(d.Spawn(xtest.Binary(t), "-geometry", "30x5", "-e", program))
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("got  %s\nVTE: %s", got[i], want[i])
		}
	}
}

func TestAReaderLearnsAllAboutTheText(t *testing.T) {
	d, c := readDesktop(t)
	w := openRead(d, c, "-lang", "auto", "-geometry", "40x6+30+50")
	c.Expect(`[o.getRoleName() for o in (find("terminal").parent.parent, find("terminal").parent)]`, `["application", "frame"]`)
	w.Print("\x1b]2;notes\a" + boneIn("ja") + boneIn("zh-CN") + " \x1b[1;3mbold\x1b[m \x1b[8mpin\x1b[m.\r\nこれは骨です\r\n这是骨头\r\nאבג")
	c.WaitScreen("骨骨 bold    .\nこれは骨です\n这是骨头\nאבג")
	c.WaitEvent("object:property-change:accessible-name", "frame", "notes")
	c.Expect(`[attributes(o)["language"] for o in (0, 1, 16, 22)]`, `["ja", "zh-CN", "ja", "zh-CN"]`)
	c.Expect(`[attributes(3)[name] for name in ("weight", "style")] + list(text().getAttributeRun(4)[1:])`, `["700", "italic", 3, 7]`)

	// The first letter of the Hebrew word is drawn last.
	for offset, cells := range map[int][3]int{1: {2, 0, 2}, 3: {5, 0, 1}, 25: {2, 3, 1}, 27: {0, 3, 1}} {
		r := w.Cells(cells[0], cells[1], cells[2]).Add(w.Bounds().Min)
		c.Expect(fmt.Sprintf("list(text().getCharacterExtents(%d, 0))", offset), fmt.Sprintf("[%d, %d, %d, %d]", r.Min.X, r.Min.Y, r.Dx(), r.Dy()))
		c.Expect(fmt.Sprintf("text().getOffsetAtPoint(%d, %d, 0)", r.Min.X+2, r.Min.Y+2), fmt.Sprint(offset))
	}
	w.Drag(5, 0, 9, 0)
	c.WaitEvent("object:text-selection-changed", "terminal", "")
	c.Expect(`text().getText(*text().getSelection(0))`, "bold")

	d.Gxterm("-geometry", "+600+600", "-xrm", "*accessibility: false").Focus()
	c.WaitEvent("window:deactivate", "frame", "notes")
	c.Expect(`pyatspi.Registry.getDesktop(0).childCount`, "1")
}

func TestWhatGxtermItselfShowsIsAnnounced(t *testing.T) {
	d, c := readDesktop(t)
	w := openRead(d, c, "-xrm", "*confirmPaste: true", "-xrm", "*VT100.translations: #override <Key>F2: inspect()")
	w.Print("red fox\r\nsee https://example.org/a\r\nold fox\r\n")
	press := func(keys ...string) {
		c.Forget()
		d.Xdotool(append([]string{"key"}, keys...)...)
	}

	press("ctrl+shift+m", "Home", "Down", "Down")
	c.Expect(`[focused().name, focused().description, focused().parent.name]`, `["Search", "Ctrl+Shift+F", "Main Options"]`)
	press("Return")
	c.WaitEvent(focusEvent, "entry", "")
	press("f", "o", "x")
	c.WaitEvent(announced, "entry", "1 of 2,\nold fox")
	c.Expect(`focused().queryText().getText(0, -1)`, "fox")
	press("Return")
	c.WaitEvent(announced, "entry", "2 of 2,\nred fox")

	press("ctrl+shift+space")
	c.WaitEvent(announced, "terminal", "vi mode")
	c.Expect("text().caretOffset", "4")
	for _, step := range [][2]string{{"b", "red"}, {"l", "e"}, {"j", "see https://example.org/a"}, {"V", "visual line mode"}, {"y", "vi mode off"}} {
		press(step[0])
		c.WaitEvent(announced, "terminal", step[1])
	}

	press("ctrl+shift+y")
	c.Expect(`focused().name`, "Labels. f: https://example.org/a")
	press("Escape")
	c.WaitEvent(focusEvent, "terminal", "")

	d.RunInput("one\ntwo\n", "xclip", "-selection", "clipboard")
	press("ctrl+shift+v")
	c.Expect(`focused().name.startswith("Paste") and focused().name.endswith("y: yes, n: no")`, "true")
	press("n", "ctrl+shift+g")
	c.WaitEvent(announced, "terminal", "No command is marked")

	w.Print("\x1b[24Hfirst\r\nsecond" + strings.Repeat("\r\n", 24))
	c.WaitScreen("")
	press("shift+Prior")
	c.WaitEvent(announced, "terminal", "first\nsecond")

	w.Print("\x1b[2J\x1b[H" + boneIn("ja"))
	d.Xdotool("mousemove", "1500", "1100")
	press("F2")
	c.WaitEvent(announced, "terminal", "Japanese")
	if said := fmt.Sprint(c.Events(announced)); strings.ContainsFunc(said, langtag.IsTagChar) {
		t.Errorf("the inspector's announcement has a tag: %+q", said)
	}
	if sent := w.Pending(); sent != "" {
		t.Errorf("the program got %q", sent)
	}
}

func TestReadersGetEveryKeyButSecrets(t *testing.T) {
	d, c := readDesktop(t)
	w := openRead(d, c, "-xrm", `*VT100.translations: #override <Key>F2: secure()`)
	w.Key("a", "F9", "b") // The reader takes F9.
	w.Expect("ab")

	modes, err := unix.IoctlGetTermios(int(w.TTY.Fd()), unix.TCGETS)
	if err != nil {
		t.Fatal(err)
	}
	setLineMode := func(on uint32) {
		modes.Lflag = modes.Lflag&^unix.ICANON | on
		if err := unix.IoctlSetTermios(int(w.TTY.Fd()), unix.TCSETS, modes); err != nil {
			t.Fatal(err)
		}
	}
	setLineMode(unix.ICANON)
	d.Xdotool("key", "p", "keydown", "w", "key", "ctrl+j")
	w.Expect("pw\n")
	setLineMode(0)
	d.Xdotool("keyup", "w")

	d.Xdotool("key", "F2", "s")
	w.ReadUntil("s")
	d.Xdotool("key", "F2", "z")
	c.WaitEvent("key:release", "", "z")
	var keys []string
	for _, e := range c.Events("key:") {
		keys = append(keys, e.Text)
	}
	if got := strings.Join(slices.Compact(keys), " "); got != "a F9 b F2 z" {
		t.Errorf("the reader got the keys %s", got)
	}
}

func TestBRLTTYFollowsTheCursor(t *testing.T) {
	d := readers.Start(t, xtest.Start(t))
	d.UseOneBus()
	braille := d.Braille()
	w := d.Gxterm("-geometry", "30x3", "-xrm", "*accessibility: true")
	w.Focus()
	for _, step := range [][2]string{
		{"$ ", "$"}, {"ls -x", "$ ls -x"}, {"\b \bl", "$ ls -l"}, {"\r\na\r\nb\r\nc\r\nd\r\n$ pwd", "$ pwd"}, {"\x1b[2A", "c"},
		{"\x1b[?1049h\x1b[Han editor", "an editor"}, {"\x1b[?1049l\x1b[B", "d"},
	} {
		w.Print(step[0])
		braille.WaitLine(step[1])
	}
	w.Key("ctrl+shift+f", "p", "w")
	braille.WaitLine("pw")
}
