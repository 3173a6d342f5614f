package declared

// Theme is a built-in set of colours.
type Theme struct {
	Name, Label            string
	Foreground, Background string
	Highlight              string // behind selected text
	Normal, Bright         string // color0 to color7, and color8 to color15
	// Contrast is minimumContrast unless the user sets it. No palette can suit
	// every pair of colours that programs use, such as mc's green on blue.
	Contrast string
}

// The values of the resource theme that name no set of colours.
const (
	NoTheme   = "none"
	AutoTheme = "auto" // dark or light, for the colours that nothing else sets
)

// Themes lists the built-in themes. The first two are those of AutoTheme.
//
// Programs use color4 both as text and behind white text, so on a dark
// background it is the dimmest of the six hues. ls shows directories in color12.
var Themes = []Theme{
	{
		"dark", "Dark", "#dcdfe5", "#16181d", "#2c3e5d",
		"#23262e #e65554 #65b75d #e2b13d #2f71cf #bb72cc #31b5c2 #d3d7de",
		"#7d8594 #ff7a75 #8ad682 #ffd478 #6fa9fe #da95ea #6bd8e4 #f7f8fa", "3",
	},
	{
		"light", "Light", "#20242b", "#fcfcfd", "#c9ddfb",
		"#14161a #c11721 #0e8125 #976504 #014dba #9637aa #047f8f #d0d4db",
		"#666d7a #e31124 #028723 #9e6a00 #0765ec #b03ec8 #068090 #ffffff", "3",
	},
	{
		"dusk", "Dusk", "#e4d9cb", "#211c1a", "#4d3d33",
		"#2d2724 #de624c #8ead51 #e4ab4b #3b79aa #c377a3 #63b0a1 #dbd0c2",
		"#8f8379 #f87f69 #adcc75 #ffcc7c #72adde #e297c2 #88d1c2 #faf3e8", "3",
	},
	{
		"paper", "Paper", "#322b23", "#f7f1e3", "#e6d5a9",
		"#1c1814 #ad291c #487416 #955c04 #025193 #95377b #027a75 #d9d0bd",
		"#6f665a #cf2818 #497b05 #9c6004 #0168bc #b23c93 #047b76 #fffdf7", "3",
	},
	{
		"contrast-dark", "High Contrast Dark", "#ffffff", "#000000", "#20407a",
		"#000000 #ff6463 #5dd453 #fecc59 #5997f2 #dd77f4 #0dcfdf #ebebeb",
		"#9e9e9e #fe8f89 #7ef372 #fff06a #8ab9ff #ed9fff #7ff2fe #ffffff", "7",
	},
	{
		"contrast-light", "High Contrast Light", "#000000", "#ffffff", "#b5d3ff",
		"#000000 #9d0012 #036017 #754800 #01369c #83039a #016172 #e0e0e0",
		"#555555 #b40217 #016718 #7c4e05 #0148c9 #9701b1 #046172 #ffffff", "7",
	},
}

// ThemeNames lists the values of the resource theme that are not files.
func ThemeNames() (names []string) {
	for _, theme := range Themes {
		names = append(names, theme.Name)
	}
	return append(names, AutoTheme, NoTheme)
}
