"""The prompt among other processes: signals, job control and a terminal that goes away."""
import contextlib
import os
import select
import shutil
import signal
from pathlib import Path

from prompt_harness import PROMPT, SPINNER, Prompt, environment, run_tests, test
from terminal import PATIENCE, Terminal


def children(parent):
    found = []
    for status in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            if status.read_text().rpartition(")")[2].split()[1] == str(parent):
                found.append(int(status.parent.name))
    return found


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
def stopping_a_script_that_started_it(home):
    (home / "wrapper").write_text("calx\necho done $?\n")
    for command in [["sh", "-i"], ["bash", "--norc", "-i"]]:
        shell = Terminal([shutil.which(command[0]), *command[1:]], environment(home))
        shell.expect(r"\$ $")
        shell.send("sh ~/wrapper\r")
        for attempt in range(5):
            shell.expect(PROMPT)
            shell.send("\x1a")
            shell.expect(r"Stopped.*\n\$ $")
            assert command[0] == "bash" or shell.is_sane()
            shell.send("fg\r")
            shell.expect(PROMPT)
            shell.send(f"print({attempt} + 70); while true {{}}\r")
            shell.expect(f"\n7{attempt}\n")
            shell.send("\x1a")
            shell.expect(r"Stopped[\s\S]*\$ ")
            shell.send("fg\r")
            shell.expect("wrapper")
            os.kill(children(children(shell.pid)[0])[0], signal.SIGINT)
            shell.expect("interrupted")
        shell.expect(PROMPT)
        shell.send("\x04")
        shell.expect(r"done 0\n\$ $")
        shell.send("exit\r")
        assert shell.wait() == 0


@test
def children_that_it_did_not_start(home):
    shell = Terminal([shutil.which("bash"), "-c", "exec calx 2> >(tee ~/log)"], environment(home))
    shell.expect(PROMPT)
    shell.send("1/0\r")
    shell.expect("division by zero")
    shell.send("quit\r")
    assert shell.everything_ends() and shell.wait() == 0


@test
def signals_to_the_process_that_works(home):
    for number, report in [(signal.SIGTERM, "ended by a signal (Terminated)"), (signal.SIGABRT, "crashed (Aborted)"),
                           (signal.SIGKILL, "was killed")]:
        calx = Prompt(home)
        calx.gives("x = 7", "")
        calx.send("print(6 * x); nextprime(10^50000)\r")
        calx.expect("42\n")
        os.kill(children(calx.pid)[0], number)
        shown = calx.expect(PROMPT)
        assert report in shown and ("memory" in shown) == (number == signal.SIGKILL), shown
        calx.gives("x", "7")
        calx.leave()
    calx = Prompt(home)
    os.kill(children(calx.pid)[0], signal.SIGTERM)
    assert calx.everything_ends() and calx.wait() == -signal.SIGTERM


run_tests()
