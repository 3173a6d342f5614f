package term

import (
	"encoding/hex"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gxterm/internal/config/terminfo"
)

// database is a directory of entries that ncurses' own tools compile and read.
type database struct {
	t   *testing.T
	dir string
}

func compile(t *testing.T, source string) database {
	d := database{t, t.TempDir()}
	tic := exec.Command("tic", "-x", "-o", d.dir, "-")
	tic.Stdin = strings.NewReader(source)
	if out, err := tic.CombinedOutput(); err != nil || len(out) > 0 {
		t.Fatalf("tic: %v\n%s", err, out)
	}
	return d
}

func (d database) run(argv ...string) string {
	cmd := exec.Command(argv[0], argv[1:]...)
	cmd.Env = []string{"TERMINFO=" + d.dir}
	out, err := cmd.Output()
	if err != nil {
		d.t.Fatalf("%q: %v", argv, err)
	}
	return string(out)
}

// fields returns an entry's capabilities as infocmp spells them.
func (d database) fields(entry string) []string {
	all := strings.Split(strings.TrimSuffix(d.run("infocmp", "-x", "-1", entry), ",\n"), ",\n\t")[1:]
	return slices.DeleteFunc(all, func(field string) bool { return !strings.Contains(field, "=") && strings.HasSuffix(field, "@") })
}

func cutField(field string) (name, kind string) {
	if i := strings.IndexAny(field, "=#"); i >= 0 {
		return field[:i], field[i : i+1]
	}
	return field, ""
}

func TestXTGETTCAPAnswersCompileToTheTerminfoEntries(t *testing.T) {
	installed := compile(t, terminfo.Source)
	for _, entry := range []string{"gxterm", "gxterm-direct"} {
		f := start(t, 10, 1, func(o *Options) { o.TermName = entry })
		source := entry + "|from the answers,\n"
		for _, field := range installed.fields(entry) {
			name, kind := cutField(field)
			f.replies.Reset()
			reply, known := strings.CutPrefix(f.write("␛P+q"+upperHex(name)+"␛\\").replies.String(), "\x1bP1+r"+upperHex(name))
			value, err := hex.DecodeString(strings.Trim(reply, "=\x1b\\"))
			if !known || err != nil {
				t.Fatalf("%s of %s is answered with %q", name, entry, reply)
			}
			source += "\t" + name + kind + regexp.MustCompile(`[^ -~]|[\\^,]`).ReplaceAllStringFunc(string(value), func(c string) string {
				return fmt.Sprintf(`\%03o`, c[0])
			}) + ",\n"
		}
		f.expect(entry, strings.Join(compile(t, source).fields(entry), "\n"), strings.Join(installed.fields(entry), "\n"))
	}
}

func TestUnderAnotherTERMXTGETTCAPFollowsTheModes(t *testing.T) {
	const up = "␛P+q6b75␛\\"
	start(t, 10, 1).write(up + "␛[?1h" + up).replied("␛P1+r6B75=1B5B41␛\\␛P1+r6B75=1B4F41␛\\")
}

// A script is text with calls of tput in braces. A view tells what it has done to a terminal.
type terminfoScript struct {
	script string
	view   func(*fixture) string
	want   string
}

func viewScreen(f *fixture) string  { return f.draw(f.FirstLine(), f.LastLine(), showText) }
func viewReplies(f *fixture) string { return strings.ReplaceAll(f.replies.String(), "\x1b", "␛") }

const askStyle = "␛P$qm␛\\"

func styleReplies(styles ...string) string {
	return "␛P1$r" + strings.Join(styles, "m␛\\␛P1$r") + "m␛\\"
}

func modeScript(set, reset string, mode int) terminfoScript {
	ask := fmt.Sprintf("␛[?%d$p", mode)
	return terminfoScript{set + ask + reset + ask, viewReplies, fmt.Sprintf("␛[?%d;1$y␛[?%[1]d;2$y", mode)}
}

