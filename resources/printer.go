package resources

// Printer says where printed text goes, and in what form.
type Printer struct {
	Command      string // printerCommand, for the shell; empty if there is no printer
	Attributes   int    // printAttributes: 0 for none, 1 for all but colours, 2 for all
	LanguageTags bool
	NewLine      bool
	FormFeed     bool
	Extent       bool
	AutoClose    bool
	ControlMode  int // 0 for off, 1 for each line, 2 for all output

	Immediate, OnXError PrintFile
}

// PrintFile is text that is printed straight to a file.
type PrintFile struct {
	Prefix     string // of the file's name
	Attributes int    // as in Printer
	Parts      int    // 1 for the screen shown, 2 the normal one, 4 the alternate one, 8 the scrollback
}

func (l *loader) printer() Printer {
	file := func(when string) PrintFile {
		return PrintFile{l.file("printFile" + when), l.number("printMode"+when, 0, 2), l.number("printOpts"+when, 0, 15)}
	}
	return Printer{
		Command:      l.text("printerCommand"),
		Attributes:   l.number("printAttributes", 0, 2),
		LanguageTags: l.boolean("printLanguageTags"),
		NewLine:      l.boolean("printerNewLine"),
		FormFeed:     l.boolean("printerFormFeed"),
		Extent:       l.boolean("printerExtent"),
		AutoClose:    l.boolean("printerAutoClose"),
		ControlMode:  l.number("printerControlMode", 0, 2),
		Immediate:    file("Immediate"),
		OnXError:     file("OnXError"),
	}
}

// checkPrintFlags gives the arguments of print and print-everything their usual spelling.
func (a *Action) checkPrintFlags() (err error) {
	flag := oneOf("FormFeed", "noFormFeed", "NewLine", "noNewLine", "noAttrs", "monoAttrs", "colorAttrs")
	for i := 0; i < len(a.Args) && err == nil; i++ {
		err = a.normalize(i, flag)
	}
	return err
}
