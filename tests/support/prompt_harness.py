"""What the tests of the prompt share. Each test gets an empty home."""
import os
import re
import tempfile
from pathlib import Path

from harness import CALX, check, finish
from terminal import Terminal

PROMPT = r"(^|\n)(\w*>|\.\.\.) $"
SPINNER = r"\d\.\d s"
tests = []


def test(function):
    tests.append(function)


def environment(home, **changes):
    settings = {"HOME": str(home), "TERM": "xterm", "LC_ALL": "C.UTF-8", "INPUTRC": os.devnull, "PS1": "$ ",
                "PATH": os.path.dirname(CALX) + ":" + os.environ["PATH"],
                "ASAN_OPTIONS": "detect_leaks=0"}  # readline never frees its own state
    return {**settings, **changes}


class Prompt(Terminal):
    def __init__(self, home, *options, user=None, **changes):
        super().__init__([CALX, *options], environment(home, **changes), user)
        self.greeting = self.expect(PROMPT)

    def ask(self, keys):
        """What is printed between the echoed line and the next prompt."""
        self.send(keys + "\r")
        self.expect("\n")
        return self.expect(PROMPT).rpartition("\n")[0]

    def gives(self, keys, wanted):
        answer = self.ask(keys)
        assert answer == wanted, f"{keys!r} gave {answer!r}, not {wanted!r}"

    def mentions(self, keys, wanted):
        answer = self.ask(keys)
        assert wanted in answer, f"{keys!r} gave {answer!r}, without {wanted!r}"

    def paste(self, text):
        """What is printed after the pasted lines have been entered."""
        self.send(f"\x1b[200~{text}\x1b[201~\r")
        self.expect(re.escape(text.splitlines()[-1]) + "\n")
        return self.expect(PROMPT)

    def interrupt(self, line, sign):
        self.send(line + "\r")
        self.expect(sign)
        self.send("\x03")
        self.expect("interrupted")
        self.expect(PROMPT)

    def leave(self, keys="\x04"):
        self.send(keys)
        assert self.wait() == 0 and self.is_sane() and self.everything_ends()


def history(home):
    return home / ".local/state/calx/history"


def run_tests():
    for function in tests:
        with tempfile.TemporaryDirectory() as folder:
            try:
                function(Path(folder))
                check(True, function.__name__)
            except (AssertionError, OSError) as error:
                check(False, f"{function.__name__}, line {error.__traceback__.tb_next.tb_lineno}: {error}")
    finish()
