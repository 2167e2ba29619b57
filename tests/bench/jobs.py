"""The jobs that have floors: for each, the same work as calx and as each peer would be asked for it.

Each group yields a name and a function for every job, so that only the chosen ones make their inputs.
"""
import random
import re
from itertools import cycle, islice

from job import PYTHON, Job, Run, calx, gp, near_numbers, python, same_digits, same_numbers


def integer(rng):
    digits = rng.randint(1, 9)
    return rng.randrange(10**(digits - 1), 10**digits)


def price(rng, most):
    return f"{rng.randrange(1, most * 100) / 100:.2f}"


def lines(count, line):
    """They repeat after half a million, for making them takes longer than any job."""
    rng = random.Random(1)
    return "".join(islice(cycle(line(rng) + "\n" for _ in range(500_000)), count))


def streams(scale):
    def arithmetic(title, floor, line, setting=""):
        text = lines(300_000 * scale, line)
        peers = [Run("bc", ["bc", "-q"], setting + text), Run("calc", ["calc", "-p", "-q"], text),
                 gp(text, agree=near_numbers)]
        return Job(f"{300_000 * scale:,} lines of {title}", floor, calx(text=text), peers, same_numbers)

    yield "integers", lambda: arithmetic(
        "integer expressions", 8, lambda r: f"({integer(r)} + {integer(r)}) * {integer(r)} % {integer(r)}")
    yield "decimals", lambda: arithmetic(
        "decimal expressions", 6, lambda r: f"{price(r, 1000)} * {price(r, 100)} + {price(r, 10)}", "scale=4\n")

    def functions(title, line):
        text = lines(50_000 * scale, line)
        peer = gp(text.replace("ln", "log"), "-D", "realprecision=20")
        return Job(f"{50_000 * scale:,} lines of {title}", 2, calx(text=text), [peer], same_digits)

    names = ["sin", "exp", "ln", "sqrt", "atan"]
    yield "functions", lambda: functions(
        "one of sin, exp, ln, sqrt, atan", lambda r: f"{r.choice(names)}({price(r, 30)})")
    yield "formulas", lambda: functions(
        "all five, summed", lambda r: " + ".join(f"{name}({price(r, 30)})" for name in names))


def same_totals(ours, theirs):
    """Every key has the same total to the cent, whatever the order and the layout."""
    def totals(text):
        return {key: round(float(total) * 100) for key, total in re.findall(r"(shop\d+)\W+([\d.]+)", text)}
    return totals(ours) == totals(theirs) != {}


def tables(scale):
    def column():
        text = lines(2_000_000 * scale, lambda r: price(r, 1000))
        program = '{ s += $1 } END { printf "%.2f\\n", s }'
        exact = Run("Python", [PYTHON, "-c", "import sys, decimal; print(sum(map(decimal.Decimal, sys.stdin)))"], text)
        awks = [Run(awk, [awk, program], text, near_numbers) for awk in ("mawk", "gawk")]
        return Job(f"--sum over {2 * scale} million prices", 5, calx("--sum", text=text), [exact, *awks], same_numbers)

    def totals(title, floor, arguments, with_datamash=False):
        text = lines(1_000_000 * scale, lambda r: f"shop{r.randrange(100)},{r.randrange(1, 20)},{price(r, 1000)}")
        program = '{ t[$1] += $3 } END { for (k in t) printf "%s %.2f\\n", k, t[k] }'
        peers = [Run("mawk", ["mawk", "-F,", program], text)]
        if with_datamash:
            peers.append(Run("datamash", ["datamash", "-t,", "-s", "-g1", "sum", "3"], text))
        return Job(f"Totals by key over {1_000_000 * scale:,} CSV rows, {title}", floor, calx(*arguments, text=text),
                   peers, same_totals)

    yield "sum", column
    yield "each", lambda: totals(
        "in --each", 1.5, ["-F,", "-e", "t = {}", "--each", "t[$1] = (t[$1] ?? 0) + $3", "--end", "t"])
    yield "by", lambda: totals("with --by", 3, ["--by", "1", "-c", "3", "--sum"], with_datamash=True)


def small_loop(n):
    return Job(f"A loop of {n:,} `s += i*i % 7`", 4, calx(f"s = 0; for i in 0..<{n} {{ s += i*i % 7 }}; s"),
               [python(f"s = 0\nfor i in range({n}): s += i*i % 7\nprint(s)"),
                Run("mawk", ["mawk", f"BEGIN {{ for (i = 0; i < {n}; i++) s += i*i % 7; print s }}"]),
                gp(f"s = 0; for(i = 0, {n} - 1, s += i*i % 7); s")])


def congruential(n):
    step = "x = (x * 2862933555777941757 + 3037000493) % 2^64"
    return Job(f"{n:,} steps of `x = (x * A + C) % 2^64`", 1.5, calx(f"x = 1; for i in 1..{n} {{ {step} }}; x"),
               [python(f"x = 1\nfor i in range({n}): {step.replace('^', '**')}\nprint(x)"),
                gp(f"x = 1; for(i = 1, {n}, {step}); x")])


def sieve(n):
    ours = (f"n = {n}; s = [true for i in 0..n]; count = 0\n"
            "for i in 2..n { if s[i] { count += 1; j = i * i; while j <= n { s[j] = false; j += i } } }; count")
    theirs = (f"n = {n}; s = [True] * (n + 1); count = 0\nfor i in range(2, n + 1):\n if s[i]:\n  count += 1\n"
              "  for j in range(i * i, n + 1, i): s[j] = False\nprint(count)")
    return Job(f"A sieve over a list of {n:,}", 1.5, calx(ours), [python(theirs)])


