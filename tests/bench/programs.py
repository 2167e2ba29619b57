"""Everyday programs, each in the languages of calx, Python, PARI/GP and bc. Every one prints a single integer.

`N` stands for the size. calc runs bc's program with a few words changed, unless it has its own.
"""
import re
from dataclasses import dataclass

from job import Job, Run, calx, gp, python


@dataclass
class Program:
    name: str
    title: str
    size: int
    calx: str
    python: str
    gp: str
    bc: str
    calc: str = ""


def in_calc(bc):
    arrays = "".join(f"{name} = assoc()\n" for name in sorted(set(re.findall(r"(\w+)\[", bc))))
    return arrays + bc.replace("/", "//").replace("auto", "local")


WORDS = [
    Program(
        "collatz", "Collatz steps from each start below N", 20_000,
        "t = 0; for i in 1..<N { n = i; while n != 1 { if n % 2 == 0 { n = n / 2 } else { n = 3*n + 1 }; t++ } }; t",
        "t = 0\nfor n in range(1, N):\n while n != 1: n = n // 2 if n % 2 == 0 else 3*n + 1; t += 1\nprint(t)",
        "t = 0; for(i = 1, N - 1, n = i; while(n != 1, n = if(n % 2, 3*n + 1, n / 2); t++)); t",
        "for (i = 1; i < N; i++) for (n = i; n != 1; t++) { if (n % 2) n = 3*n + 1 else n = n / 2 }\nt",
        "t = 0\nfor (i = 1; i < N; i++) for (n = i; n != 1; t++) n = n % 2 ? 3*n + 1 : n / 2\nt"),
    Program(
        "euclid", "N gcds by Euclid's steps", 100_000,
        "fn g(a, b) { while b != 0 { r = a % b; a = b; b = r }; a }\nsum(g(i * 7919, 1000003 + i) for i in 1..N)",
        "def g(a, b):\n while b: a, b = b, a % b\n return a\n"
        "print(sum(g(i * 7919, 1000003 + i) for i in range(1, N + 1)))",
        "g(a, b) = my(r); while(b, r = a % b; a = b; b = r); a;\nsum(i = 1, N, g(i * 7919, 1000003 + i))",
        "define g(a, b) { auto r; while (b) { r = a % b; a = b; b = r }; return a }\n"
        "s = 0\nfor (i = 1; i <= N; i++) s += g(i * 7919, 1000003 + i)\ns"),
    Program(
        "coprime", "N built-in gcds", 1_000_000,
        "s = 0; for i in 1..N { if gcd(i, 720720) == 1 { s += 1 } }; s",
        "from math import gcd\ns = 0\nfor i in range(1, N + 1):\n if gcd(i, 720720) == 1: s += 1\nprint(s)",
        "s = 0; for(i = 1, N, if(gcd(i, 720720) == 1, s++)); s", "",
        "s = 0\nfor (i = 1; i <= N; i++) if (gcd(i, 720720) == 1) s++\ns"),
    Program(
        "fermat", "N built-in modular powers", 200_000,
        "sum(2^(n - 1) % n for n in 2..N)",
        "print(sum(pow(2, n - 1, n) for n in range(2, N + 1)))",
        "sum(n = 2, N, lift(Mod(2, n)^(n - 1)))", "",
        "s = 0\nfor (n = 2; n <= N; n++) s += pmod(2, n - 1, n)\ns"),
    Program(
        "squaring", "N powers modulo 2^61 - 1, by squaring", 10_000,
        "fn p(b, e) { r = 1; while e > 0 { if e % 2 == 1 { r = r * b % (2^61 - 1) }; b = b * b % (2^61 - 1); e //= 2 }"
        "; r }\nsum(p(i, 10^9 + i) for i in 1..N)",
        "def p(b, e):\n r = 1\n while e:\n  if e % 2: r = r * b % (2**61 - 1)\n  b = b * b % (2**61 - 1); e //= 2\n"
        " return r\nprint(sum(p(i, 10**9 + i) for i in range(1, N + 1)))",
        "m = 2^61 - 1; p(b, e) = my(r = 1); while(e, if(e % 2, r = r * b % m); b = b * b % m; e \\= 2); r;\n"
        "sum(i = 1, N, p(i, 10^9 + i))",
        "m = 2^61 - 1\n"
        "define p(b, e) { auto r; for (r = 1; e; e /= 2) { if (e % 2) r = r * b % m; b = b * b % m }; return r }\n"
        "s = 0\nfor (i = 1; i <= N; i++) s += p(i, 10^9 + i)\ns"),
    Program(
        "digits", "Digit sums of the numbers to N", 300_000,
        "s = 0; for i in 1..N { n = i; while n > 0 { s += n % 10; n //= 10 } }; s",
        "s = 0\nfor n in range(1, N + 1):\n while n: s += n % 10; n //= 10\nprint(s)",
        "s = 0; for(i = 1, N, n = i; while(n, s += n % 10; n \\= 10)); s",
        "s = 0\nfor (i = 1; i <= N; i++) for (n = i; n; n /= 10) s += n % 10\ns"),
    Program(
        "trial", "Primes below N by trial division", 100_000,
        "fn p(n) { d = 2; while d * d <= n { if n % d == 0 { return 0 }; d++ }; 1 }\nsum(p(n) for n in 2..<N)",
        "def p(n):\n d = 2\n while d * d <= n:\n  if n % d == 0: return 0\n  d += 1\n return 1\n"
        "print(sum(map(p, range(2, N))))",
        "p(n) = my(d = 2); while(d * d <= n, if(n % d == 0, return(0)); d++); 1;\nsum(n = 2, N - 1, p(n))",
        "define p(n) { auto d; for (d = 2; d * d <= n; d++) if (n % d == 0) return 0; return 1 }\n"
        "s = 0\nfor (n = 2; n < N; n++) s += p(n)\ns"),
    Program(
        "xorshift", "N steps of a 64-bit xorshift generator", 300_000,
        "x = 1; for i in 1..N { x = x xor (x << 13) & (2^64 - 1); x = x xor x >> 7; x = x xor (x << 17) & (2^64 - 1) }"
        "; x",
        "x = 1\nfor i in range(N): x ^= x << 13 & 2**64 - 1; x ^= x >> 7; x ^= x << 17 & 2**64 - 1\nprint(x)",
        "x = 1; m = 2^64 - 1; for(i = 1, N, x = bitxor(x, bitand(x << 13, m)); x = bitxor(x, x >> 7); "
        "x = bitxor(x, bitand(x << 17, m))); x", "",
        "x = 1\nm = 2^64 - 1\n"
        "for (i = 0; i < N; i++) { x = xor(x, (x << 13) & m); x = xor(x, x >> 7); x = xor(x, (x << 17) & m) }\nx"),
    Program(
        "recursion", "N recursive binomials, 16 over 8", 30,
        "c(n, k) = k == 0 || k == n ? 1 : c(n - 1, k - 1) + c(n - 1, k)\nsum(c(16, 8) for i in 1..N)",
        "def c(n, k): return 1 if k == 0 or k == n else c(n - 1, k - 1) + c(n - 1, k)\n"
        "print(sum(c(16, 8) for i in range(N)))",
        "c(n, k) = if(k == 0 || k == n, 1, c(n - 1, k - 1) + c(n - 1, k));\nsum(i = 1, N, c(16, 8))",
        "define c(n, k) { if (k == 0 || k == n) return 1; return c(n - 1, k - 1) + c(n - 1, k) }\n"
        "s = 0\nfor (i = 0; i < N; i++) s += c(16, 8)\ns"),
]

