package toplevel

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

// PromptWait holds back the next step of a drag while a shell draws its prompt
// for the last one. A prompt that is drawn for one width and shown at another
// takes more or fewer rows than the shell has counted, and its next redraw
// would erase output above it or leave a stale copy.
type PromptWait struct {
	needs   PromptWaitNeeds
	cols    int
	timer   *loop.Timer
	undrawn term.Stamp // of the cursor's line, until the shell has changed it
	held    bool       // a step is waiting
}

type PromptWaitNeeds struct {
	Loop    *loop.Loop
	Term    *term.Terminal
	Arrange func()
}

func NewPromptWait(needs PromptWaitNeeds) *PromptWait {
	cols, _ := needs.Term.Size()
	return &PromptWait{needs: needs, cols: cols}
}

// Holds reports whether the cells must keep their size for now. If so, arrange will be called later.
func (w *PromptWait) Holds() bool {
	w.held = w.timer.Pending()
	return w.held
}

// Resized starts to wait if the width has changed under a line editor. Those
// have bracketed paste on only while they read a line.
func (w *PromptWait) Resized() {
	cols, _ := w.needs.Term.Size()
	if m := w.needs.Term.Modes(); cols != w.cols && m.BracketedPaste && !m.AlternateScreen {
		w.undrawn = w.cursorStamp()
		w.endAfter(promptTimeout)
	}
	w.cols = cols
}

func (w *PromptWait) FollowOutput() {
	if w.undrawn != 0 && w.undrawn != w.cursorStamp() {
		w.undrawn = 0
		w.endAfter(promptFinish)
	}
}

func (w *PromptWait) cursorStamp() term.Stamp { return w.needs.Term.Stamp(w.needs.Term.Cursor().Line) }

func (w *PromptWait) endAfter(d time.Duration) {
	w.timer.Stop()
	w.timer = w.needs.Loop.After(d, func() {
		w.undrawn = 0
		if w.held {
			w.held = false
			w.needs.Arrange()
		}
	})
}
