"""--float from text to text: against Python's floats, and against exact rounding for the other formats."""
import math
import random
import struct
from decimal import Decimal
from fractions import Fraction

from harness import check, finish, run

chance = random.Random(13)
FORMATS = {"Float16": (11, 5), "BFloat16": (8, 8), "Float32": (24, 8), "Float128": (113, 15), "200": (200, 21)}


def answers(name, programs):
    """What each prints, which is nothing after an error."""
    given = run("-k", "--float", name, text="".join(f'{program}\n"#"\n' for program in programs))
    printed = [answer.strip() for answer in given.stdout.split("#\n")[:-1]]
    check(len(printed) == len(programs) and "warning" not in given.stderr, f"{name}: {given.stderr[-500:]}")
    return zip(programs, printed)


def some_double():
    fraction = chance.choice([chance.getrandbits(52), chance.getrandbits(52), 0, 1, 2**52 - 1])
    exponent = chance.choice([chance.randrange(2047), chance.randint(960, 1100), 0, 1, 2046])
    return struct.unpack("d", struct.pack("Q", chance.getrandbits(1) << 63 | exponent << 52 | fraction))[0]


def python_value(program):
    try:
        value = eval(program, {"sqrt": math.sqrt})
    except (ZeroDivisionError, ValueError):
        return None
    return Decimal(repr(value)) if math.isfinite(value) else None


def check_doubles():
    programs = [repr(2.0**k) for k in range(-1074, 1024)] + [f"1e{k}" for k in range(-325, 310)]
    programs += ["9007199254740993.0", "2.4703282292062327e-324", "2.4703282292062328e-324", "1.7976931348623158e308"]
    for _ in range(1500):
        a, b, n = some_double(), some_double(), chance.getrandbits(chance.randint(1, 70))
        programs += [repr(a), f"({a!r}) {chance.choice('+-*/')} ({b!r})", f"sqrt({a!r})",
                     f"{n} {chance.choice('+-*/')} ({a!r})", f"{n % 10**15} / {chance.randint(1, 10**9)}"]
    for program, printed in answers("Float64", programs):
        value = python_value(program)
        check((Decimal(printed) if printed else None) == value, f"{program} gave {printed}, not {value}")


def nearest(x, precision, exponent_bits):
    """None on overflow."""
    top = x.numerator.bit_length() - x.denominator.bit_length()
    top += x >= Fraction(2) ** top
    limit = 2 ** (exponent_bits - 1)
    unit = Fraction(2) ** (max(top, 3 - limit) - precision)
    rounded = round(x / unit) * unit
    return rounded if top < limit or rounded < 2**limit else None


def is_shortest(printed, value, shape):
    """It reads back, and neither neighbour with a digit less does."""
    _, digits, exponent = Decimal(printed).as_tuple()
    shown = "".join(map(str, digits)).rstrip("0")
    unit = Fraction(10) ** (exponent + len(digits) - len(shown) + 1)
    shorter = [rounding(value / unit) * unit for rounding in (math.floor, math.ceil)] if len(shown) > 1 else []
    return nearest(Fraction(printed), *shape) == value and all(nearest(x, *shape) != value for x in shorter)


def exact_case(shape):
    reach = min(2 ** shape[1] // 7, 60)
    a, b = (f"{chance.uniform(1, 10):.{chance.randint(1, 17)}f}e{chance.randint(-reach, reach - 2)}" for _ in "ab")
    x, y = (nearest(Fraction(text), *shape) for text in (a, b))
    root = Fraction(math.isqrt(int(x * 4**900)), 2**900)
    program, value = chance.choice([(a, x), (f"{a} + {b}", x + y), (f"abs({a} - {b})", abs(x - y)),
                                    (f"{a} * {b}", x * y), (f"{a} / {b}", x / y), (f"sqrt({a})", root)])
    return program, nearest(value, *shape)


check_doubles()
for name, shape in FORMATS.items():
    cases = dict(exact_case(shape) for _ in range(700))
    for program, printed in answers(name, list(cases)):
        value = cases[program]
        check(printed == "" if value is None else printed != "" and is_shortest(printed, value, shape),
              f"--float {name} '{program}' gave {printed}, not {value}")
finish()
