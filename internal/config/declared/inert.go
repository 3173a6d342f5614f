package declared

import "strings"

// Unused is some of xterm's resources and actions, and the reason why they have no effect.
type Unused struct {
	Reason, Resources, Actions string
}

// SatisfiedResources ask for what gxterm always does.
const SatisfiedResources = `autoScrollLock brokenLinuxOSC directColor eightBitOutput fastScroll fontDoublesize
	i18nSelections jumpScroll multiScroll quietGrab sameName showMissingGlyphs utf8Title utf8Weblike wideChars`

// Inert lists all that xterm and its toolkit have, and that has no effect in gxterm.
var Inert = []Unused{
	{
		"gxterm always does what these ask for",
		SatisfiedResources,
		"create-menu set-font-doublesize set-font-loading set-jumpscroll set-utf8-title",
	},
	{
		"The Tektronix window, ReGIS, the toolbar and session management are left out",
		`indicatorFormat menuHeight regisDefaultFont regisScreenSize sessionMgt tekGeometry tekInhibit tekSmall
		tekStartup toolBar`,
		"set-tek-text set-terminal-type set-toolbar set-visibility tek-copy tek-page tek-reset",
	},
	{
		"Window managers now take the icon from _NET_WM_ICON, not from icon windows and bitmaps",
		"activeIcon iconBorderColor iconBorderWidth iconFont iconGeometry iconHint iconPixmap",
		"",
	},
	{
		"These tune xterm's buffers and limits, and gxterm has its own",
		`awaitInput buffered bufferedFPS cacheDoublesize combiningChars decGraphicsID limitResize limitResponse
		maxBufSize maxGraphicSize minBufSize nextEventDelay numColorRegisters xftMaxGlyphMemory xftMaxUnrefFonts
		xftTrackMemUsage`,
		"",
	},
	{
		"These work round xterm's way with fonts",
		`alwaysBoldMode assumeAllChars forcePackedFont forceXftHeight freeBoldBox limitFontWidth limitFontsets
		mkSamplePass mkSampleSize mkWidth pointerFont precompose useBorderClipping useClipping utf8Latin1 ximFont`,
		"set-font-linedrawing set-font-packed set-utf8-fonts",
	},
	{
		"These serve the X toolkit, luit or systems that are gone",
		`allowC1Printable allowShellResize baseTranslations brokenSelections defaultString eightBitSelectTypes
		keyboardDialect localeFilter menuLocale ptyHandshake ptySttySize retryInputMethod useInsertMode
		utf8SelectTypes utmpDisplayId validShells`,
		"",
	},
	{
		"These are for debugging xterm",
		"fontWarnings reportColors reportFonts reportIcons reportXRes showWrapMarks",
		"",
	},
	{
		"These are rarely used features that gxterm lacks",
		`alwaysUseMods cursorBlinkXOR eightBitMeta modifyKeyboard modifyKeypadKeys modifyStringKeys resizeGravity
		shiftEscape visualBellLine`,
		"dired-button readline-button vi-button",
	},
}

// InertResources lists the resources of Inert.
func InertResources() (names []string) {
	for _, group := range Inert {
		names = append(names, strings.Fields(group.Resources)...)
	}
	return names
}

// InertActions lists the actions of Inert.
func InertActions() (names []string) {
	for _, group := range Inert {
		names = append(names, strings.Fields(group.Actions)...)
	}
	return names
}
