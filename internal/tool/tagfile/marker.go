package tagfile

import (
	"bytes"
	"unicode/utf8"

	"gxterm/internal/unicode/carrier"
	"gxterm/internal/view/autolang"
	"gxterm/langtag"
)

// A marker puts languages into a stream of UTF-8 and controls. It states the
// language before text, and ends it before each line end and before each
// sequence that could disturb it. So it always knows what the terminal has, and
// a line that is taken out of the stream keeps its language to itself.
type marker struct {
	lang    langtag.Tag      // for text with no tag of its own, unless it is guessed
	guess   *autolang.Stream // or nil
	carry   bool             // write the carrier for tmux in place of tags
	dropOwn bool             // ignore the tags in the stream

	out       []byte
	held      []byte // the start of a sequence
	opener    byte   // what follows the ESC of the control string that is open, or 0
	scanner   langtag.Scanner
	own       langtag.Tag   // the stream's own language
	decorated decoration    // by the stream itself
	stated    langtag.Tag   // what the terminal has
	remaining []langtag.Run // of the line that was guessed
}

// mark converts a piece that ends with a whole character. The result is valid until the next call.
func (m *marker) mark(p []byte) []byte {
	if len(m.held) > 0 {
		p, m.held = append(m.held, p...), nil
	}
	m.out, m.remaining = m.out[:0], nil
	for len(p) > 0 {
		switch {
		case m.opener != 0:
			p = m.controlString(p)
		case p[0] == esc:
			p = m.sequence(p)
		default:
			p = m.character(p)
		}
	}
	return m.out
}

// finish returns what ends the stream, and makes m ready for another.
func (m *marker) finish() []byte {
	m.out = m.out[:0]
	m.state("")
	out := append(m.out, m.held...)
	*m = marker{lang: m.lang, guess: m.guess, carry: m.carry}
	return out
}

func (m *marker) state(lang langtag.Tag) {
	switch {
	case lang == m.stated || m.decorated != (decoration{}):
		return
	case m.carry:
		m.out = carrier.AppendSGR(m.out, lang)
	default:
		m.out = langtag.AppendTag(m.out, lang)
	}
	m.stated = lang
}

func (m *marker) scan(r rune) {
	switch m.scanner.Feed(r) {
	case langtag.Language:
		if !m.dropOwn {
			m.own = langtag.Tag(m.scanner.Bytes())
		}
	case langtag.Cancel:
		m.own = ""
	case langtag.Flag:
		m.out = m.scanner.AppendFlag(m.out)
	}
}

func (m *marker) character(p []byte) (rest []byte) {
	r, size := utf8.DecodeRune(p)
	if m.scan(r); langtag.IsTagChar(r) {
		return p[size:]
	}
	if r == '\n' || r == '\r' {
		m.state("")
	} else if lang := m.next(p); r >= ' ' || r == '\t' {
		m.state(lang)
	}
	m.out = append(m.out, p[:size]...)
	return p[size:]
}

// next returns the language of the character at the start of p, and passes over it.
func (m *marker) next(p []byte) langtag.Tag {
	lang := m.lang
	if m.guess != nil {
		if len(m.remaining) == 0 {
			m.remaining = m.guess.Line(lineAhead(p))
		}
		run := &m.remaining[0]
		_, size := utf8.DecodeRuneInString(run.Text)
		if lang, run.Text = run.Lang, run.Text[size:]; run.Text == "" {
			m.remaining = m.remaining[1:]
		}
	}
	if m.own != "" {
		return m.own
	}
	return lang
}

// lineAhead returns the characters of p up to a line end or a sequence other than SGR.
func lineAhead(p []byte) string {
	var text []byte
	for len(p) > 0 && p[0] != '\n' && p[0] != '\r' {
		r, size := utf8.DecodeRune(p)
		if r == esc {
			s := cutSequence(p)
			if size = len(s); !s.isCSI("m") {
				break
			}
		} else if !langtag.IsTagChar(r) {
			text = utf8.AppendRune(text, r)
		}
		p = p[size:]
	}
	return string(text)
}

func (m *marker) sequence(p []byte) (rest []byte) {
	s := cutSequence(p)
	if s == nil {
		m.held = bytes.Clone(p)
		return nil
	}
	m.scan(esc)
	switch {
	case s.isCSI("b"): // REP writes text.
	case s.isCSI("m"):
		if m.carry {
			m.state("")
			m.decorated = m.decorated.after(s)
		}
	default:
		m.state("")
		if s.resets() {
			m.decorated = decoration{}
		}
		if s.endsLanguage() {
			m.own = ""
		} else if s.opensString() {
			m.opener = s[1]
		}
	}
	m.out = append(m.out, s...)
	return p[len(s):]
}

// controlString copies up to the end of a string. Only ST ends one that has
// other sequences in it, as those do that tmux passes on.
func (m *marker) controlString(p []byte) (rest []byte) {
	for i, b := range p {
		if b == esc && i+1 == len(p) {
			m.out, m.held = append(m.out, p[:i]...), []byte{esc}
			return nil
		}
		if b == can || b == sub || b == bel && m.opener == ']' || b == esc && (p[i+1] == '\\' || m.opener != 'P') {
			m.out, m.opener = append(m.out, p[:i]...), 0
			return p[i:]
		}
	}
	m.out = append(m.out, p...)
	return nil
}
