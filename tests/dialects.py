"""What the plain cases cannot show of the dialects: whole tables, long files, pipes, and --compare."""
import subprocess

from harness import CALX, check, finish, run

ECHO = """
class point
func operator op, other
    return op + " " + type(other)
"""
OPERANDS = {"NUMBER": "4", "STRING": '"4"', "LIST": "[1, 2, 3]", "OBJECT": "new point"}
ARITHMETIC = ["+", "-", "*", "/", "%", "**"]


def gives(dialect, program, output, *options):
    done = run("--dialect", dialect, *options, text=program)
    check(done.stdout == output, f"{program[-200:]!r} gave {done.stdout[-200:]!r} and {done.stderr!r}")
    return done


def check_overloading():
    """Every row of Ring's tables that an object can overload."""
    for name, operand in OPERANDS.items():
        for op in ARITHMETIC + ["<", "<=", ">", ">=", "&", "|", "^", "<<", ">>"]:
            gives("ring", f"? new point {op} {operand}{ECHO}", f"{op} {name}\n")
        for op in ARITHMETIC:
            if name != "OBJECT" and (name, op) != ("LIST", "+"):
                gives("ring", f"? {operand} {op} new point{ECHO}", f"r{op} {name}\n")
    gives("ring", f"? -new point ? ~new point ? new point ^^ 2{ECHO}", "neg NUMBER\n~ NUMBER\n** NUMBER\n")
    gives("ring", f"? len([1, 2, 3] + new point){ECHO}", "4\n")


def check_long_files():
    filler = "n = 1\n" * 40000
    gives("ring", f"? f() + new p.x\n{filler}func f return 1\nclass p x = 2\n", "3\n")
    late = gives("ring", f"? max(1, 2)\n{filler}func max a, b return 0\n", "2\n")
    check("built-in" in late.stderr, "a definition that came too late had no warning")
    gives("cadence", "let x = 0\n" + "  + 1\n" * 40000 + "x\n", "40000\n")
    gives("ring", "func f\n  1 +* 2\n  ? 3\nfunc main ? 4\n", "4\n", "--keep-going")


def check_fields_in_methods():
    gives("ring", "a,b\n1,2\n3,4\n", "4\n8\n", "--each", "new p.f() class p func f return $b * 2")


def check_coprocess(dialect, exchanges):
    with subprocess.Popen([CALX, "--dialect", dialect], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          bufsize=0) as calx:
        for question, answer in exchanges:
            calx.stdin.write(question.encode())
            check(calx.stdout.readline().decode() == answer + "\n", f"{dialect} as a coprocess: {question}")


def check_compare():
    for program, dialect, ending in [
        ("7 // 2", "calx", " 3"),
        ("7 // 2", "zing", " 7  (// began a comment)"),
        ("(7 // 2)", "cadence", "never closed  (// began a comment)"),
        ('"a//b"', "zing", " a//b"),
        ("1 # a // b", "ring", " 1"),
        ("x = 1", "calx", " (prints nothing)"),
        ('""', "zaid", " (prints nothing)"),
        ("1 ? 2 : 3", "ring", " 1; 2; 3  (read as 2 statements)"),
        ("7 / 2", "bc", " 3"),
    ]:
        rows = {row.split()[0]: row for row in run("--compare", program).stdout.splitlines()}
        check(rows[dialect].endswith(ending), f"--compare {program}: {rows[dialect]}")


check_overloading()
check_long_files()
check_fields_in_methods()
check_coprocess("ring", [("? sqrt(4)\n", "2"), ("class p x = 3\n? new p.x\n", "3"),
                         ("func f return 4 end\n? f()\n", "4")])
check_coprocess("cadence", [("1 + 1\n", "2"), ("let x = 1\n  + 2\nx\n", "3"), ("if true { log(4) }\n", "4")])
check_coprocess("s2", [("function f() : int { return 4; }\nprintln f();\n", "4")])
check_compare()
finish()
