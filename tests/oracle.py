"""Random nested expressions, checked digit for digit against mpmath.

mpmath makes no promise about cancellation, so each expression is evaluated at two precisions, both
far beyond what any of them loses, and is used only if the two agree on every digit asked for.
"""
import os
import random
from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal

from harness import HAS_FLINT, check, finish, run, skip

try:
    import mpmath
    from mpmath import mp, mpf
except ImportError:
    skip("mpmath is not installed")
    finish()

SEED = int(os.environ.get("SEED", 1))
PLAN = [(5, 1200), (20, 1800), (100, 800), (1000, 200)]  # digits, expressions
SPARE_DIGITS = 250

FUNCTIONS = {name: getattr(mpmath, name) for name in
             "sqrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split()}
FUNCTIONS.update(abs=abs, log2=lambda x: mpmath.log(x, 2), cbrt=lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)))
SPECIAL = {name: getattr(mpmath, name) for name in "gamma erf erfc zeta".split()}
SPECIAL["lgamma"] = lambda x: mpmath.ln(abs(mpmath.gamma(x)))
if HAS_FLINT:
    SPECIAL.update({name: getattr(mpmath, name) for name in "digamma lambertw ei ellipk ellipe".split()})
PAIRS = {
    "({} + {})": lambda a, b: a + b,
    "({} - {})": lambda a, b: a - b,
    "({} * {})": lambda a, b: a * b,
    "({} / {})": lambda a, b: a / b,
    "(abs({}) ^ {})": lambda a, b: abs(a) ** tame(b),
    "({} mod {})": lambda a, b: a - b * mpmath.floor(not_whole(a / b)),
    "atan2({}, {})": mpmath.atan2,
    "hypot({}, {})": mpmath.hypot,
    "log({}, {})": lambda a, b: mpmath.ln(real(a, True)) / mpmath.ln(real(b, True)),
}
# Where a function has a pole, a zero or the edge of its domain.
EDGES = [("tan", "pi/2"), ("sin", "pi"), ("cos", "pi/2"), ("ln", "1"), ("ln", "0"), ("sqrt", "0"), ("asin", "1"),
         ("acos", "1"), ("acos", "-1"), ("acosh", "1"), ("atanh", "1"), ("atanh", "-1"), ("log2", "1"),
         ("gamma", "-3"), ("gamma", "0"), ("lgamma", "1"), ("lgamma", "2"), ("zeta", "1"), ("zeta", "-2"),
         ("digamma", "0"), ("digamma", "-2"), ("ei", "0"), ("ellipk", "1"), ("ellipe", "1"), ("lambertw", "0")]


class Unusable(Exception):
    """The oracle cannot vouch for this one."""


class NotReal(Exception):
    pass


def real(x, positive=False):
    if not isinstance(x, mpf) or (positive and x < 0):
        raise NotReal
    if not mpmath.isfinite(x) or not mpf("1e-200") < abs(x) < mpf("1e200"):
        raise Unusable
    return x


def tame(x):
    if abs(x) > 200:
        raise Unusable
    return x


def not_whole(x):
    if abs(x - mpmath.nint(x)) < mpf("1e-150"):
        raise Unusable
    return x


def apply(name, x):
    if name in ("asin", "acos", "acosh", "atanh", "ln", "log2", "log10") and abs(x) < 2:
        not_whole(x)
    if name in SPECIAL or name in ("exp", "sinh", "cosh", "tanh"):
        tame(x)
    return real({**FUNCTIONS, **SPECIAL}[name](x))


def leaf(rng):
    top, bottom = rng.randint(1, 999) * rng.choice([1, 1, -1]), rng.choice([1, 7, 100, 1000, 997])
    return rng.choice([(f"({top}/{bottom})", lambda: mpf(top) / bottom)] * 4 + [
        ("pi", lambda: +mp.pi), ("e", lambda: +mp.e), ("phi", lambda: +mp.phi),
        rng.choice([("euler", lambda: +mp.euler), ("catalan", lambda: +mp.catalan)]),
        (f"({top}deg)", lambda: top * mp.pi / 180), (f"sqrt({abs(top)})", lambda: mpmath.sqrt(abs(top)))])


def expression(rng, depth, names):
    """Returns calx's text and a function that evaluates the same thing at mpmath's current precision."""
    if depth == 0:
        return leaf(rng)
    kind, name, places = rng.random(), rng.choice(names), rng.randint(1, 60)
    a, value_a = expression(rng, depth - 1, names)
    b, value_b = expression(rng, rng.randrange(depth), names)
    if kind < 0.4:
        return f"{name}({a})", lambda: apply(name, value_a())
    if kind < 0.7:
        form = rng.choice(list(PAIRS))
        return form.format(a, b), lambda: real(PAIRS[form](value_a(), value_b()))
    if kind < 0.75:
        power = rng.randint(-7, 7)
        return f"({a} ^ {power})", lambda: real(value_a() ** power)
    if kind < 0.87:
        return (f"({name}({b} + 1e-{places} * {a}) - {name}({b}))",
                lambda: real(apply(name, value_b() + value_a() / 10**places) - apply(name, value_b())))
    name, edge = rng.choice([pair for pair in EDGES if pair[0] in names])
    return (f"{name}({edge} + 1e-{places} * {a})",
            lambda: apply(name, eval(edge, {"pi": mp.pi}) + value_a() / 10**places))


def decimal_value(value, digits):
    with mp.workdps(digits):
        return Decimal(mpmath.nstr(value(), digits))


def rounded(x, digits):
    return Context(digits, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX).plus(x)


def make_cases(rng, digits, count):
    """Yields texts with their values, or with None where the expression is not real."""
    while count > 0:
        special = digits <= 100 and rng.random() < 0.3
        text, value = expression(rng, rng.randint(1, 4), list(FUNCTIONS) + list(SPECIAL) * special)
        try:
            rough = rounded(decimal_value(value, digits + SPARE_DIGITS), digits + 30)
            if rough != rounded(decimal_value(value, digits + 2 * SPARE_DIGITS), digits + 30):
                continue
        except NotReal:
            rough = None
            if rng.random() < 0.8:
                continue
        except (Unusable, ZeroDivisionError, ValueError):
            continue
        count -= 1
        yield text, rough


def is_right(printed, value, digits):
    if value is None or printed == "":
        return value is None and printed == ""
    shown = len(Decimal(printed).as_tuple().digits)
    if printed.lstrip("-").isdigit() and shown > digits:
        return rounded(Decimal(printed), digits + 25) == rounded(value, digits + 25)
    # Fewer digits claim that the value is exactly that, so thirty more must agree.
    return Decimal(printed) == (rounded(value, digits) if shown == digits else value)


for digits, count in PLAN:
    cases = list(make_cases(random.Random(SEED * 10000 + digits), digits, count))
    done = run("-k", "-d", str(digits), text="".join(f'{text}\n"#"\n' for text, _ in cases))
    answers = [answer.strip() for answer in done.stdout.split("#\n")[:-1]]
    check(len(answers) == count and done.returncode in (0, 2), f"{len(answers)} answers: {done.stderr[-900:]}")
    for (text, value), printed in zip(cases, answers):
        check(is_right(printed, value, digits), f"-d {digits} '{text}' gave {printed or 'an error'}, not {value}")
finish()
