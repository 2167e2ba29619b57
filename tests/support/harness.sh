# shellcheck shell=sh
# What the shell tests share. They run in a scratch folder, with the calx under test first on PATH.
top=${TOP:-$(cd "$(dirname "$0")/.." && pwd)}
PATH=$(cd "$(dirname "${CALX:-$top/build/calx}")" && pwd):$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 2
passed=0 failed=0

# expect STATUS OUTPUT MESSAGE COMMAND
# OUTPUT is all of standard output, with | for each newline. MESSAGE is part of standard error, and
# if it is empty there must be none.
expect() {
    sh -c "$4" >out 2>err </dev/null
    status=$?
    output=$(paste -sd '|' out)
    if [ "$status" = "$1" ] && [ "$output" = "$2" ] &&
        if [ -n "$3" ]; then grep -qF -e "$3" err; else [ ! -s err ]; fi; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAIL: %s\n  gave status %s, output "%.300s", message "%.400s"\n' \
            "$4" "$status" "$output" "$(cat err)"
    fi
}

gives() { expect 0 "$1" '' "$2"; }
refuses() { expect 2 '' "$1" "$2"; }

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" = 0 ]
}
