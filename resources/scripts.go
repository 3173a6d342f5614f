package resources

// Scripts describes how text is ordered and shaped.
type Scripts struct {
	Bidi      bool
	Ligatures bool
	// BidiOrder is "phrase", "paragraph", "right" or "off".
	BidiOrder string
}

func parseBidiOrder(text string) (string, error) {
	return oneOf("phrase", "paragraph", "right", "off")(text)
}

func (l *loader) scripts() Scripts {
	return Scripts{Bidi: l.boolean("bidi"), Ligatures: l.boolean("ligatures"), BidiOrder: get(l, "bidiOrder", parseBidiOrder)}
}
