"""What the Python tests share: the program under test, and the count of checks."""
import os
import signal
import subprocess
import sys
from pathlib import Path

CALX = os.path.abspath(os.environ.get("CALX", "build/calx"))
TOP = Path(__file__).resolve().parents[2]
SANITIZED = b"__asan_init" in Path(CALX).read_bytes()
HAS_FLINT = (Path(CALX).parent / "calx-flint.so").exists()
PATIENCE = 300  # seconds; only so that a hang ends the test

# Started in the background, the programs under test would inherit that Ctrl-C is ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)

counts = {"passed": 0, "failed": 0, "skipped": 0}


def run(*arguments, text="", program=CALX, **options):
    return subprocess.run([program, *arguments], input=text, capture_output=True, timeout=PATIENCE,
                          encoding="utf-8", errors="replace", **options)


def check(holds, description):
    counts["passed" if holds else "failed"] += 1
    if not holds:
        print("FAIL:", description[:1500], flush=True)


def skip(reason):
    counts["skipped"] += 1
    print("SKIP:", reason)


def finish():
    print("{passed} passed, {failed} failed, {skipped} skipped".format(**counts))
    sys.exit(1 if counts["failed"] else 0)
