package term

// Bidi says how a paragraph is put in visual order, as "BiDi in Terminal
// Emulators" defines it. A paragraph is a line and those that it wraps into,
// and takes the Bidi of its first line. It affects drawing only. The zero value
// is the default: the terminal reorders, and chooses the direction itself.
type Bidi uint8

// The settings of a paragraph.
const (
	BidiExplicit    Bidi = 1 << iota // BDSM reset: the program has put the text in order
	BidiRightToLeft                  // SCP 2: the paragraph starts at the right
	BidiAutodetect                   // mode 2501: its first letter gives its direction
	BidiMirrorBoxes                  // mode 2500: box drawing is mirrored like brackets
	BidiLeftToRight                  // SCP 1: the paragraph starts at the left, whatever its text
)
