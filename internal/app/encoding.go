package app

import (
	"cmp"
	"os"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/usermap"
	"gxterm/resources"
	"gxterm/term"
)

// encoding converts between the program's bytes and UTF-8. For a program that
// speaks UTF-8 it has no filter, and copies nothing.
type encoding struct {
	encodingNeeds
	initial *charset.Encoding
	current *charset.Encoding
	options charset.Options
	filter  *charset.Filter
	decoded []byte

	// onSwitch follows a change of encoding, with the output that the old filter still held.
	onSwitch event[[]byte]
}

type encodingNeeds struct {
	cfg    *resources.Charset
	term   *term.Terminal
	status notices
}

func localeName() string {
	return cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"), "C")
}

// charsetOptions reads the user map, which the core and the filter both need.
func charsetOptions(cfg *resources.Charset) (o charset.Options, err error) {
	o.Linux = cfg.Linux
	if cfg.UserMap != "" {
		o.UserMap, err = usermap.Load(cfg.UserMap)
	}
	return o, err
}

func newEncoding(needs encodingNeeds, options charset.Options, actions *bindings) (e *encoding, err error) {
	cfg := needs.cfg
	e = &encoding{encodingNeeds: needs, options: options}
	if cfg.Encoding != "" {
		if e.initial, err = charset.Lookup(cfg.Encoding); err != nil {
			return nil, err
		}
	} else if e.initial, err = charset.FromLocale(localeName()); err != nil {
		Warn(err)
	}
	e.current, e.filter = e.initial, charset.NewFilter(e.initial, e.options)
	actions.on(resources.ActionSetEncoding, func(act resources.Action) { e.switchByName(act.Arg(0)) })
	actions.toggle(resources.ActionSetUTF8Mode, e.isUTF8, e.setUTF8)
	return e, nil
}

func (e *encoding) name() string { return e.current.Name() }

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
	case !e.term.Modes().UTF8: // The program has sent ESC % @.
		latin1, _ := charset.Find("ISO-8859-1")
		return charset.NewFilter(latin1, charset.Options{}).Encode(nil, text)
	}
	return text, 0
}

func (e *encoding) switchByName(name string) {
	to, err := charset.Lookup(cmp.Or(name, e.initial.Name()))
	if err != nil {
		e.status.warn(err)
		return
	}
	rest := e.flush()
	e.current, e.filter = to, charset.NewFilter(to, e.options)
	modes := e.term.Modes()
	modes.UTF8 = true // Whatever ESC % @ did, the terminal gets UTF-8 from here.
	e.term.SetModes(modes)
	e.onSwitch.call(rest)
	e.status.show("Encoding: " + to.Name())
}

func (e *encoding) setUTF8(on bool) {
	switch {
	case on:
		e.switchByName("UTF-8")
	case e.cfg.UTF8Locked:
		e.status.beep()
	case e.initial.IsUTF8():
		e.switchByName("ISO-8859-1")
	default:
		e.switchByName("")
	}
}
