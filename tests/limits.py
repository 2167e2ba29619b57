"""Input that is too large, too deep or merely long: a short message or the right answer, never a crash."""
import os
import resource
import subprocess
import tempfile

from harness import CALX, PATIENCE, SANITIZED, check, finish, run, skip

DEEP = 200_000
REFUSED = [
    ("floor(exp(1e15))", "--max-digits"), ("sin(exp(1e15))", "--max-digits"), ("tan(Real(2)^1e15)", "--max-digits"),
    ("exp(1e15) % 3", "--max-digits"), ("UInt8(exp(1e15))", "--max-digits"), ("places(2); exp(1e15)", "--max-digits"),
    ("fib(10^15)", "--max-digits"), ("fib(-10^30)", "--max-digits"), ("round(pi, 10^15)", "--max-digits"),
    ("round(1, -10^15)", "--max-digits"), ("1e99999999999999999999", "--max-digits"),
    ("0x1p99999999999", "--max-digits"),
    ("digits(10^9)", "--max-digits"), ("places(10^30)", "--max-digits"), ("gamma(10^15)", "--max-digits"),
    ("(10^10)!!", "--max-digits"), ("binomial(10^15, 10^14)", "--max-digits"), ("perm(10^30, 10^20)", "--max-digits"),
    ("prod(1..10^12)", "--max-digits"), ("num('1e999999999999')", "--max-digits"), ("sqrt(2) << 1", "integer"),
    ("9^9^9", "Real(9)^9^9"), ("1e-99999999999999999999", "limit"), ("pi^(10^30)", "limit"), ("erfc(1e30)", "limit"),
    ("gamma(1e30 + 0.5)", "limit"), ("zeta(-1e30 - 0.5)", "limit"), ("cosh(1e30)", "limit"), ("bits(2^70000)", "limit"),
    ("x = 1.5; while true { x *= x }", "limit"), ("s = 'a'; while true { s += s }", "limit"),
    ("l = [1]; while true { l = l + l }", "limit"), ("sort(1..10^12)", "limit"), ("[k for k in 1..10^12]", "limit"),
    ("s = '\\\\'; while true { s = str([s]) }", "limit"),
    ("a = []; while true { a = [a] }", "1000"), ("d = {}; while true { d = {1: d} }", "1000"),
    ("a = [0]; while true { a[0] = a }", "1000"), ("a = [1]; for i in 1..99 { a = [a, a] }; a", "limit"),
    ("a = b = 1; for i in 1..99 { a = [a, a]; b = [b, b] }; a == b", "limit"), ("f(n) = f(n + 1); f(0)", "10000"),
    ("f(n) = " + "-(" * 900 + "f(n + 1)" + ")" * 900 + "; f(0)", "nested"),
    ("fn f(n) {" + "if true {" * 900 + "f(n)" + "}" * 901 + "; f(0)", "nested"),
    ("f(n) = " + "sum(" * 400 + "f(n)" + " for k in 1..1)" * 400 + "; f(0)", "nested"),
    ("(" * 1001 + "1" + ")" * 1001, "1000"), ("2^" * DEEP + "1", "1000"), ("1" + "!" * DEEP, "1000"),
    ("a = " * DEEP + "1", "1000"), ("nil ?? " * DEEP + "1", "1000"), ("true ? 1 : " * DEEP + "1", "1000"),
    ("1" + " as Int" * DEEP, "1000"), ("if true {" * DEEP, "1000"), ("[1 " + "for k in 1..1 " * DEEP + "]", "1000"),
]
REFUSED_IN_EVERY_DIALECT = ["(" * DEEP, "[" * DEEP, "- " * DEEP + "1", "[1]" + "[0]" * DEEP, "sqrt(" * DEEP]
REFUSED_IN_DIALECTS = [
    ("ring", "a = [] while 1 a = [a] end"), ("ring", "? 1:(10**12)"), ("ring", "? 9**(9**9)"), ("ring", "if 1 " * DEEP),
    ("ring", "s = 'a' while 1 s += s end"),
    ("zaid", "1 .. 1e12"), ("zing", "9^9^9"), ("cadence", "1 << 1000000000000"),
    ("cadence", "let x: Int" + "?" * DEEP + " = 1"), ("cadence", "let x: " + "[" * DEEP),
    ("s2", "var int" + "[]" * DEEP + " x;"), ("s2", "1 .. 1000000000000;"), ("s2", '"$a' + "[0]" * DEEP + '";'),
]
ANSWERED = [
    ([], "(" * 1000 + "1" + ")" * 1000, "1"),
    ([], "1+(" * 1000 + "1" + ")" * 1000, "1001"),
    ([], "len(" + "[" * 999 + "]" * 999 + ")", "1"),
    ([], "+".join(["1"] * 3_000_000), "3000000"),
    ([], " && ".join(["true"] * DEEP) + "; " + " <= ".join(["1"] * DEEP), "true\ntrue"),
    ([], "if false {} " + "else if false {} " * DEEP + "else { 1 }", "1"),
    ([], "123456789" * 333_334, "123456789" * 333_334),
    ([], "len([\n" + "1,\n" * DEEP + "])", str(DEEP)),
    ([], "l = []; s = ''; for i in 1..10^6 { l += [i]; s = s + 'x' }; len(l) + len(s)", "2000000"),
    ([], "m = 0; for k in 1..30000 { m += (k - m) * 0.1; shown = str(k > 9000 ? m : 0) }; shown",
     "29991.000000000000000"),
    (["--explain"], "+".join(["1"] * DEEP), "(" * (DEEP - 1) + "1" + " + 1)" * (DEEP - 1)),
    (["--dialect", "cadence"], "+".join(["1"] * DEEP), str(DEEP)),
    (["--dialect", "zing"],
     "var a = null; for var i in 1 ... 500000 { var b = new Item; b.next = a; a = b }; a = 1; a", "1"),
]


