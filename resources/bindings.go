package resources

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"gxterm/internal/unicode/keysym"
)

// table is a parsed translation table, in the syntax of appendix B of the X
// Toolkit Intrinsics manual.
type table struct {
	merge    string // #override, #augment or #replace
	bindings []binding
	faults   []error  // one for each line that was dropped
	inert    []string // what is valid but has no effect
}

// errUnsupported marks a binding that xterm would take and gxterm cannot.
var errUnsupported = errors.New("has no effect in gxterm")

func quoted(text string) string { return fmt.Sprintf("%.60q", text) }

func parseTable(text string) table {
	t := table{merge: "#replace"}
	s := scanner(text)
	s.skip(" \t\r\n")
	if s.take("#") {
		var err error
		if t.merge, err = oneOf("#override", "#augment", "#replace")("#" + s.word()); err != nil {
			t.faults = append(t.faults, err)
		}
	}
	for line := range strings.Lines(string(s)) {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		switch err := t.addLine(scanner(line)); {
		case errors.Is(err, errUnsupported):
			t.inert = append(t.inert, err.Error())
		case err != nil:
			t.faults = append(t.faults, fmt.Errorf("the binding %s is ignored: %w", quoted(line), err))
		}
	}
	// The line that was lost may be the one that makes the keyboard work.
	if len(t.faults) > 0 && t.merge != "#augment" {
		t.merge = "#override"
	}
	return t
}

func (t *table) addLine(s scanner) error {
	var b binding
	if err := b.parseModifiers(&s); err != nil {
		return err
	}
	if err := b.parseEvent(&s); err != nil {
		return err
	}
	if s.take(",") {
		return fmt.Errorf("a sequence of events %w", errUnsupported)
	}
	if !s.take(":") {
		return errors.New("a colon must follow the event")
	}
	for s.skip(" \t"); s != ""; s.skip(" \t") {
		action, err := parseAction(&s)
		if errors.Is(err, errUnsupported) {
			t.inert = append(t.inert, err.Error())
		} else if err != nil {
			return err
		}
		b.actions = append(b.actions, action)
	}
	if b.actions == nil {
		b.actions = []Action{{Name: ActionIgnore}}
	}
	t.bindings = append(t.bindings, b)
	return nil
}

// scanner is the unread part of a line.
type scanner string

func (s *scanner) skip(set string) { *s = scanner(strings.TrimLeft(string(*s), set)) }

// take skips blanks, and then the token if it is there.
func (s *scanner) take(token string) bool {
	s.skip(" \t")
	rest, found := strings.CutPrefix(string(*s), token)
	*s = scanner(rest)
	return found
}

// until reads up to the first byte of the set.
func (s *scanner) until(set string) string {
	s.skip(" \t")
	text := string(*s)
	if i := strings.IndexAny(text, set); i >= 0 {
		text = text[:i]
	}
	*s = (*s)[len(text):]
	return text
}

func (s *scanner) word() string { return s.until(" \t\r\n<>()~!:,@\"") }

func (b *binding) parseModifiers(s *scanner) error {
	for !s.take("<") {
		switch {
		case s.take("!"):
			b.exclusive = true
			continue
		case s.take(":"):
			b.exactKey = true
			continue
		case s.take(`"`):
			return fmt.Errorf("a sequence of keys %w", errUnsupported)
		}
		negated := s.take("~")
		prefix := ""
		if s.take("@") {
			prefix = "@"
		}
		name := prefix + s.word()
		bit, ok := modifierNamed(strings.ToLower(name))
		switch {
		case !ok && (*s == "" || name == ""):
			return errors.New("it has no event such as <Key>")
		case !ok && keysymExists(name[len(prefix):]) && prefix != "":
			return fmt.Errorf("the modifier %s %w", name, errUnsupported)
		case !ok:
			return fmt.Errorf("%s is not a modifier%s", quoted(name), didYouMean(name, strings.Fields("Ctrl Shift Lock Meta Alt Super Hyper")))
		case strings.EqualFold(name, "None"):
			b.exclusive = true
		case negated:
			b.off |= bit
		default:
			b.on |= bit
		}
	}
	return nil
}

func keysymExists(name string) bool {
	_, ok := keysym.ByName(name)
	return ok
}

