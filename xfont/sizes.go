package xfont

import (
	"cmp"
	"math"
	"slices"

	"gxterm/internal/x11/xconn"
)

// coreName returns the core font of an entry of the font menu.
func (s *Set) coreName(entry int) string {
	if entry == 0 {
		return cmp.Or(s.opts.Font, defaultFont)
	}
	return cmp.Or(s.opts.Sizes[entry].Font, [...]string{
		1: "nil2",
		"-misc-fixed-medium-r-normal--8-80-75-75-c-50-iso10646-1",
		"-misc-fixed-medium-r-semicondensed--13-120-75-75-c-60-iso10646-1",
		"-misc-fixed-medium-r-normal--14-130-75-75-c-70-iso10646-1",
		"-misc-fixed-medium-r-normal--15-140-75-75-c-90-iso10646-1",
		"-misc-fixed-medium-r-normal--20-200-75-75-c-100-iso10646-1",
		"-sony-fixed-medium-r-normal--24-170-100-100-c-120-iso8859-1",
	}[entry])
}

// menuPoints returns the outline size of an entry of the font menu, given that of entry 0.
func (s *Set) menuPoints(entry int, base float64) float64 {
	if entry == 0 {
		return base
	}
	return cmp.Or(s.opts.Sizes[entry].FaceSize, base*[...]float64{1: 0.5, 0.7, 0.85, 1.15, 1.35, 1.6, 2}[entry])
}

// Larger returns the options of the next larger size, if there is one.
func (s *Set) Larger() (Options, bool) { return s.resized(1) }

// Smaller returns the options of the next smaller size, if there is one.
func (s *Set) Smaller() (Options, bool) { return s.resized(-1) }

func (s *Set) resized(direction int) (Options, bool) {
	opts := s.opts
	switch {
	case s.outlineMain && s.hasFaceSizes(direction):
		opts.Size, opts.Points = s.nextFaceSize(direction), 0
		return opts, opts.Size >= 0
	case s.outlineMain:
		opts.Points = s.nextPoints(direction)
		return opts, opts.Points > 0
	case s.core != nil:
		opts.Size = s.nextEntry(direction)
		return opts, opts.Size >= 0
	}
	return opts, false
}

// hasFaceSizes reports whether the menu's sizes rule a step: whether the user has set one on the
// side of the default size where the step is.
func (s *Set) hasFaceSizes(direction int) bool {
	side := cmp.Or(cmp.Compare(math.Round(10*s.outlines.Points()), math.Round(10*s.basePoints)), direction)
	return slices.ContainsFunc(s.opts.Sizes[1:], func(size Size) bool {
		return size.FaceSize > 0 && cmp.Compare(size.FaceSize, s.basePoints) == side
	})
}

// nextFaceSize returns the entry with the nearest size on one side, of the default and those that the user has set, or -1.
func (s *Set) nextFaceSize(direction int) int {
	const rounding = 0.05
	best, nearest := -1, math.Inf(1)
	for entry, size := range s.opts.Sizes {
		gap := float64(direction) * (s.menuPoints(entry, s.basePoints) - s.outlines.Points())
		if (entry == 0 || size.FaceSize > 0) && gap > rounding && gap < nearest {
			best, nearest = entry, gap
		}
	}
	return best
}

// nextPoints steps by whole points until the cell changes. It returns 0 at either end.
func (s *Set) nextPoints(direction int) float64 {
	const least, most = 4, 72
	points := s.outlines.Points()
	for {
		stride := 1.0
		if middle := points + float64(direction)/2; middle > 32 {
			stride = 4
		} else if middle > 16 {
			stride = 2
		}
		points += stride * float64(direction)
		if direction < 0 && points < least || direction > 0 && points > most {
			return 0
		}
		m := s.outlines.WithSize(points).Metrics()
		if max(m.Width, m.Height) > maxCell {
			return 0
		}
		if m != s.outlines.Metrics() {
			return points
		}
	}
}

// nextEntry returns the menu's entry whose cell is nearest in area on one side,
// or -1. It passes over fonts that are missing or too small to read.
func (s *Set) nextEntry(direction int) int {
	const readable = 6
	var infos [len(s.opts.Sizes)][2]*xconn.Pending
	for entry := range infos {
		if name := s.coreName(entry); len(name) <= maxName {
			infos[entry][0] = s.pool.sendList(opListFontsWithInfo, name, 1)
			if pattern := sizePattern(name); pattern != "" {
				infos[entry][1] = s.pool.sendList(opListFontsWithInfo, pattern, 1)
			}
		}
	}
	best, nearest := -1, math.MaxInt
	for entry, spellings := range infos {
		for _, pending := range spellings {
			if pending == nil {
				continue
			}
			reply, _ := pending.Reply()
			if info, _, ok := readFontInfo(reply); ok && info.height() >= readable {
				gap := direction * (info.most.advance*info.height() - s.core.most.advance*s.core.height())
				if gap > 0 && gap < nearest {
					best, nearest = entry, gap
				}
				break
			}
		}
	}
	return best
}