CONTAINERS = [
    Program(
        "memo", "Collatz lengths to N, with a memo", 100_000,
        "m = {1: 0}; fn c(n) { m[n] ?? 1 + c(n % 2 == 0 ? n // 2 : 3*n + 1) }\n"
        "s = 0; for i in 1..N { m[i] = c(i); s += m[i] }; s",
        "m = {1: 0}\ndef c(n): return m[n] if n in m else 1 + c(3*n + 1 if n % 2 else n // 2)\n"
        "s = 0\nfor i in range(1, N + 1): m[i] = c(i); s += m[i]\nprint(s)",
        "m = Map([1, 0; 2, 1]); c(n) = my(v); if(mapisdefined(m, n, &v), v, 1 + c(if(n % 2, 3*n + 1, n / 2)));\n"
        "s = 0; for(i = 1, N, k = c(i); mapput(m, i, k); s += k); s",
        "m[1] = 0\ni = 2\n"
        "define c(n) { if (n < i) return m[n]; if (n % 2) return 1 + c(3*n + 1); return 1 + c(n / 2) }\n"
        "for (s = 0; i <= N; i++) { m[i] = c(i); s += m[i] }\ns"),
    Program(
        "matrix", "N products of 60 by 60 matrices, in loops", 5,
        "a = [[i * j % 10 for j in 0..<60] for i in 0..<60]; c = [[0 for j in 0..<60] for i in 0..<60]\n"
        "for r in 1..N { for i in 0..<60 { for j in 0..<60 { for k in 0..<60 { c[i][j] += a[i][k] * a[k][j] } } } }\n"
        "c[59][59]",
        "R = range(60); a = [[i * j % 10 for j in R] for i in R]; c = [[0] * 60 for i in R]\nfor r in range(N):\n"
        " for i in R:\n  for j in R:\n   for k in R: c[i][j] += a[i][k] * a[k][j]\nprint(c[59][59])",
        "a = matrix(60, 60, i, j, (i - 1) * (j - 1) % 10); c = matrix(60, 60);\n"
        "for(r = 1, N, for(i = 1, 60, for(j = 1, 60, for(k = 1, 60, c[i, j] += a[i, k] * a[k, j])))); c[60, 60]",
        "for (i = 0; i < 3600; i++) { a[i] = i / 60 * (i % 60) % 10; c[i] = 0 }\n"
        "for (r = 0; r < N; r++) for (i = 0; i < 3600; i += 60) for (j = 0; j < 60; j++) "
        "for (k = 0; k < 60; k++) c[i + j] += a[i + k] * a[60*k + j]\nc[3599]"),
    Program(
        "partitions", "Partitions of N, by a table", 1_500,
        "p = [0 for i in 0..N]; p[0] = 1; for k in 1..N { for i in k..N { p[i] += p[i - k] } }; p[N]",
        "p = [1] + [0] * N\nfor k in range(1, N + 1):\n for i in range(k, N + 1): p[i] += p[i - k]\nprint(p[N])",
        "p = vector(N + 1); p[1] = 1; for(k = 1, N, for(i = k + 1, N + 1, p[i] += p[i - k])); p[N + 1]",
        "for (i = 0; i <= N; i++) p[i] = (i == 0)\n"
        "for (k = 1; k <= N; k++) for (i = k; i <= N; i++) p[i] += p[i - k]\np[N]"),
    Program(
        "insertion", "An insertion sort of N numbers", 2_000,
        "a = [i * 7919 % 10007 for i in 0..<N]\n"
        "for i in 1..<N { x = a[i]; j = i; while j > 0 && a[j - 1] > x { a[j] = a[j - 1]; j-- }; a[j] = x }; a[99]",
        "a = [i * 7919 % 10007 for i in range(N)]\nfor j in range(1, N):\n x = a[j]\n"
        " while j > 0 and a[j - 1] > x: a[j] = a[j - 1]; j -= 1\n a[j] = x\nprint(a[99])",
        "a = vector(N, i, (i - 1) * 7919 % 10007);\n"
        "for(i = 2, N, x = a[i]; j = i; while(j > 1 && a[j - 1] > x, a[j] = a[j - 1]; j--); a[j] = x); a[100]",
        "for (i = 0; i < N; i++) a[i] = i * 7919 % 10007\n"
        "for (i = 1; i < N; i++) { x = a[i]; for (j = i; j > 0 && a[j - 1] > x; j--) a[j] = a[j - 1]; a[j] = x }\n"
        "a[99]"),
]

