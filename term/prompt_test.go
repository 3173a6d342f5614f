package term

import "testing"

const (
	promptMark, outputMark, doneMark = "␛]133;A\a", "␛]133;C\a", "␛]133;D;0\a"
	editorModes                      = "␛[>1u␛[?1049h␛[>3u␛[>4;2m␛[?1002;1006;1004;2031;2048h"
)

func TestOnlyAFirstPromptIsMarked(t *testing.T) {
	for options, want := range map[string]Marks{"": MarkPrompt, ";k=i": MarkPrompt, ";aid=7": MarkPrompt, ";k=s": 0, ";aid=7;k=c": 0, ";k=r": 0} {
		if got := start(t, 8, 3).write("␛]133;A" + options + "\a").LineInfo(0).Marks; got != want {
			t.Errorf("A%s marks %d, want %d", options, got, want)
		}
	}
}

func TestErasingFromHomeKeepsOnlyMarksThatWereJustMade(t *testing.T) {
	for output, want := range map[string]Marks{
		"␛[H␛[2J" + promptMark + "␛[J$ ":            MarkPrompt,
		outputMark + "old\r" + promptMark + "␛[J$ ": MarkPrompt,
		doneMark + promptMark + "␛[J":               MarkDone | MarkPrompt,
		promptMark + "$ clear\r\n␛[H␛[J":            0,
		promptMark + "␛[2J":                         0,
		"\r\n" + promptMark + "␛[H␛[J":              0,
	} {
		if got := start(t, 20, 3).write(output).LineInfo(0).Marks; got != want {
			t.Errorf("%q leaves the marks %d, want %d", output, got, want)
		}
	}
}

func TestAPromptEndsTheInputModesThatACommandLeftOn(t *testing.T) {
	plain := start(t, 8, 3).inputModes()
	for output, ends := range map[string]bool{
		outputMark + editorModes + doneMark:                           true,
		outputMark + editorModes + promptMark:                         true,
		outputMark + doneMark + promptMark + editorModes + doneMark:   true, // ssh dies at the far shell's prompt
		outputMark + doneMark + editorModes + promptMark + promptMark: false,
		"␛[>1u" + outputMark + doneMark + promptMark:                  false, // the shell's own
	} {
		f := start(t, 8, 3, allowAll).write("text␛[?2004;1h" + output)
		if got := f.inputModes() == plain; got != ends {
			t.Errorf("%q leaves %+v", output, f.inputModes())
		}
		f.ResetInput()
		f.write("␛[?1049l")
		if m := f.Modes(); f.inputModes() != plain || !m.BracketedPaste || !m.AppCursorKeys {
			t.Errorf("after %q, a reset leaves %+v", output, m)
		}
		f.screenIs("text||")
	}
}

func TestAClearedScreenIsKeptButARedrawnPromptIsNot(t *testing.T) {
	f := start(t, 8, 3, func(o *Options) { o.ScrollForErase = PageScrollTrimmed }).write("out\r\n␛[?2004h$ ")
	f.write("␛[H␛[2J$ ").scrollbackIs("out|$ ")
	f.write("\r␛[J$ a\r␛[J$ ab").scrollbackIs("out|$ ")
}
