# Generated from internal/config/declared by go generate ./internal/config/manual.
complete -c gxterm -o help -d 'print the options and exit'
complete -c gxterm -o h -d 'print the options and exit'
complete -c gxterm -o version -d 'print the version and exit'
complete -c gxterm -o v -d 'print the version and exit'
complete -c gxterm -o demo -d 'show the same characters in each language, then a shell'
complete -c gxterm -o tag -d 'copy files, or run a command, with its text tagged; LANG may be auto or keep' -x -a 'ja ko zh-CN zh-TW zh-HK'
complete -c gxterm -o explain-fonts -d 'print how the font for each language is found' -x -a 'ja ko zh-CN zh-TW zh-HK'
complete -c gxterm -o check-config -d 'print the settings in effect and the faulty lines' -r
complete -c gxterm -o lang -d 'language of untagged text: ja, zh-TW, auto, auto,ko ...' -x -a 'ja ko zh-CN zh-TW zh-HK auto'
complete -c gxterm -o fl -d 'font for one language; may be repeated' -r
complete -c gxterm -o langfont -d 'font for one language; may be repeated' -r
complete -c gxterm -o en -d 'encoding of output, keys and pastes' -x -a 'UTF-8 US-ASCII ISO-8859-1 ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 ISO-8859-8 ISO-8859-9 ISO-8859-10 ISO-8859-11 ISO-8859-13 ISO-8859-14 ISO-8859-15 ISO-8859-16 KOI8-R KOI8-U CP437 CP850 CP852 CP855 CP858 CP860 CP862 CP863 CP865 CP866 CP874 CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 CP1258 KOI8-T ARMSCII-8 GEORGIAN-PS PT154 RK1048 EUC-JP Shift_JIS CP932 ISO-2022-JP ISO-2022-JP-2 EUC-KR CP949 ISO-2022-KR GB2312 GBK GB18030 ISO-2022-CN Big5 Big5-HKSCS EUC-TW ISO-4873'
complete -c gxterm -o lc -d 'follow the locale'\''s encoding'
complete -c gxterm -o u8 -d 'use UTF-8 (+u8: Latin-1)'
complete -c gxterm -o charsets -d 'character sets of xterm or of linux' -x -a 'xterm linux'
complete -c gxterm -o usermap -d 'user map of the Linux console' -r
complete -c gxterm -o cjk_width -d 'make ambiguous characters wide'
complete -c gxterm -o e -d 'run a command, not the shell; must come last' -x -a '(__fish_complete_command)'
complete -c gxterm -o hold -d 'keep the window when the child has ended'
complete -c gxterm -o ls -d 'start a login shell'
complete -c gxterm -o tn -d 'value of TERM' -r
complete -c gxterm -o tm -d 'control characters of the tty' -r
complete -c gxterm -o ie -d 'leave the tty'\''s erase character alone'
complete -c gxterm -o mesg -d 'forbid other users to write to the tty'
complete -c gxterm -o ut -d 'do not list the window in who(1)'
complete -c gxterm -o wf -d 'start the child when the window is shown'
complete -c gxterm -o l -d 'log the output'
complete -c gxterm -o lf -d 'file that -l logs to' -r
complete -c gxterm -o display -d 'X server to use' -r
complete -c gxterm -o d -d 'X server to use' -r
complete -c gxterm -o geometry -d 'size and place: COLUMNSxROWS+X+Y' -r
complete -c gxterm -o T -d 'title of the window' -r
complete -c gxterm -o title -d 'title of the window' -r
complete -c gxterm -o n -d 'title of the icon' -r
complete -c gxterm -o name -d 'name for resources and WM_CLASS' -r
complete -c gxterm -o class -d 'class for resources and WM_CLASS' -r
complete -c gxterm -o preset -d 'modern: the defaults of a terminal of today' -x -a 'modern none'
complete -c gxterm -o xrm -d 'add a resource line; may be repeated' -r
complete -c gxterm -o into -d 'open inside another window' -r
complete -c gxterm -o iconic -d 'start as an icon'
complete -c gxterm -o maximized -d 'start maximized'
complete -c gxterm -o fullscreen -d 'start on the full screen'
complete -c gxterm -o b -d 'margin around the text' -r
complete -c gxterm -o bw -d 'width of the outer border' -r
complete -c gxterm -o w -d 'width of the outer border' -r
complete -c gxterm -o borderwidth -d 'width of the outer border' -r
complete -c gxterm -o vb -d 'flash for the bell'
complete -c gxterm -o mb -d 'ring the bell when typing nears the right margin'
complete -c gxterm -o nb -d 'how far from the margin rings' -r
complete -c gxterm -o ziconbeep -d 'ring and mark the icon'\''s title when output comes to an icon' -r
complete -c gxterm -o pob -d 'raise the window for the bell'
complete -c gxterm -o fn -d 'core font' -r
complete -c gxterm -o font -d 'core font' -r
complete -c gxterm -o fb -d 'bold core font' -r
complete -c gxterm -o fw -d 'core font for wide characters' -r
complete -c gxterm -o fwb -d 'bold core font for wide characters' -r
complete -c gxterm -o fa -d 'outline font' -r
complete -c gxterm -o fd -d 'outline font for wide characters' -r
complete -c gxterm -o fs -d 'size of the outline font' -r
complete -c gxterm -o fc -d 'entry of the font menu to start with' -r
complete -c gxterm -o psf -d 'Linux console font' -r
complete -c gxterm -o sh -d 'scale the height of a line' -r
complete -c gxterm -o fbx -d 'take line characters from the font'
complete -c gxterm -o theme -d 'set of colours: dark, light, dusk, paper ... or a file' -x -a 'dark light dusk paper contrast-dark contrast-light auto none'
complete -c gxterm -o fg -d 'colour of text' -r
complete -c gxterm -o foreground -d 'colour of text' -r
complete -c gxterm -o bg -d 'colour of the background' -r
complete -c gxterm -o background -d 'colour of the background' -r
complete -c gxterm -o rv -d 'exchange the foreground and background colours'
complete -c gxterm -o r -d 'exchange the foreground and background colours'
complete -c gxterm -o reverse -d 'exchange the foreground and background colours'
complete -c gxterm -o cr -d 'colour of the cursor' -r
complete -c gxterm -o ms -d 'colour of the pointer' -r
complete -c gxterm -o bd -d 'colour of the outer border' -r
complete -c gxterm -o bordercolor -d 'colour of the outer border' -r
complete -c gxterm -o selbg -d 'background of selected text' -r
complete -c gxterm -o hc -d 'background of selected text' -r
complete -c gxterm -o selfg -d 'colour of selected text' -r
complete -c gxterm -o hm -d 'show selected text in the -selbg and -selfg colours'
complete -c gxterm -o cm -d 'ignore the colours that programs ask for'
complete -c gxterm -o dc -d 'forbid programs to change the main colours'
complete -c gxterm -o pc -d 'brighten bold text'
complete -c gxterm -o bdc -d 'do not show bold as colorBD'
complete -c gxterm -o ulc -d 'do not show underlining as colorUL'
complete -c gxterm -o rvc -d 'do not show reverse as colorRV'
complete -c gxterm -o itc -d 'do not show italics as colorIT'
complete -c gxterm -o ulit -d 'do not show underlining as italics'
complete -c gxterm -o nul -d 'draw no underlines'
complete -c gxterm -o bc -d 'blink the cursor'
complete -c gxterm -o bcn -d 'how long a blinking cursor shows' -r
complete -c gxterm -o bcf -d 'how long a blinking cursor hides' -r
complete -c gxterm -o uc -d 'make the cursor an underline'
complete -c gxterm -o barc -d 'make the cursor a bar'
complete -c gxterm -o ah -d 'keep the cursor solid without the focus'
complete -c gxterm -o sl -d 'lines of scrollback' -r
complete -c gxterm -o sb -d 'show the scrollbar'
complete -c gxterm -o leftbar -d 'put the scrollbar on the left'
complete -c gxterm -o rightbar -d 'put the scrollbar on the right'
complete -c gxterm -o si -d 'do not scroll to the bottom on output'
complete -c gxterm -o sk -d 'scroll to the bottom on a key'
complete -c gxterm -o cc -d 'character classes for selecting words' -r
complete -c gxterm -o mc -d 'longest pause within a multiple click' -r
complete -c gxterm -o cb -d 'select a line from the word clicked'
complete -c gxterm -o cn -d 'select a line without its newline'
complete -c gxterm -o ti -d 'DEC terminal to report, such as vt220' -r
complete -c gxterm -o kt -d 'keyboard type: vt220, sun, sco, hp, legacy ...' -r
complete -c gxterm -o sp -d 'send the keys of a VT220'
complete -c gxterm -o sf -d 'send Sun'\''s function keys'
complete -c gxterm -o hf -d 'send HP'\''s function keys'
complete -c gxterm -o 132 -d 'allow switching to 132 columns'
complete -c gxterm -o aw -d 'wrap at the right margin'
complete -c gxterm -o cu -d 'wrap at a tab after the last column, as old versions of more(1) need'
complete -c gxterm -o rw -d 'wrap backwards at the left margin'
