# Tells the terminal the directory (OSC 7), and where prompts and commands' output are (OSC 133).
# Source it in ~/.config/fish/config.fish. From version 4 on, fish does all this by itself.
if status is-interactive; and not contains -- "$TERM" dumb linux; and string match -q '3.*' $version
    function _gxterm_prompt --on-event fish_prompt
        printf '\e]7;file://%s%s\a' $hostname (string escape --style=url -- $PWD)
        # The marks are part of the prompt, so that they are there again when fish redraws it.
        functions fish_prompt | string match -q '*_gxterm_plain_prompt*'; and return
        functions -e _gxterm_plain_prompt
        functions -c fish_prompt _gxterm_plain_prompt
        function fish_prompt
            set -l prompt (_gxterm_plain_prompt | string collect)
            printf '\e]133;A\a%s\e]133;B\a' "$prompt"
        end
    end

    function _gxterm_preexec --on-event fish_preexec
        printf '\e]133;C\a'
    end

    function _gxterm_postexec --on-event fish_postexec
        printf '\e]133;D;%s\a' $status
    end
end
