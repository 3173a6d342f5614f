package term

import "testing"

func TestResizingReflowsAndKeepsTheCursor(t *testing.T) {
	f := start(t, 8, 3).write("first line\r\n⟨ja⟩直骨⟨ko⟩海角␛[42m!␛[m\r\n$ ")
	f.scrollbackIs("first li↩|ne")
	anchor := f.NewAnchor(Point{f.ScreenTop(), 4})

	f.Resize(5, 3)
	f.scrollbackIs("first↩| line")
	f.screenIs("直骨↩|海角!|$ ")
	f.shows(showLanguage, "jj|kkk|kk")
	f.shows(showBackground, "|..2|")
	f.cursorIs(3, 3)
	if p, _ := anchor.Point(); p != (Point{f.ScreenTop() + 1, 0}) {
		t.Errorf("the anchor on 海 is at %v", p)
	}

	f.Resize(12, 3)
	f.screenIs("first line|直骨海角!|$ ")
	f.cursorIs(3, 3)
}

func TestTheAlternateScreenIsCutAndTheNormalOneReflowed(t *testing.T) {
	f := start(t, 6, 2).write("abcdef␛[?1049h␛[H012中4")
	f.Resize(4, 2)
	f.screenIs("012|")
	f.write("␛[?1049l").screenIs("abcd↩|ef")
}
