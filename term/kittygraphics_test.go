package term

import (
	"encoding/base64"
	"fmt"
	"image"
	"strings"
	"testing"

	"gxterm/internal/graphics/gallery"
)

// graphics is a command whose payload, if any, is one opaque pixel of that red.
func graphics(control string, red ...byte) string {
	if len(red) == 0 {
		return "␛_G" + control + "␛\\"
	}
	return "␛_Gf=24,s=1,v=1," + control + ";" + base64.StdEncoding.EncodeToString([]byte{red[0], 0, 0}) + "␛\\"
}

// picturesAre draws the frame from a line, with the red of the front picture as each cell's letter.
func (f *fixture) picturesAre(top Line, want string) {
	f.t.Helper()
	var frame Frame
	f.Snapshot(&frame, top)
	var lines []string
	for _, r := range frame.Rows {
		line := []byte(strings.Repeat(".", frame.Cols))
		for _, l := range r.Layers {
			for x := l.Start; x < l.End; x++ {
				line[x] = l.Placement.Pixels.Pix[0]
			}
		}
		lines = append(lines, strings.TrimRight(string(line), "."))
	}
	f.expect("pictures", strings.Join(lines, "|"), want)
}

func (f *fixture) layers(y int) []Layer {
	var frame Frame
	f.Snapshot(&frame, f.ScreenTop())
	return frame.Rows[y].Layers
}

func TestGraphicsReplies(t *testing.T) {
	for _, c := range []struct{ input, reply string }{
		{graphics("a=q,i=31", 'a') + graphics("a=p,i=31"), "i=31;OK i=31;ENOENT:there is no such picture"},
		{graphics("i=1", 'a') + graphics("a=p,i=1,p=7") + graphics("a=d,d=I,i=1"), "i=1;OK i=1,p=7;OK"},
		{graphics("I=13", 'a') + graphics("I=13", 'b') + graphics("a=p,I=13"), "i=2147483647,I=13;OK i=2147483646,I=13;OK i=2147483646,I=13;OK"},
		{graphics("a=T", 'a') + graphics("i=1,q=1", 'a') + graphics("a=p,i=2,q=2"), ""},
		{graphics("a=p,i=2,q=1"), "i=2;ENOENT:there is no such picture"},
		{graphics("i=1,I=2", 'a'), "i=1,I=2;EINVAL:both i and I are given"},
		{graphics("i=1,w=-1", 'a'), ""},
		{graphics("i=1,s=2", 'a'), "i=1;ENODATA:the data is too short for the size"},
		{graphics("a=f,i=1,m=1", 'a') + graphics("a=f,m=0"), "i=1;ENOENT:there is no such picture"},
		{"␛_Xi=1␛\\␛_␛\\", ""},
	} {
		f := start(t, 10, 2).write(c.input)
		f.expect(c.input, strings.TrimSpace(strings.NewReplacer("\x1b_G", "", "\x1b\\", " ").Replace(f.replies.String())), c.reply)
	}
}

func TestPlacementsAndTheirText(t *testing.T) {
	a, still := graphics("a=T,i=1,c=2,r=2", 'a'), graphics("a=T,i=1,c=2,r=2,C=1", 'a')
	for _, c := range []struct {
		name, input, pictures string
		row, col              int
	}{
		{"the cursor follows the last row", "x" + a, ".aa|.aa||", 2, 4},
		{"or stays", "x" + still, ".aa|.aa||", 1, 2},
		{"at the edge it wraps", "␛[6G" + a, ".....a|.....a||", 3, 1},
		{"at the bottom it scrolls", "␛[4H" + a, "||aa|aa", 4, 3},
		{"what hangs below comes up", "␛[4H" + still + "\n", "||aa|aa", 4, 1},
		{"text and erasing leave it", still + "xyz␛[2K␛[H␛[J", "aa|aa||", 1, 1},
		{"ED 2 removes it", still + "␛[2J", "|||", 1, 1},
		{"and so does RIS", still + "␛c", "|||", 1, 1},
		{"the same ids move it", graphics("a=T,i=1,p=1", 'a') + "␛[3;3H" + graphics("a=p,i=1,p=1,C=1"), "||..a|", 3, 3},
		{"no placement id adds one", graphics("a=T,i=1", 'a') + graphics("a=p,i=1"), "aa|||", 1, 3},
		{"new data removes it", still + graphics("i=1", 'b'), "|||", 1, 1},
		{"even if the data is bad", still + graphics("i=1,s=9", 'b'), "|||", 1, 1},
		{"IL and DL leave it", "␛[2H" + still + "␛[H␛[3M␛[L", "|aa|aa|", 1, 1},
		{"it scrolls within side margins", "␛[2;2H" + still + "␛[?69h␛[2;4s␛[4;2H␛D", ".aa|.aa||", 4, 2},
		{"but not outside them", "␛[2H" + still + "␛[?69h␛[3;4s␛[4;3H␛D", "|aa|aa|", 4, 3},
		{"the higher z is in front", graphics("a=T,C=1,z=1", 'b') + still, "ba|aa||", 1, 1},
		{"then the higher id", graphics("a=T,C=1,i=2", 'b') + still, "ba|aa||", 1, 1},
		{"a margin cuts it", "␛[2H" + still + "␛[2;3r␛[S␛[T", "||aa|", 1, 1},
		{"the bottom one too", "␛[2H" + still + "␛[1;3r␛[T␛[S", "|aa||", 1, 1},
		{"across a margin it stays", "␛[2H" + still + "␛[3;4r␛[S␛[1;2r␛[S", "|aa|aa|", 1, 1},
		{"placed in a region that scrolls", "␛[2;3r␛[3H" + graphics("a=T,c=1,r=3", 'a'), "|a|a|", 3, 2},
		{"the alternate screen has its own", still + "␛[?1049h␛[4H" + graphics("a=T,i=1", 'b') + "\n", "||b|", 4, 2},
		{"the normal screen keeps its own", still + "␛[?1049h" + graphics("a=T,i=1", 'b') + "␛[9S␛[?1049l", "aa|aa||", 1, 1},
		{"the alternate screen starts clear", "␛[?1049h" + still + "␛[?1049l␛[?1049h", "|||", 1, 1},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := start(t, 6, 4).write(c.input)
			f.picturesAre(f.ScreenTop(), c.pictures)
			f.cursorIs(c.row, c.col)
		})
	}
}

