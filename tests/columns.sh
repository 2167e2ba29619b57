#!/bin/sh
# Columns of data, through the real executable.
# shellcheck disable=SC2016 # The commands are expanded when they run.
# shellcheck source=tests/support/harness.sh
. "$(dirname "$0")/support/harness.sh"

gives 0.3 'printf "0.1\n\n 0.2 " | calx --sum'
gives 0 'calx --sum'
gives 500000500000 'seq 1000000 | calx --sum'
gives 18446744073709551614.5 'printf "9223372036854775807\n9223372036854775807\n.5\n" | calx --sum'
gives 'count	3|sum	12|min	2|max	6|mean	4|stdev	2' 'printf "4\n2\n6\n" | calx --stats'
gives 'count	1|sum	2.0|min	2.0|max	2.0|mean	2.0|stdev	nil' 'echo 2 | calx --stats -p 1'
gives 7 'printf "a  1 x\n b\t6 y\n" | calx --sum -c 2'
gives '2|12|14' 'printf "1 2\n3 4\n" | calx -v s=0 --each "\$1 * \$2; s += ans" --end s'
gives 12 'printf "1 2\n3 4\n" | calx --sum --each "if \$1 > 1 { \$1 * \$2 }"'
gives 'b 4|{"a": 4, "b": 2}' "printf 'a 1\nb 2\na 3\n' | calx -e 'd = {}' --end d \
    --each 'd[\$1] = (d[\$1] ?? 0) + \$2; if \$1 == \"b\" { print(\$1, \$2 * 2) }'"
gives '007|1 007' 'echo "1 007" | calx --each "str(\$2); \$0"'
expect 1 '' '' 'seq 3 | calx -t --sum --end "ans > 6"'
gives 3 'printf "1\t\t9\n2\tx y\t9\n" | calx --sum -F "\t" -c 1'
gives 5 'printf "a§2\nb§3\n" | calx --sum --separator § --column 2'

# Ways to spell a number.
for pair in '+5=5' '−5=-5' '5e-1=0.5' '1.5E+3=1500' '0x10=16' '$5=5' '-$5=-5' '$-5=-5' '5 €=5' '(5)=-5' \
    '($1,234.56)=-1234.56' '12.5%=0.125' "1'234=1234" '1 234=1234' '1 234,5=1234.5' '1,234,567=1234567' \
    '1.234,5=1234.5' '12,34,567=1234567' '1_000=1000' '.5=0.5' '5.=5' '007=7' \
    '5-=-5' '5,-=5' '5.–=5' 'EUR 5=5' '5 USD-=-5' '$5 USD=5' 'R$ 1.234,50=1234.5' 'Rs.500=500' '5 kr.=5' '5,50 zł=5.5' \
    '5.00 DR=-5' '5.00Cr=5' '5,00 S=-5' "'-5=-5" '4.0K=4096' '5k=5000' '1.5Gi=1610612736' '12 kB=12000' '0B=0' \
    '0x1B=27' '1:30=1:30' '1h 30min=1:30'; do
    printf '%s\n' "${pair%=*}" >cell
    gives "${pair#*=}" 'calx --sum -F ";" <cell'
done
for text in abc 1.2.3 --5 -5- '(-5)' '(5' '5$%' 1e 0x '$' inf 1/2 '1 23' 12,34.5 2024-01-02 1,234 INV123 \
    '5 K' 1.5B '$1.5M' '5 Mb' 1:30; do
    printf '1\n%s\n' "$text" >cell
    refuses 'line 2, field 1' 'calx --sum -F ";" <cell'
done
refuses '--decimal-comma' 'echo 1,5 | calx --sum'
gives '1236|1235.5' 'printf "1,5\n1.234,5\n" | calx --sum --decimal-comma; printf "1.5\n1,234\n" | calx --sum --decimal-point'
refuses 'under --decimal-comma' 'echo 1.5 | calx --sum --decimal-comma'
gives 3580.5 'printf "1\n1.234\n2.345,50\n" | calx --sum'
refuses 'disagree' 'printf "2.345,50\n1.5\n1.234\n" | calx --sum'
refuses 'disagree' '{ echo 1.234; seq 100000; echo 2.345,50; } | calx --sum'
gives 5000050002.5 '{ seq 100000; echo 2,5; } | calx --sum'

# One table, as people and spreadsheets save it. Its prices come to 1247.
printf 'Item,Qty,Price\nCaf\303\251,2,2.50\n"Desk, ""oak""\nlarge",1,"1,234.50"\nLamp,3,10\n' >clean.csv
sed 's/$/\r/' clean.csv >crlf.csv
tr '\n' '\r' <clean.csv >cr.csv
{ printf '\357\273\277'; cat clean.csv; } >bom.csv
iconv -f UTF-8 -t UTF-16 crlf.csv >utf16.csv
iconv -f UTF-8 -t WINDOWS-1252 clean.csv >windows.csv
{ printf '\n,,\n'; cat clean.csv; printf ' , ,\n\n'; } >empty-rows.csv
sed '1s/.*/ ITEM , QTY , "PRICE" /' clean.csv >capitals.csv
{ echo 'sep=,'; cat clean.csv; } >excel.csv
for file in clean crlf cr bom utf16 windows empty-rows capitals excel; do
    gives 1247 "calx -F, -c price --sum <$file.csv"
    gives 1269.5 "calx -F, --header --each '\$2 * \$3' --sum <$file.csv"
