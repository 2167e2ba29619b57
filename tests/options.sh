#!/bin/sh
# Options, exit statuses and pipes, through the real executable.
# shellcheck disable=SC2016 # The commands are expanded when they run.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/support/harness.sh"

echo 'x *= 3; x' >triple.calx
printf '#!/usr/bin/env calx\n1\n2/0\n3\n' >broken.calx

# Where the program comes from.
gives 5 'calx 2 + 3'
gives '-2|-0.5|-3|1' 'calx -5+3; calx -.5; calx "-(3)"; calx 3 - 2'
gives -3.14 'calx -d 3 -- -pi'
for argument in -pi -e+1 '-exp(1)' '-sqrt(2)' '-floor(2)' '-cos(1)' -tau --5 -x -e; do
    refuses ' -- ' "calx '$argument'"
done
refuses 'did you mean --digits?' 'calx --digts=5 pi'
refuses 'did you mean --stats?' 'calx --stat'
gives 0 '{ calx --digts; calx --verbose; calx -lq; calx -q; } 2>&1 | grep -c " -- " || true'
refuses 'calx-bc' 'calx -lq'
gives '.78539816339744830961|3' 'calx -l "a(1)"; echo 7/2 | bc'
expect 0 0 '--places has no effect' 'calx --dialect bc -p 2 1/3'
refuses 'dialect bc' 'calx -l --dialect ring 1'
gives '6|18|19' 'calx x+1 -e x=2 -f triple.calx -f triple.calx'
gives '2' 'echo 1 | calx 2'
gives '1|2' 'echo 1 | calx -f - 2'
gives '' 'calx </dev/null; calx ""'
refuses 'cannot open missing: No such file' 'calx -f missing'
refuses 'cannot read .: Is a directory' 'calx -f .'
refuses 'write -f triple.calx' 'calx triple.calx'

# Statuses.
gives 0 'calx 0'
expect 2 1 'broken.calx:3:1: error: division by zero' 'calx -f broken.calx -e 4'
expect 2 '1|3|4' 'division by zero' 'calx -k -f broken.calx -e 4'
expect 2 '1|4' 'expected a value' 'printf "1; 2 * ; 3\n4\n" | calx --keep-going'
expect 2 5 'expected a value' 'printf "if false {\n1 +* 2\nprint(4)\n}\n5\n" | calx -k'
expect 2 5 'expected a value' 'printf "if 0 +* 1\n? 4\nok\n? 5\n" | calx -k --dialect ring'
gives '1|calx: broken.calx:3:1: error: division by zero|  2/0|  ^~~' 'calx -f broken.calx 2>&1 | cat'
gives '' 'calx -t "print(1); 1 < 2"'
expect 1 '' '' 'calx --test "1E-3 > 0.5"'
expect 1 '' '' 'calx -t --dialect ring "1 = 2"'
refuses 'Bool' 'calx -t 1'
refuses 'no value' 'calx -t "x = true"'
refuses 'zero' 'calx -t -k -e 1/0 -e true'
expect 1 1 'assertion failed: too big' "calx '1; assert(2 < 1, \"too big\"); 2'"
expect 1 2 'assertion failed' 'printf "assert(false)\n2\n" | calx -k'
refuses 'Bool' 'calx "assert(1)"'
gives 'true|false|true|false' 'calx "approx(1, 1 + 1e-10); approx(1, 1.01); approx(100, 101, 0.01); approx(0, 1e-12)"'
gives 'true' 'calx "approx(0, 1e-12, 0, 1e-12)"'

# Variables are data.
gives '-1234.5|0.05|255' "calx -v a='(\$1,234.50)' -v 'b= 5% ' --var c=0xff 'a; b; c'"
gives 1.5 'calx -v x=1,5 --decimal-comma x'
gives 1234 'calx -v x=1,234 --decimal-point x'
refuses '--decimal-comma' 'calx -v x=1,234 x'
refuses 'empty' 'calx -v x= x'
refuses 'not a number' 'calx -v x=1+1 x'
refuses 'not a number' 'calx -v "x=print(1)" x'
refuses 'name' 'calx -v if=1 1'
refuses 'NAME=NUMBER' 'calx -v x 1'
gives 3 'calx -v X=2 --dialect ring "? x + 1"'

