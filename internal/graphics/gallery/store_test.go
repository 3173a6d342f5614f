package gallery

import (
	"image"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// emptyScreen has no text, and a cursor that stays.
type emptyScreen struct{ view View }

func (s *emptyScreen) View() View                      { return s.view }
func (*emptyScreen) Hooks() Hooks                      { return Hooks{} }
func (*emptyScreen) Reply(string)                      {}
func (*emptyScreen) HasLine(Line) bool                 { return true }
func (s *emptyScreen) MovePast(image.Point) (int, int) { return s.view.Cursor.Y, s.view.Cursor.Y }
func (*emptyScreen) Cover(ID, image.Point, bool)       {}
func (*emptyScreen) Describe(*Scene)                   {}
func (*emptyScreen) FindTiles(func(ID, bool)) bool     { return true }
func (*emptyScreen) Restamp()                          {}

func TestAnyCommandsLeaveMemoryAndPlacementsAccountedFor(t *testing.T) {
	commands := strings.Fields(`a=T,DATA a=T,i=#,p=#,DATA I=#,a=T,DATA i=#,U=1,a=T,DATA a=T,P=#,DATA i=#,s=9,v=9;AAAA i=#,m=1,DATA
		a=p,i=#,p=#,r=# a=p,i=#,p=#,P=#,Q=# a=p,i=#,P=# a=f,i=#,c=#,DATA a=f,i=#,r=#,DATA a=c,i=#,r=#,c=# a=a,i=#,c=#
		a=d a=d,d=A a=d,d=I,i=#,p=# a=d,d=i,i=# a=d,d=N,I=# a=d,d=F,i=#,r=# a=d,d=R,x=#,y=# a=d,d=Y,y=#`)
	rapid.Check(t, func(t *rapid.T) {
		screen := &emptyScreen{View{Size: image.Pt(4, 4), Edge: 4, Cell: image.Pt(10, 20)}}
		s := New(screen, 0)
		t.Repeat(map[string]func(*rapid.T){
			"command": func(t *rapid.T) {
				for _, text := range rapid.SliceOfN(rapid.SampledFrom(commands), 1, 6).Draw(t, "commands") {
					for strings.Contains(text, "#") {
						text = strings.Replace(text, "#", strconv.Itoa(rapid.IntRange(1, 2).Draw(t, "n")), 1)
					}
					s.Begin(Kitty, []byte(strings.Replace(text, "DATA", "f=24,s=1,v=1;AAAA", 1)))
					s.End()
				}
			},
			"scroll":      func(t *rapid.T) { s.Scroll(image.Rect(0, 0, 4, 3), rapid.IntRange(-2, 2).Draw(t, "rows")) },
			"save a line": func(*rapid.T) { screen.view.Top++ },
			"switch":      func(*rapid.T) { screen.view.Alternate = !screen.view.Alternate },
			"":            func(t *rapid.T) { checkAccounts(t, s) },
		})
	})
}

func checkAccounts(t *rapid.T, s *Store) {
	memory, unlisted := 0, 0
	for _, pic := range s.pictures {
		memory, unlisted = memory+pic.memory, unlisted+len(pic.placements)
		if pic.id == 0 && len(pic.placements) == 0 {
			t.Fatalf("picture %d is kept, and can never be shown", pic.serial)
		}
		for _, p := range pic.placements {
			if p.list == nil || !slices.Contains(*p.list, p) || p.parent != nil && p.parent.list == nil {
				t.Fatalf("picture %d has a placement that is in no list, or whose parent is gone", pic.serial)
			}
		}
	}
	for _, w := range s.walls {
		unlisted -= len(w.onScreen) + len(w.saved) + len(w.floating)
	}
	if memory != s.memory || unlisted != 0 {
		t.Fatalf("%d bytes are held and %d counted; the lists lack %d placements", memory, s.memory, unlisted)
	}
	scene := s.Scene(s.screen.View().Top)
	scene.Finish()
	for y := range scene.rows {
		for look := range scene.Layers(y) {
			if look.Pixels.Rect.Empty() {
				t.Fatalf("row %d shows a picture with no pixels", y)
			}
		}
	}
}
