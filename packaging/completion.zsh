#compdef gxterm
# Generated from internal/config/declared by go generate ./internal/config/manual.
_arguments \
	'*-help[print the options and exit]' \
	'*-h[print the options and exit]' \
	'*-version[print the version and exit]' \
	'*-v[print the version and exit]' \
	'*-demo[show the same characters in each language, then a shell]' \
	'*-tag[copy files, or run a command, with its text tagged; LANG may be auto or keep]:value:(ja ko zh-CN zh-TW zh-HK)' \
	'*-explain-fonts[print how the font for each language is found]:value:(ja ko zh-CN zh-TW zh-HK)' \
	'*-check-config[print the settings in effect and the faulty lines]:file:_files' \
	'*-lang[language of untagged text\: ja, zh-TW, auto, auto,ko ...]:value:(ja ko zh-CN zh-TW zh-HK auto)' \
	'*-fl[font for one language; may be repeated]:lang=font: ' \
	'*-langfont[font for one language; may be repeated]:lang=font: ' \
	'*-en[encoding of output, keys and pastes]:value:(UTF-8 US-ASCII ISO-8859-1 ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 ISO-8859-8 ISO-8859-9 ISO-8859-10 ISO-8859-11 ISO-8859-13 ISO-8859-14 ISO-8859-15 ISO-8859-16 KOI8-R KOI8-U CP437 CP850 CP852 CP855 CP858 CP860 CP862 CP863 CP865 CP866 CP874 CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 CP1258 KOI8-T ARMSCII-8 GEORGIAN-PS PT154 RK1048 EUC-JP Shift_JIS CP932 ISO-2022-JP ISO-2022-JP-2 EUC-KR CP949 ISO-2022-KR GB2312 GBK GB18030 ISO-2022-CN Big5 Big5-HKSCS EUC-TW ISO-4873)' \
	'*-+lc[follow the locale'\''s encoding]' \
	'*-+u8[use UTF-8 (+u8\: Latin-1)]' \
	'*-charsets[character sets of xterm or of linux]:value:(xterm linux)' \
	'*-usermap[user map of the Linux console]:file:_files' \
	'*-+cjk_width[make ambiguous characters wide]' \
	'*-e[run a command, not the shell; must come last]:command: _command_names -e:*::arguments: _normal' \
	'*-+hold[keep the window when the child has ended]' \
	'*-+ls[start a login shell]' \
	'*-tn[value of TERM]:name: ' \
	'*-tm[control characters of the tty]:modes: ' \
	'*-+ie[leave the tty'\''s erase character alone]' \
	'*-+mesg[forbid other users to write to the tty]' \
	'*-+ut[do not list the window in who(1)]' \
	'*-+wf[start the child when the window is shown]' \
	'*-+l[log the output]' \
	'*-lf[file that -l logs to]:file:_files' \
	'*-display[X server to use]:display: ' \
	'*-d[X server to use]:display: ' \
	'*-geometry[size and place\: COLUMNSxROWS+X+Y]:geometry: ' \
	'*-T[title of the window]:text: ' \
	'*-title[title of the window]:text: ' \
	'*-n[title of the icon]:text: ' \
	'*-name[name for resources and WM_CLASS]:name: ' \
	'*-class[class for resources and WM_CLASS]:name: ' \
	'*-preset[modern\: the defaults of a terminal of today]:value:(modern none)' \
	'*-xrm[add a resource line; may be repeated]:resource: ' \
	'*-into[open inside another window]:window: ' \
	'*-iconic[start as an icon]' \
	'*-+maximized[start maximized]' \
	'*-+fullscreen[start on the full screen]' \
	'*-b[margin around the text]:pixels: ' \
	'*-bw[width of the outer border]:pixels: ' \
	'*-w[width of the outer border]:pixels: ' \
	'*-borderwidth[width of the outer border]:pixels: ' \
	'*-+vb[flash for the bell]' \
	'*-+mb[ring the bell when typing nears the right margin]' \
	'*-nb[how far from the margin rings]:columns: ' \
	'*-ziconbeep[ring and mark the icon'\''s title when output comes to an icon]:percent: ' \
	'*-+pob[raise the window for the bell]' \
	'*-fn[core font]:font: ' \
	'*-font[core font]:font: ' \
	'*-fb[bold core font]:font: ' \
	'*-fw[core font for wide characters]:font: ' \
	'*-fwb[bold core font for wide characters]:font: ' \
	'*-fa[outline font]:face: ' \
	'*-fd[outline font for wide characters]:face: ' \
	'*-fs[size of the outline font]:points: ' \
	'*-fc[entry of the font menu to start with]:number: ' \
	'*-psf[Linux console font]:file:_files' \
	'*-sh[scale the height of a line]:factor: ' \
	'*-+fbx[take line characters from the font]' \
	'*-theme[set of colours\: dark, light, dusk, paper ... or a file]:value:(dark light dusk paper contrast-dark contrast-light auto none)' \
	'*-fg[colour of text]:color: ' \
	'*-foreground[colour of text]:color: ' \
	'*-bg[colour of the background]:color: ' \
	'*-background[colour of the background]:color: ' \
	'*-+rv[exchange the foreground and background colours]' \
	'*-+r[exchange the foreground and background colours]' \
	'*-+reverse[exchange the foreground and background colours]' \
	'*-cr[colour of the cursor]:color: ' \
	'*-ms[colour of the pointer]:color: ' \
	'*-bd[colour of the outer border]:color: ' \
	'*-bordercolor[colour of the outer border]:color: ' \
	'*-selbg[background of selected text]:color: ' \
	'*-hc[background of selected text]:color: ' \
	'*-selfg[colour of selected text]:color: ' \
	'*-+hm[show selected text in the -selbg and -selfg colours]' \
	'*-+cm[ignore the colours that programs ask for]' \
	'*-+dc[forbid programs to change the main colours]' \
	'*-+pc[brighten bold text]' \
	'*-+bdc[do not show bold as colorBD]' \
	'*-+ulc[do not show underlining as colorUL]' \
	'*-+rvc[do not show reverse as colorRV]' \
	'*-+itc[do not show italics as colorIT]' \
	'*-+ulit[do not show underlining as italics]' \
	'*-+nul[draw no underlines]' \
	'*-+bc[blink the cursor]' \
	'*-bcn[how long a blinking cursor shows]:ms: ' \
	'*-bcf[how long a blinking cursor hides]:ms: ' \
	'*-+uc[make the cursor an underline]' \
	'*-+barc[make the cursor a bar]' \
	'*-+ah[keep the cursor solid without the focus]' \
	'*-sl[lines of scrollback]:number: ' \
	'*-+sb[show the scrollbar]' \
	'*-leftbar[put the scrollbar on the left]' \
	'*-rightbar[put the scrollbar on the right]' \
	'*-+si[do not scroll to the bottom on output]' \
	'*-+sk[scroll to the bottom on a key]' \
	'*-cc[character classes for selecting words]:ranges: ' \
	'*-mc[longest pause within a multiple click]:ms: ' \
	'*-+cb[select a line from the word clicked]' \
	'*-+cn[select a line without its newline]' \
	'*-ti[DEC terminal to report, such as vt220]:name: ' \
	'*-kt[keyboard type\: vt220, sun, sco, hp, legacy ...]:type: ' \
	'*-+sp[send the keys of a VT220]' \
	'*-+sf[send Sun'\''s function keys]' \
	'*-+hf[send HP'\''s function keys]' \
	'*-+132[allow switching to 132 columns]' \
	'*-+aw[wrap at the right margin]' \
	'*-+cu[wrap at a tab after the last column, as old versions of more(1) need]' \
	'*-+rw[wrap backwards at the left margin]' \
	'*:file:_files'
