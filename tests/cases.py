"""Runs the plain-text cases. casefile.py describes them."""
import shutil
import tempfile

from casefile import read_cases
from harness import CALX, HAS_FLINT, TOP, check, finish, run, skip


def is_right(done, expected):
    if expected.startswith("error"):
        errors = [line for line in done.stderr.split("\n") if line.startswith("calx: ") and "error: " in line]
        return done.returncode == 2 and len(errors) == 1 and expected[7:].lower() in errors[0].lower()
    warns = expected.startswith("warning: ")
    output = expected[len("warning: "):] if warns else expected
    return done.returncode == 0 and done.stdout == output + "\n" and (
        "warning: " in done.stderr if warns else done.stderr == "")


def check_file(path, program=CALX):
    for case in read_cases(path):
        done = run(*case.options, text=case.program + "\n", program=program)
        check(is_right(done, case.expected),
              f"{case.place}: {case.program!r} gave {done.returncode}, {done.stdout!r}, {done.stderr[:300]!r}")


for path in sorted(TOP.glob("tests/cases/*.cases")):
    check_file(path)

if HAS_FLINT:
    for path in sorted(TOP.glob("tests/cases/flint/*.cases")):
        check_file(path)
else:
    skip("the cases that need FLINT")

# A copy of the command has no module beside it, though it may still find an installed one.
with tempfile.TemporaryDirectory() as folder:
    alone = shutil.copy(CALX, folder)
    if run("ei(1)", program=alone).returncode == 0:
        skip("the cases without FLINT, since a module is installed")
    else:
        for path in [TOP / "tests/cases/reals.cases", *sorted(TOP.glob("tests/cases/no-flint/*.cases"))]:
            check_file(path, alone)
finish()