# A carriage return that a shell variable brought along is a blank.
gives '711|711|711' 'n=$(printf "700\r"); calx "$n + 11"; calx -e "$n + 11"; calx -v n="$n" n + 11'
gives '0.667|8|8' 'n=$(printf "3\r"); calx --timeout "9$n" -d "$n" 2/3; echo 5 | calx --each "$n + \$1"; echo 5 | calx --each "" --end "$n + 5"'
expect 1 '' '' 'n=$(printf "700\r"); calx -t "$n - 1 < 0"'

# Printing and limits.
gives '0.667|0.67|0.7' 'calx -d3 2/3; calx --digits 5 --places=2 2/3; calx 2/3 -p 5 -d 1'
gives '0b101|0o5|0x5|12' 'calx -b 2 5; calx -b8 5; calx --base 16 5; calx -b 3 5'
gives '0xff|0o10|0b11|10' 'calx --base hex 255; calx -b oct 8; calx --base=BIN 3; calx -b2 -b dec 10'
gives '1,234,567|1 234|1·234|1_234' 'calx --group=, 1234567; calx "--group= " 1234; calx --group=· 1234; calx --group 1234'
gives '0.33|[1.00, 2.50]|text|<00ff>' "calx --format %.2f '1/3; [1, 2.5]; \"text\"'; calx --format '<%04x>' 255"
gives 2 'calx --format %.0f -e "1/3; ans * 6" | tail -n 1'
refuses 'one character' 'calx --group=,, 1'
for mark in . 0 e - "$(printf '\033')"; do
    refuses 'part of a number' "calx --group=$mark 1"
done
refuses 'expected hex, oct' 'calx -b hexa 1'
gives '1.5e+4|15e+3|1/3|15_000' 'calx --sci 15000; calx --eng 15000; calx --fraction 1/3; calx --group 15000'
for mode in --sci --eng --fraction --group '-b 2' '-b 8 --sci' '-b 16 --group'; do
    gives 'true|true' "calx $mode '-123456789/1024; 2^-40' | { read -r a; read -r b; calx \"\$a == -123456789/1024; \$b == 2^-40\"; }"
done
gives 0xfffffff0 'calx --int Word32 -b 16 "~0 << 4"'
gives '1|2' 'for seeds in "7 7" "7 8"; do for n in $seeds; do calx --seed $n "random()"; done | uniq | grep -c .; done'
gives '0|0' 'for locale in C C.UTF-8; do COLUMNS=30 LC_ALL=$locale calx "plot([1, 4, 9])" | LC_ALL=C.UTF-8 grep -c ".\{31\}"; done; true'
gives '(1 / 0)' 'calx --explain 1/0'
refuses '--strict' 'calx --strict "zeta(3) == zeta(3) + 10^-100000 * erf(1) - erf(1) / 10^100000"'
refuses '--max-digits' 'calx --max-digits 25 2^100'
gives Real 'calx --max-fraction 25 "type(2^-100)"'
for option in '-d 0' '-d x' '-p -1' '-b 37' '--int Float32' '--float Int8' '--float 1' '--float 32x' '--float 99999999999999999999' '--dialect c' '--max-digits 0' \
    '-d 99999999999999999999' '--seed 1.5' '--format %n' '--format %d%d' '--format x' \
    '--timeout 0' '--timeout soon' '--color=pink' '--sci=1' '-c 1' '--header'; do
    refuses "${option%%[ =]*}:" "calx $option 1"
done
refuses 'cannot be used together' 'calx --sum --stats'
expect 2 '' 'no dialect' 'calx --compare 1/0 >/dev/null'
gives 'Usage: calx [OPTION]... [PROGRAM]...' 'calx --help | sed -n 1p; calx -h | grep ".\{81\}" || true'
gives calx 'calx --version | sed -n "1s/ [0-9.]*$//p"'

