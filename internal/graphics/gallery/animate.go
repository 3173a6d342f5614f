package gallery

import (
	"cmp"
	"image"

	"gxterm/internal/graphics/animation"
	"gxterm/internal/graphics/bitmap"
	"gxterm/internal/graphics/kitty"
)

// The gap of a new frame, and the least for which any is shown, in milliseconds.
const defaultGap, shortestGap = 40, 10

// animated returns the film of a picture, which at first has the picture as its one frame.
func (p *picture) animated() *animation.Film {
	if p.film == nil {
		p.film, p.Pixels = animation.New(animation.Whole(p.Bitmap)), nil
	}
	return p.film
}

// hasFrame takes a number that counts from 1, as the protocol's do.
func hasFrame(film *animation.Film, number uint32) bool {
	return number > 0 && number <= uint32(film.Len())
}

// changeFilm runs a change that may alter what a picture shows.
func (p *picture) changeFilm(change func(*animation.Film)) {
	film := p.animated()
	before := film.Current()
	if change(film); film.Current() != before {
		p.forgetLooks()
	}
}

// transmitFrame is the action f.
func (s *Store) transmitFrame(p *picture, r *kitty.Request) {
	film, k := p.animated(), r.FrameKeys()
	isNew, base := !hasFrame(film, k.Frame), film.Current().Filled(k.Background)
	if isNew {
		k.Frame, k.Gap = uint32(film.Len()+1), cmp.Or(k.Gap, defaultGap)
		r.Rows = k.Frame // The reply gives the number.
	}
	switch {
	case !isNew:
		base = film.Frame(int(k.Frame - 1))
	case hasFrame(film, k.Other):
		base = film.Frame(int(k.Other - 1))
	case k.Other != 0:
		s.answer(r, kitty.Error("EINVAL:there is no such frame"))
		return
	}
	read, size, at := s.screen.Hooks().ReadFile, p.Size, k.To.Div(p.Shrink)
	s.setFrame(p, r, k.Frame, k.Gap, max(r.Work(), base.Area()/4), func() (*animation.Frame, error) {
		b, err := load(r, read)
		switch {
		case err != nil:
			return nil, err
		case b.Size.X > size.X || b.Size.Y > size.Y:
			return nil, kitty.Error("EINVAL:the frame is larger than the picture")
		case isNew:
			return base.Next(b, at, animation.Mode(k.Replace)), nil
		}
		return base.Edited(b, at, animation.Mode(k.Replace)), nil
	})
}

// compose is the action c.
func (s *Store) compose(p *picture, r *kitty.Request) {
	film, k, whole := p.animated(), r.FrameKeys(), image.Rectangle{Max: p.Size}
	part := image.Rect(0, 0, cmp.Or(k.Size.X, p.Size.X), cmp.Or(k.Size.Y, p.Size.Y))
	from, to := part.Add(k.From), part.Add(k.To)
	switch {
	case !hasFrame(film, k.Frame) || !hasFrame(film, k.Other):
		s.answer(r, kitty.Error("ENOENT:there is no such frame"))
	case !from.In(whole) || !to.In(whole):
		s.answer(r, kitty.Error("EINVAL:the rectangle is outside the picture"))
	case k.Frame == k.Other && from.Overlaps(to):
		s.answer(r, kitty.Error("EINVAL:the rectangles overlap"))
	default:
		source, target, shrink := film.Frame(int(k.Frame-1)), film.Frame(int(k.Other-1)), p.Shrink
		s.setFrame(p, r, k.Other, 0, target.Area()/4, func() (*animation.Frame, error) {
			return target.Edited(source.Part(bitmap.Reduced(from, shrink)), k.To.Div(shrink), animation.Mode(k.Replace)), nil
		})
	}
}

// setFrame makes a frame, which may be slow, gives it a number and any gap, and answers the request.
func (s *Store) setFrame(p *picture, r *kitty.Request, number uint32, gap, work int, makeFrame func() (*animation.Frame, error)) {
	var frame *animation.Frame
	err := error(errUnfinished)
	s.run(work, func() { frame, err = makeFrame() }, func() {
		if s.freed(r.Held()); p.dropped {
			err = errNoPicture
		}
		if err == nil {
			p.changeFilm(func(film *animation.Film) {
				if n := min(int(number-1), film.Len()); !film.Set(n, frame) {
					err = kitty.Error("ENOSPC:there is no room for more frames")
				} else if gap != 0 {
					film.SetGap(n, gap)
				}
			})
			s.count(p)
		}
		s.answer(r, err)
	})
}

// animate is the action a.
func (s *Store) animate(p *picture, k kitty.FrameKeys) {
	p.changeFilm(func(film *animation.Film) {
		if hasFrame(film, k.Frame) && k.Gap != 0 {
			film.SetGap(int(k.Frame-1), k.Gap)
		}
		if hasFrame(film, k.Other) {
			film.Show(int(k.Other - 1))
		}
		if k.State >= uint32(animation.Stopped) && k.State <= uint32(animation.Looping) {
			film.SetState(animation.State(k.State))
		}
		if k.Loops != 0 {
			film.SetLoops(k.Loops - 1)
		}
	})
}

// deleteFrame is the target f. A picture's only frame goes only with the picture.
func (s *Store) deleteFrame(p *picture, number uint32, fate dataFate) {
	switch {
	case p == nil:
	case p.film != nil && p.film.Len() > 1:
		p.changeFilm(func(film *animation.Film) { film.Remove(int(min(max(number, 1), uint32(film.Len())) - 1)) })
		s.count(p)
	case fate == freeData:
		s.drop(p)
	}
}

// play arranges for the next frame of a picture that is about to be drawn. The
// timer fires once and only the next drawing sets it again, so a picture out of sight has none.
func (s *Store) play(p *picture) {
	if p.film == nil {
		return
	}
	film := p.film
	delay, moves := film.Delay()
	step := timedStep{film.Current(), delay}
	if !moves || p.step == step {
		return
	}
	hooks := s.screen.Hooks()
	if hooks.After == nil {
		return
	}
	if p.stop != nil {
		p.stop()
	}
	p.step = step
	p.stop = hooks.After(max(delay, shortestGap), func() {
		if p.step, p.stop = (timedStep{}), nil; film.Current() == step.from {
			p.changeFilm((*animation.Film).Advance)
		}
	})
}

// timedStep is what a picture's timer was set for. A program may change either part meanwhile.
type timedStep struct {
	from  *animation.Frame
	delay int
}
