"""calx as bc: the language by example, the command line, and use at a terminal and as a coprocess."""
import re
import shlex
import subprocess
from pathlib import Path

from bc_commands import BC, ENVIRONMENT, folder, run_bc
from bc_examples import EXAMPLES
from harness import check, finish, run
from terminal import Terminal

FILES = {"a.bc": "x=7\n", "r.bc": "x=read();x*2\n", "r2.bc": "read();read()\n", "bad.bc": "1\n1 +* 2\n3\n",
         "nonl.bc": "1+1", "halt.bc": "1; halt\n2\n"}


def gives(done, output, status=0, message=False):
    check((done.stdout, done.returncode, bool(done.stderr)) == (output, status, message), repr(done))


def check_examples():
    for line in EXAMPLES.replace("\n    |", "").strip().split("\n"):
        if line.startswith("#"):
            continue
        head, text, _, output, message = line.replace("⏎", "\n").split("`")
        words = shlex.split(head)
        variables = dict(word.split("=") for word in words if word.startswith("BC_"))
        done = run_bc(text[:-1] if text.endswith("∎") else text + "\n", *words[len(variables):], **variables)
        done.args.append(text)
        gives(done, output.encode(), message=bool(message))


def check_command_line():
    gives(run_bc("1\n", "a.bc", "nofile"), b"", 1, True)
    gives(run_bc("1\n", "."), b"", 1, True)
    gives(run_bc("1\n", "-"), b"", 1, True)
    gives(run_bc("3\n", "halt.bc", "nofile"), b"1\n")
    gives(run_bc("scale; x\n", "-ql", "--", "a.bc"), b"20\n7\n")
    gives(run_bc("ab=1\n2\n", POSIXLY_CORRECT=""), b"2\n", 0, True)
    gives(run_bc("1 +\r\n2\r\n3\\\r\n4\r\n"), b"2\n34\n", 0, True)
    gives(run_bc(b'"\xe9\r\0\xff"\n'), b"\xe9\r\0\xff")
    usage = run_bc("", "-h").stdout
    check(usage.count(b"\n") == 8 and b"--mathlib" in usage, repr(usage))
    gives(run_bc("1\n", "-x"), usage, 1, True)
    gives(run_bc("1\n", "-i"), run_bc("1\n", "--version").stdout + b"1\n1\n")
    check(re.fullmatch(rb"BC_BASE_MAX += 2147483647\n(.*= \d+\n)+1\n", run_bc("1; limits\n").stdout), "limits")
    with open("/dev/full", "wb") as full:
        check(subprocess.run([BC], input=b"1\n", stdout=full, stderr=subprocess.DEVNULL).returncode == 1, "full")
    for opener, closer in "()", "{}", ("-(", ")"), ("if (1) ", ""), ("a[", "]"):
        gives(run_bc(f"{opener * 5000}1{closer * 5000}\n7\n"), b"7\n", 0, True)


def check_as_dialect():
    gives(run("--dialect", "bc", "scale=2; 2/3"), ".66\n")
    gives(run("--dialect", "bc", text="1\n1/0\n2\n"), "1\n", 2, True)
    gives(run("--dialect", "bc", "--keep-going", text="1 +* 2\n2\n"), "2\n", 2, True)
    gives(run("--dialect", "bc", "-e", "1; halt", "-e", "2"), "1\n")
    gives(run("-l", text="x = read()\n5\nx + 1\n"), "6\n")
    gives(run("--dialect", "bc", "-v", "x=1.25", "x * x; scale(x)"), "1.56\n2\n")
    gives(run("--dialect", "bc", "--test", "2.50 < 2.5"), "", 1)
    gives(run("--dialect", "bc", "2 * read()", text="1.50"), "3.00\n")
    gives(run("--dialect", "bc", "--explain", "a = -2^2 < 5"), "((a = ((-2) ^ 2)) < 5)\n")
    for row in run("-l", "--list-functions").stdout.splitlines()[1:]:
        example, output = (dict(zip(HEADINGS, row.split("\t")))[name] for name in ("example", "output"))
        gives(run("-l", example), output + "\n" * bool(output))


def check_coprocess():
    with subprocess.Popen([BC, "-l"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          bufsize=0, env=ENVIRONMENT) as bc:
        for question, answer in [("1/4\n", ".25000000000000000000"), ("1/0\nif (1) 2\n", "2"),
                                 ("define f(x) {\nreturn x + read()\n}\nf(1)\n2\n", "3")]:
            bc.stdin.write(question.encode())
            check(bc.stdout.readline().decode() == answer + "\n", f"as a coprocess: {question}")
        bc.stdin.write(b"quit\n")
        check(bc.wait() == 0, "quit ends a coprocess")


def check_terminal():
    terminal = Terminal([str(BC)], {**ENVIRONMENT, "TERM": "xterm", "INPUTRC": "/dev/null"})
    terminal.expect("calx.*\n")
    for keys, answer in [("6*7\x01111+\n", "153\n"), ("\x10\x08\x08\n", "117\n"), ("1; 2 +\n", "error"),
                         ('x = 4; print 8*8, "\\n"; while (1) y += 1\n', "64\n"), ("\x03", "interrupted"),
                         ("x^4\n", "256\n")]:
        terminal.send(keys)
        terminal.expect(answer)
    terminal.send("quit\n")
    check(terminal.wait() == 0 and terminal.is_sane(), "bc leaves the terminal as it was")


HEADINGS = run("--list-functions").stdout.partition("\n")[0].split("\t")
for name, contents in FILES.items():
    (Path(folder.name) / name).write_text(contents)
check_examples()
check_command_line()
check_as_dialect()
check_coprocess()
check_terminal()
finish()
