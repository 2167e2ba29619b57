"""Tables in random styles give their true sum, or a message that names the cause, and never another number."""
import random
import statistics
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

from harness import CALX, PATIENCE, SANITIZED, check, finish, run
from tablestyles import random_table

CAUSES = ["--decimal", "line "]


def check_sum(seed, table, column):
    done = subprocess.run([CALX, "-c", column, "--sum"], input=table.data, capture_output=True, timeout=PATIENCE)
    message = done.stderr.decode()
    if done.returncode == 0:
        is_sound = Decimal(done.stdout.decode()) == table.total or (not table.is_plain and "--decimal" in message)
    else:
        may_fail = not table.is_plain or column.isdigit()
        is_sound = done.returncode == 2 and may_fail and any(cause in message for cause in CAUSES)
    check(is_sound, f"seed {seed}, -c {column}: {done.stdout!r} {message!r} for {table.total} in {table.text!r}")


def random_number(chance):
    """Short and long, at all scales, so that the sums in machine words overflow into the general ones."""
    size = chance.choice([1, 3, 9, 17, 18, 18, 25])
    return Decimal(f"{chance.randint(-10**size, 10**size)}e-{chance.choice([0, 0, 1, 2, 9, 17, 18])}")


def check_groups(seed):
    chance = random.Random(seed)
    rows = [(chance.choice(["a", "bb", "a long key", "a long key 2", "é"]), random_number(chance)) for _ in range(300)]
    text = "key,value\n" + "".join(f"{key},{number:f}\n" for key, number in rows)
    groups = {}
    for key, number in rows:
        groups.setdefault(key, []).append(Fraction(number))
    for asked in [{"sum": sum}, {"min": min, "max": max, "mean": statistics.mean, "median": statistics.median}]:
        done = run("--by", "key", "-c", "value", "--fraction", *("--" + name for name in asked), text=text)
        check(done.stdout == "".join("\t".join([key, *(str(find(numbers)) for find in asked.values())]) + "\n"
                                     for key, numbers in groups.items()), f"seed {seed}: {done.stdout} {done.stderr}")
    variance = statistics.variance(Fraction(number) for _, number in rows)
    done = run("-t", "-c", "value", "--end", f"abs(stdev^2 / ({variance}) - 1) < 1e-90", text=text)
    check(done.returncode == 0, f"seed {seed}: the deviation is wrong: {done.stderr}")


for seed in range(int(sys.argv[1]) if sys.argv[1:] else 150 if SANITIZED else 600):
    table = random_table(random.Random(seed))
    check_sum(seed, table, "amount")
    check_sum(seed, table, str(table.column))
for seed in range(10):
    check_groups(seed)
finish()
