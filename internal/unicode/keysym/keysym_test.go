package keysym

import "testing"

func TestByName(t *testing.T) {
	for name, want := range map[string]Keysym{
		"a": 'a', "U": 'U', "0": '0', "plus": '+', "Prior": Prior, "Page_Up": Prior, "Up": Up,
		"Cyrillic_es": 0x6d3, "U20AC": 0x10020ac, "U00e9": 0xe9, "0xff0d": Return,
		"XF86Copy": 0x1008ff57, "XF86_Copy": 0x1008ff57, "SunF36": 0x1005ff10, "XF86Info": 0x10081166,
		"": None, "prior": None, "U0007": None, "UD800": None, "U110000": None, "0x": None, "0xffffffff": None,
	} {
		if got, ok := ByName(name); got != want || ok != (want != None) {
			t.Errorf("ByName(%q) = %#x, %v; want %#x", name, uint32(got), ok, uint32(want))
		}
	}
}

func TestStringNamesTheSameKeysym(t *testing.T) {
	for _, k := range append([]Keysym{0x1004e00, 0x1000041, 0x12345}, nameValues[:]...) {
		if got, _ := ByName(k.String()); got != k {
			t.Errorf("%#x is named %q, which is %#x", uint32(k), k, uint32(got))
		}
	}
	if got := Prior.String(); got != "Prior" {
		t.Errorf("Prior is named %q", got)
	}
}

func TestRune(t *testing.T) {
	for name, want := range map[string]rune{
		"a": 'a', "ntilde": 'ñ', "Cyrillic_es": 'с', "EuroSign": '€', "kana_A": 'ア', "U4E00": '一',
		"Return": '\r', "Delete": 0x7f, "KP_8": '8', "KP_Space": ' ', "KP_Enter": '\r',
		"KP_Up": 0, "F1": 0, "dead_tilde": 0, "XF86Copy": 0, "Shift_L": 0,
	} {
		if k, _ := ByName(name); k.Rune() != want {
			t.Errorf("%s types %q, want %q", name, k.Rune(), want)
		}
	}
}

func TestCase(t *testing.T) {
	for lower, upper := range map[string]string{
		"a": "A", "ntilde": "Ntilde", "Cyrillic_es": "Cyrillic_ES", "ydiaeresis": "Ydiaeresis",
		"U0444": "U0424", "1": "1", "Return": "Return", "F1": "F1", "ssharp": "ssharp",
	} {
		l, _ := ByName(lower)
		u, _ := ByName(upper)
		if l.Upper() != u || u.Lower() != l {
			t.Errorf("%v.Upper() = %v and %v.Lower() = %v", l, l.Upper(), u, u.Lower())
		}
	}
}
