"""Every built-in's example prints what its row says, and the manual page that is written from the rows holds it."""
import os
import re
import subprocess

from harness import CALX, TOP, check, finish, run
from prompt_examples import compare
from prompt_text import plain


def builtins(dialect):
    names, *rows = run("--dialect", dialect, "--list-functions").stdout.splitlines()
    escapes = {"n": "\n", "t": "\t", "\\": "\\"}
    for row in rows:
        fields = [re.sub(r"\\(.)", lambda match: escapes[match[1]], field) for field in row.split("\t")]
        yield dict(zip(names.split("\t"), fields))


def check_example(row, dialect):
    check(re.fullmatch(r"[A-Z].* .*\.", row["help"]), f"the help of {row['usage']} is not a sentence")
    names = [re.split("[( ]", row["usage"])[0], *row["aliases"].split()]
    check(any(name in row["example"] + row["output"] for name in names), f"no example uses {row['usage']}")
    given = run("--dialect", dialect, "--", row["example"], env={**os.environ, "LC_ALL": "C.UTF-8", "COLUMNS": "80"})
    compare(row["usage"], row["example"], (given.stdout + given.stderr).rstrip("\n"), row["output"].rstrip("\n"))


def check_entry(row, page):
    entry = page.partition(f".TP\n{row['usage']}\n")[2].partition("\n.TP\n")[0]
    wanted = [row["help"], row["example"], row["output"], row["aliases"].replace(" ", ", ")]
    check(entry and all(" ".join(text.split()) in " ".join(entry.split()) for text in wanted),
          f"the page's entry for {row['usage']} is {entry!r}")


manual = plain(subprocess.check_output([TOP / "scripts/write-functions-page", CALX], encoding="utf-8"))
library = list(builtins("calx"))
check(any(row["usage"] == "sqrt(x)" for row in library), "sqrt is not listed")
for builtin in library:
    check_entry(builtin, manual)
    check_example(builtin, "calx")
for name in re.split(r",? (?:or )?", run("--dialect", "?").stderr.partition("choose ")[2].strip()):
    for builtin in builtins(name):
        if builtin not in library:
            check_example(builtin, name)
finish()
