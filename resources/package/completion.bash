# shellcheck shell=bash
# The program itself says what may come next. Where it offers nothing, bash completes a file's name.
_phasorbench() {
    local words=("${COMP_WORDS[@]:1:COMP_CWORD-1}")
    # Bash makes a word of the sign in --preset=am and python:mine.py. $2 is what follows it.
    [[ ${COMP_WORDS[COMP_CWORD]} != : ]] || return 0
    [[ ${#words[@]} -eq 0 || ${words[*]: -1} != = ]] || words=("${words[@]:0:${#words[@]}-1}")
    read -r -d '' -a COMPREPLY < <("${1/#\~/$HOME}" --complete "${words[@]}" "$2" 2>/dev/null)
    return 0
}
complete -o default -F _phasorbench phasorbench
