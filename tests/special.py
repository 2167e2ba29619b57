"""Special functions and complex expressions on seeded arguments, checked digit for digit against mpmath.

A value is used only if mpmath gives the same digits at two precisions.
"""
import os
import random
import re
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal

from harness import HAS_FLINT, check, finish, run, skip

try:
    import mpmath
    from mpmath import mp, mpc, mpf
    from mpmath.libmp import NoConvergence
except ImportError:
    skip("mpmath is not installed")
    finish()

chance = random.Random(int(os.environ.get("SEED", 1)))
ELEMENTARY = "sqrt exp ln log10 log2 sin cos tan sec csc cot asin acos atan sinh cosh tanh asinh acosh atanh".split()
PARTS = "abs re im conj arg cis".split()
SPECIAL = "gamma lgamma digamma zeta erf erfc normcdf ei ellipk ellipe lambertw".split()
BESSEL = "besselj bessely besseli besselk".split()


def lgamma(z):
    return mpmath.loggamma(z) if z.imag else mpmath.ln(abs(mpmath.gamma(z)))


def digamma(z):
    """mpmath's own series may never end for a small complex argument."""
    return mpmath.digamma(z + mp.dps) - mpmath.fsum(1 / (z + k) for k in range(mp.dps))


NAMES = {
    **vars(mpmath), "i": mpc(0, 1), "abs": abs, "lgamma": lgamma, "digamma": digamma, "cis": mpmath.expj,
    "log2": lambda z: mpmath.log(z, 2),
    "normcdf": lambda z: mpmath.erfc(-z / mpmath.sqrt(2)) / 2,
    "norminv": lambda p: mpmath.sqrt(2) * mpmath.erfinv(2 * p - 1),
    "gammainc": lambda a, z: z**a * mpmath.exp(-z) * mpmath.hyp1f1(1, a + 1, z) / mpmath.gamma(a + 1),
    "betainc": lambda a, b, z: mpmath.betainc(a, b, 0, z, regularized=True),
}


def decimal(low, high):
    return f"{chance.uniform(low, high):.{chance.randint(1, 4)}f}"


def somewhere():
    return f"({decimal(-4, 4)} + {decimal(-4, 4)}*i)"


def by_an_axis():
    """On an axis, where all the cuts lie, or just beside it."""
    along = chance.choice([decimal(-4, 4), decimal(-1, 1), "1", "-1"])
    off = chance.choice(["0", f"1e-{chance.randint(1, 40)}", f"-1e-{chance.randint(1, 40)}"])
    return chance.choice([f"({along} + {off}*i)", f"({along} + {off}*i)", f"({off} + {along}*i)"])


def operand():
    return chance.choice([somewhere, by_an_axis])()


def expression(depth):
    if depth == 0:
        return somewhere()
    a, b = expression(depth - 1), somewhere()
    return chance.choice([f"{chance.choice(ELEMENTARY + PARTS)}({a})", f"({a} {chance.choice('+-*/')} {b})",
                          f"({b} / {a})", f"({a} ^ {chance.choice([b, '3', '(-2)', '0.5', '(-1.5)', '0.3'])})"])


def elementary():
    yield from (f"{name}({by_an_axis()})" for name in ELEMENTARY + ["arg"] for _ in range(25))
    yield from (f"{by_an_axis()} ^ {chance.choice([somewhere(), '0.5', '0.3', '2.5'])}" for _ in range(80))
    yield from (expression(chance.randint(1, 3)) for _ in range(300))


