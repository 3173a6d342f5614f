package app

import (
	"time"

	"gxterm/internal/sys/loop"
	"gxterm/term"
)

const (
	// promptTimeout is how long a line editor gets to start drawing for a new width.
	promptTimeout = 250 * time.Millisecond
	// promptFinish is how long it then gets to finish.
	promptFinish = 10 * time.Millisecond
)

// promptWait holds back the next step of a drag while a shell draws its prompt
// for the last one. A prompt that is drawn for one width and shown at another
// takes more or fewer rows than the shell has counted, and its next redraw
// would erase output above it or leave a stale copy.
type promptWait struct {
	promptWaitNeeds
	cols    int
	timer   *loop.Timer
	undrawn term.Stamp // of the cursor's line, until the shell has changed it
	held    bool       // a step is waiting
}

type promptWaitNeeds struct {
	loop    *loop.Loop
	term    *term.Terminal
	arrange func()
}

func newPromptWait(needs promptWaitNeeds) *promptWait {
	cols, _ := needs.term.Size()
	return &promptWait{promptWaitNeeds: needs, cols: cols}
}

// holds reports whether the cells must keep their size for now. If so, arrange will be called later.
func (w *promptWait) holds() bool {
	w.held = w.timer.Pending()
	return w.held
}

// resized starts to wait if the width has changed under a line editor. Those
// have bracketed paste on only while they read a line.
func (w *promptWait) resized() {
	cols, _ := w.term.Size()
	if m := w.term.Modes(); cols != w.cols && m.BracketedPaste && !m.AlternateScreen {
		w.undrawn = w.cursorStamp()
		w.endAfter(promptTimeout)
	}
	w.cols = cols
}

func (w *promptWait) followOutput() {
	if w.undrawn != 0 && w.undrawn != w.cursorStamp() {
		w.undrawn = 0
		w.endAfter(promptFinish)
	}
}

func (w *promptWait) cursorStamp() term.Stamp { return w.term.Stamp(w.term.Cursor().Line) }

func (w *promptWait) endAfter(d time.Duration) {
	w.timer.Stop()
	w.timer = w.loop.After(d, func() {
		w.undrawn = 0
		if w.held {
			w.held = false
			w.arrange()
		}
	})
}
