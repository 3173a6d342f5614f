package prompts

import (
	"strings"
	"testing"

	"gxterm/internal/text/textsel"
	"gxterm/langtag"
	"gxterm/term"
)

// session plays a shell's output, in which <A> to <D> are the marks.
func session(output string) *Output {
	o := new(Output)
	o.Terminal = term.New(term.Options{Cols: 10, Rows: 4, Scrollback: 10, Hooks: term.Hooks{Mark: o.Mark}})
	_, _ = o.Terminal.Write([]byte(strings.NewReplacer("\n", "\r\n", "<", "\x1b]133;", ">", "\a").Replace(output)))
	return o
}

const prompt = "<A>$ <B>"

func TestPreviousAndNext(t *testing.T) {
	screen := session(strings.Repeat(prompt+"ls\n<C>out\nout\n", 3)).Terminal
	first := screen.FirstLine()
	if got, ok := Previous(screen, first+6); !ok || got != first+3 {
		t.Errorf("the previous prompt is at %d, %v", got-first, ok)
	}
	if got, ok := Next(screen, first); !ok || got != first+3 {
		t.Errorf("the next prompt is at %d, %v", got-first, ok)
	}
	_, before := Previous(screen, first)
	_, after := Next(screen, first+6)
	if before || after {
		t.Errorf("a prompt before the first: %v, after the last: %v", before, after)
	}
}

func TestLastOutput(t *testing.T) {
	const command, none, cut = prompt + "ls\n<C>", "(none)", "(cut)"
	for _, c := range []struct{ name, output, want string }{
		{"no marks", "$ ls\na\n$ ", none},
		{"only prompts", prompt + "\n" + prompt, none},
		{"the last of two", command + "a\n<D>" + command + "b\n\nc\n<D>" + prompt, "b\n\nc\n"},
		{"a shell that sends no D", command + "a\n" + prompt, "a\n"},
		{"empty lines entered since", command + "a\n<D>" + prompt + "\n<D>" + prompt, "a\n"},
		{"no output", command + "a\n<D>" + command + "<D>" + prompt, ""},
		{"no newline", command + "a\nbc<D>" + prompt + "next", "a\nbc"},
		{"no newline after a full line", command + "0123456789<D>\n" + prompt, "0123456789"},
		{"no newline, and zsh's sign of that", command + "bc<D>%         \r<D>" + prompt, "bc"},
		{"still running", command + "a\n<D>" + command + "b\nc", "b\nc"},
		{"a full-screen program", command + "a\n\x1b[?1049h<C>\n\n\n\n\n\x1b[?1049lb\n<D>" + prompt, "a\nb\n"},
		{"longer than the scrollback", command + strings.Repeat("x\n", 30) + "<D>" + prompt, cut + strings.Repeat("x\n", 13)},
	} {
		for _, cols := range []int{10, 7} {
			o := session(c.output)
			o.Terminal.Resize(cols, 4)
			r, whole, ok := o.Last()
			runs, _ := textsel.Extract(o.Terminal, r, false, 1000)
			got := langtag.Join(runs)
			if !ok {
				got = none
			} else if !whole {
				got = cut + got
			}
			if got != c.want {
				t.Errorf("%s, at %d columns: got %q, want %q", c.name, cols, got, c.want)
			}
		}
	}
}

func TestEachPromptHasItsOwnOutput(t *testing.T) {
	outputs := []string{"a\nb\n", "", "cd", "(no command)", "e\nfg", "h\n"}
	var played string
	for _, output := range outputs {
		if played += prompt + "\n"; output != "(no command)" {
			played += "<C>" + output + "<D>"
		}
	}
	o := session(played + prompt)
	n := o.Terminal.FirstLine()
	for _, want := range outputs {
		r, ok := o.After(n)
		runs, _ := textsel.Extract(o.Terminal, r, false, 1000)
		if got := langtag.Join(runs); !ok || got != strings.TrimPrefix(want, "(no command)") {
			t.Errorf("got %q, %v, want %q", got, ok, want)
		}
		n, _ = Next(o.Terminal, n)
	}
	if _, ok := o.After(n); ok {
		t.Error("the prompt that is waiting has output")
	}
}
