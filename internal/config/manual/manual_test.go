package manual

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	for path, want := range Files() {
		if got, err := os.ReadFile("../../../" + path); err != nil || string(got) != want {
			t.Errorf("%s is out of date: run make generate", path)
		}
	}
}

func TestTheManPageFormatsWithoutAWarning(t *testing.T) {
	var warnings strings.Builder
	cmd := exec.Command("groff", "-man", "-ww", "-Tascii", "-P-cbou")
	cmd.Stdin, cmd.Stderr = strings.NewReader(Files()["packaging/gxterm.1"]), &warnings
	if page, err := cmd.Output(); err != nil || warnings.Len() > 0 || !strings.Contains(string(page), "-lang LANG") {
		t.Errorf("groff: %v\n%s", err, &warnings)
	}
}

func TestBashCompletes(t *testing.T) {
	for words, want := range map[string]string{"-geo gxterm": "-geometry", "+s -rv": "+sb +si +sk +sp +sf", "zh -lang": "zh-CN zh-TW zh-HK"} {
		got, err := exec.Command("bash", "-c", bashCompletion()+"_gxterm gxterm "+words+"; echo ${COMPREPLY[*]}").Output()
		if err != nil || string(got) != want+"\n" {
			t.Errorf("%s: %q, %v; want %s", words, got, err, want)
		}
	}
}
