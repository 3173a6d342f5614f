package term

import (
	"strings"
	"testing"
)

func TestReplies(t *testing.T) {
	for request, want := range map[string]string{
		"␛[c":                              "␛[?64;1;2;4;6;9;15;16;17;18;21;22;28;29c",
		"␛[>q":                             "␛P>|gxterm␛\\",
		"␛[2;3H␛[6n":                       "␛[2;3R",
		"␛[2;4r␛[?6h␛[6n":                  "␛[1;1R",
		"␛ G␛[5n":                          "\x9b0n",
		"␛[?2026h␛[?2026$p␛[?7777$p":       "␛[?2026;1$y␛[?7777;0$y",
		"␛[?7s␛[?7l␛[?7r␛[?7$p":            "␛[?7;1$y",
		"␛[1;4:3;38;5;200m␛P$qm␛\\":        "␛P1$r0;1;4:3;38:5:200m␛\\",
		"␛[5 q␛P$q q␛\\":                   "␛P1$r5 q␛\\",
		"␛P$qrm -rf␛\\":                    "␛P0$r␛\\",
		"␛P+q436f␛\\":                      "␛P1+r436F=323536␛\\",
		"ab␛[7;1;1;1;1;2*y":                "␛P7!~FF3D␛\\",
		"␛]4;1;#102030\a␛]4;1;?\a":         "␛]4;1;rgb:1010/2020/3030\a",
		"␛]11;red␛\\␛]111\a␛]11;?␛\\":      "␛]11;rgb:ffff/ffff/ffff␛\\",
		"␛]2;a\a␛[22t␛]2;b\a␛[23t␛[21t":    "␛]la␛\\",
		"␛[18t":                            "␛[8;5;10t",
		"␛[#P␛[#P␛[#Q␛[#R␛[5#P␛[5#Q␛[#R":   "␛[?1;2#Q␛[?4;2#Q",
		"␛[3#P␛]11;red\a␛[#P␛[3#Q␛]11;?\a": "␛]11;rgb:ffff/ffff/ffff\a",
		"␛[3;4;31;42mab␛[24;33mc␛[;;1;2#|␛[;;1;3#|␛[#|": "␛[0;4;3;31;42m␛[0;3;42m␛[0m",
		"␛[?1;1S":            "␛[?1;0;1024S",
		"␛[>5u␛[>1u␛[<u␛[?u": "␛[?5u",
		"␛[?2l␛Z":            "␛/Z",
	} {
		start(t, 10, 5, allowAll).write(request).replied(want)
	}
}

func TestOptionsChooseTheModelAndHoldProgramsBack(t *testing.T) {
	start(t, 10, 2, func(o *Options) { o.Model = 340 }).write("␛[c␛[>c").replied("␛[?63;1;2;4;6;9;15;22;29c␛[>19;379;0c")
	start(t, 10, 2, func(o *Options) { o.Model = 100 }).write(`␛[64"p␛[c␛[4$p`).replied("␛[?1;2c")
	start(t, 10, 2, func(o *Options) { o.SixelAtOrigin = true }).write("␛c␛[?80$p").replied("␛[?80;1$y")
	start(t, 10, 2, func(o *Options) { o.LockUTF8 = true }).write("␛%@é").screenIs("é|")
	start(t, 10, 1, func(o *Options) { o.KeepScrollback = true }).write("old\n␛[3J").scrollbackIs("old")
}

func TestByDefaultAProgramCannotReadOrResize(t *testing.T) {
	f := start(t, 10, 5, func(o *Options) {
		o.Hooks.GetSelection = func(_ string, reply func([]byte)) { reply([]byte("secret")) }
	})
	f.write("text␛]2;title\a␛[20t␛[21t␛[13t␛[1;1;1;1;1;4*y␛]52;c;?\a␛[8;2;2t␛[99;99H").replied("")
	f.cursorIs(5, 10)
}

func TestSizesAreReportedByDefault(t *testing.T) {
	start(t, 10, 5).write("␛[14t␛[16t␛[18t␛[15t␛[19t").replied("␛[4;100;100t␛[6;20;10t␛[8;5;10t")
}

func TestMode2048ReportsEachNewSizeOnce(t *testing.T) {
	f := start(t, 10, 5)
	f.ReportSize()
	f.write("␛[?2048h␛[?2048h␛[?2048$p").replied("␛[48;5;10;100;100t␛[48;5;10;100;100t␛[?2048;1$y")
	f.Resize(20, 4)
	f.ReportSize()
	f.ReportSize()
	f.SetCellSize(6, 13)
	f.ReportSize()
	f.replied("␛[48;4;20;80;200t␛[48;4;20;52;120t")
	f.write("␛c").Resize(10, 5)
	f.ReportSize()
	f.replied("")
}

func TestNoReplyEchoesItsRequest(t *testing.T) {
	for request := range strings.FieldsSeq("␛P$qECHO␛\\ ␛P+qECHO␛\\ ␛P+q4543484F␛\\ ␛]4;ECHO;?\a ␛]4;1;?ECHO\a ␛]10;?;ECHO\a " +
		"␛]52;ECHO;?\a ␛]50;?ECHO\a ␛P1$tECHO␛\\␛[1$w") {
		f := start(t, 10, 5, allowAll, func(o *Options) {
			o.Hooks.GetSelection = func(_ string, reply func([]byte)) { reply(nil) }
		}).write(request)
		if got := f.replies.String(); strings.Contains(got, "ECHO") || strings.Contains(got, "4543484F") {
			t.Errorf("%q is answered with %q", request, got)
		}
	}
}

func TestOSC52SkipsWhatIsNotBase64(t *testing.T) {
	for data, want := range map[string]string{"YWI=": "ab", "YW\r\nJj": "abc", "YWI='": "ab", "!": ""} {
		got := "unset"
		start(t, 10, 5, func(o *Options) {
			o.Hooks.SetSelection = func(_ string, text []byte) { got = string(text) }
		}).write("␛]52;c;" + data + "\a")
		if got != want {
			t.Errorf("%q sets %q, want %q", data, got, want)
		}
	}
}

func TestLinksMarksAndTheDirectoryStayWithTheText(t *testing.T) {
	f := start(t, 10, 2).write("␛]7;file://host/a%20b\a␛]133;A\a$ ␛]8;;http://x/\alink␛]8;;\a!\r\n\n\n")
	f.Resize(4, 5)
	var l LineText
	f.ReadLine(f.FirstLine()+1, &l)
	f.expect("text", string(l.Text), "nk!")
	f.expect("links", f.LinkTarget(l.Spans[0].Link)+"|"+f.LinkTarget(l.Spans[1].Link), "http://x/|")
	if f.LineInfo(f.FirstLine()).Marks != MarkPrompt || l.Marks != 0 {
		t.Error("the prompt mark is not on the first line alone")
	}
	host, path := f.Directory()
	f.expect("directory", host+path, "host/a b")
}