func terminfoScripts() []terminfoScript {
	const rows = "a\r\nb\r\nc"
	return []terminfoScript{
		{"{cup 1 2}a{home}b{hpa 4}c{vpa 2}d{cr}e", viewScreen, "b...c|..a|e....d"},
		{"{cud 2}{cuf 3}a{cuu 2}{cub 2}b{cud1}{cuf1}c{cuu1}{cub1}d{nel}e", viewScreen, "..b.d|e...c|...a"},
		{"{sc}{tbc}ab{hts}{rc}{ht}c{cbt}d", viewScreen, "abd||"},
		{"old{clear}abcdef{hpa 4}{el}{hpa 0}{el1}{hpa 2}{ech 1}", viewScreen, ".b.d||"},
		{rows + "\r\nd{cup 1 0}{ed}{E3}", viewScreen, "b||"},
		{"abcdef{cr}{dch1}{dch 2}{ich 1}{smir}x{rmir}y{rep 122 3}", viewScreen, "xyzzz||"},
		{rows + "{home}{il1}{cup 1 0}{dl1}{il 1}{home}{dl 1}", viewScreen, "||b|"},
		{"{rmam}0123456789ab{smam}{cr}0123456789c", viewScreen, "0123456789↩|c|"},
		{rows + "{csr 1 2}{cup 2 0}{ind}{cup 1 0}{ri}{indn 1}{rin 1}", viewScreen, "a||c"},
		{rows + "{cup 1 0}{meml}{cup 2 0}{ind}{memu}{ind}", viewScreen, "a|c||"},
		{"{smglr 1 2}{hpa 1}abc{mgc}{Enmg}{Cmg 5 6}{hpa 5}def{Clmg}{cup 1 6}gh{Dsmg}", viewScreen, ".ab..de|.c...fgh|"},
		{"{Rect 120 1 2 2 3}{smacs}q{rmacs}q", viewScreen, "─qx|.xx|"},
		{"a{smcup}b{rmcup}c{mc5}d{mc4}{mc0}e{bel}", viewScreen, "ace||"},
		{"old{rs1}a{smir}{is2}{cr}b{smir}{rs2}{cr}c", viewScreen, "c||"},
		{"{bold}{dim}{sitm}{smul}{blink}{rev}{invis}{smxx}{Smol}" + askStyle + "{ritm}{rmul}{rmso}{rmxx}{Rmol}" + askStyle +
			"{sgr0}{smso}{Smulx 3}" + askStyle + "{sgr 0 1 0 1 0 1 0 0 0}" + askStyle,
			viewReplies, styleReplies("0;1;4;5;7;8;2;3;9;53", "0;1;5;8;2", "0;4:3;7", "0;1;4;5")},
		{"{setaf 1}{setab 9}" + askStyle + "{setaf 99}{setrgbb 1 2 3}{Setulc 263430}" + askStyle + "{op}{ol}{setrgbf 7 8 9}" + askStyle,
			viewReplies, styleReplies("0;31;101", "0;38:5:99;48:2::1:2:3;58:2::4:5:6", "0;38:2::7:8:9")},
		{"{-Tgxterm-direct setaf 66051}{-Tgxterm-direct setab 2}" + askStyle, viewReplies, styleReplies("0;38:2::1:2:3;42")},
		{"{initc 0 1000 0 200}␛]4;0;?\a{oc}␛]4;0;?\a", viewReplies, "␛]4;0;rgb:ffff/0000/3333\a␛]4;0;rgb:0000/0000/0000\a"},
		{"{Cs red}␛]12;?\a{Cr}␛]12;?\a", viewReplies, "␛]12;rgb:ffff/0000/0000\a␛]12;rgb:0000/0000/0000\a"},
		{"{Ss 5}␛P$q q␛\\{Se}␛P$q q␛\\", viewReplies, "␛P1$r5 q␛\\␛P1$r2 q␛\\"},
		{"{TS}title{fsl}␛[21t{tsl}a{fsl}␛[21t{dsl}␛[21t{u7}{RV}{XR}{flash}␛[?5$p", viewReplies, "␛]ltitle␛\\␛]la␛\\␛]l␛\\␛[1;1R␛[>41;379;0c␛P>|gxterm␛\\␛[?5;2$y"},
		{"{u9}{Ms c YQ==}", viewReplies, "␛[?64;1;2;4;6;9;15;16;17;18;21;22;28;29cselected a"},
		{"{Hls id http://x/}a", func(f *fixture) string { return f.LinkTarget(f.cell(1).Link) }, "http://x/"},
		modeScript("{cnorm}", "{civis}", 25), modeScript("{cvvis}", "{cnorm}", 12), modeScript("{smkx}", "{rmkx}", 1),
		modeScript("{smm}", "{rmm}", 1034), modeScript("{Sync 1}", "{Sync 2}", 2026), modeScript("{BE}", "{BD}", 2004),
		modeScript("{fe}", "{fd}", 1004), modeScript("{XM 1}", "{XM 0}", 1006),
	}
}

func TestEachOutputCapabilityDoesWhatItsNameSays(t *testing.T) {
	installed := compile(t, terminfo.Source)
	// These describe what the terminal sends, or are tables. The keys are tested in a window.
	tried := strings.Fields("acsc u6 u8 PS PE xm")
	for _, c := range terminfoScripts() {
		var f *fixture
		f = start(t, 10, 3, allowAll, func(o *Options) {
			o.Hooks.SetSelection = func(_ string, text []byte) { f.replies.WriteString("selected " + string(text)) }
		})
		f.write(regexp.MustCompile(`\{.*?\}`).ReplaceAllStringFunc(c.script, func(call string) string {
			args := strings.Fields(strings.Trim(call, "{}"))
			tried = append(tried, args[0])
			return installed.run(append([]string{"tput", "-x", "-Tgxterm"}, args...)...)
		}))
		f.expect(c.script, c.view(f), c.want)
	}
	for _, field := range installed.fields("gxterm") {
		if name, kind := cutField(field); kind == "=" && name[0] != 'k' && !slices.Contains(tried, name) {
			t.Errorf("no script tries %s", name)
		}
	}
}