def capped(kilobytes):
    """A sanitizer reserves terabytes of addresses, so under one nothing is capped."""
    return None if SANITIZED else lambda: resource.setrlimit(resource.RLIMIT_AS, (kilobytes * 1024,) * 2)


def check_refused(options, program, text, kilobytes=2_000_000):
    done = run(*options, text=program + "\n", preexec_fn=capped(kilobytes))
    check(done.returncode == 2 and text in done.stderr and len(done.stderr) < 600,
          f"{options} {program[:60]!r} gave {done.returncode}, {done.stderr[:300]!r}")
    return done


def peak_megabytes(options, line, count, wanted_end):
    """The peak memory for `count` copies of a line, which are checked to end as they should."""
    with tempfile.NamedTemporaryFile("w") as given, tempfile.NamedTemporaryFile("r") as taken:
        given.write(line * count)
        given.flush()
        measure = os.path.join(os.path.dirname(CALX), "tests/measure")
        command = [measure, given.name, taken.name, CALX, *options]
        status, _, peak = subprocess.check_output(command, timeout=PATIENCE).split()
        check(status == b"0" and taken.read().endswith(wanted_end + "\n"), f"{options} on {count} of {line!r}")
    return int(peak) / 1024


def check_memory():
    for program in ["x = 7^(10^8); x * x", "list(1..40000000)", "digits(5 * 10^7); sqrt(2) + pi",
                    "d = {}; for i in 1..10^9 { d[i] = str(i) }"]:
        check(check_refused([], "1\n" + program, "out of memory", 60_000).stdout == "1\n", f"{program} lost a result")
    for options, line, few, many in [(["--sum"], "1.25\n", "2500000", "25000000"),
                                     (["--stats"], "1.25\n", "stdev\t0", "stdev\t0")]:
        sizes = peak_megabytes(options, line, 2_000_000, few), peak_megabytes(options, line, 20_000_000, many)
        check(sizes[1] < sizes[0] + 1, f"{options} grew: {sizes} MB")
    for options, line, count, end, most in [
            (["-v", "x=0", "-f", "-", "x"], "x += 1\n", 2_000_000, "2000000", 10),
            (["--dialect", "s2"], "println 1;\n", 2_000_000, "1", 10),
            ([], "f(x) = x; f('a') + 'b'\n", 200_000, "ab", 10),
            ([], "s = 0; for i in 1..10^6 { s += ln(2) }; s\n", 1, "693147.18055994530942", 100),
            (["-e", "m = 0", "--each", "m += ($1 - m) * 0.1", "--end", "m"], "7\n", 200_000,
             "7.0000000000000000000", 100)]:
        size = peak_megabytes(options, line, count, end)
        check(size < most, f"{line!r} took {size} MB")


for program, text in REFUSED:
    check_refused([], program, text)
for dialect in ["calx", "zing", "ring", "zaid", "cadence", "s2"]:
    for program in REFUSED_IN_EVERY_DIALECT:
        check_refused(["--dialect", dialect], program, "1000")
for dialect, program in REFUSED_IN_DIALECTS:
    check_refused(["--dialect", dialect], program, "limit")
for options, program, wanted in ANSWERED:
    done = run(*options, text=program + "\n", preexec_fn=capped(2_000_000))
    check(done.stdout == wanted + "\n", f"{program[:60]!r} gave {done.stdout[:60]!r}, {done.stderr[:300]!r}")
if SANITIZED:
    skip("memory cannot be capped or measured under a sanitizer")
else:
    check_memory()
finish()
