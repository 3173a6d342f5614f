package app

import (
	"gxterm/internal/ui/labels"
	"gxterm/internal/ui/reader"
	"gxterm/internal/ui/vimode"
	"gxterm/resources"
)

// assembleReader offers the window to screen readers. Later stages fill in the reader's Sources.
func assembleReader(v windowed, version string) *reader.Reader {
	r := reader.New(reader.Needs{
		When: v.cfg.Accessibility, Version: version, Loop: v.loop, Redraw: v.pacer.Redraw,
		Focused: v.focus.Has, Size: v.window.Size, Origin: v.window.Inside, Cells: v.cells, Untagged: v.language.Untagged,
		Question: v.status.Asking,
		Secret: func() bool {
			secure, _ := v.actions.State(resources.ActionSecure)
			return secure || v.program.HidesTyping()
		},
	})
	v.display.Decorate(r.Overlay)
	v.display.OnDrawn.Add(r.FollowFrame)
	v.focus.OnChange.Add(r.Hurry)
	v.status.OnSay.Add(r.Say)
	v.faults.OnPanic(r.Restart)
	return r
}

func readModes(c copying, vi *vimode.Controller, labels *labels.Labeller) {
	r := c.reader
	r.Selected, r.Labels, r.Search, r.ViMode = c.selected.Highlighted, labels.Spoken, c.bar.Spoken, vi.Spoken
}
