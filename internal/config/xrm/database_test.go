package xrm

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"gxterm/test/seed"
	"gxterm/test/xtest"
)

// TestMatchingAgreesWithXlib asks appres which entries can match. It lists some
// that cannot and names no winner, so a C program asks XrmGetResource for that.
func TestMatchingAgreesWithXlib(t *testing.T) {
	s := xtest.Start(t)
	source := s.WriteFile("lookup.c", `#include <stdio.h>
		void XrmInitialize(void), *XrmGetFileDatabase(const char *);
		struct value { unsigned size; char *text; };
		int XrmGetResource(void *, const char *, const char *, char **, struct value *);
		int main(int argc, char **argv) {
			char *type; struct value v;
			XrmInitialize();
			if (XrmGetResource(XrmGetFileDatabase(argv[1]), "app.vt.bar.ink", "App.Vt.Bar.Ink", &type, &v)) printf("%s", v.text);
		}`)
	s.Run("gcc", "-o", "lookup", source, "-l:libX11.so.6")
	query := Query{{"app", "App"}, {"vt", "Vt"}, {"bar", "Bar"}, {"ink", "Ink"}}
	matched := 0
	for n := range uint64(150) {
		text := randomDatabase(seed.Rand(n), query)
		path := s.WriteFile("database", text)
		var db Database
		db.Add(ParseString(text, "").Entries)
		found, winner := db.Lookup(query), ""
		if len(found) > 0 {
			winner = found[0].Value
			matched++
		}
		if want := s.Run(s.Home+"/lookup", path); winner != want {
			t.Fatalf("the winner is %q, and for Xlib %q, in\n%s", winner, want, text)
		}

		s.Setenv("XENVIRONMENT", path)
		listed := s.Run("appres", "App.Vt.Bar", "app.vt.bar", "-1")
		for _, e := range found {
			if !strings.Contains(listed, "\t"+e.Value+"\n") {
				t.Fatalf("%s matches, but appres lists only\n%s", e.Spec, listed)
			}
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
