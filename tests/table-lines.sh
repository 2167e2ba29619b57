#!/bin/sh
# Line ends and encodings, for programs and for data.
# shellcheck disable=SC2016 # The commands are expanded when they run.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/support/harness.sh"

gives '711|3' 'printf "700\r + 11\n1\r+\r2\r\n" | calx'
gives '1|711' 'printf "1\n700\r + 11" | calx'
gives '700|11' 'printf "700\r11\r" | calx'
gives 711 '{ printf "700\r"; sleep 0.1; printf " + 11\n"; } | calx'
gives 18 'printf "7\r\t11\r\n" | calx --each "\$1 + \$2"'
gives 400000 'yes 1.00 | head -n 400000 | tr "\n" "\r" | calx --sum'

# A writer that ends its lines in CR gets each answer before it asks again.
mkfifo questions answers
cat >talk.sh <<'END'
calx --timeout 100 <questions >answers &
exec 3>questions 4<answers
for question; do printf "$question" >&3; read -r answer <&4; echo "$answer"; done
END
expect 0 '2|4|6' 'paused after a CR' 'sh talk.sh "1+1\r" "2+2\r" "3+3\n"'

for encoding in UTF-16LE UTF-16BE UTF-32LE UTF-32BE UTF-32; do
    gives 15 "printf '12\n3\n' | iconv -t $encoding | calx --sum"
done
for text in '1\0002\0003\000' '10\000\n' '12\n\0003\n'; do
    refuses '\x00' "printf '$text' | calx --sum"
done
refuses 'middle of a character' 'printf "\377\3761\000\n\0002" | calx --sum'
finish
