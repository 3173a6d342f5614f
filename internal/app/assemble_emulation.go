package app

import "gxterm/term"

// assembleEmulation makes the parts that serve a program's requests, and that change the core's modes.
func assembleEmulation(v view) {
	titles := newTitles(&v.cfg.Window, v.window, v.hooks)
	v.display.onDrawn.add(func(*term.Frame) { titles.publish() })

	modes := &modeSwitch{allow: &v.cfg.Allow, term: v.term, pacer: v.pacer, layout: v.layout, resetEncoding: v.encoding.reset}
	modes.bind(v.actions)
	v.hooks.ModesChanged = modes.modesChanged
}
