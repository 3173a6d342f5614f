package menu

import (
	"slices"
	"strings"

	"gxterm/internal/config/declared"
	"gxterm/internal/encoding/charset"
	"gxterm/internal/unicode/script"
	"gxterm/resources"
)

func (m *Menus) languageItems() []Item {
	items := []Item{
		{Label: "Language"},
		{},
		m.item("Inspect the Text", resources.ActionInspect),
		m.item("Tint by Language", resources.ActionTintLanguages),
		m.submenu("Set for the Selection", declared.SelectionLanguageMenu),
		{},
		m.item("As Configured", resources.ActionSetLanguage),
		m.defaultLanguage(script.Language{Tag: "auto", Name: "Guess from the Text"}),
	}
	for _, l := range script.HanLanguages {
		items = append(items, m.defaultLanguage(l))
	}
	items = append(items, m.submenu("Other Languages", declared.OtherLanguageMenu), Item{}, Item{Label: "Encoding"}, Item{})
	for _, name := range charset.Names() {
		items = append(items, m.choice(name, name == m.needs.EncodingName(), resources.ActionSetEncoding, name))
	}
	return items
}

// defaultLanguage is the item that makes l the language of untagged text.
func (m *Menus) defaultLanguage(l script.Language) Item {
	return m.choice(l.Name, strings.EqualFold(string(l.Tag), m.needs.Language.String()), resources.ActionSetLanguage, string(l.Tag))
}

func (m *Menus) otherLanguageItems() []Item {
	items := []Item{{Label: "Untagged Text"}, {}}
	for _, l := range m.otherLanguages() {
		items = append(items, m.defaultLanguage(l))
	}
	return items
}

func (m *Menus) selectionLanguageItems() []Item {
	items := []Item{{Label: "Selected Text"}, {}, m.item("Untagged", resources.ActionSetSelectionLanguage)}
	for _, group := range [][]script.Language{script.HanLanguages[:], m.otherLanguages()} {
		items = append(items, Item{})
		for _, l := range group {
			items = append(items, m.item(l.Name, resources.ActionSetSelectionLanguage, string(l.Tag)))
		}
	}
	return items
}

// otherLanguages returns English, the languages that have a font, and any other tags that the user has named one for.
func (m *Menus) otherLanguages() []script.Language {
	found := []script.Language{{Tag: "en", Name: "English"}}
	for _, l := range script.OtherLanguages {
		if m.needs.HasFontFor(l.Tag) {
			found = append(found, l)
		}
	}
	slices.SortFunc(found, func(a, b script.Language) int { return strings.Compare(a.Name, b.Name) })
	for _, font := range m.needs.TextFonts().ByLanguage {
		isListed := func(l script.Language) bool { return l.Tag == font.Lang }
		if !slices.ContainsFunc(found, isListed) && !slices.ContainsFunc(script.HanLanguages[:], isListed) {
			found = append(found, script.Language{Tag: font.Lang, Name: string(font.Lang)})
		}
	}
	return found
}
