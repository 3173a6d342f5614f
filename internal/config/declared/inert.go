package declared

// SatisfiedResources are those of InertResources that ask for what gxterm always does.
const SatisfiedResources = "autoScrollLock brokenLinuxOSC fastScroll jumpScroll multiScroll utf8Title wideChars"

// InertResources are the resources of xterm and its toolkit that have no effect.
const InertResources = `activeIcon allowC1Printable allowShellResize alwaysBoldMode alwaysUseMods assumeAllChars autoScrollLock
awaitInput baseTranslations brokenLinuxOSC brokenSelections buffered bufferedFPS cacheDoublesize
combiningChars cursorBlinkXOR decGraphicsID defaultString directColor eightBitMeta eightBitOutput
eightBitSelectTypes fastScroll fontDoublesize fontWarnings forcePackedFont forceXftHeight freeBoldBox
i18nSelections iconBorderColor iconBorderWidth iconFont iconGeometry iconHint iconPixmap indicatorFormat
jumpScroll keyboardDialect limitFontWidth limitFontsets limitResize limitResponse localeFilter maxBufSize
maxGraphicSize menuHeight menuLocale minBufSize mkSamplePass mkSampleSize mkWidth modifyKeyboard
modifyKeypadKeys modifyStringKeys multiScroll nextEventDelay numColorRegisters pointerFont precompose
ptyHandshake ptySttySize quietGrab regisDefaultFont regisScreenSize reportColors reportFonts reportIcons
reportXRes resizeGravity retryInputMethod sameName sessionMgt shiftEscape showMissingGlyphs showWrapMarks
tekGeometry tekInhibit tekSmall tekStartup toolBar useBorderClipping useClipping useInsertMode utf8Latin1
utf8SelectTypes utf8Title utf8Weblike utmpDisplayId validShells visualBellLine vt100Graphics wideChars
xftMaxGlyphMemory xftMaxUnrefFonts xftTrackMemUsage ximFont`

// InertActions are the actions of xterm that have no effect.
const InertActions = `allow-bold-fonts create-menu dired-button load-vt-fonts readline-button set-font-doublesize
set-font-linedrawing set-font-loading set-font-packed set-jumpscroll set-tek-text set-terminal-type
set-toolbar set-utf8-fonts set-utf8-title set-visibility tek-copy tek-page tek-reset vi-button`
