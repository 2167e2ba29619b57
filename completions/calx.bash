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
    -f)
        compopt -o filenames 2>/dev/null
        mapfile -t COMPREPLY < <(compgen -f -- "$word")
        return
        ;;
    --dialect) choices='calx zing ring zaid cadence s2' ;;
    --color) choices='auto always never' ;;
    --int) choices=$(echo Int {Int,UInt,Word,SWord}{8,16,32,64,128,256}) ;;
    *)
        [[ $word == -* ]] && choices='-e -f --var --test --keep-going --timeout --digits --places
            --base --sci --eng --fraction --group --int --dialect --explain --compare --strict
            --max-digits --max-fraction --sum --stats --each --end --column --separator --header
            --decimal-comma --decimal-point --color --no-init --list-functions --help --version'
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -F _calx calx