func TestDeletingPlacements(t *testing.T) {
	setup := graphics("a=T,i=1,p=1,c=2,r=2", 'a') + graphics("a=p,i=1,p=2") + "␛[3H" + graphics("a=T,I=9,z=5,C=1", 'b')
	for control, want := range map[string]string{
		"": "||", "d=i,i=1": "||b", "d=i,i=1,p=1": "|..a|b", "d=n,I=9": "aa|aaa|", "d=c": "aa|aaa|",
		"d=p,x=2,y=2": "|..a|b", "d=q,x=1,y=3,z=5": "aa|aaa|", "d=q,x=1,y=3,z=4": "aa|aaa|b",
		"d=r,x=1,y=5": "||b", "d=x,x=1": "|..a|", "d=y,y=2": "||b", "d=z,z=5": "aa|aaa|", "d=f,i=1": "aa|aaa|b",
	} {
		t.Run(control, func(t *testing.T) { start(t, 6, 3).write(setup+graphics("a=d,"+control)).picturesAre(0, want) })
	}
	for control, want := range map[string]string{"d=i,i=1": "OK", "d=I,i=1": "ENOENT", "d=I,i=1,p=1": "OK", "d=a": "OK", "d=A": "ENOENT"} {
		f := start(t, 6, 3).write(setup + graphics("a=d,"+control) + graphics("a=p,i=1,p=3"))
		if !strings.Contains(f.replies.String(), "i=1,p=3;"+want) {
			t.Errorf("after %s the replies are %q, want %s last", control, f.replies.String(), want)
		}
	}
}

func TestPlacementsFollowScrollbackAndReflow(t *testing.T) {
	for _, alternate := range []string{"", "␛[?1049h"} {
		f := start(t, 8, 3).write("12345678\r\n" + graphics("a=T,c=2,r=2", 'a') + "\r\n\n\nend" + alternate)
		for _, cols := range []int{3, 20, 5, 8} {
			f.Resize(cols, 3)
			f.picturesAre(f.FirstLine()+Line(7/cols), "|aa|aa")
		}
	}
	f := start(t, 8, 3).write(graphics("a=T,c=2,r=2", 'a') + strings.Repeat("\n", 200))
	f.Resize(5, 3)
	f.picturesAre(f.FirstLine(), "||")
}

func TestAPlacementStaysAfterItsTextInAReflow(t *testing.T) {
	f := start(t, 8, 3).write("123456789" + graphics("a=T,C=1", 'a') + "\r\n")
	f.picturesAre(0, "|.a|")
	f.Resize(12, 3)
	f.picturesAre(f.FirstLine(), ".........a||")
	f.write("x").picturesAre(f.FirstLine(), ".........a||")
	f.Resize(6, 3)
	f.picturesAre(f.FirstLine(), "|...a|")
}

func TestPlaceholders(t *testing.T) {
	const cell, zero, one, two = "\U0010eeee", "\u0305", "\u030d", "\u030e"
	f := start(t, 8, 3).write(graphics("a=T,U=1,i=42,c=3,r=2", 'a') + graphics("a=T,U=1,i=33554474,p=5,c=1,r=1", 'b'))
	f.cursorIs(1, 1)
	f.write("␛[38;5;42m" + cell + one + cell + cell + cell + " " + cell + zero + two + "\r\n")
	f.write("␛[38;2;0;0;42;58;5;5m" + cell + zero + zero + two + "␛[58;5;6m" + cell + zero + zero + two)
	f.picturesAre(0, "aaa..a|b|")
	got := f.layers(0)
	if p := got[0].Placement; len(got) != 2 || got[0] != (Layer{p, 0, 3, 0, 1}) || got[1] != (Layer{p, 5, 6, 2, 0}) || p.Bounds != image.Rect(0, 5, 30, 35) {
		t.Errorf("the layers are %+v, of %+v", got, p)
	}
	f.write(graphics("a=d")+"␛[H␛[P").picturesAre(0, "aaa.a|b|")
	f.write(graphics("a=d,d=i,i=42")).picturesAre(0, "|b|")
}

