package term

import (
	"fmt"
	"strings"
	"testing"
)

// withPrinter returns a terminal whose printer gives each printout the form of style.
func withPrinter(t *testing.T, cols, rows int, style Printout) (*fixture, *[]byte) {
	var f *fixture
	paper := new([]byte)
	f = start(t, cols, rows, func(o *Options) {
		o.Hooks.PrintByte = func(b byte) { *paper = append(*paper, b) }
		o.Hooks.Print = func(p Printout) {
			p.Attributes, p.Languages, p.JoinWrapped = style.Attributes, style.Languages, style.JoinWrapped
			*paper = f.AppendPrintout(*paper, p)
		}
	})
	return f, paper
}

func TestMediaCopyChoosesTheLines(t *testing.T) {
	const text = "old\r\none\r\ntwo\r\nthree␛[2;3r"
	for request, want := range map[string]string{
		"␛[i":                  "two\nthree\n",
		"␛[?18;19h␛[0i":        "one\ntwo\nthree\n\f",
		"␛[?1i":                "one\n",
		"␛[?10i":               "one\ntwo\nthree\n",
		"␛[?11i":               "old\none\ntwo\nthree\n",
		"␛[?1049halt␛[?11i":    "alt\n\n\n",
		"␛[?5i\n\f␛[?4i\n":     "one\ntwo\f",
		"␛[?5i123456789␛[?4i0": "12345678\n",
	} {
		f, paper := withPrinter(t, 8, 3, Printout{})
		f.write(text + request)
		f.expect(request, string(*paper), want)
	}
}

func TestPrintoutsKeepWhatIsAskedFor(t *testing.T) {
	for style, want := range map[Printout]string{
		{}:                            "ab直\nc\n",
		{JoinWrapped: true}:           "ab直c",
		{Languages: true}:             "ab⟨ja⟩直⟨⟩\n⟨ja⟩c⟨⟩\n",
		{Attributes: PrintMonochrome}: "␛#5␛[0ma␛[0;1mb␛[0m直␛[0m\r\n␛#5␛[0mc␛[0m\r\n",
		{Attributes: PrintColored}:    "␛#5␛[0ma␛[0;1;31mb␛[0m直␛[0m\r\n␛#5␛[0mc␛[0m\r\n",
	} {
		f, paper := withPrinter(t, 4, 2, style)
		f.write("a␛[1;31mb␛[m⟨ja⟩直c␛[i")
		f.expect(fmt.Sprintf("%+v", style), string(*paper), expand(want))
	}
}

func TestTheHiddenScreenCanBePrinted(t *testing.T) {
	f := start(t, 8, 1).write("old\r\nshell␛[?1049h\reditor")
	all := Printout{Lines: PrintScrollback | PrintAlternateScreen | PrintNormalScreen | PrintShownScreen}
	f.expect("printout", string(f.AppendPrintout(nil, all)), "old\neditor\nshell\n")
	f.screenIs("editor")
}

func TestTheControllerPassesOutputUnseen(t *testing.T) {
	const data = "x\xff␛␛[4x␛c␛[31m\r\n"
	input := expand("a␛[5i" + data + "\x00\x11␛[5i␛[4ib␛[?15n")
	for cut := range len(input) {
		f, paper := withPrinter(t, 8, 2, Printout{})
		flood(f.Terminal, []byte(input[:cut]))
		flood(f.Terminal, []byte(input[cut:]))
		f.screenIs("ab|")
		f.replied("␛[?10n")
		f.expect("paper", string(*paper), expand(data))
	}
}

func TestWithoutAPrinterTheControllerDropsOutputUntilAReset(t *testing.T) {
	start(t, 8, 1).write("a␛[5ixyz␛[4ib").screenIs("ab")
	start(t, 8, 1).write("a␛[5ixyz␛cb").screenIs("b")
	start(t, 8, 1).write("␛[i␛[?5i␛[?11i␛[?15n").replied("␛[?13n")
}

func TestAClearedPageCanGoToTheScrollback(t *testing.T) {
	const page = "a\r\n\n\nb"
	erase := func(how PageScroll) func(*Options) { return func(o *Options) { o.ScrollForErase = how } }
	start(t, 4, 7, erase(PageScrollOff)).write(page + "␛[2J").scrollbackIs("")
	start(t, 4, 7, erase(PageScrollWhole)).write(page + "␛[2;3r␛[2J␛[2J").scrollbackIs("a|||b||")
	start(t, 4, 7, erase(PageScrollTrimmed)).write(page + "␛[H␛[J").scrollbackIs("a||b|")
	start(t, 4, 4, erase(PageScrollWhole)).write(page + "␛[2J").scrollbackIs("a|||b")
	start(t, 4, 7, erase(PageScrollWhole)).write(page + "␛[J␛[?1049hc␛[2J").scrollbackIs("")

	f := start(t, 4, 5, func(o *Options) { o.ScrollForAlternate = PageScrollWhole })
	f.write(page + "␛[?1049h␛[?1049l").scrollbackIs("")
	f.write("␛[?1046l␛[?1049h␛[?1049l").scrollbackIs("a|||b")
	f.screenIs(strings.Repeat("|", 4))
}
