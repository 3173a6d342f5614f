package xrm

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gxterm/test/seed"
	"gxterm/test/xtest"
)

// TestMatchingAgreesWithXlib has a C program ask XrmGetResource for the winner, and
// then whether each entry matches alone. appres would not do: its list has both too many and too few.
func TestMatchingAgreesWithXlib(t *testing.T) {
	s := xtest.Start(t)
	source := s.WriteFile("lookup.c", `#include <stdio.h>
		void XrmInitialize(void), *XrmGetStringDatabase(const char *);
		struct value { unsigned size; char *text; };
		int XrmGetResource(void *, const char *, const char *, char **, struct value *);
		int main(int argc, char **argv) {
			char *type; struct value v;
			XrmInitialize();
			for (int i = 1; i < argc; i++)
				if (XrmGetResource(XrmGetStringDatabase(argv[i]), "app.vt.bar.ink", "App.Vt.Bar.Ink", &type, &v)) puts(v.text);
		}`)
	s.Run("gcc", "-o", "lookup", source, "-l:libX11.so.6")
	query := Query{{"app", "App"}, {"vt", "Vt"}, {"bar", "Bar"}, {"ink", "Ink"}}
	matched := 0
	for n := range uint64(150) {
		text := randomDatabase(seed.Rand(n), query)
		var db Database
		db.Add(ParseString(text, "").Entries)
		var got []string
		for _, e := range db.Lookup(query) {
			got = append(got, e.Value)
		}
		want := strings.Fields(s.Run(s.Home+"/lookup", append([]string{text}, strings.SplitAfter(text, "\n")...)...))
		if len(got) > 0 { // Like Xlib's answer: the winner, and then all that match.
			matched++
			got = append([]string{got[0]}, slices.Sorted(slices.Values(got))...)
		}
		if len(want) > 0 {
			slices.Sort(want[1:])
		}
		if !slices.Equal(got, want) {
			t.Fatalf("the winner and the matches are %q, and for Xlib %q, in\n%s", got, want, text)
		}
	}
	if matched < 100 {
		t.Errorf("only %d databases had a match", matched)
	}
}

// randomDatabase has no name twice.
func randomDatabase(r *rand.Rand, query Query) (text string) {
	seen := map[string]bool{}
	for i := range 12 {
		spec := ""
		for depth, level := range query {
			names := level
			if depth < len(query)-1 {
				names = Level{level[0], level[1], level[0], level[1], "?", "other", "", "", "", ""}
			}
			if name := names[r.IntN(len(names))]; name != "" {
				spec += string(".*"[r.IntN(2)]) + name
			}
		}
		if !seen[spec] {
			seen[spec] = true
			text += fmt.Sprintf("%s: v%d\n", strings.TrimPrefix(spec, "."), i)
		}
	}
	return text
}
