"""solve, integrate and derivative on seeded problems whose answers are known by construction."""
import random
from fractions import Fraction

import mpmath
from mpmath import mpf

from harness import HAS_FLINT, check, finish, run, skip

mpmath.mp.dps = 120
rng = random.Random(14)
NAMES = {name: getattr(mpmath, name) for name in """sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp ln
    log10 sqrt cbrt gamma erf erfc erfinv zeta digamma lambertw ei ellipk ellipe agm besselj bessely besseli besselk
    floor pi""".split()}
NAMES.update(min=min, max=max, abs=abs, log2=lambda x: mpmath.log(x, 2), lgamma=mpmath.loggamma,
             gammainc=lambda a, x: mpmath.gammainc(a, 0, x, regularized=True),
             betainc=lambda a, b, x: mpmath.betainc(a, b, 0, x, regularized=True),
             norminv=lambda p: mpmath.sqrt(2) * mpmath.erfinv(2 * p - 1))


def exact(q):
    return mpf(q.numerator) / q.denominator


def value(text, x):
    """The numbers in `text` are whole, so Python's arithmetic on them is exact."""
    return eval(text.replace("^", "**"), dict(NAMES, x=x))


def fraction(low, high):
    return Fraction(rng.randint(low * 97, high * 97), 97)


def agrees(shown, truth, digits):
    shown = mpmath.mpmathify(shown.replace("i", "j").replace("+j", "+1j").replace("-j", "-1j"))
    return all(abs(a - b) <= abs(b) * mpf(10) ** (1 - digits) / 2 + mpf(10) ** -100
               for a, b in [(shown.real, mpmath.re(truth)), (shown.imag, mpmath.im(truth))])


def check_all(problems, *options, digits=20):
    """Each problem is a program and the number, or list of numbers, that it should print."""
    done = run("-d", str(digits), *options, text="".join(program + "\n" for program, _ in problems))
    lines = done.stdout.splitlines()
    check(done.returncode == 0 and len(lines) == len(problems), done.stderr[-1000:])
    for (program, truth), line in zip(problems, lines):
        shown = [item for item in line.strip("[]").split(", ") if item]
        truth = truth if isinstance(truth, list) else [truth]
        check(len(shown) == len(truth) and all(agrees(*pair, digits) for pair in zip(shown, truth)),
              f"{program} gave {line}, not {mpmath.nstr(truth, digits)}")


def expanded(factors):
    product = [Fraction(1)]
    for factor in factors:
        product = [sum(product[k - j] * c for j, c in enumerate(factor) if 0 <= k - j < len(product))
                   for k in range(len(product) + len(factor) - 1)]
    return " + ".join(f"({c}) * x^{k}" for k, c in enumerate(product))


def polynomial(with_complex):
    """Rational roots, some repeated and some very close, and cube roots that are shifted."""
    factors, roots = [], []
    for centre in rng.sample(range(-20, 20), rng.randint(1, 4)):
        centre += Fraction(rng.randint(1, 6), 7)
        for near in [centre, centre + Fraction(1, 10 ** rng.randint(3, 30))][:rng.randint(1, 2)]:
            if rng.random() < 0.6:
                factors += [[-near, 1]] * rng.randint(1, 3)
                roots.append(exact(near))
            else:
                factors += [[-near ** 3 - 2, 3 * near ** 2, -3 * near, 1]] * rng.randint(1, 2)
                roots += [exact(near) + mpmath.root(2, 3, k) for k in range(3 if with_complex else 1)]
    order = sorted(roots, key=lambda z: (mpmath.nint(mpmath.re(z) * 10 ** 60), mpmath.im(z)))
    return f"solve({expanded(factors)})", order


def periodic():
    """The roots of sin(w x) = c are known, and for c = 1 they are all double."""
    w, low, high = rng.randint(1, 9), fraction(-5, 0), fraction(1, 5)
    level = rng.choice([fraction(0, 1), Fraction(1), 1 - Fraction(1, 10 ** rng.randint(5, 40))])
    first = mpmath.asin(exact(level))
    roots = {(angle + 2 * mpmath.pi * k) / w for k in range(-9, 9) for angle in {first, mpmath.pi - first}}
    return f"solve(sin({w}x) = {level}, {low}, {high})", sorted(r for r in roots if exact(low) <= r <= exact(high))


