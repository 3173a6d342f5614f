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
	printf '\e]133;D%s\a\e]7;file://%s%s\a' "${1-;$status}" "$HOSTNAME" "$path"
	return "$status"
}

# A theme may set the prompts anew each time, so this runs after its commands.
# An exported prompt gets no marks, since other shells would show them.
_gxterm_marks() {
	local status=$? start='\[\e]133;A\a\]' end='\[\e]133;B\a\]'
	PS1=${PS1-}
	PS1=${PS1//"$start"/}
	PS1=${PS1//"$end"/}
	if [[ ${PS1@a} == *x* ]]; then
		printf '\e]133;A\a'
	elif [[ $PS1 != *'133;A'* ]]; then
		PS1=$start$PS1$end
	fi
	[[ ${PS0-} == *'133;C'* ]] || PS0=${PS0-}'\e]133;C\a'
	return "$status"
}

# After other hooks the command's status is no longer known.
_gxterm_both() {
	_gxterm_prompt ''
	_gxterm_marks
}

# Other hooks must find $? and PIPESTATUS as the command left them. From version 5.1, bash sees to
# that for each element of an array. An array cannot be exported, so otherwise this comes last,
# through a variable that is empty in a child shell.
PROMPT_COMMAND=${PROMPT_COMMAND-}
if [[ ${PROMPT_COMMAND[*]} == *_gxterm_prompt* ]]; then
	:
elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)) && [[ ${PROMPT_COMMAND@a} != *x* || ${PROMPT_COMMAND@a} == *a* ]]; then
	PROMPT_COMMAND=(_gxterm_prompt "${PROMPT_COMMAND[@]}" _gxterm_marks)
else
	_gxterm_hook=_gxterm_both
	[[ $PROMPT_COMMAND == *_gxterm_hook* ]] || PROMPT_COMMAND+=$'\n${_gxterm_hook-}'
fi