LARGE = [
    Program(
        "fibonacci", "The Fibonacci number at N, by sums", 100_000,
        "a = 0; b = 1; for i in 1..N { c = a + b; a = b; b = c }; a % 10^9",
        "a, b = 0, 1\nfor i in range(N): a, b = b, a + b\nprint(a % 10**9)",
        "a = 0; b = 1; for(i = 1, N, c = a + b; a = b; b = c); a % 10^9",
        "a = 0\nb = 1\nfor (i = 0; i < N; i++) { c = a + b; a = b; b = c }\na % 10^9"),
    Program(
        "product", "The digit sum of N!, all in loops", 6_000,
        "f = 1; for i in 1..N { f *= i }; s = 0; while f > 0 { s += f % 10; f //= 10 }; s",
        "f = 1; s = 0\nfor i in range(1, N + 1): f *= i\nwhile f: s += f % 10; f //= 10\nprint(s)",
        "f = 1; for(i = 1, N, f *= i); s = 0; while(f, s += f % 10; f \\= 10); s",
        "f = 1\nfor (i = 1; i <= N; i++) f *= i\nfor (s = 0; f; f /= 10) s += f % 10\ns"),
    Program(
        "spigot", "N digits of pi from a spigot", 2_000,
        "q = 1; r = 180; t = 60; s = 0; for i in 2..N + 1 { u = 3 * (3*i + 1) * (3*i + 2)\n"
        "y = (q * (27*i - 12) + 5*r) // (5*t); r = 10*u * (q * (5*i - 2) + r - y*t); q *= 10*i * (2*i - 1); t *= u\n"
        "s += y }; s",
        "q, r, t, s = 1, 180, 60, 0\nfor i in range(2, N + 2):\n u = 3 * (3*i + 1) * (3*i + 2)\n"
        " y = (q * (27*i - 12) + 5*r) // (5*t); r = 10*u * (q * (5*i - 2) + r - y*t); q *= 10*i * (2*i - 1); t *= u\n"
        " s += y\nprint(s)",
        "q = 1; r = 180; t = 60; s = 0; for(i = 2, N + 1, u = 3 * (3*i + 1) * (3*i + 2); "
        "y = (q * (27*i - 12) + 5*r) \\ (5*t); r = 10*u * (q * (5*i - 2) + r - y*t); q *= 10*i * (2*i - 1); t *= u; "
        "s += y); s",
        "q = 1\nr = 180\nt = 60\ns = 0\nfor (i = 2; i < N + 2; i++) { u = 3 * (3*i + 1) * (3*i + 2); "
        "y = (q * (27*i - 12) + 5*r) / (5*t); r = 10*u * (q * (5*i - 2) + r - y*t); q *= 10*i * (2*i - 1); t *= u; "
        "s += y }\ns"),
    Program(
        "lucas", "N Lucas-Lehmer steps modulo 2^4423 - 1", 20_000,
        "s = 3; for i in 1..N { s = (s * s - 2) % (2^4423 - 1) }; s % 10^9",
        "s = 3; m = 2**4423 - 1\nfor i in range(N): s = (s * s - 2) % m\nprint(s % 10**9)",
        "s = 3; m = 2^4423 - 1; for(i = 1, N, s = (s * s - 2) % m); s % 10^9",
        "s = 3\nm = 2^4423 - 1\nfor (i = 0; i < N; i++) s = (s * s - 2) % m\ns % 10^9"),
]

