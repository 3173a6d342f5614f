package app

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"sync"
	"time"

	"gxterm/internal/config/declared"
	"gxterm/internal/print/screendump"
	"gxterm/internal/sys/loop"
	"gxterm/resources"
	"gxterm/term"
)

// minDumpGap is the least time between two dumps of one format that a program asks for.
const minDumpGap = time.Second

// screenFiles saves the terminal's text in new files, with xterm's names.
type screenFiles struct {
	screenFilesNeeds
	saveWhenLost bool
	lastAsked    [2]time.Time // by format
	writing      sync.WaitGroup
}

type screenFilesNeeds struct {
	cfg    *resources.Printer
	loop   *loop.Loop
	term   *term.Terminal
	status notices
	page   func() *screendump.Page // what the window shows
}

func newScreenFiles(needs screenFilesNeeds, actions *bindings, hooks *term.Hooks) *screenFiles {
	s := &screenFiles{screenFilesNeeds: needs, saveWhenLost: needs.cfg.OnXError.Prefix != ""}
	if s.cfg.Command != "" { // Output may make files only for a user who has turned printing on.
		hooks.Dump = s.dumpForProgram
	}
	actions.do(declared.ActionDumpHTML, func() { s.dump(term.DumpHTML) })
	actions.do(declared.ActionDumpSVG, func() { s.dump(term.DumpSVG) })
	actions.do(declared.ActionPrintImmediate, func() { s.save(s.printout(s.cfg.Immediate)) })
	actions.flag(declared.ActionPrintOnError, &s.saveWhenLost)
	return s
}

// newFile is a file to be made. Its content is safe to work out on any goroutine.
type newFile struct {
	stem, suffix string
	content      func() []byte
}

func (s *screenFiles) printout(cfg resources.PrintFile) newFile {
	text := s.term.AppendPrintout(nil, term.Printout{
		Lines: term.PrintLines(cfg.Parts), Attributes: term.PrintAttributes(cfg.Attributes), Languages: s.cfg.LanguageTags,
	})
	return newFile{stem: cfg.Prefix + time.Now().Format("2006-01-02.15:04:05"), content: func() []byte { return text }}
}

func (s *screenFiles) dump(format term.DumpFormat) {
	stem, page := time.Now().Format("xterm.2006.01.02.15.04.05"), s.page()
	if format == term.DumpSVG {
		s.save(newFile{stem, ".svg", page.SVG})
	} else {
		s.save(newFile{stem, ".xhtml", page.HTML})
	}
}

func (s *screenFiles) dumpForProgram(format term.DumpFormat) {
	if time.Since(s.lastAsked[format]) >= minDumpGap {
		s.lastAsked[format] = time.Now()
		s.dump(format)
	}
}

func (s *screenFiles) save(f newFile) {
	s.writing.Add(1)
	s.loop.Go(func() {
		defer s.writing.Done()
		name, err := f.write()
		s.loop.Post(func() {
			if err != nil {
				s.status.refuse("not saved", err)
			} else {
				s.status.show("Saved " + name)
			}
		})
	})
}

// serverLost saves the text at once, since the loop is about to stop.
func (s *screenFiles) serverLost() {
	if !s.saveWhenLost {
		return
	}
	cfg := s.cfg.OnXError
	cfg.Prefix = cmp.Or(cfg.Prefix, "XTermError")
	if _, err := s.printout(cfg).write(); err != nil {
		Warn(fmt.Errorf("the text is not saved: %w", err))
	}
}

// finish calls done once every file is written.
func (s *screenFiles) finish(done func()) {
	s.loop.Go(func() {
		s.writing.Wait()
		s.loop.Post(done)
	})
}

// write makes a file that only the user can read. If the name is taken, it gets a number.
func (f newFile) write() (name string, err error) {
	name = f.stem + f.suffix
	for n := 2; ; n++ {
		file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err == nil {
			_, err = file.Write(f.content())
			return name, errors.Join(err, file.Close())
		}
		if !errors.Is(err, fs.ErrExist) {
			return name, err
		}
		name = fmt.Sprintf("%s-%d%s", f.stem, n, f.suffix)
	}
}
