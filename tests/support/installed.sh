#!/bin/sh
# Usage: installed.sh PREFIX. An installed calx works, away from its source and build folders.
# shellcheck disable=SC2016 # The commands are expanded when they run.
PREFIX=$1
CALX=$PREFIX/bin/calx
TOP=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/harness.sh"
export PREFIX PKG_CONFIG_PATH="${LIBDIR:-$PREFIX/lib}/pkgconfig" LD_LIBRARY_PATH="${LIBDIR:-$PREFIX/lib}"

gives 1267650600228229401496703205376 'calx 2^100'
gives '' "${CC:-cc} '$top/examples/embed.c' \$(pkg-config --cflags --libs calx) -o embed"
gives '1.41421356237309504880168872421|2' './embed "x = sqrt(2)" x x^2'
expect 1 '' 'column 5: division by zero' './embed "1 + 1/0"'

gives '.33' 'echo "scale=2; 1/3" | "$PREFIX/libexec/calx/bin/bc"'
gives '' 'cd "$PREFIX/share/doc/calx" && sed -n "s/.*](\([^)]*\)).*/\1/p" README.md | xargs ls >/dev/null'

# The module is found by the command and by the library, even after the whole prefix has moved.
if [ -e "$LD_LIBRARY_PATH/calx/calx-flint.so" ]; then
    gives '[274177, 67280421310721]' 'calx "factor(2^64 + 1)"'
    gives '[-2, 2]' './embed "solve(x^2 = 4)"'
    gives '[-2, 2]' 'cp -R "$PREFIX" moved && chmod -R u+w moved && moved/bin/calx "solve(x^2 = 4)"'
fi

# The library exports what the header declares, and nothing else.
gives "$(grep -o 'calx_[a-z_]*(' "$PREFIX/include/calx.h" | tr -d '(' | sort -u | paste -sd '|')" \
    'nm -D --defined-only "$LD_LIBRARY_PATH/libcalx.so" | sed "s/.* //" | sort'
if command -v man >/dev/null; then
    gives 'NAME|NAME' 'for page in calx calx-dialects; do man -M "$PREFIX/share/man" $page | col -b | grep -x NAME; done'
fi
gives '--dialect|ring' 'bash -c ". $PREFIX/share/bash-completion/completions/calx
    COMP_WORDS=(calx --dia); COMP_CWORD=1; _calx; echo \$COMPREPLY
    COMP_WORDS=(calx --dialect = r); COMP_CWORD=3; _calx; echo \$COMPREPLY"'
gives '#compdef calx' 'sed 1q "$PREFIX/share/zsh/site-functions/_calx"'
finish
