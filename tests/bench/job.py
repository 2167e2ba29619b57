"""What a job of the benchmark is, and the ways in which two outputs can agree."""
import math
import shutil
from dataclasses import dataclass
from decimal import Decimal, localcontext

GP = ["gp", "-q", "-f", "-s", "2000M"]
PYTHON = shutil.which("python3", path="/usr/bin") or "python3"


@dataclass
class Run:
    name: str
    command: list
    input: str = ""
    agree: object = None  # for a peer that cannot be held to the job's own test


@dataclass
class Job:
    title: str
    floor: float
    calx: Run  # its command starts with the name that calx is run under
    peers: list  # the first always runs to its end, so that there is an output to check against
    agree: object = str.__eq__
    rounds: int = 21
    by_cpu: bool = False


def calx(*arguments, text=""):
    return Run("calx", ["calx", *arguments], text)


def gp(program, *options, agree=None):
    return Run("PARI/GP", [*GP, *options], program + "\n", agree)


def python(body):
    """Python's variables are fastest inside a function."""
    indented = "".join(f" {line}\n" for line in body.splitlines())
    return Run("Python", [PYTHON, "-c", f"def main():\n{indented}main()"])


def same_numbers(ours, theirs):
    return list(map(Decimal, ours.split())) == list(map(Decimal, theirs.split()))


def near_numbers(ours, theirs):
    """For peers that work in floating point."""
    ours, theirs = ours.split(), theirs.split()
    return len(ours) == len(theirs) and all(math.isclose(float(a), float(b)) for a, b in zip(ours, theirs))


def same_digits(ours, theirs):
    """Peers do not promise their last digits, so those are left out of the comparison."""
    ours, theirs = ours.split(), theirs.replace(" E", "E").split()
    with localcontext() as context:
        context.Emin, context.Emax, context.prec = -10**9, 10**9, 30
        return len(ours) == len(theirs) and all(
            abs(Decimal(a) - Decimal(b)) <= abs(Decimal(a)).scaleb(4 - max(len(Decimal(a).as_tuple().digits), 20))
            for a, b in zip(ours, theirs))
