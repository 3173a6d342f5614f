package charset

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"gxterm/internal/encoding/dbcs"
	"gxterm/internal/encoding/gsets"
)

// form is how an encoding uses the bytes from 0x80 up.
type form uint8

const (
	formUTF8     form = iota
	formISO2022       // C1, then whichever set is invoked into GR
	formISO8859       // C1, then a 96-character set
	formISO4873       // the same, with G0 and GL fixed
	formCodePage      // 128 characters
	formEUC           // pairs from 0xA1 up, and single shifts
	formShiftJIS      // pairs, and katakana
	formPairs         // pairs whose second byte may be ASCII
	formGB18030       // the same, and groups of four
)

// Encoding is a named way to write text in bytes.
type Encoding struct {
	name    string
	aliases string // as nameKey gives them
	form    form

	upper  gsets.Set
	page   **charmap.Charmap // indirect, so that the table below is static data
	chars  string            // the upper half, where there is no page
	double dbcs.Set

	// repertoire has the sets in which an ISO 2022 encoding sends text, best first.
	repertoire []route
	g1         dbcs.Set // designated from the start
}

var encodings = [...]Encoding{
	{name: "UTF-8", aliases: "isoir193"},
	{name: "US-ASCII", aliases: "ascii ansix341968 ansix341986 iso646us us 646", form: formCodePage},
	{name: "ISO-8859-1", aliases: "latin1 l1 isolatin1 isoir100 cp819", form: formISO8859, upper: gsets.Latin1},
	{name: "ISO-8859-2", aliases: "latin2 l2 isolatin2 isoir101 cp912", form: formISO8859, upper: gsets.Latin2},
	{name: "ISO-8859-3", aliases: "latin3 l3 isolatin3 isoir109", form: formISO8859, upper: gsets.Latin3},
	{name: "ISO-8859-4", aliases: "latin4 l4 isolatin4 isoir110", form: formISO8859, upper: gsets.Latin4},
	{name: "ISO-8859-5", aliases: "cyrillic isolatincyrillic isoir144 cp915", form: formISO8859, upper: gsets.ISOCyrillic},
	{name: "ISO-8859-6", aliases: "arabic isolatinarabic isoir127 asmo708 ecma114 cp1089", form: formISO8859, upper: gsets.ISOArabic},
	{name: "ISO-8859-7", aliases: "greek greek8 isolatingreek isoir126 ecma118 elot928 cp813", form: formISO8859, upper: gsets.ISOGreek},
	{name: "ISO-8859-8", aliases: "hebrew isolatinhebrew isoir138 cp916", form: formISO8859, upper: gsets.ISOHebrew},
	{name: "ISO-8859-9", aliases: "latin5 l5 isolatin5 isoir148 ecma128 ts5881 cp920", form: formISO8859, upper: gsets.Latin5},
	{name: "ISO-8859-10", aliases: "latin6 l6 isolatin6 isoir157", form: formISO8859, upper: gsets.Latin6},
	{name: "ISO-8859-11", aliases: "tis620 tis6200 tis62025291 tis62025330 isoir166", form: formISO8859, upper: gsets.ISOThai},
	{name: "ISO-8859-13", aliases: "latin7 l7 baltic isoir179", form: formISO8859, upper: gsets.Latin7},
	{name: "ISO-8859-14", aliases: "latin8 l8 isoceltic isoir199", form: formISO8859, upper: gsets.Latin8},
	{name: "ISO-8859-15", aliases: "latin9 l9 latin0 isoir203", form: formISO8859, upper: gsets.Latin9},
	{name: "ISO-8859-16", aliases: "latin10 l10 isoir226", form: formISO8859, upper: gsets.Latin10},
	{name: "KOI8-R", aliases: "koi8 cp878", form: formCodePage, page: &charmap.KOI8R},
	{name: "KOI8-U", form: formCodePage, chars: upperKOI8U}, // x/text has KOI8-RU under this name
	{name: "CP437", aliases: "437 pc8codepage437", form: formCodePage, page: &charmap.CodePage437},
	{name: "CP850", aliases: "850 pc850multilingual", form: formCodePage, page: &charmap.CodePage850},
	{name: "CP852", aliases: "852 pcp852", form: formCodePage, page: &charmap.CodePage852},
	{name: "CP855", aliases: "855", form: formCodePage, page: &charmap.CodePage855},
	{name: "CP858", aliases: "858", form: formCodePage, page: &charmap.CodePage858},
	{name: "CP860", aliases: "860", form: formCodePage, page: &charmap.CodePage860},
	{name: "CP862", aliases: "862 pc862latinhebrew", form: formCodePage, page: &charmap.CodePage862},
	{name: "CP863", aliases: "863", form: formCodePage, page: &charmap.CodePage863},
	{name: "CP865", aliases: "865", form: formCodePage, page: &charmap.CodePage865},
	{name: "CP866", aliases: "866", form: formCodePage, page: &charmap.CodePage866},
	{name: "CP874", aliases: "874", form: formCodePage, page: &charmap.Windows874},
	{name: "CP1250", aliases: "msee", form: formCodePage, page: &charmap.Windows1250},
	{name: "CP1251", aliases: "mscyrl ansi1251", form: formCodePage, page: &charmap.Windows1251},
	{name: "CP1252", aliases: "msansi", form: formCodePage, page: &charmap.Windows1252},
	{name: "CP1253", aliases: "msgreek", form: formCodePage, page: &charmap.Windows1253},
	{name: "CP1254", aliases: "msturk", form: formCodePage, page: &charmap.Windows1254},
	{name: "CP1255", aliases: "mshebr", form: formCodePage, page: &charmap.Windows1255},
	{name: "CP1256", aliases: "msarab", form: formCodePage, page: &charmap.Windows1256},
	{name: "CP1257", aliases: "winbaltrim", form: formCodePage, page: &charmap.Windows1257},
	{name: "CP1258", form: formCodePage, page: &charmap.Windows1258},
	{name: "KOI8-T", form: formCodePage, chars: upperKOI8T},
	{name: "ARMSCII-8", form: formCodePage, chars: upperARMSCII8},
	{name: "GEORGIAN-PS", form: formCodePage, chars: upperGEORGIANPS},
	{name: "PT154", form: formCodePage, chars: upperPT154},
	{name: "RK1048", form: formCodePage, chars: upperRK1048},
	{name: "EUC-JP", aliases: "ujis eucpkdfmtjapanese eucjpms eucjpwin eucjpopen cp51932", form: formEUC, double: dbcs.JISX0208},
	{name: "Shift_JIS", aliases: "sjis mskanji pck", form: formShiftJIS, double: dbcs.ShiftJIS},
	{name: "CP932", aliases: "cp31j sjiswin sjisopen", form: formShiftJIS, double: dbcs.CP932},
	{name: "ISO-2022-JP", aliases: "jis junet", form: formISO2022, repertoire: routesJP[:2]},
	{name: "ISO-2022-JP-2", aliases: "iso2022jp1", form: formISO2022, repertoire: routesJP[:]},
	{name: "EUC-KR", aliases: "ksc5601 ksc56011987 ksx1001", form: formEUC, double: dbcs.KSC5601},
	{name: "CP949", aliases: "uhc", form: formPairs, double: dbcs.CP949},
	{name: "ISO-2022-KR", form: formISO2022, repertoire: routesKR[:], g1: dbcs.KSC5601},
	{name: "GB2312", aliases: "euccn cngb", form: formEUC, double: dbcs.GB2312},
	{name: "GBK", aliases: "cp936 gb13000", form: formPairs, double: dbcs.GBK},
	{name: "GB18030", form: formGB18030, double: dbcs.GB18030},
	{name: "ISO-2022-CN", aliases: "iso2022cnext", form: formISO2022, repertoire: routesCN[:]},
	{name: "Big5", aliases: "bigfive cnbig5 cp950", form: formPairs, double: dbcs.Big5},
	{name: "Big5-HKSCS", form: formPairs, double: dbcs.Big5HKSCS},
	{name: "EUC-TW", form: formEUC, double: dbcs.CNS1},
	{name: "ISO-4873", aliases: "ecma43", form: formISO4873, upper: gsets.Latin1},
}

// upperHalf gives the characters of the bytes 0x80 to 0xFF that stand alone,
// with U+FFFD for the others.
func (e *Encoding) upperHalf() (half [128]rune) {
	for i := range half {
		b := byte(i) | 0x80
		half[i] = utf8.RuneError
		switch {
		case e.page != nil:
			half[i] = (*e.page).DecodeByte(b)
		case e.upper.Is96() && b >= 0xA0:
			half[i] = e.upper.Rune(b)
		case e.upper.Is96():
			half[i] = rune(b)
		case e.form == formShiftJIS && b > 0xA0 && b < 0xE0:
			half[i] = gsets.JISKatakana.Rune(b)
		case b == 0x80 && e.double == dbcs.GBK:
			half[i] = '€'
		}
	}
	copy(half[:], []rune(e.chars))
	return half
}