func TestNoReplyTellsWhetherAFileExists(t *testing.T) {
	files := func(o *Options) {
		o.Hooks.ReadImage = func(_ ImageMedium, name string, _, _ int64) []byte {
			return map[string][]byte{"/there": []byte(strings.Repeat("a", 3*30*30))}[name]
		}
	}
	probe := func(name string, changes ...func(*Options)) *fixture {
		f, payload := start(t, 6, 3, changes...), ";"+base64.StdEncoding.EncodeToString([]byte(name))
		for _, control := range []string{"a=q,f=24,s=1,v=1", "a=t,f=100", "a=T,f=24,s=30,v=30"} {
			f.write(graphics("i=1,t=f,"+control+payload) + "␛[6n" + graphics("a=p,i=1,C=1"))
		}
		return f
	}
	for _, changes := range [][]func(*Options){nil, {files}} {
		there := probe("/there", changes...)
		there.replied(probe("/missing", changes...).replies.String())
		there.picturesAre(0, []string{"||", "aaa|aaaaaa|...aaa"}[len(changes)])
	}
}

func TestBothProtocolsShareTheMemoryLimit(t *testing.T) {
	f := start(t, 100, 52).write(sixelBlock(false, sixelRed, 10, 1) + "␛[2G" + graphics("a=T,i=1000", 'a'))
	megabyte := base64.StdEncoding.EncodeToString(make([]byte, 3*512*512))
	for id := 1; id <= 70; id++ {
		f.write(graphics(fmt.Sprintf("f=24,s=512,v=512,q=1,i=%d;%s", id, megabyte)))
	}
	f.replies.Reset()
	f.write(graphics("a=p,i=1,U=1") + graphics("a=p,i=70,U=1")).replied("␛_Gi=1;ENOENT:there is no such picture␛\\␛_Gi=70;OK␛\\")
	if f.pictures().Memory() > gallery.MaxMemory || f.cell(1).pixel(0, 0) != pixelRed || len(f.layers(0)) != 1 {
		t.Errorf("%d bytes are held; the screen has %+v and %+v", f.pictures().Memory(), f.cell(1), f.layers(0))
	}
}

func TestManyPlacementsCostNoMoreThanAFew(t *testing.T) {
	f := start(t, 10, 4).write(graphics("a=T,c=1,r=1,C=1", 'a') + "␛[2H" + strings.Repeat(graphics("a=T,c=9,r=2,C=1", 'b'), 100))
	if n := len(f.placementPoints()); n != 2 {
		t.Errorf("%d pictures are kept of a film and a still", n)
	}
	const maxPlacements, maxOverlap = 2048, 8
	f.write(graphics("i=1", 'c'))
	for i := range 2 * maxPlacements {
		f.write(graphics(fmt.Sprintf("a=p,i=1,C=1,c=%d,r=2", 4096-i%4000)))
	}
	f.picturesAre(0, "a|cccccccccc|cccccccccc|")
	if n, layers := len(f.placementPoints()), len(f.layers(1)); n > maxPlacements || layers > maxOverlap {
		t.Errorf("%d placements are kept, and %d drawn in a row", n, layers)
	}
}

func FuzzGraphics(f *testing.F) {
	for _, seed := range []string{
		"a=T,i=1,f=24,s=1,v=1,c=3,r=9,X=4;AAAA|[2;3r|[S|a=p,i=1,p=2,z=-1|resize|a=d,d=C",
		"a=T,U=1,i=1,s=1,v=1,m=1;AAAA|m=0;AA|[31m\U0010eeee\U0010eeee|[?1049h|I=2,o=z,f=100;eJw=|P0;1q!30~-~\x1b\\",
		"a=T,i=1,s=1,v=1;AAAAAA|a=f,i=1,s=1,v=1,c=1;AAAAAA|a=c,i=1,r=2,c=1|a=a,i=1,c=2|a=p,i=1,p=2,P=1,H=-1|a=d,d=f,i=1",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, script string) {
		term := start(t, 8, 4)
		for i, step := range strings.Split(script, "|") {
			switch {
			case step == "resize":
				term.Resize(1+i%9, 1+i%5)
			case strings.HasPrefix(step, "[") || strings.HasPrefix(step, "P"):
				term.write("␛" + step)
			default:
				term.write(graphics(step))
			}
			for y := range term.rows {
				for _, l := range term.layers(y) {
					if l.Start < 0 || l.Start >= l.End || l.End > term.cols || l.Placement.Bounds.Empty() {
						t.Fatalf("after %q row %d has the layer %+v of %v", step, y, l, l.Placement.Bounds)
					}
				}
			}
		}
	})
}
