"""The evaluator's short ways with integers, constants and list items, against Python and against the general code."""
import math
import operator
import random

from harness import check, finish, run

rng = random.Random(1)


def quotient(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


OPERATORS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.floordiv, "//": quotient,
    "%": lambda a, b: a - b * quotient(a, b), "div": operator.floordiv, "mod": operator.mod, "&": operator.and_,
    "|": operator.or_, "xor": operator.xor, "<<": operator.lshift, ">>": operator.rshift, "^": operator.pow,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne,
}


def integer():
    bits = rng.choice([0, 1, 5, 31, 32, 62, 63, 64, 65, 127, 128, 129, 192, 700])
    return rng.choice([1, 1, -1]) * rng.choice([2**bits, 2**bits + rng.randint(-2, 2), rng.getrandbits(bits)])


def operands(name):
    a, b = integer(), integer()
    if name in ("<<", ">>", "^"):
        return (a if name != "^" else a % 2**66 - 3), rng.choice([0, 1, 2, 3, 31, 61, 62, 63, 64])
    if name in ("/", "//", "%", "div", "mod"):
        b = b or 1
    b = a if a and rng.random() < 0.1 else b
    return (a * b if name == "/" else a), b


def operations():
    """Each as constants to fold, on variables and on items, and in place. Shared operands must not change."""
    for name in list(OPERATORS) * 120:
        a, b = operands(name)
        value = OPERATORS[name](a, b)
        shown = str(value).lower()
        yield f"for i in 1..1 {{ ({a}) {name} ({b}) }}", [shown]
        yield (f"a = {a}; b = {b}; v = [a, [b], 0]; for i in 1..2 {{ x = a {name} b; v[2] = v[0] {name} v[1][0] }}"
               "; x; v[2]; a; b", [shown, shown, str(a), str(b)])
        if not isinstance(value, bool) and name != "xor":
            yield (f"x = {a}; y = x; v = [x]; for i in 1..1 {{ x {name}= {b}; v[0] {name}= {b} }}; x; v[0]; y",
                   [shown, shown, str(a)])


def item_changes():
    """Rows and whole lists are shared at random, and no copy may see another's change."""
    for _ in range(150):
        lists = {name: [[1, 2, 3], [4, 5, 6]] for name in "ab"}
        steps = []
        for _ in range(12):
            to, source = rng.choices("ab", k=2)
            i, j, k, number = rng.randrange(2), rng.randrange(3), rng.randrange(2), integer()
            text, row = rng.choice([
                (f"[{j}] = {number}", lambda old: number), (f"[{j}] += {number}", lambda old: old + number),
                (f"[{j}] = {source}[{k}][2 - {j}] * 3", lambda old: lists[source][k][2 - j] * 3),
                (f" = {source}[{k}]", None), ("", None)])
            if row:
                lists[to][i][j] = row(lists[to][i][j])
            elif text:
                lists[to][i] = list(lists[source][k])
            else:
                lists[to] = [list(items) for items in lists[source]]
            steps.append(f"{to}[{i}]{text}" if text else f"{to} = {source}")
        yield (f"a = [[1, 2, 3], [4, 5, 6]]; b = a; for i in 1..1 {{ {'; '.join(steps)} }}; a; b",
               [str(lists["a"]), str(lists["b"])])


def keys_and_divisors():
    """An Int finds the entry that an equal number of another kind made."""
    for _ in range(200):
        a, b, count = integer(), integer(), rng.randrange(4)
        yield f"d = {{}}; d[Int1024({a})] = 1; d[{a}] += 1; d[{a} + 1] = 5; d[Int1024({a})]", ["2"]
        yield f"gcd({a}, {b})", [str(math.gcd(a, b))]
        yield f"v = [{abs(a)} for i in 0..<{count}]; w = v; v += [1]; w", [str([abs(a)] * count)]


def float_steps():
    for _ in range(200):
        x, y, n, (first, second) = rng.random(), rng.random(), rng.randint(1, 99), rng.choices("+-*/", k=2)
        apply = {**OPERATORS, "/": operator.truediv}
        value = apply[second](x, apply[first](y, n))
        yield f"x = {x!r}; x {second}= {y!r} {first} {n}; x == {value!r}", ["true"]


def check_all(cases, *options):
    cases = list(cases)
    result = run(*options, text="".join(program + "\n" for program, _ in cases))
    lines = iter(result.stdout.splitlines())
    check(result.returncode == 0, result.stderr)
    for program, expected in cases:
        found = [next(lines, "") for _ in expected]
        check(found == expected, f"{program} gave {found}, not {expected}")
        if found != expected:
            return


def check_refusal(program, words, *options):
    result = run(*options, program)
    check(result.returncode == 2 and words in result.stderr, f"{program} gave {result.stdout}{result.stderr}")


check_all(operations())
check_all(item_changes())
check_all(float_steps(), "--float", "Float64")
check_all(keys_and_divisors())
check_all([("v = [2^64, 2]; v[1] = v; v[0] = v[0]; v[0] -= v[0]; v", [f"[0, [{2**64}, 2]]"])])
# Rounding to floats turns most of the short ways off, and leaves integers exact.
check_all((case for case in operations() if " /" not in case[0]), "--float", "Float64")
check_all([("for i in 1..1 { x = 0; x = 7 / 2; x; 2^-1; (2^64 + 1) / 2 }", ["3.5", "0.5", "9223372036854775808.5"]),
           ("for i in 1..1 { if i > 1 { 1 // 0; 2^2^64 }; 5 }", ["5"])])
check_refusal("v = [1]; for i in 0..1 { v[i] = 2 }", "index 1 is out of range")
check_refusal("v = [1]; for i in 0..1 { x = v[-i] }", "index -1 is out of range")
check_refusal("[0 for i in 0..10^30]", "limit")
check_refusal("let v = [1]; for i in 0..0 { v[i] = 2 }", "is a constant")
check_refusal("for i in 1..1 { 2^64 % (3 - 3) }", "division by zero")
check_refusal("for i in 1..1 { 2^200 }", "limit of 50", "--max-digits", "50")
check_refusal("x = 2^100; for i in 1..1 { x *= x }", "limit of 50", "--max-digits", "50")
finish()
