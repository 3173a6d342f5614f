package term

import "unicode/utf8"

// collectEvery is how many bytes may pass between checks of the intern tables.
const collectEvery = 16 << 10

// progress is the place in the input of the text or sequence in hand.
type progress struct {
	chunk  int // where the current call of feedMany or feed began
	within int // how far feedMany has come
}

// Write interprets a program's output. It takes all of p and never fails.
func (t *Terminal) Write(p []byte) (int, error) { return t.WriteUntil(p, nil), nil }

// WriteUntil is Write for a caller that has other work: a few bytes can ask for
// the whole screen to be changed. It asks enough, if that is not nil, after each
// such sequence and each run of text, and returns how much it has taken.
func (t *Terminal) WriteUntil(p []byte, enough func() bool) (taken int) {
	t.beginChange()
	if t.screen.resized != nil && len(p) > 0 {
		t.beginOutput()
	}
	taken = t.interpret(p, enough)
	t.endChange()
	return taken
}

func (t *Terminal) interpret(p []byte, enough func() bool) (taken int) {
	for taken < len(p) {
		t.progress = progress{chunk: taken}
		t.collect()
		for end := min(len(p), taken+collectEvery); taken < end; {
			t.progress = progress{chunk: taken}
			inSequence := t.parser.state != ground
			n := t.feedMany(p[taken:], end-taken)
			if n == 0 {
				t.feed(p[taken])
				n = 1
			}
			taken += n
			if enough != nil && (n > 1 || inSequence && t.parser.state == ground) && enough() {
				return taken
			}
		}
	}
	return taken
}

// Recover makes the terminal fit for more output after writing p has panicked.
// It keeps the text, and returns how much of p is done with, which includes
// the character or sequence that was at fault.
func (t *Terminal) Recover(p []byte) (taken int) {
	t.beginChange()
	t.changes, t.reflowed, t.overhang, t.reach = 0, nil, 0, reach{}
	t.decoder, t.parser.state = utf8Decoder{}, ground
	t.x, t.y = clamp(t.x, 0, t.cols-1), clamp(t.y, 0, t.rows-1)
	t.resetMargins()
	taken = min(t.progress.chunk+t.progress.within, len(p))
	rest := p[taken:]
	_, size := utf8.DecodeRune(rest)
	if size > 0 && rest[0] == esc {
		size = max(size, t.scanSequence(rest))
	}
	return taken + size
}
