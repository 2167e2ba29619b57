"""The benchmark's jobs: for each, the same work as calx and as each peer would be asked for it."""
import random
import shutil
from dataclasses import dataclass, field
from decimal import Decimal, localcontext

GP = ["gp", "-q", "-f", "-s", "2000M"]
PYTHON = shutil.which("python3", path="/usr/bin") or "python3"


@dataclass
class Run:
    name: str
    command: list
    input: str = ""


@dataclass
class Job:
    title: str
    target: float
    calx: Run
    peers: list = field(default_factory=list)  # the first is the one that calx must agree with
    agree: object = str.__eq__
    rounds: int = 5


def calx(*arguments, text=""):
    return Run("calx", list(arguments), text)


def same_numbers(ours, theirs):
    return list(map(Decimal, ours.split())) == list(map(Decimal, theirs.split()))


def same_digits(ours, theirs):
    """Peers do not promise their last digits, so those are left out of the comparison."""
    ours, theirs = ours.split(), theirs.replace(" E", "E").split()
    with localcontext() as context:
        context.Emin, context.Emax, context.prec = -10**9, 10**9, 30
        return len(ours) == len(theirs) and all(
            abs(Decimal(a) - Decimal(b)) <= abs(Decimal(a)).scaleb(4 - max(len(Decimal(a).as_tuple().digits), 20))
            for a, b in zip(ours, theirs))


def streams(rng, scale):
    def integer():
        digits = rng.randint(1, 9)
        return rng.randrange(10**(digits - 1), 10**digits)

    def price(most):
        return f"{rng.randrange(1, most * 100) / 100:.2f}"

    def line_jobs(title, target, lines, agree, setting=""):
        text = "".join(lines)
        peers = [Run("bc", ["bc", "-q"], setting + text),
                 Run("calc", ["calc", "-p", "-q"], text), Run("PARI/GP", GP, text)]
        return Job(title, target, calx(text=text), peers, agree)

    count = 300_000 * scale
    yield "integers", lambda: line_jobs(f"{count:,} lines of integer expressions", 8, (
        f"({integer()} + {integer()}) * {integer()} % {integer()}\n" for _ in range(count)), str.__eq__)
    yield "decimals", lambda: line_jobs(f"{count:,} lines of decimal expressions", 6, (
        f"{price(1000)} * {price(100)} + {price(10)}\n" for _ in range(count)), same_numbers, "scale=4\n")

    def functions(title, line):
        text = "".join(line() + "\n" for _ in range(50_000 * scale))
        peer = Run("PARI/GP", GP + ["-D", "realprecision=20"], text.replace("ln", "log"))
        return Job(f"{50_000 * scale:,} lines of {title}", 2, calx(text=text), [peer], same_digits)

    names = ["sin", "exp", "ln", "sqrt", "atan"]
    yield "functions", lambda: functions(
        "one of sin, exp, ln, sqrt, atan", lambda: f"{rng.choice(names)}({price(30)})")
    yield "formulas", lambda: functions(
        "all five, summed", lambda: " + ".join(f"{name}({price(30)})" for name in names))

    def column():
        text = "".join(price(1000) + "\n" for _ in range(2_000_000 * scale))
        program = '{ s += $1 } END { printf "%.2f\\n", s }'
        exact = Run("Python", [PYTHON, "-c", "import sys, decimal; print(sum(map(decimal.Decimal, sys.stdin)))"], text)
        return Job(f"--sum over {2 * scale} million prices", 5, calx("--sum", text=text),
                   [exact, Run("mawk", ["mawk", program], text), Run("gawk", ["gawk", program], text)], same_numbers)
    yield "sum", column


def loop(count):
    python = f"def f():\n s = 0\n for i in range({count}): s += i*i % 7\n print(s)\nf()"
    awk = f"BEGIN {{ for (i = 0; i < {count}; i++) s += i*i % 7; print s }}"
    return Job(f"A loop of {count:,} `s += i*i % 7`", 4,
               calx(f"s = 0; for i in 0..<{count} {{ s += i*i % 7 }}; s"),
               [Run("Python", [PYTHON, "-c", python]), Run("mawk", ["mawk", awk]),
                Run("PARI/GP", GP, f"s = 0; for(i = 0, {count} - 1, s += i*i % 7); s\n")])


def exact(title, expression):
    return Job(title, 1.25, calx(expression), [Run("PARI/GP", GP, f"print({expression})\n")])


def real(title, target, digits, expression):
    theirs = expression.replace("pi", "Pi").replace("ln", "log")
    return Job(f"{digits:,} digits of {title}", target, calx("-d", str(digits), expression),
               [Run("PARI/GP", GP, f"default(realprecision, {digits}); print({theirs})\n")], same_digits)


def all_jobs(scale):
    """Yields a name and a function for each job, so that only the chosen ones make their inputs."""
    yield "start", lambda: Job(
        "Start-up, one small expression", 1.1, calx("2+2"),
        [Run("expr", ["expr", "2", "+", "2"]), Run("bc", ["bc", "-q"], "2+2\n")], rounds=400)
    yield from streams(random.Random(1), scale)
    yield "loop", lambda: loop(3_000_000 * scale)
    yield "power", lambda: exact(f"3^{8_400_000 * scale}, printed", f"3^{8_400_000 * scale}")
    yield "factorial", lambda: exact(f"{740_000 * scale}!, printed", f"{740_000 * scale}!")
    yield "pi", lambda: real("pi", 1.3, 1_000_000 * scale, "pi")
    yield "root", lambda: real("sqrt(2)", 1.25, 2_000_000 * scale, "sqrt(2)")
    yield "mixed", lambda: real("exp(1.5) + ln(3) + sin(1)", 1.3, 100_000 * scale, "exp(1.5) + ln(3) + sin(1)")
