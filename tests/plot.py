"""Charts are read back through their own axis labels, and compared with the functions that they show."""
import math
import os
import re

from harness import check, finish, run


class Chart:
    def __init__(self, program, columns=80, unicode=True, options=()):
        self.name = f"{program} at {columns} columns{'' if unicode else ' in ASCII'}"
        given = run(*options, "--", program,
                    env={**os.environ, "COLUMNS": str(columns), "LC_ALL": "C.UTF-8" if unicode else "C"})
        lines = given.stdout.splitlines()
        check(given.returncode == 0 and not given.stderr, f"{self.name}: {given.stderr}")
        check(all(len(line) <= columns and line == line.rstrip() for line in lines), f"{self.name} does not fit")
        check(given.stdout.isascii() != unicode, f"{self.name} has the wrong characters")
        base = next(i for i, line in enumerate(lines) if re.fullmatch(" *[└+][-+─┬]+", line))
        left = len(lines[base]) - len(lines[base].lstrip()) + 1
        self.key = [line.strip() for line in lines[base + 2:]]
        self.read_axes(lines, base, left)
        self.dots = [(self.x_at(column + across), self.y_at(row + down), mark)
                     for row, line in enumerate(lines[:base]) for column, mark in enumerate(line[left:])
                     for across, down in dots_of(mark)]

    def read_axes(self, lines, base, left):
        heights = [(row, float(line[:left - 1])) for row, line in enumerate(lines[:base]) if line[:left - 1].strip()]
        ticks = [column for column, mark in enumerate(lines[base][left:]) if mark in "+┬"]
        places = [float(label) for label in lines[base + 1].split()]
        check(len(ticks) == len(places) >= 2 and len(heights) >= 2, f"{self.name} lacks labels")
        self.top, self.bottom = heights[0][1], heights[-1][1]
        self.row = (self.top - self.bottom) / (base - 1)
        self.column = (places[-1] - places[0]) / (ticks[-1] - ticks[0])
        self.x_at = lambda column: places[0] + (column - ticks[0]) * self.column
        self.y_at = lambda row: self.top - row * self.row
        check(all(abs(self.y_at(row) - y) < self.row / 100 for row, y in heights), f"{self.name} has a wrong label")

    def is_near(self, dot, x, y):
        return abs(dot[0] - x) < 1.6 * self.column and abs(dot[1] - y) < self.row

    def check_shows(self, a, b, *functions):
        """Every dot is on a curve, and every part of a curve within the frame has a dot."""
        places = [a + (b - a) * (k + 0.37) / 3000 for k in range(3000)]
        truth = [(x, f(x)) for f in functions for x in places if f(x) is not None and self.bottom <= f(x) <= self.top]
        stray = [dot for dot in self.dots if not any(self.is_near(dot, x, y) for x, y in truth)]
        check(not stray, f"{self.name} has stray dots: {stray[:3]}")
        missing = [(x, y) for x, y in truth[::25] if not any(self.is_near(dot, x, y) for dot in self.dots)]
        check(not missing, f"{self.name} misses {missing[:3]}")


def dots_of(mark):
    """Where its dots are, from the middle of a character."""
    if not "\u2800" <= mark <= "\u28ff":
        return [] if mark in " .·" else [(0, 0)]
    places = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]
    return [(x / 2 - 0.25, y / 4 - 0.5) for bit, (x, y) in enumerate(places) if ord(mark) >> bit & 1]


CURVES = [
    ("plot(sin(x), 0, 10)", 0, 10, [math.sin]),
    ("plot([sin(t), cos(t)], -pi, pi)", -math.pi, math.pi, [math.sin, math.cos]),
    ("x = 3; plot([x^k for k in 1..3], x, 0, 1)", 0, 1, [lambda x, k=k: x**k for k in (1, 2, 3)]),
    ("plot(tan(x), -5, 5)", -5, 5, [math.tan]),
    ("plot(1/x, -1, 1)", -1, 1, [lambda x: 1 / x]),
    ("plot(1/(x - 1/3)^2, 0, 1)", 0, 1, [lambda x: (x - 1 / 3)**-2]),
    ("plot(3floor(x), 0, 2.9)", 0, 2.9, [lambda x: 3 * math.floor(x)]),
    ("plot([sqrt(1 - x^2), x/4], -2, 2)", -2, 2,
     [lambda x: math.sqrt(1 - x * x) if abs(x) < 1 else None, lambda x: x / 4]),
    ("f(x) = x < 1 ? x : 5 - x; plot(f(u), 0, 2)", 0, 2, [lambda x: x if x < 1 else 5 - x]),
    ("plot(exp(x), 0, 100)", 0, 100, [math.exp]),
    ("plot(x * 1e-20, 1e6, 2e6)", 1e6, 2e6, [lambda x: x * 1e-20]),
    ("plot(sin(x)^2 + cos(x)^2 - 1, 0, 1)", 0, 1, [lambda x: 0]),
    ("plot([4, 3, 2, 1, 0, 1, 2])", 0, 6, [lambda x: abs(x - 4)]),
    ("plot([[0, 1, 2], [2, 1, 0]])", 0, 2, [lambda x: x, lambda x: 2 - x]),
    ("plot(1..1000)", 0, 999, [lambda x: x + 1]),
]
for program, a, b, functions in CURVES:
    for columns, unicode in (80, True), (40, True), (80, False), (40, False):
        Chart(program, columns, unicode).check_shows(a, b, *functions)

for program, low, high in [("plot(tan(x), -5, 5)", 2, 20), ("plot(1/x, 0, 1)", 10, 50), ("plot(1/x^2, -1, 2)", 10, 200),
                           ("plot(exp(x), 0, 20)", 4.8e8, 6e8), ("plot(1/(1 + 1e6(x - 0.3)^2), 0, 1)", 1, 1.2)]:
    chart = Chart(program)
    check(low <= chart.top <= high, f"the scale of {program} goes to {chart.top}")

check(Chart("plot([sin(t), t / 2], 0, 1)").key == ["1  sin(t)", "2  t / 2"], "the key is wrong")
check(Chart("plot([sin(t), t / 2], 0, 1)", unicode=False).key == ["*  sin(t)", "o  t / 2"], "the ASCII key is wrong")
for options in ["--complex"], ["--strict"], ["--float", "Float32"]:
    Chart("plot(sqrt(x), -4, 4)", options=options).check_shows(-4, 4, lambda x: math.sqrt(x) if x > 0 else None)
finish()
