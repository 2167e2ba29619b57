"""Runs the plain-text cases. casefile.py describes them."""
from casefile import read_cases
from harness import TOP, check, finish, run


def is_right(done, expected):
    if expected.startswith("error"):
        errors = [line for line in done.stderr.split("\n") if line.startswith("calx: ") and "error: " in line]
        return done.returncode == 2 and len(errors) == 1 and expected[7:].lower() in errors[0].lower()
    warns = expected.startswith("warning: ")
    output = expected[len("warning: "):] if warns else expected
    return done.returncode == 0 and done.stdout == output + "\n" and (
        "warning: " in done.stderr if warns else done.stderr == "")


for path in sorted((TOP / "tests/cases").glob("*.cases")):
    for case in read_cases(path):
        done = run(*case.options, text=case.program + "\n")
        check(is_right(done, case.expected),
              f"{case.place}: {case.program!r} gave {done.returncode}, {done.stdout!r}, {done.stderr[:300]!r}")
finish()