def logistic(n):
    step = "x = 3.9 * x * (1 - x)"
    return Job(f"{n:,} steps of `{step}` in Float64", 1.5,
               calx("--float", "Float64", f"x = 0.3; for i in 1..{n} {{ {step} }}; x"),
               [python(f"x = 0.3\nfor i in range({n}): {step}\nprint(x)")], same_numbers)


def loops(scale):
    def reals(title, ours, theirs):
        return Job(title, 1, calx(ours), [gp(theirs)], same_digits)

    yield "loop", lambda: small_loop(3_000_000 * scale)
    yield "congruential", lambda: congruential(2_000_000 * scale)
    yield "sieve", lambda: sieve(2_000_000 * scale)
    yield "float", lambda: logistic(1_000_000 * scale)
    terms, roots, steps = 1_000_000 * scale, 500_000 * scale, 100_000 * scale
    yield "cubes", lambda: reals(
        f"`s += 1/k^3` to {terms:,}", f"s = 0; for k in 1..{terms} {{ s += 1/k^3 }}; s",
        f"s = 0.; for(k = 1, {terms}, s += 1/k^3); s")
    yield "roots", lambda: reals(
        f"`sum(sqrt(k + 0.5) for k in 1..{roots})`", f"sum(sqrt(k + 0.5) for k in 1..{roots})",
        f"sum(k = 1, {roots}, sqrt(k + 0.5))")
    start, step = "x = 1; v = 0; h = 0.0001", "v -= h*sin(x); x += h*v"
    yield "pendulum", lambda: reals(
        f"{steps:,} steps of `{step}`", f"{start}; for i in 1..{steps} {{ {step} }}; x",
        f"{start}; for(i = 1, {steps}, {step}); x")


def factoring(count):
    def prime(rng, least):
        return next(n for n in range(rng.randrange(least, 2 * least) | 1, 3 * least, 2) if pow(2, n - 1, n) == 1)

    def same_factors(ours, theirs):
        return re.findall(r"\d{20,}", ours) == re.findall(r"\d{20,}", theirs) != []

    text = lines(count, lambda r: f"factor({prime(r, 10**27) * prime(r, 10**27)})")
    what = "a 55-digit product" if count == 1 else f"{count} 55-digit products"
    return Job(f"Factoring {what} of two primes", 0.6, calx(text=text),
               [gp(text.replace("factor", "print(factor").replace(")", "))"))], same_factors)


def large_numbers(scale):
    def exact(floor, expression):
        return Job(f"{expression}, printed", floor, calx(expression), [gp(f"print({expression})")])

    def real(floor, digits, expression):
        theirs = expression.replace("pi", "Pi").replace("ln", "log")
        return Job(f"{digits:,} digits of {expression}", floor, calx("-d", str(digits), expression),
                   [gp(f"default(realprecision, {digits}); print({theirs})")], same_digits)

    yield "power", lambda: exact(1.25, f"3^{8_400_000 * scale}")
    yield "factorial", lambda: exact(1.25, f"{740_000 * scale}!")
    yield "binomial", lambda: exact(1, f"binomial(10^9, {500_000 * scale})")
    yield "pi", lambda: real(1.3, 1_000_000 * scale, "pi")
    yield "root", lambda: real(1.25, 2_000_000 * scale, "sqrt(2)")
    yield "ln", lambda: real(1, 1_000_000 * scale, "ln(2)")
    yield "mixed", lambda: real(1.3, 100_000 * scale, "exp(1.5) + ln(3) + sin(1)")
    yield "gamma", lambda: real(1, 5_000 * scale, "gamma(2/7) + gamma(sqrt(3))")
    yield "factor", lambda: factoring(scale)


def as_bc(scale):
    def job(title, floor, text, *options, rounds=Job.rounds):
        command = ["bc", "-q", *options]
        return Job(f"As bc: {title}", floor, Run("calx", command, text), [Run("bc", command, text)], rounds=rounds)

    count, steps = 300_000 * scale, 1_000_000 * scale
    yield "bc-start", lambda: job("start-up", 1, "2+2\n", rounds=400)
    yield "bc-library", lambda: job("start-up with -l", 1, "s(1)\n", "-l", rounds=400)
    yield "bc-lines", lambda: job(f"{count:,} lines with `scale=6`", 6, "scale=6\n" + lines(
        count, lambda r: f"({price(r, 1000)} + {price(r, 100)}) * {price(r, 10)} / {price(r, 100)}"))
    yield "bc-loop", lambda: job(
        f"a loop of {steps:,} `s += i*i % 7`", 5, f"for (i = 0; i < {steps}; i++) s += i*i % 7\ns\n")
    yield "bc-recursion", lambda: job(
        f"{1_028_457 * scale:,} recursive calls for Fibonacci numbers", 5,
        "define f(n) { if (n < 2) return n; return f(n - 1) + f(n - 2) }\n" + "f(28)\n" * scale)
    yield "bc-pi", lambda: job(f"`scale={2500 * scale}; 4*a(1)`", 100, f"scale={2500 * scale}; 4*a(1)\n", "-l")


def all_jobs(scale):
    yield "start", lambda: Job(
        "Start-up, one small expression", 1, calx("2+2"),
        [Run("expr", ["expr", "2", "+", "2"]), Run("bc", ["bc", "-q"], "2+2\n")], rounds=400)
    for group in streams, tables, loops, large_numbers, as_bc:
        yield from group(scale)
