package xcolor

func parseInSpace(space string, parts []string) (Color, bool) { return Color{}, false }
