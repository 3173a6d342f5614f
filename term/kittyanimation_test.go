package term

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// clock is Hooks.After with no real time.
type clock struct {
	now   int
	tasks []*timedTask
}

type timedTask struct {
	due int
	run func()
}

func (c *clock) serve(o *Options) {
	o.Hooks.After = func(milliseconds int, run func()) func() {
		task := &timedTask{c.now + milliseconds, run}
		c.tasks = append(c.tasks, task)
		return func() { c.tasks = slices.DeleteFunc(c.tasks, func(other *timedTask) bool { return other == task }) }
	}
}

// next runs the task that is due first, and reports whether there was one.
func (c *clock) next() bool {
	if len(c.tasks) == 0 {
		return false
	}
	slices.SortStableFunc(c.tasks, func(a, b *timedTask) int { return cmp.Compare(a.due, b.due) })
	task := c.tasks[0]
	c.now, c.tasks = task.due, c.tasks[1:]
	task.run()
	return true
}

// watch draws after each task, at most six times, and lists the red of the first picture with the time.
func (f *fixture) watch(c *clock) string {
	var seen []string
	for more := true; more && len(seen) < 6; more = c.next() {
		seen = append(seen, fmt.Sprintf("%c%d", f.layers(0)[0].Placement.Pixels.Pix[0], c.now))
	}
	return strings.Join(seen, " ")
}

func threeFrames() string {
	return graphics("a=T,i=1,C=1", 'a') + graphics("a=a,i=1,r=1,z=100") + graphics("a=f,i=1,z=20", 'b') + graphics("a=f,i=1", 'c')
}

func TestAnAnimationPlaysAsItIsTold(t *testing.T) {
	for _, c := range []struct{ name, control, want string }{
		{"at first it is stopped", "", "a0"},
		{"it loops", "a=a,i=1,s=3", "a0 b100 c120 a160 b260 c280"},
		{"or plays once", "a=a,i=1,s=3,v=2", "a0 b100 c120"},
		{"or waits for more", "a=a,i=1,s=2", "a0 b100 c120"},
		{"a program shows a frame", "a=a,i=1,c=3", "c0"},
		{"a frame with no gap is skipped", "a=a,i=1,r=2,z=-1,s=2", "a0 c100"},
		{"a frame is deleted", "a=d,d=f,i=1,r=1 a=a,i=1,s=2", "b0 c20"},
		{"one is composed onto another", "a=c,i=1,r=3,c=1 a=a,i=1,s=2", "c0 b100 c120"},
	} {
		var clock clock
		f := start(t, 4, 2, clock.serve).write(threeFrames())
		for control := range strings.FieldsSeq(c.control) {
			f.write(graphics(control))
		}
		f.expect(c.name, f.watch(&clock), c.want)
	}
}

func TestAFrameIsBlendedOntoItsBase(t *testing.T) {
	data := func(pixels string) string { return ";" + base64.StdEncoding.EncodeToString([]byte(pixels)) }
	for control, want := range map[string]string{
		"c=1":          "\x00\x00\xff\xff\x80\x00\x7f\xff",
		"c=1,X=1":      "\x00\x00\xff\xff\x80\x00\x00\x80",
		"Y=16711935":   "\x00\xff\x00\xff\x80\x7f\x00\xff",
		"z=1":          "\x00\x00\x00\x00\x80\x00\x00\x80",
		"r=1,z=1,Y=99": "\x00\x00\xff\xff\x80\x00\x7f\xff",
	} {
		f := start(t, 4, 2).write(graphics("a=T,i=1,f=24,s=2,v=1" + data("\x00\x00\xff\x00\x00\xff")))
		before := f.layers(0)[0].Placement
		f.write(graphics("a=f,i=1,s=1,v=1,x=1,"+control+data("\xff\x00\x00\x80")) + graphics("a=a,i=1,c=2"))
		f.expect(control, string(f.layers(0)[0].Placement.Pixels.Pix), want)
		f.expect("the pixels that were shown before", string(before.Pixels.Pix), "\x00\x00\xff\xff\x00\x00\xff\xff")
	}
}

func TestAnAnimationOutOfSightHasNoTimer(t *testing.T) {
	for name, hide := range map[string]string{
		"scrolled away": "\n\n\n", "on the other screen": "␛[?1049h", "deleted": graphics("a=d"), "reset": "␛c",
		"covered": graphics("a=T,c=2,r=2,z=1,C=1", 'x'),
	} {
		var clock clock
		f := start(t, 4, 2, clock.serve).write(threeFrames() + graphics("a=a,i=1,s=3"))
		if f.layers(0); len(clock.tasks) != 1 {
			t.Fatalf("in sight it has %d timers", len(clock.tasks))
		}
		f.write(hide)
		clock.next()
		if f.layers(0); len(clock.tasks) != 0 {
			t.Errorf("%s, it has a timer", name)
		}
	}
}

func TestAnimationCommandsAreAnsweredOnlyWhereKittyDoes(t *testing.T) {
	f := start(t, 4, 2).write(graphics("a=T,I=7,q=2", 'a') + graphics("a=f,I=7,q=2", 'b') + graphics("a=a,I=7,s=3") + graphics("a=d,d=f,I=7"))
	f.replied("")
}

func TestRelativePlacements(t *testing.T) {
	parent, child := "␛[2;2H"+graphics("a=T,i=1,p=1,C=1,q=1", 'a'), graphics("a=T,i=2,p=1,P=1,Q=1,H=2,V=-1,q=1", 'b')
	for _, c := range []struct{ name, input, pictures, reply string }{
		{"it lies at an offset", "", "...b|.a|", ""},
		{"it moves with its parent", "␛[3H" + graphics("a=p,i=1,p=1,C=1,q=1"), "|..b|a", ""},
		{"and scrolls with it", "␛[T", "|...b|.a", ""},
		{"and goes with it", graphics("a=d,d=i,i=1") + graphics("a=p,i=2"), "||", "ENOENT"},
		{"it may have children", graphics("a=T,i=3,P=2,V=2,q=1", 'c'), "...b|.a|...c", ""},
		{"but not its parent", graphics("a=p,i=1,p=1,P=2,Q=1"), "...b|.a|", "ECYCLE"},
		{"the parent must exist", graphics("a=p,i=2,p=2,P=9"), "...b|.a|", "ENOPARENT"},
		{"it follows placeholders", graphics("a=p,i=1,p=1,U=1,q=1") + "␛[3;3H␛[38;5;1m\U0010eeee", "|....b|..a", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			f := start(t, 6, 3).write(parent + child)
			f.cursorIs(2, 2)
			f.write(c.input).picturesAre(f.ScreenTop(), c.pictures)
			_, reply, _ := strings.Cut(f.replies.String(), ";")
			code, _, _ := strings.Cut(reply, ":")
			f.expect("the reply", code, c.reply)
		})
	}
}