# Each is monotone for x from 0.1 to 0.9.
SMOOTH = """sin(x) cos(x) tan(x) asin(x) acos(x) atan(3*x) sinh(x) cosh(x) tanh(x) asinh(x) acosh(1+x) atanh(x) exp(-x)
    ln(x) log2(x) log10(x) sqrt(x) cbrt(x) x^-3 2^x (2+x)^x x^pi gamma(x) lgamma(x) erf(x) erfc(x) erfinv(x) norminv(x)
    zeta(x) digamma(x) lambertw(x) lambertw(-x/3,-1) ei(x) ei(-x) ellipk(x) ellipe(x) agm(x,2) agm(2,x) besselj(1,x)
    bessely(1,x) besseli(2,x) besselk(0,x) gammainc(3,x) betainc(2,3,x) abs(x-1) min(x,2) max(x^2,x) x/(1+x)""".split()


def point():
    return Fraction(rng.randint(20, 80), 101)


def slope(text):
    at = point()
    return f"derivative({text}, {at})", mpmath.re(mpmath.diff(lambda x: value(text, x), exact(at), h=mpf(10) ** -40))


def inverse(text):
    level = mpmath.nstr(mpmath.re(value(text, exact(point()))), 8)
    root = mpmath.findroot(lambda x: mpmath.re(value(text, x)) - mpf(level), (0.1, 0.9), solver="anderson", tol=1e-80)
    return f"solve({text} = {level}, 0.1, 0.9)", [root]


def area(text):
    with mpmath.workdps(30):
        truth = mpmath.quad(lambda x: mpmath.re(value(text, x)), [mpf(3) / 8, mpf(1) / 2], method="gauss-legendre")
    return f"integrate({text}, 3/8, 1/2)", truth


def by_antiderivative():
    n, w, c = rng.randint(2, 9), 10 ** rng.randint(1, 3) + 7, rng.randint(1, 6)
    steep = 10 ** rng.randint(2, 12)
    integrand, primitive = rng.choice([
        (f"x * sin({w}x)", f"sin({w}*x) / {w}^2 - x * cos({w}*x) / {w}"),
        (f"x * cos({w}x^2)", f"sin({w}*x^2) / (2 * {w})"),
        (f"1 / (1 + ({steep}(7x - {c}))^2)", f"atan({steep} * (7*x - {c})) / (7 * {steep})"),
        (f"exp(-({steep}(7x - {c}))^2)", f"sqrt(pi) * erf({steep} * (7*x - {c})) / (14 * {steep})"),
        (f"1 / cosh({steep}(7x - {c}))^2 + sin(x)", f"tanh({steep} * (7*x - {c})) / (7 * {steep}) - cos(x)"),
        (f"abs(sin({n}x))", f"(2 * floor({n}*x / pi) - cos({n}*x - pi * floor({n}*x / pi))) / {n}"),
        (f"sqrt(abs(7x - {c}))", f"2 * (7*x - {c}) * sqrt(abs(7*x - {c})) / 21"),
        (f"floor({n}x)", f"floor({n}*x) * (x - (floor({n}*x) + 1) / (2 * {n}))"),
        (f"min(exp(x), {n})", f"min(exp(x), {n}) + {n} * max(x - ln({n}), 0)"),
    ])
    low, high = fraction(-2, 0), fraction(1, 3)
    return f"integrate({integrand}, {low}, {high})", value(primitive, exact(high)) - value(primitive, exact(low))


def improper():
    a, b = Fraction(rng.randint(1, 40), 11), Fraction(rng.randint(1, 40), 13)
    return rng.choice([
        (f"integrate(x^({a - 1}) * exp(-({b})x), 0, inf)", mpmath.gamma(exact(a)) / exact(b) ** exact(a)),
        (f"integrate(x^({a - 1}) * (1 - x)^({b - 1}), 0, 1)", mpmath.beta(exact(a), exact(b))),
        (f"integrate(1 / ((x - {a * 1000})^2 + {b}), -inf, inf)", mpmath.pi / mpmath.sqrt(exact(b))),
    ])


if HAS_FLINT:
    check_all([polynomial(False) for _ in range(60)], "--strict", digits=40)
    check_all([polynomial(True) for _ in range(20)], "--strict", "--complex", digits=40)
    check_all([periodic() for _ in range(40)], "--strict", digits=30)
    check_all([slope(text) for text in SMOOTH], "--strict")
    check_all([inverse(text) for text in SMOOTH], "--strict")
    check_all([area(text) for text in SMOOTH])
    check_all([by_antiderivative() for _ in range(45)], "--strict")
    check_all([improper() for _ in range(12)])
else:
    skip("solve and integrate, which need FLINT")
finish()
