package term

import (
	"bytes"
	"encoding/base64"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// operatingSystemCommand is OSC, ECMA-48 8.3.89.
func (t *Terminal) operatingSystemCommand(data []byte, end terminator) {
	number, rest, _ := bytes.Cut(data, []byte(";"))
	code, err := strconv.ParseUint(string(number), 10, 16)
	if err != nil {
		return
	}
	if code == 52 {
		t.selectionCommand(rest, end)
		return
	}
	switch text, code := string(rest), int(code); code {
	case 0, 1, 2:
		t.setTitles(code, text)
	case 4, 5:
		t.indexedColorCommand(code, text, end)
	case 6, 106:
		t.enableSpecialColors(text)
	case 7:
		t.setDirectory(text)
	case 8:
		t.setLink(text)
	case 9:
		t.plainNotification(text)
	case 10, 11, 12, 13, 14, 15, 16, 17, 18, 19:
		t.dynamicColorCommand(code, text, end)
	case 22:
		t.pointerCommand(text, end)
	case 50:
		t.fontCommand(text, end)
	case 66:
		t.printSized(text)
	case 99:
		t.kittyNotification(text, end)
	case 104, 105:
		t.resetIndexedColors(code-100, text)
	case 110, 111, 112, 113, 114, 117, 119:
		t.resetDynamicColor(code - 100)
	case 133:
		t.markLine(text)
	case 777:
		t.rxvtNotification(text)
	}
}

// selectionCommand is OSC 52.
func (t *Terminal) selectionCommand(data []byte, end terminator) {
	names, encoded, ok := bytes.Cut(data, []byte(";"))
	if !ok {
		return
	}
	targets := selectionTargets(names)
	hooks := &t.options.Hooks
	switch query := string(encoded) == "?"; {
	case query && t.allows(opGetSelection) && hooks.GetSelection != nil:
		hooks.GetSelection(targets, func(text []byte) {
			t.sendString(osc, "52;"+targets+";"+base64.StdEncoding.EncodeToString(text), end)
		})
	case query && hooks.SelectionRefused != nil:
		t.sendString(osc, "52;"+targets+";", end)
		hooks.SelectionRefused()
	case !query && t.allows(opSetSelection) && hooks.SetSelection != nil:
		// As in xterm, what is not base64 is skipped. A lone last digit holds no byte.
		text, _ := base64.RawStdEncoding.AppendDecode(nil, slices.DeleteFunc(encoded, notBase64))
		hooks.SetSelection(targets, text)
	}
}

func notBase64(b byte) bool { return (b|0x20)-'a' >= 26 && b-'0' >= 10 && b != '+' && b != '/' }

// selectionTargets returns each known letter of names once.
func selectionTargets(names []byte) string {
	var targets []byte
	for _, name := range names {
		if strings.IndexByte("cpqs01234567", name) >= 0 && bytes.IndexByte(targets, name) < 0 {
			targets = append(targets, name)
		}
	}
	if len(targets) == 0 {
		return "s0"
	}
	return string(targets)
}

// fontCommand is OSC 50.
func (t *Terminal) fontCommand(name string, end terminator) {
	switch hooks := &t.options.Hooks; {
	case !t.permissions.Font:
	case name == "?" && hooks.Font != nil:
		t.sendString(osc, "50;"+printable(hooks.Font()), end)
	case name != "?" && hooks.SetFont != nil:
		hooks.SetFont(printable(name))
	}
}

// printable makes s valid UTF-8 without controls.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, strings.ToValidUTF8(s, string(utf8.RuneError)))
}
