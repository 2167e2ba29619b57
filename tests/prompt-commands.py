"""The prompt's commands, help and messages."""
import re

from prompt_harness import PROMPT, Prompt, run_tests, test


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
    calx.mentions(":help opertors", "did you mean 'operators'?")
    for subject, wanted in [("", ":load FILE"), ("atan2", "atan2(y, x)"), ("angles", "acosh(x)"), ("while", "break"),
                            ("settings", ":sci [on|off]"),
                            ("operators", "xor"), ("UInt8", "overflow"), ("f", "f(n) = 2n"), ("nope", "no help")]:
        calx.mentions(":help " + subject, wanted)
    calx.mentions("help", ":quit")
    calx.leave(":quit\r")


@test
def what_a_newcomer_types(home):
    calx = Prompt(home)
    calx.resize(200)
    for line, wanted in [("?", ":load FILE"), (":help logarithm", "log10(x)"), (":help operator", "xor"),
                         (":help to", "255 to hex"), (":help --sum", "exact sum"), (":help csv", "calx-tables"),
                         ("digits 5", "as in :digits"), ("vars", "as in :vars"), ("calx 2+2", "already in calx"),
                         (":hex", ":base hex"), ("sqrt(-4)", "that is :complex")]:
        calx.mentions(line, wanted)
    assert "colon" not in calx.ask("load * 2") + calx.ask("base = 1/0")
    calx.leave()


@test
def settings_of_arithmetic(home):
    calx = Prompt(home)
    for line, wanted in [(":float", "off"), (":float Float6\t", ""), (":reset", ""), (":float", "Float64"),
                         ("0.1 + 0.2 == 0.3", "false"), (":float off", ""), ("0.1 + 0.2 == 0.3", "true"),
                         (":complex", "(complex mode is on)"), ("sqrt(-9)", "3i"), (":complex off", ""),
                         (":strict on", "")]:
        calx.gives(line, wanted)
    calx.mentions("sqrt(-9)", "error")
    calx.mentions("3gamma(4/3) + zeta(3) == zeta(3) + gamma(1/3)", "error")
    calx.leave()


@test
def a_command_for_each_way_of_printing(home):
    calx = Prompt(home)
    for command, line, wanted in [(":places 2", "3/2", "1.50"), (":digits 2", "1.234", "1.2"),
                                  (":base hex", "255", "0xff"), (":sci on", "15000", "1.5e+4"),
                                  (":eng on", "15000", "15e+3"), (":fraction on", "0.37", "37/100"),
                                  (":group on", "15000", "15_000"), (":group ,", "15000", "15,000"),
                                  (":group space", "15000", "15 000"), (":format %05d!", "42", "00042!")]:
        usual = calx.ask(line)
        for undoing in [command.split()[0] + " off", ":reset"]:
            calx.gives(command, "")
            assert calx.ask(line).split("  ")[0] == wanted, command
            calx.gives(undoing, "")
            calx.gives(line, usual)
    calx.gives(":group ,", "")
    calx.mentions("10^3000", "3001 digits")
    calx.gives(":sci", "(scientific notation is on)")
    calx.gives(":sci", "(scientific notation is off)")
    calx.mentions(":sci maybe", "on or off")
    calx.mentions(":reset x", "takes nothing")
    calx.gives(":e 1 + 2", "(1 + 2)")
    calx.gives(":f", "(1 + 2)")
    calx.leave()


@test
def forgetting_and_clearing(home):
    calx = Prompt(home)
    calx.gives("let pi = 3; f(n) = n; clear = 1", "")
    calx.gives("clear", "1")
    calx.gives(":forget pi, f clear ans", "")
    calx.mentions(":vars", "no variables")
    calx.mentions(":forget pi", "no variable or function named 'pi'")
    calx.gives("floor(100pi)", "314")
    for count, line in enumerate(["clear", ":clear"], 1):
        calx.ask(line)
        assert calx.raw.count("\x1b[H\x1b[2J") == count
    calx.gives("ans", "314")
    calx.leave()


@test
def going_on_from_the_last_value(home):
    calx = Prompt(home)
    for line, wanted in [("5", "5"), ("_ +", ""), ("250", "255"), ("to hex", "0xff")]:
        calx.gives(line, wanted)
    calx.leave()


@test
def a_minus_does_not_lose_the_last_result(home):
    calx = Prompt(home)
    calx.gives("- 3", "-3")
    calx.gives("100", "100")
    calx.mentions("- 10", "write ans - 10")
    calx.gives("ans - 10", "90")
    calx.leave()


@test
def long_variables_are_shown_in_full(home):
    calx = Prompt(home)
    calx.gives("a = 10^3000; b = 10^4000 - 1; 7", "7")
    for command, digits in zip(re.findall(r"(:full.*) shows all", calx.ask(":vars")), ["1" + "0" * 3000, "9" * 4000]):
        calx.gives(command, digits)
    calx.gives(":full", "9" * 4000)
    calx.leave()


@test
def a_failed_command_stops_a_paste(home):
    (home / "bad.calx").write_text("1/0\n")
    calx = Prompt(home)
    for command in [":load missing", ":load ~/bad.calx", ":digits x", ":nope", ":dialect nope"]:
        shown = calx.paste(command + "\n6 * 7")
        assert "was not run" in shown and "42" not in shown, command
    calx.leave()


@test
def a_narrow_terminal(home):
    calx = Prompt(home)
    subjects = calx.ask(":help").partition("  topics")[2].replace("groups", "").split()
    calx.resize(40)
    for line in ["10^3000", "1000000000/70000000001", "- 1", ":help", *(":help " + name for name in subjects)]:
        for shown in calx.ask(line).splitlines():
            assert len(shown) <= 40 or len(shown.split()) == 1, f"{line} gave {shown!r}"
    for line in [":help plot", "plot(x^2, 0, 1)"]:
        axes = [shown for shown in calx.ask(line).splitlines() if "└" in shown]
        assert len(axes) == 1 and 35 < len(axes[0]) <= 40, f"{line} gave {axes}"
    assert calx.ask("list(1001..1008)") == "[1001, 1002, 1003, 1004, 1005, 1006,\n 1007, 1008]"
    calx.mentions("list(1001..2000)", "[1001, 1002, … 1998, 1999, 2000]\n")
    for line in ["1 + " * 14 + "nope + 2", "nope" + " + 1" * 14, "1 + " * 7 + "nope" + " + 1" * 7]:
        calx.send(line + "\r")
        calx.expect("error: .*\n")
        excerpt, marks = calx.expect(PROMPT).splitlines()[:2]
        assert len(excerpt) <= 40 and marks.strip() == "^~~~" and excerpt.index("nope") == marks.index("^"), excerpt
    calx.leave()


run_tests()
