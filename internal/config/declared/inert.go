package declared

// SatisfiedResources are those of InertResources that ask for what gxterm always does.
const SatisfiedResources = "fastScroll jumpScroll multiScroll utf8Title wideChars"

// InertResources are the resources of xterm and its toolkit that have no effect.
const InertResources = `activeIcon allowC1Printable allowScrollLock allowShellResize alwaysBoldMode alwaysUseMods assumeAllChars
autoScrollLock awaitInput baseTranslations bellOnReset brokenLinuxOSC brokenSelections brokenStringTerm buffered
bufferedFPS cacheDoublesize cdXtraScroll checksumExtension combiningChars ctrlFKeys curses
cursorBlinkXOR cursorTheme decGraphicsID defaultString directColor eightBitMeta eightBitOutput eightBitSelectTypes
fastScroll fontDoublesize fontWarnings forcePackedFont forceXftHeight freeBoldBox
hpFunctionKeys hpLowerleftBugCompat i18nSelections iconBorderColor iconBorderWidth iconFont iconGeometry iconHint
iconPixmap indicatorFormat jumpScroll keepClipboard keyboardDialect keyboardType limitFontWidth limitFontsets
limitResize limitResponse localeFilter marginBell maxBufSize maxGraphicSize menuHeight menuLocale minBufSize
mkSamplePass mkSampleSize mkWidth modifyKeyboard modifyKeypadKeys modifyStringKeys multiScroll nMarginBell
nextEventDelay numColorRegisters oldXtermFKeys pointerFont precompose printAttributes printFileImmediate
printFileOnXError printModeImmediate printModeOnXError printOptsImmediate printOptsOnXError printerAutoClose
printerCommand printerControlMode printerExtent printerFormFeed printerNewLine privateColorRegisters ptyHandshake
ptySttySize quietGrab regisDefaultFont regisScreenSize reportColors reportFonts reportIcons reportXRes
resizeGravity retryInputMethod sameName scoFunctionKeys sessionMgt shiftEscape showMissingGlyphs showWrapMarks
sixelScrollsRight sunFunctionKeys sunKeyboard tcapFunctionKeys tekGeometry tekInhibit tekSmall tekStartup
tiXtraScroll titleModes toolBar useBorderClipping useClipping useInsertMode utf8Latin1 utf8SelectTypes utf8Title utf8Weblike
utmpDisplayId validShells visualBellLine vt100Graphics wideChars xftMaxGlyphMemory xftMaxUnrefFonts
xftTrackMemUsage ximFont zIconBeep zIconTitleFormat`

// InertActions are the actions of xterm that have no effect.
const InertActions = `allow-bold-fonts allow-color-ops allow-font-ops allow-mouse-ops allow-tcap-ops create-menu
dabbrev-expand dired-button dump-html dump-svg load-vt-fonts print print-everything print-immediate print-on-error
print-redir readline-button scroll-lock secure select-cursor-end select-cursor-extend select-cursor-start
set-8-bit-control set-cursesemul set-font-doublesize set-font-linedrawing set-font-loading set-font-packed
set-hp-function-keys set-jumpscroll set-keep-clipboard set-keep-selection set-marginbell set-num-lock
set-old-function-keys set-private-colors set-sco-function-keys set-sixel-scrolling set-sun-function-keys
set-sun-keyboard set-tek-text set-terminal-type set-titeInhibit set-toolbar set-utf8-fonts set-utf8-title
set-visibility start-cursor-extend tek-copy tek-page tek-reset vi-button`
