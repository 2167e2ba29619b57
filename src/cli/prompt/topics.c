/* What :help says about the language. The tests run the examples. */
#include "cli/prompt/commands.h"

static const Topic topics[] = {
    {"numbers", "literals",
     "Integers may have any size, and decimals are exact.\n"
     "> 0.1 + 0.2 == 0.3\ntrue\n\nThere are several ways to write them.\n"
     "1_000  .5  1e-3\tThese are ordinary decimals.\n"
     "0x1F  0o17  0b101\tThese are in hex, octal and binary.\n"
     "0x1.8p3\tThis is a hex float, as in C.\n"
     "4 KiB  2 GB\tThese are sizes in bytes.\n"
     "You may also paste the usual signs for times, divide, minus, pi, roots and powers.\n"},
    {"percentages", "percent",
     "A number with % after it is that many hundredths. If you add it to a number, or subtract "
     "it, it is a share of that number.\n"
     "> 200 + 15%\n230\n\n"
     "> 15% of 200\n30\n\n"
     "> 18/72 to percent\n25%\n\n"
     "After tax = 7%, the variable is just 0.07, so write 200 * (1 + tax). Between two numbers, % "
     "is the remainder.\n"},
    {"conversions", "to convert units",
     "Write to and a form after a sum to see its result another way. The value stays as it is.\n"
     "hex oct bin dec\tShow it in that base. You may also write base 7.\n"
     "fraction percent\tShow it as a fraction or a percentage.\n"
     "sci eng\tShow it with an exponent.\n"
     "factors\tShow its prime factors.\n"
     "deg\tShow an angle in degrees.\n"
     "KiB MB size\tShow bytes in that unit, or in the best one.\n"
     "ms s min h days\tShow a duration in that unit.\n"
     "> 255 to hex\n0xff\n\n"},
    {"durations", "time times",
     "Write a duration as on a clock, or with the suffixes ms, s, min, h, days and "
     "weeks. You can add, compare, scale and divide durations.\n"
     "> 10:31 + 1h30min\n12:01\n\n"
     "For days of the calendar, see :help date.\n"},
    {"operators", "precedence",
     "Those nearer the top are applied first.\n"
     "f(x) a[i] a.b\tCall a function, or take an item.\n"
     "n! n!! 15%\tTake a factorial or a percentage.\n"
     "^ **\tRaise to a power. Note that -2^2 is -4.\n"
     "- + ~ !\tChange the sign, flip the bits, or negate a Bool.\n"
     "as as? isa\tConvert, convert or give nil, or test a type.\n"
     "* / // % div mod\tMultiply or divide. / is exact, // and % round towards zero, "
     "and div and mod round down.\n"
     "+ -\tAdd or subtract. 200 + 15% is 230.\n"
     "<< >> & xor |\tWork on bits: the shifts first, then the others in this order.\n"
     "1..5 0..<5\tMake a range. It may have a step: 10..1 by -3.\n"
     "??\tGive the right side if the left is nil.\n"
     "< <= > >= in\tCompare. You may write 0 <= x < 10.\n"
     "== !=\tTest for equality.\n"
     "not and or\tCombine Bools, in this order. && and || work too.\n"
     "c ? a : b\tChoose a if c is true, and otherwise b.\n"},
    {"statements", "variables loops",
     "Put each statement on its own line, or put semicolons between them.\n"
     "x = 1\tSet a variable. x += 2 and x++ change it.\n"
     "a <-> b\tSwap two variables.\n"
     "let c = 3\tMake a constant.\n"
     "var n: UInt8 = 0\tMake a variable that keeps its type.\n"
     "You can choose with if and else, and repeat with for and while. In a loop, "
     "break leaves it and continue starts the next round.\n"
     "> for i in 1..4 { if i % 2 == 0 { print(i) } }\n2\n4\n\n"},
    {"functions", "define",
     "A short function is one expression.\n"
     "> area(w, h) = w * h; area(3, 4)\n12\n\n"
     "A longer one starts with fn. The names that it assigns are local to it.\n"
     "> fn cube(n) { sq = n * n; return sq * n }; cube(3)\n27\n\n"},
    {"lists", "dictionary dictionaries arrays ranges",
     "The items of a list are counted from 0, and + joins two lists.\n"
     "> a = [5, 6] + [7]; a[0]\n5\n\n"
     "A dictionary finds items by key, and gives nil for a missing one.\n"
     "> d = {\"k\": 1}; d.k + (d[\"z\"] ?? 10)\n11\n\n"
     "You can build a list, or feed a function, with for and if.\n"
     "> [k^2 for k in 1..5 if k != 3]\n[1, 4, 16, 25]\n\n"
     "Assigning a list makes a copy of it. For the functions, see :help sequences.\n"},
    {"types", "",
     "type(x) names the type of a value, such as Int, Rational, Real, Bool, String or "
     "List. To convert a value, call a type.\n"
     "IntN UIntN\tThese have N bits, and an overflow is an error.\n"
     "SWordN WordN\tThese have N bits, and wrap around.\n"
     "Float32(x)\tThis gives the value that such a float would store.\n"
     "> Word8(300)\n44  Word8 0x2c\n\n"
     "> 300 as? UInt8\nnil\n\n"},
    {"reals", "precision",
     "A number such as sqrt(2) is a Real. calx keeps its recipe and not just its digits, "
     "so you can always ask for more digits later, and every one is right.\n"
     "If two reals agree very closely but cannot be proved equal, calx takes them "
     "as equal and warns you. After :strict, that is an error.\n"},
    {"floats", "float double",
     "calx does not normally round as a machine does. To see what a C or Python program would "
     "get, choose its type with :float. The digits are then the type's, and are not proved.\n"
     "> :float Float64\n> 0.1 + 0.2\n0.30000000000000004\n\n"
     "The types are Float16, BFloat16, Float32, Float64 and Float128, or you may give a number of "
     "bits. :float off goes back to exact arithmetic. To look inside one float, see :help bits "
     "and :help frombits.\n"},
    {"complex", "imaginary",
     "Write i for the imaginary unit. Arithmetic, powers and functions such as sin and ln all "
     "take complex numbers.\n"
     "> (1 + 2i) * (3 - 4i)\n11+2i\n\n"
     "Real input gives a real result or an error, unless you turn on :complex.\n"
     "> :complex on\n> sqrt(-4)\n2i\n\n"},
    {"equations", "integrals derivatives algebra graph graphs",
     "Write an expression with one name that has no value. calx takes that name as the unknown.\n"
     "> solve(2x + 1 = 7)\n[3]\n\n"
     "> integrate(x^2, 0, 3)\n9\n\n"
     "> derivative(x^3, 2)\n12\n\n"
     "plot(sin(x), 0, 2pi) draws a graph in the same way. If x already has a value, name it after "
     "the expression, as in solve(x^2 = 9, x). For more, see :help calculus and :help plot.\n"},
    {"printing", "output",
     "Integers are printed whole, and other numbers with 20 significant digits. "
     "Commands such as :digits, :places and :base change that, and :reset undoes them "
     "all. They never change the value itself.\n"},
    {"editing", "_ history keys",
     "The last result is called ans, or _ for short. A line that starts with + * / ^ or "
     "% goes on from the last value.\n"
     "> 200 + 15%\n230\n\n"
     "> / 2\n115\n\n"
     "A statement continues on the next line if it ends in an operator or inside "
     "brackets. The up arrow brings back earlier entries, and Ctrl-R searches them.\n"},
    {"dialects", "zing ring zaid cadence s2",
     ":dialect NAME makes calx follow the rules of bc, zing, ring, zaid, cadence or "
     "s2, and :dialect calx comes back. For the details, run: man calx-dialects\n"},
    {"bc", "scale ibase obase",
     "These are calx's ways of doing what you know from bc.\n"
     "scale=2\tType :places 2, which rounds only what is printed.\n"
     "obase=16\tType :base hex, or write to hex after one sum.\n"
     "ibase=16\tWrite 0x before the number, as in 0xFF.\n"
     "s c a l e\tWrite sin, cos, atan, ln and exp.\n"
     "define\tWrite f(x) = x^2.\n"
     "last\tWrite ans.\n"
     "For bc's own language, type :dialect bc, or start calx with -l to get its math library too. "
     "For the details, run: man calx-bc\n"},
    {"tables", "csv column columns",
     "calx answers questions about a CSV file or any other table. You ask them in the shell, and "
     "not at this prompt.\n"
     "calx -c price --sum orders.csv\tThis adds up the column that is named price.\n"
     "calx -c price --by shop orders.csv\tThis gives a sum for each shop.\n"
     "calx --each '$qty * $price' orders.csv\tThis calculates something for each row.\n"
     "For the details, run: man calx-tables\n"},
};

const Topic *help_topic(size_t index)
{
    return index < COUNT_OF(topics) ? &topics[index] : NULL;
}

const char *help_topic_name(size_t index)
{
    return index < COUNT_OF(topics) ? topics[index].name : NULL;
}
