package term

import (
	"slices"
	"strings"
	"testing"
)

func TestTheLinuxPaletteSequencesSwallowNoText(t *testing.T) {
	for _, sequence := range []string{"␛]R", "␛]P1ff0000", "␛]PF00FF00␛\\", "␛]Pg4040ff␛\\", "␛]P1f\a", "␛]P1f␛[m", "␛]\a"} {
		f := start(t, 10, 1).write(sequence + "ok")
		f.screenIs("ok")
		if f.palette != DefaultPalette() {
			t.Errorf("%q changes the palette", sequence)
		}
	}
}

func TestTheLinuxPaletteIsSetWithLinuxCharsets(t *testing.T) {
	f := start(t, 10, 1, func(o *Options) { o.LinuxCharsets = true })
	f.write("␛]4;16;red\a␛]PA102030␛]P1zzzzzz␛]4;10;?;1;?\a").replied("␛]4;10;rgb:1010/2020/3030\a␛]4;1;rgb:cdcd/0000/0000\a")
	f.write("␛]Rok␛]4;10;?;16;?\a").replied("␛]4;10;rgb:0000/ffff/0000\a␛]4;16;rgb:ffff/0000/0000\a")
	f.screenIs("ok")
}

func TestControlsCanEndAString(t *testing.T) {
	const input = "␛_noise\r\nok"
	start(t, 10, 2).write(input).screenIs("|")
	start(t, 10, 2, func(o *Options) { o.ControlsEndStrings = true }).write(input).screenIs("|ok")
}

func TestTheColorSchemeIsReportedWhenTheUserChangesIt(t *testing.T) {
	const dark, light = "␛[?997;1n", "␛[?997;2n"
	f := start(t, 10, 1)
	reverse := func() {
		m := f.Modes()
		m.ReverseVideo = !m.ReverseVideo
		f.SetModes(m)
	}
	f.write("␛[?996n").replied(light)
	reverse()
	f.write("␛[?996n␛]11;?\a").replied(dark + "␛]11;rgb:0000/0000/0000\a")
	f.write("␛[?2031h␛[?2031$p").replied("␛[?2031;1$y")
	reverse()
	f.replied(light)
	f.write("␛]10;white;navy\a␛[?996n␛]110\a␛]111\a").replied(dark)

	p := DefaultPalette()
	p.Foreground, p.Background = p.Background, p.Foreground
	f.SetPalette(p)
	f.SetPalette(p)
	f.replied(dark)
}

func TestNotifications(t *testing.T) {
	for input, want := range map[string][]Notification{
		"␛]9;done; 3 errors\a": {{Body: "done; 3 errors"}},
		"␛]9;42\a":             {{Body: "42"}},
		"␛]9;4;1;50\a␛]9;4\a␛]9;9;/tmp\a␛]9;\a": nil,
		"␛]777;notify;make;a;b\a␛]777;precmd\a": {{Title: "make", Body: "a;b"}},
		"␛]99;;⟨ja⟩直\u0085\xff\a":               {{Title: "直\ufffd"}},
		"␛]99;i=1:d=0:u=2;He\a␛]99;i=1:d=0;llo\a␛]99;i=1:p=body:o=invisible;you\a": {
			{Title: "Hello", Body: "you", Urgency: UrgencyCritical, OnlyHidden: true}},
		"␛]99;e=1:d=0:p=body;YQobYm\a␛]99;e=1:p=body;NkZQ\a":      {{Body: "a\nbcde"}},
		"␛]99;e=1:d=0;YQ==\a␛]99;e=1;Yg==\a":                      {{Title: "ab"}},
		"␛]99;i=1:d=0;a\a␛]99;i=1:p=icon:e=1;AAAA\a":              {{Title: "a"}},
		"␛]99;i=1:d=0;lost\a␛]99;i=2;b\a␛]99;i=2:p=close;\a":      {{Title: "b"}},
		strings.Repeat("␛]99;d=0;0123456789\a", 999) + "␛]99;;\a": {{Title: strings.Repeat("0123456789", 103)[:1024]}},
	} {
		var got []Notification
		start(t, 10, 1, func(o *Options) { o.Hooks.Notify = func(n Notification) { got = append(got, n) } }).write(input).replied("")
		if !slices.Equal(got, want) {
			t.Errorf("%.80q gives %+v, want %+v", input, got, want)
		}
	}
}

func TestANotificationQueryRepeatsOnlyAPlainID(t *testing.T) {
	const features = ":p=?;p=title,body,?:o=unfocused,invisible:u=0,1,2\a"
	f := start(t, 10, 1, func(o *Options) { o.Hooks.Notify = func(Notification) {} })
	f.write("␛]99;i=a-1.b:p=?;\a").replied("␛]99;i=a-1.b" + features)
	f.write("␛]99;i=a $(x) b:p=?;\a").replied("␛]99;i=0" + features)
	start(t, 10, 1).write("␛]99;i=1:p=?;\a").replied("")
}
