package resources

import "strings"

// Action is one step of a binding. Its arguments have been checked and are
// without quotes. Those of ActionString are the bytes to send: 0x1b is ESC.
type Action struct {
	Name ActionName
	Args []string
}

// Arg returns argument i, or "" if there are not so many.
func (a Action) Arg(i int) string {
	if i < len(a.Args) {
		return a.Args[i]
	}
	return ""
}

// Toggle returns the new value of a setting under an action that takes on, off
// or toggle. No argument means toggle.
func (a Action) Toggle(current bool) bool {
	switch strings.ToLower(a.Arg(0)) {
	case "on":
		return true
	case "off":
		return false
	}
	return !current
}

// ActionName names an action as a translation table spells it.
type ActionName string

// Actions for input. The names insert-seven-bit and insert-eight-bit are read as ActionInsert.
const (
	ActionInsert        ActionName = "insert" // send the key in the usual way
	ActionString        ActionName = "string"
	ActionInterpret     ActionName = "interpret" // treat the argument as output of the child
	ActionIgnore        ActionName = "ignore"    // nothing, but a tracked mouse is still reported
	ActionKeymap        ActionName = "keymap"    // see Translations.Keymap
	ActionPointerButton ActionName = "pointer-button"
	ActionPointerMotion ActionName = "pointer-motion"
)

// Actions for selections, links and search. Selections are named SELECT,
// PRIMARY, CLIPBOARD, SECONDARY and CUT_BUFFER0..7.
const (
	ActionSelectStart      ActionName = "select-start" // ([block])
	ActionSelectExtend     ActionName = "select-extend"
	ActionSelectEnd        ActionName = "select-end" // (selection...)
	ActionSelectSet        ActionName = "select-set" // (selection...)
	ActionStartExtend      ActionName = "start-extend"
	ActionCopySelection    ActionName = "copy-selection"    // (selection...)
	ActionInsertSelection  ActionName = "insert-selection"  // (selection...)
	ActionExecFormatted    ActionName = "exec-formatted"    // (format, selection...)
	ActionInsertFormatted  ActionName = "insert-formatted"  // (format, selection...)
	ActionExecSelectable   ActionName = "exec-selectable"   // (format, unit)
	ActionInsertSelectable ActionName = "insert-selectable" // (format, unit)
	ActionSelectAll        ActionName = "select-all"        // (selection...)
	ActionOpenLink         ActionName = "open-link"         // on a link, it ends the chain of actions
	ActionSearch           ActionName = "search"
)

// Actions for the scrollback.
const (
	ActionScrollBack      ActionName = "scroll-back" // (count[, line|halfpage|page|pixel[, m]]); with m, a tracked mouse is reported instead
	ActionScrollForw      ActionName = "scroll-forw"
	ActionScrollTo        ActionName = "scroll-to" // (begin|end|count)
	ActionPreviousPrompt  ActionName = "previous-prompt"
	ActionNextPrompt      ActionName = "next-prompt"
	ActionClearSavedLines ActionName = "clear-saved-lines"
)

// Actions for fonts, the language and the encoding.
const (
	ActionLargerFont    ActionName = "larger-vt-font"
	ActionSmallerFont   ActionName = "smaller-vt-font"
	ActionSetFont       ActionName = "set-vt-font"     // (d|1..7|e|s[, font[, bold font]])
	ActionSetRenderFont ActionName = "set-render-font" // (on|off|toggle)
	ActionSetLanguage   ActionName = "set-language"    // (tag|auto[, tag]); without arguments, the configured one
	ActionSetEncoding   ActionName = "set-encoding"    // (name); without arguments, the configured one
)

// Actions for the window and the child.
const (
	ActionPopupMenu        ActionName = "popup-menu" // (mainMenu|vtMenu|fontMenu|langMenu)
	ActionFullscreen       ActionName = "fullscreen" // (on|off|toggle)
	ActionMaximize         ActionName = "maximize"
	ActionRestore          ActionName = "restore"
	ActionIconify          ActionName = "iconify"
	ActionDeiconify        ActionName = "deiconify"
	ActionRedraw           ActionName = "redraw"
	ActionBell             ActionName = "bell"
	ActionVisualBell       ActionName = "visual-bell"
	ActionSoftReset        ActionName = "soft-reset"
	ActionHardReset        ActionName = "hard-reset"
	ActionSendSignal       ActionName = "send-signal" // (tstp|cont|int|hup|quit|alrm|term|kill)
	ActionSpawnNewTerminal ActionName = "spawn-new-terminal"
	ActionQuit             ActionName = "quit"
)

// Actions that take on, off or toggle. See Action.Toggle.
const (
	ActionSetScrollbar      ActionName = "set-scrollbar"
	ActionSetReverseVideo   ActionName = "set-reverse-video"
	ActionSetAutoWrap       ActionName = "set-autowrap"
	ActionSetReverseWrap    ActionName = "set-reversewrap"
	ActionSetAutoLinefeed   ActionName = "set-autolinefeed"
	ActionSetAppCursor      ActionName = "set-appcursor"
	ActionSetAppKeypad      ActionName = "set-appkeypad"
	ActionSetAllow132       ActionName = "set-allow132"
	ActionSetAltScreen      ActionName = "set-altscreen"
	ActionSetScrollOnKey    ActionName = "set-scroll-on-key"
	ActionSetScrollOnOutput ActionName = "set-scroll-on-tty-output"
	ActionSetVisualBell     ActionName = "set-visual-bell"
	ActionSetBellIsUrgent   ActionName = "set-bellIsUrgent"
	ActionSetPopOnBell      ActionName = "set-pop-on-bell"
	ActionSetCursorBlink    ActionName = "set-cursorblink"
	ActionSetSelect         ActionName = "set-select" // selectToClipboard
	ActionSetBackarrow      ActionName = "set-backarrow"
	ActionSetLogging        ActionName = "set-logging"
	ActionSetUTF8Mode       ActionName = "set-utf8-mode"
	ActionMetaSendsEscape   ActionName = "meta-sends-escape"
	ActionAltSendsEscape    ActionName = "alt-sends-escape"
	ActionDeleteIsDel       ActionName = "delete-is-del"
	ActionAllowWindowOps    ActionName = "allow-window-ops"
	ActionAllowTitleOps     ActionName = "allow-title-ops"
	ActionAllowSendEvents   ActionName = "allow-send-events"
)
