"""The FLINT module: where it is sought, and that its work can be stopped and can run out of memory."""
import os
import resource
import shutil
import tempfile
from pathlib import Path

from harness import CALX, HAS_FLINT, SANITIZED, check, finish, run, skip

MODULE = Path(CALX).parent / "calx-flint.so"


def check_search(folder):
    alone = shutil.copy(CALX, folder)
    if run("ei(1)", program=alone).returncode == 0:
        return skip("the search for the module, since one is installed")
    done = run("2^10; ei(1)", program=alone, cwd=MODULE.parent, env=dict(os.environ, LD_LIBRARY_PATH="."))
    check(done.stdout == "1024\n" and "FLINT" in done.stderr, f"the current folder was searched: {done}")

    Path(folder, MODULE.name).write_text("not a module")
    done = run("sqrt(4); gamma(1/3); ei(1)", program=alone)
    check(done.returncode == 2 and done.stdout == "2\n2.6789385347077476337\n" and "FLINT" in done.stderr,
          f"a broken module: {done}")

    shutil.copy(MODULE, folder)
    os.mkdir(Path(folder, "elsewhere"))
    os.symlink(alone, Path(folder, "elsewhere/calx"))
    done = run("ei(1)", program=Path(folder, "elsewhere/calx"))
    check(done.stdout == "1.8951178163559367555\n", f"through a link: {done}")


def check_stops():
    for program in ["integrate(sin(x) * sqrt(x), 0, 100)", "solve(gamma(x) = 5, 3, 5)", "besselj(1/3, 1e5)"]:
        done = run("--timeout", "0.3", f"1; digits(10^6); {program}")
        check(done.returncode == 2 and done.stdout == "1\n" and "--timeout" in done.stderr, f"{program}: {done}")


def check_memory():
    cap = (150 << 20,) * 2
    done = run("1; digits(3 * 10^7); ei(1)", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, cap))
    check(done.returncode == 2 and done.stdout == "1\n" and "out of memory" in done.stderr, f"no memory: {done}")


if HAS_FLINT:
    with tempfile.TemporaryDirectory() as scratch:
        check_search(scratch)
    check_stops()
    if SANITIZED:
        skip("memory cannot be capped under a sanitizer")
    else:
        check_memory()
else:
    skip("there is no module")
finish()
