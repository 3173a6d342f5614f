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
\fILANG\fR [\fIFILE\fR...]
.SH DESCRIPTION
.B gxterm
takes the options, resources and control sequences of
.BR xterm (1).
Chinese, Japanese and Korean share code points but not shapes, so it keeps a language for each cell.
The language comes from a Unicode Plane 14 tag, from a legacy encoding, from
.BR \-lang ,
or else from the locale.
`

const manTail = `.SH ENVIRONMENT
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
.BR TERM ", " COLORTERM ", " DISPLAY " and " WINDOWID .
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