# Time limits, also inside one call to GMP.
expect 2 1 '--timeout' 'calx --timeout 0.3 "1; while true {}"'
refuses '--timeout' 'calx --timeout 0.1 "nextprime(10^50000)"'
gives 2 'calx --timeout 100 1+1'

# Colour, and text that must stay text.
gives 1 'calx --color=always 1/0 2>&1 | grep -c "$(printf "\033")\[1;31merror"'
gives 1 'calx --color 1/0 2>&1 | grep -c "$(printf "\033")\[1;31merror"'
gives 0 '{ calx --color never 1/0; calx 1/0; } 2>&1 | grep -c "$(printf "\033")" || true'
refuses '\x1b[2J%n' 'calx "$(printf "\033[2J%%n")"'
refuses '\x1b[2J%s' 'calx -f "$(printf "\033[2J%%s")"'
mkdir -p config/calx
echo 'x = 1' >config/calx/init.calx
refuses "unknown name 'x'" 'echo x | XDG_CONFIG_HOME=$PWD/config calx'
gives 1 'calx --no-init 1'

# Writes that fail, and readers that leave.
[ -w /dev/full ] && refuses 'cannot write' 'calx 1 >/dev/full'
[ -w /dev/full ] && refuses 'cannot write' 'calx -k "while true { print(1) }" >/dev/full'
refuses 'cannot write' 'calx 1 >&-'
gives '1|2' '{ calx "for i in 1..10^15 { i }"; echo $? >status; } | head -n 1; cat status'
gives 2 'yes 1+1 | calx | head -n 1'

# A coprocess gets each answer before it asks again.
mkfifo questions answers
gives '2|big|7|4' 'calx -k --timeout 100 <questions >answers 2>/dev/null & exec 3>questions 4<answers
    ask() { printf "$1" >&3; read -r answer <&4; echo "$answer"; }
    ask "1+1\n"; ask "if ans > 1 { \"big\" }\r"; ask "\n1/0\n(3 +\n4)\n"; ask "4\n"'

# Scripts as editors save them.
printf '# caf\303\251\nx = 2 \303\227 3  \n\nif x > 5 {\n  x \\\n  + 1\n}\n"\342\202\254"' >clean.calx
sed 's/$/\r/' clean.calx >crlf.calx
tr '\n' '\r' <clean.calx >cr.calx
{ printf '\357\273\277'; cat clean.calx; } >bom.calx
for encoding in UTF-16 UTF-16LE UTF-16BE UTF-32 WINDOWS-1252; do
    iconv -f UTF-8 -t "$encoding" crlf.calx >"$encoding.calx"
done
for file in clean crlf cr bom UTF-16 UTF-16LE UTF-16BE UTF-32 WINDOWS-1252; do
    gives '7|€' "calx -f $file.calx"
    gives '7|€' "dd bs=1 <$file.calx 2>/dev/null | calx"
done
# Reads are 65536 bytes, so some of these split a character or a CRLF.
for padding in 65530 65531 65532 65533 65534 65535; do
    printf "%${padding}s\"\360\237\230\200\"\r\n1/0\r\n" '' >split.calx
    printf "%$((padding - 32770))s\"\360\237\230\200\"\r\n1/0\r\n" '' | iconv -f UTF-8 -t UTF-16 >split16.calx
    expect 2 '😀' 'split.calx:2:1' 'calx -f split.calx'
    expect 2 '😀' 'split16.calx:2:1' 'calx -f split16.calx'
done
expect 2 1 'middle of a character' 'printf "\377\3761\0\n\0002\0003" | calx'
refuses 'no meaning' 'printf "123\0004\n" | calx'

# The examples check their own published values.
gives '0xbf9cf968 0x85944171f73967e8' "calx -f '$top/examples/fnv1a.calx'"
gives 0xcbf43926 "calx -f '$top/examples/crc32.calx'"
gives 8748534153485358512 "calx -f '$top/examples/xorshift64.calx'"
finish
