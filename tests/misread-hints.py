"""A hint is given only where it is probably right: these errors must come without a wrong one."""
from harness import check, finish, run

WITHOUT = {
    "did you mean": ["std(1)", "float(1)", "cis2(1)", "sim", "log1q(1)", "sinx", "erfz(1)", "foo", "cat", "tax", "man"],
    "brackets": ["x = 1; 5 x 3", "3 of 200", "price 3", "pi 3", "5 apples 3"],
    "(sin^2)": ["sin^2(1)", "sin^2 pi"],
    "multiply": ["2x + 1"],
    "leave it out": ["1/2pi", "1/2 pi", "1/2 x", "r = 1; 1/2 r"],
    "1_000": ["1.2.3", "192.168.1.1", "1 2"],
}

for hint, programs in WITHOUT.items():
    for program in programs:
        done = run(program)
        check(done.returncode == 2 and hint not in done.stderr.split("\n")[0], f"{program}: {done.stderr}")

for program in ["2024-03-01", "12/25/2026"]:
    check('date("' in run(program).stderr, f"the warning on {program} does not name date")
check("frombits" in run("Float32(0x474eb700)").stderr, "the warning on a pattern does not name frombits")
finish()
