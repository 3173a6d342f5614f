package gallery

import "gxterm/internal/graphics/kitty"

// Protocol says what kind of control string a store is given.
type Protocol uint8

// The protocols.
const (
	ignored Protocol = iota
	Kitty            // an APC, after its G
	ITerm            // an OSC, after "1337;"
)

const (
	// maxAPC bounds one chunk of the kitty protocol, which should have 4 KiB.
	maxAPC = 16 << 20
	// A transfer of more than watchedSize is given up after maxSilence seconds without data.
	watchedSize, maxSilence = 4 << 20, 4
	// keptBuffer is the most that is kept from one string for the next.
	keptBuffer = 256 << 10
)

// Begin starts a control string with its first piece. The one before it, if it had no End, is forgotten.
func (s *Store) Begin(p Protocol, piece []byte) {
	if s.protocol, s.apc = p, s.apc[:0]; p == ITerm {
		s.files.Begin()
	}
	s.Add(piece)
}

// Add takes the next piece of the string.
func (s *Store) Add(piece []byte) {
	switch {
	case s.protocol == ITerm:
		s.files.Add(piece)
	case s.protocol == Kitty && len(s.apc)+len(piece) <= maxAPC:
		s.apc = append(s.apc, piece...)
	default:
		s.protocol = ignored
	}
	if s.watch.silence = 0; !s.watch.running {
		s.watchTransfer()
	}
}

// End carries the string out.
func (s *Store) End() {
	protocol := s.protocol
	switch s.protocol = ignored; protocol {
	case Kitty:
		r := s.chunks.Add(s.apc)
		s.trimBuffers()
		if !s.usesKitty {
			s.usesKitty = true
			s.screen.Restamp() // Placeholders are no longer drawn as text.
		}
		if r != nil {
			s.carryOut(r)
		}
	case ITerm:
		if file := s.files.End(); file != nil {
			s.showInline(file)
		}
	}
}

func (s *Store) trimBuffers() {
	if s.apc = s.apc[:0]; cap(s.apc) > keptBuffer {
		s.freed(cap(s.apc))
		s.apc = nil
		s.chunks.Trim()
	}
}

// watchdog frees the memory of a transfer whose program has been interrupted.
// The terminal is not told of an interruption, so a long silence counts as one.
type watchdog struct {
	running bool
	silence int // in seconds
}

// arriving returns the size of the unfinished transfers.
func (s *Store) arriving() int {
	size := len(s.apc) + s.files.Held()
	if r := s.chunks.Pending(); r != nil {
		size += r.Held()
	}
	return size
}

func (s *Store) watchTransfer() {
	if s.watch.running = false; s.arriving() <= watchedSize {
		return
	}
	if s.watch.silence >= maxSilence {
		s.giveUpTransfers()
	} else if after := s.screen.Hooks().After; after != nil {
		s.watch.running = true
		after(1000, func() {
			s.watch.silence++
			s.watchTransfer()
		})
	}
}

func (s *Store) giveUpTransfers() {
	s.freed(s.arriving())
	if r := s.chunks.Pending(); r != nil {
		r.Fail(kitty.Error("ETIMEDOUT:the rest of the data was too long in coming"))
	}
	s.files.Abandon()
	s.protocol = ignored
	s.trimBuffers()
}
