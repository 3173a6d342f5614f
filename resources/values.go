package resources

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

func parseText(text string) (string, error) { return text, nil }

// unquote removes a pair of quotes around the whole text.
func unquote(text string) string {
	if n := len(text); n >= 2 && (text[0] == '"' || text[0] == '\'') && strings.IndexByte(text[1:], text[0]) == n-2 {
		return text[1 : n-1]
	}
	return text
}

// splitList cuts a list at commas and blanks.
func splitList(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
}

func parseBool(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return false, fmt.Errorf("%.60q is not true or false", text)
}

// boolOr makes a parser that gives 0 for false, 1 for true, and 2, 3 and so on
// for further keywords, which may also be written as those numbers.
func boolOr(keywords ...string) func(string) (int, error) {
	return func(text string) (int, error) {
		for i, keyword := range keywords {
			if strings.EqualFold(text, keyword) || text == strconv.Itoa(i+2) {
				return i + 2, nil
			}
		}
		on, err := parseBool(text)
		switch {
		case err != nil:
			return 0, fmt.Errorf("%.60q is not one of true, false, %s", text, strings.Join(keywords, ", "))
		case on:
			return 1, nil
		}
		return 0, nil
	}
}

func parseSwitch(text string) (Switch, error) {
	n, err := boolOr("always", "never")(text)
	return Switch(n), err
}

// oneOf makes a parser that gives the keyword as it is spelt here.
func oneOf(keywords ...string) func(string) (string, error) {
	return func(text string) (string, error) {
		if i := slices.IndexFunc(keywords, func(k string) bool { return strings.EqualFold(k, text) }); i >= 0 {
			return keywords[i], nil
		}
		return "", fmt.Errorf("%.60q is not one of %s", text, strings.Join(keywords, ", "))
	}
}

func numberIn(least, most int) func(string) (int, error) {
	return func(text string) (int, error) {
		n, err := strconv.Atoi(strings.TrimSpace(text))
		if err != nil || n < least || n > most {
			return 0, fmt.Errorf("%.60q is not a whole number from %d to %d", text, least, most)
		}
		return n, nil
	}
}

func realIn(least, most float64) func(string) (float64, error) {
	return func(text string) (float64, error) {
		if x, err := strconv.ParseFloat(strings.TrimSpace(text), 64); err == nil && x >= least && x <= most {
			return x, nil
		}
		return 0, fmt.Errorf("%.60q is not a number from %g to %g", text, least, most)
	}
}

// listOf makes a parser for a list from the parser of its items.
func listOf[T any](parse func(string) (T, error)) func(string) ([]T, error) {
	return func(text string) ([]T, error) {
		var items []T
		for _, word := range splitList(text) {
			item, err := parse(word)
			if err != nil {
				return nil, err
			}
			items = append(items, item)
		}
		return items, nil
	}
}
