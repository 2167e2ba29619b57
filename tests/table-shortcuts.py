"""Each short way through a table gives what the general way gives, and what exact fractions do."""
import random
from fractions import Fraction

from harness import check, finish, run

PROGRAMS = [
    "t[$1] = (t[$1] ?? 0) + $2",
    "t[$1] = (t[$1] ?? 0) + $2 * $3 - 0.5; u[str($1)] = (u[str($1)] ?? 0) + 1",
    "if $1 in t { t[$1] += $2 } else { t[$1] = $2 }",
    'if $1 == "a" { s += $2 } else if $3 * 2 >= $2 { n++ } else { s -= $3 }',
    'if $1 != "é" { t[$1] = $2 }; if $2 < s { s = $2 }',
    "t[$1] = $2; u = t; t[$1] *= $3; s += u[$1]",
    "t[$1] = $2; u[$1] = $3; t[$1] = t[$1] - u[$1]; s = s + t[$1]",
    "s += $2 ?? 1; n = n * $3 - n * $3 + 1; t[$1] = s / 2",
]
KEYS = ["a", "b", "é", "7", "07", "-7", "7.0", "0", "-0", "123456789012345678901", "k" * 300]
LABELS = ["Total", "SUM", "sum", "Sum:", "sum(a)", "Grand total", "net sum", "* Summe *", "# Totaal", " total ",
          "ИТОГО", "Yhteensä", "合計", "i alt", "Total for May", "Sub-total", "总计:"]


def random_cell(chance):
    digits = "".join(chance.choices("0123456789", k=chance.choice([1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 17, 18, 19])))
    point = chance.choice([len(digits), len(digits), chance.randrange(len(digits))])
    return chance.choice(["", "", "-"]) + digits[:point] + ("." + digits[point:] if point < len(digits) else "")


def outcome(*arguments, text):
    done = run("--fraction", *arguments, text=text)
    return done.returncode, done.stdout


def check_programs(chance):
    """A block of two statements always takes the general way."""
    text = "".join(f"{chance.choice(KEYS)},{random_cell(chance)},{random_cell(chance)}\n" for _ in range(300))
    options = ["-F,", "--decimal-point", "-e", "t = {}; u = {}; s = 0; n = 0", "--end", "t; u; s; n; type(s)"]
    for program in PROGRAMS:
        short = outcome(*options, "--each", program, text=text)
        general = outcome(*options, "--each", f"if true {{ general = 1; {program} }}", text=text)
        check(short == general and short[0] == 0, f"{program}: {short} is not {general}")


def check_sums(chance):
    cells = [random_cell(chance) for _ in range(2000)]
    expected = 0, f"{sum(map(Fraction, cells))}\n"
    for form, options in [("{}", []), ("{} €", []), ("a {}", ["-c2"]), ("a;{}", ["-c2"])]:
        for mark, name in [(".", "point"), (",", "comma")]:
            text = "".join(form.format(cell.replace(".", mark)) + "\n" for cell in cells)
            check(outcome("--sum", f"--decimal-{name}", *options, text=text) == expected, f"{form} with a {name}")


def check_spoilt_cell(chance):
    """One wrong byte anywhere in a word of digits must be seen."""
    digits = list("12345.67"[:chance.randint(3, 8)])
    digits[chance.randrange(1, len(digits) - 1)] = chance.choice("/:;<=>@pz&é")
    cell = "".join(digits)
    done = run("--sum", "-F", "\t", text="1.5\n" * 2000 + cell + "\n" + "1.5\n" * 3)
    check(done.returncode == 2 or cell.count(":") == 1 and "duration" in done.stderr, f"{cell}: {done.stdout}")


def check_similar_keys():
    """Keys of every length that differ in one byte stay apart."""
    keys = ["x" * at + "y" + "x" * (length - at - 1) for length in range(1, 20) for at in range(length)]
    text = "".join(f"{key},{number}\n" for number, key in enumerate(keys)) * 2
    expected = "".join(f"{key}\t{2 * number}\n" for number, key in enumerate(keys))
    check(outcome("--by", "1", "-c", "2", text=text) == (0, expected), "similar keys")


def check_free_text(chance):
    """Rows that run on into free text are taken without a second look, but a shifted one is not."""
    sizes = [chance.randrange(1000) for _ in range(200)]
    rows = [f"user {size} 0:01 cmd {' '.join(chance.choices(['-x', '5', 'a'], k=size % 4))}\n" for size in sizes]
    text = "USER RSS TIME COMMAND\n" + "".join(rows)
    check(outcome("-c", "rss", "--sum", text=text) == (0, f"{sum(sizes)}\n"), "free text")
    check(outcome("-c", "rss", "--sum", text=text + "user 66 7 0:01 cmd\n")[0] == 2, "a shifted row")


for seed in range(5):
    for test in check_programs, check_sums, check_free_text:
        test(random.Random(seed))
for seed in range(60):
    check_spoilt_cell(random.Random(seed))
check_similar_keys()
for label in LABELS:
    check(outcome("-c", "n", "--sum", text=f"k,n\na,1\nb,2\n{label},3\n") == (0, "3\n"), f"the sieve lost {label}")
finish()
