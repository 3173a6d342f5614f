package manual

import "strings"

const manHead = `.\" Generated from internal/config/declared by go generate ./internal/config/manual.
.TH GXTERM 1 "" gxterm "User Commands"
.ad l
.nh
.SH NAME
gxterm \- terminal for X that draws each character in the form of its language
.SH SYNOPSIS
.B gxterm
[\fIOPTION\fR...] [\fB\-e\fR \fICOMMAND\fR [\fIARG\fR...] | \fISHELL\fR]
.br
.B gxterm \-tag
\fILANG\fR [\fIFILE\fR... | \fB\-e\fR \fICOMMAND\fR [\fIARG\fR...]]
.SH DESCRIPTION
.B gxterm
reads the options, resources and control sequences of
.BR xterm (1);
the few without effect are listed below.
Chinese, Japanese and Korean share code points but not shapes, so it keeps a language for each cell.
The language comes from a Unicode Plane 14 tag, from a legacy encoding, from
.BR \-lang ,
from the locale, or else from a guess.
`

const manTail = `.SH EXAMPLES
.TP
.B gxterm \-fa monospace \-fs 11 \-bg black \-fg white
Outline fonts, light on dark.
.TP
.B gxterm \-lang ja \-hold \-e man ls
Run a command with untagged text in Japanese forms, and keep the window afterwards.
.TP
.B gxterm \-tag ko notes.txt
Show a file as Korean in the gxterm that this is typed in.
.TP
.B gxterm \-tag zh\-TW \-e vim notes.txt
Edit a file in Taiwan's forms, without putting tags into it.
.TP
.B gxterm \-check\-config \(ti/.Xresources
List the lines of a resource file that are wrong or have no effect.
.SH EXIT STATUS
.TP
.B 0
The window was closed, or its program ended with any status.
.TP
.B 1
The display, the font or the program could not be opened, the display was lost, or
.B \-check\-config
found an invalid line.
.TP
.B 2
The command line is wrong.
.PP
After SIGINT, SIGQUIT or SIGTERM the status is the signal's number, as with xterm.
SIGHUP is ignored, and SIGUSR1 reads the resources again.
With
.B \-tag
and
.BR \-e ,
the status is the command's.
.SH ENVIRONMENT
.TP
.BR DISPLAY ", " XAUTHORITY
The X server and its cookie.
.TP
.BR LC_ALL ", " LC_CTYPE ", " LANG
The encoding, the default language and the Compose file.
.TP
.BR XMODIFIERS ", " XCOMPOSEFILE
The input method and the Compose file.
.TP
.BR XENVIRONMENT ", " XAPPLRESDIR ", " XUSERFILESEARCHPATH ", " XFILESEARCHPATH
More resource files, as for xterm.
.PP
The child gets
.BR TERM ", " COLORTERM ", " DISPLAY ", " WINDOWID ", " XTERM_VERSION ", " XTERM_LOCALE " and " XTERM_SHELL .
.SH FILES
.TP
.I ~/.Xdefaults
Resources, if none were loaded with
.BR xrdb (1).
.TP
.I ~/.cache/gxterm
The index of outline fonts. It may be deleted at any time.
.TP
.I /usr/share/doc/gxterm
The manual.
.SH SEE ALSO
.BR xterm (1),
.BR xrdb (1),
.BR X (7)
`

type roff struct{ strings.Builder }

var roffText = strings.NewReplacer(`\`, `\e`, "-", `\-`, "~", `\(ti`, "^", `\(ha`)

// line keeps a leading dot or quote from being taken for a request.
func (r *roff) line(text string) { r.WriteString(`\&` + roffText.Replace(text) + "\n") }

func (r *roff) heading(text string)    { r.WriteString(".SH " + strings.ToUpper(text) + "\n") }
func (r *roff) subheading(text string) { r.WriteString(".SS " + text + "\n") }

func (r *roff) paragraph(text string) {
	r.WriteString(".PP\n")
	r.line(text)
}

func (r *roff) verbatim(text string) {
	r.WriteString(".PP\n.nf\n")
	for line := range strings.Lines(text) {
		r.line(strings.TrimSuffix(line, "\n"))
	}
	r.WriteString(".fi\n")
}

func (r *roff) table(columns []string, rows [][]string) {
	for _, row := range rows {
		last := len(row) - 1
		r.WriteString(".TP\n\\fB" + roffText.Replace(row[0]) + "\\fR\n")
		r.line(strings.ToUpper(row[last][:1]) + strings.TrimSuffix(row[last][1:], ".") + ".")
		for i := 1; i < last; i++ {
			if row[i] != "" {
				// A long list needs places to break.
				r.WriteString(columns[i] + ": " + strings.ReplaceAll(roffText.Replace(row[i]), ",", `,\:`) + ".\n")
			}
		}
	}
}
