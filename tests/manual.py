"""The documentation is true: its examples run, and it covers every option and command."""
import os
import re
import subprocess
import tempfile
import textwrap

from harness import CALX, PATIENCE, TOP, check, finish, run
from prompt_text import plain
from terminal import Terminal

PROMPT = r"(^|\n)> $"
COMPLETE = '. "$0"; COMP_WORDS=(calx -) COMP_CWORD=1; _calx; echo "" "${COMPREPLY[@]}"'


def read(name):
    text = (TOP / name).read_text(encoding="utf-8")
    return text if name.endswith(".md") else plain(text)


def exchanges(text, prompt):
    """Each line after `prompt` in an example, with the output shown below it."""
    for block in re.findall(r"^(?:```\w+|\.EX)\n(.*?)^(?:```|\.EE)$", text, re.M | re.S):
        for exchange in re.split("^" + re.escape(prompt), block, flags=re.M)[1:]:
            yield exchange.partition("\n")[::2]


def check_examples(name, folder, environment):
    examples = list(exchanges(read(name), "$ "))
    for command, shown in examples:
        given = subprocess.run(["bash", "-c", command], cwd=folder, env=environment, stdin=subprocess.DEVNULL,
                               stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                               encoding="utf-8", timeout=PATIENCE).stdout
        check(given == shown, f"{name}: {command} gave {given!r}")


def ask(terminal, line):
    terminal.send(line + "\r")
    terminal.expect("\n")
    return terminal.expect(PROMPT)[:-2]


def check_exchanges(terminal, name, examples):
    for line, shown in examples:
        given = ask(terminal, line)
        check(given == shown, f"{name}: {line} gave {given!r}")


def check_mentions(name, words, what):
    check(words, f"no {what} was found")
    text = read(name) if name.startswith("man/") else (TOP / name).read_text()
    for word in words:
        check(re.search(rf"(?<![\w-]){re.escape(word)}(?![\w-])", text), f"{name} lacks the {what} {word}")


with tempfile.TemporaryDirectory() as folder:
    environment = {**os.environ, "PATH": os.path.dirname(CALX) + ":" + os.environ["PATH"]}
    for path in [TOP / "README.md", *sorted(TOP.glob("docs/*.md")), *sorted(TOP.glob("man/*"))]:
        check_examples(str(path.relative_to(TOP)), folder, environment)

    options = re.findall(r"^  (?:(-\w),? )? {0,4}(--[\w-]+)?", run("--help").stdout, re.M)
    forms = [form for option in options for form in option if form]
    check_mentions("man/calx.1", forms, "option")
    check_mentions("completions/_calx", forms, "option")
    offered = subprocess.check_output(["bash", "-c", COMPLETE, TOP / "completions/calx.bash"],
                                      env=environment, encoding="utf-8")
    check(offered.split() == forms, f"bash offers {offered}")

    calx = Terminal([CALX], {"HOME": folder, "TERM": "xterm", "LC_ALL": "C.UTF-8", "ASAN_OPTIONS": "detect_leaks=0"})
    calx.expect(PROMPT)
    for name in ["README.md"]:
        check_exchanges(calx, name, exchanges(read(name), "> "))
    overview = ask(calx, ":help")
    check_mentions("man/calx-prompt.7", re.findall(r" (:\w+)", overview), "command")
    check(overview.count("\n") < 24, "the overview does not fit a screen")
    for topic in overview.partition("  topics")[2].partition("groups")[0].split():
        examples = re.findall(r"^  > (.*)\n((?:  [^>].*\n)*)", ask(calx, ":help " + topic), re.M)
        check_exchanges(calx, ":help " + topic, [(line, textwrap.dedent(shown)) for line, shown in examples])
    calx.send("\x04")
    calx.wait()
finish()