FRACTIONS = [
    Program(
        "harmonic", "The exact harmonic sum to N", 20_000,
        "h = 0; for k in 1..N { h += 1/k }; floor(h * 10^9)",
        "from fractions import Fraction\nprint(sum(Fraction(1, k) for k in range(1, N + 1)) * 10**9 // 1)",
        "h = 0; for(k = 1, N, h += 1/k); floor(h * 10^9)", "",
        "h = 0\nfor (k = 1; k <= N; k++) h += 1/k\nfloor(h * 10^9)"),
    Program(
        "newton", "N square roots by eight of Newton's steps", 10_000,
        "s = 0; for a in 1..N { x = 50; for i in 1..8 { x = (x + a/x) / 2 }; s += floor(x * 1000 + 0.5) }; s",
        "s = 0\nfor a in range(1, N + 1):\n x = 50\n for i in range(8): x = (x + a/x) / 2\n"
        " s += int(x * 1000 + 0.5)\nprint(s)",
        "s = 0; for(a = 1, N, x = 50.; for(i = 1, 8, x = (x + a/x) / 2); s += floor(x * 1000 + 0.5)); s",
        "for (a = 1; a <= N; a++) { scale = 20; x = 50; for (i = 0; i < 8; i++) x = (x + a/x) / 2; "
        "scale = 0; s += (x * 1000 + 0.5) / 1 }\ns",
        "s = 0\nfor (a = 1; a <= N; a++) "
        "{ x = 50; for (i = 0; i < 8; i++) x = (x + a/x) / 2; s += floor(x * 1000 + 0.5) }\ns"),
    Program(
        "interest", "N savings plans of 360 months", 500,
        "s = 0; for p in 1..N { b = p; for m in 1..360 { b = b * 1.00375 + 99.95 }; s += floor(b) }; s",
        "from decimal import Decimal\ns = 0; rate = Decimal('1.00375'); paid = Decimal('99.95')\n"
        "for b in range(1, N + 1):\n for m in range(360): b = b * rate + paid\n s += int(b)\nprint(s)",
        "s = 0; for(p = 1, N, b = p; for(m = 1, 360, b = b * 1.00375 + 99.95); s += floor(b)); s",
        "for (p = 1; p <= N; p++) { scale = 20; b = p; for (m = 0; m < 360; m++) b = b * 1.00375 + 99.95; "
        "scale = 0; s += b / 1 }\ns",
        "s = 0\n"
        "for (p = 1; p <= N; p++) { b = p; for (m = 0; m < 360; m++) b = b * 1.00375 + 99.95; s += floor(b) }\ns"),
    Program(
        "loan", "N loans of 360 months, rounded to the cent", 500,
        "s = 0; for p in 1..N { b = 200000 + p; for m in 1..360 { b += round(b * 0.043 / 12, 2) - 985.5 }; s += b }\n"
        "s * 100",
        "from decimal import Decimal as D\ns = 0; rate = D('0.043'); paid = D('985.5'); cent = D('0.01')\n"
        "for b in range(200001, 200001 + N):\n"
        " for m in range(360): b += (b * rate / 12).quantize(cent, 'ROUND_HALF_UP') - paid\n s += b\n"
        "print(int(s * 100))",
        "s = 0; for(p = 1, N, b = 200000 + p; for(m = 1, 360, b += round(b * 43/120) / 100 - 1971/2); s += b); s * 100",
        "for (p = 1; p <= N; p++) { b = 200000 + p; scale = 2; "
        "for (m = 0; m < 360; m++) b += (b * 0.04300 + 0.06) / 12 - 985.5; s += b }\nscale = 0; s * 100 / 1",
        "s = 0\nfor (p = 1; p <= N; p++) { b = 200000 + p; "
        "for (m = 0; m < 360; m++) b += round(b * 0.043 / 12, 2, 16) - 985.5; s += b }\ns * 100"),
]


def as_job(program, size):
    def sized(text):
        return re.sub(r"\bN\b", str(size), text)

    peers = [gp(sized(program.gp)), python(sized(program.python)),
             Run("calc", ["calc", "-p", "-q", "-d"], sized(program.calc or in_calc(program.bc)) + "\n")]
    if program.bc:
        peers.append(Run("bc", ["bc", "-q"], sized(program.bc) + "\n"))
    return Job(re.sub(r"\bN\b", f"{size:,}", program.title), 0.5, calx(sized(program.calx)), peers, by_cpu=True)


def all_programs(scale):
    for program in WORDS + CONTAINERS + LARGE + FRACTIONS:
        yield program.name, lambda program=program: as_job(program, program.size * scale)
