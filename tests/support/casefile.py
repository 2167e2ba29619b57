"""Reads the plain-text cases in tests/cases.

    # A comment.
    @ OPTIONS                  the options for the cases below, until the next such line
    PROGRAM => OUTPUT          status 0, that output, and no message
    PROGRAM => warning: OUTPUT the same, with a warning
    PROGRAM => error: TEXT     status 2, and TEXT in the first line of the message

The program goes to standard input. On both sides, \\n is a newline.
"""
import shlex
from collections import namedtuple

Case = namedtuple("Case", "place options program expected")


def read_cases(path):
    options = []
    for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
        if line.startswith("@"):
            options = shlex.split(line[1:])
        elif line and not line.startswith("#"):
            program, _, expected = line.replace("\\n", "\n").rpartition(" =>")
            yield Case(f"{path.name}:{number}", options, program, expected[1:])
