package term

import (
	"fmt"
	"strings"
	"testing"
)

// The figures here are those of docs/limits.md, and so are not taken from the constants.

func TestTheSizeIsClamped(t *testing.T) {
	start(t, 10, 1, allowAll).write("␛[8;1;5000t␛[18t␛[8;5000;1t␛[18t").replied("␛[8;1;4096t␛[8;4096;1t")
}

func TestParametersAfterThe32ndAreDropped(t *testing.T) {
	start(t, 10, 1).write("␛[" + strings.Repeat(";", 31) + "1;4;7m␛P$qm␛\\").replied("␛P1$r0;1m␛\\")
}

func TestOnlyASelectionMayBeALongString(t *testing.T) {
	var title string
	var selections []int
	f := start(t, 10, 1, func(o *Options) {
		o.Hooks.Title = func(s string) { title = s }
		o.Hooks.SetSelection = func(_ string, text []byte) { selections = append(selections, len(text)) }
	})
	command := func(head, fill string, size int) {
		f.write("␛]" + head + strings.Repeat(fill, (size-len(head))/len(fill)) + "\a.")
	}
	command("2;", "é", 64<<10)
	command("2;", "x", 64<<10+1)
	f.expect("title", title, strings.Repeat("é", 1024))
	command("52;;", "A", 16<<20)
	command("52;;", "A", 16<<20+1)
	f.expect("selections", fmt.Sprint(selections), fmt.Sprint([]int{12<<20 - 3}))
	f.write("␛_G" + strings.Repeat("A", 16<<20) + "␛\\!").screenIs("....!")
}

func TestACellHolds64Bytes(t *testing.T) {
	f := start(t, 10, 1).write("é" + strings.Repeat("\u0303", 40))
	f.expect("cell", f.cell(1).Cluster, "é"+strings.Repeat("\u0303", 31))
}

func TestLinksAreBoundedEachAndInAll(t *testing.T) {
	f := start(t, 10, 1)
	link := func(n, size int) { f.write(fmt.Sprintf("␛]8;;%0*d\a", size-1, n)) }
	link(0, 8<<10)
	f.write("a")
	link(0, 8<<10+1)
	f.write("b")
	if f.LinkTarget(f.cell(1).Link) == "" || f.cell(2).Link != 0 {
		t.Error("the longest link is not 8 KiB")
	}
	for n := range 1024 {
		link(n+1, 8<<10)
	}
	f.expect("the first link after 8 MiB more", f.LinkTarget(f.cell(1).Link), "")
}

func TestASixelImageIsCutAt4096Pixels(t *testing.T) {
	for image, want := range map[string]string{"!5000~": "(4096,6)", strings.Repeat("~-", 700): "(1,4096)"} {
		f := start(t, 500, 250).write("␛Pq" + image + "␛\\")
		f.expect("size", f.cell(1).Tile.Image.Pixels.Rect.Size().String(), want)
	}
}

func TestEachStackKeepsItsLatest16Entries(t *testing.T) {
	for _, c := range []struct{ setAndPush, pop, ask, want string }{
		{"␛]2;%d\a␛[22t", "␛[23t", "␛[21t", "␛]l5␛\\"},
		{"␛]4;0;#0000%02x\a␛[#P", "␛[#Q", "␛]4;0;?\a", "␛]4;0;rgb:0000/0000/0505\a"},
		{"␛[38;5;%dm␛[#{", "␛[#}", "␛P$qm␛\\", "␛P1$r0;38:5:5m␛\\"},
	} {
		f := start(t, 10, 1, allowAll)
		for n := 1; n <= 20; n++ {
			f.write(fmt.Sprintf(c.setAndPush, n))
		}
		f.write(strings.Repeat(c.pop, 20) + c.ask).replied(c.want)
	}
}
