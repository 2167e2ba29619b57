"""Random programs give the same output and status as in GNU bc, and the -l library agrees with mpmath."""
import os
import random
from concurrent.futures import ThreadPoolExecutor

from bc_commands import find_gnu, run_bc
from bc_programs import Programs
from harness import SANITIZED, TOP, check, finish, skip

SEED = int(os.environ.get("SEED", 1))
PROGRAMS = 300 if SANITIZED else 2500
ARGUMENTS = 300 if SANITIZED else 1500


def make_job(programs):
    flags = programs.random.choice([[]] * 12 + [["-s"], ["-w"]])
    length = programs.random.choice(["70"] * 6 + ["0", "3", "12", "2"])
    return programs.program(standard=flags == ["-s"]), flags, length


def compare(gnu, text, flags, length):
    ours = run_bc(text, *flags, BC_LINE_LENGTH=length)
    theirs = run_bc(text, *flags, command=gnu, BC_LINE_LENGTH=length)
    same = (ours.stdout, ours.returncode) == (theirs.stdout, theirs.returncode)
    return same, f"bc {flags} with lines of {length}: {text!r} gave {ours.stdout!r}, not {theirs.stdout!r}"


def check_programs(gnu):
    programs = Programs(random.Random(SEED))
    jobs = [make_job(programs) for _ in range(PROGRAMS)]
    with ThreadPoolExecutor(2) as pool:
        for outcome in pool.map(lambda job: compare(gnu, *job), jobs):
            check(*outcome)


def check_written_programs(gnu):
    entries = "250.759\n19.99\n-1200\n2000.5\n0\n"
    for path in sorted((TOP / "tests/bc-programs").glob("*.bc")):
        ours, theirs = (run_bc(entries, "-lq", path, **command) for command in ({}, {"command": gnu}))
        check(ours.stdout == theirs.stdout and not ours.stderr + theirs.stderr, f"{path.name}: {ours} {theirs}")


def written(digits, scale):
    text = str(abs(digits)).rjust(scale, "0")
    return "0" if digits == 0 else "-" * (digits < 0) + (f"{text[:-scale]}.{text[-scale:]}" if scale else text)


def library_case(generator, mpmath):
    name, scale = generator.choice("scalej"), generator.choice([0, 1, 2, 4, 10, 20, 20, 20, 57, 200])
    places = generator.choice([0, 1, 3, 20, 60])
    size = 10 ** max(places + generator.choice([-30, -2, 0, 1, 2] + [9, 40] * (name in "scal")), 1)
    digits = generator.randrange(1 if name == "l" else -size, size)
    order = generator.randrange(-9, 30)
    function = {"s": mpmath.sin, "c": mpmath.cos, "a": mpmath.atan, "l": mpmath.log, "e": mpmath.exp,
                "j": lambda x: mpmath.besselj(order, x)}[name]
    value = int(function(mpmath.mpf(digits) / 10 ** places) * 10 ** scale)
    return f"scale={scale}; {name}({f'{order},' * (name == 'j')}{written(digits, places)})", written(value, scale)


def check_library(mpmath):
    mpmath.mp.dps = 500
    generator = random.Random(SEED)
    cases = [library_case(generator, mpmath) for _ in range(ARGUMENTS)]
    lines = run_bc("".join(f"{text}\n" for text, _ in cases), "-l", BC_LINE_LENGTH="0").stdout.decode().split()
    check(len(lines) == len(cases), f"{len(cases)} calls of the library gave {len(lines)} results")
    for (text, wanted), line in zip(cases, lines):
        check(line == wanted, f"{text} gave {line}, not {wanted}")


def main():
    gnu = find_gnu()
    if gnu:
        check_programs(gnu)
        check_written_programs(gnu)
    else:
        skip("GNU bc is not installed")
    try:
        import mpmath
    except ImportError:
        skip("mpmath is not installed")
    else:
        check_library(mpmath)
    finish()


main()
