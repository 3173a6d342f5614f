package resources

import (
	"os/exec"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestEveryOptionOfXtermIsAccepted(t *testing.T) {
	help, err := exec.Command("xterm", "-help").Output()
	if err != nil {
		t.Fatalf("xterm -help: %v", err)
	}
	lines := regexp.MustCompile(`(?m)^ {4}(-/\+|-)(\S+)( \S+)?`).FindAllStringSubmatch(string(help), -1)
	if len(lines) < 100 {
		t.Fatalf("found only %d options in\n%s", len(lines), help)
	}
	values := map[string]string{"en": "KOI8-R", "into": "0x10"}
	for _, line := range lines {
		for sign := range strings.SplitSeq(line[1], "/") {
			words := []string{"gxterm", sign + strings.Replace(line[2], "ccn", "p03", 1)}
			if line[3] != "" {
				words = append(words, values[line[2]])
			}
			if _, err := ParseArgs(words); err != nil {
				t.Errorf("%q: %v", words, err)
			}
		}
	}
}

func TestCommandLines(t *testing.T) {
	for _, tt := range []struct {
		line, path string
		want       any
	}{
		{"-g 70x9-0-0", "Window.Geometry", Geometry{70, 9, 0, 0, true, true, true, true}},
		{"-geom +10+20", "Window.Geometry", Geometry{80, 24, 10, 20, false, true, false, false}},
		{"-geo =70x20", "Window.Geometry", Geometry{Width: 70, Height: 20, HasSize: true}},
		{"-tit x", "Window.Title", "x"},
		{"-sb +sb", "Scrollbar.Visible", false},
		{"-e vi -help +3", "Process.Command", []string{"vi", "-help", "+3"}},
		{"-S4/7", "Process.Slave", &Slave{"4", 7}},
		{"-S/dev/pts/4/7", "Process.Slave", &Slave{"/dev/pts/4", 7}},
		{"-into 123", "Window.Into", uint32(123)},
		{"-rv -fg red", "Colors.Background", rgb(0xff0000)},
		{"-sl 5 -xrm *saveLines:6", "Scroll.SaveLines", 5},
	} {
		if got := field(load(t, "", strings.Fields(tt.line)...), tt.path); !reflect.DeepEqual(got, tt.want) {
			t.Errorf("%s: %s is %v, want %v", tt.line, tt.path, got, tt.want)
		}
	}
}

func TestABadCommandLineNamesItsFault(t *testing.T) {
	for line, want := range map[string]string{
		"-geomtry 80x24":     "did you mean -geometry?",
		"-fu -f":             "ambiguous option -f",
		"-fn":                "-fn needs an argument",
		"-lang j@":           `invalid language tag "j@"`,
		"-en EUC-JQ":         "EUC-JP",
		"-en UTF-16":         "only the files of -tag",
		"-tag ja -e":         "-e needs an argument",
		"-tag ja f -e vi":    "files or -e, but not both",
		"-tag ja -en EUC-JQ": "EUC-JP",
		"-lang kr":           "the code for Korean is ko",
		"vi file":            "put -e before a command",
	} {
		if _, err := ParseArgs(strings.Fields("gxterm " + line)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want %q in it", line, err, want)
		}
	}
}

func TestAnOptionWithoutEffectSaysSoOnce(t *testing.T) {
	_, warnings := Load(mustParse(t, "-t", "-j", "-t"), environment(""))
	if len(warnings) != 1 || warnings[0].String() != "the option -t has no effect in gxterm" {
		t.Errorf("warnings %q", warnings)
	}
}
