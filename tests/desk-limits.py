"""Vast requests to the desk's features are refused at once, in little memory, and long ones can be stopped."""
import resource

from harness import SANITIZED, check, finish, run

REFUSED = [
    ('format("%999999999d", 1)', "100000"), ('format("%-*s", -10^30, "a")', "100000"),
    ('format("%.999999999f", 1/3)', "--max-digits"), ('format("%.*e", 10^12, pi)', "--max-digits"),
    ('format("%.999999999d", 1)', "--max-digits"), ('format("%f", exp(1e15))', "--max-digits"),
    ("1s * exp(1e15)", "--max-digits"),
    ("1e999999999999 s", "--max-digits"), ("5[0..10^15]", "--max-digits"), ("(1..10^18)[0..10^17]", "limit"),
    ("today + 10^30 * 1 week", "9999"), ("date(10^6, 1, 1)", "no date"),
    ("tobits(1, 10^9)", "float type"), ("tobits(exp(1e15), Float128)", "overflow"), ("chr(10^30)", "0x10FFFF"),
    ("percentile(1..10, 10^30)", "0 to 100"),
]
LONG = ['join(k for k in 1..10^15 if k < 0)', "variance(1 for k in 1..10^15)", 'format("%.50000000f", pi)']


def cap_memory():
    """A sanitizer reserves terabytes of addresses."""
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (200 * 2**20,) * 2)


def check_refused(arguments, text, limit=None):
    done = run(*arguments, preexec_fn=limit)
    check(done.returncode == 2 and text in done.stderr and not done.stdout,
          f"{arguments} gave {done.returncode}, {done.stderr[:300]!r}")


for program, text in REFUSED:
    check_refused([program], text, cap_memory)
check_refused(["--format", "%999999999d", "1"], "100000", cap_memory)
for program in LONG:
    check_refused(["--timeout", "0.2", program], "time")
check(run('len(format("%100000d", 1))').stdout == "100000\n", "the widest format is refused")
finish()
