package printer

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"sync"
	"time"

	"gxterm/internal/input/binding"
	"gxterm/internal/print/screendump"
	"gxterm/internal/sys/loop"
	"gxterm/internal/sys/notice"
	"gxterm/resources"
	"gxterm/term"
)

// minDumpGap is the least time between two dumps of one format that a program asks for.
const minDumpGap = time.Second

// Files saves the terminal's text in new files, with xterm's names.
type Files struct {
	needs        FilesNeeds
	saveWhenLost bool
	lastAsked    [2]time.Time // by format
	writing      sync.WaitGroup
}

type FilesNeeds struct {
	Cfg    *resources.Printer
	Loop   *loop.Loop
	Term   *term.Terminal
	Status notice.Board
	Page   func() *screendump.Page // what the window shows
}

func NewFiles(needs FilesNeeds, actions *binding.Actions, hooks *term.Hooks) *Files {
	s := &Files{needs: needs, saveWhenLost: needs.Cfg.OnXError.Prefix != ""}
	if s.needs.Cfg.Command != "" { // Output may make files only for a user who has turned printing on.
		hooks.Dump = s.dumpForProgram
	}
	actions.Do(resources.ActionDumpHTML, func() { s.dump(term.DumpHTML) })
	actions.Do(resources.ActionDumpSVG, func() { s.dump(term.DumpSVG) })
	actions.Do(resources.ActionPrintImmediate, func() { s.save(s.printout(s.needs.Cfg.Immediate)) })
	actions.Flag(resources.ActionPrintOnError, &s.saveWhenLost)
	return s
}

// newFile is a file to be made. Its content is safe to work out on any goroutine.
type newFile struct {
	stem, suffix string
	content      func() []byte
}

func (s *Files) printout(cfg resources.PrintFile) newFile {
	text := s.needs.Term.AppendPrintout(nil, term.Printout{
		Lines: term.PrintLines(cfg.Parts), Attributes: term.PrintAttributes(cfg.Attributes), Languages: s.needs.Cfg.LanguageTags,
	})
	return newFile{stem: cfg.Prefix + time.Now().Format("2006-01-02.15:04:05"), content: func() []byte { return text }}
}

func (s *Files) dump(format term.DumpFormat) {
	stem, page := time.Now().Format("xterm.2006.01.02.15.04.05"), s.needs.Page()
	if format == term.DumpSVG {
		s.save(newFile{stem, ".svg", page.SVG})
	} else {
		s.save(newFile{stem, ".xhtml", page.HTML})
	}
}

func (s *Files) dumpForProgram(format term.DumpFormat) {
	if time.Since(s.lastAsked[format]) >= minDumpGap {
		s.lastAsked[format] = time.Now()
		s.dump(format)
	}
}

func (s *Files) save(f newFile) {
	s.writing.Add(1)
	s.needs.Loop.Go(func() {
		defer s.writing.Done()
		name, err := f.write()
		s.needs.Loop.Post(func() {
			if err != nil {
				s.needs.Status.Refuse("not saved", err)
			} else {
				s.needs.Status.Show("Saved " + notice.Path(name))
			}
		})
	})
}

// ServerLost saves the text at once, since the loop is about to stop.
func (s *Files) ServerLost() {
	if !s.saveWhenLost {
		return
	}
	cfg := s.needs.Cfg.OnXError
	cfg.Prefix = cmp.Or(cfg.Prefix, "XTermError")
	if _, err := s.printout(cfg).write(); err != nil {
		notice.Warn(fmt.Errorf("the text is not saved: %w", err))
	}
}

// Finish calls done once every file is written.
func (s *Files) Finish(done func()) {
	s.needs.Loop.Go(func() {
		s.writing.Wait()
		s.needs.Loop.Post(done)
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
