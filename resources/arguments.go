package resources

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/langtag"
)

// parseAction reads NAME(ARG, ...). For an action without effect it returns
// ActionIgnore and an error that wraps errUnsupported.
func parseAction(s *scanner) (Action, error) {
	name := s.word()
	if !s.take("(") {
		return Action{}, fmt.Errorf("%s is not an action with parentheses", quoted(name+string(*s)))
	}
	args, err := parseArguments(s)
	if err != nil {
		return Action{}, err
	}
	if name == "insert-seven-bit" || name == "insert-eight-bit" {
		name = string(ActionInsert)
	}
	declaration, ok := findAction(name)
	if !ok {
		names := declared.InertActions()
		if slices.Contains(names, name) {
			return Action{Name: ActionIgnore}, fmt.Errorf("the action %s %w", name, errUnsupported)
		}
		for _, a := range declared.Actions() {
			names = append(names, a.Name)
		}
		return Action{}, fmt.Errorf("%s is not an action%s", quoted(name), didYouMean(name, names))
	}
	action := Action{ActionName(name), args}
	if declaration.Args == declared.Toggle {
		err = action.normalize(0, oneOf("on", "off", "toggle"))
	} else {
		err = action.checkArguments()
	}
	if err != nil {
		return Action{}, fmt.Errorf("%s: %w", name, err)
	}
	return action, nil
}

func findAction(name string) (declared.Action, bool) {
	for _, section := range declared.Sections {
		if i := slices.IndexFunc(section.Actions, func(a declared.Action) bool { return a.Name == name }); i >= 0 {
			return section.Actions[i], true
		}
	}
	return declared.Action{}, false
}

// parseArguments reads a list up to its closing parenthesis. Commas or blanks
// separate the items. Within quotes, \" is a quote and \\" ends with a backslash.
func parseArguments(s *scanner) ([]string, error) {
	var args []string
	for !s.take(")") {
		switch {
		case *s == "":
			return nil, errors.New("a closing parenthesis is missing")
		case s.take(`"`):
			var b strings.Builder
			for *s != "" && (*s)[0] != '"' {
				if rest := string(*s); strings.HasPrefix(rest, `\"`) || strings.HasPrefix(rest, `\\"`) {
					*s = (*s)[1:]
				}
				b.WriteByte((*s)[0])
				*s = (*s)[1:]
			}
			if !s.take(`"`) {
				return nil, errors.New("a closing quote is missing")
			}
			args = append(args, b.String())
		default:
			args = append(args, s.until(" \t,)"))
		}
		s.take(",")
	}
	return args, nil
}

// normalize replaces argument i, if it is there, with its usual spelling.
func (a *Action) normalize(i int, parse func(string) (string, error)) (err error) {
	if i < len(a.Args) {
		a.Args[i], err = parse(a.Args[i])
	}
	return err
}

func (a *Action) checkArguments() error {
	switch a.Name {
	case ActionString, ActionInterpret, ActionKeymap, ActionPopupMenu, ActionSendSignal, ActionScrollTo,
		ActionExecFormatted, ActionInsertFormatted, ActionExecSelectable, ActionInsertSelectable:
		if len(a.Args) == 0 {
			return errors.New("an argument is missing")
		}
	}
	switch a.Name {
	case ActionString:
		if len(a.Args) > 1 {
			return errors.New("text with blanks or commas needs quotes")
		}
		return a.normalize(0, parseStringArgument)
	case ActionSelectStart:
		return a.normalize(0, oneOf("block"))
	case ActionPopupMenu:
		return a.normalize(0, oneOf(declared.Menus...))
	case ActionSendSignal:
		return a.normalize(0, parseSignal)
	case ActionScrollBack, ActionScrollForw:
		if err := a.normalize(0, parseCount); err != nil {
			return err
		}
		return a.normalize(1, parseScrollUnit)
	case ActionScrollTo:
		if a.Args[0] = strings.ToLower(a.Args[0]); a.Args[0] != "begin" && a.Args[0] != "end" {
			return a.normalize(0, parseCount)
		}
	case ActionPrint, ActionPrintEverything:
		return a.checkPrintFlags()
	case ActionSetFont:
		return a.normalize(0, oneOf("d", "1", "2", "3", "4", "5", "6", "7", "e", "s"))
	case ActionSetBidiOrder:
		return a.normalize(0, parseBidiOrder)
	case ActionSetEncoding:
		return a.normalize(0, parseEncoding)
	case ActionSetLanguage:
		if len(a.Args) > 0 {
			_, err := parseLanguage(strings.Join(a.Args, ","))
			return err
		}
	case ActionSetSelectionLanguage:
		if len(a.Args) > 0 {
			_, err := langtag.Parse(a.Args[0])
			return err
		}
	case ActionExecSelectable, ActionInsertSelectable:
		_, err := ParseUnit(a.Arg(1))
		return err
	}
	return nil
}

func parseStringArgument(text string) (string, error) {
	if digits, ok := strings.CutPrefix(strings.ToLower(text), "0x"); ok {
		if n, err := strconv.ParseUint(digits, 16, 8); err == nil {
			return string([]byte{byte(n)}), nil
		}
	}
	return text, nil
}

func parseCount(text string) (string, error) {
	n, err := numberIn(-1<<30, 1<<30)(text)
	return strconv.Itoa(n), err
}

// parseScrollUnit reads a unit. It drops a plural s and an adjustment such as the -2 of page-2.
func parseScrollUnit(text string) (string, error) {
	unit := strings.TrimSuffix(strings.TrimRight(strings.ToLower(text), "+-0123456789"), "s")
	if unit == "half" {
		unit = "halfpage"
	}
	return oneOf("line", "halfpage", "page", "pixel")(unit)
}

func parseSignal(text string) (string, error) {
	switch name := strings.TrimPrefix(strings.ToLower(text), "sig"); name {
	case "suspend":
		return "tstp", nil
	case "alarm":
		return "alrm", nil
	default:
		return oneOf("tstp", "cont", "int", "hup", "quit", "alrm", "term", "kill")(name)
	}
}
