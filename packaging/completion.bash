# Generated from internal/config/declared by go generate ./internal/config/manual.
_gxterm() {
	local offer=(-f)
	case $3 in
	-tag) offer=(-W 'ja ko zh-CN zh-TW zh-HK') ;;
	-explain-fonts) offer=(-W 'ja ko zh-CN zh-TW zh-HK') ;;
	-check-config) offer=(-f) ;;
	-lang) offer=(-W 'ja ko zh-CN zh-TW zh-HK auto') ;;
	-en) offer=(-W 'UTF-8 US-ASCII ISO-8859-1 ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 ISO-8859-8 ISO-8859-9 ISO-8859-10 ISO-8859-11 ISO-8859-13 ISO-8859-14 ISO-8859-15 ISO-8859-16 KOI8-R KOI8-U CP437 CP850 CP852 CP855 CP858 CP860 CP862 CP863 CP865 CP866 CP874 CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 CP1258 KOI8-T ARMSCII-8 GEORGIAN-PS PT154 RK1048 EUC-JP Shift_JIS CP932 ISO-2022-JP ISO-2022-JP-2 EUC-KR CP949 ISO-2022-KR GB2312 GBK GB18030 ISO-2022-CN Big5 Big5-HKSCS EUC-TW ISO-4873') ;;
	-charsets) offer=(-W 'xterm linux') ;;
	-usermap) offer=(-f) ;;
	-e) offer=(-c) ;;
	-lf) offer=(-f) ;;
	-preset) offer=(-W 'modern none') ;;
	-psf) offer=(-f) ;;
	-theme) offer=(-W 'dark light dusk paper contrast-dark contrast-light auto none') ;;
	*) [[ $2 == [-+]* ]] && offer=(-W '-help -h -version -v -demo -tag -explain-fonts -check-config -lang -fl -langfont -en -lc +lc -u8 +u8 -charsets -usermap -cjk_width +cjk_width -e -hold +hold -ls +ls -tn -tm -ie +ie -mesg +mesg -ut +ut -wf +wf -l +l -lf -display -d -geometry -T -title -n -name -class -preset -xrm -into -iconic -maximized +maximized -fullscreen +fullscreen -b -bw -w -borderwidth -vb +vb -mb +mb -nb -ziconbeep -pob +pob -fn -font -fb -fw -fwb -fa -fd -fs -fc -psf -sh -fbx +fbx -theme -fg -foreground -bg -background -rv +rv -r +r -reverse +reverse -cr -ms -bd -bordercolor -selbg -hc -selfg -hm +hm -cm +cm -dc +dc -pc +pc -bdc +bdc -ulc +ulc -rvc +rvc -itc +itc -ulit +ulit -nul +nul -bc +bc -bcn -bcf -uc +uc -barc +barc -ah +ah -sl -sb +sb -leftbar -rightbar -si +si -sk +sk -cc -mc -cb +cb -cn +cn -ti -kt -sp +sp -sf +sf -hf +hf -132 +132 -aw +aw -cu +cu -rw +rw') ;;
	esac
	mapfile -t COMPREPLY < <(compgen "${offer[@]}" -- "$2")
}
complete -o filenames -F _gxterm gxterm
