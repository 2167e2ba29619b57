"""Dates and durations against Python's, conversions that read back, and the spread of randint."""
import math
import random
from collections import Counter
from datetime import date, timedelta
from fractions import Fraction

from harness import HAS_FLINT, check, finish, run

chance = random.Random(15)
WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
FACTORS = ["factors"] if HAS_FLINT else []
SECONDS = {"ms": Fraction(1, 1000), "s": 1, "min": 60, "h": 3600, "days": 86400, "weeks": 604800}


def answers(programs, *options):
    done = run(*options, text="\n".join(programs) + "\n")
    lines = done.stdout.splitlines()
    check(done.returncode == 0 and not done.stderr and len(lines) == len(programs), f"a run failed: {done.stderr}")
    return lines


def compare(pairs):
    for (program, expected), given in zip(pairs, answers([program for program, _ in pairs])):
        check(given == str(expected), f"{program} gave {given}, not {expected}")


def random_date():
    if chance.random() < 0.5:
        return date.fromordinal(chance.randint(1, date.max.toordinal()))
    return date(100 * chance.randint(1, 99), chance.choice([1, 3]), 1) + timedelta(chance.randint(-2, 2))


def date_pairs():
    a, b = random_date(), random_date()
    return [(f'date("{a}") - date({b.year}, {b.month}, {b.day})', (a - b).days),
            (f'date("{a}") + {(b - a).days}', b),
            (f'date("{a}") - {(a - b).days} days', b),
            (f'weekday(date("{a}"))', WEEKDAYS[a.weekday()])]


def clock(span):
    minutes, seconds = divmod(abs(span) // timedelta(seconds=1), 60)
    text = f"{minutes // 60}:{minutes % 60:02}:{seconds:02}.{abs(span).microseconds:06}".rstrip("0").rstrip(".")
    return "-" * (span < timedelta()) + (text[:-3] if text.count(":") == 2 and text.endswith(":00") else text)


def duration_pairs():
    h, m, s, ms = chance.randrange(200), chance.randrange(60), chance.choice([0, 7, 59]), chance.choice([0, 5, 250])
    a = timedelta(hours=h, minutes=m, seconds=s, milliseconds=ms)
    b, times = timedelta(minutes=chance.randrange(9000)), chance.randint(1, 9)
    written = chance.choice([f"{h}:{m:02}:{s:02}.{ms:03}", f"{h}h{m}min{s}s{ms}ms", f"{h} h {m} min {s}.{ms:03} s"])
    span = a * times - b
    return [(f"{written} * {times} - {clock(b)}", clock(span))] if abs(span) >= timedelta(minutes=1) else []


def conversion():
    """An expression and a form in which its digits come to an end."""
    whole = chance.randint(-10**9, 10**9) >> chance.randrange(30)
    unit = chance.choice(list(SECONDS))
    return chance.choice([
        (f"{whole}/{2 ** chance.randrange(12)}", chance.choice(["hex", "oct", "bin", "dec", "base 16", "base 10"])),
        (f"{whole}e{chance.randint(-30, 30)}", chance.choice(["sci", "eng", "percent", "dec", "kB", "GB"])),
        (f"{whole}/{chance.randint(1, 999)}", chance.choice(["fraction"] + FACTORS)),
        (f"{whole}", chance.choice(["size", "KiB", "MiB", "GiB"] + FACTORS)),
        (f"{whole % 720} * pi / 180", "deg"),
        (f"{whole * SECONDS[unit]} * 1s / {10 ** chance.randrange(12)}", unit),
    ])


def check_reading_back(*options):
    cases = [conversion() for _ in range(600)]
    shown = answers([f"{value} to {form}" for value, form in cases], *options)
    tests = [f"approx({text}, {value}, 1e-40)" if form == "deg" else f"({text}) == {value}"
             for (value, form), text in zip(cases, shown)]
    compare([(test, "true") for test in tests])


def check_chance():
    rolls = 60000
    program = f"for k in 1..{rolls} {{ randint(1, 6) }}"
    counts = Counter(run("--seed", "1", program).stdout.split())
    check(set(counts) == set("123456") and all(abs(n - rolls / 6) < 5 * math.sqrt(rolls * 5 / 36)
                                               for n in counts.values()), f"the dice gave {counts}")
    means = answers(["mean(random() for k in 1..10000)", "mean(randint(0, 3 * 2^99) for k in 1..10000) / (3 * 2^99)"],
                    "--seed", "2")
    check(all(abs(float(mean) - 0.5) < 0.015 for mean in means), f"the means are {means}")
    seeded = [run("--seed", seed, "random()").stdout for seed in "778"]
    check(seeded[0] == seeded[1] != seeded[2], f"seeds 7, 7 and 8 gave {seeded}")
    check(run("random()").stdout != run("random()").stdout, "two runs with no seed agree")


compare([pair for _ in range(1000) for pair in date_pairs()])
compare([pair for _ in range(1000) for pair in duration_pairs()])
before = date.today()
check(run("today").stdout.strip() in (str(before), str(date.today())), "today is not today")
check_reading_back()
check_reading_back("--group")
check_chance()
finish()