def special(count):
    for _ in range(count):
        order = chance.choice([f"{decimal(-6, 6)}7", "0.5", somewhere()])
        a, b = (chance.choice([decimal(0.1, 9), decimal(50, 300), str(chance.randint(1, 9))]) for _ in "ab")
        yield from (f"{name}({operand()})" for name in SPECIAL)
        yield from (f"{name}({decimal(-30, 30)})" for name in SPECIAL)
        yield from (f"{name}({order}, {chance.choice([somewhere(), decimal(-9, 40)])})" for name in BESSEL)
        yield f"lambertw({chance.choice([operand(), decimal(-0.4, 0)])}, {chance.randint(-2, 2)})"
        yield f"erfinv({decimal(-0.9, 0.9)})"
        yield f"norminv({chance.choice([decimal(0.1, 0.9), f'1e-{chance.randint(1, 30)}'])})"
        yield f"agm({decimal(0.1, 9)}, {chance.choice([decimal(0.1, 900), f'4 + {somewhere()}'])})"
        yield f"beta({operand()}, {a})"
        yield f"gammainc({a}, {chance.choice([b, f'{a} + {decimal(0, 9)}', operand()])})"
        yield f"betainc({a}, {b}, {decimal(0.06, 0.94)})"
        yield f"betainc({decimal(0.1, 9)}, {decimal(0.1, 9)}, {somewhere()} / 3)"


def rounded(x, digits):
    return Context(digits, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX).plus(x)


def parts_at(text, working, digits):
    program = re.sub(r"(?<![a-z\d])\d[\d.]*(e-\d+)?", lambda number: f"mpf('{number[0]}')", text.replace("^", "**"))
    # mpmath takes a real argument for a point on a cut, as calx does.
    names = {name: (lambda *z, f=f: f(*(x if x.imag else x.real for x in z))) if name in SPECIAL else f
             for name, f in NAMES.items()}
    with mp.workdps(working):
        z = mpc(eval(program, names))
        if not mpmath.isfinite(z) or not mpf("1e-900") < abs(z) < mpf("1e900"):
            raise ValueError
        return [rounded(Decimal(mpmath.nstr(part, working)), digits) for part in (z.real, z.imag)]


def vouched(texts, digits):
    for text in texts:
        try:
            parts = parts_at(text, digits + 110, digits + 25)
            if parts == parts_at(text, digits + 150, digits + 25):
                yield text, parts
        except (ValueError, ZeroDivisionError, OverflowError, NoConvergence):
            continue


def read_parts(printed):
    number = r"[\d.]+(?:e[-+]\d+)?"
    match = re.fullmatch(f"(-?{number}(?=[-+]|$))?(?:([-+]?)({number})?(i))?", printed)
    return [match[1] or "0", match[2] + (match[3] or "1") if match[4] else "0"] if match and printed else None


def is_right(printed, value, digits):
    """Another count of digits than was asked for claims that the value is exactly that."""
    shown = len(Decimal(printed).as_tuple().digits)
    return rounded(Decimal(printed), digits + 25) == (rounded(value, digits) if shown == digits else value)


def compare(texts, digits):
    cases = list(vouched(texts, digits))
    done = run("-k", "--complex", "-d", str(digits), text="".join(f'{text}\n"#"\n' for text, _ in cases))
    answers = [answer.strip() for answer in done.stdout.split("#\n")[:-1]]
    check(len(answers) == len(cases) > 20 and not done.stderr, f"{len(answers)} answers: {done.stderr[-1200:]}")
    for (text, parts), printed in zip(cases, answers):
        found = read_parts(printed)
        check(found and all(is_right(*pair, digits) for pair in zip(found, parts)),
              f"--complex -d {digits} '{text}' gave {printed or 'an error'}, not {parts}")
    return [answer for answer in answers if answer]


def check_reads_back(answers, *options):
    """An answer, once printed in some way, is a program that prints itself."""
    printed = run(*options, text="\n".join(answers) + "\n").stdout
    again = run(*options, text=printed)
    check(printed.count("\n") == len(answers) and again.stdout == printed and not again.stderr,
          f"{options} does not read back: {again.stderr[-500:]}")


results = compare(elementary(), 20)
for way in [], ["--fraction"], ["--sci"], ["--float", "Float32", "-k"]:
    check_reads_back([answer for answer in results if "e" not in answer][::5], *way)
check_reads_back([answer for answer in results if "e" in answer][::3])
if HAS_FLINT:
    compare([*special(12), *(f"{name}({n}, {somewhere()})" for name in BESSEL for n in (0, 3))], 20)
    compare(special(2), 200)
else:
    skip("the special functions need FLINT")
finish()
