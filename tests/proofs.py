"""Seeded true identities, and the same ones off by a little. No near miss may pass as equal in silence."""
import random

from harness import HAS_FLINT, check, finish, run

rng = random.Random(13)


def identity():
    a, b = rng.sample([2, 3, 5, 6, 7, 10, 11], 2)
    n, t = rng.randint(2, 12), f"({rng.randint(1, 30)}/{rng.choice([1, 7, 11])})"
    return rng.choice([
        (f"(sqrt({a}) + sqrt({b}))^2", f"{a + b} + 2sqrt({a * b})"),
        (f"sqrt({a + b} + 2sqrt({a * b}))", f"sqrt({a}) + sqrt({b})"),
        (f"root({a}, {n})^{n}", f"{a}"),
        (f"phi^{n + 2}", f"phi^{n + 1} + phi^{n}"),
        (f"ln({a * b}) + ln({a}^{n})", f"{n + 1}ln({a}) + ln({b})"),
        (f"exp({t}) * exp({n})", f"exp({t} + {n})"),
        (f"sin({t})^2 + cos({t})^2", "1"),
        (f"sin(2 * {t})", f"2sin({t}) * cos({t})"),
        (f"cosh({t})^2", f"1 + sinh({t})^2"),
        (f"atan({n}) + atan(1/{n})", "pi/2"),
        (f"(pi + {a})^2 - {a}^2", f"pi * (pi + {2 * a})"),
        (f"erf({t}) * {n}", f"erf({t}) * {n - 1} + erf({t})"),
    ])


for _ in range(40):
    left, right = identity()
    if HAS_FLINT:
        done = run("--strict", f"{left} == {right}; floor({left} - ({right}) + 5)")
        check(done.stdout == "true\n5\n", f"{left} == {right} was not proved: {done.stdout}{done.stderr}")

    places = rng.choice([rng.randint(1, 400), rng.randint(400, 20000), 20000])
    sign = rng.choice("+-")
    miss = f"{right} {sign} 1e-{places}"
    done = run(f"{left} == {miss}; {left} < {miss}; floor({miss} - ({left}))")
    truth = "false\ntrue\n0\n" if sign == "+" else "false\nfalse\n-1\n"
    check(done.stdout == truth or "warning: " in done.stderr, f"{left} against {miss}: {done.stdout}{done.stderr}")
    if HAS_FLINT:
        check(done.stderr == "", f"{left} against {miss} was not told apart: {done.stderr}")
finish()
