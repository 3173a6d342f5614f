package declared

// Toggle is the argument of the actions that switch a setting.
const Toggle = "on|off|toggle"

// Actions lists the actions that have an effect.
var Actions = []Action{
	{"insert", "", "Send the key in the usual way. So do insert-seven-bit and insert-eight-bit."},
	{"string", "TEXT", "Send text, or one byte written as 0x1b."},
	{"interpret", "TEXT", "Treat text as output of the child."},
	{"ignore", "", "Do nothing, but report the mouse to a program that tracks it."},
	{"pointer-button", "", "Report a button to a program that tracks the mouse."},
	{"pointer-motion", "", "Report motion to such a program."},
	{"keymap", "NAME", "Put the bindings of the resource NAMEKeymap.translations first. None removes them."},
	{"select-start", "[block]", "Start a selection, or a rectangular one."},
	{"select-extend", "", "Move its end to the pointer."},
	{"start-extend", "", "Move its nearer end to the pointer."},
	{"select-end", "SELECTION...", "Finish it and copy it to SELECT, PRIMARY, CLIPBOARD, SECONDARY or CUT_BUFFER0."},
	{"select-set", "SELECTION...", "Copy the selected text."},
	{"copy-selection", "SELECTION...", "Copy the selected text."},
	{"select-all", "SELECTION...", "Select the screen and the scrollback."},
	{"insert-selection", "SELECTION...", "Paste the first of these that has text."},
	{"exec-formatted", "FORMAT, SELECTION", "Run a command without a shell. %s in a word of it stands for the selected text."},
	{"insert-formatted", "FORMAT, SELECTION", "Send such a text."},
	{"exec-selectable", "FORMAT, UNIT", "As exec-formatted, with the word or line at the pointer."},
	{"insert-selectable", "FORMAT, UNIT", "As insert-formatted, with the word or line at the pointer."},
	{"open-link", "", "Open the link at the pointer, if there is one, and then skip the actions that follow."},
	{"search", "", "Search the scrollback."},
	{"scroll-back", "COUNT, UNIT, m", "Scroll back by line, halfpage, page or pixel. With m, a program that tracks the mouse gets the event instead."},
	{"scroll-forw", "COUNT, UNIT, m", "Scroll forward."},
	{"scroll-to", "begin|end|COUNT", "Scroll to one end, or by a number of lines."},
	{"previous-prompt", "", "Scroll to the prompt before, as marked by OSC 133."},
	{"next-prompt", "", "Scroll to the prompt after."},
	{"clear-saved-lines", "", "Reset the terminal and clear the scrollback."},
	{"larger-vt-font", "", "Use the next larger font."},
	{"smaller-vt-font", "", "Use the next smaller font."},
	{"set-vt-font", "d|1..7|e, FONT", "Use an entry of the font menu or, with e, a named font."},
	{"set-render-font", Toggle, "Switch between outline and core fonts."},
	{"set-language", "[LANG]", "Set the language of untagged text, or go back to the configured one."},
	{"set-encoding", "[ENCODING]", "Set the encoding, or go back to the configured one."},
	{"popup-menu", "MENU", "Show mainMenu, vtMenu, fontMenu or langMenu."},
	{"fullscreen", Toggle, "Use the full screen."},
	{"maximize", "", "Maximize the window."},
	{"restore", "", "Undo that."},
	{"iconify", "", "Make the window an icon."},
	{"deiconify", "", "Undo that."},
	{"redraw", "", "Draw the window again."},
	{"bell", "", "Ring the bell."},
	{"visual-bell", "", "Flash the window."},
	{"soft-reset", "", "Reset the modes."},
	{"hard-reset", "", "Reset the terminal and clear the screen."},
	{"send-signal", "SIGNAL", "Send tstp, cont, int, hup, quit, alrm, term or kill to the child."},
	{"spawn-new-terminal", "", "Open another gxterm in the current directory."},
	{"quit", "", "Close the window."},
	{"set-scrollbar", Toggle, "Switch scrollBar."},
	{"set-reverse-video", Toggle, "Switch reverseVideo."},
	{"set-autowrap", Toggle, "Switch autoWrap."},
	{"set-reversewrap", Toggle, "Switch reverseWrap."},
	{"set-autolinefeed", Toggle, "Switch the newline mode."},
	{"set-appcursor", Toggle, "Switch the application mode of the cursor keys."},
	{"set-appkeypad", Toggle, "Switch the application mode of the keypad."},
	{"set-allow132", Toggle, "Switch c132."},
	{"set-altscreen", Toggle, "Switch to the alternate screen."},
	{"set-scroll-on-key", Toggle, "Switch scrollKey."},
	{"set-scroll-on-tty-output", Toggle, "Switch scrollTtyOutput."},
	{"set-visual-bell", Toggle, "Switch visualBell."},
	{"set-bellIsUrgent", Toggle, "Switch bellIsUrgent."},
	{"set-pop-on-bell", Toggle, "Switch popOnBell."},
	{"set-cursorblink", Toggle, "Switch cursorBlink."},
	{"set-select", Toggle, "Switch selectToClipboard."},
	{"set-backarrow", Toggle, "Switch backarrowKey."},
	{"set-logging", Toggle, "Switch logging."},
	{"set-utf8-mode", Toggle, "Switch between UTF-8 and Latin-1."},
	{"meta-sends-escape", Toggle, "Switch metaSendsEscape."},
	{"alt-sends-escape", Toggle, "Switch altSendsEscape."},
	{"delete-is-del", Toggle, "Switch deleteIsDEL."},
	{"allow-window-ops", Toggle, "Switch allowWindowOps."},
	{"allow-title-ops", Toggle, "Switch allowTitleOps."},
	{"allow-send-events", Toggle, "Switch allowSendEvents."},
}

