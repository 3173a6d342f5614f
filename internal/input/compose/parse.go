package compose

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/jezek/xgb/xproto"

	"gxterm/internal/unicode/keysym"
)

// maxSteps is the length of the longest sequence.
const maxSteps = 32

// lineParser reads one line of a Compose file:
//
//	[modifiers] <keysym> ... : ["string"] [keysym] [# comment]
type lineParser struct{ rest string }

func (p *lineParser) atEnd() bool {
	p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	return p.rest == "" || p.rest[0] == '#'
}

// skip consumes token if it comes next.
func (p *lineParser) skip(token string) (found bool) {
	if !p.atEnd() {
		p.rest, found = strings.CutPrefix(p.rest, token)
	}
	return found
}

// word consumes a name, which is empty if something else comes next.
func (p *lineParser) word() string {
	if p.atEnd() {
		return ""
	}
	rest := strings.TrimLeftFunc(p.rest, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) })
	word := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return word
}

func (p *lineParser) expected(what string) error {
	if p.atEnd() {
		return fmt.Errorf("expected %s before the end of the line", what)
	}
	return fmt.Errorf("expected %s, found %.20q", what, strings.TrimSpace(p.rest))
}

func (p *lineParser) end() error {
	if !p.atEnd() {
		return p.expected("the end of the line or a # comment")
	}
	return nil
}

func (p *lineParser) includeName() (string, error) {
	if !p.skip(`"`) {
		return "", p.expected("a file name in double quotes")
	}
	name, err := p.quoted()
	if err != nil {
		return "", err
	}
	return name, p.end()
}

func (p *lineParser) rule(steps []step) ([]step, Result, error) {
	for len(steps) == 0 || !p.skip(":") {
		if len(steps) == maxSteps {
			return nil, Result{}, fmt.Errorf("a sequence has at most %d keys", maxSteps)
		}
		s, err := p.step()
		if err != nil {
			return nil, Result{}, err
		}
		steps = append(steps, s)
	}
	result, err := p.result()
	return steps, result, err
}

func (p *lineParser) step() (s step, err error) {
	if p.skip("!") || p.skip("None") {
		s.mask = xproto.ModMaskShift | xproto.ModMaskLock | xproto.ModMaskControl | xproto.ModMask1
	}
	for !p.skip("<") {
		before := *p
		negated := p.skip("~")
		bit := modifierBit(p.word())
		if bit == 0 {
			return s, before.expected("a <keysym>, a modifier or a colon")
		}
		s.mask |= bit
		if !negated {
			s.mods |= bit
		}
	}
	if s.sym, err = p.keysym(); err == nil && !p.skip(">") {
		err = p.expected(`">"`)
	}
	return s, err
}

func modifierBit(name string) uint8 {
	switch name {
	case "Shift":
		return xproto.ModMaskShift
	case "Lock", "Caps":
		return xproto.ModMaskLock
	case "Ctrl":
		return xproto.ModMaskControl
	case "Alt", "Meta":
		return xproto.ModMask1
	}
	return 0
}

func (p *lineParser) keysym() (keysym.Keysym, error) {
	name := p.word()
	if name == "" {
		return keysym.None, p.expected("a keysym name")
	}
	sym, ok := keysym.ByName(name)
	if !ok {
		return keysym.None, fmt.Errorf("%.40q is not a keysym name", name)
	}
	return sym, nil
}

func (p *lineParser) result() (result Result, err error) {
	if !p.skip(`"`) {
		if p.atEnd() {
			return result, p.expected("a string or a keysym name")
		}
		if result.Sym, err = p.keysym(); err != nil {
			return result, err
		}
		return result, p.end()
	}
	if result.Text, err = p.quoted(); err != nil {
		return result, err
	}
	// The string is what gets typed, so a name that is newer than our tables does no harm.
	result.Sym, _ = keysym.ByName(p.word())
	if !utf8.ValidString(result.Text) {
		if result.Sym == keysym.None {
			return result, fmt.Errorf("the string %.20q is not UTF-8", result.Text)
		}
		result.Text = ""
	}
	return result, p.end()
}

// quoted reads a string whose opening quote is consumed.
func (p *lineParser) quoted() (string, error) {
	var text []byte
	for {
		i := strings.IndexAny(p.rest, `"\`)
		if i < 0 {
			return "", errors.New("a string has no closing quote")
		}
		plain, closed := p.rest[:i], p.rest[i] == '"'
		p.rest = p.rest[i+1:]
		switch {
		case closed && text == nil:
			return plain, nil
		case closed:
			return string(text) + plain, nil
		}
		if p.rest != "" {
			text = append(append(text, plain...), p.escape())
		}
	}
}

// escape reads what follows a backslash, which is not empty. As in Xlib, a
// character with no meaning there stands for itself.
func (p *lineParser) escape() byte {
	first := p.rest[0]
	digits, base, most := p.rest, 8, 3
	if first == 'x' || first == 'X' {
		digits, base, most = digits[1:], 16, 2
	}
	for n := min(most, len(digits)); n > 0; n-- {
		if value, err := strconv.ParseUint(digits[:n], base, 8); err == nil {
			p.rest = digits[n:]
			return byte(value)
		}
	}
	p.rest = p.rest[1:]
	if i := strings.IndexByte("nrt", first); i >= 0 {
		return "\n\r\t"[i]
	}
	return first
}
