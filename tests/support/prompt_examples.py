"""Finds the examples in a page of documentation.

An example is a ```console or ```text block in Markdown, or an .EX block in a manual page.

    $ COMMAND      runs in bash, in a folder that the whole page shares. A line that ends in \\ or | continues.
    $ cat FILE     first creates the file from the lines shown, if it does not exist.
    > ENTRY        is typed at the prompt, which is fresh for each block. Lines that start with "... " continue it.

The lines below each are what it prints, messages included. Without FLINT, an example is skipped if its output names
FLINT or its command ends in "# needs FLINT".
"""
import re

from harness import HAS_FLINT, TOP, check, skip
from prompt_text import plain

COMMAND = re.compile(r"^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
ENTRY = re.compile(r"^> (.*(?:\n\.\.\. .*)*)\n((?:(?!> ).*\n)*)", re.M)


def read_page(name):
    text = (TOP / name).read_text(encoding="utf-8")
    return plain(text) if name.startswith("man/") else text


def blocks(name):
    return re.findall(r"^(?:```\w+|\.EX)\n(.*?)^(?:```|\.EE)$", read_page(name), re.M | re.S)


def compare(place, example, given, shown):
    if not HAS_FLINT and given != shown and ("FLINT" in given or example.endswith("# needs FLINT")):
        skip(f"{place}: {example} needs FLINT")
    else:
        check(given == shown, f"{place}: {example} gave {given!r}")