// InertActions are the actions of xterm that have no effect.
const InertActions = `allow-bold-fonts allow-color-ops allow-font-ops allow-mouse-ops allow-tcap-ops create-menu
dabbrev-expand dired-button dump-html dump-svg load-vt-fonts print print-everything print-immediate print-on-error
print-redir readline-button scroll-lock secure select-cursor-end select-cursor-extend select-cursor-start
set-8-bit-control set-cursesemul set-font-doublesize set-font-linedrawing set-font-loading set-font-packed
set-hp-function-keys set-jumpscroll set-keep-clipboard set-keep-selection set-marginbell set-num-lock
set-old-function-keys set-private-colors set-sco-function-keys set-sixel-scrolling set-sun-function-keys
set-sun-keyboard set-tek-text set-terminal-type set-titeInhibit set-toolbar set-utf8-fonts set-utf8-title
set-visibility start-cursor-extend tek-copy tek-page tek-reset vi-button`

// DefaultBindings is the default translation table. The first line that fits an event wins.
var DefaultBindings = []Bindings{
	{"select", `Shift <Key>Insert: insert-selection(SELECT, CUT_BUFFER0)`},
	{"clipboard", `Ctrl Shift ~Meta <Key>C: copy-selection(CLIPBOARD)
Ctrl Shift ~Meta <Key>V: insert-selection(CLIPBOARD)`},
	{"search", `Ctrl Shift ~Meta <Key>F: search()`},
	{"prompts", `Ctrl Shift ~Meta <Key>Z: previous-prompt()
Ctrl Shift ~Meta <Key>X: next-prompt()`},
	{"fullscreen", `Alt <Key>Return: fullscreen()`},
	{"shift-fonts", `Shift ~Ctrl <Key>KP_Add: larger-vt-font()
Shift Ctrl <Key>KP_Add: smaller-vt-font()
Shift <Key>KP_Subtract: smaller-vt-font()`},
	{"paging", `Shift <Key>Prior: scroll-back(1, halfpage)
Shift <Key>Next: scroll-forw(1, halfpage)`},
	{"keypress", `<Key>: insert()`},
	{"select", `Ctrl Alt <Btn1Down>: select-start(block)`},
	{"popup-menu", `Ctrl ~Shift ~Meta <Btn1Down>: open-link() popup-menu(mainMenu)
Ctrl ~Shift ~Meta <Btn2Down>: popup-menu(vtMenu)
Ctrl ~Shift ~Meta <Btn3Down>: popup-menu(fontMenu)
Ctrl Shift ~Meta <Btn3Down>: popup-menu(langMenu)`},
	{"links", `Ctrl ~Meta <Btn1Down>: open-link() select-start()`},
	{"reset", `Meta <Btn2Down>: clear-saved-lines()`},
	{"select", `~Meta <Btn1Down>: select-start()
<Btn1Motion>: select-extend()
~Ctrl ~Meta <Btn2Down>: ignore()
~Ctrl ~Meta <Btn2Up>: insert-selection(SELECT, CUT_BUFFER0)
~Ctrl ~Meta <Btn3Down>: start-extend()
~Meta <Btn3Motion>: select-extend()
<BtnUp>: select-end(SELECT, CUT_BUFFER0)`},
	{"wheel-mouse", `Ctrl <Btn4Down>: scroll-back(1, halfpage, m)
<Btn4Down>: scroll-back(5, line, m)
Ctrl <Btn5Down>: scroll-forw(1, halfpage, m)
<Btn5Down>: scroll-forw(5, line, m)`},
	{"pointer", `<BtnMotion>: pointer-motion()
<BtnDown>: pointer-button()
<BtnUp>: pointer-button()`},
}
