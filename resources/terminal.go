package resources

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

func (l *loader) process() Process {
	p := Process{
		Command:         l.args.command,
		Shell:           l.args.shell,
		Slave:           l.args.slave,
		LoginShell:      l.boolean("loginShell"),
		Hold:            l.boolean("hold"),
		TermName:        unquote(l.text("termName")),
		TTYModes:        get(l, "ttyModes", parseTTYModes),
		PtyInitialErase: l.boolean("ptyInitialErase"),
		Messages:        l.boolean("messages"),
		WaitForMap:      l.boolean("waitForMap"),
		LogFile:         l.file("logFile"),
		LogInhibit:      l.boolean("logInhibit"),
		SignalInhibit:   l.boolean("signalInhibit"),
	}
	p.Logging = l.boolean("logging") && !p.LogInhibit
	return p
}

// parseTTYModes reads keywords and characters as stty takes them. It drops the
// keywords of other systems.
func parseTTYModes(text string) ([]TTYMode, error) {
	var modes []TTYMode
	for words := strings.Fields(text); len(words) > 0; {
		name := words[0]
		switch name {
		case "tabs", "-tabs":
			modes, words = append(modes, TTYMode{Name: name}), words[1:]
			continue
		case "werase":
			name = "weras"
		}
		known := slices.Contains(strings.Fields("intr quit erase kill eof eol eol2 swtch start stop susp rprnt flush weras lnext"), name)
		if !known && !slices.Contains([]string{"brk", "dsusp", "erase2", "status"}, name) {
			return nil, fmt.Errorf("%.60q is not a tty mode", name)
		}
		if len(words) < 2 {
			return nil, fmt.Errorf("%s needs a character", name)
		}
		char, err := parseTTYChar(words[1])
		if err != nil {
			return nil, err
		}
		if words = words[2:]; known {
			modes = append(modes, TTYMode{name, char})
		}
	}
	return modes, nil
}

func parseTTYChar(text string) (byte, error) {
	switch {
	case text == "^?":
		return 0x7f, nil
	case text == "^-" || text == "undef":
		return 0, nil
	case len(text) == 2 && text[0] == '^':
		return text[1] & 0x1f, nil
	case len(text) == 1:
		return text[0], nil
	case text[0] == '\\':
		if n, err := strconv.ParseUint(text[1:], 8, 8); err == nil {
			return byte(n), nil
		}
	}
	return 0, fmt.Errorf("%.60q is not a character such as ^H", text)
}

func (l *loader) terminal() Terminal {
	return Terminal{
		ID:              get(l, "decTerminalID", parseTerminalID),
		Answerback:      l.text("answerbackString"),
		AutoWrap:        l.boolean("autoWrap"),
		ReverseWrap:     l.boolean("reverseWrap"),
		C132:            l.boolean("c132"),
		TiteInhibit:     l.boolean("titeInhibit"),
		AppCursor:       l.boolean("appcursorDefault"),
		AppKeypad:       l.boolean("appkeypadDefault"),
		EightBitControl: l.boolean("eightBitControl"),
		EraseSavedLines: l.boolean("eraseSavedLines"),
		SixelScrolling:  l.boolean("sixelScrolling"),
	}
}

func parseTerminalID(text string) (int, error) {
	id, err := numberIn(52, 525)(strings.TrimPrefix(strings.ToLower(text), "vt"))
	if err != nil {
		return 0, fmt.Errorf("%.60q is not a terminal from vt52 to vt525", text)
	}
	return id, nil
}

func (l *loader) permission(what string) Permission {
	return Permission{All: l.boolean("allow" + what), Disallowed: l.list("disallowed" + what)}
}

func (l *loader) allow() Allow {
	a := Allow{
		WindowOps:      l.permission("WindowOps"),
		ColorOps:       l.permission("ColorOps"),
		FontOps:        l.permission("FontOps"),
		MouseOps:       l.permission("MouseOps"),
		TcapOps:        l.permission("TcapOps"),
		TitleOps:       l.boolean("allowTitleOps"),
		ClipboardWrite: l.boolean("allowClipboardWrite"),
		ClipboardRead:  l.boolean("allowClipboardRead"),
		SendEvents:     l.boolean("allowSendEvents"),
	}
	if !l.isSet("allowClipboardWrite") {
		a.ClipboardWrite = a.WindowOps.Permits("SetSelection")
	}
	if !l.isSet("allowClipboardRead") {
		a.ClipboardRead = a.WindowOps.Permits("GetSelection")
	}
	return a
}

func (l *loader) keyboard(modes []TTYMode) Keyboard {
	k := Keyboard{
		MetaSendsEscape:     l.boolean("metaSendsEscape"),
		AltSendsEscape:      l.boolean("altSendsEscape"),
		AltIsNotMeta:        l.boolean("altIsNotMeta"),
		EightBitInput:       l.boolean("eightBitInput"),
		BackarrowKey:        l.boolean("backarrowKey"),
		BackarrowKeyIsErase: l.boolean("backarrowKeyIsErase"),
		DeleteIsDEL:         l.boolean("deleteIsDEL"),
		NumLock:             l.boolean("numLock"),
		ModifyOtherKeys:     l.number("modifyOtherKeys", 0, 2),
		ModifyCursorKeys:    l.number("modifyCursorKeys", -1, 3),
		ModifyFunctionKeys:  l.number("modifyFunctionKeys", -1, 3),
		FormatOtherKeys:     l.number("formatOtherKeys", 0, 1),
		OpenIM:              l.boolean("openIm"),
		InputMethod:         l.text("inputMethod"),
		PreeditType:         get(l, "preeditType", listOf(oneOf("OnTheSpot", "OverTheSpot", "OffTheSpot", "Root"))),
	}
	if k.BackarrowKeyIsErase {
		k.BackarrowKey = slices.Contains(modes, TTYMode{"erase", '\b'})
	}
	return k
}
