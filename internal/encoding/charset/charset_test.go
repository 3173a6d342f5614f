package charset

import (
	"os"
	"strings"
	"testing"
)

func TestNamesAsIconvAndLocalesSpellThem(t *testing.T) {
	for want, names := range map[string]string{
		"UTF-8":         "utf8 UTF-8//TRANSLIT",
		"ISO-8859-1":    "latin1 ISO_8859-1:1987 iso88591 8859_1 csISOLatin1 IBM819",
		"ISO-8859-11":   "TIS-620 iso8859-11",
		"ISO-8859-15":   "iso885915 Latin-9",
		"CP1251":        "WINDOWS-1251 microsoft-cp1251 MS-CYRL",
		"CP437":         "IBM437 437",
		"EUC-JP":        "eucJP ujis csEUCPkdFmtJapanese",
		"Shift_JIS":     "SJIS shift-jis MS_Kanji csShiftJIS",
		"CP932":         "Windows-31J MS932",
		"GB2312":        "EUC-CN",
		"GBK":           "CP936 windows-936",
		"CP949":         "MSCP949 UHC",
		"Big5-HKSCS":    "big5hkscs",
		"ISO-2022-JP-2": "csISO2022JP2",
	} {
		for name := range strings.FieldsSeq(names) {
			if enc, ok := Find(name); !ok || enc.Name() != want {
				t.Errorf("%s: got %v, want %s", name, enc, want)
			}
		}
	}
	for i := range encodings {
		for _, key := range encodings[i].keys() {
			if enc, _ := Find(key); enc != &encodings[i] {
				t.Errorf("%s does not find %s", key, encodings[i].name)
			}
		}
	}
}

func TestAnUnknownNameListsNearOnes(t *testing.T) {
	for name, want := range map[string]string{"euc-jap": "EUC-JP", "shitf-jis": "Shift_JIS", "koi": "KOI8-R", "windows-1215": "CP125"} {
		if _, err := Lookup(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s among the names", name, err, want)
		}
	}
}

func TestEveryLocaleOfGlibcHasItsEncoding(t *testing.T) {
	supported, err := os.ReadFile("/usr/share/i18n/SUPPORTED")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(supported) + "C UTF-8\nja_JP EUC-JP\nde_DE.iso885915@euro ISO-8859-15\n") {
		fields := strings.Fields(line)
		want, _ := Find(fields[1])
		if got, err := FromLocale(fields[0]); err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", fields[0], got.Name(), err, fields[1])
		}
	}
	if got, err := FromLocale("xx_YY.EBCDIC"); err == nil || !got.IsUTF8() {
		t.Errorf("an unknown codeset gave %s, %v", got.Name(), err)
	}
}