func modifierNamed(name string) (modifiers, bool) {
	switch name {
	case "none", "any":
		return 0, true
	case "shift", "s", "@shift_l", "@shift_r":
		return maskShift, true
	case "lock", "l", "@caps_lock":
		return maskLock, true
	case "ctrl", "c", "@control_l", "@control_r":
		return maskControl, true
	case "meta", "m", "@meta_l", "@meta_r":
		return modMeta, true
	case "alt", "a", "@alt_l", "@alt_r":
		return modAlt, true
	case "super", "su", "@super_l", "@super_r":
		return modSuper, true
	case "hyper", "h", "@hyper_l", "@hyper_r":
		return modHyper, true
	case "@num_lock":
		return modNumLock, true
	case "mod1", "mod2", "mod3", "mod4", "mod5":
		return maskMod1 << (name[3] - '1'), true
	case "button1", "button2", "button3", "button4", "button5":
		return maskButton1 << (name[6] - '1'), true
	}
	return 0, false
}

// windowEvents are the events that a table may name and gxterm does not pass to it.
const windowEvents = " enter enterwindow enternotify leave leavewindow leavenotify focusin focusout keymap expose " +
	"visible create destroy unmap map configure configurenotify prop selclr selreq select clrmap message " +
	"clientmessage mapping mappingnotify "

// parseEvent reads what follows "<": the type, a count and the key or button.
func (b *binding) parseEvent(s *scanner) error {
	name := s.word()
	if !s.take(">") {
		return errors.New("> must follow the type of the event")
	}
	if !b.setKind(strings.ToLower(name)) {
		if strings.Contains(windowEvents, " "+strings.ToLower(name)+" ") {
			return fmt.Errorf("the event <%s> %w", name, errUnsupported)
		}
		return fmt.Errorf("%s is not an event%s", quoted(name), didYouMean(name, strings.Fields("Key KeyPress KeyRelease BtnDown BtnUp Btn1Down Btn1Up")))
	}
	if len(*s) > 2 && (*s)[0] == '(' && (*s)[1] >= '0' && (*s)[1] <= '9' {
		var count string
		count, b.orMore = strings.CutSuffix(s.until(")")[1:], "+")
		var err error
		if b.clicks, err = numberIn(1, 9)(count); err != nil || !s.take(")") {
			return errors.New("a count must be like (2) or (2+)")
		}
	}
	detail := ""
	if s.take(`\`) && *s != "" {
		detail, *s = string((*s)[:1]), (*s)[1:]
	} else {
		detail = s.until(" \t:,")
	}
	return b.setDetail(detail)
}

func (b *binding) setKind(name string) bool {
	if len(name) > 4 && name[:3] == "btn" && name[3] >= '1' && name[3] <= '9' {
		b.button, name = name[3]-'0', "btn"+name[4:]
	}
	switch name {
	case "ctrl", "meta", "shift":
		bit, _ := modifierNamed(name)
		b.kind, b.on = KeyPress, b.on|bit
	case "key", "keydown", "keypress":
		b.kind = KeyPress
	case "keyup", "keyrelease":
		b.kind = KeyRelease
	case "btndown", "buttonpress":
		b.kind = ButtonPress
	case "btnup", "buttonrelease":
		b.kind = ButtonRelease
	case "btnmotion":
		b.kind, b.anyButton = Motion, b.button == 0
		b.on |= modifiers(maskButton1<<(b.button-1)) & maskButtons
		fits := b.button <= 5
		b.button = 0
		return fits
	case "motion", "motionnotify", "ptrmoved", "mousemoved":
		b.kind = Motion
	}
	return b.kind != 0
}

func (b *binding) setDetail(detail string) error {
	switch {
	case detail == "" || b.kind == Motion && (detail == "Normal" || detail == "Hint"):
	case b.kind == KeyPress || b.kind == KeyRelease:
		key, ok := parseKeysym(detail)
		if !ok {
			return fmt.Errorf("%s is not the name of a key", quoted(detail))
		}
		if b.keysym = key; !b.exactKey {
			b.keysym = key.Lower()
		}
	default:
		n, err := strconv.ParseUint(strings.TrimPrefix(detail, "Button"), 10, 8)
		if err != nil || b.kind == Motion || b.button != 0 {
			return fmt.Errorf("%s cannot follow this event", quoted(detail))
		}
		b.button = uint8(n)
	}
	return nil
}

func parseKeysym(text string) (keysym.Keysym, bool) {
	if r, size := utf8.DecodeRuneInString(text); size == len(text) && r != utf8.RuneError {
		key := keysym.FromRune(r)
		return key, key != 0
	}
	if n, err := strconv.ParseUint(text, 0, 29); err == nil {
		return keysym.Keysym(n), n != 0
	}
	return keysym.ByName(text)
}
