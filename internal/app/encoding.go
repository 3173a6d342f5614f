package app

import (
	"cmp"
	"os"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/usermap"
	"gxterm/resources"
)

// encoding converts between the program's bytes and UTF-8. For a program that
// speaks UTF-8 it has no filter, and copies nothing.
type encoding struct {
	app     *app
	initial *charset.Encoding
	current *charset.Encoding
	options charset.Options
	filter  *charset.Filter
	decoded []byte
}

func localeName() string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"), "C")
}

func newEncoding(a *app) (e *encoding, err error) {
	cfg := &a.cfg.Charset
	e = &encoding{app: a, options: charset.Options{Linux: cfg.Linux}}
	if cfg.UserMap != "" {
		if e.options.UserMap, err = usermap.Load(cfg.UserMap); err != nil {
			return nil, err
		}
	}
	if cfg.Encoding != "" {
		if e.initial, err = charset.Lookup(cfg.Encoding); err != nil {
			return nil, err
		}
	} else if e.initial, err = charset.FromLocale(localeName()); err != nil {
		Warn(err)
	}
	e.current, e.filter = e.initial, charset.NewFilter(e.initial, e.options)
	a.bindings.on(resources.ActionSetEncoding, func(act resources.Action) { e.switchByName(act.Arg(0)) })
	a.bindings.toggle(resources.ActionSetUTF8Mode, e.isUTF8, e.setUTF8)
	return e, nil
}

func (e *encoding) isUTF8() bool { return e.current.IsUTF8() }

// decode's result is valid until the next call.
func (e *encoding) decode(output []byte) []byte {
	if e.filter == nil {
		return output
	}
	e.decoded = e.filter.Decode(e.decoded[:0], output)
	return e.decoded
}

// flush returns what the filter still holds when the output ends.
func (e *encoding) flush() []byte { return e.filter.Flush(nil) }

func (e *encoding) reset() { e.filter.Reset() }

// encode also counts the characters that the encoding lacks, which it leaves out.
func (e *encoding) encode(text []byte) (data []byte, missing int) {
	switch {
	case e.filter != nil:
		return e.filter.Encode(nil, text)
	case !e.app.term.Modes().UTF8: // The program has sent ESC % @.
		latin1, _ := charset.Find("ISO-8859-1")
		return charset.NewFilter(latin1, charset.Options{}).Encode(nil, text)
	}
	return text, 0
}

func (e *encoding) switchByName(name string) {
	to, err := charset.Lookup(cmp.Or(name, e.initial.Name()))
	if err != nil {
		e.app.status.warn(err)
		return
	}
	a := e.app
	a.program.show(e.flush())
	e.current, e.filter = to, charset.NewFilter(to, e.options)
	modes := a.term.Modes()
	modes.UTF8 = true // Whatever ESC % @ did, the terminal gets UTF-8 from here.
	a.term.SetModes(modes)
	if a.program.pty != nil {
		a.program.pty.SetUTF8(to.IsUTF8())
	}
	a.status.show("Encoding: " + to.Name())
}

func (e *encoding) setUTF8(on bool) {
	switch {
	case on:
		e.switchByName("UTF-8")
	case e.app.cfg.Charset.UTF8Locked:
		e.app.bell.ring()
	case e.initial.IsUTF8():
		e.switchByName("ISO-8859-1")
	default:
		e.switchByName("")
	}
}
