package resources

// Scripts describes how text is ordered and shaped.
type Scripts struct {
	Bidi      bool
	Ligatures bool
}

func (l *loader) scripts() Scripts {
	return Scripts{Bidi: l.boolean("bidi"), Ligatures: l.boolean("ligatures")}
}
