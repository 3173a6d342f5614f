package test

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/jezek/xgb/xproto"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

const selectionFlag = "\U0001F3F4\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F" // Scotland

// desk is a server with the means to copy and paste through other clients.
type desk struct {
	*xtest.Server
	t *testing.T
}

func newDesk(t *testing.T) desk { return desk{xtest.Start(t), t} }

// open starts gxterm with resources. Clicks on one cell always count as a
// multiple click, however slow the machine is.
func (d desk) open(resources ...string) *xtest.Terminal {
	d.t.Helper()
	args := []string{"-xrm", "*multiClickTime: 60000"}
	for _, resource := range resources {
		args = append(args, "-xrm", "*"+resource)
	}
	return d.Gxterm(args...)
}

func (d desk) owner(selection string) xproto.Window {
	d.t.Helper()
	reply, err := xproto.GetSelectionOwner(d.Conn.X, d.Conn.Atom(selection)).Reply()
	if err != nil {
		d.t.Fatal(err)
	}
	return reply.Owner
}

// offer has xclip own a selection, with one target.
func (d desk) offer(selection, target, data string) *xtest.Process {
	d.t.Helper()
	if err := xproto.SetSelectionOwnerChecked(d.Conn.X, 0, d.Conn.Atom(selection), 0).Check(); err != nil {
		d.t.Fatal(err)
	}
	xclip := d.Spawn("xclip", "-quiet", "-selection", strings.ToLower(selection), "-t", target, d.WriteFile("offer", data))
	d.WaitFor("xclip to own "+selection, func() bool { return d.owner(selection) != 0 })
	return xclip
}

// convert returns what xclip gets for a target, or "" if it gets nothing.
func (d desk) convert(selection, target string) string {
	d.t.Helper()
	xclip := d.Spawn("xclip", "-o", "-selection", strings.ToLower(selection), "-t", target)
	xclip.Wait()
	return xclip.Stdout()
}

func (d desk) waitTarget(selection, target, want string) {
	d.t.Helper()
	d.Eventually(func() error {
		if got := d.convert(selection, target); got != want {
			return fmt.Errorf("%s as %s is %.200q (%d bytes), want %.200q (%d bytes)", selection, target, got, len(got), want, len(want))
		}
		return nil
	})
}

func (d desk) waitPrimary(want string) {
	d.t.Helper()
	d.waitTarget("PRIMARY", "UTF8_STRING", want)
}

func (d desk) clicks(w *xtest.Terminal, count, col, row int) {
	d.t.Helper()
	w.MoveTo(col, row)
	d.Xdotool("click", "--repeat", strconv.Itoa(count), "--delay", "1", "1")
}

// holding runs gesture with modifier keys down.
func (d desk) holding(keys string, gesture func()) {
	d.t.Helper()
	d.Xdotool("keydown", keys)
	gesture()
	d.Xdotool("keyup", keys)
}

// expectSilence checks that the terminal has sent nothing for the X events so far.
func (d desk) expectSilence(w *xtest.Terminal) {
	d.t.Helper()
	w.Key("period")
	w.Expect(".")
}

// waitMarked waits until a row's cells have a background other than white
// exactly where picture has a #.
func (d desk) waitMarked(w *xtest.Terminal, row int, picture string) {
	d.t.Helper()
	d.Eventually(func() error {
		shot, got := w.Screenshot(), []byte(strings.Repeat(".", len(picture)))
		for col := range got {
			corner := w.Cells(col, row, 1).Min
			if c := shot.RGBAAt(corner.X, corner.Y); c.R&c.G&c.B != 0xff {
				got[col] = '#'
			}
		}
		if string(got) != picture {
			return fmt.Errorf("row %d is marked %s, want %s", row, got, picture)
		}
		return nil
	})
}

// inLanguages takes pairs of a language and a text, and returns tagged text.
func inLanguages(pairs ...string) string {
	var runs []langtag.Run
	for ; len(pairs) > 0; pairs = pairs[2:] {
		runs = append(runs, langtag.Run{Lang: langtag.Tag(pairs[0]), Text: pairs[1]})
	}
	return langtag.Join(runs)
}

// hiddenText spells ASCII in tag characters.
func hiddenText(ascii string) string {
	return strings.Map(func(r rune) rune { return r + 0xE0000 }, ascii)
}

// countedLines returns lines "line 0" to "line n-1", each with the ending.
func countedLines(n int, ending string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString("line " + strconv.Itoa(i) + ending)
	}
	return b.String()
}

// bulkText returns at least size bytes of lines that all differ.
func bulkText(size int) string {
	var b strings.Builder
	for i := 0; b.Len() < size; i++ {
		fmt.Fprintf(&b, "%08d the quick brown fox é 直骨 jumps over the lazy dog and runs on\n", i)
	}
	return b.String()
}

// waitFile waits until a file in the clients' home has the content.
func (d desk) waitFile(name, want string) {
	d.t.Helper()
	d.Eventually(func() error {
		if got, _ := os.ReadFile(filepath.Join(d.Home, name)); string(got) != want {
			return fmt.Errorf("%s has %.200q (%d bytes), want %.200q (%d bytes)", name, got, len(got), want, len(want))
		}
		return nil
	})
}
