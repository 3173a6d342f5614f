package program

import (
	"cmp"

	"gxterm/internal/encoding/charset"
	"gxterm/internal/encoding/usermap"
	"gxterm/internal/input/binding"
	"gxterm/internal/sys/event"
	"gxterm/internal/sys/notice"
	"gxterm/langtag"
	"gxterm/resources"
	"gxterm/term"
)

// Encoding converts between the program's bytes and UTF-8. For a program that
// speaks UTF-8 it has no filter, and copies nothing.
type Encoding struct {
	needs   EncodingNeeds
	initial *charset.Encoding
	current *charset.Encoding
	options charset.Options
	filter  *charset.Filter
	decoded []byte

	// onSwitch follows a change of encoding, with the output that the old filter still held.
	onSwitch event.Of[[]byte]
}

type EncodingNeeds struct {
	Cfg    *resources.Charset
	Term   *term.Terminal
	Status notice.Board
}

// CharsetOptions reads the user map, which the core and the filter both need.
func CharsetOptions(cfg *resources.Charset) (o charset.Options, err error) {
	o.Linux = cfg.Linux
	if cfg.UserMap != "" {
		o.UserMap, err = usermap.Load(cfg.UserMap)
	}
	return o, err
}

func NewEncoding(needs EncodingNeeds, options charset.Options, actions *binding.Actions) (e *Encoding, err error) {
	cfg := needs.Cfg
	e = &Encoding{needs: needs, options: options}
	if cfg.Encoding != "" {
		if e.initial, err = charset.Lookup(cfg.Encoding); err != nil {
			return nil, err
		}
	} else if e.initial, err = charset.FromLocale(charset.LocaleName()); err != nil {
		notice.Warn(err)
	}
	e.current, e.filter = e.initial, charset.NewFilter(e.initial, e.options)
	actions.On(resources.ActionSetEncoding, func(act resources.Action) { e.switchByName(act.Arg(0)) })
	actions.Toggle(resources.ActionSetUTF8Mode, e.IsUTF8, e.setUTF8)
	return e, nil
}

func (e *Encoding) Name() string { return e.current.Name() }

func (e *Encoding) IsUTF8() bool { return e.current.IsUTF8() }

// Implying returns the name of the encoding if that has given output a language, and otherwise "".
func (e *Encoding) Implying(lang langtag.Tag) string {
	if e.filter.HasGiven(lang) {
		return e.Name()
	}
	return ""
}

// decode's result is valid until the next call.
func (e *Encoding) decode(output []byte) []byte {
	if e.filter == nil {
		return output
	}
	e.decoded = e.filter.Decode(e.decoded[:0], output)
	return e.decoded
}

// flush returns what the filter still holds when the output ends.
func (e *Encoding) flush() []byte { return e.filter.Flush(nil) }

func (e *Encoding) Reset() { e.filter.Reset() }

// encode also counts the characters that the encoding lacks, which it leaves out.
func (e *Encoding) encode(text []byte) (data []byte, missing int) {
	switch {
	case e.filter != nil:
		return e.filter.Encode(nil, text)
	case !e.needs.Term.Modes().UTF8: // The program has sent ESC % @.
		latin1, _ := charset.Find("ISO-8859-1")
		return charset.NewFilter(latin1, charset.Options{}).Encode(nil, text)
	}
	return text, 0
}

func (e *Encoding) switchByName(name string) {
	to, err := charset.Lookup(cmp.Or(name, e.initial.Name()))
	if err != nil {
		e.needs.Status.Warn(err)
		return
	}
	rest := e.flush()
	e.current, e.filter = to, charset.NewFilter(to, e.options)
	modes := e.needs.Term.Modes()
	modes.UTF8 = true // Whatever ESC % @ did, the terminal gets UTF-8 from here.
	e.needs.Term.SetModes(modes)
	e.onSwitch.Call(rest)
	e.needs.Status.Show("Encoding: " + to.Name())
}

func (e *Encoding) setUTF8(on bool) {
	switch {
	case on:
		e.switchByName("UTF-8")
	case e.needs.Cfg.UTF8Locked:
		e.needs.Status.Beep()
	case e.initial.IsUTF8():
		e.switchByName("ISO-8859-1")
	default:
		e.switchByName("")
	}
}
