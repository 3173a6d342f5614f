package term

import "testing"

func TestEachScreenHasAStackOfPointerShapes(t *testing.T) {
	f := start(t, 10, 2)
	for _, step := range []struct{ input, shape, reported string }{
		{"", "", "0"},
		{"␛]22;hand2\a", "hand2", "default"},
		{"␛]22;=wait\a", "wait", "wait"},
		{"␛]22;>help,pointer\a", "pointer", "pointer"},
		{"␛[?1049h", "", "0"},
		{"␛]22;grab\a␛[?1049l␛]22;<\a", "help", "help"},
		{"␛]22;../../etc/x\a", "", "0"},
		{"␛]22;<\a", "wait", "wait"},
		{"␛]22;\a", "", "0"},
		{"␛]22;wait\a␛c", "", "0"},
	} {
		f.write(step.input + "␛]22;?__current__␛\\").replied("␛]22;" + step.reported + "␛\\")
		f.expect(step.input, f.PointerShape(), step.shape)
	}
	f.write("␛]22;?pointer,nosuch,zoom-in\a").replied("␛]22;1,0,1\a")
}