done
printf 'Item;Qty;Price\nTea;2;2,50\nDesk;1;1.234,50\nLamp;3;10\n' >german.csv
gives 1247 'calx -F ";" -c Price --decimal-comma --sum <german.csv'
gives 1247 'calx -F ";" -c Price --sum <german.csv'
refuses 'without -F' 'calx -F, -c Price --sum <german.csv'
refuses 'without -F' 'calx -F, -c 2 --header --sum <german.csv'
refuses 'leave out -F' 'sed 1d german.csv | calx -F, -c 2 --sum'
gives 1247 '{ echo Orders; cat clean.csv; } | calx -F, -c price --sum'
gives 1247 '{ echo Orders; cat clean.csv; } | calx -F, -c 3 --header --sum'
gives 1247 '{ echo Orders,,; cat clean.csv; } | calx -F, -c 3 --header --sum'
gives 1247 'calx -F, -c 3 --sum <clean.csv'
gives 1247 'calx -c price --sum <clean.csv'
refuses '-c' 'calx -F, --header --sum <clean.csv'
refuses 'must be quoted' 'printf "Item,Price\nDesk,1,234.50\n" | calx -F, -c price --sum'
refuses 'both named' 'printf "a,A\n1,2\n" | calx -F, -c a --sum'
expect 0 2 'empty cell' 'printf "1\t2\t3\n4\t\t6\n" | calx -c 2 --sum'
refuses 'choose one with -c' 'echo "1 234" | calx --sum'
refuses 'line 2 has no field 2' 'printf "1,2\n3\n" | calx -F, -c 2 --sum'
refuses 'line 2, field 2: this quote is never closed' 'printf "1,2\n3,\"4\n5\n" | calx -F, -c 2 --sum'
refuses 'closing quote' 'printf "a,b\n\"1\"2,3,4\n" | calx -F, -c b --sum'
refuses "from 'Item', 'Qty', 'Price'" 'calx --sum clean.csv'

# Rows whose fields have shifted.
refuses 'line 3 has 3 fields' 'printf "Item Qty\nTea 2\nRoute 66 3\n" | calx --sum -c qty'
expect 0 0 'empty cell' 'printf "Item\tQty\tPrice\nRoute 66\t\t9\n" | calx --sum -c qty'
refuses 'must be quoted' 'printf "Item,Price,Note\nDesk,1,234.50,\n" | calx -F, -c price --sum'
refuses 'must be quoted' 'printf "Desk,1,234.50\nLamp,10\n" | calx -F, -c 2 --sum'
expect 0 5 'leave out -F' 'printf "pear; 1,5\n" | calx -F, -c 2 --sum'
refuses 'header has no field 9' 'echo a,b | calx -F, -c 9 --header --sum'
refuses 'input is empty' 'calx -c price --sum'
gives '3|4|7' 'printf "a\t\t1\nlonger\t2\n" | calx -c 2 --sum; printf "1,2\n3,4,5\n" | calx -F, -c 1 --sum
    printf "Unit price\n7\n" | calx --header --sum'
expect 0 3 'line 3 looks like a total' 'printf "a,1\nb,2\nTotal,3\n" | calx -F, -c 2 --sum'
gives 2 'printf "Łączna\n2\n" | iconv -f UTF-8 -t UTF-16LE | calx -c łączna --sum'
gives '{"007": 1, 7: 2, "1.10": 3}' "printf '007 1\n7 2\n1.10 3\n' | calx -e 'd = {}' --each 'd[\$1] = \$2' --end d"

# Empty cells are counted, and bad ones are never zero.
expect 0 'count	2' '2 empty cells were left out, the first on line 2' \
    'printf "a,1\nb,\nc, \nd,3\n" | calx -F, -c 2 --stats | sed -n 1p'
expect 0 6 '1 empty cell was' 'printf "2,3\n2,\n" | calx -F, --each "\$1 * \$2" --sum'
expect 0 5 'all of the row' 'printf "1,\n2,3\n" | calx -F, --each "\$1; \$2" --sum'
gives 10 'printf ",5\n2,3\n" | calx -F, --each "(\$1 ?? 0) + \$2" --sum'
expect 2 6 'input line 2: the value is empty (field 2)' 'printf "2,3\n2,\n" | calx -F, --each "\$1 * \$2"'
refuses "input line 1: 'a' is not a number (field 1)" 'echo a b | calx --each "\$1 + \$2"'
refuses 'no field 3' 'echo 1 2 | calx --each "\$3"'
refuses 'only numbers' 'echo 1 | calx --sum --each "\$1 > 0"'
refuses 'line 100001, field 1' '{ seq 100000; echo x; } | calx --sum --end 1'
expect 2 4 'line 2, field 1' 'printf "1\nx\n3\n" | calx -k --sum'
expect 1 1 'input line 2: assertion failed' 'seq 3 | calx --each "assert(\$1 < 2); \$1"'
refuses '\x1b[2J' 'printf "\033[2J\n" | calx --sum'
finish
