package resources

import (
	"strings"

	"gxterm/internal/config/declared"
)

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
	ActionInsert        ActionName = declared.ActionInsert // send the key in the usual way
	ActionString        ActionName = declared.ActionString
	ActionInterpret     ActionName = declared.ActionInterpret // treat the argument as output of the child
	ActionIgnore        ActionName = declared.ActionIgnore    // nothing, but a tracked mouse is still reported
	ActionKeymap        ActionName = declared.ActionKeymap    // see Translations.Keymap
	ActionPointerButton ActionName = declared.ActionPointerButton
	ActionPointerMotion ActionName = declared.ActionPointerMotion
)

// Actions for selections, links and search. Selections are named SELECT,
// PRIMARY, CLIPBOARD, SECONDARY and CUT_BUFFER0..7.
const (
	ActionSelectStart      ActionName = declared.ActionSelectStart // ([block])
	ActionSelectExtend     ActionName = declared.ActionSelectExtend
	ActionSelectEnd        ActionName = declared.ActionSelectEnd // (selection...)
	ActionSelectSet        ActionName = declared.ActionSelectSet // (selection...)
	ActionStartExtend      ActionName = declared.ActionStartExtend
	ActionCopySelection    ActionName = declared.ActionCopySelection    // (selection...)
	ActionInsertSelection  ActionName = declared.ActionInsertSelection  // (selection...)
	ActionExecFormatted    ActionName = declared.ActionExecFormatted    // (format, selection...)
	ActionInsertFormatted  ActionName = declared.ActionInsertFormatted  // (format, selection...)
	ActionExecSelectable   ActionName = declared.ActionExecSelectable   // (format, unit)
	ActionInsertSelectable ActionName = declared.ActionInsertSelectable // (format, unit)
	ActionSelectAll        ActionName = declared.ActionSelectAll        // (selection...)
	ActionOpenLink         ActionName = declared.ActionOpenLink         // on a link, it ends the chain of actions
	ActionSearch           ActionName = declared.ActionSearch
)

// Actions for the scrollback.
const (
	ActionScrollBack      ActionName = declared.ActionScrollBack // (count[, line|halfpage|page|pixel[, m]]); with m, a tracked mouse is reported instead
	ActionScrollForw      ActionName = declared.ActionScrollForw
	ActionScrollTo        ActionName = declared.ActionScrollTo // (begin|end|count)
	ActionPreviousPrompt  ActionName = declared.ActionPreviousPrompt
	ActionNextPrompt      ActionName = declared.ActionNextPrompt
	ActionClearSavedLines ActionName = declared.ActionClearSavedLines
)

// Actions for fonts, the language and the encoding.
const (
	ActionLargerFont    ActionName = declared.ActionLargerFont
	ActionSmallerFont   ActionName = declared.ActionSmallerFont
	ActionSetFont       ActionName = declared.ActionSetFont       // (d|1..7|e|s[, font[, bold font]])
	ActionSetRenderFont ActionName = declared.ActionSetRenderFont // (on|off|toggle)
	ActionSetLanguage   ActionName = declared.ActionSetLanguage   // (tag|auto[, tag]); without arguments, the configured one
	ActionSetEncoding   ActionName = declared.ActionSetEncoding   // (name); without arguments, the configured one
)

// Actions for the window and the child.
const (
	ActionPopupMenu        ActionName = declared.ActionPopupMenu  // (mainMenu|vtMenu|fontMenu|langMenu)
	ActionFullscreen       ActionName = declared.ActionFullscreen // (on|off|toggle)
	ActionMaximize         ActionName = declared.ActionMaximize
	ActionRestore          ActionName = declared.ActionRestore
	ActionIconify          ActionName = declared.ActionIconify
	ActionDeiconify        ActionName = declared.ActionDeiconify
	ActionRedraw           ActionName = declared.ActionRedraw
	ActionBell             ActionName = declared.ActionBell
	ActionVisualBell       ActionName = declared.ActionVisualBell
	ActionSoftReset        ActionName = declared.ActionSoftReset
	ActionHardReset        ActionName = declared.ActionHardReset
	ActionSendSignal       ActionName = declared.ActionSendSignal // (tstp|cont|int|hup|quit|alrm|term|kill)
	ActionSpawnNewTerminal ActionName = declared.ActionSpawnNewTerminal
	ActionQuit             ActionName = declared.ActionQuit
)

// Actions that take on, off or toggle. See Action.Toggle.
const (
	ActionSetScrollbar      ActionName = declared.ActionSetScrollbar
	ActionSetReverseVideo   ActionName = declared.ActionSetReverseVideo
	ActionSetAutoWrap       ActionName = declared.ActionSetAutoWrap
	ActionSetReverseWrap    ActionName = declared.ActionSetReverseWrap
	ActionSetAutoLinefeed   ActionName = declared.ActionSetAutoLinefeed
	ActionSetAppCursor      ActionName = declared.ActionSetAppCursor
	ActionSetAppKeypad      ActionName = declared.ActionSetAppKeypad
	ActionSetAllow132       ActionName = declared.ActionSetAllow132
	ActionSetAltScreen      ActionName = declared.ActionSetAltScreen
	ActionSetScrollOnKey    ActionName = declared.ActionSetScrollOnKey
	ActionSetScrollOnOutput ActionName = declared.ActionSetScrollOnOutput
	ActionSetVisualBell     ActionName = declared.ActionSetVisualBell
	ActionSetBellIsUrgent   ActionName = declared.ActionSetBellIsUrgent
	ActionSetPopOnBell      ActionName = declared.ActionSetPopOnBell
	ActionSetCursorBlink    ActionName = declared.ActionSetCursorBlink
	ActionSetSelect         ActionName = declared.ActionSetSelect // selectToClipboard
	ActionSetBackarrow      ActionName = declared.ActionSetBackarrow
	ActionSetLogging        ActionName = declared.ActionSetLogging
	ActionSetUTF8Mode       ActionName = declared.ActionSetUTF8Mode
	ActionMetaSendsEscape   ActionName = declared.ActionMetaSendsEscape
	ActionAltSendsEscape    ActionName = declared.ActionAltSendsEscape
	ActionDeleteIsDel       ActionName = declared.ActionDeleteIsDel
	ActionAllowWindowOps    ActionName = declared.ActionAllowWindowOps
	ActionAllowTitleOps     ActionName = declared.ActionAllowTitleOps
	ActionAllowSendEvents   ActionName = declared.ActionAllowSendEvents
)
