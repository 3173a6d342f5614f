# Tells the terminal the directory (OSC 7), and where prompts and commands' output are (OSC 133).
# Source it at the end of ~/.bashrc, after anything that sets the prompt. It needs bash 4.4.
[[ $- == *i* && $TERM != dumb && $TERM != linux ]] || return 0

_gxterm_prompt() {
	local status=$? LC_ALL=C path= char i
	for ((i = 0; i < ${#PWD}; i++)); do
		char=${PWD:i:1}
		[[ $char == [[:alnum:]/._~-] ]] || printf -v char %%%02X "'$char"
		path+=$char
	done
	printf '\e]133;D;%s\a\e]7;file://%s%s\a' "$status" "$HOSTNAME" "$path"
	return "$status"
}

# A theme may set the prompts anew each time, so this runs after its commands.
_gxterm_marks() {
	local status=$?
	[[ $PS1 == *'133;A'* ]] || PS1='\[\e]133;A\a\]'$PS1'\[\e]133;B\a\]'
	[[ ${PS0-} == *'133;C'* ]] || PS0=${PS0-}'\e]133;C\a'
	return "$status"
}

[[ ${PROMPT_COMMAND-} == *_gxterm_prompt* ]] ||
	PROMPT_COMMAND=$'_gxterm_prompt\n'${PROMPT_COMMAND-}$'\n_gxterm_marks'
