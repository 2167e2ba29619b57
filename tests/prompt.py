"""The prompt, through a real pseudo-terminal."""
import os
import select
import shutil
import signal
import tempfile
from pathlib import Path

from harness import CALX, SANITIZED, check, finish, skip
from terminal import PATIENCE, Terminal

PI_60 = "3.14159265358979323846264338327950288419716939937510582097494"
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


@test
def results_and_notes(home):
    calx = Prompt(home)
    calx.gives("1/3", "0.33333333333333333333  ≈ 1/3")
    calx.gives("* 3", "1")
    calx.gives("+ 0.37", "1.37")
    calx.gives("-0.75", "-0.75  = -3/4")
    calx.gives("Int8(-2)", "-2  Int8 0xfe")
    calx.gives("10^3000 - 1", "9" * 30 + "…" + "9" * 30 + "\n(3000 digits; :full shows all)")
    calx.gives(":full", "9" * 3000)
    calx.gives("2 + nope", "error: unknown name 'nope'\n  2 + nope\n      ^~~~")
    assert "\x1b[1;31mnope\x1b[0m" in calx.raw and "\x1b[2m  ≈ 1/3" in calx.raw
    calx.gives(r'print("\e[2J")', r"\x1b[2J")
    calx.leave()


@test
def plain_terminals(home):
    calx = Prompt(home, LC_ALL="C", NO_COLOR="1")
    calx.gives("sqrt(2)", "1.4142135623730950488  ~")
    calx.gives("−5 + √16", "-1")
    calx.mentions("10^3000", "000...000")
    calx.mentions("1/0", "division by zero")
    assert calx.raw.isascii() and "\x1b[1;" not in calx.raw and "\x1b[2m" not in calx.raw
    calx.leave("quit\r")


@test
def commands(home):
    (home / "a script.calx").write_text("f(n) = 2n\nx = 4\n")
    calx = Prompt(home)
    calx.gives(":load ~/a script.calx", "")
    calx.gives(":vars", "x = 4\nf(n) = 2n")
    for command, line, wanted in [(":digits 3", "pi", "3.14  ≈"), (":places 1", "x", "4.0"), (":digits 20", "x", "4"),
                                  (":base 2", "x", "0b100"), (":base 10", ":base", "base 10"),
                                  (":int Word8", "0 - 1", "255  Word8 0xff"), (":int Int", "0 - 1", "-1"),
                                  (":dialect ring", "? x ^ 1", "5"), (":dialect calx", "f(x)", "8")]:
        calx.gives(command, "")
        calx.gives(line, wanted)
    calx.gives(":explain 1 + 2 * 3", "(1 + (2 * 3))")
    calx.mentions(":base 99", "from 2 to 36")
    calx.mentions(":nope", ":help lists them")
    calx.mentions(":digts 5", "did you mean ':digits'?")
    calx.mentions(":help sqr", "did you mean 'sqrt'?")
    calx.mentions(":help operator", "did you mean 'operators'?")
    for subject, wanted in [("", ":load FILE"), ("atan2", "atan2(y, x)"), ("angles", "acosh(x)"), ("while", "break"),
                            ("operators", "xor"), ("UInt8", "overflow"), ("f", "f(n) = 2n"), ("nope", "no help")]:
        calx.mentions(":help " + subject, wanted)
    calx.mentions("help", ":quit")
    calx.leave(":quit\r")


@test
def editing(home):
    (home / "inputrc").write_text('$if calx\n"\\C-o": "6 * 7"\n$endif\n')
    calx = Prompt(home, INPUTRC=str(home / "inputrc"))
    calx.gives("\x0f", "42")
    calx.gives("velocity = 9", "")
    calx.gives("isq\tveloc\t) + UInt25\t(1)", "4  UInt256")
    calx.gives(":dia\t", "calx")
    calx.gives("\x126 *", "42")
    calx.gives("fn twice(x) {", "")
    calx.gives("  return 2x }", "")
    calx.send("\x1b[200~a = [1,\n\t2]\ntwice(sum(a))\n\x1b[201~\r")
    calx.expect(r"\n6\n> $")
    calx.gives("(1 +", "")
    calx.send("999")
    calx.expect("999")
    calx.send("\x03")
    calx.expect(r"\n> $")
    calx.gives("5", "5")
    calx.gives("if false { 1 }", "")
    calx.gives("else { 2 }", "2")
    calx.resize(40)
    calx.mentions(":help gcd", "\n      the greatest")
    calx.leave("exit\r")


@test
def interrupting_one_long_call(home):
    calx = Prompt(home)
    calx.gives("x = 12345", "")
    for line in ["digits(30000000); pi", "nextprime(10^50000)"]:
        calx.interrupt(line, SPINNER)
        calx.gives("x", "12345")
        calx.gives("digits(60); pi", PI_60 + "  ≈")
    calx.leave()


@test
def interrupting_a_loop(home):
    calx = Prompt(home)
    calx.gives("x = 7", "")
    calx.interrupt("print(x * 6); while true {}", "42")
    calx.interrupt("while true { print(x * 6) }", "42")
    calx.gives("x", "7")
    calx.leave()


@test
def interrupting_while_keys_arrive(home):
    calx = Prompt(home)
    for attempt in range(10):
        calx.send("1+" * 1500)
        calx.expect(r"1\+")
        calx.send("\x03")
        calx.expect(r"\n> $")
        calx.gives(str(attempt), str(attempt))
    calx.leave()


