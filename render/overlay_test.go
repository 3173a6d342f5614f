package render

import (
	"cmp"
	"testing"

	"gxterm/term"
)

func TestPut(t *testing.T) {
	for _, tc := range []struct {
		col  int
		text string
		want string
		end  int
	}{
		{0, "xy", "xy直骨", 2},
		{3, "x", "ab x骨", 4},
		{1, "xy", "axy 骨", 3},
		{3, "海", "ab 海 ", 5},
		{5, "海", "ab直骨", 5},
		{-1, "xy", "yb直骨", 1},
		{0, "\x1b\u0085e\u0301\U000e0001", "e\u0301b直骨", 1},
	} {
		row := &blankFrame(6, 1).Rows[0]
		Put(row, 0, "ab直骨", term.Style{})
		row.Stamp = 1
		end, got := Put(row, tc.col, tc.text, term.Style{}), ""
		for _, c := range row.Cells {
			if !c.Tail {
				got += cmp.Or(c.Cluster, string(max(c.Rune, ' ')))
			}
		}
		if got != tc.want || end != tc.end || row.Stamp != 0 {
			t.Errorf("Put(%d, %q) = %d and left %q with stamp %d, want %d and %q", tc.col, tc.text, end, got, row.Stamp, tc.end, tc.want)
		}
	}
	if n := Width("a骨e\u0301\n"); n != 4 {
		t.Errorf("Width = %d, want 4", n)
	}
}
