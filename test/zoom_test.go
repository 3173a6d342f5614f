package test

import (
	"fmt"
	"image"
	"testing"

	"gxterm/test/xtest"
)

func TestZoomingStopsAtTheWorkAreaAndGivesTheCellsBack(t *testing.T) {
	withAndWithoutManager(t, func(t *testing.T, s *xtest.Server) {
		for _, corner := range []string{"+200+100", "-300-200"} {
			w := s.Gxterm("-preset", "modern", "-geometry", "130x48"+corner)
			free := image.Rect(40, 30, 1540, 1130) // as if panels took the rest
			s.Run("xprop", "-root", "-f", "_NET_WORKAREA", "32c", "-set", "_NET_WORKAREA", "40,30,1500,1100")
			for range 4 {
				before := w.CellSize()
				w.Key("ctrl+plus")
				s.Eventually(func() error {
					cols, rows := w.TTYSize()
					cell, bounds := w.CellSize(), w.Bounds()
					if cell == before || !bounds.In(free) || bounds.Size() != image.Pt(cols*cell.X+16, rows*cell.Y+16) {
						return fmt.Errorf("from %s, %dx%d cells of %v are at %v", corner, cols, rows, cell, bounds)
					}
					return nil
				})
			}
			if _, rows := w.TTYSize(); rows >= 48 || w.Bounds().Dy() < free.Dy()-3*w.CellSize().Y {
				t.Errorf("%d rows are at %v", rows, w.Bounds())
			}
			w.Key("ctrl+0")
			waitForCells(s, w, 130, 48)
			w.Stop()
		}
	})
}
