# Tells the terminal the directory (OSC 7), and where prompts and commands' output are (OSC 133).
# Source it at the end of ~/.zshrc, after anything that sets the prompt.
[[ -o interactive && $TERM != (dumb|linux) ]] || return 0

_gxterm_precmd() {
	local code=$?
	emulate -L zsh -o extended_glob +o multibyte
	local MATCH MBEGIN MEND
	printf '\e]133;D;%s\a\e]7;file://%s%s\a' $code "$HOST" "${PWD//(#m)[^A-Za-z0-9\/._~-]/%${(l:2::0:)$(([##16]#MATCH))}}"
	[[ $PS1 == *'133;A'* ]] || PS1=$'%{\e]133;A\a%}'$PS1$'%{\e]133;B\a%}'
	# The sign for a missing newline comes before this function runs, and is no part of the output.
	[[ $PROMPT_EOL_MARK == *'133;D'* ]] || PROMPT_EOL_MARK=$'%{\e]133;D\a%}'${PROMPT_EOL_MARK-%B%S%#%s%b}
}

_gxterm_preexec() { printf '\e]133;C\a' }

autoload -Uz add-zsh-hook
add-zsh-hook precmd _gxterm_precmd
add-zsh-hook preexec _gxterm_preexec
