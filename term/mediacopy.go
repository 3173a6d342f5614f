package term

import "strings"

// PrinterMode says what goes to the printer as output arrives.
type PrinterMode uint8

// The values of xterm's printerControlMode.
const (
	PrinterOff  PrinterMode = iota
	PrinterAuto             // each line, as the cursor leaves it
	PrinterOnly             // all output, which is not shown: DEC's printer controller mode
)

// DumpFormat is the argument of [Hooks.Dump].
type DumpFormat uint8

// The formats.
const (
	DumpHTML DumpFormat = iota
	DumpSVG
)

func (t *Terminal) hasPrinter() bool { return t.options.Hooks.Print != nil }

// mediaCopy is MC, ECMA-48 8.3.82.
func (t *Terminal) mediaCopy(which int) {
	switch which {
	case 0:
		t.requestPrintout(t.PagePrintout())
	case 4:
		t.modes.Printer = PrinterOff
	case 5:
		t.modes.Printer, t.parser.held = PrinterOnly, nil
	case 10, 11:
		if dump := t.options.Hooks.Dump; dump != nil {
			t.callShowing(func() { dump(DumpFormat(which - 10)) })
		}
	}
}

// decMediaCopy is DEC's private form of MC.
func (t *Terminal) decMediaCopy(which int) {
	switch which {
	case 1:
		t.requestPrintout(Printout{Lines: PrintCursorLine})
	case 4:
		t.modes.Printer = PrinterOff
	case 5:
		if t.hasPrinter() {
			t.modes.Printer = PrinterAuto
		}
	case 10:
		t.requestPrintout(Printout{Lines: PrintShownScreen, FormFeed: t.modes.PrintFormFeed})
	case 11:
		t.requestPrintout(Printout{FormFeed: t.modes.PrintFormFeed})
	}
}

func (t *Terminal) requestPrintout(p Printout) {
	if t.hasPrinter() {
		t.options.Hooks.Print(p)
	}
}

// autoPrint comes before the cursor leaves its line by wrapping or by end: LF, VT or FF.
func (t *Terminal) autoPrint(end byte) {
	if t.modes.Printer == PrinterAuto {
		t.requestPrintout(Printout{Lines: PrintCursorLine, lineEnd: end})
	}
}

// divert takes each byte in the mode PrinterOnly, and holds back those that may
// be the start of MC 4 or MC 5. Without a printer RIS ends the mode too, so that
// the reset command mends a terminal that has come into it by accident.
func (t *Terminal) divert(b byte) {
	const off, on, reset, xon, xoff = "\x1b[4i", "\x1b[5i", "\x1bc", 0x11, 0x13
	p := &t.parser
	switch {
	case b == 0 || b == xon || b == xoff:
		return
	case b == esc:
		t.passHeld()
	case b == csi && !t.modes.UTF8:
		t.passHeld()
		p.held, b = append(p.held, esc), '['
	}
	p.held = append(p.held, b)
	switch {
	case string(p.held) == off || string(p.held) == reset && !t.hasPrinter():
		old, sequence := t.modes, p.held
		t.modes.Printer, p.held = PrinterOff, nil
		if string(sequence) == reset {
			t.hardReset()
		}
		t.finishSequence(old)
	case string(p.held) == on:
		p.held = p.held[:0]
	case !strings.HasPrefix(off, string(p.held)) && !strings.HasPrefix(on, string(p.held)):
		t.passHeld()
	}
}

func (t *Terminal) passHeld() {
	if pass := t.options.Hooks.PrintByte; pass != nil {
		for _, b := range t.parser.held {
			pass(b)
		}
	}
	t.parser.held = t.parser.held[:0]
}
