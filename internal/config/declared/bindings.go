package declared

// KeyGroupsNotInXterm are the groups of DefaultBindings whose keys xterm leaves free.
var KeyGroupsNotInXterm = []string{"clipboard", "search", "prompts", "zoom", "new-window", "ends", "labels", "vi-mode", "output", "code-point", "menu-key", "reset-input"}

// DefaultBindings is the default translation table. The first line that fits an event wins.
var DefaultBindings = []Bindings{
	{"select", `Shift <Key>Insert: insert-selection(SELECT, CUT_BUFFER0)
Shift <Key>Select: select-cursor-start() select-cursor-end(SELECT, CUT_BUFFER0)`},
	{"clipboard", `Ctrl Shift ~Meta <Key>C: copy-selection(CLIPBOARD)
Ctrl Shift ~Meta <Key>V: insert-selection(CLIPBOARD)`},
	{"search", `Ctrl Shift ~Meta <Key>F: search()`},
	{"prompts", `Ctrl Shift ~Meta <Key>Z: previous-prompt()
Ctrl Shift ~Meta <Key>X: next-prompt()`},
	{"output", `Ctrl Shift ~Meta <Key>G: select-output(SELECT, CLIPBOARD)`},
	{"vi-mode", `Ctrl Shift ~Meta <Key>space: vi-mode(SELECT, CLIPBOARD)`},
	{"labels", `Ctrl Shift ~Meta <Key>O: open-by-label()
Ctrl Shift ~Meta <Key>Y: copy-by-label(SELECT, CLIPBOARD)
Ctrl Shift ~Meta <Key>P: insert-by-label()`},
	{"code-point", `Ctrl Shift ~Meta <Key>U: insert-code-point()`},
	{"menu-key", `Ctrl Shift ~Meta <Key>M: popup-menu(mainMenu)`},
	{"reset-input", `Ctrl Shift ~Meta <Key>R: reset-input()`},
	// The colon asks for the very symbol, so that Ctrl+_ is not taken for Ctrl+minus.
	{"zoom", `:Ctrl ~Meta <Key>plus: larger-vt-font()
:Ctrl ~Meta <Key>equal: larger-vt-font()
:Ctrl ~Meta <Key>minus: smaller-vt-font()
:Ctrl ~Meta <Key>0: set-vt-font(d)`},
	{"new-window", `Ctrl Shift ~Meta <Key>N: spawn-new-terminal()`},
	{"ends", `Ctrl Shift ~Meta <Key>Home: scroll-to(begin)
Ctrl Shift ~Meta <Key>End: scroll-to(end)`},
	{"scroll-lock", `<KeyRelease>Scroll_Lock: scroll-lock()`},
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
