package declared

// The names of this file's actions.
const (
	ActionSetLanguage          = "set-language"
	ActionInspect              = "inspect"
	ActionTintLanguages        = "tint-languages"
	ActionSetSelectionLanguage = "set-selection-language"
	ActionSetEncoding          = "set-encoding"
	ActionSetUTF8Mode          = "set-utf8-mode"
)

var languages = Section{
	Title: "Languages",
	Resources: []Resource{
		{"lang", "", Either, "language", "", "The language of untagged text: a tag such as ja or zh-TW, auto, or auto,TAG. Without it, the locale's. Han text is guessed unless the language is Chinese, Japanese or Korean."},
		{"langFont.TAG", "LangFont.TAG", Either, "font", "", "The font for one language, and for its script where no other language is known: a core font or a fontconfig name. The prefixes x: and xft: force the choice."},
		{"langFallback", "", Either, "boolean", "true", "Prefer a legacy or outline font of the right language to a core font made for another."},
		{"langEviction", "", Either, "lru|smart", "lru", "Which language gives way when all 16 slots are taken."},
		{"selectTags", "", Either, "boolean", "false", "Put language tags into copied UTF-8 text."},
		{"pasteTags", "", Either, "boolean", "false", "Keep the language tags of pasted text."},
	},
	Actions: []Action{
		{ActionSetLanguage, "[LANG]", "Set the language of untagged text, or go back to the configured one."},
		{ActionSetSelectionLanguage, "[TAG]", "Give the selected text a language, or make it untagged."},
		{ActionInspect, "", "Show the characters, language and font of the selection, or else of the word under the pointer."},
		{ActionTintLanguages, Toggle, "Tint the text by its language."},
		{ActionSetEncoding, "[ENCODING]", "Set the encoding, or go back to the configured one."},
		{ActionSetUTF8Mode, Toggle, "Switch between UTF-8 and Latin-1."},
	},
}

var encodings = Section{
	Title: "Encodings",
	Resources: []Resource{
		{"encoding", "", Either, "encoding", "", "The encoding of output, keys and pastes. It outranks locale and utf8."},
		{"locale", "", VT100, "boolean|name", "medium", "True follows the locale even if utf8 is true. The name of an encoding or a locale selects that encoding."},
		{"utf8", "", VT100, "boolean|always|default", "default", "True is UTF-8 and false is Latin-1. With always, programs cannot leave UTF-8. The default follows the locale."},
		{"charsets", "", Either, "xterm|linux", "xterm", "Whose character sets the designating sequences select."},
		{"usermap", "", Either, "file", "", "The user map of the Linux console, in a format of mapscrn."},
		{"cjkWidth", "", VT100, "boolean", "false", "Characters of ambiguous width take two cells."},
	},
}
