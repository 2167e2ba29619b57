"""Number theory on seeded inputs, against brute force and against numbers built from known primes."""
import math
import os
import random
import resource
import signal
import subprocess
import tempfile
import time
from fractions import Fraction
from pathlib import Path

from harness import CALX, HAS_FLINT, check, finish, run, skip

chance = random.Random(14)


def is_prime(n):
    """Miller-Rabin, which with these bases is certain up to 3 * 10^24."""
    bases = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)
    if n < 2 or any(n % base == 0 for base in bases):
        return n in bases
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(pow(base, odd, n) == 1 or any(pow(base, odd << k, n) == n - 1 for k in range(twos)) for base in bases)


def random_prime(bits):
    n = chance.getrandbits(bits) | 1 << bits - 1
    while not is_prime(n):
        n += 1
    return n


def compare(cases, *options, **how):
    """Runs the programs in one process. Each prints one line."""
    cases = list(cases)
    given = run(*options, text="".join(f"{program}\n" for program, _ in cases), **how)
    lines = given.stdout.splitlines()
    check(len(lines) == len(cases) and not given.stderr, f"{cases[0][0]} and those after it: {given.stderr}")
    for (program, expected), line in zip(cases, lines):
        check(line == str(expected), f"{program} gave {line}, not {expected}")


def factored(primes):
    return f"factor({math.prod(primes)})", sorted(primes)


def factorisations():
    for _ in range(600):
        yield factored([random_prime(chance.randint(2, 32)) for _ in range(chance.randint(1, 4))])
    for bits in range(33, 71):
        yield factored([random_prime(bits), random_prime(bits)])
    for _ in range(30):
        repeated = [random_prime(chance.randint(16, 36)) for _ in range(3)]
        yield factored([prime for prime in repeated for _ in range(chance.randint(1, 4))])
    yield factored([random_prime(44) for _ in range(3)])
    yield factored([random_prime(30), random_prime(40), random_prime(600)])
    yield factored([random_prime(200)] * 60)
    yield "factor(-2^63)", [-1] + [2] * 63
    yield "factor(Int8(-128))", [-1] + [2] * 7


def small_numbers():
    for n in range(1, 400):
        yield f"divisors({-n if n % 3 else n})", [d for d in range(1, n + 1) if n % d == 0]
        yield f"totient({n})", sum(math.gcd(k, n) == 1 for k in range(1, n + 1))
    for m in [*range(1, 70), 128, 243, 256, 360, 625, 1024, 1800, 2401, 5040]:
        for a in range(-1, m) if m < 70 else [chance.randrange(m) ** chance.randint(1, 3) for _ in range(40)]:
            yield f"sqrtmod({a}, {m})", [x for x in range(m) if (x * x - a) % m == 0]


def large_square_roots():
    for _ in range(40):
        p, q = random_prime(30), random_prime(90)
        m = 2 ** chance.randint(3, 200) * p ** chance.randint(1, 5) * q
        x = chance.randrange(m) | 1
        misses = f"sum((y^2 - {x * x}) % {m} for y in r)"
        yield f"r = sqrtmod({x * x}, {m}); [len(r), sum(1 for y in r if y == {x}), {misses}]", [16, 1, 0]


def ranges_of_primes():
    for _ in range(200):
        first = chance.choice([0, 0, 10**6, 2**32, 10**15, 2**62, 2**63, 2**64, 10**22]) + chance.randint(-150, 150)
        step = chance.choice([1, 1, 2, 3, 30, 101, -1, -4])
        last = first + step * chance.randint(0, 150)
        items = range(first, last + (1 if step > 0 else -1), step)
        yield f"primes({first}..{last} by {step})", [n for n in items if is_prime(n)]
        if first > 2:
            yield f"prevprime({first})", next(n for n in range(first - 1, 1, -1) if is_prime(n))
    yield "len(primes(1..10^6))", 78498


def congruences():
    for _ in range(300):
        primes = [random_prime(chance.randint(2, 70)) for _ in range(chance.randint(0, 3))]
        primes = [p for p in primes if p > 2]
        a = chance.randint(-10**6, 10**6)
        yield f"jacobi({a}, {math.prod(primes)})", math.prod((pow(a, p // 2, p) + 1) % p - 1 for p in primes)
        moduli = [chance.randint(1, 10 ** chance.randint(1, 25)) for _ in range(chance.randint(0, 5))]
        x = chance.randrange(math.lcm(*moduli))
        yield f"crt({[x % m + m * chance.randint(-2, 2) for m in moduli]}, {moduli})", x


def terms_of(x, most):
    terms = [math.floor(x)]
    while x != terms[-1] and len(terms) < most:
        x = 1 / (x - terms[-1])
        terms.append(math.floor(x))
    return terms


def best(program, x, largest):
    closest = x.limit_denominator(largest)
    return f"fraction({program}, {largest})", closest


def continued_fractions():
    for _ in range(400):
        size = 10 ** chance.randint(1, 30)
        x = Fraction(chance.randint(-size, size), chance.randint(1, size))
        yield f"cfrac({x})", terms_of(x, math.inf)
        yield best(x, x, chance.randint(1, 10 ** chance.randint(0, 12)))
    for _ in range(150):
        n, shift, count = chance.randint(2, 10**6), chance.randint(-2000, 5), chance.randint(1, 150)
        x = Fraction(math.isqrt(n * 10**4000), 10**2000) + shift
        yield f"cfrac(sqrt({n}) + {shift}, {count})", terms_of(x, count)
        yield best(f"sqrt({n}) + {shift}", x, chance.randint(1, 10 ** chance.randint(0, 40)))
    for k in (10, 50, 300):
        tiny = Fraction(math.isqrt(2 * 10**4000), 10**(2000 + k))
        for sign in (1, -1):
            yield f"cfrac(3/7 + {sign} * sqrt(2) / 10^{k}, 9)", terms_of(Fraction(3, 7) + sign * tiny, 9)
            yield best(f"5/12 + {sign} * sqrt(2) / 10^{k}", Fraction(5, 12) + sign * tiny, 3)


def check_leaves_no_file():
    """The sieve runs in a folder that is gone, with no room for files, and until it is killed."""
    case = factored([random_prime(60), random_prime(62)])
    with tempfile.TemporaryDirectory() as folder:
        gone = Path(folder, "gone")
        gone.mkdir()
        compare([case], cwd=gone, preexec_fn=gone.rmdir)
        compare([factored([random_prime(45), random_prime(70)])],
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0)))
        for ending in signal.SIGINT, signal.SIGKILL:
            with subprocess.Popen([CALX, factored([random_prime(104), random_prime(106)])[0]], cwd=folder,
                                  env={**os.environ, "TMPDIR": folder}, stderr=subprocess.DEVNULL,
                                  preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
                time.sleep(0.7)
                process.send_signal(ending)
            check(process.returncode != 0 and not os.listdir(folder), f"after {ending!r}: {os.listdir(folder)}")


compare(ranges_of_primes())
compare(congruences())
compare(continued_fractions())
if HAS_FLINT:
    compare(factorisations())
    compare(small_numbers())
    compare(large_square_roots())
    check_leaves_no_file()
else:
    skip("factoring needs FLINT")
finish()
