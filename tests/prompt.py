"""The prompt, through a real pseudo-terminal."""
import os

from harness import SANITIZED, skip
from prompt_harness import PROMPT, SPINNER, Prompt, environment, history, run_tests, test
from terminal import Terminal

PI_60 = "3.14159265358979323846264338327950288419716939937510582097494"


@test
def results_and_notes(home):
    calx = Prompt(home)
    calx.gives("1/3", "0.33333333333333333333  ≈ 1/3")
    calx.gives("* 3", "1")
    calx.gives("+ 0.37", "1.37")
    calx.gives("-0.75", "-0.75  = -3/4")
    calx.gives("25 / 2", "12.5")
    calx.gives("1 / (3i)", "-0.33333333333333333333i  ≈")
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
    calx.mentions(":help plot", "+--")
    assert calx.raw.isascii() and "\x1b[1;" not in calx.raw and "\x1b[2m" not in calx.raw
    calx.leave("quit\r")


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


@test
def a_macro_of_several_lines(home):
    (home / "inputrc").write_text('"\\C-t": "1+1\\n2+2\\n3"\n"\\C-o": "6*7\\n\\C-o"\n')
    calx = Prompt(home, INPUTRC=str(home / "inputrc"))
    calx.send("\x14")
    calx.expect(r"1\+1\n2\n> 2\+2\n4\n> 3$")
    calx.gives("+3", "6")
    calx.send("\x0f")
    calx.expect(r"42\n(.*\n)+42\n")
    calx.send("\x03")
    calx.expect(r"\^C|interrupted")
    calx.expect(PROMPT)
    calx.leave()


@test
def completing(home):
    (home / "inputrc").write_text("set completion-ignore-case on\n")
    calx = Prompt(home, INPUTRC=str(home / "inputrc"))
    calx.gives("Velocity = 9", "")
    calx.gives("ISQ\tveloc\t)", "3")
    calx.leave()
    calx = Prompt(home)
    calx.gives("Velocity = 9", "")
    calx.mentions("veloc\t", "unknown name 'veloc'")
    calx.gives("2Veloc\t + 1.5isq\t4) + √Veloc\t", "24")
    calx.gives(":base he\t", "")
    calx.gives(":full Vel\t", "0x9")
    calx.leave()


@test
def entries_of_several_lines_are_recalled_whole(home):
    calx = Prompt(home)
    calx.gives("(6 *", "")
    calx.gives("7)", "42")
    calx.send("\x10\r")
    calx.expect(r"7\)\n42\n> $")
    assert calx.paste("x = 5\n\nx * 11") == "55\n> "
    calx.leave()
    assert history(home).read_bytes() == b"(6 *\r \n7)\nx = 5\r \n\r \nx * 11\n"
    calx = Prompt(home)
    for keys, answer in [("\x10", "55"), ("\x10\x10", "42")]:
        calx.send(keys + "\r")
        calx.expect(rf"\n{answer}\n> $")
    calx.leave()


run_tests()
