package test

import (
	"bufio"
	"fmt"
	"image"
	"os/exec"
	"strings"
	"testing"

	"gxterm/langtag"
	"gxterm/test/xtest"
)

// A tagJudge tells which language a 骨 is drawn in, by comparing it with
// tagged ones that were drawn in a window of their own.
type tagJudge struct {
	s      *xtest.Server
	shapes map[langtag.Tag]*image.RGBA
}

func newTagJudge(t *testing.T, s *xtest.Server, languages ...langtag.Tag) tagJudge {
	j := tagJudge{s, map[langtag.Tag]*image.RGBA{}}
	w := s.Gxterm()
	defer w.Stop()
	for _, lang := range languages {
		w.Write(tagFor(lang) + "骨\r\n")
	}
	w.Write("end")
	w.WaitText("end")
	for row, lang := range languages {
		shape := w.CellPicture(0, row, 2)
		if same := j.languageOf(shape); same != "?" {
			t.Fatalf("骨 looks the same in %s and %s", same, lang)
		}
		j.shapes[lang] = shape
	}
	return j
}

func (j tagJudge) languageOf(picture *image.RGBA) string {
	for lang, shape := range j.shapes {
		if xtest.Difference(picture, shape) == nil {
			return string(lang)
		}
	}
	return "?"
}

// wait waits until the first rows start with a 骨 in the languages listed.
func (j tagJudge) wait(w *xtest.Terminal, want string) {
	j.s.Eventually(func() error {
		screen := w.Screenshot()
		got := strings.Fields(want)
		for row := range got {
			got[row] = j.languageOf(xtest.Crop(screen, w.Cells(0, row, 2)))
		}
		if strings.Join(got, " ") != want {
			return fmt.Errorf("the rows are drawn in %v, want [%s]", got, want)
		}
		return nil
	})
}

func TestTagsLastUntilTheCursorJumps(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko")
	w := s.Gxterm("-lang", "ja")
	ko := tagFor("ko")

	w.Print("xxx\r" + ko + "foo")
	w.WaitScreen("foo")

	const scotland = "🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007F"
	if got := w.Query("\r" + ko + scotland + "\x1b[6n"); got != "\x1b[1;3R" {
		t.Errorf("after a flag, the cursor is at %q", got)
	}
	w.Print("\r\x1b[K骨\r\n\x1b[1m\x1b[m骨\x1b[3;1H骨\r\n" + ko + "骨\r\n" + tagFor("") + "骨\r\n")
	for _, b := range []byte(ko + "骨") {
		w.Write(string([]byte{b}))
	}
	judge.wait(w, "ko ko ja ko ja ko")
}

func TestTagEvictionPolicies(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko")
	for policy, want := range map[string]string{"lru": "ja", "smart": "ko"} {
		w := s.Gxterm("-lang", "ja", "-xrm", "*langEviction: "+policy)
		w.Write(tagFor("ko") + "骨\r\n")
		for lang := range strings.FieldsSeq("af br ca da el fi fr ga hu it lv mt nl pl") {
			w.Write(tagFor(langtag.Tag(lang)) + ".")
		}
		w.WaitText(strings.Repeat(".", 14))
		judge.wait(w, "ko")
		w.Write(tagFor("sv") + "sixteenth")
		w.WaitText("sixteenth")
		judge.wait(w, want)
		w.Stop()
	}
}

func TestTagOptionFollowsAPipeWithoutADisplay(t *testing.T) {
	cmd := exec.CommandContext(t.Context(), xtest.Binary(t), "-tag", "ko_KR")
	cmd.Env = []string{}
	in, _ := cmd.StdinPipe()
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewReader(out)
	expect := func(want string) {
		if got, _ := lines.ReadString('\n'); got != want {
			t.Errorf("got %+q, want %+q", got, want)
		}
	}
	for _, line := range []string{"直\n", "骨\n"} {
		fmt.Fprint(in, line)
		expect(tagFor("ko-KR") + strings.TrimSpace(line) + tagFor("") + "\n")
	}
	in.Close()
	expect("")
	if err := cmd.Wait(); err != nil {
		t.Error(err)
	}
}

func TestTagOptionNamesWhatIsWrong(t *testing.T) {
	for args, want := range map[string]string{
		"-tag jp":               "the code for Japanese is ja",
		"-tag ja /no/such/file": "/no/such/file: no such file",
		"-tag":                  "-tag",
	} {
		cmd := exec.Command(xtest.Binary(t), strings.Fields(args)...)
		cmd.Env = []string{}
		out, err := cmd.CombinedOutput()
		if err == nil || !strings.Contains(string(out), want) || strings.Count(string(out), "\n") != 1 {
			t.Errorf("%s: %v, %q; want a failure and one line with %q", args, err, out, want)
		}
	}
}

func TestTaggedFilesUnderOtherPrograms(t *testing.T) {
	s := xtest.Start(t)
	judge := newTagJudge(t, s, "ja", "ko")
	var text string
	for i := range 100 {
		text += fmt.Sprintf("骨 line %d\n", i+1)
	}
	s.WriteFile("notes", text)
	s.WriteFile("tagged", s.Run(xtest.Binary(t), "-tag", "ko", "notes"))

	w := s.Gxterm("-lang", "ja", "-hold", "-e", "sh", "-c", "head -1 tagged; echo 骨")
	judge.wait(w, "ko ja")
	w.Stop()

	w = s.Gxterm("-lang", "ja", "-e", "less", "tagged")
	w.WaitText("line 23")
	judge.wait(w, "ko ko")
	w.Type("Gb")
	w.WaitText("line 60\n")
	judge.wait(w, "ko ko")
	w.Stop()

	// Text may also leave its language in force from line to line.
	w = s.Gxterm("-lang", "ja")
	w.Write(tagFor("ko") + "骨\r\n骨\r\n" + tagFor("") + "骨")
	judge.wait(w, "ko ko ja")
}

func TestDemoShowsEachLanguageAndThenAShell(t *testing.T) {
	s := xtest.Start(t)
	w := s.Gxterm("-demo", "-e", "sh", "-c", "printf '\\033[48;5;196m \\033[m'; read x")
	s.WaitFor("the command's output", func() bool { return xtest.Count(w.Screenshot(), 255, 0, 0) > 0 })
	const firstRow, left, right, cells = 5, 14, 46, 28
	s.Eventually(func() error {
		for row := firstRow + 2; row < firstRow+2*5; row += 2 {
			if xtest.Difference(w.CellPicture(left, row, cells), w.CellPicture(left, row-2, cells)) == nil {
				return fmt.Errorf("the characters in row %d look like those above", row)
			}
			if err := xtest.Difference(w.CellPicture(right, row, cells), w.CellPicture(right, firstRow, cells)); err != nil {
				return fmt.Errorf("on the right of row %d: %w", row, err)
			}
		}
		return nil
	})
}
