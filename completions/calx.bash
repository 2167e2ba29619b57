# Bash completion for calx.
_calx() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=
    # Bash splits --option=value at the equals sign.
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    case $previous in
    -b | --base) choices='hex oct bin dec' ;;
    --dialect) choices='calx bc zing ring zaid cadence s2' ;;
    --color) choices='auto always never' ;;
    --int) choices=$(echo Int {Int,UInt,Word,SWord}{8,16,32,64,128,256}) ;;
    --float) choices='Float16 BFloat16 Float32 Float64 Float128' ;;
    --encoding) choices='UTF-8 UTF-16 CP1250 CP1251 CP1252 ISO-8859-1 SHIFT_JIS GB18030' ;;
    *)
        [[ $word == -* ]] &&
            choices=$(calx --help | sed -nE 's/^ {2,6}(-.)?(, )?(--[a-z-]+)?[ [].*/\1 \3/p')
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
# Where nothing else fits, the word is the name of a program or of a table.
complete -o default -F _calx calx
