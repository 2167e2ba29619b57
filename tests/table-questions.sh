#!/bin/sh
# Statistics, groups, tests of rows, and tables named as arguments.
# shellcheck disable=SC2016 # The commands are expanded when they run.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/support/harness.sh"

printf 'Shop,Qty,Unit price\nb,1,2.50\na,2,4\nb,6,1.25\n' >sales.csv
printf 'Sales in June\nUnit price;Qty;Shop\n0,75;10;a\n' >june.csv

gives '3|3|1|6|2|4' 'for ask in count mean min max median "percentile 75"; do calx -c qty --$ask sales.csv; done'
gives 'max	6|p50	2|sum	9' 'calx -c qty --max --percentile 50% --sum sales.csv'
gives '9	7.75' 'calx -c "qty,unit price" --sum sales.csv'
gives 'min	1	1.25|max	6	4' 'calx -c qty -c 3 --min --max sales.csv'
gives 5 'printf "a,\"Price, net\"\nx,5\n" | calx -c "price, net" --sum'
gives '3|3' 'calx --count sales.csv; calx --count -c shop sales.csv'
gives 'nil|0' 'calx --median; calx --count'
gives 'count	2|sum	2:15|min	0:45|max	1:30|median	1:07:30' 'printf "1:30\n45min\n" | calx --count --sum --min --max --median'
gives 'b	7|a	2' 'calx --by shop -c qty sales.csv'
gives 'b	2|a	1' 'calx --by 1 sales.csv'
gives 'b	2	7|a	1	2' 'calx --by shop -c qty --count --sum sales.csv'
gives 'b	10|a	8' 'calx --by shop --each "\$qty * \$unit_price" sales.csv'
expect 0 'a	1|Total	5|b	2' 'was counted' 'printf "k,v\na,1\nTotal,5\nb,2\n" | calx --by k -c v'
expect 0 'a	1|b	2' 'left out' 'printf "k,v\nTotal,3\na,1\nb,2\n" | calx --by k -c v'
gives 200000 'seq 200000 | sed "s/.*/k&,1/" | calx --by 1 -c 2 --sum | wc -l | tr -d " "'
refuses 'from 0 to 100' 'calx --percentile 101'
refuses 'needs -c' 'calx --by shop --sum sales.csv'

gives '{"sum": 9}' 'calx -c qty --sum --json sales.csv'
gives '{"b": {"max": 6}, "a": {"max": 2}}' 'calx --by shop -c qty --max --json sales.csv'
gives '{"Qty": {"sum": 9}, "Unit price": {"sum": 7.75}}' 'calx -c 2,3 --sum --json sales.csv'
gives '{"mean": null}|{"sum": "1:30"}|{"sum": "1/2"}' \
    'calx --mean --json; echo 1:30 | calx --sum --json; echo .5 | calx --sum --json --fraction'
printf 'k,v\n"a\tb\nc\\""\033[2J",1\n' >hostile.csv
gives 'a\tb\nc\\"\x1b[2J	1' 'calx --by k -c v hostile.csv'
gives '{"a\tb\nc\\\"\u001b[2J": {"sum": 1}}' 'calx --by k -c v --json hostile.csv'

gives '{"histogram": [{"from": 0, "to": 5, "count": 2}, {"from": 5, "to": 10, "count": 0}, {"from": 10, "to": 15, "count": 0}, {"from": 15, "to": 20, "count": 1}]}' \
    'printf "1\n2\n19\n" | calx --histogram --json'
gives '1 to 2  2  ##|2 to 3  1  #' 'printf "1\n1\n2\n" | LC_ALL=C calx --histogram | sed "s/#\{25\}/#/g"'

gives '' 'calx --all "\$qty > 0" sales.csv'
expect 1 '' 'sales.csv: line 4 fails the test: b,6,1.25' 'calx --all "\$qty < 5" sales.csv'
expect 0 '' 'line 3 passes the test' 'calx --any "\$shop == \"a\"" <sales.csv'
expect 1 '' '' 'calx --any "\$qty > 6" sales.csv'
expect 1 '' '' 'calx -t --all "\$qty < 5" sales.csv'
expect 1 '' 'line 1 fails' 'yes 7 | calx --all "\$1 < 5"'
expect 0 '' 'no rows' 'calx -t --all "\$1 < 5"'
refuses 'Bool' 'calx --all "\$qty" sales.csv'
gives '' 'seq 3 | calx -t --each "assert(\$1 < 10)"'
expect 1 '' 'assertion failed' 'seq 11 | calx -t --each "assert(\$1 < 10)"'
expect 0 '' 'line 1 was false' 'printf "20\n3\n" | calx -t --each "\$1 < 10"'
refuses 'no value' 'seq 3 | calx -t --each "x = \$1"'

gives '5|2' 'calx -c qty --end "max - min; median" sales.csv'
gives 6 'calx --each "\$qty * \$\"Unit price\"" --end "sum / count" sales.csv'
gives '9|30' 'calx -e "count = 0" --each "count += 10; \$2" --sum --end count sales.csv'
gives '9|3' 'calx -c qty --sum --end "sum([1, 2])" sales.csv'
expect 0 3 'left out' 'printf "a 1\nb 2\ntotal 3\n" | calx -v s=0 --each "s += \$2" --end s'
gives '1|2|3' 'printf "a 1\nb 2\ntotal 3\n" | calx --each "\$2"'
gives 'name|4' 'printf "x name\ny 2\n" | calx --each "if \$1 == \"x\" { print(\$2) } else { \$2 * 2 }"'
gives 18 'calx -e "cost() = \$qty * \$unit_price" --each "cost()" --sum sales.csv'
gives '4|8' 'printf "a,b\n1,2\n3,4\n" | calx --dialect ring --each "new p.f() class p func f return \$b * 2"'
refuses "no column is named 'cost'" 'calx --each "\$cost" sales.csv'
refuses '-v NAME' 'calx "\$price"'

gives 8.5 'calx -c "unit price" --sum sales.csv june.csv'
refuses 'bad.csv: line 2, field 1' 'printf "qty\nx2\n" >bad.csv; calx -c qty --sum sales.csv bad.csv'
expect 0 '7|3' 'run as a program' 'echo 100 >7; seq 2 | calx --sum 7'
gives 100 'calx --sum ./7'
expect 0 '100|0' 'leave out -f' 'calx --sum -f 7'
gives 5 'printf "1\n2\n5\n" | calx --skip 2 --sum'
gives 5 '{ seq 50000; echo 5; } | calx --skip 50000 --sum'
printf 'Имя;Сумма\nчай;2,5\n' | iconv -f UTF-8 -t CP1251 >russian.csv
gives 2.5 'calx -c Сумма --sum russian.csv'
gives 'чай	2.5' 'calx --by 1 -c 2 --encoding cp1251 russian.csv'
expect 0 '÷àé	2.5' 'read as Windows-1252' 'calx --by 1 -c 2 russian.csv'
refuses '--encoding' 'calx --sum --encoding nonesuch'
gives "file: june.csv|encoding: UTF-8|separator: semicolons|title: line 1, left out|header: line 2, with 'Unit price', 'Qty', 'Shop'|column: field 1, 'Unit price', with a decimal comma, as its cells show it|0.75" \
    'calx --explain -c "unit price" --sum june.csv'

# A slow writer gets each answer before it sends the next row.
mkfifo questions answers
gives '6|20' 'calx --timeout 100 --each "\$a * \$b" <questions >answers & exec 3>questions 4<answers
    ask() { printf "$1" >&3; read -r answer <&4; echo "$answer"; }
    ask "a,b\n2,3\n"; ask "4,5\n"'
finish