@test
def running_out(home):
    calx = Prompt(home, "--timeout", "0.5")
    calx.gives("x = 7", "")
    calx.mentions("x = 8; while true {}", "--timeout")
    calx.gives("x", "7")
    calx.leave()
    if SANITIZED:
        return skip("memory cannot be capped under a sanitizer")
    shell = Terminal(["/bin/sh", "-c", "ulimit -v 100000; exec calx"], environment(home))
    for line, answer in [("x = 7", ""), ("list(1..40000000)", "out of memory"), ("x * 6", "42")]:
        shell.expect(PROMPT)
        shell.send(line + "\r")
        shell.expect(answer or "\n")
    shell.send("quit\r")
    assert shell.wait() == 0


@test
def two_prompts_share_one_history(home):
    first, second = Prompt(home), Prompt(home)
    for calx, line in [(first, "1"), (second, "2"), (first, "3")]:
        calx.gives(line, line)
    second.leave()
    first.leave()
    assert history(home).read_text() == "1\n2\n3\n" and history(home).stat().st_mode & 0o777 == 0o600
    third = Prompt(home)
    third.gives("\x10\x10", "2")
    third.leave()


@test
def a_killed_prompt(home):
    for number, busy in [(signal.SIGKILL, True), (signal.SIGKILL, False),
                         (signal.SIGTERM, False), (signal.SIGHUP, True)]:
        calx = Prompt(home, XDG_STATE_HOME=str(home / f"{number}{busy}"))
        calx.gives("1 + 1", "2")
        if busy:
            calx.send("print(6 * 7); nextprime(10^50000)\r")
            calx.expect("42")
        os.kill(calx.pid, number)
        assert calx.wait() == -number and (number == signal.SIGKILL or calx.is_sane()) and calx.everything_ends()
        assert (home / f"{number}{busy}/calx/history").read_text().count("\n") == 1 + busy


@test
def a_closed_terminal(home):
    for line in ["6 * 7", "6 * 7; nextprime(10^50000)"]:
        ended, held = os.pipe()
        os.set_inheritable(held, True)
        calx = Prompt(home)
        os.close(held)
        calx.send(line + "\r")
        calx.expect("42")
        os.close(calx.master)
        calx.wait()
        assert select.select([ended], [], [], PATIENCE)[0], "a process was left behind"


@test
def stopping_and_continuing(home):
    shell = Terminal([shutil.which("sh"), "-i"], environment(home))
    shell.expect(r"\$ $")
    shell.send("calx\r")
    for keys, echoed, resumed, ending, answer in [
            ("6 *", r"6 \*", r"> 6 \*", " 7\r", "42"),
            ("print(2^5); while true {}\r", "32", SPINNER, "\x03", "interrupted")]:
        shell.expect(PROMPT)
        shell.send(keys)
        shell.expect(echoed)
        shell.send("\x1a")
        shell.expect(r"Stopped.*\n\$ $")
        assert shell.is_sane()
        shell.send("fg\r")
        shell.expect(resumed)
        shell.send(ending)
        shell.expect(answer)
    shell.expect(PROMPT)
    shell.send("\x04")
    shell.expect(r"\n\$ $")
    shell.send("exit\r")
    assert shell.wait() == 0 and shell.everything_ends()


@test
def in_the_background(home):
    shell = Terminal([shutil.which("bash"), "--norc", "-i", "-b"], environment(home))
    for keys, answer in [("", r"\$ $"), ("calx &\r", "Stopped"), ("fg\r", PROMPT), ("6 * 7\r", r"6 \* 7\n42\n> $"),
                         ("\x1a", r"Stopped.*\n\$ $"), ("bg\r", "Stopped"), ("fg\r", PROMPT),
                         ("2 * 4\r", r"2 \* 4\n8\n> $"), ("\x1a", r"Stopped.*\n\$ $"), ("kill %1\r", "Terminated")]:
        shell.send(keys)
        shell.expect(answer)
    shell.send("exit 0\r")
    assert shell.wait() == 0 and shell.everything_ends()


@test
def a_read_only_home(home):
    home.chmod(0o555)
    calx = Prompt(home, user=65534 if os.getuid() == 0 else None)
    assert calx.greeting.count("\n") == 1
    calx.gives("1 + 1", "2")
    calx.leave()
    assert not history(home).exists()


@test
def the_start_up_file(home):
    (home / ".config/calx").mkdir(parents=True)
    (home / ".config/calx/init.calx").write_text("vat = 0.2\r\ndigits(3)\r\noops\r\n")
    for options, line, wanted in [([], "vat * pi", "0.628"), (["-d", "2"], "vat * pi", "0.63 "),
                                  (["--no-init"], "vat", "unknown name")]:
        calx = Prompt(home, *options)
        assert ("init.calx:3:1" in calx.greeting) == (options != ["--no-init"])
        calx.mentions(line, wanted)
        calx.leave()


for function in tests:
    with tempfile.TemporaryDirectory() as folder:
        try:
            function(Path(folder))
            check(True, function.__name__)
        except (AssertionError, OSError) as error:
            check(False, f"{function.__name__}, line {error.__traceback__.tb_next.tb_lineno}: {error}")
finish()
