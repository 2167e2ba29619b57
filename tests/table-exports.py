"""Whole exports, as in tests/data/tables, give their true sum with only -c NAME --sum, or name the cause.

    == TITLE [ENCODING LINE-END]    starts an export, and says how it is saved if not in UTF-8 with LF
    ? NAME => EXPECTED              a column, and its sum in the notation of casefile.py

All other lines are the export, with → for a tab. The data is made up, and only the layouts are real.
"""
import re
import subprocess

from harness import CALX, PATIENCE, TOP, check, finish

LINE_ENDS = {"lf": "\n", "crlf": "\r\n", "cr": "\r"}


def read_exports(path):
    for block in re.split(r"^== ", path.read_text(encoding="utf-8"), flags=re.M)[1:]:
        heading, *lines = block.removesuffix("\n").split("\n")
        title, encoding, line_end = re.fullmatch(r"(.*?)(?: \[(\S+) (\S+)\])?", heading).groups()
        questions = [line[2:].split(" => ") for line in lines if line.startswith("? ")]
        text = "".join(line + LINE_ENDS[line_end or "lf"] for line in lines[len(questions):])
        yield title, questions, text.replace("→", "\t").encode(encoding or "utf-8")


def is_as_expected(expected, status, output, message):
    if expected.startswith("error: "):
        return status == 2 and not output and expected.removeprefix("error: ") in message
    warns = expected.startswith("warning: ")
    return status == 0 and output == expected.removeprefix("warning: ") + "\n" and bool(message) == warns


for path in sorted((TOP / "tests/data/tables").iterdir()):
    for title, questions, data in read_exports(path):
        for column, expected in questions:
            done = subprocess.run([CALX, "-c", column, "--sum"], input=data, capture_output=True, timeout=PATIENCE)
            outcome = done.returncode, done.stdout.decode(), done.stderr.decode()
            check(is_as_expected(expected, *outcome), f"{title}, {column}: expected {expected}, got {outcome}")
finish()
