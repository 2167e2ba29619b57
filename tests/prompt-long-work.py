"""Long work, in GMP or in FLINT, shows the spinner, stops on Ctrl-C and --timeout, and leaves no file behind."""
import os
import shutil
import signal

from harness import HAS_FLINT, run, skip
from prompt_harness import SPINNER, Prompt, environment, run_tests, test
from terminal import Terminal

# The factors are too large for anything but the sieve, which would take far longer than a test waits.
FACTORING = "factor(nextprime(10^39) * nextprime(3 * 10^39))"
IN_FLINT = [FACTORING] if HAS_FLINT else []


def shell(home, script, **changes):
    (home / "work").mkdir(exist_ok=True)
    return Terminal([shutil.which("bash"), "-c", "cd ~/work; " + script],
                    environment(home, TMPDIR=str(home / "work"), **changes))


def left_nothing(home):
    return not any((home / "work").iterdir())


@test
def outside_the_prompt(home):
    for work in ["nextprime(10^50000)", *IN_FLINT]:
        calx = shell(home, f'printf "working: "; exec calx "1; {work}" >~/out')
        calx.expect("working: . " + SPINNER)
        calx.send("\x03")
        calx.expect_raw("\x1b[K")
        assert calx.wait() == -signal.SIGINT and "\r" not in calx.raw and (home / "out").read_text() == "1\n"
        assert calx.everything_ends() and left_nothing(home)


@test
def under_the_name_bc(home):
    calx = shell(home, "exec bc <<< 'while (1) {}'")
    calx.expect(SPINNER)
    calx.send("\x03")
    assert calx.wait() == -signal.SIGINT


@test
def waiting_for_input_is_not_work(home):
    calx = shell(home, "calx 6*7; (sleep 1.2; echo 8*8) | calx")
    calx.expect("64\n")
    assert calx.wait() == 0 and calx.raw == "42\r\n64\r\n"


@test
def inside_flint(home):
    if not HAS_FLINT:
        return skip("there is no FLINT module")
    (home / "work").mkdir()
    given = run("--timeout", "1", FACTORING, cwd=home / "work", env=environment(home, TMPDIR=str(home / "work")))
    assert given.returncode == 2 and "--timeout" in given.stderr and left_nothing(home)

    os.chdir(home / "work")
    calx = Prompt(home, TMPDIR=str(home / "work"))
    os.chdir("/")
    calx.gives("x = 2^64 + 1", "")
    calx.interrupt(FACTORING, SPINNER)
    calx.gives("factor(x)", "[274177, 67280421310721]")
    calx.leave()
    assert left_nothing(home)


run_tests()
